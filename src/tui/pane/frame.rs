//! Drawing a pane: its box, with the title, the legend and the arrows that say there is more.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use ratatui::widgets::{Block as Frame, BorderType, Widget};
use unicode_width::UnicodeWidthStr;

use super::body::PaneBody;
use super::extras::LEAST_GAP;
use super::measure::{self, BORDER_ROWS, PaneSize, RULE_MARGINS};
use crate::app::{Scroll, Viewport};
use crate::board::{Block, Log, Pane};
use crate::tui::Theme;
use crate::typeset::{Page, Setting};

/// The least rule between the legend and the arrows, which would otherwise read as part of it.
const RULE_BETWEEN_LABELS: usize = 1;

/// How much of the user's attention a pane has.
#[derive(Clone, Copy)]
pub enum Attention {
    /// None.
    Quiet,
    /// The arithmetic, which is one Tab away.
    Next,
    /// The step happens here, or the user has chosen it.
    Active,
    /// Alone on the screen. Unless it was scrolled by hand, it follows the action.
    Zoomed(Option<Scroll>),
}

/// Draws the pane as one line of a rule: its title and, if there is room, its gist.
pub fn draw_strip(buffer: &mut Buffer, area: Rect, pane: &Pane, theme: Theme) {
    let width = usize::from(area.width);
    let whole = measure::strip_text(pane, theme.setting(0));
    let text = if whole.width() + RULE_MARGINS <= width { &whole } else { &pane.title };
    Line::raw(format!("─ {text} {}", "─".repeat(width))).render(area, buffer);
}

/// Draws the pane in a box, and returns how far it has scrolled.
pub fn draw(
    buffer: &mut Buffer,
    area: Rect,
    pane: &Pane,
    size: PaneSize,
    attention: Attention,
    theme: Theme,
) -> Viewport {
    let mut frame = titled_frame(&pane.title, attention, theme);
    let mut inner = inside(area);
    if size == PaneSize::Summary {
        let needed = measure::height(pane, size, theme.setting(area.width.into())).need - BORDER_ROWS;
        inner.height = inner.height.min(needed as u16);
    }
    if pane.centred {
        inner = centred(inner, &pane.blocks, theme.setting(0));
    }

    let contents = measure::contents(pane, size, theme.setting(inner.width.into()));
    if let Some(log) = contents.log {
        let taken = (contents.width + LEAST_GAP) as u16;
        draw_log(buffer, Rect { x: inner.x + taken, width: inner.width.saturating_sub(taken), ..inner }, log, theme);
    }
    inner.width = contents.width as u16;

    let body = PaneBody {
        blocks: &contents.blocks,
        aside: measure::shown_aside(pane, size),
        is_aside_optional: pane.optional,
        is_zoomed: matches!(attention, Attention::Zoomed(_)),
        scroll: if let Attention::Zoomed(scroll) = attention { scroll } else { None },
        theme,
    };
    let drawn = body.draw(buffer, inner);

    let more = more_label(drawn.viewport, attention);
    let shows_marks = size == PaneSize::Full && (drawn.shows_aside || !pane.legend_is_for_aside);
    if let Some(legend) = pane.legend
        && shows_marks
        && legend.width() + more.width() + RULE_MARGINS + RULE_BETWEEN_LABELS <= area.width.into()
    {
        frame = frame.title_bottom(Span::styled(format!(" {legend} "), Style::reset().patch(theme.base())));
    }
    frame.title_bottom(Line::raw(theme.words(&more)).right_aligned()).render(area, buffer);
    drawn.viewport
}

/// The free room under the blocks of a pane that is drawn in `area`. It is empty unless it can hold the arithmetic.
pub fn room_for_arithmetic(area: Rect, pane: &Pane, size: PaneSize, theme: Theme) -> Rect {
    if size != PaneSize::Full || pane.extras.arithmetic_rows == 0 || !pane.aside.is_empty() {
        return Rect::ZERO;
    }
    let inner = inside(area);
    let contents = measure::contents(pane, size, theme.setting(inner.width.into()));
    let taken = Page::new(&*contents.blocks, theme.setting(contents.width)).height() + 1;
    if taken + pane.extras.arithmetic_rows > inner.height.into() {
        return Rect::ZERO;
    }
    Rect { y: inner.y + taken as u16, width: contents.width as u16, height: inner.height - taken as u16, ..inner }
}

/// The room within a box, less a space before its right side.
fn inside(area: Rect) -> Rect {
    let inner = Frame::bordered().inner(area);
    Rect { width: inner.width.saturating_sub(1), ..inner }
}

fn draw_log(buffer: &mut Buffer, area: Rect, log: &Log, theme: Theme) {
    let latest = log.latest(area.height.into());
    for (line, row) in Page::new([&latest], theme.setting(area.width.into())).lines().zip(area.rows()) {
        theme.line(line).render(row, buffer);
    }
}

fn titled_frame(title: &str, attention: Attention, theme: Theme) -> Frame<'static> {
    let (border, style) = match attention {
        Attention::Quiet | Attention::Next => (BorderType::Plain, Style::new()),
        Attention::Active | Attention::Zoomed(_) => (BorderType::Thick, theme.accent()),
    };
    Frame::bordered().border_type(border).border_style(style).title(Span::styled(format!(" {title} "), style))
}

/// Which ways there is more to see, and the keys that show it. Empty if all is in view.
fn more_label(Viewport { at, furthest }: Viewport, attention: Attention) -> String {
    let mut arrows = String::new();
    if at.row > 0 {
        arrows.push('↑');
    }
    if at.row < furthest.row {
        arrows.push('↓');
    }
    if at.column > 0 {
        arrows.push('←');
    }
    if at.column < furthest.column {
        arrows.push('→');
    }
    if arrows.is_empty() {
        return arrows;
    }
    match attention {
        Attention::Active => format!(" {arrows} more: z "),
        Attention::Next => format!(" {arrows} more: Tab z "),
        Attention::Quiet | Attention::Zoomed(_) => format!(" {arrows} more "),
    }
}

/// The middle of `area`, as far as `blocks` leave room around them.
fn centred(area: Rect, blocks: &[Block], setting: Setting) -> Rect {
    let tables_width = setting.at(0).natural_width(blocks);
    let whole_width = setting.at(usize::MAX).natural_width(blocks);
    // Tables keep their width from step to step, so centring by them keeps the blocks still.
    let centred_width = if tables_width > 0 { tables_width } else { whole_width };
    let spare = |used: usize| usize::from(area.width).saturating_sub(used);
    let left = (spare(centred_width) / 2).min(spare(whole_width)) as u16;
    let width = area.width - left;

    let height = Page::new(blocks, setting.at(width.into())).height();
    let top = (usize::from(area.height).saturating_sub(height) / 2) as u16;
    Rect { x: area.x + left, y: area.y + top, width, height: area.height - top }
}
