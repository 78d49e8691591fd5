//! The menu.

use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::{Canvas, clipped, cut_bottom, cut_top, inset, paragraph, window_top};
use crate::app::menu::{Item, Menu};
use crate::board::Text;

pub fn draw(canvas: &mut Canvas, area: Rect, menu: &Menu) {
    let (area, theme) = (inset(area), canvas.theme);
    let (header, rest) = cut_top(area, 2);
    let (list, below) = cut_bottom(rest, if area.width < 78 { 3 } else { 1 });
    canvas.lines(
        header,
        [Line::from(vec![Span::styled("rsteps", theme.accent()), Span::raw("  Reed–Solomon codes, step by step")])],
    );

    let widest = |part: fn(&Item) -> &str| menu.items.iter().map(|item| part(item).width()).max().unwrap_or(0) + 2;
    let (ids, titles, width) = (widest(|item| item.id), widest(|item| &item.title), usize::from(area.width));
    let (mut lines, mut focus) = (Vec::new(), 0);
    for (index, item) in menu.items.iter().enumerate() {
        if index == 0 || item.group != menu.items[index - 1].group {
            lines.extend((index > 0).then(Line::default));
            lines.push(Line::styled(item.group, theme.strong()));
        }
        let (pointer, style) = if index == menu.selected { ("▸", theme.accent()) } else { (" ", Style::new()) };
        let names = match width {
            110.. => format!("{pointer} {:ids$}{:titles$}", item.id, item.title),
            _ => format!("{pointer} {:ids$}", item.id),
        };
        let words = clipped(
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
    canvas.lines(more, (top + height < count).then(|| Line::raw("  ↓ more")));
    canvas.lines(cut_top(header, 1).1, (top > 0).then(|| Line::raw("  ↑ more")));
    canvas.lines(about, paragraph(&Text::plain(&menu.items[menu.selected].about), area.width, Style::new()));
}
