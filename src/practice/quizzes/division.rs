use crate::algebra::{Element, Poly, Unreduced};
use crate::board::phrase::*;
use crate::board::say;
use crate::engine::division::{Division, DivisionStep, Phase};
use crate::practice::mistake::Mistake;
use crate::practice::quiz::{AnswerKey, Shape};
use crate::practice::{Quiz, Skill};

pub fn quiz(division: &Division, at: DivisionStep) -> Option<Quiz> {
    let DivisionStep::Round(index, phase) = at else { return None };
    let (field, round, before, divisor) =
        (division.field, &division.rounds[index], division.before(index), division.divisor.clone());
    let (top, lead) = (round.degree + divisor.degree(), divisor.leading());
    let (target, new_term) = (before.coefficient(top), Poly::monomial(round.coefficient, round.degree));
    let (wanted, first) = (term(target.into(), &power('x', top)), term(lead.into(), &power('x', divisor.degree())));
    let written = brief_signed(field, &divisor, division.sign);
    Some(match phase {
        Phase::Term => {
            let with = |coefficient| Poly::monomial(coefficient, round.degree);
            let key = AnswerKey::polynomial(field, &new_term)
                .or_poly(Mistake::RealDivision, &with(if lead == 1 { target } else { target / lead }))
                .or_poly(Mistake::NoInverse, &with(target))
                .or_poly(Mistake::NoInverse, &with(field.mul(target, lead)));
            let hints = [
                say!("It must turn the divisor's first term into the first term of what is left."),
                say!("What times `{first}` is `{wanted}` {}?", in_field(field)),
            ];
            key.quiz(Skill::Dividing, say!("What is the next term of the quotient?"), hints, move |given| {
                let made = Poly::new(given.to_vec()).mul(field, &Poly::monomial(lead, divisor.degree()));
                say!("Yours times `{first}` is `{}`, and we need just `{wanted}`.", brief_poly(&made))
            })
        }
        Phase::Product if round.coefficient != 0 => {
            let (factor, right) = (poly(&new_term), round.product.clone());
            let whole = |degree: usize| {
                Unreduced::from(degree.checked_sub(round.degree).map_or(0, |degree| divisor.coefficient(degree)))
            };
            let key = AnswerKey::polynomial(field, &right)
                .or_integers((0..=top).map(|degree| whole(degree) * Unreduced::from(round.coefficient)));
            let hints = [
                say!("Multiply every term of the divisor by the new term of the quotient."),
                say!("Work out `{factor}*({written})`."),
            ];
            key.quiz(Skill::Dividing, say!("What is the divisor times `{factor}`?"), hints, move |given| {
                let given = Poly::new(given.to_vec());
                let degree = given.sub(field, &right).degree();
                match given.coefficient(degree) {
                    0 if degree == 0 => say!("`{factor}*({written})` has a constant term, and yours has none."),
                    0 => say!("`{factor}*({written})` has a term in `{}`, and yours has none.", power('x', degree)),
                    yours => {
                        say!("Your `{}` is not in `{factor}*({written})`.", term(yours.into(), &power('x', degree)))
                    }
                }
            })
        }
        Phase::Subtract if round.coefficient != 0 => {
            // What is left may be given whole, or as far as it is written, with or without the term brought down.
            let lowest = [round.degree.saturating_sub(1), round.degree, 0];
            let from = |low: usize, coefficient: &dyn Fn(usize) -> Element| {
                Poly::new((0..top).map(|degree| if degree < low { 0 } else { coefficient(degree) }).collect())
            };
            let pair = |degree| (before.coefficient(degree), round.product.coefficient(degree));
            let shown = from(lowest[0], &|degree| round.rest.coefficient(degree));
            let key = lowest.iter().fold(
                AnswerKey::new(field, Shape::Polynomial, shown.coefficients().to_vec()),
                |key, &low| {
                    let added = from(low, &|degree| field.add(pair(degree).0, pair(degree).1));
                    key.also(&from(low, &|degree| round.rest.coefficient(degree)))
                        .or_poly(Mistake::AddedInstead, &added)
                        .or_poly(
                            Mistake::AddedInstead,
                            &added.add_multiple(field, field.add(target, target), &Poly::monomial(1, top)),
                        )
                        .or_integers((0..top).map(|degree| {
                            if degree < low {
                                0
                            } else {
                                Unreduced::from(pair(degree).0) - Unreduced::from(pair(degree).1)
                            }
                        }))
                        .or_poly(Mistake::DroppedSign, &from(low, &|degree| pair(degree).0.abs_diff(pair(degree).1)))
                },
            );
            let (taken, had) = (
                round.product.clone(),
                brief_poly(&from(lowest[0], &|degree| pair(degree).0).add_multiple(
                    field,
                    1,
                    &Poly::monomial(target, top),
                )),
            );
            let hints = [
                say!("Subtract power by power, minding the signs. The first terms cancel."),
                say!("Work out `({had}) - ({})`.", brief_signed(field, &taken, division.sign)),
            ];
            key.quiz(Skill::Dividing, say!("What is left after subtracting?"), hints, move |given| {
                say!(
                    "Adding the product back to yours gives `{}`, not `{had}`.",
                    brief_poly(&Poly::new(given.to_vec()).add_multiple(field, 1, &taken))
                )
            })
        }
        Phase::Product | Phase::Subtract => return None,
    })
}
