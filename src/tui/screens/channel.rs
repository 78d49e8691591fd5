//! The channel being edited, and how the decoding would end.

use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::Line;
use tui_input::Input;
use unicode_width::UnicodeWidthStr;

use super::canvas::{Canvas, cut_bottom, cut_top, inset};
use super::form::entry_line;
use super::header::room_for_name;
use crate::app::state::channel::{Channel, ChannelEditor};
use crate::app::state::session::Session;
use crate::board::{Mark, Text, channel_preview, ending_in_brief, say};
use crate::engine::position::TraceStep;
use crate::engine::trace::Trace;
use crate::tui::Theme;
use crate::tui::pane::{self, Attention, PaneSize};

/// From this many rows, there is room to say more under the packets.
const TALL_AREA: u16 = 18;

/// Draws the editor, with the value that is being `typed`, if one is.
pub fn draw(canvas: &mut Canvas, area: Rect, session: &Session, editor: &ChannelEditor, typed: Option<&Input>) {
    let Some(channel) = session.channel() else { return };
    let Some(worked) = session.walk.nearest_problem() else { return };
    let theme = canvas.theme;
    let is_tall = area.height >= TALL_AREA;
    let (above, below) = cut_bottom(area, if is_tall { 8 } else { 4 });

    let step = if editor.shows_ending { worked.trace.last_step() } else { TraceStep::FIRST };
    let pane = channel_preview(&worked.trace, step, editor.picked);
    pane::draw(canvas.buffer, above, &pane, PaneSize::Full, Attention::Zoomed(None), theme);

    let (typing_row, rest) = cut_top(inset(below), if is_tall || typed.is_some() { 1 } else { 0 });
    if let Some(input) = typed {
        let label = format!("Packet {} arrives as: ", channel.code.points[editor.picked]);
        entry_line(canvas, typing_row, &label, input, None, true);
    }
    if let Some(error) = &editor.error {
        return canvas.lines(rest, theme.flagged("✗", Mark::Bad, &Text::plain(error), rest.width));
    }
    let mut lines = Vec::new();
    let sentences = sentences(&worked.trace, &channel, editor);
    for (index, sentence) in sentences.iter().enumerate().take(if is_tall { 3 } else { 2 }) {
        let style = if index == 0 { theme.strong() } else { Style::new() };
        lines.extend(theme.paragraph(sentence, rest.width, style));
    }
    if is_tall {
        lines.extend(long_command(theme, session, rest.width));
    }
    canvas.lines(rest, lines);
}

/// How the decoding ends, the most important sentence first.
fn sentences(trace: &Trace, channel: &Channel, editor: &ChannelEditor) -> Vec<Text> {
    let mut sentences = if editor.shows_ending {
        ending_in_brief(trace)
    } else {
        vec![say!("Pick a packet, then change it or lose it."), say!("The ending will show here.")]
    };
    if let Some(ending) = sentences.first_mut()
        && let Some(earlier) = channel.earlier_message()
    {
        *ending = ending.clone().closed().then(&earlier);
    }
    sentences
}

/// The edited problem's command, if it is too long for the header and short enough for two lines.
fn long_command(theme: Theme, session: &Session, width: u16) -> Vec<Line<'static>> {
    let Some(command) = session.command_line() else { return Vec::new() };
    let command = theme.command(&command);
    if session.own_problem().is_none() || command.width() <= room_for_name(width.into()) {
        return Vec::new();
    }
    let lines = theme.paragraph(&Text::plain(&command), width, theme.strong());
    if lines.len() <= 2 { lines } else { Vec::new() }
}
