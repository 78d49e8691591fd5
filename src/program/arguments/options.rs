//! Groups of options that several subcommands share. The doc comment of each field is its help.

use clap::builder::PossibleValue;
use clap::{Args, ValueHint, value_parser};
use strum::{IntoEnumIterator, VariantArray};

use super::values::{one_of, text};
use crate::engine::pace::Pace;
use crate::engine::problem::Sign;
use crate::export::Format;
use crate::notation::{InputError, read_field, read_field_of_size};
use crate::practice::{Level, MOST_WIDER, Round, Shape, Standings, Topic};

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
#[derive(Args, Clone)]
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

    /// Larger numbers: so many primes beyond the level's own
    #[arg(long, value_name = "N", default_value = "0", value_parser = value_parser!(u8).range(..=MOST_WIDER as i64))]
    wider: u8,
}

impl RoundOptions {
    /// The round that was asked for, from `fresh_seed` unless a seed was given.
    pub fn round(&self, fresh_seed: u64) -> Round {
        let topic = self.topic.unwrap_or(Topic::Mixed);
        Round { topic, level: self.level.unwrap_or_default(), seed: self.seed.unwrap_or(fresh_seed), wider: self.wider }
    }

    /// Whether the problems can be had again.
    pub fn has_seed(&self) -> bool {
        self.seed.is_some()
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

/// What shapes a worksheet's problems.
#[derive(Args)]
#[command(next_help_heading = "The problems' shape")]
#[group(skip)]
pub struct ShapeOptions {
    /// The prime that all arithmetic is done mod
    #[arg(long = "mod", value_name = "P", value_parser = text(), conflicts_with_all = ["field", "wider"])]
    modulus: Option<String>,

    /// In place of mod: a field's size, such as 16
    #[arg(long, value_name = "Q", value_parser = text(), conflicts_with = "wider")]
    field: Option<String>,

    /// The symbols in a message, a secret's threshold, or the points to interpolate
    #[arg(long, value_name = "N", value_parser = value_parser!(u16).range(1..))]
    length: Option<u16>,

    /// How many packets or shares are changed, and allowed for
    #[arg(long, value_name = "K")]
    errors: Option<u16>,

    /// The first point's x
    #[arg(long, value_name = "X")]
    start: Option<u16>,

    /// Whether E(x) is written x + b₀ or x − b₀
    #[arg(long, value_name = "SIGN", ignore_case = true)]
    #[arg(value_parser = one_of(Sign::VARIANTS.iter().copied(), <&str>::from))]
    locator_sign: Option<Sign>,
}

impl ShapeOptions {
    /// The shape that was asked for, unless there is no such field.
    pub fn shape(&self) -> Result<Shape, InputError> {
        let field = self.modulus.as_deref().map(read_field).or(self.field.as_deref().map(read_field_of_size));
        Ok(Shape {
            field: field.transpose()?,
            length: self.length.map(usize::from),
            errors: self.errors.map(usize::from),
            start: self.start.map(u32::from),
            sign: self.locator_sign,
        })
    }
}

fn topic_word(topic: Topic) -> PossibleValue {
    PossibleValue::new(topic.name()).help(topic.about())
}
