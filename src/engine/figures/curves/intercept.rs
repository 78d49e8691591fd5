//! Secret sharing on a curve.

use itertools::Itertools;
use strum::VariantArray;

use super::drawable::{MOST_FIXING, MOST_MARKED, require_count, require_drawable, require_low, spread};
use super::fan::{Fan, hold_back};
use crate::algebra::{Element, Field, Poly, RealPoly};
use crate::engine::figures::error::Result;
use crate::engine::problem::Code;

/// The secret as the place where P meets the axis.
#[derive(Debug)]
pub struct Intercept {
    pub field: Field,
    /// The x of each share.
    pub xs: Vec<Element>,
    /// The x of each of some shares that are one too few.
    pub too_few: Vec<Element>,
    /// The x of the share that makes them enough.
    pub settling: Element,
    /// P, and two more curves through the shares that are too few.
    pub fan: Fan,
    pub beats: Vec<InterceptBeat>,
}

/// A step of [`Intercept`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, VariantArray)]
pub enum InterceptBeat {
    Secret,
    Shares,
    TooFew,
    Anywhere,
    Enough,
}

impl Intercept {
    /// The figure for this problem, if it can be drawn.
    pub fn new(code: &Code, poly: &Poly) -> Result<Self> {
        require_drawable(code.field, &code.points)?;
        require_count("shares as the threshold", code.length, 2..=MOST_FIXING)?;
        require_count("shares", code.points.len(), code.length..=MOST_MARKED)?;
        let curve = RealPoly::whole(poly.coefficients().iter().copied());
        require_low(code.points.iter().map(|&x| curve.at(x)))?;

        let rising = code.points.iter().copied().sorted().collect_vec();
        let evenly_spread = (0..code.length).map(|index| rising[index * (rising.len() - 1) / (code.length - 1)]);
        let mut too_few = evenly_spread.collect_vec();
        let settling = hold_back(&mut too_few);
        let gap = spread(&curve, &[&[0], &code.points[..]].concat()).max(4.0) / 2.0;
        let fan = Fan::new(code.field, curve, &[&[0], &too_few[..]].concat(), 0, gap);
        Ok(Self {
            field: code.field,
            xs: code.points.clone(),
            too_few,
            settling,
            fan,
            beats: InterceptBeat::VARIANTS.to_vec(),
        })
    }
}
