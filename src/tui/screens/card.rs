//! Words alone, in the middle of the screen.

use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::Line;

use super::canvas::{Canvas, cut_bottom, cut_top, inset};
use crate::board::say;
use crate::lesson::Card;
use crate::practice::{Round, Score};
use crate::tui::Theme;

/// A card's lines are kept short enough to read with ease.
const CARD_WIDTH: u16 = 64;

/// The card's title, its text and its lines that are set apart, on a screen this many `columns` wide.
pub fn card_lines(theme: Theme, card: &Card, columns: u16) -> Vec<Line<'static>> {
    let width = (columns - 2).min(CARD_WIDTH);
    let set_apart = card.lines.iter().flat_map(|line| theme.paragraph(line, width - 2, theme.strong()));
    let mut parts = vec![
        theme.paragraph(&card.title, width, theme.accent()),
        theme.paragraph(&card.text, width, Style::new()),
        set_apart.map(|line| Line::styled(format!("  {line}"), line.style)).collect(),
    ];
    parts.retain(|part| !part.is_empty());
    parts.join(&Line::default())
}

/// Draws `card` in the middle of `area`, but clear of the last `reserved` rows.
pub fn draw_card(canvas: &mut Canvas, area: Rect, card: &Card, reserved: u16) {
    let mut lines = card_lines(canvas.theme, card, area.width);
    let room = usize::from(area.height.saturating_sub(reserved));
    if lines.len() > room {
        lines.retain(|line| line.width() > 0);
    }
    let width = inset(area).width.min(CARD_WIDTH);
    let column = Rect { x: area.x + (area.width - width) / 2, width, ..area };
    let a_little_above_centre = usize::from(area.height).saturating_sub(lines.len() + 2) / 2;
    let top = a_little_above_centre.min(room.saturating_sub(lines.len()));
    let (above_reserved, _) = cut_bottom(column, reserved);
    let (_, from_top) = cut_top(above_reserved, top as u16);
    canvas.prose(from_top, lines);
}

/// Draws how a round of practice went, and what comes next.
pub fn draw_summary(canvas: &mut Canvas, area: Rect, score: &Score, round: Round) {
    draw_card(canvas, area, &score.summary(round), 1);
    let next = say!("Next: Enter for another round, at level {}.", score.next_level(round).number());
    let (_, last_row) = cut_bottom(inset(area), 1);
    canvas.lines(last_row, canvas.theme.paragraph(&next, last_row.width, canvas.theme.accent()));
}
