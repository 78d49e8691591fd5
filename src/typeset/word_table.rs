//! A table of words, whose cells wrap so that it keeps to a width.

use itertools::Itertools;

use super::glyphs::Glyphs;
use super::width::width_of;
use crate::board::{Stroke, Text};

const GAP: &str = "   ";

/// Columns are not squeezed to less than this.
const NARROWEST: usize = 6;

/// A table set as lines.
pub struct WordTable {
    pub head: Vec<String>,
    /// The line under the head.
    pub rule: String,
    /// The lines of each row below that.
    pub rows: Vec<Vec<String>>,
}

impl WordTable {
    /// Sets `rows`, which are all of one length, in `width` columns if it can. With no rows there is no table.
    pub fn new(rows: &[Vec<Text>], glyphs: Glyphs, width: usize) -> Option<Self> {
        let (head, body) = rows.split_first()?;
        let widest = |column: usize| rows.iter().map(|row| glyphs.width(&row[column])).max().unwrap_or(0);
        let gaps = GAP.len() * head.len().saturating_sub(1);
        let widths = (0..head.len()).map(|column| widest(column).min(width)).collect();
        let widths = squeezed(widths, width.saturating_sub(gaps));
        Some(Self {
            head: set_row(head, &widths, glyphs),
            rule: glyphs.stroke(Stroke::Across).repeat(widths.iter().sum::<usize>() + gaps),
            rows: body.iter().map(|row| set_row(row, &widths, glyphs)).collect(),
        })
    }
}

/// `widths`, with the widest narrowed until they come to `room`, as far as they can be.
pub fn squeezed(mut widths: Vec<usize>, room: usize) -> Vec<usize> {
    while widths.iter().sum::<usize>() > room
        && let Some(widest) = widths.iter_mut().max().filter(|widest| **widest > NARROWEST)
    {
        *widest -= 1;
    }
    widths
}

fn set_row(row: &[Text], widths: &[usize], glyphs: Glyphs) -> Vec<String> {
    let cells = row.iter().zip(widths).map(|(cell, &width)| glyphs.wrap(cell, width.max(1))).collect_vec();
    let height = cells.iter().map(Vec::len).max().unwrap_or(0);
    let line = |index: usize| {
        let padded = |(cell, width): (&Vec<String>, &usize)| {
            let text = cell.get(index).map_or("", String::as_str);
            format!("{text}{}", " ".repeat(width.saturating_sub(width_of(text))))
        };
        cells.iter().zip(widths).map(padded).join(GAP).trim_end().to_string()
    };
    (0..height).map(line).collect()
}
