//! The count of packets and the bounds on the prime, line by line.

use crate::board::narrate::sizing::narrate;
use crate::board::phrase::counted;
use crate::board::{Block, Formula, Mark, Moment, Pane, Shown, say};
use crate::engine::problem::Needs;
use crate::engine::sizing::SizingStep;
use crate::engine::trace::{Answer, Step};

/// What is given, then a line for each step of the count, hidden until that step comes.
pub fn pane(moment: Moment<'_>) -> Pane<'_> {
    let Answer::Size(sizing) = &moment.trace.answer else { unreachable!("only sizing a code has this pane") };
    let line = |step| {
        let narration = narrate(sizing, step);
        Formula::new(narration.title, narration.result).marked(mark(step, moment))
    };
    let lines = sizing.plan().map(line).collect();
    let blocks = vec![Block::Formulas(given(&sizing.needs)), Block::Gap, Block::Formulas(lines)];
    Pane { title: "Packets and prime".into(), blocks, ..Pane::default() }
}

/// What the code must carry, and what it must survive.
fn given(needs: &Needs) -> Vec<Formula> {
    let size = needs.bits.map(|bits| format!(" of {}", counted(bits, "bit"))).unwrap_or_default();
    let damage = match (needs.erasures, needs.errors) {
        (0, 0) => say!("loses and changes nothing"),
        (lost, 0) => say!("may lose {}", counted(lost, "packet")),
        (0, changed) => say!("may change {}", counted(changed, "packet")),
        (lost, changed) => say!("may lose {} and change {changed}", counted(lost, "packet")),
    };
    vec![
        Formula::new(say!("The message"), say!("has {}{size}", counted(needs.length, "symbol"))),
        Formula::new(say!("The channel"), damage),
    ]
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
