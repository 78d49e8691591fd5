//! The list of all steps. Results show only for steps that were reached, so nothing is given away.

use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use ratatui::widgets::{Block, BorderType, Widget};
use unicode_width::UnicodeWidthStr;

use super::{Canvas, window_top};
use crate::board::Text;
use crate::lesson::{LessonStep, Walk};

pub fn draw(canvas: &mut Canvas, area: Rect, walk: &Walk, reached: LessonStep) {
    let (lesson, theme) = (walk.lesson(), canvas.theme);
    let frame = Block::bordered().border_type(BorderType::Thick).border_style(theme.accent()).title(" All steps ");
    let inner = frame.inner(area);
    frame.render(area, canvas.buffer);

    let (count, height) = (lesson.step_count(), usize::from(inner.height));
    let top = window_top(walk.step().index(), count, height);
    let names = lesson.chapters.iter().map(|chapter| chapter.name.width()).max().unwrap_or(0).min(14);
    let digits = count.to_string().len();
    let mut visitor = walk.clone();
    let line = |step: LessonStep| {
        visitor.go_to(step);
        let (chapter, narration) = (&lesson.chapters[visitor.chapter()], visitor.narration());
        let name = if chapter.start == step || step.index() == top {
            theme.clipped(&Text::plain(&chapter.name), names)
        } else {
            String::new()
        };
        let (pointer, style) = if step == walk.step() { ("▸", theme.chosen()) } else { (" ", Style::new()) };
        let label =
            format!(" {name}{} {pointer} {:>digits$}  ", " ".repeat(names.saturating_sub(name.width())), step.number());
        let words = [if step <= reached { narration.headline() } else { narration.title.clone() }, narration.sentence];
        let words = words.iter().find(|words| !words.is_empty()).cloned().unwrap_or_default();
        let words = theme.clipped(&words, usize::from(inner.width).saturating_sub(label.width() + 1));
        Line::from(Span::styled(label + &words, style))
    };
    let lines: Vec<_> = (top..count.min(top + height)).map(LessonStep::at).map(line).collect();
    canvas.lines(inner, lines);
}
