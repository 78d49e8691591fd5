//! The outer objects: a lesson, or a worksheet and its problems.

use std::io::{self, Write};
use std::rc::Rc;

use itertools::Itertools;
use serde::ser::SerializeSeq;
use serde::{Serialize, Serializer};

use super::field::FieldJson;
use super::layout::JsonLayout;
use super::result::ResultJson;
use super::step::StepJson;
use super::work::WorkJson;
use crate::engine::pace::Pace;
use crate::export::document::Document;
use crate::lesson::{Lesson, each_stop};
use crate::practice::Task;
use crate::typeset::unicode;

const VERSION: u32 = 1;

#[derive(Serialize)]
struct LessonJson<'a> {
    version: u32,
    title: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    work: Option<WorkJson<'a>>,
    #[serde(flatten)]
    working: WorkingJson<'a>,
}

#[derive(Serialize)]
struct WorksheetJson<'a> {
    version: u32,
    title: &'a str,
    problems: Vec<TaskJson<'a>>,
}

#[derive(Serialize)]
struct TaskJson<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    heading: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    title: Option<String>,
    statement: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    command: Option<&'a str>,
    #[serde(flatten)]
    solution: Option<WorkingJson<'a>>,
}

/// A lesson's steps, with the field and the result of its last problem.
#[derive(Serialize)]
struct WorkingJson<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    field: Option<FieldJson>,
    result: ResultJson<'a>,
    steps: StepsJson<'a>,
}

/// The array of a lesson's steps. Each is made as it is written, since there may be a quarter of a million.
struct StepsJson<'a>(&'a Rc<Lesson>);

/// Writes `document` as one JSON object.
pub fn write(out: &mut dyn Write, document: &Document) -> io::Result<()> {
    match document {
        Document::Lesson(lesson) => write_lesson(out, lesson, None),
        Document::Marked { lesson, report } => write_lesson(out, lesson, Some(WorkJson::new(report))),
        Document::Worksheet { title, tasks, solutions } => {
            let as_json = if *solutions { TaskJson::solved } else { TaskJson::unsolved };
            let json = WorksheetJson { version: VERSION, title, problems: tasks.iter().map(as_json).collect() };
            write_laid_out(out, &json, JsonLayout::of_worksheet())
        }
    }
}

fn write_lesson(out: &mut dyn Write, lesson: &Rc<Lesson>, work: Option<WorkJson>) -> io::Result<()> {
    let json = LessonJson { version: VERSION, title: &lesson.title, work, working: WorkingJson::new(lesson) };
    write_laid_out(out, &json, JsonLayout::of_lesson())
}

fn write_laid_out(out: &mut dyn Write, json: &impl Serialize, layout: JsonLayout) -> io::Result<()> {
    json.serialize(&mut serde_json::Serializer::with_formatter(&mut *out, layout))?;
    writeln!(out)
}

impl<'a> TaskJson<'a> {
    fn unsolved(task: &'a Task) -> Self {
        let words = itertools::chain!([&task.card.text], task.card.table.iter().flatten(), &task.card.lines);
        let statement = words.map(unicode).join(" ");
        let title = Some(unicode(&task.card.title)).filter(|title| !title.is_empty());
        Self { heading: task.heading.as_deref(), title, statement, command: task.command.as_deref(), solution: None }
    }

    fn solved(task: &'a Task) -> Self {
        Self { solution: Some(WorkingJson::new(&task.solution)), ..Self::unsolved(task) }
    }
}

impl<'a> WorkingJson<'a> {
    fn new(lesson: &'a Rc<Lesson>) -> Self {
        let trace = lesson.last_printed_problem().map(|worked| &worked.trace);
        Self {
            field: trace.and_then(|trace| trace.problem.field()).map(FieldJson::new),
            result: trace.map_or(ResultJson::Empty {}, ResultJson::new),
            steps: StepsJson(lesson),
        }
    }
}

impl Serialize for StepsJson<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self(lesson) = self;
        let mut array = serializer.serialize_seq(None)?;
        each_stop(&lesson.at_pace(Some(Pace::Full)), |walk| array.serialize_element(&StepJson::new(walk)))?;
        array.end()
    }
}
