//! Polynomials over the real numbers, for drawing. Their coefficients are fractions, so nothing is rounded.
//!
//! Nothing here checks for overflow: callers keep to a few small points and coefficients.

use std::fmt;

use super::{Element, Field, Unreduced};

/// A fraction in its lowest terms, with a positive denominator.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fraction {
    pub numerator: Unreduced,
    pub denominator: Unreduced,
}

/// A polynomial with whole coefficients, over one positive denominator that has no factor in common with them all.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RealPoly {
    /// Constant first, with no trailing zeros.
    numerators: Vec<Unreduced>,
    denominator: Unreduced,
}

fn gcd(a: Unreduced, b: Unreduced) -> Unreduced {
    if b == 0 { a.abs() } else { gcd(b, a % b) }
}

impl Fraction {
    /// The nearest floating-point number.
    pub fn to_f64(self) -> f64 {
        self.numerator as f64 / self.denominator as f64
    }

    /// What it comes to mod a prime, unless that divides its denominator.
    pub fn reduced(self, field: Field) -> Option<Element> {
        let denominator = field.invertible(field.reduce(self.denominator))?;
        Some(field.div(field.reduce(self.numerator), denominator))
    }
}

impl From<Unreduced> for Fraction {
    fn from(whole: Unreduced) -> Self {
        Self { numerator: whole, denominator: 1 }
    }
}

impl From<Element> for Fraction {
    fn from(whole: Element) -> Self {
        Unreduced::from(whole).into()
    }
}

impl fmt::Display for Fraction {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Self { numerator, denominator } = *self;
        if denominator == 1 { write!(out, "{numerator}") } else { write!(out, "{numerator}/{denominator}") }
    }
}

impl RealPoly {
    /// The polynomial with these whole coefficients, constant first.
    pub fn whole(coefficients: impl IntoIterator<Item = impl Into<Unreduced>>) -> Self {
        Self::new(coefficients.into_iter().map(Into::into).collect(), 1)
    }

    fn new(mut numerators: Vec<Unreduced>, denominator: Unreduced) -> Self {
        while numerators.last() == Some(&0) {
            numerators.pop();
        }
        let common = numerators.iter().copied().fold(denominator.abs(), gcd) * denominator.signum();
        for numerator in &mut numerators {
            *numerator /= common;
        }
        Self { numerators, denominator: denominator / common }
    }

    /// The polynomial of least degree that is 1 at `own` and 0 at the rest of `xs`, which are all different.
    pub fn delta(own: Element, xs: &[Element]) -> Self {
        let own = Unreduced::from(own);
        let others = xs.iter().map(|&x| Unreduced::from(x)).filter(|&x| x != own);
        others.fold(Self::whole([1]), |product, x| product.mul(&Self::new(vec![-x, 1], own - x)))
    }

    /// The polynomial of least degree that has the values `ys` at `xs`.
    pub fn through(xs: &[Element], ys: &[Element]) -> Self {
        let pieces = xs.iter().zip(ys);
        pieces.fold(Self::whole([0]), |sum, (&x, &y)| sum.add_multiple(y.into(), &Self::delta(x, xs)))
    }

    /// The coefficients times the denominator, constant first.
    pub fn numerators(&self) -> &[Unreduced] {
        &self.numerators
    }

    /// What the numerators are all divided by.
    pub fn denominator(&self) -> Unreduced {
        self.denominator
    }

    /// The degree, taken as 0 for the zero polynomial.
    pub fn degree(&self) -> usize {
        self.numerators.len().saturating_sub(1)
    }

    /// The exact value at a whole `x`.
    pub fn at(&self, x: Element) -> Fraction {
        let value = self.numerators.iter().rev().fold(0, |value, numerator| value * Unreduced::from(x) + numerator);
        let common = gcd(value, self.denominator);
        Fraction { numerator: value / common, denominator: self.denominator / common }
    }

    /// The value at any `x`, near enough to draw.
    pub fn height(&self, x: f64) -> f64 {
        let value = self.numerators.iter().rev().fold(0.0, |value, &numerator| value * x + numerator as f64);
        value / self.denominator as f64
    }

    /// `self + factor · other`.
    pub fn add_multiple(&self, factor: Unreduced, other: &Self) -> Self {
        let denominator = self.denominator / gcd(self.denominator, other.denominator) * other.denominator;
        let mut sum = vec![0; self.numerators.len().max(other.numerators.len())];
        for (poly, times) in [(self, 1), (other, factor)] {
            for (total, numerator) in sum.iter_mut().zip(&poly.numerators) {
                *total += times * numerator * (denominator / poly.denominator);
            }
        }
        Self::new(sum, denominator)
    }

    /// `factor · self`.
    pub fn scale(&self, factor: Unreduced) -> Self {
        self.mul(&Self::whole([factor]))
    }

    /// `self · other`.
    pub fn mul(&self, other: &Self) -> Self {
        let mut product = vec![0; self.numerators.len() + other.numerators.len()];
        for (degree, own) in self.numerators.iter().enumerate() {
            for (total, theirs) in product[degree..].iter_mut().zip(&other.numerators) {
                *total += own * theirs;
            }
        }
        Self::new(product, self.denominator * other.denominator)
    }
}
