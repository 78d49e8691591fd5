//! Long division of polynomials.

use std::rc::Rc;

use strum::IntoEnumIterator;

use super::problem::Sign;
use super::trace::Step;
use crate::algebra::{Divisor, Element, Field, Poly};

/// The record of a long division.
#[derive(Debug)]
pub struct Division {
    pub field: Field,
    pub dividend: Poly,
    pub divisor: Divisor,
    /// How the divisor's lower terms are written.
    pub sign: Sign,
    /// One for each term of the quotient, zero ones too, highest first.
    pub rounds: Vec<Round>,
    pub quotient: Poly,
    pub remainder: Poly,
}

/// Finding one term of the quotient, and taking its share from the dividend.
#[derive(Debug)]
pub struct Round {
    /// The degree of the quotient's term.
    pub degree: usize,
    /// The coefficient of the quotient's term.
    pub coefficient: Element,
    /// The term times the divisor.
    pub product: Poly,
    /// What is left of the dividend once the product is taken away.
    pub rest: Poly,
}

/// A step of a [`Division`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum DivisionStep {
    /// Writing the division out.
    Layout,
    /// The round with this index.
    Round(usize, Phase),
    /// Reading the quotient and the remainder.
    Remainder,
}

/// The steps of one [`Round`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::EnumIter)]
pub enum Phase {
    Term,
    Product,
    Subtract,
}

impl Division {
    /// Divides `dividend` by `divisor`.
    pub fn new(field: Field, dividend: Poly, divisor: Divisor, sign: Sign) -> Rc<Self> {
        let terms = dividend.coefficients().len().saturating_sub(divisor.degree());
        let mut rounds = Vec::new();
        let mut rest = dividend.clone();
        for degree in (0..terms).rev() {
            let coefficient = field.div(rest.coefficient(degree + divisor.degree()), divisor.lead());
            let product = Poly::monomial(coefficient, degree).mul(field, &divisor);
            rest = rest.sub(field, &product);
            rounds.push(Round { degree, coefficient, product, rest: rest.clone() });
        }
        let quotient = Poly::new(rounds.iter().rev().map(|round| round.coefficient).collect());
        Rc::new(Self { field, dividend, divisor, sign, rounds, quotient, remainder: rest })
    }

    /// What is left of the dividend when the round at `index` begins.
    pub fn before(&self, index: usize) -> &Poly {
        if index == 0 { &self.dividend } else { &self.rounds[index - 1].rest }
    }

    /// The steps, in order.
    pub fn steps(self: &Rc<Self>) -> impl Iterator<Item = Step> {
        let mut steps = vec![DivisionStep::Layout];
        for index in 0..self.rounds.len() {
            steps.extend(Phase::iter().map(|phase| DivisionStep::Round(index, phase)));
        }
        steps.push(DivisionStep::Remainder);
        steps.into_iter().map(|at| Step::Divide(self.clone(), at))
    }
}
