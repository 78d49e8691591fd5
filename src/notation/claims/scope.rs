//! Working an expression out in a field, given what its names stand for.

use std::cell::Cell;
use std::collections::BTreeMap;

use super::expression::Expression;
use super::name::Name;
use super::terms::Terms;
use crate::algebra::{Divisor, Element, Field, Poly, Unreduced};
use crate::engine::division::Division;
use crate::engine::problem::Sign;
use crate::notation::limits::MOST;
use crate::notation::quote::excerpt;

/// Multiplications of terms allowed in one scope. The largest numerator takes about a quarter of them.
const MOST_WORK: usize = 1_000_000;

/// Enough for the product of any two polynomials of a problem.
const HIGHEST_DEGREE: usize = 2 * MOST;

/// The element of GF(2ᵐ) that is called α.
const ALPHA: Element = 2;

/// Why an expression has no value.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Unworkable {
    #[error("It isn't clear what “{0}” stands for here.")]
    Unnamed(Name),
    #[error("“{}” couldn't be read here.", excerpt(.0))]
    NotAValue(String),
    #[error("{0} is not in GF({1}). Its elements are patterns of bits, so a larger number doesn't wrap round.")]
    OutsideField(Unreduced, u32),
    #[error("That divides by 0, which has no inverse.")]
    DivisionByZero,
    #[error("That division leaves a remainder, so it is not a polynomial.")]
    Remainder,
    #[error("A power must be a whole number, as in x^3.")]
    Exponent,
    #[error("That is too much to multiply out.")]
    TooLarge,
}

type Worked<T> = Result<T, Unworkable>;

/// A field, the names whose values are known, and the names that are unknowns. x is always one of those.
///
/// All that one scope works out draws on one allowance of work, so that no line takes long. Clone it for each line.
#[derive(Clone, Debug)]
pub struct Scope {
    field: Field,
    meanings: BTreeMap<Name, Terms>,
    /// Whether any other letter is an unknown too.
    is_open: bool,
    work: Cell<usize>,
}

/// Saying what names stand for.
impl Scope {
    /// A scope with no name but x.
    pub fn new(field: Field) -> Self {
        Self { field, meanings: BTreeMap::new(), is_open: false, work: Cell::new(0) }.with_unknowns([Name::X])
    }

    /// Adds unknowns, such as `a_0` and `b_0`.
    pub fn with_unknowns(mut self, names: impl IntoIterator<Item = Name>) -> Self {
        self.meanings.extend(names.into_iter().map(|name| (name, Terms::unknown(name))));
        self
    }

    /// Makes an unknown of every letter that has no other meaning.
    pub fn with_any_unknown(self) -> Self {
        Self { is_open: true, ..self }
    }

    /// Gives `name` a value. If x is in the value, then `name(4)` puts 4 for it.
    pub fn knowing(mut self, name: Name, value: Terms) -> Self {
        self.meanings.insert(name, value);
        self
    }

    /// The field in which everything is worked out.
    pub fn field(&self) -> Field {
        self.field
    }

    /// Whether every letter that has no other meaning is an unknown.
    pub fn is_open(&self) -> bool {
        self.is_open
    }

    /// What `name` was said to stand for, in the other case if not as it is typed.
    pub fn meaning(&self, name: Name) -> Option<&Terms> {
        let capital = Name { letter: name.letter.to_ascii_uppercase(), ..name };
        [name, name.lowered(), capital].iter().find_map(|name| self.meanings.get(name))
    }
}

/// Working things out.
impl Scope {
    /// What `expression` comes to as a number.
    pub fn number(&self, expression: &Expression) -> Worked<Element> {
        let terms = self.terms(expression)?;
        terms.as_number().ok_or_else(|| Unworkable::Unnamed(terms.unknowns().first().copied().unwrap_or(Name::X)))
    }

    /// What `expression` comes to as a polynomial in x.
    pub fn poly(&self, expression: &Expression) -> Worked<Poly> {
        let terms = self.terms(expression)?;
        let stranger = || terms.unknowns().into_iter().find(|&name| name != Name::X).unwrap_or(Name::X);
        terms.as_poly().ok_or_else(|| Unworkable::Unnamed(stranger()))
    }

    /// Whether two expressions are the same whatever the unknowns are. Lists are compared item by item.
    pub fn are_equal(&self, left: &Expression, right: &Expression) -> Worked<bool> {
        use Expression::{List, Tuple};
        let (List(lefts) | Tuple(lefts), List(rights) | Tuple(rights)) = (left, right) else {
            return Ok(self.terms(left)? == self.terms(right)?);
        };
        let mut are_equal = lefts.len() == rights.len();
        for (left, right) in lefts.iter().zip(rights) {
            are_equal &= self.are_equal(left, right)?;
        }
        Ok(are_equal)
    }

    /// What `expression` comes to. A decimal is taken as the fraction that it stands for.
    pub fn terms(&self, expression: &Expression) -> Worked<Terms> {
        let field = self.field;
        match expression {
            Expression::Number(number) | Expression::Letter(number) => self.element(*number),
            Expression::Decimal { digits, places } => {
                let below = self.raise(&self.element(10)?, (*places).into())?;
                self.divide(&self.element(*digits)?, &below)
            }
            Expression::Name(name) => self.named(*name),
            Expression::Call(name, argument) => self.call(*name, &self.terms(argument)?),
            Expression::Word(word) => self.product_of_letters(word),
            Expression::Negative(inner) => Ok(Terms::default().sub(field, &self.terms(inner)?)),
            Expression::Sum(terms) => {
                terms.iter().try_fold(Terms::default(), |sum, term| Ok(sum.add_multiple(field, 1, &self.terms(term)?)))
            }
            Expression::Product(factors) => {
                factors.iter().try_fold(Terms::constant(1), |product, factor| self.mul(&product, &self.terms(factor)?))
            }
            Expression::Quotient(above, below) => self.divide(&self.terms(above)?, &self.terms(below)?),
            Expression::Power(base, exponent) => {
                self.raise(&self.terms(base)?, self.whole_number(exponent).ok_or(Unworkable::Exponent)?)
            }
            Expression::Said(_) | Expression::Tuple(_) | Expression::List(_) => {
                Err(Unworkable::NotAValue(expression.to_string()))
            }
        }
    }

    /// What `expression` comes to among the whole numbers, with nothing reduced, as an exponent or a bound needs.
    pub fn whole_number(&self, expression: &Expression) -> Option<Unreduced> {
        match expression {
            Expression::Number(number) => Some(*number),
            Expression::Name(name) => self.meaning(*name)?.as_number().map(Unreduced::from),
            Expression::Negative(inner) => self.whole_number(inner)?.checked_neg(),
            Expression::Sum(terms) => {
                terms.iter().try_fold(0, |sum: Unreduced, term| sum.checked_add(self.whole_number(term)?))
            }
            Expression::Product(factors) => {
                factors.iter().try_fold(1, |product: Unreduced, factor| product.checked_mul(self.whole_number(factor)?))
            }
            Expression::Power(base, exponent) => {
                self.whole_number(base)?.checked_pow(self.whole_number(exponent)?.try_into().ok()?)
            }
            _ => None,
        }
    }

    fn element(&self, number: Unreduced) -> Worked<Terms> {
        let order = self.field.order();
        if self.field.poly().is_some() && number >= order.into() {
            return Err(Unworkable::OutsideField(number, order));
        }
        Ok(Terms::constant(self.field.reduce(number)))
    }

    fn named(&self, name: Name) -> Worked<Terms> {
        if let Some(meaning) = self.meaning(name) {
            self.spend(meaning.size())?;
            return Ok(meaning.clone());
        }
        let exponent = name.index.unwrap_or(1).into();
        match name.letter {
            // A PDF copies x³ as x3.
            'x' if !name.is_primed => self.raise(&self.named(Name::X)?, exponent),
            // The pictures of bits call it t.
            'α' | 't' if self.field.poly().is_some() => self.raise(&Terms::constant(ALPHA), exponent),
            _ if self.is_open => Ok(Terms::unknown(name.lowered())),
            _ => Err(Unworkable::Unnamed(name)),
        }
    }

    /// The polynomial `name` at `argument`, by Horner's rule.
    fn call(&self, name: Name, argument: &Terms) -> Worked<Terms> {
        let poly = self.meaning(name).ok_or(Unworkable::Unnamed(name))?;
        self.spend(poly.size())?;
        let mut value = Terms::default();
        for coefficient in poly.by_powers_of_x().iter().rev() {
            value = self.mul(&value, argument)?.add_multiple(self.field, 1, coefficient);
        }
        Ok(value)
    }

    /// `nk` or `PEE`. Where any letter is an unknown, only two can be told from a word.
    fn product_of_letters(&self, word: &str) -> Worked<Terms> {
        let most_letters = if self.is_open { 2 } else { 3 };
        let letters = word.chars().map(|letter| self.named(Name::of(letter)));
        match letters.take(most_letters + 1).collect::<Worked<Vec<_>>>() {
            Ok(letters) if letters.len() <= most_letters => {
                letters.iter().try_fold(Terms::constant(1), |product, letter| self.mul(&product, letter))
            }
            _ => Err(Unworkable::NotAValue(word.into())),
        }
    }

    fn mul(&self, a: &Terms, b: &Terms) -> Worked<Terms> {
        self.spend(a.size().saturating_mul(b.size()))?;
        if a.degree() + b.degree() > HIGHEST_DEGREE {
            return Err(Unworkable::TooLarge);
        }
        Ok(a.mul(self.field, b))
    }

    fn divide(&self, above: &Terms, below: &Terms) -> Worked<Terms> {
        let field = self.field;
        if let Some(number) = below.as_number() {
            let inverse = field.inv(number).ok_or(Unworkable::DivisionByZero)?;
            return self.mul(above, &Terms::constant(inverse));
        }
        let dividend = above.as_poly().ok_or(Unworkable::Remainder)?;
        let divisor = below.as_poly().and_then(|poly| Divisor::new(field, poly)).ok_or(Unworkable::Remainder)?;
        self.spend((dividend.degree() + 1).pow(2))?;
        let division = Division::new(field, dividend, divisor, Sign::Plus);
        if division.remainder.is_zero() { Ok(Terms::of_poly(&division.quotient)) } else { Err(Unworkable::Remainder) }
    }

    /// Squares and multiplies, from the exponent's highest bit down.
    fn raise(&self, base: &Terms, exponent: Unreduced) -> Worked<Terms> {
        let size = exponent.unsigned_abs();
        if size.saturating_mul(base.degree() as u128) > HIGHEST_DEGREE as u128 {
            return Err(Unworkable::TooLarge);
        }
        let mut power = Terms::constant(1);
        for bit in (0..u128::BITS - size.leading_zeros()).rev() {
            power = self.mul(&power, &power)?;
            if (size >> bit) & 1 == 1 {
                power = self.mul(&power, base)?;
            }
        }
        if exponent < 0 { self.divide(&Terms::constant(1), &power) } else { Ok(power) }
    }

    /// Counts the work of one operation, before it is done.
    fn spend(&self, work: usize) -> Worked<()> {
        self.work.set(self.work.get().saturating_add(work));
        if self.work.get() > MOST_WORK { Err(Unworkable::TooLarge) } else { Ok(()) }
    }
}
