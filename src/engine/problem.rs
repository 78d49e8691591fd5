//! What can be asked. `notation` checks a problem as it builds one, so the engine never fails.

use strum::{IntoStaticStr, VariantArray};

use crate::algebra::{Divisor, Element, Field, Matrix, Point, Poly, Ring, Unreduced};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Problem {
    Send(Sending),
    /// Also recovers a secret, which is decoding under [`Encoding::Secret`].
    Decode {
        code: Code,
        received: Vec<Packet>,
    },
    Interpolate {
        field: Field,
        points: Vec<Point>,
        by: Interpolation,
    },
    Reduce {
        field: Field,
        matrix: Matrix,
    },
    Divide {
        field: Field,
        dividend: Poly,
        divisor: Divisor,
        sign: Sign,
    },
    Share {
        code: Code,
        poly: Poly,
    },
    Size(Needs),
    /// One number and its inverse, mod any number.
    Arithmetic {
        ring: Ring,
        number: Unreduced,
    },
}

/// What to show of a problem: its working, or one of the figures.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Show {
    #[default]
    Working,
    Wrap,
    Table,
    SquareRoots,
    Bits,
    Factors,
    Fits,
    Repeat,
    Sum,
    Tags,
    Neighbours,
    Overlap,
    Cost,
    Locator,
    Family,
    Cross,
    Vanishes,
    Grid,
}

/// What arrives for one point: nothing, if the packet was lost.
pub type Packet = Option<Element>;

/// Everything that sender and receiver agree on beforehand.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Code {
    pub field: Field,
    /// The x of each packet, all different.
    pub points: Vec<Element>,
    /// n, the symbols in a message.
    pub length: usize,
    /// k, the changed packets to allow for when none is lost.
    pub errors: usize,
    pub encoding: Encoding,
    pub script: Script,
    pub sign: Sign,
    pub method: Method,
    pub interpolation: Interpolation,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sending {
    pub code: Code,
    pub message: Vec<Element>,
    /// One for each of the code's points.
    pub fates: Vec<Fate>,
}

/// What the channel does to a packet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fate {
    Kept,
    Replaced(Element),
    Lost,
}

/// Where in P the message is held.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Encoding {
    #[default]
    Values,
    Coefficients,
    CoefficientsHighFirst,
    /// P(0) alone.
    Secret,
}

/// How symbols are written for people.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Script {
    #[default]
    Numbers,
    Alphabet(Vec<char>),
    Utf8,
}

/// The sign written before a divisor's lower terms: `x + b₀` or `x − b₀`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Sign {
    #[default]
    Plus,
    Minus,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Method {
    #[default]
    Welch,
    Homogeneous,
    BruteForce,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Interpolation {
    #[default]
    Lagrange,
    System,
}

/// What a code has to carry and survive.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Needs {
    pub length: u64,
    pub erasures: u64,
    pub errors: u64,
    pub bits: Option<u32>,
    /// A field to be judged, beside the smallest that serves.
    pub field: Option<Field>,
}

impl Problem {
    pub fn code(&self) -> Option<&Code> {
        match self {
            Self::Send(Sending { code, .. }) | Self::Decode { code, .. } | Self::Share { code, .. } => Some(code),
            _ => None,
        }
    }

    pub fn field(&self) -> Option<Field> {
        match self {
            Self::Interpolate { field, .. } | Self::Reduce { field, .. } | Self::Divide { field, .. } => Some(*field),
            Self::Size(needs) => needs.field,
            _ => self.code().map(|code| code.field),
        }
    }
}

impl Code {
    /// A code with every choice left at its default.
    pub fn plain(field: Field, points: Vec<Element>, length: usize, errors: usize) -> Self {
        Self {
            field,
            points,
            length,
            errors,
            encoding: Encoding::default(),
            script: Script::default(),
            sign: Sign::default(),
            method: Method::default(),
            interpolation: Interpolation::default(),
        }
    }

    /// The packets beyond the message's own length.
    pub fn redundancy(&self) -> usize {
        self.points.len().saturating_sub(self.length)
    }

    pub fn codeword(&self, poly: &Poly) -> Vec<Element> {
        self.points.iter().map(|&x| poly.at(self.field, x)).collect()
    }

    pub fn message(&self, poly: &Poly) -> Vec<Element> {
        let coefficients = (0..self.length).map(|degree| poly.coefficient(degree));
        match self.encoding {
            Encoding::Values => self.codeword(poly).into_iter().take(self.length).collect(),
            Encoding::Coefficients => coefficients.collect(),
            Encoding::CoefficientsHighFirst => coefficients.rev().collect(),
            Encoding::Secret => vec![poly.coefficient(0)],
        }
    }
}

impl Script {
    /// The one character that stands for `symbol`, if there is one.
    pub fn letter(&self, symbol: Element) -> Option<char> {
        match self {
            Self::Numbers => None,
            Self::Alphabet(letters) => letters.get(symbol as usize).copied(),
            Self::Utf8 => char::from_u32(symbol).filter(|c| matches!(c, ' '..='~')),
        }
    }

    /// `symbols` as a word, with U+FFFD for whatever spells nothing.
    pub fn spell(&self, symbols: &[Element]) -> Option<String> {
        let letter = |&symbol| self.letter(symbol).unwrap_or(char::REPLACEMENT_CHARACTER);
        let byte = |&symbol| u8::try_from(symbol).unwrap_or(u8::MAX);
        match self {
            Self::Numbers => None,
            Self::Alphabet(_) => Some(symbols.iter().map(letter).collect()),
            Self::Utf8 => Some(String::from_utf8_lossy(&Vec::from_iter(symbols.iter().map(byte))).into()),
        }
    }
}

impl Sign {
    /// Turns a coefficient into the number written after this sign, and back again.
    pub fn apply(self, field: Field, value: Element) -> Element {
        match self {
            Self::Plus => value,
            Self::Minus => field.neg(value),
        }
    }
}
