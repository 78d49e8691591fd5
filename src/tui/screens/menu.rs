//! The menu: its items in groups, and what the selected one is about.

use itertools::Itertools;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::canvas::{Canvas, choosing, cut_bottom, cut_top, inset, window_top};
use crate::app::progress::Progress;
use crate::app::state::menu::{Choice, Menu, MenuItem, PRACTICE};
use crate::board::{Mark, Text};
use crate::practice::{RECENT_ANSWERS, Standing};
use crate::tui::{Controls, Theme};

/// From this width, an item's line says what it is about. Below it, the line has the item's title.
const WIDTH_FOR_ABOUT: usize = 78;

/// From this width, an item's line has both.
const WIDTH_FOR_BOTH: usize = 110;

/// The whole menu as lines, of which the screen shows a window.
#[derive(Default)]
struct Listing {
    lines: Vec<Line<'static>>,
    headings: Vec<GroupHeading>,
    /// The line of each item.
    item_lines: Vec<usize>,
}

struct GroupHeading {
    group: &'static str,
    line: usize,
}

/// Draws the menu, with a tick by each finished lesson, the standing at each topic, and any `notice` under the title.
pub fn draw(canvas: &mut Canvas, area: Rect, menu: &Menu, progress: &Progress, notice: Option<&str>) {
    let theme = canvas.theme;
    // Under a finger the rows are tall and few, and a tap opens an entry without selecting it first.
    let is_touched = theme.controls == Controls::Touch;
    let area = inset(area);
    let width = usize::from(area.width);
    let (title_row, rest) = cut_top(area, 1);
    let (notice_row, rest) = cut_top(rest, 1);
    let (rest, about_rows) = cut_bottom(rest, if width < WIDTH_FOR_ABOUT && !is_touched { 2 } else { 0 });
    let (list, more_row) = cut_bottom(rest, 1);

    let title = vec![Span::styled("rsteps", theme.accent()), Span::raw("  Reed–Solomon codes, step by step")];
    canvas.lines(title_row, [Line::from(title)]);

    let listing = listing(theme, menu, progress, width);
    let selected_line = listing.item_lines[menu.selected];
    // A drag moves the selection, and should move the list at once.
    let lead = if is_touched { usize::from(list.height) * 2 / 3 } else { 0 };
    let top = window_top(selected_line + lead.saturating_sub(1), listing.lines.len(), list.height.into());
    let bottom = top + usize::from(list.height);
    if top > 0 {
        canvas.lines(notice_row, [Line::raw(theme.words("  ↑ more"))]);
    }
    if bottom < listing.lines.len() {
        let more = Text::plain(&more_below(&listing.headings, bottom));
        canvas.lines(more_row, [Line::raw(theme.clipped(&more, width))]);
    }
    for (line, row) in (top..).zip(list.rows()) {
        if let Ok(index) = listing.item_lines.binary_search(&line) {
            canvas.target(row, choosing(menu.selected, index));
        }
    }
    canvas.speak([&listing.lines[selected_line]]);
    canvas.lines(list, listing.lines.into_iter().skip(top));

    if let Some(notice) = notice {
        let notice = theme.clipped(&Text::plain(notice), width);
        canvas.lines(notice_row, [Line::styled(notice, theme.mark(Mark::Used))]);
    }
    let about = Text::plain(&menu.items[menu.selected].about);
    canvas.lines(about_rows, theme.paragraph(&about, area.width, Style::new()));
}

fn listing(theme: Theme, menu: &Menu, progress: &Progress, width: usize) -> Listing {
    let id_width = column_width(menu, |item| item.id);
    let title_width = column_width(menu, |item| &item.title);
    let mut listing = Listing::default();
    for (index, item) in menu.items.iter().enumerate() {
        if listing.headings.last().is_none_or(|heading| heading.group != item.group) {
            if index > 0 && theme.controls != Controls::Touch {
                listing.lines.push(Line::default());
            }
            listing.headings.push(GroupHeading { group: item.group, line: listing.lines.len() });
            listing.lines.push(Line::styled(heading(item.group), theme.strong()));
        }
        let is_selected = index == menu.selected;
        listing.item_lines.push(listing.lines.len());
        let pointer = if is_selected { "▸" } else { " " };
        let mut text = format!("{pointer} {:id_width$}", ticked_id(item, progress));
        // A topic's title would only repeat its name, so its standing takes that place at every width.
        let standing = standing_of(item, progress).map(|standing| standing_in_brief(&standing));
        let title = standing.as_ref().unwrap_or(&item.title);
        if width >= WIDTH_FOR_BOTH {
            text += &format!(" {title:title_width$}");
        } else if width >= WIDTH_FOR_ABOUT && standing.is_some() {
            text += &format!("{title}  ");
        }
        let is_way_back = matches!(item.choice, Choice::Return | Choice::Resume(..));
        let description = if width < WIDTH_FOR_ABOUT && !is_way_back { title } else { &item.about };
        text += &theme.clipped(&Text::plain(description), width.saturating_sub(text.width()));
        listing.lines.push(Line::styled(text, if is_selected { theme.chosen() } else { Style::new() }));
    }
    listing
}

/// The width of the column that holds this `part` of every item.
fn column_width(menu: &Menu, part: fn(&MenuItem) -> &str) -> usize {
    let widest = menu.items.iter().map(|item| part(item).width()).max();
    widest.unwrap_or(0) + 2
}

fn heading(group: &str) -> String {
    if group == PRACTICE { format!("{group}, with your level and latest answers") } else { group.into() }
}

fn standing_of(item: &MenuItem, progress: &Progress) -> Option<Standing> {
    match item.choice {
        Choice::Practice(topic) if item.group == PRACTICE => Some(progress.practice.at(topic)),
        _ => None,
    }
}

/// `level 2  ✓✗✓✓`, always of the same width.
fn standing_in_brief(standing: &Standing) -> String {
    let marks: String = standing.recent.iter().map(|&is_unaided| if is_unaided { '✓' } else { '✗' }).collect();
    format!("level {}  {marks:RECENT_ANSWERS$}", standing.level.number())
}

fn ticked_id(item: &MenuItem, progress: &Progress) -> String {
    let is_finished = matches!(item.choice, Choice::Lesson(_)) && progress.finished.contains(item.id);
    format!("{} {}", item.id, if is_finished { "✓" } else { "" })
}

/// Says that there is more from line `bottom` on, and names the groups that start there.
fn more_below(headings: &[GroupHeading], bottom: usize) -> String {
    let unseen = headings.iter().filter(|heading| heading.line >= bottom);
    let groups = unseen.map(|heading| heading.group.to_lowercase()).join(", ");
    if groups.is_empty() { "  ↓ more".into() } else { format!("  ↓ more: {groups}") }
}
