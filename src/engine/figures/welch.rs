//! Figures of what the error locator of Berlekamp–Welch does.

use std::ops::Range;
use std::rc::Rc;

use strum::VariantArray;

use super::decoded::Decoded;
use super::error::{FigureError, Result, require};
use super::window::window;
use crate::algebra::{Element, Field, Point, Poly};
use crate::engine::equations::{EquationKind, Equations};

/// The false equations going to zero when they are multiplied by E.
#[derive(Debug)]
pub struct Locator {
    /// `P(i) = r` for each packet, true or not.
    pub equations: Rc<Equations>,
    /// The decoded P.
    pub poly: Poly,
    /// The x of each packet that P misses.
    pub bad: Vec<Element>,
    /// The polynomial with a root at each of those.
    pub e: Poly,
    /// P times E.
    pub q: Poly,
    pub beats: Vec<LocatorBeat>,
}

/// A step of [`Locator`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum LocatorBeat {
    Equations,
    /// The true P shows which equations are false.
    Truth,
    /// Multiplying the equation with this index by E.
    Multiply(usize),
    /// The roots of E become unknowns.
    Unknown,
    /// P·E is named Q.
    Name,
    /// Why the equation holds at a good packet.
    Good,
    /// Why it holds at a changed one.
    Bad,
    /// Counting the equations and the unknowns.
    Count,
}

impl Locator {
    /// Makes E from the packets that the decoded P misses.
    pub(super) fn new(decoded: Decoded) -> Result<Self> {
        let field = decoded.code.field;
        let reception = &decoded.decoding.reception;
        let bad = decoded.bad()?;
        require(!bad.is_empty() && bad.len() == reception.errors, FigureError::ExactErrors)?;

        let kind = EquationKind::Coefficients { length: decoded.code.length, letter: 'p' };
        let equations = Equations::new(field, kind, reception.arrived.clone());
        let poly = decoded.check()?.poly.clone();
        let e = Poly::with_roots(field, bad.iter().copied());
        let q = poly.mul(field, &e);

        let mut beats = vec![LocatorBeat::Equations, LocatorBeat::Truth];
        beats.extend((0..reception.arrived.len()).map(LocatorBeat::Multiply));
        beats.extend([
            LocatorBeat::Unknown,
            LocatorBeat::Name,
            LocatorBeat::Good,
            LocatorBeat::Bad,
            LocatorBeat::Count,
        ]);
        Ok(Self { equations, poly, bad, e, q, beats })
    }
}

/// The plane of all pairs (x, y), with the graph of P and a vertical line at each root of E.
#[derive(Debug)]
pub struct Plane {
    pub field: Field,
    /// The columns that are shown.
    pub xs: Range<Element>,
    /// The rows that are shown.
    pub ys: Range<Element>,
    pub arrived: Vec<Point>,
    /// The decoded P.
    pub poly: Poly,
    /// The x of each packet that P misses.
    pub bad: Vec<Element>,
    pub beats: Vec<PlaneBeat>,
}

/// A step of [`Plane`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::VariantArray)]
pub enum PlaneBeat {
    /// The packets that arrived.
    Points,
    /// The graph of P.
    Graph,
    /// The vertical lines where E is 0.
    Lines,
    /// The graph and the lines as one curve.
    Curve,
}

impl Plane {
    /// The part of the plane around the first bad packet, or else around the first packet.
    pub(super) fn new(decoded: Decoded) -> Result<Self> {
        let field = decoded.code.field;
        let arrived = decoded.decoding.reception.arrived.clone();
        let poly = decoded.check()?.poly.clone();
        let bad = decoded.bad()?;
        let (centre_x, centre_y) = arrived.iter().copied().find(|(x, _)| bad.contains(x)).unwrap_or(arrived[0]);
        let xs = window(field.order(), centre_x);
        let ys = window(field.order(), centre_y);
        Ok(Self { field, xs, ys, arrived, poly, bad, beats: PlaneBeat::VARIANTS.to_vec() })
    }
}
