//! Pictures of how near codewords can be, and of what it costs to search for the nearest.

use itertools::Itertools;

use super::{Decoded, FigureError, Result, require};
use crate::algebra::{Field, Point, Poly};
use crate::engine::brute_force::{MOST_GUESSES, choose};
use crate::engine::lagrange::Lagrange;
use crate::engine::problem::Needs;

/// Every codeword within a few changes of what arrived.
#[derive(Debug)]
pub struct Neighbours {
    pub field: Field,
    pub arrived: Vec<Point>,
    pub length: usize,
    pub radius: usize,
    pub count: usize,
    /// The first few of them.
    pub found: Vec<Poly>,
    pub beats: Vec<NeighboursBeat>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum NeighboursBeat {
    Received,
    Candidate(usize),
    Verdict,
}

impl Neighbours {
    pub(super) fn new(Decoded { code, decoding, .. }: Decoded) -> Result<Self> {
        use NeighboursBeat::*;
        let (field, length, arrived) = (code.field, code.length, decoding.reception.arrived.clone());
        require(arrived.len() > length, FigureError::SparePackets)?;
        // Rounded up, so that an odd number of spare packets shows what goes wrong.
        let radius = (arrived.len() - length).div_ceil(2);
        require(arrived.len() <= 64 && choose(arrived.len(), radius) <= MOST_GUESSES as f64, FigureError::Smaller)?;
        let through = |omitted: Vec<usize>| {
            let kept =
                (0..arrived.len()).filter(|index| !omitted.contains(index)).map(|index| arrived[index]).collect_vec();
            let poly = Lagrange::new(field, kept[..length].to_vec()).sum.clone();
            kept.iter().all(|&(x, y)| poly.at(field, x) == y).then_some(poly)
        };
        let all = (0..arrived.len()).combinations(radius).filter_map(through);
        let mut found = all.unique_by(|poly| poly.coefficients().to_vec()).collect_vec();
        let count = found.len();
        found.truncate(8);
        let beats = itertools::chain!([Received], (0..found.len()).map(Candidate), [Verdict]).collect();
        Ok(Self { field, arrived, length, radius, count, found, beats })
    }
}

/// The pigeonhole argument: two polynomials that each fit most packets fit enough in common.
#[derive(Debug)]
pub struct Overlap {
    pub arrived: Vec<Point>,
    pub length: usize,
    pub errors: usize,
    pub poly: Poly,
    /// Whether P fits each packet, and whether a rival does that overlaps it as little as can be.
    pub fits: Vec<(bool, bool)>,
    /// The polynomial through the packets that both fit.
    pub rival: Poly,
    pub beats: Vec<OverlapBeat>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum OverlapBeat {
    First,
    Rival,
    Shared,
    Same,
}

impl Overlap {
    pub(super) fn new(decoded: Decoded) -> Result<Self> {
        use OverlapBeat::*;
        let (field, reception, poly) = (decoded.code.field, &decoded.decoding.reception, decoded.check()?.poly.clone());
        let (arrived, errors) = (reception.arrived.clone(), reception.errors);
        require(errors > 0, FigureError::AllowedErrors)?;
        let mut fits = arrived.iter().map(|&(x, y)| (poly.at(field, x) == y, true)).collect_vec();
        fits.iter_mut().rev().filter(|fit| fit.0).take(errors).for_each(|fit| fit.1 = false);
        let shared = arrived.iter().zip(&fits).filter(|&(_, &fit)| fit == (true, true)).map(|(&point, _)| point);
        let rival = Lagrange::new(field, shared.collect()).sum.clone();
        Ok(Self {
            arrived,
            length: decoded.code.length,
            errors,
            poly,
            fits,
            rival,
            beats: vec![First, Rival, Shared, Same],
        })
    }
}

/// Brute force beside one linear system, as the problem doubles and doubles.
#[derive(Debug)]
pub struct Cost {
    pub sizes: Vec<Size>,
    pub beats: Vec<CostBeat>,
}

#[derive(Clone, Copy, Debug)]
pub struct Size {
    pub length: usize,
    pub errors: usize,
    pub packets: usize,
    pub guesses: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum CostBeat {
    Size(usize),
    Verdict,
}

impl Cost {
    pub(super) fn new(needs: &Needs) -> Result<Self> {
        require(needs.errors > 0, FigureError::AllowedErrors)?;
        let size = |times: u64| {
            let packets =
                usize::try_from((needs.length + 2 * needs.errors) * times).ok().filter(|&packets| packets <= 512)?;
            let (length, errors) = ((needs.length * times) as usize, (needs.errors * times) as usize);
            Some(Size { length, errors, packets, guesses: choose(packets, errors) })
        };
        let sizes = (0..6).map_while(|doublings| size(1 << doublings)).collect_vec();
        require(!sizes.is_empty(), FigureError::Smaller)?;
        Ok(Self { beats: (0..sizes.len()).map(CostBeat::Size).chain([CostBeat::Verdict]).collect(), sizes })
    }
}
