//! Decides which commas part claims, and which part the items of one claim's list.

use itertools::Itertools;

use super::claim::{Claim, Relation, Role, Side, Subject};
use super::expression::Expression;
use super::formula::joined;
use super::scope::Scope;
use crate::algebra::Field;

/// `claims`, which were cut at every comma, with those that make one list put together again.
pub fn with_lists_gathered(claims: Vec<Claim>, field: Field) -> Vec<Claim> {
    let scope = Scope::new(field);
    let mut gathered = Vec::new();
    for run in claims.chunk_by(continues) {
        match as_one_claim(run, &scope) {
            Some(claim) => gathered.push(claim),
            None => gathered.extend_from_slice(run),
        }
    }
    gathered
}

/// Whether `next` may be more of the list that `claim` is in.
fn continues(claim: &Claim, next: &Claim) -> bool {
    let has_same_role = if next.role == Role::Statement { claim.role != Role::Reason } else { claim.role == next.role };
    // In `packets 2 and 5 were changed`, the second word only says more of the same packets.
    let says_more = claim.subject == Some(Subject::Packet) && next.subject == Some(Subject::Error);
    let has_new_subject = next.subject.is_some() && claim.subject.is_some() && !says_more;
    let has_own_words = next.role == Role::Alternative || has_new_subject;
    let has_own_name = next.name().is_some() && claim.sides.len() > 1;
    let is_bound = next.sides[0].relation != Relation::Equal;
    let is_newly_about = next.subject.is_some() && next.sides.len() > 1;
    has_same_role && claim.unit.is_none() && !(has_own_words || has_own_name || is_bound || is_newly_about)
}

/// The run as one chain of lists: `m = 3, 0, 6`, `3, 7 ≡ 3, 0`, `P(1), P(2) = 3, 0` or the row `1 2 4 = 3`.
fn as_one_claim(run: &[Claim], scope: &Scope) -> Option<Claim> {
    let [first, .., last] = run else { return None };
    let lists = lists_between_relations(run);
    let is_name = |items: &[Side]| matches!(items, [only] if only.expression.as_name().is_some());
    let values = if lists.len() > 1 && is_name(&lists[0]) { &lists[1..] } else { &lists[..] };
    let is_one_claim = match values {
        [_] => true,
        [left, right] if right.len() == 1 => left.len() > 1 && !has_true_links(run, scope),
        _ => {
            let are_alike = values.iter().map(Vec::len).all_equal();
            are_alike && (are_equal(values, scope) || !has_true_links(run, scope))
        }
    };
    let modulus = run.iter().filter_map(|claim| claim.modulus).dedup().at_most_one().ok()?;
    let subjects = run.iter().filter_map(|claim| claim.subject).dedup().collect_vec();
    let subject = match subjects[..] {
        [] => None,
        [subject] | [Subject::Packet, subject @ Subject::Error] => Some(subject),
        _ => return None,
    };
    // In `x + 1 remainder 0`, the word belongs to the 0 alone. In `2 and 5 are wrong` it belongs to both.
    let is_about_last = first.subject.is_none() && last.subject.is_some_and(|subject| !subject.names_places());
    if !is_one_claim || is_about_last {
        return None;
    }
    let side = |items: Vec<Side>| Side {
        relation: items[0].relation,
        expression: joined(items.into_iter().map(|item| item.expression).collect(), Expression::List),
    };
    let sides = lists.into_iter().map(side).collect();
    Some(Claim { role: first.role, subject, unit: last.unit, sides, modulus, span: first.span.start..last.span.end })
}

fn lists_between_relations(run: &[Claim]) -> Vec<Vec<Side>> {
    let mut lists: Vec<Vec<Side>> = Vec::new();
    for claim in run {
        for (index, side) in claim.sides.iter().enumerate() {
            match lists.last_mut() {
                Some(list) if index == 0 => list.push(side.clone()),
                _ => lists.push(vec![side.clone()]),
            }
        }
    }
    lists
}

fn is_same(left: &Side, right: &Side, scope: &Scope) -> bool {
    scope.are_equal(&left.expression, &right.expression) == Ok(true)
}

fn are_equal(lists: &[Vec<Side>], scope: &Scope) -> bool {
    let is_same_list = |(a, b): (&Vec<Side>, &Vec<Side>)| a.iter().zip(b).all(|(a, b)| is_same(a, b, scope));
    lists.iter().tuple_windows().all(is_same_list)
}

/// Whether each item's own working holds, as in `3, 7 ≡ 0, 6`.
fn has_true_links(run: &[Claim], scope: &Scope) -> bool {
    run.iter().enumerate().all(|(index, claim)| {
        let names = usize::from(index == 0 && claim.name().is_some());
        claim.sides[names..].iter().tuple_windows().all(|(left, right)| is_same(left, right, scope))
    })
}
