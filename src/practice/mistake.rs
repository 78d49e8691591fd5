//! The mistakes that students are known to make. A quiz works out what each would have given.

use crate::algebra::Field;
use crate::board::Text;

/// A mistake that a wrong answer can be traced to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Mistake {
    /// Dividing as with real numbers.
    RealDivision,
    /// Giving `-a` for the inverse of `a`.
    NegativeForInverse,
    /// Multiplying by a number, or by nothing, in place of its inverse.
    NoInverse,
    /// Reducing a negative number by leaving off its minus.
    DroppedSign,
    /// Taking `x + a` to be 0 at `a`.
    FactorSign,
    /// Adding Lagrange's pieces without their points' values.
    NoWeights,
    /// Adding for subtracting, or the other way round.
    AddedInstead,
    /// Leaving a row's right side out, or leaving it unchanged.
    NoRightSide,
    /// Giving the right numbers in reverse order.
    Reversed,
    /// Evaluating a polynomial with its coefficients on the wrong powers.
    SwappedPowers,
    /// Giving the highest coefficient for the constant one.
    LeadingForConstant,
    /// Writing a row from the lowest power up.
    RisingPowers,
    /// Reading `E` from the matrix with the wrong sign on its lower terms.
    LocatorSign,
    /// Writing a row with the wrong sign on the unknowns of `E`.
    CrossingSign,
    /// Counting the leading 1 of `E` as an unknown.
    MonicUnknown,
    /// Giving a packet's value for its x.
    RootAsValue,
    /// Reading the message from the packets that arrived, and not from `P`.
    ReadWhatArrived,
    /// Reading the coefficients of `P` for its values, or the other way round.
    OtherEncoding,
    /// Working in GF(2ᵐ) as with whole numbers.
    IntegerArithmetic,
    /// Taking a row of zeros to say something.
    ZeroRow,
    /// Allowing one spare packet for an error.
    ErrorAsLoss,
    /// Allowing two spare packets for a loss.
    LossAsError,
    /// Allowing for some other number of errors than can be mended.
    ErrorsAssumed,
    /// Believing that too many errors always show.
    AlwaysNoticed,
    /// Applying a channel's rate of harm to the message alone.
    FractionOfMessage,
    /// Mixing up a degree with a number of coefficients.
    DegreeForCount,
    /// Choosing a modulus that is not prime.
    NotPrime,
}

impl Mistake {
    /// What the mistake is in `field`, if it can be made there. GF(2ᵐ) has no signs, and no modulus to add.
    pub fn in_field(self, field: Field) -> Option<Self> {
        match self {
            _ if field.poly().is_none() => Some(self),
            // Leaving the minus off a difference is subtracting as with whole numbers.
            Self::DroppedSign => Some(Self::IntegerArithmetic),
            Self::NegativeForInverse | Self::FactorSign | Self::AddedInstead => None,
            Self::LocatorSign | Self::CrossingSign => None,
            _ => Some(self),
        }
    }

    /// What a student who made it is told.
    pub fn words(self) -> Text {
        let words = match self {
            Self::RealDivision => {
                "That is ordinary division. Here, dividing means multiplying by an inverse, which is a whole number."
            }
            Self::NegativeForInverse => "That is the negative, which adds up to 0. The inverse multiplies to 1.",
            Self::NoInverse => {
                "The dividing got lost: multiply by the inverse, not by the number itself or by nothing."
            }
            Self::DroppedSign => {
                "A minus sign was dropped. To reduce a negative number, add the modulus: `-1` is not 1."
            }
            Self::FactorSign => "The signs are turned round. The factor that is 0 at `a` is `x - a`, not `x + a`.",
            Self::NoWeights => "That is the plain sum of the pieces. Multiply each by its point's value first.",
            Self::AddedInstead => "That adds where it should subtract, or the other way round.",
            Self::NoRightSide => "Don't forget the right-hand side. It belongs to the row, and changes with it.",
            Self::Reversed => "The numbers are right, but in reverse order.",
            Self::SwappedPowers => "That is what comes out with the coefficients on the wrong powers, last for first.",
            Self::LeadingForConstant => "That is the leading coefficient. At `x = 0` only the constant term is left.",
            Self::RisingPowers => "The powers of `x` run the wrong way. The columns start with the highest.",
            Self::LocatorSign => "The sign of the `b` terms is turned round. Look at how `E` was first written.",
            Self::CrossingSign => {
                "The sign of the `b` terms is turned round. Look at how `E` is written, and mind that crossing the \
                 `=` flips a sign."
            }
            Self::MonicUnknown => {
                "That counts the leading coefficient of `E`, but we know that it is 1. So `k` errors make `k` \
                 unknowns."
            }
            Self::RootAsValue => "That mixes up a packet's value with its place. A root of `E` is the `x` of a packet.",
            Self::ReadWhatArrived => "That is what arrived, error and all. The message must be read from `P`.",
            Self::OtherEncoding => "That mixes up the coefficients of `P` with its values.",
            Self::IntegerArithmetic => {
                "That is the arithmetic of whole numbers. In this field adding is XOR, and multiplying has no \
                 carries."
            }
            Self::ZeroRow => {
                "A row of zeros says `0 = 0`. It is finished: it needs no pivot, and can't change another row."
            }
            Self::ErrorAsLoss => {
                "That pays for an error as if it were a loss. A changed packet costs 2, since the receiver isn't \
                 told where it is."
            }
            Self::LossAsError => {
                "That pays for a loss as if it were an error. The receiver can see a gap, so a loss costs only 1."
            }
            Self::ErrorsAssumed => {
                "The receiver never knows how many changed. It allows for as many as it can mend: half the spare \
                 packets, rounded down."
            }
            Self::AlwaysNoticed => {
                "Too many errors are not always noticed. They can land near another codeword, which then decodes \
                 without complaint."
            }
            Self::FractionOfMessage => {
                "That takes the fraction of the message alone. The spare packets cross the same channel, so they \
                 suffer too."
            }
            Self::DegreeForCount => {
                "That is out by one. A polynomial of degree `d` has `d + 1` coefficients, and takes `d + 1` points."
            }
            Self::NotPrime => "That is large enough, but it is not prime, so some numbers would have no inverse.",
        };
        Text::marked_up(words)
    }
}
