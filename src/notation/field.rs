//! The names of fields, whether given as an option or as `mod 7` in the input.

use super::error::{InputError, Result, Span, input_error};
use super::polynomial::polynomial;
use super::token::{run, unlowered};
use super::{Parameter, Request, excerpt, write};
use crate::algebra::{Field, bits, primes};

/// A field's name, before anyone has asked whether such a field exists.
#[derive(Clone, Copy)]
struct Name {
    order: u64,
    /// Whether the integers mod `order` are meant, rather than any field of that size.
    integers: bool,
}

/// The field that the request names, if it names one. `mod 7` is blanked out of `inputs`.
pub fn named_field(request: &Request, inputs: &mut [(Parameter, String)]) -> Result<Option<Field>> {
    let poly = request.get(Parameter::FieldPoly);
    let mut names = Vec::new();
    for parameter in [Parameter::Mod, Parameter::Field] {
        names.extend(
            request.get(parameter).map(|text| option(parameter, text)).transpose()?.map(|name| (name, parameter, None)),
        );
    }
    for (parameter, text) in inputs {
        for (name, span) in inline(text) {
            text.replace_range(span.clone(), &" ".repeat(span.len()));
            names.push((name, *parameter, Some(span)));
        }
    }
    let Some((first, parameter, span)) = names.first().cloned() else {
        return poly.map(|poly| binary(None, poly).map_err(|refusal| refusal.of(Parameter::FieldPoly))).transpose();
    };
    if let Some((other, parameter, span)) = names.iter().find(|(name, ..)| name.order != first.order) {
        let refusal = input_error!(
            "This says {}, but the field is also given as {}. Keep one of them.",
            other.order,
            first.order
        );
        return Err(InputError { parameter: *parameter, span: span.clone(), ..refusal });
    }
    let first = Name { integers: names.iter().any(|(name, ..)| name.integers), ..first };
    let field = field(first).map_err(|refusal| InputError { parameter, span, ..refusal })?;
    poly.map_or(Ok(field), |poly| binary(Some(field), poly))
        .map(Some)
        .map_err(|refusal| refusal.of(Parameter::FieldPoly))
}

/// A field by its name alone.
pub fn read_field(text: &str) -> Result<Field> {
    field(option(Parameter::Mod, text)?)
}

fn option(parameter: Parameter, text: &str) -> Result<Name> {
    let lower: String = text.trim().to_lowercase().chars().map(unlowered).collect();
    let bare = lower.trim_start_matches("modulo").trim_start_matches("mod");
    let whole =
        name(bare, parameter == Parameter::Mod || bare.len() < lower.len()).filter(|&(_, used)| used == bare.len());
    let refusal = || input_error!("“{}” doesn't name a field. Give a prime, such as 7, GF(7) or Z7.", excerpt(text));
    whole.map(|(name, _)| name).ok_or_else(|| refusal().of(parameter))
}

/// Reads `7`, `gf(7)`, `z7`, `z/7z`, `f_7` or `2^8` from the start of lower-case text.
fn name(text: &str, integers_if_bare: bool) -> Option<(Name, usize)> {
    let rest = text.trim_start_matches(|c: char| c.is_whitespace() || "({".contains(c));
    let rest = rest.strip_prefix("\\mathbb{").unwrap_or(rest);
    let prefixes = [("gf", false), ("f", false), ("𝔽", false), ("z", true), ("ℤ", true), ("", integers_if_bare)];
    let (rest, integers) =
        prefixes.iter().find_map(|&(prefix, integers)| Some((rest.strip_prefix(prefix)?, integers)))?;
    let (base, rest) = digits(rest.trim_start_matches([' ', '(', '{', '}', '_', '/']))?;
    let power = ["^", "**"].iter().find_map(|sign| digits(rest.strip_prefix(sign)?.trim_start_matches('{')));
    let (exponent, rest) = power.unwrap_or((1, rest));
    let mut rest = rest.strip_prefix(['z', 'ℤ']).unwrap_or(rest);
    let so_far = &text[..text.len() - rest.len()];
    for _ in so_far.matches(['(', '{']).skip(so_far.matches('}').count()) {
        rest = rest.trim_start().strip_prefix([')', '}'])?;
    }
    let order = base.saturating_pow(exponent.try_into().unwrap_or(u32::MAX));
    let ends_cleanly = !rest.strip_prefix('.').unwrap_or(rest).starts_with(char::is_alphanumeric);
    ends_cleanly.then_some((Name { order, integers }, text.len() - rest.len()))
}

fn digits(text: &str) -> Option<(u64, &str)> {
    let (digits, rest) = text.split_at(run(text, |c| c.is_ascii_digit()));
    (!digits.is_empty()).then(|| (digits.parse().unwrap_or(u64::MAX), rest))
}

/// Every `mod 7` or `over GF(7)` in `text`, with the brackets around it.
fn inline(text: &str) -> Vec<(Name, Span)> {
    let lower = text.to_ascii_lowercase();
    let mut found = Vec::new();
    for keyword in ["\\pmod", "\\bmod", "\\mod", "modulo", "mod", "over"] {
        for (start, _) in lower.match_indices(keyword) {
            let (before, after) = (&lower[..start], &lower[start + keyword.len()..]);
            let after = &after[..after.floor_char_boundary(64)];
            let bare_number = after.trim_start().starts_with(|c: char| c.is_ascii_digit());
            let in_word = !keyword.starts_with('\\') && before.ends_with(|c: char| c.is_alphabetic() || c == '\\');
            let Some((name, used)) = name(after, true).filter(|_| !(in_word || keyword == "over" && bare_number))
            else {
                continue;
            };
            let (opening, closing) = (before.trim_end(), after[used..].trim_start());
            let end = start + keyword.len() + used;
            let bracketed = opening.ends_with(['(', '[']) && closing.starts_with([')', ']']);
            let span =
                if bracketed { opening.len() - 1..end + after[used..].len() - closing.len() + 1 } else { start..end };
            found.push((name, span));
        }
    }
    found
}

fn field(Name { order, integers }: Name) -> Result<Field> {
    if order > u32::MAX.into() {
        return Err(input_error!(
            "The field must have fewer than 2^32 elements. The largest prime that serves is 4294967291."
        ));
    }
    let usual = order.is_power_of_two().then(|| bits::usual_modulus(order.ilog2())).flatten();
    if let Some(field) = Field::prime(order).or(usual.filter(|_| !integers).and_then(Field::binary)) {
        return Ok(field);
    }
    let Some(factor) = primes::proper_factor(order) else {
        return Err(input_error!(
            "{order} is not prime, and a field needs at least the two elements 0 and 1. Try 2, 3, 5 or 7."
        ));
    };
    let above = Some(primes::at_least(order)).filter(|&prime| prime <= u32::MAX.into());
    let advice = itertools::join(primes::below(order).into_iter().chain(above), " or ");
    let is_power = (1..32).any(|exponent| factor.checked_pow(exponent) == Some(order));
    let why =
        format!("{order} is not prime but {factor} × {}, so {factor} has no inverse mod {order}.", order / factor);
    Err(match (usual, is_power) {
        (Some(_), _) => {
            input_error!("{why} Try {advice}. GF({order}) is something else: for that, give --field {order}.")
        }
        (None, true) if !integers => {
            input_error!(
                "GF({order}) exists, but rsteps has only prime fields and GF(2^m) for m up to 16. Try {advice}."
            )
        }
        _ => input_error!("{why} Try {advice}."),
    })
}

/// GF(2ᵐ) with the reducing polynomial in `text`, which must suit the field `named`, if any.
fn binary(named: Option<Field>, text: &str) -> Result<Field> {
    let poly = bits_of(text.trim()).ok_or_else(|| {
        input_error!(
            "“{}” is not a reducing polynomial of degree 2 to 16. \
            Write it like 0x11d, 100011101 or x^8 + x^4 + x^3 + x^2 + 1.",
            excerpt(text)
        )
    })?;
    let (degree, written) = (poly.ilog2(), write::bit_poly(poly, 'x'));
    let usual = |degree| bits::usual_modulus(degree).unwrap_or_default();
    match (named.map(|field| (field.order(), field.poly())), bits::proper_factor(poly)) {
        (Some((order, None)), _) => {
            Err(input_error!("A prime field such as mod {order} has no reducing polynomial. Leave it out."))
        }
        (Some((order, _)), _) if order != 1 << degree => Err(input_error!(
            "{written} has degree {degree}, but GF({order}) needs degree {}. Try {:#x}.",
            order.ilog2(),
            usual(order.ilog2())
        )),
        (_, factor) => Field::binary(poly).ok_or_else(|| {
            let factor = write::bit_poly(factor.unwrap_or(poly), 'x');
            input_error!(
                "{written} has the factor {factor}, which would have no inverse. \
                A reducing polynomial must have no factors: try {:#x}.",
                usual(degree)
            )
        }),
    }
}

fn bits_of(text: &str) -> Option<u32> {
    let lower = text.to_lowercase();
    let poly = if let Some(hex) = lower.strip_prefix("0x") {
        u32::from_str_radix(hex, 16).ok()
    } else if lower.contains(|c: char| c.is_alphabetic() && c != 'b') {
        let (poly, _) = polynomial(text, Field::prime(2)?, &mut Vec::new()).ok()?;
        poly.terms().try_fold(0, |bits, (degree, _)| Some(bits | 1_u32.checked_shl(degree as u32)?))
    } else {
        // 11 is too short to be bits, so it is eleven.
        u32::from_str_radix(lower.trim_start_matches("0b"), 2).ok().filter(|&bits| bits > 3).or(lower.parse().ok())
    };
    poly.filter(|poly| (4..2 << bits::MOST_DEGREE).contains(poly))
}
