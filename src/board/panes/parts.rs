//! What several panes are built from.

use crate::algebra::{Field, Unreduced};
use crate::board::phrase::monomial;
use crate::board::{Block, Cell, CellContent, Formula, Pane, Text, math};

/// A pane with nothing to show yet. `gist` says what it waits for.
pub fn waiting<'a>(title: &str, gist: Text) -> Pane<'a> {
    Pane { title: title.into(), gist, ..Pane::default() }
}

/// A pane that shows `blocks`, and whose summary is just its `gist`.
pub fn summed_up_by<'a>(title: &str, gist: Text, blocks: Vec<Block<'a>>) -> Pane<'a> {
    Pane { title: title.into(), summary: vec![Block::Text(gist.clone())], gist, blocks, ..Pane::default() }
}

/// `P(x) = written`, for the polynomial called `name`.
pub fn definition(name: char, written: &str) -> Formula {
    Formula::new(math!("{name}(x)"), math!("= {written}"))
}

/// One term of a polynomial that is laid out by powers. The term of degree `first` has no plus before it.
pub fn term_cell(coefficient: impl Into<Unreduced>, degree: usize, first: usize) -> Cell {
    let coefficient = coefficient.into();
    let sign = if coefficient < 0 {
        Some('−')
    } else if degree == first {
        None
    } else {
        Some('+')
    };
    let term = math!("{}", monomial(coefficient.abs(), degree));
    Cell { content: CellContent::Term(sign, term), ..Cell::default() }
}

/// The widest term that the column for `degree` can hold, where the first column is for degree `first`.
pub fn widest_term(field: Field, degree: usize, first: usize) -> Cell {
    term_cell(field.order() - 1, degree, first)
}
