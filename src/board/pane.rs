//! What a pane holds. The files of `panes` fill one in for each part of the working.

use std::rc::Rc;

use super::block::{Block, Table};
use super::text::Text;
use crate::engine::position::position;

position! {
    /// One of the panes of a [`Board`](super::Board).
    PaneIndex
}

/// One part of the working, such as the matrix, in each of the sizes at which it can be shown.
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
    /// Whether the blocks only keep a place for what is to come, so that all there is to read is in the aside.
    pub is_placeholder: bool,
    /// Whether it stands by itself, as a figure does, and so belongs in the middle of its room.
    pub centred: bool,
    /// What the marks mean.
    pub legend: Option<&'static str>,
    /// Whether those marks are in the aside, so that the legend comes and goes with it.
    pub legend_is_for_aside: bool,
    pub extras: Extras<'a>,
}

/// What a matrix gains on a screen with room to spare, in this order. Paper and the projector do without.
#[derive(Clone, Default)]
pub struct Extras<'a> {
    pub log: Option<Log<'a>>,
    /// The blocks again, with each row beside the equation that it stands for.
    pub with_equations: Option<Vec<Block<'a>>>,
    /// The rows to keep under the blocks for a step's arithmetic.
    pub arithmetic_rows: usize,
}

/// A list that grows at its end. It may have tens of thousands of lines, so only those in view are made.
#[derive(Clone)]
pub struct Log<'a>(Rc<dyn Fn(usize) -> Table<'static> + 'a>);

impl<'a> Log<'a> {
    /// A log whose [`Self::latest`] lines are made by `make`.
    pub fn new(make: impl Fn(usize) -> Table<'static> + 'a) -> Self {
        Self(Rc::new(make))
    }

    /// As much of its end as fits in so many `rows`. The width is the same for any number.
    pub fn latest(&self, rows: usize) -> Block<'a> {
        Block::Table((self.0)(rows))
    }
}

/// The row of the board that a pane is in. Panes that work together stand side by side.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Band {
    #[default]
    Upper,
    Lower,
}

impl Pane<'_> {
    /// Whether the working has yet to reach this pane.
    pub fn is_waiting(&self) -> bool {
        self.blocks.is_empty()
    }

    /// The pane as it is shown with no other beside it: what it borrows, then its own blocks.
    pub fn alone(mut self) -> Self {
        let mut blocks = std::mem::take(&mut self.borrowed);
        blocks.append(if self.is_placeholder { &mut self.aside } else { &mut self.blocks });
        Self { blocks, is_placeholder: false, ..self }
    }
}
