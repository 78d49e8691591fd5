//! Lagrange's pieces as curves.

use itertools::Itertools;
use strum::VariantArray;

use super::drawable::{curve_through, require_count};
use crate::algebra::{Field, Point, Poly, RealPoly};
use crate::engine::figures::error::Result;
use crate::engine::lagrange::Lagrange;

/// Each Δ, then each times its y, then their sum.
#[derive(Debug)]
pub struct Deltas {
    pub field: Field,
    pub points: Vec<Point>,
    /// One for each point.
    pub deltas: Vec<RealPoly>,
    pub sum: RealPoly,
    /// The polynomial through the points mod p.
    pub poly: Poly,
    pub beats: Vec<DeltasBeat>,
}

/// A step of [`Deltas`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, VariantArray)]
pub enum DeltasBeat {
    Points,
    First,
    Rest,
    Weighted,
    Sum,
}

impl Deltas {
    /// With their sum, that is as many curves as can be told apart.
    const MOST_POINTS: usize = 4;

    /// The figure for this problem, if it can be drawn.
    pub fn new(field: Field, points: &[Point]) -> Result<Self> {
        require_count("points", points.len(), 2..=Self::MOST_POINTS)?;
        let sum = curve_through(field, points)?;
        let xs = points.iter().map(|&(x, _)| x).collect_vec();
        let deltas = xs.iter().map(|&x| RealPoly::delta(x, &xs)).collect();
        let poly = Lagrange::new(field, points.to_vec()).sum.clone();
        Ok(Self { field, points: points.to_vec(), deltas, sum, poly, beats: DeltasBeat::VARIANTS.to_vec() })
    }
}
