//! Questions on `Q` and `E`: reading them from the reduced matrix, and finding where `E` is zero.
//!
//! With a free unknown there are many right pairs, so an answer that is not ours is put into the equations.

use std::ops::Range;
use std::rc::Rc;

use itertools::Itertools;

use crate::algebra::{Element, Matrix, Poly};
use crate::board::phrase::{brief_and, brief_poly, equals, power, product, product_name, unknown};
use crate::board::{Text, say};
use crate::engine::equations::{EquationKind, Equations};
use crate::engine::pair::{Pair, PairStep};
use crate::engine::problem::Sign;
use crate::engine::reduction::{Reduction, System};
use crate::notation::claims::Name;
use crate::practice::answer_key::{AnswerKey, AnswerKind};
use crate::practice::mistake::Mistake;
use crate::practice::quiz::{Quiz, Skill, Verdict};

/// The question that leads to the step `at` of `pair`.
pub fn quiz(pair: &Rc<Pair>, at: PairStep) -> Quiz {
    let pair = Rc::clone(pair);
    match at {
        PairStep::ReadQ => read_q(pair),
        PairStep::ReadE => read_e(pair),
        PairStep::Roots => roots(pair),
    }
}

/// The unknowns in these columns with their values, such as `a_1 = 4 and a_0 = 2`.
fn written_values(pair: &Pair, columns: Range<usize>) -> String {
    let unknowns = &pair.equations.system.unknowns;
    brief_and(columns.map(|column| format!("`{} = {}`", unknown(unknowns[column]), pair.values[column])))
}

fn read_q(pair: Rc<Pair>) -> Quiz {
    let (in_q, _) = pair.equations.kind.counts();
    let name = product_name(pair.equations.kind);
    let ours = Rc::clone(&pair);
    let mut key = AnswerKey::polynomial(pair.equations.system.field, &pair.q)
        .named(Name::of(name))
        .named(Name::of('Q'))
        .with_companion(Name::of('E'), move |q, e| judge_both(&ours, &Poly::new(q.to_vec()), e));
    if pair.free_variables == 0 {
        key = key.knowing_unknowns(&pair.equations.system, &pair.values);
    }
    let freedom = if pair.free_variables > 0 { " Free unknowns are yours to choose." } else { "" };
    let prompt = say!("What is `{name}(x)`?{freedom}");
    let hints = [coefficients_hint(in_q), say!("The matrix allows {}.", written_values(&pair, 0..in_q))];
    key.open_quiz(Skill::Reading, prompt, hints, move |given| judge_other_q(&pair, &Poly::new(given.to_vec())))
}

/// Says how the `count` unknowns of a polynomial make it up.
pub fn coefficients_hint(count: usize) -> Text {
    match count - 1 {
        0 => say!("It has just one coefficient: the constant `a_0`."),
        top => say!("The `a`'s are its coefficients: `a_{top}` goes with `{}`.", power('x', top)),
    }
}

/// Judges an E that came with `q`, which is a right Q.
fn judge_both(pair: &Pair, q: &Poly, e: &Poly) -> Verdict {
    let (in_q, _) = pair.equations.kind.counts();
    let mut values = (0..in_q).rev().map(|degree| q.coefficient(degree)).collect_vec();
    values.extend(&pair.values[in_q..]);
    match judge_other_e(&pair.with_values(values), e) {
        Verdict::RightOtherwise(values) if values == pair.values => Verdict::Right,
        Verdict::Wrong(reason) => Verdict::Wrong(
            say!("Your `{}` is right, but not your `E`.", product_name(pair.equations.kind)).then(&reason),
        ),
        verdict => verdict,
    }
}

/// Another Q is right if some E goes with it.
fn judge_other_q(pair: &Pair, q: &Poly) -> Verdict {
    let equations = &pair.equations;
    let name = product_name(equations.kind);
    let (in_q, _) = equations.kind.counts();
    if q.degree() >= in_q {
        return Verdict::Wrong(say!("Yours has degree {}, and `{name}` has at most {}.", q.degree(), in_q - 1));
    }
    let q_values = (0..in_q).rev().map(|degree| q.coefficient(degree)).collect_vec();
    if let Some(e_values) = solve_for_e(equations, &q_values) {
        return Verdict::RightOtherwise([q_values, e_values].concat());
    }
    let degree = q.sub(equations.system.field, &pair.q).degree();
    let coefficient = q.coefficient(degree);
    Verdict::Wrong(say!(
        "Yours has `a_{degree} = {coefficient}`. With that `{name}`, no `E` satisfies all the equations."
    ))
}

/// Values for the unknowns of E that solve the equations together with `q_values`, if there are any.
fn solve_for_e(equations: &Equations, q_values: &[Element]) -> Option<Vec<Element>> {
    let field = equations.system.field;
    // With Q known, its terms cross to the right side and leave a smaller system.
    let mut rows = Vec::new();
    for row in equations.system.matrix.rows() {
        let (q_entries, rest) = row.split_at(q_values.len());
        let mut rest = rest.to_vec();
        let right_side = rest.last_mut()?;
        for (&entry, &value) in q_entries.iter().zip(q_values) {
            *right_side = field.sub(*right_side, field.mul(entry, value));
        }
        rows.push(rest);
    }
    // Free unknowns are 1, so that they all come out 0 only if they must.
    let e_values = Reduction::new(System::unnamed(field, Matrix::new(rows))).solution_with(|_| 1)?;
    let has_leading_one = matches!(equations.kind, EquationKind::Welch { .. });
    let is_e_zero = !has_leading_one && e_values.iter().all(|&value| value == 0);
    if is_e_zero { None } else { Some(e_values) }
}

fn read_e(pair: Rc<Pair>) -> Quiz {
    let field = pair.equations.system.field;
    let (in_q, _) = pair.equations.kind.counts();
    let mut wrong_signs = (0..pair.e.degree()).map(|degree| field.neg(pair.e.coefficient(degree))).collect_vec();
    wrong_signs.push(pair.e.leading());
    let key = AnswerKey::new(field, AnswerKind::Polynomial, pair.e.coefficients().to_vec())
        .named(Name::of('E'))
        .knowing(Name::of(product_name(pair.equations.kind)), &pair.q)
        .knowing_unknowns(&pair.equations.system, &pair.values)
        .foresee_poly(Mistake::LocatorSign, &Poly::new(wrong_signs));
    let hints = [
        say!("Put the `b`'s into `E` as it was first written, signs and all."),
        say!("We have {}.", written_values(&pair, in_q..pair.values.len())),
    ];
    key.open_quiz(Skill::Reading, say!("What is `E(x)`?"), hints, move |given| {
        judge_other_e(&pair, &Poly::new(given.to_vec()))
    })
}

/// Another E is right if it has the form that was set up, and goes with the Q already given.
fn judge_other_e(pair: &Pair, e: &Poly) -> Verdict {
    let equations = &pair.equations;
    let field = equations.system.field;
    let (in_q, in_e) = equations.kind.counts();

    let sign = if let EquationKind::Welch { sign, .. } = equations.kind {
        if e.degree() != in_e || e.leading() != 1 {
            return Verdict::Wrong(say!("`E` starts with `{}`, and the `b`'s come after that.", power('x', in_e)));
        }
        sign
    } else {
        if e.is_zero() || e.degree() >= in_e {
            return Verdict::Wrong(say!("`E` is not 0, and has degree at most {}.", in_e - 1));
        }
        Sign::Plus
    };

    let name = product_name(equations.kind);
    for &(x, arrived) in &equations.points {
        let q_at_x = pair.q.at(field, x);
        let e_at_x = e.at(field, x);
        if q_at_x != field.mul(arrived, e_at_x) {
            let working = product(field, arrived, e_at_x);
            return Verdict::Wrong(say!("Then `{name}({x}) = {q_at_x}`, but `{arrived}*E({x})` is `{working}`."));
        }
    }

    let mut values = pair.values[..in_q].to_vec();
    values.extend((0..in_e).rev().map(|degree| sign.apply(field, e.coefficient(degree))));
    Verdict::RightOtherwise(values)
}

fn roots(pair: Rc<Pair>) -> Quiz {
    let field = pair.equations.system.field;
    let suspects = pair.suspects().into_iter().sorted().collect_vec();
    let key = AnswerKey::places(field, &suspects)
        .named(Name::of('E'))
        .knowing(Name::of('E'), &pair.e)
        .knowing_unknowns(&pair.equations.system, &pair.values)
        .foresee(Mistake::FactorSign, suspects.iter().map(|&x| field.neg(x)).sorted())
        .foresee_values_for_places(&pair.equations.points);
    let prompt = say!("At which packets is `E` zero? Give each `x`, or “none”.");
    let hints = [
        say!("Try each packet's `x` in `E`, or factor it."),
        say!("Solve `{} {} 0`.", brief_poly(&pair.e), equals(field)),
    ];
    key.quiz(Skill::Locating, prompt, hints, move |given| {
        let wrongly_named = given.iter().find(|x| !suspects.contains(x));
        match wrongly_named {
            Some(x) if pair.roots.contains(x) => say!("`E({x})` is 0, but nothing arrived for `x = {x}`."),
            Some(&x) => say!("`E({x}) = {}`, not 0.", pair.e.at(field, x)),
            None => say!("`E` is zero at a packet that you haven't named."),
        }
    })
}
