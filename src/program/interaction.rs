//! The panes while they run: their state, and the effects that reach the host.

use itertools::Itertools;

use super::host::Host;
use super::job::{Opening, Start};
use super::lessons;
use super::store::Store;
use crate::app::{Effect, State};
use crate::export::Document;
use crate::tui::Theme;

/// The state of the panes, with the store that its progress came from.
pub struct Interaction {
    pub state: State,
    store: Store,
}

impl Interaction {
    /// Starts on `opening`, with the progress that `host` has kept.
    pub fn new(opening: Opening, host: &dyn Host) -> Self {
        let mut store = Store::new(host.storage());
        let session = opening.session.map(|session| *session);
        let mut state = State::new(session, store.load(), host.fresh_seed(), host.now());
        state.notice = store.notice.clone();
        begin(&mut state, opening.start);
        Self { state, store }
    }

    /// Goes on to `opening`, and keeps whatever was typed.
    pub fn open(&mut self, opening: Opening) {
        self.state.open(opening.session.map(|session| *session));
        begin(&mut self.state, opening.start);
    }

    /// Carries out an effect, and tells the state how it went.
    pub fn perform(&mut self, effect: Effect, host: &dyn Host) {
        let state = &mut self.state;
        match effect {
            Effect::Load(path) => state.reloaded(lessons::load_file(&path, host)),
            Effect::SaveWorking(format) => {
                if let Some(session) = state.session() {
                    let document = Document::Lesson(session.walk.lesson().clone());
                    state.flash = Some(host.save(&document, &session.origin.file_name(), format));
                }
            }
            Effect::SaveStop(format) => {
                if let Some(session) = state.session() {
                    let stop = session.walk.stop();
                    let document = Document::Lesson(session.walk.lesson().excerpt(stop.first, stop.last));
                    let name = format!("{}-{}", session.origin.file_name(), stop.numbers().replace(' ', "-"));
                    state.flash = Some(host.save(&document, &name, format));
                }
            }
            Effect::SaveProgress => {
                self.store.save(&state.progress);
                state.notice = self.store.notice.clone();
                state.now = host.now();
            }
            // Each host sees to these itself.
            Effect::Quit | Effect::Suspend => {}
        }
    }

    /// What the user should take away when they quit: their working, and their problem.
    pub fn parting_words(&self, theme: Theme) -> Vec<String> {
        let mut paragraphs = Vec::new();
        for sheet in self.state.written_sheets() {
            let lines = sheet.texts().into_iter().map(|line| theme.glyphs.typed(line)).join("\n");
            paragraphs.push(format!("{}\nYour working:\n{lines}", theme.glyphs.spell(&sheet.marker.brief())));
        }
        if let Some(command) = self.state.own_command() {
            paragraphs.push(format!("To step through this problem again:\n{}", theme.command(&command)));
        }
        paragraphs
    }
}

fn begin(state: &mut State, start: Start) {
    match start {
        Start::Stepping => {}
        Start::Presenting => state.start_presenting(),
        Start::Sheet => state.open_sheet(),
    }
}
