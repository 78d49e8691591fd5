//! The projector's screen: the active pane, its sentence and the step counter, and nothing else.

use ratatui::layout::Rect;
use ratatui::text::Line;
use unicode_width::UnicodeWidthStr;

use super::canvas::{Canvas, cut_bottom, cut_top};
use super::card::draw_card;
use crate::board::{Block, Board, Pane, facts};
use crate::lesson::Walk;
use crate::tui::Theme;
use crate::tui::pane::side_by_side;
use crate::typeset::{Page, Setting};

/// The caption is kept to a width that can be read from the back.
const CAPTION_WIDTH: u16 = 72;

/// The rows kept for a pane's caption at every step, so that the pane keeps still.
const CAPTION_ROWS: usize = 4;

/// The rows that even the longest caption leaves above it.
const LEAST_STAGE_ROWS: usize = 3;

/// The rows that a spaced-out pane must leave free around it.
const SPACIOUS_MARGIN_ROWS: usize = 3;

/// A screen this tall leaves its bottom tenth empty.
const TALL_SCREEN: u16 = 24;

/// A screen this wide has room for the word "step" in its counter.
const WIDE_SCREEN: u16 = 60;

/// The least space between a pane's top line and the counter.
const COUNTER_GAP: usize = 2;

/// One step, as the room sees it.
pub struct Slide<'a> {
    pub walk: &'a Walk,
    /// The walk's board.
    pub board: Board<'a>,
    /// Whether the arithmetic is open.
    pub shows_why: bool,
    /// How many lines the words under the pane take, at [`caption_width`].
    pub caption_lines: usize,
}

/// The width to which the words under the pane are wrapped.
pub fn caption_width(area: Rect) -> u16 {
    CAPTION_WIDTH.min(area.width - 2)
}

/// Draws all of the slide but its caption, and returns the area that is left for that.
pub fn draw(canvas: &mut Canvas, area: Rect, slide: Slide) -> Rect {
    let card = slide.walk.card();
    let margin = if area.height >= TALL_SCREEN { area.height / 10 } else { 0 };
    let (usable, _) = cut_bottom(area, margin);
    let usual_rows = if card.is_some() { 0 } else { CAPTION_ROWS };
    let most_rows = usize::from(usable.height) - LEAST_STAGE_ROWS;
    let caption_rows = slide.caption_lines.max(usual_rows).min(most_rows) as u16;
    let (above, below) = cut_bottom(usable, caption_rows);

    let counter = counter(slide.walk, canvas.theme, area.width);
    if let Some(card) = card {
        draw_card(canvas, area, card, caption_rows + margin);
    } else {
        let stage = Stage { area: above, counter_width: counter.width(), theme: canvas.theme };
        stage.draw(canvas, stage.fit_board(slide.board, slide.shows_why));
    }
    canvas.lines(area, [Line::raw(counter).right_aligned()]);

    let width = caption_width(area);
    Rect { x: area.x + (area.width - width) / 2, width, ..below }
}

/// The field and the step counter, for the top right corner.
fn counter(walk: &Walk, theme: Theme, screen_width: u16) -> String {
    let label = if screen_width >= WIDE_SCREEN { "step " } else { "" };
    let count = format!("{label}{} / {} ", walk.step().number(), walk.lesson().step_count());
    let field = walk.moment().and_then(|moment| facts(moment.trace).into_iter().next());
    match field {
        Some(field) => format!("{field}{}{count}", theme.separator()),
        None => count,
    }
}

/// Lines that are drawn one under another.
struct TextColumn {
    width: usize,
    lines: Vec<Line<'static>>,
}

/// A pane set as lines, in one column or in two side by side.
struct Arrangement {
    columns: Vec<TextColumn>,
    /// Whether all of the pane is there, rather than a window on it.
    is_whole: bool,
}

impl Arrangement {
    fn whole(columns: Vec<TextColumn>) -> Self {
        Self { columns, is_whole: true }
    }

    fn width(&self) -> usize {
        self.columns.iter().map(|column| column.width).sum()
    }

    fn height(&self) -> usize {
        self.columns.iter().map(|column| column.lines.len()).max().unwrap_or(0)
    }

    /// How far to the right its top line reaches.
    fn top_line_width(&self) -> usize {
        let Some(last) = self.columns.last() else { return 0 };
        let in_last = last.lines.first().map_or(0, |line| line.to_string().trim_end().width());
        self.width() - last.width + in_last
    }

    fn without_blank_lines(mut self) -> Self {
        for column in &mut self.columns {
            column.lines.retain(|line| !line.to_string().trim().is_empty());
        }
        self
    }
}

/// The room for the pane, whose top row it shares with the counter.
struct Stage {
    area: Rect,
    counter_width: usize,
    theme: Theme,
}

impl Stage {
    /// Draws `arrangement` in the middle.
    fn draw(&self, canvas: &mut Canvas, arrangement: Arrangement) {
        let top = self.height().saturating_sub(arrangement.height()).div_ceil(2);
        let mut left = usize::from(self.area.width).saturating_sub(arrangement.width()) / 2;
        // A pane that needs the top row moves left, to keep clear of the counter.
        if top == 0 {
            left = left.min(self.room_before_counter(&arrangement).unwrap_or(0));
        }

        let (_, mut place) = cut_top(self.area, top as u16);
        place.x += left as u16;
        for column in arrangement.columns {
            place.width = column.width as u16;
            canvas.lines(place.intersection(self.area), column.lines);
            place.x += place.width;
        }
        if !arrangement.is_whole {
            let (_, last_row) = cut_bottom(self.area, 1);
            canvas.lines(last_row, [Line::raw("more: z").right_aligned()]);
        }
    }

    /// The active pane. Open arithmetic goes with it if both fit, and otherwise takes its place.
    fn fit_board(&self, mut board: Board, shows_why: bool) -> Arrangement {
        let pane = board.panes.swap_remove(board.active.index()).alone();
        if !shows_why || !board.narration.why.exists() {
            return self.fit(&pane);
        }
        let why = board.narration.why.blocks();
        let both = self.fit(&Pane { aside: why.clone(), optional: false, ..pane });
        if both.is_whole { both } else { self.fit(&Pane { blocks: why, ..Pane::default() }) }
    }

    /// The most generous setting that fits: spaced out, as usual, with no blank lines, or else a window.
    fn fit(&self, pane: &Pane) -> Arrangement {
        let stacked = stacked_blocks(pane);
        let usual = self.theme.setting(usize::from(self.area.width) - 1);
        let spacious = Setting { spacious: true, ..usual };

        for arrangement in self.arrangements(pane, &stacked, spacious) {
            if self.fits(&arrangement, self.height().saturating_sub(SPACIOUS_MARGIN_ROWS)) {
                return arrangement;
            }
        }
        let mut squeezed = Vec::new();
        for arrangement in self.arrangements(pane, &stacked, usual) {
            if self.fits(&arrangement, self.height()) {
                return arrangement;
            }
            squeezed.push(arrangement.without_blank_lines());
        }
        let fitting = squeezed.into_iter().find(|arrangement| self.fits(arrangement, self.height()));
        fitting.unwrap_or_else(|| self.window(&stacked, usual))
    }

    /// Whether `arrangement` takes at most `rows`, and is clear of the counter if it needs the top row.
    fn fits(&self, arrangement: &Arrangement, rows: usize) -> bool {
        let height = arrangement.height();
        height <= rows && (height < self.height() || self.room_before_counter(arrangement).is_some())
    }

    /// How far right `arrangement` can move with its top line clear of the counter, if it is clear at all.
    fn room_before_counter(&self, arrangement: &Arrangement) -> Option<usize> {
        usize::from(self.area.width).checked_sub(arrangement.top_line_width() + COUNTER_GAP + self.counter_width)
    }

    /// The ways to set the whole pane, the better first: with its aside beside it, and `stacked`.
    fn arrangements(&self, pane: &Pane, stacked: &[Block], setting: Setting) -> impl Iterator<Item = Arrangement> {
        let one_column = self.column(stacked, setting).map(|column| Arrangement::whole(vec![column]));
        [self.two_columns(pane, setting), one_column].into_iter().flatten()
    }

    fn two_columns(&self, pane: &Pane, setting: Setting) -> Option<Arrangement> {
        // The plot is worth its room; the equations beside a matrix would only push it off centre.
        if pane.optional && !pane.legend_is_for_aside {
            return None;
        }
        let widths = side_by_side(&pane.blocks, &pane.aside, setting)?;
        let main = TextColumn { width: widths.main, ..self.column(&pane.blocks, setting.at(widths.main))? };
        let aside = self.column(&pane.aside, setting.at(widths.aside))?;
        Some(Arrangement::whole(vec![main, aside]))
    }

    /// All the lines of `blocks`, unless they are too wide, or too many to fit even without the blank ones.
    fn column(&self, blocks: &[Block], setting: Setting) -> Option<TextColumn> {
        let page = Page::new(blocks, setting);
        let (_, columns_out_of_view) = page.offset();
        if columns_out_of_view > 0 || page.height() > 2 * self.height() {
            return None;
        }
        let lines = page.lines().map(|line| self.theme.line(line)).collect();
        Some(TextColumn { width: setting.natural_width(blocks).min(setting.width), lines })
    }

    /// The part of `blocks` where the action is, between the counter's row and a row that says there is more.
    fn window(&self, blocks: &[Block], setting: Setting) -> Arrangement {
        let view = Page::new(blocks, setting).view(self.height().saturating_sub(2), None);
        let mut lines = vec![Line::default()];
        lines.extend(view.lines.into_iter().map(|line| self.theme.line(line)));
        let width = setting.natural_width(blocks).min(setting.width);
        Arrangement { columns: vec![TextColumn { width, lines }], is_whole: false }
    }

    fn height(&self) -> usize {
        self.area.height.into()
    }
}

/// The pane's blocks, and under them its aside unless that is optional.
fn stacked_blocks<'a>(pane: &Pane<'a>) -> Vec<Block<'a>> {
    let mut blocks = pane.blocks.clone();
    if !pane.optional && !pane.aside.is_empty() {
        blocks.push(Block::Gap);
        blocks.extend_from_slice(&pane.aside);
    }
    blocks
}
