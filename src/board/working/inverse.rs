//! Finding an inverse by hand.

use itertools::Itertools;

use super::builder::Working;
use crate::algebra::{Element, euclid};
use crate::board::block::row;
use crate::board::phrase::{field_name, product};
use crate::board::{Mark, Table, Text, math, say};

/// Up to this modulus, an inverse is found by trying each number in turn.
const LARGEST_TRIED: u32 = 13;

impl Working<'_> {
    /// Shows the inverse of `a` with its check, and a way to find it.
    pub fn inverse(self, a: Element) -> Self {
        let field = self.field;
        let Some(inverse) = field.inv(a) else { return self.words(say!("0 has no inverse.")) };
        let checked = self.words(say!("Check: `{}`", product(field, a, inverse)));
        if a == 1 || field.poly().is_some() {
            checked.bit_product([(a, inverse)])
        } else if field.order() <= LARGEST_TRIED {
            checked.gap().inverse_by_trial(a, inverse)
        } else {
            checked.gap().inverse_by_euclid(a)
        }
    }

    /// The multiples of `a`, up to the one that is 1.
    fn inverse_by_trial(self, a: Element, inverse: Element) -> Self {
        let field = self.field;
        let multiples = (1..=inverse).map(|tried| field.raw_mul(a.into(), tried.into())).collect_vec();
        let mut reduced = row(Text::plain(&field_name(field)), multiples.iter().map(|&value| field.reduce(value)));
        let last_column = inverse as usize;
        reduced[last_column].mark = Mark::New;

        let rows = vec![row(say!("{a} times"), 1..=inverse), row(say!("is"), multiples), reduced];
        let table = Table::of_rows(rows).focused(Some((0, last_column)));
        self.words(say!("Found by trying each in turn:")).table(table)
    }

    fn inverse_by_euclid(self, a: Element) -> Self {
        let lines = euclid::lines(self.field.order(), a);
        let mut working = self.words(say!("Found by Euclid's algorithm:"));
        for (larger, smaller, line) in lines.iter().tuple_windows() {
            let times = line.times.unwrap_or_default();
            let subtraction = math!("{} - {times}*{}", larger.remainder, smaller.remainder);
            working = working.line(subtraction, math!("= {} ≡ {}*{a}", line.remainder, line.multiplier));
        }
        working
    }
}
