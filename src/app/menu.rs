//! The menu: the course's lessons, and a new problem of each kind.

use super::Action;
use crate::lesson::course::COURSE;
use crate::notation::Command;

pub struct Menu {
    pub items: Vec<Item>,
    pub selected: usize,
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
    /// Back to the user's own problem or file.
    Return,
    Lesson(usize),
    Problem(Command),
}

impl Menu {
    pub fn new() -> Self {
        let lessons = COURSE.iter().enumerate().filter_map(|(index, entry)| {
            let lesson = entry.load().ok()?;
            Some(Item {
                choice: Choice::Lesson(index),
                group: entry.group,
                id: entry.id,
                title: lesson.title,
                about: lesson.about,
            })
        });
        let problems = Command::ALL.map(|command| Item {
            choice: Choice::Problem(command),
            group: "Your own problem",
            id: command.name(),
            title: command.title().into(),
            about: command.about().into(),
        });
        Self { items: lessons.chain(problems).collect(), selected: 0 }
    }

    pub fn choice(&self) -> Choice {
        self.items[self.selected].choice
    }

    pub fn select(&mut self, choice: Choice) {
        self.selected = self.items.iter().position(|item| item.choice == choice).unwrap_or(0);
    }

    /// Puts a way back to `name` at the top, or takes it away.
    pub fn offer_return(&mut self, name: Option<String>) {
        self.items.retain(|item| item.choice != Choice::Return);
        let item = name.map(|about| Item {
            choice: Choice::Return,
            group: "Still open",
            id: "back",
            title: "Where you were".into(),
            about,
        });
        self.items.splice(0..0, item);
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
    }
}

/// The title of the course's lesson at `index`, if there is one.
pub fn lesson_title(index: usize) -> Option<String> {
    Some(COURSE.get(index)?.load().ok()?.title)
}
