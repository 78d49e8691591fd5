//! Prose and aligned formulas, set in lines.

use super::glyphs::Glyphs;
use super::line::{GUTTER, Line, symbol_for};
use super::setting::Setting;
use super::width::width_of;
use crate::board::{Formula, Mark, Text};

/// How far a formula's further lines are indented.
const HANGING_INDENT: usize = 2;

/// A right-hand part is not wrapped into less room than this.
const LEAST_ROOM_TO_WRAP: usize = 12;

/// The width of the left-hand parts of `formulas`, with the space after them.
pub fn left_width(formulas: &[Formula], glyphs: Glyphs) -> usize {
    let widest = formulas.iter().map(|formula| glyphs.width(&formula.left)).max().unwrap_or(0);
    if widest == 0 {
        return 0;
    }
    // A label stands further off than the left side of an equation.
    let space = if formulas.iter().all(Formula::is_equation) { 1 } else { 2 };
    widest + space
}

/// A paragraph, wrapped.
pub fn set_prose(text: &Text, setting: Setting) -> Vec<Line> {
    let formula = Formula::new(Text::default(), text.clone());
    set_side_by_side(&formula, 0, 0, setting)
}

/// One formula, whose left-hand part is given `left_width`. If that leaves too little, each part gets its own lines.
pub fn set_formula(formula: &Formula, left_width: usize, setting: Setting) -> Vec<Line> {
    let is_cramped = left_width > 0 && left_width + LEAST_ROOM_TO_WRAP > room(setting);
    if !is_cramped || fits_one_line(formula, left_width, setting) {
        return set_side_by_side(formula, left_width, HANGING_INDENT, setting);
    }
    let mut lines = Vec::new();
    for part in [&formula.left, &formula.right] {
        if !part.is_empty() {
            let alone = Formula::new(Text::default(), part.clone()).marked(formula.mark);
            lines.extend(set_side_by_side(&alone, 0, HANGING_INDENT, setting));
        }
    }
    lines
}

/// The width that is left beside the gutter.
fn room(setting: Setting) -> usize {
    setting.width.saturating_sub(GUTTER)
}

fn fits_one_line(formula: &Formula, left_width: usize, setting: Setting) -> bool {
    let room = room(setting);
    left_width + setting.glyphs.width_up_to(&formula.right, room + 1) <= room
}

/// The right-hand part wraps beside the left one, and its further lines hang by `indent`.
fn set_side_by_side(formula: &Formula, left_width: usize, indent: usize, setting: Setting) -> Vec<Line> {
    let taken = if fits_one_line(formula, left_width, setting) { left_width } else { left_width + indent };
    let mut lines = Vec::new();
    for piece in setting.glyphs.wrap(&formula.right, room(setting).saturating_sub(taken)) {
        let mut line = Line::with_capacity(GUTTER + left_width + indent + piece.len());
        if lines.is_empty() {
            push_left_part(&mut line, formula, left_width, setting.glyphs);
        } else {
            line.pad(GUTTER + left_width + indent);
        }
        line.push(&piece, formula.mark);
        lines.push(line);
    }
    lines
}

/// The gutter, with its pointer, and the left-hand part.
fn push_left_part(line: &mut Line, formula: &Formula, left_width: usize, glyphs: Glyphs) {
    line.push(&glyphs.plain(pointer(formula.mark)), formula.mark);
    line.pad(GUTTER - 1);
    let left = glyphs.spell(&formula.left);
    line.push(&left, Mark::Hidden.when(formula.mark == Mark::Hidden));
    line.pad(left_width.saturating_sub(width_of(&left)));
}

fn pointer(mark: Mark) -> &'static str {
    match mark {
        Mark::Good => "✓",
        Mark::Bad => "✗",
        _ => symbol_for(mark.label()).unwrap_or(" "),
    }
}
