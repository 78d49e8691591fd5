//! How much of a field a figure shows.

use std::ops::Range;

use crate::algebra::Element;

/// A figure shows a field of up to this many elements whole.
const LARGEST_WHOLE: u32 = 31;

/// How many elements it shows of a larger one.
const WINDOW: u32 = 9;

/// All of a small field, or the part of a large one that is around `centre`.
pub fn window(order: u32, centre: Element) -> Range<Element> {
    if order <= LARGEST_WHOLE {
        return 0..order;
    }
    let start = centre.saturating_sub(WINDOW / 2).min(order - WINDOW);
    start..start + WINDOW
}
