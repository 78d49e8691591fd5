//! The name of an unknown in an equation: `x`, `a3`, `a_3`, `a_{3}` or `a₃`.

use super::compound::bracketed;
use super::token::{Token, TokenKind};
use crate::engine::problem::Unknown;
use crate::notation::error::{Result, input_error};
use crate::notation::quote::excerpt;

/// The Greek letters that are often unknowns, by their names in LaTeX.
const GREEK: [(&str, char); 6] =
    [("\\alpha", 'α'), ("\\beta", 'β'), ("\\gamma", 'γ'), ("\\delta", 'δ'), ("\\lambda", 'λ'), ("\\mu", 'μ')];

/// Before a bracket, these letters and all capitals are the names of functions.
const FUNCTIONS: &str = "fgpqr";

/// The unknown that starts with `word` and may go on into `rest`, and what follows it.
pub fn unknown<'a>(text: &str, word: &Token, rest: &'a [Token]) -> Result<(Unknown, &'a [Token])> {
    let typed = word.text(text);
    let greek = GREEK.iter().find(|(name, _)| *name == typed).map(|&(_, letter)| letter);
    let Some(letter) = greek.or(typed.parse().ok()) else {
        let error = input_error!(
            "“{}” can't stand here. An unknown is one letter, perhaps with a number, as in x or a3, \
            and no unknown may multiply another.",
            excerpt(typed)
        );
        return Err(error.at(&word.span));
    };
    let (index, after) = index(word, rest)?;
    let last = rest[..rest.len() - after.len()].last().unwrap_or(word);
    let span = word.span.start..last.span.end;

    if text[span.end..].starts_with(['\'', '’']) {
        return Err(input_error!("An unknown can't have a prime. Give it a number or another letter.").at(&span));
    }
    let has_argument = after.first().is_some_and(|next| next.text(text) == "(" && last.touches(next));
    if has_argument && index.is_none() && (letter.is_uppercase() || FUNCTIONS.contains(letter)) {
        let error = input_error!(
            "This looks like a value of the function {letter}. \
            Write it out in the unknowns, or put * before the bracket to multiply."
        );
        return Err(error.at(&span));
    }
    Ok((Unknown { letter, index }, after))
}

/// The index that follows `word`, if any does, and what follows that.
fn index<'a>(word: &Token, rest: &'a [Token]) -> Result<(Option<usize>, &'a [Token])> {
    let Some((next, after)) = rest.split_first().filter(|(next, _)| word.touches(next)) else {
        return Ok((None, rest));
    };
    let found = match (next.kind, after) {
        (TokenKind::Number(index) | TokenKind::Subscript(index), _) => Some((index, after)),
        (TokenKind::Lost, [Token { kind: TokenKind::Number(index), .. }, after @ ..]) => Some((*index, after)),
        (TokenKind::Lost, _) => bracketed(after),
        _ => return Ok((None, rest)),
    };
    if let Some((index, after)) = found
        && let Ok(index) = u16::try_from(index)
    {
        return Ok((Some(index.into()), after));
    }
    Err(input_error!("An unknown's index is a small whole number, as in a_3.").at(&next.span))
}
