//! The commands that pose a problem. Their descriptions drive the command line, the form and lesson files.

use strum::{EnumIter, IntoEnumIterator, IntoStaticStr, VariantArray};

use super::parameter::Parameter::{self, *};
use super::parameter::{ParameterHelp, help};
use crate::engine::problem::Show;

/// A kind of problem that can be typed. The help and the menu list them in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumIter, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Command {
    Send,
    Decode,
    Interpolate,
    Reduce,
    Divide,
    Evaluate,
    Share,
    Recover,
    Size,
    Arithmetic,
}

/// What sort of text a command takes as its input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum InputKind {
    /// One or more numbers, letters or packets.
    Symbols,
    /// Points `(x, y)`.
    Pairs,
    Matrix,
    Polynomial,
}

/// All that the interface knows about a command. Most fields are explained at the methods of [`Command`].
struct Description {
    title: &'static str,
    about: &'static str,
    example: &'static str,
    input_kind: InputKind,
    parameters: &'static [Parameter],
    /// The parameters for which [`Parameter::usual_help`] won't do.
    own_help: &'static [(Parameter, ParameterHelp)],
    shows: &'static [Show],
}

impl Command {
    /// The command with this name, if there is one.
    pub fn named(name: &str) -> Option<Self> {
        Self::iter().find(|command| command.name() == name)
    }

    /// The word that is typed for it.
    pub fn name(self) -> &'static str {
        self.into()
    }

    /// A few words that head its form and its steps.
    pub fn title(self) -> &'static str {
        self.description().title
    }

    /// Like [`Self::title`], but a figure that asks a question of its own is headed by that.
    pub fn title_showing(self, show: Show) -> &'static str {
        match show {
            Show::Wrap => "Reduce a number",
            Show::Table => "Multiply and divide",
            Show::SquareRoots => "Find square roots",
            _ => self.title(),
        }
    }

    /// What it does, in one line.
    pub fn about(self) -> &'static str {
        self.description().about
    }

    /// The arguments of a problem that runs.
    pub fn example(self) -> &'static str {
        self.description().example
    }

    /// What may be given, the most needed first.
    pub fn parameters(self) -> &'static [Parameter] {
        self.description().parameters
    }

    /// What can be shown of such a problem: the working, and then its figures.
    pub fn shows(self) -> &'static [Show] {
        self.description().shows
    }

    /// What sort of text its input is.
    pub(super) fn input_kind(self) -> InputKind {
        self.description().input_kind
    }

    fn help_for(self, parameter: Parameter) -> ParameterHelp {
        let own = self.description().own_help.iter().find(|(described, _)| *described == parameter);
        own.map_or(parameter.usual_help(), |&(_, help)| help)
    }

    fn description(self) -> &'static Description {
        match self {
            Self::Send => &SEND,
            Self::Decode => &DECODE,
            Self::Interpolate => &INTERPOLATE,
            Self::Reduce => &REDUCE,
            Self::Divide => &DIVIDE,
            Self::Evaluate => &EVALUATE,
            Self::Share => &SHARE,
            Self::Recover => &RECOVER,
            Self::Size => &SIZE,
            Self::Arithmetic => &ARITHMETIC,
        }
    }
}

impl Parameter {
    /// What stands for the value in the usage line of `command`.
    pub fn placeholder(self, command: Command) -> &'static str {
        command.help_for(self).placeholder
    }

    /// What the value is to `command`, in one line.
    pub fn meaning(self, command: Command) -> &'static str {
        command.help_for(self).meaning
    }

    /// Whether most problems for `command` need it, so that the form shows it from the start.
    pub fn is_usual(self, command: Command) -> bool {
        match self {
            Input | Divisor | Mod | Length | Errors | Erasures | Corrupt | Lose | Threshold | Shares => true,
            Points => command == Command::Evaluate,
            Self::Show => command == Command::Arithmetic,
            _ => false,
        }
    }

    /// What the form for `command` calls this field.
    pub fn label(self, command: Command) -> String {
        if self.is_positional() { self.placeholder(command).to_lowercase() } else { self.name().into() }
    }
}

const OPTIONAL_PRIME: ParameterHelp = help("P", "The prime; by default the smallest that serves");

/// What can be shown of packets without knowing what was sent.
const SHOWS_OF_RECEIVED: &[Show] = &[
    Show::Working,
    Show::Fits,
    Show::Neighbours,
    Show::Overlap,
    Show::Locator,
    Show::Family,
    Show::Cross,
    Show::Vanishes,
    Show::Grid,
];

const SEND: Description = Description {
    title: "Send a message",
    about: "Encode a message, damage some packets, and decode it",
    example: "3,0,6 --mod 7 --errors 1 --corrupt 2=1",
    input_kind: InputKind::Symbols,
    parameters: &[
        Input,
        Mod,
        Errors,
        Erasures,
        Corrupt,
        Lose,
        Packets,
        Start,
        Points,
        Encoding,
        Alphabet,
        Text,
        LocatorSign,
        Method,
        Interpolation,
        Field,
        FieldPoly,
        Parameter::Show,
    ],
    own_help: &[(Mod, OPTIONAL_PRIME)],
    shows: &[
        Show::Working,
        Show::Fits,
        Show::Neighbours,
        Show::Overlap,
        Show::Locator,
        Show::Family,
        Show::Cross,
        Show::Vanishes,
        Show::Grid,
        Show::Repeat,
        Show::Sum,
        Show::Tags,
        Show::Bits,
        Show::Curve,
    ],
};

const DECODE: Description = Description {
    title: "Decode packets",
    about: "Find the message in packets that may be changed or lost",
    example: "3,1,6,0,3 --mod 7 --errors 1",
    input_kind: InputKind::Symbols,
    parameters: &[
        Input,
        Mod,
        Length,
        Errors,
        Start,
        Points,
        Encoding,
        Alphabet,
        Text,
        LocatorSign,
        Method,
        Interpolation,
        Field,
        FieldPoly,
        Parameter::Show,
    ],
    own_help: &[(Input, help("PACKETS", "What arrived, _ if lost, such as 3, 1, _, 0, 3"))],
    shows: SHOWS_OF_RECEIVED,
};

const INTERPOLATE: Description = Description {
    title: "Interpolate points",
    about: "Find the polynomial through some points",
    example: "\"(1,3) (2,0) (3,6)\" --mod 7",
    input_kind: InputKind::Pairs,
    parameters: &[Input, Mod, Interpolation, Field, FieldPoly, Parameter::Show],
    own_help: &[(Input, help("POINTS", "Pairs (x, y), such as (1,3) (2,0) (3,6)"))],
    shows: &[Show::Working, Show::Fits, Show::Curve, Show::Deltas],
};

const REDUCE: Description = Description {
    title: "Reduce a matrix",
    about: "Row-reduce an augmented matrix, one operation at a time",
    example: "\"1 1 1 3; 4 2 1 0; 2 3 1 6\" --mod 7",
    input_kind: InputKind::Matrix,
    parameters: &[Input, Mod, Field, FieldPoly],
    own_help: &[(Input, help("MATRIX", "Rows such as 1 2 3; 4 5 6, or equations"))],
    shows: &[Show::Working],
};

const DIVIDE: Description = Description {
    title: "Divide polynomials",
    about: "Divide one polynomial by another, as on paper",
    example: "\"x^3 + 6x^2 + 6x + 5\" \"x - 2\" --mod 7",
    input_kind: InputKind::Polynomial,
    parameters: &[Input, Divisor, Mod, Field, FieldPoly, Parameter::Show],
    own_help: &[(Input, help("DIVIDEND", "The polynomial to divide, such as x^3 + 6x + 5"))],
    shows: &[Show::Working, Show::Factors],
};

const EVALUATE: Description = Description {
    title: "Evaluate a polynomial",
    about: "Multiply out, find each value, and factor by the roots",
    example: "\"(x + 1)(x - 3) + 3\" --mod 7",
    input_kind: InputKind::Polynomial,
    parameters: &[Input, Mod, Points, Field, FieldPoly, Parameter::Show],
    own_help: &[
        (Input, help("POLYNOMIAL", "Terms or factors, such as (x + 1)(x - 3) + 3")),
        (Points, help("LIST", "Each x to try; the whole field if left out")),
    ],
    shows: &[Show::Working, Show::Curve],
};

const SHARE: Description = Description {
    title: "Share a secret",
    about: "Split a secret into shares, for learning and not for real",
    example: "144 --threshold 3 --shares 5 --coefficients 20,7",
    input_kind: InputKind::Symbols,
    parameters: &[Input, Threshold, Shares, Mod, Coefficients, Seed, Points, Field, FieldPoly, Parameter::Show],
    own_help: &[(Input, help("SECRET", "The number to hide, such as 144, or its polynomial")), (Mod, OPTIONAL_PRIME)],
    shows: &[Show::Working, Show::Curve],
};

const RECOVER: Description = Description {
    title: "Recover a secret",
    about: "Find the secret from shares, and expose a false share",
    example: "\"(1,22) (3,118) (5,121)\" --mod 149",
    input_kind: InputKind::Pairs,
    parameters: &[Input, Mod, Threshold, Errors, LocatorSign, Method, Interpolation, Field, FieldPoly, Parameter::Show],
    own_help: &[
        (Input, help("POINTS", "The shares as pairs, such as (1,22) (3,118)")),
        (Threshold, help("T", "Shares needed for the secret; all, if left out")),
        (Errors, help("K", "False shares to allow for; as many as can be")),
    ],
    shows: SHOWS_OF_RECEIVED,
};

const SIZE: Description = Description {
    title: "Size a code",
    about: "Count the packets needed, and find the smallest prime",
    example: "--length 5 --erasures 3",
    // Never used, since there is no input among the parameters.
    input_kind: InputKind::Symbols,
    parameters: &[Length, Erasures, Errors, Bits, Mod, Field, FieldPoly, Parameter::Show],
    own_help: &[
        (Erasures, help("R", "Lost packets to allow for, or a share such as 1/4")),
        (Errors, help("K", "Changed packets to allow for, or a share, as 1/6")),
        (Mod, help("P", "A prime that you have in mind, to be checked")),
    ],
    shows: &[Show::Working, Show::Cost],
};

const ARITHMETIC: Description = Description {
    title: "Find an inverse",
    about: "Invert a number by Euclid's algorithm, mod anything",
    example: "20 --mod 149",
    input_kind: InputKind::Symbols,
    parameters: &[Input, Mod, Parameter::Show],
    own_help: &[
        (Input, help("NUMBER", "The number to invert or show, such as 20")),
        (Mod, help("M", "The modulus, which here need not be prime")),
    ],
    shows: &[Show::Working, Show::Wrap, Show::Table, Show::SquareRoots],
};
