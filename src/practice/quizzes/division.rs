//! Questions on a round of long division: the next term, its product with the divisor, and what is left.

use crate::algebra::{Element, Field, Poly, Unreduced};
use crate::board::phrase::{brief_poly, brief_signed, in_field, minus, poly, power, term};
use crate::board::{Text, say};
use crate::engine::division::{Division, DivisionStep, Phase};
use crate::notation::claims::{Name, Subject};
use crate::practice::answer_key::{AnswerKey, AnswerKind};
use crate::practice::mistake::Mistake;
use crate::practice::quiz::{Quiz, Skill, Verdict};

/// The question that leads to the step `at` of `division`, if it has one.
pub fn quiz(division: &Division, at: DivisionStep) -> Option<Quiz> {
    let DivisionStep::Round(index, phase) = at else { return None };
    let round = &division.rounds[index];
    let is_zero_term = round.coefficient == 0;
    let one = Poly::monomial(1, 0);
    // Times 1, the product is on the board already.
    let has_factor_one = *division.divisor == one || Poly::monomial(round.coefficient, round.degree) == one;
    match phase {
        Phase::Term => Some(next_term(division, index)),
        Phase::Product | Phase::Subtract if is_zero_term => None,
        Phase::Product if has_factor_one => None,
        Phase::Product => Some(product(division, index)),
        Phase::Subtract => Some(subtraction(division, index)),
    }
}

/// The degree of the term that the round at `index` cancels.
fn top_degree(division: &Division, index: usize) -> usize {
    division.rounds[index].degree + division.divisor.degree()
}

/// One term as it is written, such as `3x^2`. A coefficient of 0 is written too.
fn written_term(coefficient: Element, degree: usize) -> String {
    term(coefficient.into(), &power('x', degree))
}

fn next_term(division: &Division, index: usize) -> Quiz {
    let field = division.field;
    let round = &division.rounds[index];
    let top = top_degree(division, index);
    let to_cancel = division.before(index).coefficient(top);
    let lead = division.divisor.leading();

    let term_with = |coefficient| Poly::monomial(coefficient, round.degree);
    let key = AnswerKey::polynomial(field, &term_with(round.coefficient))
        .multiplied_out()
        .called(Subject::Quotient)
        .named(Name::of('Q'))
        .named(Name::of('P'))
        .foresee_poly(Mistake::RealDivision, &term_with(to_cancel / lead))
        .foresee_poly(Mistake::NoInverse, &term_with(to_cancel))
        .foresee_poly(Mistake::NoInverse, &term_with(field.mul(to_cancel, lead)));

    let first_term = Poly::monomial(lead, division.divisor.degree());
    let first = poly(&first_term);
    let wanted = written_term(to_cancel, top);
    let hints = [
        say!("It must turn the divisor's first term into the first term of what is left."),
        say!("What times `{first}` is `{wanted}` {}?", in_field(field)),
    ];
    let quotient = division.quotient.clone();
    let degree = round.degree;
    key.open_quiz(Skill::Dividing, say!("What is the next term of the quotient?"), hints, move |given| {
        let given = Poly::new(given.to_vec());
        if given == quotient {
            return Verdict::RightAndMore(say!("Right. That is the whole quotient; we go on a term at a time."));
        }
        if is_stretch_of(&quotient, degree, &given) {
            return Verdict::RightAndMore(say!("Right, and so are your other terms. We go on one at a time."));
        }
        let made = given.mul(field, &first_term);
        Verdict::Wrong(say!("Yours times `{first}` is `{}`, and we need just `{wanted}`.", brief_poly(&made)))
    })
}

/// Whether `given` is some neighbouring terms of `quotient`, with the one of this `degree` among them.
fn is_stretch_of(quotient: &Poly, degree: usize, given: &Poly) -> bool {
    let Some(lowest) = given.terms().map(|(degree, _)| degree).min() else { return false };
    let mut stretch = lowest..=given.degree();
    stretch.contains(&degree) && stretch.all(|degree| given.coefficient(degree) == quotient.coefficient(degree))
}

fn product(division: &Division, index: usize) -> Quiz {
    let field = division.field;
    let round = &division.rounds[index];
    let right = round.product.clone();

    let mut as_integers = vec![0; round.degree];
    for &coefficient in division.divisor.coefficients() {
        as_integers.push(Unreduced::from(coefficient) * Unreduced::from(round.coefficient));
    }
    let key =
        AnswerKey::polynomial(field, &right).multiplied_out().called(Subject::Product).foresee_integers(as_integers);

    let new_term = written_term(round.coefficient, round.degree);
    let working = format!("{new_term}*({})", brief_signed(field, &division.divisor, division.sign));
    let hints =
        [say!("Multiply every term of the divisor by the new term of the quotient."), say!("Work out `{working}`.")];
    key.quiz(Skill::Dividing, say!("What is the divisor times `{new_term}`?"), hints, move |given| {
        explain_product(field, &Poly::new(given.to_vec()), &right, &working)
    })
}

/// Names the highest term in which `given` differs from `right`, which is what `working` comes to.
pub fn explain_product(field: Field, given: &Poly, right: &Poly, working: &str) -> Text {
    let degree = given.sub(field, right).degree();
    let coefficient = given.coefficient(degree);
    if coefficient != 0 {
        say!("Your `{}` is not in `{working}`.", written_term(coefficient, degree))
    } else if degree == 0 {
        say!("`{working}` has a constant term, and yours has none.")
    } else {
        say!("`{working}` has a term in `{}`, and yours has none.", power('x', degree))
    }
}

fn subtraction(division: &Division, index: usize) -> Quiz {
    let field = division.field;
    let round = &division.rounds[index];
    let before = division.before(index);
    let brought_down = round.degree.saturating_sub(1);

    let shown = down_to(brought_down, &round.rest);
    let mut key = AnswerKey::new(field, AnswerKind::Polynomial, shown.coefficients().to_vec())
        .multiplied_out()
        .called(Subject::Remainder);
    // What is left may be given as far as the term brought down, or without that term, or whole.
    for lowest in [brought_down, round.degree, 0] {
        key = key.also_right(&down_to(lowest, &round.rest));
        key = foresee_subtraction(key, field, &down_to(lowest, before), &round.product);
    }

    let product = round.product.clone();
    let had = brief_poly(&down_to(brought_down, before));
    let hints = [
        say!("Subtract power by power, minding the signs. The first terms cancel."),
        say!("Work out `({had}) {} ({})`.", minus(field), brief_signed(field, &product, division.sign)),
    ];
    key.quiz(Skill::Dividing, say!("What is left after subtracting?"), hints, move |given| {
        let added_back = Poly::new(given.to_vec()).add_multiple(field, 1, &product);
        say!("Adding the product back to yours gives `{}`, not `{had}`.", brief_poly(&added_back))
    })
}

/// Adds to `key` the ways to get `before − product` wrong. The two have the same first term.
fn foresee_subtraction(key: AnswerKey, field: Field, before: &Poly, product: &Poly) -> AnswerKey {
    let top = product.degree();
    let added = before.add_multiple(field, 1, product);
    let added_below_top = Poly::new((0..top).map(|degree| added.coefficient(degree)).collect());
    let difference =
        |degree| Unreduced::from(before.coefficient(degree)) - Unreduced::from(product.coefficient(degree));
    let unsigned_difference = |degree| before.coefficient(degree).abs_diff(product.coefficient(degree));
    key.foresee_poly(Mistake::AddedInstead, &added_below_top)
        .foresee_poly(Mistake::AddedInstead, &added)
        .foresee_integers((0..top).map(difference))
        .foresee_poly(Mistake::DroppedSign, &Poly::new((0..top).map(unsigned_difference).collect()))
}

/// `poly` without its terms of a degree below `lowest`.
fn down_to(lowest: usize, poly: &Poly) -> Poly {
    let kept = |degree| if degree < lowest { 0 } else { poly.coefficient(degree) };
    Poly::new((0..=poly.degree()).map(kept).collect())
}
