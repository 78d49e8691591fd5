//! The figures that are plots over the reals. Their words always say which numbers are real and which are mod p.

pub mod deltas;
mod drawing;
pub mod intercept;
pub mod off_curve;
pub mod through;
pub mod wrapping;
