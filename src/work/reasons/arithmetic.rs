//! Why a piece of arithmetic is wrong.

use crate::algebra::{Element, Field, Unreduced};
use crate::board::phrase::{in_field, power, product};
use crate::board::say;
use crate::notation::claims::{Expression, Scope};
use crate::practice::Mistake;
use crate::work::history::Miscount;
use crate::work::ruling::Objection;

/// An expression any longer than this is not quoted.
const LONGEST_QUOTED: usize = 40;

/// A division of one number by another, as it was written.
#[derive(Clone, Copy)]
pub struct Ratio {
    pub above: Unreduced,
    pub below: Unreduced,
}

impl Ratio {
    /// The division that `expression` is: `3/2`, `2^-1` or `3*2^-1`.
    fn of(scope: &Scope, expression: &Expression) -> Option<Self> {
        match expression {
            Expression::Quotient(above, below) => {
                Some(Self { above: scope.whole_number(above)?, below: scope.whole_number(below)? })
            }
            Expression::Power(base, exponent) if scope.whole_number(exponent) == Some(-1) => {
                Some(Self { above: 1, below: scope.whole_number(base)? })
            }
            Expression::Product(factors) => {
                let [above, inverse] = &factors[..] else { return None };
                let ratio = Self::of(scope, inverse)?;
                Some(Self { above: scope.whole_number(above)?.checked_mul(ratio.above)?, ..ratio })
            }
            _ => None,
        }
    }

    /// The mistakes in dividing, each with whether it gives `said`.
    pub fn suspects(self, field: Field, said: Element) -> [(Mistake, bool); 3] {
        let above = field.reduce(self.above);
        let below = field.reduce(self.below);
        let whole_quotient = self.above.checked_div(self.below).map(|quotient| field.reduce(quotient));
        let by_whole_numbers = if field.poly().is_some() { Mistake::IntegerArithmetic } else { Mistake::RealDivision };
        [
            (by_whole_numbers, whole_quotient == Some(said)),
            (Mistake::NegativeForInverse, !field.minus_is_plus() && said == field.mul(above, field.neg(below))),
            (Mistake::NoInverse, said == field.mul(above, below) || (said == above && self.above != 1)),
        ]
    }
}

/// Why `left` is not `right`, given what they come to.
pub fn arithmetic(field: Field, left: &Expression, right: &Expression, values: &Miscount) -> Objection {
    let (Some(left_text), Some(right_text)) = (quoted(left), quoted(right)) else {
        return differing(field, values, "The two sides");
    };
    if values.truth.degree() > 0 || values.said.degree() > 0 {
        return differing(field, values, &format!("`{left_text}` and `{right_text}`"));
    }
    let scope = Scope::new(field);
    let said = values.said.coefficient(0);
    let mut objection = Objection::new(say!("`{left_text}` is not `{right_text}` {}.", in_field(field)));
    if let Some(ratio) = Ratio::of(&scope, left) {
        let below = field.reduce(ratio.below);
        let check = say!("Multiply back: `{}`, not {}.", product(field, below, said), field.reduce(ratio.above));
        objection = Objection::new(objection.why.then(&check)).suspecting(ratio.suspects(field, said));
    }
    objection.suspecting(slips_in_reducing(&scope, left, said))
}

/// The mistakes in bringing the whole number that `expression` comes to into the field.
pub fn slips_in_reducing(scope: &Scope, expression: &Expression, said: Element) -> Option<(Mistake, bool)> {
    let field = scope.field();
    let whole = scope.whole_number(expression)?;
    let size = whole.checked_abs()? % Unreduced::from(field.order());
    Some(match field.poly() {
        Some(_) => (Mistake::IntegerArithmetic, size == said.into()),
        None => (Mistake::DroppedSign, whole < 0 && size == said.into()),
    })
}

fn quoted(expression: &Expression) -> Option<String> {
    Some(expression.to_string()).filter(|text| text.chars().count() <= LONGEST_QUOTED)
}

/// Names the highest power at which two polynomials differ.
fn differing(field: Field, values: &Miscount, sides: &str) -> Objection {
    let error = values.said.sub(field, &values.truth);
    let degree = error.degree();
    let place = match degree {
        0 if values.truth.degree() == 0 => return Objection::new(say!("{sides} are not equal {}.", in_field(field))),
        0 => "their constant terms".into(),
        _ => format!("their `{}` terms", power('x', degree)),
    };
    let is_one_term = error.terms().count() == 1;
    let rest = if is_one_term { "" } else { ", and further on" };
    let is_turned = values.said.coefficient(degree) == field.neg(values.truth.coefficient(degree));
    let sign = if is_one_term && is_turned { " Look at the sign." } else { "" };
    Objection::new(say!("{sides} differ in {place}{rest}.{sign}"))
}
