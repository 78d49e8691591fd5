//! Text and cells in TeX's notation, which LaTeX, slides and Markdown's math all use.

mod characters;
mod text;

pub use characters::words;
pub use text::{EquationSides, cell_content, in_math, math, prose, term_sign};
