//! A plot over the reals: curves, marked points, and the axes that they are drawn against.

use itertools::Itertools;

use super::block::Mark;
use super::text::Text;
use crate::algebra::{Element, Point, RealPoly, Unreduced};

/// Curves and points in the plane. Each output fits it to the room that it has.
#[derive(Clone, Debug)]
pub struct Plot {
    /// What the heights are.
    pub heading: Text,
    pub x: Axis,
    pub y: Axis,
    /// Later ones are drawn over earlier ones.
    pub curves: Vec<Curve>,
    /// Earlier ones have first choice of a place for their label.
    pub dots: Vec<Dot>,
    /// Heights to write on the vertical axis, in place of its own numbers there.
    pub levels: Vec<(Unreduced, Mark)>,
    /// What each kind of dot means.
    pub key: Vec<(Symbol, Text)>,
    /// The same points mod p, to stand beside the curves.
    pub grid: Option<RemainderGrid>,
}

/// The stretch of an axis that must be in view.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Axis {
    pub low: f64,
    pub high: f64,
    /// It is numbered at multiples of this.
    pub unit: u32,
}

/// The graph of a polynomial.
#[derive(Clone, Debug)]
pub struct Curve {
    pub poly: RealPoly,
    /// A few characters, to stand beside it.
    pub name: Text,
    /// What a legend says after the name.
    pub about: Text,
    pub pen: Pen,
    pub mark: Mark,
}

/// How a curve is drawn, so that colour is never all that tells it from another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pen {
    Solid,
    Dashed,
    Dotted,
    DashDotted,
    LongDashed,
}

/// A marked point.
#[derive(Clone, Debug, PartialEq)]
pub struct Dot {
    pub x: f64,
    pub y: f64,
    pub symbol: Symbol,
    /// What is written beside it, if anything.
    pub label: Text,
    pub mark: Mark,
}

/// How a point is marked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Symbol {
    Disc,
    Ring,
    Cross,
}

/// A row for each remainder, and a column for each x.
#[derive(Clone, Debug)]
pub struct RemainderGrid {
    pub modulus: u32,
    pub xs: Vec<Element>,
    pub dots: Vec<(Point, Mark)>,
}

impl Axis {
    /// The least stretch that holds all of `values` and is at least 1 long.
    pub fn holding(values: impl IntoIterator<Item = f64>) -> Self {
        let (low, high) = values.into_iter().minmax().into_option().unwrap_or_default();
        let lacking = (1.0 - (high - low)).max(0.0);
        Self { low, high: high + lacking, unit: 1 }
    }

    /// `count + 1` evenly spaced values, from one end to the other.
    pub fn samples(self, count: usize) -> impl Iterator<Item = f64> + Clone {
        (0..=count).map(move |index| self.low + (self.high - self.low) * index as f64 / count as f64)
    }
}

impl Plot {
    /// Whether all that it shows is in `later` too, in the same place.
    pub fn is_part_of(&self, later: &Self) -> bool {
        let has_curve = |own: &Curve| later.curves.iter().any(|curve| curve.poly == own.poly && curve.name == own.name);
        let has_dot = |own: &Dot| later.dots.iter().any(|dot| Dot { mark: own.mark, ..dot.clone() } == *own);
        self.x == later.x && self.y == later.y && self.curves.iter().all(has_curve) && self.dots.iter().all(has_dot)
    }
}

impl RemainderGrid {
    /// The mark of the dot at `point`, if there is one.
    pub fn mark_at(&self, point: Point) -> Option<Mark> {
        self.dots.iter().find(|(own, _)| *own == point).map(|&(_, mark)| mark)
    }
}
