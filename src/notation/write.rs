//! Values and problems as text that the reader reads back.

use std::fmt::Display;

use itertools::Itertools;

use super::request::{self, Choices};
use super::{Command, Parameter, Request, printable};
use crate::algebra::{Element, Field, Poly, Unreduced, bits};
use crate::engine::problem::{Code, Encoding, Fate, Packet, Problem, Script, Sending, Show, Sign};

/// `1 packet`, `2 packets`.
pub fn counted<N: Display>(count: N, noun: &str) -> String {
    let count = count.to_string();
    let ending = if count == "1" {
        ""
    } else if noun.ends_with('s') {
        "es"
    } else {
        "s"
    };
    format!("{count} {noun}{ending}")
}

/// `mod 7` or `in GF(256)`.
pub fn in_field(field: Field) -> String {
    match field.poly() {
        None => format!("mod {}", field.order()),
        Some(_) => format!("in GF({})", field.order()),
    }
}

/// `x^3`, `x`, or nothing for the constant.
pub fn power(base: impl Display, degree: usize) -> String {
    match degree {
        0 => String::new(),
        1 => base.to_string(),
        _ => format!("{base}^{degree}"),
    }
}

/// `6x^2`, with no coefficient 1 before a name.
pub fn term(coefficient: Unreduced, name: &str) -> String {
    match coefficient {
        1 if !name.is_empty() => name.into(),
        -1 if !name.is_empty() => format!("-{name}"),
        _ => format!("{coefficient}{name}"),
    }
}

/// Adds up terms, where one that starts with a minus is subtracted.
pub fn sum(terms: impl IntoIterator<Item = String>) -> String {
    let sum = terms.into_iter().join(" + ").replace("+ -", "- ");
    if sum.is_empty() { "0".into() } else { sum }
}

/// A coefficient of `poly` as it is written when the lower terms go under `sign`.
pub fn signed(field: Field, poly: &Poly, sign: Sign, degree: usize) -> Unreduced {
    match (sign, poly.coefficient(degree)) {
        (Sign::Minus, c) if degree < poly.degree() => field.raw_neg(field.neg(c).into()),
        (_, c) => c.into(),
    }
}

pub fn signed_terms(field: Field, poly: &Poly, sign: Sign) -> impl DoubleEndedIterator<Item = (usize, Unreduced)> {
    poly.terms().map(move |(degree, _)| (degree, signed(field, poly, sign, degree)))
}

pub fn signed_poly(field: Field, poly: &Poly, sign: Sign) -> String {
    sum(signed_terms(field, poly, sign).map(|(degree, c)| term(c, &power('x', degree))))
}

pub fn poly(poly: &Poly) -> String {
    sum(poly.terms().map(|(degree, c)| term(c.into(), &power('x', degree))))
}

pub fn bit_poly(poly: u32, variable: char) -> String {
    sum(bits::degrees(poly).map(|degree| term(1, &power(variable, degree))))
}

pub fn packet(packet: Packet) -> String {
    packet.map_or("_".into(), |value| value.to_string())
}

fn pairs(points: impl IntoIterator<Item = (Element, impl Display)>) -> String {
    points.into_iter().map(|(x, y)| format!("({x},{y})")).join(" ")
}

/// The shortest request that leaves nothing about `problem` to be chosen again.
pub fn request(problem: &Problem) -> Request {
    let mut request = match problem {
        Problem::Send(sending) => send(sending),
        Problem::Decode { code, received } => decode(code, received),
        Problem::Interpolate { points, by, .. } => {
            let mut request = with_input(Command::Interpolate, pairs(points.iter().copied()));
            choose(&mut request, Parameter::Interpolation, request::INTERPOLATIONS, *by);
            request
        }
        Problem::Reduce { matrix, .. } => {
            with_input(Command::Reduce, matrix.rows().iter().map(|row| row.iter().join(" ")).join("; "))
        }
        Problem::Divide { field, dividend, divisor, sign } => {
            let mut request = with_input(Command::Divide, poly(dividend));
            request.set(Parameter::Divisor, signed_poly(*field, divisor, *sign));
            request
        }
        Problem::Share { code, poly } => {
            let mut request = with_input(Command::Share, poly.coefficient(0));
            request.set(Parameter::Threshold, code.length);
            request.set(Parameter::Shares, code.points.len());
            request.set(Parameter::Coefficients, (1..code.length).map(|degree| poly.coefficient(degree)).join(","));
            if code.points.iter().zip(1..).any(|(&x, usual)| x != usual) {
                request.set(Parameter::Points, code.points.iter().join(","));
            }
            request
        }
        Problem::Arithmetic { ring, number } => {
            let mut request = with_input(Command::Arithmetic, number);
            request.set(Parameter::Mod, ring.modulus);
            request
        }
        Problem::Size(needs) => {
            let mut request = Request::new(Command::Size);
            let counts = [needs.length, needs.erasures, needs.errors, needs.bits.unwrap_or(0).into()];
            let given = Command::Size.parameters().iter().zip(counts).filter(|&(_, count)| count > 0);
            given.for_each(|(&parameter, count)| request.set(parameter, count));
            request
        }
    };
    if let Some(field) = problem.field() {
        request.set(if field.poly().is_some() { Parameter::Field } else { Parameter::Mod }, field.order());
        if let Some(poly) = field.poly().filter(|&poly| bits::usual_modulus(poly.ilog2()) != Some(poly)) {
            request.set(Parameter::FieldPoly, format!("{poly:#x}"));
        }
    }
    request
}

/// Like [`request`], for a problem that is shown as `show`.
pub fn request_showing(problem: &Problem, show: Show) -> Request {
    let mut request = request(problem);
    let shows = request.command.shows();
    choose(&mut request, Parameter::Show, shows, show);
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
    let quoted = |text: &str| {
        // Double quotes mean the same in every common shell, when nothing inside is special.
        if text.chars().all(|c| c.is_ascii_alphanumeric() || ",=_-".contains(c)) {
            text.to_string()
        } else if text.contains(['"', '$', '`', '\\', '!']) {
            shlex::try_quote(text).map_or_else(|_| printable(text), String::from)
        } else {
            format!("\"{text}\"")
        }
    };
    let argument = |(parameter, text): (Parameter, &str)| match parameter {
        Parameter::Text => "--text".into(),
        _ if parameter.is_positional() => quoted(text),
        _ if text.starts_with('-') => format!("--{}={}", parameter.name(), quoted(text)),
        _ => format!("--{} {}", parameter.name(), quoted(text)),
    };
    let mut arguments =
        request.values().filter(|&given| given != (Parameter::Text, "false")).map(argument).collect_vec();
    if request.get(Parameter::Input).is_some_and(|input| input.starts_with("--") || ["-h", "-V"].contains(&input)) {
        arguments.insert(0, "--".into());
        arguments.rotate_left(2);
    }
    format!("rsteps {} {}", request.command.name(), arguments.join(" "))
}

fn with_input(command: Command, input: impl ToString) -> Request {
    let mut request = Request::new(command);
    request.set(Parameter::Input, input);
    request
}

fn choose<T: PartialEq>(request: &mut Request, parameter: Parameter, choices: Choices<T>, chosen: T) {
    request.set(parameter, choices.iter().skip(1).find(|choice| choice.1 == chosen).map_or("", |choice| choice.0));
}

fn send(Sending { code, message, fates }: &Sending) -> Request {
    let packets = message.iter().copied().map(Some).collect_vec();
    let text = code.script.spell(message).filter(|_| code.script == Script::Utf8);
    let mut request = with_input(Command::Send, text.unwrap_or_else(|| symbols(&code.script, &packets)));
    let spare = code.redundancy() - 2 * code.errors;
    if spare > 0 {
        request.set(Parameter::Erasures, spare);
    }
    if spare == 0 || code.errors > 0 {
        request.set(Parameter::Errors, code.errors);
    }
    let fates = || code.points.iter().zip(fates);
    let change =
        |(x, fate): (_, &_)| if let Fate::Replaced(value) = fate { Some(format!("{x}={value}")) } else { None };
    request.set(Parameter::Corrupt, fates().filter_map(change).join(","));
    request.set(Parameter::Lose, fates().filter(|&(_, &fate)| fate == Fate::Lost).map(|(x, _)| x).join(","));
    with_code(request, code)
}

fn decode(code: &Code, received: &[Packet]) -> Request {
    let shares = || pairs(code.points.iter().copied().zip(received.iter().copied().map(packet)));
    let (mut request, length_key) = match code.encoding {
        Encoding::Secret => (with_input(Command::Recover, shares()), Parameter::Threshold),
        _ => (with_input(Command::Decode, symbols(&code.script, received)), Parameter::Length),
    };
    request.set(length_key, code.length);
    if code.errors < code.redundancy() / 2 {
        request.set(Parameter::Errors, code.errors);
    }
    with_code(request, code)
}

fn with_code(mut request: Request, code: &Code) -> Request {
    let start = code.points[0];
    let counts_up = code.points.iter().enumerate().all(|(steps, &x)| x == code.field.count_on(start, steps));
    match (counts_up, start) {
        _ if code.encoding == Encoding::Secret => {}
        (true, 1) => {}
        (true, _) => request.set(Parameter::Start, start),
        (false, _) => request.set(Parameter::Points, code.points.iter().join(",")),
    }
    match &code.script {
        Script::Numbers => {}
        Script::Alphabet(letters) => request.set(Parameter::Alphabet, String::from_iter(letters)),
        Script::Utf8 => request.set(Parameter::Text, true),
    }
    choose(&mut request, Parameter::Encoding, request::ENCODINGS, code.encoding);
    choose(&mut request, Parameter::LocatorSign, request::SIGNS, code.sign);
    choose(&mut request, Parameter::Method, request::METHODS, code.method);
    choose(&mut request, Parameter::Interpolation, request::INTERPOLATIONS, code.interpolation);
    request
}

/// Packets as a word where that can't be misread, and otherwise as numbers.
fn symbols(script: &Script, packets: &[Packet]) -> String {
    let alphabet = if let Script::Alphabet(letters) = script { &letters[..] } else { &[] };
    let unused = |marks: &'static str| marks.chars().find(|mark| !alphabet.contains(mark));
    let letter = |packet: &Packet| match packet {
        Some(symbol) => alphabet.get(*symbol as usize).copied().filter(|c| c.is_alphabetic()),
        None => unused("_?"),
    };
    let word = packets.iter().map(letter).collect::<Option<String>>();
    if let Some(word) = word.filter(|word| !alphabet.is_empty() && !word.contains("None")) {
        return word;
    }
    let lost = unused("_?").map_or("None".into(), String::from);
    let number = |symbol: Element| match alphabet.iter().any(char::is_ascii_digit) {
        true => format!("{symbol:#x}"),
        false => symbol.to_string(),
    };
    let separator = unused(", &").unwrap_or('\t').to_string();
    packets.iter().map(|packet| packet.map_or(lost.clone(), number)).join(&separator)
}
