//! The title, the problem's standing facts, the chapters and the step counter.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::{Canvas, cut_top, inset};
use crate::app::session::Session;
use crate::board::{Text, facts};
use crate::lesson::Walk;
use crate::typeset::Glyphs;

/// Draws at the top of `area`, and gives back the rest.
pub fn draw(canvas: &mut Canvas, area: Rect, session: &Session) -> Rect {
    let (walk, is_tall) = (&session.walk, area.height >= 17);
    let (header, rest) = cut_top(area, if is_tall { 2 } else { 1 });
    let (header, width) = (inset(header), usize::from(area.width) - 2);
    let joint = if canvas.theme.glyphs == Glyphs::Ascii { ", " } else { " · " };
    let counter = format!("step {} / {}", walk.step().number(), walk.lesson().step_count());
    let mut facts = walk.moment().map(|moment| facts(moment.trace)).unwrap_or_default();
    if !is_tall {
        facts.truncate(1);
        facts.push(counter.clone());
    }

    // A typed problem goes by its command, which holds the facts too, if there is room for it.
    let name =
        Some(session.name()).filter(|name| name.width() + if is_tall { 0 } else { counter.width() + 2 } <= width);
    let name = name.unwrap_or(walk.lesson().title.clone());
    while facts.len() > usize::from(!is_tall) && name.width() + 2 + facts.join(joint).width() > width {
        facts.remove(if is_tall { facts.len() - 1 } else { 0 });
    }
    let facts = facts.join(joint);
    let name = canvas
        .theme
        .clipped(&Text::plain(&name), width.saturating_sub(if facts.is_empty() { 0 } else { facts.width() + 2 }));
    // The counter's width at its widest, so that the chapters never shift.
    let room = width.saturating_sub(format!(" step {0} / {0}", walk.lesson().step_count()).width());
    let chapters = chapters(canvas, walk, room);
    canvas.lines(header, [Span::styled(name, canvas.theme.strong()).into(), chapters]);
    canvas.lines(header, [facts, counter].map(|text| Line::raw(text).right_aligned()));
    rest
}

/// As many chapters around the current one as fit in `room`.
fn chapters(canvas: &Canvas, walk: &Walk, room: usize) -> Line<'static> {
    let (all, current) = (&walk.lesson().chapters, walk.chapter());
    let width = |shown: &std::ops::Range<usize>| {
        let cut = usize::from(shown.start > 0) + usize::from(shown.end < all.len());
        all[shown.clone()].iter().map(|chapter| chapter.name.width() + 2).sum::<usize>() + 3 * cut
    };
    let mut shown = current..current + 1;
    let whole = 0..all.len();
    while let Some(wider) =
        [whole.clone(), shown.start..all.len().min(shown.end + 1), shown.start.saturating_sub(1)..shown.end]
            .into_iter()
            .filter(|wider| *wider != shown && width(wider) <= room)
            .min_by_key(|wider| (*wider != whole, (wider.end - 1 - current).abs_diff(current - wider.start)))
    {
        shown = wider;
    }
    let name = |index: usize| match index == current {
        true => Span::styled(
            format!("[{}]", canvas.theme.clipped(&Text::plain(&all[index].name), room.saturating_sub(8))),
            canvas.theme.chosen(),
        ),
        false => Span::raw(all[index].name.clone()),
    };
    let names = itertools::chain!(
        (shown.start > 0).then(|| Span::raw("…")),
        shown.clone().map(name),
        (shown.end < all.len()).then(|| Span::raw("…"))
    );
    itertools::Itertools::intersperse(names, Span::raw("  ")).collect()
}
