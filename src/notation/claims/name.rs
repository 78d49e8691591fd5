//! The names of unknowns and of polynomials.

use std::fmt;

/// A letter with what is attached to it: `x`, `a_3`, `Δ_1`, `Q'`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Name {
    pub letter: char,
    pub index: Option<u32>,
    pub is_primed: bool,
}

impl Name {
    /// The variable of every polynomial.
    pub const X: Self = Self::of('x');

    /// A letter alone.
    pub const fn of(letter: char) -> Self {
        Self { letter, index: None, is_primed: false }
    }

    /// A letter with a number below it.
    pub const fn indexed(letter: char, index: u32) -> Self {
        Self { letter, index: Some(index), is_primed: false }
    }

    /// The same name in lower case, for comparing.
    pub fn lowered(self) -> Self {
        Self { letter: self.letter.to_lowercase().next().unwrap_or(self.letter), ..self }
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}", self.letter)?;
        if let Some(index) = self.index {
            write!(f, "_{index}")?;
        }
        if self.is_primed { write!(f, "'") } else { Ok(()) }
    }
}
