//! Works out the claims that answer a question, as the elements that its key compares.

use itertools::Itertools;

use super::sorting::{is_nothing, roots_named_by};
use super::wanted::{AnswerKind, Wanted};
use super::working::{Refusal, refusal};
use crate::algebra::Element;
use crate::notation::claims::{Claim, Expression, Name, Role, Said, Scope, Shape, Side, Subject, Terms};
use crate::notation::excerpt;

/// One item of an answer.
pub struct Entry {
    /// What it was called, if anything.
    label: Option<Expression>,
    /// Its working, without the names. There is at least one side.
    pub sides: Vec<Side>,
}

impl Entry {
    fn of(value: &Expression) -> Self {
        Self { label: None, sides: vec![Side::equal_to(value.clone())] }
    }

    /// The most finished side, and of those the last.
    pub fn result(&self) -> &Expression {
        let sides = self.sides.iter().rev().map(|side| &side.expression);
        sides.min_by_key(|side| Shape::of(side)).unwrap_or(&self.sides[0].expression)
    }
}

/// The items of the claims that answer.
pub fn entries(answers: &[Claim], wanted: &Wanted) -> Result<Vec<Entry>, Refusal> {
    if !answers.iter().all(Claim::is_equality) {
        return Err(refusal!("That only narrows it down. Give {}.", wanted.described()));
    }
    if wanted.kind == AnswerKind::List && answers.iter().any(|claim| claim.role == Role::Alternative) {
        return Err(several_answers());
    }
    let claims = match answers {
        [only] if is_list_in_brackets(only, wanted) => only.without_brackets().entries(),
        _ => answers.iter().flat_map(Claim::entries).collect(),
    };
    let mut entries = Vec::new();
    for claim in &claims {
        match &roots_named_by(claim, wanted)[..] {
            [] => entries.push(entry(claim, wanted)?),
            roots => entries.extend(roots.iter().copied().map(Entry::of)),
        }
    }
    Ok(entries)
}

fn several_answers() -> Refusal {
    refusal!("That is more than one answer. Which do you mean?")
}

/// Whether a lone `(2, 4)` is two items, and not one point.
fn is_list_in_brackets(claim: &Claim, wanted: &Wanted) -> bool {
    let Expression::Tuple(items) = claim.value() else { return false };
    match wanted.kind {
        AnswerKind::Places => wanted.count == 2 || packet_place(items, wanted).is_none(),
        AnswerKind::List => true,
        AnswerKind::Number | AnswerKind::Polynomial => false,
    }
}

/// The x of a pair that is one of the packets.
fn packet_place<'a>(pair: &'a [Expression], wanted: &Wanted) -> Option<&'a Expression> {
    let [x, value] = pair else { return None };
    let point = (wanted.scope.number(x).ok()?, wanted.scope.number(value).ok()?);
    if wanted.packets.contains(&point) { Some(x) } else { None }
}

fn entry(claim: &Claim, wanted: &Wanted) -> Result<Entry, Refusal> {
    let is_label = |side: &Side| claim.sides.len() > 1 && wanted.is_label(&side.expression);
    let (labels, mut sides): (Vec<_>, Vec<_>) = claim.sides.iter().cloned().partition(is_label);
    // As in x + 5 = 0, on the way to a root of E.
    if wanted.kind == AnswerKind::Polynomial
        && wanted.goes_by(Name::of('E'))
        && let [.., poly, zero] = &sides[..]
        && zero.expression == Expression::Number(0)
        && poly.expression.names().contains(&Name::X)
    {
        sides.pop();
    }
    let label = labels.into_iter().map(|side| side.expression).max_by_key(|it| matches!(it, Expression::Call(..)));
    match sides.last().map(|side| &side.expression) {
        None => Err(refusal!("That has names, but no value. Give {}.", wanted.described())),
        Some(Expression::Tuple(pair)) => match (&pair[..], packet_place(pair, wanted)) {
            (_, Some(x)) => Ok(Entry::of(x)),
            ([x, value], _) if !wanted.points.is_empty() && sides.len() == 1 => {
                Ok(Entry { label: Some(Expression::Call(Name::of('P'), x.clone().into())), ..Entry::of(value) })
            }
            _ => Err(refusal!("A pair doesn't fit here. Give {}.", wanted.described())),
        },
        Some(value) if is_nothing(value) && wanted.subjects.contains(&Subject::Remainder) && sides.len() == 1 => {
            Ok(Entry::of(&Expression::Number(0)))
        }
        Some(Expression::Number(0)) if wanted.kind == AnswerKind::Places && claim.unit.is_some() => {
            Ok(Entry::of(&Expression::Said(Said::None)))
        }
        Some(_) => Ok(Entry { label, sides }),
    }
}

/// The elements that `entries` come to.
pub fn values(entries: &[Entry], wanted: &Wanted, scope: &Scope) -> Result<Vec<Element>, Refusal> {
    let numbers = || entries.iter().map(|entry| scope.number(entry.result())).collect::<Result<Vec<_>, _>>();
    match wanted.kind {
        AnswerKind::Polynomial => {
            let polys: Vec<_> = entries.iter().map(|entry| scope.poly(entry.result())).try_collect()?;
            match polys.iter().all_equal_value() {
                Ok(poly) => Ok(poly.coefficients().to_vec()),
                Err(_) if polys.iter().all(|poly| poly.degree() == 0) => {
                    Err(refusal!("Write it as one polynomial, with its powers of x."))
                }
                Err(_) => Err(several_answers()),
            }
        }
        AnswerKind::Number => {
            for entry in entries {
                order(std::slice::from_ref(entry), wanted, scope)?;
            }
            numbers()?.into_iter().all_equal_value().map(|value| vec![value]).map_err(|_| several_answers())
        }
        AnswerKind::List => {
            let numbers = numbers()?;
            Ok(order(entries, wanted, scope)?.into_iter().map(|index| numbers[index]).collect())
        }
        AnswerKind::Places if entries.iter().all(says_none) => Ok(Vec::new()),
        AnswerKind::Places if entries.iter().any(says_none) => Err(several_answers()),
        AnswerKind::Places => {
            let places = numbers().map_err(|_| refusal!("Give {}.", wanted.described()))?;
            Ok(places.into_iter().sorted().dedup().collect())
        }
    }
}

fn says_none(entry: &Entry) -> bool {
    matches!(entry.result(), Expression::Said(Said::None | Said::No))
}

/// The index of the entry for each place in the list. Entries that are named may come in any order.
fn order(entries: &[Entry], wanted: &Wanted, scope: &Scope) -> Result<Vec<usize>, Refusal> {
    let as_typed = (0..entries.len()).collect_vec();
    let argument = |entry: &Entry| match &entry.label {
        Some(Expression::Call(_, argument)) => scope.number(argument).ok(),
        _ => None,
    };
    let xs = entries.iter().map(argument).collect_vec();
    if xs.iter().any(Option::is_some) {
        let points = excerpt(&wanted.points.iter().join(", "));
        return arranged(&xs, &wanted.points).ok_or_else(|| refusal!("What is asked for is at x = {points}."));
    }
    let names = entries.iter().map(|entry| entry.label.as_ref()?.as_name().map(Name::lowered)).collect_vec();
    if names.iter().flatten().any(|name| wanted.items.contains(name)) {
        let items = excerpt(&wanted.items.iter().join(", "));
        return arranged(&names, &wanted.items).ok_or_else(|| refusal!("Give each of {items} once."));
    }
    // m1 and m2 say their own order.
    match names.iter().map(|name| (*name)?.index).collect::<Option<Vec<_>>>() {
        Some(indices) => Ok(as_typed.into_iter().sorted_by_key(|&at| indices[at]).collect()),
        None => Ok(as_typed),
    }
}

/// Where each of `wanted` is among `given`. One that was given no name counts only in its own place.
fn arranged<T: PartialEq + Copy>(given: &[Option<T>], wanted: &[T]) -> Option<Vec<usize>> {
    if given.len() != wanted.len() {
        return None;
    }
    let place = |(index, &item): (usize, &T)| match given.iter().position(|&name| name == Some(item)) {
        None if given[index].is_none() => Some(index),
        found => found,
    };
    wanted.iter().enumerate().map(place).collect()
}

/// The row that an equation in the unknowns stands for. The unknowns may be on either side.
pub fn row_of(equation: &Claim, wanted: &Wanted, scope: &Scope) -> Result<Vec<Element>, Refusal> {
    let not_a_row = || refusal!("Give the row as its numbers, or as one equation in the unknowns.");
    let sides = equation.expressions().filter(|side| !wanted.is_label(side)).collect_vec();
    let [left, .., right] = sides[..] else { return Err(not_a_row()) };
    let difference: Terms = scope.terms(left)?.sub(scope.field(), &scope.terms(right)?);
    difference.as_row(scope.field(), &wanted.unknowns).filter(|_| equation.is_equality()).ok_or_else(not_a_row)
}
