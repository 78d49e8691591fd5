//! Going round a list, from its end back to its start.

/// The index after `index`, among `count`.
pub fn next(index: usize, count: usize) -> usize {
    (index + 1) % count
}

/// The index before `index`, among `count`.
pub fn previous(index: usize, count: usize) -> usize {
    (index + count - 1) % count
}
