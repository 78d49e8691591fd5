//! Symbols, packets and points, as typed: nothing here is reduced yet.

use itertools::Itertools;

use super::rows::{Grouping, TypedRow};
use super::table::{TypedTable, check_count, table};
use super::token::Dialect;
use super::value::{TypedPair, TypedValue};
use crate::notation::error::{Result, input_error};
use crate::notation::note::Note;
use crate::notation::spelling::counted;

const EXAMPLE_POINTS: &str = "(1,3) (2,0)";

/// The two ways to give the packets that arrived.
pub enum TypedPackets {
    /// Every packet's value, with a mark for each that was lost.
    InOrder(Vec<TypedValue>),
    /// The x and the value of each packet that survived.
    Pairs(Vec<TypedPair>),
}

/// A plain list, such as `3, 0, 6`.
pub fn list(text: &str, dialect: Dialect, notes: &mut Vec<Note>) -> Result<Vec<TypedValue>> {
    flatten(table(text, dialect, notes)?.rows, "symbols")
}

/// Points, such as `(1,3) (2,0)`.
pub fn points(text: &str, notes: &mut Vec<Note>) -> Result<Vec<TypedPair>> {
    pairs(text, Dialect::default(), EXAMPLE_POINTS, notes)
}

/// Pairs of any kind. `example` shows how to write them, if something else is found.
pub fn pairs(text: &str, dialect: Dialect, example: &str, notes: &mut Vec<Note>) -> Result<Vec<TypedPair>> {
    let dialect = Dialect { single_digits: false, ..dialect };
    let mut rows = Vec::new();
    for row in table(text, dialect, notes)?.rows {
        if is_spaced_pairs(text, &row.values) {
            rows.extend(row.values.chunks(2).map(|pair| TypedRow { values: pair.to_vec(), ..TypedRow::default() }));
        } else {
            rows.push(row);
        }
    }
    as_pairs(&rows, example)
}

/// Packets, whether they are listed in order or as pairs.
pub fn packets(text: &str, dialect: Dialect, notes: &mut Vec<Note>) -> Result<TypedPackets> {
    let table = table(text, dialect, notes)?;
    if holds_pairs(&table) {
        return as_pairs(&table.rows, EXAMPLE_POINTS).map(TypedPackets::Pairs);
    }
    let mut rows = table.rows;
    if text.contains(',') && dialect.alphabet.is_empty() {
        for row in &mut rows {
            row.values = with_wide_blanks(&row.values);
        }
    }
    if let Some(row) = rows.last_mut()
        && ends_a_question(text, &row.values)
    {
        row.values.pop();
    }
    flatten(rows, "packets").map(TypedPackets::InOrder)
}

/// Whether `values` are like `1,3 2,0`, where the commas bind more tightly than the spaces.
fn is_spaced_pairs(text: &str, values: &[TypedValue]) -> bool {
    let gaps = values.iter().tuple_windows().map(|(left, right)| &text[left.span.end..right.span.start]);
    gaps.enumerate().all(|(index, gap)| if index % 2 == 0 { gap == "," } else { gap.trim().is_empty() })
}

/// Whether brackets, an equals sign or a header say that the rows are pairs.
fn holds_pairs(TypedTable { rows, has_two_columns }: &TypedTable) -> bool {
    let has_marked_pair = rows.iter().any(|row| row.grouping != Grouping::Loose && row.values.len() == 2);
    let starts_narrow = rows.first().is_some_and(|row| row.values.len() <= 2);
    let has_row_of_two = rows.iter().any(|row| row.values.len() == 2);
    has_marked_pair || (*has_two_columns && starts_narrow && has_row_of_two)
}

/// In a list with commas, `__` is one wide blank and not two lost packets.
fn with_wide_blanks(values: &[TypedValue]) -> Vec<TypedValue> {
    let mut joined: Vec<TypedValue> = Vec::new();
    for value in values {
        match joined.last_mut() {
            Some(last) if last.is_lost() && value.is_lost() && last.span.end == value.span.start => {
                last.span.end = value.span.end;
            }
            _ => joined.push(value.clone()),
        }
    }
    joined
}

/// In `1, 6, 3?` the mark ends a question; it is not one more packet.
fn ends_a_question(text: &str, values: &[TypedValue]) -> bool {
    let [.., before, last, mark] = values else {
        return false;
    };
    let touches_last = last.span.end == mark.span.start;
    let others_are_apart = before.span.end < last.span.start;
    &text[mark.span.clone()] == "?" && touches_last && others_are_apart
}

/// The values of all the rows as one list of `things`.
fn flatten(rows: Vec<TypedRow>, things: &str) -> Result<Vec<TypedValue>> {
    if let Some(row) = rows.iter().find(|row| row.grouping == Grouping::Equation) {
        return Err(input_error!("This is a pair, but a plain list goes here, such as 3, 0, 6.").at(&row.span()));
    }
    let values = rows.into_iter().flat_map(|row| row.values).collect_vec();
    check_count(values.len(), things)?;
    Ok(values)
}

fn as_pairs(rows: &[TypedRow], example: &str) -> Result<Vec<TypedPair>> {
    check_count(rows.len(), "pairs")?;
    rows.iter().map(|row| as_pair(row, example)).collect()
}

fn as_pair(row: &TypedRow, example: &str) -> Result<TypedPair> {
    let [x, y] = &row.values[..] else {
        let numbers = counted(row.values.len(), "number");
        return Err(input_error!("This has {numbers}, but a pair has 2. Write pairs like {example}.").at(&row.span()));
    };
    Ok(TypedPair { x: x.clone(), y: y.clone() })
}
