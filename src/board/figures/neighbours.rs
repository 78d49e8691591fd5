//! Every codeword within a few changes of what arrived.

use itertools::Itertools;

use super::parts::{arrival_rows, blank_row, labelled_row, table_pane};
use crate::algebra::{Point, Poly};
use crate::board::phrase::{brief_list, brief_poly, counted, named, unit};
use crate::board::{Cell, Mark, Narration, Pane, math, say};
use crate::engine::figures::distance::{Neighbours, NeighboursBeat};

/// The words for one beat.
pub fn narrate(figure: &Neighbours, at: NeighboursBeat) -> Narration<'_> {
    match at {
        NeighboursBeat::Received => {
            let degree = figure.code.length - 1;
            let changes = counted(figure.radius, "change");
            Narration::new(
                say!("{} {}s arrive", figure.arrived.len(), unit(&figure.code)),
                math!("{}", brief_list(figure.arrived.iter().map(|(_, y)| y))),
                say!(
                    "A codeword is what could have been sent: the values of a polynomial of degree at most {degree}. \
                     Which codewords are within {changes} of this?"
                ),
            )
        }
        NeighboursBeat::Candidate(index) => candidate(figure, &figure.found[index]),
        NeighboursBeat::Verdict => verdict(figure),
    }
}

fn candidate<'a>(figure: &Neighbours, poly: &Poly) -> Narration<'a> {
    let value_at = |x| poly.at(figure.code.field, x);
    let missed = figure.arrived.iter().filter(|&&(x, y)| value_at(x) != y).map(|(x, _)| x).collect_vec();
    let unit = unit(&figure.code);
    let fitted = match (missed.len(), figure.arrived.len() - missed.len()) {
        (0, _) => format!("Every {unit} lies"),
        (_, 1) => format!("The other {unit} lies"),
        _ => format!("The other {unit}s lie"),
    };
    let what = if missed.is_empty() { "nothing".into() } else { named(unit, missed) };
    let written = brief_poly(poly);
    Narration::new(
        say!("Perhaps {what} changed"),
        math!("{}", brief_list(figure.arrived.iter().map(|&(x, _)| value_at(x)))),
        say!(
            "{fitted} on `{written}`. If that was sent, {what} changed, \
             and we would see exactly what we see."
        ),
    )
}

fn verdict(figure: &Neighbours) -> Narration<'_> {
    let radius = figure.radius;
    let changes = counted(radius, "change");
    let unit = unit(&figure.code);
    let sentence = match figure.count {
        0 => say!("None is near enough, so more than {radius} must have changed."),
        1 => say!("No other is near enough. If at most {} changed, this is what was sent.", counted(radius, unit)),
        count => {
            let spare = counted(figure.arrived.len() - figure.code.length, unit);
            let shown = figure.found.len();
            let about_rest = if shown < count { format!("Only {shown} are shown. ") } else { String::new() };
            say!(
                "{about_rest}Each explains what arrived as well as the next. \
                 With {spare} spare, no receiver, however clever, can be sure to undo {changes}."
            )
        }
    };
    let mut narration =
        Narration::new(say!("Within {changes}"), say!("{}", counted(figure.count, "codeword")), sentence);
    if let Some(changed) = figure.changed.filter(|&changed| changed > radius) {
        narration.remarks.push(say!("In fact {changed} {unit}s changed, so what was sent is not within {changes}."));
    }
    narration
}

/// What arrived, and under it each codeword that is near.
pub fn pane(figure: &Neighbours, at: NeighboursBeat) -> Pane<'_> {
    let mut rows = arrival_rows(&figure.arrived);
    rows.push(blank_row());
    for (index, poly) in figure.found.iter().enumerate() {
        let cell = |&(x, arrived): &Point| {
            let value = poly.at(figure.code.field, x);
            Cell::math(value).marked(Mark::Corrupt.when(value != arrived))
        };
        let mark = Mark::of(NeighboursBeat::Candidate(index), at);
        rows.push(labelled_row(math!("{}", brief_poly(poly)), figure.arrived.iter().map(cell), mark));
    }
    Pane { legend: Some("✗ differs from what arrived"), ..table_pane("Codewords nearby", rows) }
}
