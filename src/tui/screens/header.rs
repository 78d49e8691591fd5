//! The title, the problem's standing facts, the chapters and the step counter.

use std::ops::Range;

use itertools::Itertools;
use ratatui::layout::Rect;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::canvas::{Canvas, cut_top, inset};
use crate::board::Text;
use crate::engine::pace::Pace;
use crate::lesson::{Chapter, Walk};
use crate::tui::Theme;

/// With this many rows, the header takes a second one for the chapters.
const TALL_SCREEN: u16 = 17;

/// What stands between two things on a line.
const GAP: &str = "  ";

/// The width of the "…" and its gap, which stand for chapters that are left out.
const ELLIPSIS_WIDTH: usize = 1 + GAP.len();

/// Draws at the top of `area`, and returns the rest.
///
/// `name` is what the walk is called, such as a typed problem's command. If it is too wide, the lesson's title is used.
pub fn draw(canvas: &mut Canvas, area: Rect, walk: &Walk, name: &str) -> Rect {
    let is_tall = area.height >= TALL_SCREEN;
    let (header, rest) = cut_top(area, if is_tall { 2 } else { 1 });
    if is_tall {
        draw_two_rows(canvas, inset(header), walk, name);
    } else {
        draw_one_row(canvas, inset(header), walk, name);
    }
    rest
}

/// The name and as many facts as fit, and under them the chapters and the counter.
fn draw_two_rows(canvas: &mut Canvas, area: Rect, walk: &Walk, name: &str) {
    let theme = canvas.theme;
    let width = usize::from(area.width);
    let (first_row, second_row) = cut_top(area, 1);

    let name = name_within(room_for_name(width), name, walk);
    let mut pace = pace(walk);
    if !pace.is_empty() && !fit_together(name, &pace, width) {
        pace = walk.pace().name().into();
    }
    let mut facts = walk.facts();
    let with_pace = |facts: &[String]| facts.iter().chain([&pace]).filter(|it| !it.is_empty()).join(theme.separator());
    while !facts.is_empty() && !fit_together(name, &with_pace(&facts), width) {
        facts.pop();
    }
    draw_name(canvas, first_row, name, &with_pace(&facts));

    // The counter's width at its widest, so that the chapters never shift.
    let widest_counter = format!(" step {0} / {0}", walk.lesson().step_count());
    let room = width.saturating_sub(widest_counter.width());
    canvas.lines(second_row, [chapters_line(theme, &walk.lesson().chapters, walk.chapter(), room)]);
    canvas.lines(second_row, [Line::raw(counter(walk)).right_aligned()]);
}

/// How wide a name can be in a header of two rows and this `width`. The pace always has a place beside it.
pub fn room_for_name(width: usize) -> usize {
    width.saturating_sub(GAP.len() + Pace::Outline.name().len())
}

/// The name, the first fact if it fits, and the counter.
fn draw_one_row(canvas: &mut Canvas, area: Rect, walk: &Walk, name: &str) {
    let width = usize::from(area.width);
    let mut right = counter(walk);
    if walk.pace() != Pace::Full {
        right = format!("{}{}{right}", walk.pace().name(), canvas.theme.separator());
    }
    let name = name_within(width.saturating_sub(right.width() + GAP.len()), name, walk);
    if let Some(fact) = walk.facts().first() {
        let with_fact = format!("{fact}{}{right}", canvas.theme.separator());
        if fit_together(name, &with_fact, width) {
            right = with_fact;
        }
    }
    draw_name(canvas, area, name, &right);
}

/// Draws `right` at the right of the row, and as much of `name` as that leaves room for at the left.
fn draw_name(canvas: &mut Canvas, row: Rect, name: &str, right: &str) {
    let taken = if right.is_empty() { 0 } else { GAP.len() + right.width() };
    let name = canvas.theme.clipped(&Text::plain(name), usize::from(row.width).saturating_sub(taken));
    canvas.lines(row, [Line::from(Span::styled(name, canvas.theme.strong()))]);
    canvas.lines(row, [Line::raw(right).right_aligned()]);
}

fn name_within<'a>(room: usize, name: &'a str, walk: &'a Walk) -> &'a str {
    if name.width() <= room { name } else { &walk.lesson().title }
}

fn fit_together(left: &str, right: &str, width: usize) -> bool {
    left.width() + GAP.len() + right.width() <= width
}

/// The pace that is on, and the steps that it has folded or that are open. Words alone have no pace.
fn pace(walk: &Walk) -> String {
    let name = walk.pace().name();
    match (walk.open_run(), walk.stop()) {
        _ if walk.moment().is_none_or(|moment| moment.trace.is_figure()) => String::new(),
        (Some(run), _) => format!("{name}, {} open", run.numbers()),
        (None, stop) if stop.is_folded() => format!("{name}, {}", stop.numbers()),
        (None, _) => format!("{name} pace"),
    }
}

fn counter(walk: &Walk) -> String {
    format!("step {} / {}", walk.step().number(), walk.lesson().step_count())
}

/// The names of the chapters around the `current` one, which is in brackets.
fn chapters_line(theme: Theme, chapters: &[Chapter], current: usize, room: usize) -> Line<'static> {
    let shown = chapters_that_fit(chapters, current, room);
    let mut names = Vec::new();
    if shown.start > 0 {
        names.push(Span::raw("…"));
    }
    for index in shown.clone() {
        let name = &chapters[index].name;
        if index == current {
            let room_for_name = room.saturating_sub("[]".len() + 2 * ELLIPSIS_WIDTH);
            let name = theme.clipped(&Text::plain(name), room_for_name);
            names.push(Span::styled(format!("[{name}]"), theme.chosen()));
        } else {
            names.push(Span::raw(name.clone()));
        }
    }
    if shown.end < chapters.len() {
        names.push(Span::raw("…"));
    }
    Itertools::intersperse(names.into_iter(), Span::raw(GAP)).collect()
}

/// As many chapters as fit in `room`, with the `current` one as near their middle as it can be.
fn chapters_that_fit(chapters: &[Chapter], current: usize, room: usize) -> Range<usize> {
    let all = 0..chapters.len();
    if chapters_width(chapters, &all) <= room {
        return all;
    }
    let lopsidedness = |range: &Range<usize>| (range.end - 1 - current).abs_diff(current - range.start);
    let mut shown = current..current + 1;
    loop {
        let with_next = shown.start..(shown.end + 1).min(all.end);
        let with_previous = shown.start.saturating_sub(1)..shown.end;
        let wider = [with_next, with_previous]
            .into_iter()
            .filter(|wider| *wider != shown && chapters_width(chapters, wider) <= room)
            .min_by_key(lopsidedness);
        match wider {
            Some(wider) => shown = wider,
            None => return shown,
        }
    }
}

/// The width of the line that names the `shown` chapters. The brackets take as much as one gap.
fn chapters_width(chapters: &[Chapter], shown: &Range<usize>) -> usize {
    let mut width = chapters[shown.clone()].iter().map(|chapter| chapter.name.width() + GAP.len()).sum();
    if shown.start > 0 {
        width += ELLIPSIS_WIDTH;
    }
    if shown.end < chapters.len() {
        width += ELLIPSIS_WIDTH;
    }
    width
}
