//! Decoding by guessing which packets changed, and solving for P without them.

use std::rc::Rc;

use itertools::Itertools;

use super::equations::{EquationKind, Equations};
use super::interpolation::read_coefficients;
use super::problem::Code;
use super::reduction::{Reduction, System};
use super::trace::{Chapter, Recorder, Step};
use crate::algebra::{Matrix, Point, Poly};

pub const MOST_GUESSES: usize = 2000;

/// Every guess keeps its reduction, so few guesses on a large matrix must be stopped too.
const MOST_ENTRIES: usize = 1_000_000;

#[derive(Debug)]
pub struct Search {
    pub equations: Rc<Equations>,
    /// How many packets each guess leaves out.
    pub errors: usize,
    /// How many guesses there are in all, which may be too many for any integer type.
    pub count: f64,
    /// The guesses tried, up to the first that works; none if there are too many.
    pub guesses: Vec<Guess>,
}

#[derive(Debug)]
pub struct Guess {
    /// The rows left out.
    pub omitted: Vec<usize>,
    pub reduction: Rc<Reduction>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum SearchStep {
    Count,
    Guess(usize, Phase),
}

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
    let form = EquationKind::Coefficients { length: code.length, letter: 'p' };
    let search = Rc::new(Search::new(recorder, Equations::new(code.field, form, points), errors));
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
        let all = &equations.system;
        let (rows, count) = (all.matrix.rows(), choose(all.matrix.height(), errors));
        let affordable = MOST_GUESSES.min(MOST_ENTRIES / (rows.len() * all.unknowns.len()));
        let try_without = |omitted: Vec<usize>| {
            let kept = (0..rows.len()).filter(|row| !omitted.contains(row));
            let matrix = Matrix::new(kept.map(|row| rows[row].clone()).collect());
            let system = System { field: all.field, unknowns: all.unknowns.clone(), matrix };
            Guess { omitted, reduction: recorder.reduce(system) }
        };
        let guesses = (0..rows.len())
            .combinations(errors)
            .take_while(|_| count <= affordable as f64)
            .map(try_without)
            .take_while_inclusive(|guess| !guess.works())
            .collect();
        Self { equations, errors, count, guesses }
    }
}

impl Guess {
    pub fn works(&self) -> bool {
        self.reduction.contradiction().is_none()
    }
}
