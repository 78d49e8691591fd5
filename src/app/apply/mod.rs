//! Carrying out a transition. Nothing here looks at a key or an action.

mod change;
mod edits;
mod opening;
mod sheets;
mod trying;

use std::rc::Rc;

use super::action::Effect;
use super::progress::Progress;
use super::state::mode::Mode;
use super::state::origin::Origin;
use super::state::presenter::{KEYS, Presenter};
use super::state::session::Session;
use super::state::{Dialog, Screen, State};
use super::transition::{Change, Transition};
use crate::lesson::Lesson;
use crate::practice::Time;

/// Carries out `transition`, and gives back any work for the world outside.
pub fn apply(state: &mut State, transition: Transition) -> Option<Effect> {
    let pace_before = state.progress.pace;
    let practice_before = state.progress.practice.clone();
    match transition {
        Transition::Effect(effect) => return Some(effect),
        Transition::Session(change, mode) => change::apply(state, change, mode),

        Transition::OpenMenu => opening::menu(state),
        Transition::ShowMenu(menu) => state.screen = Screen::Menu(menu),
        Transition::SetLevel(topic, level) => state.progress.practice.set_level(topic, level),
        Transition::OpenLesson(lesson) => opening::lesson(state, lesson),
        Transition::OpenNextLesson(lesson) => opening::next_lesson(state, lesson),
        Transition::ResumeLesson(lesson, step) => opening::lesson_at(state, lesson, step),
        Transition::OpenRound(round) => opening::round(state, round),
        Transition::ReturnToOwn => opening::own(state),
        Transition::ReturnToLesson => opening::left_lesson(state),

        Transition::OpenForm(start) => opening::form(state, start),
        Transition::ShowForm(mut form) => {
            form.check();
            state.dialog = Some(Dialog::Form(form));
        }
        Transition::SubmitForm => opening::submitted_form(state),
        Transition::ShowHelp(help) => state.dialog = Some(Dialog::Help(help)),
        Transition::CloseDialog => {
            if let Some(Dialog::Form(form)) = state.dialog.take() {
                state.drafts.push(form);
            }
        }
    }
    change::settle(state);
    note_practice(state);
    let has_changed = state.progress.pace != pace_before || state.progress.practice != practice_before;
    note_progress(state).or(has_changed.then_some(Effect::SaveProgress))
}

/// Notes each new answer in a round of practice, and at its end, the level that it leads to.
fn note_practice(state: &mut State) {
    let Screen::Session(session) = &mut state.screen else { return };
    let attempts = session.tutor.take_new_attempts();
    let Origin::Practice(round) = session.origin else { return };
    for attempt in attempts {
        state.progress.practice.note_answer(round, attempt.problem, attempt.is_unaided, state.now);
    }
    if session.walk.is_at_end() {
        state.progress.practice.note_round(round, &session.tutor.score);
    }
}

/// Notes the place in the course, and asks for it to be saved when it has moved to another chapter.
fn note_progress(state: &mut State) -> Option<Effect> {
    let session = state.session()?;
    let Origin::Course(lesson) = session.origin else { return None };
    let walk = &session.walk;
    let mut progress = state.progress.clone();
    progress.visit(lesson.id, walk.lesson(), walk.step());

    let is_same_chapter = state
        .progress
        .place
        .as_ref()
        .is_some_and(|place| place.lesson == lesson.id && walk.lesson().chapter_of(place.step) == walk.chapter());
    let has_moved = progress.place != state.progress.place && !is_same_chapter;
    let has_finished = progress.finished != state.progress.finished;
    state.progress = progress;
    (has_moved || has_finished).then_some(Effect::SaveProgress)
}

/// The ways in from outside that are not keys.
impl State {
    /// Opens on `session`, or on the menu. Practice starts from `seed`.
    pub fn new(session: Option<Session>, progress: Progress, seed: u64, now: Time) -> Self {
        let greeting = session.as_ref().and_then(|session| session.greeting.clone());
        let mut state = Self {
            screen: opening::first_screen(session, &progress, now),
            dialog: None,
            presenter: None,
            flash: greeting,
            progress,
            notice: None,
            now,
            seed,
            drafts: Vec::new(),
            sheets: Vec::new(),
            left: None,
            own: None,
        };
        change::settle(&mut state);
        state
    }

    /// Goes on to `session`, or to the menu, as a new link asks. Whatever was typed is kept.
    pub fn open(&mut self, session: Option<Session>) {
        apply(self, Transition::CloseDialog);
        if let Some(Mode::Sheet(sheet)) = self.session().map(|session| session.mode.clone()) {
            change::apply(self, Change::KeepSheet(sheet), Mode::STEPPING);
        }
        self.presenter = None;
        self.flash = session.as_ref().and_then(|session| session.greeting.clone());
        match session {
            Some(session) => opening::session(self, session),
            None => opening::menu(self),
        }
        change::settle(self);
    }

    /// Starts presenting, as `--present` asks.
    pub fn start_presenting(&mut self) {
        self.presenter = Some(Presenter::default());
        self.flash = Some(KEYS.into());
        change::settle(self);
    }

    /// Opens the sheet of working, as `--work -` on a terminal asks.
    pub fn open_sheet(&mut self) {
        change::apply(self, Change::OpenSheet, Mode::STEPPING);
    }

    /// Takes the outcome of [`Effect::Load`]: the lesson, or the report of what is wrong with its file.
    pub fn reloaded(&mut self, outcome: Result<Rc<Lesson>, String>) {
        let Some(session) = self.session_mut() else { return };
        match outcome {
            Ok(lesson) => {
                let step = lesson.same_place(session.walk.lesson(), session.walk.step());
                session.walk.switch_to(&lesson, step);
                session.mode = Mode::STEPPING;
            }
            Err(report) => session.mode = Mode::ReloadFailed(report),
        }
        change::settle(self);
    }
}
