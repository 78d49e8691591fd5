//! A linear system, the record of its row reduction, and what can be read from that.

use std::ops::Range;
use std::rc::Rc;

use super::event::PackedEvent;
pub use super::event::{Event, Place};
use super::position::EventIndex;
use super::problem::Unknown;
use super::reducer::{self, Outcome};
use crate::algebra::{Element, Field, Matrix, RowOp};

/// Linear equations, as an augmented matrix with a name for each unknown.
#[derive(Clone, Debug)]
pub struct System {
    pub field: Field,
    /// One for each column left of the bar.
    pub unknowns: Vec<Unknown>,
    /// Another letter that all the unknowns go by. Answers may use it, and JSON does.
    pub alias: Option<char>,
    pub matrix: Matrix,
}

/// The record of a row reduction.
///
/// Only the first and last matrices are kept; a cursor replays the operations between them.
#[derive(Debug)]
pub struct Reduction {
    /// The equations as they were at the start.
    pub system: System,
    events: Vec<PackedEvent>,
    /// The matrix at the end, in reduced row echelon form.
    pub reduced: Matrix,
    /// The column of the pivot in each row that has one.
    pub pivots: Vec<usize>,
}

impl System {
    /// A system whose unknowns are simply x₁, x₂, ….
    pub fn unnamed(field: Field, matrix: Matrix) -> Self {
        let unknowns = Unknown::numbered(matrix.unknowns());
        Self { field, unknowns, alias: None, matrix }
    }
}

impl Reduction {
    /// Reduces `system` the usual way.
    pub fn new(system: System) -> Rc<Self> {
        Self::after(system, &[])
    }

    /// The reduction that starts with the events of `opening`, and carries on from wherever they lead.
    pub fn after(system: System, opening: &[Event]) -> Rc<Self> {
        let Outcome { events, reduced, pivots } = reducer::reduce(system.field, &system.matrix, opening);
        let mut this = Self { system, events, reduced, pivots };
        if let Some(row) = this.contradiction() {
            this.events.push(PackedEvent::new(Event::Contradiction(row)));
        } else if !this.free_columns().is_empty() {
            this.events.push(PackedEvent::new(Event::FreeVariables));
        }
        Rc::new(this)
    }

    /// What we would do next to `matrix`, which belongs to `system`, and for which pivot.
    pub fn next_operation(system: &System, matrix: &Matrix) -> Option<(RowOp, Place)> {
        let rest = Self::new(System { matrix: matrix.clone(), ..system.clone() });
        let first = rest.operation_after(EventIndex::FIRST)?;
        if let Event::Operation { op, pivot } = rest.event(first) { Some((op, pivot)) } else { None }
    }

    /// The event at `at`, which must not be past the last.
    pub fn event(&self, at: EventIndex) -> Event {
        self.events[at.index()].unpack()
    }

    /// The place of the last event.
    pub fn last_event(&self) -> EventIndex {
        EventIndex::at(self.events.len() - 1)
    }

    /// The events in `range`, in order.
    pub fn events_in(&self, range: Range<EventIndex>) -> impl DoubleEndedIterator<Item = Event> + Clone {
        EventIndex::each(range).map(|at| self.event(at))
    }

    /// The row operations among the events in `range`, in order.
    pub fn operations_in(&self, range: Range<EventIndex>) -> impl DoubleEndedIterator<Item = RowOp> + Clone {
        self.events_in(range).filter_map(Event::operation)
    }

    /// The first row operation after the event `at`.
    pub fn operation_after(&self, at: EventIndex) -> Option<EventIndex> {
        EventIndex::each(at + 1..self.last_event() + 1).find(|&later| self.event(later).operation().is_some())
    }

    /// The last row operation that is not after the event `at`.
    pub fn latest_operation(&self, at: EventIndex) -> Option<EventIndex> {
        EventIndex::each(EventIndex::FIRST..at + 1).rfind(|&earlier| self.event(earlier).operation().is_some())
    }

    /// The run of events around `at` that work from one pivot; of any other event, just that one.
    pub fn column_of(&self, at: EventIndex) -> Range<EventIndex> {
        let Some(pivot) = self.event(at).pivot() else { return at..at + 1 };
        let shares_pivot = |event: &Event| event.pivot() == Some(pivot);
        let before = self.events_in(EventIndex::FIRST..at).rev().take_while(shares_pivot).count();
        let from_here = self.events_in(at..self.last_event() + 1).take_while(shares_pivot).count();
        at - before..at + from_here
    }

    /// The event at which the reduction is finished.
    pub fn finish(&self) -> EventIndex {
        let index = self.events.iter().rposition(|event| event.unpack() == Event::Reduced);
        EventIndex::at(index.unwrap_or(0))
    }

    /// The first row that reads 0 = c, with c not zero.
    pub fn contradiction(&self) -> Option<usize> {
        (self.pivots.len()..self.reduced.height()).find(|&row| self.reduced.right_side(row) != 0)
    }

    /// The columns left of the bar that have no pivot, in order.
    pub fn free_columns(&self) -> Vec<usize> {
        (0..self.reduced.unknowns()).filter(|column| self.pivots.binary_search(column).is_err()).collect()
    }

    /// The solution in which every free variable is 0, unless there is no solution.
    pub fn solution(&self) -> Option<Vec<Element>> {
        self.solution_with(|_| 0)
    }

    /// The solution in which `choose` gives the value of each free column.
    pub fn solution_with(&self, choose: impl Fn(usize) -> Element) -> Option<Vec<Element>> {
        if self.contradiction().is_some() {
            return None;
        }
        let field = self.system.field;
        let free_columns = self.free_columns();
        let mut values = vec![0; self.reduced.unknowns()];
        for &free in &free_columns {
            values[free] = choose(free);
        }
        for (row, &column) in self.pivots.iter().enumerate() {
            let mut value = self.reduced.right_side(row);
            for &free in &free_columns {
                value = field.sub(value, field.mul(self.reduced.at(row, free), values[free]));
            }
            values[column] = value;
        }
        Some(values)
    }
}
