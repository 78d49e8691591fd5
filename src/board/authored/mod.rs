//! What a lesson's author writes: words, with formulas between backticks or as LaTeX between dollars.
//!
//! The LaTeX is read into our own formulas, so that nothing an author writes reaches TeX as a command.

mod commands;
mod latex;
mod marks;
mod piece;

pub use marks::Authored;
