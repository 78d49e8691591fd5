//! What went well in a round, and what to revisit.

use std::collections::BTreeMap;

use super::level::Level;
use super::quiz::Skill;
use super::round::Round;
use super::topic::Topic;
use crate::board::{Text, say};
use crate::lesson::Card;

/// Questions went well if at least this share of them were answered unaided.
const PASS_PERCENT: usize = 80;

/// They went badly if less than this share were.
const FAIL_PERCENT: usize = 50;

/// How the student has done at each question, in the order in which they were answered.
#[derive(Clone, Debug, Default)]
pub struct Score {
    pub attempts: Vec<Attempt>,
}

/// How one question went.
#[derive(Clone, Copy, Debug)]
pub struct Attempt {
    /// The index of its problem in the round.
    pub problem: usize,
    pub skill: Skill,
    /// Whether it was answered rightly at the first try, with no hint.
    pub is_unaided: bool,
}

/// How some questions went, taken together.
#[derive(Clone, Copy, Debug, Default)]
pub struct Tally {
    /// How many answers were right at the first try, with no help.
    pub unaided: usize,
    pub asked: usize,
}

impl Tally {
    fn add(&mut self, is_unaided: bool) {
        self.asked += 1;
        self.unaided += usize::from(is_unaided);
    }

    /// The share that were unaided, rounded down. It is 0 if none was asked.
    pub fn percent(self) -> usize {
        self.unaided * 100 / self.asked.max(1)
    }

    /// Whether some were asked, and at least four in five of them were unaided.
    pub fn went_well(self) -> bool {
        self.percent() >= PASS_PERCENT
    }

    /// Whether some were asked, and less than half of them were unaided.
    pub fn went_badly(self) -> bool {
        self.asked > 0 && self.percent() < FAIL_PERCENT
    }
}

impl FromIterator<bool> for Tally {
    fn from_iter<I: IntoIterator<Item = bool>>(answers: I) -> Self {
        let mut tally = Self::default();
        for is_unaided in answers {
            tally.add(is_unaided);
        }
        tally
    }
}

impl Score {
    /// How all the questions went.
    pub(super) fn total(&self) -> Tally {
        self.attempts.iter().map(|attempt| attempt.is_unaided).collect()
    }

    fn of_problem(&self, index: usize) -> Tally {
        self.attempts.iter().filter(|attempt| attempt.problem == index).map(|attempt| attempt.is_unaided).collect()
    }

    fn by_skill(&self, round: Round) -> BTreeMap<Skill, Tally> {
        let mut tallies = BTreeMap::<Skill, Tally>::new();
        for attempt in &self.attempts {
            let skill = round.skill_at(attempt.problem).unwrap_or(attempt.skill);
            tallies.entry(skill).or_default().add(attempt.is_unaided);
        }
        tallies
    }

    /// Whether something was answered in every problem of `round`.
    pub(super) fn covers(&self, round: Round) -> bool {
        (0..round.topic.round_length()).all(|index| self.of_problem(index).asked > 0)
    }

    /// Whether every skill went well.
    pub(super) fn went_well(&self, round: Round) -> bool {
        self.by_skill(round).values().all(|tally| tally.went_well())
    }

    /// The level that says how much is worked for the student in the problem at `index`. Each problem before it
    /// that went well leaves more to them, and each that went badly gives some of that help back.
    pub fn help_level(&self, round: Round, index: usize) -> Level {
        let mut level = round.level;
        for tally in (0..index).map(|earlier| self.of_problem(earlier)) {
            if tally.went_well() {
                level = level.harder().min(Level::LEAST_HELP);
            } else if tally.went_badly() {
                level = level.easier();
            }
            level = level.max(round.level);
        }
        level
    }

    /// The level for the round after `round`: one up if all of it went well, and one down if it went badly.
    pub fn next_level(&self, round: Round) -> Level {
        if !self.covers(round) {
            round.level
        } else if self.went_well(round) {
            round.level.harder()
        } else if self.total().went_badly() {
            round.level.easier()
        } else {
            round.level
        }
    }

    /// The card that ends `round`, with a line for each skill.
    pub fn summary(&self, round: Round) -> Card {
        let mut text = say!("These count the answers that were right at the first try, with no hint.");
        if self.attempts.is_empty() {
            text = say!("No question was answered this time.");
        } else if !self.covers(round) {
            text = text.then(&say!("A problem was passed over, so the level stays."));
        }
        let tallies = self.by_skill(round).into_iter();
        let lines = tallies.map(|(skill, tally)| summary_line(skill, tally, round.topic)).collect();
        Card { title: Text::plain("How it went"), text, lines, ..Card::default() }
    }
}

fn summary_line(skill: Skill, tally: Tally, topic: Topic) -> Text {
    let result = format!("{}, {} of {}", skill_in_words(skill), tally.unaided, tally.asked);
    if tally.went_well() {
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
        Skill::Roots => "roots",
        Skill::Degrees => "degrees",
        Skill::Meetings => "intersections",
        Skill::HowMany => "counting polynomials",
        Skill::Chances => "chances",
        Skill::Fermat => "Fermat",
        Skill::Ideas => "the lesson's questions",
    }
}

/// The ids of the lessons that teach `skill` as `topic` uses it.
fn lessons_on(skill: Skill, topic: Topic) -> &'static [&'static str] {
    match skill {
        Skill::Inverses => &["arithmetic"],
        Skill::Interpolation | Skill::Dividing => &["polynomials"],
        Skill::Evaluating | Skill::Reducing => &["erasures"],
        Skill::SettingUp | Skill::Locating => &["locator"],
        Skill::Reading if topic == Topic::Secret => &["secret"],
        Skill::Reading if topic == Topic::Erasures => &["erasures"],
        Skill::Reading => &["one-error"],
        Skill::Endings => &["fewer-errors", "too-many-errors"],
        Skill::Counting => &["sizing", "why-2k", "locator"],
        Skill::Roots => &["polynomials"],
        Skill::Degrees | Skill::Meetings | Skill::HowMany | Skill::Chances | Skill::Fermat => &["how-many"],
        Skill::Ideas => &["review"],
    }
}
