//! Judging a quotient, a remainder, or a polynomial that stands alone in a long division.

use std::rc::Rc;

use itertools::Itertools;

use crate::algebra::{Divisor, Field, Poly};
use crate::board::{Text, say};
use crate::engine::division::{Division, Round};
use crate::engine::problem::Sign;
use crate::practice::Mistake;
use crate::work::carry;
use crate::work::history::Slipped;
use crate::work::paper::Paper;
use crate::work::reading::DivisionPart;
use crate::work::ruling::{Objection, Ruling};

/// How many ways of having gone astray are kept in mind.
const MOST_ASTRAY: usize = 12;

/// Judges that `said` is this part of the problem's division.
pub fn judge(paper: &mut Paper, part: DivisionPart, said: &Poly) -> Ruling {
    if paper.givens.division().is_none() && paper.givens.kind.is_none() {
        return Ruling::beside_the_point();
    }
    let division = true_division(paper);
    if let Some(remark) = division.as_ref().and_then(|division| place_in(division, part, said)) {
        return Ruling::Right(remark);
    }
    let own_divisions = carry::own_divisions(paper);
    if let Some(own) = own_divisions.iter().find(|own| place_in(&own.value, part, said).is_some()) {
        return Ruling::carried(own.slip);
    }
    let Some(division) = division else {
        return Ruling::wrong(say!("No solution of the equations has a `Q` and an `E` that divide like that."));
    };
    // Every choice of Q and E has the same quotient, and leaves no remainder if one does.
    let is_settled = paper.givens.division().is_some() || paper.truth.solution().is_some();
    let is_same_for_all =
        part == DivisionPart::Quotient || (part == DivisionPart::Remainder && division.remainder.is_zero());
    if !is_settled && !is_same_for_all {
        return Ruling::Unread(say!("That depends on which `Q` and `E` you chose. Give them first."));
    }
    let in_hand = own_divisions.first().map_or(&division, |own| &own.value).clone();
    note_dividends(paper, &in_hand, errors_that_give(&in_hand, part, said), paper.line);
    Ruling::Wrong(objection(&division, part, said))
}

/// Notes that some arithmetic was out by `error`, which may have gone into the division either way.
pub fn note_error(paper: &mut Paper, error: &Poly, slip: usize) {
    let own = carry::own_divisions(paper).into_iter().next().map(|own| own.value);
    let Some(in_hand) = own.or_else(|| true_division(paper)) else { return };
    let opposite = Poly::default().sub(paper.field(), error);
    note_dividends(paper, &in_hand, vec![opposite, error.clone()], slip);
}

/// After a slip, a long division goes on as that of another dividend would.
fn note_dividends(paper: &mut Paper, in_hand: &Division, errors: Vec<Poly>, slip: usize) {
    let field = paper.field();
    let divisions = &mut paper.history.divisions;
    for error in errors.into_iter().filter(|error| error.degree() <= in_hand.dividend.degree()) {
        let dividend = in_hand.dividend.add_multiple(field, 1, &error);
        divisions.push(Slipped { value: Division::new(field, dividend, in_hand.divisor.clone(), Sign::Plus), slip });
    }
    divisions.drain(..divisions.len().saturating_sub(MOST_ASTRAY));
}

/// The division of `divide`, or that of Q by E: as the student chose them, or else as we do.
fn true_division(paper: &Paper) -> Option<Rc<Division>> {
    let givens = &paper.givens;
    if let Some(division) = givens.division() {
        return Some(division.clone());
    }
    let pair = givens.decoding()?.pair.as_ref()?;
    let values = paper.truth.solution().unwrap_or_else(|| pair.values.clone());
    let e = Divisor::new(givens.field, givens.e_of(&values))?;
    Some(Division::new(givens.field, givens.q_of(&values), e, Sign::Plus))
}

/// The terms of `poly` from this degree up.
fn from_degree(poly: &Poly, lowest: usize) -> Poly {
    Poly::new((0..=poly.degree()).map(|degree| if degree < lowest { 0 } else { poly.coefficient(degree) }).collect())
}

/// What is left after `round`, with as many of its lower terms brought down as `said` has.
fn rest_like(round: &Round, rest: &Poly, said: &Poly) -> Poly {
    let lowest = said.terms().next_back().map_or(round.degree, |(degree, _)| degree);
    from_degree(rest, lowest.min(round.degree))
}

/// What to remark, if `said` is that part of `division`.
fn place_in(division: &Division, part: DivisionPart, said: &Poly) -> Option<Text> {
    let is_rest = |round: &Round| rest_like(round, &round.rest, said) == *said;
    match part {
        DivisionPart::Quotient if *said == division.quotient => Some(Text::default()),
        DivisionPart::Remainder if *said == division.remainder => Some(Text::default()),
        DivisionPart::Remainder
            if said.degree() >= division.divisor.degree().max(1) && division.rounds.iter().any(is_rest) =>
        {
            Some(say!("That is what is left so far. The division goes on."))
        }
        DivisionPart::Quotient | DivisionPart::Remainder => None,
        DivisionPart::Any => Some(say!("That is {}.", role_in(division, said)?)),
    }
}

fn role_in(division: &Division, said: &Poly) -> Option<&'static str> {
    let field = division.field;
    let negative = said.scale(field, field.neg(1));
    // In `- x^2 + 5x` the minus may be meant for the whole line.
    let with_first_sign_turned =
        said.sub(field, &Poly::monomial(field.add(said.leading(), said.leading()), said.degree()));
    let is_in_a_round = |fits: &dyn Fn(&Round) -> bool| division.rounds.iter().any(fits);
    let roles = [
        ("the dividend", *said == division.dividend),
        ("the divisor", *said == *division.divisor),
        ("the quotient", *said == division.quotient),
        ("the remainder", *said == division.remainder),
        (
            "the divisor times a term of the quotient",
            is_in_a_round(&|round| [said, &negative, &with_first_sign_turned].contains(&&round.product)),
        ),
        ("what is left after a round", is_in_a_round(&|round| rest_like(round, &round.rest, said) == *said)),
        ("a term of the quotient", is_in_a_round(&|round| Poly::monomial(round.coefficient, round.degree) == *said)),
        ("the start of the quotient", is_in_a_round(&|round| from_degree(&division.quotient, round.degree) == *said)),
    ];
    roles.into_iter().find(|&(_, fits)| fits).map(|(role, _)| role)
}

/// The least changes to the dividend that would make `said` that part of its division.
fn errors_that_give(division: &Division, part: DivisionPart, said: &Poly) -> Vec<Poly> {
    let field = division.field;
    match part {
        DivisionPart::Remainder => vec![said.sub(field, &division.remainder)],
        DivisionPart::Quotient => {
            let error = said.sub(field, &division.quotient).mul(field, &division.divisor);
            vec![from_degree(&error, division.divisor.degree())]
        }
        DivisionPart::Any => {
            let errors = division.rounds.iter().flat_map(|round| errors_in_round(division, round, said));
            let mut likeliest = errors.min_set_by_key(|error| error.terms().count());
            likeliest.truncate(MOST_ASTRAY / 2);
            likeliest
        }
    }
}

/// What `said` does to the dividend, taken as the round's rest, its product with either sign, or its term.
fn errors_in_round(division: &Division, round: &Round, said: &Poly) -> Vec<Poly> {
    let field = division.field;
    let top = round.degree + division.divisor.degree();
    let mut errors = vec![
        said.sub(field, &rest_like(round, &round.rest, said)),
        round.product.sub(field, said),
        round.product.add_multiple(field, 1, said),
    ];
    errors.retain(|error| error.degree() < top);
    if said.terms().count() == 1 && said.degree() == round.degree {
        let excess = field.sub(said.leading(), round.coefficient);
        errors.push(Poly::monomial(field.mul(excess, division.divisor.leading()), top));
    }
    errors
}

fn objection(division: &Division, part: DivisionPart, said: &Poly) -> Objection {
    let field = division.field;
    let why = match part {
        DivisionPart::Quotient => say!("That is not the quotient. Multiply it by the divisor, and compare."),
        DivisionPart::Remainder if !said.is_zero() && said.degree() >= division.divisor.degree() => {
            say!("That is not the remainder, whose degree is below the divisor's.")
        }
        DivisionPart::Remainder => say!("That is not the remainder."),
        DivisionPart::Any => {
            say!("That is no part of this division: not a term, a product, or what is left after one.")
        }
    };
    let when_adding = with_products_added(field, division);
    let lead = division.divisor.leading();
    let has_no_inverse = part != DivisionPart::Remainder
        && said.degree() == division.quotient.degree()
        && said.leading() != division.quotient.leading()
        && [1, lead].map(|factor| field.mul(factor, division.dividend.leading())).contains(&said.leading());
    Objection::new(why).suspecting([
        (Mistake::AddedInstead, when_adding.is_some_and(|other| place_in(&other, part, said).is_some())),
        (Mistake::NoInverse, has_no_inverse && lead != 1),
    ])
}

/// Adding each product's lower terms is dividing by the divisor with those terms' signs turned.
fn with_products_added(field: Field, division: &Division) -> Option<Rc<Division>> {
    let leading = from_degree(&division.divisor, division.divisor.degree());
    let turned = Divisor::new(field, leading.sub(field, &division.divisor.sub(field, &leading)))?;
    Some(Division::new(field, division.dividend.clone(), turned, Sign::Plus))
}
