//! Hands each step to the file that has its words.

use super::context::code_of;
use super::{
    brute_force, division, ending, equations, evaluation, lagrange, notes, pair, problem, receiver, reduction, runs,
    sender, sizing,
};
use crate::board::{Moment, Narration, figures, say};
use crate::engine::kind::StepKind;
use crate::engine::trace::Step;

/// The step or the folded run on show, in words.
pub fn narrate(moment: Moment<'_>) -> Narration<'_> {
    if let Some(narration) = moment.fold.and_then(|fold| runs::narrate(moment, fold)) {
        return narration;
    }
    let mut narration = one_step(moment);
    let is_repeat = || moment.first_uses.is_repeat(moment.trace, moment.cursor.position());
    if narration.short_sentence.is_some() && is_repeat() {
        narration = narration.shortened();
    }
    if has_first_arrow(moment) {
        narration.sentence = narration.sentence.then(&say!("Read `←` as “becomes”."));
    }
    narration
}

/// Whether this is the first row operation on show to be written with `←`.
fn has_first_arrow(moment: Moment) -> bool {
    const WITH_ARROW: [StepKind; 2] = [StepKind::Scale, StepKind::AddMultiple];
    let comes_earlier = |&kind: &StepKind| moment.first_uses.comes_before(moment.trace, kind, moment.cursor.position());
    WITH_ARROW.contains(&moment.step().kind()) && !WITH_ARROW.iter().any(comes_earlier)
}

fn one_step(moment: Moment<'_>) -> Narration<'_> {
    match moment.step() {
        Step::Problem => problem::narrate(moment),
        Step::Lagrange(lagrange, at) => lagrange::narrate(moment, lagrange, *at),
        Step::Encode(encoded, at) => sender::encode(code_of(moment), encoded, *at),
        Step::Transmit(transmission, index) => sender::transmit(code_of(moment), transmission, *index),
        Step::Receive(reception) => receiver::receive(code_of(moment), reception),
        Step::Equations(equations, at) => equations::narrate(moment, equations, *at),
        Step::Reduce(reduction, at) => reduction::narrate(moment, reduction, *at),
        Step::ReadPolynomial(poly) => pair::narrate_polynomial(poly),
        Step::Pair(pair, at) => pair::narrate(code_of(moment), pair, *at),
        Step::Search(search, at) => brute_force::narrate(code_of(moment), search, *at),
        Step::Divide(division, at) => division::narrate(moment, division, *at),
        Step::Check(check, at) => receiver::check(moment, check, *at),
        Step::Evaluate(record, at) => evaluation::narrate(record, *at),
        Step::Size(sizing, at) => sizing::narrate(sizing, *at),
        Step::Figure(figure, beat) => {
            let mut narration = figures::show(figure, *beat).narration;
            // A figure doesn't restate the problem, so its first beat says how the input was read.
            if *beat == 0 {
                narration.remarks.extend(notes::remarks(&moment.trace.problem, moment.notes));
            }
            narration
        }
        Step::End => ending::narrate(moment),
    }
}
