//! Prose with formulas in it.
//!
//! Formulas are written between backticks the way people type them (`a_3x^3 - 2*b_0`) and are
//! read back as atoms, which each output sets in its own way.

use std::borrow::Cow;

use compact_str::CompactString;

use crate::notation::printable;

/// Prose with formulas in it. [`Text::spans`] reads it.
///
/// A large problem makes millions of these, so each is one string, which needs no allocation when it is short.
/// In that string every stretch of words and every atom starts with a [`tag`].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Text(CompactString);

/// The characters that say what comes next in a [`Text`]. They are control characters, which [`printable`] keeps
/// out of the content.
mod tag {
    pub const WORDS: char = '\u{1}';
    pub const SYMBOLS: char = '\u{2}';
    pub const POWER: char = '\u{3}';
    pub const INDEX: char = '\u{4}';
    pub const SPACE: char = '\u{5}';

    /// Whether a byte of a text is one of these.
    pub fn is_tag(byte: u8) -> bool {
        byte < b' '
    }
}

/// A stretch of a [`Text`].
#[derive(Clone, Debug)]
pub enum TextSpan<'a> {
    Words(&'a str),
    Formula(Atoms<'a>),
}

/// The atoms of one formula, in order.
#[derive(Clone, Debug)]
pub struct Atoms<'a>(&'a str);

/// The smallest part of a formula.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Atom<'a> {
    /// Characters on the line, with no space among them.
    Symbols(&'a str),
    /// What is raised after the atom before.
    Power(&'a str),
    /// What is lowered after the atom before.
    Index(&'a str),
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

impl Text {
    /// Text in which nothing has a special meaning.
    pub fn plain(words: &str) -> Self {
        let mut tagged = room_for(words);
        push_words(&mut tagged, words);
        Self(tagged.into())
    }

    /// One formula, from the way that it is typed.
    pub fn formula(source: &str) -> Self {
        if is_digits(source) {
            return Self::of_digits(source);
        }
        let mut tagged = room_for(source);
        push_formula(&mut tagged, source);
        Self(tagged.into())
    }

    /// A short cut for the plain numbers that fill most tables.
    fn of_digits(digits: &str) -> Self {
        let mut tagged = CompactString::default();
        tagged.push(tag::SYMBOLS);
        tagged.push_str(digits);
        Self(tagged)
    }

    /// Its digits, if it is a plain number and nothing else. Every output writes those as they are.
    pub fn as_digits(&self) -> Option<&str> {
        self.0.strip_prefix(tag::SYMBOLS).filter(|symbols| is_digits(symbols))
    }

    /// Prose with formulas between backticks. A backtick with no partner is only a backtick.
    pub fn marked_up(source: &str) -> Self {
        let mut tagged = room_for(source);
        let mut rest = source;
        while let Some((words, after)) = rest.split_once('`')
            && let Some((formula, after)) = after.split_once('`')
        {
            push_words(&mut tagged, words);
            push_formula(&mut tagged, formula);
            rest = after;
        }
        push_words(&mut tagged, rest);
        Self(tagged.into())
    }

    /// Its words and formulas, in order. Formulas with nothing between them count as one.
    pub fn spans(&self) -> impl Iterator<Item = TextSpan<'_>> {
        let mut rest = self.0.as_str();
        std::iter::from_fn(move || take_span(&mut rest))
    }

    /// Whether it ends as a sentence does.
    pub fn is_closed(&self) -> bool {
        matches!(self.spans().last(), Some(TextSpan::Words(words)) if words.ends_with(['.', '?', '!']))
    }

    /// With a full stop, unless it has its own ending.
    pub fn closed(&self) -> Self {
        if self.is_closed() || self.is_empty() { self.clone() } else { self.clone() + Self::plain(".") }
    }

    /// This as a sentence, and then `next`.
    pub fn then(&self, next: &Self) -> Self {
        let space = if self.is_empty() || next.is_empty() { "" } else { " " };
        self.closed() + Self::plain(space) + next.clone()
    }

    /// Whether it has neither words nor formulas.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl std::ops::Add for Text {
    type Output = Self;

    fn add(mut self, other: Self) -> Self {
        self.0.push_str(&other.0);
        self
    }
}

impl From<TextSpan<'_>> for Text {
    fn from(span: TextSpan) -> Self {
        match span {
            TextSpan::Words(words) => Self::plain(words),
            TextSpan::Formula(Atoms(tagged)) => Self(tagged.into()),
        }
    }
}

impl<'a> Iterator for Atoms<'a> {
    type Item = Atom<'a>;

    #[inline]
    fn next(&mut self) -> Option<Atom<'a>> {
        let (tag, content) = take_tagged(&mut self.0)?;
        Some(match tag {
            tag::SPACE => Atom::Space,
            tag::POWER => Atom::Power(content),
            tag::INDEX => Atom::Index(content),
            _ => Atom::Symbols(content),
        })
    }
}

impl Atom<'_> {
    /// Whether it is `=` or `≡`.
    pub fn is_relation(self) -> bool {
        matches!(self, Self::Symbols("=" | "≡"))
    }
}

/// Takes the first tag, and what it tags, off the front of `rest`.
#[inline]
fn take_tagged<'a>(rest: &mut &'a str) -> Option<(char, &'a str)> {
    let tag = char::from(rest.bytes().next()?);
    let after_tag = &rest[1..];
    let length = after_tag.bytes().position(tag::is_tag).unwrap_or(after_tag.len());
    let (content, after) = after_tag.split_at(length);
    *rest = after;
    Some((tag, content))
}

/// Takes the first words or the first formula off the front of `rest`.
fn take_span<'a>(rest: &mut &'a str) -> Option<TextSpan<'a>> {
    if rest.is_empty() || rest.starts_with(tag::WORDS) {
        let (_, words) = take_tagged(rest)?;
        return Some(TextSpan::Words(words));
    }
    let length = rest.find(tag::WORDS).unwrap_or(rest.len());
    let (formula, after) = rest.split_at(length);
    *rest = after;
    Some(TextSpan::Formula(Atoms(formula)))
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// An empty string that will seldom have to grow to hold `source` with its tags.
fn room_for(source: &str) -> String {
    String::with_capacity(2 * source.len())
}

/// Like [`printable`], but with no copy of a text that has only our usual characters.
fn tamed(source: &str) -> Cow<'_, str> {
    if source.chars().all(|c| matches!(c, ' '..='~' | '≡' | '←')) {
        source.into()
    } else {
        printable(source).into()
    }
}

fn push_words(tagged: &mut String, words: &str) {
    if !words.is_empty() {
        tagged.push(tag::WORDS);
        tagged.push_str(&tamed(words));
    }
}

fn push_formula(tagged: &mut String, source: &str) {
    let source = tamed(source);
    let mut rest = source.chars();
    // A formula starts as if after a space: with no symbols to go on from, and nothing to hang a script on.
    let mut last_tag = tag::SPACE;
    while let Some(typed) = rest.next() {
        if typed == ' ' {
            last_tag = tag::SPACE;
            tagged.push(last_tag);
        } else if matches!(typed, '^' | '_')
            && last_tag != tag::SPACE
            && let Some((script, after)) = split_script(rest.as_str())
        {
            last_tag = if typed == '^' { tag::POWER } else { tag::INDEX };
            tagged.push(last_tag);
            tagged.extend(script.chars().map(proper));
            rest = after.chars();
        } else {
            if last_tag != tag::SYMBOLS {
                last_tag = tag::SYMBOLS;
                tagged.push(last_tag);
            }
            tagged.push(proper(typed));
        }
    }
}

/// The sign that a typed character stands for.
fn proper(typed: char) -> char {
    match typed {
        '-' => '−',
        '*' => '·',
        _ => typed,
    }
}

/// Splits what follows a `^` or `_` into the script and the rest. A script is a group in brackets, one letter or
/// a whole number.
fn split_script(text: &str) -> Option<(&str, &str)> {
    let (script, after) = match text.chars().next()? {
        '{' => text[1..].split_once('}')?,
        '(' => text[1..].split_once(')')?,
        'a'..='z' | 'A'..='Z' => text.split_at(1),
        _ => text.split_at(number_length(text)),
    };
    if script.is_empty() { None } else { Some((script, after)) }
}

/// The length of the whole number that `text` starts with, its minus included; 0 if there is none.
fn number_length(text: &str) -> usize {
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    let sign_length = text.len() - unsigned.len();
    let digits = unsigned.bytes().take_while(u8::is_ascii_digit).count();
    if digits == 0 { 0 } else { sign_length + digits }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn atoms(text: &Text) -> Vec<Atom<'_>> {
        match Vec::from_iter(text.spans()).as_slice() {
            [TextSpan::Formula(atoms)] => atoms.clone().collect(),
            spans => panic!("{spans:?} is not one formula"),
        }
    }

    #[test]
    fn a_letter_can_be_an_index() {
        assert_eq!(atoms(&math!("r_i")), [Atom::Symbols("r"), Atom::Index("i")]);
    }

    #[test]
    fn formulas_that_meet_become_one() {
        let joined = math!("x^2") + math!(" = 4");
        let expected =
            [Atom::Symbols("x"), Atom::Power("2"), Atom::Space, Atom::Symbols("="), Atom::Space, Atom::Symbols("4")];
        assert_eq!(atoms(&joined), expected);
    }

    #[test]
    fn a_typed_control_character_is_never_taken_for_a_tag() {
        for control in '\0'..' ' {
            assert_eq!(Text::plain(&format!("a{control}b")).spans().count(), 1);
            assert_eq!(atoms(&math!("a^{{b{control}c}}")).len(), 2);
        }
    }
}
