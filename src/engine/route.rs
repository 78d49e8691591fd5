//! A student's own way through a problem, from which the engine carries on.

use std::collections::BTreeMap;

use super::event::Event;
pub use super::gain::Gain;
use crate::algebra::Element;

/// The choices that a student has made. With none, the engine goes its usual way.
#[derive(Clone, Debug, Default)]
pub struct Route {
    /// For the problem's first, second, … reduction, the events that it starts with.
    pub openings: BTreeMap<usize, Vec<Event>>,
    /// The solution to take, where the equations have many.
    pub solution: Option<Vec<Element>>,
}
