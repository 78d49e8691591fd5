//! Why something is wrong, and the known mistake that would give it.
//!
//! A reason uses only what the student has in front of them: the problem and their own lines. It never gives the
//! right value.

mod arithmetic;
mod equations;
mod polynomials;

pub use arithmetic::arithmetic;
pub use equations::{against_choices, equation};
pub use polynomials::{polynomial, value};
