//! Groups the numbers in a text into rows, from which lists, points and matrices are read.

use std::mem;

use itertools::Itertools;

use super::compound::joined;
use super::label::{check_no_setting, without_label};
use super::stray::unexpected;
use super::token::{Dialect, Token, TokenKind, number_count, tokens};
use super::value::{TypedNumber, TypedValue};
use crate::notation::error::{Result, input_error};
use crate::notation::note::Note;
use crate::notation::quote::Span;

/// Values that were typed together: on one line, in one pair of brackets, or as one equation.
#[derive(Clone, Debug, Default)]
pub struct TypedRow {
    pub values: Vec<TypedValue>,
    pub grouping: Grouping,
    /// How many values stand before each bar.
    pub bars: Vec<usize>,
}

/// What holds a row's values together.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Grouping {
    /// Only that no line break or semicolon parts them.
    #[default]
    Loose,
    /// Brackets of their own, beside others like them or inside an outer pair.
    Bracketed,
    /// `P(1) = 3` or `1 = 3`.
    Equation,
}

impl TypedRow {
    /// From the first value to the last.
    pub fn span(&self) -> Span {
        let start = self.values.iter().map(|value| value.span.start).min().unwrap_or(0);
        let end = self.values.iter().map(|value| value.span.end).max().unwrap_or(start);
        start..end
    }
}

/// The rows of `text`, none of which is empty.
pub fn rows(text: &str, dialect: Dialect, notes: &mut Vec<Note>) -> Result<Vec<TypedRow>> {
    let all = joined(&tokens(text, dialect)?);
    let mut rest = without_label(text, &all);
    check_no_setting(&all[..all.len() - rest.len()], rest)?;
    let mut builder = RowBuilder {
        text,
        dialect,
        notes,
        brackets_mark_rows: brackets_mark_rows(rest),
        semicolons_part_columns: semicolons_part_columns(rest),
        finished: Vec::new(),
        row: TypedRow::default(),
        depth: 0,
        has_stray_bracket: false,
        previous: TokenKind::LineBreak,
    };
    while !rest.is_empty() {
        let used = builder.take(rest)?;
        builder.previous = rest[used - 1].kind;
        rest = &rest[used..];
    }
    builder.end_row(Grouping::Loose);
    Ok(builder.finished)
}

/// The rows so far, while the tokens are gone through.
struct RowBuilder<'a> {
    text: &'a str,
    dialect: Dialect<'a>,
    notes: &'a mut Vec<Note>,
    brackets_mark_rows: bool,
    semicolons_part_columns: bool,
    finished: Vec<TypedRow>,
    /// The row that is being filled.
    row: TypedRow,
    /// How many brackets are open.
    depth: usize,
    /// Whether a value has been followed by a bracket that was never opened.
    has_stray_bracket: bool,
    /// The last token that was taken.
    previous: TokenKind,
}

impl RowBuilder<'_> {
    /// Takes an equation, a value or a mark from the start of `rest`, and says how many tokens that was.
    fn take(&mut self, rest: &[Token]) -> Result<usize> {
        if let Some((values, used)) = equation(rest) {
            self.end_row(Grouping::Loose);
            self.row.values = values;
            self.end_row(Grouping::Equation);
            return Ok(used);
        }
        if let Some((value, used)) = value(rest) {
            if let [sign, number] = &rest[..used] {
                self.check_sign(sign, number)?;
            }
            self.check_apart(&rest[0])?;
            self.row.values.push(value);
            return Ok(used);
        }
        if self.is_empty_place(rest) {
            Note::EmptyPlace.add_to(self.notes);
        }
        self.take_mark(&rest[0], rest.get(1))?;
        Ok(1)
    }

    /// In `3 -1` the minus is a sign. In `3-1` and `3 - 1` it may be a subtraction or a dash.
    fn check_sign(&self, sign: &Token, number: &Token) -> Result<()> {
        let follows_number = self.previous.is_number();
        // α^2 +1 is a sum.
        let is_sum = sign.kind == TokenKind::Plus && [self.previous, number.kind].into_iter().any(is_alpha_power);
        let touches_before = self.row.values.last().is_some_and(|before| before.span.end == sign.span.start);
        let touches_after = sign.span.end == number.span.start;
        if follows_number && (touches_before || !touches_after || is_sum) {
            let error = input_error!(
                "This sign stands between two numbers. \
                Write every number out, with commas between, and keep a minus against its number."
            );
            return Err(error.at(&sign.span));
        }
        Ok(())
    }

    /// `2α` and `2\frac{1}{2}` are not two numbers.
    fn check_apart(&self, next: &Token) -> Result<()> {
        let touches_before = self.row.values.last().is_some_and(|before| before.span.end == next.span.start);
        let has_compound = [self.previous, next.kind].iter().any(|kind| matches!(kind, TokenKind::Compound(_)));
        if touches_before && has_compound {
            let error = input_error!(
                "This runs on from the number before it. Write them as one number, or put a comma between them."
            );
            return Err(error.at(&next.span));
        }
        Ok(())
    }

    /// One bracket may have been missed in copying. With more, the lines are numbered, as in `1) 3`.
    fn check_opened(&mut self, close: &Token) -> Result<()> {
        if self.depth > 0 || self.row.values.is_empty() {
            return Ok(());
        }
        if self.has_stray_bracket {
            let error = input_error!("This bracket was never opened. If the lines are numbered, take the numbers out.");
            return Err(error.at(&close.span));
        }
        self.has_stray_bracket = true;
        Ok(())
    }

    /// Whether `rest` starts with the second comma of `3,,6`.
    fn is_empty_place(&self, rest: &[Token]) -> bool {
        let mark = &rest[0];
        let is_doubled = mark.kind == self.previous && matches!(mark.kind, TokenKind::Comma | TokenKind::Semicolon);
        let is_between_values = !self.row.values.is_empty() && value(&rest[1..]).is_some();
        is_doubled && is_between_values && mark.text(self.text) != "and"
    }

    /// Acts on a token that is no part of a value.
    fn take_mark(&mut self, mark: &Token, next: Option<&Token>) -> Result<()> {
        let is_in_bracketed_row = self.brackets_mark_rows && self.depth > 0;
        match mark.kind {
            TokenKind::Open => {
                self.end_row(Grouping::Loose);
                self.depth += 1;
            }
            TokenKind::Close => {
                self.check_opened(mark)?;
                self.end_row(if is_in_bracketed_row { Grouping::Bracketed } else { Grouping::Loose });
                self.depth = self.depth.saturating_sub(1);
            }
            TokenKind::LineBreak | TokenKind::Semicolon if is_in_bracketed_row => {}
            TokenKind::Semicolon if self.semicolons_part_columns => {}
            TokenKind::LineBreak | TokenKind::Semicolon => self.end_row(Grouping::Loose),
            TokenKind::Bar => self.row.bars.push(self.row.values.len()),
            TokenKind::Comma | TokenKind::Colon => {}
            TokenKind::Equals => {
                // In 1 = Z, it is the Z that spoils the equation.
                let word = next.filter(|next| next.kind == TokenKind::Word);
                return Err(unexpected(self.text, self.dialect, word.unwrap_or(mark)));
            }
            _ => return Err(unexpected(self.text, self.dialect, mark)),
        }
        Ok(())
    }

    fn end_row(&mut self, grouping: Grouping) {
        let row = mem::take(&mut self.row);
        if !row.values.is_empty() {
            self.finished.push(TypedRow { grouping, ..row });
        }
    }
}

fn is_alpha_power(kind: TokenKind) -> bool {
    matches!(kind, TokenKind::Compound(TypedNumber::AlphaPower(_)))
}

fn kind_at(tokens: &[Token], index: usize) -> Option<TokenKind> {
    tokens.get(index).map(|token| token.kind)
}

/// A number with its sign, a letter or a lost packet, and how many tokens it takes.
fn value(tokens: &[Token]) -> Option<(TypedValue, usize)> {
    let number_at = |index| match kind_at(tokens, index)? {
        TokenKind::Number(number) => Some(TypedNumber::Whole(number)),
        TokenKind::Compound(number) => Some(number),
        _ => None,
    };
    let (number, used) = match kind_at(tokens, 0)? {
        TokenKind::Letter(number) => (Some(TypedNumber::Whole(number)), 1),
        TokenKind::Number(_) | TokenKind::Compound(_) => (number_at(0), 1),
        TokenKind::Minus => (Some(number_at(1)?.negated()), 2),
        TokenKind::Plus => (Some(number_at(1)?), 2),
        TokenKind::Lost => (None, 1),
        _ => return None,
    };
    let span = tokens[0].span.start..tokens[used - 1].span.end;
    Some((TypedValue { number, span }, used))
}

/// The x and the y of `P(1) = 3`, `1 = 3` or `1: 3`, and how many tokens it takes.
fn equation(tokens: &[Token]) -> Option<(Vec<TypedValue>, usize)> {
    let (x, left) = argument(tokens).or_else(|| value(tokens))?;
    if !matches!(kind_at(tokens, left)?, TokenKind::Equals | TokenKind::Colon) {
        return None;
    }
    let (y, right) = value(&tokens[left + 1..])?;
    Some((vec![x, y], left + 1 + right))
}

/// The 1 of `P(1)`, and how many tokens the whole of that takes.
fn argument(tokens: &[Token]) -> Option<(TypedValue, usize)> {
    let [name, open, inside @ ..] = tokens else {
        return None;
    };
    if !matches!(name.kind, TokenKind::Word | TokenKind::Letter(_)) || open.kind != TokenKind::Open {
        return None;
    }
    let (x, used) = value(inside)?;
    match &inside[used..] {
        [close, after @ ..] if close.kind == TokenKind::Close => Some((x, tokens.len() - after.len())),
        _ => None,
    }
}

/// Whether brackets mark the rows: there are several groups, or one pair inside an outer list.
fn brackets_mark_rows(tokens: &[Token]) -> bool {
    let kinds = tokens.iter().map(|token| token.kind);
    let brackets = kinds.filter(|kind| matches!(kind, TokenKind::Open | TokenKind::Close)).collect_vec();
    let innermost_groups = brackets.windows(2).filter(|pair| *pair == [TokenKind::Open, TokenKind::Close]).count();
    let is_one_nested_pair = brackets.len() == 4 && number_count(tokens) == 2;
    innermost_groups > 1 || is_one_nested_pair
}

/// Whether this is a spreadsheet's CSV: several lines with `;`, and nothing else between numbers.
fn semicolons_part_columns(tokens: &[Token]) -> bool {
    let is_semicolon = |token: &Token| token.kind == TokenKind::Semicolon;
    let lines = tokens.split(|token| token.kind == TokenKind::LineBreak);
    let lines_with_semicolons = lines.clone().filter(|line| line.iter().any(is_semicolon)).count();
    let mut cells = lines.flat_map(|line| line.split(is_semicolon));
    lines_with_semicolons > 1 && cells.all(|cell| number_count(cell) <= 1)
}
