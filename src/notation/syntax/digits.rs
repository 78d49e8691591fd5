//! The digits of a whole number, in any base that is read.

use super::characters::leading;
use crate::algebra::Unreduced;
use crate::notation::error::{Result, input_error};
use crate::notation::quote::excerpt;

/// Marks that some countries and languages put between thousands, and that never part two numbers.
const THOUSANDS_MARKS: [char; 5] = ['\'', '’', '_', '\u{2009}', '\u{202f}'];

/// A whole number at the start of some text.
pub struct Numeral {
    pub value: Unreduced,
    /// In bytes.
    pub length: usize,
}

impl Numeral {
    /// The number with these `digits`, which took `length` bytes to type.
    pub fn new(digits: &str, radix: u32, length: usize) -> Result<Self> {
        let Ok(value) = Unreduced::from_str_radix(digits, radix) else {
            let error = input_error!(
                "This number has {} digits, too many to read. If it is several numbers, put commas between them.",
                digits.len()
            );
            return Err(error.at(&(0..length)));
        };
        Ok(Self { value, length })
    }
}

/// The `0x1d` at the start of `rest`, if there is one.
pub fn hexadecimal(rest: &str) -> Option<Result<Numeral>> {
    let after = rest.strip_prefix("0x").or(rest.strip_prefix("0X"))?;
    let digits = leading(after, |c| c.is_ascii_hexdigit());
    if digits.is_empty() { None } else { Some(Numeral::new(digits, 16, "0x".len() + digits.len())) }
}

/// The `0b101` at the start of `rest`, if there is one.
pub fn binary(rest: &str) -> Option<Result<Numeral>> {
    let after = rest.strip_prefix("0b").or(rest.strip_prefix("0B"))?;
    let digits = leading(after, |c| c.is_ascii_digit());
    let length = "0b".len() + digits.len();
    if digits.is_empty() {
        return None;
    }
    if digits.contains(|c| c > '1') {
        return Some(Err(input_error!("After 0b come bits, so every digit must be 0 or 1.").at(&(0..length))));
    }
    Some(Numeral::new(digits, 2, length))
}

/// The number at the start of `rest`, unless that is only a full stop. The digits in `alphabet` are no part of it.
pub fn decimal(rest: &str, alphabet: &[char], single_digits: bool) -> Result<Option<Numeral>> {
    let digits = |text| leading(text, |c| c.is_ascii_digit() && !alphabet.contains(&c));
    let whole = if single_digits { digits(&rest[..1]) } else { digits(rest) };
    let after = &rest[whole.len()..];
    let fraction = after.strip_prefix('.').map_or("", digits);
    if whole.is_empty() && fraction.is_empty() {
        return Ok(None);
    }
    if let Some(group) = after.strip_prefix(THOUSANDS_MARKS)
        && !single_digits
        && whole.len() <= 3
        && digits(group).len() == 3
    {
        let error = input_error!(
            "This may be one number in thousands, or several. \
            Write one number as digits alone, and put commas between several."
        );
        return Err(error.at(&(0..rest.len() - group.len() + 3)));
    }
    let mut length = whole.len();
    if !fraction.is_empty() {
        length += ".".len() + fraction.len();
        if ["E+", "e+"].iter().any(|mark| rest[length..].starts_with(mark)) {
            let error = input_error!("A number in scientific notation may have lost digits. Write all of them out.");
            return Err(error.at(&(0..length + "E+".len() + digits(&rest[length + "E+".len()..]).len())));
        }
        // A spreadsheet writes 3 as 3.0. But 3.000 may be three thousand.
        let is_padding = fraction.bytes().all(|digit| digit == b'0') && fraction != "000";
        if whole.is_empty() || !is_padding {
            let error = input_error!(
                "{} is not a whole number, and a finite field has no decimal point. \
                Write whole numbers, or a fraction such as 3/2.",
                excerpt(&rest[..length])
            );
            return Err(error.at(&(0..length)));
        }
    }
    Numeral::new(whole, 10, length).map(Some)
}
