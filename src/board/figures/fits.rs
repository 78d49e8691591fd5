//! With a point too few, a polynomial for every value that the missing one might have.

use super::parts::{labelled_row, math_cells, table_pane, windowed};
use crate::board::phrase::{agree, brief_list, brief_poly, counted, point};
use crate::board::{Cell, Mark, Narration, Pane, Text, math, say};
use crate::engine::figures::polynomials::{Candidate, Fits, FitsBeat, Missing};

/// The words for one beat.
pub fn narrate(figure: &Fits, at: FitsBeat) -> Narration<'_> {
    let x = figure.missing_x;
    let degree = figure.known.len();
    let given = given(figure);
    match at {
        FitsBeat::Known => {
            let points = figure.known.iter().copied().map(point);
            let do_these = agree(degree, "does this", "do these");
            Narration::new(
                say!("Only {given}"),
                if figure.known.is_empty() { Text::default() } else { math!("{}", brief_list(points)) },
                say!(
                    "Now `P` is unknown, of degree at most {degree}. What {do_these} say about `P({x})`? \
                     Let us try each value for it in turn."
                ),
            )
        }
        FitsBeat::Candidate(index) => suppose(figure, index),
        FitsBeat::All => {
            let order = figure.field.order();
            Narration::new(
                say!("Every value"),
                say!("{order} polynomials"),
                say!(
                    "Each of the {order} values for `P({x})` has a polynomial of its own, \
                     and they all fit the {given}."
                ),
            )
        }
        FitsBeat::Verdict => verdict(figure),
        FitsBeat::Unique => {
            let enough = enough_points(figure);
            Narration::new(
                say!("A second one"),
                say!("impossible"),
                say!(
                    "The difference of two would be 0 at {enough}: too many roots for degree {degree}. \
                     So it is the zero polynomial, and the two are the same."
                ),
            )
        }
    }
}

fn suppose(figure: &Fits, index: usize) -> Narration<'_> {
    let Candidate { value, poly } = &figure.candidates[index];
    let sentence = if index == 0 {
        let degree = figure.known.len();
        let enough = enough_points(figure);
        say!(
            "That makes {enough}. This polynomial of degree at most {degree} passes through them; \
             Lagrange's method can always find one."
        )
    } else {
        say!("This is another polynomial, and it fits the {} just as well.", given(figure))
    };
    Narration::new(say!("Suppose `P({}) = {value}`", figure.missing_x), math!("{}", brief_poly(poly)), sentence)
}

fn verdict(figure: &Fits) -> Narration<'_> {
    let nothing_learnt_of = |wanted: &str| {
        let given = given(figure);
        let noun = noun(figure);
        Narration::new(
            say!("So we learn nothing"),
            Text::default(),
            say!("With {given}, every value of {wanted} fits as well as any other. It takes one more {noun} to tell."),
        )
    };
    match figure.missing {
        Missing::Secret => nothing_learnt_of("the secret"),
        Missing::Packet => nothing_learnt_of("the missing packet"),
        Missing::LastPoint(y) => {
            let x = figure.missing_x;
            let enough = enough_points(figure);
            Narration::new(
                say!("One more point"),
                math!("{}", point((x, y))),
                say!(
                    "Just one of the rows has `P({x}) = {y}`. \
                     With {enough}, one more than the degree, the choice is gone."
                ),
            )
        }
    }
}

/// What the problem calls a point.
fn noun(figure: &Fits) -> &'static str {
    match figure.missing {
        Missing::Secret => "share",
        Missing::Packet => "packet",
        Missing::LastPoint(_) => "point",
    }
}

/// What is known: `2 shares`.
fn given(figure: &Fits) -> String {
    counted(figure.known.len(), noun(figure))
}

/// What it would take to fix P: `3 points`.
fn enough_points(figure: &Fits) -> String {
    counted(figure.known.len() + 1, "point")
}

/// A row for each candidate.
pub fn pane(figure: &Fits, at: FitsBeat) -> Pane<'_> {
    let mut headings: Vec<_> = figure.known.iter().map(|(x, _)| format!("P({x})")).collect();
    headings.push("P(x)".into());
    let mut rows = vec![labelled_row(math!("P({})", figure.missing_x), math_cells(headings), Mark::Heading)];
    rows.extend((0..figure.candidates.len()).map(|index| row(figure, index, at)));
    table_pane(windowed("Polynomials that fit", figure.candidates.len(), figure.field.order()), rows)
}

fn row(figure: &Fits, index: usize, at: FitsBeat) -> Vec<Cell> {
    let Candidate { value, poly } = &figure.candidates[index];
    let mut cells: Vec<_> = figure.known.iter().map(|&(x, _)| Cell::math(poly.at(figure.field, x))).collect();
    cells.push(Cell::math(brief_poly(poly)));

    let written = if index < Fits::SHOWN_SINGLY { FitsBeat::Candidate(index) } else { FitsBeat::All };
    let is_chosen = at >= FitsBeat::Verdict && figure.missing == Missing::LastPoint(*value);
    let mark = if is_chosen { Mark::New } else { Mark::of(written, at) };
    labelled_row(math!("{value}"), cells, mark)
}
