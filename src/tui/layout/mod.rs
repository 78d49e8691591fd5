//! Where the panes go. The active one is served first, and the others shrink to their results.

mod arrange;
mod scene;
mod share;

pub use arrange::{Slot, arrange, is_small};
pub use scene::Scene;
