//! The help: what is useful on the screen under it, and a key away, the notation and all the keys.

use ratatui::layout::Rect;
use ratatui::text::Line;
use strum::VariantArray;

use super::canvas::{Canvas, cut_top, inset, moves};
use crate::app::state::Context;
use crate::app::state::help::{Help, HelpPage};
use crate::app::{self, State};
use crate::board::{Block, Formula, Mark, Pane, Text, marks, marks_in, notation};
use crate::tui::keys::{self, Controls, Key, SECTIONS, listed};
use crate::tui::pane::{self, Attention, PaneSize};

/// A heading, and the lines under it.
struct HelpSection {
    title: &'static str,
    lines: Vec<Formula>,
}

/// Draws a page of the help. `hidden_text` has the characters of the screen that it hides.
pub fn draw(canvas: &mut Canvas, area: Rect, help: Help, state: &State, hidden_text: &str) {
    let controls = canvas.theme.controls;
    let sections = match help.page {
        HelpPage::Here => here(state, hidden_text, controls),
        HelpPage::Notation => {
            vec![HelpSection { title: "Names", lines: notation() }, HelpSection { title: "Marks", lines: marks() }]
        }
        HelpPage::AllKeys => Vec::from(SECTIONS.map(|(context, title)| all_keys(context, title, controls))),
    };
    let mut blocks = Vec::new();
    for HelpSection { title, lines } in sections.into_iter().filter(|section| !section.lines.is_empty()) {
        if !blocks.is_empty() {
            blocks.push(Block::Gap);
        }
        let heading = Formula::new(Text::default(), Text::plain(title)).marked(Mark::Heading);
        blocks.push(Block::Formulas(vec![heading]));
        blocks.push(Block::Formulas(lines));
    }
    let (tabs_row, area) = cut_top(area, 1);
    draw_tabs(canvas, inset(tabs_row), help.page);
    let pane = Pane { title: "Help".into(), blocks, ..Pane::default() };
    let attention = Attention::Zoomed(Some(help.scroll));
    canvas.viewport = pane::draw(canvas.buffer, area, &pane, PaneSize::Full, attention, canvas.theme);
}

/// The names of the pages, with the `open` one in brackets.
fn draw_tabs(canvas: &mut Canvas, row: Rect, open: HelpPage) {
    let mut x = row.x;
    for &page in HelpPage::VARIANTS {
        let name = match page {
            HelpPage::Here => "This screen",
            HelpPage::Notation => "Notation",
            HelpPage::AllKeys => "All keys",
        };
        let mut tab = Line::raw(format!(" {name}  "));
        if page == open {
            tab = Line::styled(format!("[{name}] "), canvas.theme.chosen());
            canvas.speak([&Line::raw(format!("Help: {name}"))]);
        }
        let place = Rect { x, width: tab.width() as u16, ..row }.intersection(row);
        canvas.target(place, moves(open as usize, page as usize, [Key::Left, Key::Right]));
        canvas.lines(place, [tab]);
        x = place.right();
    }
}

/// The marks that are on the screen, and the keys that do something there.
fn here(state: &State, hidden_text: &str, controls: Controls) -> Vec<HelpSection> {
    let context = state.screen_context();
    // In a list, a pointer is only the line that is chosen.
    let is_list = matches!(context, Context::Menu | Context::List);
    let marks = if is_list { Vec::new() } else { marks_in(hidden_text) };
    let keys = keys::in_context(context)
        .filter(|binding| !binding.help.is_empty() && app::works_on_screen(state, &binding.action))
        .filter_map(|binding| binding.in_help(controls))
        .map(key_line);
    vec![HelpSection { title: "Marks", lines: marks }, HelpSection { title: "Keys", lines: keys.collect() }]
}

fn all_keys(context: Context, title: &'static str, controls: Controls) -> HelpSection {
    HelpSection { title, lines: listed(context, controls).map(key_line).collect() }
}

fn key_line((keys, meaning): (String, &str)) -> Formula {
    Formula::new(Text::plain(&keys), Text::plain(meaning))
}
