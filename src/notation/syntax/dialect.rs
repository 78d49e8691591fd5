//! What a text's surroundings say about how to read it.

use std::sync::LazyLock;

use crate::algebra::Field;
use crate::engine::problem::Script;

/// Stands in an alphabet for a symbol that can only be typed as a number.
pub const NO_LETTER: char = '\0';

/// In text, a letter stands for its byte. No other character does, so that lists can still be typed.
static BYTE_LETTERS: LazyLock<Vec<char>> =
    LazyLock::new(|| ('\0'..='z').map(|c| if c.is_alphabetic() { c } else { NO_LETTER }).collect());

/// What the text's surroundings say about how to read it.
#[derive(Clone, Copy, Default)]
pub struct Dialect<'a> {
    /// The letters for the symbols 0, 1, 2, …
    pub alphabet: &'a [char],
    /// Each digit is a number of its own.
    pub single_digits: bool,
    /// `0x2` is zero times x², as copied from a PDF, and not hexadecimal.
    pub no_hex: bool,
    /// `0b1` is zero times b₁, and not binary.
    pub no_binary: bool,
    /// The field, if it is known. Only GF(2ᵐ) has an α, and only there and mod 2 are digits read as bits.
    pub field: Option<Field>,
}

impl<'a> Dialect<'a> {
    /// For numbers that are elements of `field`.
    pub fn of_field(field: Option<Field>) -> Self {
        Self { field, ..Self::default() }
    }

    /// For symbols that may be written as the letters of `script`.
    pub fn of_script(script: &'a Script) -> Self {
        let alphabet = match script {
            Script::Numbers => &[][..],
            Script::Alphabet(letters) => letters,
            Script::Utf8 => &BYTE_LETTERS,
        };
        Self { alphabet, ..Self::default() }
    }

    /// For a list of symbols, whose digits may be run together if the field is known to have no larger elements.
    pub fn of_symbols(script: &'a Script, field: Option<Field>) -> Self {
        Self { single_digits: field.is_some_and(|field| field.order() < 10), field, ..Self::of_script(script) }
    }

    /// For a polynomial, whose coefficients may be hexadecimal only in GF(2ᵐ).
    pub fn of_polynomials(field: Field) -> Self {
        Self { no_hex: field.poly().is_none(), ..Self::of_field(Some(field)) }
    }

    /// Whether α is an element of the field, and not a letter.
    pub(super) fn has_alpha(&self) -> bool {
        self.field.is_some_and(|field| field.poly().is_some())
    }
}
