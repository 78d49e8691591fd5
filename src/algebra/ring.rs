//! Arithmetic mod a number that need not be prime.

use super::{Element, Unreduced, euclid};

/// The integers mod any number from 2 up, for showing why a field's modulus has to be prime.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ring {
    pub modulus: u32,
}

impl Ring {
    /// The remainder of `value`, which is never negative.
    pub fn reduce(self, value: Unreduced) -> Element {
        value.rem_euclid(self.modulus.into()) as Element
    }

    /// How many whole moduli are taken from `value` to reduce it.
    pub fn turns(self, value: Unreduced) -> Unreduced {
        value.div_euclid(self.modulus.into())
    }

    /// `a · b`, reduced.
    pub fn mul(self, a: Element, b: Element) -> Element {
        self.reduce(Unreduced::from(a) * Unreduced::from(b))
    }

    /// The largest number that divides both `a` and the modulus.
    pub fn common_factor(self, a: Element) -> u32 {
        let lines = euclid::lines(self.modulus, a);
        let last_above_zero = lines.iter().rfind(|line| line.remainder != 0);
        last_above_zero.map_or(1, |line| line.remainder as u32)
    }

    /// The inverse of `a`, which it has only if it shares no factor with the modulus.
    pub fn inv(self, a: Element) -> Option<Element> {
        let last = euclid::lines(self.modulus, a).pop()?;
        if last.remainder == 1 { Some(self.reduce(last.multiplier)) } else { None }
    }
}
