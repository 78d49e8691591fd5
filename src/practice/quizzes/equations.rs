//! Questions on a linear system: setting it up, and reading `P` from it once it is solved.

use std::rc::Rc;

use itertools::Itertools;

use super::written;
use crate::algebra::{Element, Field, Poly};
use crate::board::phrase::{brief_and, brief_list, unknown};
use crate::board::{math, say, written_equation};
use crate::engine::equations::{EquationKind, EquationStep, Equations, Phase};
use crate::notation::claims::Name;
use crate::practice::answer_key::AnswerKey;
use crate::practice::counting;
use crate::practice::mistake::Mistake;
use crate::practice::quiz::{Quiz, Skill, Verdict};

/// The question that leads to the step `at` of `equations`, if it has one.
pub fn quiz(equations: &Rc<Equations>, at: EquationStep) -> Option<Quiz> {
    match (at, equations.kind) {
        (EquationStep::Locator, EquationKind::Welch { errors, .. }) => {
            let question = counting::locator_unknowns(errors as u64);
            Some(written::without_card(Skill::SettingUp, &question))
        }
        (EquationStep::Equation(row, Phase::Written), _) => Some(matrix_row(equations, row)),
        _ => None,
    }
}

fn matrix_row(equations: &Rc<Equations>, row: usize) -> Quiz {
    let (x, value) = equations.points[row];
    let names = brief_list(unknown_names(equations));
    let prompt = say!(
        "What is row {}, for `({x}, {value})`? Give the numbers that multiply {names}, then the right side.",
        row + 1
    );
    let idea = if equations.kind.has_locator() {
        say!("Put the packet's `x` into both polynomials, move every unknown to the left, and reduce.")
    } else {
        say!("Put the point's `x` into `P`. Each unknown is multiplied by a power of it.")
    };
    let hints = [idea, say!("Start from ") + written_equation(equations, row) + say!(".")];
    let key = row_key(equations, row);
    let equations = Rc::clone(equations);
    key.open_quiz(Skill::SettingUp, prompt, hints, move |given| judge_other_row(&equations, row, given))
}

/// The name of each unknown, marked up as a formula.
fn unknown_names(equations: &Equations) -> Vec<String> {
    equations.system.unknowns.iter().map(|&name| format!("`{}`", unknown(name))).collect()
}

fn row_key(equations: &Equations, row: usize) -> AnswerKey {
    let system = &equations.system;
    let right = &system.matrix.rows()[row];
    let (in_q, in_e) = equations.kind.counts();
    let left_side = &right[..in_q + in_e];

    let mut wrong_signs = right.clone();
    for entry in &mut wrong_signs[in_q..in_q + in_e] {
        *entry = system.field.neg(*entry);
    }
    let mut rising_powers = right.clone();
    rising_powers[..in_q].reverse();

    AnswerKey::row(system, right.clone())
        .foresee(Mistake::CrossingSign, wrong_signs)
        .foresee(Mistake::NoRightSide, left_side.to_vec())
        .foresee(Mistake::NoRightSide, [left_side, &[0]].concat())
        .foresee(Mistake::RisingPowers, rising_powers)
}

/// Judges a row of the right length that is not ours. A multiple of ours is only a slip.
fn judge_other_row(equations: &Equations, row: usize, given: &[Element]) -> Verdict {
    let field = equations.system.field;
    let right = &equations.system.matrix.rows()[row];

    // The constant term's entry is 1 or -1, so it shows what a row was multiplied by.
    let (in_q, _) = equations.kind.counts();
    let constant_column = in_q - 1;
    let factor = field.mul(given[constant_column], right[constant_column]);
    let scaled = right.iter().map(|&entry| field.mul(entry, factor)).collect_vec();
    if factor != 0 && given == scaled {
        return Verdict::Slip(format!("That is the same equation, times {factor}. Give it as it comes, unscaled."));
    }

    let mut column_names = unknown_names(equations);
    column_names.push("the right side".into());
    let wrong_columns = (0..right.len()).filter(|&column| given[column] != right[column]);
    let wrong_names = brief_and(wrong_columns.map(|column| &column_names[column]));
    let (x, value) = equations.points[row];
    // Without a locator, the equation as it is written would be the answer itself.
    let source =
        if equations.kind.has_locator() { written_equation(equations, row) } else { math!("P({x}) = {value}") };
    Verdict::Wrong(say!("Look again at your entry for {wrong_names}. Start from ") + source + say!("."))
}

/// Asks for `poly`, whose coefficients are in the last column of a reduced matrix.
pub fn read_polynomial(field: Field, poly: &Poly) -> Quiz {
    let key = AnswerKey::polynomial(field, poly).named(Name::of('P'));
    let hints = [
        say!("The unknowns are its coefficients, and the last column holds their values."),
        say!("The top row gives the highest power's coefficient."),
    ];
    let right = poly.clone();
    key.quiz(Skill::Reading, say!("What is `P(x)`?"), hints, move |given| {
        let given = Poly::new(given.to_vec());
        let degree = given.sub(field, &right).degree();
        say!("Your coefficient of `x^{degree}` is {}, and the matrix says otherwise.", given.coefficient(degree))
    })
}
