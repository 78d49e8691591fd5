//! The arguments, built from the same tables as the form and the lesson files.

use std::ffi::OsString;

use clap::builder::{PossibleValue, PossibleValuesParser};
use clap::{Arg, ArgAction, ArgMatches};
use clap_complete::Shell;
use itertools::Itertools;
use strum::IntoEnumIterator;

use crate::export::Format;
use crate::lesson::course::COURSE;
use crate::notation::{Command, Parameter, Request, printable};
use crate::practice::{Level, Round, Topic};
use crate::tui::Palette;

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
    lines
        .filter(|line| !line.contains("as a value, use"))
        .dedup()
        .take(20)
        .map(|line| printable(&line[..line.floor_char_boundary(200)]))
        .join("\n")
}

pub fn program() -> clap::Command {
    let open = clap::Command::new("open")
        .about("Step through a built-in lesson, or a lesson file")
        .after_help("Example:\n  rsteps open one-error")
        .arg(Arg::new("lesson").value_name("LESSON").required(true).help("An id from rsteps list, or a .toml file"))
        .args(viewing())
        .args(printing());
    let practice = clap::Command::new("practice")
        .about("Work fresh problems, with hints and a diagnosis of each mistake")
        .after_help("Example:\n  rsteps practice decode --level 2 --seed 7")
        .args(round())
        .args(viewing())
        .args(printing());
    let count = Arg::new("count")
        .long("count")
        .value_name("N")
        .value_parser(clap::value_parser!(u16).range(1..=1000))
        .default_value("5");
    let worksheet = clap::Command::new("worksheet")
        .about("Print fresh problems with room to work, or with their solutions")
        .after_help("Example:\n  rsteps worksheet decode --count 3 --seed 7 --solutions")
        .args(round())
        .args([
            count.help("How many problems, up to 1000"),
            switch("solutions", "Print the same problems with full working"),
        ])
        .args(printing());
    let completions = clap::Command::new("completions")
        .about("Print a script that completes commands and lessons in your shell")
        .after_help("Example:\n  rsteps completions bash")
        .arg(Arg::new("shell").value_name("SHELL").required(true).value_parser(clap::value_parser!(Shell)));
    let theme = one_of("theme", &Palette::NAMES)
        .value_name("THEME")
        .global(true)
        .help("The panes' colours; with NO_COLOR set, none");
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
        .subcommands(Command::iter().map(problem))
        .subcommand(practice)
        .subcommand(worksheet)
        .subcommand(check)
        .subcommand(completions)
        .arg(switch("ascii", "Put out nothing but ASCII").global(true))
        .arg(theme)
}

/// A completion script. The lessons are listed only here, since in [`program`] that would rule out files.
pub fn completions(shell: Shell) -> String {
    let with_lessons = |arg: Arg| {
        if arg.get_id() == "lesson" {
            arg.value_parser(PossibleValuesParser::new(COURSE.iter().map(|entry| entry.id)))
        } else {
            arg
        }
    };
    let mut script = Vec::new();
    clap_complete::generate(
        shell,
        &mut program().mut_subcommand("open", |open| open.mut_args(with_lessons)),
        "rsteps",
        &mut script,
    );
    // For fish, clap completes no positional arguments.
    let ids = COURSE.iter().map(|entry| entry.id).join(" ");
    let more = format!("complete -c rsteps -n \"__fish_rsteps_using_subcommand open\" -a \"{ids}\"\n");
    String::from_utf8_lossy(&script).into_owned() + if shell == Shell::Fish { &more } else { "" }
}

fn problem(command: Command) -> clap::Command {
    let file = Arg::new("file").long("file").value_name("PATH").help("Read the input from a file; - is standard input");
    clap::Command::new(command.name())
        .about(command.about())
        .after_help(format!("Example:\n  rsteps {} {}", command.name(), command.example()))
        .args(command.parameters().iter().map(|&parameter| option(command, parameter)))
        .args(command.parameters().contains(&Parameter::Input).then_some(file))
        .args(viewing())
        .args(printing())
}

fn option(command: Command, parameter: Parameter) -> Arg {
    let help = match &parameter.choices(command)[..] {
        [first, rest @ ..] if parameter != Parameter::Text => {
            format!("{}: {first} (the default), {}", parameter.meaning(command), rest.join(", "))
        }
        _ => parameter.meaning(command).into(),
    };
    let arg = Arg::new(parameter.name()).help(help);
    match parameter {
        Parameter::Text => arg.long(parameter.name()).action(ArgAction::SetTrue),
        Parameter::Input if command == Command::Divide => arg.value_name(parameter.placeholder(command)),
        Parameter::Input | Parameter::Divisor => {
            arg.value_name(parameter.placeholder(command)).action(ArgAction::Append)
        }
        Parameter::Corrupt | Parameter::Lose => {
            arg.long(parameter.name()).value_name(parameter.placeholder(command)).action(ArgAction::Append)
        }
        _ => arg.long(parameter.name()).value_name(parameter.placeholder(command)),
    }
}

/// What picks generated problems.
fn round() -> [Arg; 3] {
    let topics =
        PossibleValuesParser::new(Topic::iter().map(|topic| PossibleValue::new(topic.name()).help(topic.about())));
    [
        Arg::new("topic").value_name("TOPIC").value_parser(topics).ignore_case(true).default_value(Topic::Mixed.name()),
        Arg::new("level")
            .long("level")
            .value_name("L")
            .value_parser(["1", "2", "3"])
            .default_value("1")
            .help("Higher levels leave more to you"),
        Arg::new("seed")
            .long("seed")
            .value_name("N")
            .value_parser(clap::value_parser!(u64))
            .help("The same seed gives the same problems"),
    ]
}

/// The round that was asked for, from `seed` unless one is given.
pub fn chosen_round(matches: &ArgMatches, seed: u64) -> Round {
    let [topic, level] = ["topic", "level"].map(|name| value(matches, name).unwrap_or_default());
    Round {
        topic: Topic::iter().find(|it| it.name().eq_ignore_ascii_case(&topic)).unwrap_or(Topic::Mixed),
        level: Level::iter().find(|it| it.number().to_string() == level).unwrap_or_default(),
        seed: matches.get_one("seed").copied().unwrap_or(seed),
    }
}

fn switch(name: &'static str, help: &'static str) -> Arg {
    Arg::new(name).long(name).action(ArgAction::SetTrue).help(help)
}

fn one_of<T>(name: &'static str, choices: &[(&'static str, T)]) -> Arg {
    Arg::new(name)
        .long(name)
        .value_parser(PossibleValuesParser::new(choices.iter().map(|choice| choice.0)))
        .ignore_case(true)
}

fn viewing() -> [Arg; 4] {
    [
        Arg::new("step").long("step").value_name("N").help("Open the panes at this step"),
        switch("try", "Ask for each result before showing it"),
        switch("hard", "Like --try, and you type the row that each operation makes"),
        switch("present", "Show only the active pane and its sentence, for a projector"),
    ]
    .map(|arg| arg.help_heading("On screen"))
}

fn printing() -> [Arg; 4] {
    [
        one_of("format", &Format::NAMES).value_name("FORMAT").help("Print the working"),
        Arg::new("output")
            .long("output")
            .value_name("FILE")
            .value_hint(clap::ValueHint::FilePath)
            .help("Print to a file, whose ending may tell the format"),
        switch("force", "Replace the file if it is there"),
        switch("body", "LaTeX with no preamble, to paste into a document"),
    ]
    .map(|arg| arg.help_heading("On paper"))
}

fn values<'a>(matches: &'a ArgMatches, name: &str) -> Vec<&'a str> {
    let given = matches.try_get_many::<String>(name).ok().flatten().into_iter().flatten();
    given.map(|value| value.trim_start_matches(SHIELD)).collect()
}

/// All that was given for an argument, joined as if typed in one go.
pub fn value(matches: &ArgMatches, name: &str) -> Option<String> {
    Some(values(matches, name)).filter(|values| !values.is_empty()).map(|values| values.join(" "))
}

pub fn choice<T: Copy>(matches: &ArgMatches, name: &str, choices: &[(&str, T)]) -> Option<T> {
    let given = value(matches, name)?;
    choices.iter().find(|choice| choice.0.eq_ignore_ascii_case(&given)).map(|choice| choice.1)
}

pub fn request(command: Command, matches: &ArgMatches) -> Result<Request, String> {
    let mut request = Request::new(command);
    for &parameter in command.parameters() {
        let is_row = |given: &&&str| given.trim_matches([',', ' ']).contains([',', ' ']) && !given.contains("mod");
        match (parameter, &values(matches, parameter.name())[..]) {
            (Parameter::Text, _) => {
                request.set(parameter, if matches.get_flag(parameter.name()) { "true" } else { "" })
            }
            (Parameter::Divisor, [_, next, ..]) if !next.to_lowercase().contains("mod") => {
                return Err("divide takes two polynomials. Put each in quotes, as in \"x^2 + 1\" \"x + 1\".".into());
            }
            // Each quoted list is a row of the matrix.
            (Parameter::Input, given) if command == Command::Reduce && given.iter().filter(is_row).count() > 1 => {
                request.set(parameter, given.join("\n"))
            }
            (_, given) => request.set(parameter, given.join(" ")),
        }
    }
    Ok(request)
}
