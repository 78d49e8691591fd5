//! A lesson on paper, or as data. The words all come from the board.

mod answer;
mod json;
mod text;

use std::io::{self, Write};
use std::rc::Rc;

use crate::lesson::{Lesson, Walk};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Text,
    Answer,
    Json,
}

impl Format {
    pub const NAMES: [(&str, Self); 3] = [("text", Self::Text), ("answer", Self::Answer), ("json", Self::Json)];
}

pub fn write(out: &mut dyn Write, lesson: &Rc<Lesson>, format: Format) -> io::Result<()> {
    match format {
        Format::Text => text::write(out, lesson),
        Format::Answer => answer::write(out, lesson),
        Format::Json => json::write(out, lesson),
    }
}

/// Visits each step in turn, so that a long working is written as it is made.
fn each_step(lesson: &Rc<Lesson>, mut visit: impl FnMut(&Walk) -> io::Result<()>) -> io::Result<()> {
    let mut walk = Walk::new(lesson.clone());
    (0..lesson.steps()).try_for_each(|step| {
        walk.go_to(step);
        visit(&walk)
    })
}
