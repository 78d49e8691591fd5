//! Building up a step's arithmetic, line by line.

use itertools::Itertools;

use crate::algebra::{Field, Poly, Unreduced};
use crate::board::phrase::{poly, raw_terms, sum};
use crate::board::{Block, Formula, Table, Text, math};

/// Arithmetic in one field, as blocks. Each method adds to the end, and gives the whole back.
pub struct Working<'a> {
    pub(super) field: Field,
    blocks: Vec<Block<'a>>,
}

impl<'a> From<Working<'a>> for Vec<Block<'a>> {
    fn from(working: Working<'a>) -> Self {
        working.blocks
    }
}

impl<'a> Working<'a> {
    /// A working with nothing in it yet.
    pub fn new(field: Field) -> Self {
        Self { field, blocks: Vec::new() }
    }

    /// Adds a line, aligned with those just before it.
    pub fn line(mut self, left: Text, right: Text) -> Self {
        let formula = Formula::new(left, right);
        match self.blocks.last_mut() {
            Some(Block::Formulas(lines)) => lines.push(formula),
            _ => self.blocks.push(Block::Formulas(vec![formula])),
        }
        self
    }

    /// Adds a line that carries on from the one above, and so has no left part.
    pub fn continued(self, right: Text) -> Self {
        self.line(Text::default(), right)
    }

    /// Adds `left = first`, then `= second` below it and so on, without repeats.
    pub fn chain(mut self, left: &str, expressions: impl IntoIterator<Item = String>) -> Self {
        for (index, expression) in expressions.into_iter().dedup().enumerate() {
            let right = math!("= {expression}");
            self = if index == 0 { self.line(math!("{left}"), right) } else { self.continued(right) };
        }
        self
    }

    /// Adds text that is not aligned with anything.
    pub fn words(self, words: Text) -> Self {
        self.block(Block::Text(words))
    }

    /// Adds a table.
    pub fn table(self, table: Table<'a>) -> Self {
        self.block(Block::Table(table))
    }

    /// Adds a gap, unless nothing is above it.
    pub fn gap(self) -> Self {
        if self.blocks.is_empty() { self } else { self.block(Block::Gap) }
    }

    fn block(mut self, block: Block<'a>) -> Self {
        self.blocks.push(block);
        self
    }

    /// Like [`Self::remainder_line`], but set apart from what came before.
    pub fn remainder(self, value: Unreduced) -> Self {
        if value == self.field.reduce(value).into() { self } else { self.gap().remainder_line(value) }
    }

    /// Shows why `value` reduces as it does, if it needs reducing: `15 = 2*7 + 1 ≡ 1`.
    pub fn remainder_line(self, value: Unreduced) -> Self {
        let rest = Unreduced::from(self.field.reduce(value));
        if value == rest {
            return self;
        }
        let order = Unreduced::from(self.field.order());
        let times = (value - rest) / order;
        self.line(math!("{value}"), math!("= {times}*{order} + {rest} ≡ {rest}"))
    }

    /// Adds the polynomial that the coefficients `raw` reduce to, if it is written differently.
    pub fn reducing(self, raw: &[Unreduced]) -> Self {
        let coefficients = raw.iter().map(|&coefficient| self.field.reduce(coefficient)).collect();
        let before = sum(raw_terms(raw));
        let after = poly(&Poly::new(coefficients));
        if before == after { self } else { self.continued(math!("≡ {after}")) }
    }
}
