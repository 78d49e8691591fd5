//! Long division of polynomials.

use std::rc::Rc;

use super::problem::Sign;
use super::trace::Step;
use crate::algebra::{Divisor, Element, Field, Poly};

#[derive(Debug)]
pub struct Division {
    pub field: Field,
    pub dividend: Poly,
    pub divisor: Divisor,
    pub sign: Sign,
    /// One for each term of the quotient, zero ones too, highest first.
    pub rounds: Vec<Round>,
    pub quotient: Poly,
    pub remainder: Poly,
}

#[derive(Debug)]
pub struct Round {
    pub degree: usize,
    pub coefficient: Element,
    /// The term times the divisor.
    pub product: Poly,
    /// What is left of the dividend once the product is taken away.
    pub rest: Poly,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum DivisionStep {
    Layout,
    Round(usize, Phase),
    Remainder,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Phase {
    Term,
    Product,
    Subtract,
}

impl Division {
    pub fn new(field: Field, dividend: Poly, divisor: Divisor, sign: Sign) -> Rc<Self> {
        let terms = dividend.coefficients().len().saturating_sub(divisor.degree());
        let (mut rounds, mut rest) = (Vec::new(), dividend.clone());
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
        index.checked_sub(1).map_or(&self.dividend, |previous| &self.rounds[previous].rest)
    }

    pub fn steps(self: &Rc<Self>) -> impl Iterator<Item = Step> {
        use Phase::*;
        let rounds = (0..self.rounds.len())
            .flat_map(|index| [Term, Product, Subtract].map(|phase| DivisionStep::Round(index, phase)));
        itertools::chain!([DivisionStep::Layout], rounds, [DivisionStep::Remainder])
            .map(|at| Step::Divide(self.clone(), at))
    }
}
