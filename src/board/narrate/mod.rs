//! The words for each kind of step, written once for the screen and for every export.
//!
//! `step` hands each step to the file of its algorithm, `runs` has the words for folded runs of steps, and
//! `pose` puts either as a question.

mod brute_force;
mod context;
mod decoding;
pub(super) mod division;
mod ending;
pub(super) mod equations;
pub mod evaluation;
pub(super) mod lagrange;
mod notes;
pub(super) mod pair;
mod pose;
mod problem;
mod receiver;
pub(super) mod reduction;
mod runs;
mod sender;
pub(super) mod sizing;
mod step;

pub use decoding::{ending_for_a_newcomer, ending_in_brief};
pub use notes::warnings;
pub use pose::pose;
pub use step::narrate;
