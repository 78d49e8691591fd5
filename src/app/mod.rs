//! The state machine: [`update`] applies an [`Action`] to the [`State`], and knows no terminal.

mod action;
pub mod channel;
pub mod form;
pub mod menu;
pub mod session;

pub use action::{Action, Context, Direction, Effect, Reach};

use crate::lesson::course::COURSE;
use crate::notation::Request;
use form::Form;
use menu::{Choice, Menu};
use session::{Mode, Origin, Session};

pub struct State {
    pub screen: Screen,
    pub menu: Menu,
    /// Stays while the menu or the form is up, to come back to.
    pub session: Option<Session>,
    /// How far the help has scrolled, while it is open.
    pub help: Option<usize>,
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
    pub fn new(session: Option<Session>) -> Self {
        let screen = if session.is_some() { Screen::Walk } else { Screen::Menu };
        Self { screen, menu: Menu::new(), session, help: None, drafts: Vec::new(), own: None }
    }

    pub fn context(&self) -> Context {
        match (&self.screen, self.session.as_ref().map(|session| &session.mode)) {
            _ if self.help.is_some() => Context::Help,
            (Screen::Form { .. }, _) => Context::Form,
            (Screen::Menu, _) | (_, None) => Context::Menu,
            (_, Some(Mode::Step { .. })) => Context::Step,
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
            (Screen::Walk, Some(session)) => session.offers(action),
            _ => true,
        }
    }

    /// The command for the latest problem that the user typed or edited.
    pub fn own_command(&self) -> Option<String> {
        self.session.iter().chain(&self.own).find(|session| session.own_problem().is_some())?.command_line()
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

    fn open_form(&mut self, start: Request, from_menu: bool) {
        let draft = self.drafts.iter().position(|draft| draft.start == start);
        let form = draft.map_or_else(|| Form::new(start), |draft| self.drafts.remove(draft));
        self.screen = Screen::Form { form, from_menu };
    }

    fn open_menu(&mut self) {
        let is_resumable = |session: &&Session| !matches!(session.origin, Origin::Course(_));
        let resumable = self.session.iter().chain(&self.own).find(is_resumable);
        self.menu.offer_return(resumable.map(Session::name));
        match self.session.as_ref().map(|session| &session.origin) {
            Some(Origin::Course(index)) => self.menu.select(Choice::Lesson(*index)),
            _ => self.menu.select(Choice::Return),
        }
        self.screen = Screen::Menu;
    }

    fn choose(&mut self) {
        match self.menu.choice() {
            Choice::Lesson(index) => self.open_lesson(index),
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

    fn walk(&mut self, action: Action) -> Option<Effect> {
        let session = self.session.as_mut()?;
        match (&action, &session.mode, &session.origin) {
            (Action::Edit, ..) => {
                let request = session.editable()?;
                self.open_form(request, false);
            }
            (Action::Back, Mode::Step { chosen: None }, _) if session.fault.is_none() => self.open_menu(),
            (Action::Reload, _, Origin::File(path)) => return Some(Effect::Load(path.clone())),
            (Action::Confirm, Mode::Step { chosen: None }, origin) if session.walk.is_at_end() => match *origin {
                Origin::Course(index) if index + 1 < COURSE.len() => self.open_lesson(index + 1),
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
    match (action, state.help, &mut state.screen) {
        (Action::Quit, ..) => return Some(Effect::Quit),
        (Action::Suspend, ..) => return Some(Effect::Suspend),
        (Action::Scroll(direction, reach), Some(_), _) => state.help = Some(reach.moved(direction).0),
        (_, Some(_), _) => state.help = None,
        (Action::Help, ..) => state.help = Some(0),
        (Action::Confirm, _, Screen::Menu) => state.choose(),
        (action, _, Screen::Menu) => state.menu.update(&action),
        (Action::Confirm, _, Screen::Form { .. }) => state.close_form(true),
        (Action::Back, _, Screen::Form { .. }) => state.close_form(false),
        (action, _, Screen::Form { form, .. }) => form.update(action),
        (action, _, Screen::Walk) => return state.walk(action),
    }
    None
}
