//! What the reader decided for itself, so that the first step can say so.

use crate::algebra::{Element, Unreduced};

/// A few reductions are enough to show what happened to the rest.
const MOST_REDUCTIONS: usize = 4;

/// Something that the reader did or decided, which the user should be told.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Note {
    /// A number as it was typed, and the element that it was reduced to.
    Reduced(Unreduced, Element),
    /// No field was named, so the smallest prime that serves was taken.
    SmallestPrime,
    /// Counting up, the points passed the modulus.
    PointsWrap,
    /// In a polynomial, `0x2` was read as zero times x².
    NotHex,
    /// Digits that were run together were read one by one.
    Digits,
    /// This many lines above the data were skipped.
    Headings(usize),
    /// Nothing stood between two commas, and the place was skipped.
    EmptyPlace,
    /// In a polynomial that is kept as written, parts with no x left in them were made one number.
    NumbersWorkedOut,
    /// The coefficients that hide a secret were drawn from this seed.
    Seed(u64),
}

impl Note {
    /// Adds this note, unless it would say nothing new.
    pub(super) fn add_to(self, notes: &mut Vec<Self>) {
        let reductions = notes.iter().filter(|note| note.is_reduction()).count();
        if self.is_reduction() && reductions >= MOST_REDUCTIONS {
            return;
        }
        if !notes.contains(&self) {
            notes.push(self);
        }
    }

    fn is_reduction(self) -> bool {
        matches!(self, Self::Reduced(..))
    }
}
