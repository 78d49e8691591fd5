//! What an author's text is read into.

/// A stretch of an author's text.
#[derive(Clone, Debug)]
pub enum ProsePiece {
    Words(String),
    /// As it would be typed between backticks.
    Formula(String),
}

/// Something in an author's text that will not come out as it was meant.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault {
    /// The characters at fault, as they were written.
    pub written: String,
    /// Whole sentences for the author.
    pub reason: String,
}

impl Fault {
    pub(super) fn new(written: &str, reason: impl ToString) -> Self {
        Self { written: written.into(), reason: reason.to_string() }
    }
}
