//! A message or a secret that is given as the polynomial that holds it.

use itertools::Itertools;

use super::room;
use crate::algebra::{Field, Poly, Unreduced};
use crate::notation::error::{Result, input_error};
use crate::notation::limits::LARGEST_PRIME;
use crate::notation::note::Note;
use crate::notation::reader::Reader;
use crate::notation::syntax::polynomial::{below_headings, looks_like_a_polynomial, polynomial};
use crate::notation::syntax::value::{TypedNumber, TypedValue};

/// A polynomial that has been read before its field need be known.
pub struct Holder {
    text: String,
    /// Its degree and 1.
    pub length: usize,
    /// Its coefficients as whole numbers, constant first, for choosing a prime that has room for them.
    pub coefficients: Vec<TypedValue>,
}

impl Holder {
    /// The polynomial in `input`, unless that is meant as numbers.
    pub fn read(reader: &mut Reader, input: &str) -> Result<Option<Self>> {
        if !looks_like_a_polynomial(input, reader.named_field) {
            return Ok(None);
        }
        // In the largest field, what is typed stays as it is.
        let Some(field) = reader.named_field.or(Field::prime(LARGEST_PRIME)) else {
            return Ok(None);
        };
        let text = below_headings(input, field, &mut reader.notes);
        let mut notes = Vec::new();
        let poly = polynomial(&text, field, &mut notes)?.poly;
        if reader.named_field.is_none()
            && notes.iter().any(|note| matches!(note, Note::Fraction { .. } | Note::Reduced(..)))
        {
            return Err(room::needs_a_prime());
        }
        let nearest_zero = |&coefficient: &u32| {
            let size = Unreduced::from(coefficient.min(field.neg(coefficient)));
            TypedValue { number: Some(TypedNumber::Whole(size)), span: 0..text.len() }
        };
        let coefficients = poly.coefficients().iter().map(nearest_zero).collect_vec();
        Ok(Some(Self { length: poly.degree() + 1, coefficients, text }))
    }

    /// The polynomial in `field`, which is the one named or one that has room for its coefficients.
    pub fn in_field(&self, reader: &mut Reader, field: Field) -> Result<Poly> {
        let poly = polynomial(&self.text, field, &mut reader.notes)?.poly;
        if poly.degree() >= self.length {
            return Err(input_error!("The degree of this depends on the prime. Give --mod."));
        }
        Note::Polynomial(poly.clone()).add_to(&mut reader.notes);
        Ok(poly)
    }

    /// The constant as a whole number, if it is one that hasn't been reduced.
    pub fn typed_constant(&self) -> Option<TypedValue> {
        let mut notes = Vec::new();
        let field = Field::prime(LARGEST_PRIME)?;
        let constant = polynomial(&self.text, field, &mut notes).ok()?.poly.coefficient(0);
        let is_negative = field.neg(constant) < constant;
        if is_negative || !notes.is_empty() {
            return None;
        }
        Some(TypedValue { number: Some(TypedNumber::Whole(constant.into())), span: 0..self.text.len() })
    }
}
