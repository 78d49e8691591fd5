//! The ways in which people type numbers, lists, matrices, equations, polynomials and the names of fields.
//!
//! Each file reads one piece of text, and knows nothing of the request that it came from.

mod bits;
pub mod characters;
mod columns;
mod compound;
mod dialect;
mod digits;
mod expression;
pub mod field_name;
mod headings;
mod label;
mod labelled;
mod latex;
mod letters;
pub mod lists;
pub mod matrix;
pub mod polynomial;
pub mod portion;
pub mod row_terms;
mod rows;
mod stray;
pub mod system;
mod table;
pub mod token;
mod unknown;
pub mod value;
mod written;
