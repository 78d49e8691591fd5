//! A step: its panes, and under them its sentence.

use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::Line;

use super::form::entry_line;
use super::{Canvas, cut_bottom, cut_top, inset, prompt};
use crate::app::session::{Mode, Origin, Session};
use crate::app::{Action, menu};
use crate::board::{Block, Board, Mark, Narration, Pane, PaneIndex, Text, say};
use crate::engine::kind::StepKind;
use crate::lesson::Card;
use crate::tui::Theme;
use crate::tui::layout::{arrange, is_small};
use crate::tui::pane::{self, Attention, PaneSize};

/// A card's lines are kept short enough to read with ease.
const CARD_WIDTH: u16 = 64;

pub fn draw(canvas: &mut Canvas, area: Rect, session: &Session) {
    let Board { narration, mut panes, active } = session.walk.board();
    let (words, entry) = words(canvas, session, &narration, inset(area).width);
    // The same room at every step, so that the panes keep still; more only for a step that needs it.
    let is_tall = area.height >= 18;
    let usual = if matches!(session.mode, Mode::Zoom { .. }) {
        2
    } else {
        4 + u16::from(is_tall) + u16::from(is_tall && session.tutor.is_on)
    };
    let card = session.walk.card();
    let height = if card.is_some() && words.len() <= 1 {
        words.len() as u16
    } else {
        usual.max(words.len().min(usize::from(area.height) - 4) as u16)
    };
    let (stage, below) = cut_bottom(area, height);
    let below = inset(cut_top(below, u16::from(usual > 4 && words.len() < height.into() && !session.tutor.is_on)).1);
    draw_words(canvas, below, session, words, entry);
    if let Some(card) = card {
        return draw_card(canvas, area, card, height);
    }

    if is_small(stage) {
        panes[active.index()] = std::mem::take(&mut panes[active.index()]).alone();
    }
    let why = session.shows_why().then_some(PaneIndex::at(panes.len()));
    panes.extend(why.map(|_| why_pane(narration.why.blocks())));
    match session.mode {
        Mode::Zoom { chosen, scroll } => {
            canvas.viewport = pane::draw(
                canvas.buffer,
                stage,
                &panes[chosen.unwrap_or(active.index())],
                PaneSize::Full,
                Attention::Zoomed(scroll),
                canvas.theme,
            );
        }
        Mode::Step { chosen } => {
            let chosen = chosen.map(PaneIndex::at);
            let served = chosen.filter(|&chosen| Some(chosen) != why).unwrap_or(active);
            for slot in arrange(&panes, served, why, stage, canvas.theme) {
                let attention = match slot.pane {
                    pane if pane == chosen.unwrap_or(active) => Attention::Active,
                    pane if Some(pane) == why && chosen.is_none() => Attention::Next,
                    _ => Attention::Quiet,
                };
                match slot.size {
                    PaneSize::Strip => {
                        pane::draw_strip(canvas.buffer, slot.area, &panes[slot.pane.index()], canvas.theme)
                    }
                    size => {
                        _ = pane::draw(
                            canvas.buffer,
                            slot.area,
                            &panes[slot.pane.index()],
                            size,
                            attention,
                            canvas.theme,
                        )
                    }
                }
            }
        }
        Mode::List { .. } | Mode::Channel(_) | Mode::Summary => {}
    }
}

pub fn draw_words(canvas: &mut Canvas, area: Rect, session: &Session, words: Vec<Line>, entry: Option<usize>) {
    // If the words are too many, it is the first that give way: the question must stay.
    let skipped = entry.map_or(0, |entry| words.len().saturating_sub(area.height.into()).min(entry));
    canvas.lines(area, words.into_iter().skip(skipped));
    if let Some(row) = entry.and_then(|entry| area.rows().nth(entry - skipped)) {
        entry_line(canvas, row, prompt::LABEL, &session.tutor.input, None, true);
    }
}

/// The lines under the panes, and which of them is for typing an answer.
pub fn words(
    canvas: &Canvas,
    session: &Session,
    narration: &Narration,
    width: u16,
) -> (Vec<Line<'static>>, Option<usize>) {
    let (theme, walk, tutor) = (canvas.theme, &session.walk, &session.tutor);
    if let Some(report) = &session.fault {
        return (fault(theme, report, width), None);
    }
    let reply = prompt::reply(theme, tutor, width);
    let mut words = match walk.card() {
        Some(_) if !walk.is_answer() => Vec::new(),
        // A reply takes the sentence's room.
        _ if !reply.is_empty() => theme.paragraph(&narration.headline(), width, theme.strong()),
        _ => narration_lines(theme, prompt::praise(tutor), narration, width),
    };
    if let Some(asked) = session.prompt() {
        words.extend(prompt::question(theme, &asked, width));
        let entry = words.len();
        words.extend(itertools::chain([Line::default()], reply));
        return (words, Some(entry));
    }
    let advice = match (walk.kind(), &session.origin) {
        _ if theme.is_projected => Text::default(),
        _ if walk.is_at_end() => what_next(session),
        (StepKind::Question, _) => say!("Press Enter to type your answer, or → to see it."),
        (StepKind::Problem | StepKind::Figure, Origin::Practice(_)) if tutor.is_on && walk.starts_part() => {
            say!("Enter goes to your first question. → shows the working before it.")
        }
        _ => Text::default(),
    };
    words.extend(theme.paragraph(&advice, width, theme.accent()));
    (words, None)
}

pub fn summary(canvas: &mut Canvas, area: Rect, session: &Session) {
    let (score, Origin::Practice(round)) = (&session.tutor.score, &session.origin) else { return };
    draw_card(canvas, area, &score.summary(round.topic), 1);
    let next = say!("Next: Enter for another round, at level {}.", score.next_level(round.level).number());
    canvas.lines(inset(cut_bottom(area, 1).1), canvas.theme.paragraph(&next, area.width - 2, canvas.theme.accent()));
}

fn why_pane(mut blocks: Vec<Block>) -> Pane {
    if blocks.is_empty() {
        blocks.push(Block::Text(say!("This step has no arithmetic.")));
    }
    Pane { title: "Why".into(), blocks, ..Pane::default() }
}

pub fn narration_lines(theme: Theme, opening: Text, narration: &Narration, width: u16) -> Vec<Line<'static>> {
    let remark = |remark: &Text| theme.flagged("Note:", Mark::Source, remark, width);
    itertools::chain!(
        theme.paragraph(&(opening + narration.headline()), width, theme.strong()),
        theme.paragraph(&narration.sentence, width, Style::new()),
        narration.remarks.iter().flat_map(remark),
    )
    .collect()
}

fn fault(theme: Theme, report: &str, width: u16) -> Vec<Line<'static>> {
    let (reason, spot) = report.split_once("\n\n").unwrap_or((report, ""));
    itertools::chain!(
        theme.flagged("✗", Mark::Bad, &Text::plain(reason), width),
        spot.lines().map(|line| Line::raw(line.to_string())),
        theme.paragraph(&say!("The lesson is still as it was. Mend the file, and press r again."), width, Style::new()),
    )
    .collect()
}

fn what_next(session: &Session) -> Text {
    if let Origin::Practice(_) = session.origin {
        return say!("Next: Enter to see how it went.");
    }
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
    let set_apart = card.lines.iter().flat_map(|line| theme.paragraph(line, width - 2, theme.strong()));
    let set_apart = set_apart.map(|line| Line::styled(format!("  {line}"), line.style)).collect();
    let parts = [
        theme.paragraph(&card.title, width, theme.accent()),
        theme.paragraph(&card.text, width, Style::new()),
        set_apart,
    ];
    Vec::from_iter(parts.into_iter().filter(|part| !part.is_empty())).join(&Line::default())
}

/// Words alone, in the middle of `area` but clear of the last `reserved` rows.
pub fn draw_card(canvas: &mut Canvas, area: Rect, card: &Card, reserved: u16) {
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
