//! Typed answers, which are read with the same syntax as problems.
//!
//! An answer may restate its question and show its working, as in `P(1) = 10 ≡ 3 (mod 7)`.

use std::cmp::Reverse;

use itertools::Itertools;

use super::error::{InputError, Result, input_error};
use super::limits::MOST;
use super::note::Note;
use super::quote::excerpt;
use super::syntax::characters::plain_digit;
use super::syntax::lists::list;
use super::syntax::polynomial::polynomial;
use super::syntax::token::{Dialect, TokenKind, tokens};
use crate::algebra::{Element, Field, Point, Poly};
use crate::engine::problem::Script;

const EQUALS: [char; 2] = ['=', '≡'];

/// Only the last few sides of an answer are compared, so that a pasted flood of them takes no time.
const MOST_SIDES_COMPARED: usize = 4;

/// A polynomial in x. Any working before it must come to the same.
pub fn read_polynomial(text: &str, field: Field) -> Result<Poly> {
    let mut sides = sides(text, field)?;
    let last = polynomial_in_x(sides.pop().unwrap_or(text), field)?;
    let working = compared_sides(&sides).filter_map(|side| polynomial_in_x(side, field).ok()).dedup().collect_vec();
    if working.iter().all(|side| *side == last) {
        return Ok(last);
    }
    match &working[..] {
        // As in x + 5 = 0, on the way to a root.
        [poly] if last.is_zero() && poly.degree() > 0 => Ok(poly.clone()),
        _ => Err(unequal_sides()),
    }
}

/// One symbol: a letter, a number, or a sum or product that comes to one.
pub fn read_symbol(text: &str, field: Field, script: &Script) -> Result<Element> {
    let sides = sides(text, field)?;
    let worked_out = match read_polynomial(text, field) {
        Err(error) if error == unequal_sides() => return Err(error),
        // With an alphabet, a letter is a symbol and not a variable.
        Ok(poly) if *script == Script::Numbers => Some(poly),
        _ => None,
    };
    if sides.len() > 1 && worked_out.as_ref().is_some_and(|poly| poly.degree() > 0) {
        return Err(not_one_number());
    }
    let listed = symbols(sides[sides.len() - 1], field, script, 1);
    if let Ok(&[symbol]) = listed.as_deref() {
        return Ok(symbol);
    }
    match worked_out {
        Some(constant) if constant.degree() == 0 => Ok(constant.coefficient(0)),
        _ => Err(listed.err().unwrap_or_else(not_one_number)),
    }
}

/// A list of symbols. `count` is how many are expected, or 1 if that isn't known.
pub fn read_list(text: &str, field: Field, script: &Script, count: usize) -> Result<Vec<Element>> {
    let sides = sides(text, field)?;
    let read = |text: &str| symbols(text, field, script, count);
    if let [only] = sides[..] {
        return read(only);
    }

    // P(2) = 0, P(1) = 5
    if let Some(points) = named_points(text, field, script) {
        return Ok(points.into_iter().sorted().map(|(_, value)| value).collect());
    }

    // m = 3, 7, 6 ≡ 3, 0, 6
    let whole_lists = compared_sides(&sides).map(|side| read(side).ok());
    if let Ok(Some(list)) = whole_lists.dedup().exactly_one() {
        return Ok(list);
    }

    // a = 3, b = 7 ≡ 0
    let one_by_one = entries(text, field, script).map(|entries| entries.iter().map(|entry| entry.value).collect_vec());
    if count == 1 || one_by_one.as_ref().is_ok_and(|list| list.len() == count) {
        return one_by_one;
    }

    // 1 2 4 = 3, where the = is a row's bar.
    if count > 1
        && sides.len() == 2
        && let Ok(row) = read(&sides.join(" "))
        && row.len() == count
    {
        return Ok(row);
    }
    one_by_one
}

/// A polynomial's values at `points`. If they are named, they may come in any order.
pub fn read_values(text: &str, field: Field, script: &Script, points: &[Element]) -> Result<Vec<Element>> {
    let Some(named) = named_points(text, field, script) else {
        return match points.len() {
            1 => read_symbol(text, field, script).map(|symbol| vec![symbol]),
            count => read_list(text, field, script, count),
        };
    };
    let value_at = |wanted: &Element| named.iter().find(|(x, _)| x == wanted).map(|&(_, value)| value);
    match points.iter().map(value_at).collect() {
        Some(values) if named.len() == points.len() => Ok(values),
        _ => Err(input_error!("What is asked for is at x = {}.", excerpt(&points.iter().join(", ")))),
    }
}

/// The places that an answer such as `E(2) = 0` names, if it is of that form.
pub fn read_zeros(text: &str, field: Field) -> Option<Result<Vec<Element>>> {
    let points = named_points(text, field, &Script::Numbers)?;
    if points.iter().any(|&(_, value)| value != 0) {
        return Some(Err(input_error!("Give just the x of each zero.")));
    }
    Some(Ok(points.iter().map(|&(x, _)| x).collect()))
}

/// A matrix's row: its numbers, or the equation in `unknowns` that they stand for.
pub fn read_row(text: &str, field: Field, unknowns: &[String]) -> Result<Vec<Element>> {
    let equation = with_powers_for_unknowns(text, unknowns);
    if !equation.contains('X') {
        return read_list(text, field, &Script::Numbers, unknowns.len() + 1);
    }
    if let [left, right] = sides(&equation, field)?[..]
        && let Ok(left) = polynomial_in_x(left, field)
        && let Ok(right) = polynomial_in_x(right, field)
        && left.coefficient(0) == 0
        && left.degree() <= unknowns.len()
        && right.degree() == 0
    {
        let mut row = (1..=unknowns.len()).map(|power| left.coefficient(power)).collect_vec();
        row.push(right.coefficient(0));
        return Ok(row);
    }
    Err(input_error!("Put every unknown left of the =, and one number right of it. Or give just the numbers."))
}

/// `text` with X¹ for the first unknown, X² for the second and so on, which makes a sum of them a polynomial.
fn with_powers_for_unknowns(text: &str, unknowns: &[String]) -> String {
    let plain = |text: &str| -> String {
        text.to_lowercase().chars().filter(|&c| !"_{}".contains(c)).map(plain_digit).collect()
    };
    // Longer names go first, since a1 is a part of a10.
    let names = unknowns.iter().map(|name| plain(name)).zip(1..).sorted_by_key(|(name, _)| Reverse(name.len()));
    let mut text = plain(text);
    for (name, power) in names {
        // A capital can't be taken for an unknown that is itself called x.
        text = text.replace(&name, &format!("(X^{power})"));
    }
    text
}

fn unequal_sides() -> InputError {
    input_error!("The two sides of your = are not equal. Give just the answer.")
}

fn not_one_number() -> InputError {
    input_error!("One number is wanted here.")
}

/// What stands between the `=` signs. There is always at least one side.
fn sides(text: &str, field: Field) -> Result<Vec<&str>> {
    Ok(without_modulus(text, field)?.split(EQUALS).collect())
}

/// `text` without a trailing `mod 7`, which must name the problem's field.
fn without_modulus(text: &str, field: Field) -> Result<&str> {
    let Some(at) = text.to_ascii_lowercase().rfind("mod") else {
        return Ok(text);
    };
    let Ok(modulus) = text[at + "mod".len()..].trim_matches([' ', ')', '.']).parse::<u64>() else {
        return Ok(text);
    };
    if modulus != u64::from(field.order()) {
        return Err(input_error!("This problem is not mod {modulus}."));
    }
    Ok(text[..at].trim_end_matches([' ', '(']))
}

/// The last few sides that are more than a name.
fn compared_sides<'a>(sides: &[&'a str]) -> impl Iterator<Item = &'a str> {
    sides.iter().copied().filter(|side| !is_name(side)).tail(MOST_SIDES_COMPARED)
}

fn is_name(side: &str) -> bool {
    before_name(side).trim().is_empty()
}

/// `text` without the name that it ends in, such as `x`, `a_3` or `P(1)`.
fn before_name(text: &str) -> &str {
    let text = text.trim_end();
    let named = before_argument(text).unwrap_or(text);
    let before = named.trim_end_matches(|c: char| c.is_alphanumeric() || c == '_');
    let name = &named[before.len()..];
    if name.starts_with(char::is_alphabetic) { before } else { text }
}

/// The `P` of `P(1)`, if `text` ends in such brackets.
fn before_argument(text: &str) -> Option<&str> {
    text.strip_suffix(')')?.trim_end_matches(char::is_alphanumeric).strip_suffix('(')
}

/// A polynomial with no letter but x. Any other would be an unknown, and `b0` would be taken for b⁰.
fn polynomial_in_x(text: &str, field: Field) -> Result<Poly> {
    let mut notes = Vec::new();
    let typed = polynomial(text, field, &mut notes)?;
    check_no_fraction(&notes)?;
    for token in tokens(text, Dialect::of_polynomials(field))? {
        if token.kind == TokenKind::Word && !token.text(text).eq_ignore_ascii_case("x") {
            return Err(input_error!("Use numbers, and no letter but x.").at(&token.span));
        }
    }
    Ok(typed.poly)
}

/// Symbols with no `=` among them. Where `count` is several, digits that are run together may give them.
fn symbols(text: &str, field: Field, script: &Script, count: usize) -> Result<Vec<Element>> {
    let dialect = if count > 1 { Dialect::of_symbols(script, Some(field)) } else { Dialect::of_script(script) };
    let values = list(text, dialect, &mut Vec::new())?;
    let mut notes = Vec::new();
    let symbols = values.iter().map(|value| value.element(field, &mut notes)).collect::<Result<_>>()?;
    check_no_fraction(&notes)?;
    Ok(symbols)
}

/// A problem may have a fraction in it, but in an answer, finding the inverse is the student's work.
fn check_no_fraction(notes: &[Note]) -> Result<()> {
    if notes.iter().any(|note| matches!(note, Note::Fraction { .. })) {
        return Err(input_error!("An answer has no fractions. Multiply by the inverse instead."));
    }
    Ok(())
}

/// One symbol of a list, which may have been given with its own name and `=`.
struct AnswerEntry {
    /// The 2 of its name, if that is like `P(2)`.
    x: Option<Element>,
    value: Element,
}

/// The entries of an answer such as `P(1) = 5, P(2) = 7 ≡ 0`.
fn entries(text: &str, field: Field, script: &Script) -> Result<Vec<AnswerEntry>> {
    let text = with_commas_before_names(text).replace(" and ", ",");
    let typed_entries = text.split([',', ';']).filter(|entry| !entry.trim().is_empty());
    let read = |entry| Ok(AnswerEntry { x: named_x(entry), value: read_symbol(entry, field, script)? });
    typed_entries.take(MOST + 1).map(read).collect()
}

/// A name such as `P(2)` starts an entry, whether or not a comma came before it.
fn with_commas_before_names(text: &str) -> String {
    let mut parted = String::new();
    for side in text.split_inclusive(EQUALS) {
        let left = side.strip_suffix(EQUALS).unwrap_or_default().trim_end();
        let before = before_name(left);
        if left.ends_with(')') && before != left {
            parted.push_str(before);
            parted.push(',');
            parted.push_str(&side[before.len()..]);
        } else {
            parted.push_str(side);
        }
    }
    parted
}

/// The 2 of `P(2) = 7`.
fn named_x(entry: &str) -> Option<Element> {
    let name = entry.split(EQUALS).next().filter(|side| is_name(side))?;
    name.split(['(', ')']).nth(1)?.parse().ok()
}

/// The points of an answer in which every entry says whose value it is.
fn named_points(text: &str, field: Field, script: &Script) -> Option<Vec<Point>> {
    if !text.contains(EQUALS) {
        return None;
    }
    let entries = entries(text, field, script).ok()?;
    entries.into_iter().map(|entry| Some((entry.x?, entry.value))).collect()
}
