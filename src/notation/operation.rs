//! Row operations, in the spellings that textbooks and students use.

use std::collections::BTreeMap;

use super::error::{Result, input_error};
use super::spelling::in_field;
use super::syntax::characters::plain_digit;
use super::syntax::row_terms::{EXAMPLES, RowTerm, RowTermParser};
use crate::algebra::{Element, Field, RowOp};
use crate::engine::problem::Sign;

const SWAP_WORDS: [&str; 4] = ["swap", "exchange", "switch", "interchange"];

/// Spellings of several characters, and what each is read as. One that holds another comes before it.
const SPELLINGS: [(&str, &str); 10] = [
    ("<-->", "↔"),
    ("<->", "↔"),
    ("<=>", "↔"),
    ("<>", "↔"),
    ("<-", "="),
    ("->", "="),
    ("=>", "="),
    ("<=", "="),
    (":=", "="),
    ("⁻¹", "^-1"),
];

/// An elementary operation on a matrix of `height` rows, and whether it was written as a subtraction.
pub fn read_operation(text: &str, field: Field, height: usize) -> Result<(RowOp, Sign)> {
    let text = normalised(text);
    if let Some(rows) = rows_to_swap(&text) {
        let swap = RowTermParser::new(&rows, field, height).swap()?;
        return Ok((swap, Sign::Plus));
    }
    let text = without_shorthand(with_times_signs(text, field));
    let sides = text.split('=').map(|side| RowTermParser::new(side, field, height).sum());
    let sides = sides.collect::<Result<Vec<_>>>()?;
    let (row, terms) = assignment(&sides)?;
    elementary(field, row, terms)
}

/// `text` in lower case, with one spelling for each sign: `↔` for a swap, and `=` for any other arrow.
fn normalised(text: &str) -> String {
    let plain = |c: char| match c {
        '−' | '–' | '—' => '-',
        '·' | '⋅' | '×' => '*',
        '÷' => '/',
        '←' | '→' | '⟵' | '⟶' | '↦' => '=',
        '⇄' | '⇔' | '⟷' => '↔',
        _ => plain_digit(c),
    };
    let lower = text.trim().trim_end_matches(['.', ';']).to_lowercase();
    let without_latex = lower.chars().filter(|&c| !"_{}$".contains(c));
    let mut text: String = without_latex.map(plain).collect();
    for (spelling, sign) in SPELLINGS {
        text = text.replace(spelling, sign);
    }
    text
}

/// If `text` asks for a swap, its rows with commas between them.
fn rows_to_swap(text: &str) -> Option<String> {
    if let Some(rows) = SWAP_WORDS.iter().find_map(|word| text.strip_prefix(word)) {
        Some(rows.replace("rows", " ").replace("and", ",").replace("with", ",").replace('↔', ","))
    } else if text.contains('↔') {
        Some(text.replace('↔', ","))
    } else {
        None
    }
}

/// Beside R1 an x is a times sign, not the numeral for row 10, unless it starts a byte.
fn with_times_signs(text: String, field: Field) -> String {
    let has_byte = field.poly().is_some() && text.contains("0x");
    if text.contains('r') && !has_byte { text.replace('x', "*") } else { text }
}

/// Writes `R2 -= 4R1` out as `R2 = R2 - 4R1`.
fn without_shorthand(text: String) -> String {
    for operator in ['+', '-', '*', '/'] {
        if let Some((row, rest)) = text.split_once(&format!("{operator}=")) {
            return format!("{row}={row}{operator}{rest}");
        }
    }
    text
}

/// The row that changes, and the terms that it becomes. The arrow may point either way, or be left out.
fn assignment(sides: &[Vec<RowTerm>]) -> Result<(usize, &[RowTerm])> {
    let (row, terms) = match sides {
        [terms] => {
            let unscaled = terms.iter().find(|term| term.factor == 1);
            (unscaled.or(terms.first()).map(|term| term.row), terms)
        }
        [left, right] => match lone_row(left) {
            Some(row) => (Some(row), right),
            None => (lone_row(right), left),
        },
        _ => return Err(input_error!("That has more than one arrow. Give one operation at a time.")),
    };
    let row = row.ok_or_else(|| input_error!("Say which row changes, as in R2 <- R2 - 4R1."))?;
    Ok((row, terms))
}

/// The row, if `terms` are just one row as it is.
fn lone_row(terms: &[RowTerm]) -> Option<usize> {
    match terms {
        [term] if term.factor == 1 => Some(term.row),
        _ => None,
    }
}

/// The one operation that turns `row` into the sum of `terms`, and the sign that its other row was written with.
fn elementary(field: Field, row: usize, terms: &[RowTerm]) -> Result<(RowOp, Sign)> {
    let name = format!("R{}", row + 1);
    let why_zero = why_zero(field, terms);
    let mut factors = factors_by_row(field, terms);
    let Some(own_factor) = factors.remove(&row) else {
        return Err(input_error!(
            "That throws {name} away, and can't be undone. Keep {name} on the right too, or swap with <->."
        ));
    };
    let Some(scale) = field.invertible(own_factor) else {
        return Err(input_error!(
            "{why_zero}Multiplying a row by 0 wipes out its equation and can't be undone, so it is not allowed."
        ));
    };
    let other_rows = Vec::from_iter(factors);
    let sign = terms.iter().find(|term| term.row != row).map_or(Sign::Plus, |term| term.sign);
    match (own_factor, &other_rows[..]) {
        (1, []) => Err(input_error!("That leaves {name} as it is. {EXAMPLES}")),
        (1, [(_, 0)]) => Err(input_error!("{why_zero}Adding 0 times a row changes nothing.")),
        (1, &[(source, factor)]) => Ok((RowOp::AddMultiple { row, source, factor }, sign)),
        (1, _) => Err(input_error!("That is several operations. Add one row at a time.")),
        (_, []) => Ok((RowOp::Scale { row, factor: scale }, Sign::Plus)),
        _ => Err(input_error!(
            "That is two operations: it scales {name} and adds to it. Do {own_factor}{name} first, then the rest."
        )),
    }
}

/// Collects like terms.
fn factors_by_row(field: Field, terms: &[RowTerm]) -> BTreeMap<usize, Element> {
    let mut factors = BTreeMap::new();
    for term in terms {
        let total = factors.entry(term.row).or_insert(0);
        *total = field.add(*total, term.factor);
    }
    factors
}

/// A sentence such as `7 is 0 mod 7. `, if a number in `terms` is 0 without looking it.
fn why_zero(field: Field, terms: &[RowTerm]) -> String {
    match terms.iter().find_map(|term| term.typed_zero) {
        Some(typed) if typed != 0 => format!("{typed} is 0 {}. ", in_field(field)),
        _ => String::new(),
    }
}
