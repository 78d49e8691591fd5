//! `divide`: two polynomials, given apart or on the lines of one file.

use crate::algebra::{Divisor, Field, Poly};
use crate::engine::problem::{Problem, Sign};
use crate::notation::command::Command;
use crate::notation::error::{Result, input_error};
use crate::notation::note::Note;
use crate::notation::parameter::Parameter;
use crate::notation::reader::Reader;
use crate::notation::request::Request;
use crate::notation::spelling::{in_field, poly, signed_poly};
use crate::notation::syntax::polynomial::{below_headings, polynomial};

/// The texts of the two polynomials.
struct Operands {
    dividend: String,
    divisor: String,
    /// The parameter that the divisor was given in.
    divisor_source: Parameter,
}

/// Reads the dividend, the divisor and their field.
pub fn read(reader: &mut Reader) -> Result<Problem> {
    let input = reader.input(Parameter::Input)?;
    // A missing divisor is asked for before a missing field.
    if !has_several_lines(&input) && !reader.request.has(Parameter::Divisor) {
        return Err(reader.missing(Parameter::Divisor));
    }
    let field = reader.field()?;
    let input = below_headings(&input, field, &mut reader.notes);
    let texts = operands(reader, input)?;

    let dividend = polynomial(&texts.dividend, field, &mut reader.notes)?;
    let typed_divisor =
        polynomial(&texts.divisor, field, &mut reader.notes).map_err(|error| error.of(texts.divisor_source))?;
    if let (Some(first), Some(second)) = (dividend.variable, typed_divisor.variable)
        && first != second
    {
        Note::TwoVariables(first, second).add_to(&mut reader.notes);
    }
    let Some(divisor) = Divisor::new(field, typed_divisor.poly) else {
        let error = input_error!(
            "The divisor is zero {}, and nothing can be divided by zero. \
            It needs a coefficient that doesn't reduce to 0.",
            in_field(field)
        );
        return Err(error.of(texts.divisor_source));
    };
    Ok(Problem::Divide { field, dividend: dividend.poly, divisor, sign: typed_divisor.sign })
}

/// The request to divide, with the divisor's lower terms written under `sign`.
pub fn write(field: Field, dividend: &Poly, divisor: &Poly, sign: Sign) -> Request {
    let mut request = Request::with_input(Command::Divide, poly(dividend));
    request.set(Parameter::Divisor, signed_poly(field, divisor, sign));
    request
}

fn has_several_lines(text: &str) -> bool {
    text.trim().contains('\n')
}

/// Finds the divisor: as an argument of its own, or else on the last line of `input`, as a file has it.
fn operands(reader: &Reader, input: String) -> Result<Operands> {
    if reader.request.has(Parameter::Divisor) || !has_several_lines(&input) {
        let divisor = reader.input(Parameter::Divisor)?;
        return Ok(Operands { dividend: input, divisor, divisor_source: Parameter::Divisor });
    }
    let last_break = input.trim_end().rfind('\n').unwrap_or(0);
    let (dividend, last_line) = input.split_at(last_break);
    // Such a line carries the dividend on.
    if last_line.trim_start().starts_with('+') {
        return Err(reader.missing(Parameter::Divisor));
    }
    // Spaces keep the places in the divisor as they are in the file.
    let divisor = " ".repeat(dividend.len()) + last_line;
    Ok(Operands { dividend: dividend.into(), divisor, divisor_source: Parameter::Input })
}
