//! How many packets a job needs, and the smallest prime that serves.

use std::rc::Rc;

use super::problem::Needs;
use super::trace::Step;
use crate::algebra::primes;

#[derive(Debug)]
pub struct Sizing {
    pub needs: Needs,
    pub packets: u64,
    /// How many different symbols there must be room for, when their size is given.
    pub symbols: Option<u64>,
    /// The least that the prime may be.
    pub bound: u64,
    pub prime: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum SizingStep {
    Message,
    Losses,
    Errors,
    Packets,
    Points,
    Symbols,
    Prime,
}

impl Sizing {
    pub fn new(needs: Needs) -> Rc<Self> {
        let packets = needs.length + needs.erasures + 2 * needs.errors;
        let symbols = needs.bits.map(|bits| 1 << bits);
        let bound = packets.max(symbols.unwrap_or(0));
        Rc::new(Self { needs, packets, symbols, bound, prime: primes::at_least(bound) })
    }

    /// The steps that this job calls for.
    pub fn plan(&self) -> impl Iterator<Item = SizingStep> {
        use SizingStep::*;
        itertools::chain!(
            [Message],
            (self.needs.erasures > 0).then_some(Losses),
            (self.needs.errors > 0).then_some(Errors),
            [Packets, Points],
            self.symbols.map(|_| Symbols),
            [Prime],
        )
    }

    pub fn steps(self: &Rc<Self>) -> impl Iterator<Item = Step> {
        self.plan().map(|at| Step::Size(self.clone(), at))
    }
}
