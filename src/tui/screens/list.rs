//! The list of all steps, folded as the pace folds them.

use std::iter::successors;

use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use ratatui::widgets::{Block, BorderType, Widget};
use unicode_width::UnicodeWidthStr;

use super::canvas::{Canvas, choosing, window_top};
use crate::board::Text;
use crate::engine::pace::Pace;
use crate::lesson::{LessonStep, Part, Stop, Walk};

/// Longer names of chapters are cut short.
const CHAPTER_WIDTH: usize = 14;

/// Draws the steps around `walk`'s. Results show only as far as `reached`, so nothing is given away.
pub fn draw(canvas: &mut Canvas, area: Rect, walk: &Walk, reached: LessonStep) {
    let theme = canvas.theme;
    let frame = Block::bordered().border_type(BorderType::Thick).border_style(theme.accent()).title(" All steps ");
    let inner = frame.inner(area);
    frame.render(area, canvas.buffer);

    let lesson = walk.lesson();
    let height = usize::from(inner.height);
    let widest_chapter = lesson.chapters.iter().map(|chapter| chapter.name.width()).max().unwrap_or(0);
    let chapter_width = widest_chapter.min(CHAPTER_WIDTH);
    let digits = lesson.step_count().to_string().len();
    let has_folds = lesson.parts.iter().filter_map(Part::worked).any(|worked| lesson.pace_for(worked) != Pace::Full);
    let numbers_width = if has_folds { 2 * digits + 1 } else { digits };

    let mut visitor = walk.clone();
    let mut lines = Vec::new();
    let stops = stops_around(walk, height);
    let selected = stops.iter().position(|stop| stop.last == walk.step()).unwrap_or(0);
    for ((index, stop), row) in stops.into_iter().enumerate().zip(inner.rows()) {
        canvas.target(row, choosing(selected, index));
        visitor.visit(stop);
        let chapter = &lesson.chapters[visitor.chapter()];
        let name = if stop.contains(chapter.start) || lines.is_empty() { chapter.name.as_str() } else { "" };
        let name = theme.clipped(&Text::plain(name), chapter_width);
        let padding = " ".repeat(chapter_width.saturating_sub(name.width()));
        let is_selected = index == selected;
        let pointer = if is_selected { "▸" } else { " " };
        let indent = if visitor.open_run().is_some() { "│ " } else { "" };
        let label = format!(" {name}{padding} {pointer} {:>numbers_width$}  {indent}", numbers(stop));
        let room = usize::from(inner.width).saturating_sub(label.width() + 1);
        let words = theme.clipped(&summary(&visitor, reached), room);
        let style = if is_selected { theme.chosen() } else { Style::new() };
        lines.push(Line::from(Span::styled(label + &words, style)));
    }
    canvas.speak(lines.get(selected));
    canvas.lines(inner, lines);
}

/// As many stops as fill `height` rows, with the one on show in view and some of what follows.
fn stops_around(walk: &Walk, height: usize) -> Vec<Stop> {
    let after = |stop: &Stop| (stop.last < walk.lesson().last_step()).then(|| walk.stop_showing(stop.last + 1));
    let before = |stop: &Stop| (stop.first > LessonStep::FIRST).then(|| walk.stop_showing(stop.first - 1));
    let mut stops: Vec<_> = successors(Some(walk.stop()), before).take(height).collect();
    stops.reverse();
    let selected = stops.len().saturating_sub(1);
    stops.extend(successors(after(&walk.stop()), after).take(height));
    let top = window_top(selected, stops.len(), height);
    stops.into_iter().skip(top).take(height).collect()
}

/// `5` or `60–64`.
fn numbers(stop: Stop) -> String {
    let last = stop.last.number();
    if stop.is_folded() { format!("{}–{last}", stop.first.number()) } else { last.to_string() }
}

/// A few words for the step that `walk` is at.
fn summary(walk: &Walk, reached: LessonStep) -> Text {
    let narration = walk.narration();
    let heading = if walk.step() <= reached { narration.headline() } else { narration.title };
    if heading.is_empty() { narration.sentence } else { heading }
}
