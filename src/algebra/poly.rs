//! Polynomials in one variable over a field.

use super::{Element, Field, Invertible};

/// A polynomial: its coefficients, constant first, with no trailing zeros.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Poly(Vec<Element>);

/// A polynomial that is not 0, and so can be divided by.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Divisor {
    poly: Poly,
    leading: Invertible,
}

impl Divisor {
    /// Gives `None` for the zero polynomial.
    pub fn new(field: Field, poly: Poly) -> Option<Self> {
        let leading = field.invertible(poly.leading())?;
        Some(Self { poly, leading })
    }

    /// The leading coefficient, by which each round of a long division divides.
    pub fn lead(&self) -> Invertible {
        self.leading
    }
}

impl std::ops::Deref for Divisor {
    type Target = Poly;

    fn deref(&self) -> &Poly {
        &self.poly
    }
}

impl Poly {
    /// [`Self::factor`] tries this many elements, so in a larger field it may miss a root.
    pub const ROOT_SEARCH: usize = 1 << 16;

    /// The polynomial with these coefficients, constant first.
    pub fn new(mut coefficients: Vec<Element>) -> Self {
        while coefficients.last() == Some(&0) {
            coefficients.pop();
        }
        Self(coefficients)
    }

    /// The polynomial with these coefficients, constant last.
    pub fn from_highest(coefficients: &[Element]) -> Self {
        Self::new(coefficients.iter().rev().copied().collect())
    }

    /// `coefficient` times x to the power `degree`.
    pub fn monomial(coefficient: Element, degree: usize) -> Self {
        let mut coefficients = vec![0; degree];
        coefficients.push(coefficient);
        Self::new(coefficients)
    }

    /// The product of `x − root` over all of `roots`.
    pub fn with_roots(field: Field, roots: impl IntoIterator<Item = Element>) -> Self {
        let factor = |root| Self(vec![field.neg(root), 1]);
        roots.into_iter().fold(Self(vec![1]), |product, root| factor(root).mul(field, &product))
    }

    /// The coefficients, constant first. The zero polynomial has none.
    pub fn coefficients(&self) -> &[Element] {
        &self.0
    }

    /// The coefficient of x to the power `degree`, which is 0 past the polynomial's own degree.
    pub fn coefficient(&self, degree: usize) -> Element {
        self.0.get(degree).copied().unwrap_or(0)
    }

    /// The degree, taken as 0 for the zero polynomial.
    pub fn degree(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    /// The coefficient of the highest power; 0 for the zero polynomial.
    pub fn leading(&self) -> Element {
        self.coefficient(self.degree())
    }

    /// Whether every coefficient is 0.
    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// The non-zero terms as `(degree, coefficient)`, highest first.
    pub fn terms(&self) -> impl DoubleEndedIterator<Item = (usize, Element)> {
        self.0.iter().copied().enumerate().rev().filter(|&(_, coefficient)| coefficient != 0)
    }

    /// The value at `x`, by Horner's rule.
    pub fn at(&self, field: Field, x: Element) -> Element {
        self.0.iter().rev().fold(0, |value, &coefficient| field.mul_add(value, x, coefficient))
    }

    /// The value at each of `xs`. Faster than [`Self::at`] for each, since no product waits for the one before.
    pub fn at_each(&self, field: Field, xs: &[Element]) -> Vec<Element> {
        let mut values = vec![0; xs.len()];
        for &coefficient in self.0.iter().rev() {
            for (value, &x) in values.iter_mut().zip(xs) {
                *value = field.mul_add(*value, x, coefficient);
            }
        }
        values
    }

    /// `self + factor · other`.
    pub fn add_multiple(&self, field: Field, factor: Element, other: &Self) -> Self {
        let mut sum = self.0.clone();
        sum.resize(sum.len().max(other.0.len()), 0);
        field.add_multiple(&mut sum, factor, &other.0);
        Self::new(sum)
    }

    /// `self − other`.
    pub fn sub(&self, field: Field, other: &Self) -> Self {
        self.add_multiple(field, field.neg(1), other)
    }

    /// `factor · self`.
    pub fn scale(&self, field: Field, factor: Element) -> Self {
        Self::default().add_multiple(field, factor, self)
    }

    /// `self · other`.
    pub fn mul(&self, field: Field, other: &Self) -> Self {
        let mut product = vec![0; self.0.len() + other.0.len()];
        for (degree, coefficient) in self.terms() {
            field.add_multiple(&mut product[degree..], coefficient, &other.0);
        }
        Self::new(product)
    }

    /// The roots in rising order, repeats included, and the factor that remains. `likely` are tried first.
    pub fn factor(&self, field: Field, likely: impl IntoIterator<Item = Element>) -> (Vec<Element>, Self) {
        let mut roots = Vec::new();
        let mut rest = self.clone();
        // Taking out a root leaves the leading coefficient as it is.
        let Some(leading) = field.invertible(self.leading()) else { return (roots, rest) };
        for x in likely.into_iter().chain(field.elements().take(Self::ROOT_SEARCH)) {
            if rest.degree() <= 1 {
                break;
            }
            while rest.degree() > 1 && rest.at(field, x) == 0 {
                roots.push(x);
                rest = rest.without_root(field, x);
            }
        }
        // The last root needs no search.
        if rest.degree() == 1 {
            let root = field.neg(field.div(rest.coefficient(0), leading));
            roots.push(root);
            rest = rest.without_root(field, root);
        }
        roots.sort_unstable();
        (roots, rest)
    }

    /// What is left when the factor `x − root` is taken out.
    pub fn without_root(&self, field: Field, root: Element) -> Self {
        let mut quotient = self.0.get(1..).unwrap_or_default().to_vec();
        for degree in (1..quotient.len()).rev() {
            quotient[degree - 1] = field.mul_add(root, quotient[degree], quotient[degree - 1]);
        }
        Self::new(quotient)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_factor_multiplies_in_and_comes_out_again() {
        let field = Field::prime(7).unwrap();
        let p = Poly::new(vec![1, 1, 1, 0]);
        let q = Poly::with_roots(field, [2]).mul(field, &p);
        assert_eq!(q.coefficients(), [5, 6, 6, 1]);
        assert_eq!(q.without_root(field, 2), p);
        assert_eq!([1, 2, 3, 4, 5].map(|x| p.at(field, x)), [3, 0, 6, 0, 3]);
        assert_eq!(p.at_each(field, &[1, 2, 3, 4, 5]), [3, 0, 6, 0, 3]);
        assert!(p.sub(field, &p).is_zero());
    }
}
