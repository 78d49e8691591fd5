//! Where P comes from: Lagrange's pieces, or the message as coefficients.

use super::{term_cell, widest_term};
use crate::algebra::{Point, Poly};
use crate::board::narrate::lagrange::{combination, denominator_worked, factors};
use crate::board::phrase::*;
use crate::board::{Block, Cell, Formula, Kind, Mark, Moment, Pane, Stroke, Table, Text, math, say};
use crate::engine::lagrange::{Lagrange, LagrangeStep, Phase};
use crate::engine::problem::{Encoding, Problem};
use crate::engine::sender::EncodeStep;
use crate::engine::trace::Step;

pub fn pane(moment: Moment<'_>) -> Pane<'_> {
    let problem = &moment.trace.problem;
    let (points, given): (Vec<Point>, _) = match problem {
        Problem::Interpolate { points, .. } => (points.clone(), None),
        Problem::Send(sending) if sending.code.encoding == Encoding::Values => {
            (sending.code.points.iter().copied().zip(sending.message.iter().copied()).collect(), None)
        }
        Problem::Send(sending) => (Vec::new(), Some(say!("message ") + brief_message(&sending.code, &sending.message))),
        Problem::Share { poly, .. } => (Vec::new(), Some(say!("secret {}", poly.coefficient(0)))),
        _ => (Vec::new(), None),
    };
    let title = if given.is_some() { "Polynomial" } else { "Interpolation" };
    let given = given.or((!points.is_empty()).then(|| through(&points)));
    // A receiver reads polynomials from matrices too, and may find another than the one through these points.
    let is_ours = |poly: &Poly| {
        problem.field().is_some_and(|field| !points.is_empty() && points.iter().all(|&(x, y)| poly.at(field, x) == y))
    };
    let found = moment.latest(|step| match step {
        Step::Lagrange(lagrange, at) => Some(lagrange_pane(lagrange, *at, moment.is_at(step))),
        Step::ReadPolynomial(poly) if is_ours(poly) => Some(result(title, poly, given.clone(), Mark::Plain)),
        Step::Encode(encoded, EncodeStep::Coefficients) => {
            Some(result(title, &encoded.poly, given.clone(), Mark::New.when(moment.is_at(step))))
        }
        _ => None,
    });
    // The receiver has a P of its own to find, which may be another.
    let is_senders = moment.latest(|step| match step {
        Step::Receive(_) => Some(matches!(problem, Problem::Send(_))),
        Step::Lagrange(..) => Some(false),
        _ => None,
    });
    let found =
        found.map(|pane| Pane { title: pane.title + if is_senders == Some(true) { " (sender)" } else { "" }, ..pane });
    found.unwrap_or_else(|| match given {
        Some(given) => {
            let wanted = if points.is_empty() { Text::default() } else { say!("We want a polynomial `P` ") };
            let blocks = vec![Block::Text(wanted + given.clone())];
            Pane { title: title.into(), gist: given, summary: blocks.clone(), blocks, ..Pane::default() }
        }
        None => super::waiting(title, say!("waits for the points")),
    })
}

fn through(points: &[Point]) -> Text {
    say!("through `{}`", brief_list(points.iter().copied().map(point)))
}

fn with_given<'a>(written: String, given: Option<Text>, mark: Mark) -> Vec<Block<'a>> {
    let formula = Formula::new(math!("P(x)"), math!("= {written}")).marked(mark);
    itertools::chain([Block::Formulas(vec![formula])], given.map(Block::Text)).collect()
}

/// A pane that has found P, with all but its blocks.
fn in_brief<'a>(title: &str, found: &Poly, given: Option<Text>, mark: Mark) -> Pane<'a> {
    let brief = brief_poly(found);
    Pane {
        title: title.into(),
        gist: math!("P(x) = {brief}"),
        summary: with_given(brief, given, mark),
        ..Pane::default()
    }
}

fn result<'a>(title: &str, found: &Poly, given: Option<Text>, mark: Mark) -> Pane<'a> {
    Pane { blocks: with_given(poly(found), given.clone(), mark), ..in_brief(title, found, given, mark) }
}

fn lagrange_pane(lagrange: &Lagrange, at: LagrangeStep, is_current: bool) -> Pane<'_> {
    let given = through(&lagrange.points);
    let mut pane = in_brief("Interpolation", &lagrange.sum, Some(given.clone()), Mark::Plain);
    if at < LagrangeStep::Sum {
        (pane.gist, pane.summary) =
            (given.clone(), vec![Block::Text(given.clone()), Block::Table(deltas(lagrange, at))]);
    }
    pane.blocks = vec![Block::Text(given), Block::Table(deltas(lagrange, at)), Block::Gap];
    let combined = |mark| Formula::new(math!("P(x)"), math!("= {}", combination(lagrange))).marked(mark);
    match at {
        LagrangeStep::Plan => {}
        LagrangeStep::Basis(index, phase) => pane.blocks.push(Block::Formulas(making(lagrange, index, phase))),
        _ if is_current => {
            pane.blocks.push(Block::Formulas(vec![combined(Mark::of(LagrangeStep::Combine, at))]));
            pane.blocks.push(Block::Table(addition(lagrange, at)));
        }
        _ => pane.blocks.push(Block::Formulas(vec![
            combined(Mark::Plain),
            Formula::new(Text::default(), math!("= {}", poly(&lagrange.sum))),
        ])),
    }
    pane
}

/// Polynomials one above another, each power in its column. A row with none is a rule.
fn by_powers<'a>(
    lagrange: &'a Lagrange,
    height: usize,
    widest_label: String,
    line: impl Fn(usize) -> (String, Option<&'a Poly>, Mark) + 'a,
) -> Table<'a> {
    let count = lagrange.points.len();
    let cell = move |row, column| {
        let (label, poly, mark) = line(row);
        match (column, poly) {
            (0, _) => Cell::math(label).marked(Mark::Current.when(mark == Mark::New)),
            (1, None) => Cell::default(),
            (_, None) => Cell::from(Stroke::Across).marked(if mark == Mark::Hidden { mark } else { Mark::Plain }),
            (1, _) => Cell::math('=').marked(Mark::New.when(mark == Mark::New)),
            (_, Some(poly)) => match (count + 1 - column, poly.coefficient(count + 1 - column)) {
                (degree, 0) if degree > 0 || !poly.is_zero() => Cell::default(),
                (degree, c) => term_cell(c.into(), degree, degree == poly.degree()).marked(mark),
            },
        }
    };
    let ruler = move |column| match column {
        0 => Cell::math(&widest_label),
        1 => Cell::math('='),
        _ => widest_term(lagrange.field, count + 1 - column, column == 2),
    };
    Table::new(height, count + 2, cell).with_ruler(ruler).frozen(2, 0).of_kind(Kind::Sums)
}

fn widest(labels: impl Iterator<Item = String>) -> String {
    labels.max_by_key(String::len).unwrap_or_default()
}

fn deltas(lagrange: &Lagrange, at: LagrangeStep) -> Table<'_> {
    let label = |row: usize| format!("Δ_{}(x)", lagrange.points[row].0);
    let line =
        move |row| (label(row), Some(&lagrange.bases[row].delta), Mark::of(LagrangeStep::Basis(row, Phase::Delta), at));
    let count = lagrange.points.len();
    // A long list would push the working out of sight, so it holds only what is done.
    let shown = match at {
        LagrangeStep::Plan if count > 6 => 0,
        LagrangeStep::Basis(index, _) if count > 6 => index + 1,
        _ => count,
    };
    by_powers(lagrange, shown, widest((0..count).map(label)), line)
}

fn making(lagrange: &Lagrange, index: usize, at: Phase) -> Vec<Formula> {
    let (x, basis, same) = (lagrange.points[index].0, &lagrange.bases[index], equals(lagrange.field));
    let (inverse, expanded) = (basis.inverse, brief_poly(&basis.numerator));
    let line =
        |phase, label: Text, formula: String| Formula::new(label, math!("{formula}")).marked(Mark::of(phase, at));
    vec![
        line(Phase::Numerator, say!("numerator"), factors(lagrange, index, "x")),
        line(Phase::Denominator, say!("denominator"), denominator_worked(lagrange, index)),
        line(Phase::Inverse, say!("inverse"), format!("{}^{{-1}} {same} {inverse}", basis.denominator)),
        line(Phase::Expand, say!("expanded"), expanded.clone()),
        line(Phase::Delta, math!("Δ_{x}(x)"), format!("{inverse}*({expanded})")),
    ]
}

fn addition(lagrange: &Lagrange, at: LagrangeStep) -> Table<'_> {
    let count = lagrange.points.len();
    let label = |row: usize| format!("{1}*Δ_{0}", lagrange.points[row].0, lagrange.points[row].1);
    let line = move |row: usize| match row.checked_sub(count) {
        None => (label(row), Some(&lagrange.bases[row].weighted), Mark::of(LagrangeStep::Weigh(row), at)),
        Some(0) => (String::new(), None, if at < LagrangeStep::Sum { Mark::Hidden } else { Mark::Plain }),
        Some(_) => ("P(x)".into(), Some(&lagrange.sum), Mark::of(LagrangeStep::Sum, at)),
    };
    let focus = match at {
        LagrangeStep::Weigh(row) => Some((row, 0)),
        LagrangeStep::Sum => Some((count + 1, 0)),
        _ => None,
    };
    by_powers(lagrange, count + 2, widest((0..count).map(label)), line).focused(focus)
}
