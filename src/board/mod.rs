//! What the blackboard holds at a step. Nothing here knows a colour, a width or a format.
//!
//! `narrate` has the words and the arithmetic for each kind of step, and `panes` has the blocks that show it.

mod authored;
mod block;
mod detail;
mod figures;
mod first_uses;
mod givens;
mod glossary;
mod moment;
mod narrate;
mod narration;
mod outlook;
mod pane;
mod panes;
pub mod phrase;
mod plot;
mod recap;
mod statement;
mod text;
mod working;

#[cfg(test)]
mod tests;

pub use authored::Authored;
pub use block::{Block, Cell, CellContent, Formula, Kind, Mark, Shown, Stroke, Table};
pub use detail::{Detail, Placement, Treatment};
pub use first_uses::FirstUses;
pub use givens::{demand, givens};
pub use glossary::{marks, marks_in, notation};
pub use moment::{Excerpt, Fold, Moment};
pub use narrate::equations::written_equation;
pub use narrate::evaluation;
pub use narrate::reduction::written_operation;
pub use narrate::{ending_for_a_newcomer, ending_in_brief, narrate, pose, warnings};
pub use narration::Narration;
pub use outlook::Outlook;
pub use pane::{Band, Extras, Log, Pane, PaneIndex};
pub use panes::channel_preview;
pub use phrase::{chapter_name, facts};
pub use plot::{Axis, Curve, Dot, Pen, Plot, RemainderGrid, Symbol};
pub use recap::{Known, Recap};
pub use statement::{data, field_rules, statement};
pub use text::{Atom, Atoms, Text, TextSpan};
pub(crate) use text::{math, say};

/// Everything that is on show at one step.
pub struct Board<'a> {
    pub narration: Narration<'a>,
    pub panes: Vec<Pane<'a>>,
    /// The pane in which this step happens.
    pub active: PaneIndex,
}

impl<'a> Board<'a> {
    /// The board for `moment`. A step of words alone has no moment, and so no panes.
    pub fn new(narration: Narration<'a>, moment: Option<Moment<'a>>) -> Self {
        let (panes, active) = moment.map(panes::all).unwrap_or_default();
        Self { narration, panes, active: PaneIndex::at(active) }
    }

    /// The pane in which this step happens, or an empty one if there are no panes.
    pub fn into_active(self) -> Pane<'a> {
        self.panes.into_iter().nth(self.active.index()).unwrap_or_default()
    }
}
