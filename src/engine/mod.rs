//! Solves a [`problem::Problem`] and records every step of the working in a [`trace::Trace`].
//!
//! Each algorithm has a file with its record (the numbers that it found) and its steps, which
//! are ordered as they happen, so `at >= step` means that `step` has been shown.

pub mod brute_force;
pub mod check;
pub mod cursor;
pub mod division;
pub mod equations;
pub mod evaluation;
mod event;
pub mod expansion;
pub mod expression;
pub mod figures;
mod gain;
mod interpolation;
pub mod kind;
pub mod lagrange;
mod needs;
pub mod pace;
pub mod pair;
pub mod position;
pub mod problem;
pub mod receiver;
mod reducer;
pub mod reduction;
pub mod route;
pub mod sender;
pub mod sizing;
mod solver;
pub mod trace;

#[cfg(test)]
mod tests;

pub use solver::{solve, solve_by};
