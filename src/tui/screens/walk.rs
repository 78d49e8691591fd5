//! A step: its panes, and under them its sentence.

use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::Line;

use super::{Canvas, cut_bottom, cut_top, inset, paragraph};
use crate::app::session::{Mode, Origin, Session};
use crate::app::{Action, menu};
use crate::board::{Block, Board, Mark, Pane, Telling, Text, say};
use crate::lesson::Card;
use crate::tui::Theme;
use crate::tui::layout::arrange;
use crate::tui::pane::{self, Attention, Form};

/// A card's lines are kept short enough to read with ease.
const CARD_WIDTH: u16 = 64;

pub fn draw(canvas: &mut Canvas, area: Rect, session: &Session) {
    let Board { telling, mut panes, active } = session.walk.board();
    let width = inset(area).width;
    let mut words = match (&session.fault, panes.is_empty() && !session.walk.is_answer()) {
        (Some(report), _) => fault(canvas, report, width),
        (None, true) => Vec::new(),
        (None, false) => narration(canvas.theme, &telling, width),
    };
    if session.walk.is_at_end() && session.fault.is_none() {
        words.extend(paragraph(&what_next(session), width, canvas.theme.accent()));
    }
    // The same room at every step, so that the panes keep still; more only for a step that needs it.
    let usual = if matches!(session.mode, Mode::Zoom { .. }) { 2 } else { 4 + u16::from(area.height >= 18) };
    let height = usual.max(words.len().min(usize::from(area.height) - 4) as u16);
    let (stage, below) = cut_bottom(area, height);
    let spare = usize::from(height).saturating_sub(words.len());
    let (reserved, card) = (if words.is_empty() { 0 } else { height }, session.walk.card());
    if let Some(card) = card.filter(|_| words.len() == 1) {
        // Only the advice on what to do next, which can go at the very bottom.
        canvas.lines(inset(cut_bottom(area, 1).1), words);
        return draw_card(canvas, area, card, 1);
    }
    canvas.lines(inset(cut_top(below, u16::from(spare > 0 && usual > 4)).1), words);
    if let Some(card) = card {
        return draw_card(canvas, area, card, reserved);
    }

    let why = session.why.then_some(panes.len());
    panes.extend(why.map(|_| why_pane(telling.why)));
    match session.mode {
        Mode::Zoom { chosen, scroll } => {
            canvas.reach = pane::draw(
                canvas.buffer,
                stage,
                &panes[chosen.unwrap_or(active)],
                Form::Full,
                Attention::Zoomed(scroll),
                canvas.theme,
            );
        }
        Mode::Step { chosen } => {
            let served = chosen.filter(|&chosen| Some(chosen) != why).unwrap_or(active);
            for slot in arrange(&panes, served, why, stage) {
                let attention = match slot.pane {
                    pane if pane == chosen.unwrap_or(active) => Attention::Active,
                    pane if Some(pane) == why && chosen.is_none() => Attention::Next,
                    _ => Attention::Quiet,
                };
                match slot.form {
                    Form::Strip => pane::draw_strip(canvas.buffer, slot.area, &panes[slot.pane]),
                    form => _ = pane::draw(canvas.buffer, slot.area, &panes[slot.pane], form, attention, canvas.theme),
                }
            }
        }
        Mode::List { .. } | Mode::Channel(_) => {}
    }
}

fn why_pane(mut blocks: Vec<Block>) -> Pane {
    if blocks.is_empty() {
        blocks.push(Block::Text(say!("This step has no arithmetic.")));
    }
    Pane { title: "Why".into(), blocks, ..Pane::default() }
}

pub fn narration(theme: Theme, telling: &Telling, width: u16) -> Vec<Line<'static>> {
    let remark = |remark: &Text| paragraph(&(say!("Note: ") + remark.clone()), width, theme.mark(Mark::Used));
    itertools::chain!(
        paragraph(&telling.headline(), width, theme.strong()),
        paragraph(&telling.sentence, width, Style::new()),
        telling.remarks.iter().flat_map(remark),
    )
    .collect()
}

fn fault(canvas: &Canvas, report: &str, width: u16) -> Vec<Line<'static>> {
    let (reason, spot) = report.split_once("\n\n").unwrap_or((report, ""));
    itertools::chain!(
        paragraph(&Text::plain(&format!("✗ {reason}")), width, canvas.theme.mark(Mark::Bad)),
        spot.lines().map(|line| Line::raw(line.to_string())),
        paragraph(&say!("The lesson is still as it was. Mend the file, and press r again."), width, Style::new()),
    )
    .collect()
}

fn what_next(session: &Session) -> Text {
    let next = if let Origin::Course(index) = session.origin { menu::lesson_title(index + 1) } else { None };
    let next = next
        .map(|title| format!("Enter for “{title}”"))
        .or(session.left_a_lesson().then(|| "Enter for the lesson again".into()));
    let enter = next.unwrap_or("Enter for the menu".into());
    let tries = [(Action::Channel, ", or c to damage packets"), (Action::Edit, ", or e to edit")];
    let other = tries.iter().find(|(action, _)| session.offers(action)).map_or("", |(_, words)| words);
    Text::plain(&format!("Next: {enter}{other}."))
}

pub fn card_lines(theme: Theme, card: &Card, columns: u16) -> Vec<Line<'static>> {
    let width = (columns - 2).min(CARD_WIDTH);
    let set_apart = card.lines.iter().flat_map(|line| paragraph(line, width - 2, theme.strong()));
    let set_apart = set_apart.map(|line| Line::styled(format!("  {line}"), line.style)).collect();
    let parts = [paragraph(&card.title, width, theme.accent()), paragraph(&card.text, width, Style::new()), set_apart];
    Vec::from_iter(parts.into_iter().filter(|part| !part.is_empty())).join(&Line::default())
}

/// Words alone, in the middle of `area` but clear of the last `reserved` rows.
fn draw_card(canvas: &mut Canvas, area: Rect, card: &Card, reserved: u16) {
    let (mut lines, width) = (card_lines(canvas.theme, card, area.width), inset(area).width.min(CARD_WIDTH));
    let room = usize::from(area.height.saturating_sub(reserved));
    if lines.len() > room {
        lines.retain(|line| line.width() > 0);
    }
    if lines.len() > room {
        lines.truncate(room.saturating_sub(1));
        lines.push(Line::raw("… (a larger window shows the rest)"));
    }
    let top = (usize::from(area.height).saturating_sub(lines.len() + 2) / 2).min(room.saturating_sub(lines.len()));
    canvas.lines(cut_top(Rect { x: area.x + (area.width - width) / 2, width, ..area }, top as u16).1, lines);
}
