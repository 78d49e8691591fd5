//! Pictures of the numbers themselves.

use std::ops::Range;

use super::{FigureError, Result, require, window};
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

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum WrapBeat {
    Remainders,
    Larger,
    Negative,
    Number,
}

impl Wrap {
    pub fn new(ring: Ring, number: Unreduced) -> Self {
        use WrapBeat::*;
        let mut turns = vec![-2, -1, 0, 1, 2, ring.turns(number)];
        turns.sort_unstable();
        turns.dedup();
        Self {
            ring,
            number,
            columns: window(ring.modulus, ring.reduce(number)),
            turns,
            beats: vec![Remainders, Larger, Negative, Number],
        }
    }
}

/// The multiplication table.
#[derive(Debug)]
pub struct Products {
    pub ring: Ring,
    pub a: Element,
    pub rows: Range<Element>,
    pub columns: Range<Element>,
    pub beats: Vec<ProductsBeat>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum ProductsBeat {
    Row,
    /// Looking for a 1 in the row.
    One,
    /// Dividing by `a` if it has an inverse, and otherwise why one can't.
    Divide,
    All,
}

impl Products {
    pub fn new(ring: Ring, number: Unreduced) -> Self {
        use ProductsBeat::*;
        let a = ring.reduce(number);
        let (rows, columns) = (window(ring.modulus, a), window(ring.modulus, ring.inv(a).unwrap_or(0)));
        Self { ring, a, rows, columns, beats: vec![Row, One, Divide, All] }
    }
}

/// Extended Euclid.
#[derive(Debug)]
pub struct Inverse {
    pub ring: Ring,
    pub a: Element,
    pub lines: Vec<euclid::Line>,
    pub beats: Vec<InverseBeat>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum InverseBeat {
    Start,
    Line(usize),
    Result,
}

impl Inverse {
    pub fn new(ring: Ring, number: Unreduced) -> Self {
        use InverseBeat::*;
        let lines = euclid::lines(ring.modulus, ring.reduce(number));
        let beats = itertools::chain!([Start], (2..lines.len()).map(Line), [Result]).collect();
        Self { ring, a: ring.reduce(number), lines, beats }
    }
}

/// The roots of x² − a.
#[derive(Debug)]
pub struct SquareRoots {
    pub ring: Ring,
    pub a: Element,
    pub columns: Range<Element>,
    pub roots: Vec<Element>,
    pub beats: Vec<SquareRootsBeat>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum SquareRootsBeat {
    Squares,
    Roots,
    Reason,
}

impl SquareRoots {
    pub fn new(ring: Ring, number: Unreduced) -> Result<Self> {
        use SquareRootsBeat::*;
        require(ring.modulus <= 1 << 20, FigureError::Smaller)?;
        let a = ring.reduce(number);
        let roots: Vec<_> = (0..ring.modulus).filter(|&x| ring.mul(x, x) == a).collect();
        let columns = window(ring.modulus, roots.first().copied().unwrap_or(0));
        Ok(Self { ring, a, columns, roots, beats: vec![Squares, Roots, Reason] })
    }
}

/// A sum and a product in GF(2ᵐ), bit by bit.
#[derive(Debug)]
pub struct Bits {
    pub field: Field,
    pub modulus: u32,
    pub a: Element,
    pub b: Element,
    /// The product before it is reduced.
    pub full: u32,
    /// Each shift of the modulus that is taken off, with what is then left.
    pub reductions: Vec<(usize, u32)>,
    pub beats: Vec<BitsBeat>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum BitsBeat {
    Symbols,
    Sum,
    Multiply,
    Reduce(usize),
    Product,
}

impl Bits {
    pub fn new(sending: &Sending) -> Result<Self> {
        use BitsBeat::*;
        let field = sending.code.field;
        let modulus = field.poly().ok_or(FigureError::BinaryField)?;
        let [a, b, ..] = sending.message[..] else { return Err(FigureError::TwoSymbols) };
        let full = bits::multiply(a, b);
        let take = |rest: &mut u32, shift| {
            *rest ^= modulus << shift;
            Some((shift, *rest))
        };
        let reductions: Vec<_> = bits::degrees(bits::divide(full, modulus).0).scan(full, take).collect();
        let beats = itertools::chain!([Symbols, Sum, Multiply], (0..reductions.len()).map(Reduce), [Product]).collect();
        Ok(Self { field, modulus, a, b, full, reductions, beats })
    }
}
