//! A screen's cells as runs of text, each with the classes that `page.css` styles.

use ratatui::buffer::{Buffer, Cell};
use ratatui::style::{Color, Modifier};
use serde::Serialize;
use unicode_width::UnicodeWidthStr;

/// Cells side by side in one style: any ASCII, or else one other character, perhaps repeated.
///
/// A font may give any other character another width, so the page holds each of them to its `columns`.
#[derive(Serialize)]
pub struct CellRun {
    text: String,
    classes: String,
    columns: usize,
}

/// The runs of each row of `buffer`.
pub fn rows(buffer: &Buffer) -> Vec<Vec<CellRun>> {
    buffer.content.chunks(usize::from(buffer.area.width).max(1)).map(runs).collect()
}

fn runs(mut cells: &[Cell]) -> Vec<CellRun> {
    let mut runs: Vec<CellRun> = Vec::new();
    let mut previous: Option<&Cell> = None;
    while let Some(cell) = cells.first() {
        let columns = cell.symbol().width().clamp(1, cells.len());
        match runs.last_mut() {
            Some(run) if previous.is_some_and(|previous| carries_on(previous, cell)) => {
                run.text += cell.symbol();
                run.columns += columns;
            }
            _ => runs.push(CellRun { text: cell.symbol().into(), classes: classes(cell), columns }),
        }
        previous = Some(cell);
        // A wide character hides the cell after it.
        cells = &cells[columns..];
    }
    runs
}

fn carries_on(previous: &Cell, cell: &Cell) -> bool {
    let are_ascii = previous.symbol().is_ascii() && cell.symbol().is_ascii();
    let are_one_rule = previous.symbol() == cell.symbol() && ["─", "━", "╌"].contains(&cell.symbol());
    previous.fg == cell.fg && previous.modifier == cell.modifier && (are_ascii || are_one_rule)
}

fn classes(cell: &Cell) -> String {
    let mut classes = match cell.fg {
        Color::LightBlue => vec!["blue"],
        Color::Magenta => vec!["magenta"],
        Color::LightRed => vec!["red"],
        Color::DarkGray => vec!["grey"],
        _ => Vec::new(),
    };
    let styles = [(Modifier::BOLD, "bold"), (Modifier::UNDERLINED, "underlined"), (Modifier::REVERSED, "reversed")];
    classes.extend(styles.iter().filter(|(modifier, _)| cell.modifier.contains(*modifier)).map(|(_, class)| class));
    classes.join(" ")
}
