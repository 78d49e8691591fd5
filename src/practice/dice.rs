//! Seeded random choices.
//!
//! A topic, a level and a seed must always give the same problems, since people share them. So neither these methods
//! nor their callers may change how many numbers they draw, or in what order. Even a pick from one choice draws one.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use crate::algebra::{Element, Field, Poly};

/// A source of random choices. ChaCha's output is the same on every machine.
pub struct Dice(ChaCha8Rng);

impl Dice {
    /// Dice that make the same choices whenever they have this seed.
    pub fn new(seed: u64) -> Self {
        Self(ChaCha8Rng::seed_from_u64(seed))
    }

    /// A number from `least` to `most`, both included.
    pub fn between(&mut self, least: u64, most: u64) -> u64 {
        least + self.0.next_u64() % (most - least + 1)
    }

    /// An index into a list of `length` things.
    pub fn index(&mut self, length: usize) -> usize {
        self.between(0, length as u64 - 1) as usize
    }

    /// One of `choices`. One that is listed twice is twice as likely.
    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.index(choices.len())]
    }

    /// An element of `field` that is at least `least`.
    pub fn element(&mut self, field: Field, least: Element) -> Element {
        self.between(least.into(), u64::from(field.order()) - 1) as Element
    }

    /// `count` elements of `field`, none of which is 0.
    pub fn nonzero_elements(&mut self, field: Field, count: usize) -> Vec<Element> {
        let mut elements = Vec::new();
        for _ in 0..count {
            elements.push(self.element(field, 1));
        }
        elements
    }

    /// A polynomial of this degree with no term missing, so that every round of a division has work in it.
    pub fn poly(&mut self, field: Field, degree: usize) -> Poly {
        Poly::new(self.nonzero_elements(field, degree + 1))
    }

    /// `count` of `choices`, in the order that they had.
    pub fn subset<T>(&mut self, count: usize, choices: impl IntoIterator<Item = T>) -> Vec<T> {
        let mut chosen = Vec::from_iter(choices);
        while chosen.len() > count {
            chosen.remove(self.index(chosen.len()));
        }
        chosen
    }
}
