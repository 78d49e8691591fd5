//! The arithmetic behind a step, with every value shown before it is reduced.

use itertools::Itertools;

use super::block::{marked_row, row};
use super::phrase::{field_name, poly, power, product, raw_terms, reduced, sum, term};
use super::{Block, Cell, Formula, Mark, Stroke, Table, Text, math, say};
use crate::algebra::{Element, Field, Poly, Unreduced, bits, euclid};
use crate::notation::write::bit_poly;

/// A power larger than this is reduced before it is used, as anyone would by hand.
const LARGEST_POWER: Unreduced = 99_999;

pub struct Working<'a> {
    field: Field,
    blocks: Vec<Block<'a>>,
}

/// `1, x, x², …`, unreduced if they stay small, and whether they had to be reduced.
pub fn powers(field: Field, x: Element, count: usize) -> (Vec<Unreduced>, bool) {
    let next =
        |&power: &Unreduced| Some(field.raw_mul(power, x.into())).filter(|&next| next <= LARGEST_POWER.max(x.into()));
    let exact = std::iter::successors(Some(1), next).take(count).collect_vec();
    if exact.len() == count { (exact, false) } else { (field.powers(x).take(count).map_into().collect(), true) }
}

impl<'a> From<Working<'a>> for Vec<Block<'a>> {
    fn from(working: Working<'a>) -> Self {
        working.blocks
    }
}

impl<'a> Working<'a> {
    pub fn new(field: Field) -> Self {
        Self { field, blocks: Vec::new() }
    }

    /// A line, aligned with those just before it.
    pub fn line(mut self, left: Text, right: Text) -> Self {
        let formula = Formula::new(left, right);
        match self.blocks.last_mut() {
            Some(Block::Formulas(lines)) => lines.push(formula),
            _ => self.blocks.push(Block::Formulas(vec![formula])),
        }
        self
    }

    /// `left = first`, then `= second` below it and so on, without repeats.
    pub fn chain(self, left: &str, forms: impl IntoIterator<Item = String>) -> Self {
        let lefts = itertools::chain([math!("{left}")], std::iter::repeat(Text::default()));
        forms.into_iter().dedup().zip(lefts).fold(self, |working, (form, left)| working.line(left, math!("= {form}")))
    }

    pub fn words(self, words: Text) -> Self {
        self.block(Block::Text(words))
    }

    pub fn table(self, table: Table<'a>) -> Self {
        self.block(Block::Table(table))
    }

    pub fn gap(self) -> Self {
        if self.blocks.is_empty() { self } else { self.block(Block::Gap) }
    }

    fn block(mut self, block: Block<'a>) -> Self {
        self.blocks.push(block);
        self
    }

    /// Why `value` reduces as it does, if it needs reducing, set apart from what came before.
    pub fn remainder(self, value: Unreduced) -> Self {
        if value == self.field.reduce(value).into() { self } else { self.gap().remainder_line(value) }
    }

    pub fn remainder_line(self, value: Unreduced) -> Self {
        let (order, rest) = (Unreduced::from(self.field.order()), Unreduced::from(self.field.reduce(value)));
        if value == rest {
            self
        } else {
            self.line(math!("{value}"), math!("= {}*{order} + {rest} ≡ {rest}", (value - rest) / order))
        }
    }

    /// The reduced form of a polynomial, if it differs.
    pub fn reducing(self, raw: &[Unreduced]) -> Self {
        let after = Poly::new(raw.iter().map(|&c| self.field.reduce(c)).collect());
        if sum(raw_terms(raw)) == poly(&after) {
            self
        } else {
            self.line(Text::default(), math!("≡ {}", poly(&after)))
        }
    }

    /// Rows of numbers under their `heads`. The last is a result, which is then reduced.
    pub fn columns(self, heads: Vec<String>, rows: Vec<(Text, Vec<Unreduced>)>) -> Self {
        self.columns_at(0, heads, rows)
    }

    /// Like [`Self::columns`], where the action starts at column `focus`.
    pub fn columns_at(self, focus: usize, heads: Vec<String>, rows: Vec<(Text, Vec<Unreduced>)>) -> Self {
        let (field, width) = (self.field, heads.len());
        let result = rows.last().map(|(_, values)| values.clone()).unwrap_or_default();
        let mut table = vec![row(Text::default(), heads)];
        table.extend(rows.into_iter().map(|(label, values)| row(label, values)));
        if table.len() > 3 {
            table.insert(
                table.len() - 1,
                itertools::chain([Cell::default()], vec![Stroke::Across.into(); width]).collect(),
            );
        }
        if field.poly().is_none() {
            table.push(row(Text::plain(&field_name(field)), result.into_iter().map(|value| field.reduce(value))));
        }
        let last = table.pop().map(|cells| marked_row(cells, Mark::New));
        table.extend(last);
        self.table(Table::of_rows(table).pinned([0]).focused(Some((0, focus + 1))))
    }

    /// `factor` times each coefficient of `poly`.
    pub fn scaling(self, name: &str, poly: &Poly, factor: Element) -> Self {
        let (field, given) = (self.field, highest_first(poly, poly.degree()));
        let scaled = given.iter().map(|&c| field.raw_mul(c, factor.into())).collect();
        self.columns(power_heads(poly.degree()), vec![(math!("{name}"), given), (say!("times {factor}"), scaled)])
            .bit_product(poly.terms().map(|(_, c)| (factor, c)))
    }

    /// `name(x)` at one point, term by term.
    pub fn evaluation(self, name: &str, poly: &Poly, x: Element) -> Self {
        let field = self.field;
        let (powers, shortened) = powers(field, x, poly.degree() + 1);
        let times = |c: Element, factor: String| if c == 1 { factor } else { format!("{c}*{factor}") };
        let written = |factor: &dyn Fn(usize) -> String| {
            sum(poly.terms().map(|(degree, c)| if degree == 0 { c.to_string() } else { times(c, factor(degree)) }))
        };
        let values = poly.terms().map(|(degree, c)| field.raw_mul(c.into(), powers[degree])).collect_vec();
        let total = values.iter().fold(0, |total, &value| field.raw_add(total, value));
        let put_in = written(&|degree| power(x, degree));
        let mut forms =
            vec![written(&|degree| powers[degree].to_string()), sum(values.iter().map(ToString::to_string))];
        forms.retain(|form| *form != total.to_string());
        forms.push(reduced(field, total));
        let working = if shortened {
            let first = self.chain(&format!("{name}({x})"), [put_in]).line(Text::default(), math!("≡ {}", forms[0]));
            first.chain("", forms.into_iter().skip(1))
        } else {
            self.chain(
                &format!("{name}({x})"),
                itertools::chain([put_in].into_iter().filter(|_| poly.degree() > 0), forms),
            )
        };
        working
            .remainder(total)
            .bit_product(poly.terms().map(|(degree, c)| (c, field.reduce(powers[degree]))))
            .bit_sum(values.iter().map(|&value| field.reduce(value)).tuple_windows())
    }

    /// An inverse with its check, and a way to find it.
    pub fn inverse(self, a: Element) -> Self {
        let field = self.field;
        let Some(inverse) = field.inv(a) else { return self.words(say!("0 has no inverse.")) };
        let checked = self.words(say!("Check: `{}`", product(field, a, inverse)));
        if a == 1 || field.poly().is_some() {
            checked.bit_product([(a, inverse)])
        } else if field.order() <= 13 {
            let multiples = (1..=inverse).map(|b| field.raw_mul(a.into(), b.into())).collect_vec();
            let mut last = row(Text::plain(&field_name(field)), multiples.iter().map(|&value| field.reduce(value)));
            last[inverse as usize].mark = Mark::New;
            let rows = vec![row(say!("{a} times"), 1..=inverse), row(say!("is"), multiples), last];
            checked
                .gap()
                .words(say!("Found by trying each in turn:"))
                .table(Table::of_rows(rows).focused(Some((0, inverse as usize))))
        } else {
            let lines = euclid::lines(field.order(), a);
            let found = checked.gap().words(say!("Found by Euclid's algorithm:"));
            lines.windows(3).fold(found, |working, three| {
                let (above, last, line) = (three[0].remainder, three[1].remainder, three[2]);
                let taken = line.times.unwrap_or_default();
                working.line(math!("{above} - {taken}*{last}"), math!("= {} ≡ {}*{a}", line.remainder, line.multiplier))
            })
        }
    }

    /// In GF(2ᵐ), the first interesting one of `products`, as polynomials over GF(2).
    pub fn bit_product(self, products: impl IntoIterator<Item = (Element, Element)>) -> Self {
        let Some((modulus, (a, b))) = self.field.poly().zip(products.into_iter().find(|&(a, b)| a > 1 && b > 1)) else {
            return self;
        };
        let (full, result, written) = (bits::multiply(a, b), self.field.mul(a, b), |bits| bit_poly(bits, 't'));
        let multiplied = self
            .gap()
            .words(say!("Bits multiply as polynomials over GF(2), where `1 + 1 = 0`, mod `{}`:", written(modulus)))
            .chain(&format!("{a}*{b}"), [format!("({})({})", written(a), written(b)), written(full)]);
        let reduced = if full == result {
            multiplied
        } else {
            multiplied.line(Text::default(), math!("≡ {}", written(result)))
        };
        reduced.line(Text::default(), math!("= {result}"))
    }

    /// In GF(2ᵐ), the first interesting one of `sums`, as XOR.
    pub fn bit_sum(self, sums: impl IntoIterator<Item = (Element, Element)>) -> Self {
        let Some((modulus, (a, b))) = self.field.poly().zip(sums.into_iter().find(|&(a, b)| a > 0 && b > 0)) else {
            return self;
        };
        let (width, total) = (modulus.ilog2() as usize, self.field.add(a, b));
        let forms = [format!("{a:0width$b} XOR {b:0width$b}"), format!("{total:0width$b} = {total}")];
        self.gap().words(say!("Adding, or subtracting, is XOR:")).chain(&format!("{a} + {b}"), forms)
    }
}

/// The coefficients from `degree` down to the constant.
pub fn highest_first(poly: &Poly, degree: usize) -> Vec<Unreduced> {
    (0..=degree).rev().map(|degree| poly.coefficient(degree).into()).collect()
}

/// `x²`, `x`, `1`: the heads of the columns for [`highest_first`].
pub fn power_heads(degree: usize) -> Vec<String> {
    (0..=degree).rev().map(|degree| term(1, &power('x', degree))).collect()
}
