//! Long division, laid out as on paper.

use super::{term_cell, widest_term};
use crate::board::phrase::*;
use crate::board::{Block, Cell, Formula, Kind, Mark, Moment, Pane, Stroke, Table, math, say};
use crate::engine::division::{Division, DivisionStep, Phase};
use crate::engine::trace::{Answer, Step};
use crate::notation::write::signed;

/// The rows above the first round: the quotient, the bracket and the dividend.
const HEAD: usize = 3;

/// A longer divisor is named beside the bracket, and written out below.
const LONGEST_BESIDE: usize = 20;

pub fn pane(moment: Moment<'_>) -> Pane<'_> {
    let form = moment.trace.stages.iter().find_map(|stage| match &stage.last {
        Step::Equations(equations, _) if equations.form.has_locator() => Some(equations.form),
        _ => None,
    });
    let title = form.map_or("Long division".into(), |form| format!("{} ÷ E", product_name(form)));
    let begun = moment.latest(|step| match step {
        Step::Divide(division, at) => Some((division, Some(*at).filter(|_| moment.is_at(step)))),
        _ => None,
    });
    let (division, at) = match (begun, &moment.trace.answer) {
        (Some(begun), _) => begun,
        (None, Answer::Division(division)) => (division, Some(DivisionStep::Layout)),
        _ if matches!(moment.step(), Step::End) => return super::waiting(&title, say!("nothing to divide")),
        _ => return super::waiting(&title, say!("waits for `{}` and `E`", form.map_or('Q', product_name))),
    };

    let divisor = signed_poly(division.field, &division.divisor, division.sign);
    let name = if form.is_some() { "E(x)" } else { "D(x)" };
    let is_long = divisor.len() > LONGEST_BESIDE;
    let mut blocks = vec![Block::Table(table(division, if is_long { name.into() } else { divisor }, at))];
    if is_long {
        let divisor = brief_signed(division.field, &division.divisor, division.sign);
        blocks.insert(0, Block::Formulas(vec![Formula::new(math!("{name}"), math!("= {divisor}"))]));
    }
    let (quotient, remainder) = (brief_poly(&division.quotient), brief_poly(&division.remainder));
    let results = match (at, form.is_some() && division.remainder.is_zero()) {
        (Some(_), _) => vec![say!("under way")],
        (None, true) => vec![math!("P(x) = {quotient}"), say!("remainder 0")],
        (None, false) => vec![say!("remainder `{remainder}`"), say!("quotient `{quotient}`")],
    };
    let mut pane = Pane {
        title,
        gist: results[0].clone(),
        summary: results.into_iter().map(Block::Text).collect(),
        blocks,
        ..Pane::default()
    };
    if form.is_none() && at.is_none() {
        let line = |label, found| Formula::new(label, math!("{}", poly(found))).marked(Mark::New);
        pane.aside = vec![Block::Formulas(vec![
            line(say!("quotient"), &division.quotient),
            line(say!("remainder"), &division.remainder),
        ])];
    }
    pane
}

/// `at` is None once the division is over.
fn table(division: &Division, divisor: String, at: Option<DivisionStep>) -> Table<'_> {
    let (top, label) = (division.dividend.degree(), Cell::math(divisor));
    let mark = move |index, phase| at.map_or(Mark::Plain, |at| Mark::of(DivisionStep::Round(index, phase), at));
    let last_row = HEAD + 3 * division.rounds.len() - 1;
    let focus = match at {
        Some(DivisionStep::Layout) => (0, 0),
        Some(DivisionStep::Round(index, Phase::Term)) => (HEAD + 3 * index - 1, index + 2),
        Some(DivisionStep::Round(index, Phase::Product)) => (HEAD + 3 * index, index + 2),
        Some(DivisionStep::Round(index, Phase::Subtract)) => (HEAD + 3 * index + 2, index + 2),
        _ => (last_row, (division.rounds.len() + 2).min(top + 2)),
    };
    // The empty cell just before the line that this step writes.
    let pointer = match at {
        Some(DivisionStep::Round(_, Phase::Term)) => Some((0, 1)),
        Some(DivisionStep::Round(index, Phase::Product)) => Some((focus.0, index + 1)),
        Some(DivisionStep::Round(index, _)) if index + 1 < division.rounds.len() => Some((focus.0, index + 2)),
        Some(DivisionStep::Round(..) | DivisionStep::Remainder) if last_row >= HEAD => {
            Some((last_row, top + 1 - division.remainder.degree()))
        }
        _ => None,
    };
    let ruler_label = label.clone();
    let cell = move |row: usize, column: usize| match (row, column) {
        (2, 0) => label.clone(),
        (_, 0) => Cell::default(),
        _ if pointer == Some((row, column)) => Cell::words("▸").marked(Mark::New),
        (1, 1) => Stroke::Corner.into(),
        (2, 1) => Stroke::Down.into(),
        (_, 1) => Cell::default(),
        (1, _) => Stroke::Across.into(),
        (0, _) => match division.rounds.get(column - 2) {
            Some(round) => {
                term_cell(round.coefficient.into(), round.degree, column == 2).marked(mark(column - 2, Phase::Term))
            }
            None if column == top + 2 && division.rounds.is_empty() && at != Some(DivisionStep::Layout) => {
                Cell::math(0)
            }
            None => Cell::default(),
        },
        (2, _) => term_cell(division.dividend.coefficient(top + 2 - column).into(), top + 2 - column, column == 2),
        _ => {
            let (index, line) = ((row - HEAD) / 3, (row - HEAD) % 3);
            let mark = match line {
                0 => mark(index, Phase::Product),
                1 => Mark::Hidden.when(mark(index, Phase::Subtract) == Mark::Hidden),
                _ if row == last_row && at == Some(DivisionStep::Remainder) => Mark::New,
                _ => mark(index, Phase::Subtract),
            };
            round_cell(division, index, line, top + 2 - column).marked(mark)
        }
    };
    let ruler = move |column| match column {
        0 => ruler_label.clone(),
        1 => Stroke::Down.into(),
        _ => widest_term(division.field, top + 2 - column, column == 2),
    };
    Table::new(last_row + 1, top + 3, cell)
        .with_ruler(ruler)
        .frozen(2, 0)
        .pinned(0..HEAD)
        .focused(Some(focus))
        .of_kind(Kind::Sums)
}

/// A round has three lines: the product, a rule, and what is left with the next term brought down.
fn round_cell(division: &Division, index: usize, line: usize, degree: usize) -> Cell {
    let round = &division.rounds[index];
    let (low, high) = (round.degree, round.degree + division.divisor.degree());
    let is_last = low == 0;
    match line {
        0 if (low..=high).contains(&degree) => {
            term_cell(signed(division.field, &round.product, division.sign, degree), degree, degree == high)
        }
        1 if (low..=high).contains(&degree) => Stroke::Across.into(),
        2 if is_last && degree <= round.rest.degree() => {
            term_cell(round.rest.coefficient(degree).into(), degree, degree == round.rest.degree())
        }
        2 if !is_last && (low - 1..high).contains(&degree) => {
            term_cell(round.rest.coefficient(degree).into(), degree, degree + 1 == high)
        }
        _ => Cell::default(),
    }
}
