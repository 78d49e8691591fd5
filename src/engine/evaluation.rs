//! Evaluating a polynomial: multiplying it out, finding its values, and taking out a factor for each root.

use std::rc::Rc;

use itertools::Itertools;

use super::expansion::{Rewrite, multiply_out, poly_of};
use super::expression::{Expression, SignedTerm};
use super::trace::{Chapter, Recorder, Step};
use crate::algebra::{Element, Field, Point, Poly};

/// The record of evaluating a polynomial P.
#[derive(Debug)]
pub struct Evaluation {
    pub field: Field,
    /// P as it was written.
    pub given: Expression,
    pub rewrites: Vec<Rewrite>,
    /// P multiplied out.
    pub poly: Poly,
    /// If P's degree is not below the field's order, the one polynomial whose degree is, and which has P's values.
    pub lower: Option<Poly>,
    /// Each x with P's value there, in the order asked for.
    pub values: Vec<Point>,
    /// Those x at which P is 0, rising.
    pub roots: Vec<Element>,
    /// In the order of the roots, repeats included. The zero polynomial is given none.
    pub factors: Vec<RootFactor>,
    pub leftover: Leftover,
}

/// The factor `x − root`.
#[derive(Debug)]
pub struct RootFactor {
    pub root: Element,
    /// What is left once this factor and those before it are out.
    pub rest: Poly,
}

/// What is known of the part of P that is left once the factors are out.
#[derive(Debug, PartialEq, Eq)]
pub enum Leftover {
    /// P is the zero polynomial.
    Zero,
    /// A number that is not 0.
    Constant,
    /// It has an x in it, but no root anywhere in the field.
    Rootless,
    /// It has just these roots, none of which is among the points.
    Missed(Vec<Element>),
    /// The field is too large to try.
    Unsearched,
}

/// A step of an [`Evaluation`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum EvaluationStep {
    /// The rewrite with this index.
    Rewrite(usize),
    /// Finding the lower polynomial that is the same function.
    Lower,
    /// The value with this index.
    Value(usize),
    /// Picking out the roots.
    Roots,
    /// Taking out the factor with this index.
    Factor(usize),
}

impl Evaluation {
    /// The largest field in which every element is tried.
    pub const LARGEST_TRIED: u32 = 512;

    /// Evaluates `given` at `points`, which are all different.
    pub fn new(field: Field, given: Expression, points: &[Element]) -> Rc<Self> {
        let rewrites = multiply_out(field, &given);
        let poly = poly_of(field, &rewrites.last().map_or(&given, |last| &last.after).terms());
        let can_be_lowered = poly.degree() >= field.order() as usize;
        let lower = can_be_lowered.then(|| poly_of(field, &lowered_terms(field, &poly)));
        let values = points.iter().copied().zip(poly.at_each(field, points)).collect_vec();
        let roots = values.iter().filter(|&&(_, value)| value == 0).map(|&(x, _)| x).sorted().collect_vec();
        let factors = take_out(field, &poly, &roots);
        let leftover = Leftover::of(field, factors.last().map_or(&poly, |last| &last.rest));
        Rc::new(Self { field, given, rewrites, poly, lower, values, roots, factors, leftover })
    }

    /// Whether the points are all the elements that there are.
    pub fn is_whole_field(&self) -> bool {
        self.values.len() == self.field.order() as usize
    }

    /// The polynomial that the values are worked out from: the lower one if there is one, and otherwise P.
    pub fn simplest(&self) -> &Poly {
        self.lower.as_ref().unwrap_or(&self.poly)
    }

    /// P as it stands after its first `count` rewrites.
    pub fn written_after(&self, count: usize) -> &Expression {
        self.rewrites[..count].last().map_or(&self.given, |last| &last.after)
    }

    /// What is left of P once its first `count` factors are out.
    pub fn rest_after(&self, count: usize) -> &Poly {
        self.factors[..count].last().map_or(&self.poly, |last| &last.rest)
    }

    /// What is left of P once all its factors are out.
    pub fn cofactor(&self) -> &Poly {
        self.rest_after(self.factors.len())
    }

    /// Whether the factor after the one at `index` is the same again.
    pub fn comes_out_again(&self, index: usize) -> bool {
        self.factors.get(index + 1).is_some_and(|next| next.root == self.factors[index].root)
    }

    /// Adds its steps to `recorder`.
    pub fn record(self: &Rc<Self>, recorder: &mut Recorder) {
        let mut simplifying = (0..self.rewrites.len()).map(EvaluationStep::Rewrite).collect_vec();
        if self.lower.is_some() {
            simplifying.push(EvaluationStep::Lower);
        }
        let evaluating = (0..self.values.len()).map(EvaluationStep::Value).collect_vec();
        let mut factoring = vec![EvaluationStep::Roots];
        factoring.extend((0..self.factors.len()).map(EvaluationStep::Factor));

        let stages = [(Chapter::Simplify, simplifying), (Chapter::Evaluate, evaluating), (Chapter::Roots, factoring)];
        for (chapter, steps) in stages {
            if !steps.is_empty() {
                recorder.record(chapter, steps.into_iter().map(|at| Step::Evaluate(self.clone(), at)));
            }
        }
    }
}

impl Leftover {
    fn of(field: Field, rest: &Poly) -> Self {
        if rest.is_zero() {
            return Self::Zero;
        }
        if rest.degree() == 0 {
            return Self::Constant;
        }
        // The root of a line needs no search.
        if rest.degree() > 1 && field.order() > Evaluation::LARGEST_TRIED {
            return Self::Unsearched;
        }
        let (mut roots, _) = rest.factor(field, []);
        roots.dedup();
        if roots.is_empty() { Self::Rootless } else { Self::Missed(roots) }
    }
}

/// The lowest power of x that has the same values as the power `degree`. Only the power 0 is 1 at x = 0.
pub fn lowered_degree(field: Field, degree: usize) -> usize {
    let period = field.order() as usize - 1;
    if degree == 0 { 0 } else { (degree - 1) % period + 1 }
}

/// The terms of `poly`, each with its [`lowered_degree`].
pub fn lowered_terms(field: Field, poly: &Poly) -> Vec<SignedTerm> {
    let lowered = |(degree, coefficient): (usize, Element)| SignedTerm {
        coefficient: coefficient.into(),
        degree: lowered_degree(field, degree),
    };
    poly.terms().map(lowered).collect()
}

/// Takes the factor for each of `roots` out of `poly`, as often as it goes.
pub(super) fn take_out(field: Field, poly: &Poly, roots: &[Element]) -> Vec<RootFactor> {
    let mut factors = Vec::new();
    let mut rest = poly.clone();
    for &root in roots {
        while rest.degree() > 0 && rest.at(field, root) == 0 {
            rest = rest.without_root(field, root);
            factors.push(RootFactor { root, rest: rest.clone() });
        }
    }
    factors
}
