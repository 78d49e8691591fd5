//! Runs on the receiver's side: guessing, dividing, and holding P against what arrived.

use crate::algebra::Poly;
use crate::board::narrate::context::{code_of, latest_pair, latest_reception, point_noun};
use crate::board::phrase::*;
use crate::board::{Fold, Moment, Narration, math, say};
use crate::engine::brute_force::{Search, SearchStep};
use crate::engine::check::Check;
use crate::engine::division::Division;
use crate::engine::problem::{Code, Encoding};
use crate::engine::trace::Step;

/// One guess or several, of which the one that `at` belongs to is the last.
pub fn guesses<'a>(moment: Moment, fold: Fold, search: &Search, at: SearchStep) -> Option<Narration<'a>> {
    let SearchStep::Guess(last, _) = at else { return None };
    let Step::Search(_, SearchStep::Guess(first, _)) = moment.trace.step(fold.first) else { return None };
    let guess = &search.guesses[last];
    let left_out = named(point_noun(moment), guess.omitted.iter().map(|&row| search.equations.points[row].0));
    let outcome = match guess.reduction.contradiction() {
        Some(row) => format!(
            "`R{}` is left with no unknown, and says `0 = {}`. That is false, so no polynomial fits them all",
            row + 1,
            guess.reduction.reduced.right_side(row)
        ),
        None => "They have a solution, so one polynomial fits them all".into(),
    };
    let last_guess = format!(
        "Guess {} leaves out {left_out} and row-reduces the other equations, numbered afresh. {outcome}.",
        last + 1
    );
    if first == last {
        let verdict = if guess.works() { say!("it works") } else { say!("it fails") };
        return Some(Narration::new(say!("Guess {}", last + 1), verdict, say!("{last_guess}")));
    }
    let verdict = if guess.works() { say!("the last works") } else { say!("each fails") };
    let earlier = agree(last - first, "The first ends", "All before the last end");
    let sentence = say!("{earlier} in a contradiction. {last_guess}");
    Some(Narration::new(say!("Guesses {} to {}", first + 1, last + 1), verdict, sentence))
}

/// One round of a long division.
pub fn round<'a>(division: &Division, index: usize) -> Narration<'a> {
    let field = division.field;
    let round = &division.rounds[index];
    let term = poly(&Poly::monomial(round.coefficient, round.degree));
    let top = round.degree + division.divisor.degree();
    let removed = if top == 0 { "constant term".into() } else { format!("`{}` term", power('x', top)) };
    let sentence = if round.coefficient == 0 {
        say!("What is left has no {removed}, so there is nothing to take away.")
    } else {
        say!(
            "`{term}` times the divisor is `{}`. Taking that away removes the {removed}. What is left of the dividend \
             is `{}`.",
            brief_signed(field, &round.product, division.sign),
            brief_poly(&round.rest)
        )
    };
    Narration::new(say!("Round {} of the division", index + 1), say!("the quotient gains `{term}`"), sentence)
}

/// A whole long division.
pub fn division<'a>(moment: Moment, division: &Division) -> Narration<'a> {
    let quotient = brief_poly(&division.quotient);
    let remainder = brief_poly(&division.remainder);
    let both = say!("quotient `{quotient}`, remainder `{remainder}`");
    let Some(pair) = latest_pair(moment) else {
        let sentence = match division.rounds.len() {
            0 => say!("There is nothing of as high a degree as the divisor, so nothing can be taken away."),
            rounds => say!(
                "In {}, multiples of the divisor are taken away, until nothing of its degree or above is left.{}",
                counted(rounds, "round"),
                dividing_by_lead(division)
            ),
        };
        return Narration::new(say!("Divide"), both, sentence);
    };
    let name = product_name(pair.equations.kind);
    let title = say!("Divide `{name}` by `E`");
    let most_degree = code_of(moment).length - 1;
    if !division.remainder.is_zero() {
        let sentence = say!("`{name}` was meant to be `P*E`, but `E` does not divide it. So there is no such `P`.");
        Narration::new(title, both, sentence)
    } else if division.quotient.degree() > most_degree {
        Narration::new(title, both, say!("That can't be `P`, whose degree is at most {most_degree}."))
    } else {
        let sentence =
            say!("`{name}` stands for `P*E`, and dividing it by `E` leaves no remainder. The quotient is `P`.");
        Narration::new(title, math!("P(x) = {quotient}"), sentence)
    }
}

/// A further sentence on how the quotient's terms are found, unless the divisor leads with 1.
fn dividing_by_lead(division: &Division) -> String {
    let lead = division.divisor.lead();
    if lead.value() == 1 {
        return String::new();
    }
    format!(" To divide by its leading {}, we multiply by the inverse, {}.", lead.value(), lead.inverse())
}

/// P's value at every point, beside what arrived.
pub fn comparison<'a>(moment: Moment, check: &Check) -> Narration<'a> {
    let code = code_of(moment);
    if has_no_spare(moment) {
        let sentence = say!(
            "These are its values at `x =` {}. It was built from every {} that arrived, so it must fit those.",
            brief_and(&code.points),
            unit(code)
        );
        return Narration::new(say!("Evaluate `P`"), math!("{}", brief_list(&check.codeword)), sentence);
    }
    let result = match check.misses.len() {
        0 => say!("they agree"),
        _ => say!("they differ at {}", missed(code, check)),
    };
    let verdict = match check.misses.len() {
        0 => format!("Every {} that arrived is on `P`.", unit(code)),
        count if check.passes => format!("The receiver takes `P`'s {} there.", agree(count, "value", "values")),
        _ => "That is more than the receiver allowed for.".into(),
    };
    let sentence = say!("At `x =` {}, `P` gives `{}`. {verdict}", brief_and(&code.points), brief_list(&check.codeword));
    Narration::new(say!("Compare `P` with what arrived"), result, sentence)
}

/// The comparison, and the message that is then read from P.
pub fn message<'a>(moment: Moment, check: &Check) -> Narration<'a> {
    let code = code_of(moment);
    let fit = match check.misses.len() {
        0 if has_no_spare(moment) => "We have the polynomial.".into(),
        0 => format!("`P` fits every {} that arrived.", unit(code)),
        _ => format!("`P` fits what arrived except at {}.", missed(code, check)),
    };
    let reading = match code.encoding {
        Encoding::Secret => "The secret is `P(0)`.".into(),
        Encoding::Values => format!(
            "The message is its {} at `x =` {}.",
            agree(code.length, "value", "values"),
            brief_and(&code.points[..code.length])
        ),
        Encoding::Coefficients => "The message is its coefficients, constant first.".into(),
        Encoding::CoefficientsHighFirst => "The message is its coefficients, highest power first.".into(),
    };
    let verb = if has_no_spare(moment) { "Read" } else { "Check `P` and read" };
    let title = say!("{verb} the {}", payload(code));
    Narration::new(title, brief_message(code, &check.message), say!("{fit} {reading}"))
}

/// Whether P was built from every packet that arrived, so that none is left to check it.
fn has_no_spare(moment: Moment) -> bool {
    latest_reception(moment).is_some_and(|reception| reception.arrived.len() == code_of(moment).length)
}

fn missed(code: &Code, check: &Check) -> String {
    named(unit(code), check.misses.iter().map(|&index| code.points[index]))
}
