//! What can be asked. `notation` checks a problem as it builds one, so the engine never fails.

use strum::{IntoStaticStr, VariantArray};

use super::expression::Expression;
pub use super::needs::{Needs, Portion};
use crate::algebra::{Divisor, Element, Field, Matrix, Point, Poly, Ring, Unreduced};

/// Something to work through, with all its numbers.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Problem {
    /// Encode a message, damage it, and decode it.
    Send(Sending),
    /// Find the message from what arrived. Also recovers a secret, which is decoding under [`Encoding::Secret`].
    Decode { code: Code, received: Vec<Packet> },
    /// Find the polynomial through some points.
    Interpolate { field: Field, points: Vec<Point>, by: Interpolation },
    /// Row-reduce an augmented matrix.
    Reduce { field: Field, unknowns: Vec<Unknown>, matrix: Matrix },
    /// Divide one polynomial by another.
    Divide { field: Field, dividend: Poly, divisor: Divisor, sign: Sign },
    /// Multiply out a polynomial, and find its value at each of `points`, which are all different.
    Evaluate { field: Field, expression: Expression, points: Vec<Element> },
    /// Deal out shares of the secret `poly(0)`.
    Share { code: Code, poly: Poly },
    /// Find how many packets and how large a prime a job needs.
    Size(Needs),
    /// One number and its inverse, mod any number.
    Arithmetic { ring: Ring, number: Unreduced },
}

/// What to show of a problem: its working, or one of the figures.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Show {
    #[default]
    Working,
    /// Whole numbers in columns, by their remainder.
    Wrap,
    /// The multiplication table.
    Table,
    /// The roots of x² − a.
    SquareRoots,
    /// A sum and a product in GF(2ᵐ), bit by bit.
    Bits,
    /// Each root taken out as a factor.
    Factors,
    /// The polynomials that fit one point too few.
    Fits,
    /// Sending every symbol several times.
    Repeat,
    /// Sending the symbols and their sum.
    Sum,
    /// Placing bytes again after some vanish without a gap.
    Tags,
    /// The codewords near to what arrived.
    Neighbours,
    /// Why two answers must be the same.
    Overlap,
    /// How the guesses of brute force grow.
    Cost,
    /// The error locator switching off the false equations.
    Locator,
    /// Every solution of equations that have many.
    Family,
    /// Two solutions, cross-multiplied.
    Cross,
    /// Why Q − E·P is zero.
    Vanishes,
    /// The packets, P and the roots of E, in the plane.
    Grid,
    /// P as a curve over the reals, with what the problem does to it.
    Curve,
    /// Lagrange's pieces as curves over the reals.
    Deltas,
}

impl Show {
    /// Whether it is drawn as a plot over the reals.
    pub fn is_plotted(self) -> bool {
        matches!(self, Self::Curve | Self::Deltas)
    }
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

/// A message, and what becomes of its packets.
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
    /// It arrives with this value, which may happen to be the right one.
    Replaced(Element),
    Lost,
}

/// Where in P the message is held.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Encoding {
    /// P's values at the first points.
    #[default]
    Values,
    /// P's coefficients, constant first.
    Coefficients,
    /// P's coefficients, constant last.
    CoefficientsHighFirst,
    /// P(0) alone.
    Secret,
}

/// How symbols are written for people.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Script {
    #[default]
    Numbers,
    /// Each symbol is the index of one of these letters.
    Alphabet(Vec<char>),
    /// Each symbol is a byte of text.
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

/// How the receiver finds P when packets may have changed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Method {
    /// Berlekamp–Welch, where E's leading coefficient is 1.
    #[default]
    Welch,
    /// Berlekamp–Welch, where all of E is unknown.
    Homogeneous,
    /// Guessing which packets changed.
    BruteForce,
}

/// How the polynomial through some points is found.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Interpolation {
    #[default]
    Lagrange,
    /// By solving a linear system for its coefficients.
    System,
}

/// A name such as a₃ or x.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Unknown {
    pub letter: char,
    pub index: Option<usize>,
}

impl Unknown {
    /// x₁, x₂, …, for columns that have no names of their own.
    pub fn numbered(count: usize) -> Vec<Self> {
        (1..=count).map(|index| Self { letter: 'x', index: Some(index) }).collect()
    }

    /// The power of x that this multiplies, where it is a polynomial's coefficient.
    pub fn degree(self) -> usize {
        self.index.unwrap_or(0)
    }
}

impl Problem {
    /// The code, in a problem that is about one.
    pub fn code(&self) -> Option<&Code> {
        match self {
            Self::Send(Sending { code, .. }) | Self::Decode { code, .. } | Self::Share { code, .. } => Some(code),
            Self::Interpolate { .. }
            | Self::Reduce { .. }
            | Self::Divide { .. }
            | Self::Evaluate { .. }
            | Self::Size(_)
            | Self::Arithmetic { .. } => None,
        }
    }

    /// The field, in a problem that names one.
    pub fn field(&self) -> Option<Field> {
        match self {
            Self::Interpolate { field, .. }
            | Self::Reduce { field, .. }
            | Self::Divide { field, .. }
            | Self::Evaluate { field, .. } => Some(*field),
            Self::Size(needs) => needs.field,
            Self::Send(Sending { code, .. }) | Self::Decode { code, .. } | Self::Share { code, .. } => Some(code.field),
            Self::Arithmetic { .. } => None,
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

    /// As many of the code's errors as can be mended when only so many packets have `arrived`.
    pub fn errors_allowed(&self, arrived: usize) -> usize {
        self.errors.min(arrived.saturating_sub(self.length) / 2)
    }

    /// The value of `poly` at each of the code's points.
    pub fn codeword(&self, poly: &Poly) -> Vec<Element> {
        poly.at_each(self.field, &self.points)
    }

    /// The message that `poly` holds.
    pub fn message(&self, poly: &Poly) -> Vec<Element> {
        let coefficients = (0..self.length).map(|degree| poly.coefficient(degree));
        match self.encoding {
            Encoding::Values => {
                let mut values = self.codeword(poly);
                values.truncate(self.length);
                values
            }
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
        // 0xFF is never part of UTF-8.
        let byte = |&symbol| u8::try_from(symbol).unwrap_or(u8::MAX);
        match self {
            Self::Numbers => None,
            Self::Alphabet(_) => Some(symbols.iter().map(letter).collect()),
            Self::Utf8 => {
                let bytes: Vec<_> = symbols.iter().map(byte).collect();
                Some(String::from_utf8_lossy(&bytes).into())
            }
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
