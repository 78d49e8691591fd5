//! Why a figure can't be shown for a problem.

/// What a figure needs, and this problem lacks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FigureError {
    /// A different kind of problem.
    AnotherCommand,
    /// More packets than the message has symbols.
    SparePackets,
    /// So few losses that this many packets arrive.
    Arrivals(usize),
    /// No more lost packets than the code survives.
    FewerLosses,
    /// Packets that decode.
    Decodable,
    /// A code that allows for at least one error.
    AllowedErrors,
    /// Just as many changed packets as are allowed for, and at least one.
    ExactErrors,
    /// Equations with more than one solution.
    FreeVariables,
    /// A decoding by Berlekamp–Welch.
    BerlekampWelch,
    /// The integers mod a prime.
    PrimeField,
    /// GF(2ᵐ).
    BinaryField,
    /// A message of at least two symbols.
    TwoSymbols,
    /// A problem small enough to search or to show.
    Smaller,
    /// From `least` to `most` of something.
    Count { noun: &'static str, least: usize, most: usize },
    /// Numbers that can be placed on an axis, which those of GF(2ᵐ) can't.
    OrdinaryNumbers,
    /// No x above this.
    SmallerX(u32),
    /// No modulus above this.
    SmallerModulus(u32),
    /// No degree above this.
    LowerDegree(usize),
    /// No height or coefficient further from 0 than this.
    Lower(i128),
    /// So little damage that the receiver finds what was sent.
    Survivable,
}

/// A figure or a part of one, or else what the problem lacks.
pub type Result<T> = std::result::Result<T, FigureError>;

/// Gives `error` unless `condition` holds.
pub fn require(condition: bool, error: FigureError) -> Result<()> {
    if condition { Ok(()) } else { Err(error) }
}
