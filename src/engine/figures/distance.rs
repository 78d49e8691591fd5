//! Figures of how near codewords can be, and of what it costs to search for the nearest.

use itertools::Itertools;
use strum::VariantArray;

use super::decoded::{Decoded, Settled};
use super::error::{FigureError, Result, require};
use crate::algebra::{Point, Poly};
use crate::engine::brute_force::{MOST_GUESSES, choose};
use crate::engine::lagrange::Lagrange;
use crate::engine::problem::{Code, Needs};

/// Every codeword within a few changes of what arrived.
#[derive(Debug)]
pub struct Neighbours {
    pub code: Code,
    pub arrived: Vec<Point>,
    /// How many of those were changed, if the problem says.
    pub changed: Option<usize>,
    /// The most packets in which a codeword may differ from what arrived.
    pub radius: usize,
    /// How many codewords are that near.
    pub count: usize,
    /// The first few of them.
    pub found: Vec<Poly>,
    pub beats: Vec<NeighboursBeat>,
}

/// A step of [`Neighbours`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum NeighboursBeat {
    Received,
    /// The codeword with this index.
    Candidate(usize),
    Verdict,
}

impl Neighbours {
    /// The search is not made among more packets than this.
    const MOST_PACKETS: usize = 64;
    const MOST_SHOWN: usize = 8;

    /// Searches around what arrived, whether or not it decoded.
    pub(super) fn new(Decoded { code, decoding, .. }: Decoded) -> Result<Self> {
        let length = code.length;
        let arrived = decoding.reception.arrived.clone();
        require(code.redundancy() > 0, FigureError::SparePackets)?;
        require(arrived.len() > length, FigureError::Arrivals(length + 1))?;
        // Rounded up, so that an odd number of spare packets shows what goes wrong.
        let radius = (arrived.len() - length).div_ceil(2);
        require(arrived.len() <= Self::MOST_PACKETS, FigureError::Smaller)?;
        require(choose(arrived.len(), radius) <= MOST_GUESSES as f64, FigureError::Smaller)?;

        let mut found = (0..arrived.len())
            .combinations(radius)
            .filter_map(|omitted| through_all_but(code, &arrived, &omitted))
            .unique_by(|poly| poly.coefficients().to_vec())
            .collect_vec();
        let count = found.len();
        found.truncate(Self::MOST_SHOWN);

        let mut beats = vec![NeighboursBeat::Received];
        beats.extend((0..found.len()).map(NeighboursBeat::Candidate));
        beats.push(NeighboursBeat::Verdict);
        let changed = decoding.sent.as_ref().map(|sent| sent.changed().len());
        Ok(Self { code: code.clone(), arrived, changed, radius, count, found, beats })
    }
}

/// The code's polynomial through all of `points` but those at the indices `omitted`, if there is one.
fn through_all_but(code: &Code, points: &[Point], omitted: &[usize]) -> Option<Poly> {
    let kept = (0..points.len()).filter(|index| !omitted.contains(index)).map(|index| points[index]).collect_vec();
    let poly = Lagrange::new(code.field, kept[..code.length].to_vec()).sum.clone();
    let fits_all = kept.iter().all(|&(x, y)| poly.at(code.field, x) == y);
    if fits_all { Some(poly) } else { None }
}

/// The pigeonhole argument: two polynomials that each fit most packets fit enough in common.
#[derive(Debug)]
pub struct Overlap {
    pub arrived: Vec<Point>,
    pub settled: Settled,
    /// One for each packet that arrived.
    pub agreements: Vec<Agreement>,
    /// The packets that both P and the rival fit.
    pub shared: Vec<Point>,
    /// The polynomial through those.
    pub rival: Poly,
    pub beats: Vec<OverlapBeat>,
}

/// Whether P fits a packet, and whether a rival does that overlaps P as little as can be.
#[derive(Clone, Copy, Debug)]
pub struct Agreement {
    pub p_fits: bool,
    pub rival_fits: bool,
}

impl Agreement {
    /// Whether both fit the packet.
    pub fn is_shared(self) -> bool {
        self.p_fits && self.rival_fits
    }
}

/// A step of [`Overlap`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::VariantArray)]
pub enum OverlapBeat {
    /// The packets that P fits.
    First,
    /// The packets that a rival fits.
    Rival,
    /// The packets that both fit.
    Shared,
    /// The rival turns out to be P.
    Same,
}

impl Overlap {
    /// Sets the decoded P against a rival.
    pub(super) fn new(decoded: Decoded) -> Result<Self> {
        let field = decoded.code.field;
        let settled = decoded.corrected()?;
        let arrived = decoded.decoding.reception.arrived.clone();

        let mut agreements = arrived
            .iter()
            .map(|(x, _)| Agreement { p_fits: !settled.missed.contains(x), rival_fits: true })
            .collect_vec();
        // The rival spends all its misses on packets that P fits.
        for agreement in agreements.iter_mut().rev().filter(|agreement| agreement.p_fits).take(settled.errors) {
            agreement.rival_fits = false;
        }
        let shared_indices = agreements.iter().positions(|agreement| agreement.is_shared());
        let shared = shared_indices.map(|index| arrived[index]).collect_vec();
        let rival = Lagrange::new(field, shared.clone()).sum.clone();
        Ok(Self { arrived, settled, agreements, shared, rival, beats: OverlapBeat::VARIANTS.to_vec() })
    }
}

/// Brute force beside one linear system, as the problem doubles and doubles.
#[derive(Debug)]
pub struct Cost {
    pub sizes: Vec<CodeSize>,
    /// The packets that the problem adds for losses, which the sizes leave out.
    pub erasures: u64,
    pub beats: Vec<CostBeat>,
}

/// A size of code, and how many guesses brute force may need for it.
#[derive(Clone, Copy, Debug)]
pub struct CodeSize {
    pub length: usize,
    pub errors: usize,
    pub packets: usize,
    pub guesses: f64,
}

/// A step of [`Cost`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum CostBeat {
    /// The size with this index.
    Size(usize),
    Verdict,
}

impl Cost {
    const MOST_SIZES: usize = 6;
    const MOST_PACKETS: u64 = 512;

    /// Starts from the size that `needs` gives.
    pub(super) fn new(needs: &Needs) -> Result<Self> {
        require(needs.most_changed() > 0, FigureError::AllowedErrors)?;
        let mut sizes = Vec::new();
        for doublings in 0..Self::MOST_SIZES {
            let length = needs.length << doublings;
            let errors = needs.most_changed() << doublings;
            if length + 2 * errors > Self::MOST_PACKETS {
                break;
            }
            sizes.push(CodeSize::new(length as usize, errors as usize));
        }
        require(!sizes.is_empty(), FigureError::Smaller)?;

        let mut beats = (0..sizes.len()).map(CostBeat::Size).collect_vec();
        beats.push(CostBeat::Verdict);
        Ok(Self { sizes, erasures: needs.erasures, beats })
    }
}

impl CodeSize {
    fn new(length: usize, errors: usize) -> Self {
        let packets = length + 2 * errors;
        Self { length, errors, packets, guesses: choose(packets, errors) }
    }
}
