//! A question about the next step, and the verdicts that an answer to it can get.

use crate::algebra::Element;
use crate::board::Text;

/// A question that can judge whatever is typed in answer.
pub struct Quiz {
    /// What it is scored under.
    pub skill: Skill,
    pub prompt: Text,
    /// The idea, then the idea with these numbers.
    pub hints: [Text; 2],
    /// A right answer, as it could be typed.
    pub answer: String,
    /// Takes an answer that has no spaces around it.
    pub(super) judge: Box<dyn Fn(&str) -> Verdict>,
}

/// What a quiz makes of an answer.
#[derive(Debug, PartialEq, Eq)]
pub enum Verdict {
    Right,
    /// Right, but another solution than ours: these are its unknowns.
    RightOtherwise(Vec<Element>),
    /// Right, and more than was asked for, as these words say.
    RightAndMore(Text),
    /// Wrong, for this reason.
    Wrong(Text),
    /// Unreadable or unfinished, for this reason. It doesn't count as wrong.
    Slip(String),
}

/// What a question exercises. The summary of a round lists them in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Skill {
    Inverses,
    Interpolation,
    /// Making packets from `P`.
    Evaluating,
    /// Setting up equations.
    SettingUp,
    Reducing,
    /// Reading a polynomial from a matrix, or a message from a polynomial.
    Reading,
    /// Finding the packets that were changed.
    Locating,
    Dividing,
    /// Saying what it means when the working doesn't come out neatly.
    Endings,
    Counting,
    Roots,
    Degrees,
    /// Saying where polynomials can meet.
    Meetings,
    /// Counting polynomials.
    HowMany,
    Chances,
    Fermat,
    /// A lesson's own questions, which may be on anything in it.
    Ideas,
}

impl Quiz {
    /// The verdict on what the student typed.
    pub fn judge(&self, typed: &str) -> Verdict {
        (self.judge)(typed.trim())
    }
}
