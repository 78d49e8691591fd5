//! Symbols, packets, points and matrices, as typed: nothing here is reduced yet.

use super::error::{Result, input_error};
use super::rows::{Shape, TypedRow, Value, headings, rows};
use super::token::Dialect;
use super::{MOST, Note};

/// Packets come as their values in order, or as the pairs that survived.
pub enum Packets {
    InOrder(Vec<Value>),
    Pairs(Vec<[Value; 2]>),
}

/// The rows below any headings, and whether a header named two columns.
fn table(text: &str, dialect: Dialect, notes: &mut Vec<Note>) -> Result<(Vec<TypedRow>, bool)> {
    // Each character is looked up in the alphabet, so a huge text is turned away unread.
    if !dialect.alphabet.is_empty() && text.len() > 128 * MOST {
        return Err(input_error!("That is far more than {MOST} letters, the most that rsteps takes."));
    }
    let headings = headings(text, |line| rows(line, dialect, &mut Vec::new()).is_ok());
    let text = blank_out(text, headings.lines, headings.end, notes);
    let alone = text.trim_matches(|c: char| c.is_whitespace() || "()[]{},;.\"'".contains(c));
    let run_together = alone.len() > 1 && alone.chars().all(|c| c.is_ascii_digit() || "_?".contains(c));
    let dialect = Dialect { single_digits: dialect.single_digits && run_together, ..dialect };
    if dialect.single_digits {
        Note::Digits.add_to(notes);
    }
    if headings.two_columns.as_ref().is_some_and(|[_, second]| second == "x") {
        return Err(input_error!("The header has x in the second column. Put the column of x first."));
    }
    Ok((rows(&text, dialect, notes)?, headings.two_columns.is_some()))
}

/// Hides `lines` of headings behind spaces, so that places in the rest stay as they were.
pub fn blank_out(text: &str, lines: usize, end: usize, notes: &mut Vec<Note>) -> String {
    if lines > 0 {
        Note::Headings(lines).add_to(notes);
    }
    " ".repeat(end) + &text[end..]
}

fn within_limit<T>(items: Vec<T>, things: &str) -> Result<Vec<T>> {
    match items.len() {
        0 => Err(input_error!("There are no {things} here.")),
        count if count > MOST => Err(input_error!("That is {count} {things}, and rsteps takes {MOST} at most.")),
        _ => Ok(items),
    }
}

fn flatten(rows: Vec<TypedRow>, things: &str) -> Result<Vec<Value>> {
    if let Some(row) = rows.iter().find(|row| row.shape == Shape::Equation) {
        return Err(input_error!(at row.span(), "This is a pair, but a plain list goes here, such as 3, 0, 6."));
    }
    within_limit(rows.into_iter().flat_map(|row| row.values).collect(), things)
}

fn in_pairs(rows: Vec<TypedRow>, example: &str) -> Result<Vec<[Value; 2]>> {
    let pair = |row: TypedRow| {
        let (span, count) = (row.span(), row.values.len());
        let numbers = if count == 1 { "number" } else { "numbers" };
        row.values.try_into().map_err(
            |_| input_error!(at span, "This has {count} {numbers}, but a pair has 2. Write pairs like {example}."),
        )
    };
    within_limit(rows, "pairs")?.into_iter().map(pair).collect()
}

pub fn list(text: &str, dialect: Dialect, notes: &mut Vec<Note>) -> Result<Vec<Value>> {
    flatten(table(text, dialect, notes)?.0, "symbols")
}

pub fn pairs(text: &str, dialect: Dialect, example: &str, notes: &mut Vec<Note>) -> Result<Vec<[Value; 2]>> {
    // In 1,3 2,0 the commas bind more tightly than the spaces.
    let split = |row: TypedRow| {
        let gaps = row.values.windows(2).map(|pair| &text[pair[0].span.end..pair[1].span.start]);
        let alternates = gaps.enumerate().all(|(at, gap)| if at % 2 == 0 { gap == "," } else { gap.trim().is_empty() });
        let size = if alternates { 2 } else { row.values.len() };
        row.values
            .chunks(size)
            .map(|pair| TypedRow { values: pair.to_vec(), ..TypedRow::default() })
            .collect::<Vec<_>>()
    };
    in_pairs(
        table(text, Dialect { single_digits: false, ..dialect }, notes)?.0.into_iter().flat_map(split).collect(),
        example,
    )
}

pub fn packets(text: &str, dialect: Dialect, notes: &mut Vec<Note>) -> Result<Packets> {
    let (mut rows, two_columns) = table(text, dialect, notes)?;
    let is_pair = |row: &TypedRow| row.shape != Shape::Loose && row.values.len() == 2;
    if rows.iter().any(is_pair)
        || (two_columns
            && rows.first().is_some_and(|row| row.values.len() <= 2)
            && rows.iter().any(|row| row.values.len() == 2))
    {
        return in_pairs(rows, "(1,3) (2,0)").map(Packets::Pairs);
    }
    // In a list with commas, __ is one wide blank.
    if text.contains(',') && dialect.alphabet.is_empty() {
        let is_same_blank = |next: &mut Value, first: &mut Value| {
            let is_same = next.number.or(first.number).is_none() && first.span.end == next.span.start;
            first.span.end = if is_same { next.span.end } else { first.span.end };
            is_same
        };
        rows.iter_mut().for_each(|row| row.values.dedup_by(is_same_blank));
    }
    // In "1, 6, 3?" the mark ends a question; it is not one more packet.
    if let Some(row) = rows.last_mut()
        && let [.., before, last, mark] = &row.values[..]
        && &text[mark.span.clone()] == "?"
        && last.span.end == mark.span.start
        && before.span.end < last.span.start
    {
        row.values.pop();
    }
    flatten(rows, "packets").map(Packets::InOrder)
}

pub fn matrix(text: &str, notes: &mut Vec<Note>) -> Result<Vec<Vec<Value>>> {
    let rows = within_limit(table(text, Dialect::default(), notes)?.0, "rows")?;
    let has_both = |line: &&str| {
        line.trim().trim_matches([';', ',']).contains(';') && line.split(';').any(|cell| cell.trim().contains(','))
    };
    if notes.contains(&Note::EmptyPlace) {
        return Err(input_error!(
            "A row has an empty place between two entries. Write 0 there, or take the place out."
        ));
    } else if text.lines().filter(has_both).count() > 1 && !text.contains(['[', '(']) {
        return Err(input_error!(
            "Several lines have both ; and , so the commas may be decimal ones, and a finite field has only whole numbers. Put each row on a line of its own."
        ));
    }
    let width = rows[0].values.len();
    if width > MOST + 1 {
        return Err(input_error!("That is {} unknowns, and rsteps takes {MOST} at most.", width - 1));
    }
    for (number, row) in (1..).zip(&rows) {
        let (span, count) = (row.span(), row.values.len());
        let inner_bars: Vec<_> = row.bars.iter().filter(|&&bar| 0 < bar && bar < count).collect();
        if row.shape == Shape::Equation {
            return Err(
                input_error!(at span, "Write row {number} as numbers alone, with a space or | before the last."),
            );
        } else if count != width {
            return Err(
                input_error!(at span, "The rows differ in length: row {number} has {count} and row 1 has {width}. \
                Give every row an entry for each unknown, 0 included, and one for the right-hand side."),
            );
        } else if matches!(inner_bars[..], [&bar] if bar + 1 != count) {
            return Err(input_error!(at span, "In row {number} the bar is not just before the last entry. \
                The right-hand side is one column."));
        }
    }
    if width < 2 {
        return Err(input_error!(
            "A row needs at least 2 entries: one for an unknown, and the right-hand side. \
            Part entries with spaces and rows with semicolons, as in 1 2 3; 4 5 6."
        ));
    }
    Ok(rows.into_iter().map(|row| row.values).collect())
}
