//! Reading Q and E from a reduced system, and finding where E is zero.

use std::rc::Rc;

use super::equations::{EquationKind, Equations};
use super::reduction::Reduction;
use super::trace::Step;
use crate::algebra::{Element, Poly};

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
        let free = reduction.free_columns();
        let values = if let EquationKind::Homogeneous { .. } = equations.form {
            // All zeros would solve these equations too, and say nothing.
            let last = *free.last()?;
            reduction.solution_with(|column| Element::from(column == last))?
        } else {
            reduction.solution()?
        };
        Some(Self::new(equations, values, free.len()))
    }

    /// Another solution of the same equations.
    pub fn with_values(&self, values: Vec<Element>) -> Rc<Self> {
        Self::new(&self.equations, values, self.free_variables)
    }

    fn new(equations: &Rc<Equations>, values: Vec<Element>, free_variables: usize) -> Rc<Self> {
        let field = equations.system.field;
        let (in_q, in_e) = values.split_at(equations.form.counts().0);
        let e: Vec<_> = match equations.form {
            EquationKind::Welch { sign, .. } => {
                itertools::chain([1], in_e.iter().map(|&b| sign.apply(field, b))).collect()
            }
            _ => in_e.to_vec(),
        };
        let (q, e) = (Poly::from_highest(in_q), Poly::from_highest(&e));
        let (roots, cofactor) = e.factor(field, equations.points.iter().map(|&(x, _)| x));
        Rc::new(Self { equations: equations.clone(), values, free_variables, q, e, roots, cofactor })
    }

    /// Whether part of E was chosen freely. In the homogeneous form, one free unknown only scales it.
    pub fn has_spare_factor(&self) -> bool {
        self.free_variables > usize::from(matches!(self.equations.form, EquationKind::Homogeneous { .. }))
    }

    /// The x of each packet that arrived and at which E is zero.
    pub fn suspects(&self) -> Vec<Element> {
        self.equations.points.iter().map(|&(x, _)| x).filter(|x| self.roots.contains(x)).collect()
    }

    pub fn steps(self: &Rc<Self>) -> [Step; 3] {
        [PairStep::ReadQ, PairStep::ReadE, PairStep::Roots].map(|at| Step::Pair(self.clone(), at))
    }
}
