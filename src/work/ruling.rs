//! What is decided about one thing that a line says.

use crate::board::{Text, say};
use crate::practice::Mistake;

/// The decision on one assertion, or on several together.
#[derive(Clone, Debug, Default)]
pub enum Ruling {
    /// It claims nothing, as a heading doesn't.
    #[default]
    Idle,
    /// It claims nothing, but changes how later lines are taken, as this says.
    Noted(Text),
    /// With a remark, which is usually empty.
    Right(Text),
    /// It claims something that can't be judged, for this reason.
    Unread(Text),
    /// It is wrong, but only because an earlier line is.
    Carried(Inheritance),
    Wrong(Objection),
}

/// Why something is wrong.
#[derive(Clone, Debug)]
pub struct Objection {
    pub why: Text,
    /// The known mistake that gives just this.
    pub mistake: Option<Mistake>,
}

/// How a wrong line comes from an earlier slip.
#[derive(Clone, Debug)]
pub struct Inheritance {
    /// The line where the slip was made.
    pub slip: usize,
    /// The student's lines that this one follows from, where those are known.
    pub from: Vec<usize>,
}

impl Objection {
    /// An objection that no known mistake accounts for.
    pub fn new(why: Text) -> Self {
        Self { why, mistake: None }
    }

    /// The same objection, put down to the first of `suspects` that fits.
    pub fn suspecting(self, suspects: impl IntoIterator<Item = (Mistake, bool)>) -> Self {
        let fitting = suspects.into_iter().find(|&(_, fits)| fits);
        Self { mistake: self.mistake.or(fitting.map(|(mistake, _)| mistake)), ..self }
    }
}

impl Ruling {
    /// Right, with nothing to add.
    pub fn right() -> Self {
        Self::Right(Text::default())
    }

    /// Wrong, by no known mistake.
    pub fn wrong(why: Text) -> Self {
        Self::Wrong(Objection::new(why))
    }

    /// Wrong only because of the slip in this line.
    pub fn carried(slip: usize) -> Self {
        Self::Carried(Inheritance { slip, from: Vec::new() })
    }

    /// For what is well formed, but about nothing that this problem has.
    pub fn beside_the_point() -> Self {
        Self::Unread(say!("That isn't something that can be checked in this problem."))
    }

    /// Whether it is wrong, afresh or not.
    pub fn is_wrong(&self) -> bool {
        matches!(self, Self::Wrong(_) | Self::Carried(_))
    }

    /// If it is wrong, the line where that began, given that this ruling is on `line`.
    pub fn slip(&self, line: usize) -> Option<usize> {
        match self {
            Self::Wrong(_) => Some(line),
            Self::Carried(inheritance) => Some(inheritance.slip),
            Self::Idle | Self::Noted(_) | Self::Right(_) | Self::Unread(_) => None,
        }
    }

    /// The ruling on this and `next` together: the graver one, or of two alike the first.
    pub fn and(self, next: Self) -> Self {
        match (&self, &next) {
            (Self::Right(first), Self::Right(second)) if first != second => Self::Right(first.then(second)),
            _ if next.gravity() > self.gravity() => next,
            _ => self,
        }
    }

    fn gravity(&self) -> u8 {
        match self {
            Self::Idle => 0,
            Self::Noted(_) => 1,
            Self::Right(_) => 2,
            Self::Unread(_) => 3,
            Self::Carried(_) => 4,
            Self::Wrong(_) => 5,
        }
    }
}
