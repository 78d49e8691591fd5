//! Going on to an edited problem, and back again.

use std::rc::Rc;

use super::channel::{self, Pristine};
use super::session::{Mode, Origin, STEPPING, Session};
use crate::lesson::{Lesson, LessonStep, Walk};

#[derive(Default)]
pub struct History {
    undo: Vec<Version>,
    redo: Vec<Version>,
}

/// A state to go back to. A typed problem is solved again rather than kept, since it may be large.
#[derive(Clone)]
struct Version {
    origin: Origin,
    lesson: Option<Rc<Lesson>>,
    step: LessonStep,
    pristine: Option<Pristine>,
}

impl History {
    pub fn can_undo(&self) -> bool {
        !self.undo.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.redo.is_empty()
    }

    fn last_lesson(&self) -> Option<&Version> {
        self.undo.iter().rfind(|version| !matches!(version.origin, Origin::Typed(_)))
    }
}

impl Session {
    /// Goes on to an edited problem, from which undo leads back here.
    pub fn replace_with(&mut self, edited: Self) {
        self.history.undo.push(self.version());
        self.history.redo.clear();
        self.tutor.move_on();
        self.tutor.fading = None;
        (self.walk, self.origin, self.pristine, self.mode) = (edited.walk, edited.origin, edited.pristine, edited.mode);
    }

    pub(super) fn undo(&mut self) {
        let left = self.history.undo.pop().and_then(|version| self.revert(version));
        self.history.redo.extend(left);
    }

    pub(super) fn redo(&mut self) {
        let left = self.history.redo.pop().and_then(|version| self.revert(version));
        self.history.undo.extend(left);
    }

    /// Whether this problem is an edit of one in a lesson.
    pub fn left_a_lesson(&self) -> bool {
        self.own_problem().is_some() && self.history.last_lesson().is_some()
    }

    /// Goes back to where the lesson was left, as one more change that can be undone.
    pub fn return_to_lesson(&mut self) {
        let left = self.history.last_lesson().cloned().and_then(|version| self.revert(version));
        self.history.undo.extend(left);
    }

    fn version(&self) -> Version {
        let is_rerouted = self.walk.nearest_problem().is_some_and(|worked| !worked.route.openings.is_empty());
        let lesson = (self.own_problem().is_none() || is_rerouted).then(|| self.walk.lesson().clone());
        Version { origin: self.origin.clone(), lesson, step: self.walk.step(), pristine: self.pristine.clone() }
    }

    /// Goes to `version`, and gives the one that was left.
    fn revert(&mut self, Version { origin, lesson, step, pristine }: Version) -> Option<Version> {
        let left = self.version();
        self.walk = match (lesson, &origin) {
            (None, Origin::Typed(request)) => Walk::new(Lesson::of_problem(request.clone()).ok()?),
            (lesson, _) => Walk::new(lesson?),
        };
        self.walk.go_to(step);
        self.tutor.move_on();
        self.tutor.fading = if let Origin::Practice(round) = origin { Some(round.level) } else { None };
        (self.origin, self.pristine) = (origin, pristine);
        let packets = channel::packets(&self.walk).filter(|_| channel::is_editable(&self.walk));
        if !matches!(&self.mode, Mode::Channel(edit) if packets > Some(edit.picked)) {
            self.mode = STEPPING;
        }
        Some(left)
    }
}
