//! Typed answers, which go through the same reader as problems.
//!
//! An answer may restate its question and show its working, as in `P(1) = 10 ≡ 3 (mod 7)`.

use std::cmp::Reverse;

use itertools::Itertools;

use super::lists::list;
use super::polynomial::polynomial;
use super::reader::{dialect, element, number};
use super::refusal::{Result, refusal};
use super::token::{Dialect, Kind, tokens, unlowered};
use crate::algebra::{Element, Field, Poly};
use crate::engine::problem::Script;

/// What stands between the `=` signs. A trailing `mod 7` goes.
fn sides(text: &str) -> Vec<&str> {
    let end = text
        .to_ascii_lowercase()
        .rfind("mod")
        .filter(|&at| text[at + 3..].contains(|c: char| c.is_ascii_digit()) && !text[at..].contains(['=', '≡']));
    end.map_or(text, |end| text[..end].trim_end_matches([' ', '('])).split(['=', '≡']).collect()
}

/// `text` without the name that it ends in, such as `x`, `a_3` or `P(1)`.
fn before_name(text: &str) -> &str {
    let text = text.trim_end();
    let called = text.strip_suffix(')').and_then(|rest| rest.trim_end_matches(char::is_alphanumeric).strip_suffix('('));
    let named = called.unwrap_or(text);
    let before = named.trim_end_matches(|c: char| c.is_alphanumeric() || c == '_');
    if named[before.len()..].starts_with(char::is_alphabetic) { before } else { text }
}

/// Any other letter would be an unknown, and the reader would take `b0` for b⁰.
fn in_x(text: &str, field: Field) -> Result<Poly> {
    let (poly, _) = polynomial(text, field, &mut Vec::new())?;
    let mut all = tokens(text, Dialect { no_hex: field.poly().is_none(), ..Dialect::default() })?.into_iter();
    match all.find(|token| token.kind == Kind::Word && !text[token.span.clone()].eq_ignore_ascii_case("x")) {
        Some(letter) => Err(refusal!(at letter.span, "Use numbers, and no letter but x.")),
        None => Ok(poly),
    }
}

pub fn read_polynomial(text: &str, field: Field) -> Result<Poly> {
    let mut sides = sides(text);
    let last = in_x(sides.pop().unwrap_or(text), field)?;
    let is_name = |side: &str| before_name(side).trim().is_empty();
    // Only the last few are checked, so that a pasted flood of them takes no time.
    let working = sides.into_iter().filter(|side| !is_name(side)).tail(4).filter_map(|side| in_x(side, field).ok());
    match &working.dedup().collect_vec()[..] {
        working if working.iter().all(|side| *side == last) => Ok(last),
        // As in x + 5 = 0, on the way to a root.
        [poly] if last.is_zero() && poly.degree() > 0 => Ok(poly.clone()),
        _ => Err(refusal!("The two sides of your = are not equal. Give just the answer.")),
    }
}

/// A list of symbols. Where `count` are expected, run-together digits may give them.
pub fn read_list(text: &str, field: Field, script: &Script, count: usize) -> Result<Vec<Element>> {
    let read = |text: &str| -> Result<Vec<_>> {
        let values = list(text, dialect(script, Some(field).filter(|_| count > 1)), &mut Vec::new())?;
        values.iter().map(|value| element(field, number(value)?, &value.span, &mut Vec::new())).collect()
    };
    let mut sides = sides(text);
    let last = sides.pop().unwrap_or(text);
    // Each entry may have a name of its own, and a row may have = for its bar.
    let whole = read(&sides.iter().map(|side| before_name(side)).chain([last]).join(" "));
    let is_each_named = sides.iter().all(|side| before_name(side) != side.trim_end());
    match whole {
        Ok(whole) if is_each_named || whole.len() == count => Ok(whole),
        _ => read(last),
    }
}

/// One symbol: a letter, a number, or a sum or product that comes to one.
pub fn read_symbol(text: &str, field: Field, script: &Script) -> Result<Element> {
    let worked_out = read_polynomial(text, field).ok().filter(|poly| *script == Script::Numbers && poly.degree() == 0);
    match (read_list(text, field, script, 1).as_deref(), worked_out) {
        (Ok(&[symbol]), _) => Ok(symbol),
        (_, Some(constant)) => Ok(constant.coefficient(0)),
        (Ok(_), _) => Err(refusal!("One number is wanted here.")),
        (Err(refusal), _) => Err(refusal.clone()),
    }
}

/// A matrix's row: its numbers, or the equation in `unknowns` that they stand for.
pub fn read_row(text: &str, field: Field, unknowns: &[String]) -> Result<Vec<Element>> {
    let plain = |text: &str| -> String {
        let lowered = |c| if ('₀'..='₉').contains(&c) { unlowered(c) } else { c };
        text.to_lowercase().chars().filter(|c| !"_{}".contains(*c)).map(lowered).collect()
    };
    // With a power of x for each unknown, the left side is a polynomial. The x goes in last, since it may be a name.
    let names = unknowns.iter().map(|name| plain(name)).zip(1..).sorted_by_key(|(name, _)| Reverse(name.len()));
    let powers = names.fold(plain(text), |text, (name, power)| text.replace(&name, &format!("(X^{power})")));
    if !powers.contains('X') {
        return read_list(text, field, &Script::Numbers, unknowns.len() + 1);
    }
    match sides(&powers).into_iter().map(|side| in_x(side, field).ok()).collect_vec()[..] {
        [Some(ref left), Some(ref right)]
            if left.coefficient(0) == 0 && left.degree() <= unknowns.len() && right.degree() == 0 =>
        {
            Ok((1..=unknowns.len()).map(|power| left.coefficient(power)).chain([right.coefficient(0)]).collect())
        }
        _ => Err(refusal!("Put every unknown left of the =, and one number right of it. Or give just the numbers.")),
    }
}
