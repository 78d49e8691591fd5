//! The projector's screen: the active pane, its sentence and the step counter, and nothing else.

use ratatui::layout::Rect;
use ratatui::text::Line;
use tui_input::Input;
use unicode_width::UnicodeWidthStr;

use super::canvas::{Canvas, cut_bottom, cut_top, inset};
use super::caption::Caption;
use super::card::draw_card;
use super::channel;
use super::stage::{Arrangement, PaneStage};
use crate::app::state::channel::ChannelEditor;
use crate::app::state::session::Session;
use crate::board::{Block, Board, Pane};
use crate::lesson::Walk;
use crate::tui::Theme;

/// The caption is kept to a width that can be read from the back.
const CAPTION_WIDTH: u16 = 72;

/// The rows kept for a pane's caption at every step, so that the pane keeps still.
const CAPTION_ROWS: u16 = 4;

/// The same in the channel's editor, where an ending may need more explaining.
const EDITOR_CAPTION_ROWS: u16 = 6;

/// The rows that even the longest caption leaves above it: the counter's, and a line between two marks.
const LEAST_ROWS_ABOVE: u16 = 4;

/// With this many rows, a pane that scrolls leaves an empty one under the counter.
const ROWS_TO_SPARE_ONE: u16 = 11;

/// A screen this tall leaves its bottom tenth empty.
const TALL_SCREEN: u16 = 24;

/// The least space between the counter and words on its row.
const COUNTER_GAP: usize = 4;

/// Draws the step that `session` has on show.
pub fn draw_step(canvas: &mut Canvas, area: Rect, session: &Session) {
    let walk = &session.walk;
    let Board { narration, mut panes, active } = walk.board();
    let caption = Caption::new(canvas.theme, session, &narration, caption_width(area));
    let slide = ProjectedStep::new(area, walk, caption);
    if let Some(card) = walk.card() {
        let (_, below) = slide.cut(slide.margin(), 0);
        draw_card(canvas, area, &card, area.bottom() - below.y);
        return slide.finish(canvas, below, area, true);
    }
    let pane = panes.swap_remove(active.index()).alone();
    let why = if session.shows_why() { narration.why.blocks() } else { Vec::new() };
    slide.draw(canvas, &with_arithmetic(pane, why), CAPTION_ROWS);
}

/// Draws the channel's editor, with the value that is being `typed`, if one is.
pub fn draw_editor(canvas: &mut Canvas, area: Rect, session: &Session, editor: &ChannelEditor, typed: Option<&Input>) {
    let caption = channel::caption(canvas.theme, session, editor, typed, caption_width(area));
    let slide = ProjectedStep { can_zoom: false, ..ProjectedStep::new(area, &session.walk, caption) };
    slide.draw(canvas, &[channel::preview(session, editor)], EDITOR_CAPTION_ROWS);
}

fn caption_width(area: Rect) -> u16 {
    CAPTION_WIDTH.min(area.width - 2)
}

/// What to show, the best first. Open arithmetic goes with the pane if both fit, and otherwise takes its place.
fn with_arithmetic<'a>(pane: Pane<'a>, why: Vec<Block<'a>>) -> Vec<Pane<'a>> {
    if why.is_empty() {
        return vec![pane];
    }
    vec![Pane { aside: why.clone(), optional: false, ..pane }, Pane { blocks: why, ..Pane::default() }]
}

/// The screen, and what goes on it besides the pane.
struct ProjectedStep<'a> {
    area: Rect,
    walk: &'a Walk,
    caption: Caption<'a>,
    /// Whether `z` would show what doesn't fit.
    can_zoom: bool,
}

/// A pane as it is set, and how the screen is shared for it.
struct Staging {
    arrangement: Arrangement,
    stage: PaneStage,
    caption_area: Rect,
}

impl<'a> ProjectedStep<'a> {
    fn new(area: Rect, walk: &'a Walk, caption: Caption<'a>) -> Self {
        Self { area, walk, caption, can_zoom: true }
    }

    /// Draws the first of `choices` that fits whole, or else part of the last.
    fn draw(self, canvas: &mut Canvas, choices: &[Pane], usual_caption_rows: u16) {
        let Some(last) = choices.last() else { return };
        let theme = canvas.theme;
        let whole = choices.iter().find_map(|pane| self.stage_whole(pane, usual_caption_rows, theme));
        let Staging { arrangement, stage, caption_area } = whole.unwrap_or_else(|| self.stage_part(last, theme));
        let is_whole = arrangement.is_whole;
        stage.draw(canvas, arrangement);
        let under_stage = Rect { height: self.area.bottom() - caption_area.y, ..caption_area };
        self.finish(canvas, caption_area, under_stage, is_whole);
    }

    /// A pane that is too tall for its usual room gets the rows that the caption can spare, and then the counter's.
    fn stage_whole(&self, pane: &Pane, usual_caption_rows: u16, theme: Theme) -> Option<Staging> {
        let staged = |(above, caption_area): (Rect, Rect), counter_rows| {
            let (_, area) = cut_top(above, counter_rows);
            let stage = PaneStage { area, theme };
            Some(Staging { arrangement: stage.whole(pane)?, stage, caption_area })
        };
        staged(self.cut(self.margin(), usual_caption_rows), 1)
            .or_else(|| staged(self.cut(0, 0), 1))
            .or_else(|| staged(self.cut(0, 0), 0))
    }

    fn stage_part(&self, pane: &Pane, theme: Theme) -> Staging {
        let (above, caption_area) = self.cut(0, CAPTION_ROWS);
        let (_, area) = cut_top(above, if above.height >= ROWS_TO_SPARE_ONE { 2 } else { 1 });
        let stage = PaneStage { area, theme };
        Staging { arrangement: stage.window(pane), stage, caption_area }
    }

    fn margin(&self) -> u16 {
        if self.area.height >= TALL_SCREEN { self.area.height / 10 } else { 0 }
    }

    /// The rows above the caption, and the caption's own, which are `least_rows` or more and end above a `margin`.
    fn cut(&self, margin: u16, least_rows: u16) -> (Rect, Rect) {
        let (usable, _) = cut_bottom(self.area, margin);
        let most_rows = usable.height - LEAST_ROWS_ABOVE;
        let needed = self.caption.height().min(most_rows.into()) as u16;
        cut_bottom(usable, needed.max(least_rows).min(most_rows))
    }

    /// Draws the caption, and then the counter: on the top row if that is empty, or else low among `spare_rows`.
    fn finish(self, canvas: &mut Canvas, caption_area: Rect, spare_rows: Rect, is_whole: bool) {
        let width = caption_width(self.area);
        let x = self.area.x + (self.area.width - width) / 2;
        self.caption.draw(canvas, Rect { x, width, ..caption_area });

        let (top_row, _) = cut_top(self.area, 1);
        let rows = if canvas.used_width(top_row) == 0 { top_row } else { spare_rows };
        for counter in counters(self.walk, canvas.theme, self.can_zoom && !is_whole) {
            let has_room = |&row: &Rect| canvas.used_width(row) + COUNTER_GAP + counter.width() <= row.width.into();
            if let Some(row) = inset(rows).rows().rev().find(has_room) {
                return canvas.lines(row, [Line::raw(counter).right_aligned()]);
            }
        }
    }
}

/// The ways to write the counter, the fullest first.
fn counters(walk: &Walk, theme: Theme, has_more: bool) -> Vec<String> {
    let separator = theme.separator();
    let more = if has_more { format!("more: z{separator}") } else { String::new() };
    let count = format!("{} / {}", walk.step().number(), walk.lesson().step_count());
    let field = walk.facts().into_iter().next();
    let mut counters =
        Vec::from_iter(field.map(|field| format!("{more}{}{separator}step {count}", theme.words(&field))));
    counters.push(format!("{more}step {count}"));
    counters.push(format!("{more}{count}"));
    counters
}
