//! Which field a request means, and why a field that it names doesn't exist.

use std::collections::BTreeMap;

use itertools::Itertools;

use super::error::{InputError, Result, input_error};
use super::limits::LARGEST_PRIME;
use super::parameter::Parameter;
use super::quote::{Span, excerpt};
use super::request::Request;
use super::spelling::bit_poly;
use super::syntax::field_name::{self, FieldName, Structure};
use super::syntax::polynomial::polynomial;
use crate::algebra::{Field, bits, primes};

/// The bits of x², the least polynomial of degree 2.
const LEAST_REDUCING_POLY: u32 = 0b100;

/// One of the places where a request names its field.
struct Mention {
    name: FieldName,
    parameter: Parameter,
    /// Where it stands, if it is only a part of the value.
    span: Option<Span>,
}

impl Mention {
    /// `error`, pointing at this mention.
    fn blame(&self, error: InputError) -> InputError {
        InputError { parameter: self.parameter, span: self.span.clone(), ..error }
    }
}

/// The field that the request names, if it names one. Any `mod 7` is blanked out of `inputs`.
pub fn named_field(request: &Request, inputs: &mut BTreeMap<Parameter, String>) -> Result<Option<Field>> {
    let named = agreed_field(&mentions(request, inputs)?)?;
    match request.get(Parameter::FieldPoly) {
        Some(poly) => binary_field(named, poly).map(Some).map_err(|error| error.of(Parameter::FieldPoly)),
        None => Ok(named),
    }
}

/// A field by its name alone, as `--mod` takes it.
pub fn read_field(text: &str) -> Result<Field> {
    existing_field(option_value(Parameter::Mod, text)?)
}

/// A field by its name alone, as `--field` takes it.
pub fn read_field_of_size(text: &str) -> Result<Field> {
    existing_field(option_value(Parameter::Field, text)?)
}

/// Names `field` in `request`, with its reducing polynomial only if that is not the usual one.
pub fn write_field(request: &mut Request, field: Field) {
    let Some(poly) = field.poly() else {
        request.set(Parameter::Mod, field.order());
        return;
    };
    request.set(Parameter::Field, field.order());
    if usual_reducing_poly(field.order().into()) != Some(poly) {
        request.set(Parameter::FieldPoly, format!("{poly:#x}"));
    }
}

fn mentions(request: &Request, inputs: &mut BTreeMap<Parameter, String>) -> Result<Vec<Mention>> {
    let mut mentions = Vec::new();
    for parameter in [Parameter::Mod, Parameter::Field] {
        if let Some(text) = request.get(parameter) {
            mentions.push(Mention { name: option_value(parameter, text)?, parameter, span: None });
        }
    }
    for (&parameter, text) in inputs {
        for (name, span) in field_name::within(text) {
            // Spaces keep the places in the rest of the text as they were.
            text.replace_range(span.clone(), &" ".repeat(span.len()));
            mentions.push(Mention { name, parameter, span: Some(span) });
        }
    }
    Ok(mentions)
}

/// The name that is given as the value of `--mod` or `--field`.
fn option_value(parameter: Parameter, text: &str) -> Result<FieldName> {
    let if_bare = if parameter == Parameter::Mod { Structure::Integers } else { Structure::AnyField };
    field_name::whole(text, if_bare).ok_or_else(|| {
        input_error!("“{}” doesn't name a field. Give a prime, such as 7, GF(7) or Z7.", excerpt(text)).of(parameter)
    })
}

/// The one field that all of `mentions` name, if there are any.
fn agreed_field(mentions: &[Mention]) -> Result<Option<Field>> {
    let Some(first) = mentions.first() else {
        return Ok(None);
    };
    let order = first.name.order;
    if let Some(other) = mentions.iter().find(|mention| mention.name.order != order) {
        let said = other.name.order;
        let error = input_error!("This says {said}, but the field is also given as {order}. Keep one of them.");
        return Err(other.blame(error));
    }
    let says_integers = mentions.iter().any(|mention| mention.name.structure == Structure::Integers);
    let structure = if says_integers { Structure::Integers } else { Structure::AnyField };
    let field = existing_field(FieldName { order, structure }).map_err(|error| first.blame(error))?;
    Ok(Some(field))
}

fn existing_field(name: FieldName) -> Result<Field> {
    if name.order > u32::MAX.into() {
        return Err(input_error!(
            "The field must have fewer than 2^32 elements. The largest prime that serves is {LARGEST_PRIME}."
        ));
    }
    if let Some(field) = Field::prime(name.order) {
        return Ok(field);
    }
    if name.structure == Structure::AnyField
        && let Some(field) = usual_reducing_poly(name.order).and_then(Field::binary)
    {
        return Ok(field);
    }
    Err(no_such_field(name))
}

/// The polynomial that GF(`order`) is usually made with, if it is one of our binary fields.
fn usual_reducing_poly(order: u64) -> Option<u32> {
    if order.is_power_of_two() { bits::usual_modulus(order.ilog2()) } else { None }
}

/// Says why a name whose order is not prime won't do, and what would.
fn no_such_field(FieldName { order, structure }: FieldName) -> InputError {
    let Some(factor) = primes::proper_factor(order) else {
        return input_error!(
            "{order} is not prime, and a field needs at least the two elements 0 and 1. Try 2, 3, 5 or 7."
        );
    };
    let prime_above = Some(primes::at_least(order)).filter(|&prime| prime <= LARGEST_PRIME);
    let near_primes = [primes::below(order), prime_above].into_iter().flatten().join(" or ");
    let cofactor = order / factor;
    let why = format!("{order} is not prime but {factor} × {cofactor}, so {factor} has no inverse mod {order}.");
    let is_prime_power = (1..u32::BITS).any(|exponent| factor.checked_pow(exponent) == Some(order));

    if usual_reducing_poly(order).is_some() {
        input_error!("{why} Try {near_primes}. GF({order}) is something else: for that, give --field {order} instead.")
    } else if is_prime_power && structure == Structure::AnyField {
        input_error!(
            "GF({order}) exists, but rsteps has only prime fields and GF(2^m) for m up to 16. Try {near_primes}."
        )
    } else {
        input_error!("{why} Try {near_primes}.")
    }
}

/// GF(2ᵐ) with the reducing polynomial in `text`, which must suit the field `named`, if any.
fn binary_field(named: Option<Field>, text: &str) -> Result<Field> {
    let allowed = LEAST_REDUCING_POLY..2 << bits::MOST_DEGREE;
    let Some(poly) = poly_bits(text.trim()).filter(|poly| allowed.contains(poly)) else {
        return Err(input_error!(
            "“{}” is not a reducing polynomial of degree 2 to 16. \
            Write it like 0x11d, 100011101 or x^8 + x^4 + x^3 + x^2 + 1.",
            excerpt(text)
        ));
    };
    if let Some(field) = named {
        check_suits(poly, field)?;
    }
    Field::binary(poly).ok_or_else(|| {
        input_error!(
            "{} has the factor {}, which would have no inverse. \
            A reducing polynomial must have no factors: try {:#x}.",
            bit_poly(poly, 'x'),
            bit_poly(bits::proper_factor(poly).unwrap_or(poly), 'x'),
            bits::usual_modulus(poly.ilog2()).unwrap_or_default()
        )
    })
}

/// Checks that `poly` would make a field of the same size as `field`.
fn check_suits(poly: u32, field: Field) -> Result<()> {
    let order = field.order();
    if field.poly().is_none() {
        return Err(input_error!("A prime field such as mod {order} has no reducing polynomial. Leave it out."));
    }
    let degree = poly.ilog2();
    let needed = order.ilog2();
    if degree != needed {
        return Err(input_error!(
            "{} has degree {degree}, but GF({order}) needs degree {needed}. Try {:#x}.",
            bit_poly(poly, 'x'),
            bits::usual_modulus(needed).unwrap_or_default()
        ));
    }
    Ok(())
}

/// A polynomial mod 2 as bits, whether it is written in hexadecimal, with a variable, in binary or in decimal.
fn poly_bits(text: &str) -> Option<u32> {
    let lower = text.to_lowercase();
    if let Some(hex) = lower.strip_prefix("0x") {
        return u32::from_str_radix(hex, 16).ok();
    }
    let has_variable = lower.contains(|c: char| c.is_alphabetic() && c != 'b');
    if has_variable {
        let typed = polynomial(text, Field::prime(2)?, &mut Vec::new()).ok()?;
        let mut bits = 0;
        for (degree, _) in typed.poly.terms() {
            bits |= 1_u32.checked_shl(degree as u32)?;
        }
        return Some(bits);
    }
    match u32::from_str_radix(lower.trim_start_matches("0b"), 2) {
        Ok(bits) if bits >= LEAST_REDUCING_POLY => Some(bits),
        // 11 is too short to be bits, so it is eleven.
        _ => lower.parse().ok(),
    }
}
