//! Handing each assertion to its judge, and trying the other things that its names may mean.

use itertools::Itertools;

use super::link::whole_polynomial;
use super::{chain, long_division, packets, results, sizes};
use crate::algebra::Point;
use crate::board::phrase::brief_and;
use crate::board::{Text, say};
use crate::engine::problem::{Encoding, Problem};
use crate::notation::claims::{Expression, Name, Scope, Side};
use crate::work::names::{DELTA, Deltas, P};
use crate::work::paper::Paper;
use crate::work::reading::{Assertion, DivisionPart, PacketState, PacketValue, Places, SymbolList};
use crate::work::ruling::Ruling;

/// The paper with a name meaning something else, and the remark that says so.
struct OtherMeaning {
    paper: Paper,
    remark: Text,
}

/// Judges `assertion`, and notes on `paper` whatever later lines need.
pub fn judge(paper: &mut Paper, assertion: &Assertion) -> Ruling {
    match assertion {
        Assertion::Chain(sides) => chain_by_any_meaning(paper, sides),
        Assertion::Congruence(sides, modulus) => sizes::congruence(paper, sides, *modulus),
        Assertion::Sizes(sides) => sizes::sizes(paper, sides),
        Assertion::Degree(name, relation, degree) => sizes::degree(paper, *name, *relation, *degree),
        Assertion::Lone(expression) => lone(paper, expression),
        Assertion::Division(part, poly) => long_division::judge(paper, *part, poly),
        Assertion::Symbols(list, symbols) => results::symbols(paper, *list, symbols),
        Assertion::Point(point) if paper.givens.points.contains(point) => {
            Ruling::Right(say!("That is as it was given."))
        }
        Assertion::Point(point) => value_of_p(paper, *point),
        Assertion::Packets(state, places) => packets::in_state(paper, *state, places),
        Assertion::PacketValue(value) => packet_value(paper, *value),
        Assertion::Count(count) => packets::count(paper, *count),
        Assertion::Ambiguous(why) => Ruling::Unread(why.clone()),
        Assertion::Roots(places) => results::roots(paper, places),
        Assertion::ValuesOfX(xs) if paper.solving.is_some_and(|line| line + 1 >= paper.line) => {
            results::roots(paper, &Places { xs: xs.clone(), is_whole: false })
        }
        Assertion::ValuesOfX(_) => Ruling::Idle,
        Assertion::Solutions(count) => results::solutions(paper, *count),
        Assertion::Free(name) => results::free(paper, *name),
        Assertion::TooManyErrors => results::beaten(paper, true),
        Assertion::Undecodable => results::beaten(paper, false),
        Assertion::Guess(left_out) => results::guess(paper, left_out),
    }
}

fn value_of_p(paper: &mut Paper, (x, y): Point) -> Ruling {
    let value = Expression::Call(P, Expression::Number(x.into()).into());
    judge(paper, &Assertion::equation(value, Expression::Number(y.into())))
}

/// A value that isn't said to be the one sent or the one that arrived may be either, and the remark says which.
fn packet_value(paper: &mut Paper, PacketValue { x, y, when }: PacketValue) -> Ruling {
    match when {
        Some(PacketState::Arrived) => packets::arrived_as(paper, x, y),
        Some(_) => value_of_p(paper, (x, y)),
        None if paper.givens.points.contains(&(x, y)) => packets::arrived_as(paper, x, y),
        None => Ruling::Right(say!("That is what was sent.")).and(value_of_p(paper, (x, y))),
    }
}

/// A value with no name is the answer, or a line of a long division, or else nothing that can be judged.
fn lone(paper: &mut Paper, expression: &Expression) -> Ruling {
    let givens = paper.givens.clone();
    let Ok(poly) = Scope::new(givens.field).poly(expression) else { return Ruling::Idle };
    if givens.division().is_some() {
        return long_division::judge(paper, DivisionPart::Any, &poly);
    }
    let is_number = !expression.names().contains(&Name::X);
    let is_one_symbol = givens.code().is_some_and(|code| code.encoding == Encoding::Secret || code.length == 1);
    if is_number && is_one_symbol && paper.is_only_line {
        return results::symbols(paper, SymbolList::Message, &[poly.coefficient(0)]);
    }
    let is_answer = paper.is_only_line && (!is_number || matches!(givens.problem, Problem::Interpolate { .. }));
    if givens.length > 0 && (is_answer || (!is_number && givens.p() == Some(&poly))) {
        let ruling = judge(paper, &Assertion::equation(Expression::Name(P), expression.clone()));
        return Ruling::Right(say!("That is `P`.")).and(ruling);
    }
    let has_e = paper.history.premises.iter().any(|premise| givens.e_columns().any(|column| premise.row[column] != 0));
    if has_e && !paper.history.has_p {
        return long_division::judge(paper, DivisionPart::Any, &poly);
    }
    Ruling::Unread(say!("It doesn't say what that is. Give it a name, or an `=`."))
}

/// A chain that is not right as its names stand may be right by another meaning of them, which then stays.
fn chain_by_any_meaning(paper: &mut Paper, sides: &[Side]) -> Ruling {
    let before = paper.clone();
    let mut ruling = chain::judge(paper, sides);
    if !matches!(ruling, Ruling::Wrong(_) | Ruling::Unread(_)) {
        return ruling;
    }
    for mut other in other_meanings(&before, sides) {
        let other_ruling = chain::judge(&mut other.paper, sides);
        if let Ruling::Right(_) = other_ruling {
            *paper = other.paper;
            return Ruling::Right(other.remark).and(other_ruling);
        }
        if other_ruling.is_wrong() && !ruling.is_wrong() {
            *paper = other.paper;
            ruling = other_ruling;
        }
    }
    ruling
}

fn other_meanings(paper: &Paper, sides: &[Side]) -> Vec<OtherMeaning> {
    let givens = &paper.givens;
    let names = sides.iter().flat_map(|side| side.expression.names()).collect_vec();
    let mut others = Vec::new();
    if names.iter().any(|name| name.letter == DELTA) {
        let numberings = if names.contains(&Name::indexed(DELTA, 0)) { [None, Some(0)] } else { [None, Some(1)] };
        for (points, first) in point_sets(paper, sides).into_iter().cartesian_product(numberings) {
            others.push(with_deltas(paper, Deltas { first, ..Deltas::by_x(givens.field, points) }));
        }
    }
    if paper.glossary.is_a_for_p && givens.kind.is_some() && !paper.history.has_used_a && paper.left_out.is_empty() {
        let mut other = paper.clone();
        other.glossary.give_a_to_q(givens);
        others.push(OtherMeaning { paper: other, remark: say!("The `a` here is taken to be a coefficient of `Q`.") });
    }
    if let (Some(sent), Some(decoded)) = (givens.sent_p(), givens.decoded_p())
        && sent != decoded
    {
        let is_senders = paper.p().as_ref() == Some(sent);
        let mut other = paper.clone();
        other.truth.pin_p(givens, if is_senders { decoded } else { sent });
        let whose = if is_senders { "receiver's" } else { "sender's" };
        others.push(OtherMeaning { paper: other, remark: say!("That is so of the {whose} `P`.") });
    }
    others
}

/// The points that the Δs may be for: the sender's, the first that arrived, or those that this line picks.
fn point_sets(paper: &Paper, sides: &[Side]) -> Vec<Vec<Point>> {
    let kept = paper.kept_points();
    let present = paper.glossary.deltas.as_ref().map(|deltas| deltas.lagrange.points.clone());
    let mut sets = Vec::from_iter(present.into_iter().chain(paper.givens.message_points()));
    if paper.trusts_points() {
        sets.extend(kept.get(..paper.givens.length).map(<[_]>::to_vec));
        sets.extend(points_picked(paper, sides, kept));
    }
    sets.into_iter().unique().collect()
}

/// The point that a Δ is named for, and those at which it is 0, if that makes as many as P needs.
fn points_picked(paper: &Paper, sides: &[Side], mut points: Vec<Point>) -> Option<Vec<Point>> {
    let own = whole_polynomial(&sides.first()?.expression)?.index?;
    let delta = Scope::new(paper.field()).poly(&sides.get(1)?.expression).ok()?;
    points.retain(|&(x, _)| x == own || delta.at(paper.field(), x) == 0);
    if points.len() == paper.givens.length { Some(points) } else { None }
}

fn with_deltas(paper: &Paper, deltas: Deltas) -> OtherMeaning {
    let points = &deltas.lagrange.points;
    let order = if deltas.first.is_some() { ", and to be numbered in that order" } else { "" };
    let remark = say!("The Δs are taken to be for `x` = {}{order}.", brief_and(points.iter().map(|&(x, _)| x)));
    let mut paper = paper.clone();
    if paper.glossary.deltas.as_ref().is_none_or(|old| old.lagrange.points != *points) {
        paper.history.deltas.clear();
    }
    paper.glossary.deltas = Some(deltas);
    OtherMeaning { paper, remark }
}
