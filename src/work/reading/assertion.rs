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
    /// What became of the packets at some places.
    Packets(PacketState, Places),
    PacketValue(PacketValue),
    Count(Count),
    /// It could mean things that would be marked differently, as this says.
    Ambiguous(Text),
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

/// What may be said of a packet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PacketState {
    Sent,
    Arrived,
    Lost,
    Changed,
    Intact,
}

/// The value of one packet.
#[derive(Clone, Copy, Debug)]
pub struct PacketValue {
    pub x: Element,
    pub y: Element,
    /// As it was sent or as it arrived, if the line says.
    pub when: Option<PacketState>,
}

/// How many there are said to be of something.
#[derive(Clone, Copy, Debug)]
pub struct Count {
    pub counted: Counted,
    pub relation: Relation,
    pub number: Unreduced,
    /// Whether it stands clear of other words, which might change what it counts.
    pub is_plain: bool,
}

/// What is counted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Counted {
    /// The packets that changed, or perhaps the changes that are allowed for.
    Errors,
    Correctable,
    Packets(PacketState),
    AnyPackets,
    /// The symbols of the message.
    Symbols,
    Equations,
    /// Those of one polynomial, or all that there are.
    Unknowns(Option<Name>),
    Coefficients(Option<Name>),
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
    /// The x of the packets that it speaks of.
    pub fn places(&self) -> Vec<Element> {
        match self {
            Self::Packets(_, places) => places.xs.clone(),
            Self::PacketValue(value) => vec![value.x],
            _ => Vec::new(),
        }
    }

    /// `left = right`.
    pub fn equation(left: Expression, right: Expression) -> Self {
        Self::Chain([left, right].map(|expression| Side { relation: Relation::Equal, expression }).into())
    }
}
