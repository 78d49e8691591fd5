//! Digits that may be bits: `101` is five in GF(8), and mod 2 it is three symbols.

use itertools::Itertools;

use super::token::{Token, TokenKind};
use super::value::{TypedNumber, TypedValue, as_bits};
use crate::algebra::{Field, Poly, Unreduced};
use crate::notation::note::Note;

/// Whether `field` is the integers mod 2.
pub fn is_mod_two(field: Option<Field>) -> bool {
    field.is_some_and(|field| field.order() == 2)
}

/// Whether the numbers in `text` are all strings of bits, as in `1101; 0111`, and some have several.
pub fn has_only_bit_strings(text: &str) -> bool {
    let has_run = text.chars().tuple_windows().any(|(a, b)| a.is_ascii_digit() && b.is_ascii_digit());
    let has_other_numbers = ["0x", "0X", "0b", "0B", ".0", "/", "\\frac"].iter().any(|mark| text.contains(mark));
    has_run && !has_other_numbers && !text.contains(|c| matches!(c, '2'..='9'))
}

/// The coefficients that `text` gives, highest power first, if it is like `1101`, `0b1101` or `1101 0110`.
pub fn bit_string(text: &str) -> Option<Poly> {
    let bare = text.trim_matches(|c: char| c.is_whitespace() || "$\"'.,;()[]".contains(c));
    let digits = bare.strip_prefix("0b").unwrap_or(bare).chars().filter(|c| !c.is_whitespace());
    let bits: Vec<_> = digits.map(|digit| digit.to_digit(2)).collect::<Option<_>>()?;
    if bits.len() > 1 { Some(Poly::from_highest(&bits)) } else { None }
}

/// Reads `symbols` again as bits, if that is what they are in `field`. They were typed in `text`.
pub fn reread<'a>(
    text: &str,
    symbols: impl IntoIterator<Item = &'a mut TypedValue>,
    field: Option<Field>,
    notes: &mut Vec<Note>,
) {
    let digits = |symbol: &TypedValue| text[symbol.span.clone()].trim_start_matches(|c: char| !c.is_alphanumeric());
    let mut decimals = symbols.into_iter().filter(|symbol| is_decimal(digits(symbol))).collect_vec();
    if !are_bits(&decimals.iter().map(|symbol| digits(symbol)).collect_vec(), field, notes) {
        return;
    }
    for symbol in &mut decimals {
        if let Some(bits) = symbol.whole().and_then(as_bits) {
            symbol.number = Some(TypedNumber::Whole(bits));
        }
    }
}

/// Whether `typed` is decimal digits and nothing else.
pub fn is_decimal(typed: &str) -> bool {
    !typed.is_empty() && typed.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether these decimal `numerals` are bits: in GF(2ᵐ), each has m, and as decimal they wouldn't all fit.
///
/// Where they look like bits, it is noted which way they are read.
pub fn are_bits(numerals: &[&str], field: Option<Field>, notes: &mut Vec<Note>) -> bool {
    let values: Option<Vec<_>> = numerals.iter().map(|digits| Unreduced::from_str_radix(digits, 2).ok()).collect();
    // 0 and 1 are the same either way.
    let Some((example, value)) = numerals.iter().zip(values.unwrap_or_default()).find(|&(_, value)| value > 1) else {
        return false;
    };
    let has_one_width = numerals.iter().all(|digits| digits.len() == example.len());
    if let Some(field) = field
        && field.poly().is_some()
        && has_one_width
        && example.len() == field.order().ilog2() as usize
        && numerals.iter().any(|digits| digits.parse().is_ok_and(|decimal: u64| decimal >= field.order().into()))
    {
        if !notes.iter().any(|note| matches!(note, Note::Bits(..))) {
            notes.push(Note::Bits(example.to_string(), value));
        }
        return true;
    }
    let is_padded = numerals.iter().any(|digits| digits.len() > 1 && digits.starts_with('0'));
    if is_padded || (has_one_width && example.len() > 2 && numerals.len() > 1) {
        Note::NotBits(example.to_string()).add_to(notes);
    }
    false
}

/// `tokens` with their coefficients read as bits, if that is what they are in `field`.
pub fn with_bits_read(text: &str, mut tokens: Vec<Token>, field: Field, notes: &mut Vec<Note>) -> Vec<Token> {
    use TokenKind::{Alpha, Lost, Open, Power, Word};

    let is_coefficient = |&at: &usize| match &tokens[..at] {
        [.., Token { kind: Power | Lost, .. }] | [.., Token { kind: Power | Lost, .. }, Token { kind: Open, .. }] => {
            false
        }
        [.., letter] if matches!(letter.kind, Word | Alpha) && letter.touches(&tokens[at]) => false,
        _ => is_decimal(tokens[at].text(text)),
    };
    let places = (0..tokens.len()).filter(is_coefficient).collect_vec();
    if are_bits(&places.iter().map(|&at| tokens[at].text(text)).collect_vec(), Some(field), notes) {
        for at in places {
            if let TokenKind::Number(number) = &mut tokens[at].kind {
                *number = as_bits(*number).unwrap_or(*number);
            }
        }
    }
    tokens
}
