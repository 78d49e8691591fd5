//! The reader, on the forms that people type and on text that nobody would.

mod advice;
mod equations;
mod errors;
mod forms;
mod misreads;
mod operations;
mod properties;
