//! Why a polynomial, or one of its values, is not what it is said to be.

use super::arithmetic::slips_in_reducing;
use crate::algebra::{Element, Poly, Unreduced};
use crate::board::phrase::{counted, power, unit};
use crate::board::say;
use crate::notation::claims::{Expression, Name, Scope};
use crate::practice::Mistake;
use crate::work::echelon::Fit;
use crate::work::names::{Deltas, E, P, Q};
use crate::work::paper::Paper;
use crate::work::ruling::Objection;

/// Why `said` is not the polynomial `name`.
pub fn polynomial(paper: &Paper, name: Name, said: &Poly) -> Objection {
    let delta = paper.glossary.deltas.as_ref().and_then(|deltas| Some((deltas, deltas.place_of(name)?)));
    match (name, delta) {
        (P, _) if paper.givens.length > 0 => of_p(paper, said),
        (Q, _) if paper.givens.kind.is_some() => of_q(paper, said),
        (E, _) if paper.givens.kind.is_some() => of_e(paper, said),
        (_, Some((deltas, place))) => of_delta(deltas, place, name, said),
        _ => Objection::new(say!("That is not `{name}`.")),
    }
}

/// Why `said` is not the value of the polynomial `name` at `x`.
pub fn value(paper: &Paper, name: Name, x: Element, said: &Expression) -> Objection {
    let givens = &paper.givens;
    let scope = Scope::new(givens.field);
    let (P, Some(p), Ok(number)) = (name, paper.p(), scope.number(said)) else {
        return Objection::new(say!("That is not the value of `{name}({x})`."));
    };
    if givens.points.contains(&(x, number)) && !paper.trusts_points() {
        return Objection::new(say!(
            "That is what arrived for `x = {x}`, which need not be `P({x})`, and here is not."
        ));
    }
    let whole = p
        .coefficients()
        .iter()
        .rev()
        .try_fold(0, |sum: Unreduced, &coefficient| sum.checked_mul(x.into())?.checked_add(coefficient.into()));
    let by_whole_numbers = whole.and_then(|whole| slips_in_reducing(&scope, &Expression::Number(whole), number));
    Objection::new(say!("That is not the value of `P({x})`.")).suspecting(by_whole_numbers)
}

fn too_high(name: Name, said: &Poly, count: usize) -> Option<Objection> {
    let why = say!("That has degree {}, but `{name}` has only {}.", said.degree(), counted(count, "coefficient"));
    let objection = Objection::new(why).suspecting([(Mistake::DegreeForCount, said.degree() == count)]);
    if said.degree() >= count { Some(objection) } else { None }
}

fn is_reversed(said: &Poly, truth: &Poly, count: usize) -> bool {
    (0..count).all(|degree| said.coefficient(degree) == truth.coefficient(count - 1 - degree))
}

fn of_p(paper: &Paper, said: &Poly) -> Objection {
    let givens = &paper.givens;
    let field = givens.field;
    if let Some(evaluation) = givens.evaluation() {
        let term = match said.sub(field, &evaluation.poly).degree() {
            0 => "constant".into(),
            degree => format!("`{}`", power('x', degree)),
        };
        return Objection::new(say!("That is not `P`. Multiplied out, they first differ in the {term} term."));
    }
    if let Some(objection) = too_high(P, said, givens.length) {
        return objection;
    }
    let is_held_to_points = givens.message_points().is_some() || (paper.trusts_points() && givens.sent_p().is_none());
    let missed = paper.points_in_use().into_iter().find(|&(x, y)| said.at(field, x) != y);
    let why = match (missed, givens.code()) {
        (Some((x, y)), _) if is_held_to_points => {
            say!("At `x = {x}` that gives {}, but `P` must pass through `({x}, {y})`.", said.at(field, x))
        }
        (_, Some(code)) if givens.misses(said).len() > givens.errors() && givens.sent_p().is_none() => {
            let misses = counted(givens.misses(said).len(), unit(code));
            say!("That misses {misses} of those that arrived, and `P` may miss {} at most.", givens.errors())
        }
        _ => say!("That is not `P`."),
    };
    let ys = paper.points_in_use().into_iter().map(|(_, y)| y).collect::<Vec<_>>();
    // With no weights the Δs add up to 1.
    let has_no_weights = is_held_to_points && givens.length > 1 && *said == Poly::monomial(1, 0);
    let is_message = givens.length > 1 && (*said == Poly::new(ys.clone()) || *said == Poly::from_highest(&ys));
    Objection::new(why).suspecting([
        (Mistake::NoWeights, has_no_weights),
        (Mistake::Reversed, givens.p().is_some_and(|p| is_reversed(said, p, givens.length))),
        (Mistake::OtherEncoding, is_held_to_points && is_message),
    ])
}

fn of_q(paper: &Paper, said: &Poly) -> Objection {
    let givens = &paper.givens;
    let count = givens.q_columns().len();
    if let Some(objection) = too_high(Q, said, count) {
        return objection;
    }
    let truth = paper.truth.solution().map(|values| givens.q_of(&values));
    Objection::new(say!("No solution of the equations has that `Q`."))
        .suspecting([(Mistake::Reversed, truth.is_some_and(|truth| is_reversed(said, &truth, count)))])
}

fn of_e(paper: &Paper, said: &Poly) -> Objection {
    let givens = &paper.givens;
    let field = givens.field;
    let errors = givens.errors();
    let Some(sign) = givens.locator_sign() else {
        return too_high(E, said, errors + 1)
            .unwrap_or(Objection::new(say!("No solution of the equations has that `E`.")));
    };
    if said.degree() != errors {
        let why = say!("That `E` allows for {}.", counted(said.degree(), "error"));
        return Objection { why, mistake: Some(Mistake::ErrorsAssumed) };
    }
    if said.leading() != 1 {
        return Objection::new(say!("The leading coefficient of `E` is 1."));
    }
    let turned_row = |(degree, column): (usize, usize)| {
        let mut row = vec![0; givens.width() + 1];
        row[column] = 1;
        row[givens.width()] = field.neg(sign.apply(field, said.coefficient(degree)));
        row
    };
    let turned: Vec<_> = givens.e_columns().rev().enumerate().map(turned_row).collect();
    let changed = givens.p().map(|p| givens.misses(p)).unwrap_or_default();
    let bad_values = givens.points.iter().filter(|(x, _)| changed.contains(x)).map(|&(_, y)| y);
    Objection::new(say!("No solution of the equations has that `E`.")).suspecting([
        (Mistake::LocatorSign, paper.truth.fit(&turned) == Fit::Follows),
        (Mistake::FactorSign, *said == Poly::with_roots(field, changed.iter().map(|&x| field.neg(x)))),
        (Mistake::RootAsValue, *said == Poly::with_roots(field, bad_values)),
    ])
}

fn of_delta(deltas: &Deltas, place: usize, name: Name, said: &Poly) -> Objection {
    let lagrange = &deltas.lagrange;
    let field = lagrange.field;
    let basis = deltas.basis(place);
    let (own, _) = lagrange.points[place];
    if let Some(other) = lagrange.others(place).find(|&x| said.at(field, x) != 0) {
        let why = say!("`{name}` must be 0 at `x = {other}`, and that gives {}.", said.at(field, other));
        let turned = Poly::with_roots(field, lagrange.others(place).map(|x| field.neg(x)));
        let has_turned_factors = turned.scale(field, said.leading()) == *said;
        return Objection::new(why).suspecting([(Mistake::FactorSign, has_turned_factors)]);
    }
    if let Some(objection) = too_high(name, said, lagrange.points.len()) {
        return objection;
    }
    let factor = said.leading();
    let is_negative = lagrange.others(place).filter(|&x| x > own).count() % 2 == 1;
    let why = say!("`{name}` must be 1 at `x = {own}`, and that gives {}.", said.at(field, own));
    Objection::new(why).suspecting([
        (Mistake::DroppedSign, is_negative && factor == field.neg(basis.inverse)),
        (Mistake::NoInverse, factor == basis.denominator || factor == 1),
        (Mistake::NegativeForInverse, factor == field.neg(basis.denominator)),
    ])
}
