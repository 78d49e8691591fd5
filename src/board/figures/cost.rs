//! Brute force beside one linear system, as the problem doubles and doubles.

use super::parts::{labelled_row, table_pane};
use crate::board::phrase::{counted, large, ways};
use crate::board::{Cell, Mark, Narration, Pane, Text, math, say};
use crate::engine::figures::distance::{CodeSize, Cost, CostBeat};

/// The words for one beat.
pub fn narrate(figure: &Cost, at: CostBeat) -> Narration<'_> {
    match at {
        CostBeat::Size(index) => count_guesses(figure, index),
        CostBeat::Verdict => Narration::new(
            say!("Guessing doesn't scale"),
            Text::default(),
            say!(
                "The guesses, `C(n + 2k, k)`, explode as `n` and `k` double. Berlekamp–Welch \
                 finds the same answer from one matrix, whose `n + 2k` equations only double."
            ),
        ),
    }
}

fn count_guesses(figure: &Cost, index: usize) -> Narration<'_> {
    let CodeSize { length, errors, packets, guesses } = figure.sizes[index];
    let sentence = if index == 0 {
        let about_losses = if figure.erasures > 0 { " The packets that may be lost are left out." } else { "" };
        say!(
            "`C({packets}, {errors})` counts the ways to choose {errors} of {packets} packets. \
             Each is a guess, with a matrix of its own to reduce.{about_losses}"
        )
    } else {
        let growth = roughly(guesses / figure.sizes[index - 1].guesses);
        say!("With twice the message and twice the errors, there are {growth} times the guesses.")
    };
    Narration::new(
        say!("{}, {}", counted(length, "symbol"), counted(errors, "error")),
        math!("C({packets}, {errors}) ") + say!("{}", ways(guesses)),
        sentence,
    )
}

/// `9`, `about 236`, or with a power of ten from 1,000 up.
fn roughly(ratio: f64) -> String {
    if ratio >= 1000.0 {
        let scientific = format!("{ratio:.1e}").replace('e', "*10^");
        format!("about `{scientific}`")
    } else if ratio.fract() == 0.0 {
        ratio.to_string()
    } else {
        format!("about {ratio:.0}")
    }
}

/// A row for each size.
pub fn pane(figure: &Cost, at: CostBeat) -> Pane<'_> {
    let headings = [Cell::math('k'), Cell::words("packets"), Cell::words("guesses"), Cell::words("equations instead")];
    let mut rows = vec![labelled_row(math!("n"), headings, Mark::Heading)];
    for (index, &CodeSize { length, errors, packets, guesses }) in figure.sizes.iter().enumerate() {
        let equations = packets;
        let cells = [Cell::math(errors), Cell::math(packets), Cell::math(large(guesses)), Cell::math(equations)];
        rows.push(labelled_row(math!("{length}"), cells, Mark::of(CostBeat::Size(index), at)));
    }
    table_pane("What guessing costs", rows)
}
