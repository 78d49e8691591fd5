//! The keys of a problem in a lesson file: what to solve, which steps to show, and how to take them.

use std::ops::Range;

use itertools::Itertools;
use strum::IntoEnumIterator;

use super::source::{LessonError, Result, TomlTable};
use super::step_name::step_named;
use super::worked::Worked;
use crate::board::FirstUses;
use crate::engine::pace::Pace;
use crate::engine::position::TraceStep;
use crate::engine::trace::Trace;
use crate::notation::{Command, InputError, Parameter, Request, excerpt, nearest};

/// Each name is looked for in the whole trace.
const MOST_NAMES: usize = 200;

/// The keys of a problem besides the parameters of its command.
const PROBLEM_KEYS: &[&str] = &[
    "command", "chapter", "from", "until", "pace", "open", "ask", "lead-in", "remark", "misprint", "question",
    "prompt", "channel", "title", "text", "words", "given", "room", "sheet",
];

/// Solves the problem in `table`. Its remarks and questions are still to be read.
pub fn read(source: &str, table: &TomlTable) -> Result<Worked> {
    let request = request(table)?;
    let mut worked = Worked::new(request.clone()).map_err(|error| located(source, table, &request, &error))?;
    worked.shown = shown_steps(table, &worked.trace)?;
    worked.first_uses = FirstUses::from_step(worked.shown.start);
    worked.pace = pace(table)?;
    for name in names(table, "open")? {
        worked.opened.push(opened_steps(table, &name, &worked)?);
    }
    for name in names(table, "ask")? {
        worked.asked.push(shown_step(table, "ask", &name, &worked)?);
    }
    worked.ask_place = table.place_of("ask");
    Ok(worked)
}

fn pace(table: &TomlTable) -> Result<Pace> {
    let Some(name) = table.text("pace")? else { return Ok(Pace::Full) };
    name.trim().parse().map_err(|_| table.error_at("pace", "The pace is outline, brief or full."))
}

fn command(table: &TomlTable) -> Result<Command> {
    let name = table.required("command", "A problem")?;
    Command::named(name.trim()).ok_or_else(|| {
        let names = Command::iter().map(Command::name).collect_vec();
        let advice = match nearest(&name, names.iter().copied()) {
            Some(likely) => format!("Did you mean {likely}?"),
            None => format!("The commands are {}.", names.join(", ")),
        };
        table.error_at("command", format!("“{}” is not a command. {advice}", excerpt(&name)))
    })
}

fn request(table: &TomlTable) -> Result<Request> {
    let command = command(table)?;
    let mut known = command.parameters().iter().map(|parameter| parameter.name()).collect_vec();
    known.extend(PROBLEM_KEYS);
    let known = known.into_iter().unique().collect_vec();
    table.check_keys(command.name(), &known, &[])?;

    let mut request = Request::new(command);
    for &parameter in command.parameters() {
        request.set(parameter, table.text(parameter.name())?.unwrap_or_default());
    }
    if words_key(table)? == "text" {
        request.set(Parameter::Text, "");
    }
    Ok(request)
}

/// The key that holds a problem's own words. It is `text` as in any part, unless that says whether the message is text.
pub fn words_key(table: &TomlTable) -> Result<&'static str> {
    let is_switch = table.text("text")?.is_none_or(|text| matches!(text.as_str(), "true" | "false" | ""));
    if !is_switch && table.has("words") {
        return Err(table.error_at("text", "Beside words, text is true or false: whether the message is text."));
    }
    Ok(if is_switch { "words" } else { "text" })
}

/// Puts an error in a request on its spot in the file, or on the whole value where escapes have moved things.
fn located(source: &str, table: &TomlTable, request: &Request, error: &InputError) -> LessonError {
    let mut place = table.place_of(error.parameter.name());
    if let Some(span) = &error.span
        && let Some(value) = request.get(error.parameter)
        && let Some(offset) = source[place.clone()].find(value)
    {
        let value_start = place.start + offset;
        place = value_start + span.start..value_start + span.end;
    }
    LessonError::new(place, error.undashed())
}

/// The step that `key` names, if it is given.
fn step_at(table: &TomlTable, key: &str, trace: &Trace) -> Result<Option<TraceStep>> {
    let Some(name) = table.text(key)? else {
        return Ok(None);
    };
    let step = step_named(trace, &name).map_err(|reason| table.error_at(key, reason))?;
    Ok(Some(step))
}

/// The steps of `trace` that `from` and `until` leave.
fn shown_steps(table: &TomlTable, trace: &Trace) -> Result<Range<TraceStep>> {
    let start = step_at(table, "from", trace)?.unwrap_or(TraceStep::FIRST);
    let end = step_at(table, "until", trace)?.map_or(trace.range().end, |last| last + 1);
    if end <= start {
        return Err(table.error_at("until", "This step comes before the one in from, so nothing would be shown."));
    }
    Ok(start..end)
}

fn names(table: &TomlTable, key: &str) -> Result<Vec<String>> {
    let names = table.texts(key)?;
    if names.len() > MOST_NAMES {
        return Err(table.error_at(key, format!("This list may have {MOST_NAMES} steps at most.")));
    }
    Ok(names)
}

/// The step called `name`, which stands under `key` and must be one that the lesson shows.
pub fn shown_step(table: &TomlTable, key: &str, name: &str, worked: &Worked) -> Result<TraceStep> {
    let step = step_named(&worked.trace, name).map_err(|reason| table.error_at(key, reason))?;
    if !worked.shown.contains(&step) {
        let reason = format!("The step “{}” is not shown, since it is outside from and until.", excerpt(name));
        return Err(table.error_at(key, reason));
    }
    Ok(step)
}

/// The line of a written solution that `name` is in, or with `A to B`, just those steps.
fn opened_steps(table: &TomlTable, name: &str, worked: &Worked) -> Result<Range<TraceStep>> {
    let Some((first, last)) = name.split_once(" to ") else {
        return Ok(worked.trace.run_around(shown_step(table, "open", name, worked)?, Pace::Brief));
    };
    let first = shown_step(table, "open", first, worked)?;
    let last = shown_step(table, "open", last, worked)?;
    if last < first {
        return Err(table.error_at("open", format!("In “{}”, the second step comes before the first.", excerpt(name))));
    }
    Ok(first..last + 1)
}
