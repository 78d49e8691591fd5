//! Finding the polynomial through some points, for the sender, the receiver or its own sake.

use std::rc::Rc;

use super::equations::{EquationKind, Equations};
use super::lagrange::Lagrange;
use super::problem::Interpolation;
use super::reduction::Reduction;
use super::trace::{Chapter, Recorder, Step};
use crate::algebra::{Field, Point, Poly};

/// The chapters that an interpolation's steps go in. Lagrange's method uses only the first.
#[derive(Clone, Copy)]
pub struct Chapters {
    pub set_up: Chapter,
    pub reduce: Chapter,
    pub read: Chapter,
}

impl Chapters {
    /// Every step in the one chapter.
    pub fn all(chapter: Chapter) -> Self {
        Self { set_up: chapter, reduce: chapter, read: chapter }
    }
}

/// Finds the polynomial through `points`, and records how.
pub fn interpolate(
    recorder: &mut Recorder,
    chapters: Chapters,
    field: Field,
    points: &[Point],
    by: Interpolation,
) -> Poly {
    match by {
        Interpolation::Lagrange => {
            let lagrange = Lagrange::new(field, points.to_vec());
            recorder.record(chapters.set_up, lagrange.steps());
            lagrange.sum.clone()
        }
        Interpolation::System => {
            let kind = EquationKind::Coefficients { length: points.len(), letter: 'a', alias: None };
            let equations = Equations::new(field, kind, points.to_vec());
            recorder.record(chapters.set_up, equations.steps());
            let reduction = recorder.reduce(equations.system.clone());
            recorder.record_reduction(chapters.reduce, &reduction);
            read_coefficients(recorder, chapters.read, &reduction).unwrap_or_default()
        }
    }
}

/// Reads a polynomial from a reduced system whose unknowns are its coefficients.
pub fn read_coefficients(recorder: &mut Recorder, chapter: Chapter, reduction: &Rc<Reduction>) -> Option<Poly> {
    let poly = Poly::from_highest(&reduction.solution()?);
    recorder.record(chapter, [Step::ReadPolynomial(Rc::new(poly.clone()))]);
    Some(poly)
}
