//! The ideas and proofs. Each is a table, a plot or a few aligned formulas that fill in beat by beat.
//!
//! Each figure has a file, in which `narrate` gives the words for a beat and `pane` what is on show.

mod bits;
mod cost;
mod cross;
mod curves;
mod factors;
mod family;
mod fits;
mod inverse;
mod locator;
mod neighbours;
mod overlap;
mod parts;
mod plane;
mod products;
mod repeat;
mod settled;
mod square_roots;
mod sum;
mod tags;
mod vanishes;
mod wrap;

use self::curves::{deltas, intercept, off_curve, through, wrapping};
use super::{Narration, Pane};
use crate::engine::figures::Figure;

/// One beat of a figure.
pub struct FigureBeat<'a> {
    pub narration: Narration<'a>,
    pub pane: Pane<'a>,
}

/// The words and the pane for the beat of `figure` with this index.
pub fn show(figure: &Figure, beat: usize) -> FigureBeat<'_> {
    macro_rules! shown {
        ($file:ident, $record:ident) => {{
            let at = $record.beats[beat];
            FigureBeat { narration: $file::narrate($record, at), pane: $file::pane($record, at) }
        }};
    }
    match figure {
        Figure::Wrap(record) => shown!(wrap, record),
        Figure::Products(record) => shown!(products, record),
        Figure::Inverse(record) => shown!(inverse, record),
        Figure::SquareRoots(record) => shown!(square_roots, record),
        Figure::Bits(record) => shown!(bits, record),
        Figure::Factors(record) => shown!(factors, record),
        Figure::Fits(record) => shown!(fits, record),
        Figure::Repeat(record) => shown!(repeat, record),
        Figure::Sum(record) => shown!(sum, record),
        Figure::Tags(record) => shown!(tags, record),
        Figure::Neighbours(record) => shown!(neighbours, record),
        Figure::Overlap(record) => shown!(overlap, record),
        Figure::Cost(record) => shown!(cost, record),
        Figure::Locator(record) => shown!(locator, record),
        Figure::Plane(record) => shown!(plane, record),
        Figure::Family(record) => shown!(family, record),
        Figure::Cross(record) => shown!(cross, record),
        Figure::Vanishes(record) => shown!(vanishes, record),
        Figure::Through(record) => shown!(through, record),
        Figure::Deltas(record) => shown!(deltas, record),
        Figure::Intercept(record) => shown!(intercept, record),
        Figure::OffCurve(record) => shown!(off_curve, record),
        Figure::Wrapping(record) => shown!(wrapping, record),
    }
}
