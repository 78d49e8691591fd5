//! How many points it takes to fix a curve.

use itertools::Itertools;
use strum::VariantArray;

use super::drawable::{MOST_FIXING, curve_through, require_count, spread};
use super::fan::{Fan, hold_back};
use crate::algebra::{Field, Point, Poly};
use crate::engine::figures::error::Result;
use crate::engine::lagrange::Lagrange;

/// Many curves through all the points but one, and one through them all.
#[derive(Debug)]
pub struct Through {
    pub field: Field,
    /// The one that is held back comes last.
    pub points: Vec<Point>,
    pub fan: Fan,
    /// The polynomial through the points mod p.
    pub poly: Poly,
    pub beats: Vec<ThroughBeat>,
}

/// A step of [`Through`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, VariantArray)]
pub enum ThroughBeat {
    TooFew,
    Many,
    LastPoint,
    Only,
}

impl Through {
    /// The figure for this problem, if it can be drawn.
    pub fn new(field: Field, points: &[Point]) -> Result<Self> {
        require_count("points", points.len(), 2..=MOST_FIXING)?;
        let curve = curve_through(field, points)?;
        let mut points = points.to_vec();
        let held_back = hold_back(&mut points);
        points.push(held_back);
        let xs = points.iter().map(|&(x, _)| x).collect_vec();
        let gap = spread(&curve, &xs).max(2.0);
        let fan = Fan::new(field, curve, &xs, held_back.0, gap);
        let poly = Lagrange::new(field, points.clone()).sum.clone();
        Ok(Self { field, points, fan, poly, beats: ThroughBeat::VARIANTS.to_vec() })
    }
}
