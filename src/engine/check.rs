//! Holding a candidate for P against the packets that arrived, and reading the message.

use std::rc::Rc;

use super::problem::{Code, Packet};
use super::sender::differences;
use super::trace::Step;
use crate::algebra::{Element, Poly};

/// The record of comparing a candidate for P with what arrived.
#[derive(Debug)]
pub struct Check {
    pub poly: Poly,
    /// P's value at each of the code's points.
    pub codeword: Vec<Element>,
    /// The indices of the packets that P misses.
    pub misses: Vec<usize>,
    /// Whether those are no more than the receiver allowed for.
    pub passes: bool,
    pub message: Vec<Element>,
}

/// A step of a [`Check`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum CheckStep {
    /// P against the packet with this index.
    Compare(usize),
    /// Counting the packets that P misses.
    Tally,
    /// Reading the message from P.
    Message,
}

impl Check {
    /// Compares `poly` with `received`, of which it may miss `errors` packets.
    pub fn new(code: &Code, poly: Poly, received: &[Packet], errors: usize) -> Rc<Self> {
        let codeword = code.codeword(&poly);
        let misses = differences(&codeword, received);
        let passes = misses.len() <= errors;
        let message = code.message(&poly);
        Rc::new(Self { poly, codeword, misses, passes, message })
    }

    /// The steps, in order. The message is read only if the check passes.
    pub fn steps(self: &Rc<Self>) -> impl Iterator<Item = Step> {
        let mut steps: Vec<_> = (0..self.codeword.len()).map(CheckStep::Compare).collect();
        steps.push(CheckStep::Tally);
        if self.passes {
            steps.push(CheckStep::Message);
        }
        steps.into_iter().map(|at| Step::Check(self.clone(), at))
    }
}
