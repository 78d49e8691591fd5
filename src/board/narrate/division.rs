//! Long division of polynomials, for its own sake or as the end of Berlekamp–Welch.

use itertools::Itertools;

use super::context::latest_pair;
use crate::algebra::Unreduced;
use crate::board::phrase::*;
use crate::board::working::{NumberRow, Working, power_heads};
use crate::board::{Moment, Narration, Text, math, say};
use crate::engine::division::{Division, DivisionStep, Phase};
use crate::notation::write::{signed, signed_terms};

/// With a divisor of more terms than this, the unreduced product is too long for the sentence.
const FEW_TERMS: usize = 3;

/// The words for a step of a long division.
pub fn narrate<'a>(moment: Moment<'a>, division: &'a Division, at: DivisionStep) -> Narration<'a> {
    // Only in a decoding does the dividend have a name, Q or N. The divisor is then E.
    let dividend_name = latest_pair(moment).map(|pair| product_name(pair.equations.kind));
    match at {
        DivisionStep::Layout => layout(division, dividend_name),
        DivisionStep::Round(index, Phase::Term) => quotient_term(division, index),
        DivisionStep::Round(index, Phase::Product) => multiply_back(division, index),
        DivisionStep::Round(index, Phase::Subtract) => subtract(division, index),
        DivisionStep::Remainder => remainder(moment, division, dividend_name),
    }
}

fn layout<'a>(division: &Division, dividend_name: Option<char>) -> Narration<'a> {
    let title = say!("Long division");
    let method = if division.rounds.is_empty() {
        "There is no term high enough for the divisor to remove, so the quotient is 0."
    } else {
        "As with numbers, each round removes the leading term, the highest power, of what is left."
    };
    match dividend_name {
        Some(name) => Narration::new(
            title,
            math!("P = {name} ÷ E"),
            say!("`{name}` stands for `P*E`, so dividing it by `E` should give `P` back. {method}"),
        ),
        None => Narration::new(
            title,
            Text::default(),
            say!("Every power gets a column, even one with coefficient 0. {method}"),
        ),
    }
}

/// The degree of the term that the round at `index` removes.
fn top_degree(division: &Division, index: usize) -> usize {
    division.rounds[index].degree + division.divisor.degree()
}

fn quotient_term(division: &Division, index: usize) -> Narration<'_> {
    let Division { field, ref divisor, .. } = *division;
    let round = &division.rounds[index];
    let top = top_degree(division, index);
    let to_remove = division.before(index).coefficient(top);
    let lead = divisor.leading();

    let front = monomial(to_remove, top);
    let divisor_front = monomial(lead, divisor.degree());
    let new_term = monomial(round.coefficient, round.degree);
    let fronts = format!("What is left starts with `{front}`, and the divisor with `{divisor_front}`.");
    let sentence = if to_remove == 0 {
        say!(
            "What is left has `{front}` in front, so there is nothing to remove. The term is 0, but it keeps its \
             place."
        )
    } else if lead == 1 {
        say!("{fronts} Multiplying `{divisor_front}` by `{new_term}` makes them match.")
    } else {
        let by_inverse = product(field, to_remove, divisor.lead().inverse());
        say!("{fronts} To divide by {lead}, multiply by its inverse: `{by_inverse}`.")
    };
    Narration::new(say!("Term {} of the quotient", index + 1), math!("{new_term}"), sentence).why(move || {
        let same = if lead == 1 { '=' } else { equals(field) };
        let working = Working::new(field).line(math!("{front} ÷ {divisor_front}"), math!("{same} {new_term}"));
        if lead == 1 { working } else { working.gap().inverse(lead) }
    })
}

fn multiply_back(division: &Division, index: usize) -> Narration<'_> {
    let Division { field, ref divisor, sign, .. } = *division;
    let round = &division.rounds[index];
    let same = equals(field);
    let new_term = monomial(round.coefficient, round.degree);
    let times_new_term =
        |(degree, coefficient)| monomial(field.raw_mul(coefficient, round.coefficient.into()), degree + round.degree);
    let unreduced = sum(signed_terms(field, divisor, sign).map(times_new_term));
    let product = signed_poly(field, &round.product, sign);
    let needs_reducing = unreduced != product;

    let sentence = if round.coefficient == 0 {
        say!("0 times the divisor is 0, so this round takes nothing away.")
    } else if needs_reducing && divisor.terms().count() <= FEW_TERMS {
        say!(
            "Multiply the whole divisor by `{new_term}`. That is `{unreduced}`, which we reduce {} and write with \
             each term under its own power.",
            in_field(field)
        )
    } else {
        say!(
            "Multiply the whole divisor by `{new_term}`, and write each term under its own power. This is the part \
             that `{new_term}` accounts for."
        )
    };
    let brief_divisor = brief_signed(field, divisor, sign);
    let result = math!("{new_term}*({brief_divisor}) {same} {}", brief_signed(field, &round.product, sign));
    let reducing = if needs_reducing { ", and reduce" } else { "" };
    let mut narration = Narration::new(say!("Multiply back"), result, sentence);
    if round.coefficient != 0 {
        narration = narration.or_later(say!("Multiply the whole divisor by `{new_term}`{reducing}."));
    }
    narration.why(move || {
        let factors = math!("{new_term}*({})", signed_poly(field, divisor, sign));
        let mut working = Working::new(field).words(factors).chain("", [unreduced]);
        if needs_reducing {
            working = working.continued(math!("{same} {product}"));
        }
        working.bit_product(divisor.terms().map(|(_, coefficient)| (round.coefficient, coefficient)))
    })
}

/// One power's part in a round's subtraction, as it is written before reducing.
struct Difference {
    had: Unreduced,
    taken: Unreduced,
    left: Unreduced,
}

impl Difference {
    fn new(division: &Division, index: usize, degree: usize) -> Self {
        let had = division.before(index).coefficient(degree).into();
        let taken = signed(division.field, &division.rounds[index].product, division.sign, degree);
        Self { had, taken, left: division.field.raw_sub(had, taken) }
    }
}

fn subtract(division: &Division, index: usize) -> Narration<'_> {
    let round = &division.rounds[index];
    let top = top_degree(division, index);
    let takes_nothing = round.coefficient == 0;
    let mut sentence = String::from(if takes_nothing { "Nothing is taken away" } else { "The leading terms cancel" });
    if top > round.degree && !takes_nothing {
        sentence += &format!(", and `{}`", written_difference(division, index, top - 1));
    }
    sentence += ".";
    if let Some(next) = round.degree.checked_sub(1) {
        sentence += &format!(" Bring down the `{}`.", monomial(division.before(index).coefficient(next), next));
    }

    // As on paper, what is left is written only as far as the term that is brought down.
    let degrees = (round.degree.saturating_sub(1)..top).rev();
    let nonzero = degrees.filter(|&degree| round.rest.coefficient(degree) != 0);
    let left = brief_sum(nonzero.map(|degree| monomial(round.rest.coefficient(degree), degree)));
    Narration::new(say!("Subtract"), math!("{left}"), say!("{sentence}")).why(move || subtraction(division, index))
}

/// `2x - 5x = -3x ≡ 4x`: the subtraction at one `degree` in the round at `index`.
fn written_difference(division: &Division, index: usize, degree: usize) -> String {
    let Difference { had, taken, left } = Difference::new(division, index, degree);
    let subtracted = if taken < 0 { format!("({})", monomial(taken, degree)) } else { monomial(taken, degree) };
    let results = [monomial(left, degree), monomial(division.field.reduce(left), degree)];
    let subtraction = difference(division.field, monomial(had, degree), subtracted);
    format!("{subtraction} = {}", results.iter().dedup().join(" ≡ "))
}

/// The whole subtraction of the round at `index`, in columns.
fn subtraction<'a>(division: &Division, index: usize) -> Working<'a> {
    let round = &division.rounds[index];
    let top = top_degree(division, index);
    let differences = (round.degree..=top).rev().map(|degree| Difference::new(division, index, degree)).collect_vec();
    let heads = power_heads(top).into_iter().take(differences.len()).collect();
    let verb = if division.field.minus_is_plus() { "add" } else { "take" };
    let rows = vec![
        NumberRow { label: say!("had"), values: differences.iter().map(|difference| difference.had).collect() },
        NumberRow { label: say!("{verb}"), values: differences.iter().map(|difference| difference.taken).collect() },
        NumberRow { label: Text::default(), values: differences.iter().map(|difference| difference.left).collect() },
    ];
    let before = division.before(index);
    let sums = (round.degree..top).rev().map(|degree| (before.coefficient(degree), round.product.coefficient(degree)));
    Working::new(division.field).columns(heads, rows).bit_sum(sums)
}

/// Whether the quotient of a decoding's `division` is low enough in degree to hold a message.
pub fn quotient_can_be_p(moment: Moment, division: &Division) -> bool {
    moment.trace.problem.code().is_some_and(|code| division.quotient.degree() < code.length)
}

fn remainder<'a>(moment: Moment, division: &'a Division, dividend_name: Option<char>) -> Narration<'a> {
    let is_exact = division.remainder.is_zero();
    let sentence = match dividend_name {
        Some(name) if is_exact && !quotient_can_be_p(moment, division) => say!(
            "Nothing is left, so `E` divides `{name}` exactly. But the quotient has degree {}, too high to be `P`.",
            division.quotient.degree()
        ),
        Some(name) if is_exact => {
            let quotient = brief_poly(&division.quotient);
            say!("Nothing is left, so `E` divides `{name}` exactly. The quotient is `P(x) = {quotient}`.")
        }
        Some(name) => say!(
            "This is of lower degree than `E`, so the division stops, and it is not 0. So `{name}` is not `P*E` for \
             any polynomial `P`."
        ),
        None if is_exact => say!("Nothing is left, so the divisor is a factor of the dividend."),
        None => say!("This is of lower degree than the divisor, so no further term can remove it."),
    };
    Narration::new(say!("The remainder"), math!("{}", brief_poly(&division.remainder)), sentence).why(move || {
        let field = division.field;
        let divisor = signed_poly(field, &division.divisor, division.sign);
        let rebuilt = format!("({divisor})({}) + {}", poly(&division.quotient), poly(&division.remainder));
        Working::new(field).words(math!("{}", poly(&division.dividend))).continued(math!("{} {rebuilt}", equals(field)))
    })
}
