//! The few pieces from which every pane is built.

use std::fmt::Display;
use std::rc::Rc;

use compact_str::ToCompactString;

use super::plot::Plot;
use super::text::{Atom, Text, TextSpan};

/// One piece of a pane. Blocks stand one above another.
#[derive(Clone)]
pub enum Block<'a> {
    Text(Text),
    /// Lines whose right-hand parts start in one column.
    Formulas(Vec<Formula>),
    Table(Table<'a>),
    /// It fills the room that it is given, and so stands alone in its pane.
    Plot(Box<Plot>),
    /// An empty line.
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
    /// It passed a check.
    Good,
    /// It failed a check, or was lost.
    Bad,
}

/// One line of [`Block::Formulas`].
#[derive(Clone, Debug)]
pub struct Formula {
    /// The left side of an equation, or a label.
    pub left: Text,
    /// The rest, with the equation's sign.
    pub right: Text,
    pub mark: Mark,
}

/// One place in a [`Table`].
#[derive(Clone, Debug, Default)]
pub struct Cell {
    pub content: CellContent,
    pub mark: Mark,
}

/// What is written in a cell.
#[derive(Clone, Debug, Default)]
pub enum CellContent {
    #[default]
    Blank,
    Text(Text),
    /// A term of a sum, with its sign unless it comes first.
    Term(Option<char>, Text),
    Stroke(Stroke),
}

/// A piece of a ruled line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stroke {
    Across,
    Down,
    /// The top left of a long division's bracket.
    Corner,
}

/// Rows and columns of cells, which are made only when they are looked at: a matrix may have a quarter of a million.
#[derive(Clone)]
pub struct Table<'a> {
    /// The number of rows.
    pub height: usize,
    /// The number of columns.
    pub width: usize,
    /// Makes the cell at a row and a column.
    make_cell: Rc<dyn Fn(usize, usize) -> Cell + 'a>,
    /// Each makes a cell that may be the widest that a column will ever hold.
    rulers: Vec<Rc<dyn Fn(usize) -> Cell + 'a>>,
    pub frozen: FrozenColumns,
    /// The rows that stay in view while the rest scroll.
    pub pinned: Vec<usize>,
    /// The cell where the action is.
    pub focus: Option<CellPosition>,
    pub kind: Kind,
    /// A table with the same rows, such as a matrix's equations. It stands to the right if both fit whole.
    pub beside: Option<Rc<Table<'a>>>,
}

/// How many columns at each side of a table stay in view while the rest scroll.
#[derive(Clone, Copy)]
pub struct FrozenColumns {
    pub left: usize,
    pub right: usize,
}

/// Where a cell is in its table.
#[derive(Clone, Copy)]
pub struct CellPosition {
    pub row: usize,
    pub column: usize,
}

/// What a table holds, which decides how it is laid out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Cells end at the right.
    Numbers,
    /// Cells start at the left.
    Words,
    /// The cells of a row read as one formula, and so stand close.
    Sums,
    /// A row of unknowns, then rows with a label, entries, a bar and the right side.
    Matrix,
    /// A row for each value in a field, the highest first, and then a row of x. It is laid out as numbers are.
    Plot,
}

/// The steps of one algorithm that are on show: just one, or those of a folded run.
#[derive(Clone, Copy, Debug)]
pub struct Shown<S> {
    pub first: S,
    pub last: S,
}

impl<S: Ord + Copy> Shown<S> {
    /// Just the step `at`.
    pub fn only(at: S) -> Self {
        Self { first: at, last: at }
    }

    /// How to mark what the step `written` derives.
    pub fn mark(self, written: S) -> Mark {
        if written > self.last {
            Mark::Hidden
        } else if written >= self.first {
            Mark::New
        } else {
            Mark::Plain
        }
    }
}

impl Mark {
    /// How to mark what step `written` derives, when the working has come as far as `at`.
    pub fn of<S: Ord + Copy>(written: S, at: S) -> Self {
        Shown::only(at).mark(written)
    }

    /// This mark if `condition` holds, and otherwise none.
    pub fn when(self, condition: bool) -> Self {
        if condition { self } else { Self::Plain }
    }

    /// Whether it says what a step did or read, rather than what a thing is.
    pub fn is_action(self) -> bool {
        matches!(self, Self::Current | Self::New | Self::Changed | Self::Source | Self::Used | Self::Picked)
    }

    /// What is left of it once the step is past.
    fn at_rest(self) -> Self {
        if self.is_action() || self == Self::Pivot { Self::Plain } else { self }
    }

    /// The mark for the label of a line that has this one.
    pub fn label(self) -> Self {
        if self == Self::New { Self::Current } else { self }
    }
}

impl Block<'_> {
    /// The same block, without the marks that say what a step did.
    pub fn at_rest(self) -> Self {
        match self {
            Self::Formulas(mut formulas) => {
                for formula in &mut formulas {
                    formula.mark = formula.mark.at_rest();
                }
                Self::Formulas(formulas)
            }
            Self::Table(table) => Self::Table(table.at_rest(|_| true)),
            unmarked => unmarked,
        }
    }
}

impl Formula {
    /// A line with no mark.
    pub fn new(left: Text, right: Text) -> Self {
        Self { left, right, mark: Mark::Plain }
    }

    /// The same line with `mark`.
    pub fn marked(self, mark: Mark) -> Self {
        Self { mark, ..self }
    }

    /// Whether the right-hand part starts with `=` or `≡`, rather than standing after a label.
    pub fn is_equation(&self) -> bool {
        let Some(TextSpan::Formula(mut atoms)) = self.right.spans().next() else { return false };
        atoms.next().is_some_and(Atom::is_relation)
    }
}

impl Cell {
    /// A number, or a formula as it is typed.
    pub fn math(source: impl Display) -> Self {
        Text::formula(&source.to_compact_string()).into()
    }

    /// Words in which nothing has a special meaning.
    pub fn words(words: &str) -> Self {
        Text::plain(words).into()
    }

    /// The same cell with `mark`.
    pub fn marked(self, mark: Mark) -> Self {
        Self { mark, ..self }
    }

    /// Whether it holds just this piece of a ruled line.
    pub fn is_stroke(&self, stroke: Stroke) -> bool {
        matches!(self.content, CellContent::Stroke(own) if own == stroke)
    }

    /// Whether there is anything to be seen in it by now.
    pub fn is_written(&self) -> bool {
        self.mark != Mark::Hidden && !matches!(self.content, CellContent::Blank)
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
    /// A table whose first column labels its rows. `make_cell` is given a row and a column.
    pub fn new(height: usize, width: usize, make_cell: impl Fn(usize, usize) -> Cell + 'a) -> Self {
        Self {
            height,
            width,
            make_cell: Rc::new(make_cell),
            rulers: Vec::new(),
            frozen: FrozenColumns { left: 1, right: 0 },
            pinned: Vec::new(),
            focus: None,
            kind: Kind::Numbers,
            beside: None,
        }
    }

    /// A table of cells that are made already. Short rows end in blanks.
    pub fn of_rows(rows: Vec<Vec<Cell>>) -> Self {
        let width = rows.iter().map(Vec::len).max().unwrap_or(0);
        Self::new(rows.len(), width, move |row, column| rows[row].get(column).cloned().unwrap_or_default())
    }

    /// Has each column measured by the cell that `ruler` makes for it, so that its width never changes.
    pub fn with_ruler(mut self, ruler: impl Fn(usize) -> Cell + 'a) -> Self {
        self.rulers.push(Rc::new(ruler));
        self
    }

    /// Keeps so many columns at each side in view.
    pub fn frozen(self, left: usize, right: usize) -> Self {
        Self { frozen: FrozenColumns { left, right }, ..self }
    }

    /// Keeps these rows in view.
    pub fn pinned(self, rows: impl IntoIterator<Item = usize>) -> Self {
        Self { pinned: rows.into_iter().collect(), ..self }
    }

    /// Has the view follow the cell at this row and column.
    pub fn focused(self, focus: Option<(usize, usize)>) -> Self {
        let focus = focus.map(|(row, column)| CellPosition { row, column });
        Self { focus, ..self }
    }

    /// The same table, laid out as `kind`.
    pub fn of_kind(self, kind: Kind) -> Self {
        Self { kind, ..self }
    }

    /// The same table, with `other` to the right of it, row for row.
    pub fn with_beside(self, other: Option<Self>) -> Self {
        Self { beside: other.map(Rc::new), ..self }
    }

    /// The same table, with the cells that `is_to_come` picks by row and column hidden.
    pub fn hiding(self, is_to_come: impl Fn(usize, usize) -> bool + 'a) -> Self {
        let make_cell = self.make_cell;
        let make_or_hide = move |row, column| {
            let cell = make_cell(row, column);
            if is_to_come(row, column) { cell.marked(Mark::Hidden) } else { cell }
        };
        Self { make_cell: Rc::new(make_or_hide), ..self }
    }

    /// The same table, without the marks that say what a step did in the rows that `is_picked`.
    pub fn at_rest(self, is_picked: impl Fn(usize) -> bool + Clone + 'a) -> Self {
        let beside = self.beside.map(|beside| Rc::new(Self::clone(&beside).at_rest(is_picked.clone())));
        let make_cell = self.make_cell;
        let make_and_change = move |row, column| {
            let cell = make_cell(row, column);
            let mark = if is_picked(row) { cell.mark.at_rest() } else { cell.mark };
            cell.marked(mark)
        };
        Self { make_cell: Rc::new(make_and_change), beside, ..self }
    }

    /// Makes one cell.
    pub fn cell(&self, row: usize, column: usize) -> Cell {
        (self.make_cell)(row, column)
    }

    /// Makes the cells of one row.
    pub fn row(&self, row: usize) -> impl Iterator<Item = Cell> {
        (0..self.width).map(move |column| self.cell(row, column))
    }

    /// Whether `row` is a line ruled across, in whole or in part.
    pub fn is_rule(&self, row: usize) -> bool {
        self.row(row).any(|cell| cell.is_stroke(Stroke::Across))
    }

    /// The rows that have something in them by now.
    pub fn written_rows(&self) -> impl Iterator<Item = usize> {
        (0..self.height).filter(|&row| self.row(row).any(|cell| cell.is_written()))
    }

    /// The cells by which a column is measured: all of them, or the first and the ruler's.
    pub fn samples(&self, column: usize) -> impl Iterator<Item = Cell> {
        let widest = self.rulers.iter().map(move |ruler| ruler(column));
        let rows = if self.rulers.is_empty() { self.height } else { self.height.min(1) };
        (0..rows).map(move |row| self.cell(row, column)).chain(widest)
    }
}

/// A row of a table: its label, then a cell for each value.
pub fn row(label: impl Into<Cell>, values: impl IntoIterator<Item = impl Display>) -> Vec<Cell> {
    itertools::chain([label.into()], values.into_iter().map(Cell::math)).collect()
}

/// `cells` with one mark for all but the label.
pub fn marked_row(mut cells: Vec<Cell>, mark: Mark) -> Vec<Cell> {
    for cell in cells.iter_mut().skip(1) {
        cell.mark = mark;
    }
    cells
}
