//! Drawing a worksheet's problems so that none comes twice.

use std::collections::{HashMap, HashSet};

use super::generate::{Exercise, SEED_CYCLE};
use super::round::Round;
use super::shape::Shape;
use super::shaped;
use crate::algebra::Element;
use crate::engine;
use crate::engine::problem::{Encoding, Problem};
use crate::engine::trace::Answer;
use crate::notation::write;
use crate::typeset::unicode;

/// When so many draws in a row bring nothing new, a kind of problem has run dry.
const DRAWS: u64 = 40;

/// An exercise, and the round that starts with it.
pub struct Drawn {
    pub round: Round,
    pub exercise: Exercise,
}

/// The problems of one round and shape, less those that have been taken.
pub struct Pool {
    round: Round,
    shape: Shape,
    /// Whether every problem so far is the one that practice has in its place.
    follows_practice: bool,
    problems: HashSet<String>,
    messages: HashSet<Vec<Element>>,
    /// How much wider the numbers have had to get, for each place in the cycle of seeds.
    reached: HashMap<u64, u8>,
}

impl Pool {
    /// A pool from which nothing has been taken.
    pub fn new(round: Round, shape: Shape) -> Self {
        Self {
            round,
            shape,
            follows_practice: shape == Shape::default(),
            problems: HashSet::new(),
            messages: HashSet::new(),
            reached: HashMap::new(),
        }
    }

    /// Takes the next problem, unless no new one can be found.
    pub fn take(&mut self) -> Option<Drawn> {
        let turn = self.round.starting_at(self.problems.len());
        // People share seeds, so a sheet has the problems of practice for as long as none is a repeat.
        let usual = if self.follows_practice { self.untaken(turn) } else { None };
        self.follows_practice = usual.is_some();
        let drawn = usual.or_else(|| self.of_same_kind(turn)).or_else(|| self.of_any_kind(turn))?;
        self.problems.insert(identity(&drawn.exercise));
        self.messages.extend(message(&drawn.exercise));
        Some(drawn)
    }

    /// The first exercise of `round`, unless it has been taken.
    fn untaken(&self, round: Round) -> Option<Drawn> {
        let exercise = shaped::exercise(round, self.shape)?;
        if self.problems.contains(&identity(&exercise)) { None } else { Some(Drawn { round, exercise }) }
    }

    /// A problem of the kind whose `turn` it is, with a message of its own, in the smallest numbers that give one.
    fn of_same_kind(&mut self, turn: Round) -> Option<Drawn> {
        for wider in self.reach(turn)..=turn.turn_at(0).widest() {
            self.reached.insert(turn.seed % SEED_CYCLE, wider);
            let mut draws = alike(Round { wider, ..turn }).filter_map(|round| self.untaken(round));
            let found = draws.find(|drawn| message(&drawn.exercise).is_none_or(|it| !self.messages.contains(&it)));
            if found.is_some() {
                return found;
            }
        }
        None
    }

    /// Any new problem, for when the numbers can get no wider. The kind whose `turn` it is comes first.
    fn of_any_kind(&self, turn: Round) -> Option<Drawn> {
        let kinds = (0..SEED_CYCLE as usize).map(|later| turn.starting_at(later));
        kinds.flat_map(|kind| alike(Round { wider: self.reach(kind), ..kind })).find_map(|round| self.untaken(round))
    }

    fn reach(&self, turn: Round) -> u8 {
        self.reached.get(&(turn.seed % SEED_CYCLE)).copied().unwrap_or(turn.wider)
    }
}

/// `round`, and then others that start with the same kind of problem.
fn alike(round: Round) -> impl Iterator<Item = Round> {
    (0..DRAWS).map(move |draw| round.starting_at((draw * SEED_CYCLE) as usize))
}

/// Text that is the same for two exercises just when a student would find them the same.
fn identity(exercise: &Exercise) -> String {
    match exercise {
        Exercise::Problem(problem) => write::command_line(&write::request(problem)),
        Exercise::Question(question) => unicode(&question.card.text),
    }
}

/// The message that a decoding finds. Secrets don't count, since a field has so few.
fn message(exercise: &Exercise) -> Option<Vec<Element>> {
    let Exercise::Problem(problem @ Problem::Decode { code, .. }) = exercise else { return None };
    if code.encoding == Encoding::Secret {
        return None;
    }
    let trace = engine::solve(problem.clone());
    let Answer::Decoding(decoding) = &trace.answer else { return None };
    Some(decoding.ending.found()?.message.clone())
}
