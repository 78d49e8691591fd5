//! The list of all steps.

use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use ratatui::widgets::{Block, BorderType, Widget};
use unicode_width::UnicodeWidthStr;

use super::canvas::{Canvas, window_top};
use crate::board::Text;
use crate::lesson::{LessonStep, Walk};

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
    let top = LessonStep::at(window_top(walk.step().index(), lesson.step_count(), height));
    let widest_chapter = lesson.chapters.iter().map(|chapter| chapter.name.width()).max().unwrap_or(0);
    let chapter_width = widest_chapter.min(CHAPTER_WIDTH);
    let digits = lesson.step_count().to_string().len();

    let mut visitor = walk.clone();
    let mut lines = Vec::new();
    for step in LessonStep::each(top..(top + height).min(lesson.last_step() + 1)) {
        visitor.go_to(step);
        let chapter = &lesson.chapters[visitor.chapter()];
        let name = if step == chapter.start || step == top { chapter.name.as_str() } else { "" };
        let name = theme.clipped(&Text::plain(name), chapter_width);
        let padding = " ".repeat(chapter_width.saturating_sub(name.width()));
        let is_selected = step == walk.step();
        let pointer = if is_selected { "▸" } else { " " };
        let label = format!(" {name}{padding} {pointer} {:>digits$}  ", step.number());
        let room = usize::from(inner.width).saturating_sub(label.width() + 1);
        let words = theme.clipped(&summary(&visitor, reached), room);
        let style = if is_selected { theme.chosen() } else { Style::new() };
        lines.push(Line::from(Span::styled(label + &words, style)));
    }
    canvas.lines(inner, lines);
}

/// A few words for the step that `walk` is at.
fn summary(walk: &Walk, reached: LessonStep) -> Text {
    let narration = walk.narration();
    let heading = if walk.step() <= reached { narration.headline() } else { narration.title };
    if heading.is_empty() { narration.sentence } else { heading }
}
