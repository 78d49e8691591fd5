//! Ideas and proofs, acted out on a problem's own numbers.
//!
//! A figure takes the place of a problem's working. Each has a record and a list of beats, one for
//! each step. Beats are ordered as they happen, so `at >= beat` means that `beat` has been shown.

pub mod arithmetic;
pub mod curves;
mod decoded;
pub mod distance;
mod error;
mod figure;
pub mod losses;
pub mod polynomials;
pub mod solutions;
pub mod welch;
mod window;

pub use decoded::{Provenance, Settled};
pub use error::FigureError;
pub use figure::{Figure, illustrate};
