//! The channel being edited, and how the decoding would end.

use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::Line;
use tui_input::Input;
use unicode_width::UnicodeWidthStr;

use super::canvas::{Canvas, cut_top, inset};
use super::caption::Caption;
use super::header::room_for_name;
use crate::app::state::channel::{Channel, ChannelEditor};
use crate::app::state::session::Session;
use crate::board::{Mark, Pane, Text, channel_preview, ending_for_a_newcomer, ending_in_brief, say};
use crate::engine::position::TraceStep;
use crate::engine::trace::Trace;
use crate::tui::Theme;
use crate::tui::pane::{self, Attention, PaneSize};

/// From this many rows, there is room for a long command under the packets.
const TALL_AREA: u16 = 18;

/// The rows kept under the packets, so that they keep still: in a tall area, and in a low one.
const TALL_CAPTION_ROWS: usize = 7;
const LOW_CAPTION_ROWS: usize = 4;

/// The rows that even the longest caption leaves for the packets' box: enough to show their x and what arrived.
const LEAST_PANE_ROWS: u16 = 6;

/// On a tall screen the box is no taller than on the usual one, unless it needs to be, with this much to spare.
const USUAL_PANE_ROWS: usize = 14;
const SPARE_PANE_ROWS: usize = 1;

/// Draws the editor, with the value that is being `typed`, if one is.
pub fn draw(canvas: &mut Canvas, area: Rect, session: &Session, editor: &ChannelEditor, typed: Option<&Input>) {
    let theme = canvas.theme;
    let is_tall = area.height >= TALL_AREA;
    let width = inset(area).width;
    let caption = caption(theme, session, editor, typed, width);
    let command = if is_tall { long_command(theme, session, width) } else { Vec::new() };
    let usual_rows = if is_tall { TALL_CAPTION_ROWS } else { LOW_CAPTION_ROWS };
    let rows = usual_rows.max(caption.height() + command.len()).min((area.height - LEAST_PANE_ROWS).into());
    let packets = preview(session, editor);
    let useful_rows = pane::height(&packets, PaneSize::Full, theme.setting(area.width.into())).wish + SPARE_PANE_ROWS;
    let (above, below) = cut_top(area, (usize::from(area.height) - rows).min(useful_rows.max(USUAL_PANE_ROWS)) as u16);

    pane::draw(canvas.buffer, above, &packets, PaneSize::Full, Attention::Zoomed(None), theme);
    let (caption_area, command_area) = cut_top(inset(below), caption.height() as u16);
    caption.draw(canvas, caption_area);
    canvas.prose(command_area, command);
}

/// The packets, with the picked one in hand.
pub fn preview<'a>(session: &'a Session, editor: &ChannelEditor) -> Pane<'a> {
    let Some(worked) = session.walk.nearest_problem() else { return Pane::default() };
    let step = if editor.shows_ending { worked.trace.last_step() } else { TraceStep::FIRST };
    channel_preview(&worked.trace, step, editor.picked)
}

/// The words under the packets: any value that is being `typed`, and what is wrong with it or how the decoding ends.
pub fn caption<'a>(
    theme: Theme,
    session: &Session,
    editor: &ChannelEditor,
    typed: Option<&'a Input>,
    width: u16,
) -> Caption<'a> {
    let Some(channel) = session.channel() else { return Caption::of_lines(Vec::new()) };
    let mut lines = Vec::new();
    if let Some(error) = &editor.error {
        lines = theme.flagged("✗", Mark::Bad, &Text::plain(error), width);
    } else if let Some(prompt) = session.walk.channel_prompt()
        && let Some(worked) = session.walk.part().worked()
    {
        let [ending, damage] = ending_for_a_newcomer(&worked.trace).unwrap_or_default();
        lines = theme.paragraph(&ending, width, theme.strong());
        lines.extend(theme.paragraph(&damage, width, Style::new()));
        lines.extend(theme.paragraph(prompt, width, theme.accent()));
    } else if let Some(worked) = session.walk.nearest_problem() {
        for (index, sentence) in sentences(&worked.trace, &channel, editor).iter().enumerate() {
            let style = if index == 0 { theme.strong() } else { Style::new() };
            lines.extend(theme.paragraph(sentence, width, style));
        }
    }
    let Some(input) = typed else { return Caption::of_lines(lines) };
    Caption::under_entry(format!("Packet {} arrives as: ", channel.code.points[editor.picked]), input, lines)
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
