//! Cuts a line into words, names and signs. Numbers and operators are left to the tokenizer of problems.

use super::claim::{Relation, Subject};
use super::name::Name;
use super::vocabulary::{self, Found, Sense, fit};
use crate::algebra::Unreduced;
use crate::notation::error::{InputError, Result, input_error};
use crate::notation::limits::MOST;
use crate::notation::quote::{Span, excerpt};
use crate::notation::syntax::characters::{leading, plain_digit, superscript_digit};
use crate::notation::syntax::field_name::{self, FieldName, Structure};
use crate::notation::syntax::token::{Dialect, TokenKind, letter_number, next_piece};

/// Enough for the longest polynomial, written out a few times.
const LONGEST_LINE: usize = 64 * MOST;

/// A word, a name or a sign, and where it was typed.
#[derive(Clone, Debug)]
pub struct Lexeme {
    pub sense: Sense,
    pub span: Span,
}

impl Lexeme {
    /// Whether an expression can start with this.
    pub fn starts_value(&self) -> bool {
        self.is_value()
            || matches!(self.sense, Sense::Open | Sense::Minus | Sense::Plus | Sense::Fraction)
            || self.sense == Sense::InverseOf
    }

    /// Whether an expression can end with this.
    pub fn ends_value(&self) -> bool {
        self.is_value() || matches!(self.sense, Sense::Close | Sense::Raised(_))
    }

    fn is_value(&self) -> bool {
        use Sense::{Decimal, Letter, Name, Number, Said, Word};
        matches!(self.sense, Number(_) | Decimal { .. } | Letter(_) | Name(_) | Said(_) | Word)
    }
}

/// Says that what stands at `span` of `text` makes no sense there.
pub fn unreadable(text: &str, span: &Span) -> InputError {
    input_error!("“{}” couldn't be read here.", excerpt(&text[span.clone()])).at(span)
}

/// The lexemes of `text`, without its fillers.
pub fn lexemes(text: &str, dialect: Dialect) -> Result<Vec<Lexeme>> {
    if text.len() > LONGEST_LINE {
        return Err(input_error!("That is too long for one line."));
    }
    let mut lexer = Lexer { text, dialect, at: 0, lexemes: Vec::new() };
    let mut moduli = moduli(text).into_iter().peekable();
    while let Some(first) = lexer.rest().chars().next() {
        match moduli.next_if(|(_, span)| span.start <= lexer.at) {
            Some((name, span)) if span.start == lexer.at => lexer.push(Sense::Modulus(name.order), span.len()),
            Some(_) => {}
            None => lexer.take_next(first)?,
        }
    }
    Ok(lexer.lexemes)
}

/// Each field that is named in `text`, in order.
fn moduli(text: &str) -> Vec<(FieldName, Span)> {
    if !text.trim_start().starts_with(|c: char| c.is_ascii_digit() || "({".contains(c))
        && let Some(name) = field_name::whole(text, Structure::AnyField)
    {
        return vec![(name, 0..text.len())];
    }
    let mut found = field_name::within(text);
    for (start, _) in text.to_ascii_lowercase().match_indices("gf(") {
        let end =
            start + leading(&text[start + "gf(".len()..], |c| c.is_ascii_digit() || c == '^').len() + "gf()".len();
        let name = text.get(start..end).and_then(|typed| field_name::whole(typed, Structure::AnyField));
        found.extend(name.map(|name| (name, start..end)));
    }
    found.sort_by_key(|(_, span)| span.start);
    found
}

struct Lexer<'a> {
    text: &'a str,
    dialect: Dialect<'a>,
    /// The byte at which the next lexeme starts.
    at: usize,
    lexemes: Vec<Lexeme>,
}

impl<'a> Lexer<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn push(&mut self, sense: Sense, length: usize) {
        if sense != Sense::Filler {
            self.lexemes.push(Lexeme { sense, span: self.at..self.at + length });
        }
        self.at += length;
    }

    /// Takes what starts with the character `first`. The first rule that fits wins.
    fn take_next(&mut self, first: char) -> Result<()> {
        let rest = self.rest();
        // Unicode counts the circumflex that a PDF gives for ^ as a letter.
        let word = leading(rest, |c| c.is_alphabetic() && c != 'ˆ');
        if first.is_ascii_digit() || first == '.' || first == ' ' {
            self.take_number_or_sign(first)?;
        } else if self.spells_symbols(word) {
            for letter in word.chars() {
                let number = letter_number(self.dialect.alphabet, letter).unwrap_or_default();
                self.push(Sense::Letter(number as Unreduced), letter.len_utf8());
            }
        } else if let Some(found) = vocabulary::phrase(rest) {
            self.push(found.meaning, found.length);
        } else if let Some(found) = vocabulary::ordinal(rest) {
            self.push(Sense::Adjective(Subject::Packet), 0);
            self.push(Sense::Number(found.meaning), found.length);
        } else if let Some(found) = name(rest, word) {
            self.push(Sense::Name(found.meaning), found.length);
        } else if let Some(found) = negative_superscript(rest) {
            self.push(Sense::Raised(found.meaning), found.length);
        } else if !word.is_empty() {
            self.push(Sense::Word, word.len());
        } else {
            self.take_number_or_sign(first)?;
        }
        Ok(())
    }

    /// Whether `word`, which comes next, is letters of the alphabet and not English or a name.
    fn spells_symbols(&self, word: &str) -> bool {
        let Some(first) = word.chars().next() else { return false };
        if !word.chars().all(|c| letter_number(self.dialect.alphabet, c).is_some()) {
            return false;
        }
        if word == self.text.trim() {
            return true;
        }
        let is_one_letter = word.len() == first.len_utf8();
        if vocabulary::phrase(self.rest()).is_some() {
            return !is_one_letter && word.chars().all(char::is_uppercase);
        }
        let after = &self.rest()[word.len()..];
        let is_value = self.lexemes.last().is_some_and(|last| matches!(last.sense, Sense::Relation(_)));
        let is_given_value = !is_value && after.trim_start().starts_with(['=', ':', '≡']);
        let has_attachment = after.starts_with('(') || index(after).is_some();
        !(is_one_letter && (is_given_value || has_attachment))
    }

    fn take_number_or_sign(&mut self, first: char) -> Result<()> {
        let rest = self.rest();
        let piece = match next_piece(rest, first, self.dialect) {
            Ok(piece) => piece,
            Err(error) => {
                let found = decimal(rest).ok_or_else(|| error.at(&(self.at..self.at + first.len_utf8())))?;
                self.push(found.meaning, found.length);
                return Ok(());
            }
        };
        let sense = match piece.kind {
            // A full stop parts two sentences, and a factorial is not to be taken for its number.
            None if first == '.' => Sense::Comma,
            None if first == '!' && self.follows_digit() && rest.len() > 1 => return Err(self.unreadable(piece.length)),
            None => Sense::Filler,
            Some(TokenKind::Lost) if rest.trim_end() == "?" => Sense::Filler,
            Some(kind) => sense_of(kind).ok_or_else(|| self.unreadable(piece.length))?,
        };
        let ending = ["st", "nd", "rd", "th"].iter().find_map(|ending| fit(&rest[piece.length..], ending));
        match (sense, ending) {
            (Sense::Number(_), Some(ending)) => {
                self.push(Sense::Adjective(Subject::Packet), 0);
                self.push(sense, piece.length + ending);
            }
            _ => self.push(sense, piece.length),
        }
        Ok(())
    }

    fn follows_digit(&self) -> bool {
        self.text[..self.at].ends_with(|c: char| c.is_ascii_digit())
    }

    fn unreadable(&self, length: usize) -> InputError {
        unreadable(self.text, &(self.at..self.at + length))
    }
}

/// What a token of a problem means in a claim, if anything.
fn sense_of(kind: TokenKind) -> Option<Sense> {
    Some(match kind {
        TokenKind::Number(number) => Sense::Number(number),
        TokenKind::Letter(number) => Sense::Letter(number),
        TokenKind::Superscript(exponent) => Sense::Raised(exponent),
        TokenKind::Open => Sense::Open,
        TokenKind::Close => Sense::Close,
        TokenKind::Comma | TokenKind::Semicolon | TokenKind::LineBreak | TokenKind::Bar => Sense::Comma,
        TokenKind::Colon => Sense::Colon,
        TokenKind::Equals => Sense::Relation(Relation::Equal),
        TokenKind::Plus => Sense::Plus,
        TokenKind::Minus => Sense::Minus,
        TokenKind::Times => Sense::Times,
        TokenKind::Power => Sense::Power,
        TokenKind::Slash => Sense::Slash,
        _ => return None,
    })
}

/// The name at the start of `rest`, whose first letters are `word`.
fn name(rest: &str, word: &str) -> Option<Found<Name>> {
    let letter = vocabulary::greek(rest).or_else(|| {
        let first = word.chars().next()?;
        // In `xb0` the index belongs to the b, which makes each letter a name.
        let stands_alone = word.len() == first.len_utf8() || (word.len() == 2 && index(&rest[2..]).is_some());
        if stands_alone { Some(Found { meaning: first, length: first.len_utf8() }) } else { None }
    })?;
    let mut name = Name::of(if letter.meaning == 'X' { 'x' } else { letter.meaning });
    let mut length = letter.length;
    if let Some(index) = index(&rest[length..]) {
        name.index = Some(index.meaning);
        length += index.length;
    }
    if let Some(prime) = rest[length..].chars().next().filter(|&c| "'′".contains(c)) {
        name.is_primed = true;
        length += prime.len_utf8();
    }
    Some(Found { meaning: name, length })
}

/// The `3`, `₃`, `_3` or `_{3}` at the start of `text`.
fn index(text: &str) -> Option<Found<u32>> {
    let opening = ["_{", "_", ""].into_iter().find(|opening| text.starts_with(opening))?;
    let typed = leading(&text[opening.len()..], |c| plain_digit(c).is_ascii_digit());
    let meaning = typed.chars().map(plain_digit).collect::<String>().parse().ok()?;
    let mut length = opening.len() + typed.len();
    if opening == "_{" {
        length += fit(&text[length..], "}")?;
    }
    Some(Found { meaning, length })
}

/// The `⁻¹` at the start of `text`.
fn negative_superscript(text: &str) -> Option<Found<Unreduced>> {
    let typed = leading(text.strip_prefix('⁻')?, |c| superscript_digit(c).is_some());
    let size: Unreduced = typed.chars().filter_map(superscript_digit).collect::<String>().parse().ok()?;
    Some(Found { meaning: -size, length: '⁻'.len_utf8() + typed.len() })
}

/// The `0.5` at the start of `text`.
fn decimal(text: &str) -> Option<Found<Sense>> {
    let whole = leading(text, |c| c.is_ascii_digit());
    let fraction = leading(text[whole.len()..].strip_prefix('.')?, |c| c.is_ascii_digit());
    let digits = format!("{whole}{fraction}").parse().ok()?;
    let meaning = Sense::Decimal { digits, places: fraction.len() as u32 };
    Some(Found { meaning, length: whole.len() + ".".len() + fraction.len() })
}
