//! A folded run marks all that it wrote, and on a slide that is often every line. Then the marks point at nothing.

use crate::board::{Block, Cell, CellContent, Formula, Mark, Table};

/// A table with more than this share of its cells marked is better plain.
const MOST_MARKED: f32 = 0.8;

/// Fewer lines than this are results, rather than working that leads to one.
const SHORTEST_WORKING: usize = 3;

/// Takes from a folded run's `blocks` the marks that single nothing out.
pub fn thin_marks(blocks: Vec<Block>) -> Vec<Block> {
    let blocks: Vec<_> = blocks.into_iter().map(thin_block).collect();
    if blocks.iter().all(is_all_marked) { blocks.into_iter().map(Block::at_rest).collect() } else { blocks }
}

fn thin_block(block: Block) -> Block {
    match block {
        // What is pinned above the working, such as a quotient, is its result.
        Block::Table(table) if is_crowded(&table) => {
            let pinned = table.pinned.clone();
            Block::Table(table.at_rest(move |row| !pinned.contains(&row)))
        }
        Block::Formulas(mut formulas) if is_working(&formulas) => {
            for formula in formulas.iter_mut().rev().skip(1) {
                formula.mark = Mark::Plain;
            }
            Block::Formulas(formulas)
        }
        other => other,
    }
}

/// Whether several of its rows are marked, and nearly all that they hold.
fn is_crowded(table: &Table) -> bool {
    let is_content = |cell: &Cell| cell.is_written() && !matches!(cell.content, CellContent::Stroke(_));
    let mut cells = 0;
    let mut marked = 0;
    let mut marked_rows = 0;
    for row in (0..table.height).filter(|row| !table.pinned.contains(row)) {
        let in_row = table.row(row).filter(|cell| is_content(cell) && cell.mark.is_action()).count();
        cells += table.row(row).filter(is_content).count();
        marked += in_row;
        marked_rows += usize::from(in_row > 0);
    }
    marked_rows > 1 && marked as f32 > MOST_MARKED * cells as f32
}

/// Whether the lines are all new, and only lead up to the last.
fn is_working(formulas: &[Formula]) -> bool {
    formulas.len() >= SHORTEST_WORKING && formulas.iter().all(|line| line.mark.is_action() && !line.is_equation())
}

fn is_all_marked(block: &Block) -> bool {
    match block {
        Block::Gap => true,
        Block::Formulas(formulas) => formulas.iter().all(|formula| formula.mark != Mark::Plain),
        Block::Text(_) | Block::Table(_) | Block::Plot(_) => false,
    }
}
