//! Row operations, in the spellings that textbooks and students use.

use std::collections::BTreeMap;

use super::error::{Result, input_error};
use super::token::{run, unlowered};
use super::write::in_field;
use crate::algebra::{Element, Field, RowOp};
use crate::engine::problem::Sign;

const EXAMPLES: &str = "Write it like R2 - 4R1, 3R1 or R1 <-> R3.";

/// An elementary operation on a matrix of `height` rows, and whether it was written as a subtraction.
pub fn read_operation(text: &str, field: Field, height: usize) -> Result<(RowOp, Sign)> {
    let text = normalised(text);
    let mut parser = Parser { rest: &text, field, height };
    if let Some(rows) = ["swap", "exchange", "switch", "interchange"].iter().find_map(|word| text.strip_prefix(word)) {
        return parser.swap(&rows.replace("rows", " ").replace("and", ",").replace("with", ",").replace('↔', ","));
    } else if text.contains('↔') {
        return parser.swap(&text.replace('↔', ","));
    }
    // Beside R1 an x is a times sign, not the numeral for row 10, unless it starts a byte.
    let is_times = text.contains('r') && !(field.poly().is_some() && text.contains("0x"));
    let text = if is_times { text.replace('x', "*") } else { text.clone() };
    // R2 -= 4R1 is short for R2 = R2 - 4R1.
    let shorthand = ["+=", "-=", "*=", "/="].iter().find_map(|sign| Some((text.split_once(sign)?, &sign[..1])));
    let text = shorthand.map_or(text.clone(), |((row, rest), sign)| format!("{row}={row}{sign}{rest}"));
    let sides = text.split('=').map(|side| Parser { rest: side, ..parser }.sum()).collect::<Result<Vec<_>>>()?;
    let bare = |terms: &[Term]| if let [Term { row, factor: 1, .. }] = terms { Some(*row) } else { None };
    let (target, terms) = match &sides[..] {
        [terms] => (terms.iter().find(|term| term.factor == 1).or(terms.first()).map(|term| term.row), terms),
        [left, right] => bare(left).map_or((bare(right), left), |target| (Some(target), right)),
        _ => return Err(input_error!("That has more than one arrow. Give one operation at a time.")),
    };
    elementary(field, target.ok_or_else(|| input_error!("Say which row changes, as in R2 <- R2 - 4R1."))?, terms)
}

fn normalised(text: &str) -> String {
    let plain = |c: char| match c {
        '₀'..='₉' => unlowered(c),
        '−' | '–' | '—' => '-',
        '·' | '⋅' | '×' => '*',
        '÷' => '/',
        '←' | '→' | '⟵' | '⟶' | '↦' => '=',
        '⇄' | '⇔' | '⟷' => '↔',
        _ => c,
    };
    let text: String = text
        .trim()
        .trim_end_matches(['.', ';'])
        .to_lowercase()
        .chars()
        .filter(|c| !"_{}$".contains(*c))
        .map(plain)
        .collect();
    let arrows = [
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
    arrows.iter().fold(text, |text, (spelling, sign)| text.replace(spelling, sign))
}

struct Term {
    row: usize,
    factor: Element,
    sign: Sign,
    /// The number as it was typed, if it reduced to 0.
    vanished: Option<i128>,
}

fn elementary(field: Field, row: usize, terms: &[Term]) -> Result<(RowOp, Sign)> {
    let mut factors = BTreeMap::new();
    for term in terms {
        let total = factors.entry(term.row).or_insert(0);
        *total = field.add(*total, term.factor);
    }
    let (own, name) = (factors.remove(&row), format!("R{}", row + 1));
    let zero = match terms.iter().find_map(|term| term.vanished) {
        Some(typed @ 1..) => format!("{typed} is 0 {}. ", in_field(field)),
        _ => String::new(),
    };
    let sign = terms.iter().find(|term| term.row != row).unwrap_or(&terms[0]).sign;
    let Some(own) = own else {
        return Err(input_error!(
            "That throws {name} away, and can't be undone. Keep {name} on the right too, or swap with <->."
        ));
    };
    let Some(scale) = field.invertible(own) else {
        return Err(input_error!(
            "{zero}Multiplying a row by 0 wipes out its equation and can't be undone, so it is not allowed."
        ));
    };
    match (own, &Vec::from_iter(factors)[..]) {
        (1, []) => Err(input_error!("That leaves {name} as it is. {EXAMPLES}")),
        (1, [(_, 0)]) => Err(input_error!("{zero}Adding 0 times a row changes nothing.")),
        (_, []) => Ok((RowOp::Scale { row, factor: scale }, Sign::Plus)),
        (1, &[(source, factor)]) => Ok((RowOp::AddMultiple { row, source, factor }, sign)),
        (1, _) => Err(input_error!("That is several operations. Add one row at a time.")),
        _ => Err(input_error!(
            "That is two operations: it scales {name} and adds to it. Do {own}{name} first, then the rest."
        )),
    }
}

#[derive(Clone, Copy)]
struct Parser<'a> {
    rest: &'a str,
    field: Field,
    height: usize,
}

impl Parser<'_> {
    fn take(&mut self, word: &str) -> bool {
        self.rest.trim_start().strip_prefix(word).map(|rest| self.rest = rest).is_some()
    }

    fn number(&mut self) -> Option<i128> {
        let hex = self.take("0x");
        let rest = self.rest.trim_start();
        let (digits, rest) = rest.split_at(run(rest, |c| c.is_digit(if hex { 16 } else { 10 })));
        i128::from_str_radix(digits, if hex { 16 } else { 10 }).ok().inspect(|_| self.rest = rest)
    }

    fn swap(&mut self, rows: &str) -> Result<(RowOp, Sign)> {
        let mut parser = Parser { rest: rows, ..*self };
        let mut next = || {
            while parser.take(",") || parser.take("(") {}
            let row = parser.row()?.map(Ok).or_else(|| parser.number().map(|number| parser.existing(number)));
            row.unwrap_or_else(|| Err(input_error!("A swap needs two rows, as in R1 <-> R3 or swap 1 3.")))
        };
        match (next()?, next()?) {
            _ if parser.rest.contains(char::is_alphanumeric) => Err(input_error!("A swap takes just two rows.")),
            (a, b) if a == b => Err(input_error!("Swapping a row with itself changes nothing.")),
            (a, b) => Ok((RowOp::Swap(a.min(b), a.max(b)), Sign::Plus)),
        }
    }

    fn existing(&self, number: i128) -> Result<usize> {
        let row = usize::try_from(number - 1).ok().filter(|&row| row < self.height);
        row.ok_or_else(|| input_error!("There is no row {number}. The rows are R1 to R{}.", self.height))
    }

    /// `R3`, `row 3`, `L3` or `III`, if one comes next.
    fn row(&mut self) -> Result<Option<usize>> {
        if self.take("row") || self.take("r") || self.take("l") {
            let number = self.number().ok_or_else(|| input_error!("A row needs its number. {EXAMPLES}"))?;
            return self.existing(number).map(Some);
        }
        let rest = self.rest.trim_start();
        let (numeral, rest) = rest.split_at(run(rest, |c| "ivx".contains(c)));
        let values: Vec<i128> = numeral
            .chars()
            .map(|c| {
                if c == 'i' {
                    1
                } else if c == 'v' {
                    5
                } else {
                    10
                }
            })
            .collect();
        let signed = values
            .iter()
            .enumerate()
            .map(|(at, &value)| if values.get(at + 1) > Some(&value) { -value } else { value });
        self.rest = rest;
        (!numeral.is_empty()).then(|| self.existing(signed.sum())).transpose()
    }

    fn sum(mut self) -> Result<Vec<Term>> {
        let mut terms = vec![self.term()?];
        while !self.rest.trim().is_empty() {
            terms.push(self.term()?);
        }
        Ok(terms)
    }

    /// One row, with the numbers that multiply and divide it on either side.
    fn term(&mut self) -> Result<Term> {
        let (field, unclear) = (self.field, || input_error!("That is not a row operation. {EXAMPLES}"));
        let (mut row, mut factor, mut sign, mut vanished, mut divides) = (None, 1, Sign::Plus, None, false);
        // Until the row has come, or just after * or /, a sign belongs to this term and not the next.
        let mut wants_more = true;
        loop {
            if self.take("(") || self.take(")") || (wants_more && self.take("+")) {
            } else if wants_more && self.take("-") {
                (factor, sign) = (field.neg(factor), if sign == Sign::Plus { Sign::Minus } else { Sign::Plus });
            } else if self.take("*") || (self.take("/").then(|| divides = true).is_some()) {
                wants_more = true;
            } else if let Some(number) = self.number() {
                if self.rest.starts_with('.') {
                    return Err(input_error!(
                        "There are no decimals {}. To divide by 2, write /2, or multiply by its inverse.",
                        in_field(field)
                    ));
                } else if !wants_more && row.is_some() {
                    return Err(unclear());
                }
                let value = super::reader::element(field, number, &(0..0), &mut Vec::new())?;
                let inverts = std::mem::take(&mut divides) != (self.take("^-1") || self.take("^(-1)"));
                let Some(multiplier) = (if inverts { field.inv(value) } else { Some(value) }) else {
                    return Err(input_error!(
                        "{number} is 0 {}, and 0 has no inverse, so nothing can be divided by it.",
                        in_field(field)
                    ));
                };
                vanished = vanished.or((value == 0).then_some(number));
                (factor, wants_more) = (field.mul(factor, multiplier), false);
            } else if let Some(found) = self.row()? {
                if divides || row.replace(found).is_some() {
                    return Err(unclear());
                }
                wants_more = false;
            } else {
                let ends_well =
                    !wants_more && (self.rest.trim().is_empty() || self.rest.trim_start().starts_with(['+', '-']));
                return row.filter(|_| ends_well).map(|row| Term { row, factor, sign, vanished }).ok_or_else(unclear);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> Result<RowOp> {
        read_operation(text, Field::prime(7).unwrap(), 4).map(|(op, _)| op)
    }

    #[test]
    fn usual_spellings() {
        let adds = [
            "R2 - 4R1",
            "r2 <- r2 + 3*r1",
            "-4R1 + R2 -> R2",
            "3 R1+R2",
            "R₂ ← R₂ − 4·R₁",
            "R_2 -= 4R_1",
            "II - 4I",
            "R2 -> R2 + (-4)R1",
            "row 2 - row 1 / 2",
            "R2 + 10R1",
        ];
        let scales =
            ["R3 = 5R3", "R3/3", "5r3", "(1/3)R3", "3^-1 R3 -> R3", "R3 *= -2", "-2 III", "R3*5", "R3 x 5", "40xR3"];
        let swaps = ["R1 <-> R4", "swap 1 4", "Swap rows 4 and 1", "I ↔ IV", "swap R1, R4", "r1<=>r4"];
        adds.iter()
            .for_each(|text| assert_eq!(read(text), Ok(RowOp::AddMultiple { row: 1, source: 0, factor: 3 }), "{text}"));
        scales.iter().for_each(|text| {
            assert_eq!(
                read(text),
                Ok(RowOp::Scale { row: 2, factor: Field::prime(7).unwrap().invertible(5).unwrap() }),
                "{text}"
            )
        });
        swaps.iter().for_each(|text| assert_eq!(read(text), Ok(RowOp::Swap(0, 3)), "{text}"));
    }

    #[test]
    fn what_is_not_elementary_is_refused_with_the_reason() {
        let cases = [
            ("0R1", "can't be undone"),
            ("R1 = 7R1", "7 is 0 mod 7"),
            ("R1 - R1", "by 0"),
            ("R1/14", "no inverse"),
            ("R2 + 7R1", "changes nothing"),
            ("R2 = 2R2 + R1", "two operations"),
            ("R1 - R2 -> R2", "two operations"),
            ("R1 + R2 + R3", "one row at a time"),
            ("R1 = R2", "throws R1 away"),
            ("R5 - R1", "no row 5"),
            ("0.5R1", "no decimals"),
            ("swap 2 2", "itself"),
            ("R1 + 3", "not a row operation"),
            ("R1 R2", "not a row operation"),
            ("", "not a row operation"),
        ];
        for (text, words) in cases {
            assert!(read(text).is_err_and(|refusal| refusal.reason.contains(words)), "{text}: {:?}", read(text));
        }
    }
}
