//! A step in words, and the arithmetic behind it.

use itertools::Itertools;

use super::block::{Block, Formula};
use super::text::{Text, TextSpan, math};
use super::working::Working;

/// A formula with this many atoms is too long to stand for a step in one line.
const TOO_MANY_ATOMS: usize = 80;

/// A step in words.
#[derive(Default)]
pub struct Narration<'a> {
    /// What a lesson says before the explanation, to set the scene.
    pub lead_ins: Vec<Text>,
    /// What is done, with nothing given away, so that it can stand in a list of steps to come.
    pub title: Text,
    /// What comes of it.
    pub result: Text,
    /// The explanation.
    pub sentence: Text,
    /// What is enough once that explanation has been given in the same problem.
    pub(super) short_sentence: Option<Text>,
    /// Asides: what the reader decided, or what a lesson adds.
    pub remarks: Vec<Text>,
    pub why: Why<'a>,
}

/// The arithmetic behind a step, if it has any. It can be long, so it is made only when it is looked at.
#[derive(Default)]
pub struct Why<'a> {
    make_blocks: Option<Box<dyn FnOnce() -> Vec<Block<'a>> + 'a>>,
    /// The step's explanation, if its sentence has been shortened.
    pub reminder: Option<Text>,
}

impl<'a> Narration<'a> {
    /// Words with no remarks and no arithmetic.
    pub fn new(title: Text, result: Text, sentence: Text) -> Self {
        Self { title, result, sentence, ..Self::default() }
    }

    /// The same words, with `work` to make their arithmetic when it is wanted.
    pub(super) fn why(self, work: impl FnOnce() -> Working<'a> + 'a) -> Self {
        let make_blocks = || work().into();
        Self { why: Why { make_blocks: Some(Box::new(make_blocks)), reminder: None }, ..self }
    }

    /// The same words, with `short` to stand for the sentence after its first use.
    pub(super) fn or_later(self, short: Text) -> Self {
        Self { short_sentence: Some(short), ..self }
    }

    /// Changes to the short sentence, if there is one. The long one goes below the arithmetic.
    pub(super) fn shortened(mut self) -> Self {
        let Some(short) = self.short_sentence.take() else { return self };
        let long = std::mem::replace(&mut self.sentence, short);
        self.why.reminder = Some(long);
        self
    }

    /// The title and the result together.
    pub fn headline(&self) -> Text {
        let separator = if self.title.is_empty() || self.result.is_empty() {
            ""
        } else if self.title.is_closed() {
            " "
        } else {
            ": "
        };
        self.title.clone() + Text::plain(separator) + self.result.clone()
    }
}

impl<'a> Why<'a> {
    /// Whether there is anything behind the step.
    pub fn exists(&self) -> bool {
        self.make_blocks.is_some() || self.reminder.is_some()
    }

    /// Makes the arithmetic, and below it any explanation that the sentence has left out.
    pub fn blocks(mut self) -> Vec<Block<'a>> {
        let reminder = self.reminder.take();
        let mut blocks = self.arithmetic();
        if reminder.is_some() && !blocks.is_empty() {
            blocks.push(Block::Gap);
        }
        blocks.extend(reminder.map(Block::Text));
        blocks
    }

    /// Makes the arithmetic alone.
    pub fn arithmetic(self) -> Vec<Block<'a>> {
        self.make_blocks.map(|make_blocks| make_blocks()).unwrap_or_default()
    }

    /// Its first line and its last two as one formula, where it starts with a short chain of equal things.
    pub fn in_one_line(self) -> Option<Text> {
        let Some(Block::Formulas(mut chain)) = self.arithmetic().into_iter().next() else { return None };
        if chain.len() > 3 {
            chain.drain(1..chain.len() - 2);
        }
        if !chain.iter().all(Formula::is_equation) {
            return None;
        }
        let mut line = chain.first()?.left.clone();
        for link in chain {
            line = line + math!(" ") + link.right;
        }
        if is_one_short_formula(&line) { Some(line) } else { None }
    }
}

fn is_one_short_formula(text: &Text) -> bool {
    match text.spans().exactly_one() {
        Ok(TextSpan::Formula(atoms)) => atoms.count() < TOO_MANY_ATOMS,
        Ok(TextSpan::Words(_)) | Err(_) => false,
    }
}
