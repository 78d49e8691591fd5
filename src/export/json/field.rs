//! A field as JSON.

use serde::Serialize;

use crate::algebra::Field;

/// The object under the key `field`.
#[derive(Serialize)]
pub struct FieldJson {
    order: u32,
    /// For GF(2ᵐ), the bits of the polynomial that defines it.
    #[serde(skip_serializing_if = "Option::is_none")]
    poly: Option<u32>,
}

impl FieldJson {
    /// Describes `field`.
    pub fn new(field: Field) -> Self {
        Self { order: field.order(), poly: field.poly() }
    }
}
