//! The few pieces from which every picture is built.

use std::fmt::Display;
use std::rc::Rc;

use super::{Atom, Span, Text};

#[derive(Clone)]
pub enum Block<'a> {
    Text(Text),
    /// Lines whose right-hand parts start in one column.
    Formulas(Vec<Formula>),
    Table(Table<'a>),
    Gap,
}

/// The part that something plays in this step. Each output has its own way to show it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mark {
    #[default]
    Plain,
    /// Not derived yet. It keeps its place, so that nothing shifts when it comes.
    Hidden,
    Heading,
    /// Only there to guide the eye.
    Faint,
    /// The label of the line being worked on.
    Current,
    /// Written by this step.
    New,
    /// An entry that this step changed.
    Changed,
    /// The label of the row whose multiple is added.
    Source,
    /// Read by this step.
    Used,
    Pivot,
    /// The column that this step is about.
    Picked,
    /// A value that the channel changed.
    Corrupt,
    Good,
    Bad,
}

#[derive(Clone, Debug)]
pub struct Formula {
    pub left: Text,
    pub right: Text,
    pub mark: Mark,
}

#[derive(Clone, Debug, Default)]
pub struct Cell {
    pub content: CellContent,
    pub mark: Mark,
}

#[derive(Clone, Debug, Default)]
pub enum CellContent {
    #[default]
    Blank,
    Text(Text),
    /// A term of a sum, with its sign unless it comes first.
    Term(Option<char>, Text),
    Stroke(Stroke),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stroke {
    Across,
    Down,
    /// The top left of a long division's bracket.
    Corner,
}

/// Cells are made only when they are looked at, since a matrix may have a quarter of a million.
#[derive(Clone)]
pub struct Table<'a> {
    pub height: usize,
    pub width: usize,
    cell: Rc<dyn Fn(usize, usize) -> Cell + 'a>,
    /// The widest thing that each column will ever hold.
    ruler: Option<Rc<dyn Fn(usize) -> Cell + 'a>>,
    /// How many columns at the left and at the right stay in view while the rest scroll.
    pub frozen: (usize, usize),
    /// The rows that stay in view.
    pub pinned: Vec<usize>,
    /// The row and column where the action is.
    pub focus: Option<(usize, usize)>,
    pub kind: Kind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Numbers,
    /// Cells start at the left.
    Words,
    /// The cells of a row read as one formula, and so stand close.
    Sums,
    /// A row of unknowns, then rows with a label, entries, a bar and the right side.
    Matrix,
}

impl Mark {
    /// How to mark what step `written` derives, when the working has come as far as `at`.
    pub fn of<S: Ord>(written: S, at: S) -> Self {
        match written.cmp(&at) {
            std::cmp::Ordering::Less => Self::Plain,
            std::cmp::Ordering::Equal => Self::New,
            std::cmp::Ordering::Greater => Self::Hidden,
        }
    }

    pub fn when(self, condition: bool) -> Self {
        if condition { self } else { Self::Plain }
    }

    /// The mark for the label of a line that has this one.
    pub fn label(self) -> Self {
        if self == Self::New { Self::Current } else { self }
    }
}

impl Formula {
    /// Whether the right-hand part starts with `=` or `≡`, rather than standing after a label.
    pub fn is_equation(&self) -> bool {
        matches!(self.right.0.first(), Some(Span::Formula(atoms)) if atoms.first().is_some_and(Atom::is_relation))
    }

    pub fn new(left: Text, right: Text) -> Self {
        Self { left, right, mark: Mark::Plain }
    }

    pub fn marked(self, mark: Mark) -> Self {
        Self { mark, ..self }
    }
}

impl Cell {
    pub fn math(source: impl Display) -> Self {
        Text::formula(&source.to_string()).into()
    }

    pub fn words(words: &str) -> Self {
        Text::plain(words).into()
    }

    pub fn marked(self, mark: Mark) -> Self {
        Self { mark, ..self }
    }
}

impl From<Text> for Cell {
    fn from(text: Text) -> Self {
        Self { content: CellContent::Text(text), mark: Mark::Plain }
    }
}

impl From<Stroke> for Cell {
    fn from(stroke: Stroke) -> Self {
        Self { content: CellContent::Stroke(stroke), mark: Mark::Plain }
    }
}

impl<'a> Table<'a> {
    /// A table whose first column labels its rows.
    pub fn new(height: usize, width: usize, cell: impl Fn(usize, usize) -> Cell + 'a) -> Self {
        Self {
            height,
            width,
            cell: Rc::new(cell),
            ruler: None,
            frozen: (1, 0),
            pinned: Vec::new(),
            focus: None,
            kind: Kind::Numbers,
        }
    }

    pub fn of_rows(rows: Vec<Vec<Cell>>) -> Self {
        let width = rows.iter().map(Vec::len).max().unwrap_or(0);
        Self::new(rows.len(), width, move |row, column| rows[row].get(column).cloned().unwrap_or_default())
    }

    pub fn with_ruler(self, ruler: impl Fn(usize) -> Cell + 'a) -> Self {
        Self { ruler: Some(Rc::new(ruler)), ..self }
    }

    pub fn frozen(self, left: usize, right: usize) -> Self {
        Self { frozen: (left, right), ..self }
    }

    pub fn pinned(self, rows: impl IntoIterator<Item = usize>) -> Self {
        Self { pinned: rows.into_iter().collect(), ..self }
    }

    pub fn focused(self, focus: Option<(usize, usize)>) -> Self {
        Self { focus, ..self }
    }

    pub fn of_kind(self, kind: Kind) -> Self {
        Self { kind, ..self }
    }

    /// The same table with the cells that `is_early` picks not derived yet.
    pub fn hiding(self, is_early: impl Fn(usize, usize) -> bool + 'a) -> Self {
        let cell = self.cell;
        let veiled = move |row, column| {
            if is_early(row, column) { cell(row, column).marked(Mark::Hidden) } else { cell(row, column) }
        };
        Self { cell: Rc::new(veiled), ..self }
    }

    pub fn cell(&self, row: usize, column: usize) -> Cell {
        (self.cell)(row, column)
    }

    /// The cells by which a column is measured: all of them, or the first and the ruler.
    pub fn samples(&self, column: usize) -> impl Iterator<Item = Cell> {
        let rows = if self.ruler.is_some() { self.height.min(1) } else { self.height };
        (0..rows).map(move |row| self.cell(row, column)).chain(self.ruler.as_ref().map(|ruler| ruler(column)))
    }
}

/// A row of a table: its label, then a cell for each value.
pub fn row(label: impl Into<Cell>, values: impl IntoIterator<Item = impl Display>) -> Vec<Cell> {
    itertools::chain([label.into()], values.into_iter().map(Cell::math)).collect()
}

/// `cells` with one mark for all but the label.
pub fn marked_row(mut cells: Vec<Cell>, mark: Mark) -> Vec<Cell> {
    cells.iter_mut().skip(1).for_each(|cell| cell.mark = mark);
    cells
}
