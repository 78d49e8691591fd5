//! The format of a lesson file, which `docs/lessons.md` describes.

use std::ops::Range;

use itertools::Itertools;
use strum::IntoEnumIterator;

use super::part::{Card, Content, Part, Question, QuestionKind};
use super::sequence::Lesson;
use super::source::{LessonError, Result, Table, parse};
use super::step_name::step_named;
use super::worked::{Remark, Worked};
use crate::algebra::Field;
use crate::board::{FirstUses, Text};
use crate::engine::pace::Pace;
use crate::engine::position::{EventIndex, TraceStep};
use crate::engine::trace::{Step, Trace};
use crate::notation::{Command, InputError, Parameter, Request, excerpt, nearest, printable, read_field};

const VERSION: &str = "1";
const MOST_PARTS: usize = 200;
const MOST_REMARKS: usize = 200;
const MOST_ERRORS: usize = 10;

/// One for each letter from a to z.
const MOST_CHOICES: usize = 26;

/// All of a lesson's problems are solved as it loads, so together they must stay small.
const MOST_STEPS: usize = 1_000_000;

const LESSON_KEYS: &[&str] = &["version", "title", "about", "part"];
const CARD_KEYS: &[&str] = &["text", "title", "lines", "chapter"];
const QUESTION_KEYS: &[&str] = &["question", "answer", "text", "title", "choices", "hint", "mod", "wrong", "chapter"];

/// The keys of a problem besides the parameters of its command.
const PROBLEM_KEYS: &[&str] = &["command", "chapter", "from", "until", "pace", "remark"];

/// The top of a lesson file, with its parts still to be read.
struct Preamble<'a> {
    title: String,
    about: String,
    parts: Vec<Table<'a>>,
}

/// The lesson, or the first error in each part that has one.
pub fn load(source: &str) -> std::result::Result<Lesson, Vec<LessonError>> {
    let entries = parse(source).map_err(|error| vec![error])?;
    let root = Table::root(&entries);
    let preamble = preamble(&root).map_err(|error| vec![error])?;
    let parts = parts(source, &preamble.parts)?;
    let mut lesson = Lesson::new(printable(&preamble.title), printable(&preamble.about), parts);
    lesson.title_place = root.place_of("title");
    Ok(lesson)
}

fn preamble<'a>(root: &Table<'a>) -> Result<Preamble<'a>> {
    check_version(root)?;
    root.check_keys("a lesson", LESSON_KEYS, &[])?;
    let title = root.required("title", "A lesson")?;
    let about = root.text("about")?.unwrap_or_default();
    let parts = root.tables("part", "part")?;
    if parts.is_empty() {
        return Err(root.error_at("title", "This lesson is empty. Add a [[part]] with text or a command."));
    }
    if let Some(extra) = parts.get(MOST_PARTS) {
        let reason = format!("A lesson may have {MOST_PARTS} parts at most. Split it in two.");
        return Err(LessonError::new(extra.place.clone(), reason));
    }
    Ok(Preamble { title, about, parts })
}

fn check_version(root: &Table) -> Result<()> {
    let reason = match root.text("version")? {
        Some(version) if version == VERSION => return Ok(()),
        Some(other) => format!(
            "This rsteps reads lesson files of version {VERSION}, not {}. A newer rsteps may read it.",
            excerpt(&other)
        ),
        None => format!("A lesson file starts with the line version = {VERSION}."),
    };
    Err(root.error_at("version", reason))
}

/// Reads every part, going on past a wrong one so that its author learns of several errors at once.
fn parts(source: &str, tables: &[Table]) -> std::result::Result<Vec<Part>, Vec<LessonError>> {
    let mut parts = Vec::new();
    let mut errors = Vec::new();
    let mut steps = 0;
    for table in tables {
        match part(source, table) {
            Ok(part) => {
                steps += part.worked().map_or(1, |worked| worked.trace.step_count());
                parts.push(part);
            }
            Err(error) => errors.push(error),
        }
        if steps > MOST_STEPS {
            let reason = format!("By here the lesson has over {MOST_STEPS} steps. Split it, or use smaller problems.");
            errors.push(LessonError::new(table.place.clone(), reason));
            break;
        }
        if errors.len() == MOST_ERRORS {
            break;
        }
    }
    if errors.is_empty() { Ok(parts) } else { Err(errors) }
}

fn part(source: &str, table: &Table) -> Result<Part> {
    let content = if table.has("command") {
        Content::Problem(problem(source, table)?.into())
    } else if table.has("question") {
        Content::Question(question(table)?)
    } else {
        Content::Card(card(table)?)
    };
    let chapter = table.text("chapter")?.as_deref().map(printable);
    Ok(Part { chapter, content, place: table.place.clone() })
}

/// Words with formulas in backticks. Line breaks in the file are only for the file's sake.
fn prose(text: &str) -> Text {
    let mut words = text.split([' ', '\t', '\n', '\r']).filter(|word| !word.is_empty());
    Text::marked_up(&words.join(" "))
}

fn card(table: &Table) -> Result<Card> {
    table.check_keys("a part without a command", CARD_KEYS, &["command", "question"])?;
    Ok(Card {
        title: Text::plain(&table.text("title")?.unwrap_or_default()),
        text: prose(&table.required("text", "A part without a command")?),
        lines: table.texts("lines")?.iter().map(|line| prose(line)).collect(),
    })
}

fn question(table: &Table) -> Result<Question> {
    table.check_keys("a question", QUESTION_KEYS, &[])?;
    // After this there is at least one accepted answer.
    table.required("answer", "A question")?;
    let accepted = table.texts("answer")?;
    let choices = table.texts("choices")?;
    let field_name = table.text("mod")?;
    let title = Text::plain(&table.text("title")?.unwrap_or("Question".into()));
    let asked = table.required("question", "A question")?;
    let mut question = Question {
        kind: QuestionKind::Lesson,
        card: Card { title, text: prose(&asked), lines: Vec::new() },
        formulas: asked.split('`').skip(1).step_by(2).map(String::from).collect(),
        answer: prose(&accepted[0]),
        explanation: prose(&table.text("text")?.unwrap_or_default()),
        accepted,
        choices: Vec::new(),
        field: field_name.map(|name| answer_field(table, &name)).transpose()?,
        hints: table.texts("hint")?.iter().map(|hint| prose(hint)).collect(),
        wrong: table.tables("wrong", "part.wrong")?.iter().map(wrong_answer).collect::<Result<_>>()?,
    };
    if !choices.is_empty() {
        let right = right_choice(table, &choices, question.accepted[0].trim())?;
        question.offer(choices, right);
    }
    Ok(question)
}

fn answer_field(table: &Table, name: &str) -> Result<Field> {
    read_field(name).map_err(|error| table.error_at("mod", error.undashed()))
}

/// A foreseen answer, and what went wrong in it.
fn wrong_answer(table: &Table) -> Result<(String, Text)> {
    table.check_keys("a wrong answer", &["answer", "text"], &[])?;
    let answer = table.required("answer", "A wrong answer")?;
    let text = table.required("text", "A wrong answer")?;
    Ok((answer, prose(&text)))
}

/// The index of the choice that `answer` gives, by its letter or in full.
fn right_choice(table: &Table, choices: &[String], answer: &str) -> Result<usize> {
    if choices.len() > MOST_CHOICES {
        return Err(table.error_at("choices", format!("A question may have {MOST_CHOICES} choices at most.")));
    }
    for (index, (letter, choice)) in ('a'..).zip(choices).enumerate() {
        if answer.eq_ignore_ascii_case(&letter.to_string()) || answer == choice {
            return Ok(index);
        }
    }
    let reason = "With choices, the answer is the letter of the right one: a for the first, b for the second.";
    Err(table.error_at("answer", reason))
}

fn problem(source: &str, table: &Table) -> Result<Worked> {
    let request = request(table)?;
    let mut worked = Worked::new(request.clone()).map_err(|error| located(source, table, &request, &error))?;
    worked.shown = shown_steps(table, &worked.trace)?;
    worked.first_uses = FirstUses::from_step(worked.shown.start);
    worked.pace = pace(table)?;
    worked.remarks = remarks(table, &worked)?;
    Ok(worked)
}

fn pace(table: &Table) -> Result<Pace> {
    let Some(name) = table.text("pace")? else { return Ok(Pace::Full) };
    name.trim().parse().map_err(|_| table.error_at("pace", "The pace is outline, brief or full."))
}

fn command(table: &Table) -> Result<Command> {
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

fn request(table: &Table) -> Result<Request> {
    let command = command(table)?;
    let mut known = command.parameters().iter().map(|parameter| parameter.name()).collect_vec();
    known.extend(PROBLEM_KEYS);
    table.check_keys(command.name(), &known, &[])?;

    let mut request = Request::new(command);
    for &parameter in command.parameters() {
        request.set(parameter, table.text(parameter.name())?.unwrap_or_default());
    }
    // In every other table, text holds words.
    if request.get(Parameter::Text).is_some_and(|text| !Parameter::Text.choices(command).contains(&text)) {
        let reason =
            "In a problem, text is true or false: whether the message is text. For words, add a part or a remark.";
        return Err(table.error_at("text", reason));
    }
    Ok(request)
}

/// Puts an error in a request on its spot in the file, or on the whole value where escapes have moved things.
fn located(source: &str, table: &Table, request: &Request, error: &InputError) -> LessonError {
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
fn step_at(table: &Table, key: &str, trace: &Trace) -> Result<Option<TraceStep>> {
    let Some(name) = table.text(key)? else {
        return Ok(None);
    };
    let step = step_named(trace, &name).map_err(|reason| table.error_at(key, reason))?;
    Ok(Some(step))
}

/// The steps of `trace` that `from` and `until` leave.
fn shown_steps(table: &Table, trace: &Trace) -> Result<Range<TraceStep>> {
    let start = step_at(table, "from", trace)?.unwrap_or(TraceStep::FIRST);
    let end = step_at(table, "until", trace)?.map_or(trace.range().end, |last| last + 1);
    if end <= start {
        return Err(table.error_at("until", "This step comes before the one in from, so nothing would be shown."));
    }
    for (key, cut) in [("from", start), ("until", end)] {
        if cuts_a_reduction(trace, cut) {
            let reason = "This cuts a row reduction in two. Show it whole, from system until reduced, or not at all.";
            return Err(table.error_at(key, reason));
        }
    }
    Ok(start..end)
}

/// Whether a cut just before the step `cut` would fall inside a row reduction.
fn cuts_a_reduction(trace: &Trace, cut: TraceStep) -> bool {
    if !trace.range().contains(&cut) {
        return false;
    }
    let Step::Reduce(reduction, event) = trace.step(cut) else {
        return false;
    };
    EventIndex::FIRST < event && event <= reduction.finish()
}

fn remarks(problem: &Table, worked: &Worked) -> Result<Vec<Remark>> {
    let tables = problem.tables("remark", "part.remark")?;
    if let Some(extra) = tables.get(MOST_REMARKS) {
        let reason = format!("A problem may have {MOST_REMARKS} remarks at most.");
        return Err(LessonError::new(extra.place.clone(), reason));
    }
    tables.iter().map(|table| remark(table, worked)).collect()
}

fn remark(table: &Table, worked: &Worked) -> Result<Remark> {
    table.check_keys("a remark", &["at", "text"], &[])?;
    let name = table.required("at", "A remark")?;
    let step = step_named(&worked.trace, &name).map_err(|reason| table.error_at("at", reason))?;
    if !worked.shown.contains(&step) {
        return Err(table.error_at("at", "This step is not shown, since it is outside from and until."));
    }
    let text = prose(&table.required("text", "A remark")?);
    Ok(Remark { step, text, place: table.place_of("text") })
}
