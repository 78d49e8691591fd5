//! The format of a lesson file, which `docs/lessons.md` describes.

use super::part::{Content, OnSheet, Part, SheetRole};
use super::problem_keys::{self, shown_step, words_key};
use super::sequence::Lesson;
use super::source::{LessonError, Result, TomlTable, parse};
use super::word_keys::{QUESTION_KEYS, card, name, prose, question, question_part, title};
use super::words::Card;
use super::worked::{InputPrompt, Remark, RemarkKind, StepQuestion, Worked};
use crate::engine::problem::Show;
use crate::engine::trace::Answer;
use crate::notation::{Parameter, excerpt, printable};

const VERSION: &str = "1";
const MOST_PARTS: usize = 200;
const MOST_REMARKS: usize = 200;
const MOST_ERRORS: usize = 10;

/// All of a lesson's problems are solved as it loads, so together they must stay small.
const MOST_STEPS: usize = 1_000_000;

/// The most of a page that can be left to work in, under the words of a problem.
const MOST_ROOM: f32 = 0.9;

const LESSON_KEYS: &[&str] = &["version", "title", "about", "sheet", "part"];

/// The top of a lesson file, with its parts still to be read.
struct Preamble<'a> {
    title: String,
    about: String,
    is_sheet: bool,
    parts: Vec<TomlTable<'a>>,
}

/// The lesson, or the first error in each part that has one.
pub fn load(source: &str) -> std::result::Result<Lesson, Vec<LessonError>> {
    let entries = parse(source).map_err(|error| vec![error])?;
    let root = TomlTable::root(&entries);
    let preamble = preamble(&root).map_err(|error| vec![error])?;
    let parts = parts(source, &preamble.parts)?;
    let mut lesson = Lesson::new(name(&preamble.title), printable(&preamble.about), parts);
    lesson.title_place = root.place_of("title");
    if !preamble.is_sheet {
        return Ok(lesson);
    }
    let reason = "A sheet needs something to ask. Add a [[part]] with a question or a command.";
    let sheet = lesson.as_sheet();
    if sheet.is_sheet() { Ok(sheet) } else { Err(vec![root.error_at("sheet", reason)]) }
}

fn preamble<'a>(root: &TomlTable<'a>) -> Result<Preamble<'a>> {
    check_version(root)?;
    root.check_keys("a lesson", LESSON_KEYS, &[])?;
    let title = root.required("title", "A lesson")?;
    let about = root.text("about")?.unwrap_or_default();
    let parts = root.tables("part", "part")?;
    if parts.is_empty() {
        return Err(root.error_at("title", "This lesson is empty. Add a [[part]] with text or a command."));
    }
    if parts[0].has("prompt") {
        return Err(parts[0].error_at("prompt", "This is asked under the part before it, so add some words first."));
    }
    if let Some(extra) = parts.get(MOST_PARTS) {
        let reason = format!("A lesson may have {MOST_PARTS} parts at most. Split it in two.");
        return Err(LessonError::new(extra.place.clone(), reason));
    }
    Ok(Preamble { title, about, is_sheet: root.switch("sheet")?, parts })
}

fn check_version(root: &TomlTable) -> Result<()> {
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
fn parts(source: &str, tables: &[TomlTable]) -> std::result::Result<Vec<Part>, Vec<LessonError>> {
    let mut parts = Vec::new();
    let mut errors = Vec::new();
    let mut steps = 0;
    for table in tables {
        match part(source, table).and_then(|part| with_statement(table, part)) {
            Ok(read) => {
                steps += read.iter().map(|part| part.worked().map_or(1, |it| it.trace.step_count())).sum::<usize>();
                parts.extend(read);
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

fn part(source: &str, table: &TomlTable) -> Result<Part> {
    let content = if table.has("command") {
        Content::Problem(problem(source, table)?.into())
    } else if table.has("question") {
        Content::Question(question_part(table)?.into())
    } else {
        Content::Card(card(table)?)
    };
    let chapter = table.text("chapter")?.as_deref().map(name);
    Ok(Part { chapter, content, place: table.place.clone(), on_sheet: on_sheet(table)?, written: None })
}

fn on_sheet(table: &TomlTable) -> Result<OnSheet> {
    let is_on = |key| Ok(!table.has(key) || table.switch(key)?);
    let role = if is_on("sheet")? { SheetRole::Usual } else { SheetRole::LeftOff };
    Ok(OnSheet { role, room: room(table)?, has_givens: is_on("given")? })
}

fn room(table: &TomlTable) -> Result<Option<f32>> {
    let Some(typed) = table.text("room")? else { return Ok(None) };
    match typed.trim().parse() {
        Ok(share) if (0.0..=MOST_ROOM).contains(&share) => Ok(Some(share)),
        _ => Err(table.error_at("room", format!("The room is a share of a page from 0 to {MOST_ROOM}, such as 0.25."))),
    }
}

/// `part`, after a step for its own title and words if it is a problem that has them.
fn with_statement(table: &TomlTable, part: Part) -> Result<Vec<Part>> {
    if part.worked().is_none() {
        return Ok(vec![part]);
    }
    let title = title(&table.text("title")?.unwrap_or_default());
    let text = prose(&table.text(words_key(table)?)?.unwrap_or_default());
    if title.is_empty() && text.is_empty() {
        return Ok(vec![part]);
    }
    Ok(vec![part.statement(Card { title, text, ..Card::default() }), part])
}

fn problem(source: &str, table: &TomlTable) -> Result<Worked> {
    let mut worked = problem_keys::read(source, table)?;
    for kind in [RemarkKind::LeadIn, RemarkKind::Remark, RemarkKind::Misprint] {
        for table in at_steps(table, kind.name())? {
            worked.remarks.push(remark(&table, kind, &worked)?);
        }
    }
    for table in at_steps(table, "question")? {
        worked.questions.push(step_question(&table, &worked)?);
    }
    worked.input_prompt =
        table.text("prompt")?.map(|text| InputPrompt { text: prose(&text), written: worked.request.clone() });
    worked.channel_prompt = table.text("channel")?.as_deref().map(prose);
    check_prompts(table, &worked)?;
    Ok(worked)
}

/// Refuses what can't go with a problem that the reader may change.
fn check_prompts(table: &TomlTable, worked: &Worked) -> Result<()> {
    if worked.input_prompt.is_some() && !worked.request.command.parameters().contains(&Parameter::Input) {
        return Err(table.error_at("prompt", "This command has no input to ask for."));
    }
    let has_channel = worked.show == Show::Working && matches!(worked.trace.answer, Answer::Decoding(_));
    if worked.channel_prompt.is_some() && !has_channel {
        return Err(table.error_at("channel", "Only a send, decode or recover with no figure has a channel."));
    }
    let may_change = worked.input_prompt.is_some() || worked.channel_prompt.is_some();
    if may_change && let Some(asked) = worked.questions.first() {
        let reason = "With prompt or channel the reader changes the problem, so a written answer might not hold.";
        return Err(LessonError::new(asked.place.clone(), reason));
    }
    Ok(())
}

/// The tables that start with `[[part.KEY]]`, each of which belongs to a step of `problem`.
fn at_steps<'a>(problem: &TomlTable<'a>, key: &str) -> Result<Vec<TomlTable<'a>>> {
    let tables = problem.tables(key, &format!("part.{key}"))?;
    if let Some(extra) = tables.get(MOST_REMARKS) {
        let reason = format!("A problem may have {MOST_REMARKS} {key}s at most.");
        return Err(LessonError::new(extra.place.clone(), reason));
    }
    Ok(tables)
}

fn remark(table: &TomlTable, kind: RemarkKind, worked: &Worked) -> Result<Remark> {
    table.check_keys(&format!("a {}", kind.name()), &["at", "text"], &[])?;
    let what = format!("A {}", kind.name());
    let step = shown_step(table, "at", &table.required("at", &what)?, worked)?;
    let text = prose(&table.required("text", &what)?);
    Ok(Remark { kind, step, text, place: table.place_of("text") })
}

fn step_question(table: &TomlTable, worked: &Worked) -> Result<StepQuestion> {
    table.check_keys("a question in a problem", &[&["at"], QUESTION_KEYS].concat(), &[])?;
    let step = shown_step(table, "at", &table.required("at", "A question in a problem")?, worked)?;
    if step == worked.shown.start {
        let reason = "A question comes just before its step, and nothing is on show before this one. \
                      Name a later step, or make the question a part of its own.";
        return Err(table.error_at("at", reason));
    }
    if worked.question_before(step).is_some() {
        return Err(table.error_at("at", "This step has a question already."));
    }
    Ok(StepQuestion { step, question: question(table, "part.question.wrong")?, place: table.place.clone() })
}
