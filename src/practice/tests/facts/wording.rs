//! Reading a question's numbers back from its words, as a student must.

use itertools::Itertools;

use crate::board::{Atom, Text, TextSpan};

/// A question without its opening, which names the field, and without that field's rules.
pub struct Wording {
    /// With formulas between backticks, and powers after `^`.
    pub text: String,
    pub numbers: Vec<usize>,
    /// The number in the opening.
    pub modulus: usize,
}

impl Wording {
    pub fn of(text: &Text) -> Self {
        let whole = text.spans().map(source).join("");
        let (opening, rest) = whole.split_once(", ").unwrap_or(("", &whole));
        let text = rest.split(" Adding is XOR").next().unwrap().to_string();
        Self { numbers: numbers(&text), modulus: numbers(opening).first().copied().unwrap_or(0), text }
    }

    pub fn says(&self, words: &str) -> bool {
        self.text.contains(words)
    }

    /// The coefficients of the formula at `index`, constant first. It is a sum of terms, perhaps after a name.
    pub fn poly(&self, index: usize) -> Vec<u32> {
        let formula = self.text.split('`').nth(2 * index + 1).unwrap();
        let mut coefficients = Vec::new();
        for term in formula.rsplit(" = ").next().unwrap().split(" + ") {
            let (coefficient, degree) = match term.split_once('x') {
                Some((coefficient, power)) => (coefficient, numbers(power).first().copied().unwrap_or(1)),
                None => (term, 0),
            };
            coefficients.resize(coefficients.len().max(degree + 1), 0);
            coefficients[degree] = if coefficient.is_empty() { 1 } else { coefficient.parse().unwrap() };
        }
        coefficients
    }

    /// The points in the last formula.
    pub fn points(&self) -> Vec<(u32, u32)> {
        let formula = self.text.rsplit('`').nth(1).unwrap();
        numbers(formula).into_iter().map(|number| number as u32).tuples().collect()
    }
}

fn source(span: TextSpan) -> String {
    let atom_source = |atom| match atom {
        Atom::Symbols(symbols) | Atom::Index(symbols) => symbols.to_string(),
        Atom::Power(power) => format!("^{power}"),
        Atom::Space => " ".into(),
    };
    match span {
        TextSpan::Words(words) => words.into(),
        TextSpan::Formula(atoms) => format!("`{}`", atoms.map(atom_source).join("")),
    }
}

fn numbers(text: &str) -> Vec<usize> {
    text.split(|c: char| !c.is_ascii_digit()).filter_map(|digits| digits.parse().ok()).collect()
}
