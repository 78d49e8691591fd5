//! Whether a field has room for a message and its packets, and which field would.

use crate::algebra::{Element, Field, Unreduced, bits, primes};
use crate::notation::error::{InputError, Result, input_error};
use crate::notation::limits::LARGEST_PRIME;
use crate::notation::note::Note;
use crate::notation::parameter::Parameter;
use crate::notation::reader::Reader;
use crate::notation::spelling::in_field;
use crate::notation::syntax::value::{TypedValue, as_bits};

/// The smallest prime field that holds `values` and has at least `least_order` elements.
pub fn smallest_field<'a>(
    reader: &mut Reader,
    values: impl Iterator<Item = &'a TypedValue>,
    least_order: usize,
) -> Result<Field> {
    let mut largest: Unreduced = 0;
    for value in values.filter(|value| !value.is_lost()) {
        let number = value.whole().ok_or_else(needs_a_prime)?;
        if number.abs() > largest.abs() {
            largest = number;
        }
    }
    if largest.abs() < LARGEST_PRIME.into()
        && let Some(field) = Field::prime(primes::at_least(order_needed(largest.abs(), least_order)))
    {
        Note::SmallestPrime.add_to(&mut reader.notes);
        return Ok(field);
    }
    Err(input_error!(
        "{largest} needs a prime above {}, and the largest in rsteps is {LARGEST_PRIME}. \
        Split it into smaller symbols.",
        if largest < 0 { largest.abs().to_string() } else { "it".into() }
    ))
}

/// The refusal to choose a prime for numbers whose value depends on it.
pub fn needs_a_prime() -> InputError {
    input_error!("What this comes to depends on the prime, so none can be chosen for it. Give --mod, such as --mod 7.")
        .of(Parameter::Mod)
}

/// Symbols that have to come back exactly as they were, and so must not be too large for `field`.
///
/// If one is, the field that is advised holds them all, and has at least `least_order` elements.
pub fn exact_symbols(
    reader: &mut Reader,
    field: Field,
    symbols: &[TypedValue],
    least_order: usize,
) -> Result<Vec<Element>> {
    let wholes = || symbols.iter().filter_map(TypedValue::whole);
    let too_large = |symbol: &TypedValue| {
        Some((symbol.span.clone(), symbol.whole().filter(|&typed| typed >= field.order().into())?))
    };
    let Some((span, typed)) = symbols.iter().find_map(too_large) else {
        return reader.elements(field, symbols);
    };
    let outcome = match field.poly() {
        Some(_) => "not fit".into(),
        None => format!("come back as {}", field.reduce(typed)),
    };
    let mut advice = advise_larger(reader, field, order_needed(wholes().max().unwrap_or(typed), least_order));
    let may_be_bits = field.poly().is_some() || reader.notes.iter().any(|note| matches!(note, Note::NotBits(_)));
    if may_be_bits && wholes().all(|number| as_bits(number).is_some()) {
        advice = format!("If these are bits, put 0b before each, as in 0b{typed}. Or are they decimal? {advice}");
    }
    let error =
        input_error!("{typed} would {outcome}: symbols {} go up to {}. {advice}", in_field(field), field.order() - 1);
    Err(error.at(&span))
}

/// A sentence that advises a field of the same kind with at least `needed` elements, in place of the one named.
pub fn advise_larger(reader: &Reader, field: Field, needed: u64) -> String {
    if needed > LARGEST_PRIME {
        return "Split it into smaller symbols.".into();
    }
    let is_binary = field.poly().is_some() && needed <= 1 << bits::MOST_DEGREE;
    let order = if is_binary { needed.next_power_of_two() } else { primes::at_least(needed) };
    let name = if is_binary { format!("GF({order})") } else { order.to_string() };
    let request = reader.request;
    let without = if request.has(Parameter::FieldPoly) { " without --field-poly" } else { "" };
    // In the larger field the same digits would be read in another way.
    let retyped = if reader.notes.contains(&Note::Digits) {
        ", and put commas between the symbols"
    } else if reader.notes.iter().any(|note| matches!(note, Note::Bits(..))) {
        ", and put 0b before each symbol"
    } else {
        ""
    };
    if reader.is_field_in_input {
        format!("Change the field to {name} wherever it is given{without}{retyped}.")
    } else if request.has(Parameter::Field) || (is_binary && !request.has(Parameter::Mod)) {
        format!("Try --field {order}{without}{retyped}.")
    } else {
        format!("Try --mod {name}{without}{retyped}.")
    }
}

/// How many elements it takes to hold the symbol `largest`, or `least_order` if that is more.
fn order_needed(largest: Unreduced, least_order: usize) -> u64 {
    let past_largest = u64::try_from(largest).unwrap_or(u64::MAX).saturating_add(1);
    past_largest.max(least_order as u64)
}
