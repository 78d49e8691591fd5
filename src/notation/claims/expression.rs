//! An expression as it was written, with nothing worked out.

use std::fmt;

use itertools::Itertools;

use super::name::Name;
use crate::algebra::Unreduced;
use crate::notation::spelling::sum;

/// One side of an equation, or a value by itself.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Expression {
    /// A whole number, in digits or in words. It is never negative.
    Number(Unreduced),
    /// `0.25` has the digits 25 and 2 places.
    Decimal {
        digits: Unreduced,
        places: u32,
    },
    /// A letter of the problem's alphabet, by its number.
    Letter(Unreduced),
    Name(Name),
    /// `P(4)` or `Δ_1(x)`.
    Call(Name, Box<Self>),
    /// An answer that is a word.
    Said(Said),
    /// Letters that are no known word. They may be a product, as `nk` is.
    Word(String),
    Negative(Box<Self>),
    Sum(Vec<Self>),
    Product(Vec<Self>),
    /// What is above the line, and what is below.
    Quotient(Box<Self>, Box<Self>),
    /// A base and its exponent.
    Power(Box<Self>, Box<Self>),
    /// Several in brackets, such as the point `(2, 4)`.
    Tuple(Vec<Self>),
    /// Several with no brackets, such as `3, 0, 6`.
    List(Vec<Self>),
}

/// The words that are answers in themselves.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub enum Said {
    Yes,
    No,
    /// Also the `no` of `no errors`, and an empty set.
    None,
    Many,
    #[strum(serialize = "infinitely many")]
    Infinite,
}

impl Expression {
    /// The expressions that this is directly made of.
    pub fn parts(&self) -> Vec<&Self> {
        match self {
            Self::Number(_) | Self::Decimal { .. } | Self::Letter(_) => Vec::new(),
            Self::Name(_) | Self::Said(_) | Self::Word(_) => Vec::new(),
            Self::Call(_, inner) | Self::Negative(inner) => vec![inner],
            Self::Quotient(left, right) | Self::Power(left, right) => vec![left, right],
            Self::Sum(parts) | Self::Product(parts) | Self::Tuple(parts) | Self::List(parts) => parts.iter().collect(),
        }
    }

    /// This expression and all those within it, in reading order.
    pub fn walk(&self) -> Vec<&Self> {
        let mut found = vec![self];
        found.extend(self.parts().into_iter().flat_map(Self::walk));
        found
    }

    /// The name, if this is only a name or a name with its argument.
    pub fn as_name(&self) -> Option<Name> {
        match self {
            Self::Name(name) | Self::Call(name, _) => Some(*name),
            _ => None,
        }
    }

    /// Every name in it, repeats included.
    pub fn names(&self) -> Vec<Name> {
        self.walk().into_iter().filter_map(Self::as_name).collect()
    }

    /// Whether it has a number such as `0.5` in it.
    pub fn has_decimal(&self) -> bool {
        self.walk().into_iter().any(|part| matches!(part, Self::Decimal { .. }))
    }

    /// Whether it has a fraction, a decimal or a negative power in it.
    pub fn has_division(&self) -> bool {
        self.walk().into_iter().any(|part| match part {
            Self::Quotient(..) | Self::Decimal { .. } => true,
            Self::Power(_, exponent) => matches!(**exponent, Self::Negative(_)),
            _ => false,
        })
    }

    /// As it is written where a sum, a sign or a fraction would need brackets.
    fn as_factor(&self) -> String {
        match self {
            Self::Sum(_) | Self::Negative(_) | Self::Quotient(..) => format!("({self})"),
            _ => self.to_string(),
        }
    }

    /// As it is written where a product or a power would need brackets too.
    fn as_atom(&self) -> String {
        if matches!(self, Self::Product(_) | Self::Power(..)) { format!("({self})") } else { self.as_factor() }
    }

    fn as_term(&self) -> String {
        if matches!(self, Self::Sum(_)) { self.as_factor() } else { self.to_string() }
    }
}

/// Factors side by side, with a times sign unless a number is followed by a letter or there is a bracket.
fn written_product(factors: &[Expression]) -> String {
    let mut written = String::new();
    let mut follows_number = false;
    for factor in factors {
        let next = factor.as_factor();
        let is_coefficient = follows_number && next.starts_with(char::is_alphabetic);
        let is_between_brackets = written.ends_with(')') && next.starts_with('(');
        if !written.is_empty() && !is_coefficient && !is_between_brackets {
            written.push('*');
        }
        written.push_str(&next);
        follows_number = matches!(factor, Expression::Number(_));
    }
    written
}

/// As it could be typed.
impl fmt::Display for Expression {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Number(number) | Self::Letter(number) => write!(f, "{number}"),
            Self::Decimal { digits, places } => {
                let padded = format!("{digits:0width$}", width = *places as usize + 1);
                let (whole, fraction) = padded.split_at(padded.len() - *places as usize);
                write!(f, "{whole}.{fraction}")
            }
            Self::Name(name) => write!(f, "{name}"),
            Self::Call(name, argument) => write!(f, "{name}({argument})"),
            Self::Said(said) => write!(f, "{said}"),
            Self::Word(word) => write!(f, "{word}"),
            Self::Negative(inner) => write!(f, "-{}", inner.as_factor()),
            Self::Sum(terms) => write!(f, "{}", sum(terms.iter().map(Self::as_term))),
            Self::Product(factors) => write!(f, "{}", written_product(factors)),
            Self::Quotient(above, below) => write!(f, "{}/{}", above.as_factor(), below.as_atom()),
            Self::Power(base, exponent) => write!(f, "{}^{}", base.as_atom(), exponent.as_atom()),
            Self::Tuple(items) => write!(f, "({})", items.iter().join(", ")),
            Self::List(items) => write!(f, "{}", items.iter().join(", ")),
        }
    }
}
