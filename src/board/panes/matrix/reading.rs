//! The reduced matrix, with the polynomials that are read from it.

use std::ops::Range;

use super::equations;
use super::table::{RowPart, table, working_pane};
use crate::algebra::Poly;
use crate::board::narrate::pair::{factored, sign};
use crate::board::panes::parts::definition;
use crate::board::phrase::*;
use crate::board::{Block, Cell, Formula, Mark, Pane, Shown, Table, Text, math, say};
use crate::engine::pair::{Pair, PairStep};
use crate::engine::reduction::Reduction;

/// The columns that are being read when none is.
const NO_COLUMNS: Range<usize> = 0..0;

/// The matrix whose unknowns are the coefficients of P, with the P that was `found`.
pub fn polynomial<'a>(reduction: &'a Reduction, found: &Poly, is_current: bool) -> Pane<'a> {
    let lines = |written: String| vec![definition('P', &written).marked(Mark::New.when(is_current))];
    let columns = if is_current { 0..reduction.system.unknowns.len() } else { NO_COLUMNS };
    pane(reduction, columns, lines(poly(found)), lines(brief_poly(found)))
}

/// The matrix with Q and E, as far as the `current` step has read them. With none, they are both read.
pub fn pair<'a>(reduction: &'a Reduction, pair: &'a Pair, current: Option<Shown<PairStep>>) -> Pane<'a> {
    let field = reduction.system.field;
    let kind = pair.equations.kind;
    let whole_e = signed_poly(field, &pair.e, sign(pair));
    let factors = factored(pair).filter(|factors| *factors != whole_e);
    let mark = |step| current.map_or(Mark::Plain, |shown| shown.mark(step));
    let lines = |q: &str, e: &str| {
        let mut lines = vec![
            definition(product_name(kind), q).marked(mark(PairStep::ReadQ)),
            definition('E', e).marked(mark(PairStep::ReadE)),
        ];
        if let Some(factors) = &factors {
            let as_product = Formula::new(Text::default(), math!("{} {factors}", equals(field)));
            lines.push(as_product.marked(mark(PairStep::Roots)));
        }
        lines
    };
    let whole = lines(&poly(&pair.q), &whole_e);
    let brief = lines(&brief_poly(&pair.q), &brief_signed(field, &pair.e, sign(pair)));

    let (in_q, in_e) = kind.counts();
    let is_shown = |step| mark(step) == Mark::New;
    let start = if is_shown(PairStep::ReadQ) { 0 } else { in_q };
    let end = if is_shown(PairStep::ReadE) { in_q + in_e } else { in_q };
    let columns = if start < end { start..end } else { NO_COLUMNS };
    let columns_are_unread = columns.is_empty();
    let mut pane = pane(reduction, columns, whole, brief);
    if is_shown(PairStep::Roots) && columns_are_unread {
        pane.aside.extend([Block::Gap, Block::Table(locator_values(pair))]);
    }
    pane
}

/// The reduced matrix with the values of the unknowns in `columns` marked, and the lines read from it.
fn pane(reduction: &Reduction, columns: Range<usize>, whole: Vec<Formula>, brief: Vec<Formula>) -> Pane<'_> {
    let system = &reduction.system;
    let rows_above = reduction.pivots.partition_point(|&column| column < columns.start);
    let first_row = rows_above.min(reduction.reduced.height() - 1);
    let focus = (first_row + 1, columns.start + 1);

    let rows_read = rows_above..reduction.pivots.partition_point(|&column| column < columns.end);
    let equations =
        equations::of_rows(system, &reduction.reduced, move |row| Mark::Used.when(rows_read.contains(&row)));

    let right_side = system.unknowns.len();
    let mark = move |row: usize, part| {
        let Some(&pivot) = reduction.pivots.get(row) else { return Mark::Plain };
        let RowPart::Entry(column) = part else { return Mark::Plain };
        // Besides the pivot, only a free unknown can have an entry here, and it has a part in the value too.
        let gives_the_value = column == right_side || reduction.reduced.at(row, column) != 0;
        Mark::Used.when(columns.contains(&pivot) && gives_the_value)
    };
    let table = table(system, &reduction.reduced, mark).focused(Some(focus));
    Pane {
        gist: in_one_line(&brief),
        summary: vec![Block::Formulas(brief)],
        aside: vec![Block::Formulas(whole)],
        ..working_pane(system, table, equations, Text::default())
    }
}

/// The polynomials that have been read, with commas between them.
fn in_one_line(lines: &[Formula]) -> Text {
    let read = lines.iter().filter(|line| line.mark != Mark::Hidden && !line.left.is_empty());
    let written = read.map(|line| line.left.clone() + say!(" ") + line.right.clone());
    written.reduce(|all, next| all + say!(", ") + next).unwrap_or_default()
}

/// A row with each packet's x, and below it the value of E there.
fn locator_values(pair: &Pair) -> Table<'_> {
    const X_ROW: usize = 0;
    const VALUE_ROW: usize = 1;
    let field = pair.equations.system.field;
    let points = &pair.equations.points;
    let cell = move |row, column: usize| {
        let x = column.checked_sub(1).map(|index| points[index].0);
        match (row, x) {
            (X_ROW, None) => Cell::math("x"),
            (X_ROW, Some(x)) => Cell::math(x),
            (_, None) => Cell::math("E(x)").marked(Mark::Current),
            (_, Some(x)) => Cell::math(pair.e.at(field, x)).marked(Mark::New.when(pair.roots.contains(&x))),
        }
    };
    let first_root = points.iter().position(|(x, _)| pair.roots.contains(x)).unwrap_or(0);
    Table::new(VALUE_ROW + 1, points.len() + 1, cell).focused(Some((VALUE_ROW, first_root + 1)))
}
