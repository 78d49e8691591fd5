//! The state of the marking part of the way down the page.

use std::collections::BTreeSet;
use std::rc::Rc;

use super::echelon::{Row, columns_in};
use super::givens::Givens;
use super::history::{Premise, WorkHistory};
use super::names::{Glossary, hidden};
use super::truth::Truth;
use crate::algebra::{Element, Field, Point, Poly};
use crate::notation::claims::{Expression, Name, Scope, Terms};

/// All that the next line is judged by. It is cloned to try a line one way, and dropped if that comes to nothing.
#[derive(Clone)]
pub struct Paper {
    pub givens: Rc<Givens>,
    pub glossary: Glossary,
    pub truth: Truth,
    /// The same as `truth`, had the student chosen nothing.
    pub unchosen: Truth,
    pub history: WorkHistory,
    /// The number of the line in hand.
    pub line: usize,
    /// The lines that chose a value for something free.
    pub choices: Vec<usize>,
    /// The x of the packets that the student is leaving out, as a guess.
    pub left_out: Vec<Element>,
    /// The latest line that set an equation in x to be solved.
    pub solving: Option<usize>,
    pub spoken_of: Mentions,
    /// Whether the line in hand is all that there is, and so is a final answer.
    pub is_only_line: bool,
}

/// The x of the packets that have been spoken of.
#[derive(Clone, Default)]
pub struct Mentions {
    /// Those that the line in hand named last, which `it` stands for.
    pub latest: Vec<Element>,
    /// Those named anywhere on the page, which are not among `the others`.
    pub all: BTreeSet<Element>,
}

impl Mentions {
    /// Notes that the packets at `xs`, if there are any, have just been named.
    pub fn add(&mut self, xs: Vec<Element>) {
        if !xs.is_empty() {
            self.all.extend(&xs);
            self.latest = xs;
        }
    }
}

impl Paper {
    /// A clean page.
    pub fn new(givens: Rc<Givens>) -> Self {
        let truth = Truth::of(&givens);
        Self {
            glossary: Glossary::of(&givens),
            unchosen: truth.clone(),
            truth,
            givens,
            history: WorkHistory::default(),
            line: 0,
            choices: Vec::new(),
            left_out: Vec::new(),
            solving: None,
            spoken_of: Mentions::default(),
            is_only_line: false,
        }
    }

    /// The problem's field.
    pub fn field(&self) -> Field {
        self.givens.field
    }

    /// P, if there is just one.
    pub fn p(&self) -> Option<Poly> {
        self.truth.p(&self.givens)
    }

    /// A scope for `expressions` in which the problem's unknowns are left as they are.
    pub fn open_scope(&self, expressions: &[&Expression]) -> Scope {
        self.scope(expressions, &|column| Terms::unknown(hidden(column)))
    }

    /// A scope for `expressions` in which each unknown has its true value, in terms of those that are free.
    pub fn solved_scope(&self, expressions: &[&Expression]) -> Scope {
        let field = self.field();
        self.scope(expressions, &|column| {
            let Some(row) = self.truth.about(column).and_then(|echelon| echelon.pivot_row(column)) else {
                return Terms::unknown(hidden(column));
            };
            let mut value = Terms::constant(row[row.len() - 1]);
            for free in columns_in(row).filter(|&other| other != column) {
                value = value.add_multiple(field, field.neg(row[free]), &Terms::unknown(hidden(free)));
            }
            value
        })
    }

    /// Only the names that are used are given a meaning, since a large problem has very many.
    fn scope(&self, expressions: &[&Expression], value: &dyn Fn(usize) -> Terms) -> Scope {
        let mut names: Vec<Name> = expressions.iter().flat_map(|expression| expression.names()).collect();
        names.sort();
        names.dedup();
        let mut scope = Scope::new(self.field());
        for name in names {
            if let Some(meaning) = self.glossary.meaning(&self.givens, name, value) {
                scope = scope.knowing(name, meaning);
            }
        }
        scope
    }

    /// The equations which say that `difference` is 0 for every x, unless they are not linear.
    pub fn rows_of(&self, difference: &Terms) -> Option<Vec<Row>> {
        let unknowns: Vec<Name> = (0..self.givens.width()).map(hidden).collect();
        let powers = difference.by_powers_of_x();
        let present = powers.iter().filter(|power| **power != Terms::default());
        present.map(|power| power.as_row(self.field(), &unknowns)).collect()
    }

    /// The points that P is being fitted to.
    pub fn points_in_use(&self) -> Vec<Point> {
        self.givens.message_points().filter(|_| self.left_out.is_empty()).unwrap_or_else(|| self.kept_points())
    }

    /// The points that were given or that arrived, but for any that are being left out.
    pub fn kept_points(&self) -> Vec<Point> {
        self.givens.points.iter().copied().filter(|(x, _)| !self.left_out.contains(x)).collect()
    }

    /// Whether P must pass through every one of the kept points, as it needn't where some may have changed.
    pub fn trusts_points(&self) -> bool {
        self.givens.errors() == 0 || !self.left_out.is_empty()
    }

    /// The problem's own equations: the system's, and then one for each point that P should pass through.
    pub fn given_premises(&self) -> Vec<Premise> {
        let through = self.points_in_use().into_iter().map(|point| self.givens.through(point));
        self.givens.equations.iter().cloned().chain(through).map(Premise::given).collect()
    }

    /// Notes that the line in hand stated `rows`.
    pub fn note(&mut self, rows: Vec<Row>, slip: Option<usize>, is_built_on: bool) {
        for row in rows.into_iter().filter(|row| row.iter().any(|&entry| entry != 0)) {
            self.history.premises.push(Premise { row: Rc::new(row), line: Some(self.line), slip, is_built_on });
        }
    }
}
