use super::{Element, Unreduced, euclid};

/// The integers mod any number from 2 up, for showing why a field's modulus has to be prime.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ring {
    pub modulus: u32,
}

impl Ring {
    pub fn reduce(self, value: Unreduced) -> Element {
        value.rem_euclid(self.modulus.into()) as Element
    }

    /// How many whole moduli are taken from `value` to reduce it.
    pub fn turns(self, value: Unreduced) -> Unreduced {
        value.div_euclid(self.modulus.into())
    }

    pub fn mul(self, a: Element, b: Element) -> Element {
        self.reduce(Unreduced::from(a) * Unreduced::from(b))
    }

    /// The largest number that divides both `a` and the modulus.
    pub fn common_factor(self, a: Element) -> u32 {
        euclid::lines(self.modulus, a).iter().rfind(|line| line.remainder != 0).map_or(1, |line| line.remainder as u32)
    }

    pub fn inv(self, a: Element) -> Option<Element> {
        euclid::lines(self.modulus, a)
            .last()
            .filter(|line| line.remainder == 1)
            .map(|line| self.reduce(line.multiplier))
    }
}
