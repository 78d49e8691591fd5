//! Running the panes, and doing for them what touches files: progress, saving and reloading.

use std::env;

use itertools::Itertools;

use super::arguments::Viewing;
use super::console::Console;
use super::error::RunError;
use super::store::Store;
use super::{input, lessons, output};
use crate::app::state::session::Session;
use crate::app::{Effect, State};
use crate::export::Document;
use crate::tui::{self, Palette, Theme};

/// Runs the panes from the menu, until the user quits.
pub fn open_menu(palette: Option<Palette>, console: Console) -> Result<(), RunError> {
    let mut store = Store::usual();
    let state = State::new(None, store.load(), input::fresh_seed(), input::now());
    interact(state, store, palette, console)
}

/// Runs the panes from `session`, opened as `viewing` asks, until the user quits.
pub fn open_session(
    mut session: Session,
    viewing: &Viewing,
    palette: Option<Palette>,
    console: Console,
) -> Result<(), RunError> {
    session.tutor.is_hard = viewing.hard;
    if viewing.trying || viewing.hard {
        session.start_trying();
    }
    let mut store = Store::usual();
    let mut state = State::new(Some(session), store.load(), input::fresh_seed(), input::now());
    if viewing.present {
        state.start_presenting();
    }
    interact(state, store, palette, console)
}

/// Runs the sheet of working for the problem of `session`, until the user quits.
pub fn open_sheet(session: Session, palette: Option<Palette>, console: Console) -> Result<(), RunError> {
    let mut store = Store::usual();
    let mut state = State::new(Some(session), store.load(), input::fresh_seed(), input::now());
    state.open_sheet();
    interact(state, store, palette, console)
}

fn interact(mut state: State, mut store: Store, palette: Option<Palette>, console: Console) -> Result<(), RunError> {
    state.notice = store.notice.clone();
    let theme = Theme::new(palette.unwrap_or_else(usual_palette), console.glyphs);
    let outcome = tui::run(&mut state, theme, |state, effect| perform(effect, state, &mut store));

    // Even if the terminal failed, the user keeps their place, their working and their problem.
    store.save(&state.progress);
    for sheet in state.written_sheets() {
        let lines = sheet.texts().into_iter().map(|line| console.glyphs.typed(line)).join("\n");
        console.say(&format!("\n{}\nYour working:\n{lines}", console.glyphs.spell(&sheet.marker.brief())))?;
    }
    if let Some(command) = state.own_command() {
        console.say(&format!("\nTo step through this problem again:\n{}", theme.command(&command)))?;
    }
    Ok(outcome?)
}

fn usual_palette() -> Palette {
    let wants_no_colour = env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
    if wants_no_colour { Palette::Colourless } else { Palette::Terminal }
}

/// Carries out an effect, and tells the state how it went.
fn perform(effect: Effect, state: &mut State, store: &mut Store) {
    match effect {
        Effect::Load(path) => state.reloaded(lessons::load_file(&path)),
        Effect::SaveWorking(format) => {
            if let Some(session) = state.session() {
                let document = Document::Lesson(session.walk.lesson().clone());
                state.flash = Some(output::save(&document, &session.origin.file_name(), format));
            }
        }
        Effect::SaveStop(format) => {
            if let Some(session) = state.session() {
                let stop = session.walk.stop();
                let document = Document::Lesson(session.walk.lesson().excerpt(stop.first, stop.last));
                let name = format!("{}-{}", session.origin.file_name(), stop.numbers().replace(' ', "-"));
                state.flash = Some(output::save(&document, &name, format));
            }
        }
        Effect::SaveProgress => {
            store.save(&state.progress);
            state.notice = store.notice.clone();
            state.now = input::now();
        }
        // The terminal sees to these itself.
        Effect::Quit | Effect::Suspend => {}
    }
}
