//! Opening, checking and listing lessons, whether built in or in files.

use std::path::Path;
use std::rc::Rc;

use itertools::Itertools;

use super::error::RunError;
use super::input;
use crate::app::state::menu::{Choice, Menu, MenuItem};
use crate::app::state::origin::Origin;
use crate::app::state::session::Session;
use crate::lesson::course::{self, COURSE};
use crate::lesson::{self, Lesson, LessonError, Walk};
use crate::notation::write::counted;
use crate::notation::{excerpt, nearest, printable};
use crate::tui;

/// Opens the built-in lesson with the id `name`, or else the file of that name.
pub fn open(name: &str) -> Result<Session, RunError> {
    if let Some(lesson) = course::find(name) {
        return Ok(Session::of_course(lesson)?);
    }
    let path = Path::new(name);
    let looks_like_a_path = name.contains(['.', '/', '\\']);
    if path.is_file() || looks_like_a_path {
        let lesson = load_file(path).map_err(RunError::Input)?;
        return Ok(Session::new(lesson, Origin::File(path.into())));
    }
    let likely = nearest(name, COURSE.iter().map(|entry| entry.id)).unwrap_or_default();
    Err(RunError::Input(format!(
        "There is no lesson “{}”. Did you mean {likely}? rsteps list shows them all.",
        excerpt(name)
    )))
}

/// The lesson in a file, or a report of the first thing that is wrong with it.
pub fn load_file(path: &Path) -> Result<Rc<Lesson>, String> {
    let source = input::read_text(path)?;
    match lesson::load(&source) {
        Ok(lesson) => Ok(Rc::new(lesson)),
        Err(mut errors) => {
            errors.truncate(1);
            Err(report(&errors, &path.to_string_lossy(), &source))
        }
    }
}

/// Says that the lesson called `name` loads and fits the screen, or else fails with all that is wrong with it.
pub fn check(name: &str) -> Result<String, RunError> {
    let source = match course::find(name) {
        Some(lesson) => lesson.source.into(),
        None => input::read_text(Path::new(name)).map_err(RunError::Input)?,
    };
    let lesson = lesson::load(&source).map_err(|errors| RunError::Input(report(&errors, name, &source)))?;
    let parts = counted(lesson.parts.len(), "part");
    let steps = counted(lesson.step_count(), "step");
    let overflows = tui::overflows(Walk::new(lesson));
    if !overflows.is_empty() {
        return Err(RunError::Input(report(&overflows, name, &source)));
    }
    Ok(format!("{} has no faults: {parts}, {steps}.", printable(name)))
}

/// Each error with its place in `source`. The first gets its "rsteps: " when the report is printed.
fn report(errors: &[LessonError], name: &str, source: &str) -> String {
    errors.iter().map(|error| error.report(name, source)).join("\n\nrsteps: ")
}

/// The menu as text, with the command that opens each group's items.
pub fn list() -> String {
    let menu = Menu::new(Vec::new());
    let id_width = menu.items.iter().map(|item| item.id.len()).max().unwrap_or(0);
    let groups = menu.items.chunk_by(|item, next| item.group == next.group);
    groups.map(|items| list_group(items, id_width)).join("\n")
}

fn list_group(items: &[MenuItem], id_width: usize) -> String {
    let usage = match items[0].choice {
        Choice::Practice(_) => "rsteps practice TOPIC",
        Choice::Problem(_) => "rsteps COMMAND --help",
        _ => "rsteps open LESSON",
    };
    let mut text = format!("{} ({usage})\n", items[0].group);
    for item in items {
        text += &format!("  {:id_width$}  {}\n", item.id, item.about);
    }
    text
}
