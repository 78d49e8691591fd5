//! `recover`: shares of a secret, which are decoded like any packets.

use super::code::{self, Dimensions};
use super::points::{self, InputPoints};
use crate::engine::problem::{Code, Encoding, Packet, Problem};
use crate::notation::command::Command;
use crate::notation::error::Result;
use crate::notation::parameter::Parameter;
use crate::notation::reader::Reader;
use crate::notation::request::Request;
use crate::notation::spelling;

/// Reads the shares, and how many it takes to find the secret.
pub fn read(reader: &mut Reader) -> Result<Problem> {
    let InputPoints { field, xs, typed_ys } = points::from_input(reader)?;
    let received = reader.packets(field, &typed_ys)?;
    let mut threshold = reader.small_count(Parameter::Threshold, 1)?;
    if threshold.is_none() && !reader.request.has(Parameter::Errors) {
        let present = received.iter().flatten().count();
        threshold = Some(present.max(1));
    }
    let Dimensions { length, errors } = code::dimensions(reader, &received, threshold)?;
    let code = code::with_choices(reader, Code::plain(field, xs, length, errors))?;
    Ok(Problem::Decode { code: Code { encoding: Encoding::Secret, ..code }, received })
}

/// The request to recover the secret from the shares in `received`.
pub fn write(code: &Code, received: &[Packet]) -> Request {
    let values = received.iter().copied().map(spelling::packet);
    let shares = spelling::pairs(code.points.iter().copied().zip(values));
    let mut request = Request::with_input(Command::Recover, shares);
    code::write_dimensions(&mut request, Parameter::Threshold, code);
    code::write_choices(&mut request, code);
    request
}
