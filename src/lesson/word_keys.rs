//! The keys of words and questions in a lesson file.

use itertools::Itertools;

use super::source::{Result, TomlTable};
use super::words::{Card, Question, QuestionKind, UNTITLED_QUESTION, read_order};
use crate::algebra::Field;
use crate::board::{Authored, Text};
use crate::notation::read_field;
use crate::typeset::unicode;

const MOST_ROWS: usize = 40;
const MOST_COLUMNS: usize = 12;

/// One for each letter from a to z.
const MOST_CHOICES: usize = 26;

const CARD_KEYS: &[&str] = &["text", "title", "lines", "table", "reveal", "chapter", "sheet"];

/// The keys that a question has wherever it stands.
pub const QUESTION_KEYS: &[&str] = &["question", "answer", "text", "choices", "hint", "mod", "wrong"];

/// Words with formulas in backticks or dollars. Line breaks in the file are only for the file's sake.
pub fn prose(text: &str) -> Text {
    let mut words = text.split([' ', '\t', '\n', '\r']).filter(|word| !word.is_empty());
    Authored::prose(&words.join(" ")).text()
}

/// A card's title, which may have formulas in dollars.
pub fn title(text: &str) -> Text {
    Authored::title(text).text()
}

/// The same as plain characters, for the name of a lesson or a chapter.
pub fn name(text: &str) -> String {
    unicode(&title(text))
}

/// An answer as it is shown. One that is nothing but a formula needs no marks round it.
fn shown_answer(written: &str) -> Text {
    let neighbours = || written.chars().tuple_windows();
    let has_word = neighbours().any(|(one, next): (char, char)| one.is_alphabetic() && next.is_alphabetic());
    // A lone `_` is a lost packet.
    let is_index = |(one, next): (char, char)| one.is_alphabetic() && next == '_';
    let indices = neighbours().filter(|&pair| is_index(pair)).count();
    let has_gap = indices < written.matches('_').count() || written.ends_with('_');
    let has_sign = indices > 0 || written.contains(['^', '*', '+', '-', '=', '<', '>']);
    let has_marks = written.contains(['`', '$', '\\']);
    if has_sign && !has_word && !has_gap && !has_marks { prose(&format!("`{written}`")) } else { prose(written) }
}

/// The ways in which a student may type the answer `written`.
fn typed_forms(written: &str) -> Vec<String> {
    let typed = Authored::prose(written).typed();
    let on_keyboard = typed.replace('≠', "!=").replace('≤', "<=").replace('≥', ">=");
    [on_keyboard, typed].into_iter().dedup().collect()
}

/// A part that is only words.
pub fn card(table: &TomlTable) -> Result<Card> {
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
fn rows(card: &TomlTable) -> Result<Vec<Vec<Text>>> {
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

/// A question that is a part by itself.
pub fn question_part(table: &TomlTable) -> Result<Question> {
    const OWN_KEYS: &[&str] = &["title", "table", "chapter", "room", "sheet"];
    if !table.has("model-answer") {
        table.check_keys("a question", &[QUESTION_KEYS, OWN_KEYS, &["model-answer"]].concat(), &[])?;
        return question(table, "part.wrong");
    }
    table.check_keys("an open question", &[&["question", "model-answer", "text", "hint"], OWN_KEYS].concat(), &[])?;
    // After this the model answer has at least one paragraph.
    table.required("model-answer", "An open question")?;
    let paragraphs = [table.texts("model-answer")?, table.texts("text")?].concat();
    let model = paragraphs.iter().map(|paragraph| prose(paragraph)).collect_vec();
    let mut card = asking_card(table)?;
    card.lines = table.texts("hint")?.iter().map(|hint| Text::plain("Hint: ") + prose(hint)).collect();
    Ok(Question { card, answer: model[0].clone(), model, ..Question::default() })
}

fn asking_card(question: &TomlTable) -> Result<Card> {
    Ok(Card {
        title: title(&question.text("title")?.unwrap_or(UNTITLED_QUESTION.into())),
        text: prose(&question.required("question", "A question")?),
        table: rows(question)?,
        ..Card::default()
    })
}

/// `wrong_header` starts each of the question's foreseen answers.
pub fn question(table: &TomlTable, wrong_header: &str) -> Result<Question> {
    // After this there is at least one answer.
    table.required("answer", "A question")?;
    let answers = table.texts("answer")?;
    let choices = table.texts("choices")?;
    let field_name = table.text("mod")?;
    let asked = table.required("question", "A question")?;
    let mut question = Question {
        kind: QuestionKind::Lesson,
        card: asking_card(table)?,
        formulas: Authored::prose(&asked).formulas(),
        answer: shown_answer(&answers[0]),
        explanation: prose(&table.text("text")?.unwrap_or_default()),
        accepted: answers.iter().flat_map(|answer| typed_forms(answer)).collect(),
        choices: Vec::new(),
        field: field_name.map(|name| answer_field(table, &name)).transpose()?,
        hints: table.texts("hint")?.iter().map(|hint| prose(hint)).collect(),
        model: Vec::new(),
        is_order: false,
        wrong: table.tables("wrong", wrong_header)?.iter().map(wrong_answer).collect::<Result<_>>()?,
    };
    if !choices.is_empty() {
        offer(table, &mut question, choices)?;
    }
    Ok(question)
}

/// Gives `question` its choices: to pick one from, or if its answer has all their letters, to put in order.
fn offer(table: &TomlTable, question: &mut Question, choices: Vec<String>) -> Result<()> {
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

fn answer_field(table: &TomlTable, name: &str) -> Result<Field> {
    read_field(name).map_err(|error| table.error_at("mod", error.undashed()))
}

/// A foreseen answer, and what went wrong in it.
fn wrong_answer(table: &TomlTable) -> Result<(String, Text)> {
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
