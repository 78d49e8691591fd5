//! Setting up a linear system. `steps` has the words, and `written` the formulas, which panes show too.

mod steps;
mod written;

pub use steps::{identity, narrate};
pub use written::{
    RawEquation, ZeroTerms, column_heads, general_locator, general_product, row_equation, written_equation,
};
