//! Symbols, packets and points, as typed: nothing here is reduced yet.

use itertools::Itertools;

use super::bits;
use super::rows::{Grouping, TypedRow};
use super::stray::LONE_MINUS;
use super::table::{TypedTable, check_count, table};
use super::token::Dialect;
use super::value::{TypedPair, TypedValue};
use crate::algebra::Field;
use crate::notation::error::{InputError, Result, input_error};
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
    flatten(text, table(text, dialect, notes)?.rows, "symbols", dialect.field, notes)
}

/// Points, such as `(1,3) (2,0)`.
pub fn points(text: &str, field: Option<Field>, notes: &mut Vec<Note>) -> Result<Vec<TypedPair>> {
    pairs(text, Dialect::of_field(field), EXAMPLE_POINTS, notes)
}

/// Pairs of any kind. `example` shows how to write them, if something else is found.
pub fn pairs(text: &str, dialect: Dialect, example: &str, notes: &mut Vec<Note>) -> Result<Vec<TypedPair>> {
    let dialect = Dialect { single_digits: false, ..dialect };
    let table = table(text, dialect, notes)?;
    let rows = with_x_first(with_spaced_pairs_apart(text, table.rows), table.is_x_second);
    as_pairs(text, &rows, example, dialect.field, notes)
}

/// Packets, whether they are listed in order or as pairs.
pub fn packets(text: &str, dialect: Dialect, notes: &mut Vec<Note>) -> Result<TypedPackets> {
    let table = table(text, dialect, notes).map_err(with_advice_on_losses)?;
    if holds_pairs(&table) {
        let rows = with_x_first(table.rows, table.is_x_second);
        return as_pairs(text, &rows, EXAMPLE_POINTS, dialect.field, notes).map(TypedPackets::Pairs);
    }
    let in_twos = with_x_first(with_spaced_pairs_apart(text, table.rows.clone()), table.is_x_second);
    if is_x_beside_value(&in_twos) && !notes.contains(&Note::Digits) {
        Note::RowsArePairs.add_to(notes);
        return as_pairs(text, &in_twos, EXAMPLE_POINTS, dialect.field, notes).map(TypedPackets::Pairs);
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
    flatten(text, rows, "packets", dialect.field, notes).map(TypedPackets::InOrder)
}

/// Among packets, a minus by itself most likely marks a lost one.
fn with_advice_on_losses(mut error: InputError) -> InputError {
    if error.reason == LONE_MINUS {
        error.reason += " For a lost packet, write _.";
    }
    error
}

/// `rows`, with each that is like `1,3 2,0` cut into its pairs.
fn with_spaced_pairs_apart(text: &str, rows: Vec<TypedRow>) -> Vec<TypedRow> {
    let mut apart = Vec::new();
    for row in rows {
        if row.grouping == Grouping::Loose && is_spaced_pairs(text, &row.values) {
            apart.extend(row.values.chunks(2).map(|pair| TypedRow { values: pair.to_vec(), ..TypedRow::default() }));
        } else {
            apart.push(row);
        }
    }
    apart
}

/// `rows`, turned round if the header says that x `is_second`.
fn with_x_first(mut rows: Vec<TypedRow>, is_second: bool) -> Vec<TypedRow> {
    for row in &mut rows {
        if is_second && row.grouping != Grouping::Equation {
            row.values.reverse();
        }
    }
    rows
}

/// Whether `rows` are three or more pairs whose first numbers rise, as a column of x does.
fn is_x_beside_value(rows: &[TypedRow]) -> bool {
    let x_of = |row: &TypedRow| if let [x, _] = &row.values[..] { x.whole() } else { None };
    let xs: Option<Vec<_>> = rows.iter().map(x_of).collect();
    xs.is_some_and(|xs| xs.len() > 2 && xs.is_sorted_by(|this, next| this < next))
}

/// Whether `values` are like `1,3 2,0`, where the commas bind more tightly than the spaces.
fn is_spaced_pairs(text: &str, values: &[TypedValue]) -> bool {
    let gaps = values.iter().tuple_windows().map(|(left, right)| &text[left.span.end..right.span.start]);
    gaps.enumerate().all(|(index, gap)| if index % 2 == 0 { gap == "," } else { gap.trim().is_empty() })
}

/// Whether brackets, an equals sign or a header say that the rows are pairs.
fn holds_pairs(TypedTable { rows, has_two_columns, .. }: &TypedTable) -> bool {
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
fn flatten(
    text: &str,
    rows: Vec<TypedRow>,
    things: &str,
    field: Option<Field>,
    notes: &mut Vec<Note>,
) -> Result<Vec<TypedValue>> {
    let are_all_pairs =
        rows.len() > 1 && rows.iter().all(|row| row.grouping == Grouping::Bracketed && row.values.len() == 2);
    if let Some(row) = rows.iter().find(|row| are_all_pairs || row.grouping == Grouping::Equation) {
        return Err(input_error!("This is a pair, but a plain list goes here, such as 3, 0, 6.").at(&row.span()));
    }
    if rows.len() > 1 && rows.iter().any(|row| row.values.len() > 1) {
        Note::RowsJoined(rows.len()).add_to(notes);
    }
    let mut values = rows.into_iter().flat_map(|row| row.values).collect_vec();
    check_count(values.len(), things)?;
    check_no_thousands(text, &values)?;
    bits::reread(text, &mut values, field, notes);
    Ok(values)
}

/// In `1,000` nobody means 1 and then 0.
fn check_no_thousands(text: &str, values: &[TypedValue]) -> Result<()> {
    for (first, second) in values.iter().tuple_windows() {
        let group = &text[second.span.clone()];
        let is_padded = group.len() == 3 && group.starts_with('0') && bits::is_decimal(group);
        let is_short = first.span.len() < 3 && bits::is_decimal(&text[first.span.clone()]);
        if is_short && is_padded && text.get(first.span.end..second.span.start) == Some(",") {
            let error = input_error!(
                "This may be one number in thousands, or two. Leave the comma out, or put a space after it."
            );
            return Err(error.at(&(first.span.start..second.span.end)));
        }
    }
    Ok(())
}

fn as_pairs(
    text: &str,
    rows: &[TypedRow],
    example: &str,
    field: Option<Field>,
    notes: &mut Vec<Note>,
) -> Result<Vec<TypedPair>> {
    check_count(rows.len(), "pairs")?;
    let mut pairs: Vec<_> = rows.iter().map(|row| as_pair(row, example)).collect::<Result<_>>()?;
    // The values may be bits while each x is decimal.
    bits::reread(text, pairs.iter_mut().map(|pair| &mut pair.x), field, notes);
    bits::reread(text, pairs.iter_mut().map(|pair| &mut pair.y), field, notes);
    Ok(pairs)
}

fn as_pair(row: &TypedRow, example: &str) -> Result<TypedPair> {
    let [x, y] = &row.values[..] else {
        let numbers = counted(row.values.len(), "number");
        return Err(input_error!("This has {numbers}, but a pair has 2. Write pairs like {example}.").at(&row.span()));
    };
    Ok(TypedPair { x: x.clone(), y: y.clone() })
}
