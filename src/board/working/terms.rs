//! Adding up terms power by power, and dividing by `x − root`.

use itertools::Itertools;

use super::builder::Working;
use super::columns::{NumberRow, highest_first, power_heads};
use crate::algebra::{Element, Poly, Unreduced};
use crate::board::phrase::{brief_sum, monomial, reduced};
use crate::board::{math, say};
use crate::engine::expression::SignedTerm;

impl Working<'_> {
    /// Adds a line for each power whose coefficient takes any adding or reducing.
    pub fn like_terms(self, terms: &[SignedTerm]) -> Self {
        let field = self.field;
        let by_degree = terms.iter().map(|term| (term.degree, term.coefficient)).into_group_map();
        let mut lines = Vec::new();
        let mut sums = Vec::new();
        for (degree, coefficients) in by_degree.into_iter().sorted().rev() {
            let total = coefficients.iter().fold(0, |total, &coefficient| field.raw_add(total, coefficient));
            let label = if degree == 0 { say!("constant") } else { say!("`{}` terms", monomial(1, degree)) };
            if let [first, second, ..] = coefficients[..] {
                let added = brief_sum(coefficients.iter().map(ToString::to_string));
                lines.push((label, math!("{added} = {}", reduced(field, total))));
                sums.push((field.reduce(first), field.reduce(second)));
            } else if total != field.reduce(total).into() {
                lines.push((label, math!("{}", reduced(field, total))));
            }
        }
        if lines.is_empty() {
            return self;
        }
        lines.into_iter().fold(self.gap(), |working, (label, sum)| working.line(label, sum)).bit_sum(sums)
    }

    /// Shows by synthetic division that `dividend` is `x − root` times `quotient`.
    pub fn dividing_out(self, dividend: &Poly, root: Element, quotient: &Poly) -> Self {
        let field = self.field;
        let given = highest_first(dividend, dividend.degree());
        let found = highest_first(quotient, quotient.degree());
        let mut carried: Vec<Unreduced> = vec![0];
        carried.extend(found.iter().map(|&coefficient| field.raw_mul(root.into(), coefficient)));
        let totals = given.iter().zip(&carried).map(|(&own, &carry)| field.raw_add(own, carry)).collect();
        let rows = vec![
            NumberRow { label: say!("to divide"), values: given },
            NumberRow { label: say!("carried"), values: carried },
            NumberRow { label: say!("sum"), values: totals },
        ];
        let method = say!(
            "Add each column, and carry {root} times its bottom number to the next. The bottom row is the \
             quotient's coefficients, and then the remainder, 0."
        );
        let products = quotient.terms().map(|(_, coefficient)| (root, coefficient));
        self.columns(power_heads(dividend.degree()), rows).gap().words(method).bit_product(products)
    }
}
