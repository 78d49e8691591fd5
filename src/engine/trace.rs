//! The record of one solved problem.

use std::ops::Range;
use std::rc::Rc;

use super::brute_force::{Search, SearchStep};
use super::check::{Check, CheckStep};
use super::division::{Division, DivisionStep};
use super::equations::{EquationStep, Equations};
use super::evaluation::{Evaluation, EvaluationStep};
use super::figures::Figure;
use super::kind::StepKind;
use super::lagrange::{Lagrange, LagrangeStep};
use super::pair::{Pair, PairStep};
use super::position::{EventIndex, TraceStep};
use super::problem::Problem;
use super::receiver::{Decoding, Reception};
use super::reduction::{Reduction, System};
use super::route::Route;
use super::sender::{EncodeStep, Encoded, Transmission};
use super::sizing::{Sizing, SizingStep};
use crate::algebra::{Element, Poly};

/// A problem, every step of its working, and its answer.
#[derive(Debug)]
pub struct Trace {
    pub problem: Problem,
    /// In order, with no gaps. There is at least one.
    pub stages: Vec<Stage>,
    pub answer: Answer,
}

/// One key press: an algorithm's record, and how far into it this is.
#[derive(Clone, Debug, Default)]
pub enum Step {
    /// The problem, restated.
    #[default]
    Problem,
    /// A step of Lagrange interpolation.
    Lagrange(Rc<Lagrange>, LagrangeStep),
    /// A step of making the packets from P.
    Encode(Rc<Encoded>, EncodeStep),
    /// The packet with this index crosses the channel.
    Transmit(Rc<Transmission>, usize),
    /// The receiver takes stock of what arrived.
    Receive(Rc<Reception>),
    /// A step of setting up a linear system.
    Equations(Rc<Equations>, EquationStep),
    /// An event of a row reduction.
    Reduce(Rc<Reduction>, EventIndex),
    /// P is read from a reduced system.
    ReadPolynomial(Rc<Poly>),
    /// A step of reading Q and E from a reduced system.
    Pair(Rc<Pair>, PairStep),
    /// A step of brute force, other than those of its reductions.
    Search(Rc<Search>, SearchStep),
    /// A step of long division.
    Divide(Rc<Division>, DivisionStep),
    /// A step of holding P against the packets.
    Check(Rc<Check>, CheckStep),
    /// A step of evaluating a polynomial.
    Evaluate(Rc<Evaluation>, EvaluationStep),
    /// A step of sizing a code.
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
    /// Where its steps are in the trace.
    pub steps: Range<TraceStep>,
    /// The last of its steps, which says how far its algorithm got.
    pub last: Step,
    /// The steps before that. A reduction's are left out: they are many, and differ only in their event.
    earlier: Vec<Step>,
}

/// The heading that a stage comes under. Stages in a row may share one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Chapter {
    Interpolate,
    Encode,
    Send,
    Share,
    Corrupt,
    Lose,
    Receive,
    /// Interpolating through what arrived, where no errors are allowed for.
    Rebuild,
    SetUp,
    RowReduce,
    /// One try of brute force, counted from 0.
    Guess(usize),
    Divide,
    Read,
    /// Multiplying a polynomial out, and lowering its degree.
    Simplify,
    Evaluate,
    Roots,
    /// Sizing a code.
    Count,
    Figure,
}

/// What a problem comes to.
#[derive(Debug)]
pub enum Answer {
    Decoding(Decoding),
    Polynomial(Poly),
    Reduction(Rc<Reduction>),
    Division(Rc<Division>),
    Evaluation(Rc<Evaluation>),
    Shares(Rc<Encoded>),
    Size(Rc<Sizing>),
    /// The number's inverse, if it has one.
    Inverse(Option<Element>),
    /// Something else about a number. Its inverse is kept too, since JSON always gives that.
    Number {
        finding: Finding,
        inverse: Option<Element>,
    },
}

/// What a figure finds out about a number, in place of its inverse.
#[derive(Debug)]
pub enum Finding {
    Remainder(Element),
    /// In rising order.
    SquareRoots(Vec<Element>),
}

impl Stage {
    /// The stage that starts at `start` and has these steps, unless there are none.
    pub fn new(chapter: Chapter, start: TraceStep, steps: impl IntoIterator<Item = Step>) -> Option<Self> {
        let mut earlier = Vec::from_iter(steps);
        let end = start + earlier.len();
        let last = earlier.pop()?;
        Some(Self { chapter, steps: start..end, last, earlier })
    }

    /// The stage that starts at `start` and has a step for each event of `reduction`.
    fn of_reduction(chapter: Chapter, start: TraceStep, reduction: &Rc<Reduction>) -> Self {
        let last_event = reduction.last_event();
        let last = Step::Reduce(reduction.clone(), last_event);
        Self { chapter, steps: start..start + last_event.number(), last, earlier: Vec::new() }
    }

    fn step(&self, at: TraceStep) -> Step {
        let offset = at.since(self.steps.start);
        if let Step::Reduce(reduction, _) = &self.last {
            return Step::Reduce(reduction.clone(), EventIndex::at(offset));
        }
        self.earlier.get(offset).unwrap_or(&self.last).clone()
    }
}

impl Trace {
    /// Whether it acts out a figure, in place of the problem's working.
    pub fn is_figure(&self) -> bool {
        matches!(self.stages[0].last, Step::Figure(..))
    }

    /// Whether it is a figure that draws the problem's numbers as ordinary ones, before it reduces them.
    pub fn is_over_the_reals(&self) -> bool {
        matches!(&self.stages[0].last, Step::Figure(figure, _) if figure.is_curve())
    }

    /// The place of every step.
    pub fn range(&self) -> Range<TraceStep> {
        TraceStep::FIRST..end_of(&self.stages)
    }

    /// How many steps there are.
    pub fn step_count(&self) -> usize {
        self.range().end.index()
    }

    /// The place of the last step.
    pub fn last_step(&self) -> TraceStep {
        self.range().end - 1
    }

    /// The step at `at`, which must be in [`Self::range`].
    pub fn step(&self, at: TraceStep) -> Step {
        self.stage_of(at).step(at)
    }

    /// Every step with its place, in order.
    pub fn steps(&self) -> impl DoubleEndedIterator<Item = (TraceStep, Step)> {
        self.stages.iter().flat_map(|stage| TraceStep::each(stage.steps.clone()).map(|at| (at, stage.step(at))))
    }

    /// The place of every step of this kind, in order.
    pub fn steps_of(&self, kind: StepKind) -> impl DoubleEndedIterator<Item = TraceStep> {
        self.steps().filter(move |(_, step)| step.kind() == kind).map(|(at, _)| at)
    }

    /// The stages that are over before the step `at`.
    pub fn stages_before(&self, at: TraceStep) -> &[Stage] {
        &self.stages[..self.stages.partition_point(|stage| stage.steps.end <= at)]
    }

    /// The stage that the step `at` is in.
    pub fn stage_of(&self, at: TraceStep) -> &Stage {
        &self.stages[self.stages_before(at).len()]
    }

    /// Whether `at` is the last step of its stage.
    pub fn ends_stage(&self, at: TraceStep) -> bool {
        self.stage_of(at).steps.end == at + 1
    }

    /// The step of this trace that is the same kind of step as `at` of `other`, and as many along.
    pub fn counterpart(&self, other: &Self, at: TraceStep) -> Option<TraceStep> {
        let kind = other.step(at).kind();
        let nth = other.steps_of(kind).take_while(|&earlier| earlier < at).count();
        self.steps_of(kind).nth(nth)
    }
}

/// The place just after the last step of `stages`.
fn end_of(stages: &[Stage]) -> TraceStep {
    stages.last().map_or(TraceStep::FIRST, |stage| stage.steps.end)
}

/// Collects steps as the algorithms take them.
#[derive(Default)]
pub struct Recorder {
    /// The student's choices, which the algorithms follow.
    pub route: Route,
    /// How many reductions have begun.
    reductions: usize,
    stages: Vec<Stage>,
}

impl Recorder {
    /// A recorder with no steps yet.
    pub fn following(route: Route) -> Self {
        Self { route, ..Self::default() }
    }

    /// Reduces the problem's next system, by the student's route as far as that goes.
    pub fn reduce(&mut self, system: System) -> Rc<Reduction> {
        let opening = self.route.openings.get(&self.reductions).map(Vec::as_slice).unwrap_or_default();
        self.reductions += 1;
        Reduction::after(system, opening)
    }

    /// Adds a stage with these steps.
    pub fn record(&mut self, chapter: Chapter, steps: impl IntoIterator<Item = Step>) {
        let start = self.begin_stage(chapter);
        self.stages.extend(Stage::new(chapter, start, steps));
    }

    /// Adds a stage with a step for each event of `reduction`.
    pub fn record_reduction(&mut self, chapter: Chapter, reduction: &Rc<Reduction>) {
        let start = self.begin_stage(chapter);
        self.stages.push(Stage::of_reduction(chapter, start, reduction));
    }

    /// The chapter of the latest stage.
    pub fn chapter(&self) -> Option<Chapter> {
        self.stages.last().map(|stage| stage.chapter)
    }

    /// Gives the place where the next stage starts. The restated problem goes before the first, in its chapter.
    fn begin_stage(&mut self, chapter: Chapter) -> TraceStep {
        if self.stages.is_empty() {
            self.stages.extend(Stage::new(chapter, TraceStep::FIRST, [Step::Problem]));
        }
        end_of(&self.stages)
    }

    /// Adds the last step, and makes the trace.
    pub fn finish(mut self, problem: Problem, answer: Answer) -> Trace {
        let chapter = match answer {
            Answer::Decoding(_) | Answer::Reduction(_) => Chapter::Read,
            Answer::Polynomial(_)
            | Answer::Division(_)
            | Answer::Evaluation(_)
            | Answer::Shares(_)
            | Answer::Size(_)
            | Answer::Inverse(_)
            | Answer::Number { .. } => self.chapter().unwrap_or(Chapter::Read),
        };
        self.record(chapter, [Step::End]);
        Trace { problem, stages: self.stages, answer }
    }
}
