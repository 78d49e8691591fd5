//! The result and every step as JSON. Its keys are promised: add to them, but never change one.
//!
//! Each object is a struct whose fields are its keys, in the order in which they are written.

mod document;
mod field;
mod layout;
mod result;
mod step;
mod work;

pub use document::write;
