//! The count of packets and the bounds on the prime, line by line.

use crate::board::narrate::sizing::narrate;
use crate::board::{Block, Formula, Mark, Moment, Pane};
use crate::engine::sizing::SizingStep;
use crate::engine::trace::{Answer, Step};

/// A line for each step of the count, hidden until that step comes.
pub fn pane(moment: Moment<'_>) -> Pane<'_> {
    let Answer::Size(sizing) = &moment.trace.answer else { unreachable!("only sizing a code has this pane") };
    let line = |step| {
        let narration = narrate(sizing, step);
        Formula::new(narration.title, narration.result).marked(mark(step, moment.step()))
    };
    let lines = sizing.plan().map(line).collect();
    Pane { title: "Packets and prime".into(), blocks: vec![Block::Formulas(lines)], ..Pane::default() }
}

/// The mark for the line that the step `written` derives, when the step `current` is on show.
fn mark(written: SizingStep, current: &Step) -> Mark {
    if let Step::Size(_, at) = current {
        Mark::of(written, *at)
    } else if matches!(current, Step::Problem) {
        Mark::Hidden
    } else {
        Mark::Plain
    }
}
