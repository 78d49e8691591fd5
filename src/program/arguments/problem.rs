//! A subcommand for every [`Command`], made from the same table as the form and the lesson files.

use clap::error::{Error, ErrorKind};
use clap::{Arg, ArgAction, ArgMatches, Args, FromArgMatches, ValueHint};
use strum::IntoEnumIterator;

use super::options::{Cutting, Printing, Viewing};
use super::values::text;
use super::words::{self, Word};
use crate::notation::{Command, Parameter, Request, shell};
use crate::program::error::RunError;

/// What was typed after `rsteps send`, `rsteps decode` or any other command that sets a problem.
pub struct ProblemArguments {
    command: Command,
    /// The arguments given for the command's parameters.
    words: Vec<Word>,
    is_text: bool,
    escapes: EscapeOption,
    /// The path given to `--file`.
    pub file: Option<String>,
    /// The path given to `--work`.
    pub work: Option<String>,
    pub viewing: Viewing,
    pub printing: Printing,
    pub cutting: Cutting,
}

/// The option that only commands with an input have.
#[derive(Args)]
#[group(skip)]
struct FileOption {
    /// Read the input from a file; - is standard input
    #[arg(long, value_name = "PATH", value_hint = ValueHint::FilePath, value_parser = text())]
    file: Option<String>,
}

/// The option that only commands with a working to mark have.
#[derive(Args)]
#[group(skip)]
struct WorkOption {
    /// Mark your own working, line by line; - is standard input, or on a terminal a sheet to type on
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath, value_parser = text())]
    #[arg(conflicts_with_all = ["trying", "hard", "present", "step", "from", "until"])]
    work: Option<String>,
}

/// The option with which a printed command holds characters that a shell or a terminal would change.
#[derive(Args)]
#[group(skip)]
struct EscapeOption {
    #[arg(long, help = "Read \\u{e9} in the problem as the character with that code")]
    escaped: bool,
}

impl ProblemArguments {
    /// The problem as it was typed, with each parameter's arguments joined as if typed in one go.
    pub fn request(&self) -> Result<Request, RunError> {
        let has_letters = self.is_text || self.words.iter().any(|word| word.parameter == Parameter::Alphabet);
        words::check_input(self.command, &self.words, has_letters).map_err(RunError::Input)?;

        let mut request = Request::new(self.command);
        for &parameter in self.command.parameters() {
            let values = &self.values(parameter);
            if parameter == Parameter::Divisor && is_more_than_a_divisor(values) {
                let advice = "divide takes two polynomials. Put each in quotes, as in \"x^2 + 1\" \"x + 1\".";
                return Err(RunError::Input(advice.into()));
            }
            let is_matrix = self.command == Command::Reduce && parameter == Parameter::Input;
            let separator = if is_matrix && are_rows(values) { "\n" } else { " " };
            request.set(parameter, values.join(separator));
        }
        Ok(request)
    }

    /// The arguments given for `parameter`. A switch that is on reads as "true", as in a lesson file.
    fn values(&self, parameter: Parameter) -> Vec<String> {
        if is_switch(parameter) && self.is_text {
            return vec!["true".into()];
        }
        let words = self.words.iter().filter(|word| word.parameter == parameter);
        words.map(|word| if self.escapes.escaped { shell::unescaped(&word.text) } else { word.text.clone() }).collect()
    }
}

/// Whether something other than a modulus follows the divisor, as when a polynomial was not put in quotes.
fn is_more_than_a_divisor(values: &[String]) -> bool {
    values.get(1).is_some_and(|next| !next.to_lowercase().contains("mod"))
}

/// Whether several of the arguments are lists or equations, so that each is a row of a matrix.
fn are_rows(values: &[String]) -> bool {
    const SEPARATORS: [char; 2] = [',', ' '];
    let is_list = |value: &&String| value.trim_matches(SEPARATORS).contains(SEPARATORS) && !value.contains("mod");
    let is_equation = |value: &&String| value.trim_matches(['=', '≡']).contains(['=', '≡']);
    values.iter().filter(is_list).count() > 1 || values.iter().filter(is_equation).count() > 1
}

impl clap::Subcommand for ProblemArguments {
    fn augment_subcommands(program: clap::Command) -> clap::Command {
        program.subcommands(Command::iter().map(subcommand))
    }

    fn augment_subcommands_for_update(program: clap::Command) -> clap::Command {
        Self::augment_subcommands(program)
    }

    fn has_subcommand(name: &str) -> bool {
        Command::named(name).is_some()
    }
}

impl FromArgMatches for ProblemArguments {
    fn from_arg_matches(program: &ArgMatches) -> Result<Self, Error> {
        let (name, matches) = program.subcommand().ok_or_else(|| Error::new(ErrorKind::MissingSubcommand))?;
        let command = Command::named(name).ok_or_else(|| Error::new(ErrorKind::InvalidSubcommand))?;
        let file = if has_input(command) { FileOption::from_arg_matches(matches)?.file } else { None };
        let parameters = command.parameters();
        let mut words = words::given(matches, parameters.iter().copied().filter(|&parameter| !is_switch(parameter)));
        words::rejoin_lists(&mut words, file.is_some());
        Ok(Self {
            command,
            words,
            is_text: parameters.contains(&Parameter::Text) && matches.get_flag(Parameter::Text.name()),
            escapes: EscapeOption::from_arg_matches(matches)?,
            file,
            work: if has_working(command) { WorkOption::from_arg_matches(matches)?.work } else { None },
            viewing: Viewing::from_arg_matches(matches)?,
            printing: Printing::from_arg_matches(matches)?,
            cutting: Cutting::from_arg_matches(matches)?,
        })
    }

    fn update_from_arg_matches(&mut self, program: &ArgMatches) -> Result<(), Error> {
        *self = Self::from_arg_matches(program)?;
        Ok(())
    }
}

fn subcommand(command: Command) -> clap::Command {
    let arguments = command.parameters().iter().map(|&parameter| argument(command, parameter));
    let mut subcommand = clap::Command::new(command.name()).args(arguments);
    if has_input(command) {
        subcommand = FileOption::augment_args(subcommand);
    }
    if has_working(command) {
        subcommand = WorkOption::augment_args(subcommand);
    }
    subcommand = EscapeOption::augment_args(subcommand);
    subcommand = Viewing::augment_args(subcommand);
    subcommand = Printing::augment_args(subcommand);
    subcommand = Cutting::augment_args(subcommand);
    // This comes last, since each of those structs puts its own doc comment in the `about`.
    subcommand.about(command.about()).after_help(format!("Example:\n  rsteps {} {}", command.name(), command.example()))
}

fn argument(command: Command, parameter: Parameter) -> Arg {
    let arg = Arg::new(parameter.name()).help(help(command, parameter));
    if is_switch(parameter) {
        return arg.long(parameter.name()).action(ArgAction::SetTrue);
    }
    let arg = arg.value_name(parameter.placeholder(command)).value_parser(text());
    match parameter {
        // Only the last positional argument can take several words.
        Parameter::Input if command.parameters().contains(&Parameter::Divisor) => arg,
        Parameter::Input | Parameter::Divisor => arg.action(ArgAction::Append),
        Parameter::Corrupt | Parameter::Lose => arg.long(parameter.name()).action(ArgAction::Append),
        _ => arg.long(parameter.name()),
    }
}

fn help(command: Command, parameter: Parameter) -> String {
    let meaning = parameter.meaning(command);
    match parameter.choices(command).split_first() {
        Some((default, others)) if !is_switch(parameter) => {
            format!("{meaning}: {default} (the default), {}", others.join(", "))
        }
        _ => meaning.into(),
    }
}

fn is_switch(parameter: Parameter) -> bool {
    parameter == Parameter::Text
}

fn has_working(command: Command) -> bool {
    use Command::*;
    match command {
        Send | Decode | Interpolate | Reduce | Divide | Evaluate | Recover => true,
        Share | Size | Arithmetic => false,
    }
}

fn has_input(command: Command) -> bool {
    command.parameters().contains(&Parameter::Input)
}
