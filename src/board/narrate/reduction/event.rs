//! The events of a reduction: choosing pivots, reaching each form, and reading what the rows say.

use itertools::Itertools;

use super::operation;
use crate::algebra::Matrix;
use crate::board::narrate::context::{latest_equation_kind, point_noun};
use crate::board::narrate::equations::{ZeroTerms, row_equation};
use crate::board::narrate::problem::matrix_size;
use crate::board::phrase::*;
use crate::board::working::Working;
use crate::board::{Moment, Narration, Text, math, say};
use crate::engine::equations::EquationKind;
use crate::engine::position::EventIndex;
use crate::engine::reduction::{Event, Place, Reduction, System};

/// The words for the event `at` of a reduction.
pub fn narrate<'a>(moment: Moment<'a>, reduction: &'a Reduction, at: EventIndex) -> Narration<'a> {
    let system = &reduction.system;
    let matrix = moment.matrix().unwrap_or(&reduction.reduced);
    match reduction.event(at) {
        Event::System => introduction(moment, matrix),
        Event::Pivot { pivot, found } => pivot_choice(system, matrix, pivot, found),
        Event::NoPivot(place) => no_pivot(system, matrix, place),
        Event::Operation { op, pivot } => operation::ours(system, matrix, op, pivot),
        Event::Own { op, sign, gain } => operation::students_own(system, matrix, op, sign, gain),
        Event::Echelon => echelon(reduction, at),
        Event::Reduced => fully_reduced(reduction, matrix),
        Event::Contradiction(row) => contradiction(matrix, row),
        Event::FreeVariables => free_variables(reduction, latest_equation_kind(moment)),
    }
}

fn introduction<'a>(moment: Moment, matrix: &Matrix) -> Narration<'a> {
    let sentence = say!(
        "Each row is an equation, “augmented” by its right side. Swapping rows, multiplying one by anything but 0, \
         or adding a multiple of one to another keeps the same solutions."
    );
    let narration = Narration::new(say!("The augmented matrix"), matrix_size(matrix), sentence);
    // Whoever skips the setting up of Berlekamp–Welch has met row reduction already.
    let has_locator = latest_equation_kind(moment).is_some_and(EquationKind::has_locator);
    if has_locator && moment.excerpt.first == moment.cursor.position() {
        let short = say!("Each {}'s equation is a row, with the unknowns on the left.", point_noun(moment));
        return narration.or_later(short).shortened();
    }
    narration.or_later(say!("We row-reduce this one in the same way."))
}

/// The entry in row `found` is chosen, and will stand at `pivot`.
fn pivot_choice<'a>(system: &System, matrix: &Matrix, pivot: Place, found: usize) -> Narration<'a> {
    let name = unknown(system.unknowns[pivot.column]);
    let value = matrix.at(found, pivot.column);
    let words =
        |sentence| Narration::new(say!("Pivot for `{name}`"), say!("the {value} in row {}", found + 1), sentence);
    let purpose = format!("A pivot is the entry that we use to take `{name}` out of the rows below.");
    if found != pivot.row {
        let row = pivot.row + 1;
        words(say!("{purpose} Row {row} has 0 there, and 0 has no inverse, so we look further down."))
            .or_later(say!("Row {row} has 0 for `{name}`, and 0 has no inverse, so we look further down."))
    } else if pivot.row + 1 == matrix.height() {
        words(say!(
            "This is the last row, so its {value} is the pivot for `{name}`, and there is nothing below it to clear."
        ))
    } else {
        let already_clear = already_clear(matrix, pivot);
        words(say!(
            "{purpose} Any in its column but 0 will do, so we take the {value} in row {}.{already_clear}",
            pivot.row + 1
        ))
        .or_later(say!("It will take `{name}` out of the rows below.{already_clear}"))
    }
}

/// A further sentence on the rows that have 0 below `pivot`, or nothing if none has.
fn already_clear(matrix: &Matrix, pivot: Place) -> String {
    let below = pivot.row + 1..matrix.height();
    let clear = below.filter(|&row| matrix.at(row, pivot.column) == 0).collect_vec();
    if clear.is_empty() {
        return String::new();
    }
    format!(" {} {} 0 there already.", rows_as_subject(&clear), agree(clear.len(), "has", "have"))
}

/// `Row 2` or `Rows 2 and 4`, from their indices.
fn rows_as_subject(rows: &[usize]) -> String {
    capital(&named("row", rows.iter().map(|row| row + 1)))
}

fn no_pivot<'a>(system: &System, matrix: &Matrix, place: Place) -> Narration<'a> {
    let name = unknown(system.unknowns[place.column]);
    let sentence = if place.row == matrix.height() {
        say!("Every row has its pivot already, so none is left for `{name}`.")
    } else {
        let rows = (place.row..matrix.height()).collect_vec();
        let above = if place.row == 0 { "" } else { " Each row above has its pivot already." };
        say!(
            "{} {} 0 for `{name}`, and 0 has no inverse.{above} So `{name}` gets no pivot, and we move on.",
            rows_as_subject(&rows),
            agree(rows.len(), "has", "have")
        )
    };
    Narration::new(say!("Pivot for `{name}`"), say!("there is none"), sentence)
}

fn echelon<'a>(reduction: &Reduction, at: EventIndex) -> Narration<'a> {
    let stairs = "The pivots run down like stairs, with only 0 below them.";
    let sentence = if reduction.pivots.is_empty() {
        say!("There are no pivots at all: left of the bar, everything is 0.")
    } else if reduction.pivots.len() == 1 {
        say!("There is just one pivot, and nothing is left to clear in its column.")
    } else if reduction.event(at + 1) == Event::Reduced {
        say!("{stairs} Above them too there is only 0, so nothing is left to clear.")
    } else {
        say!("{stairs} Now we clear above them, from the last pivot back to the first.")
    };
    Narration::new(say!("Echelon form"), Text::default(), sentence)
}

fn fully_reduced<'a>(reduction: &Reduction, matrix: &Matrix) -> Narration<'a> {
    let without_pivot = reduction.pivots.len()..matrix.height();
    let all_zero = without_pivot.filter(|&row| matrix.right_side(row) == 0).collect_vec();
    let has_one_solution = reduction.contradiction().is_none() && reduction.free_columns().is_empty();
    let rest = if !all_zero.is_empty() {
        let says = agree(all_zero.len(), "says", "say");
        format!("{} {says} `0 = 0`, which is true and needs no more work.", rows_as_subject(&all_zero))
    } else if has_one_solution {
        "Each row now gives the value of one unknown.".into()
    } else {
        String::new()
    };
    let reason = match reduction.pivots.len() {
        0 => "With no pivot there is nothing to clear",
        1 => "The pivot is 1 and stands alone in its column",
        _ => "Every pivot is 1 and stands alone in its column",
    };
    let sentence = say!("{reason}, so the reduction is finished.").then(&say!("{rest}"));
    Narration::new(say!("Fully row-reduced"), Text::default(), sentence)
}

fn contradiction<'a>(matrix: &Matrix, row: usize) -> Narration<'a> {
    let sentence = say!(
        "No unknown is left in this row, but its right side is not 0. No values can make that true, so there is no \
         solution: the system is inconsistent."
    );
    Narration::new(say!("Read row {}", row + 1), math!("0 = {}", matrix.right_side(row)), sentence)
}

/// `kind` is that of the equations in the matrix, unless it was given as bare numbers.
fn free_variables(reduction: &Reduction, kind: Option<EquationKind>) -> Narration<'_> {
    let quoted = |column: usize| format!("`{}`", unknown(reduction.system.unknowns[column]));
    let names = reduction.free_columns().into_iter().map(quoted).collect_vec();
    let count = names.len();
    let listed = brief_and(&names);
    let choice = match kind {
        Some(EquationKind::Homogeneous { .. }) => format!(
            "Every solution but all zeros gives the same `N ÷ E`. The simplest has {} as 1{}.",
            names[count - 1],
            agree(count, "", " and the rest as 0")
        ),
        Some(EquationKind::Welch { .. } | EquationKind::Coefficients { .. }) => {
            format!("Our choice affects `Q` and `E`, but not `Q ÷ E`, so we take the simplest: 0 for {listed}.")
        }
        None => {
            format!("Each choice is another solution. Taking {} as 0 gives the simplest.", agree(count, "it", "them"))
        }
    };
    let others = if reduction.pivots.is_empty() { "" } else { " and the others adjust to fit" };
    let these_have = agree(count, "This unknown has", "These unknowns have");
    Narration::new(
        say!("Unknowns with no pivot"),
        say!("{listed} {} free", agree(count, "is", "are")),
        say!("{these_have} no pivot, so any value serves{others}. {choice}"),
    )
    .why(move || pivot_equations(reduction))
}

/// Each row of the reduced matrix that has a pivot, as an equation.
fn pivot_equations<'a>(reduction: &Reduction) -> Working<'a> {
    let system = &reduction.system;
    let mut working = Working::new(system.field);
    for row in &reduction.reduced.rows()[..reduction.pivots.len()] {
        working = working.words(math!("{}", row_equation(system, row, ZeroTerms::Dropped)));
    }
    working
}
