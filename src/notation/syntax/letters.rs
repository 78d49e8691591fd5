//! The letters in an expression: a polynomial's variable, or the unknowns of equations.

use super::token::Token;
use super::unknown::unknown;
use crate::engine::problem::Unknown;
use crate::notation::error::{InputError, Result, input_error};
use crate::notation::limits::MOST;
use crate::notation::quote::excerpt;

/// What the letters in an expression stand for.
pub enum Letters {
    /// A polynomial's one variable: the first letter that was met, in lower case.
    Variable(Option<String>),
    /// An equation's unknowns, as they were met. The first is kept as x, the second as x², and so on.
    Unknowns(Vec<Unknown>),
}

impl Letters {
    /// The power of x that is kept for the name which starts with `word`, and what is left of `rest` after that name.
    pub fn take<'a>(&mut self, text: &str, word: &Token, rest: &'a [Token]) -> Result<(usize, &'a [Token])> {
        match self {
            Self::Variable(variable) => {
                let typed = word.text(text);
                let name = typed.to_lowercase();
                let variable = variable.get_or_insert_with(|| name.clone());
                if name.chars().count() > 1 || name != *variable {
                    return Err(not_the_variable(text, typed).at(&word.span));
                }
                Ok((1, rest))
            }
            Self::Unknowns(unknowns) => {
                let (name, rest) = unknown(text, word, rest)?;
                if let Some(column) = unknowns.iter().position(|&known| known == name) {
                    return Ok((column + 1, rest));
                }
                if unknowns.len() == MOST {
                    return Err(
                        input_error!("This is one unknown too many: rsteps takes {MOST} at most.").at(&word.span)
                    );
                }
                unknowns.push(name);
                Ok((unknowns.len(), rest))
            }
        }
    }
}

/// The refusal of the word `typed` in the polynomial `text`.
fn not_the_variable(text: &str, typed: &str) -> InputError {
    let advice = if text.contains('α') || text.contains("alpha") { " An α needs a field such as GF(8)." } else { "" };
    input_error!(
        "“{}” can't stand here. A polynomial has numbers and one variable, as in 2x^2 + x + 1.{advice}",
        excerpt(typed)
    )
}
