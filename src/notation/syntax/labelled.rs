//! Points that are given as a row of x and a row of values, each after its label.

use itertools::Itertools;

use super::characters::blank;
use super::compound::joined;
use super::rows::{Grouping, TypedRow, rows};
use super::token::{Dialect, Token, TokenKind, tokens};
use super::value::TypedValue;
use crate::notation::error::{Result, input_error};
use crate::notation::limits::MOST;
use crate::notation::note::Note;
use crate::notation::quote::Span;
use crate::notation::spelling::counted;

/// What the row of x may be called. Without one of these, two labels may be the names of two points.
const NAMES_OF_X: [&str; 10] = ["x", "xs", "xi", "i", "t", "point", "points", "position", "index", "input"];

/// A label and the values after it.
struct LabelledRow {
    is_x: bool,
    values: Span,
}

/// The points in `text`, one to a row, if it is like `x: 1, 2, 3` above `y: 3, 0, 6`.
pub fn points(text: &str, dialect: Dialect, notes: &mut Vec<Note>) -> Result<Option<Vec<TypedRow>>> {
    let text = without_rules(text);
    let Some(labelled) = labelled_rows(&text, Dialect { alphabet: &[], ..dialect }) else {
        return Ok(None);
    };
    let mut points = Vec::new();
    for (first, second) in labelled.iter().tuples() {
        let (x_row, y_row) = if first.is_x { (first, second) } else { (second, first) };
        let xs = values(&text, &x_row.values, dialect, notes)?;
        let ys = values(&text, &y_row.values, dialect, notes)?;
        if xs.len() != ys.len() {
            let error = input_error!(
                "This row has {}, and the row of x has {}. Give one value for each x.",
                counted(ys.len(), "value"),
                xs.len()
            );
            return Err(error.at(&y_row.values));
        }
        for (x, y) in xs.into_iter().zip(ys) {
            points.push(TypedRow { values: vec![x, y], grouping: Grouping::Bracketed, bars: Vec::new() });
        }
    }
    Ok(Some(points))
}

/// `text` with any line such as `|---|---|` hidden.
fn without_rules(text: &str) -> String {
    let is_rule = |line: &str| line.chars().all(|c| c.is_whitespace() || "-+|:=─┼│".contains(c));
    let hide = |line: &str| if is_rule(line) { " ".repeat(line.len()) } else { line.to_string() };
    text.split('\n').map(hide).join("\n")
}

/// The rows of `text`, if they all have labels and come in twos of which one is x.
fn labelled_rows(text: &str, dialect: Dialect) -> Option<Vec<LabelledRow>> {
    let all = joined(&tokens(text, dialect).ok()?);
    let mut rest = &all[..];
    let mut labelled = Vec::new();
    while !rest.is_empty() && labelled.len() <= 2 * MOST {
        let (label, after) = rest.split_at(label_length(rest));
        let name = label.iter().find(|token| token.kind == TokenKind::Word)?.text(text).to_lowercase();
        let (values, after) = after.split_at(after.iter().take_while(|token| token.kind != TokenKind::Word).count());
        if values.iter().any(|token| matches!(token.kind, TokenKind::Equals | TokenKind::Colon)) {
            return None;
        }
        let span = values.first()?.span.start..values.last()?.span.end;
        labelled.push(LabelledRow { is_x: NAMES_OF_X.contains(&name.as_str()), values: span });
        rest = after;
    }
    let are_paired = labelled.iter().tuples().all(|(first, second)| first.is_x != second.is_x);
    if rest.is_empty() && !labelled.is_empty() && labelled.len() % 2 == 0 && are_paired { Some(labelled) } else { None }
}

/// How many tokens come before the first value.
fn label_length(tokens: &[Token]) -> usize {
    let starts_value = |at: usize| match tokens[at].kind {
        TokenKind::Number(_) | TokenKind::Compound(_) | TokenKind::Minus => true,
        // The _ of x_i is no lost packet.
        TokenKind::Lost => at == 0 || tokens[at - 1].kind != TokenKind::Word || !tokens[at - 1].touches(&tokens[at]),
        _ => false,
    };
    (0..tokens.len()).find(|&at| starts_value(at)).unwrap_or(tokens.len())
}

/// The values that stand in this `span` of `text`.
fn values(text: &str, span: &Span, dialect: Dialect, notes: &mut Vec<Note>) -> Result<Vec<TypedValue>> {
    let mut alone = text[..span.end].to_string();
    blank(&mut alone, 0..span.start);
    Ok(rows(&alone, dialect, notes)?.into_iter().flat_map(|row| row.values).collect())
}
