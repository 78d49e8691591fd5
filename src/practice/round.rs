//! A round of practice: a few fresh problems on one topic, as a lesson.

use super::dice::Dice;
use super::generate::{Exercise, SEED_CYCLE, Turn, exercise};
use super::level::Level;
use super::quiz::Skill;
use super::topic::Topic;
use crate::lesson::{Content, Lesson, OnSheet, Part, Worked};
use crate::notation::write;

/// Keeps the later problems of one seed apart from those of the next.
const SEED_STRIDE: u64 = 1009;

/// A later problem's seed is in one of this many cycles, which keeps it short enough to type.
const SEED_CYCLES: u64 = 10_000;

/// All that it takes to make the same problems again.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Round {
    pub topic: Topic,
    pub level: Level,
    pub seed: u64,
    /// How far beyond the level's own its numbers go: for a field, by so many primes.
    pub wider: u8,
}

impl Round {
    /// The round whose first problem is this one's problem at `index`.
    pub fn starting_at(self, index: usize) -> Self {
        if index == 0 {
            return self;
        }
        let index = index as u64;
        let mut dice = Dice::new(self.seed.wrapping_mul(SEED_STRIDE).wrapping_add(index));
        let cycles = dice.between(0, SEED_CYCLES - 1);
        // The remainder goes up by one for each problem, so that a round takes its kinds in turn.
        let remainder = (self.seed % SEED_CYCLE + index) % SEED_CYCLE;
        Self { seed: cycles * SEED_CYCLE + remainder, ..self }
    }

    /// Whose turn it is at `index`.
    pub(super) fn turn_at(self, index: usize) -> Turn {
        Turn::new(self.topic, self.level, self.starting_at(index).seed)
    }

    /// The topic of the problem at `index`, which is never [`Topic::Mixed`].
    pub(super) fn topic_at(self, index: usize) -> Topic {
        self.turn_at(index).topic
    }

    /// What the problem at `index` is scored under, if its questions can't say so themselves.
    pub(super) fn skill_at(self, index: usize) -> Option<Skill> {
        self.turn_at(index).skill()
    }

    /// The round that follows this one, on the same topic.
    pub fn next(self, level: Level) -> Self {
        Self { level, ..self.starting_at(self.topic.round_length()) }
    }

    /// A title such as `Practice: decode, level 1, seed 5`, which starts with `heading`.
    pub fn title(self, heading: &str) -> String {
        let wider = if self.wider > 0 { format!(", wider {}", self.wider) } else { String::new() };
        format!("{}{wider}, seed {}", self.title_without_seed(heading), self.seed)
    }

    /// A title from which nobody can make the problems again.
    pub fn title_without_seed(self, heading: &str) -> String {
        format!("{heading}: {}, level {}", self.topic.name(), self.level.number())
    }

    /// The command that starts this round.
    pub fn command_line(self) -> String {
        let wider = if self.wider > 0 { format!(" --wider {}", self.wider) } else { String::new() };
        format!("rsteps practice {} --level {} --seed {}{wider}", self.topic.name(), self.level.number(), self.seed)
    }

    /// The round as a lesson, with a chapter for each problem.
    pub fn lesson(self) -> Option<Lesson> {
        self.lesson_of(self.topic.round_length())
    }

    /// A lesson of the first `count` problems, and of one at least.
    pub fn lesson_of(self, count: usize) -> Option<Lesson> {
        let parts = (0..count.max(1)).map(|index| self.part(index)).collect::<Option<_>>()?;
        Some(Lesson::new(self.title("Practice"), self.topic.about().into(), parts))
    }

    /// The first thing that there is to do.
    pub(super) fn exercise(self) -> Option<Exercise> {
        exercise(self.topic, self.level, self.seed, self.wider)
    }

    fn part(self, index: usize) -> Option<Part> {
        let content = match self.starting_at(index).exercise()? {
            Exercise::Problem(problem) => {
                let worked = Worked::new(write::request(&problem)).ok()?;
                Content::Problem(worked.into())
            }
            Exercise::Question(question) => Content::Question(question),
        };
        Some(Part {
            chapter: Some(format!("Problem {}", index + 1)),
            content,
            place: 0..0,
            on_sheet: OnSheet::default(),
            written: None,
        })
    }
}
