//! Handouts and slides that plain pdflatex compiles.

mod article;
mod emphasis;
mod frame;
mod grid;
mod items;
mod marks;
mod pieces;
mod plot;
mod slide_pane;
mod slides;
mod stack;
mod table;
mod word_table;

pub use article::{write_article, write_body};
pub use slides::write_slides;
