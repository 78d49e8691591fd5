//! The program's subcommands and their arguments. The doc comment of each variant and field is its help.

use clap::{Args, Parser, ValueHint};
use clap_complete::Shell;
use strum::IntoEnumIterator;

use super::options::{Cutting, Printing, RoundOptions, ShapeOptions, Viewing};
use super::problem::ProblemArguments;
use super::values::{one_of, text};
use crate::tui::Palette;

/// A whole command line.
#[derive(Parser)]
#[command(
    name = "rsteps",
    version,
    about = "Reed–Solomon codes, step by step. With no command, it opens the menu of lessons.",
    after_help = "On a terminal a command opens the panes. With --format, or into a pipe, it prints the working."
)]
#[group(skip)]
pub struct Arguments {
    #[command(subcommand)]
    pub subcommand: Option<Subcommand>,

    /// Put out nothing but ASCII
    #[arg(long, global = true)]
    pub ascii: bool,

    /// The panes' colours; with NO_COLOR set, none
    #[arg(long, global = true, ignore_case = true, value_parser = one_of(Palette::iter(), <&str>::from))]
    pub theme: Option<Palette>,
}

/// What the program is asked to do, in the order of the help.
#[derive(clap::Subcommand)]
pub enum Subcommand {
    /// List the lessons
    List,

    /// Step through a built-in lesson, or a lesson file
    #[command(after_help = "Example:\n  rsteps open one-error")]
    Open(OpenArguments),

    // A subcommand for each kind of problem.
    #[command(flatten)]
    Problem(ProblemArguments),

    /// Work fresh problems, with hints and a diagnosis of each mistake
    #[command(after_help = "Example:\n  rsteps practice decode --level 2 --seed 7")]
    Practice(PracticeArguments),

    /// Print fresh problems with room to work, or with their solutions
    #[command(after_help = "Example:\n  rsteps worksheet decode --count 3 --seed 7 --solutions")]
    Worksheet(WorksheetArguments),

    /// Report a lesson file's faults, and words that won't fit at 80 × 24
    #[command(after_help = "Example:\n  rsteps check my.toml")]
    Check(CheckArguments),

    /// Print a script that completes commands and lessons in your shell
    #[command(after_help = "Example:\n  rsteps completions bash")]
    Completions(CompletionsArguments),
}

/// The arguments of `rsteps open`.
#[derive(Args)]
#[group(skip)]
pub struct OpenArguments {
    /// An id from rsteps list, or a .toml file
    #[arg(value_hint = ValueHint::FilePath, value_parser = text())]
    pub lesson: String,

    /// Print a sheet for students: numbered problems with room to work, and no answers
    #[arg(long, help_heading = "On paper", conflicts_with_all = ["solutions", "from", "until"])]
    pub questions: bool,

    /// Print that sheet's solutions, under the same numbers
    #[arg(long, help_heading = "On paper")]
    pub solutions: bool,

    #[command(flatten)]
    pub viewing: Viewing,

    #[command(flatten)]
    pub printing: Printing,

    #[command(flatten)]
    pub cutting: Cutting,
}

/// The arguments of `rsteps practice`.
#[derive(Args)]
#[group(skip)]
pub struct PracticeArguments {
    #[command(flatten)]
    pub problems: RoundOptions,

    #[command(flatten)]
    pub viewing: Viewing,

    #[command(flatten)]
    pub printing: Printing,
}

/// The arguments of `rsteps worksheet`.
#[derive(Args)]
#[group(skip)]
pub struct WorksheetArguments {
    #[command(flatten)]
    pub problems: RoundOptions,

    /// How many problems, up to 1000
    #[arg(long, value_name = "N", default_value = "5", value_parser = clap::value_parser!(u16).range(1..=1000))]
    pub count: u16,

    /// Print the same problems with full working
    #[arg(long)]
    pub solutions: bool,

    /// Print neither the command that solves each problem nor the seed
    #[arg(long)]
    pub no_commands: bool,

    #[command(flatten)]
    pub shape: ShapeOptions,

    #[command(flatten)]
    pub printing: Printing,
}

/// The arguments of `rsteps check`.
#[derive(Args)]
#[group(skip)]
pub struct CheckArguments {
    /// A .toml file, or the id of a built-in lesson
    #[arg(value_name = "FILE", value_hint = ValueHint::FilePath, value_parser = text())]
    pub lesson: String,
}

/// The arguments of `rsteps completions`.
#[derive(Args)]
#[group(skip)]
pub struct CompletionsArguments {
    pub shell: Shell,
}
