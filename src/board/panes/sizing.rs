//! The count of packets and the bounds on the prime, line by line.

use crate::board::narrate::sizing::narrate;
use crate::board::{Block, Formula, Mark, Moment, Pane, Shown};
use crate::engine::sizing::SizingStep;
use crate::engine::trace::{Answer, Step};

/// A line for each step of the count, hidden until that step comes.
pub fn pane(moment: Moment<'_>) -> Pane<'_> {
    let Answer::Size(sizing) = &moment.trace.answer else { unreachable!("only sizing a code has this pane") };
    let line = |step| {
        let narration = narrate(sizing, step);
        Formula::new(narration.title, narration.result).marked(mark(step, moment))
    };
    let lines = sizing.plan().map(line).collect();
    Pane { title: "Packets and prime".into(), blocks: vec![Block::Formulas(lines)], ..Pane::default() }
}

/// The mark for the line that the step `written` derives, at `moment`.
fn mark(written: SizingStep, moment: Moment) -> Mark {
    let current = moment.step();
    if let Step::Size(_, at) = current {
        let first = if let Step::Size(_, first) = moment.first_step() { first } else { *at };
        Shown { first, last: *at }.mark(written)
    } else if matches!(current, Step::Problem) {
        Mark::Hidden
    } else {
        Mark::Plain
    }
}
