//! The matrix before it is reduced: filling up with equations, or with a guess's rows struck out.

use super::equations::of_points;
use super::table::{HEAD_ROW, LABEL_COLUMN, RowPart, pane_with, table};
use crate::board::narrate::equations::{
    RawEquation, ZeroTerms, general_locator, general_product, identity, row_equation,
};
use crate::board::panes::parts::{definition, summed_up_by};
use crate::board::phrase::product_name;
use crate::board::{Block, Formula, Mark, Pane, Shown, Text, math, say};
use crate::engine::brute_force::Search;
use crate::engine::equations::{EquationStep, Equations, Phase};

/// Under a matrix with more rows, there is room only for the formulas that are in use.
const MOST_ROWS_WITH_ALL_FORMULAS: usize = 5;

/// The rows that are filled in by the steps on show, each beside its equation, and the working for the one in hand.
pub fn equations(equations: &Equations, shown: Shown<EquationStep>, is_current: bool) -> Pane<'_> {
    let system = &equations.system;
    let row_in_hand = if let EquationStep::Equation(row, _) = shown.last { Some(row) } else { None };
    let is_new = move |row| shown.mark(EquationStep::Equation(row, Phase::Reduced)) == Mark::New;
    let mark = move |row, part| match part {
        _ if !is_current => Mark::Plain,
        RowPart::Label => Mark::Current.when(row_in_hand == Some(row) || is_new(row)),
        RowPart::Entry(_) => shown.mark(EquationStep::Equation(row, Phase::Reduced)),
    };
    // E is introduced first, and Q's unknowns have no names until the step after.
    let (in_q, _) = equations.kind.counts();
    let is_unnamed = move |row, column| shown.last < EquationStep::Unknowns && row == HEAD_ROW && column <= in_q;
    let row = row_in_hand.unwrap_or(0);
    let beside = of_points(equations, |row| {
        if is_current { shown.mark(EquationStep::Equation(row, Phase::Written)) } else { Mark::Plain }
    });
    let table = table(system, &system.matrix, mark).focused(Some((row + 1, LABEL_COLUMN))).hiding(is_unnamed);

    let working = match shown.first {
        _ if row_in_hand.is_none() => identity_line(equations, shown),
        // A run of several equations has no one working to show.
        first if row > 0 && first < EquationStep::Equation(row, Phase::Written) => identity_line(equations, shown),
        _ => making_row(equations, row, shown),
    };
    let is_crowded =
        system.matrix.height() > MOST_ROWS_WITH_ALL_FORMULAS && row_in_hand.is_some() && !working.is_empty();
    let mut aside = if is_crowded { Vec::new() } else { vec![Block::Formulas(polynomials(equations, shown))] };
    if !working.is_empty() {
        aside.push(Block::Formulas(working));
    }
    Pane {
        aside,
        is_placeholder: row_in_hand.is_none(),
        ..pane_with(system, table.with_beside(beside), say!("being set up"))
    }
}

/// What is named before the first row, with no matrix: the lesson stops before that has anything in it.
pub fn unknowns<'a>(equations: &Equations, shown: Shown<EquationStep>) -> Pane<'a> {
    let blocks = [polynomials(equations, shown), identity_line(equations, shown)].map(Block::Formulas);
    summed_up_by("Unknowns", say!("being named"), blocks.into())
}

/// The equation that holds at every point, where that is a step.
fn identity_line(equations: &Equations, shown: Shown<EquationStep>) -> Vec<Formula> {
    if !equations.kind.has_locator() {
        return Vec::new();
    }
    let line = Formula::new(Text::default(), math!("{}", identity(equations, "i", "r_i")));
    vec![line.marked(shown.mark(EquationStep::Identity))]
}

/// The polynomials whose coefficients are the unknowns.
fn polynomials(equations: &Equations, shown: Shown<EquationStep>) -> Vec<Formula> {
    let mut lines = Vec::new();
    if equations.kind.has_locator() {
        lines.push(definition('E', &general_locator(equations)).marked(shown.mark(EquationStep::Locator)));
    }
    let product = definition(product_name(equations.kind), &general_product(equations));
    lines.push(product.marked(shown.mark(EquationStep::Unknowns)));
    lines
}

/// A line for each phase of making a point's equation into `row`.
fn making_row(equations: &Equations, row: usize, shown: Shown<EquationStep>) -> Vec<Formula> {
    let system = &equations.system;
    let equation = RawEquation::new(equations, row);
    let line = |phase, text| Formula::new(Text::default(), text).marked(shown.mark(EquationStep::Equation(row, phase)));
    let mut lines = if equations.kind.has_locator() {
        vec![line(Phase::Written, equation.written()), line(Phase::Rearranged, math!("{}", equation.rearranged()))]
    } else {
        vec![line(Phase::Written, equation.substituted())]
    };
    let reduced = math!("{}", row_equation(system, &system.matrix.rows()[row], ZeroTerms::Kept));
    // A line that would only repeat the one above keeps its room, so that nothing shifts from row to row.
    let is_repeat = lines.last().is_some_and(|above| above.right == reduced);
    // With no locator, working out the powers is all the reducing there is.
    let last = line(if equations.kind.has_locator() { Phase::Reduced } else { Phase::Written }, reduced);
    lines.push(if is_repeat { last.marked(Mark::Hidden) } else { last });
    lines
}

/// Every equation, with those that the guess at `index` leaves out marked.
pub fn guess(search: &Search, index: usize) -> Pane<'_> {
    let system = &search.equations.system;
    let omitted = &search.guesses[index].omitted;
    let mark = |row, part| {
        let left_out = if part == RowPart::Label { Mark::Corrupt } else { Mark::Bad };
        left_out.when(omitted.contains(&row))
    };
    let beside = of_points(&search.equations, |row| mark(row, RowPart::Entry(0)));
    let table = table(system, &system.matrix, mark).with_beside(beside);
    Pane { legend: Some("✗ left out"), ..pane_with(system, table, say!("a guess to try")) }
}
