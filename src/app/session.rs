//! One open lesson or problem: the place in it, the way it is being looked at, and its edits.

use std::path::PathBuf;
use std::rc::Rc;

use super::channel::{self, ChannelEdit, Pristine};
use super::history::History;
use super::tutor::{Prompt, Tutor};
use super::{Action, Scroll};
use crate::engine::kind::StepKind;

use crate::lesson::course::COURSE;
use crate::lesson::{Lesson, LessonStep, Walk};
use crate::notation::{Command, InputError, Request, printable, write};
use crate::practice::{Round, quiz_for};

pub struct Session {
    pub walk: Walk,
    pub origin: Origin,
    pub mode: Mode,
    /// Whether the arithmetic is open.
    pub why: bool,
    pub tutor: Tutor,
    /// Why the file could not be loaded again.
    pub fault: Option<String>,
    pub pristine: Option<Pristine>,
    pub(super) history: History,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Origin {
    Course(usize),
    File(PathBuf),
    Typed(Request),
    Practice(Round),
}

pub enum Mode {
    /// `chosen` is a pane picked by hand. The arithmetic counts as the last pane.
    Step {
        chosen: Option<usize>,
    },
    /// Without `scroll`, the pane follows the action.
    Zoom {
        chosen: Option<usize>,
        scroll: Option<Scroll>,
    },
    /// The list of all steps, opened at step `from`.
    List {
        from: LessonStep,
    },
    Channel(ChannelEdit),
    Summary,
}

pub(super) const STEPPING: Mode = Mode::Step { chosen: None };

impl Session {
    pub fn new(lesson: impl Into<Rc<Lesson>>, origin: Origin) -> Self {
        Self {
            walk: Walk::new(lesson),
            origin,
            mode: STEPPING,
            why: false,
            tutor: Tutor::default(),
            fault: None,
            pristine: None,
            history: History::default(),
        }
    }

    pub fn of_course(index: usize) -> Option<Self> {
        Some(Self::new(COURSE.get(index)?.load().ok()?, Origin::Course(index)))
    }

    pub fn of_problem(request: Request) -> Result<Self, InputError> {
        Ok(Self::new(Lesson::of_problem(request.clone())?, Origin::Typed(request)))
    }

    pub fn of_round(round: Round) -> Option<Self> {
        let mut session = Self::new(round.lesson()?, Origin::Practice(round));
        (session.tutor.is_on, session.tutor.fading) = (true, Some(round.level));
        Some(session)
    }

    /// Starts asking. A matrix by itself has nothing to show first, so it opens at the prompt.
    pub fn start_trying(&mut self) {
        self.tutor.is_on = true;
        self.tutor.move_on();
        if self.walk.kind() == StepKind::Problem
            && self.walk.nearest_problem().is_some_and(|worked| worked.request.command == Command::Reduce)
            && self.tutor.fading.is_none()
        {
            self.walk.go_to(self.walk.step() + 1);
        }
    }

    /// What the student is being asked for, if anything.
    pub fn prompt(&self) -> Option<Prompt> {
        self.tutor
            .prompt(&self.walk)
            .filter(|_| matches!(self.mode, Mode::Step { chosen: None }) && self.fault.is_none())
    }

    /// The arithmetic keeps its pane even when empty, so that the others keep still. A figure has no others.
    pub fn shows_why(&self) -> bool {
        self.why && (self.walk.kind() != StepKind::Figure || self.walk.narration().why.exists())
    }

    pub fn own_problem(&self) -> Option<&Request> {
        if let Origin::Typed(request) = &self.origin { Some(request) } else { None }
    }

    /// The command that reproduces the problem on show.
    pub fn command_line(&self) -> Option<String> {
        self.editable().as_ref().map(write::command_line)
    }

    /// What to call a file of this working.
    pub fn file_name(&self) -> String {
        let name = match &self.origin {
            Origin::Course(index) => COURSE[*index].id.into(),
            Origin::File(path) => path.file_stem().unwrap_or_default().to_string_lossy(),
            Origin::Typed(request) => request.command.name().into(),
            Origin::Practice(round) => format!("{}-{}", round.topic.name(), round.seed).into(),
        };
        format!("rsteps-{name}")
    }

    pub fn name(&self) -> String {
        let command = self.own_problem().and_then(|_| self.command_line());
        command.map_or(self.walk.lesson().title.clone(), |command| printable(&command))
    }

    pub fn editable(&self) -> Option<Request> {
        self.walk.nearest_problem().map(|worked| write::as_typed(&worked.request, &worked.trace.problem, worked.show))
    }

    pub fn offers(&self, action: &Action) -> bool {
        let (walk, chapters) = (&self.walk, self.walk.lesson().chapters.len());
        match (action, &self.mode) {
            (Action::Undo, Mode::Step { .. }) if self.tutor.can_undo(walk) => true,
            (Action::Undo, _) => self.history.can_undo() && self.prompt().is_none(),
            (Action::Try, _) => {
                !self.tutor.is_on
                    && !walk.is_at_end()
                    && match walk.kind() {
                        StepKind::Question => true,
                        StepKind::Figure => quiz_for(walk.lesson(), walk.step() + 1, Default::default()).is_some(),
                        _ => walk.nearest_problem().is_some(),
                    }
            }
            (Action::Redo, _) => self.history.can_redo(),
            (_, Mode::Channel(edit)) => channel::offers(self, edit, action),
            (Action::Next | Action::Last, _) => !walk.is_at_end(),
            (Action::Previous | Action::First | Action::PreviousChapter, _) => walk.step() > LessonStep::FIRST,
            (Action::NextChapter, _) => walk.chapter() + 1 < chapters,
            (Action::Why, _) => walk.moment().is_some() && (self.why || walk.narration().why.exists()),
            (Action::Zoom, Mode::Step { .. }) => walk.moment().is_some(),
            (Action::NextPane | Action::PreviousPane, _) => self.panes().0.len() > 1,
            (Action::Edit, _) => walk.nearest_problem().is_some(),
            // The editor shows the ending, which a problem set for practice must first be worked to.
            (Action::Channel, _) => channel::is_editable(walk) && (self.tutor.fading.is_none() || walk.ends_part()),
            (Action::Reload, _) => matches!(self.origin, Origin::File(_)),
            (Action::Confirm, Mode::Step { chosen }) => (walk.is_at_end() || self.tutor.is_on) && chosen.is_none(),
            _ => true,
        }
    }

    pub fn update(&mut self, action: Action) {
        if self.prompt().is_some() && !matches!(action, Action::Why) {
            return self.tutor.update(&mut self.walk, action);
        }
        let had_fault = self.fault.take().is_some();
        match (action, &mut self.mode) {
            (Action::Back, _) if had_fault => {}
            (Action::Loaded(Ok(lesson)), _) => self.reload(lesson),
            (Action::Loaded(Err(report)), _) => self.fault = Some(report),
            // ↑ undoes at the matrix's prompt, so it must do so straight after the last operation too.
            (action @ (Action::Undo | Action::PreviousChapter), Mode::Step { .. })
                if self.tutor.can_undo(&self.walk)
                    && (matches!(action, Action::Undo) || self.tutor.reply.is_some()) =>
            {
                self.tutor.undo(&mut self.walk)
            }
            (Action::Undo, _) => self.undo(),
            (Action::Redo, _) => self.redo(),
            (action, Mode::Channel(_)) => channel::update(self, action),
            (Action::Channel, _) => channel::open(self),
            (Action::Try, _) if self.tutor.is_on => (self.tutor.is_on, self.tutor.reply) = (false, None),
            (Action::Try, _) => self.start_trying(),
            (Action::Confirm, Mode::Step { chosen: None }) if self.tutor.is_on => {
                self.tutor.skip_to_question(&mut self.walk)
            }
            (Action::Previous, Mode::Summary) => self.mode = STEPPING,
            (Action::Why, _) => {
                self.why = !self.why;
                self.follow_the_action();
            }
            (Action::List, Mode::Step { .. }) => self.mode = Mode::List { from: self.walk.step() },
            (Action::Back, &mut Mode::List { from }) => {
                self.walk.go_to(from);
                self.mode = STEPPING;
            }
            (Action::Zoom | Action::Confirm, &mut Mode::Step { chosen: chosen @ Some(_) })
            | (Action::Zoom, &mut Mode::Step { chosen })
                if self.walk.moment().is_some() =>
            {
                self.mode = Mode::Zoom { chosen, scroll: None }
            }
            (Action::Back | Action::Confirm | Action::Zoom | Action::List, _) => self.mode = STEPPING,
            (Action::Scroll(direction, viewport), Mode::Zoom { scroll, .. }) => {
                *scroll = Some(viewport.scrolled(direction))
            }
            (Action::NextPane, _) => self.choose_pane(|at, count| (at + 1) % count),
            (Action::PreviousPane, _) => self.choose_pane(|at, count| (at + count - 1) % count),
            (action, _) => self.step(&action),
        }
    }

    fn step(&mut self, action: &Action) {
        let (at, mut starts) = (self.walk.step(), self.walk.lesson().chapters.iter().map(|chapter| chapter.start));
        let target = match action {
            Action::Next | Action::Previous => at,
            Action::NextChapter => starts.find(|&start| start > at).unwrap_or(self.walk.lesson().last_step()),
            Action::PreviousChapter => starts.rfind(|&start| start < at).unwrap_or_default(),
            Action::First => LessonStep::FIRST,
            Action::Last => self.walk.lesson().last_step(),
            _ => return,
        };
        match action {
            Action::Next => self.walk.forwards(),
            Action::Previous => self.walk.backwards(),
            _ => self.walk.go_to(target),
        }
        self.tutor.move_on();
        self.follow_the_action();
    }

    fn follow_the_action(&mut self) {
        match self.mode {
            Mode::Zoom { .. } if self.walk.moment().is_some() => self.mode = Mode::Zoom { chosen: None, scroll: None },
            Mode::Zoom { .. } | Mode::Step { .. } => self.mode = STEPPING,
            Mode::List { .. } | Mode::Channel(_) | Mode::Summary => {}
        }
    }

    /// The panes that have something in them, and the one where the step happens.
    fn panes(&self) -> (Vec<usize>, usize) {
        let board = self.walk.board();
        let filled = (0..board.panes.len()).filter(|&pane| !board.panes[pane].is_waiting());
        // The arithmetic comes straight after the pane that it explains.
        let with_why = |pane| {
            itertools::chain([pane], (self.shows_why() && pane == board.active.index()).then_some(board.panes.len()))
        };
        (filled.flat_map(with_why).collect(), board.active.index())
    }

    fn choose_pane(&mut self, step: impl Fn(usize, usize) -> usize) {
        let (panes, active) = self.panes();
        let (Mode::Step { chosen } | Mode::Zoom { chosen, .. }) = &mut self.mode else { return };
        if let Some(at) = panes.iter().position(|&pane| pane == chosen.unwrap_or(active)) {
            *chosen = Some(panes[step(at, panes.len())]).filter(|&pane| pane != active);
        }
        if let Mode::Zoom { scroll, .. } = &mut self.mode {
            *scroll = None;
        }
    }

    /// Keeps the place: the same step of the same part, as nearly as the new lesson has it.
    fn reload(&mut self, lesson: Rc<Lesson>) {
        let step = lesson.same_place(self.walk.lesson(), self.walk.step());
        self.walk = Walk::new(lesson);
        self.walk.go_to(step);
        self.mode = STEPPING;
    }
}
