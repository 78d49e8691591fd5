//! Row reduction. `event` has the words for its milestones, and `operation` for each row operation.

mod event;
mod operation;

pub use event::narrate;
pub use operation::written_operation;
