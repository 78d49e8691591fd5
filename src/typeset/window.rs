//! Which rows a window shows of more than it can hold, with a mark wherever some are left out.

use std::collections::BTreeSet;
use std::ops::Range;

/// A window this tall can spare a row for what follows the action.
const HEIGHT_TO_LOOK_AHEAD: usize = 8;

/// One line of a window.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum WindowLine {
    Row(usize),
    /// A mark that stands for these rows.
    Hidden(Range<usize>),
}

/// A window of `height` lines on `count` rows, which are more than it holds.
pub struct Window<F> {
    count: usize,
    height: usize,
    /// The rows, such as a table's heads, that should be in view when a given row is.
    pins_for: F,
    shown: BTreeSet<usize>,
}

impl<F: Fn(usize) -> Vec<usize>> Window<F> {
    /// A window with nothing in it yet.
    pub fn new(count: usize, height: usize, pins_for: F) -> Self {
        Self { count, height, pins_for, shown: BTreeSet::new() }
    }

    /// How far it can scroll.
    pub fn last_top(&self) -> usize {
        self.count - self.height
    }

    /// Shows the rows of `focus`, and as much as fits of what led to them. Returns how far that has scrolled it.
    pub fn follow(&mut self, focus: Range<usize>) -> usize {
        let mut end = self.show_downwards(focus.clone());
        self.show_pins(focus.start, self.count);
        if self.height >= HEIGHT_TO_LOOK_AHEAD {
            end = self.show_downwards(end..self.count.min(end + 1));
        }
        self.show_upwards(focus.start, self.count);
        end = self.show_downwards(end..self.count);
        // The mark under the last row takes a line too.
        (end + 1).saturating_sub(self.height).min(self.last_top())
    }

    /// Shows the rows from `top` on. The marks and the pinned rows cover the first and the last of them.
    pub fn scroll_to(&mut self, top: usize) {
        let last_clear = (top + self.height).saturating_sub(2);
        let end = if top == self.last_top() { self.count } else { last_clear + 1 };
        self.show_downwards(last_clear..end);
        self.show_upwards(end, end);
    }

    /// Shows `rows` until the window is full, and returns the first that is left out.
    fn show_downwards(&mut self, rows: Range<usize>) -> usize {
        for row in rows.clone() {
            if !self.show(row) {
                return row;
            }
        }
        rows.end
    }

    /// Shows the rows before `start`, the nearest first, with those of their pins that come before `pin_limit`.
    fn show_upwards(&mut self, start: usize, pin_limit: usize) {
        for row in (0..start).rev() {
            if !self.show(row) {
                return;
            }
            self.show_pins(row, pin_limit);
        }
    }

    fn show_pins(&mut self, row: usize, limit: usize) {
        for pin in (self.pins_for)(row) {
            if pin < limit {
                self.show(pin);
            }
        }
    }

    /// Adds `row` if there is room for it and for the marks, and says whether it is in view.
    fn show(&mut self, row: usize) -> bool {
        let is_new = self.shown.insert(row);
        if is_new && self.lines().len() > self.height {
            self.shown.remove(&row);
            return false;
        }
        true
    }

    /// The lines, from the top. A single row takes no more room than its mark would, so it is never hidden.
    pub fn lines(&self) -> Vec<WindowLine> {
        let mut lines = Vec::new();
        let mut next = 0;
        for &row in self.shown.iter().chain([&self.count]) {
            match row - next {
                0 => {}
                1 => lines.push(WindowLine::Row(next)),
                _ => lines.push(WindowLine::Hidden(next..row)),
            }
            if row < self.count {
                lines.push(WindowLine::Row(row));
            }
            next = row + 1;
        }
        lines
    }
}

#[cfg(test)]
mod tests {
    use itertools::{Itertools, iproduct};

    use super::*;

    fn accounted_for(lines: &[WindowLine]) -> Vec<usize> {
        let rows = |line: &WindowLine| match line {
            WindowLine::Row(row) => *row..row + 1,
            WindowLine::Hidden(rows) => rows.clone(),
        };
        lines.iter().flat_map(rows).collect()
    }

    #[test]
    fn a_window_accounts_for_every_row_and_shows_the_focus() {
        for (height, focus, pin) in iproduct!(3..12, 0..12, 0..12) {
            let mut window = Window::new(12, height, |_| vec![0, pin]);
            window.follow(focus..focus + 1);
            let lines = window.lines();
            assert!(lines.len() <= height);
            assert_eq!(accounted_for(&lines), (0..12).collect_vec());
            assert!(lines.contains(&WindowLine::Row(focus)));
            // Three rows and the three marks that may follow them.
            assert!(height < 6 || lines.contains(&WindowLine::Row(pin)));
        }
    }

    #[test]
    fn scrolling_reaches_every_row() {
        for (height, pin) in iproduct!(3..12, 0..12) {
            let mut seen = Vec::new();
            for top in 0..=12 - height {
                let mut window = Window::new(12, height, |_| vec![0, 1, pin]);
                window.scroll_to(top);
                assert!(window.lines().len() <= height);
                seen.extend(window.lines());
            }
            assert!((0..12).all(|row| seen.contains(&WindowLine::Row(row))), "{height} lines, row {pin} pinned");
        }
    }
}
