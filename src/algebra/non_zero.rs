//! Finding the zeros of a row, which adding it to another can pass over.

use super::Element;

/// The columns in which a row may be other than 0: `first`, and those from `tail` on.
///
/// On the way down a reduction, a pivot's row is 0 left of the pivot. On the way back up, it is 0 from
/// there nearly to the bar as well.
#[derive(Clone, Copy)]
pub struct NonZero {
    pub first: usize,
    pub tail: usize,
}

impl NonZero {
    /// Gives `None` for a row of zeros.
    pub fn of(entries: &[Element]) -> Option<Self> {
        let first = leading_zeros(entries);
        let after_first = entries.get(first + 1..)?;
        Some(Self { first, tail: first + 1 + leading_zeros(after_first) })
    }
}

/// How many zeros `entries` starts with.
fn leading_zeros(entries: &[Element]) -> usize {
    // A whole run is tested with no branch for each entry, which is several times as fast.
    const RUN: usize = 16;
    let is_all_zero = |run: &&[Element; RUN]| run.iter().fold(0, |bits, &entry| bits | entry) == 0;
    let (runs, _) = entries.as_chunks::<RUN>();
    let in_whole_runs = runs.iter().take_while(is_all_zero).count() * RUN;
    in_whole_runs + entries[in_whole_runs..].iter().take_while(|&&entry| entry == 0).count()
}
