//! Decoding by guessing which packets changed, and solving for P without them.

use std::rc::Rc;

use itertools::Itertools;

use super::equations::{EquationKind, Equations};
use super::interpolation::read_coefficients;
use super::problem::Code;
use super::reduction::{Reduction, System};
use super::trace::{Chapter, Recorder, Step};
use crate::algebra::{Matrix, Point, Poly};

/// A search that could take more guesses than this is not begun.
pub const MOST_GUESSES: usize = 2000;

/// Every guess keeps its reduction, so few guesses on a large matrix must be stopped too.
const MOST_ENTRIES: usize = 1_000_000;

/// The record of a brute-force decoding.
#[derive(Debug)]
pub struct Search {
    /// `P(x) = r` for every packet that arrived.
    pub equations: Rc<Equations>,
    /// How many packets each guess leaves out.
    pub errors: usize,
    /// How many guesses there are in all, which may be too many for any integer type.
    pub count: f64,
    /// The guesses tried, up to the first that works; none if there are too many.
    pub guesses: Vec<Guess>,
}

/// One guess at which packets changed.
#[derive(Debug)]
pub struct Guess {
    /// The rows left out.
    pub omitted: Vec<usize>,
    /// The reduction of the rows that are kept.
    pub reduction: Rc<Reduction>,
}

/// A step of a [`Search`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum SearchStep {
    /// Counting the guesses.
    Count,
    /// The guess with this index.
    Guess(usize, Phase),
}

/// The steps before and after a guess's reduction.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Phase {
    Omit,
    Verdict,
}

/// The number of ways to choose `k` things from `n`.
pub fn choose(n: usize, k: usize) -> f64 {
    (0..k).fold(1.0, |ways, i| ways * (n - i) as f64 / (i + 1) as f64)
}

/// Records the search, and gives P if a guess works.
pub fn search(recorder: &mut Recorder, code: &Code, points: Vec<Point>, errors: usize) -> (Rc<Search>, Option<Poly>) {
    let kind = EquationKind::for_suspect_packets(code.length);
    let equations = Equations::new(code.field, kind, points);
    let search = Rc::new(Search::new(recorder, equations, errors));
    let step = |at| [Step::Search(search.clone(), at)];
    recorder.record(Chapter::SetUp, step(SearchStep::Count));
    if !search.guesses.is_empty() {
        recorder.record(Chapter::SetUp, search.equations.steps());
    }
    let mut found = None;
    for (index, guess) in search.guesses.iter().enumerate() {
        let chapter = Chapter::Guess(index);
        recorder.record(chapter, step(SearchStep::Guess(index, Phase::Omit)));
        recorder.record_reduction(chapter, &guess.reduction);
        recorder.record(chapter, step(SearchStep::Guess(index, Phase::Verdict)));
        found = read_coefficients(recorder, chapter, &guess.reduction);
    }
    (search, found)
}

impl Search {
    fn new(recorder: &mut Recorder, equations: Rc<Equations>, errors: usize) -> Self {
        let system = &equations.system;
        let height = system.matrix.height();
        let count = choose(height, errors);
        let entries_per_guess = height * system.unknowns.len();
        let affordable = MOST_GUESSES.min(MOST_ENTRIES / entries_per_guess);
        let guesses = if count <= affordable as f64 { guess_until_right(recorder, system, errors) } else { Vec::new() };
        Self { equations, errors, count, guesses }
    }
}

/// Tries each way to leave out `errors` rows, and stops at the first that works.
fn guess_until_right(recorder: &mut Recorder, system: &System, errors: usize) -> Vec<Guess> {
    let mut guesses = Vec::new();
    for omitted in (0..system.matrix.height()).combinations(errors) {
        let reduction = recorder.reduce(without_rows(system, &omitted));
        guesses.push(Guess { omitted, reduction });
        if guesses.last().is_some_and(Guess::works) {
            break;
        }
    }
    guesses
}

fn without_rows(system: &System, omitted: &[usize]) -> System {
    let rows = system.matrix.rows();
    let kept = (0..rows.len()).filter(|row| !omitted.contains(row));
    let matrix = Matrix::new(kept.map(|row| rows[row].clone()).collect());
    System { field: system.field, unknowns: system.unknowns.clone(), alias: system.alias, matrix }
}

impl Guess {
    /// Whether the equations that it keeps have a solution.
    pub fn works(&self) -> bool {
        self.reduction.contradiction().is_none()
    }
}
