//! How far through the course the student has come.

use std::collections::BTreeSet;

use crate::lesson::LessonStep;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Progress {
    /// Lesson ids. Those that this version doesn't know are kept all the same.
    pub finished: BTreeSet<String>,
    /// The lesson that was left part way, and the step.
    pub place: Option<(String, LessonStep)>,
}

impl Progress {
    pub fn visit(&mut self, id: &str, step: LessonStep, is_last: bool) {
        if is_last {
            self.finished.insert(id.into());
            self.place.take_if(|place| place.0 == id);
        } else if step > LessonStep::FIRST {
            self.place = Some((id.into(), step));
        }
    }

    /// Adds to what is `stored` the changes made here since `base`, so two running copies lose nothing.
    pub fn merged(&self, base: &Self, mut stored: Self) -> Self {
        stored.finished.extend(self.finished.iter().cloned());
        if self.place != base.place && (self.place.is_some() || stored.place == base.place) {
            stored.place.clone_from(&self.place);
        }
        stored
    }
}
