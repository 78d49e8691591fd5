//! Numbers that take several tokens to write: fractions, and powers of α.

use super::token::{Token, TokenKind};
use super::value::TypedNumber;
use crate::algebra::Unreduced;

/// `tokens` with each fraction and each power of α as one, so that its braces and signs mean nothing more.
pub fn joined(mut tokens: &[Token]) -> Vec<Token> {
    let mut joined = Vec::with_capacity(tokens.len());
    while let [first, rest @ ..] = tokens {
        let Some((number, after)) = fraction(tokens).or_else(|| alpha_power(tokens)) else {
            joined.push(first.clone());
            tokens = rest;
            continue;
        };
        let last = &tokens[tokens.len() - after.len() - 1];
        joined.push(Token { kind: TokenKind::Compound(number), span: first.span.start..last.span.end });
        tokens = after;
    }
    joined
}

/// The `1/2` or `\frac{1}{2}` at the start of `tokens`, and what follows it.
fn fraction(tokens: &[Token]) -> Option<(TypedNumber, &[Token])> {
    match tokens {
        [command, rest @ ..] if command.kind == TokenKind::Frac => {
            let (numerator, rest) = bracketed(rest)?;
            let (denominator, rest) = bracketed(rest)?;
            Some((TypedNumber::Fraction { numerator, denominator }, rest))
        }
        // A slash with spaces round it may part two rows.
        [above, slash, below, ..] if slash.kind == TokenKind::Slash && above.touches(slash) && slash.touches(below) => {
            let TokenKind::Number(numerator) = above.kind else {
                return None;
            };
            let (denominator, rest) = signed(&tokens[2..])?;
            Some((TypedNumber::Fraction { numerator, denominator }, rest))
        }
        _ => None,
    }
}

/// The `α`, `α^3`, `α^{3}`, `α³` or `α3` at the start of `tokens`, and what follows it.
pub fn alpha_power(tokens: &[Token]) -> Option<(TypedNumber, &[Token])> {
    let (alpha, rest) = tokens.split_first().filter(|(first, _)| first.kind == TokenKind::Alpha)?;
    let (exponent, rest) = match rest.split_first() {
        Some((next, after)) => match next.kind {
            TokenKind::Power => signed(after).or_else(|| bracketed(after))?,
            TokenKind::Superscript(exponent) => (exponent, after),
            TokenKind::Number(exponent) if alpha.touches(next) => (exponent, after),
            _ => (1, rest),
        },
        None => (1, rest),
    };
    Some((TypedNumber::AlphaPower(exponent), rest))
}

/// The `3` or `-3` at the start of `tokens`, and what follows it.
fn signed(tokens: &[Token]) -> Option<(Unreduced, &[Token])> {
    match tokens {
        [Token { kind: TokenKind::Number(number), .. }, rest @ ..] => Some((*number, rest)),
        [Token { kind: TokenKind::Minus, .. }, Token { kind: TokenKind::Number(number), .. }, rest @ ..] => {
            Some((-number, rest))
        }
        _ => None,
    }
}

/// The `{3}` or `(-3)` at the start of `tokens`, and what follows it.
pub fn bracketed(tokens: &[Token]) -> Option<(Unreduced, &[Token])> {
    let (_, inside) = tokens.split_first().filter(|(first, _)| first.kind == TokenKind::Open)?;
    let (number, rest) = signed(inside)?;
    let (_, rest) = rest.split_first().filter(|(next, _)| next.kind == TokenKind::Close)?;
    Some((number, rest))
}
