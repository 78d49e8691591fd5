//! Lagrange's working in the interpolation pane: the list of Δs, the making of one, and their sum.

use super::parts::{definition, term_cell, widest_term};
use crate::algebra::Poly;
use crate::board::narrate::lagrange::{combination, factors, weighted_delta, written_denominator};
use crate::board::phrase::*;
use crate::board::{Block, Cell, Formula, Kind, Mark, Shown, Stroke, Table, Text, math, say};
use crate::engine::lagrange::{Lagrange, LagrangeStep, Phase};

/// A longer list of Δs would push the working out of sight, so it holds only those that are begun.
const MOST_LISTED_AHEAD: usize = 6;

const LABEL_COLUMN: usize = 0;
const EQUALS_COLUMN: usize = 1;
const FIRST_TERM_COLUMN: usize = 2;

/// Each Δ, hidden until it is finished.
pub fn deltas(lagrange: &Lagrange, shown: Shown<LagrangeStep>) -> Table<'_> {
    let count = lagrange.points.len();
    let height = match shown.last {
        LagrangeStep::Plan if count > MOST_LISTED_AHEAD => 0,
        LagrangeStep::Basis(index, _) if count > MOST_LISTED_AHEAD => index + 1,
        _ => count,
    };
    let label = |index: usize| format!("Δ_{}(x)", lagrange.points[index].0);
    let row = move |index| PolyRow {
        label: label(index),
        poly: Some(&lagrange.bases[index].delta),
        mark: shown.mark(LagrangeStep::Basis(index, Phase::Delta)),
    };
    by_powers(lagrange, height, longest((0..count).map(label)), row)
}

/// What goes below the Δs: the one being made, their sum being taken, or once that is past, its result.
pub fn work_in_hand(lagrange: &Lagrange, shown: Shown<LagrangeStep>, is_current: bool) -> Vec<Block<'_>> {
    match shown.last {
        LagrangeStep::Plan => Vec::new(),
        LagrangeStep::Basis(index, _) => vec![Block::Formulas(making(lagrange, index, shown))],
        LagrangeStep::Combine | LagrangeStep::Weigh(_) | LagrangeStep::Sum => {
            let combined = definition('P', &combination(lagrange));
            if is_current {
                let combined = combined.marked(shown.mark(LagrangeStep::Combine));
                vec![Block::Formulas(vec![combined]), Block::Table(addition(lagrange, shown))]
            } else {
                let total = Formula::new(Text::default(), math!("= {}", poly(&lagrange.sum)));
                vec![Block::Formulas(vec![combined, total])]
            }
        }
    }
}

/// A line for each phase of making the Δ at `index`.
fn making(lagrange: &Lagrange, index: usize, shown: Shown<LagrangeStep>) -> Vec<Formula> {
    let (x, _) = lagrange.points[index];
    let basis = &lagrange.bases[index];
    let inverse = basis.inverse;
    let inverted = format!("{}^{{-1}} {} {inverse}", basis.denominator, equals(lagrange.field));
    let expanded = brief_poly(&basis.numerator);
    let line = |phase, label, formula: &str| {
        Formula::new(label, math!("{formula}")).marked(shown.mark(LagrangeStep::Basis(index, phase)))
    };
    vec![
        line(Phase::Numerator, say!("numerator"), &factors(lagrange, index, "x")),
        line(Phase::Denominator, say!("denominator"), &written_denominator(lagrange, index)),
        line(Phase::Inverse, say!("inverse"), &inverted),
        line(Phase::Expand, say!("expanded"), &expanded),
        line(Phase::Delta, math!("Δ_{x}(x)"), &format!("{inverse}*({expanded})")),
    ]
}

/// Each Δ times its weight, then a rule, then P.
fn addition(lagrange: &Lagrange, shown: Shown<LagrangeStep>) -> Table<'_> {
    let rule_row = lagrange.points.len();
    let sum_row = rule_row + 1;
    let row = move |index: usize| {
        if index == sum_row {
            PolyRow { label: "P(x)".into(), poly: Some(&lagrange.sum), mark: shown.mark(LagrangeStep::Sum) }
        } else if index == rule_row {
            PolyRow { label: String::new(), poly: None, mark: Mark::Hidden.when(shown.last < LagrangeStep::Sum) }
        } else {
            PolyRow {
                label: weighted_delta(lagrange.points[index]),
                poly: Some(&lagrange.bases[index].weighted),
                mark: shown.mark(LagrangeStep::Weigh(index)),
            }
        }
    };
    let focus = match shown.last {
        LagrangeStep::Weigh(index) => Some((index, LABEL_COLUMN)),
        LagrangeStep::Sum => Some((sum_row, LABEL_COLUMN)),
        LagrangeStep::Plan | LagrangeStep::Basis(..) | LagrangeStep::Combine => None,
    };
    let longest_label = longest(lagrange.points.iter().copied().map(weighted_delta));
    by_powers(lagrange, sum_row + 1, longest_label, row).focused(focus)
}

fn longest(labels: impl Iterator<Item = String>) -> String {
    labels.max_by_key(String::len).unwrap_or_default()
}

/// One row of [`by_powers`]: `label = poly`.
struct PolyRow<'a> {
    label: String,
    /// A row with none is a rule.
    poly: Option<&'a Poly>,
    mark: Mark,
}

impl PolyRow<'_> {
    fn equals_cell(&self) -> Cell {
        match self.poly {
            Some(_) => Cell::math('=').marked(Mark::New.when(self.mark == Mark::New)),
            None => Cell::default(),
        }
    }

    fn cell_for(&self, degree: usize) -> Cell {
        let Some(poly) = self.poly else { return Cell::from(Stroke::Across).marked(self.mark) };
        let coefficient = poly.coefficient(degree);
        // A term that is 0 is left out, unless the row would then be empty.
        let is_shown = coefficient != 0 || (degree == 0 && poly.is_zero());
        if is_shown { term_cell(coefficient, degree, poly.degree()).marked(self.mark) } else { Cell::default() }
    }
}

/// Polynomials one above another, each power in its column.
fn by_powers<'a>(
    lagrange: &'a Lagrange,
    height: usize,
    longest_label: String,
    row_at: impl Fn(usize) -> PolyRow<'a> + 'a,
) -> Table<'a> {
    let top_degree = lagrange.points.len() - 1;
    let last_column = FIRST_TERM_COLUMN + top_degree;
    let cell = move |index, column| {
        let row = row_at(index);
        match column {
            LABEL_COLUMN => Cell::math(&row.label).marked(Mark::Current.when(row.mark == Mark::New)),
            EQUALS_COLUMN => row.equals_cell(),
            _ => row.cell_for(last_column - column),
        }
    };
    let ruler = move |column| match column {
        LABEL_COLUMN => Cell::math(&longest_label),
        EQUALS_COLUMN => Cell::math('='),
        _ => widest_term(lagrange.field, last_column - column, top_degree),
    };
    Table::new(height, last_column + 1, cell).with_ruler(ruler).frozen(FIRST_TERM_COLUMN, 0).of_kind(Kind::Sums)
}
