//! Where a scrolling view stands, and how it moves.

/// The rows that a page key moves by: as many as the smallest screen shows at once.
const PAGE_ROWS: usize = 9;

/// A scroll position: how many rows and table columns are out of view, above and to the left.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Scroll {
    pub row: usize,
    pub column: usize,
}

impl Scroll {
    /// Not scrolled at all.
    pub const START: Self = Self { row: 0, column: 0 };
}

/// A way to scroll.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Up,
    Down,
    Left,
    Right,
    PageUp,
    PageDown,
    Top,
    Bottom,
}

/// Where a scrolling view stands and how far it can go. Only the screen knows this.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Viewport {
    pub at: Scroll,
    pub furthest: Scroll,
}

impl Viewport {
    /// Stands in for a view that has not been drawn yet.
    pub const UNKNOWN: Self = Self { at: Scroll::START, furthest: Scroll::START };

    /// Whether anything is out of view along the line of `direction`.
    pub fn scrolls(self, direction: Direction) -> bool {
        match direction {
            Direction::Left | Direction::Right => self.furthest.column > 0,
            _ => self.furthest.row > 0,
        }
    }

    /// The position after one move in `direction`, which stops at the edges.
    pub fn scrolled(self, direction: Direction) -> Scroll {
        let Scroll { mut row, mut column } = self.at;
        match direction {
            Direction::Up => row = row.saturating_sub(1),
            Direction::Down => row = (row + 1).min(self.furthest.row),
            Direction::PageUp => row = row.saturating_sub(PAGE_ROWS),
            Direction::PageDown => row = (row + PAGE_ROWS).min(self.furthest.row),
            Direction::Top => row = 0,
            Direction::Bottom => row = self.furthest.row,
            Direction::Left => column = column.saturating_sub(1),
            Direction::Right => column = (column + 1).min(self.furthest.column),
        }
        Scroll { row, column }
    }
}
