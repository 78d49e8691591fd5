//! What a pane holds. The files of `panes` fill one in for each part of the working.

use super::block::Block;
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
    /// Whether it stands by itself, as a figure does, and so belongs in the middle of its room.
    pub centred: bool,
    /// What the marks mean.
    pub legend: Option<&'static str>,
    /// Whether those marks are in the aside, so that the legend comes and goes with it.
    pub legend_is_for_aside: bool,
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
        blocks.append(&mut self.blocks);
        Self { blocks, ..self }
    }
}
