use std::rc::Rc;

use itertools::Itertools;

use super::written;
use crate::algebra::{Element, Field, Matrix, Poly};
use crate::board::phrase::*;
use crate::board::{Text, say, written_equation};
use crate::engine::equations::{EquationKind, EquationStep, Equations, Phase};
use crate::engine::pair::{Pair, PairStep};
use crate::engine::reduction::{Reduction, System};
use crate::practice::mistake::Mistake;
use crate::practice::quiz::{AnswerKey, Shape};
use crate::practice::{Quiz, Skill, Verdict, counting};

pub fn equation(equations: &Rc<Equations>, at: EquationStep) -> Option<Quiz> {
    match (at, equations.form) {
        (EquationStep::Locator, EquationKind::Welch { errors, .. }) => {
            Some(written::aloud(Skill::SettingUp, &counting::locator_unknowns(errors as u64)))
        }
        (EquationStep::Equation(row, Phase::Written), _) => Some(matrix_row(equations, row)),
        _ => None,
    }
}

fn matrix_row(equations: &Rc<Equations>, index: usize) -> Quiz {
    let (system, (x, r), (in_q, in_e)) = (&equations.system, equations.points[index], equations.form.counts());
    let (field, right) = (system.field, system.matrix.rows()[index].clone());
    let altered = |change: &dyn Fn(&mut Vec<Element>)| {
        let mut row = right.clone();
        change(&mut row);
        row
    };
    let key = AnswerKey::row(system, right.clone())
        .or(Mistake::CrossingSign, altered(&|row| row[in_q..in_q + in_e].iter_mut().for_each(|c| *c = field.neg(*c))))
        .or(Mistake::NoRightSide, altered(&|row| row.truncate(in_q + in_e)))
        .or(Mistake::NoRightSide, altered(&|row| row[in_q + in_e] = 0))
        .or(Mistake::Reversed, altered(&|row| row[..in_q].reverse()));
    let names = system.unknowns.iter().map(|&name| format!("`{}`", unknown(name))).collect_vec();
    let prompt = say!("What is row {}, for `({x}, {r})`? Give {}, then the right side.", index + 1, brief_list(&names));
    let idea = match equations.form {
        EquationKind::Coefficients { .. } => {
            say!("Put the point's `x` into `P`. Each unknown is multiplied by a power of it.")
        }
        _ => say!("Put the packet's `x` into both polynomials, move every unknown to the left, and reduce."),
    };
    let written = written_equation(equations, index);
    key.open_quiz(Skill::SettingUp, prompt, [idea, say!("Start from ") + written.clone() + say!(".")], move |given| {
        // The constant term's entry is 1 or -1, so it tells what a row was multiplied by.
        let times = field.mul(given[in_q - 1], right[in_q - 1]);
        if times != 0 && right.iter().map(|&entry| field.mul(entry, times)).eq(given.iter().copied()) {
            return Verdict::Slip(format!("That is the same equation, times {times}. Give it as it comes, unscaled."));
        }
        let wrong = (0..right.len())
            .filter(|&at| given[at] != right[at])
            .map(|at| names.get(at).map_or("the right side", String::as_str));
        Verdict::Wrong(say!("Look again at {} in ", brief_and(wrong)) + written.clone() + say!("."))
    })
}

pub fn polynomial(field: Field, poly: &Poly) -> Option<Quiz> {
    let hints = [
        say!("The unknowns are its coefficients, and the last column holds their values."),
        say!("The top row gives the highest power's coefficient."),
    ];
    let right = poly.clone();
    Some(AnswerKey::polynomial(field, poly).quiz(Skill::Reading, say!("What is `P(x)`?"), hints, move |given| {
        let given = Poly::new(given.to_vec());
        let degree = given.sub(field, &right).degree();
        say!("Your coefficient of `x^{degree}` is {}, and the matrix says otherwise.", given.coefficient(degree))
    }))
}

pub fn pair(pair: &Rc<Pair>, at: PairStep) -> Quiz {
    let (system, name, it) = (&pair.equations.system, product_name(pair.equations.form), pair.clone());
    let (field, in_q) = (system.field, pair.equations.form.counts().0);
    let values = |range: std::ops::Range<usize>| {
        brief_and(range.map(|at| format!("`{} = {}`", unknown(system.unknowns[at]), pair.values[at])))
    };
    let free = if pair.free_variables > 0 { " Free unknowns are yours to choose." } else { "" };
    match at {
        PairStep::ReadQ => AnswerKey::polynomial(field, &pair.q).open_quiz(
            Skill::Reading,
            say!("What is `{name}(x)`?{free}"),
            [
                say!("The `a`'s are its coefficients: `a_2` goes with `x^2`."),
                say!("The matrix allows {}.", values(0..in_q)),
            ],
            move |given| {
                solution_with_q(&it, &Poly::new(given.to_vec())).map_or_else(Verdict::Wrong, Verdict::RightOtherwise)
            },
        ),
        PairStep::ReadE => {
            let lower = pair.e.coefficients().iter().rev().skip(1).rev().map(|&c| field.neg(c));
            let turned = Poly::new(lower.chain([pair.e.leading()]).collect());
            AnswerKey::new(field, Shape::Polynomial, pair.e.coefficients().to_vec())
                .or_poly(Mistake::LocatorSign, &turned)
                .open_quiz(
                    Skill::Reading,
                    say!("What is `E(x)`?"),
                    [
                        say!("Put the `b`'s into `E` as it was first written, signs and all."),
                        say!("The matrix gives {}.", values(in_q..pair.values.len())),
                    ],
                    move |given| {
                        solution_with_e(&it, &Poly::new(given.to_vec()))
                            .map_or_else(Verdict::Wrong, Verdict::RightOtherwise)
                    },
                )
        }
        PairStep::Roots => {
            let suspects = pair.suspects().into_iter().sorted().collect_vec();
            let values = pair.equations.points.iter().filter(|(x, _)| suspects.contains(x)).map(|&(_, r)| r).sorted();
            let key = AnswerKey::new(field, Shape::Places, suspects.clone())
                .or(Mistake::FactorSign, suspects.iter().map(|&x| field.neg(x)).sorted())
                .or(Mistake::RootAsValue, values);
            let hints = [
                say!("Try each packet's `x` in `E`, or factor it."),
                say!("Solve `{} {} 0`.", brief_poly(&pair.e), equals(field)),
            ];
            key.quiz(
                Skill::Locating,
                say!("At which packets is `E` zero? Give each `x`, or “none”."),
                hints,
                move |given| match given.iter().find(|x| !suspects.contains(x)) {
                    Some(x) if it.roots.contains(x) => say!("`E({x})` is 0, but nothing arrived for `x = {x}`."),
                    Some(&x) => say!("`E({x}) = {}`, not 0.", it.e.at(field, x)),
                    None => say!("`E` is zero at a packet that you haven't named."),
                },
            )
        }
    }
}

/// The unknowns of a solution that has this Q, if there is one.
fn solution_with_q(pair: &Pair, q: &Poly) -> Result<Vec<Element>, Text> {
    let (system, name, in_q) =
        (&pair.equations.system, product_name(pair.equations.form), pair.equations.form.counts().0);
    let (field, mut values) = (system.field, (0..in_q).rev().map(|degree| q.coefficient(degree)).collect_vec());
    if q.degree() >= in_q {
        return Err(say!("Yours has degree {}, and `{name}` has at most {}.", q.degree(), in_q - 1));
    }
    // With Q known, the equations are a smaller system in the b's.
    let rest = |row: &Vec<Element>| {
        let right =
            row.iter().zip(&values).fold(row[row.len() - 1], |right, (&c, &a)| field.sub(right, field.mul(c, a)));
        row[in_q..row.len() - 1].iter().copied().chain([right]).collect()
    };
    let for_e = Reduction::new(System::unnamed(field, Matrix::new(system.matrix.rows().iter().map(rest).collect())));
    let is_monic = matches!(pair.equations.form, EquationKind::Welch { .. });
    match for_e.solution_with(|_| 1).filter(|in_e| is_monic || in_e.iter().any(|&b| b != 0)) {
        Some(in_e) => values.extend(in_e),
        None => {
            let degree = q.sub(field, &pair.q).degree();
            let fault = format!("Yours has `a_{degree} = {}`.", q.coefficient(degree));
            return Err(say!("{fault} With that `{name}`, no `E` satisfies all the equations."));
        }
    }
    Ok(values)
}

/// The unknowns of the solution with this E and the Q already given, if that is one.
fn solution_with_e(pair: &Pair, e: &Poly) -> Result<Vec<Element>, Text> {
    let (equations, field, name) = (&pair.equations, pair.equations.system.field, product_name(pair.equations.form));
    let (in_q, in_e) = equations.form.counts();
    let sign = match equations.form {
        EquationKind::Welch { sign, .. } if e.degree() == in_e && e.leading() == 1 => sign,
        EquationKind::Welch { .. } => {
            return Err(say!("`E` starts with `{}`, and the `b`'s come after that.", power('x', in_e)));
        }
        _ if e.is_zero() || e.degree() >= in_e => {
            return Err(say!("`E` is not 0, and has degree at most {}.", in_e - 1));
        }
        _ => Default::default(),
    };
    match equations.points.iter().find(|&&(x, r)| pair.q.at(field, x) != field.mul(r, e.at(field, x))) {
        Some(&(x, r)) => Err(say!(
            "Then `{name}({x}) = {}`, but `{r}*E({x})` is `{}`.",
            pair.q.at(field, x),
            product(field, r, e.at(field, x))
        )),
        None => Ok(pair.values[..in_q]
            .iter()
            .copied()
            .chain((0..in_e).rev().map(|degree| sign.apply(field, e.coefficient(degree))))
            .collect()),
    }
}
