//! Lagrange interpolation.

use std::rc::Rc;

use super::trace::Step;
use crate::algebra::{Element, Field, Point, Poly};

#[derive(Debug)]
pub struct Lagrange {
    pub field: Field,
    pub points: Vec<Point>,
    /// One for each point.
    pub bases: Vec<Basis>,
    pub sum: Poly,
}

/// The polynomial that is 1 at one point and 0 at the others, and how it was made.
#[derive(Debug)]
pub struct Basis {
    pub numerator: Poly,
    pub denominator: Element,
    pub inverse: Element,
    pub delta: Poly,
    /// Δ times its point's y.
    pub weighted: Poly,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum LagrangeStep {
    Plan,
    Basis(usize, Phase),
    Combine,
    Weigh(usize),
    Sum,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Phase {
    Numerator,
    Denominator,
    Inverse,
    Expand,
    Delta,
}

impl Lagrange {
    /// The points must all have different x, which the reader sees to.
    pub fn new(field: Field, points: Vec<Point>) -> Rc<Self> {
        let all_factors = Poly::with_roots(field, points.iter().map(|&(x, _)| x));
        let basis = |&(x, y): &Point| {
            let numerator = all_factors.without_root(field, x);
            let denominator = numerator.at(field, x);
            let inverse = field.inv(denominator).expect("no two points have the same x");
            let delta = numerator.scale(field, inverse);
            Basis { weighted: delta.scale(field, y), numerator, denominator, inverse, delta }
        };
        let bases: Vec<_> = points.iter().map(basis).collect();
        let sum = bases.iter().fold(Poly::default(), |sum, b| sum.add_multiple(field, 1, &b.weighted));
        Rc::new(Self { field, points, bases, sum })
    }

    /// The x of every point but the one at `index`.
    pub fn others(&self, index: usize) -> impl DoubleEndedIterator<Item = Element> + Clone {
        let own = self.points[index].0;
        self.points.iter().map(|&(x, _)| x).filter(move |&x| x != own)
    }

    pub fn steps(self: &Rc<Self>) -> impl Iterator<Item = Step> {
        use {LagrangeStep::*, Phase::*};
        let phases = |index| [Numerator, Denominator, Inverse, Expand, Delta].map(|p| Basis(index, p));
        let each = 0..self.points.len();
        itertools::chain!([Plan], each.clone().flat_map(phases), [Combine], each.map(Weigh), [Sum])
            .map(|at| Step::Lagrange(self.clone(), at))
    }
}
