//! The format of a lesson file, which `docs/lessons.md` describes.

use itertools::Itertools;

use super::part::{Content, Part};
use super::problem_keys::{self, shown_step};
use super::sequence::Lesson;
use super::source::{LessonError, Result, Table, parse};
use super::words::{Card, Question, QuestionKind, read_order};
use super::worked::{InputPrompt, Remark, RemarkKind, StepQuestion, Worked};
use crate::algebra::Field;
use crate::board::{Authored, Text};
use crate::engine::problem::Show;
use crate::engine::trace::Answer;
use crate::notation::{Parameter, excerpt, printable, read_field};
use crate::typeset::unicode;

const VERSION: &str = "1";
const MOST_PARTS: usize = 200;
const MOST_REMARKS: usize = 200;
const MOST_ROWS: usize = 40;
const MOST_COLUMNS: usize = 12;
const MOST_ERRORS: usize = 10;

/// One for each letter from a to z.
const MOST_CHOICES: usize = 26;

/// All of a lesson's problems are solved as it loads, so together they must stay small.
const MOST_STEPS: usize = 1_000_000;

const LESSON_KEYS: &[&str] = &["version", "title", "about", "part"];
const CARD_KEYS: &[&str] = &["text", "title", "lines", "table", "reveal", "chapter"];
const QUESTION_KEYS: &[&str] = &["question", "answer", "text", "choices", "hint", "mod", "wrong"];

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
    let mut lesson = Lesson::new(name(&preamble.title), printable(&preamble.about), parts);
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
    if parts[0].has("prompt") {
        return Err(parts[0].error_at("prompt", "This is asked under the part before it, so add some words first."));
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
        table.check_keys("a question", &[QUESTION_KEYS, &["title", "table", "chapter"]].concat(), &[])?;
        Content::Question(question(table, "part.wrong")?)
    } else {
        Content::Card(card(table)?)
    };
    let chapter = table.text("chapter")?.as_deref().map(name);
    Ok(Part { chapter, content, place: table.place.clone() })
}

/// Words with formulas in backticks or dollars. Line breaks in the file are only for the file's sake.
fn prose(text: &str) -> Text {
    let mut words = text.split([' ', '\t', '\n', '\r']).filter(|word| !word.is_empty());
    Authored::prose(&words.join(" ")).text()
}

/// A card's title, which may have formulas in dollars.
fn title(text: &str) -> Text {
    Authored::title(text).text()
}

/// The same as plain characters, for the name of a lesson or a chapter.
fn name(text: &str) -> String {
    unicode(&title(text))
}

/// The ways in which a student may type the answer `written`.
fn typed_forms(written: &str) -> Vec<String> {
    let typed = Authored::prose(written).typed();
    let on_keyboard = typed.replace('≠', "!=").replace('≤', "<=").replace('≥', ">=");
    [on_keyboard, typed].into_iter().dedup().collect()
}

fn card(table: &Table) -> Result<Card> {
    table.check_keys("a part without a command", CARD_KEYS, &["command", "question"])?;
    Ok(Card {
        table: rows(table)?,
        revealed: table.switch("reveal")?.then_some(0),
        title: title(&table.text("title")?.unwrap_or_default()),
        text: prose(&table.required("text", "A part without a command")?),
        lines: table.texts("lines")?.iter().map(|line| prose(line)).collect(),
    })
}

/// The rows of a card's table.
fn rows(card: &Table) -> Result<Vec<Vec<Text>>> {
    let rows = card.rows("table")?;
    let width = rows.first().map_or(0, Vec::len);
    if rows.len() > MOST_ROWS || width > MOST_COLUMNS {
        let reason = format!("A table may have {MOST_ROWS} rows and {MOST_COLUMNS} columns at most.");
        return Err(card.error_at("table", reason));
    }
    if let Some(index) = rows.iter().position(|row| row.is_empty() || row.len() != width) {
        let reason = format!("Every row needs a cell for each column, and row {} hasn't. A blank is \"\".", index + 1);
        return Err(card.error_at("table", reason));
    }
    Ok(rows.iter().map(|row| row.iter().map(|cell| prose(cell)).collect()).collect())
}

/// `wrong_header` starts each of the question's foreseen answers.
fn question(table: &Table, wrong_header: &str) -> Result<Question> {
    // After this there is at least one answer.
    table.required("answer", "A question")?;
    let answers = table.texts("answer")?;
    let choices = table.texts("choices")?;
    let field_name = table.text("mod")?;
    let title = title(&table.text("title")?.unwrap_or("Question".into()));
    let asked = table.required("question", "A question")?;
    let mut question = Question {
        kind: QuestionKind::Lesson,
        card: Card { title, text: prose(&asked), table: rows(table)?, ..Card::default() },
        formulas: Authored::prose(&asked).formulas(),
        answer: prose(&answers[0]),
        explanation: prose(&table.text("text")?.unwrap_or_default()),
        accepted: answers.iter().flat_map(|answer| typed_forms(answer)).collect(),
        choices: Vec::new(),
        field: field_name.map(|name| answer_field(table, &name)).transpose()?,
        hints: table.texts("hint")?.iter().map(|hint| prose(hint)).collect(),
        is_order: false,
        wrong: table.tables("wrong", wrong_header)?.iter().map(wrong_answer).collect::<Result<_>>()?,
    };
    if !choices.is_empty() {
        offer(table, &mut question, choices)?;
    }
    Ok(question)
}

/// Gives `question` its choices: to pick one from, or if its answer has all their letters, to put in order.
fn offer(table: &Table, question: &mut Question, choices: Vec<String>) -> Result<()> {
    if choices.len() > MOST_CHOICES {
        return Err(table.error_at("choices", format!("A question may have {MOST_CHOICES} choices at most.")));
    }
    if let Some(right) = right_choice(&choices, question.accepted[0].trim()) {
        question.offer(choices, right);
        return Ok(());
    }
    if question.accepted.iter().any(|answer| read_order(answer, choices.len()).is_none()) {
        let reason = "With choices, the answer is the letter of the right one: a for the first, b for the second. \
                      To ask for an order, give every letter once, as in \"c, a, b\".";
        return Err(table.error_at("answer", reason));
    }
    question.offer_to_order(choices);
    Ok(())
}

fn answer_field(table: &Table, name: &str) -> Result<Field> {
    read_field(name).map_err(|error| table.error_at("mod", error.undashed()))
}

/// A foreseen answer, and what went wrong in it.
fn wrong_answer(table: &Table) -> Result<(String, Text)> {
    table.check_keys("a wrong answer", &["answer", "text"], &[])?;
    let answer = table.required("answer", "A wrong answer")?;
    let text = table.required("text", "A wrong answer")?;
    Ok((typed_forms(&answer).remove(0), prose(&text)))
}

/// The index of the choice that `answer` gives, by its letter or in full.
fn right_choice(choices: &[String], answer: &str) -> Option<usize> {
    let is_meant = |(letter, choice): (char, &String)| {
        answer.eq_ignore_ascii_case(&letter.to_string()) || answer == typed_forms(choice)[0]
    };
    ('a'..).zip(choices).position(is_meant)
}

fn problem(source: &str, table: &Table) -> Result<Worked> {
    let mut worked = problem_keys::read(source, table)?;
    for kind in [RemarkKind::Remark, RemarkKind::Misprint] {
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
fn check_prompts(table: &Table, worked: &Worked) -> Result<()> {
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
fn at_steps<'a>(problem: &Table<'a>, key: &str) -> Result<Vec<Table<'a>>> {
    let tables = problem.tables(key, &format!("part.{key}"))?;
    if let Some(extra) = tables.get(MOST_REMARKS) {
        let reason = format!("A problem may have {MOST_REMARKS} {key}s at most.");
        return Err(LessonError::new(extra.place.clone(), reason));
    }
    Ok(tables)
}

fn remark(table: &Table, kind: RemarkKind, worked: &Worked) -> Result<Remark> {
    table.check_keys(&format!("a {}", kind.name()), &["at", "text"], &[])?;
    let what = format!("A {}", kind.name());
    let step = shown_step(table, "at", &table.required("at", &what)?, worked)?;
    let text = prose(&table.required("text", &what)?);
    Ok(Remark { kind, step, text, place: table.place_of("text") })
}

fn step_question(table: &Table, worked: &Worked) -> Result<StepQuestion> {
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
