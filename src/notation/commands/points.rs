//! The x of each packet or point: counted from a start, listed, or given in pairs.

use itertools::Itertools;

use super::room::advise_larger;
use crate::algebra::{Element, Field};
use crate::engine::problem::Code;
use crate::notation::error::{Result, input_error};
use crate::notation::note::Note;
use crate::notation::parameter::Parameter;
use crate::notation::quote::excerpt;
use crate::notation::reader::Reader;
use crate::notation::request::Request;
use crate::notation::spelling::{counted, in_field};
use crate::notation::syntax::lists;
use crate::notation::syntax::value::TypedValue;

/// The first packet's x, unless the request says otherwise.
pub const USUAL_START: Element = 1;

/// An input of pairs `(x, y)`.
pub struct InputPoints {
    pub field: Field,
    /// All different.
    pub xs: Vec<Element>,
    /// Left as typed, since only some commands let one be lost.
    pub typed_ys: Vec<TypedValue>,
}

/// Reads the input as points.
pub fn from_input(reader: &mut Reader) -> Result<InputPoints> {
    let input = reader.input(Parameter::Input)?;
    let pairs = lists::points(&input, reader.named_field, &mut reader.notes)?;
    let field = reader.field()?;
    let (typed_xs, typed_ys): (Vec<_>, Vec<_>) = pairs.into_iter().map(|pair| (pair.x, pair.y)).unzip();
    Ok(InputPoints { field, xs: distinct(reader, field, &typed_xs)?, typed_ys })
}

/// The x of each of `count` packets: those `listed` in `--points`, or else counted up from the start.
pub fn of_packets(
    reader: &mut Reader,
    field: Field,
    count: usize,
    listed: Option<&[TypedValue]>,
) -> Result<Vec<Element>> {
    let start = start(reader, field)?.unwrap_or(USUAL_START);
    match listed {
        Some(listed) => as_listed(reader, field, count, listed).map_err(|error| error.of(Parameter::Points)),
        None => counting_up(reader, field, count, start),
    }
}

/// Gives the points of `code` by their start if they count up, and otherwise as a list.
pub fn write(request: &mut Request, code: &Code) {
    let start = code.points[0];
    let counts_up = code.points.iter().enumerate().all(|(steps, &x)| x == code.field.count_on(start, steps));
    if !counts_up {
        request.set(Parameter::Points, code.points.iter().join(","));
    } else if start != USUAL_START {
        request.set(Parameter::Start, start);
    }
}

/// The value of `--start`, if it is given.
pub fn start(reader: &mut Reader, field: Field) -> Result<Option<Element>> {
    let Some(values) = reader.list(Parameter::Start)? else {
        return Ok(None);
    };
    let start = if reader.request.has(Parameter::Points) {
        Err(input_error!("The points already say where to start. Give --start or --points, not both."))
    } else if let [start] = &values[..] {
        reader.element(field, start)
    } else {
        Err(input_error!("The start is one number. For a list, use --points."))
    };
    start.map(Some).map_err(|error| error.of(Parameter::Start))
}

/// `values` as the x of points, which must all differ.
pub fn distinct(reader: &mut Reader, field: Field, values: &[TypedValue]) -> Result<Vec<Element>> {
    let mut xs = Vec::new();
    for value in values {
        let x = reader.element(field, value)?;
        if let Some(earlier) = xs.iter().position(|&other| other == x) {
            let typed = value.required()?;
            let typed_earlier = values[earlier].required()?;
            let clash = if typed == typed_earlier {
                format!("x = {typed} comes twice")
            } else {
                format!("x = {typed} is the same point as x = {typed_earlier} {}", in_field(field))
            };
            let error = input_error!(
                "{clash}, and a polynomial has only one value at each point. Drop one of the two, or change its x."
            );
            return Err(error.at(&value.span));
        }
        xs.push(x);
    }
    Ok(xs)
}

/// Which of the packets at `points` has this `x`.
pub fn index_of(reader: &mut Reader, field: Field, points: &[Element], x: &TypedValue) -> Result<usize> {
    let wanted = reader.element(field, x)?;
    if let Some(index) = points.iter().position(|&point| point == wanted) {
        return Ok(index);
    }
    let typed = x.required()?;
    let known = excerpt(&points.iter().join(", "));
    Err(input_error!("No packet has x = {typed}. The packets are at x = {known}.").at(&x.span))
}

fn as_listed(reader: &mut Reader, field: Field, count: usize, listed: &[TypedValue]) -> Result<Vec<Element>> {
    if listed.len() != count {
        let points = counted(listed.len(), "point");
        let packets = counted(count, "packet");
        return Err(input_error!("That is {points} for {packets}. Give one x for each."));
    }
    distinct(reader, field, listed)
}

fn counting_up(reader: &mut Reader, field: Field, count: usize, start: Element) -> Result<Vec<Element>> {
    let order = field.order();
    if count > order as usize {
        let error = input_error!(
            "{count} packets need {count} different points, and there are only {order} {}. {}",
            in_field(field),
            advise_larger(reader, field, count as u64)
        );
        return Err(error.of(reader.field_parameter()));
    }
    let passes_modulus = u64::from(start) + count as u64 > order.into();
    if passes_modulus && field.poly().is_none() {
        Note::PointsWrap.add_to(&mut reader.notes);
    }
    Ok((0..count).map(|steps| field.count_on(start, steps)).collect())
}
