//! What the student has written so far, wrong lines and all, for telling what a later line follows from.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::echelon::Row;
use crate::algebra::{Element, Poly};
use crate::engine::division::Division;

/// An equation that a line stated.
#[derive(Clone)]
pub struct Premise {
    pub row: Rc<Row>,
    /// The number of its line. One of the problem's own equations has none.
    pub line: Option<usize>,
    /// If it is wrong, the line where that began.
    pub slip: Option<usize>,
    /// Whether later lines may be built on it. One wrong value of P doesn't change P.
    pub is_built_on: bool,
}

/// Something as the student has it, because of a slip.
#[derive(Clone)]
pub struct Slipped<T> {
    pub value: T,
    /// The line where that began.
    pub slip: usize,
}

/// A number or a polynomial that was worked out wrongly.
#[derive(Clone, PartialEq, Eq)]
pub struct Miscount {
    pub truth: Poly,
    pub said: Poly,
}

/// Each list is in the order of writing.
#[derive(Clone, Default)]
pub struct WorkHistory {
    pub premises: Vec<Premise>,
    pub miscounts: Vec<Slipped<Rc<Miscount>>>,
    /// Each wrong Δ, by the place of its point.
    pub deltas: BTreeMap<usize, Slipped<Poly>>,
    /// Each wrong value of P, by its x.
    pub values: BTreeMap<Element, Slipped<Element>>,
    /// The long divisions that the student may be doing in place of the true one.
    pub divisions: Vec<Slipped<Rc<Division>>>,
    /// The slip that led to a line that wrongly reads 0 = c.
    pub contradiction: Option<usize>,
    /// Whether a line has read 0 = 0.
    pub has_zero_row: bool,
    /// Whether P has been written out whole.
    pub has_p: bool,
    /// Whether a line has used one of the a's, and whether one has used a b.
    pub has_used_a: bool,
    pub has_used_b: bool,
}

impl Premise {
    /// One of the problem's own equations.
    pub fn given(row: Row) -> Self {
        Self { row: Rc::new(row), line: None, slip: None, is_built_on: true }
    }
}
