//! Long division, laid out as on paper.
//!
//! ```text
//!          x +  1        the quotient
//!       ┌────────────    the bracket
//! x + 2 │ x² + 3x + 2    the dividend
//!         x² + 2x        each round: the product,
//!         ───────        a rule,
//!               x + 2    and what is left, with the next term brought down
//! ```

use super::parts::{definition, term_cell, waiting, widest_term};
use crate::board::narrate::division::quotient_can_be_p;
use crate::board::phrase::*;
use crate::board::{Block, Cell, Formula, Kind, Mark, Moment, Pane, Shown, Stroke, Table, Text, math, say};
use crate::engine::division::{Division, DivisionStep, Phase};
use crate::engine::kind::StepKind;
use crate::engine::trace::{Answer, Step, Trace};
use crate::notation::write::signed;

const QUOTIENT_ROW: usize = 0;
const BRACKET_ROW: usize = 1;
const DIVIDEND_ROW: usize = 2;
const FIRST_ROUND_ROW: usize = 3;

const DIVISOR_COLUMN: usize = 0;
const BRACKET_COLUMN: usize = 1;
const FIRST_TERM_COLUMN: usize = 2;

/// A longer divisor is named beside the bracket, and written out above.
const LONGEST_BESIDE: usize = 20;

/// The rows of one round, from the top.
#[derive(Clone, Copy)]
enum RoundRow {
    Product,
    Rule,
    Rest,
}

const ROUND_ROWS: [RoundRow; 3] = [RoundRow::Product, RoundRow::Rule, RoundRow::Rest];

/// What the dividend is called, Q or N, if `trace` is a decoding that sets out to divide it by E.
pub fn dividend_name(trace: &Trace) -> Option<char> {
    trace.stages.iter().find_map(|stage| {
        let Step::Equations(equations, _) = &stage.last else { return None };
        if equations.kind.has_locator() { Some(product_name(equations.kind)) } else { None }
    })
}

/// The division as far as it has come.
pub fn pane(moment: Moment<'_>) -> Pane<'_> {
    let name = dividend_name(moment.trace);
    let title = name.map_or("Long division".into(), |name| format!("{name} ÷ E"));
    let Some(progress) = DivisionProgress::at(moment) else {
        let gist = if matches!(moment.step().kind(), StepKind::Contradiction | StepKind::End) {
            say!("nothing to divide")
        } else {
            say!("waits for `{}` and `E`", name.unwrap_or('Q'))
        };
        return waiting(&title, gist);
    };
    let division = progress.division;
    let is_decoding = name.is_some();
    let is_over = progress.at.is_none();

    let summary = if !is_over {
        vec![say!("under way")]
    } else if division.remainder.is_zero() && quotient_can_be_p(moment, division) {
        vec![math!("P(x) = {}", brief_poly(&division.quotient)), say!("remainder 0")]
    } else {
        let remainder = say!("remainder `{}`", brief_poly(&division.remainder));
        vec![remainder, say!("quotient `{}`", brief_poly(&division.quotient))]
    };
    let divisor_name = if is_decoding { 'E' } else { 'D' };
    Pane {
        title,
        gist: summary[0].clone(),
        summary: summary.into_iter().map(Block::Text).collect(),
        blocks: progress.blocks(divisor_name),
        aside: if is_over && !is_decoding { vec![answer(division)] } else { Vec::new() },
        ..Pane::default()
    }
}

/// The quotient and the remainder in full.
fn answer<'a>(division: &Division) -> Block<'a> {
    let line = |label: Text, found| Formula::new(label, math!("{}", poly(found))).marked(Mark::New);
    Block::Formulas(vec![line(say!("quotient"), &division.quotient), line(say!("remainder"), &division.remainder)])
}

/// The row of the table that holds `row` of the round at `index`.
fn row_of(index: usize, row: RoundRow) -> usize {
    FIRST_ROUND_ROW + ROUND_ROWS.len() * index + row as usize
}

/// A division, and how far it has come.
#[derive(Clone, Copy)]
struct DivisionProgress<'a> {
    division: &'a Division,
    /// `None` once the division is over.
    at: Option<DivisionStep>,
    /// The first of the steps on show.
    first: DivisionStep,
}

impl<'a> DivisionProgress<'a> {
    /// The division that has begun by `moment`. One that is the whole problem is laid out from the start.
    fn at(moment: Moment<'a>) -> Option<Self> {
        let begun = moment.latest(|step| {
            let Step::Divide(division, at) = step else { return None };
            let first = if let Step::Divide(_, first) = moment.first_step() { first } else { *at };
            let at = if moment.is_at(step) { Some(*at) } else { None };
            Some(Self { division, at, first })
        });
        if begun.is_some() {
            return begun;
        }
        let Answer::Division(division) = &moment.trace.answer else { return None };
        Some(Self { division, at: Some(DivisionStep::Layout), first: DivisionStep::Layout })
    }

    fn blocks(self, divisor_name: char) -> Vec<Block<'a>> {
        let Division { field, ref divisor, sign, .. } = *self.division;
        let written = signed_poly(field, divisor, sign);
        if written.len() <= LONGEST_BESIDE {
            return vec![Block::Table(self.table(Cell::math(written)))];
        }
        let above = definition(divisor_name, &brief_signed(field, divisor, sign));
        let table = self.table(above.left.clone().into());
        vec![Block::Formulas(vec![above]), Block::Table(table)]
    }

    /// The whole layout, with `divisor` to the left of the bracket.
    fn table(self, divisor: Cell) -> Table<'a> {
        let widest_divisor = divisor.clone();
        let ruler = move |column| match column {
            DIVISOR_COLUMN => widest_divisor.clone(),
            BRACKET_COLUMN => Stroke::Down.into(),
            _ => widest_term(self.division.field, self.degree_in(column), self.division.dividend.degree()),
        };
        let pointer = self.pointer();
        let cell = move |row, column| match (row, column) {
            (DIVIDEND_ROW, DIVISOR_COLUMN) => divisor.clone(),
            (_, DIVISOR_COLUMN) => Cell::default(),
            _ if pointer == Some((row, column)) => Cell::words("▸").marked(Mark::New),
            (BRACKET_ROW, BRACKET_COLUMN) => Stroke::Corner.into(),
            (DIVIDEND_ROW, BRACKET_COLUMN) => Stroke::Down.into(),
            (_, BRACKET_COLUMN) => Cell::default(),
            (QUOTIENT_ROW, _) => self.quotient_cell(column),
            (BRACKET_ROW, _) => Stroke::Across.into(),
            (DIVIDEND_ROW, _) => self.dividend_cell(column),
            _ => self.round_cell(row, column),
        };
        Table::new(self.last_row() + 1, self.last_column() + 1, cell)
            .with_ruler(ruler)
            .frozen(FIRST_TERM_COLUMN, 0)
            .pinned(0..FIRST_ROUND_ROW)
            .focused(Some(self.focus()))
            .of_kind(Kind::Sums)
    }

    fn last_row(self) -> usize {
        DIVIDEND_ROW + ROUND_ROWS.len() * self.division.rounds.len()
    }

    /// The column of the constant terms.
    fn last_column(self) -> usize {
        FIRST_TERM_COLUMN + self.division.dividend.degree()
    }

    /// The degree of the terms in `column`, below the bracket.
    fn degree_in(self, column: usize) -> usize {
        self.last_column() - column
    }

    /// The row and column where the action is.
    fn focus(self) -> (usize, usize) {
        match self.at {
            Some(DivisionStep::Layout) => (QUOTIENT_ROW, DIVISOR_COLUMN),
            Some(DivisionStep::Round(index, phase)) => {
                let row = match phase {
                    // The term is chosen by looking at what was left, just above this round.
                    Phase::Term => row_of(index, RoundRow::Product) - 1,
                    Phase::Product => row_of(index, RoundRow::Product),
                    Phase::Subtract => row_of(index, RoundRow::Rest),
                };
                (row, FIRST_TERM_COLUMN + index)
            }
            Some(DivisionStep::Remainder) | None => {
                let after_rounds = FIRST_TERM_COLUMN + self.division.rounds.len();
                (self.last_row(), after_rounds.min(self.last_column()))
            }
        }
    }

    /// The row and column of the empty cell just before the line that this step writes.
    fn pointer(self) -> Option<(usize, usize)> {
        let rounds = self.division.rounds.len();
        match self.at? {
            DivisionStep::Layout => None,
            DivisionStep::Round(_, Phase::Term) => Some((QUOTIENT_ROW, BRACKET_COLUMN)),
            DivisionStep::Round(index, Phase::Product) => {
                Some((row_of(index, RoundRow::Product), FIRST_TERM_COLUMN + index - 1))
            }
            DivisionStep::Round(index, Phase::Subtract) if index + 1 < rounds => {
                Some((row_of(index, RoundRow::Rest), FIRST_TERM_COLUMN + index))
            }
            DivisionStep::Remainder if rounds == 0 => None,
            DivisionStep::Round(_, Phase::Subtract) | DivisionStep::Remainder => {
                let remainder_column = self.last_column() - self.division.remainder.degree();
                Some((self.last_row(), remainder_column - 1))
            }
        }
    }

    /// The mark for what `phase` of the round at `index` writes.
    fn mark(self, index: usize, phase: Phase) -> Mark {
        self.at.map_or(Mark::Plain, |last| Shown { first: self.first, last }.mark(DivisionStep::Round(index, phase)))
    }

    /// Each term of the quotient stands above the term that it removes.
    fn quotient_cell(self, column: usize) -> Cell {
        let rounds = &self.division.rounds;
        let index = column - FIRST_TERM_COLUMN;
        if let Some(round) = rounds.get(index) {
            term_cell(round.coefficient, round.degree, rounds[0].degree).marked(self.mark(index, Phase::Term))
        } else if rounds.is_empty() && column == self.last_column() && self.at != Some(DivisionStep::Layout) {
            Cell::math(0)
        } else {
            Cell::default()
        }
    }

    fn dividend_cell(self, column: usize) -> Cell {
        let dividend = &self.division.dividend;
        let degree = self.degree_in(column);
        term_cell(dividend.coefficient(degree), degree, dividend.degree())
    }

    fn round_cell(self, row: usize, column: usize) -> Cell {
        let rows_above = row - FIRST_ROUND_ROW;
        let index = rows_above / ROUND_ROWS.len();
        let round_row = ROUND_ROWS[rows_above % ROUND_ROWS.len()];
        let mark = match round_row {
            RoundRow::Product => self.mark(index, Phase::Product),
            RoundRow::Rule => Mark::Hidden.when(self.mark(index, Phase::Subtract) == Mark::Hidden),
            RoundRow::Rest if row == self.last_row() && self.at == Some(DivisionStep::Remainder) => Mark::New,
            RoundRow::Rest => self.mark(index, Phase::Subtract),
        };
        unmarked_round_cell(self.division, index, round_row, self.degree_in(column)).marked(mark)
    }
}

/// What `row` of the round at `index` has in the column for `degree`.
fn unmarked_round_cell(division: &Division, index: usize, row: RoundRow, degree: usize) -> Cell {
    let round = &division.rounds[index];
    let lowest = round.degree;
    let highest = round.degree + division.divisor.degree();
    let is_in_product = (lowest..=highest).contains(&degree);
    let is_last_round = lowest == 0;
    match row {
        RoundRow::Product if is_in_product => {
            term_cell(signed(division.field, &round.product, division.sign, degree), degree, highest)
        }
        RoundRow::Rule if is_in_product => Stroke::Across.into(),
        RoundRow::Rest if is_last_round && degree <= round.rest.degree() => {
            term_cell(round.rest.coefficient(degree), degree, round.rest.degree())
        }
        RoundRow::Rest if !is_last_round && (lowest - 1..highest).contains(&degree) => {
            term_cell(round.rest.coefficient(degree), degree, highest - 1)
        }
        RoundRow::Product | RoundRow::Rule | RoundRow::Rest => Cell::default(),
    }
}
