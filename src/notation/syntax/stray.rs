//! Why something that stands among numbers is not one.

use super::characters::is_hex_byte;
use super::token::{Dialect, NO_LETTER, Token, TokenKind};
use crate::notation::error::{InputError, input_error};
use crate::notation::quote::{Span, excerpt};

/// What is said of a minus that stands by itself.
pub const LONE_MINUS: &str = "This minus has no number after it.";

/// The refusal of `token`, which can't stand among the numbers in `text`.
pub fn unexpected(text: &str, dialect: Dialect, token: &Token) -> InputError {
    let typed = excerpt(token.text(text));
    let has_own_alphabet = dialect.alphabet.first().is_some_and(|&first| first != NO_LETTER);
    let run = alphanumeric_run(text, &token.span);
    let error = match token.kind {
        TokenKind::Word | TokenKind::Other if has_own_alphabet => {
            let letters = excerpt(&String::from_iter(dialect.alphabet));
            input_error!("{typed} is not in the alphabet {letters}. Use one of those letters, or a number.")
        }
        TokenKind::Word if ["α", "alpha", "\\alpha"].contains(&typed.as_str()) => {
            input_error!("α is an element of a field such as GF(8), and no such field is given.")
        }
        TokenKind::Word if is_hex_byte(run) => {
            input_error!("“{run}” is not a number. If these are hexadecimal, put 0x before each, as in 0x{run}.")
        }
        TokenKind::Alpha => input_error!("A power of α must be a whole number, as in α^3."),
        TokenKind::Slash | TokenKind::Frac => input_error!(
            "Write a fraction as two whole numbers with no spaces, like 1/2 or \\frac{{1}}{{2}}. \
            Between rows, put a semicolon."
        ),
        TokenKind::Minus => input_error!("{LONE_MINUS}"),
        _ => input_error!("“{typed}” is not a number. Write whole numbers, with commas or spaces between them."),
    };
    error.at(&token.span)
}

/// The letters and digits of `text` that run through `span`.
fn alphanumeric_run<'a>(text: &'a str, span: &Span) -> &'a str {
    let start = text[..span.start].trim_end_matches(|c: char| c.is_ascii_alphanumeric()).len();
    let end = text.len() - text[span.end..].trim_start_matches(|c: char| c.is_ascii_alphanumeric()).len();
    &text[start..end]
}
