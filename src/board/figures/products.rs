//! The multiplication table, and what it says about dividing.

use super::parts::{labelled_row, math_cells, reduce_first, ring_product, table_pane, windowed};
use crate::algebra::{Element, Ring, Unreduced, primes};
use crate::board::{Cell, Mark, Narration, Pane, Stroke, Text, math, say};
use crate::engine::figures::arithmetic::{Products, ProductsBeat};

/// The words for one beat.
pub fn narrate(figure: &Products, at: ProductsBeat) -> Narration<'_> {
    let Products { ring, a, .. } = *figure;
    match at {
        ProductsBeat::Row => {
            let example = ring_product(ring, a, figure.columns.end - 1);
            let opening = reduce_first(ring, figure.number);
            Narration::new(
                say!("Multiples of {a}"),
                Text::default(),
                say!("{opening}Multiply as usual, then keep the remainder: `{example}`."),
            )
        }
        ProductsBeat::One => look_for_one(ring, a),
        ProductsBeat::Divide => match ring.inv(a) {
            Some(inverse) => divide(ring, a, inverse),
            None => fail_to_divide(ring, a),
        },
        ProductsBeat::All => other_rows(figure),
    }
}

fn look_for_one<'a>(ring: Ring, a: Element) -> Narration<'a> {
    let title = say!("Look for a 1");
    let Some(inverse) = ring.inv(a) else {
        let modulus = ring.modulus;
        let factor = ring.common_factor(a);
        return Narration::new(
            title,
            say!("there is none"),
            say!(
                "{a} and {modulus} are both multiples of {factor}, and so is everything in this row. \
                 So {a} has no inverse mod {modulus}."
            ),
        );
    };
    Narration::new(
        title,
        math!("{}", ring_product(ring, a, inverse)),
        say!(
            "Multiplying by {a} and then by {inverse} is multiplying by 1, so one undoes the other. \
             We call {inverse} the inverse of {a}, and write `{a}^{{-1}} ≡ {inverse}`."
        ),
    )
}

fn divide<'a>(ring: Ring, a: Element, inverse: Element) -> Narration<'a> {
    let dividend = example_dividend(ring, a);
    let check = ring_product(ring, a, ring.mul(dividend, inverse));
    Narration::new(
        say!("Divide {dividend} by {a}"),
        math!("{}", ring_product(ring, dividend, inverse)),
        say!("There are no fractions here. To divide by {a}, multiply by its inverse. Check: `{check}`."),
    )
}

fn fail_to_divide<'a>(ring: Ring, a: Element) -> Narration<'a> {
    let partner = zero_partner(ring, a);
    let with_zero = ring_product(ring, a, 0);
    let with_partner = ring_product(ring, a, partner);
    Narration::new(
        say!("Divide 0 by {a}"),
        say!("0 or {partner}?"),
        say!(
            "Both `{with_zero}` and `{with_partner}`. Multiplying by {a} forgets where it came from, \
             so it can't be undone."
        ),
    )
}

fn other_rows(figure: &Products) -> Narration<'_> {
    let modulus = figure.ring.modulus;
    let is_whole = figure.columns.len() == modulus as usize;
    let about_window = if is_whole { "" } else { ", in view or not, as it does mod any prime" };
    let sentence = match primes::proper_factor(modulus.into()) {
        None => say!(
            "Every row but 0 has a 1{about_window}. So mod {modulus} everything but 0 has an inverse, and we can \
             divide by it."
        ),
        Some(factor) => say!(
            "{modulus} is not prime. A row that shares a factor with it, such as {factor}, has no 1, \
             and we can't divide by that number."
        ),
    };
    let title = if is_whole { say!("The whole table") } else { say!("More of the table") };
    Narration::new(title, Text::default(), sentence)
}

/// A number to divide by `a`. Any would do, but `a` itself would make a dull example.
fn example_dividend(ring: Ring, a: Element) -> Element {
    ring.reduce(Unreduced::from(a) + 2)
}

/// The least number above 0 that `a` turns into 0, where `a` has no inverse.
fn zero_partner(ring: Ring, a: Element) -> Element {
    ring.reduce((ring.modulus / ring.common_factor(a)).into())
}

/// The table, of which only the row of `a` shows until the last beat.
pub fn pane(figure: &Products, at: ProductsBeat) -> Pane<'_> {
    let modulus = figure.ring.modulus;
    let mut rows = vec![barred_row(math!("×"), math_cells(figure.columns.clone()), Mark::Heading)];
    for row in figure.rows.clone() {
        let cell = |column| {
            let mark = Mark::Pivot.when(is_picked(figure, row, column, at));
            Cell::math(figure.ring.mul(row, column)).marked(mark)
        };
        let mark =
            if row == figure.a { Mark::of(ProductsBeat::Row, at) } else { Mark::Hidden.when(at < ProductsBeat::All) };
        rows.push(barred_row(math!("{row}"), figure.columns.clone().map(cell), mark));
    }
    table_pane(windowed(format!("Multiplication mod {modulus}"), figure.rows.len(), modulus), rows)
}

/// A row with a bar after its label.
fn barred_row(label: Text, cells: impl Iterator<Item = Cell>, mark: Mark) -> Vec<Cell> {
    labelled_row(label, itertools::chain([Stroke::Down.into()], cells), mark)
}

/// Whether the beat's words are about this entry.
fn is_picked(figure: &Products, row: Element, column: Element, at: ProductsBeat) -> bool {
    let Products { ring, a, .. } = *figure;
    let product = ring.mul(row, column);
    match at {
        ProductsBeat::Row => false,
        ProductsBeat::One | ProductsBeat::All => product == 1,
        ProductsBeat::Divide if row != a => false,
        ProductsBeat::Divide if ring.inv(a).is_some() => product == example_dividend(ring, a),
        ProductsBeat::Divide => column == 0 || column == zero_partner(ring, a),
    }
}
