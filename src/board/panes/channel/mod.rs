//! The packets: as sent, as received and as decoded, in a table and as points on a plot.

mod packets;
mod plot;
mod table;

use itertools::Itertools;

use super::parts::{definition, waiting};
use crate::algebra::Poly;
use crate::board::phrase::*;
use crate::board::{Block, Formula, Mark, Moment, Pane, Text, say};
use crate::engine::equations::EquationStep;
use crate::engine::position::TraceStep;
use crate::engine::problem::{Encoding, Problem, Script};
use crate::engine::trace::{Step, Trace};
use crate::notation::in_quotes_unless_ascii;
use packets::{InHand, KnownPackets, PacketRow};

/// The packets as far as they are known at `moment`.
pub fn pane(moment: Moment<'_>) -> Pane<'_> {
    let trace = moment.trace;
    let progress = moment.cursor.progress(trace).collect_vec();
    let mut known = KnownPackets::after(trace, progress.into_iter().rev()).expect("only a code has a channel");
    if moment.hides_sender() {
        known.sent = None;
    }
    if moment.fold.is_some() {
        known.fold(moment.step());
    }
    let mut pane = pane_of(&known, message_lines(moment, &known));
    if known.message_to_send.is_empty() && known.sent.is_none() && known.received.is_none() {
        return waiting(&pane.title, pane.gist);
    }
    if let Some(poly) = evaluated_by(moment.step()) {
        pane.borrowed = vec![Block::Formulas(vec![definition('P', &brief_poly(poly))]), Block::Gap];
    }
    pane
}

/// The channel as it is after the stages that are over by `step`, with the packet at index `picked` in hand.
///
/// The pane is empty for a problem that has no code.
pub fn channel_preview(trace: &Trace, step: TraceStep, picked: usize) -> Pane<'_> {
    let finished = trace.stages_before(step + 1).iter().map(|stage| &stage.last);
    let Some(mut known) = KnownPackets::after(trace, finished) else { return Pane::default() };
    known.in_hand = Some(InHand { row: PacketRow::Received, index: picked });
    // A small window follows what is marked, and here that must be the packet in hand.
    pane_of(&known, message_as_read(&known, Mark::Plain))
}

/// The received values, if the steps on show include the one that names them rᵢ.
pub fn received_values(moment: Moment<'_>) -> Vec<Block<'_>> {
    let Step::Equations(equations, last) = moment.step() else { return Vec::new() };
    let first = if let Step::Equations(_, first) = moment.first_step() { first } else { *last };
    if !equations.kind.has_locator() || !(first..=*last).contains(&EquationStep::Identity) {
        return Vec::new();
    }
    let values = brief_list(equations.points.iter().map(|(x, value)| format!("`r_{x} = {value}`")));
    vec![Block::Formulas(vec![Formula::new(say!("received"), say!("{values}")).marked(Mark::Used)]), Block::Gap]
}

/// The polynomial whose values `step` works with.
fn evaluated_by(step: &Step) -> Option<&Poly> {
    if let Step::Encode(encoded, _) = step {
        Some(&encoded.poly)
    } else if let Step::Check(check, _) = step {
        Some(&check.poly)
    } else {
        None
    }
}

/// The message once it has been read. At the very end it is held against the one that was sent, if that is known.
fn message_lines(moment: Moment, known: &KnownPackets) -> Vec<Formula> {
    if let Step::End = moment.step()
        && let Problem::Send(sending) = &moment.trace.problem
        && let Some(found) = known.message_read
    {
        let mark = if found == sending.message { Mark::Good } else { Mark::Bad };
        return vec![
            Formula::new(say!("message sent"), whole_message(known.code, &sending.message)),
            Formula::new(say!("message found"), whole_message(known.code, found)).marked(mark),
        ];
    }
    message_as_read(known, Mark::New)
}

fn message_as_read(known: &KnownPackets, mark: Mark) -> Vec<Formula> {
    let Some(message) = known.message_read else { return Vec::new() };
    vec![Formula::new(say!("{}", payload(known.code)), whole_message(known.code, message)).marked(mark)]
}

/// The table with the lines of `message` below it, and the plot beside it.
fn pane_of<'a>(known: &KnownPackets<'a>, message: Vec<Formula>) -> Pane<'a> {
    let table = Block::Table(table::table(known));
    let mut blocks = vec![table.clone()];
    if let Script::Alphabet(letters) = &known.code.script
        && known.decoded.is_none()
    {
        blocks.extend([Block::Gap, Block::Formulas(vec![alphabet(letters)])]);
    }
    if !message.is_empty() {
        blocks.extend([Block::Gap, Block::Formulas(message)]);
    }
    let title = if known.code.encoding == Encoding::Secret { "Shares" } else { "Channel" };
    Pane {
        title: title.into(),
        gist: gist(known),
        summary: vec![table],
        blocks,
        aside: Vec::from_iter(plot::plot(known).map(Block::Table)),
        optional: true,
        legend: Some(plot::legend(known)),
        legend_is_for_aside: true,
        ..Pane::default()
    }
}

/// Each letter with its number, joined by a space at which no line breaks.
fn alphabet(letters: &[char]) -> Formula {
    let shown = letters.iter().map(|letter| in_quotes_unless_ascii(&letter.to_string()));
    let numbered = shown.enumerate().map(|(number, letter)| format!("{letter}\u{a0}{number}")).join(", ");
    Formula::new(say!("alphabet"), Text::plain(&numbered))
}

fn gist(known: &KnownPackets) -> Text {
    let sent = known.sent.unwrap_or_default();
    if let Some(received) = known.received {
        Text::plain(&format!("received {}", brief_list(received.iter().copied().map(packet))))
    } else if !sent.is_empty() {
        say!("sent {}", brief_list(sent))
    } else {
        say!("{} to make", counted(known.code.points.len(), unit(known.code)))
    }
}
