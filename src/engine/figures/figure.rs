//! Making the figure that was asked for, and a trace of its beats.

use std::rc::Rc;

use super::arithmetic::{Bits, Inverse, Products, SquareRoots, Wrap};
use super::curves::{Deltas, Intercept, OffCurve, Through, Wrapping};
use super::decoded::Decoded;
use super::distance::{Cost, Neighbours, Overlap};
use super::error::{FigureError, Result};
use super::losses::{Repeat, Sum, Tags};
use super::polynomials::{Factors, Fits};
use super::solutions::{Cross, Family, Vanishes};
use super::welch::{Locator, Plane};
use crate::engine::position::TraceStep;
use crate::engine::problem::{Problem, Show};
use crate::engine::trace::{Answer, Chapter, Finding, Stage, Step, Trace};

/// The record of any one figure.
#[derive(Debug)]
pub enum Figure {
    Wrap(Wrap),
    Products(Products),
    Inverse(Inverse),
    SquareRoots(SquareRoots),
    Bits(Bits),
    Factors(Factors),
    Fits(Fits),
    Repeat(Repeat),
    Sum(Sum),
    Tags(Tags),
    Neighbours(Neighbours),
    Overlap(Overlap),
    Cost(Cost),
    Locator(Locator),
    Family(Family),
    Cross(Cross),
    Vanishes(Vanishes),
    Plane(Plane),
    Through(Through),
    Deltas(Deltas),
    Intercept(Intercept),
    OffCurve(OffCurve),
    Wrapping(Wrapping),
}

impl Figure {
    /// Whether it is a plot over the reals.
    pub fn is_curve(&self) -> bool {
        matches!(self, Self::Through(_) | Self::Deltas(_) | Self::Intercept(_) | Self::OffCurve(_) | Self::Wrapping(_))
    }
}

/// The same problem, with the steps of the figure that `show` picks in place of the working.
pub fn illustrate(trace: Trace, show: Show) -> Result<Trace> {
    let decoded = || Decoded::of(&trace);
    let figure = match (show, &trace.problem) {
        (Show::Working, _) => return Ok(trace),
        (Show::Wrap, &Problem::Arithmetic { ring, number }) => Figure::Wrap(Wrap::new(ring, number)),
        (Show::Table, &Problem::Arithmetic { ring, number }) => Figure::Products(Products::new(ring, number)),
        (Show::SquareRoots, &Problem::Arithmetic { ring, number }) => {
            Figure::SquareRoots(SquareRoots::new(ring, number)?)
        }
        (Show::Bits, Problem::Send(sending)) => Figure::Bits(Bits::new(sending)?),
        (Show::Factors, Problem::Divide { field, dividend, .. }) => Figure::Factors(Factors::new(*field, dividend)?),
        (Show::Fits, Problem::Interpolate { field, points, .. }) => Figure::Fits(Fits::of_points(*field, points)),
        (Show::Fits, _) => Figure::Fits(Fits::of_packets(decoded()?)),
        (Show::Repeat, Problem::Send(sending)) => Figure::Repeat(Repeat::new(sending)?),
        (Show::Sum, Problem::Send(sending)) => Figure::Sum(Sum::new(sending)),
        (Show::Tags, _) => Figure::Tags(Tags::new(decoded()?)?),
        (Show::Neighbours, _) => Figure::Neighbours(Neighbours::new(decoded()?)?),
        (Show::Overlap, _) => Figure::Overlap(Overlap::new(decoded()?)?),
        (Show::Cost, Problem::Size(needs)) => Figure::Cost(Cost::new(needs)?),
        (Show::Locator, _) => Figure::Locator(Locator::new(decoded()?)?),
        (Show::Family, _) => Figure::Family(Family::new(decoded()?)?),
        (Show::Cross, _) => Figure::Cross(Cross::new(decoded()?)?),
        (Show::Vanishes, _) => Figure::Vanishes(Vanishes::new(decoded()?)?),
        (Show::Grid, _) => Figure::Plane(Plane::new(decoded()?)?),
        (Show::Deltas, Problem::Interpolate { field, points, .. }) => Figure::Deltas(Deltas::new(*field, points)?),
        (Show::Curve, Problem::Interpolate { field, points, .. }) => Figure::Through(Through::new(*field, points)?),
        (Show::Curve, Problem::Share { code, poly }) => Figure::Intercept(Intercept::new(code, poly)?),
        (Show::Curve, Problem::Evaluate { field, expression, points }) => {
            Figure::Wrapping(Wrapping::new(*field, expression, points)?)
        }
        (Show::Curve, _) => Figure::OffCurve(OffCurve::new(decoded()?)?),
        // Each of these belongs to one kind of problem, so a new kind has nothing to decide here.
        (
            Show::Wrap
            | Show::Table
            | Show::SquareRoots
            | Show::Bits
            | Show::Factors
            | Show::Repeat
            | Show::Sum
            | Show::Cost
            | Show::Deltas,
            _,
        ) => {
            return Err(FigureError::AnotherCommand);
        }
    };
    let answer = match (figure.finding(), trace.answer) {
        (Some(finding), Answer::Inverse(inverse)) => Answer::Number { finding, inverse },
        (_, answer) => answer,
    };
    Ok(figure.trace(trace.problem, answer))
}

impl Figure {
    /// A trace with a step for each beat.
    pub fn trace(self, problem: Problem, answer: Answer) -> Trace {
        let figure = Rc::new(self);
        let steps = (0..figure.beat_count()).map(|beat| Step::Figure(figure.clone(), beat));
        let stages = Vec::from_iter(Stage::new(Chapter::Figure, TraceStep::FIRST, steps));
        Trace { problem, stages, answer }
    }

    /// What the figure finds, if that is not the answer to its problem.
    fn finding(&self) -> Option<Finding> {
        match self {
            Self::Wrap(figure) => Some(Finding::Remainder(figure.ring.reduce(figure.number))),
            Self::SquareRoots(figure) => Some(Finding::SquareRoots(figure.roots.clone())),
            _ => None,
        }
    }

    fn beat_count(&self) -> usize {
        match self {
            Self::Wrap(figure) => figure.beats.len(),
            Self::Products(figure) => figure.beats.len(),
            Self::Inverse(figure) => figure.beats.len(),
            Self::SquareRoots(figure) => figure.beats.len(),
            Self::Bits(figure) => figure.beats.len(),
            Self::Factors(figure) => figure.beats.len(),
            Self::Fits(figure) => figure.beats.len(),
            Self::Repeat(figure) => figure.beats.len(),
            Self::Sum(figure) => figure.beats.len(),
            Self::Tags(figure) => figure.beats.len(),
            Self::Neighbours(figure) => figure.beats.len(),
            Self::Overlap(figure) => figure.beats.len(),
            Self::Cost(figure) => figure.beats.len(),
            Self::Locator(figure) => figure.beats.len(),
            Self::Family(figure) => figure.beats.len(),
            Self::Cross(figure) => figure.beats.len(),
            Self::Vanishes(figure) => figure.beats.len(),
            Self::Plane(figure) => figure.beats.len(),
            Self::Through(figure) => figure.beats.len(),
            Self::Deltas(figure) => figure.beats.len(),
            Self::Intercept(figure) => figure.beats.len(),
            Self::OffCurve(figure) => figure.beats.len(),
            Self::Wrapping(figure) => figure.beats.len(),
        }
    }
}
