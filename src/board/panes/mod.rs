//! The panes, each showing what has been derived by a given step.
//!
//! `role` says which of them a problem has, and in which one a step happens.

mod channel;
mod division;
mod evaluation;
mod guesses;
mod interpolation;
mod lagrange;
mod matrix;
mod parts;
mod role;
mod sizing;

pub use channel::channel_preview;
pub use role::{active, all, stages_in_same_pane};
