//! The program apart from where it runs: what a command line asks for, and what the panes need done.
//!
//! A [`Host`] supplies the files, the storage and the clock, and carries out the [`Job`].

mod arguments;
mod commands;
mod error;
mod excerpt;
mod host;
mod input;
mod interaction;
mod job;
mod lessons;
mod progress_file;
mod store;

pub use arguments::{Arguments, error_message, parse};
pub use commands::plan;
pub use error::RunError;
pub use host::{Host, Storage};
pub use input::STANDARD_INPUT;
pub use interaction::Interaction;
pub use job::{Job, Opening, Printout};
#[cfg(test)]
pub use store::Store;
