//! A share of the packets, such as `1/6`, `\frac{1}{6}` or `25%`.

use super::compound::joined;
use super::token::{Dialect, Token, TokenKind, tokens};
use super::value::TypedNumber;
use crate::engine::problem::Portion;
use crate::notation::error::{Result, input_error};

/// The largest number that may stand below the line.
const LARGEST_DENOMINATOR: u32 = 1_000_000;

/// The share that `text` gives, if it is a fraction or a percentage.
pub fn portion(text: &str) -> Result<Option<Portion>> {
    let all = joined(&tokens(text, Dialect::default()).unwrap_or_default());
    let (numerator, denominator) = match &all[..] {
        [Token { kind: TokenKind::Compound(TypedNumber::Fraction { numerator, denominator }), .. }] => {
            (*numerator, *denominator)
        }
        [Token { kind: TokenKind::Number(percent), .. }, sign] if sign.text(text) == "%" => (*percent, 100),
        _ => return Ok(None),
    };
    if !(1..denominator).contains(&numerator) {
        return Err(input_error!("A share of the packets is above 0 and below 1, such as 1/6."));
    }
    if denominator > LARGEST_DENOMINATOR.into() {
        return Err(input_error!("This share is too fine. Keep its denominator to {LARGEST_DENOMINATOR} at most."));
    }
    Ok(Some(Portion { numerator: numerator as u64, denominator: denominator as u64 }))
}
