//! The sheet of working: the problem, the student's lines with their marks, and how the page stands.
//!
//! It has no header of chapters and no panes, since even the number of steps can tell how a problem ends.

use std::ops::Range;

use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::canvas::{Canvas, cut_bottom, cut_top, inset, moves};
use super::form::entry_line;
use crate::app::state::sheet::Sheet;
use crate::board::{Mark, Text, say};
use crate::tui::Theme;
use crate::tui::keys::Key;
use crate::work::{LineVerdict, MarkedLine};

/// The most rows for the problem, and for how the page stands, on a short screen and on a tall one.
const FRAME_ROWS: [usize; 2] = [2, 3];
const TALL_SCREEN: u16 = 18;

/// The columns left of a line's number, for the prompt, and right of it, for its sign.
const PROMPT_WIDTH: usize = 2;
const SIGN_WIDTH: usize = 3;

/// One row of the page.
enum SheetRow {
    /// The line with this index.
    Typed(usize),
    Note(Line<'static>),
}

/// Draws the sheet, scrolled so that the line being typed is in view.
pub fn draw(canvas: &mut Canvas, area: Rect, sheet: &Sheet) {
    let theme = canvas.theme;
    let area = inset(area);
    let most_rows = FRAME_ROWS[usize::from(area.height >= TALL_SCREEN)];
    let problem = cut_short(theme, &sheet.marker.brief(), area.width, most_rows);
    let standing = standing(theme, sheet, area.width, most_rows);
    let (title_row, rest) = cut_top(area, 1);
    let (problem_rows, rest) = cut_top(rest, problem.len() as u16);
    let (top_rule, rest) = cut_top(rest, 1);
    let (rest, standing_rows) = cut_bottom(rest, standing.len() as u16);
    let (page, bottom_rule) = cut_bottom(rest, 1);
    canvas.lines(title_row, [Line::styled("Check my working", theme.strong())]);
    canvas.lines(problem_rows, problem);
    canvas.speak(&standing);
    canvas.lines(standing_rows, standing);

    let (rows, wanted) = rows(theme, sheet, page.width);
    let height = usize::from(page.height);
    let cursor = rows.iter().position(|row| matches!(row, SheetRow::Typed(index) if *index == sheet.row)).unwrap_or(0);
    // The notes by the cursor come into view too, but never at the cost of its own line.
    let top = (wanted.end + 1).min(rows.len()).saturating_sub(height).min(wanted.start);
    let top = top.clamp((cursor + 1).saturating_sub(height.max(1)), cursor);
    canvas.lines(top_rule, [rule(theme, area.width, (top > 0).then_some("↑ more"))]);
    canvas.lines(bottom_rule, [rule(theme, area.width, (top + height < rows.len()).then_some("↓ more"))]);
    for (row, place) in rows.into_iter().skip(top).zip(page.rows()) {
        match row {
            SheetRow::Typed(index) => {
                canvas.target(place, moves(sheet.row, index, [Key::Up, Key::Down]));
                draw_line(canvas, place, sheet, index);
            }
            SheetRow::Note(note) => {
                canvas.speak([&note]);
                canvas.lines(place, [note]);
            }
        }
    }
}

/// `text` in at most `most_rows`, with an ellipsis if that is not all of it.
fn cut_short(theme: Theme, text: &Text, width: u16, most_rows: usize) -> Vec<Line<'static>> {
    let mut lines = theme.paragraph(text, width, Style::new());
    if lines.len() > most_rows {
        let ellipsis = theme.words(" …");
        lines = theme.paragraph(text, width - ellipsis.chars().count() as u16, Style::new());
        lines.truncate(most_rows);
        lines[most_rows - 1].push_span(ellipsis);
    }
    lines
}

fn rule(theme: Theme, width: u16, words: Option<&str>) -> Line<'static> {
    let words = words.map(|words| theme.words(&format!("── {words} "))).unwrap_or_default();
    Line::styled(format!("{words:─<0$}", usize::from(width)), theme.mark(Mark::Faint))
}

/// How the page stands, or on a blank one, what to do.
fn standing(theme: Theme, sheet: &Sheet, width: u16, most_rows: usize) -> Vec<Line<'static>> {
    let report = &sheet.report;
    if report.lines.iter().all(|line| line.text.trim().is_empty()) {
        let words = say!("Type or paste your own lines, by any method. Or give just your answer, to check it.");
        return cut_short(theme, &words, width, most_rows);
    }
    // The other sign accounts for every wrong line, so it is all that need be said.
    let is_only_sign = report.other_sign.is_some() && report.first_wrong().is_some();
    let words = if is_only_sign { report.summary() } else { report.headline().then(&report.summary()) };
    cut_short(theme, &words, width, most_rows)
}

fn number_width(sheet: &Sheet) -> usize {
    sheet.lines.len().to_string().len().max(2)
}

/// Every row of the page, and which of them should be in view.
fn rows(theme: Theme, sheet: &Sheet, width: u16) -> (Vec<SheetRow>, Range<usize>) {
    let indent = PROMPT_WIDTH + number_width(sheet) + SIGN_WIDTH;
    // On a fresh line, the one just entered still has the attention.
    let is_fresh = sheet.lines[sheet.row].value().is_empty() || sheet.mark_of(sheet.row).is_none();
    let first_in_hand = if is_fresh { sheet.row.saturating_sub(1) } else { sheet.row };
    let mut rows = Vec::new();
    let mut wanted = 0..0;
    for index in 0..sheet.lines.len() {
        if index == first_in_hand {
            wanted.start = rows.len();
        }
        rows.push(SheetRow::Typed(index));
        let is_in_hand = (first_in_hand..=sheet.row).contains(&index);
        // A reason stays while its line is being mended, so that the page doesn't jump.
        let shown = sheet.report.lines.get(index).filter(|line| is_in_hand || line.verdict == LineVerdict::Wrong);
        for mut note in theme.paragraph(&shown.map(note).unwrap_or_default(), width - indent as u16, Style::new()) {
            note.spans.insert(0, Span::raw(" ".repeat(indent)));
            rows.push(SheetRow::Note(note));
        }
        if index == sheet.row {
            wanted.end = rows.len();
        }
    }
    (rows, wanted)
}

fn note(line: &MarkedLine) -> Text {
    let is_passed_over = line.verdict == LineVerdict::Unread && !line.text.trim().is_empty();
    if is_passed_over { say!("Passed over.").then(&line.note) } else { line.note.clone() }
}

fn draw_line(canvas: &mut Canvas, row: Rect, sheet: &Sheet, index: usize) {
    let theme = canvas.theme;
    let has_cursor = index == sheet.row;
    let prompt = if has_cursor { ">" } else { "" };
    let width = number_width(sheet);
    let label = format!("{prompt:PROMPT_WIDTH$}{:width$}{:SIGN_WIDTH$}", index + 1, "");
    entry_line(canvas, row, &label, &sheet.lines[index], None, has_cursor);

    let Some(line) = sheet.mark_of(index).filter(|line| !line.text.trim().is_empty()) else { return };
    let mark = match line.verdict {
        LineVerdict::Right => Mark::Good,
        LineVerdict::Wrong => Mark::Bad,
        LineVerdict::Carried(_) => Mark::Used,
        LineVerdict::Unread => Mark::Faint,
    };
    let place = Rect { x: row.x + (PROMPT_WIDTH + width + 1) as u16, width: 1, ..row };
    canvas.buffer.set_style(place, Style::reset().patch(theme.base()));
    canvas.lines(place, [Line::styled(line.verdict.sign(theme.glyphs), theme.mark(mark))]);
}
