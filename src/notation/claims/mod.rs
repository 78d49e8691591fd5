//! A line of a student's own writing, read as claims that can each be judged.
//!
//! `5 because 3*5 = 15 = 1` is a statement and a reason. `x = 2 or x = 5` is a statement and an alternative.
//! Every word and sign ends up in a claim or is known to mean nothing. Any other line is refused.
//!
//! From the bottom up:
//!
//! - [`name`], [`expression`] and [`claim`] are what a line is read as, and [`shape`] tells how finished it is.
//! - [`vocabulary`] and [`lexeme`] cut the line up, and [`punctuation`] supplies the marks that people leave out.
//! - [`formula`] reads one expression, [`sentence`] reads the claims, and [`listing`] gathers their lists.
//! - A [`Scope`] says what the names stand for, and works an expression out as [`Terms`].

mod claim;
mod expression;
mod formula;
mod lexeme;
mod listing;
mod name;
mod punctuation;
mod scope;
mod sentence;
mod shape;
mod symbol;
mod terms;
mod vocabulary;

#[cfg(test)]
mod tests;

pub use claim::{Claim, Relation, Role, Side, Subject};
pub use expression::{Expression, Said};
pub use name::Name;
pub use scope::{Scope, Unworkable};
pub use sentence::ClaimReader;
pub use shape::Shape;
pub use symbol::read_symbol;
pub use terms::Terms;
pub use vocabulary::small_number;
