use itertools::Itertools;

use super::equations::row_equation;
use crate::algebra::{Element, Field, Matrix, RowOp, Unreduced};
use crate::board::phrase::*;
use crate::board::working::Working;
use crate::board::{Moment, Narration, Text, math, say};
use crate::engine::equations::EquationKind;
use crate::engine::position::EventIndex;
use crate::engine::problem::Sign;
use crate::engine::reduction::{Event, Place, Reduction, System};
use crate::engine::route::Gain;
use crate::engine::trace::Step;

pub fn narrate<'a>(moment: Moment<'a>, reduction: &'a Reduction, at: EventIndex) -> Narration<'a> {
    let (system, matrix) = (&reduction.system, moment.matrix().unwrap_or(&reduction.reduced));
    let name = |column: usize| unknown(system.unknowns[column]);
    match reduction.event(at) {
        Event::System => Narration::new(
            say!("The augmented matrix"),
            say!("{} in {}", counted(matrix.height(), "equation"), counted(matrix.unknowns(), "unknown")),
            say!(
                "Each row is an equation, “augmented” by its right side. Swapping rows, multiplying one by anything but 0, or adding a multiple of one to another keeps the same solutions. Below, `←` means “becomes”."
            ),
        ),
        Event::Pivot { pivot, found } => choice(system, matrix, pivot, found),
        Event::NoPivot(Place { row, column }) => Narration::new(
            say!("Pivot for `{}`", name(column)),
            say!("there is none"),
            if row == matrix.height() {
                say!(
                    "Every row has its pivot already, so none is left for `{}`. No equation of its own fixes it.",
                    name(column)
                )
            } else {
                say!(
                    "From row {} down, the `{}` column is all 0, and 0 has no inverse. No equation of its own fixes `{1}`, so we move on.",
                    row + 1,
                    name(column)
                )
            },
        ),
        Event::Operation { op, pivot } => match moment.column() {
            Some(operations) => {
                let written = operations
                    .iter()
                    .map(|&op| format!("`{}`", written_operation(system.field, op, Sign::Minus)))
                    .collect_vec();
                let listed = if written.len() <= 6 { written.join(", ") } else { brief_list(written) };
                Narration::new(
                    say!("Clear the `{}` column", name(pivot.column)),
                    say!("{}", counted(operations.len(), "operation")),
                    say!("{listed}."),
                )
            }
            None => operation(system, matrix, op, pivot),
        },
        Event::Own { op, sign, gain } => own(system, matrix, op, sign, gain),
        Event::Echelon => Narration::new(
            say!("Echelon form"),
            Text::default(),
            match reduction.event(at + 1) {
                _ if reduction.pivots.is_empty() => {
                    say!("There are no pivots at all: left of the bar, everything is 0.")
                }
                Event::Reduced => say!(
                    "The pivots run down like stairs, with only 0 below them. Above them too there is only 0, so nothing is left to clear."
                ),
                _ => say!(
                    "The pivots run down like stairs, with only 0 below them. Now we clear above them, from the last pivot back to the first."
                ),
            },
        ),
        Event::Reduced => {
            let empty = (reduction.pivots.len()..matrix.height())
                .filter(|&row| matrix.right_side(row) == 0)
                .map(|row| row + 1)
                .collect_vec();
            let solved = reduction.contradiction().is_none() && reduction.free_columns().is_empty();
            let rest = match empty.len() {
                0 if solved => "Each row now gives the value of one unknown.".into(),
                0 => String::new(),
                count => format!(
                    "{} {} `0 = 0`, which is true and needs no more work.",
                    capital(&named("row", empty)),
                    agree(count, "says", "say")
                ),
            };
            Narration::new(
                say!("Fully reduced"),
                Text::default(),
                say!("Every pivot is 1 and stands alone in its column, so the reduction is finished. {rest}"),
            )
        }
        Event::Contradiction(row) => Narration::new(
            say!("Read row {}", row + 1),
            math!("0 = {}", matrix.right_side(row)),
            say!(
                "Every unknown has gone from this row, but its right side is not 0. No values can make that true, \
                  so the equations contradict each other: they are inconsistent."
            ),
        ),
        Event::FreeVariables => free_variables(moment, reduction),
    }
}

fn choice<'a>(system: &System, matrix: &Matrix, Place { row, column }: Place, found: usize) -> Narration<'a> {
    let (name, value) = (unknown(system.unknowns[column]), matrix.at(found, column));
    let clear =
        (row + 1..matrix.height()).filter(|&below| matrix.at(below, column) == 0).map(|below| below + 1).collect_vec();
    let sentence = if found != row {
        say!(
            "Row {} has 0 for `{name}`, and 0 can't be scaled to 1. The first row below it with something else is row {}, so its {value} is the pivot.",
            row + 1,
            found + 1
        )
    } else if row + 1 == matrix.height() {
        say!("This is the last row, so its {value} is the pivot for `{name}`, and there is nothing below it to clear.")
    } else {
        let already = match clear.len() {
            0 => String::new(),
            count => format!(" {} {} 0 there already.", capital(&named("row", clear)), agree(count, "has", "have")),
        };
        say!(
            "A pivot is the entry that we use to take `{name}` out of the rows below. Any entry but 0 will do, so we take the {value} in row {}.{already}",
            row + 1
        )
    };
    Narration::new(say!("Pivot for `{name}`"), say!("the {value} in row {}", found + 1), sentence)
}

/// `R3 ← R3 − 6·R1`, or with `sign` plus, `R3 ← R3 + R1`.
pub fn written_operation(field: Field, op: RowOp, sign: Sign) -> String {
    match op {
        RowOp::Swap(a, b) => format!("R{} ↔ R{}", a + 1, b + 1),
        RowOp::Scale { row, factor } => format!("R{0} ← {1}*R{0}", row + 1, factor.value()),
        RowOp::AddMultiple { row, source, factor } => {
            format!(
                "R{0} ← {1}",
                row + 1,
                sum([format!("R{}", row + 1), multiple(signed(field, factor, sign), source)])
            )
        }
    }
}

fn signed(field: Field, factor: Element, sign: Sign) -> Unreduced {
    if sign == Sign::Minus { field.raw_neg(field.neg(factor).into()) } else { factor.into() }
}

fn multiple(factor: Unreduced, source: usize) -> String {
    term(factor, &format!("{}R{}", if factor.abs() == 1 { "" } else { "*" }, source + 1))
}

fn operation<'a>(system: &'a System, matrix: &'a Matrix, op: RowOp, pivot: Place) -> Narration<'a> {
    let (field, name) = (system.field, unknown(system.unknowns[pivot.column]));
    let (title, sentence) = match op {
        RowOp::Swap(a, b) => (
            say!("Swap rows"),
            say!(
                "The order of the equations doesn't matter, so rows {} and {} change places. That brings the pivot for `{name}` up to row {0}.",
                a + 1,
                b + 1
            ),
        ),
        RowOp::Scale { factor, .. } => {
            let was = factor.inverse();
            let factor = factor.value();
            (
                say!("Make the pivot 1"),
                say!(
                    "The pivot was {was}. To divide by {was}, multiply the whole row by its inverse, {factor}, since `{}`.",
                    product(field, was, factor)
                ),
            )
        }
        RowOp::AddMultiple { row, source, factor } => {
            let (had, side) = (field.neg(factor), if row > source { "below" } else { "above" });
            let verb = if field.poly().is_some() { "Adding" } else { "Taking away" };
            let times = if had == 1 { String::new() } else { format!("{had} times ") };
            (
                say!("Clear `{name}` from row {}", row + 1),
                say!(
                    "Row {} had {had} {side} the pivot. {verb} {times}row {} leaves 0 there, so {}",
                    row + 1,
                    source + 1,
                    emptied(matrix, row).unwrap_or(format!("`{name}` is gone from this equation."))
                ),
            )
        }
    };
    // By hand, a row is cleared by subtracting.
    Narration::new(title, math!("{}", written_operation(field, op, Sign::Minus)), sentence)
        .why(move || arithmetic(system, matrix, op, Sign::Minus))
}

/// What `row` says if no unknown is left in it, to follow “so”.
fn emptied(matrix: &Matrix, row: usize) -> Option<String> {
    matrix.lead(row).is_none().then(|| match matrix.right_side(row) {
        0 => "the row says only `0 = 0`: it was a combination of the others.".into(),
        right => {
            format!("the row says `0 = {right}`. That is trouble, which we come back to once the matrix is reduced.")
        }
    })
}

fn own<'a>(system: &'a System, matrix: &'a Matrix, op: RowOp, sign: Sign, gain: Gain) -> Narration<'a> {
    let (name, row) = (|column: usize| unknown(system.unknowns[column]), op.target() + 1);
    let sentence = match gain {
        Gain::Cleared(column) => say!(
            "That leaves 0 under `{}`, so {}",
            name(column),
            emptied(matrix, row - 1).unwrap_or(format!("it is gone from row {row}."))
        ),
        Gain::LeadingOne => say!("Row {row} now leads with 1, ready to be a pivot."),
        Gain::Order => say!("The row that starts further left is now the higher one, as the stairs need."),
        Gain::Nothing => {
            say!("That is allowed, and keeps the same solutions, though it is no nearer to the stairs of pivots.")
        }
        Gain::LostZero(column) => {
            say!("That is allowed, but it undoes work: row {row} had 0 under `{}`, and now has not.", name(column))
        }
        Gain::LostOne => say!("That is allowed, but it undoes work: row {row} led with 1, and now does not."),
        Gain::LostOrder => say!("That is allowed, but it undoes work: those two rows were in the right order."),
    };
    Narration::new(say!("Your operation"), math!("{}", written_operation(system.field, op, sign)), sentence)
        .why(move || arithmetic(system, matrix, op, sign))
}

/// Entry by entry. `matrix` is as the operation left it.
fn arithmetic<'a>(system: &System, matrix: &Matrix, op: RowOp, sign: Sign) -> Working<'a> {
    let (field, working) = (system.field, Working::new(system.field));
    let heads = system.unknowns.iter().copied().map(unknown).chain(["=".into()]).collect();
    let raw = |entries: &[Element]| entries.iter().copied().map_into::<Unreduced>().collect_vec();
    match op {
        RowOp::Swap(..) => working.words(say!("Nothing is computed: the same equations stand in another order.")),
        RowOp::Scale { row, factor } => {
            let was = factor.inverse();
            let factor = factor.value();
            let before = matrix.rows()[row].iter().map(|&entry| field.mul(entry, was)).collect_vec();
            let scaled = raw(&before).into_iter().map(|entry| field.raw_mul(entry, factor.into())).collect();
            let rows = vec![(math!("R{}", row + 1), raw(&before)), (math!("{factor}*R{}", row + 1), scaled)];
            let check = say!("`{was}^{{-1}}` is {factor}: `{}`", product(field, was, factor));
            working
                .columns_at(matrix.lead(row).unwrap_or(0), heads, rows)
                .gap()
                .words(check)
                .bit_product([(was, factor)])
        }
        RowOp::AddMultiple { row, source, factor } => {
            let (written, source_row, first) =
                (signed(field, factor, sign), &matrix.rows()[source], matrix.lead(source).unwrap_or(0));
            let mut before = matrix.rows()[row].clone();
            field.add_multiple(&mut before, field.neg(factor), source_row);
            let added = raw(source_row).into_iter().map(|entry| field.raw_mul(written, entry)).collect_vec();
            let total = raw(&before).into_iter().zip(&added).map(|(a, &b)| field.raw_add(a, b)).collect();
            let rows = vec![
                (math!("R{}", row + 1), raw(&before)),
                (math!("{}", multiple(written, source)), added),
                (Text::default(), total),
            ];
            let sums = before.iter().zip(source_row).skip(first + 1).map(|(&a, &b)| (a, field.mul(factor, b)));
            working
                .columns_at(first, heads, rows)
                .bit_product(source_row.iter().map(|&entry| (factor, entry)))
                .bit_sum(sums)
        }
    }
}

fn free_variables<'a>(moment: Moment<'a>, reduction: &'a Reduction) -> Narration<'a> {
    let (system, free) = (&reduction.system, reduction.free_columns());
    let names = free.iter().map(|&column| format!("`{}`", unknown(system.unknowns[column]))).collect_vec();
    let (has, it) = (agree(free.len(), "This unknown has", "These unknowns have"), agree(free.len(), "it", "them"));
    let form = moment.latest(|step| if let Step::Equations(equations, _) = step { Some(equations.form) } else { None });
    let meaning = match form {
        Some(EquationKind::Homogeneous { .. }) => format!(
            "Every solution but all zeros gives the same `N ÷ E`, so we take {} as 1{}.",
            names[names.len() - 1],
            agree(free.len(), "", " and the rest as 0")
        ),
        Some(_) => format!(
            "`E` has room to spare. Whatever spare factor it gets, `Q` gets too, and `Q ÷ E` cancels it. The simplest choice for {} is 0.",
            brief_and(&names)
        ),
        None => format!("Each choice is another solution. Taking {it} as 0 gives the simplest."),
    };
    let solved = move |(row, _): (usize, _)| math!("{}", row_equation(system, &reduction.reduced.rows()[row], false));
    Narration::new(
        say!("Unknowns with no pivot"),
        say!("{} {} free", brief_and(names.iter()), agree(free.len(), "is", "are")),
        say!("{has} no pivot, so any value serves and the others adjust to fit. {meaning}"),
    )
    .why(move || reduction.pivots.iter().enumerate().map(solved).fold(Working::new(system.field), Working::words))
}
