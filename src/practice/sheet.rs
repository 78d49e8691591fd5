//! A lesson's sheet as tasks for paper: what it says and asks, with none of its working.

use std::rc::Rc;

use super::worksheet::{ROOM_FOR_A_NUMBER, ROOM_FOR_WORKING, Task, room};
use crate::board::Text;
use crate::engine::problem::Show;
use crate::lesson::{Content, Lesson, Part, Question, SheetRole};

// The share of a page that each kind of question takes.
const ROOM_FOR_A_CHOICE: f32 = 0.02;
const ROOM_FOR_A_PROOF: f32 = 0.2;

/// A task for each part of `sheet` that students are handed. One that is only words has no room.
pub fn tasks_of(sheet: &Lesson) -> Vec<Task> {
    let mut tasks = Vec::new();
    let mut chapter = None;
    for (index, part) in sheet.parts.iter().enumerate() {
        let (mut card, solved) = match &part.content {
            _ if part.on_sheet.role == SheetRole::LeftOff => continue,
            Content::Problem(_) => continue,
            Content::Card(card) if part.on_sheet.role == SheetRole::Numbered => (card.clone(), &sheet.parts[index + 1]),
            Content::Card(card) => (card.clone().whole(), part),
            Content::Question(question) => (question.card.clone(), part),
        };
        let is_said_above = |title: &str| card.title == Text::plain(title);
        if part.chapter.as_deref().is_some_and(is_said_above) || is_said_above(&sheet.title) {
            card.title = Text::default();
        }
        tasks.push(Task {
            heading: part.chapter.clone().filter(|_| part.chapter != chapter),
            card,
            command: None,
            solution: Rc::new(Lesson::new(sheet.title.clone(), String::new(), vec![solved.clone()])),
            room: solved.on_sheet.room.unwrap_or(usual_room(solved)),
        });
        chapter = part.chapter.clone();
    }
    tasks
}

fn usual_room(part: &Part) -> f32 {
    match &part.content {
        Content::Card(_) => 0.0,
        Content::Question(question) => room_for_answer(question),
        Content::Problem(worked) if worked.show != Show::Working => ROOM_FOR_A_PROOF,
        Content::Problem(worked) if worked.shown == worked.trace.range() => room(&worked.trace.problem),
        Content::Problem(worked) => room(&worked.trace.problem).min(ROOM_FOR_WORKING),
    }
}

fn room_for_answer(question: &Question) -> f32 {
    if question.is_open() {
        ROOM_FOR_A_PROOF
    } else if question.choices.is_empty() {
        ROOM_FOR_A_NUMBER
    } else {
        ROOM_FOR_A_CHOICE
    }
}
