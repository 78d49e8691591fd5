//! A step: its panes, and under them its caption.

use std::mem;

use ratatui::layout::Rect;

use super::canvas::{Canvas, cut_bottom, cut_top, inset};
use super::caption::Caption;
use super::card::draw_card;
use crate::app::state::mode::{Focus, Zoom};
use crate::app::state::session::Session;
use crate::board::{Block, Board, Pane, PaneIndex, say};
use crate::tui::layout::{arrange, is_small};
use crate::tui::pane::{self, Attention, PaneSize};

/// From this many rows, the caption gets a spare one.
const TALL_AREA: u16 = 18;

/// The rows kept for the caption at every step, so that the panes keep still. A longer caption takes more.
const CAPTION_ROWS: u16 = 4;
const ZOOMED_CAPTION_ROWS: u16 = 2;

/// The rows that even the longest caption leaves for the panes.
const LEAST_PANE_ROWS: u16 = 4;

/// The panes of a step, and the room that is left for them.
struct Panes<'a> {
    area: Rect,
    panes: Vec<Pane<'a>>,
    active: PaneIndex,
    /// The arithmetic, which is the last pane when it is open.
    why: Option<PaneIndex>,
}

/// Draws the step with all of its panes that fit.
pub fn draw(canvas: &mut Canvas, area: Rect, session: &Session, focus: Focus) {
    let spare_rows = match (area.height >= TALL_AREA, session.tutor.is_on) {
        (false, _) => 0,
        (true, false) => 1,
        (true, true) => 2,
    };
    let Some(step) = draw_words(canvas, area, session, CAPTION_ROWS + spare_rows) else { return };
    let focused = step.index_of(focus);
    let given_room = if focus == Focus::Why { step.active } else { focused };
    for slot in arrange(&step.panes, given_room, step.why, step.area, canvas.theme) {
        let pane = &step.panes[slot.pane.index()];
        let attention = if slot.pane == focused {
            Attention::Active
        } else if Some(slot.pane) == step.why && focus == Focus::Active {
            Attention::Next
        } else {
            Attention::Quiet
        };
        if slot.size == PaneSize::Strip {
            pane::draw_strip(canvas.buffer, slot.area, pane, canvas.theme);
        } else {
            pane::draw(canvas.buffer, slot.area, pane, slot.size, attention, canvas.theme);
        }
    }
}

/// Draws the step with one pane filling the screen.
pub fn draw_zoomed(canvas: &mut Canvas, area: Rect, session: &Session, zoom: Zoom) {
    let Some(step) = draw_words(canvas, area, session, ZOOMED_CAPTION_ROWS) else { return };
    let pane = &step.panes[step.index_of(zoom.focus).index()];
    let attention = Attention::Zoomed(zoom.scroll);
    canvas.viewport = pane::draw(canvas.buffer, step.area, pane, PaneSize::Full, attention, canvas.theme);
}

/// Draws the caption, and the card if the step is one. If it isn't, gives back the panes to draw.
fn draw_words<'a>(canvas: &mut Canvas, area: Rect, session: &'a Session, usual_rows: u16) -> Option<Panes<'a>> {
    let Board { narration, mut panes, active } = session.walk.board();
    let caption = Caption::new(canvas.theme, session, &narration, inset(area).width);
    let card = session.walk.card();
    let needed = caption.height().min(usize::from(area.height - LEAST_PANE_ROWS)) as u16;
    let rows = if card.is_some() && needed <= 1 { needed } else { needed.max(usual_rows) };
    let (above, mut below) = cut_bottom(area, rows);
    let has_spare_row = usual_rows > CAPTION_ROWS && needed < rows;
    if has_spare_row && !session.tutor.is_on {
        (_, below) = cut_top(below, 1);
    }
    caption.draw(canvas, inset(below));
    if let Some(card) = card {
        draw_card(canvas, area, &card, rows);
        return None;
    }

    if is_small(above) {
        panes[active.index()] = mem::take(&mut panes[active.index()]).alone();
    }
    let mut why = None;
    if session.shows_why() {
        why = Some(PaneIndex::at(panes.len()));
        panes.push(why_pane(narration.why.blocks()));
    }
    Some(Panes { area: above, panes, active, why })
}

impl Panes<'_> {
    fn index_of(&self, focus: Focus) -> PaneIndex {
        match focus {
            Focus::Pane(pane) if pane.index() < self.panes.len() => pane,
            Focus::Why => self.why.unwrap_or(self.active),
            Focus::Pane(_) | Focus::Active => self.active,
        }
    }
}

fn why_pane(mut blocks: Vec<Block>) -> Pane {
    if blocks.is_empty() {
        blocks.push(Block::Text(say!("This step has no arithmetic.")));
    }
    Pane { title: "Why".into(), blocks, ..Pane::default() }
}
