//! How large a problem may be.

/// The most packets, rows, unknowns or degree that a problem may have.
pub const MOST: usize = 512;

/// The largest prime below 2³², and so the largest field.
pub const LARGEST_PRIME: u64 = 4_294_967_291;
