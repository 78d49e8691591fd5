//! Opening, checking and listing lessons, whether built in or in files.

use std::path::Path;
use std::rc::Rc;

use itertools::Itertools;

use super::error::RunError;
use super::host::Host;
use super::input;
use crate::app::effort::{Effort, idle_asks};
use crate::app::state::menu::{Choice, Menu, MenuItem};
use crate::app::state::origin::Origin;
use crate::app::state::session::Session;
use crate::lesson::course::{self, COURSE};
use crate::lesson::{self, Lesson, LessonError, Walk};
use crate::notation::write::counted;
use crate::notation::{did_you_mean, excerpt, file, in_quotes_unless_ascii};
use crate::tui;

/// `check` reports no more than this many stray bytes.
const MOST_STRAYS: usize = 10;

/// The first error gets its "rsteps: " when the report is printed.
const BETWEEN_ERRORS: &str = "\n\nrsteps: ";

/// Opens the built-in lesson with the id `name`, or else the file of that name.
pub fn open(name: &str, host: &dyn Host) -> Result<Session, RunError> {
    if let Some(lesson) = course::find(name) {
        return Ok(Session::of_course(lesson)?);
    }
    let path = Path::new(name);
    let looks_like_a_path = name.contains(['.', '/', '\\']);
    if host.has_file(path) || looks_like_a_path {
        let lesson = load_file(path, host).map_err(RunError::Input)?;
        return Ok(Session::new(lesson, Origin::File(path.into())));
    }
    let likely = did_you_mean(name, COURSE.iter().map(|entry| entry.id));
    Err(RunError::Input(format!("There is no lesson “{}”.{likely} rsteps list shows them all.", excerpt(name))))
}

/// The lesson in a file, or a report of the first thing that is wrong with it.
pub fn load_file(path: &Path, host: &dyn Host) -> Result<Rc<Lesson>, String> {
    let source = lesson::mend(&input::read_text(path, host)?).source;
    match lesson::load(&source) {
        Ok(lesson) => Ok(Rc::new(lesson)),
        Err(mut errors) => {
            errors.truncate(1);
            Err(report(&errors, &path.to_string_lossy(), &source))
        }
    }
}

/// Says that the lesson called `name` loads and fits the screen, or else fails with all that is wrong with it.
pub fn check(name: &str, host: &dyn Host) -> Result<String, RunError> {
    let bytes = match course::find(name) {
        Some(lesson) => lesson.source.into(),
        None => input::read(Path::new(name), host).map_err(RunError::Input)?,
    };
    let written = file::decode(&bytes);
    let mended = lesson::mend(&written);
    let mut slips = stray_bytes(&bytes);
    slips.extend(mended.slips);

    let errors = match lesson::load(&mended.source) {
        Ok(lesson) => {
            let parts = counted(lesson.parts.len(), "part");
            let steps = counted(lesson.step_count(), "step");
            let lesson = Rc::new(lesson);
            let misread = lesson::proofread(&mended.source);
            let faults = [misread, tui::overflows(Walk::new(lesson.clone())), idle_asks(&lesson)].concat();
            if slips.is_empty() && faults.is_empty() {
                let effort = in_words(&Effort::of(lesson));
                return Ok(format!("{} has no faults: {parts}, {steps}.\n{effort}", in_quotes_unless_ascii(name)));
            }
            faults
        }
        Err(errors) => errors,
    };
    let reports = [report(&slips, name, &written), report(&errors, name, &mended.source)];
    Err(RunError::Input(reports.iter().filter(|report| !report.is_empty()).join(BETWEEN_ERRORS)))
}

fn in_words(effort: &Effort) -> String {
    let Effort { presses, questions, longest_stretch } = effort;
    format!("Presses: {presses}. Questions: {questions}. Most presses in a row with no question: {longest_stretch}.")
}

fn stray_bytes(bytes: &[u8]) -> Vec<LessonError> {
    let reason = "The file is UTF-8, but this byte is not, so it is read as Windows-1252. Type the character again.";
    file::stray_bytes(bytes, MOST_STRAYS).into_iter().map(|at| LessonError::new(at..at, reason)).collect()
}

/// Each error with its place in `source`.
fn report(errors: &[LessonError], name: &str, source: &str) -> String {
    errors.iter().map(|error| error.report(name, source)).join(BETWEEN_ERRORS)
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
