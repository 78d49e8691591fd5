//! Blocks stacked into lines, and a window onto them that follows the action.

use std::collections::BTreeSet;

use unicode_width::UnicodeWidthStr;

use super::grid::{Grid, full_width};
use super::{GUTTER, Glyphs, Line, sign};
use crate::board::{Block, Formula, Kind, Mark, Text};

#[derive(Clone, Copy)]
pub struct Setting {
    pub width: usize,
    /// The width of the whole output, beyond which nothing need be measured.
    pub edge: usize,
    /// How many of a wide table's columns to skip. Without it, tables follow their focus.
    pub column: Option<usize>,
    pub glyphs: Glyphs,
    /// Whether columns, and a matrix's rows, stand further apart, for the back of a room.
    pub spacious: bool,
}

/// A table's lines are set only when they come into view.
pub struct Page<'a> {
    parts: Vec<Part<'a>>,
    focus: Option<usize>,
}

enum Part<'a> {
    Lines(Vec<Line>),
    Grid(Grid<'a>),
}

/// The lines in a window, and where the window stands among those it could.
#[derive(Default)]
pub struct View {
    pub lines: Vec<Line>,
    pub top: usize,
    pub last_top: usize,
}

impl Setting {
    pub fn new(glyphs: Glyphs, width: usize) -> Self {
        Self { width, edge: usize::MAX, column: None, glyphs, spacious: false }
    }

    pub fn at(self, width: usize) -> Self {
        Self { width, ..self }
    }

    /// The width that shows `blocks` whole, if prose and formulas wrap at this setting's.
    pub fn natural_width(self, blocks: &[Block]) -> usize {
        let width = |block: &Block| match block {
            Block::Text(text) => (GUTTER + self.glyphs.width(text)).min(self.width),
            Block::Formulas(lines) => {
                let widest =
                    lines.iter().map(|line| self.glyphs.width_up_to(&line.right, self.width)).max().unwrap_or(0);
                (GUTTER + self.left_width(lines) + widest).min(self.width)
            }
            Block::Table(table) => full_width(table, self),
            Block::Gap => 0,
        };
        blocks.iter().map(width).max().unwrap_or(0)
    }

    /// The width of the left-hand parts, with the space after them.
    fn left_width(self, lines: &[Formula]) -> usize {
        let widest = lines.iter().map(|line| self.glyphs.width(&line.left)).max().unwrap_or(0);
        if widest == 0 { 0 } else { widest + if lines.iter().all(Formula::is_equation) { 1 } else { 2 } }
    }
}

impl<'a> Page<'a> {
    pub fn new(blocks: impl IntoIterator<Item = &'a Block<'a>>, setting: Setting) -> Self {
        let mut page = Self { parts: Vec::new(), focus: None };
        for block in blocks {
            let top = page.height();
            let part = match block {
                Block::Gap => Part::Lines(vec![Line::default()]),
                Block::Text(text) => {
                    Part::Lines(formula(&Formula::new(Default::default(), text.clone()), 0, setting, 0))
                }
                Block::Formulas(formulas) => {
                    let (left, mut lines) = (setting.left_width(formulas), Vec::new());
                    for line in formulas {
                        if matches!(line.mark, Mark::New | Mark::Good | Mark::Bad) {
                            page.focus = Some(top + lines.len());
                        }
                        lines.extend(formula(line, left, setting, 2));
                    }
                    Part::Lines(lines)
                }
                Block::Table(table) if setting.spacious && table.kind == Kind::Matrix => {
                    let grid = Grid::new(table, setting);
                    Part::Lines(
                        (0..table.height)
                            .flat_map(|row| [grid.line(row), grid.between(row)])
                            .take(2 * table.height - 1)
                            .collect(),
                    )
                }
                Block::Table(table) => {
                    page.focus = table.focus.map(|(row, _)| top + row).or(page.focus);
                    Part::Grid(Grid::new(table, setting))
                }
            };
            page.parts.push(part);
        }
        page
    }

    pub fn height(&self) -> usize {
        self.parts.iter().map(Part::height).sum()
    }

    /// Each part with the number of its first line.
    fn placed(&self) -> impl Iterator<Item = (usize, &Part<'a>)> {
        self.parts.iter().scan(0, |top, part| Some((std::mem::replace(top, *top + part.height()), part)))
    }

    fn part_at(&self, line: usize) -> Option<(usize, &Part<'a>)> {
        self.placed().find(|(top, part)| line < top + part.height())
    }

    fn line(&self, number: usize) -> Line {
        match self.part_at(number) {
            Some((top, Part::Lines(lines))) => lines[number - top].clone(),
            Some((top, Part::Grid(grid))) => grid.line(number - top),
            None => Line::default(),
        }
    }

    pub fn lines(&self) -> impl Iterator<Item = Line> {
        (0..self.height()).map(|number| self.line(number))
    }

    /// How far the widest table has scrolled sideways, and how far it can.
    pub fn offset(&self) -> (usize, usize) {
        let offsets =
            self.parts.iter().filter_map(|part| if let Part::Grid(grid) = part { Some(grid.offset()) } else { None });
        offsets.max_by_key(|&(_, most)| most).unwrap_or_default()
    }

    /// At most `height` lines, from `scroll` or else around the focus, under their table's labels.
    pub fn view(&self, height: usize, scroll: Option<usize>) -> View {
        let last_top = self.height().saturating_sub(height);
        let focus = self.focus.filter(|_| scroll.is_none());
        let follow = |focus: usize| {
            if focus + 2 <= height { 0 } else { focus.saturating_sub(height.saturating_sub(3).max(height / 2)) }
        };
        let top = scroll.or(focus.map(follow)).unwrap_or(0).min(last_top);
        let mut shown: BTreeSet<_> = (top..self.height().min(top + height)).collect();

        if let Some((start, Part::Grid(grid))) =
            self.part_at(top).filter(|_| top > 0).or(focus.and_then(|focus| self.part_at(focus)))
        {
            let pins: Vec<_> = grid
                .table
                .pinned
                .iter()
                .map(|row| start + row)
                .filter(|&pin| scroll.is_none() || pin < top + 3)
                .collect();
            let is_spare = |line: &&usize| !pins.contains(line) && Some(**line) != focus;
            for &pin in pins.iter().filter(|_| pins.len() + 2 <= height) {
                let spare = if pin < top { shown.iter().find(is_spare) } else { shown.iter().rfind(is_spare) };
                if let Some(&spare) = spare.filter(|_| !shown.contains(&pin)) {
                    shown.remove(&spare);
                    shown.insert(pin);
                }
            }
        }
        View { lines: shown.into_iter().map(|number| self.line(number)).collect(), top, last_top }
    }
}

impl Part<'_> {
    fn height(&self) -> usize {
        match self {
            Self::Lines(lines) => lines.len(),
            Self::Grid(grid) => grid.table.height,
        }
    }
}

/// One formula, whose further lines hang by `indent`. A left part too wide for that gets a line to itself.
fn formula(formula: &Formula, left: usize, setting: Setting, indent: usize) -> Vec<Line> {
    let (room, glyphs) = (setting.width.saturating_sub(GUTTER), setting.glyphs);
    let fits = left + glyphs.width_up_to(&formula.right, room.saturating_add(1)) <= room;
    if left > 0 && left + 12 > room && !fits {
        let alone = |text: &Text| {
            self::formula(&Formula { left: Default::default(), right: text.clone(), ..*formula }, 0, setting, indent)
        };
        return [&formula.left, &formula.right].into_iter().filter(|text| !text.is_empty()).flat_map(alone).collect();
    }

    let pieces = glyphs.wrap(&formula.right, room.saturating_sub(left + if fits { 0 } else { indent }));
    let set = |(number, piece): (usize, String)| {
        let mut line = Line::default();
        if number == 0 {
            let (label, pointer) = (glyphs.spell(&formula.left), glyphs.plain(pointer(formula.mark)));
            line.push(&pointer, formula.mark);
            line.pad(GUTTER - 1);
            line.push(&label, Mark::Hidden.when(formula.mark == Mark::Hidden));
            line.pad(left.saturating_sub(label.width()));
        } else {
            line.pad(GUTTER + left + indent);
        }
        line.push(&piece, formula.mark);
        line
    };
    pieces.into_iter().enumerate().map(set).collect()
}

fn pointer(mark: Mark) -> &'static str {
    match mark {
        Mark::Good => "✓",
        Mark::Bad => "✗",
        _ => sign(mark.label()),
    }
}
