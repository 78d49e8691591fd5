//! Handouts and slides that plain pdflatex compiles.

mod article;
mod items;
mod marks;
mod plot;
mod slides;
mod table;

pub use article::{write_article, write_body};
pub use slides::write_slides;
