//! A document as a run of items, which Markdown and LaTeX each set in their own way.

mod arrange;
mod figure;
mod item;
mod marked;

pub use arrange::{OperationsPerMatrix, each_item};
pub use item::{HandoutItem, StepLine};
