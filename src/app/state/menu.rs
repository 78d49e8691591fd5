//! The menu: the course's lessons, a new problem of each kind, and practice.

use std::rc::Rc;

use strum::IntoEnumIterator;

use crate::lesson::LessonStep;
use crate::lesson::course::{COURSE, CourseLesson};
use crate::notation::Command;
use crate::practice::{Suggestion, Topic};

/// The heading over the topics.
pub const PRACTICE: &str = "Practice";

/// The menu's entries, and which is selected.
#[derive(Clone)]
pub struct Menu {
    pub items: Rc<[MenuItem]>,
    pub selected: usize,
}

/// One entry of the menu.
pub struct MenuItem {
    pub choice: Choice,
    /// The heading that it comes under.
    pub group: &'static str,
    /// What to type at a shell for the same thing.
    pub id: &'static str,
    pub title: String,
    pub about: String,
}

/// What an entry opens.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Choice {
    /// The user's own problem, file or round of practice.
    Return,
    Resume(&'static CourseLesson, LessonStep),
    Lesson(&'static CourseLesson),
    Practice(Topic),
    Problem(Command),
}

impl Menu {
    /// The usual entries, under `ways_back`.
    pub fn new(ways_back: Vec<MenuItem>) -> Self {
        let items = itertools::chain!(
            ways_back,
            COURSE.iter().map(MenuItem::lesson),
            Command::iter().map(MenuItem::problem),
            Topic::iter().map(MenuItem::practice),
        );
        Self { items: items.collect(), selected: 0 }
    }

    /// What the selected entry opens.
    pub fn choice(&self) -> Choice {
        self.items[self.selected].choice
    }

    /// Selects the entry for `choice`, or the first if there is none.
    pub fn select(&mut self, choice: Choice) {
        self.selected = self.items.iter().position(|item| item.choice == choice).unwrap_or(0);
    }

    /// Whether the entry at `index` is the first under its heading.
    pub fn starts_group(&self, index: usize) -> bool {
        index == 0 || self.items[index].group != self.items[index - 1].group
    }
}

impl MenuItem {
    /// The way back to the user's own problem, file or round, which goes by `name`.
    pub fn back_to(name: String) -> Self {
        Self::way_back(Choice::Return, "back", name)
    }

    /// The way back to a saved place in the course.
    pub fn resume(lesson: &'static CourseLesson, step: LessonStep) -> Self {
        let about = format!("{}, at step {}", lesson.heading().title, step.number());
        Self::way_back(Choice::Resume(lesson, step), "resume", about)
    }

    /// The way into the practice that is most needed.
    pub fn suggested(Suggestion { topic, reason }: Suggestion) -> Self {
        let about = format!("{}: {reason}", topic.name());
        Self {
            title: format!("Practise: {}", topic.name()),
            ..Self::way_back(Choice::Practice(topic), "practice", about)
        }
    }

    fn way_back(choice: Choice, id: &'static str, about: String) -> Self {
        Self { choice, group: "Carry on", id, title: "Where you were".into(), about }
    }

    fn lesson(lesson: &'static CourseLesson) -> Self {
        let heading = lesson.heading();
        Self {
            choice: Choice::Lesson(lesson),
            group: lesson.group,
            id: lesson.id,
            title: heading.title,
            about: heading.about,
        }
    }

    fn problem(command: Command) -> Self {
        Self {
            choice: Choice::Problem(command),
            group: "Your own problem",
            id: command.name(),
            title: command.title().into(),
            about: command.about().into(),
        }
    }

    fn practice(topic: Topic) -> Self {
        Self {
            choice: Choice::Practice(topic),
            group: PRACTICE,
            id: topic.name(),
            title: format!("Practise: {}", topic.name()),
            about: topic.about().into(),
        }
    }
}
