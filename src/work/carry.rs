//! Telling a line that only carries an earlier slip from a fresh one.
//!
//! A wrong line and the right ones contradict each other, so taken all together they imply anything. A line is
//! carried only if it follows from lines that agree among themselves, picked as a student would pick them.

use std::collections::BTreeSet;
use std::rc::Rc;

use itertools::Itertools;

use super::echelon::{Echelon, Row, columns_in, derivation};
use super::history::{Miscount, Premise, Slipped};
use super::paper::Paper;
use super::ruling::Inheritance;
use crate::algebra::{Divisor, Element, Poly};
use crate::engine::division::Division;
use crate::engine::problem::{Fate, Problem, Sign};

/// How many of the latest equations a line is sought in. Nobody works by hand with more in play.
const LOOKBACK: usize = 48;

/// How many of the latest wrong equations are each tried with every other.
const WRONG_LOOKBACK: usize = 12;

/// The equations that a line may have been built on, the latest first, and then the problem's own.
pub fn recent_premises(paper: &Paper) -> Vec<Premise> {
    let own = paper.history.premises.iter().rev().filter(|premise| premise.is_built_on).take(LOOKBACK).cloned();
    let mut premises: Vec<_> = own.collect();
    if paper.givens.width() <= LOOKBACK {
        premises.extend(paper.given_premises().into_iter().take(LOOKBACK));
    }
    premises
}

/// How all of `rows` follow from an earlier slip, if they do.
pub fn of_rows(paper: &Paper, rows: &[Row]) -> Option<Inheritance> {
    let has_slipped = paper.history.premises.iter().any(|premise| premise.slip.is_some());
    if !has_slipped && paper.history.miscounts.is_empty() && paper.history.divisions.is_empty() {
        return None;
    }
    let recent = without_miscopied(recent_premises(paper));
    let implied = implied_premises(paper);
    let wrong = paper.history.premises.iter().rev().filter(|premise| premise.slip.is_some()).take(WRONG_LOOKBACK);
    let repeats = wrong.map(|premise| vec![premise]);
    let steps = repeats.chain(ways_to_combine(&recent)).filter_map(|premises| premises_used(paper, &premises, rows));
    let unwritten = implied.iter().filter_map(|set| premises_used(paper, &set.iter().collect_vec(), rows));
    steps.filter(|used| is_a_step(used, rows)).chain(unwritten).find_map(|used| {
        let slip = used.iter().filter_map(|premise| premise.slip).max()?;
        let from: BTreeSet<_> = used.iter().map(|premise| premise.line).collect();
        // The lines are named only where they are the whole story.
        Some(Inheritance { slip, from: from.into_iter().collect::<Option<_>>().unwrap_or_default() })
    })
}

/// A student who copied one of the problem's equations wrongly is not using the right one too.
fn without_miscopied(mut premises: Vec<Premise>) -> Vec<Premise> {
    let wrong =
        premises.iter().filter(|premise| premise.slip.is_some()).map(|premise| premise.row.clone()).collect_vec();
    let is_miscopy = |given: &Row, row: &Row| given.iter().zip(row).filter(|(a, b)| a != b).count() == 1;
    premises.retain(|premise| premise.line.is_some() || !wrong.iter().any(|row| is_miscopy(&premise.row, row)));
    premises
}

/// Whether anyone would go from `used` to `rows`. Equations are combined to get rid of an unknown, or to put in values.
fn is_a_step(used: &[&Premise], rows: &[Row]) -> bool {
    let is_gone = |column: usize| rows.iter().any(|row| row[column] == 0);
    let are_values = used.iter().all(|premise| columns_in(&premise.row).count() == 1);
    used.len() == 1 || are_values || used.iter().flat_map(|premise| columns_in(&premise.row)).any(is_gone)
}

/// The sets of `recent` that one step may draw on: a wrong line with any other, all of the latest, or any line with
/// the latest values put into it.
pub fn ways_to_combine(recent: &[Premise]) -> impl Iterator<Item = Vec<&Premise>> {
    let wrong = recent.iter().filter(|premise| premise.slip.is_some()).take(WRONG_LOOKBACK);
    let pairs = wrong.cartesian_product(recent).map(|(wrong, other)| vec![wrong, other]);
    let is_value = |premise: &&Premise| premise.line.is_some() && columns_in(&premise.row).count() == 1;
    let values: Vec<_> = recent.iter().filter(is_value).collect();
    let substitutions = recent.iter().map(move |premise| values.iter().copied().chain([premise]).collect());
    pairs.chain([recent.iter().collect()]).chain(substitutions)
}

/// Those of `premises` that it takes to derive all of `rows`, if that can be done.
pub fn premises_used<'a>(paper: &Paper, premises: &[&'a Premise], rows: &[Row]) -> Option<Vec<&'a Premise>> {
    let premise_rows: Vec<&Row> = premises.iter().map(|premise| &*premise.row).collect();
    let mut used = BTreeSet::new();
    for row in rows {
        used.extend(derivation(paper.field(), &premise_rows, row)?);
    }
    Some(used.into_iter().map(|index| premises[index]).collect())
}

/// Sets of equations that the student never wrote, but that their slips lead to.
fn implied_premises(paper: &Paper) -> Vec<Vec<Premise>> {
    let givens = &paper.givens;
    if givens.width() > LOOKBACK {
        return Vec::new();
    }
    let premises = |rows: Vec<Row>, slip| {
        rows.into_iter().map(|row| Premise { slip: Some(slip), ..Premise::given(row) }).collect::<Vec<_>>()
    };
    let polys = own_polys(paper).into_iter().filter(|own| own.value.degree() < givens.length);
    let mut sets: Vec<_> = polys.map(|own| premises(givens.pinned_to(&own.value), own.slip)).collect();
    if let Some(own) = own_packets(paper) {
        let equations = givens.equations_for(own.value);
        sets.extend(equations.iter().map(|row| premises(vec![row.clone()], own.slip)));
        sets.push(premises(equations, own.slip));
    }
    sets
}

/// What the student's latest equations give for the unknowns in `columns`, if a slip has gone into that.
fn own_values(paper: &Paper, columns: std::ops::Range<usize>) -> Option<Slipped<Vec<Element>>> {
    let mut recent = recent_premises(paper);
    recent.retain(|premise| premise.line.is_some());
    let is_about_them = |premise: &&Premise| columns_in(&premise.row).any(|column| columns.contains(&column));
    let slip = recent.iter().filter(is_about_them).find_map(|premise| premise.slip)?;
    let mut echelon = Echelon::new(paper.field(), paper.givens.width());
    for premise in &recent {
        echelon.add(&premise.row);
    }
    Some(Slipped { value: columns.map(|column| echelon.value(column)).collect::<Option<_>>()?, slip })
}

/// The divisions that the student may be doing because of a slip: of their own Q by their own E, or one gone astray.
pub fn own_divisions(paper: &Paper) -> Vec<Slipped<Rc<Division>>> {
    let givens = &paper.givens;
    let mut divisions = paper.history.divisions.clone();
    if givens.kind.is_some()
        && let Some(own) = own_values(paper, 0..givens.columns.len())
        && let Some(e) = Divisor::new(givens.field, givens.e_of(&own.value))
    {
        let value = Division::new(givens.field, givens.q_of(&own.value), e, Sign::Plus);
        divisions.insert(0, Slipped { value, slip: own.slip });
    }
    divisions.reverse();
    divisions
}

/// What the student takes E to be because of a slip.
pub fn own_locator(paper: &Paper) -> Option<Slipped<Poly>> {
    let givens = &paper.givens;
    let own = own_values(paper, givens.e_columns())?;
    let values = [vec![0; givens.q_columns().len()], own.value].concat();
    Some(Slipped { value: givens.e_of(&values), slip: own.slip })
}

/// What the student may take P to be because of a slip: by their equations, their Δs or their division.
pub fn own_polys(paper: &Paper) -> Vec<Slipped<Poly>> {
    let field = paper.field();
    let mut polys = Vec::new();
    if let Some(own) = own_values(paper, paper.givens.p_columns()) {
        polys.push(Slipped { value: Poly::new(own.value), slip: own.slip });
    }
    if let Some(deltas) = &paper.glossary.deltas
        && let Some(slip) = paper.history.deltas.values().map(|own| own.slip).max()
    {
        let mut value = deltas.lagrange.sum.clone();
        for (&place, own) in &paper.history.deltas {
            let (_, y) = deltas.lagrange.points[place];
            value = value.add_multiple(field, y, &own.value.sub(field, &deltas.basis(place).delta));
        }
        polys.push(Slipped { value, slip });
    }
    let quotients = own_divisions(paper).into_iter();
    polys.extend(quotients.map(|own| Slipped { value: own.value.quotient.clone(), slip: own.slip }));
    polys
}

/// The value at each of `xs` as the student has it: what they wrote for it, or else what their P gives.
pub fn own_codeword(paper: &Paper, xs: &[Element]) -> Option<Slipped<Vec<Element>>> {
    let own_p = own_polys(paper).into_iter().next();
    let written = &paper.history.values;
    let slip = written.values().map(|own| own.slip).chain(own_p.as_ref().map(|own| own.slip)).max()?;
    let poly = own_p.map(|own| own.value).or_else(|| paper.p())?;
    let value = |&x| written.get(&x).map_or_else(|| poly.at(paper.field(), x), |own| own.value);
    Some(Slipped { value: xs.iter().map(value).collect(), slip })
}

/// What would arrive, if the packets were those that the student worked out.
pub fn own_packets(paper: &Paper) -> Option<Slipped<Vec<(Element, Element)>>> {
    let Problem::Send(sending) = &paper.givens.problem else { return None };
    let sent = own_codeword(paper, &sending.code.points)?;
    let arrival = |(&x, &value, fate): (&Element, &Element, &Fate)| match *fate {
        Fate::Kept => Some((x, value)),
        Fate::Replaced(other) => Some((x, other)),
        Fate::Lost => None,
    };
    let value = itertools::izip!(&sending.code.points, &sent.value, &sending.fates).filter_map(arrival).collect();
    Some(Slipped { value, slip: sent.slip })
}

/// The slip that accounts for `miscount`: the same one again, or a wrong denominator or inverse in a Δ.
pub fn of_miscount(paper: &Paper, miscount: &Miscount) -> Option<usize> {
    let field = paper.field();
    let error = |miscount: &Miscount| miscount.said.sub(field, &miscount.truth);
    let is_polynomial = |miscount: &Miscount| miscount.truth.degree() > 0;
    let deltas = paper.glossary.deltas.as_ref().filter(|_| is_polynomial(miscount));
    let basis = deltas.and_then(|deltas| Some(deltas.basis(deltas.multiple_of(&miscount.truth)?.0)));
    let accounts_for_it = |earlier: &Miscount| {
        let is_number = |number| earlier.truth == Poly::monomial(number, 0);
        let is_in_ratio =
            |above: &Poly, below: &Poly| miscount.said.mul(field, below) == miscount.truth.mul(field, above);
        earlier == miscount
            || (is_polynomial(earlier) && is_polynomial(miscount) && error(earlier) == error(miscount))
            || basis.is_some_and(|basis| is_number(basis.inverse) && is_in_ratio(&earlier.said, &earlier.truth))
            || basis.is_some_and(|basis| is_number(basis.denominator) && is_in_ratio(&earlier.truth, &earlier.said))
    };
    let mut earlier = paper.history.miscounts.iter().rev().take(WRONG_LOOKBACK);
    earlier.find(|earlier| accounts_for_it(&earlier.value)).map(|earlier| earlier.slip)
}
