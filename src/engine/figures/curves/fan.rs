//! Several curves through the same points.

use itertools::Itertools;

use crate::algebra::{Element, Field, RealPoly, Unreduced};

/// Three curves that meet at one point too few to fix them.
#[derive(Debug)]
pub struct Fan {
    /// From the highest to the lowest, at the x where they are compared.
    pub curves: [RealPoly; 3],
    /// The index of the one that is P.
    pub true_index: usize,
}

/// Takes the middle one out of two or more `items`. Curves through the rest then part widely enough to be seen.
pub fn hold_back<T: Ord>(items: &mut Vec<T>) -> T {
    items.sort();
    items.remove(items.len() / 2)
}

impl Fan {
    /// `curve` and two others, which meet it at all of `xs` but `free`, and are about `gap` away at their furthest.
    ///
    /// The three are different mod p too, unless p is 2, and the others have the highest degree allowed.
    pub(super) fn new(field: Field, curve: RealPoly, xs: &[Element], free: Element, gap: f64) -> Self {
        let delta = RealPoly::delta(free, xs);
        let (first, last) = xs.iter().copied().minmax().into_option().unwrap_or_default();
        let reach = (first..=last).map(|x| delta.at(x).to_f64().abs()).fold(1.0, f64::max);
        let mut offset = (gap / reach).round().max(1.0) as Unreduced;
        let has_full_degree = |offset| curve.add_multiple(offset, &delta).degree() == delta.degree();
        while field.reduce(offset) == 0 || !has_full_degree(offset) || !has_full_degree(-offset) {
            offset += 1;
        }
        Self { curves: [offset, 0, -offset].map(|times| curve.add_multiple(times, &delta)), true_index: 1 }
    }

    /// P.
    pub fn true_curve(&self) -> &RealPoly {
        &self.curves[self.true_index]
    }
}
