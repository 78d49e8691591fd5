//! A polynomial as it was written, before it is multiplied out.

use std::rc::Rc;

use itertools::Itertools;

use crate::algebra::{Element, Field, Poly, Unreduced};

/// A sum, in the order in which it was written. With nothing in it, it is 0.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Expression {
    pub summands: Vec<Summand>,
}

/// One part of a sum: a number, times a power of x, times any brackets.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Summand {
    pub is_subtracted: bool,
    pub coefficient: Element,
    /// The power of x that stands outside the brackets.
    pub degree: usize,
    pub brackets: Vec<Bracket>,
}

/// An expression in brackets, to a power of 1 or more. It never comes to a constant.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bracket {
    pub inside: Rc<Expression>,
    pub exponent: usize,
}

/// A number with its sign, times a power of x.
#[derive(Clone, Copy, Debug)]
pub struct SignedTerm {
    pub coefficient: Unreduced,
    pub degree: usize,
}

impl Expression {
    /// The sum of `summands`, without those that are 0, and without a bracket round the whole.
    pub fn new(mut summands: Vec<Summand>) -> Self {
        summands.retain(|summand| summand.coefficient != 0);
        if let [only] = &summands[..]
            && let [Bracket { inside, exponent: 1 }] = &only.brackets[..]
            && !only.is_subtracted
            && !only.has_multiplier()
        {
            return Self::clone(inside);
        }
        Self { summands }
    }

    /// `poly` as it is usually written: highest power first, with no minus.
    pub fn of_poly(poly: &Poly) -> Self {
        Self { summands: poly.terms().map(|(degree, coefficient)| Summand::monomial(coefficient, degree)).collect() }
    }

    /// Whether any part of it is in brackets.
    pub fn has_brackets(&self) -> bool {
        self.summands.iter().any(|summand| !summand.brackets.is_empty())
    }

    /// Whether it has no brackets, and no power of x twice.
    pub fn is_collected(&self) -> bool {
        !self.has_brackets() && self.summands.iter().map(|summand| summand.degree).all_unique()
    }

    /// Its summands and those of all its brackets, however deep.
    pub fn all_summands(&self) -> Vec<&Summand> {
        let mut all = Vec::new();
        for summand in &self.summands {
            all.push(summand);
            all.extend(summand.brackets.iter().flat_map(|bracket| bracket.inside.all_summands()));
        }
        all
    }

    /// Its terms with the brackets dropped, where nothing is left to multiply.
    pub fn terms(&self) -> Vec<SignedTerm> {
        let mut terms = Vec::new();
        for summand in &self.summands {
            let outside = SignedTerm { coefficient: summand.signed_coefficient(), degree: summand.degree };
            let Some(bracket) = summand.brackets.first() else {
                terms.push(outside);
                continue;
            };
            // What is outside is 1 or −1.
            for term in bracket.inside.terms() {
                terms.push(SignedTerm { coefficient: outside.coefficient * term.coefficient, ..term });
            }
        }
        terms
    }
}

impl Summand {
    /// `coefficient` times x to the power `degree`.
    pub fn monomial(coefficient: Element, degree: usize) -> Self {
        Self { is_subtracted: false, coefficient, degree, brackets: Vec::new() }
    }

    /// Just `inside`, in brackets.
    pub fn bracketed(inside: Expression) -> Self {
        Self { brackets: vec![Bracket { inside: Rc::new(inside), exponent: 1 }], ..Self::monomial(1, 0) }
    }

    /// This and `other` side by side, with their numbers and their powers of x taken together.
    pub fn times(mut self, field: Field, other: Self) -> Self {
        self.is_subtracted ^= other.is_subtracted;
        self.coefficient = field.mul(self.coefficient, other.coefficient);
        self.degree += other.degree;
        self.brackets.extend(other.brackets);
        self
    }

    /// Its power of x and its brackets, each to the power `exponent`. Its number must be 1.
    pub fn raised(mut self, exponent: usize) -> Self {
        self.degree *= exponent;
        for bracket in &mut self.brackets {
            bracket.exponent *= exponent;
        }
        self
    }

    /// Its number, negative if it is subtracted.
    pub fn signed_coefficient(&self) -> Unreduced {
        let coefficient = Unreduced::from(self.coefficient);
        if self.is_subtracted { -coefficient } else { coefficient }
    }

    /// Whether anything but a sign stands before its brackets.
    pub fn has_multiplier(&self) -> bool {
        self.coefficient != 1 || self.degree > 0
    }
}
