//! Lagrange interpolation. `basis` has the words for making each Δ, and `steps` for the rest.

mod basis;
mod steps;

pub use basis::{factors, written_denominator};
pub use steps::{combination, narrate, weighted_delta};
