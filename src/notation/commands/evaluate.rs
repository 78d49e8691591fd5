//! `evaluate`: a polynomial as it was written, and the points at which its values are wanted.

use itertools::Itertools;

use super::points;
use crate::algebra::{Element, Field};
use crate::engine::evaluation::Evaluation;
use crate::engine::expression::Expression;
use crate::engine::problem::Problem;
use crate::notation::command::Command;
use crate::notation::error::{Result, input_error};
use crate::notation::note::Note;
use crate::notation::parameter::Parameter;
use crate::notation::reader::Reader;
use crate::notation::request::Request;
use crate::notation::spelling::{self, in_field};
use crate::notation::syntax::polynomial::{below_headings, polynomial};

/// Every line of multiplying out is recorded, so these two limit how many lines there are, and how long.
const MOST_BRACKETS: usize = 128;
const MOST_TERMS: usize = 1024;

/// Reads the polynomial, its field and its points.
pub fn read(reader: &mut Reader) -> Result<Problem> {
    let input = reader.input(Parameter::Input)?;
    let field = reader.field()?;
    let input = below_headings(&input, field, &mut reader.notes);
    let typed = polynomial(&input, field, &mut reader.notes)?;
    check_size(&typed.expression)?;
    if typed.has_worked_numbers {
        Note::NumbersWorkedOut.add_to(&mut reader.notes);
    }
    let points = read_points(reader, field).map_err(|error| error.of(Parameter::Points))?;
    Ok(Problem::Evaluate { field, expression: typed.expression, points })
}

/// The request to evaluate `expression` at `points`. The whole field in order goes without saying.
pub fn write(field: Field, expression: &Expression, points: &[Element]) -> Request {
    let mut request = Request::with_input(Command::Evaluate, spelling::expression(expression));
    if !points.iter().copied().eq(field.elements()) {
        request.set(Parameter::Points, points.iter().join(","));
    }
    request
}

fn check_size(expression: &Expression) -> Result<()> {
    let summands = expression.all_summands();
    let brackets: usize = summands.iter().map(|summand| summand.brackets.len()).sum();
    if brackets > MOST_BRACKETS {
        return Err(input_error!(
            "This has {brackets} pairs of brackets, and rsteps multiplies out {MOST_BRACKETS} at most."
        ));
    }
    if summands.len() > MOST_TERMS {
        let terms = summands.len();
        return Err(input_error!("This has {terms} terms, and rsteps takes {MOST_TERMS} at most. Collect like terms."));
    }
    Ok(())
}

/// The points that are listed, or else the whole field.
fn read_points(reader: &mut Reader, field: Field) -> Result<Vec<Element>> {
    if let Some(listed) = reader.list(Parameter::Points)? {
        return points::distinct(reader, field, &listed);
    }
    if field.order() > Evaluation::LARGEST_TRIED {
        return Err(input_error!(
            "There are {} values of x {}, and rsteps goes through {} at most. \
            Say which you want with --points, such as --points 0,1,2.",
            field.order(),
            in_field(field),
            Evaluation::LARGEST_TRIED
        ));
    }
    Ok(field.elements().collect())
}
