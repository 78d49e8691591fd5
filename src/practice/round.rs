//! A round of practice: a few fresh problems, with the help faded from the end.

use strum::{EnumIter, VariantArray};

use super::counting::KINDS;
use super::generate::{Dice, Exercise, exercise};
use crate::engine::kind::StepKind;
use crate::engine::position::TraceStep;
use crate::engine::problem::Problem;
use crate::engine::trace::Trace;
use crate::lesson::{Content, Lesson, Part, Worked};
use crate::notation::write;

#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumIter, VariantArray)]
pub enum Topic {
    Inverse,
    Interpolate,
    Divide,
    Reduce,
    Erasures,
    Decode,
    Secret,
    Counting,
    /// Draws on all those before it.
    Mixed,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, EnumIter)]
pub enum Level {
    #[default]
    One,
    Two,
    Three,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Round {
    pub topic: Topic,
    pub level: Level,
    pub seed: u64,
}

impl Topic {
    pub fn name(self) -> &'static str {
        self.describe().0
    }

    pub fn about(self) -> &'static str {
        self.describe().1
    }

    /// Its name, what it is, and how many problems make a round.
    fn describe(self) -> (&'static str, &'static str, usize) {
        match self {
            Self::Inverse => ("inverse", "Find inverses", 5),
            Self::Interpolate => ("interpolate", "Build a polynomial from its points", 2),
            Self::Divide => ("divide", "Do long division", 3),
            Self::Reduce => ("reduce", "Row-reduce by your own route", 2),
            Self::Erasures => ("erasures", "Get a message back from lost packets", 2),
            Self::Decode => ("decode", "Decode by Berlekamp–Welch", 2),
            Self::Secret => ("secret", "Find a secret from its shares", 2),
            Self::Counting => ("counting", "Count packets, degrees and unknowns, as exams ask", 6),
            Self::Mixed => ("mixed", "A little of everything", 4),
        }
    }
}

impl Level {
    pub fn number(self) -> usize {
        self as usize + 1
    }

    /// The step of `trace` from which the student is asked. All before it is worked for them.
    pub fn asks_from(self, trace: &Trace) -> TraceStep {
        let nth_last = |kind, nth| trace.steps_of(kind).nth_back(nth);
        let from = match (self, &trace.problem) {
            (Self::Three, _) => None,
            // The last step only repeats what the one before it found.
            (_, Problem::Arithmetic { .. }) => nth_last(StepKind::Figure, self.number()),
            (_, Problem::Divide { .. }) => nth_last(StepKind::QuotientTerm, self as usize),
            (Self::One, Problem::Reduce { .. }) => nth_last(StepKind::Echelon, 0),
            (_, Problem::Reduce { .. }) => nth_last(StepKind::Pivot, 1),
            (Self::One, _) => nth_last(StepKind::Division, 0).or(nth_last(StepKind::Numerator, 0)),
            (Self::Two, _) => nth_last(StepKind::System, 0).or(nth_last(StepKind::Numerator, 1)),
        };
        from.unwrap_or_default()
    }
}

impl Round {
    /// The round whose first problem is this one's problem at `index`.
    pub fn starting_at(self, index: usize) -> Self {
        // Its remainders go up by one each time, since they pick the kind of a mixed or counting problem.
        let cycle = KINDS * (Topic::VARIANTS.len() as u64 - 1);
        let scattered = Dice::new(self.seed.wrapping_mul(1009).wrapping_add(index as u64)).between(0, 9999);
        Self {
            seed: if index == 0 { self.seed } else { scattered * cycle + (self.seed % cycle + index as u64) % cycle },
            ..self
        }
    }

    /// Another round on the same topic.
    pub fn next(self, level: Level) -> Self {
        Self { level, ..self.starting_at(self.topic.describe().2) }
    }

    pub fn title(self, what: &str) -> String {
        format!("{what}: {}, level {}, seed {}", self.topic.name(), self.level.number(), self.seed)
    }

    pub fn command_line(self) -> String {
        format!("rsteps practice {} --level {} --seed {}", self.topic.name(), self.level.number(), self.seed)
    }

    pub fn lesson(self) -> Option<Lesson> {
        self.lesson_of(self.topic.describe().2)
    }

    pub fn lesson_of(self, count: usize) -> Option<Lesson> {
        let part = |index: usize| {
            let content = match exercise(self.topic, self.level, self.starting_at(index).seed)? {
                Exercise::Problem(problem) => Content::Problem(Worked::new(write::request(&problem)).ok()?.into()),
                Exercise::Question(question) => Content::Question(*question),
            };
            Some(Part { chapter: Some(format!("Problem {}", index + 1)), content, place: 0..0 })
        };
        let title = self.title("Practice");
        Some(Lesson::new(title, self.topic.about().into(), (0..count.max(1)).map(part).collect::<Option<_>>()?))
    }
}
