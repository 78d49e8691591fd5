//! The parts of LaTeX that are about layout: its groups, and the columns of its arrays.

use super::characters::leading;
use crate::notation::limits::MOST;
use crate::notation::quote::Span;

/// Enough for the alignment of the widest matrix.
const LONGEST_GROUP: usize = 4 * MOST;

/// The environments whose name is followed by a group that is no part of their contents.
const WITH_COLUMNS: [&str; 5] = ["{array}", "{tabular}", "{alignat}", "{alignat*}", "{alignedat}"];

/// The place just past the `{…}` at `start`, or `start` itself if there is no such group.
pub fn past_group(text: &str, start: usize) -> usize {
    let group = text[start..].trim_start_matches(' ');
    if !group.starts_with('{') {
        return start;
    }
    let mut depth = 0;
    for (at, byte) in group.bytes().enumerate().take(LONGEST_GROUP) {
        match byte {
            b'{' => depth += 1,
            b'}' if depth == 1 => return text.len() - group.len() + at + 1,
            b'}' => depth -= 1,
            _ => {}
        }
    }
    start
}

/// Where the `{cc|c}` or `[cc|c]` stands, after the `\begin` that ends at `start`. With none, the span is empty.
pub fn alignment(text: &str, start: usize) -> Span {
    let name_end = past_group(text, start);
    if WITH_COLUMNS.contains(&text[start..name_end].trim_start()) {
        return name_end..past_group(text, name_end);
    }
    let option = text[name_end..].strip_prefix('[').unwrap_or_default();
    let columns = leading(option, |c| "lcr|: ".contains(c));
    let is_closed = !columns.is_empty() && option[columns.len()..].starts_with(']');
    if is_closed { name_end..name_end + columns.len() + "[]".len() } else { name_end..name_end }
}

/// The columns of an array, and the bars among them.
#[derive(Default)]
pub struct ArrayColumns {
    pub count: usize,
    /// How many columns stand before each bar.
    pub bars: Vec<usize>,
}

impl ArrayColumns {
    /// Reads an alignment such as `{cc|c}`, `{@{}rr|r@{}}` or `{*{3}{c}|c}`.
    pub fn of(alignment: &str) -> Self {
        let mut columns = Self::default();
        let mut rest = alignment.trim_start().strip_prefix(['{', '[']).unwrap_or_default();
        while let Some(first) = rest.chars().next() {
            rest = &rest[first.len_utf8()..];
            let group_end = past_group(rest, 0);
            let group = rest[..group_end].trim_matches(['{', '}', ' ']);
            rest = &rest[group_end..];
            match first {
                '|' | ':' => columns.bars.push(columns.count),
                '!' | '@' if group.contains(['|', ':']) || group.contains("\\v") => columns.bars.push(columns.count),
                '*' => rest = columns.repeat(group, rest),
                _ if first.is_ascii_alphabetic() => columns.count += 1,
                _ => {}
            }
        }
        columns
    }

    /// Takes the `{c}` of `*{3}{c}` or the `c` of `*3c`, where `group` is any `{3}` that was taken. Gives the rest.
    fn repeat<'a>(&mut self, group: &str, rest: &'a str) -> &'a str {
        let digits = if group.is_empty() { leading(rest, |c| c.is_ascii_digit()) } else { "" };
        let times: usize = group.parse().or(digits.parse()).unwrap_or(1);
        let rest = &rest[digits.len()..];
        let end = past_group(rest, 0).max(rest.ceil_char_boundary(1));
        for _ in 0..times.min(MOST + 1) {
            for c in rest[..end].chars() {
                match c {
                    '|' => self.bars.push(self.count),
                    'l' | 'c' | 'r' => self.count += 1,
                    _ => {}
                }
            }
        }
        &rest[end..]
    }
}
