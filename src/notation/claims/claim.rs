//! One thing that a line says.

use std::fmt;

use super::expression::Expression;
use crate::notation::quote::Span;

/// A chain of expressions joined by relations, and what the words around it say that it is about.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Claim {
    pub role: Role,
    /// The `remainder` of `remainder 0`, or the `error` of `error at 2`.
    pub subject: Option<Subject>,
    /// What is counted: the `packets` of `10 packets`, or the `errors` of `no errors`.
    pub unit: Option<Subject>,
    /// There is at least one. A name, such as `Q(x)`, is a side like any other.
    pub sides: Vec<Side>,
    /// The 7 of `mod 7`.
    pub modulus: Option<u64>,
    /// Where it stands in the line.
    pub span: Span,
}

/// What a claim does in its line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Statement,
    /// It follows `or`.
    Alternative,
    /// It follows `because`, comes before `so`, or is a remark in brackets.
    Reason,
}

/// An expression in a chain.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Side {
    /// How what comes before stands to it. On a first side this is `Equal`, but for the likes of `at least 12`.
    pub relation: Relation,
    pub expression: Expression,
}

/// How one side stands to the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
pub enum Relation {
    /// `=` or `≡`, which students use alike.
    #[strum(serialize = "=")]
    Equal,
    #[strum(serialize = "≠")]
    Unequal,
    #[strum(serialize = "≥")]
    AtLeast,
    #[strum(serialize = "≤")]
    AtMost,
    #[strum(serialize = ">")]
    Above,
    #[strum(serialize = "<")]
    Below,
}

/// A thing that is named in words.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub enum Subject {
    Message,
    Secret,
    Quotient,
    Remainder,
    Product,
    Inverse,
    Numerator,
    Denominator,
    Degree,
    /// A packet, a share, or the place of one.
    Packet,
    /// A packet that was changed.
    Error,
    Loss,
    Root,
    Solution,
    Symbol,
    Unknown,
    Polynomial,
    /// A row of a matrix, or its equation.
    Row,
    /// A prime, or a field by its size.
    Field,
}

impl Side {
    /// A side that follows `=`, or nothing.
    pub fn equal_to(expression: Expression) -> Self {
        Self { relation: Relation::Equal, expression }
    }
}

impl Subject {
    /// Whether the values said of it are the x of packets.
    pub fn names_places(self) -> bool {
        matches!(self, Self::Packet | Self::Error | Self::Loss | Self::Root)
    }
}

impl Claim {
    /// The first side, if it is a name that is given a value.
    pub fn name(&self) -> Option<&Expression> {
        let [first, _, ..] = &self.sides[..] else { return None };
        first.expression.as_name().map(|_| &first.expression)
    }

    /// The last side, which is what the claim comes to.
    pub fn value(&self) -> &Expression {
        &self.sides[self.sides.len() - 1].expression
    }

    /// The first relation that is not an equality, or else `Equal`.
    pub fn relation(&self) -> Relation {
        let mut relations = self.sides.iter().map(|side| side.relation);
        relations.find(|&relation| relation != Relation::Equal).unwrap_or(Relation::Equal)
    }

    /// Whether every relation in it is an equality.
    pub fn is_equality(&self) -> bool {
        self.relation() == Relation::Equal
    }

    /// The same claim, with each `(3, 0, 6)` taken as the list `3, 0, 6`.
    pub fn without_brackets(&self) -> Self {
        let mut claim = self.clone();
        for side in &mut claim.sides {
            if let Expression::Tuple(items) = &mut side.expression {
                side.expression = Expression::List(std::mem::take(items));
            }
        }
        claim
    }

    /// Each side's expression.
    pub fn expressions(&self) -> impl DoubleEndedIterator<Item = &Expression> {
        self.sides.iter().map(|side| &side.expression)
    }

    /// The first word that is too long to be a product of letters, and so was not understood.
    pub fn strange_word(&self) -> Option<&str> {
        self.expressions().flat_map(Expression::walk).find_map(|part| match part {
            Expression::Word(word) if word.chars().count() > 3 => Some(word.as_str()),
            _ => None,
        })
    }

    /// A claim for each item, if this is about a list: `x = 2, 5` gives `x = 2` and `x = 5`. Otherwise only itself.
    pub fn entries(&self) -> Vec<Self> {
        let Expression::List(items) = self.value() else { return vec![self.clone()] };
        let entry = |index: usize| {
            let item = |side: &Side| match &side.expression {
                Expression::List(own) if own.len() == items.len() => {
                    Side { relation: side.relation, expression: own[index].clone() }
                }
                _ => side.clone(),
            };
            Self { sides: self.sides.iter().map(item).collect(), span: self.span.clone(), ..*self }
        };
        (0..items.len()).map(entry).collect()
    }
}

/// The chain alone, as it could be typed.
impl fmt::Display for Claim {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        for (index, Side { relation, expression }) in self.sides.iter().enumerate() {
            if index > 0 {
                write!(f, " {relation} ")?;
            } else if *relation != Relation::Equal {
                write!(f, "{relation} ")?;
            }
            write!(f, "{expression}")?;
        }
        Ok(())
    }
}
