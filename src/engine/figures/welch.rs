//! Pictures of why Berlekamp–Welch works.

use std::ops::Range;
use std::rc::Rc;

use super::{Decoded, FigureError, Result, require, window};
use crate::algebra::{Divisor, Element, Field, Point, Poly};
use crate::engine::division::Division;
use crate::engine::equations::{EquationKind, Equations};
use crate::engine::pair::Pair;
use crate::engine::problem::Sign;
use crate::engine::reduction::{Reduction, Unknown};
use crate::engine::trace::Step;

impl<'a> Decoded<'a> {
    /// The pair that was found, and the reduction that it was read from.
    fn solved(self) -> Result<(&'a Rc<Pair>, &'a Reduction)> {
        self.check()?;
        let reduction = self
            .stages
            .iter()
            .rev()
            .find_map(|stage| if let Step::Reduce(it, _) = &stage.last { Some(&**it) } else { None });
        self.decoding.pair.as_ref().zip(reduction).ok_or(FigureError::BerlekampWelch)
    }
}

/// The false equations going to zero when they are multiplied by E.
#[derive(Debug)]
pub struct Locator {
    /// `P(i) = r` for each packet, true or not.
    pub equations: Rc<Equations>,
    pub poly: Poly,
    pub bad: Vec<Element>,
    pub e: Poly,
    pub q: Poly,
    pub beats: Vec<LocatorBeat>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum LocatorBeat {
    Equations,
    Truth,
    Multiply(usize),
    Unknown,
    Name,
    Good,
    Bad,
    Count,
}

impl Locator {
    pub(super) fn new(decoded: Decoded) -> Result<Self> {
        use LocatorBeat as Beat;
        let (field, reception, bad) = (decoded.code.field, &decoded.decoding.reception, decoded.bad()?);
        require(!bad.is_empty() && bad.len() == reception.errors, FigureError::ExactErrors)?;
        let equations = Equations::new(
            field,
            EquationKind::Coefficients { length: decoded.code.length, letter: 'p' },
            reception.arrived.clone(),
        );
        let (poly, e) = (decoded.check()?.poly.clone(), Poly::with_roots(field, bad.iter().copied()));
        let each = (0..reception.arrived.len()).map(Beat::Multiply);
        let beats = itertools::chain!(
            [Beat::Equations, Beat::Truth],
            each,
            [Beat::Unknown, Beat::Name, Beat::Good, Beat::Bad, Beat::Count]
        );
        Ok(Self { equations, q: poly.mul(field, &e), poly, bad, e, beats: beats.collect() })
    }
}

/// A pair (Q, E) for each value of a free variable, all with one quotient.
#[derive(Debug)]
pub struct Family {
    pub free: Unknown,
    pub members: Vec<(Element, Rc<Pair>, Poly)>,
    pub beats: Vec<FamilyBeat>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum FamilyBeat {
    Member(usize),
    All,
    Verdict,
}

impl Family {
    pub(super) fn new(decoded: Decoded) -> Result<Self> {
        use FamilyBeat::*;
        let (field, (found, reduction)) = (decoded.code.field, decoded.solved()?);
        require(matches!(found.equations.form, EquationKind::Welch { .. }), FigureError::BerlekampWelch)?;
        let free = *reduction.free_columns().last().ok_or(FigureError::FreeVariables)?;
        let member = |value| {
            let pair = found.with_values(reduction.solution_with(|column| if column == free { value } else { 0 })?);
            let e = Divisor::new(field, pair.e.clone())?;
            let quotient = Division::new(field, pair.q.clone(), e, Sign::Plus).quotient.clone();
            Some((value, pair, quotient))
        };
        let members = window(field.order(), 0).filter_map(member).collect();
        Ok(Self { free: reduction.system.unknowns[free], members, beats: vec![Member(0), Member(1), All, Verdict] })
    }
}

/// Two solutions, cross-multiplied point by point.
#[derive(Debug)]
pub struct Cross {
    pub poly: Poly,
    pub bad: Vec<Element>,
    pub first: Rc<Pair>,
    /// Another solution's Q and E. Where there is no other, a multiple of the first.
    pub second: (Poly, Poly),
    pub beats: Vec<CrossBeat>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum CrossBeat {
    Exists,
    Second,
    Point(usize),
    Degree,
    Quotient,
    Hole,
}

impl Cross {
    pub(super) fn new(decoded: Decoded) -> Result<Self> {
        use CrossBeat::*;
        let (field, (first, reduction)) = (decoded.code.field, decoded.solved()?);
        let other = reduction
            .solution_with(|column| field.add(first.values[column], 1))
            .filter(|values| *values != first.values)
            .map(|values| first.with_values(values))
            .filter(|other| !other.e.is_zero());
        let factor = field.order() - 1;
        let second = other.map_or_else(
            || (first.q.scale(field, factor), first.e.scale(field, factor)),
            |other| (other.q.clone(), other.e.clone()),
        );
        let each = (0..first.equations.points.len()).map(Point);
        let beats =
            itertools::chain!([Exists, Second], each, [Degree, Quotient], (!first.roots.is_empty()).then_some(Hole))
                .collect();
        Ok(Self { poly: decoded.check()?.poly.clone(), bad: decoded.bad()?, first: first.clone(), second, beats })
    }
}

/// Q − E·P, which is zero at too many points to be anything but 0.
#[derive(Debug)]
pub struct Vanishes {
    pub pair: Rc<Pair>,
    pub poly: Poly,
    pub bad: Vec<Element>,
    pub beats: Vec<VanishesBeat>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum VanishesBeat {
    Solution,
    Good,
    Count,
}

impl Vanishes {
    pub(super) fn new(decoded: Decoded) -> Result<Self> {
        use VanishesBeat::*;
        let (pair, poly) = (decoded.solved()?.0.clone(), decoded.check()?.poly.clone());
        Ok(Self { pair, poly, bad: decoded.bad()?, beats: vec![Solution, Good, Count] })
    }
}

/// The plane of all pairs (x, y), with the graph of P and a vertical line at each root of E.
#[derive(Debug)]
pub struct Grid {
    pub field: Field,
    pub xs: Range<Element>,
    pub ys: Range<Element>,
    pub arrived: Vec<Point>,
    pub poly: Poly,
    pub bad: Vec<Element>,
    pub beats: Vec<GridBeat>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum GridBeat {
    Points,
    Graph,
    Lines,
    Curve,
}

impl Grid {
    pub(super) fn new(decoded: Decoded) -> Result<Self> {
        use GridBeat::*;
        let (field, arrived, bad) = (decoded.code.field, decoded.decoding.reception.arrived.clone(), decoded.bad()?);
        let (x, y) = arrived.iter().copied().find(|(x, _)| bad.contains(x)).unwrap_or(arrived[0]);
        let (xs, ys) = (window(field.order(), x), window(field.order(), y));
        Ok(Self {
            field,
            xs,
            ys,
            arrived,
            poly: decoded.check()?.poly.clone(),
            bad,
            beats: vec![Points, Graph, Lines, Curve],
        })
    }
}
