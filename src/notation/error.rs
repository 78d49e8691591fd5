//! What is wrong with an input: where, why, and what would work.

use super::parameter::Parameter;
use super::quote::{Span, point_at};
use super::request::Request;
use crate::engine::figures::FigureError;

/// What was read, or why it couldn't be.
pub type Result<T> = std::result::Result<T, InputError>;

/// Why something that was typed can't be used.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{reason}")]
pub struct InputError {
    /// The parameter whose value is wrong.
    pub parameter: Parameter,
    /// The wrong bytes within that value, unless it is wrong as a whole.
    pub span: Option<Span>,
    /// Whole sentences for the user.
    pub reason: String,
}

/// An [`InputError`] about the whole input, with a reason written as for `format!`.
///
/// [`InputError::at`] narrows it to a span, and [`InputError::of`] moves it to another parameter.
macro_rules! input_error {
    ($($words:tt)*) => {
        $crate::notation::error::InputError::new(format!($($words)*))
    };
}
pub(super) use input_error;

impl InputError {
    /// An error about the whole of [`Parameter::Input`].
    pub(super) fn new(reason: String) -> Self {
        Self { parameter: Parameter::Input, span: None, reason }
    }

    /// The same error, pointing at `span`.
    pub(super) fn at(self, span: &Span) -> Self {
        Self { span: Some(span.clone()), ..self }
    }

    /// The same error, about the value of `parameter`.
    pub fn of(self, parameter: Parameter) -> Self {
        Self { parameter, ..self }
    }

    /// The reason with its options written without their dashes, as they are in a form or a file.
    pub fn undashed(&self) -> String {
        self.reason.replace(" --", " ")
    }

    /// The reason, and under it the wrong value with carets.
    pub fn report(&self, request: &Request) -> String {
        let Some(value) = request.get(self.parameter) else {
            return self.reason.clone();
        };
        let option =
            if self.parameter.is_positional() { String::new() } else { format!("--{} ", self.parameter.name()) };
        let span = self.span.clone().unwrap_or(0..value.len());
        format!("{}\n\n{}", self.reason, point_at(&option, value, span))
    }
}

impl From<FigureError> for InputError {
    fn from(error: FigureError) -> Self {
        let needed = match error {
            FigureError::Arrivals(least) => &format!("at least {least} packets to arrive"),
            FigureError::AnotherCommand => "another kind of problem",
            FigureError::SparePackets => "more packets than the message has symbols",
            FigureError::FewerLosses => "no more lost packets than spare ones",
            FigureError::Decodable => "packets that can be decoded",
            FigureError::AllowedErrors => "at least 1 error to be allowed for",
            FigureError::ExactErrors => "just as many changed packets as are allowed for, and at least 1",
            FigureError::FreeVariables => "fewer changed packets than are allowed for, so that an unknown is free",
            FigureError::BerlekampWelch => "errors to be allowed for, and the method welch",
            FigureError::PrimeField => "a prime field",
            FigureError::BinaryField => "a field such as 256",
            FigureError::TwoSymbols => "a message of at least 2 symbols",
            FigureError::Smaller => "a smaller problem",
            FigureError::Count { noun, least, most } => &format!("{least} to {most} {noun}"),
            FigureError::OrdinaryNumbers => "a prime field, since only whole numbers have a place on a real curve",
            FigureError::SmallerX(most) => &format!("every x to be at most {most}"),
            FigureError::SmallerModulus(most) => &format!("a modulus of at most {most}"),
            FigureError::LowerDegree(most) => &format!("a degree of at most {most}"),
            FigureError::Lower(most) => &format!("the curve's numbers to stay within {most} of 0 before reducing"),
            FigureError::Survivable => "no more damage than the code can mend",
        };
        input_error!("This figure needs {needed}. Change the problem, or show the working instead.").of(Parameter::Show)
    }
}
