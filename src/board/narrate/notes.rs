//! What the reader decided about the input, in words.

use crate::algebra::{Field, Unreduced};
use crate::board::phrase::*;
use crate::board::{Text, say};
use crate::engine::problem::{Encoding, Problem, Script};
use crate::notation::{MOST_EXAMPLES, Note};

/// The remark for the first step, or none if there is nothing to say.
pub fn remarks(problem: &Problem, notes: &[Note]) -> Vec<Text> {
    let mut sentences = sentences(problem, notes);
    if problem.code().is_some_and(|code| code.script == Script::Utf8) {
        sentences.push(say!("Each symbol is one byte of the text."));
    }
    Vec::from_iter(sentences.into_iter().reduce(|before, next| before + say!(" ") + next))
}

/// The sentences that should come even with a bare answer.
pub fn warnings(problem: &Problem, notes: &[Note]) -> Vec<Text> {
    let doubtful: Vec<_> = notes.iter().filter(|note| note.could_change_the_answer()).cloned().collect();
    sentences(problem, &doubtful)
}

fn sentences(problem: &Problem, notes: &[Note]) -> Vec<Text> {
    let mut sentences: Vec<_> = notes.iter().filter_map(|note| sentence(problem, note)).collect();
    let Some(field) = problem.field() else { return sentences };
    let mut fractions = Vec::new();
    let mut powers = Vec::new();
    let mut reductions = Vec::new();
    for note in notes {
        match *note {
            Note::Fraction { numerator, denominator } => fractions.extend(fraction(field, numerator, denominator)),
            Note::AlphaPower(1, _) => powers.push("`α = 2`".into()),
            Note::AlphaPower(exponent, power) => powers.push(format!("`α^{{{exponent}}} = {power}`")),
            Note::Reduced(typed, reduced) => reductions.push(format!("`{typed}` to {reduced}")),
            _ => {}
        }
    }
    sentences.extend(examples("Dividing is multiplying by an inverse", fractions));
    sentences.extend(examples("`α` was read as the element 2", powers));
    sentences.extend(examples(&format!("Reduced {}", in_field(field)), reductions));
    sentences
}

/// The first few `examples` after `opening`, if there are any.
fn examples(opening: &str, mut examples: Vec<String>) -> Option<Text> {
    // The reader notes only one more than are named.
    if let Some(unnamed) = examples.get_mut(MOST_EXAMPLES) {
        *unnamed = "and so on".into();
    }
    if examples.is_empty() { None } else { Some(say!("{opening}: {}.", examples.join(", "))) }
}

/// `2/3 = 2·3⁻¹ ≡ 2·5 ≡ 3`.
fn fraction(field: Field, numerator: Unreduced, denominator: Unreduced) -> Option<String> {
    let inverse = field.inv(field.reduce(denominator))?;
    let value = field.mul(field.reduce(numerator), inverse);
    let below = bracketed(denominator);
    let same = equals(field);
    let product = if numerator == 1 { String::new() } else { format!(" {same} {numerator}*{inverse}") };
    Some(format!("`{numerator}/{below} = {numerator}*{below}^-1{product} {same} {value}`"))
}

/// The words for a note that has a sentence to itself.
fn sentence(problem: &Problem, note: &Note) -> Option<Text> {
    let is_matrix = matches!(problem, Problem::Reduce { .. });
    let order = problem.field().map(Field::order);
    Some(match note {
        Note::Reduced(..) | Note::Fraction { .. } | Note::AlphaPower(..) => return None,
        Note::SmallestPrime => say!("No prime was given, and {} is the smallest that serves.", order?),
        Note::PointsWrap => say!("The points go round: `x = {}` is `x = 0`.", order?),
        Note::NotHex if is_matrix => say!("In an equation, 0x2 means `0*x_2`, not hexadecimal."),
        Note::NotHex => say!("In a polynomial, 0x2 means `0*x^2`, not hexadecimal."),
        Note::Hex => say!("Here 0x starts a hexadecimal number. Leave out any term whose coefficient is 0."),
        Note::Digits if is_matrix => say!("Each digit was read as one entry."),
        Note::Digits => say!("Each digit was read as one symbol."),
        Note::Bits(typed, value) => say!("Numbers were read as bits: {typed} is {value}."),
        Note::NotBits(typed) => say!("{typed} was read as a decimal number. For bits, write 0b{typed}."),
        Note::BitPolynomial => say!("Bits were read as coefficients, highest power first."),
        Note::Heading { line, text } => Text::plain(&format!("Skipped line {line} as a heading: “{text}”.")),
        Note::SkippedColumn(name) if name.is_empty() => say!("Passed over the first column, which numbers the rows."),
        Note::SkippedColumn(name) => Text::plain(&format!("Passed over the column “{name}”.")),
        Note::EmptyPlace if matches!(problem, Problem::Decode { .. }) => {
            say!("An empty place in the list was skipped; a lost packet is written _.")
        }
        Note::EmptyPlace => say!("An empty place in the list was skipped."),
        Note::RowsJoined(rows) => say!("The {rows} rows were read as one list."),
        Note::RowsArePairs => say!("The numbers were read in pairs: an `x`, then the packet's value."),
        Note::LooseChange(x, value) => say!("The change was read as {x}={value}: packet {x} arrives as {value}."),
        Note::TwoVariables(first, second) => Text::plain(&format!("{first} and {second} were both read as x.")),
        Note::Polynomial(poly) => say!("The {} of `P(x) = {}`.", held(problem)?, brief_poly(poly)),
        Note::NumberedEquations => say!("The numbers beside the equations were read as labels, not as factors."),
        Note::Rearranged => {
            say!("In each equation the unknowns were collected on the left, and the numbers on the right.")
        }
        Note::NumbersWorkedOut => say!("Parts that are just numbers were worked out {}.", in_field(problem.field()?)),
        Note::Seed(seed) => say!("The coefficients were drawn from seed {seed}."),
    })
}

/// Which part of its polynomial a message or a secret is.
fn held(problem: &Problem) -> Option<String> {
    let code = problem.code()?;
    Some(match code.encoding {
        Encoding::Secret => "secret is the constant".into(),
        Encoding::Values if code.length == 1 => "message is the first value".into(),
        Encoding::Values => format!("message is the first {} values", code.length),
        Encoding::Coefficients | Encoding::CoefficientsHighFirst => "message is the coefficients".into(),
    })
}
