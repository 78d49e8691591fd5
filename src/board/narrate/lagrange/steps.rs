//! The plan of an interpolation, and putting its pieces together.

use itertools::Itertools;

use super::basis;
use crate::algebra::{Element, Point, Unreduced};
use crate::board::narrate::context::latest_reception;
use crate::board::phrase::*;
use crate::board::working::{NumberRow, Working, highest_first, power_heads};
use crate::board::{Moment, Narration, math, say};
use crate::engine::lagrange::{Lagrange, LagrangeStep};

/// More pieces than this are left to the pane, and only their sums are shown beside it.
const MOST_PIECES: usize = 12;

/// The words for a step of an interpolation.
pub fn narrate<'a>(moment: Moment<'a>, lagrange: &'a Lagrange, at: LagrangeStep) -> Narration<'a> {
    match at {
        LagrangeStep::Plan => plan(moment, lagrange),
        LagrangeStep::Basis(index, phase) => basis::narrate(lagrange, index, phase),
        LagrangeStep::Combine => combine(lagrange),
        LagrangeStep::Weigh(index) => weigh(lagrange, index),
        LagrangeStep::Sum => add_pieces(lagrange),
    }
}

/// The piece for a point: `3*Δ_1`.
pub fn weighted_delta((x, y): Point) -> String {
    format!("{y}*Δ_{x}")
}

/// P as the sum of its pieces: `3*Δ_1 + 0*Δ_2`.
pub fn combination(lagrange: &Lagrange) -> String {
    brief_sum(lagrange.points.iter().copied().map(weighted_delta))
}

fn plan<'a>(moment: Moment, lagrange: &Lagrange) -> Narration<'a> {
    let title = if moment.trace.problem.code().is_none() {
        say!("The plan")
    } else if latest_reception(moment).is_some() {
        say!("Rebuild `P` from what arrived")
    } else {
        say!("Put the message on a polynomial")
    };
    let count = lagrange.points.len();
    let wanted = brief_list(lagrange.points.iter().map(|(x, y)| format!("P({x}) = {y}")));
    let sentence = say!(
        "Just one polynomial `P` of degree at most {} passes through {}. We build it from a piece `Δ` (delta) for \
         each point, which is 1 at that point's `x` and 0 at the others.",
        count - 1,
        counted(count, "point")
    );
    Narration::new(title, math!("{wanted}"), sentence)
        .or_later(say!("As before, we build `P` from a `Δ` for each point."))
}

fn combine(lagrange: &Lagrange) -> Narration<'_> {
    let (x, y) = lagrange.points[0];
    let sentence = if lagrange.points.len() == 1 {
        say!("`Δ_{x}` is 1 at `x = {x}`, so we multiply it by the value wanted there, {y}.")
    } else {
        say!(
            "Each `Δ` is multiplied by the value wanted at its point. At `x = {x}` only `Δ_{x}` is not 0, so the sum \
             there is {y}, and likewise at every point."
        )
    };
    let short = say!("Each `Δ` is multiplied by the value wanted at its point.");
    Narration::new(say!("Weigh each `Δ`"), math!("P(x) = {}", combination(lagrange)), sentence).or_later(short).why(
        move || {
            let piece_at_x = |&(own_x, weight): &Point| {
                let delta = if own_x == x { 1 } else { 0 };
                format!("{weight}*{delta}")
            };
            let pieces = brief_sum(lagrange.points.iter().map(piece_at_x));
            Working::new(lagrange.field).chain(&format!("P({x})"), [pieces, y.to_string()])
        },
    )
}

fn weigh(lagrange: &Lagrange, index: usize) -> Narration<'_> {
    let field = lagrange.field;
    let (x, y) = lagrange.points[index];
    let basis = &lagrange.bases[index];
    let sentence = match y {
        0 => say!("`P({x})` is to be 0, so this piece drops out."),
        1 => say!("`P({x})` is to be 1, so `Δ_{x}` goes in as it is."),
        _ if lagrange.points.len() == 1 => say!("`Δ_{x}` is just 1, so this piece is {y}."),
        _ => say!(
            "Multiply every coefficient of `Δ_{x}` by {y}. This piece is now {y} at `x = {x}`, and still 0 at the \
             other points."
        ),
    };
    let result = math!("{} {} {}", weighted_delta((x, y)), equals(field), brief_poly(&basis.weighted));
    Narration::new(say!("Multiply `Δ_{x}`"), result, sentence)
        .why(move || Working::new(field).scaling(&format!("Δ_{x}"), &basis.delta, y))
}

fn add_pieces(lagrange: &Lagrange) -> Narration<'_> {
    let count = lagrange.points.len();
    let sentence = if count == 1 {
        say!("With one point there is only one piece, so `P` is a constant.")
    } else {
        let top = count - 1;
        let terms = brief_sum(coefficients_at(lagrange, top).map(|coefficient| coefficient.to_string()));
        let total = reduced(lagrange.field, total_at(lagrange, top));
        say!(
            "Take one power at a time: for `{}`, `{terms} = {total}`. The sum passes through {}.",
            power('x', top),
            all(count, "point")
        )
    };
    Narration::new(say!("Add the pieces"), math!("P(x) = {}", brief_poly(&lagrange.sum)), sentence)
        .why(move || addition(lagrange))
}

/// Each piece's coefficient at `degree`.
fn coefficients_at(lagrange: &Lagrange, degree: usize) -> impl DoubleEndedIterator<Item = Element> {
    lagrange.bases.iter().map(move |basis| basis.weighted.coefficient(degree))
}

/// The unreduced sum of the pieces' coefficients at `degree`.
fn total_at(lagrange: &Lagrange, degree: usize) -> Unreduced {
    coefficients_at(lagrange, degree).fold(0, |total, coefficient| lagrange.field.raw_add(total, coefficient.into()))
}

/// The pieces added up in columns.
fn addition<'a>(lagrange: &Lagrange) -> Working<'a> {
    let top = lagrange.points.len() - 1;
    let mut rows = Vec::new();
    if lagrange.points.len() <= MOST_PIECES {
        for (&point, basis) in lagrange.points.iter().zip(&lagrange.bases) {
            let label = math!("{}", weighted_delta(point));
            rows.push(NumberRow { label, values: highest_first(&basis.weighted, top) });
        }
    }
    let totals = (0..=top).rev().map(|degree| total_at(lagrange, degree)).collect();
    rows.push(NumberRow { label: say!("sum"), values: totals });
    Working::new(lagrange.field).columns(power_heads(top), rows).bit_sum(coefficients_at(lagrange, top).tuple_windows())
}
