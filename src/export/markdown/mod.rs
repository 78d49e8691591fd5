//! Markdown, with math between dollars as GitHub and course forums read it.

mod document;
mod prose;
mod table;

pub use document::write;
