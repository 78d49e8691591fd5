//! How far through the course the student has come.

use std::collections::BTreeSet;

use crate::engine::pace::Pace;
use crate::lesson::{Landmark, Lesson, LessonStep};
use crate::practice::Standings;

/// The lessons that are finished, the place to resume, and how practice has gone.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Progress {
    /// Lesson ids. Those that this version doesn't know are kept all the same.
    pub finished: BTreeSet<String>,
    /// Where a lesson was left part way.
    pub place: Option<Bookmark>,
    /// The pace last chosen for a typed problem.
    pub pace: Option<Pace>,
    pub practice: Standings,
}

/// A step of a built-in lesson.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bookmark {
    /// The lesson's id.
    pub lesson: String,
    /// Counted in the lesson as it was then.
    pub step: LessonStep,
    /// What stood there. Version 0.1.0 saved none.
    pub landmark: Option<Landmark>,
}

impl Bookmark {
    /// Where to resume in `lesson`, which may have been rewritten since.
    pub fn step_in(&self, lesson: &Lesson) -> LessonStep {
        match self.landmark.clone().or_else(|| Landmark::released(&self.lesson, self.step)) {
            Some(landmark) => landmark.find(lesson, self.step),
            None => self.step.min(lesson.last_step()),
        }
    }
}

impl Progress {
    /// Notes that `step` of the lesson `id` is on show. The last step finishes it, and the first is no place to resume.
    pub fn visit(&mut self, id: &str, lesson: &Lesson, step: LessonStep) {
        if step == lesson.last_step() {
            self.finished.insert(id.into());
            self.place.take_if(|place| place.lesson == id);
        } else if step > LessonStep::FIRST {
            self.place = Some(Bookmark { lesson: id.into(), step, landmark: Some(Landmark::at(lesson, step)) });
        }
    }

    /// Adds to what is `stored` the changes made here since `base`, so two running copies lose nothing.
    pub fn merged(&self, base: &Self, mut stored: Self) -> Self {
        stored.finished.extend(self.finished.iter().cloned());
        let has_moved_here = self.place != base.place;
        let has_moved_elsewhere = stored.place != base.place;
        // Finishing a lesson here doesn't wipe out a place that another copy has saved since.
        if has_moved_here && (self.place.is_some() || !has_moved_elsewhere) {
            stored.place.clone_from(&self.place);
        }
        if self.pace != base.pace {
            stored.pace = self.pace;
        }
        self.practice.merge_into(&base.practice, &mut stored.practice);
        stored
    }
}
