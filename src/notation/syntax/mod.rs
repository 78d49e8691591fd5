//! The ways in which people type numbers, lists, matrices, polynomials and the names of fields.
//!
//! Each file reads one piece of text, and knows nothing of the request that it came from.

pub mod characters;
pub mod field_name;
mod headings;
pub mod lists;
pub mod matrix;
pub mod polynomial;
pub mod row_terms;
mod rows;
mod table;
pub mod token;
pub mod value;
mod written;
