//! What a student gave in answer to a question on a step.

use itertools::Itertools;

use super::sorting::{Sorted, is_nothing, roots_named_by, sorted};
use super::values::{entries, row_of, values};
use super::wanted::{AnswerKind, Wanted};
use super::working::{Refusal, bits_as_numbers, claims_in, false_link, refusal, x_as_times};
use crate::algebra::{Element, Poly};
use crate::board::phrase::{capital, counted};
use crate::notation::claims::{Claim, ClaimReader, Expression, Name, Scope, Shape, Side};

/// An answer that has been read and had its working checked, but has not been compared with the right one.
pub struct Given {
    pub values: Vec<Element>,
    /// What is still to be done to it, as a sentence.
    pub unfinished: Option<&'static str>,
    /// The first false thing that was said with it, as words to follow “but”.
    pub flaw: Option<String>,
    /// The value that was given for [`Wanted::companion`].
    pub companion: Option<Poly>,
    /// Whether it divides as with real numbers: with a decimal, or with a fraction for an inverse.
    pub is_real_division: bool,
    /// Whether it is a row that was given as an equation, whose sides may be either way round.
    pub is_equation: bool,
}

impl Given {
    /// Reads `typed`. A list that comes out the wrong length is tried in the other ways that it could be meant.
    pub fn read(typed: &str, wanted: &Wanted) -> Result<Self, Refusal> {
        let typed = wanted.in_own_letters(typed);
        let typed = &if wanted.kind == AnswerKind::Number { x_as_times(&typed) } else { typed };
        let plainly = Self::read_by(&bits_as_numbers(typed, wanted.field()), wanted.reader(), wanted);
        let length = plainly.as_ref().map_or(0, |given| given.values.len());
        if wanted.kind != AnswerKind::List || length == wanted.count {
            return plainly;
        }
        let is_whole = |given: &Self| given.values.len() == wanted.count;
        // In 1 2 4 = 3, the = is a row's bar.
        if !wanted.unknowns.is_empty()
            && let Some((left, right)) = typed.split_once(['=', '≡'])
            && let Some(row) = Self::read_by(&format!("{left}, {right}"), wanted.reader(), wanted).ok().filter(is_whole)
        {
            return Ok(row);
        }
        let may_be_run_together = wanted.field().order() < 10 && length <= 1;
        if may_be_run_together
            && let Some(digits) = Self::read_by(typed, wanted.reader().digit_by_digit(), wanted).ok().filter(is_whole)
        {
            return Ok(digits);
        }
        plainly
    }

    fn read_by(typed: &str, reader: ClaimReader, wanted: &Wanted) -> Result<Self, Refusal> {
        let scope = wanted.scope.clone().with_unknowns(wanted.unknowns.iter().copied());
        let claims = sorted(claims_in(typed, reader, Some(wanted.field()))?, wanted)?;
        let is_unknown = |name: &Name| wanted.unknowns.contains(&name.lowered());
        let has_unknown = |claim: &Claim| claim.expressions().any(|side| side.names().iter().any(is_unknown));
        let mut given = match &claims.answers[..] {
            [] => return Err(no_answer(&claims, wanted, &scope)?),
            [equation] if has_unknown(equation) => Self::of_equation(equation, wanted, &scope)?,
            answers => Self::of_answers(answers, wanted, &scope)?,
        };
        let xs = if wanted.kind == AnswerKind::Polynomial { &[][..] } else { &given.values };
        let flaw = false_working(&claims.working, wanted, &scope, xs)?;
        given.flaw = given.flaw.or(flaw).or(false_count(&claims.counts, given.values.len(), &scope)?);
        for claim in &claims.companions {
            let companion = scope.poly(claim.value())?;
            if !claim.is_equality() || given.companion.as_ref().is_some_and(|earlier| *earlier != companion) {
                return Err(refusal!("Give {} just once.", claim.sides[0].expression));
            }
            given.flaw = given.flaw.or(false_link(&claim.sides[1..], &scope, &[])?);
            given.companion = Some(companion);
        }
        Ok(given)
    }

    fn of(values: Vec<Element>) -> Self {
        Self { values, unfinished: None, flaw: None, companion: None, is_real_division: false, is_equation: false }
    }

    fn of_equation(equation: &Claim, wanted: &Wanted, scope: &Scope) -> Result<Self, Refusal> {
        let values = row_of(equation, wanted, scope)?;
        let sides = equation.sides.iter().filter(|side| !wanted.is_label(&side.expression)).cloned().collect_vec();
        let ends = [&sides[0].expression, &sides[sides.len() - 1].expression];
        let least_finished = ends.into_iter().max_by_key(|end| Shape::of(end));
        Ok(Self {
            unfinished: least_finished.and_then(|side| work_left(side, Shape::Expanded)),
            // Only the first link is the equation. Any others tidy its right side.
            flaw: false_link(&sides[1..], scope, &[])?,
            is_equation: true,
            ..Self::of(values)
        })
    }

    fn of_answers(answers: &[Claim], wanted: &Wanted, scope: &Scope) -> Result<Self, Refusal> {
        let entries = entries(answers, wanted)?;
        let results = entries.iter().map(|entry| entry.result()).collect_vec();
        let is_one_over =
            |result: &&Expression| matches!(result, Expression::Quotient(above, _) if **above == Expression::Number(1));
        let is_inverse_as_fraction = wanted.inverted.is_some() && results.iter().all(is_one_over);
        if is_inverse_as_fraction || results.iter().any(|result| result.has_decimal()) {
            return Ok(Self { is_real_division: true, ..Self::of(Vec::new()) });
        }
        let mut given = Self::of(values(&entries, wanted, scope)?);

        // Where one value is given in several ways, one finished way is enough.
        let by_shape = results.into_iter().sorted_by_key(|result| Shape::of(result)).collect_vec();
        let is_single = matches!(wanted.kind, AnswerKind::Number | AnswerKind::Polynomial);
        let result = if is_single { by_shape.first() } else { by_shape.last() };
        given.unfinished = result.and_then(|result| work_left(result, wanted.finish));

        let chains = entries.iter().map(|entry| &entry.sides[..]).filter(|sides| sides.len() > 1);
        let roots = answers.iter().map(|claim| (claim, roots_named_by(claim, wanted).len()));
        let after_roots = roots.filter(|&(_, count)| count > 0).map(|(claim, count)| &claim.sides[count..]);
        for sides in chains.chain(after_roots) {
            given.flaw = given.flaw.or(false_link(sides, scope, &[])?);
        }
        Ok(given)
    }
}

/// What is still to be done to `value`, for it to be as finished as `finish`.
pub fn work_left(value: &Expression, finish: Shape) -> Option<&'static str> {
    let shape = Shape::of(value);
    match shape {
        _ if shape <= finish => None,
        // A polynomial has no inverse to multiply by.
        Shape::Undivided if divides_by_polynomial(value) => Some("Now do the division."),
        Shape::Undivided if finish == Shape::Single => Some("Now find the inverse, and work it out to one number."),
        Shape::Undivided => Some("Now get rid of the fraction: multiply by the inverse instead."),
        _ if finish == Shape::Single => Some("Now work it out to one number."),
        Shape::Factored => Some("Now multiply it out."),
        Shape::Single | Shape::Expanded | Shape::Unworked => Some("Now work it out, so that each term comes once."),
    }
}

fn divides_by_polynomial(value: &Expression) -> bool {
    let is_polynomial = |name: &Name| *name == Name::X || name.letter.is_uppercase();
    value.walk().into_iter().any(|part| match part {
        Expression::Quotient(_, below) => below.names().iter().any(is_polynomial),
        _ => false,
    })
}

/// What to say of claims of which none answers the question.
fn no_answer(claims: &Sorted, wanted: &Wanted, scope: &Scope) -> Result<Refusal, Refusal> {
    // An equation in x can't be checked without the x, and what goes with the answer can't without that.
    let is_checkable = |claim: &&Claim| !claim.expressions().any(|side| side.names().contains(&Name::X));
    let checkable = claims.working.iter().filter(is_checkable).cloned().collect_vec();
    let described = wanted.described();
    Ok(match false_working(&checkable, wanted, scope, &[])? {
        Some(flaw) => refusal!("{} Give {described}.", capital(&flaw)),
        None if !checkable.is_empty() && checkable.len() == claims.working.len() => {
            refusal!("That is true, but it isn't the answer yet. Give {described}.")
        }
        None => refusal!("That isn't what is asked for. Give {described}."),
    })
}

fn false_working(working: &[Claim], wanted: &Wanted, scope: &Scope, xs: &[Element]) -> Result<Option<String>, Refusal> {
    for claim in working.iter().flat_map(Claim::entries) {
        let subject = claim.subject.or(claim.unit);
        if let Some((subject, truth)) = wanted.facts.iter().find(|(known, _)| Some(*known) == subject) {
            let says_none = matches!(claim.value(), Expression::Said(_)) && is_nothing(claim.value());
            let said = scope.terms(if says_none { &Expression::Number(0) } else { claim.value() })?;
            if (said == *truth) != claim.is_equality() {
                return Ok(Some(format!("that is not the {subject}.")));
            }
        }
        let sides = claim.sides.iter().map(|side| with_answer_for_label(side, wanted, xs)).collect_vec();
        if sides.len() > 1
            && let Some(flaw) = false_link(&sides.into_iter().flatten().collect_vec(), scope, xs)?
        {
            return Ok(Some(flaw));
        }
    }
    Ok(None)
}

/// In `y = 21, so 0` the name stands for the answer. Where that is not one number, it is left out.
fn with_answer_for_label(side: &Side, wanted: &Wanted, xs: &[Element]) -> Option<Side> {
    let is_known = wanted.scope.terms(&side.expression).is_ok();
    match xs {
        _ if is_known || !wanted.is_label(&side.expression) => Some(side.clone()),
        &[answer] => Some(Side { relation: side.relation, expression: Expression::Number(answer.into()) }),
        _ => None,
    }
}

fn false_count(counts: &[Claim], places: usize, scope: &Scope) -> Result<Option<String>, Refusal> {
    for claim in counts {
        let count = scope.whole_number(claim.value()).filter(|_| claim.is_equality());
        let count = count.ok_or_else(|| refusal!("Give just the x of each."))?;
        if usize::try_from(count) != Ok(places) {
            return Ok(Some(format!("you name {}, not {count}.", counted(places, "packet"))));
        }
    }
    Ok(None)
}
