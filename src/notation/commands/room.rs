//! Whether a field has room for a message and its packets, and which field would.

use crate::algebra::{Element, Field, Unreduced, bits, primes};
use crate::notation::error::{Result, input_error};
use crate::notation::limits::LARGEST_PRIME;
use crate::notation::note::Note;
use crate::notation::reader::Reader;
use crate::notation::spelling::in_field;
use crate::notation::syntax::value::TypedValue;

/// The smallest prime field that holds `values` and has at least `least_order` elements.
pub fn smallest_field<'a>(
    reader: &mut Reader,
    values: impl Iterator<Item = &'a TypedValue>,
    least_order: usize,
) -> Result<Field> {
    let largest = values.filter_map(|value| value.number).map(Unreduced::abs).max().unwrap_or(0);
    if largest < LARGEST_PRIME.into()
        && let Some(field) = Field::prime(primes::at_least(order_needed(largest, least_order)))
    {
        Note::SmallestPrime.add_to(&mut reader.notes);
        return Ok(field);
    }
    Err(input_error!(
        "{largest} needs a prime above it, and the largest in rsteps is {LARGEST_PRIME}. \
        Split it into smaller symbols."
    ))
}

/// A symbol that has to come back exactly as it was, and so must not be too large for `field`.
///
/// If it is, the field that is advised also has at least `least_order` elements.
pub fn exact_symbol(reader: &mut Reader, field: Field, symbol: &TypedValue, least_order: usize) -> Result<Element> {
    let typed = symbol.required()?;
    if typed < field.order().into() {
        return reader.element(field, symbol);
    }
    let outcome = match field.poly() {
        Some(_) => "not fit".into(),
        None => format!("come back as {}", field.reduce(typed)),
    };
    let error = input_error!(
        "{typed} would {outcome}: symbols {} go up to {}. {}",
        in_field(field),
        field.order() - 1,
        advise_larger(field, order_needed(typed, least_order))
    );
    Err(error.at(&symbol.span))
}

/// A sentence that advises a field of the same kind with at least `needed` elements.
pub fn advise_larger(field: Field, needed: u64) -> String {
    if field.poly().is_some() && needed <= 1 << bits::MOST_DEGREE {
        format!("Try --field {}.", needed.next_power_of_two())
    } else if needed <= LARGEST_PRIME {
        format!("Try --mod {}.", primes::at_least(needed))
    } else {
        "Split it into smaller symbols.".into()
    }
}

/// How many elements it takes to hold the symbol `largest`, or `least_order` if that is more.
fn order_needed(largest: Unreduced, least_order: usize) -> u64 {
    let past_largest = u64::try_from(largest).unwrap_or(u64::MAX).saturating_add(1);
    past_largest.max(least_order as u64)
}
