//! The row operations so far, each with the number of its step.

use crate::algebra::RowOp;
use crate::board::narrate::reduction::written_operation;
use crate::board::{Cell, Kind, Log, Mark, Moment, Table, say};
use crate::engine::position::{EventIndex, TraceStep};
use crate::engine::problem::Sign;
use crate::engine::reduction::{Event, Reduction};
use crate::engine::trace::Step;

const NUMBER_COLUMN: usize = 0;
const COLUMNS: usize = 2;

/// One line of the log.
#[derive(Clone, Copy)]
struct LoggedOperation {
    step: TraceStep,
    op: RowOp,
    /// The sign with which it was written.
    sign: Sign,
}

/// The operations of the latest reduction to have begun, up to the step on show.
pub fn log(moment: Moment<'_>) -> Option<Log<'_>> {
    let position = moment.cursor.position();
    let begun = &moment.trace.stages[..=moment.trace.stages_before(position).len()];
    begun.iter().rev().find_map(|stage| {
        let Step::Reduce(reduction, last) = &stage.last else { return None };
        let start = stage.steps.start;
        let latest = EventIndex::at(position.since(start)).min(*last);
        Some(Log::new(move |rows| {
            let so_far = EventIndex::each(EventIndex::FIRST..latest + 1);
            let latest_first = so_far.rev().filter_map(|at| logged(reduction.event(at), start + at.index()));
            table(moment, reduction, latest_first.take(rows + 1).collect(), rows)
        }))
    })
}

fn logged(event: Event, step: TraceStep) -> Option<LoggedOperation> {
    let sign = if let Event::Own { sign, .. } = event { sign } else { Sign::Minus };
    Some(LoggedOperation { step, op: event.operation()?, sign })
}

/// At most `rows` of the operations, which come latest first. If there are more, the top line says so.
fn table(moment: Moment, reduction: &Reduction, latest_first: Vec<LoggedOperation>, rows: usize) -> Table<'static> {
    let field = reduction.system.field;
    let excerpt = moment.excerpt;
    let has_earlier = latest_first.len() > rows;
    let height = latest_first.len().min(rows);
    let first_on_show = moment.fold.map_or(moment.cursor.position(), |fold| fold.first);
    let cell = move |row: usize, column| {
        let LoggedOperation { step, op, sign } = latest_first[height - 1 - row];
        let mark = Mark::New.when(step >= first_on_show);
        let stands_for_earlier = has_earlier && row == 0;
        match (column, excerpt.number(step)) {
            (NUMBER_COLUMN, _) if stands_for_earlier => Cell::words("┊").marked(mark.label()),
            (NUMBER_COLUMN, Some(number)) => Cell::math(number).marked(mark.label()),
            (NUMBER_COLUMN, None) => Cell::default(),
            _ if stands_for_earlier => Cell::from(say!("earlier ones")).marked(mark),
            _ => Cell::math(written_operation(field, op, sign)).marked(mark),
        }
    };

    let last_number = excerpt.number(moment.trace.last_step()).unwrap_or_default();
    let last_row = reduction.reduced.height();
    let widest = format!("R{last_row} ← R{last_row} - {}*R{last_row}", field.order() - 1);
    let ruler = move |column| if column == NUMBER_COLUMN { Cell::math(last_number) } else { Cell::math(&widest) };
    Table::new(height, COLUMNS, cell).with_ruler(ruler).of_kind(Kind::Words)
}
