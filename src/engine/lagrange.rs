//! Lagrange interpolation.

use std::rc::Rc;

use strum::IntoEnumIterator;

use super::trace::Step;
use crate::algebra::{Element, Field, Point, Poly};

/// The record of a Lagrange interpolation.
#[derive(Debug)]
pub struct Lagrange {
    pub field: Field,
    pub points: Vec<Point>,
    /// One for each point.
    pub bases: Vec<Basis>,
    /// The polynomial through all the points.
    pub sum: Poly,
}

/// The polynomial that is 1 at one point and 0 at the others, and how it was made.
#[derive(Debug)]
pub struct Basis {
    /// The product of a factor for each of the other points.
    pub numerator: Poly,
    /// The numerator's value at this point.
    pub denominator: Element,
    /// The inverse of the denominator.
    pub inverse: Element,
    /// Δ: the numerator times that inverse.
    pub delta: Poly,
    /// Δ times its point's y.
    pub weighted: Poly,
}

/// A step of a [`Lagrange`] interpolation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum LagrangeStep {
    /// Saying what a Δ is for.
    Plan,
    /// Making Δ for the point with this index.
    Basis(usize, Phase),
    /// Writing P as a sum of multiples of the Δs.
    Combine,
    /// Multiplying the Δ with this index by its y.
    Weigh(usize),
    /// Adding those up.
    Sum,
}

/// The steps that make one [`Basis`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::EnumIter)]
pub enum Phase {
    Numerator,
    Denominator,
    Inverse,
    /// Multiplying the numerator out.
    Expand,
    Delta,
}

impl Basis {
    /// The basis for the point `(x, y)`. `all_factors` has a root at the x of every point.
    fn new(field: Field, all_factors: &Poly, (x, y): Point) -> Self {
        let numerator = all_factors.without_root(field, x);
        let denominator = numerator.at(field, x);
        let inverse = field.inv(denominator).expect("no two points have the same x");
        let delta = numerator.scale(field, inverse);
        let weighted = delta.scale(field, y);
        Self { numerator, denominator, inverse, delta, weighted }
    }
}

impl Lagrange {
    /// Interpolates through `points`. They must all have different x, which the reader sees to.
    pub fn new(field: Field, points: Vec<Point>) -> Rc<Self> {
        let all_factors = Poly::with_roots(field, points.iter().map(|&(x, _)| x));
        let bases: Vec<_> = points.iter().map(|&point| Basis::new(field, &all_factors, point)).collect();
        let sum = bases.iter().fold(Poly::default(), |sum, basis| sum.add_multiple(field, 1, &basis.weighted));
        Rc::new(Self { field, points, bases, sum })
    }

    /// The x of every point but the one at `index`.
    pub fn others(&self, index: usize) -> impl DoubleEndedIterator<Item = Element> + Clone {
        let (own, _) = self.points[index];
        self.points.iter().map(|&(x, _)| x).filter(move |&x| x != own)
    }

    /// The steps, in order.
    pub fn steps(self: &Rc<Self>) -> impl Iterator<Item = Step> {
        let mut steps = vec![LagrangeStep::Plan];
        for index in 0..self.points.len() {
            steps.extend(Phase::iter().map(|phase| LagrangeStep::Basis(index, phase)));
        }
        steps.push(LagrangeStep::Combine);
        steps.extend((0..self.points.len()).map(LagrangeStep::Weigh));
        steps.push(LagrangeStep::Sum);
        steps.into_iter().map(|at| Step::Lagrange(self.clone(), at))
    }
}
