//! Figures of what roots and points say about a polynomial.

use std::ops::Range;

use super::decoded::Decoded;
use super::error::{FigureError, Result, require};
use super::window::window;
use crate::algebra::{Element, Field, Point, Poly};
use crate::engine::evaluation::{RootFactor, take_out};
use crate::engine::lagrange::Lagrange;
use crate::engine::problem::Encoding;

/// Each root taken out as a factor.
#[derive(Debug)]
pub struct Factors {
    pub field: Field,
    pub poly: Poly,
    /// The x at which the polynomial's value is shown.
    pub columns: Range<Element>,
    /// In rising order of their roots, repeats included.
    pub factors: Vec<RootFactor>,
    pub beats: Vec<FactorsBeat>,
}

/// A step of [`Factors`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum FactorsBeat {
    Values,
    /// Taking out the factor with this index.
    TakeOut(usize),
    /// Why there are no more roots than the degree.
    Bound,
}

impl Factors {
    const MOST_DEGREE: usize = 32;

    /// Finds every root of `poly`, and takes each out in turn.
    pub(super) fn new(field: Field, poly: &Poly) -> Result<Self> {
        require(field.order() as usize <= Poly::ROOT_SEARCH, FigureError::Smaller)?;
        require(poly.degree() <= Self::MOST_DEGREE, FigureError::Smaller)?;
        let (roots, _) = poly.factor(field, []);
        let columns = window(field.order(), roots.first().copied().unwrap_or(0));

        let factors = take_out(field, poly, &roots);

        let mut beats = vec![FactorsBeat::Values];
        beats.extend((0..factors.len()).map(FactorsBeat::TakeOut));
        beats.push(FactorsBeat::Bound);
        Ok(Self { field, poly: poly.clone(), columns, factors, beats })
    }
}

/// With a point too few, a polynomial for every value that the missing one might have.
#[derive(Debug)]
pub struct Fits {
    pub field: Field,
    /// The highest degree that P may have. No more points than this are known.
    pub degree: usize,
    pub known: Vec<Point>,
    /// The x of the missing point.
    pub missing_x: Element,
    pub candidates: Vec<Candidate>,
    pub missing: Missing,
    pub beats: Vec<FitsBeat>,
}

/// A value that the missing point might have, and the polynomial that it would give.
#[derive(Debug)]
pub struct Candidate {
    pub value: Element,
    pub poly: Poly,
}

/// What the missing point is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Missing {
    /// The last point, with this y. It is held back only to show that it settles the matter.
    LastPoint(Element),
    Secret,
    Packet,
}

/// A step of [`Fits`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum FitsBeat {
    Known,
    /// The candidate with this index.
    Candidate(usize),
    /// The rest of the candidates.
    All,
    Verdict,
    /// Why no second polynomial fits all the points.
    Unique,
}

impl Fits {
    /// How many candidates get a beat of their own, before the rest come at once.
    pub const SHOWN_SINGLY: usize = 2;

    /// Holds back the last of `points`, of which there is at least one.
    pub(super) fn of_points(field: Field, points: &[Point]) -> Self {
        let last = points.len() - 1;
        let (x, y) = points[last];
        Self::new(field, last, &points[..last], x, Missing::LastPoint(y), y)
    }

    /// Keeps too few of the packets or shares that arrived, and asks about another packet or the secret.
    pub(super) fn of_packets(Decoded { code, decoding, .. }: Decoded) -> Self {
        let arrived = &decoding.reception.arrived;
        let too_few = code.length - 1;
        let missing = if code.encoding == Encoding::Secret { Missing::Secret } else { Missing::Packet };
        let missing_x = if missing == Missing::Secret {
            0
        } else {
            let is_known = |x| arrived.iter().take(too_few).any(|&(known_x, _)| known_x == x);
            code.points.iter().copied().find(|&x| !is_known(x)).unwrap_or(0)
        };
        let known: Vec<_> = arrived.iter().copied().filter(|&(x, _)| x != missing_x).take(too_few).collect();
        let true_value = decoding.ending.found().map_or(0, |check| check.poly.at(code.field, missing_x));
        Self::new(code.field, too_few, &known, missing_x, missing, true_value)
    }

    /// In a large field, only the values around `centre` are tried.
    fn new(
        field: Field,
        degree: usize,
        known: &[Point],
        missing_x: Element,
        missing: Missing,
        centre: Element,
    ) -> Self {
        // The candidates differ only by a multiple of the missing point's Δ, so one interpolation serves them all.
        let mut points = known.to_vec();
        points.push((missing_x, 0));
        let through_zero = Lagrange::new(field, points);
        let delta = &through_zero.bases[known.len()].delta;
        let candidate = |value| Candidate { value, poly: through_zero.sum.add_multiple(field, value, delta) };
        let candidates = window(field.order(), centre).map(candidate).collect();

        let mut beats = vec![FitsBeat::Known];
        beats.extend((0..Self::SHOWN_SINGLY).map(FitsBeat::Candidate));
        beats.extend([FitsBeat::All, FitsBeat::Verdict]);
        if let Missing::LastPoint(_) = missing {
            beats.push(FitsBeat::Unique);
        }
        Self { field, degree, known: known.to_vec(), missing_x, candidates, missing, beats }
    }
}
