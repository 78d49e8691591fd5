//! What `send`, `decode` and `recover` all say about a code: its size, and the choices of method.

use crate::engine::problem::{Code, Packet};
use crate::notation::command::Command;
use crate::notation::error::{Result, input_error};
use crate::notation::parameter::Parameter;
use crate::notation::reader::Reader;
use crate::notation::request::Request;
use crate::notation::spelling::counted;

/// How the packets that arrived divide into a message and spare ones.
pub struct Dimensions {
    /// The symbols in the message.
    pub length: usize,
    /// The changed packets to allow for.
    pub errors: usize,
}

/// `code` with the encoding, the sign and the methods that the request chooses.
pub fn with_choices(reader: &Reader, code: Code) -> Result<Code> {
    Ok(Code {
        encoding: reader.choice()?,
        sign: reader.choice()?,
        method: reader.choice()?,
        interpolation: reader.choice()?,
        ..code
    })
}

/// Makes `request` choose the encoding, the sign and the methods of `code`.
pub fn write_choices(request: &mut Request, code: &Code) {
    request.choose(code.encoding);
    request.choose(code.sign);
    request.choose(code.method);
    request.choose(code.interpolation);
}

/// The message's `length` and `--errors`, either of which gives the other.
pub fn dimensions(reader: &Reader, received: &[Packet], length: Option<usize>) -> Result<Dimensions> {
    let errors = reader.small_count(Parameter::Errors, 0)?;
    let is_secret = reader.request.command == Command::Recover;
    if let Some(length) = length {
        return dimensions_by_length(received.len(), length, errors, is_secret);
    }
    if received.contains(&None) && is_secret {
        let error = input_error!("With shares lost, their number doesn't tell how many are needed. Give --threshold.");
        return Err(error.of(Parameter::Threshold));
    }
    if received.contains(&None) {
        let error =
            input_error!("With packets lost, their number doesn't tell how long the message is. Give --length.");
        return Err(error.of(Parameter::Length));
    }
    let Some(errors) = errors else {
        let error = input_error!(
            "The packets don't tell how long the message is. Give --length, or give --errors to allow for."
        );
        return Err(error.of(Parameter::Length));
    };
    dimensions_by_errors(received.len(), errors, is_secret)
}

/// Gives the length of `code` as `length_parameter`, and its errors unless they are as many as can be.
pub fn write_dimensions(request: &mut Request, length_parameter: Parameter, code: &Code) {
    request.set(length_parameter, code.length);
    if code.errors < code.redundancy() / 2 {
        request.set(Parameter::Errors, code.errors);
    }
}

fn dimensions_by_length(packets: usize, length: usize, errors: Option<usize>, is_secret: bool) -> Result<Dimensions> {
    let most_errors = packets.saturating_sub(length) / 2;
    let errors = errors.unwrap_or(most_errors);
    if errors > most_errors {
        let unit = if is_secret { "shares" } else { "packets" };
        let held = if is_secret {
            format!("with a threshold of {length}")
        } else {
            format!("in {}", counted(length, "symbol"))
        };
        let error = input_error!(
            "Correcting {} {held} takes {length} + 2 × {errors} = {} {unit}, and there {} {packets}. \
            Try --errors {most_errors}.",
            counted(errors, "error"),
            length + 2 * errors,
            if packets == 1 { "is" } else { "are" }
        );
        return Err(error.of(Parameter::Errors));
    }
    Ok(Dimensions { length, errors })
}

fn dimensions_by_errors(packets: usize, errors: usize, is_secret: bool) -> Result<Dimensions> {
    let spare = 2 * errors;
    if spare < packets {
        return Ok(Dimensions { length: packets - spare, errors });
    }
    if packets == 1 && !is_secret {
        return Err(input_error!("This was read as one packet, which is too few. Put commas between the packets."));
    }
    let unit = if is_secret { "shares" } else { "packets" };
    let held = if is_secret { "the secret" } else { "a message" };
    let error = input_error!(
        "Correcting {} takes {spare} spare {unit}, which leaves none of the {packets} for {held}. \
        Try --errors {}.",
        counted(errors, "error"),
        (packets - 1) / 2
    );
    Err(error.of(Parameter::Errors))
}
