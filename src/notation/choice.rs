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

    /// The word that is typed for this variant.
    fn word(self) -> &'static str {
        self.into()
    }

    /// The words for the variants that are offered.
    fn words(command: Command) -> Vec<&'static str> {
        Self::offered(command).into_iter().map(Self::word).collect()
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
}

impl Choice for Encoding {
    const PARAMETER: Parameter = Parameter::Encoding;

    fn offered(_command: Command) -> Vec<Self> {
        // A secret has commands of its own.
        Self::VARIANTS.iter().copied().filter(|&encoding| encoding != Self::Secret).collect()
    }
}

impl Choice for Sign {
    const PARAMETER: Parameter = Parameter::LocatorSign;
}

impl Choice for Method {
    const PARAMETER: Parameter = Parameter::Method;
}

impl Choice for Interpolation {
    const PARAMETER: Parameter = Parameter::Interpolation;
}

impl Choice for Show {
    const PARAMETER: Parameter = Parameter::Show;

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
}
