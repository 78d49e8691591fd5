//! What went well in a round, and what to revisit.

use std::collections::BTreeMap;

use strum::IntoEnumIterator;

use super::{Level, Topic};
use crate::board::{Text, say};
use crate::lesson::Card;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Skill {
    Inverses,
    Interpolation,
    Evaluating,
    SettingUp,
    Reducing,
    Reading,
    Locating,
    Dividing,
    Endings,
    Counting,
}

impl Skill {
    /// Its name, and the lessons that teach it as `topic` uses it.
    fn describe(self, topic: Topic) -> (&'static str, &'static [&'static str]) {
        match self {
            Self::Inverses => ("inverses", &["arithmetic"]),
            Self::Interpolation => ("interpolation", &["polynomials"]),
            Self::Evaluating => ("making packets", &["erasures"]),
            Self::SettingUp => ("setting up equations", &["locator"]),
            Self::Reducing => ("row reduction", &["polynomials"]),
            Self::Reading => (
                "reading off results",
                match topic {
                    Topic::Secret => &["secret"],
                    Topic::Erasures => &["erasures"],
                    _ => &["one-error"],
                },
            ),
            Self::Locating => ("finding the bad packet", &["locator"]),
            Self::Dividing => ("long division", &["polynomials"]),
            Self::Endings => ("telling how it ends", &["fewer-errors", "too-many-errors"]),
            Self::Counting => ("counting", &["sizing", "locator"]),
        }
    }
}

/// For each skill, how many were right at the first try with no help, and how many were asked.
#[derive(Clone, Debug, Default)]
pub struct Score(BTreeMap<Skill, (usize, usize)>);

impl Score {
    pub fn record(&mut self, skill: Skill, unaided: bool) {
        let (right, asked) = self.0.entry(skill).or_default();
        (*right, *asked) = (*right + usize::from(unaided), *asked + 1);
    }

    fn is_good((right, asked): (usize, usize)) -> bool {
        right * 5 >= asked * 4
    }

    /// One level up, if everything went well.
    pub fn next_level(&self, level: Level) -> Level {
        let went_well = !self.0.is_empty() && self.0.values().copied().all(Self::is_good);
        Level::iter().find(|&higher| went_well && higher > level).unwrap_or(level)
    }

    pub fn summary(&self, topic: Topic) -> Card {
        let line = |(skill, &(right, asked)): (&Skill, &(usize, usize))| match skill.describe(topic) {
            (name, _) if Self::is_good((right, asked)) => say!("✓ Went well: {name}, {right} of {asked}"),
            (name, lessons) => say!("✗ Revisit: {name}, {right} of {asked}. See “{}”.", lessons.join("” and “")),
        };
        let text = match self.0.len() {
            0 => say!("No question was answered this time."),
            _ => say!("These count the answers that were right at the first try, with no hint."),
        };
        Card { title: Text::plain("How it went"), text, lines: self.0.iter().map(line).collect() }
    }
}
