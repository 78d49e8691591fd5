//! What a mode answers to an action: a description of what should happen, which nothing has done yet.

use std::rc::Rc;

use super::action::Effect;
use super::state::form::Form;
use super::state::help::Help;
use super::state::menu::Menu;
use super::state::mode::Mode;
use super::state::presenter::Presenter;
use super::state::sheet::Sheet;
use super::state::tutor::Credit;
use crate::algebra::Element;
use crate::board::Text;
use crate::engine::pace::Pace;
use crate::engine::problem::Packet;
use crate::engine::reduction::Event;
use crate::lesson::course::CourseLesson;
use crate::lesson::{LessonStep, Worked};
use crate::notation::Request;
use crate::practice::{Level, Round, Topic};

/// A mode's answer to an action that it has a use for.
pub struct Response {
    pub transition: Transition,
    /// Whether the footer should name the key. One that would show nothing new, or that only stands in for another
    /// key, works without being offered.
    pub is_offered: bool,
}

/// Where the program goes next.
pub enum Transition {
    /// Stay in the session, make this change to it, and be in this mode.
    Session(Change, Mode),

    OpenMenu,
    /// Stay in the menu, which now stands like this.
    ShowMenu(Menu),
    /// Set the level of the next round on this topic.
    SetLevel(Topic, Level),
    OpenLesson(&'static CourseLesson),
    /// Open the lesson after the one just finished. A student who was being asked still is.
    OpenNextLesson(&'static CourseLesson),
    ResumeLesson(&'static CourseLesson, LessonStep),
    OpenRound(Round),
    /// Go back to the user's own problem, file or round of practice.
    ReturnToOwn,
    /// Go back from an edited problem to the lesson that it came from.
    ReturnToLesson,

    OpenForm(Request),
    /// Stay in the form, which now stands like this.
    ShowForm(Form),
    SubmitForm,
    ShowHelp(Help),
    CloseDialog,

    Effect(Effect),
}

/// What happens to the session on the way to its next mode.
pub enum Change {
    Nothing,
    Move(Motion),
    ToggleWhy,
    /// Show or hide the arithmetic in the room that the panes leave.
    ToggleWhyInSpareRoom,
    SetPace(Pace),
    /// Take the folded run on show step by step.
    OpenRun,
    OpenMisprints,
    /// Show these words in the footer's place.
    Flash(&'static str),
    /// Present in this way, or stop presenting, and say so.
    Present(Option<Presenter>, Option<&'static str>),

    SetPacket(usize, Packet),
    /// Go on to the lesson's next problem, which now has the reader's own input.
    SetNextProblem(Rc<Worked>),
    UndoEdit,
    RedoEdit,

    OpenSheet,
    /// Mark the lines of the sheet as they now stand.
    MarkSheet,
    /// Put this sheet aside, to be opened again as it is.
    KeepSheet(Sheet),

    StartTrying,
    StopTrying,
    ToggleHarder,
    /// Make way for a question of the lesson's, even one that was put away.
    Ask,
    /// Put away the editor that the lesson opened.
    PutAway,
    /// Go on to the stop that answers what the room was asked.
    AnswerTheRoom,
    /// Pass over what a problem for practice has worked for the student.
    SkipToQuestion,
    /// A question is over. `solution` is the student's, if they chose another than ours.
    Answered {
        credit: Credit,
        solution: Option<Vec<Element>>,
        praise: Option<Text>,
    },
    /// The answer for a whole run was wrong, for this reason, so the run opens.
    MissedRun {
        credit: Credit,
        reason: Text,
    },
    /// The student's own row operation is done.
    Operated {
        event: Event,
        credit: Option<Credit>,
        praise: Option<Text>,
    },
    /// Our own row operations are done for the student, as far as this step.
    OperatedForThem(LessonStep),
    UndoOperation,
}

/// A way to move through a lesson.
#[derive(Clone, Copy)]
pub enum Motion {
    Forwards,
    Backwards,
    /// To just this step.
    To(LessonStep),
    /// To the stop that shows this step.
    ToStop(LessonStep),
}

impl Transition {
    /// Changes the mode and nothing else.
    pub fn to(mode: Mode) -> Self {
        Self::Session(Change::Nothing, mode)
    }

    /// The answer for a key that the footer offers.
    pub fn offered(self) -> Option<Response> {
        self.offered_if(true)
    }

    /// The answer for a key that works but is not offered.
    pub fn unlisted(self) -> Option<Response> {
        self.offered_if(false)
    }

    /// The answer for a key that always works, but is offered only when `is_offered`.
    pub fn offered_if(self, is_offered: bool) -> Option<Response> {
        Some(Response { transition: self, is_offered })
    }

    /// The answer for a key that works, and is offered, only when `is_possible`.
    pub fn only_if(self, is_possible: bool) -> Option<Response> {
        if is_possible { self.offered() } else { None }
    }
}

impl Change {
    /// Makes this change and goes back to stepping, from where a question opens if there is one.
    pub fn then_step(self) -> Transition {
        Transition::Session(self, Mode::STEPPING)
    }
}
