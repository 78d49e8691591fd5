//! What a lesson says and asks in its own words.

use itertools::Itertools;

use crate::algebra::Field;
use crate::board::{Authored, Block, Cell, Kind, Mark, Table, Text, say};

/// The title of a question that was given none.
pub const UNTITLED_QUESTION: &str = "Question";

/// A step of words alone.
#[derive(Clone, Debug, Default)]
pub struct Card {
    pub title: Text,
    pub text: Text,
    /// Rows of cells below the text, all of one length. The first is the head.
    pub table: Vec<Vec<Text>>,
    /// Lines set apart below that.
    pub lines: Vec<Text>,
    /// If its entries come one at a time, how many are on show. They are the rows under the head, then the lines.
    pub revealed: Option<usize>,
}

/// A question that comes with its answer.
#[derive(Clone, Debug, Default)]
pub struct Question {
    pub kind: QuestionKind,
    /// What is asked.
    pub card: Card,
    /// The formulas in what is asked, as they were typed. Some give letters their values.
    pub formulas: Vec<String>,
    /// The answer as it is shown.
    pub answer: Text,
    /// Why that is the answer.
    pub explanation: Text,
    /// The answers that count as right, of which there is at least one unless it is open. With choices, a letter.
    pub accepted: Vec<String>,
    /// The paragraphs of the model answer to an open question, which the reader compares with their own.
    pub model: Vec<Text>,
    /// The answers to pick from, if there are any.
    pub choices: Vec<String>,
    /// Whether the answer is all the choices' letters in some order, rather than one of them.
    pub is_order: bool,
    /// The field in which answers are compared.
    pub field: Option<Field>,
    pub hints: Vec<Text>,
    /// Answers that can be foreseen, each with what went wrong.
    pub wrong: Vec<(String, Text)>,
}

/// What a [`Question`] is on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum QuestionKind {
    /// Whatever its lesson's author chose.
    #[default]
    Lesson,
    Counting,
    /// How a decoding ends.
    Ending,
}

impl Card {
    /// How many rows the table has under its head.
    pub fn row_count(&self) -> usize {
        self.table.len().saturating_sub(1)
    }

    /// How many rows and lines there are to reveal.
    pub fn entry_count(&self) -> usize {
        self.row_count() + self.lines.len()
    }

    /// How to mark the entry at `index`: as still to come, just revealed, or neither.
    pub fn mark(&self, index: usize) -> Mark {
        self.revealed.map_or(Mark::Plain, |count| Mark::of(index + 1, count))
    }

    /// The lines that are on show.
    pub fn shown_lines(&self) -> &[Text] {
        let count = self.revealed.map_or(self.lines.len(), |count| count.saturating_sub(self.row_count()));
        &self.lines[..count]
    }

    /// The same card with all of it on show.
    pub fn whole(self) -> Self {
        Self { revealed: None, ..self }
    }

    /// The table as a pane would hold it. With no table there are no blocks.
    pub fn blocks(&self) -> Vec<Block<'static>> {
        let Some((head, body)) = self.table.split_first() else { return Vec::new() };
        let cells = |row: &[Text], mark| row.iter().map(|text| Cell::from(text.clone()).marked(mark)).collect();
        let mut rows = vec![cells(head, Mark::Heading)];
        rows.extend(body.iter().enumerate().map(|(index, row)| cells(row, self.mark(index))));
        vec![Block::Table(Table::of_rows(rows).of_kind(Kind::Words))]
    }

    /// The table's rows and the lines that this step adds, each as one text.
    pub(super) fn added(&self) -> Vec<Text> {
        let in_one = |row: &Vec<Text>| {
            Itertools::intersperse(row.iter().cloned(), say!(" | ")).fold(Text::default(), |all, next| all + next)
        };
        let mut head = self.table.iter().map(in_one).collect_vec();
        let mut entries = head.split_off(head.len().min(1));
        entries.extend_from_slice(&self.lines);
        match self.revealed {
            None => [head, entries].concat(),
            Some(0) => head,
            Some(count) => vec![entries.swap_remove(count - 1)],
        }
    }
}

impl Question {
    /// Whether it asks for a proof or a reason, which no program marks.
    pub fn is_open(&self) -> bool {
        !self.model.is_empty()
    }

    /// Makes this a question with choices, of which the one at `right` is the answer.
    pub fn offer(&mut self, choices: Vec<String>, right: usize) {
        self.list(choices);
        self.answer = self.card.lines[right].clone();
        self.accepted = ('a'..).nth(right).map(String::from).into_iter().collect();
    }

    /// Makes this a question whose `choices` are to be put in one of the accepted orders.
    pub(super) fn offer_to_order(&mut self, choices: Vec<String>) {
        self.list(choices);
        self.is_order = true;
    }

    fn list(&mut self, choices: Vec<String>) {
        let line =
            |(letter, choice): (char, &String)| Text::plain(&format!("{letter}) ")) + Authored::prose(choice).text();
        self.card.lines = ('a'..).zip(&choices).map(line).collect();
        self.choices = choices.iter().map(|choice| Authored::prose(choice).typed()).collect();
    }

    /// The card as it stands beside the answer: with any model answer, and choices that were to be ordered in order.
    pub fn answered_card(&self) -> Card {
        let mut card = self.card.clone();
        if self.is_open() {
            card.lines = self.model.clone();
            card.lines[0] = say!("Model answer: ") + self.model[0].clone();
        }
        if self.is_order
            && let Some(order) = read_order(&self.accepted[0], self.choices.len())
        {
            card.lines = order.into_iter().map(|index| self.card.lines[index].clone()).collect();
        }
        card
    }

    /// The answer, and why it is that.
    pub fn answer_in_full(&self) -> Text {
        (say!("Answer: ") + self.answer.closed()).then(&self.explanation)
    }
}

/// The indices of `count` choices in the order of their letters in `text`, if it has each letter just once.
pub fn read_order(text: &str, count: usize) -> Option<Vec<usize>> {
    let text = text.to_lowercase();
    let words = text.split(|c: char| !c.is_alphanumeric()).filter(|word| !matches!(*word, "then" | "and"));
    let index_of = |letter| ('a'..).take(count).position(|other| other == letter);
    let order: Vec<_> = words.flat_map(str::chars).map(index_of).collect::<Option<_>>()?;
    (order.len() == count && order.iter().all_unique()).then_some(order)
}
