//! What a pane shows at each size, and how much room that takes.

use std::borrow::Cow;

use unicode_width::UnicodeWidthStr;

use super::extras::{Contents, width_with_extras};
use crate::board::{Block, Pane};
use crate::typeset::{Page, Setting};

/// Formulas and prose ask for no more width than this, since they can wrap.
const WRAP_AT: usize = 42;

/// The same for a summary, or for a pane that is short of room.
const WRAP_SHORT_AT: usize = 30;

/// The side borders, and a space before the right one.
const SIDE_MARGINS: usize = 3;

/// The top and bottom borders.
pub const BORDER_ROWS: usize = 2;

/// A blank row above a figure, and one below it.
const FIGURE_MARGINS: usize = 2;

/// The least room that the rule and its spaces take around words set into it.
pub const RULE_MARGINS: usize = 4;

/// The space between a pane's blocks and its aside.
const GUTTER: usize = 2;

/// How much of a pane is shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PaneSize {
    /// All of it, in a box.
    Full,
    /// Its results, in a box.
    Summary,
    /// Its title and gist, on one line.
    Strip,
}

/// A width or a height that something asks for.
#[derive(Clone, Copy)]
pub struct Extent {
    /// Enough to show what matters.
    pub need: usize,
    /// Enough to show everything at its best.
    pub wish: usize,
}

impl Extent {
    /// Needs `size`, and has no use for more.
    pub fn exactly(size: usize) -> Self {
        Self { need: size, wish: size }
    }

    /// Enough for both this and `other`.
    pub fn max(self, other: Self) -> Self {
        Self { need: self.need.max(other.need), wish: self.wish.max(other.wish) }
    }
}

/// The widths of a pane's blocks and of its aside, when they stand side by side with a space between.
pub struct SideBySide {
    pub main: usize,
    pub aside: usize,
}

/// The blocks that the pane shows at `size`. A waiting pane says what it waits for.
fn shown_blocks<'p, 'a>(pane: &'p Pane<'a>, size: PaneSize) -> Cow<'p, [Block<'a>]> {
    if pane.is_waiting() {
        return Cow::Owned(vec![Block::Text(pane.gist.clone())]);
    }
    match size {
        PaneSize::Full => Cow::Borrowed(&pane.blocks),
        PaneSize::Summary | PaneSize::Strip => Cow::Borrowed(&pane.summary),
    }
}

/// What the pane shows at `size`, with the extras that fit in the setting's width.
pub fn contents<'p, 'a>(pane: &'p Pane<'a>, size: PaneSize, setting: Setting) -> Contents<'p, 'a> {
    if size != PaneSize::Full || pane.is_waiting() {
        return Contents { blocks: shown_blocks(pane, size), width: setting.width, log: None };
    }
    Contents::of(pane, setting, |width| side_by_side(&pane.blocks, &pane.aside, setting.at(width)).is_some())
}

/// The aside that the pane shows at `size`.
pub fn shown_aside<'p, 'a>(pane: &'p Pane<'a>, size: PaneSize) -> &'p [Block<'a>] {
    if size == PaneSize::Full { &pane.aside } else { &[] }
}

/// The pane as one line.
pub fn strip_text(pane: &Pane, setting: Setting) -> String {
    format!("{}: {}", setting.glyphs.plain(&pane.title), setting.glyphs.spell(&pane.gist))
}

/// The width that the pane needs. It wishes for enough to put its aside or its extras beside its blocks.
pub fn width(pane: &Pane, size: PaneSize, setting: Setting) -> Extent {
    let wrap_at = match size {
        PaneSize::Full => WRAP_AT,
        PaneSize::Summary => WRAP_SHORT_AT,
        PaneSize::Strip => {
            let whole = strip_text(pane, setting).width();
            return Extent { need: pane.title.width() + RULE_MARGINS, wish: whole + RULE_MARGINS };
        }
    };
    let main = setting.at(wrap_at).natural_width(&shown_blocks(pane, size));
    let aside = setting.at(wrap_at).natural_width(shown_aside(pane, size));
    let stacked = if pane.optional { main } else { main.max(aside) };
    let abreast = if aside > 0 { main + GUTTER + aside } else { main };
    let need = stacked.max(pane.title.width() + 1);
    let with_extras = if size == PaneSize::Full { width_with_extras(pane, setting) } else { 0 };
    Extent { need: need + SIDE_MARGINS, wish: need.max(abreast).max(with_extras) + SIDE_MARGINS }
}

/// The width that shows the pane's tables whole, with its formulas wrapped short.
pub fn least_width(pane: &Pane, setting: Setting) -> usize {
    setting.at(WRAP_SHORT_AT).natural_width(&pane.blocks) + SIDE_MARGINS
}

/// The height that the pane needs at the setting's width. It wishes for room for all that is optional too.
pub fn height(pane: &Pane, size: PaneSize, setting: Setting) -> Extent {
    if size == PaneSize::Strip {
        return Extent::exactly(1);
    }
    let inner = setting.at(setting.width.saturating_sub(SIDE_MARGINS));
    let Contents { blocks, width: room, .. } = contents(pane, size, inner);
    let aside = shown_aside(pane, size);
    let widths = side_by_side(&blocks, aside, setting.at(room)).unwrap_or(SideBySide { main: room, aside: room });
    let main_height = Page::new(&*blocks, setting.at(widths.main)).height();
    let aside_height = Page::new(aside, setting.at(widths.aside)).height();

    let is_stacked = widths.main == room && aside_height > 0;
    let whole = if is_stacked { main_height + 1 + aside_height } else { main_height.max(aside_height) };
    let need = if pane.optional { main_height } else { whole };
    let wish = match (size, pane.extras.arithmetic_rows) {
        (PaneSize::Full, rows @ 1..) => whole.max(main_height + 1 + rows),
        _ if pane.centred => whole + FIGURE_MARGINS,
        _ => whole,
    };
    Extent { need: need + BORDER_ROWS, wish: wish + BORDER_ROWS }
}

/// How `blocks` and `aside` share the setting's width, if there is an aside and they can stand side by side.
pub fn side_by_side(blocks: &[Block], aside: &[Block], setting: Setting) -> Option<SideBySide> {
    // A matrix's equations have the first claim on the room beside it.
    if aside.is_empty() || setting.shows_table_beside(blocks) {
        return None;
    }
    let main = setting.at(WRAP_AT).natural_width(blocks);
    if main + GUTTER + setting.at(WRAP_AT).natural_width(aside) > setting.width {
        return None;
    }
    Some(SideBySide { main, aside: setting.width - main - GUTTER })
}
