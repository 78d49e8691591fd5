//! Polynomials in any number of named unknowns.

use std::collections::{BTreeMap, BTreeSet};

use super::name::Name;
use crate::algebra::{Element, Field, Poly};

/// Unknowns multiplied together, each with its exponent, which is never 0.
type Monomial = BTreeMap<Name, usize>;

/// What an expression comes to: a coefficient, never 0, for each product of unknowns.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Terms(BTreeMap<Monomial, Element>);

impl Terms {
    /// A number.
    pub fn constant(value: Element) -> Self {
        Self::of_poly(&Poly::monomial(value, 0))
    }

    /// One unknown by itself.
    pub fn unknown(name: Name) -> Self {
        Self(BTreeMap::from([(Monomial::from([(name, 1)]), 1)]))
    }

    /// A polynomial in x.
    pub fn of_poly(poly: &Poly) -> Self {
        let monomial = |degree| if degree == 0 { Monomial::new() } else { Monomial::from([(Name::X, degree)]) };
        Self(poly.terms().map(|(degree, coefficient)| (monomial(degree), coefficient)).collect())
    }

    /// The number, if there is no unknown in this.
    pub fn as_number(&self) -> Option<Element> {
        if self.degree() == 0 { Some(self.constant_term()) } else { None }
    }

    /// The polynomial, if x is the only unknown in this.
    pub fn as_poly(&self) -> Option<Poly> {
        if self.unknowns().iter().any(|&name| name != Name::X) {
            return None;
        }
        let mut coefficients = vec![0; self.degree() + 1];
        for (monomial, &coefficient) in &self.0 {
            coefficients[monomial.values().sum::<usize>()] = coefficient;
        }
        Some(Poly::new(coefficients))
    }

    /// The equation `self = 0` as a row: a coefficient for each of `unknowns`, and then the right side.
    ///
    /// There is none unless the equation is linear, and in those unknowns alone.
    pub fn as_row(&self, field: Field, unknowns: &[Name]) -> Option<Vec<Element>> {
        if self.degree() > 1 || !self.unknowns().iter().all(|name| unknowns.contains(name)) {
            return None;
        }
        let coefficient = |&name: &Name| self.0.get(&Monomial::from([(name, 1)])).copied().unwrap_or(0);
        Some(unknowns.iter().map(coefficient).chain([field.neg(self.constant_term())]).collect())
    }

    /// The unknowns that don't cancel out.
    pub fn unknowns(&self) -> BTreeSet<Name> {
        self.0.keys().flat_map(Monomial::keys).copied().collect()
    }

    /// The most unknowns that are multiplied in any term.
    pub fn degree(&self) -> usize {
        self.0.keys().map(|monomial| monomial.values().sum()).max().unwrap_or(0)
    }

    /// How much there is to store, and so to work through.
    pub(super) fn size(&self) -> usize {
        self.0.keys().map(|monomial| monomial.len().max(1)).sum::<usize>().max(1)
    }

    fn constant_term(&self) -> Element {
        self.0.get(&Monomial::new()).copied().unwrap_or(0)
    }

    fn add_term(&mut self, field: Field, monomial: Monomial, coefficient: Element) {
        let sum = field.add(self.0.remove(&monomial).unwrap_or(0), coefficient);
        if sum != 0 {
            self.0.insert(monomial, sum);
        }
    }

    /// `self + factor · other`.
    pub fn add_multiple(mut self, field: Field, factor: Element, other: &Self) -> Self {
        for (monomial, &coefficient) in &other.0 {
            self.add_term(field, monomial.clone(), field.mul(factor, coefficient));
        }
        self
    }

    /// `self − other`.
    pub fn sub(self, field: Field, other: &Self) -> Self {
        self.add_multiple(field, field.neg(1), other)
    }

    /// `self · other`.
    pub fn mul(&self, field: Field, other: &Self) -> Self {
        let mut product = Self::default();
        for ((left, &a), (right, &b)) in itertools::iproduct!(&self.0, &other.0) {
            let mut monomial = left.clone();
            for (&name, exponent) in right {
                *monomial.entry(name).or_default() += exponent;
            }
            product.add_term(field, monomial, field.mul(a, b));
        }
        product
    }

    /// What multiplies each power of x, the constant first.
    pub fn by_powers_of_x(&self) -> Vec<Self> {
        let mut coefficients = Vec::new();
        for (monomial, &coefficient) in &self.0 {
            let mut others = monomial.clone();
            let degree = others.remove(&Name::X).unwrap_or(0);
            coefficients.resize(coefficients.len().max(degree + 1), Self::default());
            coefficients[degree].0.insert(others, coefficient);
        }
        coefficients
    }
}
