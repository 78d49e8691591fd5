//! The ideas and proofs. Each is a table or a few aligned formulas that fill in beat by beat.

mod arithmetic;
mod bits;
mod distance;
mod locator;
mod losses;
mod polynomials;
mod solutions;

use std::fmt::Display;

use super::{Block, Cell, Mark, Narration, Pane, Table, Text};
use crate::engine::figures::Figure;

/// One beat of a figure.
pub struct Shown<'a> {
    pub narration: Narration<'a>,
    pub pane: Pane<'a>,
}

pub fn show(figure: &Figure, beat: usize) -> Shown<'_> {
    match figure {
        Figure::Wrap(it) => arithmetic::wrap(it, it.beats[beat]),
        Figure::Table(it) => arithmetic::products(it, it.beats[beat]),
        Figure::Inverse(it) => arithmetic::inverse(it, it.beats[beat]),
        Figure::SquareRoots(it) => arithmetic::square_roots(it, it.beats[beat]),
        Figure::Bits(it) => bits::bits(it, it.beats[beat]),
        Figure::Factors(it) => polynomials::factors(it, it.beats[beat]),
        Figure::Fits(it) => polynomials::fits(it, it.beats[beat]),
        Figure::Repeat(it) => losses::repeat(it, it.beats[beat]),
        Figure::Sum(it) => losses::sum(it, it.beats[beat]),
        Figure::Tags(it) => losses::tags(it, it.beats[beat]),
        Figure::Neighbours(it) => distance::neighbours(it, it.beats[beat]),
        Figure::Overlap(it) => distance::overlap(it, it.beats[beat]),
        Figure::Cost(it) => distance::cost(it, it.beats[beat]),
        Figure::Locator(it) => locator::locator(it, it.beats[beat]),
        Figure::Grid(it) => locator::grid(it, it.beats[beat]),
        Figure::Family(it) => solutions::family(it, it.beats[beat]),
        Figure::Cross(it) => solutions::cross(it, it.beats[beat]),
        Figure::Vanishes(it) => solutions::vanishes(it, it.beats[beat]),
    }
}

/// A title, a result and a sentence.
type Words = (Text, Text, Text);

impl<'a> Shown<'a> {
    fn new(heading: impl Display, blocks: Vec<Block<'a>>, (title, result, sentence): Words) -> Self {
        Self {
            narration: Narration::new(title, result, sentence),
            pane: Pane { title: heading.to_string(), blocks, centred: true, ..Pane::default() },
        }
    }

    fn legend(mut self, legend: &'static str) -> Self {
        self.pane.legend = Some(legend);
        self
    }
}

/// A table under its first row, which follows whatever is marked as new or picked out.
fn table<'a>(rows: Vec<Vec<Cell>>) -> Block<'a> {
    Block::Table(following(rows))
}

fn following<'a>(rows: Vec<Vec<Cell>>) -> Table<'a> {
    let find = |mark| {
        rows.iter()
            .enumerate()
            .rev()
            .find_map(|(row, cells)| Some((row, cells.iter().position(|cell| cell.mark == mark)?)))
    };
    let focus = find(Mark::Pivot).or(find(Mark::New));
    Table::of_rows(rows).pinned([0]).focused(focus)
}

/// A row that comes at one beat, with a pointer at it then.
fn line(label: impl Into<Cell>, cells: impl IntoIterator<Item = Cell>, mark: Mark) -> Vec<Cell> {
    let keep = |cell: Cell| if cell.mark == Mark::Plain || mark == Mark::Hidden { cell.marked(mark) } else { cell };
    itertools::chain([label.into().marked(mark.label())], cells.into_iter().map(keep)).collect()
}

fn numbers(values: impl IntoIterator<Item = impl Display>) -> impl Iterator<Item = Cell> {
    values.into_iter().map(Cell::math)
}

fn tick(holds: bool) -> Cell {
    if holds { Cell::words("✓").marked(Mark::Good) } else { Cell::words("✗").marked(Mark::Bad) }
}

/// `heading`, owning up if only `shown` of the field's `order` elements are in the picture.
fn windowed(heading: impl Display, shown: usize, order: u32) -> String {
    if shown < order as usize { format!("{heading} ({shown} of {order} shown)") } else { heading.to_string() }
}
