//! `interpolate`: points to put a polynomial through.

use super::points::{self, InputPoints};
use crate::algebra::Point;
use crate::engine::problem::{Interpolation, Problem};
use crate::notation::command::Command;
use crate::notation::error::Result;
use crate::notation::reader::Reader;
use crate::notation::request::Request;
use crate::notation::spelling;

/// Reads the points, their field and the method.
pub fn read(reader: &mut Reader) -> Result<Problem> {
    let InputPoints { field, xs, typed_ys } = points::from_input(reader)?;
    let ys = reader.elements(field, &typed_ys)?;
    let points = xs.into_iter().zip(ys).collect();
    Ok(Problem::Interpolate { field, points, by: reader.choice()? })
}

/// The request to interpolate `points` by the method `by`.
pub fn write(points: &[Point], by: Interpolation) -> Request {
    let mut request = Request::with_input(Command::Interpolate, spelling::pairs(points.iter().copied()));
    request.choose(by);
    request
}
