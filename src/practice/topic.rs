//! The things that can be practised.

use strum::{EnumIter, IntoStaticStr, VariantArray};

use super::level::Level;

/// A kind of generated problem.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumIter, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub enum Topic {
    Inverse,
    Interpolate,
    Divide,
    Reduce,
    Erasures,
    Decode,
    Secret,
    Counting,
    Facts,
    /// Draws on all those before it, so it must come last.
    Mixed,
}

impl Topic {
    /// The topics that [`Self::Mixed`] draws on. Below level 4 they are those of rsteps 0.1.0, whose seeds must
    /// keep their problems.
    pub(super) fn unmixed(level: Level) -> &'static [Self] {
        let first_left_out = if level == Level::Four { Self::Mixed } else { Self::Facts };
        &Self::VARIANTS[..first_left_out as usize]
    }

    /// Its name on the command line.
    pub fn name(self) -> &'static str {
        self.into()
    }

    /// What the menu says about it.
    pub fn about(self) -> &'static str {
        match self {
            Self::Inverse => "Find inverses",
            Self::Interpolate => "Build a polynomial from its points",
            Self::Divide => "Do long division",
            Self::Reduce => "Row-reduce by your own route",
            Self::Erasures => "Get a message back from lost packets",
            Self::Decode => "Decode by Berlekamp–Welch",
            Self::Secret => "Find a secret from its shares",
            Self::Counting => "Count packets, degrees and unknowns",
            Self::Facts => "Roots, chances and Fermat for exams",
            Self::Mixed => "A little of everything",
        }
    }

    /// How many problems make a round.
    pub(super) fn round_length(self) -> usize {
        match self {
            Self::Interpolate | Self::Reduce | Self::Erasures | Self::Decode | Self::Secret => 2,
            Self::Divide => 3,
            Self::Mixed => 4,
            Self::Inverse => 5,
            Self::Counting | Self::Facts => 6,
        }
    }
}
