//! An axis laid along a run of cells, with its numbers evenly spaced.

use crate::algebra::Unreduced;
use crate::board::Axis;

/// How many of the finest spacings that fit are tried for the one that fills the cells best.
const SPACINGS_TRIED: usize = 3;

/// A coarser spacing must make the picture this much larger to be worth its fewer numbers.
const WORTHWHILE_GAIN: f64 = 1.15;

/// How far out floating point may be.
const ROUNDING: f64 = 1e-6;

/// Where values fall among cells. Cell `n` has its middle at position `n`, and so has every numbered value.
#[derive(Clone, Copy, Debug)]
pub struct Scale {
    pub cells: usize,
    /// The difference between two numbered values.
    step: f64,
    cells_per_step: f64,
    /// The position of the value 0, which may be out of view.
    origin: f64,
}

impl Scale {
    /// Fits `axis` in the middle of `cells`, with `margin` spare at each end and numbers `least_gap` or more apart.
    pub(super) fn new(axis: Axis, cells: usize, margin: usize, least_gap: usize) -> Self {
        let usable = cells.saturating_sub(1 + 2 * margin).max(1) as f64;
        let length = axis.high - axis.low;
        let spaced = |step: f64| Self { cells, step, cells_per_step: (step * usable / length).floor(), origin: 0.0 };
        let steps = (0..).flat_map(|power| [1.0, 2.0, 5.0].map(|digit| digit * 10_f64.powi(power)));
        let mut fitting = steps
            .map(|step| spaced(step * f64::from(axis.unit)))
            .filter(|scale| scale.cells_per_step >= least_gap as f64);

        let mut best = fitting.next().unwrap_or(spaced(length));
        for coarser in fitting.take(SPACINGS_TRIED - 1) {
            let has_two_numbers = (axis.high / coarser.step).floor() > (axis.low / coarser.step).ceil();
            if has_two_numbers && coarser.position(1.0) > best.position(1.0) * WORTHWHILE_GAIN {
                best = coarser;
            }
        }
        let middle = best.position(f64::midpoint(axis.low, axis.high));
        let centred = ((cells - 1) as f64 / 2.0 - middle).round();
        // With nothing below 0, the spare cells are of more use beyond the other end.
        let origin = if axis.low > -ROUNDING { centred.min(margin as f64) } else { centred };
        Self { origin, ..best }
    }

    /// The same scale, moved so that 0 is in the first cell.
    pub(super) fn starting_at_zero(self) -> Self {
        Self { origin: 0.0, ..self }
    }

    /// Where `value` falls.
    pub fn position(self, value: f64) -> f64 {
        self.origin + value * self.cells_per_step / self.step
    }

    /// The value that falls at `position`.
    pub fn value(self, position: f64) -> f64 {
        (position - self.origin) * self.step / self.cells_per_step
    }

    /// The cell that holds `value`, if it is in view.
    pub fn cell(self, value: f64) -> Option<usize> {
        let position = self.position(value);
        let last = (self.cells - 1) as f64;
        let nearest = position.round().clamp(0.0, last);
        if (position - nearest).abs() <= 0.5 + ROUNDING { Some(nearest as usize) } else { None }
    }

    /// The cells that are numbered, each with its number.
    pub fn ticks(self) -> impl Iterator<Item = (usize, Unreduced)> {
        let is_numbered = move |&cell: &usize| (cell as f64 - self.origin) % self.cells_per_step == 0.0;
        (0..self.cells).filter(is_numbered).map(move |cell| (cell, self.value(cell as f64).round() as Unreduced))
    }
}
