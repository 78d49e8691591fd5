//! Figures that draw a problem's polynomials as curves over the reals, where its numbers are ordinary ones.
//!
//! A curve is reduced mod p by dividing with inverses. Its denominators are differences of the x's, which p never
//! divides, so its height at each x reduces to the value that the working finds there.

use std::ops::RangeInclusive;

use itertools::Itertools;

use super::decoded::{Decoded, Provenance};
use super::error::{FigureError, Result, require};
use crate::algebra::{Element, Field, Fraction, Point, Poly, RealPoly, Unreduced};
use crate::engine::expression::Expression;
use crate::engine::lagrange::Lagrange;
use crate::engine::problem::{Code, Encoding, Packet};

/// Beyond these a plot can't be read, and within them [`RealPoly`] can't overflow.
const LARGEST_X: Element = 30;
const LARGEST_HEIGHT: Unreduced = 99_999;
const MOST_FIXING: usize = 5;
const MOST_MARKED: usize = 9;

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
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::VariantArray)]
pub enum ThroughBeat {
    TooFew,
    Many,
    LastPoint,
    Only,
}

/// Three curves that meet at one point too few to fix them.
#[derive(Debug)]
pub struct Fan {
    /// From the highest to the lowest, at the x where they are compared.
    pub curves: [RealPoly; 3],
    /// The index of the one that is P.
    pub true_index: usize,
}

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
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::VariantArray)]
pub enum DeltasBeat {
    Points,
    First,
    Rest,
    Weighted,
    Sum,
}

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
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::VariantArray)]
pub enum InterceptBeat {
    Secret,
    Shares,
    TooFew,
    Anywhere,
    Enough,
}

/// Packets as points on P, and what the channel does to them.
#[derive(Debug)]
pub struct OffCurve {
    pub code: Code,
    pub curve: RealPoly,
    /// One for each of the code's points.
    pub packets: Vec<DrawnPacket>,
    pub beats: Vec<OffCurveBeat>,
}

/// One packet, by the heights at which it is drawn.
#[derive(Debug)]
pub struct DrawnPacket {
    pub x: Element,
    pub sent: Fraction,
    /// A height that reduces to what arrived, unless the packet was lost. It is `sent` unless the packet changed.
    pub arrived: Option<Fraction>,
}

/// A step of [`OffCurve`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::VariantArray)]
pub enum OffCurveBeat {
    Message,
    Sent,
    Arrived,
    Fitted,
    Restored,
}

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
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::VariantArray)]
pub enum WrappingBeat {
    Curve,
    Heights,
    /// One height is reduced: the one that wraps furthest.
    First,
    All,
}

fn all_beats<Beat: strum::VariantArray + Copy>() -> Vec<Beat> {
    Beat::VARIANTS.to_vec()
}

fn require_count(noun: &'static str, count: usize, allowed: RangeInclusive<usize>) -> Result<()> {
    require(allowed.contains(&count), FigureError::Count { noun, least: *allowed.start(), most: *allowed.end() })
}

/// GF(2ᵐ) is no part of the reals, so its polynomials have no curves.
fn require_drawable(field: Field, xs: &[Element]) -> Result<()> {
    require(field.poly().is_none(), FigureError::OrdinaryNumbers)?;
    require(xs.iter().all(|&x| x <= LARGEST_X), FigureError::SmallerX(LARGEST_X))
}

fn require_low(heights: impl IntoIterator<Item = impl Into<Fraction>>) -> Result<()> {
    let is_low = heights.into_iter().all(|height| height.into().to_f64().abs() <= LARGEST_HEIGHT as f64);
    require(is_low, FigureError::Lower(LARGEST_HEIGHT))
}

/// How far apart the highest and the lowest of `curve`'s heights at `xs` are.
fn spread(curve: &RealPoly, xs: &[Element]) -> f64 {
    let heights = xs.iter().map(|&x| curve.at(x).to_f64());
    heights.minmax().into_option().map_or(0.0, |(lowest, highest)| highest - lowest)
}

/// The curve through `points`, if they can be drawn.
fn curve_through(field: Field, points: &[Point]) -> Result<RealPoly> {
    let (xs, ys): (Vec<_>, Vec<_>) = points.iter().copied().unzip();
    require_drawable(field, &xs)?;
    require_low(ys.iter().copied())?;
    Ok(RealPoly::through(&xs, &ys))
}

/// Takes the middle one out of two or more `items`. Curves through the rest then part widely enough to be seen.
fn hold_back<T: Ord>(items: &mut Vec<T>) -> T {
    items.sort();
    items.remove(items.len() / 2)
}

impl Fan {
    /// `curve` and two others, which meet it at all of `xs` but `free`, and are about `gap` away at their furthest.
    ///
    /// The three are different mod p too, unless p is 2, and the others have the highest degree allowed.
    fn new(field: Field, curve: RealPoly, xs: &[Element], free: Element, gap: f64) -> Self {
        let delta = RealPoly::delta(free, xs);
        let (first, last) = xs.iter().copied().minmax().into_option().unwrap_or_default();
        let reach = (first..=last).map(|x| delta.at(x).to_f64().abs()).fold(1.0, f64::max);
        let mut offset = (gap / reach).round().max(1.0) as Unreduced;
        let has_full_degree = |offset| curve.add_multiple(offset, &delta).degree() == delta.degree();
        while field.reduce(offset) == 0 || !has_full_degree(offset) || !has_full_degree(-offset) {
            offset += 1;
        }
        Self { curves: [offset, 0, -offset].map(|times| curve.add_multiple(times, &delta)), true_index: 1 }
    }

    /// P.
    pub fn true_curve(&self) -> &RealPoly {
        &self.curves[self.true_index]
    }
}

impl Through {
    pub(super) fn new(field: Field, points: &[Point]) -> Result<Self> {
        require_count("points", points.len(), 2..=MOST_FIXING)?;
        let curve = curve_through(field, points)?;
        let mut points = points.to_vec();
        let held_back = hold_back(&mut points);
        points.push(held_back);
        let xs = points.iter().map(|&(x, _)| x).collect_vec();
        let gap = spread(&curve, &xs).max(2.0);
        let fan = Fan::new(field, curve, &xs, held_back.0, gap);
        let poly = Lagrange::new(field, points.clone()).sum.clone();
        Ok(Self { field, points, fan, poly, beats: all_beats() })
    }
}

impl Deltas {
    /// With their sum, that is as many curves as can be told apart.
    const MOST_POINTS: usize = 4;

    pub(super) fn new(field: Field, points: &[Point]) -> Result<Self> {
        require_count("points", points.len(), 2..=Self::MOST_POINTS)?;
        let sum = curve_through(field, points)?;
        let xs = points.iter().map(|&(x, _)| x).collect_vec();
        let deltas = xs.iter().map(|&x| RealPoly::delta(x, &xs)).collect();
        let poly = Lagrange::new(field, points.to_vec()).sum.clone();
        Ok(Self { field, points: points.to_vec(), deltas, sum, poly, beats: all_beats() })
    }
}

impl Intercept {
    pub(super) fn new(code: &Code, poly: &Poly) -> Result<Self> {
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
        Ok(Self { field: code.field, xs: code.points.clone(), too_few, settling, fan, beats: all_beats() })
    }
}

impl OffCurve {
    /// A changed packet is drawn at least this share of the plot's height away from the curve.
    const CLEARANCE: f64 = 0.25;

    pub(super) fn new(decoded: Decoded) -> Result<Self> {
        let code = decoded.code;
        let field = code.field;
        require_drawable(field, &code.points)?;
        require_count("symbols in the message", code.length, 1..=MOST_FIXING)?;
        require_count("packets", code.points.len(), code.length.max(2)..=MOST_MARKED)?;
        let settled = decoded.settled()?;
        let transmission = decoded.decoding.sent.as_ref().ok_or(FigureError::AnotherCommand)?;
        require(matches!(settled.provenance, Provenance::Sent), FigureError::Survivable)?;

        let codeword = &transmission.encoded.codeword;
        let curve = if code.encoding == Encoding::Values {
            let message = code.points.iter().copied().zip(codeword.iter().copied()).take(code.length);
            curve_through(field, &message.collect_vec())?
        } else {
            RealPoly::whole(settled.poly.coefficients().iter().copied())
        };
        require_low(code.points.iter().map(|&x| curve.at(x)))?;

        let clearance = spread(&curve, &code.points) * Self::CLEARANCE;
        let draw = |(&x, &received): (&Element, &Packet)| {
            let sent = curve.at(x);
            let is_kept = sent.reduced(field) == received;
            let height = |value| if is_kept { sent } else { clear_of(field, value, sent, clearance) };
            DrawnPacket { x, sent, arrived: received.map(height) }
        };
        let packets = code.points.iter().zip(&transmission.received).map(draw).collect_vec();
        require_low(packets.iter().filter_map(|packet| packet.arrived))?;

        let mut beats = all_beats();
        if packets.iter().all(DrawnPacket::is_kept) {
            beats.retain(|&beat| beat != OffCurveBeat::Restored);
        }
        Ok(Self { code: code.clone(), curve, packets, beats })
    }
}

/// `value` itself if that is `clearance` away from `sent`, or else the next number that is and has its remainder.
fn clear_of(field: Field, value: Element, sent: Fraction, clearance: f64) -> Fraction {
    let step = Unreduced::from(field.order());
    let mut height = Unreduced::from(value);
    while (height as f64 - sent.to_f64()).abs() < clearance {
        height += step;
    }
    height.into()
}

impl DrawnPacket {
    /// Whether it arrived as it was sent.
    pub fn is_kept(&self) -> bool {
        self.arrived == Some(self.sent)
    }

    /// Whether it arrived with another value.
    pub fn is_changed(&self) -> bool {
        self.arrived.is_some() && !self.is_kept()
    }
}

impl Wrapping {
    /// The grid has a row for each remainder.
    const LARGEST_MODULUS: u32 = 13;

    pub(super) fn new(field: Field, expression: &Expression, points: &[Element]) -> Result<Self> {
        require(field.poly().is_none(), FigureError::OrdinaryNumbers)?;
        require(field.order() <= Self::LARGEST_MODULUS, FigureError::SmallerModulus(Self::LARGEST_MODULUS))?;
        require_count("points", points.len(), 2..=Self::LARGEST_MODULUS as usize)?;
        let curve = multiplied_out(expression)?;
        require_low(points.iter().map(|&x| curve.at(x)))?;
        Ok(Self { field, curve, xs: points.iter().copied().sorted().collect(), beats: all_beats() })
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
