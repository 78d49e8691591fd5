//! Finding the polynomial through some points, for the sender, the receiver or its own sake.

use std::rc::Rc;

use super::equations::{EquationKind, Equations};
use super::lagrange::Lagrange;
use super::problem::Interpolation;
use super::reduction::Reduction;
use super::trace::{Chapter, Recorder, Step};
use crate::algebra::{Field, Point, Poly};

/// Finds the polynomial through `points`. A linear system fills `chapters` with its set-up,
/// its reduction and its reading; Lagrange needs only the first.
pub fn interpolate(
    recorder: &mut Recorder,
    chapters: [Chapter; 3],
    field: Field,
    points: &[Point],
    by: Interpolation,
) -> Poly {
    match by {
        Interpolation::Lagrange => {
            let lagrange = Lagrange::new(field, points.to_vec());
            recorder.record(chapters[0], lagrange.steps());
            lagrange.sum.clone()
        }
        Interpolation::System => {
            let form = EquationKind::Coefficients { length: points.len(), letter: 'a' };
            let equations = Equations::new(field, form, points.to_vec());
            recorder.record(chapters[0], equations.steps());
            let reduction = recorder.reduce(equations.system.clone());
            recorder.record_reduction(chapters[1], &reduction);
            read_coefficients(recorder, chapters[2], &reduction).unwrap_or_default()
        }
    }
}

/// Reads a polynomial from a reduced system whose unknowns are its coefficients.
pub fn read_coefficients(recorder: &mut Recorder, chapter: Chapter, reduction: &Rc<Reduction>) -> Option<Poly> {
    let poly = Poly::from_highest(&reduction.solution()?);
    recorder.record(chapter, [Step::ReadPolynomial(Rc::new(poly.clone()))]);
    Some(poly)
}
