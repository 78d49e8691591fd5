//! The parameters whose value is one of a few words. The words are the names of an enum's variants.

use strum::{IntoStaticStr, VariantArray};

use super::command::Command;
use super::parameter::Parameter;
use crate::engine::problem::{Encoding, Interpolation, Method, Show, Sign};

/// An enum whose variant the user picks by name.
pub trait Choice: Copy + Default + PartialEq + VariantArray + Into<&'static str> {
    /// The parameter that picks it.
    const PARAMETER: Parameter;

    /// The variants that `command` lets the user pick, the default first.
    fn offered(_command: Command) -> Vec<Self> {
        Self::VARIANTS.to_vec()
    }

    /// What picking this variant does, in one line.
    fn meaning(self) -> &'static str;

    /// The word that is typed for this variant.
    fn word(self) -> &'static str {
        self.into()
    }

    /// The words for the variants that are offered.
    fn words(command: Command) -> Vec<&'static str> {
        Self::offered(command).into_iter().map(Self::word).collect()
    }

    /// The meaning of the variant that `word` names, if it names one.
    fn meaning_of(word: &str) -> Option<&'static str> {
        let named = Self::VARIANTS.iter().find(|variant| variant.word().eq_ignore_ascii_case(word.trim()))?;
        Some(named.meaning())
    }
}

/// Whether the message is text. The command line has a bare `--text`; the form and lesson files use these words.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum IsText {
    #[default]
    False,
    True,
}

impl Choice for IsText {
    const PARAMETER: Parameter = Parameter::Text;

    fn meaning(self) -> &'static str {
        match self {
            Self::False => "The symbols are numbers, or letters of an alphabet",
            Self::True => "Each byte of the text is a symbol",
        }
    }
}

impl Choice for Encoding {
    const PARAMETER: Parameter = Parameter::Encoding;

    fn meaning(self) -> &'static str {
        match self {
            Self::Values => "The message is P's values at the first points",
            Self::Coefficients => "The message is P's coefficients, constant first",
            Self::CoefficientsHighFirst => "The message is P's coefficients, constant last",
            Self::Secret => "The secret is P(0)",
        }
    }

    fn offered(_command: Command) -> Vec<Self> {
        // A secret has commands of its own.
        Self::VARIANTS.iter().copied().filter(|&encoding| encoding != Self::Secret).collect()
    }
}

impl Choice for Sign {
    const PARAMETER: Parameter = Parameter::LocatorSign;

    fn meaning(self) -> &'static str {
        match self {
            Self::Plus => "For one error E(x) = x + b₀, whose root is −b₀",
            Self::Minus => "For one error E(x) = x − b₀, whose root is b₀",
        }
    }
}

impl Choice for Method {
    const PARAMETER: Parameter = Parameter::Method;

    fn meaning(self) -> &'static str {
        match self {
            Self::Welch => "Berlekamp–Welch: solve for Q and E, where E leads with 1",
            Self::Homogeneous => "Berlekamp–Welch with all of E unknown, and N for Q",
            Self::BruteForce => "Guess which packets changed, until the rest agree",
        }
    }
}

impl Choice for Interpolation {
    const PARAMETER: Parameter = Parameter::Interpolation;

    fn meaning(self) -> &'static str {
        match self {
            Self::Lagrange => "Add up a multiple of one Δ for each point",
            Self::System => "Solve linear equations for P's coefficients",
        }
    }
}

impl Choice for Show {
    const PARAMETER: Parameter = Parameter::Show;

    fn meaning(self) -> &'static str {
        match self {
            Self::Working => "Every step of solving the problem",
            Self::Wrap => "Whole numbers in columns, by their remainder",
            Self::Table => "The multiplication table, and the inverse in it",
            Self::SquareRoots => "Every square, and so the roots of x² − a",
            Self::Bits => "Two symbols added and multiplied bit by bit, in GF(2^m)",
            Self::Factors => "Each root of the dividend taken out as a factor",
            Self::Fits => "With one point too few, a polynomial fits every value",
            Self::Repeat => "Sending each symbol several times, and what that costs",
            Self::Sum => "Sending the sum of the symbols as one spare packet",
            Self::Tags => "Placing bytes again after some vanish without a gap",
            Self::Neighbours => "The codewords that are near to what arrived",
            Self::Overlap => "Why two answers that fit must be the same one",
            Self::Cost => "How brute force's guesses grow with the problem",
            Self::Locator => "How E switches off the equations of changed packets",
            Self::Family => "The pairs Q and E that solve the equations, with one quotient",
            Self::Cross => "Two solutions cross-multiplied, to show that they give one P",
            Self::Vanishes => "Why Q − E·P has too many roots to be anything but 0",
            Self::Grid => "The packets, the graph of P and the roots of E, in the plane",
            Self::Curve => "P drawn as a curve over the reals, with its points",
            Self::Deltas => "Each Δ drawn as a curve, then weighted, and their sum",
        }
    }

    fn offered(command: Command) -> Vec<Self> {
        command.shows().to_vec()
    }
}

impl Parameter {
    /// The words to choose from, the default first. There are none if the value is typed freely.
    pub fn choices(self, command: Command) -> Vec<&'static str> {
        match self {
            Self::Text => IsText::words(command),
            Self::Encoding => Encoding::words(command),
            Self::LocatorSign => Sign::words(command),
            Self::Method => Method::words(command),
            Self::Interpolation => Interpolation::words(command),
            Self::Show => Show::words(command),
            _ => Vec::new(),
        }
    }

    /// What choosing `word` does, if it is one of the choices.
    pub fn choice_meaning(self, word: &str) -> Option<&'static str> {
        match self {
            Self::Text => IsText::meaning_of(word),
            Self::Encoding => Encoding::meaning_of(word),
            Self::LocatorSign => Sign::meaning_of(word),
            Self::Method => Method::meaning_of(word),
            Self::Interpolation => Interpolation::meaning_of(word),
            Self::Show => Show::meaning_of(word),
            _ => None,
        }
    }
}
