//! What the blackboard holds at a step. Nothing here knows a colour, a width or a format.
//!
//! `narrate` has the words and the arithmetic for each kind of step, and `panes` has the pictures.

mod block;
mod detail;
mod figures;
mod glossary;
mod narrate;
mod panes;
pub mod phrase;
mod statement;
mod text;
mod working;

pub use block::{Block, Cell, CellContent, Formula, Kind, Mark, Stroke, Table};
pub use detail::{Detail, Place};
pub use glossary::notation;
pub use narrate::equations::written_equation;
pub use narrate::reduction::written_operation;
pub use narrate::{ending_in_brief, narrate, pose};
pub use panes::channel_preview;
pub use phrase::{chapter_name, facts};
pub use statement::{data, statement};
pub use text::{Atom, Span, Text};
pub(crate) use text::{math, say};

use crate::algebra::{Matrix, RowOp};
use crate::engine::cursor::Cursor;
use crate::engine::position::position;
use crate::engine::trace::{Step, Trace};
use crate::notation::Note;
use working::Working;

position! {
    /// One of the panes of a [`Board`].
    PaneIndex
}

pub struct Board<'a> {
    pub narration: Narration<'a>,
    pub panes: Vec<Pane<'a>>,
    /// The pane in which this step happens.
    pub active: PaneIndex,
}

/// A step in words.
#[derive(Default)]
pub struct Narration<'a> {
    /// What is done, with nothing given away, so that it can stand in a list of steps to come.
    pub title: Text,
    pub result: Text,
    pub sentence: Text,
    /// Asides: what the reader decided, or what a lesson adds.
    pub remarks: Vec<Text>,
    pub why: Why<'a>,
}

/// The arithmetic behind a step, if it has any. It can be long, so it is made only when it is looked at.
#[derive(Default)]
pub struct Why<'a>(Option<Box<dyn FnOnce() -> Vec<Block<'a>> + 'a>>);

impl<'a> Why<'a> {
    pub fn exists(&self) -> bool {
        self.0.is_some()
    }

    pub fn blocks(self) -> Vec<Block<'a>> {
        self.0.map(|make| make()).unwrap_or_default()
    }

    /// Its first line and its last two as one formula, where it starts with a short chain of equal things.
    pub fn in_one_line(self) -> Option<Text> {
        let Some(Block::Formulas(mut chain)) = self.blocks().into_iter().next() else { return None };
        chain.drain(1..chain.len().saturating_sub(2).max(1));
        let line = chain.iter().fold(chain[0].left.clone(), |line, next| line + math!(" ") + next.right.clone());
        let is_short = matches!(&line.0[..], [Span::Formula(atoms)] if atoms.len() < 80);
        (is_short && chain.iter().all(Formula::is_equation)).then_some(line)
    }
}

#[derive(Clone, Default)]
pub struct Pane<'a> {
    pub title: String,
    pub band: Band,
    /// The pane in one line: its result, or what it waits for.
    pub gist: Text,
    /// Its results, for when another pane needs the room.
    pub summary: Vec<Block<'a>>,
    /// All of it. A pane that waits has none.
    pub blocks: Vec<Block<'a>>,
    /// What this step reads from another pane, for when this one is shown alone.
    pub borrowed: Vec<Block<'a>>,
    /// More, which goes beside the blocks if it can, and otherwise below them.
    pub aside: Vec<Block<'a>>,
    /// Whether the aside only illustrates, and may be left out for want of room.
    pub optional: bool,
    /// Whether it is a picture by itself, which belongs in the middle of its room.
    pub centred: bool,
    /// What the marks mean.
    pub legend: Option<&'static str>,
    /// Whether those marks are in the aside, so that the legend comes and goes with it.
    pub legend_is_for_aside: bool,
}

/// Panes that work together stand side by side.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Band {
    #[default]
    Upper,
    Lower,
}

/// One step of a trace, with all that is known by then.
#[derive(Clone, Copy)]
pub struct Moment<'a> {
    pub trace: &'a Trace,
    pub cursor: &'a Cursor,
    pub notes: &'a [Note],
    /// Whether a column's eliminations are taken as one move.
    pub by_column: bool,
}

impl<'a> Moment<'a> {
    pub fn step(self) -> &'a Step {
        self.cursor.step()
    }

    /// Whether `step`, which [`Self::latest`] found, is the very one on show.
    fn is_at(self, step: &Step) -> bool {
        std::ptr::eq(step, self.step())
    }

    /// The first answer that `pick` gives, asking of each algorithm that has begun, latest first.
    fn latest<T>(self, pick: impl FnMut(&'a Step) -> Option<T>) -> Option<T> {
        self.cursor.progress(self.trace).find_map(pick)
    }

    /// The operations that this step stands for, if it ends a column that is taken as one move.
    pub fn column(self) -> Option<Vec<RowOp>> {
        let Step::Reduce(reduction, at) = self.step() else { return None };
        let events = reduction.column_of(*at);
        let operations: Vec<_> = reduction.operations_in(events.clone()).collect();
        (self.by_column && events.end == *at + 1 && operations.len() > 1).then_some(operations)
    }

    fn matrix(self) -> Option<&'a Matrix> {
        self.cursor.matrix()
    }
}

impl<'a> Board<'a> {
    /// A step of words alone has no moment, and so no panes.
    pub fn new(narration: Narration<'a>, moment: Option<Moment<'a>>) -> Self {
        let (panes, active) = moment.map(panes::all).unwrap_or_default();
        Self { narration, panes, active: PaneIndex::at(active) }
    }

    pub fn into_active(self) -> Pane<'a> {
        self.panes.into_iter().nth(self.active.index()).unwrap_or_default()
    }
}

impl<'a> Narration<'a> {
    pub fn new(title: Text, result: Text, sentence: Text) -> Self {
        Self { title, result, sentence, ..Self::default() }
    }

    fn why(self, work: impl FnOnce() -> Working<'a> + 'a) -> Self {
        Self { why: Why(Some(Box::new(|| work().into()))), ..self }
    }

    /// The title and the result together.
    pub fn headline(&self) -> Text {
        let joint = match (self.title.is_empty() || self.result.is_empty(), self.title.is_closed()) {
            (true, _) => "",
            (_, true) => " ",
            _ => ": ",
        };
        self.title.clone() + Text::plain(joint) + self.result.clone()
    }
}

impl Pane<'_> {
    pub fn is_waiting(&self) -> bool {
        self.blocks.is_empty()
    }

    /// The pane as it is shown with no other beside it.
    pub fn alone(mut self) -> Self {
        self.blocks.splice(0..0, std::mem::take(&mut self.borrowed));
        self
    }
}
