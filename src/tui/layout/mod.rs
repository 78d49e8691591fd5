//! Where the panes go. The active one is served first, and the others shrink to their results.

mod arrange;
mod share;

pub use arrange::{arrange, is_small};
