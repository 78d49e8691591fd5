//! One symbol typed by itself, as when a packet is given a new value.

use super::scope::Scope;
use super::sentence::ClaimReader;
use crate::algebra::{Element, Field};
use crate::engine::problem::Script;
use crate::notation::error::{Result, input_error};
use crate::notation::syntax::lists::list;
use crate::notation::syntax::token::Dialect;

/// A letter, a number, or a sum or product that comes to one.
pub fn read_symbol(text: &str, field: Field, script: &Script) -> Result<Element> {
    if let Ok([claim]) = ClaimReader::of_symbols(field, script).read(text).as_deref()
        && let [side] = &claim.sides[..]
        && claim.is_equality()
        && claim.modulus.is_none_or(|modulus| modulus == u64::from(field.order()))
        && !side.expression.has_decimal()
        && let Ok(symbol) = Scope::new(field).number(&side.expression)
    {
        return Ok(symbol);
    }
    // The reader of lists says best what is wrong.
    match &list(text, Dialect::of_script(script), &mut Vec::new())?[..] {
        [only] => only.element(field, &mut Vec::new()),
        _ => Err(input_error!("One number is wanted here.")),
    }
}
