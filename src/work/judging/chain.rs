//! Judging a chain of equalities, and noting what it leaves the student believing.

use std::rc::Rc;

use itertools::Itertools;

use super::link::{self, Link, has_letters, whole_polynomial};
use super::{long_division, template};
use crate::board::say;
use crate::notation::claims::{Expression, Name, Relation, Scope, Shape, Side};
use crate::work::echelon::{Fit, columns_in};
use crate::work::history::Slipped;
use crate::work::names::{DELTA, E, P, Q};
use crate::work::paper::Paper;
use crate::work::reading::DivisionPart;
use crate::work::ruling::Ruling;

/// Judges every link of a chain.
pub fn judge(paper: &mut Paper, sides: &[Side]) -> Ruling {
    let [first, second, ..] = sides else { return Ruling::Idle };
    if sides.iter().any(|side| !matches!(side.relation, Relation::Equal | Relation::Unequal)) {
        return Ruling::Unread(say!("In a finite field no number is larger than another."));
    }
    follow_to_receiver(paper, sides);
    let opening = Link { left: &first.expression, right: &second.expression };
    if second.relation == Relation::Equal
        && let Some(ruling) = template::define(paper, opening).or_else(|| name_polynomial(paper, opening))
    {
        return ruling.and(judge(paper, &sides[1..]));
    }
    if is_to_be_solved(paper, sides) {
        paper.solving = Some(paper.line);
        return judge(paper, &sides[..sides.len() - 1]);
    }

    let equal_count = 1 + sides[1..].iter().take_while(|side| side.relation == Relation::Equal).count();
    let equals = sides[..equal_count].iter().map(|side| &side.expression).collect_vec();
    let mut ruling = choose(paper, &equals);
    for (left, right) in sides.iter().tuple_windows() {
        let link = Link { left: &left.expression, right: &right.expression };
        if right.relation == Relation::Unequal {
            ruling = ruling.and(link::judge_unequal(paper, link));
            continue;
        }
        let of_link = link::judge(paper, link);
        if let Some(slip) = of_link.slip(paper.line) {
            note_miscount(paper, link, slip);
        }
        ruling = ruling.and(of_link);
    }
    if !matches!(ruling, Ruling::Unread(_)) {
        note_outcome(paper, &equals, ruling.slip(paper.line));
    }
    ruling
}

/// In `send` the a's are first the sender's, and belong to Q from the first line that is the receiver's.
fn follow_to_receiver(paper: &mut Paper, sides: &[Side]) {
    let system_width = paper.givens.columns.len();
    let is_receivers = |name: Name| {
        [Q, E].contains(&name) || paper.glossary.alias(name).is_some_and(|alias| alias.column < system_width)
    };
    if paper.glossary.is_a_for_p && sides.iter().flat_map(|side| side.expression.names()).any(is_receivers) {
        paper.glossary.give_a_to_q(&paper.givens);
    }
}

/// `D(x) = x - 3` names a polynomial. In `divide` it must be one that the division has.
fn name_polynomial(paper: &mut Paper, link: Link) -> Option<Ruling> {
    let Expression::Call(name, argument) = link.left else { return None };
    let is_new = paper.open_scope(&[link.left]).meaning(*name).is_none() && name.letter != DELTA;
    if !is_new || **argument != Expression::Name(Name::X) {
        return None;
    }
    let poly = paper.solved_scope(&[link.right]).poly(link.right).ok()?;
    paper.glossary.known.insert(*name, poly.clone());
    Some(match paper.givens.division() {
        Some(_) => long_division::judge(paper, DivisionPart::Any, &poly),
        None => Ruling::Noted(say!("This problem has no `{name}`, so that is taken as a name of your own.")),
    })
}

/// Whether the chain is like `x + 5 = 0` or `E(x) = 0`, which ask where a polynomial is 0.
fn is_to_be_solved(paper: &Paper, sides: &[Side]) -> bool {
    let [.., before, last] = sides else { return false };
    let has_roots = paper.givens.evaluation().is_some() || paper.givens.kind.is_some();
    if !has_roots || last.relation != Relation::Equal || last.expression != Expression::Number(0) {
        return false;
    }
    let before = &before.expression;
    let is_written_out = Shape::of(before) <= Shape::Factored
        && Scope::new(paper.field()).poly(before).is_ok_and(|poly| poly.degree() > 0);
    let with_roots = if paper.givens.kind.is_some() { E } else { P };
    is_written_out || whole_polynomial(before) == Some(with_roots)
}

/// Where a name is given a value that it may have but needn't, that is a choice, and later lines are held to it.
fn choose(paper: &mut Paper, equals: &[&Expression]) -> Ruling {
    let [first, .., last] = *equals else { return Ruling::Idle };
    let link =
        if first.as_name().is_some() { Link { left: first, right: last } } else { Link { left: last, right: first } };
    let has_plain_value = !Link { left: link.right, ..link }.has_unknowns(paper);
    let Some(rows) = link.rows(paper).filter(|_| link.left.as_name().is_some() && has_plain_value) else {
        return Ruling::Idle;
    };
    let mut narrowed = paper.truth.clone();
    if narrowed.narrow(&rows) != Fit::Narrows {
        return Ruling::Idle;
    }
    let is_homogeneous = paper.givens.kind.is_some() && paper.givens.locator_sign().is_none();
    if is_homogeneous && paper.givens.e_columns().all(|column| narrowed.value(column) == Some(0)) {
        return Ruling::wrong(say!("That leaves only the solution of all zeros, which says nothing. Choose another."));
    }
    paper.truth = narrowed;
    paper.choices.push(paper.line);
    Ruling::Right(say!("That is your choice among several solutions. Later lines are held to it."))
}

/// Notes wrong arithmetic, which may turn up again in a value, a Δ or a division.
fn note_miscount(paper: &mut Paper, link: Link, slip: usize) {
    let Some(miscount) = link.values(paper).filter(|_| !link.has_unknowns(paper)) else { return };
    if link.names().contains(&Name::X) && !link.names().iter().any(|name| name.letter == DELTA) {
        long_division::note_error(paper, &miscount.said.sub(paper.field(), &miscount.truth), slip);
    }
    paper.history.miscounts.push(Slipped { value: Rc::new(miscount), slip });
}

/// Notes what the chain comes to: that its first side equals its last.
fn note_outcome(paper: &mut Paper, equals: &[&Expression], slip: Option<usize>) {
    let [first, second, ..] = *equals else { return };
    // In `P(2) = 4a2 + 2a1 + a0 = 0` the equation starts at the second side.
    let starts_later = equals.len() > 2 && !has_letters(paper, first) && has_letters(paper, second);
    let link = Link { left: if starts_later { second } else { first }, right: equals[equals.len() - 1] };
    let slip = slip.filter(|_| !link.holds(paper));
    note_delta(paper, link, slip);
    let mut rows = link.rows(paper).unwrap_or_default();
    if link::states_contradiction(paper, link, Some(&rows)) {
        paper.history.contradiction = slip;
    }
    let is_zero = |side: &Expression| *side == Expression::Number(0) || has_letters(paper, side);
    paper.history.has_zero_row |= rows.is_empty() && is_zero(link.left) && *link.right == Expression::Number(0);
    if !link.has_unknowns(paper) {
        return;
    }
    let is_value_of_p = note_value_of_p(paper, link, slip);
    let is_p_settled = paper.history.has_p || paper.givens.evaluation().is_some();
    paper.history.has_p |= whole_polynomial(link.left) == Some(P);
    for name in link.names() {
        let Some(alias) = paper.glossary.alias(name) else { continue };
        paper.history.has_used_a |= name.letter == 'a';
        paper.history.has_used_b |= paper.givens.e_columns().contains(&alias.column);
    }
    rows.retain(|row| columns_in(row).next().is_some());
    paper.note(rows, slip, !(is_value_of_p && is_p_settled));
}

/// A wrong Δ, or a wrong multiple of one such as its numerator, is the student's Δ from here on.
fn note_delta(paper: &mut Paper, link: Link, slip: Option<usize>) {
    let Some(deltas) = paper.glossary.deltas.clone() else { return };
    let Some(values) = link.values(paper).filter(|values| values.truth.degree() > 0) else { return };
    let Some((place, factor)) = deltas.multiple_of(&values.truth).filter(|_| !link.has_unknowns(paper)) else { return };
    let field = paper.field();
    match slip.zip(field.inv(factor)) {
        Some((slip, inverse)) => {
            _ = paper.history.deltas.insert(place, Slipped { value: values.said.scale(field, inverse), slip })
        }
        None if whole_polynomial(link.left).is_some() => _ = paper.history.deltas.remove(&place),
        None => {}
    }
}

/// Notes the student's own value of P at a number, and says whether the link gives one.
fn note_value_of_p(paper: &mut Paper, link: Link, slip: Option<usize>) -> bool {
    let scope = Scope::new(paper.field());
    let Expression::Call(P, argument) = link.left else { return false };
    let (Ok(x), Ok(value)) = (scope.number(argument), scope.number(link.right)) else { return false };
    match slip {
        Some(slip) => paper.history.values.insert(x, Slipped { value, slip }),
        None => paper.history.values.remove(&x),
    };
    true
}
