//! Setting up a linear system: an equation for each point.

use std::rc::Rc;

use super::problem::Sign;
use super::reduction::{System, Unknown};
use super::trace::Step;
use crate::algebra::{Element, Field, Matrix, Point};

/// What the equations say about the point `(i, r)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EquationKind {
    /// `P(i) = r`, in P's coefficients, which are named with `letter`.
    Coefficients { length: usize, letter: char },
    /// `Q(i) = r·E(i)`, where E's leading coefficient is 1.
    Welch { length: usize, errors: usize, sign: Sign },
    /// `r·E(i) − Q(i) = 0`, where all of E is unknown.
    Homogeneous { length: usize, errors: usize },
}

#[derive(Debug)]
pub struct Equations {
    pub form: EquationKind,
    pub points: Vec<Point>,
    pub system: System,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum EquationStep {
    Locator,
    /// The form of Q, or of P where there is no locator.
    Unknowns,
    Identity,
    Equation(usize, Phase),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Phase {
    Written,
    Rearranged,
    Reduced,
}

impl EquationKind {
    /// How many unknowns Q (or P) has, and how many E has.
    pub fn counts(self) -> (usize, usize) {
        match self {
            Self::Coefficients { length, .. } => (length, 0),
            Self::Welch { length, errors, .. } => (length + errors, errors),
            Self::Homogeneous { length, errors } => (length + errors, errors + 1),
        }
    }

    pub fn has_locator(self) -> bool {
        !matches!(self, Self::Coefficients { .. })
    }

    fn unknowns(self) -> Vec<Unknown> {
        let named = |letter, count| (0..count).rev().map(move |index| Unknown { letter, index });
        let letter = if let Self::Coefficients { letter, .. } = self { letter } else { 'a' };
        named(letter, self.counts().0).chain(named('b', self.counts().1)).collect()
    }

    fn row(self, field: Field, (x, r): Point) -> Vec<Element> {
        let (in_q, in_e) = self.counts();
        let powers: Vec<_> = field.powers(x).take(in_q.max(in_e + 1)).collect();
        let (q_factor, e_factor, right) = match self {
            Self::Coefficients { .. } => (1, 0, r),
            Self::Welch { sign, .. } => (1, field.neg(sign.apply(field, r)), field.mul(r, powers[in_e])),
            Self::Homogeneous { .. } => (field.neg(1), r, 0),
        };
        let times = |factor, count| powers[..count].iter().rev().map(move |&power| field.mul(factor, power));
        times(q_factor, in_q).chain(times(e_factor, in_e)).chain([right]).collect()
    }
}

impl Equations {
    pub fn new(field: Field, form: EquationKind, points: Vec<Point>) -> Rc<Self> {
        let matrix = Matrix::new(points.iter().map(|&point| form.row(field, point)).collect());
        Rc::new(Self { form, points, system: System { field, unknowns: form.unknowns(), matrix } })
    }

    pub fn steps(self: &Rc<Self>) -> impl Iterator<Item = Step> {
        use {EquationStep::*, Phase::*};
        let each =
            (0..self.points.len()).flat_map(|row| [Written, Rearranged, Reduced].map(|phase| Equation(row, phase)));
        let needs_locator = |at: &_| matches!(at, Locator | Identity | Equation(_, Rearranged));
        itertools::chain([Locator, Unknowns, Identity], each)
            .filter(move |at| self.form.has_locator() || !needs_locator(at))
            .map(|at| Step::Equations(self.clone(), at))
    }
}
