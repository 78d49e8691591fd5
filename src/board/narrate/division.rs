use itertools::Itertools;

use crate::algebra::Unreduced;
use crate::board::phrase::*;
use crate::board::working::{Working, power_heads};
use crate::board::{Moment, Narration, math, say};
use crate::engine::division::{Division, DivisionStep, Phase};
use crate::engine::trace::Step;
use crate::notation::write::{signed, signed_terms};

pub fn narrate<'a>(moment: Moment<'a>, division: &'a Division, at: DivisionStep) -> Narration<'a> {
    let name = moment
        .latest(|step| if let Step::Pair(pair, _) = step { Some(product_name(pair.equations.form)) } else { None });
    let (quotient, remainder) = (brief_poly(&division.quotient), brief_poly(&division.remainder));
    match at {
        DivisionStep::Layout => {
            let method = match division.rounds.len() {
                0 => "The divisor doesn't go into it even once, so the quotient is 0.",
                _ => "As with numbers, each round removes the leading term, the highest power, of what is left.",
            };
            match name {
                Some(name) => Narration::new(
                    say!("Long division"),
                    math!("P = {name} ÷ E"),
                    say!("`{name}` stands for `P*E`, so dividing it by `E` gives `P` back. {method}"),
                ),
                None => Narration::new(
                    say!("Long division"),
                    say!(""),
                    say!("Every power gets a column, even one with coefficient 0. {method}"),
                ),
            }
        }
        DivisionStep::Round(index, phase) => round(division, index, phase),
        DivisionStep::Remainder => {
            let sentence = match (name, division.remainder.is_zero()) {
                (Some(name), true) => {
                    say!("Nothing is left, so `E` divides `{name}` exactly. The quotient is `P(x) = {quotient}`.")
                }
                (Some(name), false) => say!(
                    "This is of lower degree than `E`, so the division stops, and it is not 0. So `{name}` is not `P*E` for any polynomial `P`."
                ),
                (None, true) => say!("Nothing is left, so the divisor is a factor of the dividend."),
                (None, false) => say!("This is of lower degree than the divisor, so no further term can remove it."),
            };
            let divisor = signed_poly(division.field, &division.divisor, division.sign);
            let check = format!("({divisor})({}) + {}", poly(&division.quotient), poly(&division.remainder));
            let why = Working::new(division.field).words(math!("{}", poly(&division.dividend)));
            Narration::new(say!("The remainder"), math!("{remainder}"), sentence)
                .why(move || why.line(say!(""), math!("{} {check}", equals(division.field))))
        }
    }
}

fn round<'a>(division: &'a Division, index: usize, phase: Phase) -> Narration<'a> {
    let Division { field, ref divisor, sign, .. } = *division;
    let (round, before, same) = (&division.rounds[index], division.before(index), equals(field));
    let (top, working) = (round.degree + divisor.degree(), Working::new(field));
    let monomial = |c: Unreduced, degree| term(c, &power('x', degree));
    let (new_term, lead) = (monomial(round.coefficient.into(), round.degree), divisor.leading());
    let (target, first) = (before.coefficient(top), monomial(lead.into(), divisor.degree()));
    match phase {
        Phase::Term => {
            let wanted = monomial(target.into(), top);
            let sentence = match (target, lead) {
                (0, _) => say!(
                    "What is left has `{wanted}` in front, so there is nothing to remove. The term is 0, but it keeps its place."
                ),
                (_, 1) => say!(
                    "What is left starts with `{wanted}`, and the divisor with `{first}`. Multiplying `{first}` by `{new_term}` makes them match."
                ),
                _ => say!(
                    "What is left starts with `{wanted}`, and the divisor with `{first}`. To divide by {lead}, multiply by its inverse: `{}`.",
                    product(field, target, divisor.lead().inverse())
                ),
            };
            let why = working.chain(&format!("{wanted} ÷ {first}"), [new_term.clone()]);
            Narration::new(say!("Term {} of the quotient", index + 1), math!("{new_term}"), sentence)
                .why(move || if lead == 1 { why } else { why.gap().inverse(lead) })
        }
        Phase::Product => {
            let written = signed_terms(field, divisor, sign).collect_vec();
            let raw = sum(written
                .iter()
                .map(|&(degree, c)| monomial(field.raw_mul(c, round.coefficient.into()), degree + round.degree)));
            let (result, factors) = (
                signed_poly(field, &round.product, sign),
                format!("{new_term}*({})", signed_poly(field, divisor, sign)),
            );
            let why = working.words(math!("{factors}")).chain("", [raw.clone()]);
            Narration::new(
                say!("Multiply back"),
                math!("{new_term}*({}) {same} {}", brief_signed(field, divisor, sign), brief_signed(field, &round.product, sign)),
                match round.coefficient {
                    0 => say!("0 times the divisor is 0, so this round takes nothing away."),
                    _ if raw != result && written.len() <= 3 => say!("Multiply the whole divisor by `{new_term}`. That is `{raw}`, which we reduce {} and write with each term under its own power.", in_field(field)),
_ => say!("Multiply the whole divisor by `{new_term}`, and write each term under its own power. This is the part that `{new_term}` accounts for."),
                },
            )
            .why(move || if raw == result { why } else { why.line(say!(""), math!("{same} {result}")) }.bit_product(divisor.terms().map(|(_, c)| (round.coefficient, c))))
        }
        Phase::Subtract => {
            let degrees = || (round.degree..=top).rev();
            let above = degrees().map(|degree| Unreduced::from(before.coefficient(degree))).collect_vec();
            let taken = degrees().map(|degree| signed(field, &round.product, sign, degree)).collect_vec();
            let left = above.iter().zip(&taken).map(|(&a, &b)| field.raw_sub(a, b)).collect_vec();
            let next = (top > round.degree).then(|| {
                let subtracted = if taken[1] < 0 {
                    format!("({})", monomial(taken[1], top - 1))
                } else {
                    monomial(taken[1], top - 1)
                };
                let forms = [monomial(left[1], top - 1), monomial(field.reduce(left[1]).into(), top - 1)];
                format!(", and `{} - {subtracted} = {}`", monomial(above[1], top - 1), forms.iter().dedup().join(" ≡ "))
            });
            let down = round
                .degree
                .checked_sub(1)
                .map(|degree| format!(" Bring down the `{}`.", monomial(before.coefficient(degree).into(), degree)));
            let heads = power_heads(top).into_iter().take(above.len()).collect();
            let sums = degrees().skip(1).map(|degree| (before.coefficient(degree), round.product.coefficient(degree)));
            let shown =
                (round.degree.saturating_sub(1)..top).rev().map(|degree| (degree, round.rest.coefficient(degree)));
            Narration::new(
                say!("Subtract"),
                math!("{}", brief_sum(shown.filter(|&(_, c)| c != 0).map(|(degree, c)| monomial(c.into(), degree)))),
                say!("The leading terms cancel{}.{}", next.unwrap_or_default(), down.unwrap_or_default()),
            )
            .why(move || {
                working
                    .columns(heads, vec![(say!("had"), above), (say!("take"), taken), (say!(""), left)])
                    .bit_sum(sums)
            })
        }
    }
}
