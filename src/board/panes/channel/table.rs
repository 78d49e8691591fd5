//! The packets in a table: a column for each, and a row for each thing that is known of them.

use super::packets::{InHand, KnownPackets, PacketRow};
use crate::algebra::Element;
use crate::board::{Cell, Mark, Table, math, say};
use crate::engine::problem::{Encoding, Script};
use crate::notation::in_quotes_unless_ascii;

/// A row of the table.
#[derive(Clone, Copy, PartialEq, Eq)]
enum TableRow {
    Labelled(PacketRow),
    /// The letters for the symbols in the row above.
    Letters(PacketRow),
}

/// The table, focused on the packet in hand or else on the first that changed.
pub fn table<'a>(known: &KnownPackets<'a>) -> Table<'a> {
    let rows = rows(known);
    let height = rows.len();
    let width = known.code.points.len() + 1;
    let focus = focus(known, &rows);
    let largest = known.code.field.order() - 1;
    let widest_letter = widest_letter(&known.code.script);
    // In ASCII, `≠` is wider than a digit.
    let widest = if largest < 10 && known.decoded.is_some() { Cell::math('≠') } else { Cell::math(largest) };
    let ruler = move |column| if column == 0 { Cell::words("received") } else { widest.clone() };

    let known = known.clone();
    let cell = move |row: usize, column: usize| match (rows[row], column.checked_sub(1)) {
        (TableRow::Labelled(row), None) => label_cell(&known, row),
        (TableRow::Labelled(row), Some(index)) => packet_cell(&known, row, index),
        (TableRow::Letters(_), None) => Cell::default(),
        (TableRow::Letters(row), Some(index)) => letter_cell(&known, row, index),
    };
    Table::new(height, width, cell)
        .with_ruler(ruler)
        .with_ruler(move |_| cell_of_letter(widest_letter))
        .pinned([0])
        .focused(focus)
}

fn rows(known: &KnownPackets) -> Vec<TableRow> {
    let packet_rows = [
        (PacketRow::Message, !known.message_to_send.is_empty()),
        (PacketRow::Sent, known.sent.is_some()),
        (PacketRow::Received, known.received.is_some()),
        (PacketRow::Agrees, known.decoded.is_some()),
        (PacketRow::Decoded, known.decoded.is_some()),
    ];
    let has_letters = known.code.script != Script::Numbers;
    let mut rows = vec![TableRow::Labelled(PacketRow::X)];
    for (row, is_shown) in packet_rows {
        if is_shown {
            rows.push(TableRow::Labelled(row));
        }
        if is_shown && has_letters && row != PacketRow::Agrees {
            rows.push(TableRow::Letters(row));
        }
    }
    rows
}

/// The row and column to keep in view.
fn focus(known: &KnownPackets, rows: &[TableRow]) -> Option<(usize, usize)> {
    if let Some(in_hand) = known.in_hand
        && let Some(row) = rows.iter().position(|&row| row == TableRow::Labelled(in_hand.row))
    {
        return Some((row, in_hand.index + 1));
    }
    let first_changed = known.indices().find(|&index| known.is_changed(index))?;
    Some((0, first_changed + 1))
}

fn label_cell(known: &KnownPackets, row: PacketRow) -> Cell {
    let label = match row {
        PacketRow::X => math!("x"),
        PacketRow::Message => say!("message"),
        PacketRow::Sent if known.code.encoding == Encoding::Secret => say!("share"),
        PacketRow::Sent => say!("sent"),
        PacketRow::Received => say!("received"),
        PacketRow::Decoded => say!("decoded"),
        PacketRow::Agrees => say!("compared"),
    };
    let is_current = known.new_row == Some(row) || known.in_hand.is_some_and(|in_hand| in_hand.row == row);
    Cell::from(label).marked(Mark::Current.when(is_current))
}

fn packet_cell(known: &KnownPackets, row: PacketRow, index: usize) -> Cell {
    if row == PacketRow::Agrees {
        return agreement_cell(known, index);
    }
    if row == PacketRow::Received && known.is_lost(index) {
        return Cell::words("_").marked(Mark::Bad);
    }
    // With no message above it and no value yet, the row says what is to be found.
    if row == PacketRow::Sent && known.message_to_send.is_empty() && known.sent.is_some_and(<[_]>::is_empty) {
        return Cell::words("?");
    }
    let Some(value) = value_in(known, row, index) else { return Cell::default() };
    let mark = if row == PacketRow::X {
        Mark::Picked.when(known.in_hand.is_some_and(|in_hand| in_hand.index == index))
    } else if row == PacketRow::Received && known.is_changed(index) {
        Mark::Corrupt
    } else {
        Mark::New.when(known.new_row == Some(row) || known.in_hand == Some(InHand { row, index }))
    };
    Cell::math(value).marked(mark)
}

/// A sign between the two rows, and no tick: after a miscorrection, changed packets are the ones that agree.
fn agreement_cell(known: &KnownPackets, index: usize) -> Cell {
    match (value_in(known, PacketRow::Decoded, index), known.arrived(index)) {
        (Some(decoded), Some(arrived)) if decoded == arrived => Cell::math('='),
        (Some(_), Some(_)) => Cell::math('≠').marked(Mark::Bad),
        _ => Cell::default(),
    }
}

fn letter_cell(known: &KnownPackets, row: PacketRow, index: usize) -> Cell {
    let Some(value) = value_in(known, row, index) else { return Cell::default() };
    // A spare is no part of a text, though its number may happen to be a character's.
    if known.code.script == Script::Utf8 && index >= known.code.length {
        return Cell::default();
    }
    let is_changed = row == PacketRow::Received && known.is_changed(index);
    cell_of_letter(known.code.script.letter(value)).marked(Mark::Bad.when(is_changed))
}

/// The number that `row` has for the packet at `index`, if it has one yet.
fn value_in(known: &KnownPackets, row: PacketRow, index: usize) -> Option<Element> {
    match row {
        PacketRow::X => Some(known.code.points[index]),
        PacketRow::Message => known.message_to_send.get(index).copied(),
        PacketRow::Sent => known.sent?.get(index).copied(),
        PacketRow::Received => known.arrived(index),
        PacketRow::Decoded => known.decoded?.get(index).copied(),
        PacketRow::Agrees => None,
    }
}

/// Alone or in quotes, a character is known for data, and so keeps its identity in ASCII.
fn cell_of_letter(letter: Option<char>) -> Cell {
    let text = String::from_iter(letter);
    if text.starts_with(char::is_alphabetic) { Cell::words(&text) } else { Cell::words(&in_quotes_unless_ascii(&text)) }
}

/// Quotes take the most room, and then the wide letters, which have high codes.
fn widest_letter(script: &Script) -> Option<char> {
    let Script::Alphabet(letters) = script else { return None };
    letters.iter().copied().max_by_key(|&letter| (!letter.is_ascii() && !letter.is_alphabetic(), letter))
}
