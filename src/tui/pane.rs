//! One pane on the screen: measuring it, and drawing it whole, in brief, or as a single line.

use std::borrow::Cow;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use ratatui::widgets::{Block as Frame, BorderType, Widget};
use unicode_width::UnicodeWidthStr;

use super::Theme;
use crate::app::Reach;
use crate::board::{Block, Pane};
use crate::typeset::{Page, Setting, View};

/// Formulas and prose ask for no more width than this, since they can wrap.
const WRAP_AT: usize = 42;

/// The borders, and a space before the right one.
const MARGINS: usize = 3;

/// The space between a pane's blocks and its aside.
const BETWEEN: usize = 2;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PaneSize {
    Full,
    Summary,
    Strip,
}

#[derive(Clone, Copy)]
pub enum Attention {
    Quiet,
    /// The arithmetic, which is one Tab away.
    Next,
    Active,
    /// Alone on the screen, and perhaps scrolled by hand.
    Zoomed(Option<(usize, usize)>),
}

/// What a box shows in `form`. A waiting pane says what it waits for.
fn blocks<'p, 'a>(pane: &'p Pane<'a>, form: PaneSize) -> Cow<'p, [Block<'a>]> {
    match form {
        _ if pane.is_waiting() => vec![Block::Text(pane.gist.clone())].into(),
        PaneSize::Full => Cow::Borrowed(&pane.blocks),
        PaneSize::Summary | PaneSize::Strip => Cow::Borrowed(&pane.summary),
    }
}

fn strip_text(pane: &Pane, setting: Setting) -> String {
    format!("{}: {}", setting.glyphs.plain(&pane.title), setting.glyphs.spell(&pane.gist))
}

/// The width that the pane needs, and the width that would also put its aside beside it.
pub fn widths(pane: &Pane, form: PaneSize, setting: Setting) -> (usize, usize) {
    if form == PaneSize::Strip {
        return (pane.title.width() + 4, strip_text(pane, setting).width() + 4);
    }
    let main = setting.at(if form == PaneSize::Full { WRAP_AT } else { 30 }).natural_width(&blocks(pane, form));
    let aside = if form == PaneSize::Full { setting.at(WRAP_AT).natural_width(&pane.aside) } else { 0 };
    let need = main.max(if pane.optional { 0 } else { aside }).max(pane.title.width() + 1) + MARGINS;
    (need, need.max(main + if aside > 0 { BETWEEN + aside } else { 0 } + MARGINS))
}

/// The width that shows the pane's tables whole, with its formulas wrapped short.
pub fn least_width(pane: &Pane, setting: Setting) -> usize {
    setting.at(30).natural_width(&pane.blocks) + MARGINS
}

/// The height that the pane needs at `width`, and the height that would also show an optional aside.
pub fn heights(pane: &Pane, form: PaneSize, setting: Setting) -> (usize, usize) {
    if form == PaneSize::Strip {
        return (1, 1);
    }
    let (blocks, room) = (blocks(pane, form), setting.width.saturating_sub(MARGINS));
    let aside = if form == PaneSize::Full { &pane.aside[..] } else { &[] };
    let (main_width, aside_width) = split(&blocks, aside, setting.at(room)).unwrap_or((room, room));
    let (main, beside) =
        (Page::new(&*blocks, setting.at(main_width)).height(), Page::new(aside, setting.at(aside_width)).height());
    let whole = if main_width < room || beside == 0 { main.max(beside) } else { main + 1 + beside };
    (2 + if pane.optional { main } else { whole }, 2 + whole)
}

/// The widths of the blocks and of the aside, if they can stand side by side.
pub fn split(blocks: &[Block], aside: &[Block], setting: Setting) -> Option<(usize, usize)> {
    let room = setting.width;
    let main = setting.at(WRAP_AT).natural_width(blocks) + BETWEEN;
    (!aside.is_empty() && main + setting.at(WRAP_AT).natural_width(aside) <= room).then(|| (main, room - main))
}

pub fn draw_strip(buffer: &mut Buffer, area: Rect, pane: &Pane, theme: Theme) {
    let whole = strip_text(pane, theme.setting(0));
    let text = if whole.width() + 4 <= area.width.into() { &whole } else { &pane.title };
    Line::raw(format!("─ {text} {}", "─".repeat(area.width.into()))).render(area, buffer);
}

/// Draws the pane in a box, and says where its window stands.
pub fn draw(buffer: &mut Buffer, area: Rect, pane: &Pane, form: PaneSize, attention: Attention, theme: Theme) -> Reach {
    let (border, style) = match attention {
        Attention::Quiet | Attention::Next => (BorderType::Plain, Style::new()),
        _ => (BorderType::Thick, theme.accent()),
    };
    let mut frame = Frame::bordered()
        .border_type(border)
        .border_style(style)
        .title(Span::styled(format!(" {} ", pane.title), style));
    let mut inner = frame.inner(area);
    inner.width = inner.width.saturating_sub(1);

    if form == PaneSize::Summary {
        inner.height = inner.height.min(heights(pane, form, theme.setting(area.width.into())).0 as u16 - 2);
    }

    let scroll = if let Attention::Zoomed(scroll) = attention { scroll } else { None };
    let aside = if form == PaneSize::Full { &pane.aside[..] } else { &[] };
    if pane.centred {
        inner = centred(inner, &pane.blocks, theme.setting(0));
    }
    let content = PaneBody { blocks: &blocks(pane, form), aside, optional: pane.optional, scroll, theme };
    let (reach, has_aside) = content.draw(buffer, inner, matches!(attention, Attention::Zoomed(_)));

    let arrows = [
        (reach.at.0 > 0, "↑"),
        (reach.at.0 < reach.most.0, "↓"),
        (reach.at.1 > 0, "←"),
        (reach.at.1 < reach.most.1, "→"),
    ];
    let arrows: String = arrows.into_iter().filter(|&(more, _)| more).map(|(_, arrow)| arrow).collect();
    let more = match attention {
        _ if arrows.is_empty() => String::new(),
        Attention::Active => format!(" {arrows} more: z "),
        Attention::Next => format!(" {arrows} more: Tab z "),
        _ => format!(" {arrows} more "),
    };
    let is_explained = form == PaneSize::Full && (has_aside || !pane.legend_is_for_aside);
    if let Some(legend) =
        pane.legend.filter(|legend| is_explained && legend.width() + more.width() + 4 <= area.width.into())
    {
        frame = frame.title_bottom(Span::styled(format!(" {legend} "), Style::reset().patch(theme.base())));
    }
    frame.title_bottom(Line::raw(theme.words(&more)).right_aligned()).render(area, buffer);
    reach
}

struct PaneBody<'a> {
    blocks: &'a [Block<'a>],
    aside: &'a [Block<'a>],
    optional: bool,
    scroll: Option<(usize, usize)>,
    theme: Theme,
}

impl PaneBody<'_> {
    /// Also says whether the aside found room.
    fn draw(&self, buffer: &mut Buffer, area: Rect, is_zoomed: bool) -> (Reach, bool) {
        let (width, height) = (usize::from(area.width), usize::from(area.height));
        let setting = |width| Setting { column: self.scroll.map(|scroll| scroll.1), ..self.theme.setting(width) };
        if let Some((left, right)) = split(self.blocks, self.aside, setting(width)) {
            let (main, aside) = (Page::new(self.blocks, setting(left)), Page::new(self.aside, setting(right)));
            if aside.height() <= height {
                let area = below_margin(area, main.height().max(aside.height()));
                self.page(buffer, Rect { x: area.x + left as u16, width: right as u16, ..area }, &aside, None);
                return (self.page(buffer, Rect { width: left as u16, ..area }, &main, self.scroll), true);
            }
        }
        let (main, aside) = (Page::new(self.blocks, setting(width)), Page::new(self.aside, setting(width)));
        let fits = main.height() + 1 + aside.height() <= height && (!self.optional || aside.offset().1 == 0);
        if self.aside.is_empty() || (self.optional && !fits) {
            return (self.page(buffer, below_margin(area, main.height()), &main, self.scroll), false);
        }
        if fits || is_zoomed {
            let both = Page::new(self.blocks.iter().chain([&Block::Gap]).chain(self.aside), setting(width));
            return (self.page(buffer, below_margin(area, both.height()), &both, self.scroll), true);
        }
        // Each has its own action to follow, so each gets its own window.
        let lower = aside.height().min((height / 2).max(height.saturating_sub(main.height()))) as u16;
        let upper = area.height - lower;
        let rest = self.page(buffer, Rect { y: area.y + upper, height: lower, ..area }, &aside, None);
        let gap = u16::from(upper > 6);
        let reach = self.page(buffer, Rect { height: upper - gap, ..area }, &main, None);
        (Reach { most: (reach.most.0 + rest.most.0, reach.most.1), ..reach }, true)
    }

    fn page(&self, buffer: &mut Buffer, area: Rect, page: &Page, scroll: Option<(usize, usize)>) -> Reach {
        let View { lines, top, last_top } = page.view(area.height.into(), scroll.map(|scroll| scroll.0));
        lines.into_iter().zip(area.rows()).for_each(|(line, row)| self.theme.line(line).render(row, buffer));
        let (column, last_column) = page.offset();
        Reach { at: (top, column), most: (last_top, last_column) }
    }
}

/// The middle of `area`, as far as `blocks` leave room around them.
fn centred(area: Rect, blocks: &[Block], setting: Setting) -> Rect {
    // Tables keep their width from step to step, so it is by them that the picture is placed.
    let (steady, whole) = (setting.at(0).natural_width(blocks), setting.at(usize::MAX).natural_width(blocks));
    let spare = |used: usize| usize::from(area.width).saturating_sub(used);
    let left = (spare(if steady > 0 { steady } else { whole }) / 2).min(spare(whole)) as u16;
    let height = Page::new(blocks, setting.at((area.width - left).into())).height();
    let top = (usize::from(area.height).saturating_sub(height + 2) / 2) as u16;
    Rect { x: area.x + left, y: area.y + top, width: area.width - left, height: area.height - top }
}

/// Leaves a blank line at the top, if `height` lines still fit.
fn below_margin(area: Rect, height: usize) -> Rect {
    let margin = u16::from(usize::from(area.height) > height);
    Rect { y: area.y + margin, height: area.height - margin, ..area }
}
