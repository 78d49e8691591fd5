//! Slow and obvious arithmetic for checking answers. It shares no code with `algebra` or `engine`.

use itertools::Itertools;

use crate::algebra::Field;

/// A polynomial's coefficients, constant first. It may end in zeros.
pub type Coefficients = Vec<u32>;

/// The arithmetic of one field.
#[derive(Clone, Copy)]
pub struct Arithmetic {
    pub order: u32,
    /// The bits of the reducing polynomial, in GF(2ᵐ).
    reducer: Option<u32>,
}

impl Arithmetic {
    /// The arithmetic mod `prime`.
    pub fn modulo(prime: u32) -> Self {
        Self { order: prime, reducer: None }
    }

    /// Takes only the size and the reducing polynomial from `field`.
    pub fn of(field: Field) -> Self {
        Self { order: field.order(), reducer: field.poly() }
    }

    pub fn add(self, a: u32, b: u32) -> u32 {
        if self.reducer.is_some() { a ^ b } else { (a + b) % self.order }
    }

    pub fn sub(self, a: u32, b: u32) -> u32 {
        if self.reducer.is_some() { a ^ b } else { (a + self.order - b) % self.order }
    }

    pub fn mul(self, a: u32, b: u32) -> u32 {
        let Some(reducer) = self.reducer else { return a * b % self.order };
        let mut product = 0;
        for bit in (0..self.order.ilog2()).rev() {
            product <<= 1;
            if product >= self.order {
                product ^= reducer;
            }
            if b & (1 << bit) != 0 {
                product ^= a;
            }
        }
        product
    }

    /// `a / b`, found by trying every element.
    pub fn div(self, a: u32, b: u32) -> u32 {
        (0..self.order).find(|&quotient| self.mul(quotient, b) == a).unwrap()
    }

    pub fn pow(self, base: u32, exponent: usize) -> u32 {
        (0..exponent).fold(1, |power, _| self.mul(power, base))
    }

    /// The value of `poly` at `x`.
    pub fn at(self, poly: &[u32], x: u32) -> u32 {
        let terms = poly.iter().enumerate().map(|(degree, &c)| self.mul(c, self.pow(x, degree)));
        terms.fold(0, |sum, term| self.add(sum, term))
    }

    /// The product of two polynomials.
    pub fn times(self, left: &[u32], right: &[u32]) -> Coefficients {
        let mut product = vec![0; left.len() + right.len() - 1];
        for (i, &a) in left.iter().enumerate() {
            for (j, &b) in right.iter().enumerate() {
                product[i + j] = self.add(product[i + j], self.mul(a, b));
            }
        }
        product
    }

    /// The difference of two polynomials, of which `right` is no longer than `left`.
    pub fn minus(self, left: &[u32], right: &[u32]) -> Coefficients {
        let mut difference = left.to_vec();
        for (degree, &c) in right.iter().enumerate() {
            difference[degree] = self.sub(difference[degree], c);
        }
        difference
    }

    /// The product of `x − root` over `roots`.
    pub fn with_roots(self, roots: &[u32]) -> Coefficients {
        roots.iter().fold(vec![1], |product, &root| self.times(&product, &[self.sub(0, root), 1]))
    }

    /// The polynomial of least degree through `points`, by Newton's method: each point corrects the fit so far.
    pub fn through(self, points: &[(u32, u32)]) -> Coefficients {
        let mut fit = vec![0; points.len()];
        let mut fitted = Vec::new();
        for &(x, y) in points {
            let zero_at_fitted = self.with_roots(&fitted);
            let excess = self.div(self.sub(self.at(&fit, x), y), self.at(&zero_at_fitted, x));
            fit = self.minus(&fit, &self.times(&zero_at_fitted, &[excess]));
            fitted.push(x);
        }
        fit
    }

    /// Every list of `length` elements.
    pub fn all_lists(self, length: usize) -> impl Iterator<Item = Vec<u32>> {
        (0..length).map(move |_| 0..self.order).multi_cartesian_product()
    }

    /// How many of `rows` are independent, counting only their first `columns` entries.
    pub fn rank(self, rows: &[Vec<u32>], columns: usize) -> usize {
        let mut left = rows.to_vec();
        for column in 0..columns {
            let Some(index) = left.iter().position(|row| row[column] != 0) else { continue };
            let pivot = left.remove(index);
            for row in &mut left {
                let factor = self.div(row[column], pivot[column]);
                *row = self.minus(row, &self.times(&pivot, &[factor]));
            }
        }
        rows.len() - left.len()
    }
}
