//! The whole state: the screen on show, any dialog over it, and what outlasts both.

use super::form::Form;
use super::help::Help;
use super::menu::Menu;
use super::mode::Mode;
use super::presenter::Presenter;
use super::question::Prompt;
use super::session::Session;
use super::sheet::Sheet;
use crate::app::progress::Progress;
use crate::practice::Time;

/// Everything that the screen is drawn from.
pub struct State {
    pub screen: Screen,
    /// While a dialog is open it hides the screen, and takes the keys.
    pub dialog: Option<Dialog>,
    /// Set while presenting, from one lesson to the next.
    pub presenter: Option<Presenter>,
    /// A word on what the last key did, shown until the next.
    pub flash: Option<String>,
    pub progress: Progress,
    /// What the menu should say about saved progress.
    pub notice: Option<String>,
    /// The time, as the world outside last told it.
    pub now: Time,
    /// The seed for the next round of practice.
    pub(in crate::app) seed: u64,
    /// Forms that were left half done.
    pub(in crate::app) drafts: Vec<Form>,
    /// Sheets of working that were left, each for another problem.
    pub(in crate::app) sheets: Vec<Sheet>,
    /// The session that was left for the menu.
    pub(in crate::app) left: Option<Session>,
    /// The user's own problem, kept while they look at something else.
    pub(in crate::app) own: Option<Session>,
}

/// What fills the window.
pub enum Screen {
    Menu(Menu),
    Session(Box<Session>),
}

/// What can open over a screen. Closing it shows that screen as it was.
pub enum Dialog {
    Help(Help),
    Form(Form),
}

/// Which rows of the key table apply.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Context {
    Menu,
    Step,
    /// As `Step`, straight after the student's last row operation.
    Reduced,
    Zoom,
    List,
    Channel,
    /// A packet's new value is being typed.
    Packet,
    Form,
    /// A lesson waits for the input to its next problem.
    OwnInput,
    /// A question waits for its answer.
    Answer,
    /// The same, for a question that the lesson asks of a reader who is not trying every step.
    LessonAnswer,
    /// A reduction waits for a row operation.
    Operation,
    /// The student's own working is being typed.
    Sheet,
    /// How a round of practice went.
    Summary,
    Help,
}

impl State {
    /// The session on show, perhaps under a dialog.
    pub fn session(&self) -> Option<&Session> {
        match &self.screen {
            Screen::Session(session) => Some(session),
            Screen::Menu(_) => None,
        }
    }

    /// The session on show, to change.
    pub fn session_mut(&mut self) -> Option<&mut Session> {
        match &mut self.screen {
            Screen::Session(session) => Some(session),
            Screen::Menu(_) => None,
        }
    }

    /// Every session that is kept, the latest first.
    pub(in crate::app) fn sessions(&self) -> impl Iterator<Item = &Session> {
        itertools::chain!(self.session(), &self.left, &self.own)
    }

    /// The command for the latest problem that the user typed or edited.
    pub fn own_command(&self) -> Option<String> {
        self.sessions().find(|session| session.own_problem().is_some())?.command_line()
    }

    /// Every sheet of working that has something on it, the open one last.
    pub fn written_sheets(&self) -> impl Iterator<Item = &Sheet> {
        let open =
            self.session().and_then(|session| if let Mode::Sheet(sheet) = &session.mode { Some(sheet) } else { None });
        self.sheets.iter().chain(open).filter(|sheet| !sheet.is_blank())
    }

    /// Names the keys of the mode on show.
    pub fn context(&self) -> Context {
        match &self.dialog {
            Some(Dialog::Help(_)) => Context::Help,
            Some(Dialog::Form(_)) => Context::Form,
            None => self.screen_context(),
        }
    }

    /// Names the keys of the screen, whether or not a dialog hides it.
    pub fn screen_context(&self) -> Context {
        match &self.screen {
            Screen::Menu(_) => Context::Menu,
            Screen::Session(session) => context_of(session),
        }
    }
}

fn context_of(session: &Session) -> Context {
    match &session.mode {
        Mode::Stepping(_) if session.has_just_reduced() => Context::Reduced,
        Mode::Stepping(_) | Mode::AskingTheRoom(_) | Mode::Blank(_) | Mode::ReloadFailed(_) => Context::Step,
        Mode::Question(_) if !session.tutor.is_on => Context::LessonAnswer,
        Mode::Question(question) => match question.prompt {
            Prompt::Quiz(_) | Prompt::Written(_) | Prompt::Run(..) | Prompt::NewRow(..) => Context::Answer,
            Prompt::Operation => Context::Operation,
        },
        Mode::Zoom(_) => Context::Zoom,
        Mode::StepList(_) => Context::List,
        Mode::Channel(_) => Context::Channel,
        Mode::TypingPacket(..) => Context::Packet,
        Mode::OwnInput(_) => Context::OwnInput,
        Mode::Sheet(_) => Context::Sheet,
        Mode::Summary(_) => Context::Summary,
    }
}

impl Context {
    /// Whether there is a line for typing, which takes every character that is not a key.
    pub fn takes_text(self) -> bool {
        matches!(
            self,
            Self::Form
                | Self::Packet
                | Self::OwnInput
                | Self::Answer
                | Self::LessonAnswer
                | Self::Operation
                | Self::Sheet
        )
    }
}
