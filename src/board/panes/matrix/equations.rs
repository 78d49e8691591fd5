//! The equations that stand beside a matrix's rows, with like terms one above another.
//!
//! Each table has a row for each of the matrix's, its heads included, and an empty first column.

use itertools::chain;

use crate::algebra::{Element, Matrix};
use crate::board::phrase::{equals, minus, term, unknown};
use crate::board::{Cell, CellContent, Kind, Mark, Table, math};
use crate::engine::equations::{EquationKind, Equations};
use crate::engine::problem::{Sign, Unknown};
use crate::engine::reduction::System;

/// Equations that take more characters than this, or more rows, are too much to take in beside their matrix.
const WIDEST: usize = 90;
const MOST_ROWS: usize = 32;

/// About how many characters a term takes, apart from its coefficient.
const SIGN_AND_NAME: usize = 5;

/// One term of a sum, as it is typed.
struct RowTerm {
    /// The first term has none.
    sign: Option<char>,
    written: String,
}

/// Each row of `matrix` as the equation that it now stands for: `a₂ + 5a₁ + 4b₀ ≡ 2`. `mark` is asked about each row.
pub fn of_rows<'a>(system: &'a System, matrix: &'a Matrix, mark: impl Fn(usize) -> Mark + 'a) -> Option<Table<'a>> {
    if is_too_large(system) {
        return None;
    }
    let unknowns = system.unknowns.len();
    let term_cell = move |column: usize, coefficient: Element, is_first: bool| {
        let sign = if is_first { None } else { Some('+') };
        RowTerm { sign, written: term(coefficient.into(), &unknown(system.unknowns[column])) }.into_cell()
    };
    let in_row = move |row: usize, column: usize| match matrix.lead(row) {
        _ if column == unknowns => Cell::math(equals(system.field)),
        _ if column > unknowns => Cell::math(matrix.right_side(row)),
        None if column + 1 == unknowns => Cell::math(0),
        _ if matrix.at(row, column) == 0 => Cell::default(),
        lead => term_cell(column, matrix.at(row, column), lead == Some(column)),
    };
    let cell =
        move |table_row: usize, table_column: usize| match (table_row.checked_sub(1), table_column.checked_sub(1)) {
            (Some(row), Some(column)) => in_row(row, column).marked(mark(row)),
            _ => Cell::default(),
        };
    let largest = system.field.order() - 1;
    let ruler = move |table_column: usize| match table_column.checked_sub(1) {
        None => Cell::default(),
        Some(column) if column < unknowns => term_cell(column, largest, column == 0),
        Some(column) if column == unknowns => Cell::math(equals(system.field)),
        Some(_) => Cell::math(largest),
    };
    Some(Table::new(matrix.height() + 1, unknowns + 3, cell).with_ruler(ruler).of_kind(Kind::Sums))
}

/// Each point's equation, reduced but not rearranged: `6a₃ + 2a₂ + 3a₁ + a₀ ≡ 6(3 − b₀)`.
pub fn of_points<'a>(equations: &Equations, mark: impl Fn(usize) -> Mark) -> Option<Table<'a>> {
    if is_too_large(&equations.system) {
        return None;
    }
    let mut rows = vec![Vec::new()];
    for row in 0..equations.points.len() {
        let cells = of_point(equations, row).into_iter().map(|cell| cell.marked(mark(row)));
        rows.push(chain([Cell::default()], cells).collect());
    }
    Some(Table::of_rows(rows).of_kind(Kind::Sums))
}

fn is_too_large(system: &System) -> bool {
    let digits = (system.field.order() - 1).to_string().len();
    system.matrix.height() > MOST_ROWS || system.unknowns.len() * (digits + SIGN_AND_NAME) > WIDEST
}

fn of_point(equations: &Equations, row: usize) -> Vec<Cell> {
    let field = equations.system.field;
    let (x, r) = equations.points[row];
    let (in_q, in_e) = equations.kind.counts();
    let powers: Vec<Element> = field.powers(x).take(in_q.max(in_e + 1)).collect();
    let at_x = |&name: &Unknown| term(powers[name.degree()].into(), &unknown(name));
    let (of_q, of_e) = equations.system.unknowns.split_at(in_q);
    let q = joined('+', of_q.iter().map(at_x));
    let minus = if minus(field) == '-' { '−' } else { '+' };

    let (left, right) = match equations.kind {
        EquationKind::Coefficients { .. } => (q, joined('+', [r.to_string()])),
        EquationKind::Welch { sign, .. } => {
            let sign = if sign == Sign::Minus { minus } else { '+' };
            let e = joined(sign, chain([powers[in_e].to_string()], of_e.iter().map(at_x)));
            (q, bracketed(&r.to_string(), e))
        }
        EquationKind::Homogeneous { .. } => {
            let mut left = bracketed(&r.to_string(), joined('+', of_e.iter().map(at_x)));
            let mut taken = bracketed("", q);
            taken[0].sign = Some(minus);
            left.append(&mut taken);
            (left, joined('+', ["0".to_string()]))
        }
    };
    let cells = |terms: Vec<RowTerm>| terms.into_iter().map(RowTerm::into_cell);
    let mut right = cells(right);
    // As plain text, the right side's first term keeps its space after the sign of equality.
    let first_on_right = right.next().map(as_text);
    chain!(cells(left), [Cell::math(equals(field))], first_on_right, right).collect()
}

/// `terms` with `sign` between each and the next.
fn joined(sign: char, terms: impl IntoIterator<Item = String>) -> Vec<RowTerm> {
    let signs = chain([None], std::iter::repeat(Some(sign)));
    signs.zip(terms).map(|(sign, written)| RowTerm { sign, written }).collect()
}

/// `factor` times the sum of `terms`.
fn bracketed(factor: &str, mut terms: Vec<RowTerm>) -> Vec<RowTerm> {
    if let Some(first) = terms.first_mut() {
        first.written = format!("{factor}({}", first.written);
    }
    if let Some(last) = terms.last_mut() {
        last.written.push(')');
    }
    terms
}

fn as_text(cell: Cell) -> Cell {
    if let CellContent::Term(None, text) = cell.content { text.into() } else { cell }
}

impl RowTerm {
    fn into_cell(self) -> Cell {
        Cell { content: CellContent::Term(self.sign, math!("{}", self.written)), mark: Mark::Plain }
    }
}
