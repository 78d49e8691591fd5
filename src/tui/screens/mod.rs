//! A file for each screen, and the footer that they share.

mod channel;
mod fit;
mod form;
mod header;
mod help;
mod list;
mod menu;
mod projector;
mod prompt;
mod walk;

use ratatui::Frame;
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use ratatui::widgets::Widget;
use unicode_width::UnicodeWidthStr;

use super::{Theme, keys};
use crate::app::session::{Mode, Session};
use crate::app::talk::{Talk, question};
use crate::app::{Action, Context, Direction, Screen, State, Viewport};
use crate::board::Text;
use crate::typeset::{Glyphs, ascii};

pub use fit::overflows;

const SMALLEST: (u16, u16) = (40, 12);

/// What a screen draws on, and what it found out in doing so.
struct Canvas<'a> {
    buffer: &'a mut Buffer,
    theme: Theme,
    viewport: Viewport,
    cursor: Option<Position>,
}

pub fn draw(frame: &mut Frame, state: &State, theme: Theme) {
    let area = frame.area();
    if let (_, Some(cursor)) = render(frame.buffer_mut(), area, state, theme) {
        frame.set_cursor_position(cursor);
    }
    // Borders, and whatever the user typed, keep their places by standing in one character each.
    for cell in
        frame.buffer_mut().content.iter_mut().filter(|cell| theme.glyphs == Glyphs::Ascii && !cell.symbol().is_ascii())
    {
        cell.set_char(cell.symbol().chars().next().and_then(|c| ascii(c).chars().next()).unwrap_or('?'));
    }
}

/// How far the screen's scrolling view can move, found by drawing it off screen.
pub fn viewport(state: &State, area: Rect, theme: Theme) -> Viewport {
    render(&mut Buffer::empty(area), area, state, theme).0
}

fn render(buffer: &mut Buffer, area: Rect, state: &State, theme: Theme) -> (Viewport, Option<Position>) {
    let theme = Theme { columns: area.width.into(), ..theme };
    buffer.set_style(area, theme.base());
    let mut canvas = Canvas { buffer, theme, viewport: Viewport::default(), cursor: None };
    if area.width < SMALLEST.0 || area.height < SMALLEST.1 {
        let plea = format!("rsteps needs {} × {}, and has {} × {}.", SMALLEST.0, SMALLEST.1, area.width, area.height);
        canvas.lines(area, theme.paragraph(&Text::plain(&plea), area.width, Style::new()));
        return (canvas.viewport, None);
    }
    // A word on what just happened takes the footer's place, and more rows if it needs them.
    let flash = state.flash.as_ref().map(|flash| theme.paragraph(&Text::plain(flash), area.width - 2, theme.chosen()));
    let is_stepping = matches!(state.context(), Context::Step | Context::Answer | Context::Operation);
    if let Some((talk, session)) = state.talk.zip(state.session.as_ref()).filter(|_| is_stepping) {
        canvas.theme.is_projected = true;
        let (body, footer) = cut_bottom(area, flash.as_ref().map_or(0, |flash| flash.len().min(2) as u16));
        if !talk.is_blank {
            draw_projected(&mut canvas, body, session, talk);
            canvas.lines(inset(footer), flash.into_iter().flatten());
        }
        return (canvas.viewport, canvas.cursor);
    }
    let (body, footer) = cut_bottom(area, flash.as_ref().map_or(1, |flash| flash.len().min(3) as u16));
    match (state.help, &state.screen, &state.session) {
        (Some(scroll), ..) => help::draw(&mut canvas, body, scroll),
        (_, Screen::Form { form, .. }, _) => form::draw(&mut canvas, body, form),
        (_, Screen::Walk, Some(session)) => {
            let rest = header::draw(&mut canvas, body, &session.walk, &session.name());
            match &session.mode {
                Mode::List { from } => list::draw(&mut canvas, rest, &session.walk, *from),
                Mode::Channel(edit) => channel::draw(&mut canvas, rest, session, edit),
                Mode::Summary => walk::summary(&mut canvas, rest, session),
                Mode::Step { .. } | Mode::Zoom { .. } => walk::draw(&mut canvas, rest, session),
            }
        }
        _ => menu::draw(&mut canvas, body, &state.menu, &state.progress, state.notice.as_deref()),
    }
    match flash {
        Some(flash) => canvas.lines(inset(footer), flash),
        None => draw_footer(&mut canvas, inset(footer), state),
    }
    (canvas.viewport, canvas.cursor)
}

/// The projector's screen, captioned with the step's words or with the question put to the room.
fn draw_projected(canvas: &mut Canvas, area: Rect, session: &Session, talk: Talk) {
    let board = session.walk.board();
    let width = projector::caption_width(area);
    let posed = if talk.is_posed { question(&session.walk) } else { None };
    let (words, entry) = match posed {
        Some(question) => (canvas.theme.paragraph(&question, width, canvas.theme.accent()), None),
        None => walk::words(canvas, session, &board.narration, width),
    };
    let slide = projector::Slide { walk: &session.walk, board, shows_why: session.why, caption_lines: words.len() };
    let caption = projector::draw(canvas, area, slide);
    walk::draw_words(canvas, caption, session, words, entry);
}

/// Offers only keys that do something now. Help and quit always get a place.
fn draw_footer(canvas: &mut Canvas, area: Rect, state: &State) {
    let gap = if matches!(state.context(), Context::Channel | Context::Operation) { 2 } else { 3 };
    let does_something = |action: &Action| match action {
        Action::Scroll(Direction::Up | Direction::Down, _) => canvas.viewport.furthest.row > 0,
        Action::Scroll(..) => canvas.viewport.furthest.column > 0,
        Action::Harder => state.context() == Context::Operation,
        _ => state.offers(action),
    };
    let offered =
        keys::in_context(state.context()).filter(|binding| !binding.hint.is_empty() && does_something(&binding.action));
    let (last, first): (Vec<_>, Vec<_>) =
        offered.partition(|binding| matches!(binding.action, Action::Help | Action::Quit));
    let [last, first] = [last, first].map(|bindings| {
        Vec::from_iter(
            bindings
                .into_iter()
                .filter_map(|binding| binding.hint.split_once(' '))
                .map(|(keys, hint)| (canvas.theme.words(keys), hint)),
        )
    });
    let width = |(keys, hint): &(String, &str)| keys.width() + 1 + hint.width() + gap;
    let mut room = (usize::from(area.width) + gap).saturating_sub(last.iter().map(width).sum());
    let fitting = first.into_iter().take_while(|hint| room.checked_sub(width(hint)).map(|left| room = left).is_some());
    let spans = fitting
        .chain(last)
        .flat_map(|(keys, hint)| [Span::styled(keys, canvas.theme.accent()), Span::raw(format!(" {hint}{:gap$}", ""))]);
    Line::from_iter(spans).render(area, canvas.buffer);
}

impl Canvas<'_> {
    fn lines<'l>(&mut self, area: Rect, lines: impl IntoIterator<Item = Line<'l>>) {
        lines.into_iter().zip(area.rows()).for_each(|(line, row)| line.render(row, self.buffer));
    }
}

/// The first line to show of `count`, so that `focus` is in view with some of what follows.
fn window_top(focus: usize, count: usize, height: usize) -> usize {
    focus.saturating_sub(height * 2 / 3).min(count.saturating_sub(height))
}

fn cut_top(area: Rect, height: u16) -> (Rect, Rect) {
    let height = height.min(area.height);
    (Rect { height, ..area }, Rect { y: area.y + height, height: area.height - height, ..area })
}

fn cut_bottom(area: Rect, height: u16) -> (Rect, Rect) {
    cut_top(area, area.height.saturating_sub(height))
}

/// `area` with a column free at each side.
fn inset(area: Rect) -> Rect {
    Rect { x: area.x + 1, width: area.width.saturating_sub(2), ..area }
}
