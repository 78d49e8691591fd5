//! The README's moving picture against the real program. With `REMAKE_PICTURE=1`, it is written instead.
#![cfg(unix)]

mod common;

use std::fs;
use std::path::Path;

use common::terminal::Terminal;
use itertools::Itertools;
use vt100::{Cell, Color, Screen};

/// The steps of `one-error` that it shows: a packet changed, a column cleared, the division, and the message found.
const STEPS: [usize; 11] = [35, 41, 60, 61, 62, 63, 64, 86, 91, 97, 106];
const SECONDS_EACH: usize = 2;

const COLUMNS: u16 = 80;
const ROWS: u16 = 24;
const CELL_WIDTH: u16 = 10;
const CELL_HEIGHT: u16 = 19;

#[test]
fn the_readmes_picture_is_of_the_real_program() {
    let picture = picture();
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("docs/screen.svg");
    if std::env::var_os("REMAKE_PICTURE").is_some() {
        fs::write(&path, &picture).unwrap();
    }
    assert!(
        fs::read_to_string(path).unwrap() == picture,
        "The screens have changed. Run: REMAKE_PICTURE=1 cargo test --test picture"
    );
}

/// The frames take turns to be visible. For a reader who has asked for less motion, the first stays.
fn picture() -> String {
    let width = CELL_WIDTH * (COLUMNS + 2);
    let height = CELL_HEIGHT * (ROWS + 1);
    let seconds = SECONDS_EACH * STEPS.len();
    let share = 100.0 / STEPS.len() as f64;
    let frames = STEPS.into_iter().enumerate().map(|(index, step)| frame(index, step)).join("\n");
    format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" width="{width}">
<style>
text {{ font-family: "DejaVu Sans Mono", Menlo, Consolas, monospace; font-size: 16.6px; fill: #e2e4e8 }}
.red {{ fill: #ff7b72 }} .blue {{ fill: #79b8ff }} .magenta {{ fill: #d2a8ff }} .grey {{ fill: #8b929b }}
.bold {{ font-weight: bold }} .underlined {{ text-decoration: underline }}
g {{ visibility: hidden; animation: turn {seconds}s step-end infinite }}
@keyframes turn {{ 0% {{ visibility: visible }} {share:.3}% {{ visibility: hidden }} }}
@media (prefers-reduced-motion) {{ g {{ animation: none }} g:first-of-type {{ visibility: visible }} }}
</style>
<rect width="{width}" height="{height}" rx="8" fill="#16181c"/>
{frames}
</svg>
"##
    )
}

fn frame(index: usize, step: usize) -> String {
    let mut terminal = Terminal::run_sized(&format!("open one-error --step {step}"), COLUMNS, ROWS);
    let screen = terminal.sees("q quit").parser.screen();
    let rows = (0..ROWS).map(|row| row_of(screen, row)).join("");
    format!(r#"<g style="animation-delay: {}s">{rows}</g>"#, index * SECONDS_EACH)
}

/// Each character is given its own place, so that any font keeps the columns.
fn row_of(screen: &Screen, row: u16) -> String {
    let cells = (0..COLUMNS).map(|column| (column, screen.cell(row, column).unwrap()));
    let written = cells.filter(|(_, cell)| !cell.contents().trim().is_empty()).collect_vec();
    // An underline would run on across the spaces.
    let runs = written.chunk_by(|(_, cell), (_, next)| classes(cell) == classes(next) && !cell.underline());
    let text = |run: &[(u16, &Cell)]| {
        let xs = run.iter().map(|(column, _)| CELL_WIDTH * (column + 1)).join(" ");
        let y = CELL_HEIGHT * row + 24;
        let characters =
            run.iter().map(|(_, cell)| cell.contents()).join("").replace('&', "&amp;").replace('<', "&lt;");
        format!(r#"<text x="{xs}" y="{y}" class="{}">{characters}</text>"#, classes(run[0].1))
    };
    runs.map(text).join("")
}

fn classes(cell: &Cell) -> String {
    let colour = match cell.fgcolor() {
        Color::Idx(5) => Some("magenta"),
        Color::Idx(8) => Some("grey"),
        Color::Idx(9) => Some("red"),
        Color::Idx(12) => Some("blue"),
        _ => None,
    };
    [colour, cell.bold().then_some("bold"), cell.underline().then_some("underlined")].into_iter().flatten().join(" ")
}
