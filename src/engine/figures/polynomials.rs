//! Pictures of what roots and points say about a polynomial.

use std::ops::Range;

use super::{Decoded, FigureError, Result, require, window};
use crate::algebra::{Element, Field, Point, Poly};
use crate::engine::lagrange::Lagrange;
use crate::engine::problem::Encoding;

/// Each root taken out as a factor.
#[derive(Debug)]
pub struct Factors {
    pub field: Field,
    pub poly: Poly,
    pub columns: Range<Element>,
    /// Each root, with what is left once it and those before it are out.
    pub peels: Vec<(Element, Poly)>,
    pub beats: Vec<FactorsBeat>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum FactorsBeat {
    Values,
    Peel(usize),
    Bound,
}

impl Factors {
    pub fn new(field: Field, poly: &Poly) -> Result<Self> {
        use FactorsBeat::*;
        require(field.order() as usize <= Poly::ROOT_SEARCH && poly.degree() <= 32, FigureError::Smaller)?;
        let peel = |rest: &mut Poly, root| {
            *rest = rest.without_root(field, root);
            Some((root, rest.clone()))
        };
        let peels: Vec<_> = poly.factor(field, []).0.into_iter().scan(poly.clone(), peel).collect();
        let columns = window(field.order(), peels.first().map_or(0, |peel| peel.0));
        let beats = itertools::chain!([Values], (0..peels.len()).map(Peel), [Bound]).collect();
        Ok(Self { field, poly: poly.clone(), columns, peels, beats })
    }
}

/// With a point too few, a polynomial for every value that the missing one might have.
#[derive(Debug)]
pub struct Fits {
    pub field: Field,
    pub known: Vec<Point>,
    /// The x of the missing point.
    pub open: Element,
    /// Values at `open`, each with its polynomial.
    pub rows: Vec<(Element, Poly)>,
    pub missing: Missing,
    pub beats: Vec<FitsBeat>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Missing {
    /// Held back only to show that it settles the matter.
    LastPoint(Element),
    Secret,
    Packet,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum FitsBeat {
    Known,
    Row(usize),
    All,
    Verdict,
    Unique,
}

impl Fits {
    pub(super) fn of_points(field: Field, points: &[Point]) -> Self {
        let (known, (x, y)) = (&points[..points.len() - 1], points[points.len() - 1]);
        Self::new(field, known, x, Missing::LastPoint(y), y)
    }

    pub(super) fn of_packets(Decoded { code, decoding, .. }: Decoded) -> Self {
        let arrived = &decoding.reception.arrived;
        let (missing, wanted) = if code.encoding == Encoding::Secret {
            (Missing::Secret, &[0][..])
        } else {
            (Missing::Packet, &code.points[..])
        };
        let open = wanted
            .iter()
            .copied()
            .find(|&x| arrived.iter().take(code.length - 1).all(|known| known.0 != x))
            .unwrap_or(0);
        let known: Vec<_> = arrived.iter().copied().filter(|&(x, _)| x != open).take(code.length - 1).collect();
        let centre = decoding.ending.found().map_or(0, |check| check.poly.at(code.field, open));
        Self::new(code.field, &known, open, missing, centre)
    }

    fn new(field: Field, known: &[Point], open: Element, missing: Missing, centre: Element) -> Self {
        use FitsBeat::*;
        let through_zero = Lagrange::new(field, known.iter().copied().chain([(open, 0)]).collect());
        let with = |value| (value, through_zero.sum.add_multiple(field, value, &through_zero.bases[known.len()].delta));
        let unique = matches!(missing, Missing::LastPoint(_)).then_some(Unique);
        let beats = itertools::chain([Known, Row(0), Row(1), All, Verdict], unique).collect();
        Self {
            field,
            known: known.to_vec(),
            open,
            rows: window(field.order(), centre).map(with).collect(),
            missing,
            beats,
        }
    }
}
