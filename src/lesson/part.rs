//! The parts that a lesson is made of: words, questions and problems.

use std::ops::Range;
use std::rc::Rc;

use super::worked::Worked;
use crate::algebra::Field;
use crate::board::Text;

/// One `[[part]]` of a lesson.
#[derive(Clone, Debug)]
pub struct Part {
    /// Makes the whole part one chapter of this name.
    pub chapter: Option<String>,
    pub content: Content,
    /// Where in its file the part begins.
    pub place: Range<usize>,
}

/// What a part holds.
#[derive(Clone, Debug)]
pub enum Content {
    /// One step.
    Card(Card),
    /// Two steps: the question, then its answer.
    Question(Question),
    /// As many steps as are shown of its trace.
    Problem(Rc<Worked>),
}

/// A step of words alone.
#[derive(Clone, Debug, Default)]
pub struct Card {
    pub title: Text,
    pub text: Text,
    /// Lines set apart below the text.
    pub lines: Vec<Text>,
}

/// A question in words, which is not about a step of a problem.
#[derive(Clone, Debug, Default)]
pub struct Question {
    pub kind: QuestionKind,
    /// What is asked.
    pub card: Card,
    /// The formulas in what is asked, as they were typed. Some give letters their values.
    pub formulas: Vec<String>,
    /// The answer as it is shown.
    pub answer: Text,
    /// Why that is the answer.
    pub explanation: Text,
    /// The answers that count as right, of which there is at least one. With choices, a letter.
    pub accepted: Vec<String>,
    /// The answers to pick from, if there are any.
    pub choices: Vec<String>,
    /// The field in which answers are compared.
    pub field: Option<Field>,
    pub hints: Vec<Text>,
    /// Answers that can be foreseen, each with what went wrong.
    pub wrong: Vec<(String, Text)>,
}

/// What a [`Question`] is on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum QuestionKind {
    /// Whatever its lesson's author chose.
    #[default]
    Lesson,
    Counting,
    /// How a decoding ends.
    Ending,
}

impl Part {
    /// The problem, if this part is one.
    pub fn worked(&self) -> Option<&Worked> {
        match &self.content {
            Content::Problem(worked) => Some(worked),
            Content::Card(_) | Content::Question(_) => None,
        }
    }

    /// How many of the lesson's steps this part takes.
    pub(super) fn step_count(&self) -> usize {
        match &self.content {
            Content::Card(_) => 1,
            Content::Question(_) => 2,
            Content::Problem(worked) => worked.shown.end.since(worked.shown.start),
        }
    }

    /// Whether this has the same words or the same problem as `other`, whatever else was changed.
    pub(super) fn is_same_as(&self, other: &Self) -> bool {
        match (&self.content, &other.content) {
            (Content::Card(this), Content::Card(other)) => this.text == other.text,
            (Content::Question(this), Content::Question(other)) => this.card.text == other.card.text,
            (Content::Problem(this), Content::Problem(other)) => this.request == other.request,
            _ => false,
        }
    }
}

impl Question {
    /// Makes this a question with choices, of which the one at `right` is the answer.
    pub fn offer(&mut self, choices: Vec<String>, right: usize) {
        self.card.lines.clear();
        for (index, (letter, choice)) in ('a'..).zip(&choices).enumerate() {
            let line = Text::plain(&format!("{letter}) ")) + Text::marked_up(choice);
            if index == right {
                self.answer = line.clone();
                self.accepted = vec![letter.to_string()];
            }
            self.card.lines.push(line);
        }
        self.choices = choices;
    }
}
