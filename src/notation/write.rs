//! Values, problems and command lines as text that the reader reads back.

use itertools::Itertools;

use super::choice::{Choice, IsText};
pub use super::commands::request;
use super::parameter::Parameter;
use super::quote::printable;
use super::request::Request;
pub use super::spelling::{
    bit_poly, counted, in_field, packet, poly, power, signed, signed_poly, signed_terms, sum, term,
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

/// The command that steps through `request`, quoted for a shell.
pub fn command_line(request: &Request) -> String {
    let mut arguments = request.values().filter_map(|(parameter, text)| argument(parameter, text)).collect_vec();
    if request.get(Parameter::Input).is_some_and(looks_like_an_option) {
        let input = arguments.remove(0);
        arguments.push(format!("-- {input}"));
    }
    format!("rsteps {} {}", request.command.name(), arguments.join(" "))
}

fn looks_like_an_option(text: &str) -> bool {
    text.starts_with("--") || ["-h", "-V"].contains(&text)
}

/// One value as it stands on a command line, unless it goes without saying.
fn argument(parameter: Parameter, text: &str) -> Option<String> {
    let name = parameter.name();
    match parameter {
        Parameter::Text if text == IsText::False.word() => None,
        Parameter::Text => Some(format!("--{name}")),
        _ if parameter.is_positional() => Some(quoted(text)),
        _ if text.starts_with('-') => Some(format!("--{name}={}", quoted(text))),
        _ => Some(format!("--{name} {}", quoted(text))),
    }
}

fn quoted(text: &str) -> String {
    if text.chars().all(|c| c.is_ascii_alphanumeric() || ",=_-".contains(c)) {
        text.to_string()
    } else if text.contains(['"', '$', '`', '\\', '!']) {
        shlex::try_quote(text).map_or_else(|_| printable(text), String::from)
    } else {
        // Double quotes mean the same in every common shell, when nothing inside is special.
        format!("\"{text}\"")
    }
}
