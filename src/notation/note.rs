//! What the reader decided for itself, so that the first step can say so.

use std::mem;

use crate::algebra::{Element, Poly, Unreduced};

/// A few reductions, fractions or powers of α are enough to show what happened to the rest.
pub const MOST_EXAMPLES: usize = 3;

/// A number with this many digits more than its remainder may be several that were run together.
const SUSPECT_DIGITS: usize = 2;

/// Something that the reader did or decided, which the user should be told.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Note {
    /// A number as it was typed, and the element that it was reduced to.
    Reduced(Unreduced, Element),
    /// A fraction was read as its numerator times the inverse of its denominator.
    Fraction { numerator: Unreduced, denominator: Unreduced },
    /// An exponent of α, and the element that this power is.
    AlphaPower(Unreduced, Element),
    /// No field was named, so the smallest prime that serves was taken.
    SmallestPrime,
    /// Counting up, the points passed the modulus.
    PointsWrap,
    /// In a polynomial or an equation, `0x2` was read as zero times something.
    NotHex,
    /// Beside powers such as `x3`, `0x2` was read as hexadecimal.
    Hex,
    /// Digits that were run together were read one by one.
    Digits,
    /// Symbols were read as bits. This is one of them, and its value.
    Bits(String, Unreduced),
    /// Symbols that look like bits were read as decimal. This is one of them.
    NotBits(String),
    /// A string of bits was read as a polynomial's coefficients.
    BitPolynomial,
    /// A line above the data was skipped. Lines count from 1.
    Heading { line: usize, text: String },
    /// The column with this name, which may be blank, was passed over.
    SkippedColumn(String),
    /// Nothing stood between two commas, and the place was skipped.
    EmptyPlace,
    /// In a polynomial that is kept as written, parts with no x left in them were made one number.
    NumbersWorkedOut,
    /// This many rows were read as one list.
    RowsJoined(usize),
    /// Packets in rows of two were read as an x and its value.
    RowsArePairs,
    /// A change had no `=`, and was read as this x and its new value.
    LooseChange(Element, Element),
    /// The dividend and the divisor have these two letters, which were read as one.
    TwoVariables(String, String),
    /// The message or the secret was given as this polynomial.
    Polynomial(Poly),
    /// The numbers beside the equations were read as labels.
    NumberedEquations,
    /// Some equation had an unknown on the right, or a number on the left.
    Rearranged,
    /// The coefficients that hide a secret were drawn from this seed.
    Seed(u64),
}

impl Note {
    /// Adds this note, unless it would say nothing new.
    pub(super) fn add_to(self, notes: &mut Vec<Self>) {
        let is_example = matches!(self, Self::Reduced(..) | Self::Fraction { .. } | Self::AlphaPower(..));
        let alike = notes.iter().filter(|note| mem::discriminant(*note) == mem::discriminant(&self));
        // One more than is shown is kept, to tell that there were more.
        if is_example && alike.count() > MOST_EXAMPLES {
            return;
        }
        if !notes.contains(&self) {
            notes.push(self);
        }
    }

    /// Whether the writer may have meant something else, so that even a bare answer should come with this note.
    pub fn could_change_the_answer(&self) -> bool {
        match self {
            Self::Reduced(typed, reduced) => {
                typed.unsigned_abs().to_string().len() >= reduced.to_string().len() + SUSPECT_DIGITS
            }
            Self::Fraction { .. }
            | Self::AlphaPower(..)
            | Self::NotHex
            | Self::Hex
            | Self::Digits
            | Self::Bits(..)
            | Self::NotBits(_)
            | Self::BitPolynomial
            | Self::Heading { .. }
            | Self::SkippedColumn(_)
            | Self::EmptyPlace
            | Self::RowsJoined(_)
            | Self::RowsArePairs
            | Self::LooseChange(..)
            | Self::TwoVariables(..)
            | Self::NumberedEquations => true,
            Self::SmallestPrime
            | Self::NumbersWorkedOut
            | Self::PointsWrap
            | Self::Polynomial(_)
            | Self::Rearranged
            | Self::Seed(_) => false,
        }
    }
}
