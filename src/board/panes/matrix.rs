//! The augmented matrix, with the equation going into it or the polynomials coming out.

use itertools::Itertools;

use crate::algebra::{Matrix, RowOp};
use crate::board::narrate::equations::{Worked, locator_form, product_form, row_equation};
use crate::board::narrate::pair::{factored, sign};
use crate::board::phrase::*;
use crate::board::{Block, Cell, Formula, Kind, Mark, Moment, Pane, Stroke, Table, Text, math, say};
use crate::engine::brute_force::{Phase as GuessPhase, SearchStep};
use crate::engine::equations::{EquationStep, Equations, Phase};
use crate::engine::pair::{Pair, PairStep};
use crate::engine::position::EventIndex;
use crate::engine::reduction::{Event, Place, Reduction, System};
use crate::engine::trace::{Answer, Step};

const TITLE: &str = "Augmented matrix";

/// With more rows than this, the equations would crowd the matrix out.
const FEW_ROWS: usize = 8;

pub fn pane(moment: Moment<'_>) -> Pane<'_> {
    let reduced = moment.latest(|step| if let Step::Reduce(reduction, _) = step { Some(&**reduction) } else { None });
    let found = moment.latest(|step| match step {
        Step::Equations(equations, at) => Some(setting_up(equations, *at, moment.is_at(step))),
        Step::Reduce(reduction, at) => {
            Some(reducing(reduction, moment.matrix()?, *at, moment.is_at(step), moment.column()))
        }
        Step::Search(search, SearchStep::Guess(index, GuessPhase::Omit)) => {
            let (system, omitted) = (&search.equations.system, &search.guesses[*index].omitted);
            let mark = |row, column| match (omitted.contains(&row), column) {
                (true, None) => Mark::Corrupt,
                (left_out, _) => Mark::Bad.when(left_out),
            };
            Some(Pane {
                legend: Some("✗ left out"),
                ..plain(system, table(system, &system.matrix, mark), say!("a guess to try"))
            })
        }
        Step::Pair(pair, at) => Some(reading_pair(reduced?, pair, *at, moment.is_at(step))),
        Step::ReadPolynomial(found) => {
            let line = |written: String| {
                vec![Formula::new(math!("P(x)"), math!("= {written}")).marked(Mark::New.when(moment.is_at(step)))]
            };
            let rows = if moment.is_at(step) { 0..usize::MAX } else { 0..0 };
            Some(reading(reduced?, rows, line(poly(found)), line(brief_poly(found))))
        }
        _ => None,
    });
    match (found, &moment.trace.answer) {
        (Some(pane), _) => pane,
        (None, Answer::Reduction(reduction)) => {
            reducing(reduction, &reduction.system.matrix, EventIndex::FIRST, false, None)
        }
        (None, _) => super::waiting(TITLE, say!("waits for the equations")),
    }
}

/// `mark` is asked about each row's label, as column `None`, and about each entry.
fn table<'a>(system: &'a System, matrix: &'a Matrix, mark: impl Fn(usize, Option<usize>) -> Mark + 'a) -> Table<'a> {
    let unknowns = system.unknowns.len();
    let cell = move |line: usize, place: usize| {
        let column = place.checked_sub(1).map(|column| column.min(unknowns));
        match (line.checked_sub(1), column) {
            (None, Some(column)) if column < unknowns => Cell::math(unknown(system.unknowns[column])),
            (None, _) => Cell::default(),
            (Some(_), _) if place == unknowns + 1 => Stroke::Down.into(),
            (Some(row), None) => Cell::math(format!("R{}", row + 1)).marked(mark(row, None)),
            (Some(row), Some(column)) => Cell::math(matrix.at(row, column)).marked(mark(row, Some(column))),
        }
    };
    let ruler = move |place| match place {
        0 => Cell::math(format!("R{}", matrix.height())),
        _ if place == unknowns + 1 => Stroke::Down.into(),
        _ => Cell::math(system.field.order() - 1),
    };
    Table::new(matrix.height() + 1, unknowns + 3, cell).with_ruler(ruler).frozen(1, 2).pinned([0]).of_kind(Kind::Matrix)
}

fn plain<'a>(system: &System, table: Table<'a>, state: Text) -> Pane<'a> {
    let gist = say!("{} × {}, ", system.matrix.height(), system.unknowns.len() + 1) + state;
    Pane {
        title: TITLE.into(),
        summary: vec![Block::Text(gist.clone())],
        gist,
        blocks: vec![Block::Table(table)],
        ..Pane::default()
    }
}

fn setting_up(equations: &Equations, at: EquationStep, is_current: bool) -> Pane<'_> {
    let system = &equations.system;
    let current = if let EquationStep::Equation(row, phase) = at { Some((row, phase)) } else { None };
    let mark = move |row, column: Option<usize>| match column {
        _ if !is_current => Mark::Plain,
        None => Mark::Current.when(current.is_some_and(|current| current.0 == row)),
        Some(_) => Mark::of(EquationStep::Equation(row, Phase::Reduced), at),
    };
    let form =
        |name, written: String, step| Formula::new(math!("{name}(x)"), math!("= {written}")).marked(Mark::of(step, at));
    let has_locator = equations.form.has_locator();
    let forms = itertools::chain(
        has_locator.then(|| form('E', locator_form(equations), EquationStep::Locator)),
        [form(product_name(equations.form), product_form(equations), EquationStep::Unknowns)],
    );
    let row = current.map_or(0, |(row, _)| row);
    let worked = Worked::new(equations, row);
    let line =
        |phase, text| Formula::new(Text::default(), text).marked(Mark::of(EquationStep::Equation(row, phase), at));
    let lines = itertools::chain!(
        [line(Phase::Written, worked.written())],
        has_locator.then(|| line(Phase::Rearranged, math!("{}", worked.rearranged()))),
        [line(Phase::Reduced, math!("{}", row_equation(system, &system.matrix.rows()[row], true)))],
    );
    let is_unnamed = move |line, place| at < EquationStep::Unknowns && line == 0 && place <= equations.form.counts().0;
    let table = table(system, &system.matrix, mark).focused(Some((row + 1, 0))).hiding(is_unnamed);
    let (forms, lines) = (Block::Formulas(forms.collect()), Block::Formulas(lines.collect()));
    // Under a taller matrix there is room only for the part that is in use.
    let aside = match (system.matrix.height() > 6, current) {
        (false, _) => vec![forms, Block::Gap, lines],
        (true, None) => vec![forms],
        (true, Some(_)) => vec![lines],
    };
    Pane { aside, ..plain(system, table, say!("being set up")) }
}

fn reducing<'a>(
    reduction: &'a Reduction,
    matrix: &'a Matrix,
    at: EventIndex,
    is_current: bool,
    together: Option<Vec<RowOp>>,
) -> Pane<'a> {
    let (system, event) = (&reduction.system, reduction.event(at));
    let mark = move |row, column| match mark(reduction, matrix, event, row, column) {
        _ if !is_current => Mark::Plain,
        Mark::Plain => together
            .iter()
            .flatten()
            .rfind(|op| op.target() == row)
            .map_or(Mark::Plain, |&op| mark_of_operation(matrix, op, row, column)),
        mark => mark,
    };
    let (focus, also) = match event {
        Event::Pivot { pivot, found } => (Place { row: found, ..pivot }, Some(pivot.row)),
        Event::NoPivot(place) => (Place { row: place.row.min(matrix.height() - 1), ..place }, None),
        Event::Operation { op, pivot } => (Place { row: op.target(), ..pivot }, op.source()),
        Event::Own { op, .. } => (
            Place { row: op.target(), column: matrix.lead(op.source().unwrap_or(op.target())).unwrap_or(0) },
            op.source(),
        ),
        Event::Contradiction(row) => (Place { row, column: 0 }, None),
        Event::FreeVariables => {
            (Place { row: reduction.pivots.len().min(matrix.height() - 1), column: reduction.free_columns()[0] }, None)
        }
        Event::System | Event::Echelon | Event::Reduced => (Place { row: 0, column: 0 }, None),
    };
    let table = table(system, matrix, mark)
        .focused(Some((focus.row + 1, focus.column + 1)))
        .pinned(itertools::chain([0], also.map(|row| row + 1)));
    let state = match event {
        Event::Contradiction(_) => say!("inconsistent"),
        Event::Reduced | Event::FreeVariables => say!("reduced"),
        _ => say!("being reduced"),
    };
    let legend = match event {
        _ if !is_current => None,
        Event::Operation { op: RowOp::AddMultiple { .. }, .. } => Some("[ ] pivot  ◦ source row  ▸ changed row"),
        Event::Operation { .. } => Some("[ ] pivot  ▸ changed row"),
        Event::Own { op: RowOp::AddMultiple { .. }, .. } => Some("◦ source row  ▸ changed row"),
        Event::System | Event::Own { .. } => None,
        _ => Some("[ ] pivot"),
    };
    let equation = |entries: &Vec<_>| Formula::new(Text::default(), math!("{}", row_equation(system, entries, false)));
    let at_rest = matches!(event, Event::System | Event::Reduced | Event::Contradiction(_) | Event::FreeVariables);
    let equations = (at_rest && matrix.height() <= FEW_ROWS)
        .then(|| [Block::Gap, Block::Formulas(matrix.rows().iter().map(equation).collect())]);
    Pane { legend, aside: equations.into_iter().flatten().collect(), optional: at_rest, ..plain(system, table, state) }
}

/// The part that an entry, or a row's label, plays in `event`, which left `matrix` behind.
fn mark(reduction: &Reduction, matrix: &Matrix, event: Event, row: usize, column: Option<usize>) -> Mark {
    let is_at = |place: Place| place.row == row && Some(place.column) == column;
    let is_pivot = column.is_some() && reduction.pivots.get(row).copied() == column;
    match (event, column) {
        (Event::System, _) => Mark::Plain,
        (Event::Pivot { found, .. }, None) => Mark::Current.when(row == found),
        (Event::Pivot { pivot, found }, _) => Mark::Pivot.when(is_at(Place { row: found, ..pivot })),
        (Event::NoPivot(place), _) => Mark::Used.when(row >= place.row && column == Some(place.column)),
        (Event::Operation { pivot, .. }, _) if is_at(pivot) => Mark::Pivot,
        (Event::Operation { op, .. } | Event::Own { op, .. }, _) => mark_of_operation(matrix, op, row, column),
        (Event::Contradiction(bad), _) if row == bad => column.map_or(Mark::Current, |_| Mark::Bad),
        (Event::FreeVariables, Some(column))
            if column < matrix.unknowns() && reduction.pivots.binary_search(&column).is_err() =>
        {
            Mark::Used
        }
        _ => Mark::Pivot.when(is_pivot),
    }
}

fn mark_of_operation(matrix: &Matrix, op: RowOp, row: usize, column: Option<usize>) -> Mark {
    let changed = |has_changed: &dyn Fn(usize) -> bool| {
        column.map_or(Mark::Current, |column| Mark::Changed.when(has_changed(column)))
    };
    match op {
        RowOp::Swap(a, b) if row == a || row == b => changed(&|column| matrix.at(a, column) != matrix.at(b, column)),
        _ if row == op.target() => changed(&|column| matrix.at(op.source().unwrap_or(row), column) != 0),
        _ if Some(row) == op.source() => column.map_or(Mark::Source, |_| Mark::Used),
        _ => Mark::Plain,
    }
}

/// The reduced matrix with what was read from it, and with the values of `columns` marked.
fn reading<'a>(
    reduction: &'a Reduction,
    columns: std::ops::Range<usize>,
    lines: Vec<Formula>,
    brief: Vec<Formula>,
) -> Pane<'a> {
    let (system, first) = (&reduction.system, reduction.pivots.partition_point(|&column| column < columns.start));
    let focus = (first.min(reduction.reduced.height() - 1) + 1, columns.start + 1);
    let mark = move |row: usize, column: Option<usize>| {
        let pivot = reduction.pivots.get(row).filter(|pivot| columns.contains(pivot));
        Mark::Used.when(pivot.is_some() && (column == pivot.copied() || column == Some(system.unknowns.len())))
    };
    let shown = brief.iter().filter(|line| line.mark != Mark::Hidden && !line.left.is_empty());
    let gist = shown
        .map(|line| line.left.clone() + say!(" ") + line.right.clone())
        .reduce(|all, next| all + say!(", ") + next);
    Pane {
        gist: gist.unwrap_or_default(),
        summary: vec![Block::Formulas(brief)],
        aside: vec![Block::Formulas(lines)],
        ..plain(system, table(system, &reduction.reduced, mark).focused(Some(focus)), Text::default())
    }
}

fn reading_pair<'a>(reduction: &'a Reduction, pair: &'a Pair, at: PairStep, is_current: bool) -> Pane<'a> {
    let (field, form) = (reduction.system.field, pair.equations.form);
    let mark = |step| if is_current { Mark::of(step, at) } else { Mark::Plain };
    let factors = factored(pair).filter(|factors| *factors != signed_poly(field, &pair.e, sign(pair)));
    let lines = |q: String, e: String| {
        let q = Formula::new(math!("{}(x)", product_name(form)), math!("= {q}")).marked(mark(PairStep::ReadQ));
        let e = Formula::new(math!("E(x)"), math!("= {e}")).marked(mark(PairStep::ReadE));
        let factors = factors.iter().map(|factors| {
            Formula::new(Text::default(), math!("{} {factors}", equals(field))).marked(mark(PairStep::Roots))
        });
        itertools::chain([q, e], factors).collect_vec()
    };
    let columns = match at {
        PairStep::ReadQ if is_current => 0..form.counts().0,
        PairStep::ReadE if is_current => form.counts().0..usize::MAX,
        _ => 0..0,
    };
    let whole = lines(poly(&pair.q), signed_poly(field, &pair.e, sign(pair)));
    let mut pane =
        reading(reduction, columns, whole, lines(brief_poly(&pair.q), brief_signed(field, &pair.e, sign(pair))));
    if is_current && at == PairStep::Roots {
        let points = &pair.equations.points;
        let cell = move |row, column: usize| match (row, column.checked_sub(1).map(|index| points[index].0)) {
            (0, None) => Cell::math("x"),
            (_, None) => Cell::math("E(x)").marked(Mark::Current),
            (0, Some(x)) => Cell::math(x),
            (_, Some(x)) => Cell::math(pair.e.at(field, x)).marked(Mark::New.when(pair.roots.contains(&x))),
        };
        let first_root = points.iter().position(|(x, _)| pair.roots.contains(x)).unwrap_or(0);
        pane.aside.extend([
            Block::Gap,
            Block::Table(Table::new(2, points.len() + 1, cell).focused(Some((1, first_root + 1)))),
        ]);
    }
    pane
}
