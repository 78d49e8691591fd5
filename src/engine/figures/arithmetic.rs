//! Figures of the numbers themselves.

use std::ops::Range;

use strum::VariantArray;

use super::error::{FigureError, Result, require};
use super::window::window;
use crate::algebra::{Element, Field, Ring, Unreduced, bits, euclid};
use crate::engine::problem::Sending;

/// Whole numbers in columns, by their remainder.
#[derive(Debug)]
pub struct Wrap {
    pub ring: Ring,
    pub number: Unreduced,
    pub columns: Range<Element>,
    /// How many moduli each row is away from the remainders.
    pub turns: Vec<Unreduced>,
    pub beats: Vec<WrapBeat>,
}

/// A step of [`Wrap`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::VariantArray)]
pub enum WrapBeat {
    Remainders,
    Larger,
    Negative,
    /// Finding the problem's own number.
    Number,
}

impl Wrap {
    /// The rows around the remainders, and the row that `number` is in.
    pub(super) fn new(ring: Ring, number: Unreduced) -> Self {
        let mut turns = vec![-2, -1, 0, 1, 2, ring.turns(number)];
        turns.sort_unstable();
        turns.dedup();
        let columns = window(ring.modulus, ring.reduce(number));
        Self { ring, number, columns, turns, beats: WrapBeat::VARIANTS.to_vec() }
    }
}

/// The multiplication table, starting with the row of `a`.
#[derive(Debug)]
pub struct Products {
    pub ring: Ring,
    /// As it was typed.
    pub number: Unreduced,
    /// Its remainder.
    pub a: Element,
    pub rows: Range<Element>,
    pub columns: Range<Element>,
    pub beats: Vec<ProductsBeat>,
}

/// A step of [`Products`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::VariantArray)]
pub enum ProductsBeat {
    /// The multiples of `a`.
    Row,
    /// Looking for a 1 in the row.
    One,
    /// Dividing by `a` if it has an inverse, and otherwise why one can't.
    Divide,
    /// The other rows.
    All,
}

impl Products {
    /// The table around the row of `number` and the column of its inverse.
    pub(super) fn new(ring: Ring, number: Unreduced) -> Self {
        let a = ring.reduce(number);
        let rows = window(ring.modulus, a);
        let columns = window(ring.modulus, ring.inv(a).unwrap_or(0));
        Self { ring, number, a, rows, columns, beats: ProductsBeat::VARIANTS.to_vec() }
    }
}

/// Finding the inverse of `a` by the extended Euclidean algorithm.
#[derive(Debug)]
pub struct Inverse {
    pub ring: Ring,
    /// As it was typed.
    pub number: Unreduced,
    /// Its remainder.
    pub a: Element,
    pub lines: Vec<euclid::EuclidLine>,
    pub beats: Vec<InverseBeat>,
}

/// A step of [`Inverse`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum InverseBeat {
    Start,
    /// Working out the line with this index.
    Line(usize),
    Result,
}

impl Inverse {
    /// The lines that need no working: those of the modulus and of `a`.
    pub const GIVEN_LINES: usize = 2;

    /// Looks for the inverse of `number`.
    pub fn new(ring: Ring, number: Unreduced) -> Self {
        let a = ring.reduce(number);
        let lines = euclid::lines(ring.modulus, a);
        let mut beats = vec![InverseBeat::Start];
        beats.extend((Self::GIVEN_LINES..lines.len()).map(InverseBeat::Line));
        beats.push(InverseBeat::Result);
        Self { ring, number, a, lines, beats }
    }
}

/// The roots of x² − a.
#[derive(Debug)]
pub struct SquareRoots {
    pub ring: Ring,
    /// As it was typed.
    pub number: Unreduced,
    /// Its remainder.
    pub a: Element,
    pub columns: Range<Element>,
    pub roots: Vec<Element>,
    pub beats: Vec<SquareRootsBeat>,
}

/// A step of [`SquareRoots`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::VariantArray)]
pub enum SquareRootsBeat {
    Squares,
    Roots,
    /// Why there are more than two roots, or why not.
    Reason,
}

impl SquareRoots {
    /// Every number is tried, so the modulus may be no larger than this.
    const LARGEST_MODULUS: u32 = 1 << 20;

    /// Finds every square root of `number`.
    pub(super) fn new(ring: Ring, number: Unreduced) -> Result<Self> {
        require(ring.modulus <= Self::LARGEST_MODULUS, FigureError::Smaller)?;
        let a = ring.reduce(number);
        let roots: Vec<_> = (0..ring.modulus).filter(|&x| ring.mul(x, x) == a).collect();
        let columns = window(ring.modulus, roots.first().copied().unwrap_or(0));
        Ok(Self { ring, number, a, columns, roots, beats: SquareRootsBeat::VARIANTS.to_vec() })
    }
}

/// A sum and a product in GF(2ᵐ), bit by bit.
#[derive(Debug)]
pub struct Bits {
    pub field: Field,
    /// The field's reducing polynomial.
    pub modulus: u32,
    pub a: Element,
    pub b: Element,
    /// The product before it is reduced.
    pub full: u32,
    /// What it takes to reduce that, highest bit first.
    pub subtractions: Vec<Subtraction>,
    pub beats: Vec<BitsBeat>,
}

/// Taking a shifted copy of the modulus off a product, to clear its top bit.
#[derive(Clone, Copy, Debug)]
pub struct Subtraction {
    pub before: u32,
    pub shifted_modulus: u32,
    pub after: u32,
}

/// A step of [`Bits`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum BitsBeat {
    Symbols,
    Sum,
    Multiply,
    /// The subtraction with this index.
    Reduce(usize),
    Product,
}

impl Bits {
    /// Adds and multiplies the first two symbols of the message.
    pub(super) fn new(sending: &Sending) -> Result<Self> {
        let field = sending.code.field;
        let modulus = field.poly().ok_or(FigureError::BinaryField)?;
        let [a, b, ..] = sending.message[..] else { return Err(FigureError::TwoSymbols) };
        let full = bits::multiply(a, b);

        let (quotient, _) = bits::divide(full, modulus);
        let mut subtractions = Vec::new();
        let mut before = full;
        for shift in bits::degrees(quotient) {
            let shifted_modulus = modulus << shift;
            let after = before ^ shifted_modulus;
            subtractions.push(Subtraction { before, shifted_modulus, after });
            before = after;
        }

        let mut beats = vec![BitsBeat::Symbols, BitsBeat::Sum, BitsBeat::Multiply];
        beats.extend((0..subtractions.len()).map(BitsBeat::Reduce));
        beats.push(BitsBeat::Product);
        Ok(Self { field, modulus, a, b, full, subtractions, beats })
    }
}
