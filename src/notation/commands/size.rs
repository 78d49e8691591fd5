//! `size`: what a code has to carry and survive.

use crate::engine::problem::{Needs, Problem};
use crate::notation::command::Command;
use crate::notation::error::Result;
use crate::notation::parameter::Parameter;
use crate::notation::reader::Reader;
use crate::notation::request::Request;

/// Nothing is built, only counted, so the limit on packets doesn't apply.
const MOST_COUNTED: u64 = 1_000_000_000;

/// Reads the counts, of which only the length must be given.
pub fn read(reader: &Reader) -> Result<Problem> {
    let length = reader.count(Parameter::Length, 1..=MOST_COUNTED)?;
    Ok(Problem::Size(Needs {
        length: length.ok_or_else(|| reader.missing(Parameter::Length))?,
        erasures: reader.count(Parameter::Erasures, 0..=MOST_COUNTED)?.unwrap_or(0),
        errors: reader.count(Parameter::Errors, 0..=MOST_COUNTED)?.unwrap_or(0),
        bits: reader.count(Parameter::Bits, 1..=u32::BITS.into())?.map(|bits| bits as u32),
        field: reader.named_field,
    }))
}

/// The request to size a code for `needs`.
pub fn write(needs: &Needs) -> Request {
    let mut request = Request::new(Command::Size);
    request.set(Parameter::Length, needs.length);
    if needs.erasures > 0 {
        request.set(Parameter::Erasures, needs.erasures);
    }
    if needs.errors > 0 {
        request.set(Parameter::Errors, needs.errors);
    }
    if let Some(bits) = needs.bits {
        request.set(Parameter::Bits, bits);
    }
    request
}
