//! `arithmetic`: one number, and a modulus that need not be prime.

use crate::algebra::{Ring, Unreduced};
use crate::engine::problem::Problem;
use crate::notation::command::Command;
use crate::notation::error::{Result, input_error};
use crate::notation::parameter::Parameter;
use crate::notation::reader::Reader;
use crate::notation::request::Request;
use crate::notation::syntax::lists;
use crate::notation::syntax::token::Dialect;
use crate::notation::syntax::value::TypedNumber;

/// Reads the number and its modulus.
pub fn read(reader: &mut Reader) -> Result<Problem> {
    let input = reader.input(Parameter::Input)?;
    let [value] = &lists::list(&input, Dialect::default(), &mut reader.notes)?[..] else {
        return Err(input_error!("Give one number."));
    };
    let TypedNumber::Whole(number) = value.required()? else {
        let error = input_error!("Give a whole number. For a fraction, find the inverse of its denominator.");
        return Err(error.at(&value.span));
    };
    if number.abs() > u64::MAX.into() {
        return Err(input_error!("This number is too large. Keep it below 2^64.").at(&value.span));
    }
    let modulus = reader.count(Parameter::Mod, 2..=u32::MAX.into())?;
    let modulus = modulus.ok_or_else(|| reader.missing(Parameter::Mod))?;
    Ok(Problem::Arithmetic { ring: Ring { modulus: modulus as u32 }, number })
}

/// The request to invert `number` in `ring`.
pub fn write(ring: Ring, number: Unreduced) -> Request {
    let mut request = Request::with_input(Command::Arithmetic, number);
    request.set(Parameter::Mod, ring.modulus);
    request
}
