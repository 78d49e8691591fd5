//! Typed answers, which go through the same reader as problems.

use super::lists::list;
use super::polynomial::polynomial;
use super::reader::{dialect, element, number};
use super::refusal::{Result, refusal};
use crate::algebra::{Element, Field, Poly};
use crate::engine::problem::Script;

/// What follows the last `=`, so that an answer may restate its question. A trailing `mod 7` goes too.
fn right_side(text: &str) -> &str {
    let text = text.rsplit(['=', '≡']).next().unwrap_or(text);
    let end =
        text.to_ascii_lowercase().rfind("mod").filter(|&at| text[at + 3..].contains(|c: char| c.is_ascii_digit()));
    end.map_or(text, |end| text[..end].trim_end_matches([' ', '(']))
}

pub fn read_polynomial(text: &str, field: Field) -> Result<Poly> {
    polynomial(right_side(text), field, &mut Vec::new()).map(|(poly, _)| poly)
}

/// A list of symbols. Where `count` are expected, run-together digits may give them.
pub fn read_list(text: &str, field: Field, script: &Script, count: usize) -> Result<Vec<Element>> {
    let values = list(right_side(text), dialect(script, Some(field).filter(|_| count > 1)), &mut Vec::new())?;
    values.iter().map(|value| element(field, number(value)?, &value.span, &mut Vec::new())).collect()
}

/// One symbol: a letter, a number, or a sum or product that comes to one.
pub fn read_symbol(text: &str, field: Field, script: &Script) -> Result<Element> {
    let worked_out =
        read_polynomial(text, field).ok().filter(|_| *script == Script::Numbers && !text.contains(char::is_alphabetic));
    match (read_list(text, field, script, 1).as_deref(), worked_out) {
        (Ok(&[symbol]), _) => Ok(symbol),
        (_, Some(constant)) => Ok(constant.coefficient(0)),
        (Ok(_), _) => Err(refusal!("One number is wanted here.")),
        (Err(refusal), _) => Err(refusal.clone()),
    }
}
