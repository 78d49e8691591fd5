//! Setting up a linear system: an equation for each point.

use std::rc::Rc;

use strum::IntoEnumIterator;

use super::problem::Sign;
use super::problem::Unknown;
use super::reduction::System;
use super::trace::Step;
use crate::algebra::{Element, Field, Matrix, Point};

/// What the equations say about the point `(i, r)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EquationKind {
    /// `P(i) = r`, in P's coefficients, which are named with `letter` and may go by `alias` too.
    Coefficients { length: usize, letter: char, alias: Option<char> },
    /// `Q(i) = r·E(i)`, where E's leading coefficient is 1.
    Welch { length: usize, errors: usize, sign: Sign },
    /// `r·E(i) − Q(i) = 0`, where all of E is unknown.
    Homogeneous { length: usize, errors: usize },
}

/// The record of setting up a system.
#[derive(Debug)]
pub struct Equations {
    /// What each equation says.
    pub kind: EquationKind,
    /// One for each row.
    pub points: Vec<Point>,
    pub system: System,
}

/// A step of setting up [`Equations`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum EquationStep {
    /// The form of E.
    Locator,
    /// The form of Q, or of P where there is no locator.
    Unknowns,
    /// The equation that holds at every point.
    Identity,
    /// The equation for the point with this index.
    Equation(usize, Phase),
}

/// The steps that turn one point into a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::EnumIter)]
pub enum Phase {
    /// With the point's numbers put in.
    Written,
    /// With every unknown on the left.
    Rearranged,
    /// With every number reduced, as it stands in the matrix.
    Reduced,
}

impl EquationKind {
    /// `P(i) = r` where some packets may be wrong. The slides' letter is p, but that is the prime, and a is Q's.
    pub fn for_suspect_packets(length: usize) -> Self {
        Self::Coefficients { length, letter: 'c', alias: Some('p') }
    }

    /// How many unknowns Q (or P) has, and how many E has.
    pub fn counts(self) -> (usize, usize) {
        match self {
            Self::Coefficients { length, .. } => (length, 0),
            Self::Welch { length, errors, .. } => (length + errors, errors),
            Self::Homogeneous { length, errors } => (length + errors, errors + 1),
        }
    }

    /// How many changed packets the equations allow for.
    pub fn errors(self) -> usize {
        match self {
            Self::Coefficients { .. } => 0,
            Self::Welch { errors, .. } | Self::Homogeneous { errors, .. } => errors,
        }
    }

    /// Whether the equations have an error locator E in them.
    pub fn has_locator(self) -> bool {
        !matches!(self, Self::Coefficients { .. })
    }

    /// The unknowns in the order of their columns: Q's (or P's) and then E's, each highest first.
    fn unknowns(self) -> Vec<Unknown> {
        let (in_q, in_e) = self.counts();
        let q_letter = match self {
            Self::Coefficients { letter, .. } => letter,
            Self::Welch { .. } | Self::Homogeneous { .. } => 'a',
        };
        let named = |letter, count| (0..count).rev().map(move |index| Unknown { letter, index: Some(index) });
        named(q_letter, in_q).chain(named('b', in_e)).collect()
    }

    fn alias(self) -> Option<char> {
        match self {
            Self::Coefficients { alias, .. } => alias,
            Self::Welch { .. } | Self::Homogeneous { .. } => None,
        }
    }

    /// The matrix's row for the point `(x, r)`.
    fn row(self, field: Field, (x, r): Point) -> Vec<Element> {
        let (in_q, in_e) = self.counts();
        let powers: Vec<_> = field.powers(x).take(in_q.max(in_e + 1)).collect();
        let falling_powers = |count: usize| powers[..count].iter().rev().copied();
        let mut row = Vec::with_capacity(in_q + in_e + 1);
        match self {
            Self::Coefficients { .. } => {
                row.extend(falling_powers(in_q));
                row.push(r);
            }
            Self::Welch { sign, .. } => {
                // E's unknown terms cross to the left, and its leading term stays on the right.
                let e_factor = field.neg(sign.apply(field, r));
                row.extend(falling_powers(in_q));
                row.extend(falling_powers(in_e).map(|power| field.mul(e_factor, power)));
                row.push(field.mul(r, powers[in_e]));
            }
            Self::Homogeneous { .. } => {
                row.extend(falling_powers(in_q).map(|power| field.neg(power)));
                row.extend(falling_powers(in_e).map(|power| field.mul(r, power)));
                row.push(0);
            }
        }
        row
    }
}

impl EquationStep {
    /// Whether only equations with an E have this step.
    fn needs_locator(self) -> bool {
        matches!(self, Self::Locator | Self::Identity | Self::Equation(_, Phase::Rearranged))
    }
}

impl Equations {
    /// Sets up an equation of this kind for each of `points`.
    pub fn new(field: Field, kind: EquationKind, points: Vec<Point>) -> Rc<Self> {
        let matrix = Matrix::new(points.iter().map(|&point| kind.row(field, point)).collect());
        let system = System { field, unknowns: kind.unknowns(), alias: kind.alias(), matrix };
        Rc::new(Self { kind, points, system })
    }

    /// The steps, in order.
    pub fn steps(self: &Rc<Self>) -> impl Iterator<Item = Step> {
        let mut steps = vec![EquationStep::Locator, EquationStep::Unknowns, EquationStep::Identity];
        for row in 0..self.points.len() {
            steps.extend(Phase::iter().map(|phase| EquationStep::Equation(row, phase)));
        }
        if !self.kind.has_locator() {
            steps.retain(|at| !at.needs_locator());
        }
        steps.into_iter().map(|at| Step::Equations(self.clone(), at))
    }
}
