//! A file for each screen, and the choice among them.

mod arithmetic;
mod canvas;
mod caption;
mod card;
mod channel;
mod fit;
mod footer;
mod form;
mod header;
mod help;
mod list;
mod menu;
mod page;
mod picture;
mod projector;
mod sheet;
mod stage;
mod step;

use ratatui::Frame;
use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::{Rect, Size};
use ratatui::style::Style;
use ratatui::text::Line;

use super::Theme;
use crate::app::Viewport;
use crate::app::state::mode::{Focus, Mode};
use crate::app::state::session::Session;
use crate::app::state::{Dialog, Screen, State};
use crate::board::Text;
use crate::typeset::{Glyphs, ascii};
use canvas::{Canvas, cut_bottom, inset};

pub use fit::overflows;
pub use footer::Button;
pub use picture::picture;

const SMALLEST: Size = Size::new(40, 12);

/// The most rows that a flash may take, on an ordinary screen and on a projector.
const FLASH_ROWS: usize = 3;
const PROJECTED_FLASH_ROWS: usize = 2;

/// Draws whatever `state` has on show.
pub fn draw(frame: &mut Frame, state: &State, theme: Theme) {
    let area = frame.area();
    let cursor = render(frame.buffer_mut(), area, state, theme).cursor;
    if let Some(cursor) = cursor {
        frame.set_cursor_position(cursor);
    }
    keep_to_glyphs(frame.buffer_mut(), theme);
}

/// How far the screen's scrolling view can move, found by drawing it off screen.
pub fn viewport(state: &State, area: Rect, theme: Theme) -> Viewport {
    render(&mut Buffer::empty(area), area, state, theme).viewport
}

/// Whether the step's arithmetic has room as the panes stand, found in the same way.
pub fn has_room_for_why(state: &State, area: Rect, theme: Theme) -> bool {
    render(&mut Buffer::empty(area), area, state, theme).has_room_for_why
}

/// In ASCII, borders and marks keep their places by standing in one character each.
fn keep_to_glyphs(buffer: &mut Buffer, theme: Theme) {
    if theme.glyphs != Glyphs::Ascii {
        return;
    }
    for cell in buffer.content.iter_mut().filter(|cell| !cell.symbol().is_ascii()) {
        let stand_in = cell.symbol().chars().next().and_then(|c| ascii(c).chars().next());
        cell.set_char(stand_in.unwrap_or('?'));
    }
}

fn render<'a>(buffer: &'a mut Buffer, area: Rect, state: &State, theme: Theme) -> Canvas<'a> {
    let theme = theme.on(area);
    buffer.set_style(area, theme.base());
    let mut canvas = Canvas::new(buffer, theme);
    if area.width < SMALLEST.width || area.height < SMALLEST.height {
        draw_too_small(&mut canvas, area);
    } else if let Some(dialog) = &state.dialog {
        draw_dialog(&mut canvas, area, state, dialog);
    } else {
        draw_screen(&mut canvas, area, state);
    }
    canvas
}

fn draw_too_small(canvas: &mut Canvas, area: Rect) {
    let Size { width, height } = SMALLEST;
    let words = format!("rsteps needs {width} × {height}, and has {} × {}.", area.width, area.height);
    canvas.lines(area, canvas.theme.paragraph(&Text::plain(&words), area.width, Style::new()));
}

fn draw_dialog(canvas: &mut Canvas, area: Rect, state: &State, dialog: &Dialog) {
    let body = draw_footer(canvas, area, state);
    match dialog {
        Dialog::Help(help) => help::draw(canvas, body, *help, state, &text_under_dialog(state, area)),
        Dialog::Form(form) => form::draw(canvas, body, form),
    }
}

/// The characters of the screen that a dialog hides.
fn text_under_dialog(state: &State, area: Rect) -> String {
    let mut buffer = Buffer::empty(area);
    let theme = Theme::default().on(area);
    draw_screen(&mut Canvas::new(&mut buffer, theme), area, state);
    buffer.content.iter().map(Cell::symbol).collect()
}

fn draw_screen(canvas: &mut Canvas, area: Rect, state: &State) {
    match &state.screen {
        Screen::Menu(menu) => {
            let body = draw_footer(canvas, area, state);
            menu::draw(canvas, body, menu, &state.progress, state.notice.as_deref());
        }
        Screen::Session(session) if state.presenter.is_some() => draw_projected(canvas, area, state, session),
        Screen::Session(session) => {
            let page = page::within(area, session, canvas.theme);
            let body = draw_footer(canvas, page, state);
            draw_session(canvas, body, session);
        }
    }
}

/// A step has no footer on the projector. The modes that the projector has no screen for look as they usually do.
fn draw_projected(canvas: &mut Canvas, area: Rect, state: &State, session: &Session) {
    match &session.mode {
        Mode::Blank(_) => {}
        Mode::Stepping(_) | Mode::Question(_) | Mode::OwnInput(_) | Mode::AskingTheRoom(_) | Mode::ReloadFailed(_) => {
            let flash = flash(canvas.theme, state, area).unwrap_or_default();
            let (body, footer) = cut_bottom(area, flash.len().min(PROJECTED_FLASH_ROWS) as u16);
            canvas.speak(&flash);
            canvas.lines(inset(footer), flash);
            canvas.theme.is_projected = true;
            projector::draw_step(canvas, body, session);
        }
        Mode::Channel(editor) | Mode::TypingPacket(editor, _) => {
            let typed = if let Mode::TypingPacket(_, input) = &session.mode { Some(input) } else { None };
            let body = draw_footer(canvas, area, state);
            canvas.theme.is_projected = true;
            projector::draw_editor(canvas, body, session, editor, typed);
        }
        Mode::Zoom(_) | Mode::StepList(_) | Mode::Sheet(_) | Mode::Summary(_) => {
            let body = draw_footer(canvas, area, state);
            draw_session(canvas, body, session);
        }
    }
}

/// Returns the area above the footer. A flash takes the footer's place, and more rows if it needs them.
fn draw_footer(canvas: &mut Canvas, area: Rect, state: &State) -> Rect {
    let flash = flash(canvas.theme, state, area);
    let footer_rows = flash.as_ref().map_or(1, |flash| flash.len().min(FLASH_ROWS));
    let (body, footer) = cut_bottom(area, footer_rows as u16);
    match flash {
        Some(flash) => {
            canvas.speak(&flash);
            canvas.prose(inset(footer), flash);
        }
        None => footer::draw(canvas, inset(footer), state),
    }
    body
}

fn draw_session(canvas: &mut Canvas, area: Rect, session: &Session) {
    let name = if session.own_problem().is_some() { canvas.theme.command(&session.name()) } else { session.name() };
    let has_header = !matches!(session.mode, Mode::Sheet(_));
    let area = if has_header { header::draw(canvas, area, &session.walk, &name) } else { area };
    match &session.mode {
        Mode::Stepping(focus) => step::draw(canvas, area, session, *focus),
        Mode::Question(_) | Mode::OwnInput(_) | Mode::AskingTheRoom(_) | Mode::Blank(_) | Mode::ReloadFailed(_) => {
            step::draw(canvas, area, session, Focus::Active);
        }
        Mode::Zoom(zoom) => step::draw_zoomed(canvas, area, session, *zoom),
        Mode::StepList(opened_at) => list::draw(canvas, area, &session.walk, *opened_at),
        Mode::Channel(editor) => channel::draw(canvas, area, session, editor, None),
        Mode::TypingPacket(editor, input) => channel::draw(canvas, area, session, editor, Some(input)),
        Mode::Sheet(sheet) => sheet::draw(canvas, area, sheet),
        Mode::Summary(round) => card::draw_summary(canvas, area, &session.tutor.score, *round),
    }
}

fn flash(theme: Theme, state: &State, area: Rect) -> Option<Vec<Line<'static>>> {
    let words = Text::plain(state.flash.as_ref()?);
    Some(theme.paragraph(&words, inset(area).width, theme.chosen()))
}
