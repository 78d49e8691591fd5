//! The lines that give names: `P(x) = ax^2 + bx + c`, `E(x) = x - e`, `z = t`.

use std::collections::BTreeMap;

use itertools::Itertools;

use super::link::{Link, whole_polynomial};
use crate::algebra::Element;
use crate::board::phrase::counted;
use crate::board::{Text, say};
use crate::notation::claims::{Expression, Name, Scope, Terms};
use crate::practice::Mistake;
use crate::work::names::{Alias, DELTA, E, P, Q};
use crate::work::paper::Paper;
use crate::work::ruling::{Objection, Ruling};

/// A polynomial written with a letter for each coefficient.
struct Template {
    /// Each letter with the number that multiplies it, from the constant up.
    letters: Vec<(Name, Element)>,
    /// Whether a power of x with no letter stands above them.
    is_monic: bool,
}

impl Template {
    fn of(paper: &Paper, expression: &Expression) -> Option<Self> {
        let field = paper.field();
        let is_letter = |name: &Name| name.letter.is_alphabetic() && !['x', 'α', DELTA].contains(&name.letter);
        let names = expression.names().into_iter().filter(is_letter).filter(|name| ![P, Q, E].contains(name));
        let mut powers = Scope::new(field).with_unknowns(names).terms(expression).ok()?.by_powers_of_x();
        let is_monic = powers.pop_if(|leading| *leading == Terms::constant(1)).is_some();
        let letter = |coefficient: &Terms| {
            let name = coefficient.unknowns().into_iter().exactly_one().ok()?;
            match coefficient.as_row(field, &[name])?[..] {
                [factor, 0] if factor == 1 || factor == field.neg(1) => Some((name, factor)),
                _ => None,
            }
        };
        let letters: Vec<_> = powers.iter().map(letter).collect::<Option<_>>()?;
        let are_all_different = letters.iter().map(|(name, _)| name).sorted().dedup().count() == letters.len();
        if letters.is_empty() || !are_all_different { None } else { Some(Self { letters, is_monic }) }
    }
}

/// If `link` gives names, takes them in and rules on that.
pub fn define(paper: &mut Paper, link: Link) -> Option<Ruling> {
    name_parameter(paper, link).or_else(|| name_coefficients(paper, link))
}

/// `z = t`, where z is free.
fn name_parameter(paper: &mut Paper, link: Link) -> Option<Ruling> {
    let (&Expression::Name(unknown), &Expression::Name(parameter)) = (link.left, link.right) else { return None };
    let alias = paper.glossary.alias(unknown).filter(|alias| paper.truth.value(alias.column).is_none())?;
    let is_new = paper.glossary.alias(parameter).is_none() && !paper.glossary.known.contains_key(&parameter);
    if !is_new || !parameter.letter.is_lowercase() || ['x', 'α'].contains(&parameter.letter) {
        return None;
    }
    paper.glossary.letters.insert(parameter, alias);
    Some(Ruling::Right(say!("From here on `{parameter}` stands for `{unknown}`.")))
}

fn name_coefficients(paper: &mut Paper, link: Link) -> Option<Ruling> {
    let givens = paper.givens.clone();
    let name = whole_polynomial(link.left)?;
    let template = Template::of(paper, link.right)?;
    let columns: Vec<usize> = match name {
        P => givens.p_columns().collect(),
        Q => givens.q_columns().rev().collect(),
        E => givens.e_columns().rev().collect(),
        _ => return None,
    };
    let sign = givens.locator_sign().filter(|_| name == E);
    if columns.is_empty() || (template.is_monic && name != E) {
        return None;
    }
    if template.letters.len() != columns.len() || template.is_monic != sign.is_some() {
        return if link.holds(paper) { None } else { Some(Ruling::Wrong(wrong_form(paper, name, &template))) };
    }

    // Each factor is 1 or −1, and so is its own inverse.
    let alias = |factor, column| Alias { column, factor: sign.unwrap_or_default().apply(givens.field, factor) };
    let aliases: BTreeMap<_, _> = template
        .letters
        .iter()
        .zip(columns)
        .map(|(&(letter, factor), column)| (letter, alias(factor, column)))
        .collect();
    let turns_sign = aliases.iter().any(|(&letter, new)| {
        paper.glossary.alias(letter).is_some_and(|old| old.column == new.column && old.factor != new.factor)
    });
    // Once a b has been used its sign is settled, and the line is a claim like any other.
    if turns_sign && paper.history.has_used_b {
        return None;
    }
    if aliases.keys().any(|letter| letter.letter == 'a' && letter.index.is_some()) {
        paper.glossary.is_a_for_p = name == P;
    }
    paper.glossary.letters.extend(aliases);
    let remark = say!("The problem writes `{name}` with the other sign. Your later lines are held to yours.");
    Some(Ruling::Right(if turns_sign { remark } else { Text::default() }))
}

fn wrong_form(paper: &Paper, name: Name, template: &Template) -> Objection {
    let givens = &paper.givens;
    let count = template.letters.len();
    if name != E {
        let wanted = if name == P { givens.length } else { givens.q_columns().len() };
        let amiss = if count > wanted { "many" } else { "few" };
        let why = say!("That gives `{name}` {}, which is too {amiss}.", counted(count, "coefficient"));
        return Objection::new(why).suspecting([(Mistake::DegreeForCount, count.abs_diff(wanted) == 1)]);
    }
    let degree = if template.is_monic { count } else { count - 1 };
    if degree != givens.errors() {
        let why = say!("That `E` allows for {}.", counted(degree, "error"));
        return Objection { why, mistake: Some(Mistake::ErrorsAssumed) };
    }
    if template.is_monic {
        return Objection::new(say!(
            "By this problem's method every coefficient of `E` is unknown, the leading one too."
        ));
    }
    let why = say!("That `E` has {}.", counted(count, "unknown"));
    Objection { why, mistake: Some(Mistake::MonicUnknown) }
}
