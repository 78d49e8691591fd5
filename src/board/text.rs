//! Prose with formulas in it.
//!
//! Formulas are written between backticks the way people type them (`a_3x^3 - 2*b_0`) and are
//! kept as atoms, which each output sets in its own way.

use crate::notation::printable;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Text(pub Vec<Span>);

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Span {
    Words(String),
    Formula(Vec<Atom>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Atom {
    Symbols(String),
    Power(String),
    Index(String),
    Space,
}

/// Prose, formatted like `format!`. A user's text must go through [`Text::plain`] instead.
macro_rules! say {
    ($($words:tt)*) => { $crate::board::Text::marked_up(&format!($($words)*)) };
}

/// One formula, formatted like `format!`.
macro_rules! math {
    ($($words:tt)*) => { $crate::board::Text::formula(&format!($($words)*)) };
}
pub(crate) use {math, say};

impl Atom {
    pub fn is_relation(&self) -> bool {
        matches!(self, Self::Symbols(sign) if sign == "=" || sign == "≡")
    }
}

impl Text {
    /// Text in which nothing has a special meaning.
    pub fn plain(text: &str) -> Self {
        Self(Vec::from_iter((!text.is_empty()).then(|| Span::Words(printable(text)))))
    }

    pub fn formula(source: &str) -> Self {
        let (source, mut atoms) = (printable(source), Vec::new());
        let mut rest = source.as_str();
        while let Some(first) = rest.chars().next() {
            rest = &rest[first.len_utf8()..];
            let script = if matches!(first, '^' | '_') && atoms.last().is_some_and(|last| *last != Atom::Space) {
                script(rest)
            } else {
                None
            };
            match (first, script, atoms.last_mut()) {
                (_, Some((script, after)), _) => {
                    atoms.push(if first == '^' { Atom::Power(script) } else { Atom::Index(script) });
                    rest = after;
                }
                (' ', ..) => atoms.push(Atom::Space),
                (_, _, Some(Atom::Symbols(symbols))) => symbols.push(proper(first)),
                _ => atoms.push(Atom::Symbols(proper(first).into())),
            }
        }
        Self(Vec::from_iter((!atoms.is_empty()).then_some(Span::Formula(atoms))))
    }

    /// Prose with formulas between backticks. A backtick with no partner is only a backtick.
    pub fn marked_up(source: &str) -> Self {
        let (mut text, mut rest) = (Self::default(), source);
        while let Some((words, after)) = rest.split_once('`')
            && let Some((formula, after)) = after.split_once('`')
        {
            text = text + Self::plain(words) + Self::formula(formula);
            rest = after;
        }
        text + Self::plain(rest)
    }

    pub fn is_closed(&self) -> bool {
        matches!(self.0.last(), Some(Span::Words(words)) if words.ends_with(['.', '?', '!']))
    }

    /// With a full stop, unless it has its own ending.
    pub fn closed(&self) -> Self {
        if self.is_closed() || self.is_empty() { self.clone() } else { self.clone() + Self::plain(".") }
    }

    /// This as a sentence, and then `next`.
    pub fn then(&self, next: &Self) -> Self {
        self.closed() + Self::plain(if self.is_empty() || next.is_empty() { "" } else { " " }) + next.clone()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl std::ops::Add for Text {
    type Output = Self;

    fn add(mut self, other: Self) -> Self {
        for span in other.0 {
            match (self.0.last_mut(), span) {
                (Some(Span::Formula(atoms)), Span::Formula(more)) => atoms.extend(more),
                (_, span) => self.0.push(span),
            }
        }
        self
    }
}

fn proper(typed: char) -> char {
    match typed {
        '-' => '−',
        '*' => '·',
        _ => typed,
    }
}

/// What a `^` or `_` applies to, and what follows that: digits, one letter, or a group in brackets.
fn script(text: &str) -> Option<(String, &str)> {
    let (script, after) = match text.chars().next()? {
        '{' => text[1..].split_once('}')?,
        '(' => text[1..].split_once(')')?,
        'a'..='z' | 'A'..='Z' => text.split_at(1),
        first => {
            let sign = usize::from(first == '-' && text[1..].starts_with(|c: char| c.is_ascii_digit()));
            text.split_at(text[sign..].find(|c: char| !c.is_ascii_digit()).map_or(text.len(), |digits| sign + digits))
        }
    };
    (!script.is_empty()).then(|| (script.chars().map(proper).collect(), after))
}
