//! A number as it was typed, and the element of a field that it stands for.

use std::fmt;

use crate::algebra::{Element, Field, Unreduced};
use crate::notation::error::{InputError, Result, input_error};
use crate::notation::note::Note;
use crate::notation::quote::Span;
use crate::notation::spelling::in_field;

/// The element of GF(2ᵐ) that is called α.
pub const ALPHA: Element = 2;

/// A number before the field has had its say.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TypedNumber {
    Whole(Unreduced),
    Fraction {
        numerator: Unreduced,
        denominator: Unreduced,
    },
    /// α to this power.
    AlphaPower(Unreduced),
}

/// A number, a letter or the mark of a lost packet, and where it was typed.
#[derive(Clone, Debug)]
pub struct TypedValue {
    /// None for a lost packet.
    pub number: Option<TypedNumber>,
    pub span: Span,
}

/// A point as it was typed.
#[derive(Clone, Debug)]
pub struct TypedPair {
    pub x: TypedValue,
    pub y: TypedValue,
}

impl TypedNumber {
    /// This with a minus in front.
    pub fn negated(self) -> Self {
        match self {
            Self::Whole(number) => Self::Whole(-number),
            Self::Fraction { numerator, denominator } => Self::Fraction { numerator: -numerator, denominator },
            // In GF(2ᵐ) every element is its own negative.
            Self::AlphaPower(_) => self,
        }
    }

    /// The element of `field` that this stands for, if it was typed at `span`. How it was found is noted.
    pub fn element(self, field: Field, span: &Span, notes: &mut Vec<Note>) -> Result<Element> {
        match self {
            Self::Whole(number) => element(field, number, span, notes),
            Self::Fraction { numerator, denominator } => {
                let above = element(field, numerator, span, &mut Vec::new())?;
                let below = element(field, denominator, span, &mut Vec::new())?;
                let inverse = field.inv(below).ok_or_else(|| no_inverse(field, denominator).at(span))?;
                Note::Fraction { numerator, denominator }.add_to(notes);
                Ok(field.mul(above, inverse))
            }
            Self::AlphaPower(exponent) => {
                // The powers of any element but 0 repeat after this many.
                let period = Unreduced::from(field.order() - 1);
                let power = field.pow(ALPHA, exponent.rem_euclid(period) as u32);
                Note::AlphaPower(exponent, power).add_to(notes);
                Ok(power)
            }
        }
    }
}

impl fmt::Display for TypedNumber {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Whole(number) => write!(out, "{number}"),
            Self::Fraction { numerator, denominator } => write!(out, "{numerator}/{denominator}"),
            Self::AlphaPower(exponent) => write!(out, "α^{exponent}"),
        }
    }
}

impl TypedValue {
    /// Whether this marks a lost packet.
    pub fn is_lost(&self) -> bool {
        self.number.is_none()
    }

    /// The number, if it is a whole one.
    pub fn whole(&self) -> Option<Unreduced> {
        match self.number {
            Some(TypedNumber::Whole(number)) => Some(number),
            _ => None,
        }
    }

    /// The number, where a lost packet won't do.
    pub fn required(&self) -> Result<TypedNumber> {
        self.number.ok_or_else(|| input_error!("This marks a lost packet, but a number is needed here.").at(&self.span))
    }

    /// The element of `field` that this stands for.
    pub fn element(&self, field: Field, notes: &mut Vec<Note>) -> Result<Element> {
        self.required()?.element(field, &self.span, notes)
    }
}

/// The element of `field` that `number`, typed at `span`, stands for. If it had to be reduced, that is noted.
pub fn element(field: Field, number: Unreduced, span: &Span, notes: &mut Vec<Note>) -> Result<Element> {
    let order = field.order();
    if field.poly().is_some() && number.abs() >= order.into() {
        let advice = match as_bits(number) {
            Some(bits) if bits < order.into() => format!(" If this is bits, write 0b{bits:b}."),
            _ => String::new(),
        };
        let error = input_error!(
            "{number} is not in GF({order}), whose elements are 0 to {}. \
            They are patterns of bits, so a larger number doesn't wrap round.{advice}",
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

/// What the decimal digits of `number` come to as bits, if they are all 0 or 1.
pub fn as_bits(number: Unreduced) -> Option<Unreduced> {
    Unreduced::from_str_radix(&number.unsigned_abs().to_string(), 2).ok()
}

/// The refusal to divide by `denominator`, which is 0 in `field`.
fn no_inverse(field: Field, denominator: Unreduced) -> InputError {
    let why = if denominator == 0 { String::new() } else { format!("{denominator} is 0 {}, and ", in_field(field)) };
    input_error!("Nothing can be divided by {denominator}: {why}0 has no inverse.")
}
