//! What outlasts a single question: whether questions are asked, how hard they are, and the score.

use std::collections::BTreeSet;

use crate::board::Text;
use crate::engine::kind::StepKind;
use crate::lesson::{LessonStep, Walk};
use crate::practice::{Attempt, Score, Skill};

/// The settings and the score of a student who is trying the steps.
#[derive(Default)]
pub struct Tutor {
    /// Whether questions are being asked. The score outlasts a pause.
    pub is_on: bool,
    /// Whether the student also types the row that an operation makes.
    pub is_hard: bool,
    /// What was said of the answer that led to the step on show.
    pub feedback: Option<Feedback>,
    /// The step at which the reader put away a lesson's question or editor, to use the other keys.
    pub set_aside: Option<LessonStep>,
    pub score: Score,
    scored: BTreeSet<QuestionId>,
    /// How many of the score's attempts have been handed on.
    handed_on: usize,
}

/// Words that stand beside a step's own, until the next move.
pub enum Feedback {
    Right(Text),
    /// Why the answer for a whole run was wrong.
    Wrong(Text),
    /// The answer to the lesson's own question on this step, with any praise.
    Answer(Text),
    /// The lesson's notes on misprints, which the reader asked to see.
    Misprints,
}

/// What a finished question adds to the score.
#[derive(Clone, Copy)]
pub struct Credit {
    pub skill: Skill,
    /// Whether it was right first time, with no hint.
    pub is_unaided: bool,
    /// Which of its stop's questions it was, from 0. Only a folded run has more than one.
    pub index: usize,
}

/// Tells one question from another, even after the student's own route has changed the lesson's length.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct QuestionId {
    part: usize,
    kind: StepKind,
    offset: usize,
    index: usize,
}

impl Tutor {
    /// Scores the question at the step on show, unless it has been answered before.
    pub fn record(&mut self, walk: &Walk, credit: Credit) {
        let (part, offset) = walk.lesson().locate(walk.step());
        let is_new = self.scored.insert(QuestionId { part, kind: walk.kind(), offset, index: credit.index });
        if is_new {
            self.score.attempts.push(Attempt { problem: part, skill: credit.skill, is_unaided: credit.is_unaided });
        }
    }

    /// The attempts that have been scored since this was last called.
    pub fn take_new_attempts(&mut self) -> Vec<Attempt> {
        let new = self.score.attempts[self.handed_on..].to_vec();
        self.handed_on = self.score.attempts.len();
        new
    }
}
