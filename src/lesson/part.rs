//! The parts that a lesson is made of: words, questions and problems.

use std::ops::Range;
use std::rc::Rc;

use super::words::{Card, Question};
use super::worked::Worked;

/// One `[[part]]` of a lesson.
#[derive(Clone, Debug)]
pub struct Part {
    /// Makes the whole part one chapter of this name.
    pub chapter: Option<String>,
    pub content: Content,
    /// Where in its file the part begins.
    pub place: Range<usize>,
    pub on_sheet: OnSheet,
    /// The problem as the lesson has it, once the reader has changed it or taken their own route.
    pub written: Option<Rc<Worked>>,
}

/// How a part stands on a sheet for students.
#[derive(Clone, Copy, Debug)]
pub struct OnSheet {
    pub role: SheetRole,
    /// The share of a page that its author leaves to work in.
    pub room: Option<f32>,
    /// Whether a problem's numbers are set out under its words.
    pub has_givens: bool,
}

/// What a part is to a sheet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SheetRole {
    Usual,
    /// It is for the screen, the slides and the solutions only.
    LeftOff,
    /// The words of the problem that comes next.
    Statement,
    /// A statement or a question that has been given its number.
    Numbered,
}

impl Default for OnSheet {
    fn default() -> Self {
        Self { role: SheetRole::Usual, room: None, has_givens: true }
    }
}

/// What a part holds.
#[derive(Clone, Debug)]
pub enum Content {
    /// One step, and one more for each line that it reveals.
    Card(Card),
    /// Two steps: the question, then its answer.
    Question(Box<Question>),
    /// As many steps as are shown of its trace.
    Problem(Rc<Worked>),
}

impl Part {
    /// The problem, if this part is one.
    pub fn worked(&self) -> Option<&Worked> {
        match &self.content {
            Content::Problem(worked) => Some(worked),
            Content::Card(_) | Content::Question(_) => None,
        }
    }

    /// A part to go before this problem, which states it with `card`.
    pub(super) fn statement(&self, card: Card) -> Self {
        let role = if self.on_sheet.role == SheetRole::LeftOff { SheetRole::LeftOff } else { SheetRole::Statement };
        Self { content: Content::Card(card), on_sheet: OnSheet { role, ..self.on_sheet }, ..self.clone() }
    }

    /// How many of the lesson's steps this part takes.
    pub(super) fn step_count(&self) -> usize {
        match &self.content {
            Content::Card(card) => 1 + card.revealed.map_or(0, |_| card.entry_count()),
            Content::Question(_) => 2,
            Content::Problem(worked) => worked.shown.end.since(worked.shown.start),
        }
    }

    /// How many steps it took before the reader changed it.
    pub(super) fn written_step_count(&self) -> usize {
        self.written.as_ref().map_or(self.step_count(), |written| written.shown.end.since(written.shown.start))
    }

    /// Where the step at `offset` stood before the reader changed this part. A new step counts as the one before it.
    pub(super) fn written_offset(&self, offset: usize) -> usize {
        let (Some(written), Some(worked)) = (&self.written, self.worked()) else { return offset };
        let counterpart = |offset| written.trace.counterpart(&worked.trace, worked.shown.start + offset);
        let nearest = (0..=offset).rev().filter_map(counterpart).find(|step| written.shown.contains(step));
        nearest.map_or(0, |step| step.since(written.shown.start))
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
