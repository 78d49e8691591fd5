//! The packets as points on a plot.

use super::packets::KnownPackets;
use crate::algebra::Element;
use crate::board::panes::parts;
use crate::board::{Cell, Mark, Table};
use crate::engine::problem::Encoding;

/// A row for each value and a column for each packet, unless the field is too large.
pub fn plot<'a>(known: &KnownPackets) -> Option<Table<'a>> {
    parts::plot(known.code.field, known.code.points.iter().copied(), |index, y| spot(known, index, y))
}

/// What, if anything, stands at height `y` above the packet at `index`.
fn spot(known: &KnownPackets, index: usize, y: Element) -> Option<Cell> {
    let arrived_here = known.arrived(index) == Some(y);
    let belongs_here = known.truth(index) == Some(y);
    if arrived_here && known.is_changed(index) {
        Some(Cell::words("✗").marked(Mark::Bad))
    } else if arrived_here || (belongs_here && is_handed_out(known)) {
        Some(Cell::words("●"))
    } else if belongs_here {
        Some(Cell::words("○"))
    } else {
        None
    }
}

/// Whether the points are shares being made, which have no channel to cross.
fn is_handed_out(known: &KnownPackets) -> bool {
    known.code.encoding == Encoding::Secret && known.received.is_none()
}

/// What the marks on the plot mean.
pub fn legend(known: &KnownPackets) -> &'static str {
    let shows_change = known.indices().any(|index| known.is_changed(index));
    let shows_loss = known.indices().any(|index| known.is_lost(index) && known.truth(index).is_some());
    let have_all_crossed = known.indices().all(|index| known.has_crossed(index));
    // Only the sender's side knows the truth.
    if shows_change && known.sent.is_some() {
        "● good  ✗ changed  ○ as sent"
    } else if shows_change {
        "● arrived  ✗ not on P  ○ on P"
    } else if shows_loss && have_all_crossed {
        "● arrived  ○ lost"
    } else if shows_loss {
        "● arrived  ○ lost, or yet to cross"
    } else if have_all_crossed || is_handed_out(known) {
        "● a point (x, value)"
    } else {
        "● arrived  ○ yet to cross"
    }
}
