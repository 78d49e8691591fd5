//! Putting a number into a polynomial.

use itertools::Itertools;

use super::builder::Working;
use crate::algebra::{Element, Field, Poly, Unreduced};
use crate::board::math;
use crate::board::phrase::{equals, power, product, reduced, sum};

/// A power larger than this is reduced before it is used, as anyone would by hand.
const LARGEST_POWER: Unreduced = 99;

/// The powers after these are found in the same way.
const MOST_POWERS_SHOWN: usize = 8;

/// `1, x, x², …` for one number x: unreduced if they all stay small, and otherwise all reduced.
pub struct Powers {
    /// Indexed by degree.
    pub values: Vec<Unreduced>,
    /// Whether they grew too large to be left as they were.
    pub were_reduced: bool,
}

impl Powers {
    /// The first `count` powers of `x`.
    pub fn new(field: Field, x: Element, count: usize) -> Self {
        let largest = LARGEST_POWER.max(field.order().into());
        let unreduced = std::iter::successors(Some(1), |&power| Some(field.raw_mul(power, x.into())));
        let small = unreduced.take(count).take_while(|&power| power <= largest).collect_vec();
        if small.len() == count {
            Self { values: small, were_reduced: false }
        } else {
            Self { values: field.powers(x).take(count).map_into().collect(), were_reduced: true }
        }
    }

    /// The first `count` powers of `x`, reduced as they go, as the lecture's equations have them.
    pub fn reduced(field: Field, x: Element, count: usize) -> Self {
        let values: Vec<Unreduced> = field.powers(x).take(count).map_into().collect();
        let were_reduced =
            values.iter().tuple_windows().any(|(&lower, &higher)| field.raw_mul(lower, x.into()) != higher);
        Self { values, were_reduced }
    }
}

impl Working<'_> {
    /// Shows how each of the first `count` powers of `x` comes from the one before. Of many, only the lowest show.
    pub fn powers(self, x: Element, count: usize) -> Self {
        let field = self.field;
        let mut working = self.line(math!("{x}^0"), math!("= 1"));
        for (degree, lower) in (1..count.min(MOST_POWERS_SHOWN)).zip(field.powers(x)) {
            let value = if degree == 1 { x.to_string() } else { product(field, lower, x) };
            let same = if degree <= 2 { '=' } else { equals(field) };
            working = working.line(math!("{x}^{degree}"), math!("{same} {value}"));
        }
        if count > 2 { working.bit_product([(x, x)]) } else { working }
    }

    /// Shows the value at `x` of `poly`, which is called `name`, term by term.
    pub fn evaluation(self, name: &str, poly: &Poly, x: Element) -> Self {
        let field = self.field;
        let Powers { values: powers, were_reduced } = Powers::new(field, x, poly.degree() + 1);
        let term_value = |(degree, coefficient): (usize, Element)| field.raw_mul(coefficient.into(), powers[degree]);
        let terms = poly.terms().map(term_value).collect_vec();
        let total = terms.iter().fold(0, |total, &term| field.raw_add(total, term));

        let left = format!("{name}({x})");
        let substituted = with_powers(poly, |degree| power(x, degree));
        let raised = with_powers(poly, |degree| powers[degree].to_string());
        let multiplied = sum(terms.iter().map(ToString::to_string));
        let mut expressions = vec![raised, multiplied];
        expressions.retain(|expression| *expression != total.to_string());
        expressions.push(reduced(field, total));

        let working = if were_reduced {
            let congruent = expressions.remove(0);
            self.chain(&left, [substituted]).continued(math!("≡ {congruent}")).chain("", expressions)
        } else if poly.degree() == 0 {
            self.chain(&left, expressions)
        } else {
            self.chain(&left, itertools::chain([substituted], expressions))
        };
        let products = poly.terms().map(|(degree, coefficient)| (coefficient, field.reduce(powers[degree])));
        let sums = terms.iter().map(|&term| field.reduce(term)).tuple_windows();
        working.remainder(total).bit_product(products).bit_sum(sums)
    }
}

/// `poly` with each power of x replaced by what `written_power` gives for its degree.
fn with_powers(poly: &Poly, written_power: impl Fn(usize) -> String) -> String {
    sum(poly.terms().map(|(degree, coefficient)| {
        if degree == 0 {
            coefficient.to_string()
        } else if coefficient == 1 {
            written_power(degree)
        } else {
            format!("{coefficient}*{}", written_power(degree))
        }
    }))
}
