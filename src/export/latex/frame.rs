//! One slide: its title, its pane, its words and its footer, each in a strip of its own.

use std::io::{self, Write};

use itertools::Itertools;

use super::pieces::Extent;
use crate::board::Text;
use crate::export::tex::{prose, words};

/// How much of a pane fits on a slide in type as large as its words.
pub const PANE_ROOM: Extent = Extent { characters: 80, rows: 10 };

/// The same beside a grid.
pub const ROOM_BESIDE_GRID: Extent = Extent { characters: 42, ..PANE_ROOM };

const TITLE_STYLE: &str = r"\large\bfseries\boldmath\usebeamercolor[fg]{structure}";

/// The strips' heights, as shares of the slide's. Their content shrinks to fit, so that nothing runs off or jumps.
const TITLE: f32 = 0.12;
const BODY: f32 = 0.77;
const FOOTER: f32 = 0.05;

/// How much of the body the words take: usually, under a plot, and in the narrower room beside a grid.
const WORDS: f32 = 0.22;
const WORDS_UNDER_PLOT: f32 = 0.16;
const WORDS_BESIDE_GRID: f32 = 0.33;

/// How much of it a premise takes.
const PREMISE: f32 = 0.18;

/// The shares of a slide's width for a grid, and for what stands beside it.
const GRID_WIDTH: f32 = 0.4;
const BESIDE_GRID: f32 = 0.57;

/// What one slide holds.
#[derive(Clone, Default)]
pub struct Slide {
    pub title: Text,
    /// Words that must be read before the pane, and so stand over it.
    pub premise: Option<Text>,
    /// The pane as a box.
    pub pane: Option<String>,
    /// Whether the pane is a plot over the reals.
    pub is_plot: bool,
    /// A field's points as a box, which has the right of the slide to itself.
    pub grid: Option<String>,
    pub paragraphs: Vec<Text>,
    pub footer: String,
}

impl Slide {
    /// Writes the slide as a frame.
    pub fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        let title = strip(TITLE, &ragged(TITLE_STYLE, &prose(&self.title)));
        let body = match &self.grid {
            Some(grid) => {
                let left = sized(BESIDE_GRID, BODY, &self.pane_and_words(WORDS_BESIDE_GRID));
                line(&format!("{left}\\hss\n{}", sized(GRID_WIDTH, BODY, &fitted(BODY, grid))))
            }
            // A plot takes the room that a step's own words leave, so that its numbers are as large as theirs.
            None if self.is_plot && self.paragraphs.len() == 1 => self.pane_and_words(WORDS_UNDER_PLOT),
            None => self.pane_and_words(WORDS),
        };
        let footer = strip(FOOTER, &format!(r"\rsStep{{{}}}", words(&self.footer)));
        writeln!(out, "\n\\begin{{frame}}[plain]\n{title}\n{body}\n{footer}\n\\end{{frame}}")
    }

    /// The pane over words that take the share `words_height`. With no pane, they take all the room.
    fn pane_and_words(&self, words_height: f32) -> String {
        let joined = |separator| ragged("", &self.paragraphs.iter().map(prose).join(separator));
        let Some(pane) = &self.pane else { return strip(BODY, &joined(r"\par\medskip ")) };
        let words = strip(words_height, &joined(r"\par "));
        let Some(premise) = &self.premise else { return [strip(BODY - words_height, pane), words].join("\n") };
        let premise = strip(PREMISE, &ragged("", &prose(premise)));
        if self.paragraphs.is_empty() {
            [premise, strip(BODY - PREMISE, pane)].join("\n")
        } else {
            [premise, strip(BODY - PREMISE - words_height, pane), words].join("\n")
        }
    }
}

/// `content` in the middle of a strip that runs right across.
fn strip(height: f32, content: &str) -> String {
    line(&sized(1.0, height, &fitted(height, content)))
}

fn line(boxes: &str) -> String {
    format!(r"\hbox to\linewidth{{{boxes}}}\nointerlineskip")
}

fn sized(width: f32, height: f32, content: &str) -> String {
    format!(r"\parbox[c][{height:.2}\textheight][c]{{{width}\linewidth}}{{{content}}}")
}

fn fitted(height: f32, content: &str) -> String {
    format!(r"\centering\rsFit{{{height:.2}\textheight}}{{{content}}}")
}

fn ragged(style: &str, content: &str) -> String {
    format!(r"\parbox{{\linewidth}}{{\raggedright{style} {content}}}")
}
