//! Reading Q and E from a reduced system, and finding where E is zero.

use std::rc::Rc;

use super::equations::{Equations, Form};
use super::reduction::Reduction;
use super::trace::Step;
use crate::algebra::{Element, Field, Poly};

/// Beyond the packets' own points, roots are sought among this many elements.
const ROOT_SEARCH: usize = 1 << 16;

#[derive(Debug)]
pub struct Pair {
    pub equations: Rc<Equations>,
    /// The value of each unknown.
    pub values: Vec<Element>,
    pub free_variables: usize,
    pub q: Poly,
    pub e: Poly,
    /// E is `cofactor` times `x − root` for each of these, repeats included.
    pub roots: Vec<Element>,
    pub cofactor: Poly,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum PairStep {
    ReadQ,
    ReadE,
    Roots,
}

impl Pair {
    /// The pair that solves the equations, unless none does.
    pub fn read(equations: &Rc<Equations>, reduction: &Reduction) -> Option<Rc<Self>> {
        let (field, free) = (equations.system.field, reduction.free_columns());
        let values = if let Form::Homogeneous { .. } = equations.form {
            // All zeros would solve these equations too, and say nothing.
            let last = *free.last()?;
            reduction.solution_with(|column| Element::from(column == last))?
        } else {
            reduction.solution()?
        };
        let (in_q, in_e) = values.split_at(equations.form.counts().0);
        let e: Vec<_> = match equations.form {
            Form::Welch { sign, .. } => itertools::chain([1], in_e.iter().map(|&b| sign.apply(field, b))).collect(),
            _ => in_e.to_vec(),
        };
        let (q, e) = (Poly::from_highest(in_q), Poly::from_highest(&e));
        let (roots, cofactor) = factor(field, &e, equations.points.iter().map(|&(x, _)| x));
        let (equations, free_variables) = (equations.clone(), free.len());
        Some(Rc::new(Self { equations, values, free_variables, q, e, roots, cofactor }))
    }

    /// The x of each packet that arrived and at which E is zero.
    pub fn suspects(&self) -> Vec<Element> {
        self.equations.points.iter().map(|&(x, _)| x).filter(|x| self.roots.contains(x)).collect()
    }

    pub fn steps(self: &Rc<Self>) -> [Step; 3] {
        [PairStep::ReadQ, PairStep::ReadE, PairStep::Roots].map(|at| Step::Pair(self.clone(), at))
    }
}

fn factor(field: Field, poly: &Poly, likely: impl Iterator<Item = Element>) -> (Vec<Element>, Poly) {
    let (mut roots, mut rest) = (Vec::new(), poly.clone());
    for x in likely.chain(field.elements().take(ROOT_SEARCH)) {
        while rest.degree() > 1 && rest.at(field, x) == 0 {
            roots.push(x);
            rest = rest.without_root(field, x);
        }
        if rest.degree() <= 1 {
            break;
        }
    }
    if rest.degree() == 1 {
        roots.push(field.neg(field.div(rest.coefficient(0), rest.leading())));
        rest = Poly::monomial(rest.leading(), 0);
    }
    roots.sort_unstable();
    (roots, rest)
}

impl PairStep {
    pub fn kind(self) -> &'static str {
        match self {
            Self::ReadQ => "read-q",
            Self::ReadE => "read-e",
            Self::Roots => "roots",
        }
    }
}
