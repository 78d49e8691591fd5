//! Ideas and proofs, acted out on a problem's own numbers.
//!
//! A figure takes the place of a problem's working. Each has a record and a list of beats, one for
//! each step.

pub mod arithmetic;
pub mod distance;
pub mod losses;
pub mod polynomials;
pub mod welch;

use std::ops::Range;
use std::rc::Rc;

use super::check::Check;
use super::position::TraceStep;
use super::problem::{Code, Problem, Show};
use super::receiver::Decoding;
use super::trace::{Answer, Chapter, Stage, Step, Trace};
use crate::algebra::Element;

/// A picture of a larger field than this shows only a window onto it.
const LARGEST_WHOLE: u32 = 31;
const WINDOW: u32 = 9;

#[derive(Debug)]
pub enum Figure {
    Wrap(arithmetic::Wrap),
    Table(arithmetic::Products),
    Inverse(arithmetic::Inverse),
    SquareRoots(arithmetic::SquareRoots),
    Bits(arithmetic::Bits),
    Factors(polynomials::Factors),
    Fits(polynomials::Fits),
    Repeat(losses::Repeat),
    Sum(losses::Sum),
    Tags(losses::Tags),
    Neighbours(distance::Neighbours),
    Overlap(distance::Overlap),
    Cost(distance::Cost),
    Locator(welch::Locator),
    Family(welch::Family),
    Cross(welch::Cross),
    Vanishes(welch::Vanishes),
    Grid(welch::Grid),
}

/// What a picture needs, and this problem lacks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FigureError {
    AnotherCommand,
    SparePackets,
    FewerLosses,
    Decodable,
    AllowedErrors,
    ExactErrors,
    FreeVariables,
    BerlekampWelch,
    PrimeField,
    BinaryField,
    TwoSymbols,
    Smaller,
}

type Result<T> = std::result::Result<T, FigureError>;

fn require(condition: bool, need: FigureError) -> Result<()> {
    if condition { Ok(()) } else { Err(need) }
}

/// All of a small field, or the part of a large one that is around `centre`.
fn window(order: u32, centre: Element) -> Range<Element> {
    let start = centre.saturating_sub(WINDOW / 2).min(order.saturating_sub(WINDOW));
    if order <= LARGEST_WHOLE { 0..order } else { start..start + WINDOW }
}

/// A decoding, from which most pictures start.
#[derive(Clone, Copy)]
struct Decoded<'a> {
    code: &'a Code,
    decoding: &'a Decoding,
    stages: &'a [Stage],
}

impl<'a> Decoded<'a> {
    fn of(trace: &'a Trace) -> Result<Self> {
        match (&trace.answer, trace.problem.code()) {
            (Answer::Decoding(decoding), Some(code)) => Ok(Self { code, decoding, stages: &trace.stages }),
            _ => Err(FigureError::AnotherCommand),
        }
    }

    fn check(self) -> Result<&'a Check> {
        self.decoding.ending.found().ok_or(FigureError::Decodable)
    }

    /// The x of each packet that the decoded P misses.
    fn bad(self) -> Result<Vec<Element>> {
        Ok(self.check()?.misses.iter().map(|&index| self.code.points[index]).collect())
    }
}

/// The same problem and answer, with the picture's steps in place of the working.
pub fn illustrate(trace: Trace, show: Show) -> Result<Trace> {
    macro_rules! drawn {
        ($variant:ident, $record:expr) => {{
            let record = $record;
            (record.beats.len(), Figure::$variant(record))
        }};
    }
    let decoded = || Decoded::of(&trace);
    let (beats, figure) = match (show, &trace.problem) {
        (Show::Working, _) => return Ok(trace),
        (Show::Wrap, &Problem::Arithmetic { ring, number }) => drawn!(Wrap, arithmetic::Wrap::new(ring, number)),
        (Show::Table, &Problem::Arithmetic { ring, number }) => {
            drawn!(Table, arithmetic::Products::new(ring, number))
        }
        (Show::SquareRoots, &Problem::Arithmetic { ring, number }) => {
            drawn!(SquareRoots, arithmetic::SquareRoots::new(ring, number)?)
        }
        (Show::Bits, Problem::Send(sending)) => drawn!(Bits, arithmetic::Bits::new(sending)?),
        (Show::Factors, Problem::Divide { field, dividend, .. }) => {
            drawn!(Factors, polynomials::Factors::new(*field, dividend)?)
        }
        (Show::Fits, Problem::Interpolate { field, points, .. }) => {
            drawn!(Fits, polynomials::Fits::of_points(*field, points))
        }
        (Show::Fits, _) => drawn!(Fits, polynomials::Fits::of_packets(decoded()?)),
        (Show::Repeat, Problem::Send(sending)) => drawn!(Repeat, losses::Repeat::new(sending)?),
        (Show::Sum, Problem::Send(sending)) => drawn!(Sum, losses::Sum::new(sending)),
        (Show::Tags, _) => drawn!(Tags, losses::Tags::new(decoded()?)?),
        (Show::Neighbours, _) => drawn!(Neighbours, distance::Neighbours::new(decoded()?)?),
        (Show::Overlap, _) => drawn!(Overlap, distance::Overlap::new(decoded()?)?),
        (Show::Cost, Problem::Size(needs)) => drawn!(Cost, distance::Cost::new(needs)?),
        (Show::Locator, _) => drawn!(Locator, welch::Locator::new(decoded()?)?),
        (Show::Family, _) => drawn!(Family, welch::Family::new(decoded()?)?),
        (Show::Cross, _) => drawn!(Cross, welch::Cross::new(decoded()?)?),
        (Show::Vanishes, _) => drawn!(Vanishes, welch::Vanishes::new(decoded()?)?),
        (Show::Grid, _) => drawn!(Grid, welch::Grid::new(decoded()?)?),
        _ => return Err(FigureError::AnotherCommand),
    };
    Ok(figure.trace(beats, trace.problem, trace.answer))
}

impl Figure {
    pub fn trace(self, beats: usize, problem: Problem, answer: Answer) -> Trace {
        let figure = Rc::new(self);
        let steps = (0..beats).map(|beat| Step::Figure(figure.clone(), beat));
        let stages = Vec::from_iter(Stage::new(Chapter::Figure, TraceStep::FIRST, steps));
        Trace { problem, stages, answer }
    }
}
