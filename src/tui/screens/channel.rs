//! The channel being edited, and how the decoding would end.

use ratatui::layout::Rect;
use ratatui::style::Style;

use super::form::entry_line;
use super::{Canvas, cut_bottom, cut_top, inset, paragraph};
use crate::app::channel::ChannelEdit;
use crate::app::session::Session;
use crate::board::{Mark, Text, channel_preview, ending_in_brief};
use crate::tui::pane::{self, Attention, Form};

pub fn draw(canvas: &mut Canvas, area: Rect, session: &Session, edit: &ChannelEdit) {
    let Some(trace) = session.walk.nearest_problem().map(|worked| &worked.trace) else { return };
    let (width, theme) = (inset(area).width, canvas.theme);
    let styles = [theme.strong(), Style::new(), Style::new()];
    let ending = ending_in_brief(trace).into_iter().zip(styles).take(if area.height < 18 { 2 } else { 3 });
    let mut words: Vec<_> = ending.flat_map(|(text, style)| paragraph(&text, width, style)).collect();
    if let Some(refusal) = &edit.refusal {
        words = paragraph(&Text::plain(&format!("✗ {refusal}")), width, theme.mark(Mark::Bad));
    }
    let (stage, below) = cut_bottom(area, if area.height < 18 { 4 } else { 7 });
    let pane = channel_preview(trace, edit.picked);
    pane::draw(canvas.buffer, stage, &pane, Form::Full, Attention::Zoomed(None), theme);

    let (first, rest) = cut_top(inset(below), u16::from(edit.entry.is_some()));
    if let (Some(entry), Some(code)) = (&edit.entry, trace.problem.code()) {
        entry_line(canvas, first, &format!("Packet {} arrives as: ", code.points[edit.picked]), entry, None, true);
    }
    canvas.lines(rest, words);
}
