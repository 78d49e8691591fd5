//! Checks a request that is half filled in, so that the form can mark each wrong field as it is typed.

use super::command::InputKind;
use super::commands::{read, script};
use super::error::{InputError, Result};
use super::parameter::Parameter;
use super::reader::Reader;
use super::request::Request;
use super::syntax::token::Dialect;
use super::syntax::{lists, matrix};

/// What is wrong with a request that may be half filled in: at most one error for each parameter.
pub fn faults(request: &Request) -> Vec<InputError> {
    let mut errors = Vec::new();
    if let Err(error) = read(request) {
        errors.push(error);
    }
    for (parameter, text) in request.values() {
        if errors.iter().any(|error| error.parameter == parameter) {
            continue;
        }
        if let Err(error) = check_alone(request, parameter, text)
            && error.parameter == parameter
        {
            errors.push(error);
        }
    }
    errors
}

/// Checks what can be checked of `text`, the value of `parameter`, while the rest of `whole` is missing or wrong.
fn check_alone(whole: &Request, parameter: Parameter, text: &str) -> Result<()> {
    use Parameter::*;

    let mut alone = Request::new(whole.command);
    alone.set(parameter, text);
    let mut reader = Reader::new(&alone)?;
    let has_letters = whole.has(Alphabet) || whole.has(Text);
    match parameter {
        Length | Errors | Erasures | Packets | Threshold | Shares | Seed | Bits => {
            reader.count(parameter, 0..=u64::MAX)?;
        }
        Start | Points | Lose | Coefficients => {
            reader.list(parameter)?;
        }
        Alphabet => {
            script::read(&reader)?;
        }
        // Letters can't be judged apart from their alphabet.
        Input | Corrupt if has_letters => {}
        Input => check_input(&mut reader)?,
        Corrupt => {
            lists::pairs(text, Dialect::default(), "2=1, 4=3", &mut reader.notes).map_err(|error| error.of(Corrupt))?;
        }
        // Making the reader has checked these.
        Mod | Field | FieldPoly => {}
        // These are judged only with the whole request.
        Divisor | Encoding | Text | LocatorSign | Method | Interpolation | Show => {}
    }
    Ok(())
}

fn check_input(reader: &mut Reader) -> Result<()> {
    let text = reader.input(Parameter::Input)?;
    let notes = &mut reader.notes;
    match reader.request.command.input_kind() {
        InputKind::Symbols => lists::packets(&text, Dialect::default(), notes).map(drop),
        InputKind::Pairs => lists::points(&text, notes).map(drop),
        InputKind::Matrix => matrix::matrix(&text, notes).map(drop),
        // A polynomial is worked out as it is read, which takes a field.
        InputKind::Polynomial => Ok(()),
    }
}
