//! Sending every symbol several times, and what that costs.

use super::parts::{figure_pane, lost_cell};
use crate::board::phrase::{agree, counted};
use crate::board::{Block, Cell, Formula, Mark, Narration, Pane, Table, Text, math, say};
use crate::engine::figures::losses::{Repeat, RepeatBeat};

/// The words for one beat.
pub fn narrate(figure: &Repeat, at: RepeatBeat) -> Narration<'_> {
    let copies = copies(figure);
    match at {
        RepeatBeat::Copies => {
            let losses = counted(figure.losses, "packet");
            Narration::new(
                say!("Send it again and again"),
                say!("{copies} copies"),
                say!(
                    "Each number travels alone, as a packet. \
                     Any {losses} may be lost, so we send every number {copies} times."
                ),
            )
        }
        RepeatBeat::Worst => Narration::new(
            say!("The worst case"),
            Text::default(),
            say!(
                "{} may fall on one number. One copy of it is left, so we needed every one of the {copies}.",
                agree(figure.losses, "The loss", "All the losses")
            ),
        ),
        RepeatBeat::Cost => {
            let waste = if figure.message.len() == 1 {
                "With just one number, nothing is wasted."
            } else {
                "It is wasteful: a copy helps only its own number."
            };
            Narration::new(
                say!("The cost"),
                say!("`{}` packets", cost_of_repeating(figure)),
                say!("For `n` numbers and `k` losses that is `n(k + 1)`. {waste}"),
            )
        }
        RepeatBeat::Least => {
            Narration::new(say!("The least possible"), say!("`{}` packets", least_cost(figure)), why_no_fewer(figure))
        }
    }
}

fn why_no_fewer(figure: &Repeat) -> Text {
    let order = figure.order;
    let length = figure.message.len();
    let too_few = length - 1;
    if too_few == 0 {
        return say!("With fewer, they might all be lost. So for one number, repeating can't be beaten.");
    }
    say!(
        "With fewer, only {too_few} might arrive. That allows `{order}^{too_few}` patterns, \
         but there are `{order}^{length}` messages, so some would look alike. Can we get by with `n + k`?"
    )
}

/// A row for each copy of the message, and under them the two costs.
pub fn pane(figure: &Repeat, at: RepeatBeat) -> Pane<'_> {
    let widest = move |column| if column == 0 { copy_label(copies(figure)) } else { Cell::math(figure.order - 1) };
    let width = 1 + figure.message.len();
    let table = Table::new(copies(figure), width, move |row, column| cell(figure, row, column, at)).with_ruler(widest);

    let cost = |label, count: String, beat| Formula::new(label, math!("{count}")).marked(Mark::of(beat, at));
    let costs = vec![
        cost(say!("by repeating"), cost_of_repeating(figure), RepeatBeat::Cost),
        cost(say!("at the least"), least_cost(figure), RepeatBeat::Least),
    ];
    figure_pane("Repetition", vec![Block::Table(table), Block::Gap, Block::Formulas(costs)])
}

fn cell(figure: &Repeat, row: usize, column: usize, at: RepeatBeat) -> Cell {
    if column == 0 {
        return copy_label(row + 1);
    }
    let index = column - 1;
    // In the worst case, every loss falls on the first symbol.
    let is_unlucky = index == 0;
    if is_unlucky && row < figure.losses && at >= RepeatBeat::Worst {
        return lost_cell();
    }
    Cell::math(figure.message[index]).marked(Mark::Pivot.when(is_unlucky && at == RepeatBeat::Worst))
}

fn copy_label(number: usize) -> Cell {
    Cell::words(&format!("copy {number}"))
}

/// How many times each symbol is sent.
fn copies(figure: &Repeat) -> usize {
    figure.losses + 1
}

/// `3*(2 + 1) = 9`.
fn cost_of_repeating(figure: &Repeat) -> String {
    let length = figure.message.len();
    format!("{length}*({} + 1) = {}", figure.losses, length * copies(figure))
}

/// `3 + 2 = 5`.
fn least_cost(figure: &Repeat) -> String {
    let length = figure.message.len();
    format!("{length} + {} = {}", figure.losses, length + figure.losses)
}
