//! Row reduction as it is done by hand: down to echelon form, then clearing upwards.

use std::ops::Range;
use std::rc::Rc;

use super::position::EventIndex;
use super::problem::Sign;
use super::route::Gain;
use crate::algebra::{Element, Field, Matrix, RowOp};

#[derive(Clone, Debug)]
pub struct System {
    pub field: Field,
    /// One for each column left of the bar.
    pub unknowns: Vec<Unknown>,
    pub matrix: Matrix,
}

/// A name such as a₃.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Unknown {
    pub letter: char,
    pub index: usize,
}

/// Only the first and last matrices are kept; a cursor replays the operations between them.
#[derive(Debug)]
pub struct Reduction {
    pub system: System,
    events: Vec<Event>,
    pub reduced: Matrix,
    /// The column of the pivot in each row that has one.
    pub pivots: Vec<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    pub row: usize,
    pub column: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    System,
    /// The entry in row `found` is chosen, and will stand at `pivot`.
    Pivot {
        pivot: Place,
        found: usize,
    },
    /// The column is zero from this place down.
    NoPivot(Place),
    Operation {
        op: RowOp,
        pivot: Place,
    },
    /// An operation of the student's, which they wrote with `sign`.
    Own {
        op: RowOp,
        sign: Sign,
        gain: Gain,
    },
    Echelon,
    Reduced,
    /// This row reads 0 = c.
    Contradiction(usize),
    FreeVariables,
}

impl System {
    /// A system whose unknowns are simply x₁, x₂, ….
    pub fn unnamed(field: Field, matrix: Matrix) -> Self {
        let unknowns = (1..=matrix.unknowns()).map(|index| Unknown { letter: 'x', index }).collect();
        Self { field, unknowns, matrix }
    }
}

impl Reduction {
    pub fn new(system: System) -> Rc<Self> {
        Self::after(system, &[])
    }

    /// The reduction that starts with the events of `opening`, and carries on from wherever they lead.
    pub fn after(system: System, opening: &[Event]) -> Rc<Self> {
        let mut reduced = system.matrix.clone();
        opening.iter().filter_map(|event| event.operation()).for_each(|op| reduced.apply(system.field, op));
        let mut this = Self { system, events: Vec::new(), reduced, pivots: Vec::new() };
        this.work_down();
        this.events.push(Event::Echelon);
        this.work_up();
        if !opening.is_empty() {
            this.pass_over_what_is_done();
        }
        this.events.splice(0..0, itertools::chain([Event::System], opening.iter().copied()));
        this.events.push(Event::Reduced);
        if let Some(row) = this.contradiction() {
            this.events.push(Event::Contradiction(row));
        } else if !this.free_columns().is_empty() {
            this.events.push(Event::FreeVariables);
        }
        Rc::new(this)
    }

    /// What we would do next to `matrix`, which belongs to `system`, and for which pivot.
    pub fn next_operation(system: &System, matrix: &Matrix) -> Option<(RowOp, Place)> {
        let rest = Self::new(System { matrix: matrix.clone(), ..system.clone() });
        rest.events
            .iter()
            .find_map(|&event| if let Event::Operation { op, pivot } = event { Some((op, pivot)) } else { None })
    }

    /// Keeps only the events that lead straight to an operation.
    fn pass_over_what_is_done(&mut self) {
        let is_operation = |at: usize| self.events.get(at).is_some_and(|event| event.operation().is_some());
        self.events = (0..self.events.len())
            .filter(|&at| is_operation(at) || is_operation(at + 1))
            .map(|at| self.events[at])
            .collect();
    }

    fn work_down(&mut self) {
        let height = self.reduced.height();
        for column in 0..self.reduced.unknowns() {
            let row = self.pivots.len();
            let pivot = Place { row, column };
            let invertible = |row| Some((row, self.system.field.invertible(self.reduced.at(row, column))?));
            let Some((found, entry)) = (row..height).find_map(invertible) else {
                self.events.push(Event::NoPivot(pivot));
                continue;
            };
            self.events.push(Event::Pivot { pivot, found });
            self.pivots.push(column);
            if found != row {
                self.apply(RowOp::Swap(row, found), pivot);
            }
            if entry.value() != 1 {
                self.apply(RowOp::Scale { row, factor: entry.inverted() }, pivot);
            }
            (row + 1..height).for_each(|below| self.clear(below, pivot));
        }
    }

    fn work_up(&mut self) {
        for row in (0..self.pivots.len()).rev() {
            let pivot = Place { row, column: self.pivots[row] };
            (0..row).rev().for_each(|above| self.clear(above, pivot));
        }
    }

    fn clear(&mut self, row: usize, pivot: Place) {
        let factor = self.system.field.neg(self.reduced.at(row, pivot.column));
        if factor != 0 {
            self.apply(RowOp::AddMultiple { row, source: pivot.row, factor }, pivot);
        }
    }

    fn apply(&mut self, op: RowOp, pivot: Place) {
        self.reduced.apply(self.system.field, op);
        self.events.push(Event::Operation { op, pivot });
    }

    pub fn event(&self, at: EventIndex) -> Event {
        self.events[at.index()]
    }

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
        EventIndex::at(self.events.iter().rposition(|&event| event == Event::Reduced).unwrap_or(0))
    }

    /// The first row that reads 0 = c, with c not zero.
    pub fn contradiction(&self) -> Option<usize> {
        (self.pivots.len()..self.reduced.height()).find(|&row| self.reduced.right_side(row) != 0)
    }

    pub fn free_columns(&self) -> Vec<usize> {
        (0..self.reduced.unknowns()).filter(|column| self.pivots.binary_search(column).is_err()).collect()
    }

    /// The solution in which every free variable is 0.
    pub fn solution(&self) -> Option<Vec<Element>> {
        self.solution_with(|_| 0)
    }

    /// The solution in which `choose` gives the value of each free column.
    pub fn solution_with(&self, choose: impl Fn(usize) -> Element) -> Option<Vec<Element>> {
        let (field, free) = (self.system.field, self.free_columns());
        let mut values = vec![0; self.reduced.unknowns()];
        free.iter().for_each(|&column| values[column] = choose(column));
        for (row, &column) in self.pivots.iter().enumerate() {
            values[column] = free.iter().fold(self.reduced.right_side(row), |value, &other| {
                field.sub(value, field.mul(self.reduced.at(row, other), values[other]))
            });
        }
        self.contradiction().is_none().then_some(values)
    }
}

impl Event {
    pub fn operation(self) -> Option<RowOp> {
        if let Self::Operation { op, .. } | Self::Own { op, .. } = self { Some(op) } else { None }
    }

    /// The pivot that this event chooses or works from.
    fn pivot(self) -> Option<Place> {
        if let Self::Pivot { pivot, .. } | Self::Operation { pivot, .. } = self { Some(pivot) } else { None }
    }

    pub fn is_own(self) -> bool {
        matches!(self, Self::Own { .. })
    }
}
