//! Numbers, polynomials and points as text that the reader reads back.

use std::fmt::Display;

use compact_str::ToCompactString;
use itertools::Itertools;

use crate::algebra::{Element, Field, Poly, Unreduced, bits};
use crate::engine::expression::{Bracket, Expression, Summand};
use crate::engine::problem::{Packet, Sign, Unknown};

/// `1 packet`, `2 packets`.
pub fn counted<N: Display>(count: N, noun: &str) -> String {
    let count = count.to_string();
    if count == "1" {
        return format!("1 {noun}");
    }
    let ending = if noun.ends_with('s') { "es" } else { "s" };
    format!("{count} {noun}{ending}")
}

/// `mod 7` or `in GF(256)`.
pub fn in_field(field: Field) -> String {
    match field.poly() {
        None => format!("mod {}", field.order()),
        Some(_) => format!("in GF({})", field.order()),
    }
}

/// `x^3`, `x`, or nothing for the constant.
pub fn power(base: impl Display, degree: usize) -> String {
    match degree {
        0 => String::new(),
        1 => base.to_string(),
        _ => [&base.to_compact_string(), "^", &degree.to_compact_string()].concat(),
    }
}

/// `6x^2`, with no coefficient 1 before a name.
pub fn term(coefficient: Unreduced, name: &str) -> String {
    match coefficient {
        1 if !name.is_empty() => name.into(),
        -1 if !name.is_empty() => format!("-{name}"),
        // A large problem prints millions of terms, and `format!` takes several times as long over each.
        _ => [&coefficient.to_compact_string(), name].concat(),
    }
}

/// Adds up terms, where one that starts with a minus is subtracted.
pub fn sum(terms: impl IntoIterator<Item = String>) -> String {
    let mut terms = terms.into_iter();
    let mut sum = terms.next().unwrap_or_default();
    for term in terms {
        sum.push_str(" + ");
        sum.push_str(&term);
    }
    if sum.is_empty() { "0".into() } else { sum.replace("+ -", "- ") }
}

/// A coefficient of `poly` as it is written when the lower terms go under `sign`: mod 7, the 5 of `x + 5` is −2.
pub fn signed(field: Field, poly: &Poly, sign: Sign, degree: usize) -> Unreduced {
    let coefficient = poly.coefficient(degree);
    if sign == Sign::Minus && degree < poly.degree() {
        let subtracted = field.neg(coefficient);
        return field.raw_neg(subtracted.into());
    }
    coefficient.into()
}

/// The degree and the [`signed`] coefficient of each term of `poly`.
pub fn signed_terms(field: Field, poly: &Poly, sign: Sign) -> impl DoubleEndedIterator<Item = (usize, Unreduced)> {
    poly.terms().map(move |(degree, _)| (degree, signed(field, poly, sign, degree)))
}

/// `poly` with its lower terms under `sign`: `x + 5` or `x - 2`.
pub fn signed_poly(field: Field, poly: &Poly, sign: Sign) -> String {
    sum(signed_terms(field, poly, sign).map(|(degree, coefficient)| term(coefficient, &power('x', degree))))
}

/// `x^2 + 6x + 5`.
pub fn poly(poly: &Poly) -> String {
    sum(poly.terms().map(|(degree, coefficient)| term(coefficient.into(), &power('x', degree))))
}

/// `2x(x - 1)^2 + 3`.
pub fn expression(expression: &Expression) -> String {
    let bracket = |Bracket { inside, exponent }: &Bracket| power(format!("({})", self::expression(inside)), *exponent);
    sum(expression.summands.iter().map(|each| summand(each, &each.brackets.iter().map(bracket).join(""))))
}

/// `summand`, whose brackets are already written.
pub fn summand(summand: &Summand, brackets: &str) -> String {
    term(summand.signed_coefficient(), &(power('x', summand.degree) + brackets))
}

/// The polynomial whose coefficients are the bits of `poly`: `x^3 + x + 1` for 11.
pub fn bit_poly(poly: u32, variable: char) -> String {
    sum(bits::degrees(poly).map(|degree| term(1, &power(variable, degree))))
}

/// `a_3` or `x`.
pub fn unknown(Unknown { letter, index }: Unknown) -> String {
    index.map_or(letter.to_string(), |index| format!("{letter}_{index}"))
}

/// A packet's value, or `_` if it was lost.
pub fn packet(packet: Packet) -> String {
    packet.map_or("_".into(), |value| value.to_string())
}

/// `(1,3) (2,0)`.
pub fn pairs(points: impl IntoIterator<Item = (Element, impl Display)>) -> String {
    points.into_iter().map(|(x, y)| format!("({x},{y})")).join(" ")
}
