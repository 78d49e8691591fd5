//! The roots of x² − a, of which there may be more than two unless the modulus is prime.

use super::parts::{labelled_row, math_cells, reduce_first, ring_product, table_pane, value_cell, windowed};
use crate::algebra::{Element, Unreduced, primes};
use crate::board::phrase::brief_and;
use crate::board::{Mark, Narration, Pane, Text, math, say};
use crate::engine::figures::arithmetic::{SquareRoots, SquareRootsBeat};

/// The words for one beat.
pub fn narrate(figure: &SquareRoots, at: SquareRootsBeat) -> Narration<'_> {
    let SquareRoots { ring, a, .. } = *figure;
    let modulus = ring.modulus;
    match at {
        SquareRootsBeat::Squares => {
            let last = figure.columns.end - 1;
            let example = ring_product(ring, last, last);
            let opening = reduce_first(ring, figure.number);
            Narration::new(
                say!("Squares mod {modulus}"),
                Text::default(),
                say!("{opening}There are only {modulus} numbers, so we can try them all: `{example}`."),
            )
        }
        SquareRootsBeat::Roots => {
            let count = figure.roots.len();
            Narration::new(
                say!("Roots of `x^2 - {a}`"),
                if count == 0 { say!("none") } else { say!("{}", brief_and(&figure.roots)) },
                say!(
                    "A root is an `x` that makes the formula 0. \
                     With ordinary numbers `x^2 - {a}` has at most 2, and here it has {count}."
                ),
            )
        }
        SquareRootsBeat::Reason => why_so_many(figure).unwrap_or_else(|| why_so_few(figure)),
    }
}

/// Explains a root that is neither the first nor its negative, if there is one.
fn why_so_many(figure: &SquareRoots) -> Option<Narration<'_>> {
    let SquareRoots { ring, a, .. } = *figure;
    let mut roots = figure.roots.iter().copied().map(Unreduced::from);
    let first = roots.next()?;
    let extra = roots.find(|&root| ring.reduce(root + first) != 0)?;
    let title = if figure.roots.len() > 2 { say!("Why so many") } else { say!("A root of neither factor") };
    Some(Narration::new(
        title,
        math!("{}", ring_product(ring, ring.reduce(extra - first), ring.reduce(extra + first))),
        say!(
            "`x^2 - {a} ≡ (x - {first})(x + {first})`. \
             At `x = {extra}` neither factor is 0, and yet their product is. Mod a prime that can't happen."
        ),
    ))
}

fn why_so_few(figure: &SquareRoots) -> Narration<'_> {
    let SquareRoots { ring, a, .. } = *figure;
    let modulus = ring.modulus;
    let sentence = match (primes::proper_factor(modulus.into()), figure.roots.first()) {
        (None, None) => say!("No square is {a}, so there is no root. Mod a prime such as {modulus}, 2 is the most."),
        (None, Some(root)) => say!(
            "`x^2 - {a} ≡ (x - {root})(x + {root})`. {modulus} is prime, so a product is 0 only when a factor is. \
             Two factors give at most two roots."
        ),
        (Some(factor), _) => {
            let factor = factor as Element;
            say!(
                "But {modulus} is not prime, so a product can be 0 when neither factor is: `{}`. \
                 That gives some other polynomials of degree 2 more roots.",
                ring_product(ring, factor, modulus / factor)
            )
        }
    };
    Narration::new(say!("No more than 2"), Text::default(), sentence)
}

/// Rows for x, x² and x² − a.
pub fn pane(figure: &SquareRoots, at: SquareRootsBeat) -> Pane<'_> {
    let SquareRoots { ring, a, .. } = *figure;
    let squares = figure.columns.clone().map(|x| ring.mul(x, x));
    let values = squares.clone().map(|square| ring.reduce(Unreduced::from(square) - Unreduced::from(a)));
    let rows = vec![
        labelled_row(math!("x"), math_cells(figure.columns.clone()), Mark::Plain),
        labelled_row(math!("x^2"), math_cells(squares), Mark::of(SquareRootsBeat::Squares, at)),
        labelled_row(math!("x^2 - {a}"), values.map(value_cell), Mark::of(SquareRootsBeat::Roots, at)),
    ];
    table_pane(windowed(format!("Squares mod {}", ring.modulus), figure.columns.len(), ring.modulus), rows)
}
