//! Checking the working that comes with an answer, link by link.

use itertools::Itertools;

use crate::algebra::{Element, Field};
use crate::board::phrase::in_field;
use crate::notation::claims::{Claim, ClaimReader, Expression, Name, Relation, Scope, Shape, Side, Unworkable};
use crate::notation::excerpt;

/// Why what was typed gives no answer to mark.
#[derive(Debug, thiserror::Error)]
pub enum Refusal {
    #[error("{0}")]
    Words(String),
    #[error(transparent)]
    Unworkable(#[from] Unworkable),
}

/// A [`Refusal`] in words, written as for `format!`.
macro_rules! refusal {
    ($($words:tt)*) => {
        $crate::practice::marking::working::Refusal::Words(format!($($words)*))
    };
}
pub(super) use refusal;

/// The claims in `typed`, if it has some, every word is known, and any field that it names is `field`.
pub fn claims_in(typed: &str, reader: ClaimReader, field: Option<Field>) -> Result<Vec<Claim>, Refusal> {
    let claims = reader.read(typed).map_err(|error| Refusal::Words(error.undashed()))?;
    if claims.is_empty() {
        return Err(refusal!("There is no answer in that yet."));
    }
    if let Some(word) = claims.iter().find_map(Claim::strange_word) {
        return Err(refusal!("“{}” couldn't be read. Give just the answer, or press ? for a hint.", excerpt(word)));
    }
    let order = field.map(|field| u64::from(field.order()));
    match claims.iter().filter_map(|claim| claim.modulus).find(|&modulus| Some(modulus) != order) {
        Some(_) if field.is_none() => Err(refusal!("The answer is a plain number, with no modulus.")),
        Some(modulus) => Err(refusal!("This problem is not mod {modulus}.")),
        None => Ok(claims),
    }
}

/// `typed`, with a number in place of each run of just as many bits as an element of GF(2ᵐ) has.
pub fn bits_as_numbers(typed: &str, field: Field) -> String {
    if field.poly().is_none() {
        return typed.into();
    }
    let width = field.order().ilog2() as usize;
    let mut read = String::new();
    for (_, run) in &typed.chars().chunk_by(char::is_ascii_alphanumeric) {
        let run: String = run.collect();
        let before = read.trim_end_matches([' ', '(', '{', '-']);
        // An exponent or an index counts, and is no element.
        let is_count = ["^", "**", "_"].iter().any(|sign| before.ends_with(sign));
        match Element::from_str_radix(&run, 2) {
            Ok(element) if run.len() == width && !is_count => read += &element.to_string(),
            _ => read += &run,
        }
    }
    read
}

/// `typed`, where a number is wanted, with `3x5` as a product. If any x is not between numbers, all are the variable.
pub fn x_as_times(typed: &str) -> String {
    let is_times = |(at, _): (usize, &str)| {
        let (before, after) = (&typed[..at], &typed[at + 1..]);
        let is_hexadecimal = before.strip_suffix('0').is_some_and(|rest| !rest.ends_with(char::is_numeric));
        let follows_value = before.trim_end().ends_with(|c: char| c.is_numeric() || c == ')');
        let leads_to_value = after.trim_start().starts_with(|c: char| c.is_ascii_digit() || c == '(');
        follows_value && leads_to_value && !is_hexadecimal
    };
    if typed.match_indices(['x', 'X']).all(is_times) { typed.replace(['x', 'X'], "*") } else { typed.into() }
}

/// The 2 and 5 of `E(2) = E(5) = 0`, if `claim` is of that form and about the polynomial `poly`.
pub fn zeros_of<'a>(poly: Name, claim: &'a Claim, scope: &Scope) -> Vec<&'a Expression> {
    let place = |side: &'a Expression| match side {
        Expression::Call(name, place) if name.lowered() == poly.lowered() && place.names().is_empty() => Some(&**place),
        _ => None,
    };
    let is_zero = claim.sides.len() > 1 && claim.is_equality() && scope.number(claim.value()) == Ok(0);
    if is_zero { claim.expressions().take(claim.sides.len() - 1).map_while(place).collect() } else { Vec::new() }
}

/// What is false in the first false link of `sides`, as words to follow “but”.
///
/// Where x is what is asked for, an equation in x need only hold at one of the answers, `xs`.
pub fn false_link(sides: &[Side], scope: &Scope, xs: &[Element]) -> Result<Option<String>, Unworkable> {
    if let [only] = sides {
        scope.terms(&only.expression)?;
    }
    for (left, right) in sides.iter().tuple_windows() {
        if !holds(&left.expression, right, scope, xs)? {
            return Ok(Some(complaint(&left.expression, right, scope, xs)));
        }
    }
    Ok(None)
}

fn holds(left: &Expression, right: &Side, scope: &Scope, xs: &[Element]) -> Result<bool, Unworkable> {
    let order = || match (scope.whole_number(left), scope.whole_number(&right.expression)) {
        (Some(left), Some(right)) => Ok(left.cmp(&right)),
        _ => Err(Unworkable::NotAValue(right.relation.to_string())),
    };
    Ok(match right.relation {
        Relation::Equal => scope.are_equal(left, &right.expression)? || meet_at(left, &right.expression, scope, xs),
        Relation::Unequal => !scope.are_equal(left, &right.expression)?,
        Relation::AtLeast => order()?.is_ge(),
        Relation::AtMost => order()?.is_le(),
        Relation::Above => order()?.is_gt(),
        Relation::Below => order()?.is_lt(),
    })
}

fn meet_at(left: &Expression, right: &Expression, scope: &Scope, xs: &[Element]) -> bool {
    let (Ok(left), Ok(right)) = (scope.poly(left), scope.poly(right)) else { return false };
    left.sub(scope.field(), &right).at_each(scope.field(), xs).contains(&0)
}

/// The value of a name is never told, since it may be a later question's answer.
fn complaint(left: &Expression, right: &Side, scope: &Scope, xs: &[Element]) -> String {
    let link =
        [excerpt(&left.to_string()), right.relation.to_string(), excerpt(&right.expression.to_string())].join(" ");
    if right.relation != Relation::Equal {
        return format!("“{link}” is not so.");
    }
    let has_x = [left, &right.expression].iter().any(|side| side.names().contains(&Name::X));
    if has_x && !xs.is_empty() {
        return format!("your x doesn't solve “{link}”.");
    }
    let is_sum_to_do = left.names().is_empty() && Shape::of(left) > Shape::Single;
    match (scope.whole_number(left), scope.number(left)) {
        (Some(whole), _) if is_sum_to_do && scope.field().poly().is_none() => {
            format!("the sides of “{link}” are not equal: the left one is {whole}.")
        }
        (_, Ok(value)) if is_sum_to_do => {
            format!("the sides of “{link}” are not equal: the left one is {value} {}.", in_field(scope.field()))
        }
        _ => format!("the sides of “{link}” are not equal."),
    }
}
