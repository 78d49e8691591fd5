//! How large the panes will grow, so that a screen can keep room for that from the start.

use super::moment::{Fold, Moment};
use super::pane::Pane;
use super::panes;
use crate::engine::cursor::Cursor;
use crate::engine::pace::Pace;
use crate::engine::trace::{Stage, Step};

/// A step at which the panes of this chapter are at their fullest. They are for measuring, never for showing.
pub struct Outlook {
    cursor: Cursor,
    fold: Option<Fold>,
}

impl Outlook {
    /// Panes only fill up, so this is where the work in hand ends, and the result too if that follows in its pane.
    pub fn all_from(moment: Moment, pace: Pace) -> Vec<Self> {
        let stages = panes::stages_in_same_pane(moment);
        let ends_in_result = stages.last().is_some_and(|stage| matches!(stage.last, Step::End));
        let count = if ends_in_result { 2 } else { 1 };
        stages.iter().rev().take(count).map(|stage| Self::at_end_of(stage, moment, pace)).collect()
    }

    fn at_end_of(stage: &Stage, moment: Moment, pace: Pace) -> Self {
        let first = stage.steps.start;
        // The middle of a long reduction is slow to reach, and its matrix is no smaller there.
        let is_reduction = matches!(stage.last, Step::Reduce(..));
        let last = if is_reduction { stage.steps.end - 1 } else { moment.excerpt.last.min(stage.steps.end - 1) };
        let mut cursor = Cursor::default();
        cursor.seek(moment.trace, last);
        // An outline shows a chapter's results without the lines that lead to them.
        let is_folded = pace == Pace::Outline && first < last && !is_reduction;
        Self { cursor, fold: if is_folded { Some(Fold { first, pace }) } else { None } }
    }

    /// The panes as they will be, in the order that they have at `moment`.
    pub fn panes<'a>(&'a self, moment: Moment<'a>) -> Vec<Pane<'a>> {
        let (panes, _) = panes::all(self.ahead_of(moment));
        panes
    }

    /// The one of them in which the work is done.
    pub fn active_pane<'a>(&'a self, moment: Moment<'a>) -> Pane<'a> {
        panes::active(self.ahead_of(moment))
    }

    fn ahead_of<'a>(&'a self, moment: Moment<'a>) -> Moment<'a> {
        Moment { cursor: &self.cursor, fold: self.fold, ..moment }
    }
}
