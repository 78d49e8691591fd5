//! The rows that a row operation names, and the numbers that multiply them.

use super::characters::leading;
use super::value::element;
use crate::algebra::{Element, Field, RowOp, Unreduced};
use crate::engine::problem::Sign;
use crate::notation::error::{InputError, Result, input_error};
use crate::notation::spelling::in_field;

/// The sentence that shows how to write an operation.
pub const EXAMPLES: &str = "Write it like R2 - 4R1, 3R1 or R1 <-> R3.";

/// A multiple of one row, such as `- 4R1`.
pub struct RowTerm {
    /// Counted from 0.
    pub row: usize,
    /// All that multiplies the row, its sign included.
    pub factor: Element,
    /// Whether it was written as a subtraction.
    pub sign: Sign,
    /// The first of its numbers that is 0 in the field, as it was typed.
    pub typed_zero: Option<Unreduced>,
}

/// A [`RowTerm`] while it is being read.
struct PartialTerm {
    row: Option<usize>,
    factor: Element,
    sign: Sign,
    typed_zero: Option<Unreduced>,
    /// A `/` has come, so the next number divides.
    divides: bool,
    /// At the start, or just after `*` or `/`. There a sign belongs to this term, and not to the next.
    needs_operand: bool,
}

/// Reads one side of an operation, from text that is in lower case and has only plain signs.
pub struct RowTermParser<'a> {
    rest: &'a str,
    field: Field,
    /// How many rows the matrix has.
    height: usize,
}

impl<'a> RowTermParser<'a> {
    /// A parser of `text`, for a matrix of `height` rows.
    pub fn new(text: &'a str, field: Field, height: usize) -> Self {
        Self { rest: text, field, height }
    }

    /// Reads the text as two rows to swap.
    pub fn swap(mut self) -> Result<RowOp> {
        let first = self.swapped_row()?;
        let second = self.swapped_row()?;
        if self.rest.contains(char::is_alphanumeric) {
            return Err(input_error!("A swap takes just two rows."));
        }
        if first == second {
            return Err(input_error!("Swapping a row with itself changes nothing."));
        }
        Ok(RowOp::Swap(first.min(second), first.max(second)))
    }

    /// Reads the text as a sum of one or more terms.
    pub fn sum(mut self) -> Result<Vec<RowTerm>> {
        let mut terms = vec![self.term()?];
        while !self.is_at_end() {
            terms.push(self.term()?);
        }
        Ok(terms)
    }

    fn is_at_end(&self) -> bool {
        self.rest.trim_start().is_empty()
    }

    /// Takes `word` if it comes next, and says whether it did.
    fn take(&mut self, word: &str) -> bool {
        let Some(rest) = self.rest.trim_start().strip_prefix(word) else {
            return false;
        };
        self.rest = rest;
        true
    }

    /// Takes a number, if one comes next.
    fn number(&mut self) -> Option<Unreduced> {
        let radix = if self.take("0x") { 16 } else { 10 };
        let rest = self.rest.trim_start();
        let digits = leading(rest, |c| c.is_digit(radix));
        let number = Unreduced::from_str_radix(digits, radix).ok()?;
        self.rest = &rest[digits.len()..];
        Some(number)
    }

    /// Takes `R3`, `row 3`, `L3` or `III`, if one comes next.
    fn row(&mut self) -> Result<Option<usize>> {
        if self.take("row") || self.take("r") || self.take("l") {
            let number = self.number().ok_or_else(|| input_error!("A row needs its number. {EXAMPLES}"))?;
            return self.row_numbered(number).map(Some);
        }
        let rest = self.rest.trim_start();
        let numeral = leading(rest, |c| roman_digit(c).is_some());
        if numeral.is_empty() {
            return Ok(None);
        }
        self.rest = &rest[numeral.len()..];
        self.row_numbered(roman_number(numeral)).map(Some)
    }

    /// Takes a row of a swap, where a number alone will do.
    fn swapped_row(&mut self) -> Result<usize> {
        while self.take(",") || self.take("(") {}
        if let Some(row) = self.row()? {
            return Ok(row);
        }
        let number =
            self.number().ok_or_else(|| input_error!("A swap needs two rows, as in R1 <-> R3 or swap 1 3."))?;
        self.row_numbered(number)
    }

    /// The index of the row that people call `number`.
    fn row_numbered(&self, number: Unreduced) -> Result<usize> {
        match usize::try_from(number - 1) {
            Ok(row) if row < self.height => Ok(row),
            _ => Err(input_error!("There is no row {number}. The rows are R1 to R{}.", self.height)),
        }
    }

    /// Takes one row, with the numbers that multiply and divide it on either side.
    fn term(&mut self) -> Result<RowTerm> {
        let mut term = PartialTerm {
            row: None,
            factor: 1,
            sign: Sign::Plus,
            typed_zero: None,
            divides: false,
            needs_operand: true,
        };
        loop {
            if self.take_operator(&mut term) {
                continue;
            }
            if let Some(number) = self.number() {
                self.apply_number(&mut term, number)?;
            } else if let Some(row) = self.row()? {
                if term.divides || term.row.is_some() {
                    return Err(not_an_operation());
                }
                term.row = Some(row);
                term.needs_operand = false;
            } else {
                return self.finish(term);
            }
        }
    }

    /// Takes a bracket, a sign, `*` or `/` that belongs to `term`, and says whether there was one.
    fn take_operator(&mut self, term: &mut PartialTerm) -> bool {
        if self.take("(") || self.take(")") {
            // Within one term, brackets change nothing.
        } else if term.needs_operand && self.take("+") {
            // Nor does a plus.
        } else if term.needs_operand && self.take("-") {
            term.factor = self.field.neg(term.factor);
            term.sign = if term.sign == Sign::Plus { Sign::Minus } else { Sign::Plus };
        } else if self.take("*") {
            term.needs_operand = true;
        } else if self.take("/") {
            term.divides = true;
            term.needs_operand = true;
        } else {
            return false;
        }
        true
    }

    /// Multiplies or divides `term` by the `number` that was just taken, and takes any `^-1` after it.
    fn apply_number(&mut self, term: &mut PartialTerm, number: Unreduced) -> Result<()> {
        let field = self.field;
        if self.rest.starts_with('.') {
            return Err(input_error!(
                "There are no decimals {}. To divide by 2, write /2, or multiply by its inverse.",
                in_field(field)
            ));
        }
        if term.row.is_some() && !term.needs_operand {
            return Err(not_an_operation());
        }
        // The text has been respelt, so there is no place in it to point at.
        let value = element(field, number, &(0..0), &mut Vec::new())?;
        let is_inverse = self.take("^-1") || self.take("^(-1)");
        // Dividing by an inverse is multiplying.
        let multiplier = if term.divides == is_inverse { Some(value) } else { field.inv(value) };
        let Some(multiplier) = multiplier else {
            return Err(input_error!(
                "{number} is 0 {}, and 0 has no inverse, so nothing can be divided by it.",
                in_field(field)
            ));
        };
        if value == 0 && term.typed_zero.is_none() {
            term.typed_zero = Some(number);
        }
        term.factor = field.mul(term.factor, multiplier);
        term.divides = false;
        term.needs_operand = false;
        Ok(())
    }

    /// The term, if it is complete and is followed by another or by nothing.
    fn finish(&self, term: PartialTerm) -> Result<RowTerm> {
        let ends_well = self.is_at_end() || self.rest.trim_start().starts_with(['+', '-']);
        match term.row {
            Some(row) if ends_well && !term.needs_operand => {
                Ok(RowTerm { row, factor: term.factor, sign: term.sign, typed_zero: term.typed_zero })
            }
            _ => Err(not_an_operation()),
        }
    }
}

fn not_an_operation() -> InputError {
    input_error!("That is not a row operation. {EXAMPLES}")
}

fn roman_digit(c: char) -> Option<Unreduced> {
    match c {
        'i' => Some(1),
        'v' => Some(5),
        'x' => Some(10),
        _ => None,
    }
}

fn roman_number(numeral: &str) -> Unreduced {
    let mut digits = numeral.chars().filter_map(roman_digit).peekable();
    let mut total = 0;
    while let Some(digit) = digits.next() {
        if digits.peek().is_some_and(|&next| next > digit) {
            total -= digit;
        } else {
            total += digit;
        }
    }
    total
}
