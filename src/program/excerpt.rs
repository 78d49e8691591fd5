//! Reading `--from` and `--until`.

use std::rc::Rc;

use super::arguments::{Cutting, Printing};
use super::error::RunError;
use crate::export::Format;
use crate::lesson::{Lesson, LessonStep, step_called};

/// `lesson` with just the steps to print that `cutting` leaves.
pub fn cut(lesson: &Rc<Lesson>, cutting: &Cutting, printing: &Printing) -> Result<Rc<Lesson>, RunError> {
    if printing.format == Some(Format::Answer) {
        let advice =
            "--format answer has no steps to pick from. Choose another format, or leave out --from and --until.";
        return Err(RunError::Input(advice.into()));
    }
    let step = |option: &str, typed: &Option<String>, earliest| {
        let found = typed.as_ref().map(|typed| step_called(lesson, typed, earliest)).transpose();
        found.map_err(|reason| RunError::Input(format!("{option}: {reason}")))
    };
    let first = step("--from", &cutting.from, LessonStep::FIRST)?.unwrap_or(LessonStep::FIRST);
    let last = step("--until", &cutting.until, first)?.unwrap_or(lesson.last_step());
    if last < first {
        return Err(RunError::Input(format!(
            "--until is step {}, which comes before step {} in --from, so nothing would be printed.",
            last.number(),
            first.number()
        )));
    }
    Ok(lesson.excerpt(first, last))
}
