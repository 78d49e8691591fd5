//! Sending the symbols and their sum, which survives any one loss.

use super::parts::{figure_pane, lost_cell, why_plus};
use crate::algebra::{Element, Field, Unreduced};
use crate::board::phrase::{brief_sum, in_field, reduced};
use crate::board::{Block, Cell, Mark, Narration, Pane, Table, math, say};
use crate::engine::figures::losses::{Sum, SumBeat};

const HEADING_ROW: usize = 0;
const SENT_ROW: usize = 1;
/// From here on there is a row for the loss of each packet.
const FIRST_LOSS_ROW: usize = 2;

/// The words for one beat.
pub fn narrate(figure: &Sum, at: SumBeat) -> Narration<'_> {
    match at {
        SumBeat::Add => add(figure),
        SumBeat::Lose(lost) if lost == sum_index(figure) => lose_sum(figure),
        SumBeat::Lose(lost) => lose_symbol(figure, lost),
    }
}

fn add(figure: &Sum) -> Narration<'_> {
    let field = figure.field;
    let message = &figure.packets[..sum_index(figure)];
    let total = message.iter().fold(0, |total, &symbol| field.raw_add(total, symbol.into()));
    let in_field = in_field(field);
    if let [only] = message {
        let sentence = say!("The sum of one number is that number, so here the extra packet is just a copy.");
        return Narration::new(say!("Send the sum as well"), math!("{only}"), sentence);
    }
    Narration::new(
        say!("Send the sum as well"),
        math!("{} = {}", brief_sum(message.iter().map(ToString::to_string)), reduced(field, total)),
        say!("One extra packet holds the sum, {in_field}. Can it stand in for whichever one is lost?"),
    )
}

fn lose_sum(figure: &Sum) -> Narration<'_> {
    let packets = figure.packets.len();
    let by_repeating = 2 * (packets - 1);
    let comparison = if by_repeating == packets {
        "just as with repeating".into()
    } else {
        format!("where repeating would take {by_repeating}")
    };
    Narration::new(
        say!("Lose the sum"),
        say!("no harm"),
        say!("The message itself arrived. So {packets} packets survive any one loss, {comparison}."),
    )
}

fn lose_symbol(figure: &Sum, lost: usize) -> Narration<'_> {
    let field = figure.field;
    let sum = figure.packets[sum_index(figure)];
    let title = say!("Lose packet {}", lost + 1);
    if sum_index(figure) == 1 {
        return Narration::new(
            title,
            math!("{sum}"),
            say!("There is nothing to take from the sum: it is the lost {sum}."),
        );
    }
    let mut terms = vec![sum.to_string()];
    let mut rest = Unreduced::from(sum);
    for (index, &symbol) in figure.packets[..sum_index(figure)].iter().enumerate() {
        if index != lost {
            terms.push(term_taken(field, symbol));
            rest = field.raw_sub(rest, symbol.into());
        }
    }
    Narration::new(
        title,
        math!("{} = {}", brief_sum(terms), reduced(field, rest)),
        say!(
            "Take what did arrive from the sum, and what is left is the lost {}.{}",
            figure.packets[lost],
            why_plus(field)
        ),
    )
}

/// The term of a sum that takes `symbol` away.
fn term_taken(field: Field, symbol: Element) -> String {
    if field.minus_is_plus() { symbol.to_string() } else { format!("-{symbol}") }
}

/// The packets as they are sent, and then as they arrive after each loss. The first column has the labels.
pub fn pane(figure: &Sum, at: SumBeat) -> Pane<'_> {
    let cell = move |row, column: usize| match column {
        0 => label(row, at),
        _ => packet_cell(figure, row, column - 1, at),
    };
    let widest = move |column| if column == 0 { Cell::words("arrives") } else { Cell::math(figure.field.order() - 1) };
    let focus = match at {
        SumBeat::Add => (SENT_ROW, 1 + sum_index(figure)),
        SumBeat::Lose(lost) => (FIRST_LOSS_ROW + lost, 1 + lost),
    };
    let packets = figure.packets.len();
    let table = Table::new(FIRST_LOSS_ROW + packets, 1 + packets, cell)
        .with_ruler(widest)
        .pinned([HEADING_ROW, SENT_ROW])
        .focused(Some(focus));
    figure_pane("A sum for a spare", vec![Block::Table(table)])
}

fn label(row: usize, at: SumBeat) -> Cell {
    let (words, written) = match row {
        HEADING_ROW => return Cell::default(),
        SENT_ROW => ("sent", SumBeat::Add),
        _ => ("arrives", SumBeat::Lose(row - FIRST_LOSS_ROW)),
    };
    if written > at { Cell::default() } else { Cell::words(words).marked(Mark::of(written, at).label()) }
}

/// The cell of `row` for the packet at `index`.
fn packet_cell(figure: &Sum, row: usize, index: usize, at: SumBeat) -> Cell {
    let is_sum = index == sum_index(figure);
    match row {
        HEADING_ROW if is_sum => Cell::words("sum"),
        HEADING_ROW => Cell::words(&format!("no. {}", index + 1)),
        SENT_ROW => Cell::math(figure.packets[index]).marked(Mark::New.when(is_sum && at == SumBeat::Add)),
        _ => {
            let lost = row - FIRST_LOSS_ROW;
            if SumBeat::Lose(lost) > at {
                Cell::default()
            } else if index == lost {
                lost_cell()
            } else {
                Cell::math(figure.packets[index])
            }
        }
    }
}

/// The index of the packet that holds the sum, which is the last.
fn sum_index(figure: &Sum) -> usize {
    figure.packets.len() - 1
}
