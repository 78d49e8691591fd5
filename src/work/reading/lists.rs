//! Values with no name and no relation: rows, points, and lists that their length gives away.

use super::assertion::{Assertion, SymbolList, unclear};
use super::clauses::{Clause, Footing};
use super::phrases::numbers;
use crate::board::{Text, say};
use crate::engine::problem::{Encoding, Problem};
use crate::notation::claims::{Expression, Name, Scope};
use crate::work::names::hidden;
use crate::work::paper::Paper;

/// What `value` asserts by standing alone in `clause`.
pub fn read(paper: &Paper, clause: Clause, value: &Expression) -> Result<Vec<Assertion>, Text> {
    let givens = &paper.givens;
    let (Expression::List(items) | Expression::Tuple(items)) = value else {
        return Ok(match clause.footing {
            _ if Scope::new(givens.field).poly(value).is_err() => return Err(unclear()),
            Footing::Whole => vec![Assertion::Lone(value.clone())],
            _ => Vec::new(),
        });
    };
    if clause.footing < Footing::Part {
        return Ok(Vec::new());
    }
    let rows: Option<Vec<_>> =
        items.iter().map(|item| row(paper, item.parts()).filter(|_| is_long_tuple(item))).collect();
    if let Some(rows) = rows {
        return Ok(rows);
    }
    let has_bar = clause.has_relation();
    let found = if has_bar { None } else { points(paper, value).or_else(|| symbols(paper, value)) };
    if let Some(found) = found.or_else(|| row(paper, items.iter().collect()).map(|row| vec![row])) {
        return Ok(found);
    }
    if has_bar && items.len() == 2 && items.iter().all(|item| !item.names().is_empty()) {
        return Ok(items.iter().cloned().map(Assertion::Lone).collect());
    }
    let solution = if has_bar { None } else { solution(paper, value) };
    solution.ok_or_else(|| say!("That many numbers make no row or list of this problem's."))
}

/// `(4, 0) (5, 3)`.
fn points(paper: &Paper, value: &Expression) -> Option<Vec<Assertion>> {
    let givens = &paper.givens;
    let could_be_message = givens.code().is_some_and(|code| code.length == 2 && code.encoding != Encoding::Secret);
    let points = match value {
        Expression::List(items) => items.iter().collect(),
        _ if could_be_message => return None,
        _ => vec![value],
    };
    let point = |point: &Expression| match (point, &numbers(paper, point)?[..]) {
        (Expression::Tuple(_), &[x, y]) if givens.length > 0 => Some(Assertion::Point((x, y))),
        _ => None,
    };
    points.into_iter().map(point).collect()
}

/// A list as long as the message, or as the packets.
fn symbols(paper: &Paper, value: &Expression) -> Option<Vec<Assertion>> {
    let code = paper.givens.code()?;
    let symbols = numbers(paper, value)?;
    let list = match symbols.len() {
        count if count == code.length && code.encoding != Encoding::Secret => SymbolList::Message,
        count if count == code.points.len() => SymbolList::Packets,
        _ => return None,
    };
    Some(vec![Assertion::Symbols(list, symbols)])
}

/// A value for each unknown of a matrix, in order.
pub fn solution(paper: &Paper, value: &Expression) -> Option<Vec<Assertion>> {
    let givens = &paper.givens;
    let values = value.parts();
    if !matches!(givens.problem, Problem::Reduce { .. }) || values.len() != givens.columns.len() {
        return None;
    }
    let equation = |(&name, value): (&Name, &Expression)| Assertion::equation(Expression::Name(name), value.clone());
    Some(givens.columns.iter().zip(values).map(equation).collect())
}

/// The equation that a row of the system's matrix stands for, or a row of the matrix for P's coefficients.
pub fn row(paper: &Paper, entries: Vec<&Expression>) -> Option<Assertion> {
    let givens = &paper.givens;
    let (right, left) = entries.split_last()?;
    let unknowns: Vec<Name> = match left.len() {
        _ if left.is_empty() || entries.iter().any(|entry| entry.names().iter().any(|name| name.letter != 'α')) => {
            return None;
        }
        count if count == givens.columns.len() => givens.columns.clone(),
        count if count == givens.length => givens.p_columns().rev().map(hidden).collect(),
        _ => return None,
    };
    let term = |(&entry, name): (&&Expression, Name)| Expression::Product(vec![entry.clone(), Expression::Name(name)]);
    Some(Assertion::equation(Expression::Sum(left.iter().zip(unknowns).map(term).collect()), (*right).clone()))
}

/// Whether `item` is in brackets, and too long to be a point.
fn is_long_tuple(item: &Expression) -> bool {
    matches!(item, Expression::Tuple(entries) if entries.len() > 2)
}
