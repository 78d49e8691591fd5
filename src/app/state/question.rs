//! A question that waits for its answer.

use std::rc::Rc;

use tui_input::Input;

use super::tutor::Credit;
use crate::board::Text;
use crate::engine::reduction::Event;
use crate::practice::{Quiz, Skill};

/// A question, and all that has happened since it was asked.
#[derive(Clone)]
pub struct OpenQuestion {
    pub prompt: Prompt,
    pub input: Input,
    /// What was said to the last key, if anything.
    pub reply: Option<Reply>,
    /// How many of the hints have been given.
    pub hints_given: usize,
    /// Whether a wrong answer has been given.
    pub was_missed: bool,
    /// Whether what is typed has been turned down, and not touched since.
    pub is_turned_down: bool,
    /// Whether anything has been typed yet.
    pub is_begun: bool,
}

/// What the student is asked for.
#[derive(Clone)]
pub enum Prompt {
    Quiz(Rc<Quiz>),
    /// What a folded run comes to: the question with this index among the run's.
    Run(Rc<Quiz>, usize),
    /// The lesson's own question on the next stop of a problem.
    Written(Rc<Quiz>),
    /// Any row operation.
    Operation,
    /// In the harder setting, the row that their operation makes. The operation waits for it.
    NewRow(Rc<Quiz>, Event),
}

/// Words under the line for the answer.
#[derive(Clone)]
pub enum Reply {
    Wrong(Text),
    /// A hint, or word that something couldn't be read.
    Aside(Text),
}

impl OpenQuestion {
    /// A question that has just been asked.
    pub fn new(prompt: Prompt) -> Self {
        Self {
            prompt,
            input: Input::default(),
            reply: None,
            hints_given: 0,
            was_missed: false,
            is_turned_down: false,
            is_begun: false,
        }
    }

    /// What answering it now would add to the score under `skill`.
    pub fn credit(&self, skill: Skill) -> Credit {
        let index = if let Prompt::Run(_, index) = self.prompt { index } else { 0 };
        Credit { skill, is_unaided: self.is_unaided(), index }
    }

    /// Whether a right answer now would be right first time, with no help.
    fn is_unaided(&self) -> bool {
        !self.was_missed && self.hints_given == 0
    }
}
