//! The record of one solved problem.

use std::ops::Range;
use std::rc::Rc;

use super::brute_force::{Search, SearchStep};
use super::check::{Check, CheckStep};
use super::division::{Division, DivisionStep};
use super::equations::{EquationStep, Equations};
use super::figures::Figure;
use super::kind::StepKind;
use super::lagrange::{Lagrange, LagrangeStep};
use super::pair::{Pair, PairStep};
use super::problem::Problem;
use super::receiver::{Decoding, Reception};
use super::reduction::{Reduction, System};
use super::route::Route;
use super::sender::{EncodeStep, Encoded, Transmission};
use super::sizing::{Sizing, SizingStep};
use crate::algebra::{Element, Poly};

#[derive(Debug)]
pub struct Trace {
    pub problem: Problem,
    pub steps: Vec<Step>,
    pub stages: Vec<Stage>,
    pub answer: Answer,
}

/// One key press: an algorithm's record, and how far into it this is.
#[derive(Clone, Debug)]
pub enum Step {
    /// The problem, restated.
    Problem,
    Lagrange(Rc<Lagrange>, LagrangeStep),
    Encode(Rc<Encoded>, EncodeStep),
    /// The packet with this index crosses the channel.
    Transmit(Rc<Transmission>, usize),
    Receive(Rc<Reception>),
    Equations(Rc<Equations>, EquationStep),
    /// The event with this index.
    Reduce(Rc<Reduction>, usize),
    ReadPolynomial(Rc<Poly>),
    Pair(Rc<Pair>, PairStep),
    Search(Rc<Search>, SearchStep),
    Divide(Rc<Division>, DivisionStep),
    Check(Rc<Check>, CheckStep),
    Size(Rc<Sizing>, SizingStep),
    /// The beat with this index.
    Figure(Rc<Figure>, usize),
    /// The answer, and how far it can be trusted.
    End,
}

/// A run of steps from one algorithm.
#[derive(Debug)]
pub struct Stage {
    pub chapter: Chapter,
    pub steps: Range<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Chapter {
    Interpolate,
    Encode,
    Send,
    Share,
    Corrupt,
    Lose,
    Receive,
    Rebuild,
    SetUp,
    RowReduce,
    /// One try of brute force, counted from 0.
    Guess(usize),
    Divide,
    Read,
    Count,
    Figure,
}

#[derive(Debug)]
pub enum Answer {
    Decoding(Decoding),
    Polynomial(Poly),
    Reduction(Rc<Reduction>),
    Division(Rc<Division>),
    Shares(Rc<Encoded>),
    Size(Rc<Sizing>),
    Inverse(Option<Element>),
}

impl Trace {
    pub fn is_figure(&self) -> bool {
        matches!(self.steps[0], Step::Figure(..))
    }

    pub fn stage_of(&self, step: usize) -> usize {
        self.stages.partition_point(|stage| stage.steps.end <= step)
    }

    /// The step of this trace that is the same kind of step as `step` of `other`, and as many along.
    pub fn counterpart(&self, other: &Self, step: usize) -> Option<usize> {
        let kind = other.steps[step].kind();
        let nth = other.steps[..step].iter().filter(|earlier| earlier.kind() == kind).count();
        self.steps_of(kind).nth(nth)
    }

    pub fn steps_of(&self, kind: StepKind) -> impl DoubleEndedIterator<Item = usize> {
        (0..self.steps.len()).filter(move |&step| self.steps[step].kind() == kind)
    }

    /// How far each algorithm has come by `step`, the latest first.
    pub fn progress(&self, step: usize) -> impl Iterator<Item = &Step> + Clone {
        let begun = &self.stages[..=self.stage_of(step)];
        begun.iter().rev().map(move |stage| &self.steps[step.min(stage.steps.end - 1)])
    }
}

/// Collects steps as the algorithms take them.
#[derive(Default)]
pub struct Recorder {
    pub route: Route,
    reductions: usize,
    steps: Vec<Step>,
    stages: Vec<Stage>,
}

impl Recorder {
    pub fn following(route: Route) -> Self {
        Self { route, ..Self::default() }
    }

    /// Reduces the problem's next system, by the student's route as far as that goes.
    pub fn reduce(&mut self, system: System) -> Rc<Reduction> {
        self.reductions += 1;
        Reduction::after(system, self.route.openings.get(&(self.reductions - 1)).map_or(&[], Vec::as_slice))
    }

    /// Adds a stage. The restated problem goes before the first, in the same chapter.
    pub fn record(&mut self, chapter: Chapter, steps: impl IntoIterator<Item = Step>) {
        if self.steps.is_empty() {
            self.push(chapter, [Step::Problem]);
        }
        self.push(chapter, steps);
    }

    /// The chapter of the latest stage.
    pub fn chapter(&self) -> Option<Chapter> {
        self.stages.last().map(|stage| stage.chapter)
    }

    fn push(&mut self, chapter: Chapter, steps: impl IntoIterator<Item = Step>) {
        let start = self.steps.len();
        self.steps.extend(steps);
        self.stages.push(Stage { chapter, steps: start..self.steps.len() });
    }

    pub fn finish(mut self, problem: Problem, answer: Answer) -> Trace {
        let chapter = match (&answer, self.chapter()) {
            (Answer::Decoding(_) | Answer::Reduction(_), _) | (_, None) => Chapter::Read,
            (_, Some(last)) => last,
        };
        self.record(chapter, [Step::End]);
        Trace { problem, steps: self.steps, stages: self.stages, answer }
    }
}
