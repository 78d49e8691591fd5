//! Finding an inverse by the extended Euclidean algorithm.

use super::parts::{labelled_row, reduce_first, ring_product, table_pane};
use crate::algebra::Unreduced;
use crate::board::phrase::bracketed;
use crate::board::{Cell, Mark, Narration, Pane, Text, math, say};
use crate::engine::figures::arithmetic::{Inverse, InverseBeat};

/// The words for one beat.
pub fn narrate(figure: &Inverse, at: InverseBeat) -> Narration<'_> {
    match at {
        InverseBeat::Start => start(figure),
        InverseBeat::Line(index) => subtract(figure, index),
        InverseBeat::Result => result(figure),
    }
}

fn start(figure: &Inverse) -> Narration<'_> {
    let Inverse { ring, number, a, .. } = *figure;
    let modulus = ring.modulus;
    let opening = reduce_first(ring, number);
    let next = match a {
        0 => "But every multiple of 0 is 0.",
        1 => "The second is just what we want.",
        _ => "Subtracting one true line from another gives a third. We do that to shrink the left side, aiming for 1.",
    };
    Narration::new(
        say!("Find the inverse of {a} mod {modulus}"),
        Text::default(),
        say!(
            "{opening}We want a multiple of {a} that is `≡ 1`. Start with two easy ones: `{modulus} ≡ 0 = 0*{a}` and \
             `{a} ≡ 1*{a}`. {next}"
        ),
    )
}

/// How the line at `index` comes from the two above it.
fn subtract(figure: &Inverse, index: usize) -> Narration<'_> {
    let a = figure.a;
    let upper = figure.lines[index - 2];
    let lower = figure.lines[index - 1];
    let new = figure.lines[index];
    let times = new.times.unwrap_or_default();
    let on_left = format!("{} - {times}*{} = {}", upper.remainder, lower.remainder, new.remainder);
    let on_right = format!("{} - {times}*{} = {}", upper.multiplier, bracketed(lower.multiplier), new.multiplier);
    Narration::new(
        say!("Subtract"),
        math!("{} ≡ {}*{a}", new.remainder, new.multiplier),
        say!(
            "Take the line of {} from the line of {}, as often as it fits. On the left, `{on_left}`. \
             On the right we count {a}s: `{on_right}`.",
            lower.remainder,
            upper.remainder
        ),
    )
}

fn result(figure: &Inverse) -> Narration<'_> {
    let Inverse { ring, a, .. } = *figure;
    let title = say!("The result");
    let Some(inverse) = ring.inv(a) else {
        let modulus = ring.modulus;
        let factor = ring.common_factor(a);
        return Narration::new(
            title,
            say!("{a} has no inverse mod {modulus}"),
            say!("{factor} divides both {a} and {modulus}, so subtracting can never get down to 1."),
        );
    };
    let multiplier = figure.lines[figure.lines.len() - 1].multiplier;
    let found = if multiplier == Unreduced::from(inverse) {
        inverse.to_string()
    } else {
        format!("{multiplier} ≡ {inverse}")
    };
    let check = ring_product(ring, a, inverse);
    Narration::new(
        title,
        math!("{a}^{{-1}} ≡ {inverse}"),
        say!("We have reached 1, so what {a} is multiplied by there, `{found}`, is the inverse. Check: `{check}`."),
    )
}

/// A row for each line of the working.
pub fn pane(figure: &Inverse, at: InverseBeat) -> Pane<'_> {
    let rows = (0..figure.lines.len()).map(|index| row(figure, index, at)).collect();
    table_pane("Extended Euclid", rows)
}

fn row(figure: &Inverse, index: usize, at: InverseBeat) -> Vec<Cell> {
    let line = figure.lines[index];
    let multiple = format!("{}*{}", line.multiplier, figure.a);
    let cells = [Cell::math(line.remainder), Cell::math('≡'), Cell::math(multiple)];
    let Some(times) = line.times else {
        return labelled_row(Text::default(), cells, Mark::of(InverseBeat::Start, at));
    };
    let upper = figure.lines[index - 2].remainder;
    let lower = figure.lines[index - 1].remainder;
    labelled_row(math!("{upper} - {times}*{lower} ="), cells, Mark::of(InverseBeat::Line(index), at))
}
