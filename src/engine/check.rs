//! Holding a candidate for P against the packets that arrived, and reading the message.

use std::rc::Rc;

use super::problem::{Code, Packet};
use super::sender::differences;
use super::trace::Step;
use crate::algebra::{Element, Poly};

#[derive(Debug)]
pub struct Check {
    pub poly: Poly,
    pub codeword: Vec<Element>,
    /// The indices of the packets that P misses.
    pub misses: Vec<usize>,
    /// Whether those are no more than the receiver allowed for.
    pub passes: bool,
    pub message: Vec<Element>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum CheckStep {
    Compare(usize),
    Tally,
    Message,
}

impl Check {
    pub fn new(code: &Code, poly: Poly, received: &[Packet], errors: usize) -> Rc<Self> {
        let codeword = code.codeword(&poly);
        let misses = differences(&codeword, received);
        let (passes, message) = (misses.len() <= errors, code.message(&poly));
        Rc::new(Self { poly, codeword, misses, passes, message })
    }

    pub fn steps(self: &Rc<Self>) -> impl Iterator<Item = Step> {
        let comparisons = (0..self.codeword.len()).map(CheckStep::Compare);
        itertools::chain!(comparisons, [CheckStep::Tally], self.passes.then_some(CheckStep::Message))
            .map(|at| Step::Check(self.clone(), at))
    }
}
