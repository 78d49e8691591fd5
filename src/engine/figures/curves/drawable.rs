//! What a problem must be like for its curves to be drawn.

use std::ops::RangeInclusive;

use itertools::Itertools;

use crate::algebra::{Element, Field, Fraction, Point, RealPoly, Unreduced};
use crate::engine::figures::error::{FigureError, Result, require};

/// Beyond these a plot can't be read, and within them [`RealPoly`] can't overflow.
const LARGEST_X: Element = 30;
const LARGEST_HEIGHT: Unreduced = 99_999;

/// The most points that may be needed to fix a curve.
pub const MOST_FIXING: usize = 5;

/// The most packets or shares that may be marked on it.
pub const MOST_MARKED: usize = 9;

/// Refuses a `count` of `noun` that is not `allowed`.
pub fn require_count(noun: &'static str, count: usize, allowed: RangeInclusive<usize>) -> Result<()> {
    require(allowed.contains(&count), FigureError::Count { noun, least: *allowed.start(), most: *allowed.end() })
}

/// GF(2ᵐ) is no part of the reals, so its polynomials have no curves.
pub fn require_drawable(field: Field, xs: &[Element]) -> Result<()> {
    require(field.poly().is_none(), FigureError::OrdinaryNumbers)?;
    require(xs.iter().all(|&x| x <= LARGEST_X), FigureError::SmallerX(LARGEST_X))
}

/// Refuses heights that are too far from 0.
pub fn require_low(heights: impl IntoIterator<Item = impl Into<Fraction>>) -> Result<()> {
    let is_low = heights.into_iter().all(|height| height.into().to_f64().abs() <= LARGEST_HEIGHT as f64);
    require(is_low, FigureError::Lower(LARGEST_HEIGHT))
}

/// How far apart the highest and the lowest of `curve`'s heights at `xs` are.
pub fn spread(curve: &RealPoly, xs: &[Element]) -> f64 {
    let heights = xs.iter().map(|&x| curve.at(x).to_f64());
    heights.minmax().into_option().map_or(0.0, |(lowest, highest)| highest - lowest)
}

/// The curve through `points`, if they can be drawn.
pub fn curve_through(field: Field, points: &[Point]) -> Result<RealPoly> {
    let (xs, ys): (Vec<_>, Vec<_>) = points.iter().copied().unzip();
    require_drawable(field, &xs)?;
    require_low(ys.iter().copied())?;
    Ok(RealPoly::through(&xs, &ys))
}
