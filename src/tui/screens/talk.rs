//! The projector's screen: the active pane, its sentence and the step counter, and nothing else.

use ratatui::layout::Rect;
use ratatui::text::Line;
use unicode_width::UnicodeWidthStr;

use super::walk::{draw_card, draw_words, words};
use super::{Canvas, cut_bottom, cut_top};
use crate::app::session::Session;
use crate::app::talk::{Talk, question};
use crate::board::{Block, Board, Pane, facts};
use crate::lesson::Walk;
use crate::tui::Theme;
use crate::tui::pane::split;
use crate::typeset::{Glyphs, Page, Setting};

/// The sentence is kept to a width that can be read from the back.
const MEASURE: u16 = 72;

/// Lines of a picture, as one or two columns side by side.
struct Arrangement {
    columns: Vec<(usize, Vec<Line<'static>>)>,
    is_whole: bool,
}

pub fn draw(canvas: &mut Canvas, area: Rect, session: &Session, talk: Talk) {
    let Board { narration, mut panes, active } = session.walk.board();
    let (theme, width) = (canvas.theme, MEASURE.min(area.width - 2));
    let (words, entry) = match question(&session.walk).filter(|_| talk.is_posed) {
        Some(question) => (theme.paragraph(&question, width, theme.accent()), None),
        None => words(canvas, session, &narration, width),
    };
    let corner = corner(&session.walk, theme, area.width);
    let margin = u16::from(area.height >= 24) * (area.height / 10);
    let usual = if session.walk.card().is_some() { 0 } else { 4 };
    let height = words.len().max(usual).min(usize::from(area.height - margin) - 3) as u16;
    let (stage, below) = cut_bottom(cut_bottom(area, margin).0, height);
    draw_words(canvas, Rect { x: area.x + (area.width - width) / 2, width, ..below }, session, words, entry);

    if let Some(card) = session.walk.card() {
        draw_card(canvas, area, card, height + margin);
    } else {
        let mut pane = panes.swap_remove(active.index()).alone();
        if session.why && narration.why.exists() {
            let why = narration.why.blocks();
            let both = Pane { aside: why.clone(), optional: false, ..pane };
            pane = if picture(&both, stage, &corner, theme).is_whole {
                both
            } else {
                Pane { blocks: why, ..Pane::default() }
            };
        }
        let picture = picture(&pane, stage, &corner, theme);
        let (wide, high) = picture.size();
        let mut at = cut_top(stage, usize::from(stage.height).saturating_sub(high).div_ceil(2) as u16).1;
        // A picture that needs the top row moves left, to keep clear of the counter.
        let clear = if at.y == area.y { picture.leeway(stage, &corner).unwrap_or(0) } else { usize::MAX };
        at.x += (usize::from(stage.width).saturating_sub(wide) / 2).min(clear) as u16;
        for (width, lines) in picture.columns {
            canvas.lines(Rect { width: width as u16, ..at }.intersection(stage), lines);
            at.x += width as u16;
        }
        canvas.lines(cut_bottom(stage, 1).1, (!picture.is_whole).then(|| Line::raw("more: z").right_aligned()));
    }
    canvas.lines(area, [Line::raw(corner).right_aligned()]);
}

/// The field and the step counter.
fn corner(walk: &Walk, theme: Theme, width: u16) -> String {
    let field = walk.moment().and_then(|moment| facts(moment.trace).into_iter().next());
    let counter =
        format!("{}{} / {} ", if width >= 60 { "step " } else { "" }, walk.step().number(), walk.lesson().step_count());
    field.map(|field| field + if theme.glyphs == Glyphs::Ascii { ", " } else { " · " }).unwrap_or_default() + &counter
}

impl Arrangement {
    /// How far right it can move with its top line still clear of the `corner`, if it is clear at all.
    fn leeway(&self, stage: Rect, corner: &str) -> Option<usize> {
        let (last, before) = self.columns.split_last()?;
        let top = last.1.first().map_or(0, |line| line.to_string().trim_end().width());
        usize::from(stage.width)
            .checked_sub(before.iter().map(|column| column.0).sum::<usize>() + top + 2 + corner.width())
    }

    fn size(&self) -> (usize, usize) {
        self.columns.iter().fold((0, 0), |(wide, high), (width, lines)| (wide + width, high.max(lines.len())))
    }
}

/// The most generous setting that fits: spaced out, as usual, with no blank lines, or else a window.
fn picture(pane: &Pane, stage: Rect, corner: &str, theme: Theme) -> Arrangement {
    let (width, height) = (usize::from(stage.width), usize::from(stage.height));
    let column = |blocks: &[Block], setting: Setting| {
        let page = Page::new(blocks, setting);
        let is_whole = page.offset().1 == 0 && page.height() <= 2 * height;
        is_whole.then(|| {
            (
                setting.natural_width(blocks).min(setting.width),
                page.lines().map(|line| theme.line(line)).collect::<Vec<_>>(),
            )
        })
    };
    let aside = if pane.optional { &[][..] } else { &pane.aside };
    let stacked: Vec<_> =
        pane.blocks.iter().chain((!aside.is_empty()).then_some(&Block::Gap)).chain(aside).cloned().collect();
    let arranged = |spacious| {
        let setting = Setting { spacious, ..theme.setting(width - 1) };
        // The plot is worth its room; the equations beside a matrix would only push it off centre.
        let beside = split(&pane.blocks, &pane.aside, setting).filter(|_| !pane.optional || pane.legend_is_for_aside);
        let beside = beside.and_then(|(left, right)| {
            Some(vec![(left, column(&pane.blocks, setting.at(left))?.1), column(&pane.aside, setting.at(right))?])
        });
        beside.into_iter().chain(column(&stacked, setting).map(|column| vec![column]))
    };
    let squeezed = arranged(false).map(|mut columns| {
        columns.iter_mut().for_each(|(_, lines)| lines.retain(|line| !line.to_string().trim().is_empty()));
        columns
    });
    // The top row is the counter's, unless the picture can't do without it.
    let roomy = arranged(true).map(|columns| (columns, height.saturating_sub(3)));
    let mut candidates = roomy.chain(arranged(false).chain(squeezed).map(|columns| (columns, height)));
    let fitting = candidates.find_map(|(columns, room)| {
        Some(Arrangement { columns, is_whole: true }).filter(|picture| {
            let high = picture.size().1;
            high <= room && (high < height || picture.leeway(stage, corner).is_some())
        })
    });
    fitting.unwrap_or_else(|| {
        let view = Page::new(&stacked, theme.setting(width - 1)).view(height.saturating_sub(2), None);
        let lines = itertools::chain([Line::default()], view.lines.into_iter().map(|line| theme.line(line)));
        Arrangement {
            columns: vec![(theme.setting(width - 1).natural_width(&stacked).min(width - 1), lines.collect())],
            is_whole: false,
        }
    })
}
