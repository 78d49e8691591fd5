//! Groups of options that several subcommands share. The doc comment of each field is its help.

use clap::builder::PossibleValue;
use clap::{Args, ValueHint};
use strum::IntoEnumIterator;

use super::values::{one_of, text};
use crate::engine::pace::Pace;
use crate::export::Format;
use crate::practice::{Level, Round, Topic};

/// How the panes open.
#[derive(Args)]
#[command(next_help_heading = "On screen")]
#[group(skip)]
pub struct Viewing {
    /// Open the panes at this step
    // Text, so that a wrong one can be told how many steps there are.
    #[arg(long, value_name = "N", value_parser = text())]
    pub step: Option<String>,

    /// Ask for each result before showing it
    #[arg(long = "try")]
    pub trying: bool,

    /// Like --try, and you type the row that each operation makes
    #[arg(long)]
    pub hard: bool,

    /// Show only the active pane and its sentence, for a projector
    #[arg(long)]
    pub present: bool,
}

/// How the working is printed, and where.
#[derive(Args)]
#[command(next_help_heading = "On paper")]
#[group(skip)]
pub struct Printing {
    /// Print the working
    #[arg(long, ignore_case = true, value_parser = one_of(Format::choices(), <&str>::from))]
    pub format: Option<Format>,

    /// Print to a file, whose ending may tell the format
    #[arg(short, long, value_name = "FILE", value_hint = ValueHint::FilePath, value_parser = text())]
    pub output: Option<String>,

    /// Replace the file if it is there
    #[arg(long)]
    pub force: bool,

    /// LaTeX with no preamble, to paste into a document
    #[arg(long)]
    pub body: bool,

    /// Take a slide, a line of a solution, or one step at a time
    #[arg(long, help_heading = "On screen and on paper", ignore_case = true)]
    #[arg(value_parser = one_of(Pace::iter(), Pace::name))]
    pub pace: Option<Pace>,
}

impl Printing {
    /// Whether these options ask for paper rather than the screen.
    pub fn is_wanted(&self) -> bool {
        self.format.is_some() || self.output.is_some() || self.body
    }
}

/// What picks generated problems.
#[derive(Args)]
#[group(skip)]
pub struct RoundOptions {
    #[arg(default_value = Topic::Mixed.name(), ignore_case = true, value_parser = one_of(Topic::iter(), topic_word))]
    topic: Topic,

    /// Higher levels leave more to you
    #[arg(long, value_name = "L", default_value = "1", value_parser = one_of(Level::iter(), level_word))]
    level: Level,

    /// The same seed gives the same problems
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
}

impl RoundOptions {
    /// The round that was asked for, from `fresh_seed` unless a seed was given.
    pub fn round(&self, fresh_seed: u64) -> Round {
        Round { topic: self.topic, level: self.level, seed: self.seed.unwrap_or(fresh_seed) }
    }
}

/// Clap keeps its words for as long as the program runs, so these few bytes are never freed.
fn level_word(level: Level) -> &'static str {
    level.number().to_string().leak()
}

fn topic_word(topic: Topic) -> PossibleValue {
    PossibleValue::new(topic.name()).help(topic.about())
}
