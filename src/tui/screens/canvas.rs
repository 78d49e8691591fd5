//! What screens draw on, and the ways in which they cut it up.

use itertools::Itertools;
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::text::Line;
use ratatui::widgets::Widget;

use crate::app::Viewport;
use crate::tui::Theme;
use crate::tui::keys::Key;

/// What a screen draws on, and what it found out in doing so.
pub struct Canvas<'a> {
    pub buffer: &'a mut Buffer,
    pub theme: Theme,
    /// Where the screen's scrolling view stands, if it has one.
    pub viewport: Viewport,
    /// Whether the step's arithmetic has room as the panes stand.
    pub has_room_for_why: bool,
    /// Where typing would go.
    pub cursor: Option<Position>,
    pub targets: Vec<Target>,
    /// The lines that say where the reader is, for someone who can't see the screen.
    pub spoken: Vec<String>,
}

/// A place where a tap or a click stands for some keys, so that the state machine needs to know of neither.
pub struct Target {
    pub area: Rect,
    pub keys: Vec<Key>,
}

impl<'a> Canvas<'a> {
    /// A canvas on which nothing has been found out yet.
    pub fn new(buffer: &'a mut Buffer, theme: Theme) -> Self {
        Self {
            buffer,
            theme,
            viewport: Viewport::default(),
            has_room_for_why: false,
            cursor: None,
            targets: Vec::new(),
            spoken: Vec::new(),
        }
    }

    /// Lets a tap in `area` stand for `keys`.
    pub fn target(&mut self, area: Rect, keys: Vec<Key>) {
        self.targets.push(Target { area, keys });
    }

    /// Has `lines` read aloud, whether or not they fit on the screen.
    pub fn speak<'l>(&mut self, lines: impl IntoIterator<Item = &'l Line<'l>>) {
        let words = lines.into_iter().map(|line| line.to_string().split_whitespace().join(" "));
        self.spoken.extend(words.filter(|words| !words.is_empty()));
    }

    /// Draws as many of `lines` as fit, from the top of `area`.
    pub fn lines<'l>(&mut self, area: Rect, lines: impl IntoIterator<Item = Line<'l>>) {
        for (line, row) in lines.into_iter().zip(area.rows()) {
            line.render(row, self.buffer);
        }
    }

    /// Draws `lines` of prose. If they are too many, the last row says so.
    pub fn prose(&mut self, area: Rect, mut lines: Vec<Line>) {
        if lines.len() > area.height.into() {
            lines.truncate(usize::from(area.height).saturating_sub(1));
            lines.push(Line::raw(self.theme.words("… (a larger window shows the rest)")));
        }
        self.lines(area, lines);
    }

    /// How far along `row` something has been drawn.
    pub fn used_width(&self, row: Rect) -> usize {
        let last = row.positions().filter(|&at| self.buffer[at].symbol() != " ").last();
        last.map_or(0, |at| usize::from(at.x - row.x) + 1)
    }
}

/// The presses of the keys `back` and `on` that lead from one entry of a list to another.
pub fn moves(from: usize, to: usize, [back, on]: [Key; 2]) -> Vec<Key> {
    vec![if to < from { back } else { on }; from.abs_diff(to)]
}

/// The presses that open the entry at `index` of a list in which another may be `selected`.
pub fn choosing(selected: usize, index: usize) -> Vec<Key> {
    [moves(selected, index, [Key::Up, Key::Down]), vec![Key::Enter]].concat()
}

/// The first line to show of `count`, so that `focus` is in view with some of what follows.
pub fn window_top(focus: usize, count: usize, height: usize) -> usize {
    focus.saturating_sub(height * 2 / 3).min(count.saturating_sub(height))
}

/// The first `height` rows of `area`, and the rest.
pub fn cut_top(area: Rect, height: u16) -> (Rect, Rect) {
    let height = height.min(area.height);
    (Rect { height, ..area }, Rect { y: area.y + height, height: area.height - height, ..area })
}

/// All but the last `height` rows of `area`, and those rows.
pub fn cut_bottom(area: Rect, height: u16) -> (Rect, Rect) {
    cut_top(area, area.height.saturating_sub(height))
}

/// `area` with a column free at each side.
pub fn inset(area: Rect) -> Rect {
    Rect { x: area.x + 1, width: area.width.saturating_sub(2), ..area }
}
