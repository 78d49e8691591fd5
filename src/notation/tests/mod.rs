//! The reader, on the forms that people type and on text that nobody would.

mod errors;
mod forms;
mod operations;
mod properties;
