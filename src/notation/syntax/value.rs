//! A number as it was typed, and the element of a field that it stands for.

use crate::algebra::{Element, Field, Unreduced};
use crate::notation::error::{Result, input_error};
use crate::notation::note::Note;
use crate::notation::quote::Span;

/// A number, a letter or the mark of a lost packet, and where it was typed.
#[derive(Clone, Debug)]
pub struct TypedValue {
    /// None for a lost packet.
    pub number: Option<Unreduced>,
    pub span: Span,
}

/// A point as it was typed.
#[derive(Clone, Debug)]
pub struct TypedPair {
    pub x: TypedValue,
    pub y: TypedValue,
}

impl TypedValue {
    /// Whether this marks a lost packet.
    pub fn is_lost(&self) -> bool {
        self.number.is_none()
    }

    /// The number, where a lost packet won't do.
    pub fn required(&self) -> Result<Unreduced> {
        self.number.ok_or_else(|| input_error!("This marks a lost packet, but a number is needed here.").at(&self.span))
    }

    /// The element of `field` that this stands for.
    pub fn element(&self, field: Field, notes: &mut Vec<Note>) -> Result<Element> {
        element(field, self.required()?, &self.span, notes)
    }
}

/// The element of `field` that `number`, typed at `span`, stands for. If it had to be reduced, that is noted.
pub fn element(field: Field, number: Unreduced, span: &Span, notes: &mut Vec<Note>) -> Result<Element> {
    let order = field.order();
    if field.poly().is_some() && number.abs() >= order.into() {
        let error = input_error!(
            "{number} is not in GF({order}), whose elements are 0 to {}. \
            They are patterns of bits, so a larger number doesn't wrap round.",
            order - 1
        );
        return Err(error.at(span));
    }
    let reduced = field.reduce(number);
    if number != reduced.into() {
        Note::Reduced(number, reduced).add_to(notes);
    }
    Ok(reduced)
}
