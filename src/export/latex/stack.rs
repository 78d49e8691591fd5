//! A pane's blocks as a box for a slide.

use std::slice::from_ref;

use itertools::Itertools;

use super::marks::{Medium, marked};
use super::pieces::Extent;
use super::{plot, table, word_table};
use crate::board::{Block, Formula, Kind, Text};
use crate::export::tex::{in_math, prose};
use crate::typeset::Glyphs;

/// How much larger than its words a slide sets a pane that has the room.
const ENLARGEMENT: f32 = 1.3;

/// The characters between two columns of blocks.
const COLUMN_GAP: usize = 4;

/// How much larger the type must come out for two columns to be better than one.
const WORTHWHILE_GAIN: f32 = 1.12;

/// Blocks that run across the top, over two columns of them.
struct Layout<'b, 'a> {
    top: &'b [Block<'a>],
    left: &'b [Block<'a>],
    right: &'b [Block<'a>],
}

/// `blocks` as a box for `room`, in two columns if the type comes out larger so. The first `on_top` run across.
pub fn arranged(blocks: &[Block], on_top: usize, room: Extent) -> String {
    let mut best = Layout { top: blocks, left: &[], right: &[] };
    // What is said of a matrix goes beside it if it can, so that the matrix stays still from slide to slide.
    let has_matrix = matches!(blocks.get(on_top), Some(Block::Table(table)) if table.kind == Kind::Matrix);
    let mut best_scale = best.scale(room) * if has_matrix { 0.95 } else { WORTHWHILE_GAIN };
    for layout in two_columns(blocks, on_top) {
        if layout.scale(room) > best_scale {
            best_scale = layout.scale(room);
            best = layout;
        }
    }
    let mut all = rows(best.top, room);
    if !best.left.is_empty() || !best.right.is_empty() {
        all += &format!("{}\\qquad\n{}\n", column(&rows(best.left, room)), column(&rows(best.right, room)));
    }
    format!(r"\scalebox{{{ENLARGEMENT}}}{{{}}}", column(&all))
}

/// The blocks may part at any gap, or between two sets of formulas that end them.
fn two_columns<'b, 'a>(blocks: &'b [Block<'a>], on_top: usize) -> Vec<Layout<'b, 'a>> {
    let (top, rest) = blocks.split_at(on_top.min(blocks.len()));
    let gaps = rest.iter().positions(|block| matches!(block, Block::Gap)).filter(|&gap| gap > 0);
    let mut layouts = gaps.map(|gap| Layout { top, left: &rest[..gap], right: &rest[gap + 1..] }).collect_vec();
    if let [top @ .., Block::Gap, left @ Block::Formulas(_), right @ Block::Formulas(_)] = blocks
        && top.len() > on_top
    {
        layouts.push(Layout { top: &blocks[..=top.len()], left: from_ref(left), right: from_ref(right) });
    }
    layouts
}

impl Layout<'_, '_> {
    /// About how large its type comes out in `room`, beside that of the slide's words.
    fn scale(&self, room: Extent) -> f32 {
        let top = extent(self.top, room);
        let columns = side_by_side(extent(self.left, room), extent(self.right, room));
        let across = room.characters as f32 / top.characters.max(columns.characters) as f32;
        let down = room.rows as f32 / (top.rows + columns.rows) as f32;
        across.min(down).min(ENLARGEMENT)
    }
}

/// A text of more characters than this is given a column in which it can wrap.
fn longest_unwrapped(room: Extent) -> usize {
    room.characters * 3 / 4
}

fn side_by_side(left: Extent, right: Extent) -> Extent {
    Extent { characters: left.characters + COLUMN_GAP + right.characters, rows: left.rows.max(right.rows) }
}

/// About how much room `blocks` take, one above another, with their text wrapped for `room`.
pub fn extent(blocks: &[Block], room: Extent) -> Extent {
    let sizes = blocks.iter().map(|block| extent_of_block(block, room)).collect_vec();
    let characters = sizes.iter().map(|size| size.characters).max().unwrap_or(0);
    Extent { characters, rows: sizes.iter().map(|size| size.rows).sum() }
}

fn extent_of_block(block: &Block, room: Extent) -> Extent {
    let line = longest_unwrapped(room);
    let width = |text| Glyphs::Unicode.width(text);
    let lines = |text| width(text).div_ceil(line).max(1);
    match block {
        // A plot over the reals is alone in its pane.
        Block::Gap | Block::Plot(_) => Extent { characters: 0, rows: 0 },
        Block::Text(text) => Extent { characters: width(text).min(line), rows: lines(text) },
        Block::Table(table) if table.kind == Kind::Words => {
            let unwrapped = Extent::of(table);
            Extent { characters: unwrapped.characters.min(room.characters), ..unwrapped }
        }
        Block::Table(table) => Extent::of(table),
        Block::Formulas(formulas) => {
            let left = formulas.iter().map(|formula| width(&formula.left)).max().unwrap_or(0);
            let right = formulas.iter().map(|formula| width(&formula.right)).max().unwrap_or(0);
            let rows = formulas.iter().map(|formula| lines(&formula.right)).sum();
            Extent { characters: left + right.min(line), rows }
        }
    }
}

fn column(rows: &str) -> String {
    format!("\\begin{{tabular}}{{@{{}}l@{{}}}}\n{rows}\\end{{tabular}}")
}

fn rows(blocks: &[Block], room: Extent) -> String {
    let line = longest_unwrapped(room);
    let row = |block: &Block| match block {
        Block::Gap => "\\rule{0pt}{0pt}\\\\[-1.6ex]\n".into(),
        Block::Text(text) => format!("${}$ \\\\\n", wrapped(text, line)),
        Block::Table(table) => {
            let wrapped = word_table::wrapped(table, Medium::Slide, room.characters);
            format!("{} \\\\\n", wrapped.unwrap_or_else(|| table::boxed(table, Medium::Slide)))
        }
        Block::Plot(plot) => format!("{} \\\\\n", plot::picture(plot)),
        Block::Formulas(formulas) => format!("{} \\\\\n", set_formulas(formulas, line)),
    };
    blocks.iter().map(row).collect()
}

fn set_formulas(formulas: &[Formula], line: usize) -> String {
    let has_labels = formulas.iter().any(|formula| !formula.is_equation() && !formula.left.is_empty());
    let gap = if has_labels { r"\quad" } else { "" };
    let rows = formulas.iter().map(|formula| formula_row(formula, line)).join(" \\\\\n{}");
    format!("$\\begin{{array}}{{@{{}}l@{{{gap}}}l@{{}}}}\n{{}}{rows}\n\\end{{array}}$")
}

fn formula_row(formula: &Formula, line: usize) -> String {
    let left = marked(in_math(&formula.left), formula.mark, Medium::Slide);
    let right = marked(wrapped(&formula.right, line), formula.mark, Medium::Slide);
    format!("{left} & {right}")
}

/// `text` for a place in math, in a column of its own if it is longer than `line` characters.
fn wrapped(text: &Text, line: usize) -> String {
    if Glyphs::Unicode.width(text) > line {
        // A character is about half an em wide.
        format!(r"\parbox[t]{{{}em}}{{\raggedright {}}}", line / 2, prose(text))
    } else {
        format!("{{}}{}", in_math(text))
    }
}
