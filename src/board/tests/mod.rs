//! What the board says must be true of any problem, not only of the lessons'.

mod calculator;
mod chains;
mod transcript;
mod words;
