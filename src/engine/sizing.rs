//! How many packets a job needs, and the smallest prime that serves.

use std::rc::Rc;

use strum::IntoEnumIterator;

use super::problem::Needs;
use super::trace::Step;
use crate::algebra::primes;

/// The record of sizing a code.
#[derive(Debug)]
pub struct Sizing {
    pub needs: Needs,
    /// How many packets must be sent.
    pub packets: u64,
    /// How many different symbols there must be room for, when their size is given.
    pub symbols: Option<u64>,
    /// The least that the prime may be.
    pub bound: u64,
    /// The smallest prime that serves.
    pub prime: u64,
}

/// A step of a [`Sizing`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::EnumIter)]
pub enum SizingStep {
    /// A packet for each symbol.
    Message,
    /// One more for each loss.
    Losses,
    /// Two more for each error.
    Errors,
    /// Adding those up.
    Packets,
    /// The field needs an x for each packet.
    Points,
    /// The field needs an element for each symbol.
    Symbols,
    /// Choosing the prime.
    Prime,
}

impl Sizing {
    /// Sizes a code for `needs`.
    pub fn new(needs: Needs) -> Rc<Self> {
        let packets = needs.packets();
        let symbols = needs.bits.map(|bits| 1 << bits);
        let bound = packets.max(symbols.unwrap_or(0));
        Rc::new(Self { needs, packets, symbols, bound, prime: primes::at_least(bound) })
    }

    /// The steps that this job calls for.
    pub fn plan(&self) -> impl Iterator<Item = SizingStep> {
        SizingStep::iter().filter(|step| match step {
            SizingStep::Losses => self.needs.erasures > 0 || self.needs.lost_share.is_some(),
            SizingStep::Errors => self.needs.errors > 0 || self.needs.changed_share.is_some(),
            SizingStep::Symbols => self.symbols.is_some(),
            SizingStep::Message | SizingStep::Packets | SizingStep::Points | SizingStep::Prime => true,
        })
    }

    /// The steps of [`Self::plan`], as steps of a trace.
    pub fn steps(self: &Rc<Self>) -> impl Iterator<Item = Step> {
        self.plan().map(|at| Step::Size(self.clone(), at))
    }
}
