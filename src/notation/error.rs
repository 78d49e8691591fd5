//! Saying no: where, why, and what would work.

use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use super::{Parameter, Request};
use crate::engine::figures::FigureError;

pub type Span = Range<usize>;
pub type Result<T> = std::result::Result<T, InputError>;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{reason}")]
pub struct InputError {
    /// The value at fault.
    pub parameter: Parameter,
    /// The bytes at fault within it.
    pub span: Option<Span>,
    pub reason: String,
}

/// A refusal of the input, or of a span of it. [`InputError::of`] moves it to another value.
macro_rules! input_error {
    (at $span:expr, $($words:tt)*) => {
        $crate::notation::InputError { span: Some($span.clone()), ..input_error!($($words)*) }
    };
    ($($words:tt)*) => {
        $crate::notation::InputError { parameter: $crate::notation::Parameter::Input, span: None, reason: format!($($words)*) }
    };
}
pub(super) use input_error;

impl From<FigureError> for InputError {
    fn from(need: FigureError) -> Self {
        let need = match need {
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
        };
        input_error!("This picture needs {need}. Change the problem, or show the working instead.").of(Parameter::Show)
    }
}

impl InputError {
    pub fn of(self, parameter: Parameter) -> Self {
        Self { parameter, ..self }
    }

    /// The reason where options are written without their dashes, as in a form or a file.
    pub fn undashed(&self) -> String {
        self.reason.replace(" --", " ")
    }

    /// The reason, and under it the value at fault with a caret.
    pub fn report(&self, request: &Request) -> String {
        let Some(value) = request.get(self.parameter) else { return self.reason.clone() };
        let option =
            if self.parameter.is_positional() { String::new() } else { format!("--{} ", self.parameter.name()) };
        let span = self.span.clone().unwrap_or(0..value.len());
        format!("{}\n\n{}", self.reason, point_at(&option, value, span))
    }
}

/// The line of `source` that holds `span`, cut down to its neighbourhood, with carets below.
pub fn point_at(prefix: &str, source: &str, span: Span) -> String {
    const CONTEXT: usize = 30;
    let start = source.floor_char_boundary(span.start);
    let end = source.floor_char_boundary(span.end).max(start);
    let line_start = source[..start].rfind('\n').map_or(0, |at| at + 1);
    let line_end = source[start..].find(['\n', '\r']).map_or(source.len(), |at| start + at);
    let end = end.min(line_end);

    let before = &source[line_start..start];
    let kept = before.char_indices().rev().nth(CONTEXT).map_or(0, |(at, _)| at);
    let number = source[..start].matches('\n').count() + 1;
    let label = if source.trim_end().contains('\n') { format!("line {number}: ") } else { String::new() };
    let before = format!("  {label}{prefix}{}{}", if kept > 0 { "…" } else { "" }, printable(&before[kept..]));
    let (spot, after) = (excerpt(&source[start..end]), excerpt(&source[end..line_end]));
    format!("{before}{spot}{after}\n{}{}", " ".repeat(before.width()), "^".repeat(spot.width().max(1)))
}

/// Enough of `text` to recognise it by.
pub fn excerpt(text: &str) -> String {
    match text.char_indices().nth(30) {
        Some((at, _)) => printable(&text[..at]) + "…",
        None => printable(text),
    }
}

/// `text` on one line, with nothing in it that a terminal would obey.
pub fn printable(text: &str) -> String {
    let tame = |c: char| match c {
        '\t' | '\n' | '\r' | '\u{2028}' | '\u{2029}' => ' ',
        '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => char::REPLACEMENT_CHARACTER,
        _ if c.is_control() => char::REPLACEMENT_CHARACTER,
        _ => c,
    };
    text.chars().map(tame).collect()
}

/// The candidate that `typed` is most likely a slip for.
pub fn nearest<'a>(typed: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let typed = excerpt(typed).to_lowercase();
    let likeness = |candidate: &str| {
        strsim::normalized_damerau_levenshtein(&typed, candidate) + strsim::jaro_winkler(&typed, candidate)
    };
    candidates.into_iter().max_by(|a, b| likeness(a).total_cmp(&likeness(b)))
}
