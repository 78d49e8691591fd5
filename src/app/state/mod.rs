//! What the program holds. Each screen, dialog and mode is a variant that owns its data.

pub mod channel;
pub mod form;
pub mod help;
pub mod history;
pub mod menu;
pub mod mode;
pub mod origin;
pub mod presenter;
pub mod question;
mod root;
pub mod session;
pub mod sheet;
pub mod tutor;

pub use root::{Context, Dialog, Screen, State};
