//! Checks a request that is half filled in, so that the form can mark each wrong field as it is typed.

use super::command::{Command, InputKind};
use super::commands::{read, script};
use super::error::{InputError, Result};
use super::parameter::Parameter;
use super::reader::Reader;
use super::request::Request;
use super::syntax::polynomial::looks_like_a_polynomial;
use super::syntax::system::looks_like_a_system;
use super::syntax::token::Dialect;
use super::syntax::{lists, matrix};
use crate::engine::problem::Script;

/// What is wrong with a request that may be half filled in: at most one error for each parameter.
pub fn faults(request: &Request) -> Vec<InputError> {
    let Err(first) = read(request) else {
        return Vec::new();
    };
    let mut errors = vec![first];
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
    // What may be typed depends on the field.
    reader.named_field = reader.named_field.or(Reader::new(whole).ok().and_then(|whole| whole.named_field));
    let has_letters = whole.has(Alphabet) || whole.has(Text);
    match parameter {
        Errors | Erasures if whole.command == Command::Size && reader.portion(parameter)?.is_some() => {}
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
            lists::pairs(text, Dialect::of_field(reader.named_field), "2=1, 4=3", &mut reader.notes)
                .map_err(|error| error.of(Corrupt))?;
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
    let field = reader.named_field;
    let notes = &mut reader.notes;
    match reader.request.command.input_kind() {
        // These are worked out as they are read, which takes a field.
        InputKind::Symbols if looks_like_a_polynomial(&text, field) => Ok(()),
        InputKind::Matrix if looks_like_a_system(&text) => Ok(()),
        InputKind::Polynomial => Ok(()),
        InputKind::Symbols => lists::packets(&text, Dialect::of_symbols(&Script::Numbers, field), notes).map(drop),
        InputKind::Pairs => lists::points(&text, field, notes).map(drop),
        InputKind::Matrix => matrix::matrix(&text, field, notes).map(drop),
    }
}
