//! Arithmetic in columns: on the coefficients of polynomials, or on the rows of a matrix.

use super::builder::Working;
use crate::algebra::{Element, Poly, Unreduced};
use crate::board::block::{marked_row, row};
use crate::board::phrase::{field_name, monomial};
use crate::board::{Cell, Mark, Stroke, Table, Text, math, say};

/// One row of [`Working::columns`].
pub struct NumberRow {
    /// What stands to the left of the numbers.
    pub label: Text,
    /// One for each column.
    pub values: Vec<Unreduced>,
}

impl Working<'_> {
    /// Adds rows of numbers under their `heads`. The last is a result, which is then reduced.
    pub fn columns(self, heads: Vec<String>, rows: Vec<NumberRow>) -> Self {
        self.columns_at(0, heads, rows)
    }

    /// Like [`Self::columns`], where the action starts under the head with index `focus`.
    pub fn columns_at(self, focus: usize, heads: Vec<String>, rows: Vec<NumberRow>) -> Self {
        let field = self.field;
        let width = heads.len();
        let result = rows.last().map(|last| last.values.clone()).unwrap_or_default();
        // A result that comes from several rows has a rule above it.
        let has_rule = rows.len() > 2;

        let mut table = vec![row(Text::default(), heads)];
        table.extend(rows.into_iter().map(|numbers| row(numbers.label, numbers.values)));
        if has_rule {
            let rule = itertools::chain([Cell::default()], vec![Stroke::Across.into(); width]);
            table.insert(table.len() - 1, rule.collect());
        }
        if field.poly().is_none() {
            let reduced = result.into_iter().map(|value| field.reduce(value));
            table.push(row(Text::plain(&field_name(field)), reduced));
        }
        if let Some(last) = table.pop() {
            table.push(marked_row(last, Mark::New));
        }
        self.table(Table::of_rows(table).pinned([0]).focused(Some((0, focus + 1))))
    }

    /// Shows `factor` times each coefficient of `poly`, which is called `name`.
    pub fn scaling(self, name: &str, poly: &Poly, factor: Element) -> Self {
        let given = highest_first(poly, poly.degree());
        let scaled = given.iter().map(|&coefficient| self.field.raw_mul(coefficient, factor.into())).collect();
        let rows = vec![
            NumberRow { label: math!("{name}"), values: given },
            NumberRow { label: say!("times {factor}"), values: scaled },
        ];
        let products = poly.terms().map(|(_, coefficient)| (factor, coefficient));
        self.columns(power_heads(poly.degree()), rows).bit_product(products)
    }
}

/// The coefficients from `degree` down to the constant.
pub fn highest_first(poly: &Poly, degree: usize) -> Vec<Unreduced> {
    (0..=degree).rev().map(|degree| poly.coefficient(degree).into()).collect()
}

/// `x²`, `x`, `1`: the heads of the columns for [`highest_first`].
pub fn power_heads(degree: usize) -> Vec<String> {
    (0..=degree).rev().map(|degree| monomial(1, degree)).collect()
}
