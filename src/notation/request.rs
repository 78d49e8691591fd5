//! A problem as it was typed. The tables here drive the command line, the form and lesson files.

use std::collections::BTreeMap;

use strum::{EnumIter, IntoEnumIterator, VariantArray};

use crate::engine::problem::{Encoding, Interpolation, Method, Show, Sign};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Request {
    pub command: Command,
    values: BTreeMap<Parameter, String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumIter, VariantArray)]
pub enum Command {
    Send,
    Decode,
    Interpolate,
    Reduce,
    Divide,
    Share,
    Recover,
    Size,
    Arithmetic,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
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

/// An option whose value is one of a few words. The first is the default.
pub type Choices<T> = &'static [(&'static str, T)];

pub const ENCODINGS: Choices<Encoding> = &[
    ("values", Encoding::Values),
    ("coefficients", Encoding::Coefficients),
    ("coefficients-high-first", Encoding::CoefficientsHighFirst),
];
pub const SIGNS: Choices<Sign> = &[("plus", Sign::Plus), ("minus", Sign::Minus)];
pub const METHODS: Choices<Method> =
    &[("welch", Method::Welch), ("homogeneous", Method::Homogeneous), ("brute-force", Method::BruteForce)];
pub const INTERPOLATIONS: Choices<Interpolation> =
    &[("lagrange", Interpolation::Lagrange), ("system", Interpolation::System)];
pub const SWITCH: Choices<bool> = &[("false", false), ("true", true)];

impl Request {
    pub fn new(command: Command) -> Self {
        Self { command, values: BTreeMap::new() }
    }

    pub fn get(&self, parameter: Parameter) -> Option<&str> {
        self.values.get(&parameter).map(String::as_str)
    }

    /// Sets a value; an empty one counts as not given.
    pub fn set(&mut self, parameter: Parameter, value: impl ToString) {
        let value = value.to_string();
        if value.is_empty() {
            self.values.remove(&parameter);
        } else {
            self.values.insert(parameter, value);
        }
    }

    pub fn values(&self) -> impl Iterator<Item = (Parameter, &str)> {
        self.values.iter().map(|(&parameter, value)| (parameter, value.as_str()))
    }
}

impl Command {
    pub fn named(name: &str) -> Option<Self> {
        Self::iter().find(|command| command.name() == name)
    }

    pub fn name(self) -> &'static str {
        self.describe().0
    }

    pub fn title(self) -> &'static str {
        self.describe().1
    }

    pub fn about(self) -> &'static str {
        self.describe().2
    }

    fn describe(self) -> (&'static str, &'static str, &'static str) {
        match self {
            Self::Send => ("send", "Send a message", "Encode a message, damage some packets, and decode it"),
            Self::Decode => ("decode", "Decode packets", "Find the message in packets that may be changed or lost"),
            Self::Interpolate => ("interpolate", "Interpolate points", "Find the polynomial through some points"),
            Self::Reduce => ("reduce", "Reduce a matrix", "Row-reduce an augmented matrix, one operation at a time"),
            Self::Divide => ("divide", "Divide polynomials", "Divide one polynomial by another, as on paper"),
            Self::Share => ("share", "Share a secret", "Split a secret into shares, for learning and not for real"),
            Self::Recover => ("recover", "Recover a secret", "Find the secret from shares, and expose a false share"),
            Self::Arithmetic => {
                ("arithmetic", "Find an inverse", "Invert a number by Euclid's algorithm, mod anything")
            }
            Self::Size => ("size", "Size a code", "Count the packets needed, and find the smallest prime"),
        }
    }

    /// What can be shown of such a problem.
    pub fn shows(self) -> Choices<Show> {
        use Show::*;
        const OF_PACKETS: Choices<Show> = &[
            ("working", Working),
            ("fits", Fits),
            ("neighbours", Neighbours),
            ("overlap", Overlap),
            ("locator", Locator),
            ("family", Family),
            ("cross", Cross),
            ("vanishes", Vanishes),
            ("grid", Grid),
            ("repeat", Repeat),
            ("sum", Sum),
            ("tags", Tags),
            ("bits", Bits),
        ];
        match self {
            Self::Send => OF_PACKETS,
            // The last four need to know what was sent.
            Self::Decode | Self::Recover => &OF_PACKETS[..OF_PACKETS.len() - 4],
            Self::Interpolate => &OF_PACKETS[..2],
            Self::Reduce | Self::Share => &OF_PACKETS[..1],
            Self::Divide => &[("working", Working), ("factors", Factors)],
            Self::Size => &[("working", Working), ("cost", Cost)],
            Self::Arithmetic => {
                &[("working", Working), ("wrap", Wrap), ("table", Table), ("square-roots", SquareRoots)]
            }
        }
    }

    /// The arguments of a problem that runs.
    pub fn example(self) -> &'static str {
        match self {
            Self::Send => "3,0,6 --mod 7 --errors 1 --corrupt 2=1",
            Self::Decode => "3,1,6,0,3 --mod 7 --errors 1",
            Self::Interpolate => "\"(1,3) (2,0) (3,6)\" --mod 7",
            Self::Reduce => "\"1 1 1 3; 4 2 1 0; 2 3 1 6\" --mod 7",
            Self::Divide => "\"x^3 + 6x^2 + 6x + 5\" \"x - 2\" --mod 7",
            Self::Share => "144 --threshold 3 --shares 5 --coefficients 20,7",
            Self::Recover => "\"(1,22) (3,118) (5,121)\" --mod 149",
            Self::Size => "--length 5 --erasures 3",
            Self::Arithmetic => "20 --mod 149",
        }
    }

    /// What may be given, the most needed first.
    pub fn parameters(self) -> &'static [Parameter] {
        use Parameter::*;
        match self {
            Self::Send => &[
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
                Show,
            ],
            Self::Decode => &[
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
                Show,
            ],
            Self::Interpolate => &[Input, Mod, Interpolation, Field, FieldPoly, Show],
            Self::Reduce => &[Input, Mod, Field, FieldPoly],
            Self::Divide => &[Input, Divisor, Mod, Field, FieldPoly, Show],
            Self::Share => &[Input, Threshold, Shares, Mod, Coefficients, Seed, Points, Field, FieldPoly],
            Self::Recover => {
                &[Input, Mod, Threshold, Errors, LocatorSign, Method, Interpolation, Field, FieldPoly, Show]
            }
            Self::Size => &[Length, Erasures, Errors, Bits, Mod, Field, FieldPoly, Show],
            Self::Arithmetic => &[Input, Mod, Show],
        }
    }
}

impl Parameter {
    /// The option's name without its dashes, which is also its key in a lesson file.
    pub fn name(self) -> &'static str {
        self.describe(Command::Send).0
    }

    /// What stands for the value in a usage line.
    pub fn placeholder(self, command: Command) -> &'static str {
        self.describe(command).1
    }

    pub fn meaning(self, command: Command) -> &'static str {
        self.describe(command).2
    }

    pub fn is_positional(self) -> bool {
        matches!(self, Self::Input | Self::Divisor)
    }

    /// What a form calls this field.
    pub fn label(self, command: Command) -> String {
        if self.is_positional() { self.placeholder(command).to_lowercase() } else { self.name().into() }
    }

    /// The words to choose from, where the value is one of a few.
    pub fn choices(self, command: Command) -> Vec<&'static str> {
        fn words<T>(choices: Choices<T>) -> Vec<&'static str> {
            choices.iter().map(|choice| choice.0).collect()
        }
        match self {
            Self::Encoding => words(ENCODINGS),
            Self::LocatorSign => words(SIGNS),
            Self::Method => words(METHODS),
            Self::Interpolation => words(INTERPOLATIONS),
            Self::Text => words(SWITCH),
            Self::Show => words(command.shows()),
            _ => Vec::new(),
        }
    }

    #[rustfmt::skip]
    fn describe(self, command: Command) -> (&'static str, &'static str, &'static str) {
        use Command::*;
        match (self, command) {
            (Self::Input, Send | Size) => ("input", "MESSAGE", "The symbols to send, such as 3, 0, 6"),
            (Self::Input, Decode) => ("input", "PACKETS", "What arrived, _ if lost, such as 3, 1, _, 0, 3"),
            (Self::Input, Interpolate) => ("input", "POINTS", "Pairs (x, y), such as (1,3) (2,0) (3,6)"),
            (Self::Input, Reduce) => ("input", "MATRIX", "Rows, right-hand side last, such as 1 2 3; 4 5 6"),
            (Self::Input, Divide) => ("input", "DIVIDEND", "The polynomial to divide, such as x^3 + 6x + 5"),
            (Self::Input, Share) => ("input", "SECRET", "The number to hide, such as 144"),
            (Self::Input, Recover) => ("input", "POINTS", "The shares as pairs, such as (1,22) (3,118)"),
            (Self::Input, Arithmetic) => ("input", "NUMBER", "The number to invert, such as 20"),
            (Self::Divisor, _) => ("divisor", "DIVISOR", "The polynomial to divide by, such as x - 2"),
            (Self::Mod, Send | Share) => ("mod", "P", "The prime; by default the smallest that serves"),
            (Self::Mod, Arithmetic) => ("mod", "M", "The modulus, which here need not be prime"),
            (Self::Mod, Size) => ("mod", "P", "A prime that you have in mind, to be checked"),
            (Self::Mod, _) => ("mod", "P", "The prime that all arithmetic is done mod"),
            (Self::Field, _) => ("field", "Q", "In place of mod: a field's size, such as 256"),
            (Self::FieldPoly, _) => ("field-poly", "BITS", "GF(2^m)'s reducing polynomial, such as 0x11d"),
            (Self::Length, _) => ("length", "N", "How many symbols the message has"),
            (Self::Errors, Recover) => ("errors", "K", "False shares to allow for; as many as can be"),
            (Self::Errors, _) => ("errors", "K", "Changed packets to allow for; each costs 2 more"),
            (Self::Erasures, _) => ("erasures", "R", "Lost packets to allow for; each costs 1 more"),
            (Self::Packets, _) => ("packets", "N", "How many packets go out in all"),
            (Self::Corrupt, _) => ("corrupt", "X=V,…", "Packets to change: 2=1 makes x = 2 arrive as 1"),
            (Self::Lose, _) => ("lose", "X,…", "The x of each packet to lose, such as 2, 4"),
            (Self::Start, _) => ("start", "X", "The first packet's x; 1 if left out"),
            (Self::Points, _) => ("points", "LIST", "Every x, when they don't simply count up"),
            (Self::Encoding, _) => ("encoding", "HOW", "Where P holds the message"),
            (Self::Alphabet, _) => ("alphabet", "LETTERS", "Letters for the symbols 0, 1, 2, …"),
            (Self::Text, _) => ("text", "", "The message is text, as UTF-8 bytes"),
            (Self::LocatorSign, _) => ("locator-sign", "SIGN", "Whether E(x) is written x + b₀ or x − b₀"),
            (Self::Method, _) => ("method", "METHOD", "How changed packets are found"),
            (Self::Interpolation, _) => ("interpolation", "HOW", "How P is found from points"),
            (Self::Threshold, Recover) => ("threshold", "T", "Shares needed for the secret; all, if left out"),
            (Self::Threshold, _) => ("threshold", "T", "How many shares it takes to find the secret"),
            (Self::Shares, _) => ("shares", "N", "How many shares to hand out"),
            (Self::Coefficients, _) => ("coefficients", "LIST", "Those of x, x², …; drawn at random if left out"),
            (Self::Seed, _) => ("seed", "N", "Fixes the random coefficients"),
            (Self::Show, _) => ("show", "PICTURE", "The working, or a figure from the course"),
            (Self::Bits, _) => ("bits", "B", "How many bits a symbol has"),
        }
    }
}
