//! The values that a command can be given, and what the help says of each.

use strum::IntoStaticStr;

/// One value of a request: an argument on the command line, a field of the form, a key in a lesson file.
///
/// A command line is written in the order of these variants. [`Parameter::usual_help`] says what each one is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Parameter {
    Input,
    Divisor,
    Mod,
    Field,
    FieldPoly,
    Length,
    Errors,
    Erasures,
    Packets,
    Corrupt,
    Lose,
    Start,
    Points,
    Encoding,
    Alphabet,
    Text,
    LocatorSign,
    Method,
    Interpolation,
    Threshold,
    Shares,
    Coefficients,
    Seed,
    Bits,
    Show,
}

/// What the help and the form say about a parameter.
#[derive(Clone, Copy)]
pub struct ParameterHelp {
    /// What stands for the value in a usage line.
    pub placeholder: &'static str,
    /// What the value is, in one line.
    pub meaning: &'static str,
}

/// A [`ParameterHelp`], written short enough for a table.
pub const fn help(placeholder: &'static str, meaning: &'static str) -> ParameterHelp {
    ParameterHelp { placeholder, meaning }
}

impl Parameter {
    /// The option's name without its dashes, which is also its key in a lesson file.
    pub fn name(self) -> &'static str {
        self.into()
    }

    /// Whether the value stands by itself on the command line, with no `--name` before it.
    pub fn is_positional(self) -> bool {
        matches!(self, Self::Input | Self::Divisor)
    }

    /// The help for this parameter, in a command that has no words of its own for it.
    pub(super) fn usual_help(self) -> ParameterHelp {
        match self {
            Self::Input => help("MESSAGE", "The symbols to send, such as 3, 0, 6"),
            Self::Divisor => help("DIVISOR", "The polynomial to divide by, such as x - 2"),
            Self::Mod => help("P", "The prime that all arithmetic is done mod"),
            Self::Field => help("Q", "In place of mod: a field's size, such as 256"),
            Self::FieldPoly => help("BITS", "GF(2^m)'s reducing polynomial, such as 0x11d"),
            Self::Length => help("N", "How many symbols the message has"),
            Self::Errors => help("K", "Changed packets to allow for; each costs 2 more"),
            Self::Erasures => help("R", "Lost packets to allow for; each costs 1 more"),
            Self::Packets => help("N", "How many packets go out in all"),
            Self::Corrupt => help("X=V,…", "Packets to change: 2=1 makes x = 2 arrive as 1"),
            Self::Lose => help("X,…", "The x of each packet to lose, such as 2, 4"),
            Self::Start => help("X", "The first packet's x; 1 if left out"),
            Self::Points => help("LIST", "Every x, when they don't simply count up"),
            Self::Encoding => help("HOW", "Where P holds the message"),
            Self::Alphabet => help("LETTERS", "Letters for the symbols 0, 1, 2, …"),
            Self::Text => help("", "The message is text, as UTF-8 bytes"),
            Self::LocatorSign => help("SIGN", "Whether E(x) is written x + b₀ or x − b₀"),
            Self::Method => help("METHOD", "How changed packets are found"),
            Self::Interpolation => help("HOW", "How P is found from points"),
            Self::Threshold => help("T", "How many shares it takes to find the secret"),
            Self::Shares => help("N", "How many shares to hand out"),
            Self::Coefficients => help("LIST", "Those of x, x², …; drawn at random if left out"),
            Self::Seed => help("N", "Fixes the random coefficients"),
            Self::Bits => help("B", "How many bits a symbol has"),
            Self::Show => help("FIGURE", "The working, or a figure from the course"),
        }
    }
}
