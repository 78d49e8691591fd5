//! What went well in a round, and what to revisit.

use std::collections::BTreeMap;

use strum::IntoEnumIterator;

use super::level::Level;
use super::quiz::Skill;
use super::topic::Topic;
use crate::board::{Text, say};
use crate::lesson::Card;

/// A skill went well if at least this share of its questions were answered unaided.
const PASS_PERCENT: usize = 80;

/// How the student has done at each skill that was asked about.
#[derive(Clone, Debug, Default)]
pub struct Score(BTreeMap<Skill, SkillScore>);

#[derive(Clone, Copy, Debug, Default)]
struct SkillScore {
    /// How many answers were right at the first try, with no help.
    unaided: usize,
    asked: usize,
}

impl SkillScore {
    fn went_well(self) -> bool {
        self.unaided * 100 >= self.asked * PASS_PERCENT
    }
}

impl Score {
    /// Counts one question. It is `unaided` if it was answered rightly at the first try, with no hint.
    pub fn record(&mut self, skill: Skill, unaided: bool) {
        let score = self.0.entry(skill).or_default();
        score.asked += 1;
        if unaided {
            score.unaided += 1;
        }
    }

    /// The level for the next round: one up from `level` if everything went well.
    pub fn next_level(&self, level: Level) -> Level {
        let all_went_well = !self.0.is_empty() && self.0.values().all(|score| score.went_well());
        if !all_went_well {
            return level;
        }
        Level::iter().find(|&higher| higher > level).unwrap_or(level)
    }

    /// The card that ends a round on `topic`, with a line for each skill.
    pub fn summary(&self, topic: Topic) -> Card {
        let text = if self.0.is_empty() {
            say!("No question was answered this time.")
        } else {
            say!("These count the answers that were right at the first try, with no hint.")
        };
        let lines = self.0.iter().map(|(&skill, &score)| summary_line(skill, score, topic)).collect();
        Card { title: Text::plain("How it went"), text, lines }
    }
}

fn summary_line(skill: Skill, score: SkillScore, topic: Topic) -> Text {
    let result = format!("{}, {} of {}", skill_in_words(skill), score.unaided, score.asked);
    if score.went_well() {
        say!("✓ Went well: {result}")
    } else {
        say!("✗ Revisit: {result}. See “{}”.", lessons_on(skill, topic).join("” and “"))
    }
}

fn skill_in_words(skill: Skill) -> &'static str {
    match skill {
        Skill::Inverses => "inverses",
        Skill::Interpolation => "interpolation",
        Skill::Evaluating => "making packets",
        Skill::SettingUp => "setting up equations",
        Skill::Reducing => "row reduction",
        Skill::Reading => "reading off results",
        Skill::Locating => "finding the bad packet",
        Skill::Dividing => "long division",
        Skill::Endings => "telling how it ends",
        Skill::Counting => "counting",
    }
}

/// The ids of the lessons that teach `skill` as `topic` uses it.
fn lessons_on(skill: Skill, topic: Topic) -> &'static [&'static str] {
    match skill {
        Skill::Inverses => &["arithmetic"],
        Skill::Interpolation | Skill::Reducing | Skill::Dividing => &["polynomials"],
        Skill::Evaluating => &["erasures"],
        Skill::SettingUp | Skill::Locating => &["locator"],
        Skill::Reading if topic == Topic::Secret => &["secret"],
        Skill::Reading if topic == Topic::Erasures => &["erasures"],
        Skill::Reading => &["one-error"],
        Skill::Endings => &["fewer-errors", "too-many-errors"],
        Skill::Counting => &["sizing", "locator"],
    }
}
