//! A curve, and its values mod p.

use itertools::Itertools;
use strum::VariantArray;

use super::drawable::{require_count, require_low};
use crate::algebra::{Element, Field, RealPoly, Unreduced};
use crate::engine::expression::Expression;
use crate::engine::figures::error::{FigureError, Result, require};

/// A curve's heights, and where they land mod p.
#[derive(Debug)]
pub struct Wrapping {
    pub field: Field,
    pub curve: RealPoly,
    /// Rising.
    pub xs: Vec<Element>,
    pub beats: Vec<WrappingBeat>,
}

/// A step of [`Wrapping`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, VariantArray)]
pub enum WrappingBeat {
    Curve,
    Heights,
    /// One height is reduced: the one that wraps furthest.
    First,
    All,
}

impl Wrapping {
    /// The grid has a row for each remainder.
    const LARGEST_MODULUS: u32 = 13;

    /// The figure for this problem, if it can be drawn.
    pub fn new(field: Field, expression: &Expression, points: &[Element]) -> Result<Self> {
        require(field.poly().is_none(), FigureError::OrdinaryNumbers)?;
        require(field.order() <= Self::LARGEST_MODULUS, FigureError::SmallerModulus(Self::LARGEST_MODULUS))?;
        require_count("points", points.len(), 2..=Self::LARGEST_MODULUS as usize)?;
        let curve = multiplied_out(expression)?;
        require_low(points.iter().map(|&x| curve.at(x)))?;
        Ok(Self { field, curve, xs: points.iter().copied().sorted().collect(), beats: WrappingBeat::VARIANTS.to_vec() })
    }

    /// How many times the modulus must be taken from the height at `x` to leave its remainder.
    pub fn turns(&self, x: Element) -> Unreduced {
        self.curve.at(x).numerator.div_euclid(self.field.order().into())
    }

    /// The x whose height wraps round most often.
    pub fn furthest(&self) -> Element {
        self.xs.iter().copied().max_by_key(|&x| self.turns(x).abs()).unwrap_or_default()
    }
}

/// `expression` over the reals, where a minus stays a minus.
fn multiplied_out(expression: &Expression) -> Result<RealPoly> {
    let mut sum = RealPoly::whole([0]);
    for summand in &expression.summands {
        let mut product = RealPoly::whole([summand.coefficient]);
        product = times_power(product, &RealPoly::whole([0, 1]), summand.degree)?;
        for bracket in &summand.brackets {
            product = times_power(product, &multiplied_out(&bracket.inside)?, bracket.exponent)?;
        }
        sum = sum.add_multiple(if summand.is_subtracted { -1 } else { 1 }, &product);
    }
    Ok(sum)
}

/// `product · base^exponent`, unless that grows too large to draw.
fn times_power(mut product: RealPoly, base: &RealPoly, exponent: usize) -> Result<RealPoly> {
    const MOST_DEGREE: usize = 7;
    for _ in 0..exponent {
        product = product.mul(base);
        require(product.degree() <= MOST_DEGREE, FigureError::LowerDegree(MOST_DEGREE))?;
        require_low(product.numerators().iter().copied())?;
    }
    Ok(product)
}
