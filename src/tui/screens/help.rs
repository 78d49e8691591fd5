//! Keys and notation.

use ratatui::layout::Rect;

use super::Canvas;
use crate::app::Scroll;
use crate::board::{Block, Formula, Mark, Pane, Text, notation};
use crate::tui::keys::{SECTIONS, listed};
use crate::tui::pane::{self, Attention, PaneSize};

pub fn draw(canvas: &mut Canvas, area: Rect, scroll: Scroll) {
    let keys = |context| {
        listed(context).map(|(keys, meaning)| Formula::new(Text::plain(&keys), Text::plain(meaning))).collect()
    };
    let mut sections = Vec::from(SECTIONS.map(|(context, title)| (title, keys(context))));
    sections.insert(1, ("Notation", notation()));
    let heading =
        |title| Block::Formulas(vec![Formula::new(Text::default(), Text::plain(title)).marked(Mark::Heading)]);
    let blocks = sections.into_iter().flat_map(|(title, lines)| [Block::Gap, heading(title), Block::Formulas(lines)]);
    let pane = Pane { title: "Keys and notation".into(), blocks: blocks.skip(1).collect(), ..Pane::default() };
    canvas.viewport =
        pane::draw(canvas.buffer, area, &pane, PaneSize::Full, Attention::Zoomed(Some(scroll)), canvas.theme);
}
