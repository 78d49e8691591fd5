//! The label in front of a list or a matrix.

use super::token::{Token, TokenKind, number_count};
use crate::notation::error::{Result, input_error};

/// Words that programs put around a list, as in `np.array([1, 2])`.
const WRAPPERS: [&str; 3] = ["array", "matrix", "vector"];

/// Drops a leading `A =`, `Packets:` or `np.array`.
pub fn without_label<'a>(text: &str, tokens: &'a [Token]) -> &'a [Token] {
    let mut rest = &tokens[leading_count(tokens, TokenKind::LineBreak)..];

    let words = leading_count(rest, TokenKind::Word);
    if words > 0 && matches!(rest.get(words).map(|token| token.kind), Some(TokenKind::Equals | TokenKind::Colon)) {
        rest = &rest[words + 1..];
    }

    let words = leading_count(rest, TokenKind::Word);
    if words > 0 && WRAPPERS.contains(&rest[words - 1].text(text).to_lowercase().as_str()) {
        rest = &rest[words..];
    }
    rest
}

/// A first line such as `n = 3` sets something, where the next is a row of data. Its 3 must not join that data.
pub fn check_no_setting(label: &[Token], rest: &[Token]) -> Result<()> {
    let Some(name) = label.iter().find(|token| token.kind == TokenKind::Word) else {
        return Ok(());
    };
    let mut lines = rest.split(|token| token.kind == TokenKind::LineBreak).filter(|line| !line.is_empty());
    if let Some([number]) = lines.next()
        && number.kind.is_number()
        && lines.any(|line| number_count(line) > 1)
    {
        let error =
            input_error!("This sets something, and would be read as data. Take it out, and give it as an option.");
        return Err(error.at(&(name.span.start..number.span.end)));
    }
    Ok(())
}

fn leading_count(tokens: &[Token], kind: TokenKind) -> usize {
    tokens.iter().take_while(|token| token.kind == kind).count()
}
