//! A student's own working, marked line by line, whatever its method.
//!
//! Every line is held against the problem, not against our route through it. Whatever has unknowns in it becomes
//! rows over the problem's unknowns, and is right when those rows follow from the problem's own.
//!
//! From the bottom up:
//!
//! - [`echelon`] tells whether a row follows from others, and [`givens`] is what the problem says.
//! - [`names`] says what the student's letters stand for, and [`truth`] what their values are.
//! - A [`paper::Paper`] holds those two, and the [`history`] of the lines so far.
//! - [`reading`] turns a line into assertions, and [`judging`] gives each a [`ruling`].
//! - [`reasons`] says why one is wrong, and [`carry`] whether it only follows from an earlier slip.
//! - [`marker`] goes down the page, and makes the [`report`], which opens with the problem in [`brief`].

mod brief;
mod carry;
mod echelon;
mod givens;
mod history;
mod judging;
mod marker;
mod names;
mod paper;
mod reading;
mod reasons;
mod report;
mod ruling;
mod truth;

#[cfg(test)]
mod tests;

pub use marker::{MOST_LINES, WorkMarker};
pub use report::{LineVerdict, MarkedLine, WorkReport};
