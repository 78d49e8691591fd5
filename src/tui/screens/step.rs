//! A step: its panes, under them its caption, and its arithmetic where there is room.

use std::mem;

use ratatui::layout::{Constraint, Rect, Size};

use super::arithmetic::{self, SpareRoom};
use super::canvas::{Canvas, cut_bottom, cut_top, inset};
use super::caption::Caption;
use super::card::{card_lines, draw_card};
use crate::app::state::mode::{ArithmeticView, Focus, Zoom};
use crate::app::state::session::Session;
use crate::board::{Block, Board, Narration, Outlook, Pane, PaneIndex, say};
use crate::engine::pace::Pace;
use crate::tui::layout::{Scene, Slot, arrange, is_small};
use crate::tui::pane::{self, Attention, PaneSize};

/// From this many rows, the caption gets a spare one.
const TALL_AREA: u16 = 18;

/// The rows kept for the caption at every step, so that the panes keep still. A longer caption takes more.
const CAPTION_ROWS: u16 = 4;
const ZOOMED_CAPTION_ROWS: u16 = 2;

/// The rows that even the longest caption leaves for the panes.
const LEAST_PANE_ROWS: u16 = 4;

/// A longer line is hard to read.
const WIDEST_CAPTION: u16 = 118;

/// A card takes no more room than it has at 80 × 24, unless it needs to, so that its answer stays close to it.
const CARD_AREA: Size = Size::new(80, 21);

/// Draws the step with all of its panes that fit.
pub fn draw(canvas: &mut Canvas, area: Rect, session: &Session, focus: Focus) {
    let usual_rows = usual_caption_rows(area, session);
    let walk = &session.walk;
    let Board { mut narration, panes, active } = walk.board();
    let Some(moment) = walk.moment() else { return draw_words(canvas, area, session, &narration, usual_rows) };

    let outlooks = Outlook::all_from(moment, if walk.open_run().is_some() { Pace::Full } else { walk.pace() });
    let fullest = outlooks.iter().map(|outlook| outlook.panes(moment)).collect();
    let mut scene = Scene { panes, fullest, active, served: active, why: None, kept_rows: 0 };
    let (for_panes, _) = cut_bottom(area, usual_rows);
    if is_small(for_panes) {
        scene.change_active(|pane| *pane = mem::take(pane).alone());
    }
    if session.shows_why() {
        scene.why = Some(PaneIndex::at(scene.panes.len()));
        scene.panes.push(why_pane(mem::take(&mut narration.why).blocks()));
    }
    let offers_arithmetic = may_open_arithmetic(session);
    keep_room_for_arithmetic(&mut scene, offers_arithmetic);
    let focused = index_of(&scene, focus);
    if focus != Focus::Why {
        scene.served = focused;
    }

    let area = scene.narrowed(area, canvas.theme);
    let caption = Caption::new(canvas.theme, session, &narration, inset(area).width.min(WIDEST_CAPTION));
    let needed = caption_rows(&caption, area);
    let slots = arrange_above(&scene, area, usual_rows, needed, canvas);
    for slot in &slots {
        draw_slot(canvas, &scene, slot, focus);
    }
    let (_, below) = cut_top(area, rows_taken(&slots, area));
    let under_caption = draw_caption(canvas, below, caption, usual_rows, session);

    if offers_arithmetic && let Some(slot) = slots.iter().find(|slot| slot.pane == scene.active) {
        let in_pane = pane::room_for_arithmetic(slot.area, &scene.panes[active.index()], slot.size, canvas.theme);
        draw_arithmetic(canvas, SpareRoom { in_pane, under_caption }, session, narration);
    }
}

/// Draws the step with one pane filling the screen.
pub fn draw_zoomed(canvas: &mut Canvas, area: Rect, session: &Session, zoom: Zoom) {
    let Board { narration, mut panes, active } = session.walk.board();
    if session.walk.card().is_some() {
        return draw_words(canvas, area, session, &narration, ZOOMED_CAPTION_ROWS);
    }
    let caption = Caption::new(canvas.theme, session, &narration, inset(area).width);
    let (above, below) = cut_bottom(area, caption_rows(&caption, area).max(ZOOMED_CAPTION_ROWS));
    caption.draw(canvas, inset(below));

    let pane = match zoom.focus {
        Focus::Why if session.shows_why() => why_pane(narration.why.blocks()),
        Focus::Pane(pane) if pane != active && pane.index() < panes.len() => panes.swap_remove(pane.index()),
        _ if is_small(above) => panes.swap_remove(active.index()).alone(),
        _ => panes.swap_remove(active.index()),
    };
    let attention = Attention::Zoomed(zoom.scroll);
    canvas.viewport = pane::draw(canvas.buffer, above, &pane, PaneSize::Full, attention, canvas.theme);
}

fn usual_caption_rows(area: Rect, session: &Session) -> u16 {
    match (area.height >= TALL_AREA, session.tutor.is_on) {
        (false, _) => CAPTION_ROWS,
        (true, false) => CAPTION_ROWS + 1,
        (true, true) => CAPTION_ROWS + 2,
    }
}

/// The rows that `caption` needs, as far as `area` can give them.
fn caption_rows(caption: &Caption, area: Rect) -> u16 {
    caption.height().min(usize::from(area.height - LEAST_PANE_ROWS)) as u16
}

/// Draws a step that is a card, with its caption at the bottom.
fn draw_words(canvas: &mut Canvas, area: Rect, session: &Session, narration: &Narration, usual_rows: u16) {
    let columns = area.centered_horizontally(Constraint::Max(CARD_AREA.width));
    let caption = Caption::new(canvas.theme, session, narration, inset(columns).width);
    let card_rows = session.walk.card().map_or(0, |card| card_lines(canvas.theme, &card, columns.width).len());
    let wanted_rows = (card_rows + 1 + caption.height().max(usual_rows.into())).min(area.height.into()) as u16;
    let area = columns.centered_vertically(Constraint::Max(wanted_rows.max(CARD_AREA.height)));
    let needed = caption_rows(&caption, area);
    let rows = if needed <= 1 { needed } else { needed.max(usual_rows) };
    let (_, below) = cut_bottom(area, rows);
    if let Some(card) = session.walk.card() {
        draw_card(canvas, area, &card, rows);
    }
    draw_caption(canvas, below, caption, usual_rows, session);
}

/// Draws `caption` at the top of `area`, and returns what is left under the rows that are kept for it.
fn draw_caption(canvas: &mut Canvas, area: Rect, caption: Caption, usual_rows: u16, session: &Session) -> Rect {
    let needed = caption.height().min(area.height.into()) as u16;
    let has_spare_row = usual_rows > CAPTION_ROWS && needed < area.height && !session.tutor.is_on;
    let (_, for_words) = cut_top(area, has_spare_row.into());
    caption.draw(canvas, inset(for_words));
    let (_, rest) = cut_top(area, usual_rows.max(needed + u16::from(has_spare_row)));
    rest
}

/// The panes stay as they are for a caption of the usual length, unless one that has `needed` rows can't fit then.
fn arrange_above(scene: &Scene, area: Rect, usual_rows: u16, needed: u16, canvas: &Canvas) -> Vec<Slot> {
    let above = |rows| {
        let (for_panes, _) = cut_bottom(area, rows);
        arrange(scene, for_panes, canvas.theme)
    };
    let usual = above(usual_rows);
    if rows_taken(&usual, area) + needed <= area.height { usual } else { above(needed) }
}

fn rows_taken(slots: &[Slot], area: Rect) -> u16 {
    slots.iter().map(|slot| slot.area.bottom().saturating_sub(area.y)).max().unwrap_or(0)
}

fn draw_slot(canvas: &mut Canvas, scene: &Scene, slot: &Slot, focus: Focus) {
    let pane = &scene.panes[slot.pane.index()];
    let attention = if slot.pane == index_of(scene, focus) {
        Attention::Active
    } else if Some(slot.pane) == scene.why && focus == Focus::Active {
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

/// A folded run has no arithmetic, and a step's may hold the answer to a question on the next.
fn may_open_arithmetic(session: &Session) -> bool {
    let walk = &session.walk;
    let is_step_by_step = walk.pace() == Pace::Full || walk.open_run().is_some();
    is_step_by_step && !session.tutor.is_on && !session.shows_why()
}

/// The room is kept even when the arithmetic is closed, so that `w` moves nothing.
fn keep_room_for_arithmetic(scene: &mut Scene, is_offered: bool) {
    if !is_offered {
        scene.change_active(|pane| pane.extras.arithmetic_rows = 0);
    } else if scene.panes[scene.active.index()].extras.arithmetic_rows == 0 {
        scene.kept_rows = arithmetic::LEAST_ROWS.into();
    }
}

fn draw_arithmetic(canvas: &mut Canvas, room: SpareRoom, session: &Session, narration: Narration) {
    if !room.is_usable() {
        return;
    }
    // An explanation that was given before doesn't come back by itself. With nothing to close, `w` fetches it.
    let has_reminder = narration.why.reminder.is_some();
    let arithmetic = narration.why.arithmetic();
    let is_open = session.why != ArithmeticView::Closed;
    let placed = room.place(&arithmetic, canvas.theme);
    canvas.has_room_for_why = placed.is_whole && (!has_reminder || (is_open && !arithmetic.is_empty()));
    if is_open {
        placed.draw(canvas);
    }
}

fn index_of(scene: &Scene, focus: Focus) -> PaneIndex {
    match focus {
        Focus::Pane(pane) if pane.index() < scene.panes.len() => pane,
        Focus::Why => scene.why.unwrap_or(scene.active),
        Focus::Pane(_) | Focus::Active => scene.active,
    }
}

fn why_pane(mut blocks: Vec<Block>) -> Pane {
    if blocks.is_empty() {
        blocks.push(Block::Text(say!("This step has no arithmetic.")));
    }
    Pane { title: "Why".into(), blocks, ..Pane::default() }
}
