//! The menu: the course's lessons, practice, and a new problem of each kind.

use strum::IntoEnumIterator;

use super::Action;
use crate::lesson::LessonStep;
use crate::lesson::course::COURSE;
use crate::notation::Command;
use crate::practice::{Level, Topic};

pub const PRACTICE: &str = "Practice";

pub struct Menu {
    pub items: Vec<Item>,
    pub selected: usize,
    /// The level at which practice opens.
    pub level: Level,
}

pub struct Item {
    pub choice: Choice,
    pub group: &'static str,
    /// What to type at a shell for the same thing.
    pub id: &'static str,
    pub title: String,
    pub about: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Choice {
    /// Back to the user's own problem, file or round of practice.
    Return,
    /// Back to this step of this lesson.
    Resume(usize, LessonStep),
    Lesson(usize),
    Practice(Topic),
    Problem(Command),
}

impl Menu {
    pub fn new() -> Self {
        let item = |choice, group, id, title: &str, about: &str| Item {
            choice,
            group,
            id,
            title: title.into(),
            about: about.into(),
        };
        let lessons = COURSE.iter().enumerate().filter_map(|(index, entry)| {
            let (title, about) = entry.heading()?;
            Some(item(Choice::Lesson(index), entry.group, entry.id, &title, &about))
        });
        let problems =
            Command::iter().map(|it| item(Choice::Problem(it), "Your own problem", it.name(), it.title(), it.about()));
        let topics = Topic::iter()
            .map(|it| item(Choice::Practice(it), PRACTICE, it.name(), &format!("Practise: {}", it.name()), it.about()));
        Self { items: lessons.chain(problems).chain(topics).collect(), selected: 0, level: Level::default() }
    }

    pub fn choice(&self) -> Choice {
        self.items[self.selected].choice
    }

    pub fn select(&mut self, choice: Choice) {
        self.selected = self.items.iter().position(|item| item.choice == choice).unwrap_or(0);
    }

    /// Puts at the top a way back to what is `open`, and to a `place` in a lesson.
    pub fn offer_returns(&mut self, open: Option<String>, place: Option<(usize, LessonStep)>) {
        const GROUP: &str = "Carry on";
        self.items.retain(|item| item.group != GROUP);
        let item = |choice, id, about: String| Item { choice, group: GROUP, id, title: "Where you were".into(), about };
        let back = open.map(|name| item(Choice::Return, "back", name));
        let resume = place.and_then(|(lesson, step)| {
            Some(item(
                Choice::Resume(lesson, step),
                "resume",
                format!("{}, at step {}", lesson_title(lesson)?, step.number()),
            ))
        });
        self.items.splice(0..0, back.into_iter().chain(resume));
    }

    pub fn update(&mut self, action: &Action) {
        let (count, at) = (self.items.len(), self.selected);
        let starts_group = |&index: &usize| index == 0 || self.items[index].group != self.items[index - 1].group;
        self.selected = match action {
            Action::Next => (at + 1) % count,
            Action::Previous => (at + count - 1) % count,
            Action::NextChapter => (at + 1..count).find(starts_group).unwrap_or(0),
            Action::PreviousChapter => (0..at).rfind(starts_group).unwrap_or(0),
            Action::First => 0,
            Action::Last => count - 1,
            _ => at,
        };
        if let Action::SetLevel(level) = action {
            self.level = *level;
        }
    }
}

/// The title of the course's lesson at `index`, if there is one.
pub fn lesson_title(index: usize) -> Option<String> {
    Some(COURSE.get(index)?.heading()?.0)
}
