//! Figures of what the error locator of Berlekamp–Welch does.

use std::ops::Range;
use std::rc::Rc;

use strum::VariantArray;

use super::decoded::{Decoded, Settled};
use super::error::{FigureError, Result, require};
use super::window::window;
use crate::algebra::{Element, Field, Point, Poly};
use crate::engine::equations::{EquationKind, Equations};

/// The false equations going to zero when they are multiplied by E.
#[derive(Debug)]
pub struct Locator {
    /// `P(i) = r` for each packet, true or not.
    pub equations: Rc<Equations>,
    pub settled: Settled,
    /// The polynomial with a root at each packet that P misses.
    pub e: Poly,
    /// P times E.
    pub q: Poly,
    pub beats: Vec<LocatorBeat>,
}

/// A step of [`Locator`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum LocatorBeat {
    Equations,
    /// The decoded P shows which equations are false.
    Truth,
    /// Multiplying the equation with this index by E.
    Multiply(usize),
    /// The roots of E become unknowns.
    Unknown,
    /// P·E is named Q.
    Name,
    /// Why the equation holds at a packet that P fits.
    Good,
    /// Why it holds at one that P misses.
    Bad,
    /// Counting the equations and the unknowns.
    Count,
}

impl Locator {
    /// Makes E from the packets that the decoded P misses.
    pub(super) fn new(decoded: Decoded) -> Result<Self> {
        let field = decoded.code.field;
        let reception = &decoded.decoding.reception;
        let settled = decoded.corrected()?;
        require(settled.missed.len() == settled.errors, FigureError::ExactErrors)?;

        let kind = EquationKind::for_suspect_packets(decoded.code.length);
        let equations = Equations::new(field, kind, reception.arrived.clone());
        let e = Poly::with_roots(field, settled.missed.iter().copied());
        let q = settled.poly.mul(field, &e);

        let mut beats = vec![LocatorBeat::Equations, LocatorBeat::Truth];
        beats.extend((0..reception.arrived.len()).map(LocatorBeat::Multiply));
        beats.extend([
            LocatorBeat::Unknown,
            LocatorBeat::Name,
            LocatorBeat::Good,
            LocatorBeat::Bad,
            LocatorBeat::Count,
        ]);
        Ok(Self { equations, settled, e, q, beats })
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
    pub settled: Settled,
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
    /// The part of the plane around the first packet that P misses, or else around the first packet.
    pub(super) fn new(decoded: Decoded) -> Result<Self> {
        let field = decoded.code.field;
        let arrived = decoded.decoding.reception.arrived.clone();
        let settled = decoded.settled()?;
        let first_missed = arrived.iter().copied().find(|(x, _)| settled.missed.contains(x));
        let (centre_x, centre_y) = first_missed.unwrap_or(arrived[0]);
        let xs = window(field.order(), centre_x);
        let ys = window(field.order(), centre_y);
        Ok(Self { field, xs, ys, arrived, settled, beats: PlaneBeat::VARIANTS.to_vec() })
    }
}
