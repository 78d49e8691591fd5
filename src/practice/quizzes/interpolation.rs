//! Questions on Lagrange interpolation: the parts of each Δ, and the sum of them all.

use itertools::Itertools;

use super::inverse;
use crate::algebra::{Element, Field, Point, Poly, Ring, Unreduced};
use crate::board::phrase::{brief_and, brief_poly, brief_product, brief_sum, difference, in_field, minus, power};
use crate::board::{Text, say};
use crate::engine::lagrange::{Lagrange, LagrangeStep, Phase};
use crate::notation::claims::{Name, Subject};
use crate::practice::answer_key::AnswerKey;
use crate::practice::mistake::Mistake;
use crate::practice::quiz::{Quiz, Skill};

/// The question that leads to the step `at` of `lagrange`, if it has one.
pub fn quiz(lagrange: &Lagrange, at: LagrangeStep) -> Option<Quiz> {
    match at {
        // The Δ of a lone point is just 1.
        LagrangeStep::Basis(..) if lagrange.points.len() == 1 => None,
        LagrangeStep::Basis(index, phase) => basis(lagrange, index, phase),
        LagrangeStep::Sum => Some(sum(lagrange)),
        LagrangeStep::Plan | LagrangeStep::Combine | LagrangeStep::Weigh(_) => None,
    }
}

/// Whether the step before `at` has its result on the board already, since what is left to do changes nothing.
pub fn is_given_away(lagrange: &Lagrange, at: LagrangeStep) -> bool {
    match at {
        LagrangeStep::Basis(index, phase) => phase == Phase::Delta && lagrange.bases[index].denominator == 1,
        LagrangeStep::Sum => lagrange.bases.iter().any(|basis| basis.weighted == lagrange.sum),
        LagrangeStep::Plan | LagrangeStep::Combine | LagrangeStep::Weigh(_) => false,
    }
}

fn basis(lagrange: &Lagrange, index: usize, phase: Phase) -> Option<Quiz> {
    let field = lagrange.field;
    let to_invert = lagrange.bases[index].denominator;
    match phase {
        Phase::Numerator => Some(numerator(lagrange, index)),
        Phase::Denominator => Some(denominator(lagrange, index)),
        Phase::Inverse if to_invert == 1 => None,
        Phase::Inverse => Some(inverse::quiz(field, field.invertible(to_invert)?)),
        Phase::Expand => None,
        Phase::Delta => Some(delta(lagrange, index)),
    }
}

fn numerator(lagrange: &Lagrange, index: usize) -> Quiz {
    let field = lagrange.field;
    let (x, _) = lagrange.points[index];
    let others = lagrange.others(index).collect_vec();
    let key = AnswerKey::polynomial(field, &lagrange.bases[index].numerator)
        .called(Subject::Numerator)
        .named(Name::indexed('N', x))
        .foresee_poly(Mistake::FactorSign, &numerator_with_wrong_signs(lagrange, index));
    let prompt = say!("What is the numerator of `Δ_{x}`? Factors will do.");
    let hints = [
        say!("It must be 0 at every other point, so it has a factor for each."),
        say!("It is 0 at `x =` {}. One factor is `(x {} {})`.", brief_and(&others), minus(lagrange.field), others[0]),
    ];
    let degree = others.len();
    let zeros = others.iter().map(|&other| (other, 0)).collect_vec();
    key.quiz(Skill::Interpolation, prompt, hints, move |given| {
        let given = Poly::new(given.to_vec());
        if let Some(miss) = first_miss(field, &given, &zeros) {
            miss
        } else if given.at(field, x) == 0 {
            say!("Yours is 0 at `x = {x}` too, so no multiple of it can be 1 there. Leave that factor out.")
        } else if given.degree() > degree {
            say!("Yours is 0 where it must be, but has degree {}. One factor for each makes {degree}.", given.degree())
        } else {
            // Its zeros fix it up to a constant factor.
            say!("It should start with `{}`: just the factors, with no number in front.", power('x', degree))
        }
    })
}

/// The product of `x + a`, in place of `x − a`, over the other points.
fn numerator_with_wrong_signs(lagrange: &Lagrange, index: usize) -> Poly {
    let field = lagrange.field;
    Poly::with_roots(field, lagrange.others(index).map(|other| field.neg(other)))
}

fn denominator(lagrange: &Lagrange, index: usize) -> Quiz {
    let field = lagrange.field;
    let (x, _) = lagrange.points[index];

    let ring = Ring { modulus: field.order() };
    let mut as_integers = 1;
    let mut without_signs = 1;
    for other in lagrange.others(index) {
        let difference = Unreduced::from(x) - Unreduced::from(other);
        as_integers = ring.mul(as_integers, ring.reduce(difference));
        without_signs = field.mul(without_signs, field.reduce(difference.abs()));
    }
    let key = AnswerKey::number(field, lagrange.bases[index].denominator)
        .called(Subject::Denominator)
        .foresee_integers([as_integers.into()])
        .foresee(Mistake::DroppedSign, [without_signs]);

    let numerator =
        brief_product(lagrange.others(index).map(|other| format!("({})", difference(lagrange.field, 'x', other))));
    let numerator_at_x =
        brief_product(lagrange.others(index).map(|other| format!("({})", difference(lagrange.field, x, other))));
    let hints = [
        say!("It is the numerator's value at the piece's own point."),
        say!("Work out `{numerator_at_x}` {}.", in_field(field)),
    ];
    key.quiz(Skill::Interpolation, say!("What is the denominator of `Δ_{x}`?"), hints, move |given| match given[0] {
        0 => say!("It can't be 0: no factor of `{numerator}` is 0 at `x = {x}`."),
        other => say!("Divided by {other}, `{numerator}` would not be 1 at `x = {x}`."),
    })
}

fn delta(lagrange: &Lagrange, index: usize) -> Quiz {
    let field = lagrange.field;
    let (x, _) = lagrange.points[index];
    let basis = &lagrange.bases[index];

    let coefficients = basis.numerator.coefficients();
    let wrong_signs = numerator_with_wrong_signs(lagrange, index).scale(field, basis.inverse);
    let as_integers = coefficients.iter().map(|&c| Unreduced::from(c) * Unreduced::from(basis.inverse));
    let divided_as_reals = Poly::new(coefficients.iter().map(|c| c / basis.denominator).collect());
    let key = AnswerKey::polynomial(field, &basis.delta)
        .named(Name::indexed('Δ', x))
        .foresee_poly(Mistake::NoInverse, &basis.numerator)
        .foresee_poly(Mistake::NoInverse, &basis.numerator.scale(field, basis.denominator))
        .foresee_poly(Mistake::FactorSign, &wrong_signs)
        .foresee_integers(as_integers)
        .foresee_poly(Mistake::RealDivision, &divided_as_reals);

    let hints = [
        say!("It is the numerator times the inverse of the denominator."),
        say!("Work out `{}*({})`.", basis.inverse, brief_poly(&basis.numerator)),
    ];
    let degree = lagrange.points.len() - 1;
    let mut points = vec![(x, 1)];
    points.extend(lagrange.others(index).map(|other| (other, 0)));
    key.quiz(Skill::Interpolation, say!("What is `Δ_{x}(x)`?"), hints, move |given| {
        explain_miss(field, given, &points, degree)
    })
}

fn sum(lagrange: &Lagrange) -> Quiz {
    let field = lagrange.field;
    let degree = lagrange.points.len() - 1;
    // The coefficient of one power in each weighted piece.
    let column = |degree| lagrange.bases.iter().map(move |basis| basis.weighted.coefficient(degree));

    let mut unweighted = Poly::default();
    for basis in &lagrange.bases {
        unweighted = unweighted.add_multiple(field, 1, &basis.delta);
    }
    let as_integers = (0..=degree).map(|degree| column(degree).map(Unreduced::from).sum());
    let mut key = AnswerKey::polynomial(field, &lagrange.sum)
        .named(Name::of('P'))
        .foresee_poly(Mistake::NoWeights, &unweighted)
        .foresee_integers(as_integers);
    for (&(x, _), basis) in lagrange.points.iter().zip(&lagrange.bases) {
        key = key.knowing(Name::indexed('Δ', x), &basis.delta);
    }

    let top_sum = brief_sum(column(degree).map(|coefficient| coefficient.to_string()));
    let hints = [
        say!("Add the weighted pieces, one power at a time."),
        say!("The coefficient of `x^{degree}` is `{top_sum}`, reduced. Do the same for each power."),
    ];
    let points = lagrange.points.clone();
    key.quiz(Skill::Interpolation, say!("What is `P(x)`?"), hints, move |given| {
        explain_miss(field, given, &points, degree)
    })
}

/// Says how the polynomial with the `given` coefficients fails to be the one of this degree through `points`.
fn explain_miss(field: Field, given: &[Element], points: &[Point], degree: usize) -> Text {
    let given = Poly::new(given.to_vec());
    first_miss(field, &given, points).unwrap_or_else(|| {
        say!("Yours is right at the points, but has degree {}, and {degree} is the most.", given.degree())
    })
}

/// Names the first of `points` that `given` is not on.
fn first_miss(field: Field, given: &Poly, points: &[Point]) -> Option<Text> {
    let &(x, y) = points.iter().find(|&&(x, y)| given.at(field, x) != y)?;
    Some(say!("At `x = {x}` yours is {}, and it must be {y}.", given.at(field, x)))
}
