//! Keys and notation.

use ratatui::layout::Rect;

use super::canvas::Canvas;
use crate::app::Scroll;
use crate::app::state::Context;
use crate::board::{Block, Formula, Mark, Pane, Text, notation};
use crate::tui::keys::{SECTIONS, listed};
use crate::tui::pane::{self, Attention, PaneSize};

/// Draws the help, scrolled this far.
pub fn draw(canvas: &mut Canvas, area: Rect, scroll: Scroll) {
    let mut sections = Vec::from(SECTIONS.map(|(context, title)| (title, keys(context))));
    sections.insert(1, ("Notation", notation()));
    let mut blocks = Vec::new();
    for (title, lines) in sections {
        if !blocks.is_empty() {
            blocks.push(Block::Gap);
        }
        let heading = Formula::new(Text::default(), Text::plain(title)).marked(Mark::Heading);
        blocks.push(Block::Formulas(vec![heading]));
        blocks.push(Block::Formulas(lines));
    }
    let pane = Pane { title: "Keys and notation".into(), blocks, ..Pane::default() };
    let attention = Attention::Zoomed(Some(scroll));
    canvas.viewport = pane::draw(canvas.buffer, area, &pane, PaneSize::Full, attention, canvas.theme);
}

fn keys(context: Context) -> Vec<Formula> {
    listed(context).map(|(keys, meaning)| Formula::new(Text::plain(&keys), Text::plain(meaning))).collect()
}
