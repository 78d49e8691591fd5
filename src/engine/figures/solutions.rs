//! Figures of why any solution of the Berlekamp–Welch equations gives the same P.

use std::rc::Rc;

use strum::VariantArray;

use super::decoded::{Decoded, Settled};
use super::error::{FigureError, Result, require};
use super::window::window;
use crate::algebra::{Divisor, Element, Field, Poly};
use crate::engine::division::Division;
use crate::engine::equations::EquationKind;
use crate::engine::pair::Pair;
use crate::engine::problem::Sign;
use crate::engine::problem::Unknown;
use crate::engine::reduction::Reduction;

/// A pair (Q, E) for each value of a free variable, all with one quotient.
#[derive(Debug)]
pub struct Family {
    pub field: Field,
    pub settled: Settled,
    /// The free variable that is varied.
    pub free: Unknown,
    /// The other free variables, which stay 0.
    pub held: Vec<Unknown>,
    pub members: Vec<Member>,
    pub beats: Vec<FamilyBeat>,
}

/// One solution in a [`Family`].
#[derive(Debug)]
pub struct Member {
    /// The value of the free variable.
    pub value: Element,
    pub pair: Rc<Pair>,
    /// Q divided by E.
    pub quotient: Poly,
}

/// A step of [`Family`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum FamilyBeat {
    /// The member with this index.
    Member(usize),
    /// The rest of the members.
    All,
    Verdict,
}

impl Family {
    /// How many members get a beat of their own, before the rest come at once.
    pub const SHOWN_SINGLY: usize = 2;

    /// Varies the last free variable.
    pub(super) fn new(decoded: Decoded) -> Result<Self> {
        let field = decoded.code.field;
        let settled = decoded.corrected()?;
        let found = decoded.pair()?;
        let reduction = decoded.reduction()?;
        require(matches!(found.equations.kind, EquationKind::Welch { .. }), FigureError::BerlekampWelch)?;
        let free_columns = reduction.free_columns();
        let (&free, held) = free_columns.split_last().ok_or(FigureError::FreeVariables)?;

        let member = |value| {
            let values = reduction.solution_with(|column| if column == free { value } else { 0 })?;
            let pair = found.with_values(values);
            let e = Divisor::new(field, pair.e.clone())?;
            let quotient = Division::new(field, pair.q.clone(), e, Sign::Plus).quotient.clone();
            Some(Member { value, pair, quotient })
        };
        let members = window(field.order(), 0).filter_map(member).collect();

        let mut beats: Vec<_> = (0..Self::SHOWN_SINGLY).map(FamilyBeat::Member).collect();
        beats.extend([FamilyBeat::All, FamilyBeat::Verdict]);
        let unknowns = &reduction.system.unknowns;
        let held = held.iter().map(|&column| unknowns[column]).collect();
        Ok(Self { field, settled, free: unknowns[free], held, members, beats })
    }
}

/// Two solutions, cross-multiplied point by point.
#[derive(Debug)]
pub struct Cross {
    pub settled: Settled,
    /// The solution that the decoding found.
    pub first: Rc<Pair>,
    /// Another, unless there is none. The argument is then made of one that is only supposed.
    pub second: Option<Rc<Pair>>,
    pub beats: Vec<CrossBeat>,
}

/// A step of [`Cross`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum CrossBeat {
    /// The first solution.
    Exists,
    Second,
    /// The cross products agree at the point with this index.
    Point(usize),
    /// They agree at more points than their degree allows, unless they are the same.
    Degree,
    /// So both solutions have one quotient.
    Quotient,
    /// The quotient has a value even where E is 0.
    Hole,
}

impl Cross {
    /// Sets the solution that the decoding found beside a second.
    pub(super) fn new(decoded: Decoded) -> Result<Self> {
        let settled = decoded.corrected()?;
        let first = decoded.pair()?.clone();
        let second = second_solution(&first, decoded.reduction()?);

        let mut beats = vec![CrossBeat::Exists, CrossBeat::Second];
        beats.extend((0..first.equations.points.len()).map(CrossBeat::Point));
        beats.extend([CrossBeat::Degree, CrossBeat::Quotient]);
        if !first.roots.is_empty() {
            beats.push(CrossBeat::Hole);
        }
        Ok(Self { settled, first, second, beats })
    }
}

/// A solution that differs from `first` in its free variables, if there are any.
fn second_solution(first: &Pair, reduction: &Reduction) -> Option<Rc<Pair>> {
    if first.free_variables == 0 {
        return None;
    }
    let field = reduction.system.field;
    let shifted = first.with_values(reduction.solution_with(|column| field.add(first.values[column], 1))?);
    if !shifted.e.is_zero() {
        return Some(shifted);
    }
    // Only the homogeneous form can give E = 0, and there any multiple of a solution is one too.
    let factor = field.order() - 1;
    Some(first.with_values(first.values.iter().map(|&value| field.mul(factor, value)).collect()))
}

/// Q − E·P, which is zero at too many points to be anything but 0.
#[derive(Debug)]
pub struct Vanishes {
    pub pair: Rc<Pair>,
    pub settled: Settled,
    pub beats: Vec<VanishesBeat>,
}

/// A step of [`Vanishes`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::VariantArray)]
pub enum VanishesBeat {
    /// The values of Q and E.
    Solution,
    /// Q − E·P is 0 at the packets that P fits.
    Good,
    /// Those are too many roots for its degree.
    Count,
}

impl Vanishes {
    /// Takes the solution that the decoding found.
    pub(super) fn new(decoded: Decoded) -> Result<Self> {
        let settled = decoded.corrected()?;
        let pair = typical(decoded.pair()?);
        Ok(Self { pair, settled, beats: VanishesBeat::VARIANTS.to_vec() })
    }
}

/// `found`, or half of it if its E leads with 1 only by chance, which would hide that the argument doesn't need that.
fn typical(found: &Rc<Pair>) -> Rc<Pair> {
    let field = found.equations.system.field;
    let is_homogeneous = matches!(found.equations.kind, EquationKind::Homogeneous { .. });
    match field.inv(field.reduce(2)) {
        Some(half) if is_homogeneous && found.e.leading() == 1 => {
            found.with_values(found.values.iter().map(|&value| field.mul(half, value)).collect())
        }
        _ => found.clone(),
    }
}
