//! With a point too few, a polynomial for every value that the missing one might have.

use super::parts::{labelled_row, math_cells, table_pane, windowed};
use crate::board::phrase::{agree, brief_list, brief_poly, counted, point, power};
use crate::board::{Cell, Mark, Narration, Pane, Text, math, say};
use crate::engine::figures::polynomials::{Candidate, Fits, FitsBeat, Missing};

/// The words for one beat.
pub fn narrate(figure: &Fits, at: FitsBeat) -> Narration<'_> {
    let degree = figure.degree;
    match at {
        FitsBeat::Known => known(figure),
        FitsBeat::Candidate(index) => suppose(figure, index),
        FitsBeat::All => every_value(figure),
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

fn known(figure: &Fits) -> Narration<'_> {
    let x = figure.missing_x;
    let degree = figure.degree;
    let (title, points, question) = match figure.known.len() {
        0 => (say!("With no {}s", noun(figure)), Text::default(), format!("What could `P({x})` be?")),
        count => (
            say!("With only {}", given(figure)),
            math!("{}", brief_list(figure.known.iter().copied().map(point))),
            format!("What {} say about `P({x})`?", agree(count, "does this", "do these")),
        ),
    };
    let sentence = say!("`P` is unknown, of degree at most {degree}. {question} Let us try each value for it in turn.");
    Narration::new(title, points, sentence)
}

fn suppose(figure: &Fits, index: usize) -> Narration<'_> {
    let Candidate { value, poly } = &figure.candidates[index];
    let points = figure.known.len() + 1;
    let sentence = if index == 0 {
        say!(
            "That makes {}. This polynomial of degree at most {} passes through {}; \
             Lagrange's method can always find one.",
            counted(points, "point"),
            figure.degree,
            agree(points, "it", "them")
        )
    } else if figure.known.is_empty() {
        say!("This is another polynomial, and nothing rules it out either.")
    } else {
        say!("This is another polynomial, and it fits the {} just as well.", given(figure))
    };
    Narration::new(say!("Suppose `P({}) = {value}`", figure.missing_x), math!("{}", brief_poly(poly)), sentence)
}

fn every_value(figure: &Fits) -> Narration<'_> {
    let x = figure.missing_x;
    let order = figure.field.order();
    let each_has = match lacking(figure) - 1 {
        0 => "a polynomial of its own".into(),
        open => format!("`{}` polynomials of its own, of which one is shown", power(order, open)),
    };
    let all_fit = if figure.known.is_empty() {
        "Nothing rules any out".into()
    } else {
        format!("They all fit the {}", given(figure))
    };
    Narration::new(
        say!("Every value"),
        say!("`{}` polynomials", power(order, lacking(figure))),
        say!("Each of the {order} values for `P({x})` has {each_has}. {all_fit}."),
    )
}

fn verdict(figure: &Fits) -> Narration<'_> {
    let x = figure.missing_x;
    let nothing_learnt_of = |wanted: &str| {
        let given = given(figure);
        let more = counted(lacking(figure), &format!("more {}", noun(figure)));
        Narration::new(
            say!("So we learn nothing of {wanted}"),
            Text::default(),
            say!("With {given}, every value of it fits as well as any other. It takes {more} to fix `P`."),
        )
    };
    match figure.missing {
        Missing::Secret => nothing_learnt_of("the secret"),
        Missing::Packet => nothing_learnt_of(&format!("`P({x})`")),
        Missing::LastPoint(y) => {
            let enough = enough_points(figure);
            Narration::new(
                say!("One more point"),
                math!("{}", point((x, y))),
                say!(
                    "Just one of the rows has `P({x}) = {y}`. \
                     With {enough}, one more than the highest degree allowed, the choice is gone."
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

/// How many more points it would take to fix P.
fn lacking(figure: &Fits) -> usize {
    figure.degree + 1 - figure.known.len()
}

/// What it would take to fix P: `3 points`.
fn enough_points(figure: &Fits) -> String {
    counted(figure.degree + 1, "point")
}

/// A row for each candidate.
pub fn pane(figure: &Fits, at: FitsBeat) -> Pane<'_> {
    let mut headings: Vec<_> = figure.known.iter().map(|(x, _)| format!("P({x})")).collect();
    headings.push("P(x)".into());
    let mut rows = vec![labelled_row(math!("P({})", figure.missing_x), math_cells(headings), Mark::Heading)];
    rows.extend((0..figure.candidates.len()).map(|index| row(figure, index, at)));
    // Until a value is tried, the first row holds just what is known.
    if at == FitsBeat::Known
        && let Some(first) = rows.get_mut(1)
    {
        let known = math_cells(figure.known.iter().map(|(_, y)| y)).chain([Cell::words("?")]);
        *first = labelled_row(Cell::words("?"), known, Mark::New);
    }
    let title = "Polynomials that fit";
    if at < FitsBeat::All {
        return table_pane(title, rows);
    }
    table_pane(windowed(title, figure.candidates.len(), figure.field.order()), rows)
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
