//! The words for evaluating a polynomial: simplifying it, its values, and its roots with their factors.

mod roots;
mod runs;
mod simplifying;
mod steps;

pub use roots::{conclusion, factored, factors_between, outcome, root_factor};
pub use runs::run;
pub use simplifying::worked_on;
pub use steps::{narrate, pose, restate, wanted_points};
