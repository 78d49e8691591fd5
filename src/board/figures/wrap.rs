//! Whole numbers in columns, by their remainder.

use super::parts::{labelled_row, table_pane, windowed};
use crate::algebra::{Element, Unreduced};
use crate::board::{Cell, Mark, Narration, Pane, Text, math, say};
use crate::engine::figures::arithmetic::{Wrap, WrapBeat};

/// The words for one beat.
pub fn narrate(figure: &Wrap, at: WrapBeat) -> Narration<'_> {
    let modulus = Unreduced::from(figure.ring.modulus);
    let largest = modulus - 1;
    match at {
        WrapBeat::Remainders => Narration::new(
            say!("The numbers mod {modulus}"),
            say!("0 to {largest}"),
            say!(
                "Divide any whole number by {modulus} and the remainder is one of these. \
                 Working “mod {modulus}” means keeping only that remainder, which is called reducing."
            ),
        ),
        WrapBeat::Larger => Narration::new(
            say!("Going round"),
            math!("{modulus} ≡ 0, {} ≡ 1", modulus + 1),
            say!(
                "After {largest} we are back at 0, as on a clock. \
                 Numbers in one column have the same remainder, and we write `≡` between them."
            ),
        ),
        WrapBeat::Negative => Narration::new(
            say!("Negative numbers"),
            math!("-1 ≡ {largest}"),
            say!(
                "One step back from 0 lands on the last remainder. \
                 To reduce a negative number, add {modulus} until it is 0 or more. Don't just drop its sign."
            ),
        ),
        WrapBeat::Number => {
            let number = figure.number;
            let turns = figure.ring.turns(number);
            let remainder = figure.ring.reduce(number);
            let sentence = if turns == 0 {
                say!("{number} is one of the remainders already, so it stays as it is.")
            } else {
                say!(
                    "`{number} = {turns}*{modulus} + {remainder}`. So `{number}` stands in the column of {remainder}, \
                     and mod {modulus} there is no telling the two apart."
                )
            };
            Narration::new(say!("Reduce `{number}`"), math!("{number} ≡ {remainder}"), sentence)
        }
    }
}

/// A row of numbers for each turn round the modulus.
pub fn pane(figure: &Wrap, at: WrapBeat) -> Pane<'_> {
    let modulus = figure.ring.modulus;
    let rows = figure.turns.iter().map(|&turns| row(figure, turns, at)).collect();
    table_pane(windowed(format!("Whole numbers mod {modulus}"), figure.columns.len(), modulus), rows)
}

/// The numbers that are `turns` moduli away from the remainders.
fn row(figure: &Wrap, turns: Unreduced, at: WrapBeat) -> Vec<Cell> {
    let offset = turns * Unreduced::from(figure.ring.modulus);
    let remainder = Unreduced::from(figure.ring.reduce(figure.number));
    let cell = |column: Element| {
        let value = offset + Unreduced::from(column);
        let is_picked = at == WrapBeat::Number && (value == figure.number || value == remainder);
        Cell::math(value).marked(Mark::Pivot.when(is_picked))
    };
    let written = match turns {
        0 => WrapBeat::Remainders,
        1 | 2 => WrapBeat::Larger,
        -2 | -1 => WrapBeat::Negative,
        _ => WrapBeat::Number,
    };
    labelled_row(label(offset), figure.columns.clone().map(cell), Mark::of(written, at))
}

fn label(offset: Unreduced) -> Text {
    match offset {
        ..0 => math!("- {}", offset.abs()),
        0 => say!("remainder"),
        1.. => math!("+ {offset}"),
    }
}
