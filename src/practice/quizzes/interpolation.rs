use std::rc::Rc;

use itertools::Itertools;

use crate::algebra::{Element, Field, Invertible, Point, Poly, Ring, Unreduced};
use crate::board::phrase::*;
use crate::board::{Text, say};
use crate::engine::figures::arithmetic::Inverse;
use crate::engine::lagrange::{Lagrange, LagrangeStep, Phase};
use crate::practice::mistake::Mistake;
use crate::practice::quiz::AnswerKey;
use crate::practice::{Quiz, Skill};

/// Finds a point that the polynomial with these coefficients misses.
pub fn misses(field: Field, points: Vec<Point>, degree: usize) -> impl Fn(&[Element]) -> Text {
    move |given| {
        let given = Poly::new(given.to_vec());
        match points.iter().find(|&&(x, y)| given.at(field, x) != y) {
            Some(&(x, y)) => say!("At `x = {x}` yours is {}, and it must be {y}.", given.at(field, x)),
            None if given.degree() > degree => {
                say!("Yours is right at the points, but has degree {}, and {degree} is the most.", given.degree())
            }
            None => say!("It should start with `{}`: just the factors, with no number in front.", power('x', degree)),
        }
    }
}

pub fn inverse(field: Field, number: Invertible) -> Quiz {
    let a = number.value();
    let order = field.order();
    let numbers = match field.poly() {
        None if order > 23 && a > 3 => say!(
            "Use Euclid: `{order} = {}*{a} + {1}`, so `{1} ≡ -{0}*{a}`. Go on dividing until a remainder is 1.",
            order / a,
            order % a
        ),
        None => {
            say!("Look among `{} + 1`, `2*{0} + 1`, `3*{0} + 1`, … for a multiple of {a}, and divide it by {a}.", order)
        }
        Some(_) => say!("Find the polynomial whose product with that of {a} leaves 1. It is also `{a}^{}`.", order - 2),
    };
    AnswerKey::number(field, number.inverse())
        .or(Mistake::RealDivision, [0])
        .or_integers(Ring { modulus: order }.inv(a).map(Unreduced::from))
        .or(Mistake::NoInverse, [a])
        .or(Mistake::NegativeForInverse, [field.neg(a)])
        .or(Mistake::DroppedSign, [field.neg(number.inverse())])
        .quiz(
            Skill::Inverses,
            say!("What is the inverse of {a} {}?", in_field(field)),
            [say!("The inverse is the number that it must be multiplied by to give 1."), numbers],
            move |given| say!("Yours gives `{}`, not 1.", product(field, a, given[0])),
        )
}

pub fn euclid(euclid: &Inverse) -> Option<Quiz> {
    let field = Field::prime(euclid.ring.modulus.into())?;
    Some(inverse(field, field.invertible(euclid.a)?))
}

pub fn quiz(lagrange: &Rc<Lagrange>, at: LagrangeStep) -> Option<Quiz> {
    let (field, degree) = (lagrange.field, lagrange.points.len() - 1);
    match at {
        LagrangeStep::Basis(index, phase) if degree > 0 => basis(lagrange, index, phase),
        LagrangeStep::Sum => {
            let unweighted =
                lagrange.bases.iter().fold(Poly::default(), |sum, basis| sum.add_multiple(field, 1, &basis.delta));
            let column = |degree| lagrange.bases.iter().map(move |basis| basis.weighted.coefficient(degree));
            let key = AnswerKey::polynomial(field, &lagrange.sum)
                .or_poly(Mistake::NoWeights, &unweighted)
                .or_integers((0..=degree).map(|degree| column(degree).map(Unreduced::from).sum()));
            let top = brief_sum(column(degree).map(|c| c.to_string()));
            let hints = [
                say!("Add the weighted pieces, one power at a time."),
                say!("The coefficient of `x^{degree}` is `{top}`, reduced. Do the same for each power."),
            ];
            Some(key.quiz(
                Skill::Interpolation,
                say!("What is `P(x)`?"),
                hints,
                misses(field, lagrange.points.clone(), degree),
            ))
        }
        _ => None,
    }
}

fn basis(lagrange: &Lagrange, index: usize, phase: Phase) -> Option<Quiz> {
    let (field, x, basis) = (lagrange.field, lagrange.points[index].0, &lagrange.bases[index]);
    let others = lagrange.others(index).collect_vec();
    let (zeros, degree) = (others.iter().map(|&other| (other, 0)).collect_vec(), others.len());
    let turned = Poly::with_roots(field, others.iter().map(|&other| field.neg(other)));
    Some(match phase {
        Phase::Numerator => AnswerKey::polynomial(field, &basis.numerator).or_poly(Mistake::FactorSign, &turned).quiz(
            Skill::Interpolation,
            say!("What is the numerator of `Δ_{x}`? Factors will do."),
            [
                say!("It must be 0 at every other point, so it has a factor for each."),
                say!("It is 0 at `x =` {}. One factor is `(x - {})`.", brief_and(&others), others[0]),
            ],
            misses(field, zeros, degree),
        ),
        Phase::Denominator => {
            let differences = others.iter().map(|&other| Unreduced::from(x) - Unreduced::from(other)).collect_vec();
            let unsigned =
                differences.iter().fold(1, |product, difference| field.mul(product, field.reduce(difference.abs())));
            let wrapped = differences
                .iter()
                .fold(1, |product, difference| Ring { modulus: field.order() }.reduce(product * difference).into());
            let at_x = brief_product(others.iter().map(|other| format!("({x} - {other})")));
            let (numerator, right) =
                (brief_product(others.iter().map(|other| format!("(x - {other})"))), basis.denominator);
            AnswerKey::number(field, right).or_integers([wrapped]).or(Mistake::DroppedSign, [unsigned]).quiz(
                Skill::Interpolation,
                say!("What is the denominator of `Δ_{x}`?"),
                [
                    say!("It is the numerator's value at the piece's own point."),
                    say!("Work out `{at_x}` {}.", in_field(field)),
                ],
                move |given| say!("Divided by {}, `{numerator}` would not be 1 at `x = {x}`.", given[0]),
            )
        }
        Phase::Inverse if basis.denominator != 1 => inverse(field, field.invertible(basis.denominator)?),
        Phase::Delta => AnswerKey::polynomial(field, &basis.delta)
            .or_poly(Mistake::NoInverse, &basis.numerator)
            .or_poly(Mistake::NoInverse, &basis.numerator.scale(field, basis.denominator))
            .or_poly(Mistake::FactorSign, &turned.scale(field, basis.inverse))
            .or_integers(
                basis.numerator.coefficients().iter().map(|&c| Unreduced::from(c) * Unreduced::from(basis.inverse)),
            )
            .or_poly(
                Mistake::RealDivision,
                &Poly::new(basis.numerator.coefficients().iter().map(|c| c / basis.denominator).collect()),
            )
            .quiz(
                Skill::Interpolation,
                say!("What is `Δ_{x}(x)`?"),
                [
                    say!("It is the numerator times the inverse of the denominator."),
                    say!("Work out `{}*({})`.", basis.inverse, brief_poly(&basis.numerator)),
                ],
                misses(field, itertools::chain([(x, 1)], zeros).collect(), degree),
            ),
        Phase::Inverse | Phase::Expand => return None,
    })
}
