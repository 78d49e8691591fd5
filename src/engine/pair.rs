//! Reading Q and E from a reduced system, and finding where E is zero.

use std::rc::Rc;

use super::equations::{EquationKind, Equations};
use super::reduction::Reduction;
use super::trace::Step;
use crate::algebra::{Element, Poly};

/// A solution of the Berlekamp–Welch equations, as the polynomials Q and E.
#[derive(Debug)]
pub struct Pair {
    pub equations: Rc<Equations>,
    /// The value of each unknown.
    pub values: Vec<Element>,
    /// How many unknowns could be chosen freely.
    pub free_variables: usize,
    /// The product of P and E, if the decoding is to succeed.
    pub q: Poly,
    /// The error locator.
    pub e: Poly,
    /// E is `cofactor` times `x − root` for each of these, repeats included.
    pub roots: Vec<Element>,
    /// What is left of E once its roots are taken out.
    pub cofactor: Poly,
}

/// A step of reading a [`Pair`].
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
        let values = if let EquationKind::Homogeneous { .. } = equations.kind {
            // All zeros would solve these equations too, and say nothing.
            let last = *free.last()?;
            reduction.solution_with(|column| if column == last { 1 } else { 0 })?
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
        let (in_q, _) = equations.kind.counts();
        let (q_values, e_values) = values.split_at(in_q);
        let q = Poly::from_highest(q_values);
        let e = match equations.kind {
            EquationKind::Welch { sign, .. } => {
                let mut coefficients = vec![1];
                coefficients.extend(e_values.iter().map(|&value| sign.apply(field, value)));
                Poly::from_highest(&coefficients)
            }
            EquationKind::Coefficients { .. } | EquationKind::Homogeneous { .. } => Poly::from_highest(e_values),
        };
        let (roots, cofactor) = e.factor(field, equations.points.iter().map(|&(x, _)| x));
        Rc::new(Self { equations: equations.clone(), values, free_variables, q, e, roots, cofactor })
    }

    /// Whether part of E was chosen freely. In the homogeneous form, one free unknown only scales it.
    pub fn has_spare_factor(&self) -> bool {
        match self.equations.kind {
            EquationKind::Homogeneous { .. } => self.free_variables > 1,
            EquationKind::Coefficients { .. } | EquationKind::Welch { .. } => self.free_variables > 0,
        }
    }

    /// The x of each packet that arrived and at which E is zero.
    pub fn suspects(&self) -> Vec<Element> {
        self.equations.points.iter().map(|&(x, _)| x).filter(|x| self.roots.contains(x)).collect()
    }

    /// The steps, in order.
    pub fn steps(self: &Rc<Self>) -> [Step; 3] {
        [PairStep::ReadQ, PairStep::ReadE, PairStep::Roots].map(|at| Step::Pair(self.clone(), at))
    }
}
