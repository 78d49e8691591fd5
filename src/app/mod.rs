//! The state machine: [`update`] applies an [`Action`] to the [`State`], and knows no terminal.

mod action;
pub mod channel;
pub mod form;
mod history;
pub mod menu;
pub mod progress;
mod scroll;
pub mod session;
pub mod talk;
pub mod tutor;

pub use action::{Action, Context, Effect};
pub use scroll::{Direction, Scroll, Viewport};

use std::ops::ControlFlow;

use crate::engine::kind::StepKind;
use crate::lesson::course::{self, COURSE};
use crate::notation::Request;
use crate::practice::Round;
use form::Form;
use menu::{Choice, Menu};
use progress::Progress;
use session::{Mode, Origin, Session};
use talk::Talk;
use tutor::Prompt;

pub struct State {
    pub screen: Screen,
    pub menu: Menu,
    /// Stays while the menu or the form is up, to come back to.
    pub session: Option<Session>,
    /// How far the help has scrolled, while it is open.
    pub help: Option<Scroll>,
    /// Set while presenting, from one lesson to the next.
    pub talk: Option<Talk>,
    /// A word on what the last key did, until the next.
    pub flash: Option<String>,
    pub progress: Progress,
    /// What the menu should say about saved progress.
    pub notice: Option<String>,
    /// The seed for the next round of practice.
    seed: u64,
    /// Forms that were left half done.
    drafts: Vec<Form>,
    /// The user's own problem that was last on show.
    own: Option<Session>,
}

pub enum Screen {
    Menu,
    Walk,
    Form { form: Form, from_menu: bool },
}

impl State {
    /// Opens on `session`, or on the menu.
    pub fn new(session: Option<Session>, progress: Progress, seed: u64) -> Self {
        let mut state = Self {
            screen: Screen::Menu,
            menu: Menu::new(),
            session: None,
            help: None,
            talk: None,
            flash: None,
            progress,
            notice: None,
            seed,
            drafts: Vec::new(),
            own: None,
        };
        match session {
            Some(session) => state.open(session),
            None => state.open_menu(),
        }
        state
    }

    pub fn context(&self) -> Context {
        match (&self.screen, self.session.as_ref().map(|session| &session.mode)) {
            _ if self.help.is_some() => Context::Help,
            (Screen::Form { .. }, _) => Context::Form,
            (Screen::Menu, _) | (_, None) => Context::Menu,
            (_, Some(Mode::Step { .. })) => match self.session.as_ref().and_then(Session::prompt) {
                Some(Prompt::Quiz(_)) => Context::Answer,
                Some(Prompt::Operation) => Context::Operation,
                None => Context::Step,
            },
            (_, Some(Mode::Summary)) => Context::Summary,
            (_, Some(Mode::Zoom { .. })) => Context::Zoom,
            (_, Some(Mode::List { .. })) => Context::List,
            (_, Some(Mode::Channel(edit))) if edit.entry.is_some() => Context::Entry,
            (_, Some(Mode::Channel(_))) => Context::Channel,
        }
    }

    /// Whether `action` would do something now, and so is worth offering.
    pub fn offers(&self, action: &Action) -> bool {
        match (&self.screen, &self.session) {
            _ if self.help.is_some() => true,
            (Screen::Form { form, .. }, _) => form.offers(action),
            _ if matches!(action, Action::Ask | Action::Stride | Action::Blank) => self.talk.is_some(),
            (Screen::Walk, Some(session)) => session.offers(action),
            _ => !matches!(action, Action::SetLevel(_)) || matches!(self.menu.choice(), Choice::Practice(_)),
        }
    }

    /// The command for the latest problem that the user typed or edited.
    pub fn own_command(&self) -> Option<String> {
        self.session.iter().chain(&self.own).find(|session| session.own_problem().is_some())?.command_line()
    }

    pub fn toggle_talk(&mut self) {
        self.talk = if self.talk.is_some() { None } else { Some(Talk::default()) };
        self.flash = self.talk.map(|_| talk::KEYS.into());
    }

    fn open(&mut self, session: Session) {
        if let Origin::Course(index) = session.origin {
            self.menu.select(Choice::Lesson(index));
        }
        let left = self.session.replace(session);
        self.own = left.filter(|left| left.own_problem().is_some()).or(self.own.take());
        self.screen = Screen::Walk;
    }

    fn open_lesson(&mut self, index: usize) {
        match &self.session {
            Some(session) if session.origin == Origin::Course(index) && !session.walk.is_at_end() => {
                self.screen = Screen::Walk
            }
            _ => Session::of_course(index).into_iter().for_each(|session| self.open(session)),
        }
    }

    fn open_round(&mut self, round: Round) {
        self.seed = round.next(round.level).seed;
        self.menu.level = round.level;
        let is_hard = self.session.as_ref().is_some_and(|session| session.tutor.is_hard);
        if let Some(mut session) = Session::of_round(round) {
            session.tutor.is_hard = is_hard;
            self.open(session);
        }
    }

    /// Notes the place in the course, and says whether it has moved enough to be worth saving.
    fn note_progress(&mut self) -> bool {
        let Some(Session { origin: Origin::Course(index), walk, .. }) = &self.session else { return false };
        let (before, id) = (self.progress.clone(), COURSE[*index].id);
        self.progress.visit(id, walk.step(), walk.is_at_end());
        let is_same_chapter = |(was, step): &(String, crate::lesson::LessonStep)| {
            was == id && walk.lesson().chapter_of(*step) == walk.chapter()
        };
        before != self.progress
            && !(before.finished == self.progress.finished && before.place.as_ref().is_some_and(is_same_chapter))
    }

    fn open_form(&mut self, start: Request, from_menu: bool) {
        let draft = self.drafts.iter().position(|draft| draft.start == start);
        let form = draft.map_or_else(|| Form::new(start), |draft| self.drafts.remove(draft));
        self.screen = Screen::Form { form, from_menu };
    }

    fn open_menu(&mut self) {
        let is_resumable = |session: &&Session| !matches!(session.origin, Origin::Course(_));
        let resumable = self.session.iter().chain(&self.own).find(is_resumable);
        let place = self.progress.place.as_ref().and_then(|(id, step)| Some((course::find(id)?, *step)));
        self.menu.offer_returns(resumable.map(Session::name), place);
        match self.session.as_ref().map(|session| &session.origin) {
            Some(Origin::Course(index)) => self.menu.select(Choice::Lesson(*index)),
            _ => self.menu.select(Choice::Return),
        }
        self.screen = Screen::Menu;
    }

    fn choose(&mut self) {
        match self.menu.choice() {
            Choice::Lesson(index) => self.open_lesson(index),
            Choice::Resume(index, step) => {
                self.open_lesson(index);
                self.session.iter_mut().for_each(|session| session.walk.go_to(step));
            }
            Choice::Practice(topic) => self.open_round(Round { topic, level: self.menu.level, seed: self.seed }),
            Choice::Problem(command) => self.open_form(Request::new(command), true),
            Choice::Return => {
                if self.session.as_ref().is_some_and(|session| matches!(session.origin, Origin::Course(_))) {
                    self.session = self.own.take();
                }
                self.screen = Screen::Walk;
            }
        }
    }

    fn close_form(&mut self, submit: bool) {
        let Screen::Form { mut form, from_menu } = std::mem::replace(&mut self.screen, Screen::Walk) else { return };
        match (submit.then(|| form.submit()), &mut self.session) {
            (Some(None), _) => self.screen = Screen::Form { form, from_menu },
            (Some(Some(session)), Some(current)) if !from_menu => current.replace_with(session),
            (Some(Some(session)), _) => self.open(session),
            (None, _) => {
                self.drafts.push(form);
                self.screen = if from_menu { Screen::Menu } else { Screen::Walk };
            }
        }
    }

    fn walk(&mut self, mut action: Action) -> Option<Effect> {
        let is_stepping = self.context() == Context::Step;
        let session = self.session.as_mut()?;
        // With nothing to confirm, Enter does the likeliest thing.
        if matches!((&action, &session.mode), (Action::Confirm, Mode::Step { chosen: None }))
            && !session.offers(&action)
        {
            let is_asked = session.walk.kind() == StepKind::Question && self.talk.is_none();
            action = if is_asked { Action::Try } else { Action::Next };
        }
        if let Some(talk) = self.talk.as_mut().filter(|_| is_stepping) {
            action = match talk.update(&session.walk, action) {
                ControlFlow::Break(flash) => {
                    self.flash = flash.map(String::from);
                    return None;
                }
                ControlFlow::Continue(action) => action,
            };
        }
        match (&action, &session.mode, &session.origin) {
            (&Action::Save(format), ..) => return Some(Effect::Save(format)),
            _ if session.prompt().is_some() => session.update(action),
            (Action::Present, ..) => self.toggle_talk(),
            // Clickers send Esc for their “end show” button, which is easily hit.
            (Action::Back, Mode::Step { chosen: None }, _) if self.talk.is_some() && session.fault.is_none() => {
                self.flash = Some(talk::KEYS.into())
            }
            (Action::Back, Mode::Summary, _) => self.open_menu(),
            (Action::Confirm, Mode::Summary, &Origin::Practice(round)) => {
                let level = session.tutor.score.next_level(round.level);
                self.open_round(round.next(level));
            }
            (Action::Edit, ..) => {
                let request = session.editable()?;
                self.open_form(request, false);
            }
            (Action::Back, Mode::Step { chosen: None }, _) if session.fault.is_none() => self.open_menu(),
            (Action::Reload, _, Origin::File(path)) => return Some(Effect::Load(path.clone())),
            (Action::Confirm, Mode::Step { chosen: None }, origin) if session.walk.is_at_end() => match *origin {
                Origin::Course(index) if index + 1 < COURSE.len() => {
                    let is_trying = session.tutor.is_on;
                    self.open_lesson(index + 1);
                    self.session.iter_mut().for_each(|session| session.tutor.is_on = is_trying);
                }
                Origin::Practice(_) => session.mode = Mode::Summary,
                _ if session.left_a_lesson() => {
                    self.own = session.own_problem().and_then(|request| Session::of_problem(request.clone()).ok());
                    session.return_to_lesson();
                }
                _ => self.open_menu(),
            },
            _ => session.update(action),
        }
        None
    }
}

pub fn update(state: &mut State, action: Action) -> Option<Effect> {
    state.flash = None;
    let effect = apply(state, action);
    if let Some(session) = &mut state.session {
        session.walk.by_column = state.talk.is_some_and(|talk| talk.by_column)
            && !session.tutor.is_on
            && matches!(session.mode, Mode::Step { .. });
    }
    let has_progressed = matches!(state.screen, Screen::Walk) && state.note_progress();
    effect.or(has_progressed.then_some(Effect::KeepProgress))
}

fn apply(state: &mut State, action: Action) -> Option<Effect> {
    match (action, state.help, &mut state.screen) {
        (Action::Quit, ..) => return Some(Effect::Quit),
        (Action::Suspend, ..) => return Some(Effect::Suspend),
        (Action::Scroll(direction, viewport), Some(_), _) => state.help = Some(viewport.scrolled(direction)),
        (_, Some(_), _) => state.help = None,
        (Action::Help, ..) => state.help = Some(Scroll::START),
        (Action::Confirm, _, Screen::Menu) => state.choose(),
        (action, _, Screen::Menu) => state.menu.update(&action),
        (Action::Confirm, _, Screen::Form { .. }) => state.close_form(true),
        (Action::Back, _, Screen::Form { .. }) => state.close_form(false),
        (action, _, Screen::Form { form, .. }) => form.update(action),
        (action, _, Screen::Walk) => return state.walk(action),
    }
    None
}
