//! Finite fields, and the polynomials and matrices over them.

pub mod bits;
mod elimination;
pub mod euclid;
mod field;
mod matrix;
mod non_zero;
mod poly;
pub mod primes;
mod real;
mod ring;
mod row_loop;

pub use elimination::Elimination;
pub use field::{Element, Field, Invertible, Unreduced};
pub use matrix::{Matrix, RowOp};
pub use poly::{Divisor, Poly};
pub use real::{Fraction, RealPoly};
pub use ring::Ring;

/// A point `(x, y)` that a polynomial may pass through.
pub type Point = (Element, Element);
