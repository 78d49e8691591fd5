//! Groups of options that several subcommands share. The doc comment of each field is its help.

use clap::builder::PossibleValue;
use clap::{Args, ValueHint};
use strum::IntoEnumIterator;

use super::values::{one_of, text};
use crate::engine::pace::Pace;
use crate::export::Format;
use crate::practice::{Level, Round, Standings, Topic};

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

/// Which steps are printed.
#[derive(Args, Default)]
#[command(next_help_heading = "On paper")]
#[group(skip)]
pub struct Cutting {
    /// Print from this step, by number or by a name such as "equation 3"
    #[arg(long, value_name = "STEP", value_parser = text())]
    pub from: Option<String>,

    /// Print up to and including this step
    #[arg(long, value_name = "STEP", value_parser = text())]
    pub until: Option<String>,
}

impl Cutting {
    /// Whether these options ask for an excerpt.
    pub fn is_wanted(&self) -> bool {
        self.from.is_some() || self.until.is_some()
    }
}

/// What picks generated problems.
#[derive(Args)]
#[group(skip)]
pub struct RoundOptions {
    /// By default mixed, or on screen with no seed, what you most need to practise
    #[arg(ignore_case = true, value_parser = one_of(Topic::iter(), topic_word))]
    topic: Option<Topic>,

    /// Higher levels leave more to you. By default 1, or on screen with no seed, the level you have reached
    #[arg(long, value_name = "L", value_parser = one_of(Level::iter(), Level::name))]
    level: Option<Level>,

    /// The same seed gives the same problems
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
}

impl RoundOptions {
    /// The round that was asked for, from `fresh_seed` unless a seed was given.
    pub fn round(&self, fresh_seed: u64) -> Round {
        let topic = self.topic.unwrap_or(Topic::Mixed);
        Round { topic, level: self.level.unwrap_or_default(), seed: self.seed.unwrap_or(fresh_seed) }
    }

    /// Whether the topic is left to the student's results. A seed must give everyone the same problems.
    pub fn leaves_topic_open(&self) -> bool {
        self.topic.is_none() && self.seed.is_none()
    }

    /// The level for `topic`: as it was asked for, or else with no seed, as `standings` have it.
    pub fn level_for(&self, topic: Topic, standings: &Standings) -> Level {
        let usual = if self.seed.is_none() { standings.at(topic).level } else { Level::default() };
        self.level.unwrap_or(usual)
    }
}

fn topic_word(topic: Topic) -> PossibleValue {
    PossibleValue::new(topic.name()).help(topic.about())
}
