//! The arguments, built from the same tables as the form and the lesson files.

use std::ffi::OsString;

use clap::builder::PossibleValuesParser;
use clap::{Arg, ArgAction, ArgMatches};
use itertools::Itertools;

use crate::export::Format;
use crate::notation::{Command, Key, Request, printable};

/// Put before a value such as `-4,1` so that clap doesn't take it for options. No argument can hold one.
const SHIELD: char = '\0';

pub fn parse(arguments: impl IntoIterator<Item = OsString>) -> clap::error::Result<ArgMatches> {
    let shield = |argument: OsString| match argument.to_str() {
        Some(text) if text.starts_with('-') && !text.starts_with("--") && !["-", "-h", "-V"].contains(&text) => {
            format!("{SHIELD}{text}").into()
        }
        _ => argument,
    };
    program().try_get_matches_from(arguments.into_iter().map(shield))
}

/// Clap's refusal, made as safe to print as our own.
pub fn complaint(error: &clap::Error) -> String {
    let text = error.to_string().replace(SHIELD, "");
    let lines = text.trim_start_matches("error: ").trim_end().lines();
    lines.take(20).map(|line| printable(&line[..line.floor_char_boundary(200)])).join("\n")
}

pub fn program() -> clap::Command {
    let open = clap::Command::new("open")
        .about("Step through a built-in lesson, or a lesson file")
        .after_help("Example:\n  rsteps open one-error")
        .arg(Arg::new("lesson").value_name("LESSON").required(true).help("An id from rsteps list, or a .toml file"))
        .args(viewing());
    let check = clap::Command::new("check")
        .about("Report a lesson file's faults, and words that won't fit at 80 × 24")
        .after_help("Example:\n  rsteps check my.toml")
        .arg(Arg::new("lesson").value_name("FILE").required(true).help("A .toml file, or the id of a built-in lesson"));
    clap::Command::new("rsteps")
        .version(env!("CARGO_PKG_VERSION"))
        .about("Reed–Solomon codes, step by step. With no command, it opens the menu of lessons.")
        .after_help("On a terminal a command opens the panes. With --format, or into a pipe, it prints the working.")
        .subcommand(clap::Command::new("list").about("List the lessons"))
        .subcommand(open)
        .subcommands(Command::ALL.map(problem))
        .subcommand(check)
}

fn problem(command: Command) -> clap::Command {
    let file = Arg::new("file").long("file").value_name("PATH").help("Read the input from a file; - is standard input");
    clap::Command::new(command.name())
        .about(command.about())
        .after_help(format!("Example:\n  rsteps {} {}", command.name(), command.example()))
        .args(command.keys().iter().map(|&key| option(command, key)))
        .args(command.keys().contains(&Key::Input).then_some(file))
        .args(viewing())
}

fn option(command: Command, key: Key) -> Arg {
    let help = match &key.choices(command)[..] {
        [first, rest @ ..] if key != Key::Text => {
            format!("{}: {first} (the default), {}", key.meaning(command), rest.join(", "))
        }
        _ => key.meaning(command).into(),
    };
    let arg = Arg::new(key.name()).help(help);
    match key {
        Key::Text => arg.long(key.name()).action(ArgAction::SetTrue),
        Key::Input if command != Command::Divide => arg.value_name(key.placeholder(command)).action(ArgAction::Append),
        Key::Input | Key::Divisor => arg.value_name(key.placeholder(command)),
        Key::Corrupt | Key::Lose => arg.long(key.name()).value_name(key.placeholder(command)).action(ArgAction::Append),
        _ => arg.long(key.name()).value_name(key.placeholder(command)),
    }
}

fn viewing() -> [Arg; 2] {
    let formats = PossibleValuesParser::new(Format::NAMES.map(|(name, _)| name));
    [
        Arg::new("step").long("step").value_name("N").help("Open the panes at this step"),
        Arg::new("format")
            .long("format")
            .value_name("FORMAT")
            .value_parser(formats)
            .ignore_case(true)
            .help("Print instead of opening the panes"),
    ]
    .map(|arg| arg.help_heading("Showing it"))
}

/// All that was given for an argument, joined as if typed in one go.
pub fn value(matches: &ArgMatches, name: &str) -> Option<String> {
    let mut values = matches.try_get_many::<String>(name).ok()??.map(|value| value.trim_start_matches(SHIELD));
    Some(values.join(" "))
}

pub fn format(matches: &ArgMatches) -> Option<Format> {
    let name = value(matches, "format")?;
    Format::NAMES.iter().find(|format| format.0.eq_ignore_ascii_case(&name)).map(|format| format.1)
}

pub fn request(command: Command, matches: &ArgMatches) -> Request {
    let mut request = Request::new(command);
    for &key in command.keys() {
        let given = if key == Key::Text {
            matches.get_flag(key.name()).then(|| true.to_string())
        } else {
            value(matches, key.name())
        };
        request.set(key, given.unwrap_or_default());
    }
    request
}
