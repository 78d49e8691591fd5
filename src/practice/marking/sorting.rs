//! Parts the claims that answer a question from those that only go with the answer.

use super::wanted::{AnswerKind, Wanted};
use super::working::{Refusal, refusal, zeros_of};
use crate::notation::claims::{Claim, Expression, Name, Role, Said, Subject};

/// The claims of an answer, by what each is for.
#[derive(Default)]
pub struct Sorted {
    pub answers: Vec<Claim>,
    /// Reasons, and facts about other things.
    pub working: Vec<Claim>,
    /// Claims such as `2 errors`, which say how many places there are.
    pub counts: Vec<Claim>,
    /// Claims about the companion of what is asked for.
    pub companions: Vec<Claim>,
}

/// What a claim is for.
enum Purpose {
    Answer,
    /// The answer if nothing else is, and otherwise working.
    Fallback,
    Working,
    Count,
    Companion,
}

/// Sorts `claims`, unless one is about something that the question knows nothing of.
pub fn sorted(claims: Vec<Claim>, wanted: &Wanted) -> Result<Sorted, Refusal> {
    let mut sorted = Sorted::default();
    let mut fallbacks = Vec::new();
    for claim in claims {
        match purpose(&claim, wanted)? {
            Purpose::Answer => sorted.answers.push(claim),
            Purpose::Fallback => fallbacks.push(claim),
            Purpose::Working => sorted.working.push(claim),
            Purpose::Count => sorted.counts.push(claim),
            Purpose::Companion => sorted.companions.push(claim),
        }
    }
    if sorted.answers.is_empty() {
        // Of several lines of working for one value, the last has the result.
        let is_single = matches!(wanted.kind, AnswerKind::Number | AnswerKind::Polynomial);
        let start = if is_single { fallbacks.len().saturating_sub(1) } else { 0 };
        sorted.answers = fallbacks.split_off(start);
    }
    sorted.working.extend(fallbacks);
    Ok(sorted)
}

fn purpose(claim: &Claim, wanted: &Wanted) -> Result<Purpose, Refusal> {
    if let Some(subject) = [claim.subject, claim.unit].into_iter().flatten().find(|it| !is_about(*it, wanted)) {
        if wanted.facts.iter().any(|(known, _)| *known == subject) {
            return Ok(Purpose::Working);
        }
        return Err(refusal!("This question isn't about the {subject}. Give {}.", wanted.described()));
    }
    let is_places = wanted.kind == AnswerKind::Places;
    if is_places && claim.unit.is_some() && !is_nothing(claim.value()) {
        return Ok(Purpose::Count);
    }
    if claim.sides.len() == 1 {
        return Ok(Purpose::Answer);
    }
    let is_reason = claim.role == Role::Reason;
    if claim.entries().iter().all(|entry| entry.expressions().any(|side| wanted.is_label(side))) {
        return Ok(if is_reason { Purpose::Fallback } else { Purpose::Answer });
    }
    if let Some(name) = claim.name().and_then(Expression::as_name) {
        return purpose_of_named(claim, name, wanted);
    }
    let is_equation_in_x = claim.expressions().any(|side| side.names().contains(&Name::X));
    let is_condition = is_equation_in_x && wanted.kind != AnswerKind::Polynomial && wanted.unknowns.is_empty();
    Ok(if is_condition || is_trial(claim, wanted) {
        Purpose::Working
    } else if is_reason || (wanted.kind != AnswerKind::List && !is_places && claim.role != Role::Alternative) {
        Purpose::Fallback
    } else {
        Purpose::Answer
    })
}

/// For a claim that starts with a name, which is not the answer's.
fn purpose_of_named(claim: &Claim, name: Name, wanted: &Wanted) -> Result<Purpose, Refusal> {
    let first = &claim.sides[0].expression;
    let is_whole = first.names().contains(&Name::X) || matches!(first, Expression::Name(_));
    if is_whole && wanted.companion.is_some_and(|companion| companion.lowered() == name.lowered()) {
        Ok(Purpose::Companion)
    } else if !roots_named_by(claim, wanted).is_empty() {
        Ok(Purpose::Fallback)
    } else if name.letter == 'x' && wanted.kind == AnswerKind::Polynomial || wanted.unknowns.contains(&name.lowered()) {
        Ok(Purpose::Answer)
    } else if wanted.scope.meaning(name).is_some() {
        Ok(Purpose::Working)
    } else {
        Err(refusal!("That gives {first}, which is not what is asked for. Give {}.", wanted.described()))
    }
}

/// The 2 and 5 of `E(2) = E(5) = 0`, where roots of that polynomial are asked for.
pub fn roots_named_by<'a>(claim: &'a Claim, wanted: &Wanted) -> Vec<&'a Expression> {
    match wanted.names.first() {
        Some(&poly) if wanted.kind == AnswerKind::Places => zeros_of(poly, claim, &wanted.scope),
        _ => Vec::new(),
    }
}

/// Whether the value is `none` or 0.
pub fn is_nothing(value: &Expression) -> bool {
    matches!(value, Expression::Said(Said::None | Said::No) | Expression::Number(0))
}

fn is_about(subject: Subject, wanted: &Wanted) -> bool {
    let fits_kind = match wanted.kind {
        AnswerKind::Polynomial => subject == Subject::Polynomial,
        AnswerKind::Places => matches!(subject, Subject::Packet | Subject::Error | Subject::Root | Subject::Solution),
        AnswerKind::Number | AnswerKind::List => !wanted.points.is_empty() && subject == Subject::Packet,
    };
    fits_kind || wanted.subjects.contains(&subject)
}

/// Whether the claim tries a number out, as `3*4 = 5` does for the inverse of 3. What it comes to is no answer.
fn is_trial(claim: &Claim, wanted: &Wanted) -> bool {
    let Some(inverted) = wanted.inverted else { return false };
    let is_inverted = |factor: &Expression| wanted.scope.number(factor) == Ok(inverted);
    claim.expressions().any(|side| matches!(side, Expression::Product(factors) if factors.iter().any(is_inverted)))
}
