//! Groups the numbers in a text into rows, from which lists, points and matrices are read.

use super::error::{InputError, Result, Span, input_error};
use super::token::{Dialect, Kind, Token, tokens};
use super::{Note, excerpt};
use crate::algebra::Unreduced;

#[derive(Clone, Debug)]
pub struct Value {
    /// None for a lost packet.
    pub number: Option<Unreduced>,
    pub span: Span,
}

#[derive(Clone, Debug, Default)]
pub struct TypedRow {
    pub values: Vec<Value>,
    pub shape: Shape,
    /// How many values stand before each bar.
    pub bars: Vec<usize>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Shape {
    #[default]
    Loose,
    /// In brackets of its own, beside others like it or inside an outer pair.
    Grouped,
    /// `P(1) = 3` or `1 = 3`.
    Equation,
}

impl TypedRow {
    pub fn span(&self) -> Span {
        let start = self.values.first().map_or(0, |value| value.span.start);
        start..self.values.last().map_or(start, |value| value.span.end)
    }
}

pub fn rows(text: &str, dialect: Dialect, notes: &mut Vec<Note>) -> Result<Vec<TypedRow>> {
    let all = tokens(text, dialect)?;
    let mut rest = without_label(text, &all);
    let (grouped, in_columns) = (is_grouped(rest), semicolons_part_columns(rest));
    let (mut rows, mut row, mut depth) = (Vec::new(), TypedRow::default(), 0_usize);
    let mut previous = Kind::Line;
    while let Some(token) = rest.first() {
        let mut ends_row = None;
        let mut length = 1;
        if let Some((values, used)) = equation(rest) {
            rows.extend([std::mem::take(&mut row), TypedRow { values, shape: Shape::Equation, bars: Vec::new() }]);
            length = used;
        } else if let Some((value, used)) = value(rest) {
            if matches!(previous, Kind::Number(_)) && used == 2 && !is_sign(row.values.last(), rest) {
                return Err(input_error!(at token.span, "This sign stands between two numbers. \
                    Write every number out, with commas between, and keep a minus against its number."));
            }
            row.values.push(value);
            length = used;
        } else {
            match token.kind {
                Kind::Open => (depth, ends_row) = (depth + 1, Some(Shape::Loose)),
                Kind::Close => {
                    let shape = if grouped && depth > 0 { Shape::Grouped } else { Shape::Loose };
                    (depth, ends_row) = (depth.saturating_sub(1), Some(shape));
                }
                Kind::Line | Kind::Semicolon if grouped && depth > 0 => {}
                Kind::Semicolon if in_columns => {}
                Kind::Line | Kind::Semicolon => ends_row = Some(Shape::Loose),
                Kind::Bar => row.bars.push(row.values.len()),
                Kind::Comma | Kind::Colon => {}
                Kind::Equals => {
                    return Err(unexpected(
                        text,
                        rest.get(1).filter(|next| next.kind == Kind::Word).unwrap_or(token),
                        dialect,
                    ));
                }
                _ => return Err(unexpected(text, token, dialect)),
            }
        }
        let doubled = token.kind == previous && matches!(previous, Kind::Comma | Kind::Semicolon);
        let after_and = &text[token.span.clone()] == "and";
        if doubled && !after_and && !row.values.is_empty() && value(&rest[1..]).is_some() {
            Note::EmptyPlace.add_to(notes);
        }
        rows.extend(
            ends_row.map(|shape| TypedRow { shape, ..std::mem::take(&mut row) }).filter(|row| !row.values.is_empty()),
        );
        previous = rest[length - 1].kind;
        rest = &rest[length..];
    }
    rows.push(row);
    rows.retain(|row| !row.values.is_empty());
    Ok(rows)
}

/// A number with its sign, a letter or a lost packet, and how many tokens it takes.
fn value(tokens: &[Token]) -> Option<(Value, usize)> {
    let first = tokens.first()?;
    let (number, used) = match (first.kind, tokens.get(1).map(|token| token.kind)) {
        (Kind::Number(number) | Kind::Letter(number), _) => (Some(number), 1),
        (Kind::Minus, Some(Kind::Number(number))) => (Some(-number), 2),
        (Kind::Plus, Some(Kind::Number(number))) => (Some(number), 2),
        (Kind::Lost, _) => (None, 1),
        _ => return None,
    };
    Some((Value { number, span: first.span.start..tokens[used - 1].span.end }, used))
}

/// In `3 -1` the minus is a sign. In `3-1` and `3 - 1` it may be a subtraction or a dash.
fn is_sign(before: Option<&Value>, signed: &[Token]) -> bool {
    before.is_none_or(|before| before.span.end < signed[0].span.start) && signed[0].span.end == signed[1].span.start
}

fn equation(tokens: &[Token]) -> Option<(Vec<Value>, usize)> {
    let kind = |at: usize| tokens.get(at).map(|token| token.kind);
    let called = matches!(kind(0)?, Kind::Word | Kind::Letter(_)) && kind(1)? == Kind::Open;
    let start = if called { 2 } else { 0 };
    let (x, used) = value(&tokens[start..])?;
    let mut at = start + used;
    if called {
        (kind(at)? == Kind::Close).then_some(())?;
        at += 1;
    }
    matches!(kind(at)?, Kind::Equals | Kind::Colon).then_some(())?;
    let (y, used) = value(&tokens[at + 1..])?;
    Some((vec![x, y], at + 1 + used))
}

/// Drops a leading `A =`, `Packets:` or `np.array`.
fn without_label<'a>(text: &str, tokens: &'a [Token]) -> &'a [Token] {
    let tokens = &tokens[tokens.iter().take_while(|token| token.kind == Kind::Line).count()..];
    let words = |tokens: &[Token]| tokens.iter().take_while(|token| token.kind == Kind::Word).count();
    let tokens = match (words(tokens), tokens.get(words(tokens)).map(|token| token.kind)) {
        (count @ 1.., Some(Kind::Equals | Kind::Colon)) => &tokens[count + 1..],
        _ => tokens,
    };
    let wraps =
        |token: &Token| ["array", "matrix", "vector"].contains(&text[token.span.clone()].to_lowercase().as_str());
    match words(tokens) {
        count @ 1.. if wraps(&tokens[count - 1]) => &tokens[count..],
        _ => tokens,
    }
}

/// Whether brackets mark the rows: several groups, or a pair inside an outer list.
fn is_grouped(tokens: &[Token]) -> bool {
    let brackets: Vec<_> = tokens.iter().filter(|token| matches!(token.kind, Kind::Open | Kind::Close)).collect();
    let innermost = brackets.windows(2).filter(|pair| (pair[0].kind, pair[1].kind) == (Kind::Open, Kind::Close));
    let numbers = tokens.iter().filter(|token| matches!(token.kind, Kind::Number(_))).count();
    innermost.count() > 1 || (brackets.len() == 4 && numbers == 2)
}

/// Whether this is a spreadsheet's CSV: several lines with `;`, and nothing else between numbers.
fn semicolons_part_columns(tokens: &[Token]) -> bool {
    let lines = || tokens.split(|token| token.kind == Kind::Line);
    let is_semicolon = |token: &Token| token.kind == Kind::Semicolon;
    let numbers = |cell: &[Token]| cell.iter().filter(|token| matches!(token.kind, Kind::Number(_))).count();
    lines().filter(|line| line.iter().any(is_semicolon)).count() > 1
        && lines().flat_map(|line| line.split(is_semicolon)).all(|cell| numbers(cell) <= 1)
}

fn unexpected(text: &str, token: &Token, dialect: Dialect) -> InputError {
    let (span, typed) = (&token.span, excerpt(&text[token.span.clone()]));
    match token.kind {
        Kind::Word | Kind::Other if dialect.alphabet.first().is_some_and(|&first| first != '\0') => {
            let letters = excerpt(&String::from_iter(dialect.alphabet));
            input_error!(at span, "{typed} is not in the alphabet {letters}. Use one of those letters, or a number.")
        }
        Kind::Word if text.trim().chars().all(|c| c.is_alphabetic() || c == '_') => {
            input_error!(at span, "“{typed}” is not a number. Write whole numbers, or for packets in letters give their --alphabet.")
        }
        Kind::Slash => input_error!(at span, "A finite field has no fractions: dividing is multiplying by an inverse. \
            Write the whole number instead. Mod 7, for example, 1/2 is 4, since 2 · 4 = 8 ≡ 1."),
        Kind::Minus => input_error!(at span, "This minus has no number after it. For a lost packet, write _."),
        _ => {
            input_error!(at span, "“{typed}” is not a number. Write whole numbers, with commas or spaces between them.")
        }
    }
}

/// Further down than this, words are a fault in the data.
const MOST_HEADINGS: usize = 40;

/// The lines of title and header above the data.
pub struct Headings {
    pub lines: usize,
    /// Where the data starts.
    pub end: usize,
    /// The columns that the last of them names, if it names just two, such as x and y.
    pub two_columns: Option<[String; 2]>,
}

/// Finds the headings. They end at the first line that `is_data`, or that looks like data gone wrong.
pub fn headings(text: &str, is_data: impl Fn(&str) -> bool) -> Headings {
    let (mut found, mut at) = (Headings { lines: 0, end: 0, two_columns: None }, 0);
    let last_line = text.trim_end_matches(|c: char| c.is_whitespace() || ",;".contains(c)).rfind('\n').unwrap_or(0);
    for line in text[..last_line].split_inclusive('\n').take(MOST_HEADINGS) {
        at += line.len();
        let cells: Vec<_> = line
            .split([',', ';', '\t', '|'])
            .map(|cell| cell.trim().trim_matches('"'))
            .filter(|cell| !cell.is_empty())
            .collect();
        let items: Vec<_> = cells.iter().flat_map(|cell| cell.split_whitespace()).collect();
        let letters = |item: &str| item.chars().filter(|c| c.is_alphabetic()).count();
        let is_titled =
            items.iter().find(|item| item.contains(char::is_alphanumeric)).is_some_and(|item| letters(item) > 1);
        if items.is_empty() {
            continue;
        } else if looks_like_data(&cells, &items, is_titled)
            || (is_data(line) && !(is_titled && (line.contains(':') || line.starts_with("sep="))))
        {
            break;
        }
        let is_name = |item: &&str| (1..=4).contains(&letters(item));
        let names = if items.len() == 2 && items.iter().all(is_name) { &items } else { &cells };
        let two_columns = match names[..] {
            _ if !line.contains(char::is_alphabetic) => found.two_columns,
            [first, second] => Some([first, second].map(str::to_lowercase)),
            _ => None,
        };
        found = Headings { lines: found.lines + 1, end: at, two_columns };
    }
    found
}

/// A row with a bad cell must be refused, not skipped.
fn looks_like_data(cells: &[&str], items: &[&str], is_titled: bool) -> bool {
    let is_number = |text: &&&str| text.trim_start_matches(['-', '−']).parse::<f64>().is_ok();
    let is_missing = |item: &&str| {
        ["n/a", "na", "nan", "inf"].contains(&item.to_lowercase().as_str())
            || (item.starts_with('#') && item.ends_with(['!', '?', 'A']))
    };
    let numbers = items.iter().filter(is_number).count();
    (cells.len() > 1 && cells.iter().any(|cell| is_number(&cell)))
        || 2 * numbers > items.len()
        || items.iter().any(is_missing)
        || (!is_titled && items.iter().any(|item| item.contains(['=', '≡'])))
}
