//! Words alone, in the middle of the screen.

use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::Line;

use super::canvas::{Canvas, cut_bottom, cut_top, inset};
use crate::board::{Mark, say};
use crate::lesson::Card;
use crate::practice::{Round, Score};
use crate::tui::Theme;
use crate::typeset::WordTable;

/// A card's lines are kept short enough to read with ease.
const CARD_WIDTH: u16 = 64;

/// A table may take this much.
const TABLE_WIDTH: u16 = 76;

/// What stands before a row or a line, and before the one that has just been revealed.
const INDENT: &str = "  ";
const POINTER: &str = "▸ ";

/// The card's title, text, table and lines, on a screen this many `columns` wide.
pub fn card_lines(theme: Theme, card: &Card, columns: u16) -> Vec<Line<'static>> {
    let width = card_width(theme, card, columns);
    let mut set_apart = Vec::new();
    for (index, line) in (card.row_count()..).zip(&card.lines) {
        let lines = theme.glyphs.wrap(line, usize::from(width) - INDENT.len());
        set_apart.extend(entry(theme, lines, card.mark(index), theme.strong()));
    }
    let mut parts = vec![
        theme.paragraph(&card.title, width, theme.accent()),
        theme.paragraph(&card.text, width, Style::new()),
        table_lines(theme, card, width),
        set_apart,
    ];
    parts.retain(|part| !part.is_empty());
    parts.join(&Line::default())
}

/// A card is only wider than usual for the sake of its table.
fn card_width(theme: Theme, card: &Card, columns: u16) -> u16 {
    let widest = table_lines(theme, card, TABLE_WIDTH).iter().map(Line::width).max().unwrap_or(0);
    (widest as u16).max(CARD_WIDTH).min(columns - 2)
}

fn table_lines(theme: Theme, card: &Card, width: u16) -> Vec<Line<'static>> {
    let room = usize::from(width) - INDENT.len();
    let Some(table) = WordTable::new(&card.table, theme.glyphs, room) else { return Vec::new() };
    let mut lines = entry(theme, table.head, Mark::Plain, theme.strong());
    lines.extend(entry(theme, vec![table.rule], Mark::Plain, theme.mark(Mark::Faint)));
    for (index, row) in table.rows.into_iter().enumerate() {
        lines.extend(entry(theme, row, card.mark(index), Style::new()));
    }
    lines
}

/// The `lines` of one row or line. One that is still to come keeps its room, so that nothing shifts.
fn entry(theme: Theme, lines: Vec<String>, mark: Mark, usual: Style) -> Vec<Line<'static>> {
    let set = |(index, line): (usize, String)| match mark {
        Mark::Hidden => Line::raw(INDENT),
        Mark::New if index == 0 => Line::styled(theme.words(POINTER) + &line, theme.mark(mark)),
        Mark::New => Line::styled(format!("{INDENT}{line}"), theme.mark(mark)),
        _ => Line::styled(format!("{INDENT}{line}"), usual),
    };
    lines.into_iter().enumerate().map(set).collect()
}

/// Draws `card` in the middle of `area`, but clear of the last `reserved` rows.
pub fn draw_card(canvas: &mut Canvas, area: Rect, card: &Card, reserved: u16) {
    let mut lines = card_lines(canvas.theme, card, area.width);
    canvas.speak(&lines);
    let room = usize::from(area.height.saturating_sub(reserved));
    if lines.len() > room {
        lines.retain(|line| line.width() > 0);
    }
    let width = card_width(canvas.theme, card, area.width);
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
