//! The format of a lesson file, which `docs/lessons.md` describes.

use itertools::Itertools;
use strum::IntoEnumIterator;

use super::source::{LessonError, Result, Table, parse};
use super::{Card, Content, Lesson, Part, Question, Remark, Worked};
use crate::board::Text;
use crate::engine::position::{EventIndex, TraceStep};
use crate::engine::trace::{Step, Trace};
use crate::notation::{Command, InputError, Parameter, Request, excerpt, nearest, printable, read_field};

const VERSION: &str = "1";
const MOST_PARTS: usize = 200;
const MOST_REMARKS: usize = 200;
const MOST_FAULTS: usize = 10;

/// All of a lesson's problems are solved as it loads, so together they must stay small.
const MOST_STEPS: usize = 1_000_000;

/// The lesson, or the first fault in each part that has one.
pub fn load(source: &str) -> std::result::Result<Lesson, Vec<LessonError>> {
    let entries = parse(source).map_err(|fault| [fault])?;
    let root = Table::root(&entries);
    let (title, about, tables) = outline(&root).map_err(|fault| [fault])?;
    let (mut parts, mut faults, mut steps) = (Vec::new(), Vec::new(), 0);
    for table in &tables {
        match part(source, table) {
            Ok(part) => {
                steps += part.worked().map_or(1, |worked| worked.trace.step_count());
                parts.push(part);
            }
            Err(fault) => faults.push(fault),
        }
        if steps > MOST_STEPS {
            let reason = format!("By here the lesson has over {MOST_STEPS} steps. Split it, or use smaller problems.");
            faults.push(LessonError::new(table.place.clone(), reason));
        }
        if steps > MOST_STEPS || faults.len() == MOST_FAULTS {
            break;
        }
    }
    if !faults.is_empty() {
        return Err(faults);
    }
    Ok(Lesson { title_place: root.place_of("title"), ..Lesson::new(printable(&title), printable(&about), parts) })
}

/// The title, what the lesson is about, and its parts.
fn outline<'a>(root: &Table<'a>) -> Result<(String, String, Vec<Table<'a>>)> {
    match root.text("version")? {
        Some(version) if version == VERSION => {}
        Some(other) => {
            let reason = format!(
                "This rsteps reads lesson files of version {VERSION}, not {}. A newer rsteps may read it.",
                excerpt(&other)
            );
            return Err(root.fault("version", reason));
        }
        None => return Err(root.fault("version", format!("A lesson file starts with the line version = {VERSION}."))),
    }
    root.allow("a lesson", &["version", "title", "about", "part"], &[])?;
    let (title, about) = (root.required("title", "A lesson")?, root.text("about")?.unwrap_or_default());
    let tables = root.tables("part", "part")?;
    match tables.get(MOST_PARTS) {
        _ if tables.is_empty() => {
            Err(root.fault("title", "This lesson is empty. Add a [[part]] with text or a command."))
        }
        Some(extra) => Err(LessonError::new(
            extra.place.clone(),
            format!("A lesson may have {MOST_PARTS} parts at most. Split it in two."),
        )),
        None => Ok((title, about, tables)),
    }
}

fn part(source: &str, table: &Table) -> Result<Part> {
    let content = if table.has("command") {
        Content::Problem(problem(source, table)?.into())
    } else if table.has("question") {
        Content::Question(question(table)?)
    } else {
        Content::Card(card(table)?)
    };
    Ok(Part { chapter: table.text("chapter")?.as_deref().map(printable), content, place: table.place.clone() })
}

/// Words with formulas in backticks. Line breaks in the file are only for the file's sake.
fn prose(text: &str) -> Text {
    Text::marked_up(&text.split([' ', '\t', '\n', '\r']).filter(|word| !word.is_empty()).join(" "))
}

fn card(table: &Table) -> Result<Card> {
    table.allow("a part without a command", &["text", "title", "lines", "chapter"], &["command", "question"])?;
    Ok(Card {
        title: Text::plain(&table.text("title")?.unwrap_or_default()),
        text: prose(&table.required("text", "A part without a command")?),
        lines: table.texts("lines")?.iter().map(|line| prose(line)).collect(),
    })
}

fn question(table: &Table) -> Result<Question> {
    table.allow(
        "a question",
        &["question", "answer", "text", "title", "choices", "hint", "mod", "wrong", "chapter"],
        &[],
    )?;
    table.required("answer", "A question")?;
    let (accepted, choices) = (table.texts("answer")?, table.texts("choices")?);
    let field =
        table.text("mod")?.map(|name| read_field(&name).map_err(|refusal| table.fault("mod", refusal.undashed())));
    let foreseen = |wrong: &Table| {
        wrong.allow("a wrong answer", &["answer", "text"], &[])?;
        Ok((wrong.required("answer", "A wrong answer")?, prose(&wrong.required("text", "A wrong answer")?)))
    };
    let title = Text::plain(&table.text("title")?.unwrap_or("Question".into()));
    let mut question = Question {
        card: Card { title, text: prose(&table.required("question", "A question")?), lines: Vec::new() },
        answer: prose(&accepted[0]),
        explanation: prose(&table.text("text")?.unwrap_or_default()),
        accepted,
        choices: Vec::new(),
        field: field.transpose()?,
        hints: table.texts("hint")?.iter().map(|hint| prose(hint)).collect(),
        wrong: table.tables("wrong", "part.wrong")?.iter().map(foreseen).collect::<Result<_>>()?,
    };
    let answer = question.accepted[0].trim();
    match ('a'..='z')
        .zip(&choices)
        .position(|(letter, choice)| answer.eq_ignore_ascii_case(&letter.to_string()) || choice == answer)
    {
        _ if choices.len() > 26 => return Err(table.fault("choices", "A question may have 26 choices at most.")),
        Some(right) => question.offer(choices, right),
        None if choices.is_empty() => {}
        None => {
            return Err(table.fault(
                "answer",
                "With choices, the answer is the letter of the right one: a for the first, b for the second.",
            ));
        }
    }
    Ok(question)
}

fn problem(source: &str, table: &Table) -> Result<Worked> {
    let name = table.required("command", "A problem")?;
    let command = Command::named(name.trim()).ok_or_else(|| {
        let likely = nearest(&name, Command::iter().map(Command::name)).unwrap_or_default();
        table.fault("command", format!("“{}” is not a command. Did you mean {likely}?", excerpt(&name)))
    })?;
    let known = command
        .parameters()
        .iter()
        .map(|key| key.name())
        .chain(["command", "chapter", "from", "until", "remark"])
        .collect_vec();
    table.allow(command.name(), &known, &[])?;

    let mut request = Request::new(command);
    for &key in command.parameters() {
        request.set(key, table.text(key.name())?.unwrap_or_default());
    }
    if request.get(Parameter::Text).is_some_and(|text| !Parameter::Text.choices(command).contains(&text)) {
        return Err(table.fault(
            "text",
            "In a problem, text is true or false: whether the message is text. For words, add a part or a remark.",
        ));
    }
    let mut worked = Worked::new(request.clone()).map_err(|refusal| located(source, table, &request, refusal))?;

    let (first, last) = (address(table, "from", &worked.trace)?, address(table, "until", &worked.trace)?);
    worked.shown = first.unwrap_or_default()..last.map_or(worked.shown.end, |last| last + 1);
    if worked.shown.is_empty() {
        return Err(table.fault("until", "This step comes before the one in from, so nothing would be shown."));
    }
    for (key, cut) in [("from", worked.shown.start), ("until", worked.shown.end)] {
        if worked.trace.range().contains(&cut)
            && let Step::Reduce(reduction, at) = worked.trace.step(cut)
            && at > EventIndex::FIRST
            && at <= reduction.finish()
        {
            return Err(table.fault(
                key,
                "This cuts a row reduction in two. Show it whole, from system until reduced, or not at all.",
            ));
        }
    }
    let remarks = table.tables("remark", "part.remark")?;
    if let Some(extra) = remarks.get(MOST_REMARKS) {
        return Err(LessonError::new(
            extra.place.clone(),
            format!("A problem may have {MOST_REMARKS} remarks at most."),
        ));
    }
    for remark in remarks {
        remark.allow("a remark", &["at", "text"], &[])?;
        remark.required("at", "A remark")?;
        let step = address(&remark, "at", &worked.trace)?.filter(|step| worked.shown.contains(step));
        let step =
            step.ok_or_else(|| remark.fault("at", "This step is not shown, since it is outside from and until."))?;
        let text = prose(&remark.required("text", "A remark")?);
        worked.remarks.push(Remark { step, text, place: remark.place_of("text") });
    }
    Ok(worked)
}

/// Puts a refusal on the spot in the file, or on the whole value where escapes have moved things.
fn located(source: &str, table: &Table, request: &Request, refusal: InputError) -> LessonError {
    let place = table.place_of(refusal.parameter.name());
    let offset = request.get(refusal.parameter).and_then(|value| source[place.clone()].find(value));
    let exact = offset
        .zip(refusal.span.clone())
        .map(|(offset, span)| place.start + offset + span.start..place.start + offset + span.end);
    LessonError::new(exact.unwrap_or(place), refusal.undashed())
}

/// The step named by a kind, such as `roots`, or by a kind and which one, such as `equation 3`.
fn address(table: &Table, key: &str, trace: &Trace) -> Result<Option<TraceStep>> {
    let Some(text) = table.text(key)? else { return Ok(None) };
    let (kind, which) = text.trim().split_once(' ').unwrap_or((text.trim(), "1"));
    let steps = trace.steps().filter(|(_, step)| step.kind().name() == kind).map(|(at, _)| at).collect_vec();
    let number = if which.trim() == "last" { Some(steps.len()) } else { which.trim().parse().ok() };
    let found = number.and_then(|number: usize| steps.get(number.checked_sub(1)?));
    found.copied().map(Some).ok_or_else(|| {
        let kinds = trace.steps().map(|(_, step)| step.kind().name()).unique().collect_vec();
        let reason = match steps.len() {
            0 => format!(
                "This problem has no step “{}”. Did you mean {}? It has {}.",
                excerpt(kind),
                nearest(kind, kinds.clone()).unwrap_or_default(),
                kinds.join(", ")
            ),
            count => format!("After {kind}, give a number from 1 to {count}, or last."),
        };
        table.fault(key, reason)
    })
}
