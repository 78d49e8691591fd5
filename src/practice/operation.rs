//! Help and verdicts for a student who reduces a matrix by a route of their own.

use itertools::Itertools;

use super::answer_key::AnswerKey;
use super::mistake::Mistake;
use super::quiz::{Quiz, Skill};
use crate::algebra::{Element, Field, Matrix, RowOp, Unreduced};
use crate::board::phrase::{sum, unknown};
use crate::board::{Text, say, written_operation};
use crate::engine::problem::Sign;
use crate::engine::reduction::{Event, Place, System};
use crate::engine::route::Gain;
use crate::notation::read_operation;

/// The operation that was typed, as an event, or why it can't be done.
pub fn own_event(typed: &str, field: Field, matrix: &Matrix) -> Result<Event, Text> {
    let (op, sign) = read_operation(typed, field, matrix.height()).map_err(|error| Text::plain(&error.reason))?;
    let is_zero = |row: usize| matrix.rows()[row].iter().all(|&entry| entry == 0);
    match op {
        RowOp::Scale { row, .. } | RowOp::AddMultiple { source: row, .. } if is_zero(row) => {
            Err(Mistake::ZeroRow.words())
        }
        RowOp::Swap(a, b) if matrix.rows()[a] == matrix.rows()[b] => {
            Err(say!("Those rows are the same, so swapping them changes nothing."))
        }
        _ => Ok(Event::Own { op, sign, gain: Gain::of(field, matrix, op) }),
    }
}

/// Hints towards `op`, which we would do next for `pivot`: the idea, the idea with these numbers, and `op` itself.
pub fn hints(system: &System, matrix: &Matrix, op: RowOp, pivot: Place) -> [Text; 3] {
    let name = unknown(system.unknowns[pivot.column]);
    let entry = |row| matrix.at(row, pivot.column);
    let giveaway = say!("Try `{}`.", written_operation(system.field, op, Sign::Minus));
    match op {
        RowOp::Swap(row, other) => [
            say!("The `{name}` column needs a pivot in row {}, and 0 won't do.", row + 1),
            say!("Row {} has {} in that column. Bring it up.", other + 1, entry(other)),
            giveaway,
        ],
        RowOp::Scale { row, .. } => [
            say!("Make the pivot for `{name}` a 1."),
            say!("Row {} leads with {}. Multiply the row by the inverse of that.", row + 1, entry(row)),
            giveaway,
        ],
        RowOp::AddMultiple { row, source, .. } => [
            say!("Use the pivot in the `{name}` column to make the other entries there 0."),
            say!(
                "Row {} has {} there, and row {} has the 1. Take that multiple away.",
                row + 1,
                entry(row),
                source + 1
            ),
            giveaway,
        ],
    }
}

/// The harder setting's question: what row does `op` make? A swap has nothing to work out.
pub fn resulting_row(system: &System, matrix: &Matrix, op: RowOp, sign: Sign) -> Option<Quiz> {
    let field = system.field;
    let new_row = NewRow::of(field, matrix, op, sign)?;
    let right = new_row.entries(new_row.factor);
    let unreduced = new_row.unreduced();
    let right_side = right.len() - 1;
    let left_side = &right[..right_side];
    let old_right_side = matrix.right_side(op.target());

    let mut key = AnswerKey::row(system, right.clone())
        .foresee(Mistake::NoRightSide, [left_side, &[old_right_side]].concat())
        .foresee(Mistake::NoRightSide, left_side.to_vec())
        .foresee_integers(unreduced.clone())
        .foresee(Mistake::DroppedSign, unreduced.iter().map(|value| field.reduce(value.abs())));
    // Scaling adds nothing.
    if new_row.base.is_some() {
        key = key.foresee(Mistake::AddedInstead, new_row.entries(field.neg(new_row.factor)));
    }
    let prompt = say!("`{}`. What is the new row?", written_operation(field, op, sign));
    let hints = [
        say!("Do the operation to each entry in turn, the right side too, and reduce."),
        say!("The last entry is `{}`.", new_row.working(right_side)),
    ];
    Some(key.quiz(Skill::Reducing, prompt, hints, move |given| new_row.explain(given)))
}

/// The row that an operation makes: `factor` times `source`, added to `base` if there is one.
struct NewRow {
    field: Field,
    /// The row that is added to. Scaling has none.
    base: Option<Vec<Element>>,
    source: Vec<Element>,
    factor: Element,
    /// The factor as the student wrote it, which may be negative.
    typed_factor: Unreduced,
}

impl NewRow {
    fn of(field: Field, matrix: &Matrix, op: RowOp, sign: Sign) -> Option<Self> {
        let copy_of = |row: usize| matrix.rows()[row].clone();
        let as_typed = |factor: Element| match sign {
            Sign::Plus => Unreduced::from(factor),
            Sign::Minus => -Unreduced::from(field.neg(factor)),
        };
        let new_row = |base, source, factor| Self { field, base, source, factor, typed_factor: as_typed(factor) };
        match op {
            RowOp::Swap(..) => None,
            RowOp::Scale { row, factor } => Some(new_row(None, copy_of(row), factor.value())),
            RowOp::AddMultiple { row, source, factor } => Some(new_row(Some(copy_of(row)), copy_of(source), factor)),
        }
    }

    fn base_entry(&self, column: usize) -> Element {
        self.base.as_ref().map_or(0, |base| base[column])
    }

    /// The entries that `factor` gives, which need not be the right factor.
    fn entries(&self, factor: Element) -> Vec<Element> {
        let entry = |column| self.field.add(self.base_entry(column), self.field.mul(factor, self.source[column]));
        (0..self.source.len()).map(entry).collect()
    }

    /// The entries as whole numbers, before they are reduced.
    fn unreduced(&self) -> Vec<Unreduced> {
        let entry = |column: usize| {
            let multiple = self.typed_factor * Unreduced::from(self.source[column]);
            Unreduced::from(self.base_entry(column)) + multiple
        };
        (0..self.source.len()).map(entry).collect()
    }

    /// The sum that gives one entry, such as `5 - 2*3`.
    fn working(&self, column: usize) -> String {
        let multiple = format!("{}*{}", self.typed_factor, self.source[column]);
        match &self.base {
            Some(base) => sum([base[column].to_string(), multiple]),
            None => multiple,
        }
    }

    /// Marks the wrong entries of `given`, and shows the working for the first.
    fn explain(&self, given: &[Element]) -> Text {
        let right = self.entries(self.factor);
        let mark = |(given, right): (&Element, &Element)| {
            if given == right { given.to_string() } else { format!("✗{given}") }
        };
        let marked = given.iter().zip(&right).map(mark).join(" ");
        let first_wrong = given.iter().zip(&right).position(|(given, right)| given != right).unwrap_or(0);
        say!("Yours: {marked}. Entry {} is `{}`.", first_wrong + 1, self.working(first_wrong))
    }
}
