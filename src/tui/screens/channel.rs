//! The channel being edited, and how the decoding would end.

use ratatui::layout::Rect;
use ratatui::style::Style;
use unicode_width::UnicodeWidthStr;

use super::form::entry_line;
use super::{Canvas, cut_bottom, cut_top, inset};
use crate::app::channel::{ChannelEdit, drift};
use crate::app::session::Session;
use crate::board::{Mark, Text, channel_preview, ending_in_brief, say};
use crate::tui::pane::{self, Attention, PaneSize};

pub fn draw(canvas: &mut Canvas, area: Rect, session: &Session, edit: &ChannelEdit) {
    let Some(trace) = session.walk.nearest_problem().map(|worked| &worked.trace) else { return };
    let (width, theme) = (inset(area).width, canvas.theme);
    let (is_tall, plain) = (area.height >= 18, Style::new());
    let (step, mut texts) = match edit.shows_ending {
        true => (trace.last_step(), ending_in_brief(trace)),
        false => (
            Default::default(),
            vec![say!("Pick a packet, then change it or lose it."), say!("The ending will show here.")],
        ),
    };
    if let Some((ending, drift)) = texts.first_mut().zip(drift(session)) {
        *ending = ending.clone().closed().then(&drift);
    }
    texts.truncate(if is_tall { 3 } else { 2 });
    let mut words: Vec<_> = texts
        .iter()
        .zip([theme.strong(), plain, plain])
        .flat_map(|(text, style)| theme.paragraph(text, width, style))
        .collect();
    // The header shows the command when it is short enough.
    let command = session
        .command_line()
        .filter(|command| is_tall && session.own_problem().is_some() && command.width() > width.into());
    words.extend(
        command
            .map(|command| theme.paragraph(&Text::plain(&command), width, theme.strong()))
            .filter(|lines| lines.len() <= 2)
            .unwrap_or_default(),
    );
    if let Some(refusal) = &edit.refusal {
        words = theme.flagged("✗", Mark::Bad, &Text::plain(refusal), width);
    }
    let (stage, below) = cut_bottom(area, if is_tall { 8 } else { 4 });
    let pane = channel_preview(trace, step, edit.picked);
    pane::draw(canvas.buffer, stage, &pane, PaneSize::Full, Attention::Zoomed(None), theme);

    let (first, rest) = cut_top(inset(below), u16::from(is_tall || edit.entry.is_some()));
    if let (Some(entry), Some(code)) = (&edit.entry, trace.problem.code()) {
        entry_line(canvas, first, &format!("Packet {} arrives as: ", code.points[edit.picked]), entry, None, true);
    }
    canvas.lines(rest, words);
}
