//! Figures that draw a problem's polynomials as curves over the reals, where its numbers are ordinary ones.
//!
//! A curve is reduced mod p by dividing with inverses. Its denominators are differences of the x's, which p never
//! divides, so its height at each x reduces to the value that the working finds there.

mod deltas;
mod drawable;
mod fan;
mod intercept;
mod off_curve;
mod through;
mod wrapping;

pub use deltas::{Deltas, DeltasBeat};
pub use fan::Fan;
pub use intercept::{Intercept, InterceptBeat};
pub use off_curve::{DrawnPacket, OffCurve, OffCurveBeat};
pub use through::{Through, ThroughBeat};
pub use wrapping::{Wrapping, WrappingBeat};
