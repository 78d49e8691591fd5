//! Presenting to a room.

use std::ops::ControlFlow;

use super::Action;
use crate::board::{Text, pose};
use crate::lesson::Walk;

#[derive(Clone, Copy, Debug, Default)]
pub struct Talk {
    /// Whether each step is first put to the room as a question.
    pub asks: bool,
    pub by_column: bool,
    pub is_blank: bool,
    /// Whether the next step's question is up.
    pub is_posed: bool,
}

pub const KEYS: &str = "a asks the room, v strides by columns, b blanks, p leaves.";

impl Talk {
    /// Takes the actions that are a talk's own, and says so if it changes how the talk runs.
    /// Any other action is handed back.
    pub fn update(&mut self, walk: &Walk, action: Action) -> ControlFlow<Option<&'static str>, Action> {
        let was_posed = std::mem::take(&mut self.is_posed);
        match action {
            // The key that lights the screen again does nothing else, so the room sees what it last saw.
            _ if std::mem::take(&mut self.is_blank) => self.is_posed = was_posed,
            Action::Blank => (self.is_blank, self.is_posed) = (true, was_posed),
            Action::Ask => {
                self.asks = !self.asks;
                return ControlFlow::Break(Some(if self.asks {
                    "Each step now starts as a question."
                } else {
                    "Steps now come without a question."
                }));
            }
            Action::Stride => {
                self.by_column = !self.by_column;
                return ControlFlow::Break(Some(if self.by_column {
                    "Row reduction now goes a column at a time."
                } else {
                    "Row reduction now goes an operation at a time."
                }));
            }
            Action::Next if self.asks && !was_posed && question(walk).is_some() => self.is_posed = true,
            Action::Previous if was_posed => {}
            other => return ControlFlow::Continue(other),
        }
        ControlFlow::Break(None)
    }
}

/// What to ask the room about the move after this one, unless that is only words or a new problem.
pub fn question(walk: &Walk) -> Option<Text> {
    let mut next = walk.clone();
    next.forwards();
    next.moment().filter(|_| !walk.ends_part()).map(pose)
}
