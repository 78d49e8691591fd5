//! The menu.

use itertools::Itertools;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::{Canvas, cut_bottom, cut_top, inset, window_top};
use crate::app::State;
use crate::app::menu::{Choice, Item, PRACTICE};
use crate::board::{Mark, Text};

pub fn draw(canvas: &mut Canvas, area: Rect, state: &State) {
    let menu = &state.menu;
    let (area, theme) = (inset(area), canvas.theme);
    let (header, rest) = cut_top(area, 2);
    let (list, below) = cut_bottom(rest, if area.width < 78 { 3 } else { 1 });
    canvas.lines(
        header,
        [Line::from(vec![Span::styled("rsteps", theme.accent()), Span::raw("  Reed–Solomon codes, step by step")])],
    );

    let widest = |part: fn(&Item) -> &str| menu.items.iter().map(|item| part(item).width()).max().unwrap_or(0) + 2;
    let (ids, titles, width) = (widest(|item| item.id), widest(|item| &item.title), usize::from(area.width));
    let (mut lines, mut groups, mut focus) = (Vec::new(), Vec::new(), 0);
    for (index, item) in menu.items.iter().enumerate() {
        if index == 0 || item.group != menu.items[index - 1].group {
            lines.extend((index > 0).then(Line::default));
            groups.push((lines.len(), item.group));
            let level =
                if item.group == PRACTICE { format!(", at level {} of 3", menu.level.number()) } else { String::new() };
            lines.push(Line::styled(format!("{}{level}", item.group), theme.strong()));
        }
        let (pointer, style) = if index == menu.selected { ("▸", theme.chosen()) } else { (" ", Style::new()) };
        let is_finished = matches!(item.choice, Choice::Lesson(_)) && state.progress.finished.contains(item.id);
        let id = format!("{} {}", item.id, if is_finished { "✓" } else { "" });
        let names = match width {
            110.. => format!("{pointer} {id:ids$} {:titles$}", item.title),
            _ => format!("{pointer} {id:ids$}"),
        };
        let words = theme.clipped(
            &Text::plain(if width < 78 { &item.title } else { &item.about }),
            width.saturating_sub(names.width()),
        );
        focus = if index == menu.selected { lines.len() } else { focus };
        lines.push(Line::styled(names + &words, style));
    }

    let (count, height) = (lines.len(), usize::from(list.height));
    let top = window_top(focus, count, height);
    canvas.lines(list, lines.into_iter().skip(top));
    let (more, about) = cut_top(below, 1);
    let unseen =
        groups.iter().filter(|&&(line, _)| line >= top + height).map(|(_, group)| group.to_lowercase()).join(", ");
    let unseen =
        theme.clipped(&Text::plain(&format!("  ↓ more{}{unseen}", if unseen.is_empty() { "" } else { ": " })), width);
    canvas.lines(more, (top + height < count).then(|| Line::raw(unseen)));
    canvas.lines(cut_top(header, 1).1, (top > 0).then(|| Line::raw(theme.words("  ↑ more"))));
    if let Some(notice) = &state.notice {
        let notice = theme.clipped(&Text::plain(notice), width);
        canvas.lines(cut_top(header, 1).1, [Line::styled(notice, theme.mark(Mark::Used))]);
    }
    canvas.lines(about, theme.paragraph(&Text::plain(&menu.items[menu.selected].about), area.width, Style::new()));
}
