//! What a code has to carry and survive, and how many packets that comes to.

use std::fmt;

use crate::algebra::Field;

/// What a code has to carry and survive.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Needs {
    /// The symbols in a message.
    pub length: u64,
    /// The packets that may be lost.
    pub erasures: u64,
    /// The packets that may be changed.
    pub errors: u64,
    /// The share of all the packets that may be lost, if that is given in place of a count.
    pub lost_share: Option<Portion>,
    /// The share of all the packets that may be changed, likewise.
    pub changed_share: Option<Portion>,
    /// The size of a symbol, if it is given.
    pub bits: Option<u32>,
    /// A field to be judged, beside the smallest that serves.
    pub field: Option<Field>,
}

/// A part of a whole, such as 1/6.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Portion {
    pub numerator: u64,
    pub denominator: u64,
}

impl Needs {
    /// Whether any of the damage is given as a share.
    pub fn has_shares(&self) -> bool {
        self.lost_share.is_some() || self.changed_share.is_some()
    }

    /// The packets for the message, and for the damage that is given as counts.
    pub fn counted_packets(&self) -> u64 {
        self.length + self.erasures + 2 * self.errors
    }

    /// The share of the packets that is left once the shares of damage are paid for, in its lowest terms.
    pub fn share_left(&self) -> Portion {
        let nothing = Portion { numerator: 0, denominator: 1 };
        let lost = self.lost_share.unwrap_or(nothing);
        let changed = self.changed_share.unwrap_or(nothing);
        let denominator = lost.denominator * changed.denominator;
        let cost = lost.numerator * changed.denominator + 2 * changed.numerator * lost.denominator;
        Portion { numerator: denominator.saturating_sub(cost), denominator }.in_lowest_terms()
    }

    /// The packets in all: enough that the share left holds those that are counted.
    pub fn packets(&self) -> u64 {
        let left = self.share_left();
        let scaled = u128::from(self.counted_packets()) * u128::from(left.denominator);
        scaled.div_ceil(left.numerator.max(1).into()).try_into().unwrap_or(u64::MAX)
    }

    /// How many of the packets may be changed, however that is given.
    pub fn most_changed(&self) -> u64 {
        self.changed_share.map_or(self.errors, |share| self.packets() * share.numerator / share.denominator)
    }
}

impl Portion {
    fn in_lowest_terms(self) -> Self {
        let mut divisor = self.denominator;
        let mut remainder = self.numerator;
        while remainder != 0 {
            let next = divisor % remainder;
            divisor = remainder;
            remainder = next;
        }
        Self { numerator: self.numerator / divisor, denominator: self.denominator / divisor }
    }
}

impl fmt::Display for Portion {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}/{}", self.numerator, self.denominator)
    }
}
