//! The arithmetic behind a step, with every value shown before it is reduced.
//!
//! `builder` has [`Working`] and its plain lines. Each other file teaches it to show one kind of arithmetic.

mod bits;
mod builder;
mod columns;
mod evaluation;
mod inverse;
mod terms;

pub use builder::Working;
pub use columns::{NumberRow, highest_first, power_heads};
pub use evaluation::Powers;
