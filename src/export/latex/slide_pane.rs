//! A step's pane for slides: what of it is shown, and on how many.

use itertools::{Itertools, chain};

use super::emphasis::thin_marks;
use super::frame::{PANE_ROOM, ROOM_BESIDE_GRID, Slide};
use super::grid::grid;
use super::marks::Medium;
use super::pieces::{Extent, pieces, window};
use super::stack::{arranged, extent};
use super::table::check_size;
use crate::board::{Block, Kind, Mark, Pane, Table};
use crate::engine::kind::StepKind;
use crate::engine::pace::Pace;
use crate::export::error::Result;
use crate::export::steps::{listed, operations_in_column};
use crate::lesson::{LessonStep, Walk};

/// A larger pane would shrink too far, so its tables are broken.
const LARGEST_WHOLE: Extent = Extent { characters: 130, rows: 17 };

/// The size of a table's pieces, when they are all shown and when only one is.
const PIECE: Extent = Extent { rows: 12, ..LARGEST_WHOLE };
const WINDOW: Extent = Extent { characters: 110, rows: 8 };

/// The slides for the pane at `walk`, as yet with no words.
///
/// A step shows the part of a long table that it works on. A finished piece of work shows it all, on as many slides as
/// that takes.
pub fn slides_of_pane(walk: &Walk) -> Result<Vec<Slide>> {
    let mut pane = walk.board().into_active();
    let grid = take_grid(&mut pane);
    if pane.optional {
        pane.aside.clear();
    }
    pane.aside.extend(operations_in_column(walk).as_deref().map(listed));
    let above = pane.borrowed.len();
    let gap = (!pane.aside.is_empty()).then_some(Block::Gap);
    let mut blocks = chain!(pane.borrowed, pane.blocks, gap, pane.aside).collect_vec();
    check_size(&blocks, Medium::Slide, walk.step())?;
    if !matches!(walk.kind(), StepKind::Equation | StepKind::Rearrange) {
        blocks.retain(|block| !is_empty_matrix(block));
    }
    if walk.stop().is_folded() {
        blocks = thin_marks(blocks);
    }

    let is_plot = matches!(blocks[..], [Block::Plot(_)]);
    let room = if grid.is_some() { ROOM_BESIDE_GRID } else { PANE_ROOM };
    let pages = if is_finished(walk) { pages(blocks) } else { vec![in_view(blocks)] };
    let mut slides = Vec::new();
    for (index, page) in pages.iter().enumerate() {
        let on_top = if index == 0 { above } else { 0 };
        let pane = if page.is_empty() { None } else { Some(arranged(page, on_top, room)) };
        slides.push(Slide { pane, is_plot, grid: grid.clone(), ..Slide::default() });
    }
    Ok(slides)
}

/// The slides that show all of `blocks`, as yet with no words. `step` is for saying where a matrix is too large.
pub fn slides_of_blocks(blocks: Vec<Block>, step: LessonStep) -> Result<Vec<Slide>> {
    check_size(&blocks, Medium::Slide, step)?;
    let slide = |page: Vec<Block>| {
        let pane = if page.is_empty() { None } else { Some(arranged(&page, 0, PANE_ROOM)) };
        Slide { pane, ..Slide::default() }
    };
    Ok(pages(blocks).into_iter().map(slide).collect())
}

/// Takes any plot of the field's points out of `pane`, and draws it. One with no point on it yet is left out.
fn take_grid(pane: &mut Pane) -> Option<String> {
    let is_grid = |block: &Block| matches!(block, Block::Table(table) if table.kind == Kind::Plot);
    let in_aside = pane.aside.iter().any(is_grid);
    let blocks = if in_aside { &mut pane.aside } else { &mut pane.blocks };
    let Block::Table(table) = blocks.remove(blocks.iter().position(is_grid)?) else { return None };
    let legend = pane.legend.filter(|_| in_aside == pane.legend_is_for_aside);
    if has_points(&table) { Some(grid(&table, legend)) } else { None }
}

fn has_points(grid: &Table) -> bool {
    let mut spots = (0..grid.height - 1).cartesian_product(grid.frozen.left..grid.width);
    spots.any(|(row, column)| grid.cell(row, column).mark != Mark::Faint)
}

fn is_empty_matrix(block: &Block) -> bool {
    let Block::Table(table) = block else { return false };
    table.kind == Kind::Matrix && !table.cell(1, 1).is_written()
}

/// Whether the stop is one at which an outline would stop too, or the last of an algorithm.
fn is_finished(walk: &Walk) -> bool {
    walk.moment().is_none_or(|moment| moment.trace.ends_stage(moment.cursor.position()))
        || walk.lesson().pace_of(walk.step()) == Pace::Outline
}

/// `blocks` for one slide. If they are too large, each long table gives way to the part of it that is in hand.
fn in_view(blocks: Vec<Block>) -> Vec<Block> {
    if extent(&blocks, PANE_ROOM).fits(LARGEST_WHOLE) {
        return blocks;
    }
    let narrowed = |block| match block {
        Block::Table(table) if !Extent::of(&table).fits(PIECE) => Block::Table(window(&table, WINDOW)),
        other => other,
    };
    blocks.into_iter().map(narrowed).collect()
}

/// All of `blocks`, a slide at a time. There is at least one.
fn pages(blocks: Vec<Block>) -> Vec<Vec<Block>> {
    if extent(&blocks, PANE_ROOM).fits(LARGEST_WHOLE) {
        return vec![blocks];
    }
    let mut pages = Vec::new();
    let mut page = Vec::new();
    for block in blocks.into_iter().flat_map(broken) {
        let has_table = page.iter().any(|block| matches!(block, Block::Table(_)));
        let rows = extent(&page, PANE_ROOM).rows + extent(std::slice::from_ref(&block), PANE_ROOM).rows;
        if has_table && rows > LARGEST_WHOLE.rows && !matches!(block, Block::Gap) {
            let next = Vec::from_iter(page.pop_if(|last| is_heading(last)));
            pages.push(std::mem::replace(&mut page, next));
        }
        page.push(block);
    }
    pages.push(page);
    pages
}

fn is_heading(block: &Block) -> bool {
    matches!(block, Block::Formulas(lines) if lines.iter().all(|line| line.mark == Mark::Heading))
}

/// A table that is too large in pieces, with gaps between them. Any other block stays as it is.
fn broken(block: Block) -> Vec<Block> {
    match block {
        Block::Table(table) if !Extent::of(&table).fits(LARGEST_WHOLE) => {
            Itertools::intersperse(pieces(&table, PIECE).into_iter().map(Block::Table), Block::Gap).collect()
        }
        other => vec![other],
    }
}
