//! Which of a matrix's extras there is room for, and where its log goes.

use std::borrow::Cow;

use crate::board::{Block, Log, Pane};
use crate::typeset::Setting;

/// The least space before the log, and the most.
pub const LEAST_GAP: usize = 2;
const WIDEST_GAP: usize = 12;

/// What is left free between a matrix and its log for the polynomials that will be read from it, if there is room.
const ROOM_FOR_READING: usize = 44;

/// A matrix that has to scroll anyway gives room to the log, as long as it keeps this much.
const LEAST_SCROLLING_WIDTH: usize = 60;

/// What is inside a pane's box.
pub struct Contents<'p, 'a> {
    pub blocks: Cow<'p, [Block<'a>]>,
    /// The width for the blocks and the aside. The log has the rest.
    pub width: usize,
    pub log: Option<&'p Log<'a>>,
}

impl<'p, 'a> Contents<'p, 'a> {
    /// As much as fits in the setting's width: the log first, then the equations.
    ///
    /// `fits_aside` says whether the pane's aside can stand beside its blocks in a given width.
    pub fn of(pane: &'p Pane<'a>, setting: Setting, fits_aside: impl Fn(usize) -> bool) -> Self {
        let plain = Self { blocks: Cow::Borrowed(&pane.blocks), width: setting.width, log: None };
        let log = pane.extras.log.as_ref();
        let room = setting.width.saturating_sub(log_width(pane, setting));
        if let Some(blocks) = &pane.extras.with_equations
            && let Some(spare) = room.checked_sub(whole_width(blocks, setting))
        {
            let unused = spare.saturating_sub(WIDEST_GAP - LEAST_GAP);
            return Self { blocks: Cow::Borrowed(blocks), width: room - unused, log };
        }
        // What is being read from the matrix matters more than how it was reached.
        if log.is_none() || (fits_aside(setting.width) && !fits_aside(room)) {
            return plain;
        }
        let matrix = whole_width(&pane.blocks, setting);
        if matrix <= room || (matrix > setting.width && room >= LEAST_SCROLLING_WIDTH) {
            Self { width: room.min(matrix + ROOM_FOR_READING), log, ..plain }
        } else {
            plain
        }
    }
}

/// The width that shows the pane's blocks with all their extras, or 0 if they have none.
pub fn width_with_extras(pane: &Pane, setting: Setting) -> usize {
    match (&pane.extras.with_equations, &pane.extras.log) {
        (Some(blocks), _) => whole_width(blocks, setting) + log_width(pane, setting),
        (None, Some(_)) => whole_width(&pane.blocks, setting) + log_width(pane, setting),
        (None, None) if setting.at(usize::MAX).shows_table_beside(&pane.blocks) => whole_width(&pane.blocks, setting),
        (None, None) => 0,
    }
}

fn whole_width(blocks: &[Block], setting: Setting) -> usize {
    setting.at(usize::MAX).natural_width(blocks)
}

/// The width of the pane's log with the space before it, or 0 if it has none.
fn log_width(pane: &Pane, setting: Setting) -> usize {
    pane.extras.log.as_ref().map_or(0, |log| LEAST_GAP + whole_width(&[log.latest(0)], setting))
}
