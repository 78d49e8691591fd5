//! Values, problems and command lines as text that the reader reads back.

use super::choice::{Choice, IsText};
pub use super::commands::request;
use super::parameter::Parameter;
use super::request::Request;
use super::shell;
pub use super::spelling::{
    bit_poly, counted, expression, in_field, packet, poly, power, signed, signed_poly, signed_terms, sum, summand,
    term, unknown,
};
use crate::engine::problem::{Problem, Show};

/// Like [`request()`], for a problem that is shown as `show`.
pub fn request_showing(problem: &Problem, show: Show) -> Request {
    let mut request = request(problem);
    request.choose(show);
    request
}

/// `request` as it was typed, unless that took several lines, which no command or form can hold.
pub fn as_typed(request: &Request, problem: &Problem, show: Show) -> Request {
    if request.values().any(|(_, text)| text.contains(char::is_control)) {
        request_showing(problem, show)
    } else {
        request.clone()
    }
}

/// The command that steps through `request`, quoted for any shell.
pub fn command_line(request: &Request) -> String {
    let mut words = vec!["rsteps".to_string(), request.command.name().into()];
    if request.values().any(|(_, text)| shell::quoted(text).is_none()) {
        words.push(shell::ESCAPED.into());
    }
    words.extend(request.values().filter_map(|(parameter, text)| argument(parameter, text)));
    words.join(" ")
}

/// One value as it stands on a command line, unless it goes without saying.
fn argument(parameter: Parameter, text: &str) -> Option<String> {
    let name = parameter.name();
    let value = shell::quoted_with_escapes(text);
    match parameter {
        Parameter::Text if text == IsText::False.word() => None,
        Parameter::Text => Some(format!("--{name}")),
        _ if parameter.is_positional() => Some(value),
        _ => Some(format!("--{name} {value}")),
    }
}
