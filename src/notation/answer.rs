//! Typed answers, which go through the same reader as problems.
//!
//! An answer may restate its question and show its working, as in `P(1) = 10 ≡ 3 (mod 7)`.

use std::cmp::Reverse;

use itertools::Itertools;

use super::error::{InputError, Result, input_error};
use super::lists::list;
use super::polynomial::polynomial;
use super::reader::{dialect, element, number};
use super::token::{Dialect, Kind, tokens, unlowered};
use super::{MOST, excerpt};
use crate::algebra::{Element, Field, Point, Poly};
use crate::engine::problem::Script;

/// What stands between the `=` signs. A trailing `mod 7` goes, if that is the field.
fn sides(text: &str, field: Field) -> Result<Vec<&str>> {
    let modulus = |at: usize| Some((at, text[at + 3..].trim_matches([' ', ')', '.']).parse::<u64>().ok()?));
    let text = match text.to_ascii_lowercase().rfind("mod").and_then(modulus) {
        Some((at, modulus)) if modulus == u64::from(field.order()) => text[..at].trim_end_matches([' ', '(']),
        Some((_, modulus)) => return Err(input_error!("This problem is not mod {modulus}.")),
        None => text,
    };
    Ok(text.split(['=', '≡']).collect())
}

fn unequal() -> InputError {
    input_error!("The two sides of your = are not equal. Give just the answer.")
}

/// `text` without the name that it ends in, such as `x`, `a_3` or `P(1)`.
fn before_name(text: &str) -> &str {
    let text = text.trim_end();
    let called = text.strip_suffix(')').and_then(|rest| rest.trim_end_matches(char::is_alphanumeric).strip_suffix('('));
    let named = called.unwrap_or(text);
    let before = named.trim_end_matches(|c: char| c.is_alphanumeric() || c == '_');
    if named[before.len()..].starts_with(char::is_alphabetic) { before } else { text }
}

fn is_name(side: &str) -> bool {
    before_name(side).trim().is_empty()
}

/// Any other letter would be an unknown, and the reader would take `b0` for b⁰.
fn in_x(text: &str, field: Field) -> Result<Poly> {
    let (poly, _) = polynomial(text, field, &mut Vec::new())?;
    let mut all = tokens(text, Dialect { no_hex: field.poly().is_none(), ..Dialect::default() })?.into_iter();
    match all.find(|token| token.kind == Kind::Word && !text[token.span.clone()].eq_ignore_ascii_case("x")) {
        Some(letter) => Err(input_error!(at letter.span, "Use numbers, and no letter but x.")),
        None => Ok(poly),
    }
}

pub fn read_polynomial(text: &str, field: Field) -> Result<Poly> {
    let mut sides = sides(text, field)?;
    let last = in_x(sides.pop().unwrap_or(text), field)?;

    // Only the last few are checked, so that a pasted flood of them takes no time.
    let working = sides.into_iter().filter(|side| !is_name(side)).tail(4).filter_map(|side| in_x(side, field).ok());
    match &working.dedup().collect_vec()[..] {
        working if working.iter().all(|side| *side == last) => Ok(last),
        // As in x + 5 = 0, on the way to a root.
        [poly] if last.is_zero() && poly.degree() > 0 => Ok(poly.clone()),
        _ => Err(unequal()),
    }
}

/// Symbols with no `=` among them. Where `count` are expected, run-together digits may give them.
fn symbols(text: &str, field: Field, script: &Script, count: usize) -> Result<Vec<Element>> {
    let values = list(text, dialect(script, Some(field).filter(|_| count > 1)), &mut Vec::new())?;
    values.iter().map(|value| element(field, number(value)?, &value.span, &mut Vec::new())).collect()
}

/// One symbol: a letter, a number, or a sum or product that comes to one.
pub fn read_symbol(text: &str, field: Field, script: &Script) -> Result<Element> {
    let sides = sides(text, field)?;
    let worked_out = read_polynomial(text, field);
    match (symbols(sides[sides.len() - 1], field, script, 1).as_deref(), worked_out) {
        (_, Err(refusal)) if refusal == unequal() => Err(refusal),
        (_, Ok(poly)) if sides.len() > 1 && poly.degree() > 0 && *script == Script::Numbers => Err(not_one()),
        (Ok(&[symbol]), _) => Ok(symbol),
        (_, Ok(constant)) if *script == Script::Numbers && constant.degree() == 0 => Ok(constant.coefficient(0)),
        (Ok(_), _) => Err(not_one()),
        (Err(refusal), _) => Err(refusal.clone()),
    }
}

fn not_one() -> InputError {
    input_error!("One number is wanted here.")
}

/// A symbol that was given with its own `=`, and the 2 of its name if that is like `P(2)`.
type Entry = (Option<Element>, Element);

/// The entries of an answer such as `P(1) = 5, P(2) = 7 ≡ 0`.
fn entries(text: &str, field: Field, script: &Script) -> Result<Vec<Entry>> {
    // A name such as P(2) starts an entry, whether or not a comma came before it.
    let parted = text.split_inclusive(['=', '≡']).map(|side| match side.strip_suffix(['=', '≡']).map(str::trim_end) {
        Some(named) if named.ends_with(')') && before_name(named) != named => {
            format!("{},{}", before_name(named), &side[before_name(named).len()..])
        }
        _ => side.into(),
    });
    let entry = |text: &str| {
        let name = text.split(['=', '≡']).next().filter(|name| is_name(name));
        let at = name.and_then(|name| name.split(['(', ')']).nth(1)?.parse().ok());
        Ok((at, read_symbol(text, field, script)?))
    };
    let text = parted.collect::<String>().replace(" and ", ",");
    text.split([',', ';']).filter(|entry| !entry.trim().is_empty()).take(MOST + 1).map(entry).collect()
}

/// The x's and the values of an answer in which every entry says whose value it is.
fn named_points(text: &str, field: Field, script: &Script) -> Option<Vec<Point>> {
    let entries = text.contains(['=', '≡']).then(|| entries(text, field, script).ok())??;
    entries.into_iter().map(|(at, value)| Some((at?, value))).collect()
}

/// A list of symbols. `count` is how many are expected, or 1 if that isn't known.
pub fn read_list(text: &str, field: Field, script: &Script, count: usize) -> Result<Vec<Element>> {
    let (sides, read) = (sides(text, field)?, |text: &str| symbols(text, field, script, count));
    if let [only] = sides[..] {
        return read(only);
    } else if let Some(points) = named_points(text, field, script) {
        return Ok(points.into_iter().sorted().map(|(_, value)| value).collect());
    }
    let one_by_one = entries(text, field, script).map(|entries| entries.into_iter().map(|entry| entry.1).collect_vec());
    // The = may also stand between whole lists, or for a row's bar.
    let lists = sides.iter().filter(|side| !is_name(side)).tail(4).map(|side| read(side).ok()).dedup().collect_vec();
    match (one_by_one, &lists[..], read(&sides.join(" "))) {
        (_, [Some(list)], _) => Ok(list.clone()),
        (Ok(list), ..) if count == 1 || list.len() == count => Ok(list),
        (.., Ok(row)) if count > 1 && row.len() == count && sides.len() == 2 => Ok(row),
        (one_by_one, ..) => one_by_one,
    }
}

/// A polynomial's values at `points`. If they are named, they may come in any order.
pub fn read_values(text: &str, field: Field, script: &Script, points: &[Element]) -> Result<Vec<Element>> {
    let Some(named) = named_points(text, field, script) else {
        return match points.len() {
            1 => read_symbol(text, field, script).map(|symbol| vec![symbol]),
            count => read_list(text, field, script, count),
        };
    };
    let value = |x: &Element| named.iter().find(|point| point.0 == *x).map(|point| point.1);
    let values = points.iter().map(value).collect::<Option<_>>().filter(|_| named.len() == points.len());
    values.ok_or_else(|| input_error!("What is asked for is at x = {}.", excerpt(&points.iter().join(", "))))
}

/// The places that an answer such as `E(2) = 0` names, if it is of that form.
pub fn read_zeros(text: &str, field: Field) -> Option<Result<Vec<Element>>> {
    let zero = |(x, value)| if value == 0 { Ok(x) } else { Err(input_error!("Give just the x of each packet.")) };
    named_points(text, field, &Script::Numbers).map(|points| points.into_iter().map(zero).collect())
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
    match sides(&powers, field)?.into_iter().map(|side| in_x(side, field).ok()).collect_vec()[..] {
        [Some(ref left), Some(ref right)]
            if left.coefficient(0) == 0 && left.degree() <= unknowns.len() && right.degree() == 0 =>
        {
            Ok((1..=unknowns.len()).map(|power| left.coefficient(power)).chain([right.coefficient(0)]).collect())
        }
        _ => {
            Err(input_error!("Put every unknown left of the =, and one number right of it. Or give just the numbers."))
        }
    }
}
