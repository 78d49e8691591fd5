//! Runs that set up a linear system and solve it.

use itertools::Itertools;

use crate::algebra::{Matrix, Poly, RowOp};
use crate::board::narrate::context::point_noun;
use crate::board::narrate::equations::{
    ZeroTerms, general_locator, general_product, identity, row_equation, written_equation,
};
use crate::board::narrate::pair::{sign, warning_of_roots};
use crate::board::narrate::problem::matrix_size;
use crate::board::narrate::reduction::written_operation;
use crate::board::phrase::*;
use crate::board::working::Working;
use crate::board::{Moment, Narration, Text, math, say};
use crate::engine::equations::{EquationKind, Equations};
use crate::engine::pair::Pair;
use crate::engine::position::EventIndex;
use crate::engine::problem::Sign;
use crate::engine::reduction::{Event, Place, Reduction};

/// Naming E and Q, and the equation that ties them together.
pub fn unknowns<'a>(moment: Moment, equations: &Equations) -> Narration<'a> {
    let sentence = say!(
        "`E(x) = {}` is to be 0 at each changed {unit}, and `{}(x) = {}` stands for `P*E`. If at most {} changed, such \
         a pair exists, and the equation holds for every `r_i` that arrived.",
        general_locator(equations),
        product_name(equations.kind),
        general_product(equations),
        counted(equations.kind.errors(), point_noun(moment)),
        unit = point_noun(moment)
    );
    Narration::new(say!("The key equation"), math!("{}", identity(equations, "i", "r_i")), sentence)
}

/// One point's equation, from putting its numbers in to its row of the matrix.
pub fn equation<'a>(moment: Moment, equations: &Equations, row: usize) -> Narration<'a> {
    let system = &equations.system;
    let (x, value) = equations.points[row];
    let reason = identity(equations, &x.to_string(), &value.to_string());
    let given = say!("{} `{}` gives `{reason}`", capital(point_noun(moment)), point((x, value)));
    let sentence = if equations.kind.has_locator() {
        let putting_in = if system.field.poly().is_some() { "which is" } else { "which with its powers reduced is" };
        given
            + say!(", {putting_in} ")
            + written_equation(equations, row)
            + say!(". Rearranged and reduced, that is row {} of the matrix.", row + 1)
    } else {
        given
            + say!(
                ". Put {x} for `x`, and work out its powers {}. The equation's numbers are row {} of the matrix.",
                in_field(system.field),
                row + 1
            )
    };
    let result = math!("{}", row_equation(system, &system.matrix.rows()[row], ZeroTerms::Kept));
    Narration::new(say!("Equation for `x = {x}`"), result, sentence)
}

/// Every equation of a system.
pub fn all_equations<'a>(moment: Moment, equations: &Equations) -> Narration<'a> {
    let unit = point_noun(moment);
    let sentence = if equations.kind.has_locator() {
        say!(
            "Put each {unit}'s `x` and value into `{}`. With the unknowns on the left, each equation is a row of \
             the matrix.",
            identity(equations, "i", "r_i")
        )
    } else {
        say!(
            "`P(x) = {}` must pass through each {unit}. Putting in its `x` and value gives a row of the matrix.",
            general_product(equations)
        )
    };
    Narration::new(say!("An equation for each {unit}"), matrix_size(&equations.system.matrix), sentence)
}

/// All the row operations that work from one pivot, of which the event `at` is the last.
pub fn column<'a>(reduction: &'a Reduction, at: EventIndex, matrix: &Matrix) -> Option<Narration<'a>> {
    let Event::Operation { pivot, .. } = reduction.event(at) else { return None };
    let operations = reduction.operations_in(reduction.column_of(at)).collect_vec();
    let name = unknown(reduction.system.unknowns[pivot.column]);
    let cleared = operations.iter().filter(|op| matches!(op, RowOp::AddMultiple { .. })).map(|op| op.target());
    let cleared = cleared.sorted().collect_vec();
    let title = match cleared.first() {
        None => say!("Make the pivot for `{name}`"),
        Some(&row) if row < pivot.row => say!("Clear `{name}` above the pivot"),
        Some(_) => say!("Clear `{name}` below the pivot"),
    };
    let method = capital(&column_method(reduction, &operations, pivot, &cleared));
    let sentence = say!("{method}. {}", where_left(matrix, pivot, &name));
    let written = move || {
        let field = reduction.system.field;
        let line = |working: Working<'a>, &op| working.words(math!("{}", written_operation(field, op, Sign::Minus)));
        operations.iter().fold(Working::new(field), line)
    };
    Some(Narration::new(title, Text::default(), sentence).why(written))
}

/// `multiply row 2 by 5, the inverse of 3, then take multiples of it from rows 3 and 4`.
fn column_method(reduction: &Reduction, operations: &[RowOp], pivot: Place, cleared: &[usize]) -> String {
    let pivot_row = format!("row {}", pivot.row + 1);
    let mut deeds = Vec::new();
    for op in operations {
        match op {
            RowOp::Swap(a, b) => deeds.push(format!("swap rows {} and {}", a + 1, b + 1)),
            RowOp::Scale { factor, .. } => {
                deeds.push(format!("multiply {pivot_row} by {}, the inverse of {}", factor.value(), factor.inverse()));
            }
            RowOp::AddMultiple { .. } => {}
        }
    }
    if !cleared.is_empty() {
        let multiples = agree(cleared.len(), "a multiple", "multiples");
        let rows = named("row", cleared.iter().map(|row| row + 1));
        let adds = reduction.system.field.poly().is_some();
        deeds.push(if adds {
            format!("add {multiples} of {pivot_row} to {rows}")
        } else {
            format!("take {multiples} of {pivot_row} from {rows}")
        });
    }
    deeds.join(", then ")
}

/// Which rows still have the pivot's unknown.
fn where_left(matrix: &Matrix, pivot: Place, name: &str) -> String {
    let rows = (0..matrix.height()).filter(|&row| matrix.at(row, pivot.column) != 0).map(|row| row + 1).collect_vec();
    if rows.len() == matrix.height() {
        format!("Now row {} starts with `{name}` itself.", pivot.row + 1)
    } else {
        format!("Now `{name}` is left in {} only.", named("row", rows))
    }
}

/// A whole reduction, from which no polynomial is read.
pub fn reduction<'a>(reduction: &Reduction) -> Narration<'a> {
    let pivots = counted(reduction.pivots.len(), "pivot");
    Narration::new(say!("Row-reduce"), say!("{pivots}"), say!("{}", how_it_reduced(reduction)))
}

/// A whole reduction, and the P that is read from it.
pub fn polynomial<'a>(reduction: &Reduction, found: &Poly) -> Narration<'a> {
    let sentence = say!("{} The unknowns are the coefficients of `P`.", how_it_reduced(reduction));
    Narration::new(say!("Solve for `P`"), math!("P(x) = {}", brief_poly(found)), sentence)
}

/// A whole reduction, the Q and E that are read from it, and where E is zero.
pub fn pair<'a>(moment: Moment, reduction: &Reduction, pair: &Pair) -> Narration<'a> {
    let name = product_name(pair.equations.kind);
    let unit = point_noun(moment);
    let locator = brief_signed(reduction.system.field, &pair.e, sign(pair));
    let suspects = pair.suspects();
    let roots = if pair.has_spare_factor() {
        "That choice is part of `E`, so a root of `E` need not mark a change.".into()
    } else if let Some(warning) = warning_of_roots(pair, unit) {
        warning
    } else {
        format!(
            "Trying each {unit}'s `x`, we find that `E` is zero at {}, so we distrust {}.",
            named(unit, &suspects),
            agree(suspects.len(), "it", "them")
        )
    };
    let result = say!("`{name}(x) = {}` and `E(x) = {locator}`", brief_poly(&pair.q));
    Narration::new(
        say!("Solve for `{name}` and `E`"),
        result,
        say!("{}{} {roots}", how_it_reduced(reduction), choice_made(pair)),
    )
}

/// A further sentence on the values that the free unknowns were given, if any were free.
fn choice_made(pair: &Pair) -> &'static str {
    let is_homogeneous = matches!(pair.equations.kind, EquationKind::Homogeneous { .. });
    match pair.free_variables {
        0 => "",
        1 if is_homogeneous => " We take 1, since 0 would make every unknown 0.",
        _ if is_homogeneous => " All zeros would say nothing, so we take 1 for the last and 0 for the rest.",
        _ => " We take 0.",
    }
}

/// How many operations it took, and what the reduced rows say.
fn how_it_reduced(reduction: &Reduction) -> String {
    let count = reduction.operations_in(EventIndex::FIRST..reduction.last_event()).count();
    let opening = match count {
        0 => "With no row operation at all".into(),
        _ => format!("After {}", counted(count, "row operation")),
    };
    let free = reduction.free_columns();
    let outcome = if let Some(row) = reduction.contradiction() {
        format!("row {} says `0 = {}`, which no values can make true", row + 1, reduction.reduced.right_side(row))
    } else if free.is_empty() {
        "each unknown stands alone in a row, with its value after the bar".into()
    } else {
        let names = free.iter().map(|&column| format!("`{}`", unknown(reduction.system.unknowns[column])));
        let rest = agree(free.len(), "has no pivot, so we may choose it", "have no pivot, so we may choose them");
        format!("{} {rest}", brief_and(names))
    };
    format!("{opening}, {outcome}.")
}
