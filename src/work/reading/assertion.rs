//! The things that a line of working can say.

use crate::algebra::{Element, Point, Poly, Unreduced};
use crate::board::{Text, say};
use crate::notation::claims::{Expression, Name, Relation, Side};

/// One thing that is right or wrong.
#[derive(Clone, Debug)]
pub enum Assertion {
    /// Expressions joined by relations: an equation, a value or some arithmetic.
    Chain(Vec<Side>),
    /// A chain of whole numbers, in a modulus other than the problem's.
    Congruence(Vec<Side>, u64),
    /// A chain about n and k, which are whole numbers.
    Sizes(Vec<Side>),
    Degree(Name, Relation, Unreduced),
    /// A polynomial with no name and no sign, as in a long division.
    Lone(Expression),
    Division(DivisionPart, Poly),
    Symbols(SymbolList, Vec<Element>),
    Point(Point),
    Errors(Places),
    ErrorCount(Unreduced),
    Roots(Places),
    /// `x = 2`, which is a root where an equation is being solved, and otherwise a heading.
    ValuesOfX(Vec<Element>),
    Solutions(Solutions),
    Free(Name),
    /// More packets changed than can be mended.
    TooManyErrors,
    /// The receiver finds no message.
    Undecodable,
    /// The packets at these x are left out, to see whether the others agree.
    Guess(Vec<Element>),
}

/// What a polynomial is said to be in a division.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DivisionPart {
    Quotient,
    Remainder,
    /// Any line of the long division.
    Any,
}

/// What a list of symbols is said to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SymbolList {
    Message,
    Sent,
    Received,
    /// It has no label, and is as long as either of those two.
    Packets,
}

/// Some values of x.
#[derive(Clone, Debug)]
pub struct Places {
    pub xs: Vec<Element>,
    /// Whether they are said to be all that there are.
    pub is_whole: bool,
}

/// How many solutions the equations are said to have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Solutions {
    Exactly(Unreduced),
    Many,
    Infinite,
}

/// The reason given for a clause whose every part is known, but not what they say together.
pub fn unclear() -> Text {
    say!("It isn't clear what that says.")
}

impl Assertion {
    /// `left = right`.
    pub fn equation(left: Expression, right: Expression) -> Self {
        Self::Chain([left, right].map(|expression| Side { relation: Relation::Equal, expression }).into())
    }
}
