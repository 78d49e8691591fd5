//! Finite fields, and the polynomials and matrices over them.

pub mod bits;
pub mod euclid;
mod field;
mod matrix;
mod poly;
pub mod primes;
mod ring;

pub use field::{Element, Field, Invertible, Unreduced};
pub use matrix::{Matrix, RowOp};
pub use poly::{Divisor, Poly};
pub use ring::Ring;

/// A point `(x, y)` that a polynomial may pass through.
pub type Point = (Element, Element);
