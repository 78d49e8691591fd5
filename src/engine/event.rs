//! The things that happen in a row reduction, and how a long run of them is kept small.

use super::gain::Gain;
use super::problem::Sign;
use crate::algebra::{Element, RowOp};

/// Where an entry is in a matrix, counting from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    pub row: usize,
    pub column: usize,
}

/// One step of a reduction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    /// The matrix, before anything is done to it.
    System,
    /// The entry in row `found` is chosen, and will stand at `pivot`.
    Pivot { pivot: Place, found: usize },
    /// The column is zero from this place down.
    NoPivot(Place),
    /// An operation of ours, made for the sake of `pivot`.
    Operation { op: RowOp, pivot: Place },
    /// An operation of the student's, which they wrote with `sign`.
    Own { op: RowOp, sign: Sign, gain: Gain },
    /// Every pivot has only zeros below it.
    Echelon,
    /// Every pivot has only zeros above it too.
    Reduced,
    /// This row reads 0 = c.
    Contradiction(usize),
    /// Some columns have no pivot, so there are many solutions.
    FreeVariables,
}

impl Event {
    /// The row operation, ours or the student's, if this is one.
    pub fn operation(self) -> Option<RowOp> {
        if let Self::Operation { op, .. } | Self::Own { op, .. } = self { Some(op) } else { None }
    }

    /// The pivot that this event chooses or works from.
    pub(super) fn pivot(self) -> Option<Place> {
        if let Self::Pivot { pivot, .. } | Self::Operation { pivot, .. } = self { Some(pivot) } else { None }
    }

    /// Whether it is an operation of the student's.
    pub fn is_own(self) -> bool {
        matches!(self, Self::Own { .. })
    }
}

/// An [`Event`] in 16 bytes. A large reduction has tens of thousands, and being handed the memory
/// for them at full width would take longer than the arithmetic.
#[derive(Debug)]
pub enum PackedEvent {
    /// `factor` times the pivot's row is added to `row`. Nearly every event is one of these.
    Clearing { row: u16, factor: Element, pivot_row: u16, pivot_column: u16 },
    /// Any event that doesn't fit that form.
    Other(Box<Event>),
}

impl PackedEvent {
    /// Packs `event`, losing nothing.
    pub fn new(event: Event) -> Self {
        if let Event::Operation { op: RowOp::AddMultiple { row, source, factor }, pivot } = event
            && source == pivot.row
            && let Ok(row) = u16::try_from(row)
            && let Ok(pivot_row) = u16::try_from(pivot.row)
            && let Ok(pivot_column) = u16::try_from(pivot.column)
        {
            return Self::Clearing { row, factor, pivot_row, pivot_column };
        }
        Self::Other(Box::new(event))
    }

    /// The event that was packed.
    pub fn unpack(&self) -> Event {
        match *self {
            Self::Clearing { row, factor, pivot_row, pivot_column } => {
                let pivot = Place { row: pivot_row.into(), column: pivot_column.into() };
                let op = RowOp::AddMultiple { row: row.into(), source: pivot.row, factor };
                Event::Operation { op, pivot }
            }
            Self::Other(ref event) => **event,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn packing_is_small_and_loses_nothing() {
        assert!(size_of::<PackedEvent>() <= 16);
        let indices = [0, 1, 65_535, 65_536];
        for (row, source, pivot_row, column) in itertools::iproduct!(indices, indices, indices, indices) {
            let op = RowOp::AddMultiple { row, source, factor: Element::MAX };
            let event = Event::Operation { op, pivot: Place { row: pivot_row, column } };
            assert_eq!(PackedEvent::new(event).unpack(), event);
        }
    }
}
