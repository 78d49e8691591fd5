//! The count of packets and the bounds on the prime, line by line.

use crate::board::narrate::sizing::narrate;
use crate::board::{Block, Formula, Mark, Moment, Pane};
use crate::engine::trace::{Answer, Step};

pub fn pane(moment: Moment<'_>) -> Pane<'_> {
    let Answer::Size(sizing) = &moment.trace.answer else { return Pane::default() };
    let line = |step| {
        let mark = match moment.step() {
            Step::Size(_, at) => Mark::of(step, *at),
            Step::Problem => Mark::Hidden,
            _ => Mark::Plain,
        };
        let narration = narrate(sizing, step);
        Formula::new(narration.title, narration.result).marked(mark)
    };
    Pane {
        title: "Packets and prime".into(),
        blocks: vec![Block::Formulas(sizing.plan().map(line).collect())],
        ..Pane::default()
    }
}
