//! A lesson or a worksheet on paper, or as data. The words all come from the board.

mod answer;
mod ascii;
mod beamer;
mod handout;
mod json;
mod latex;
mod markdown;
mod tex;
mod text;

use std::io::{self, Write};
use std::rc::Rc;

use itertools::Itertools;
use strum::{EnumIter, IntoEnumIterator, IntoStaticStr};

use crate::board::{Band, Block, Kind, Pane};
use crate::engine::position::TraceStep;
use crate::lesson::{Lesson, Walk};
use crate::practice::Task;
use crate::typeset::Glyphs;
pub use ascii::transliterated;

pub enum Document {
    Lesson(Rc<Lesson>),
    Worksheet { title: String, tasks: Vec<Task>, solutions: bool },
}

/// The forms in which the working can be written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumIter, IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Format {
    Text,
    /// The result alone, with no working.
    Answer,
    Json,
    Markdown,
    Latex,
    /// LaTeX with no preamble, to paste into a document.
    LatexBody,
    /// LaTeX slides.
    Beamer,
}

#[derive(Debug, thiserror::Error)]
pub enum ExportError {
    #[error("{0}")]
    Io(#[from] io::Error),
    #[error(
        "At step {step} there is a table of {rows} rows and {columns} columns, which no page could hold in type that can be read. Use --format text or markdown, or a smaller problem."
    )]
    TooLarge { step: usize, rows: usize, columns: usize },
}

type Result<T> = std::result::Result<T, ExportError>;

impl Format {
    /// The formats that `--format` names. The other one is asked for with `--body`.
    pub fn choices() -> impl Iterator<Item = Self> {
        Self::iter().filter(|&format| format != Self::LatexBody)
    }

    /// The file endings that stand for this format. It is saved under the first.
    pub fn endings(self) -> &'static [&'static str] {
        match self {
            Self::Text => &["txt"],
            Self::Json => &["json"],
            Self::Markdown => &["md", "markdown"],
            Self::Latex => &["tex"],
            Self::Answer | Self::LatexBody | Self::Beamer => &[],
        }
    }

    /// The format that a file's ending stands for, in capitals or not.
    pub fn of_ending(ending: &str) -> Option<Self> {
        Self::iter().find(|format| format.endings().iter().any(|known| known.eq_ignore_ascii_case(ending)))
    }
}

impl Document {
    pub fn title(&self) -> &str {
        match self {
            Self::Lesson(lesson) => &lesson.title,
            Self::Worksheet { title, .. } => title,
        }
    }
}

pub fn write(out: &mut dyn Write, document: &Document, format: Format, glyphs: Glyphs) -> Result<()> {
    let mut ascii;
    let out = if glyphs == Glyphs::Ascii {
        ascii = ascii::Ascii::new(out, format);
        &mut ascii
    } else {
        out
    };
    // LaTeX may be refused half way, and then nothing should have been written.
    let mut whole = Vec::new();
    match format {
        Format::Text => text::write(out, document, if glyphs == Glyphs::Ascii { glyphs } else { Glyphs::Linear })?,
        Format::Answer => answer::write(out, document)?,
        Format::Json => json::write(out, document)?,
        Format::Markdown => markdown::write(out, document)?,
        Format::Latex => latex::write(&mut whole, document)?,
        Format::LatexBody => latex::write_body(&mut whole, document)?,
        Format::Beamer => beamer::write(&mut whole, document)?,
    }
    Ok(out.write_all(&whole)?)
}

/// Visits each step in turn, so that a long working is written as it is made.
fn each_step<E>(
    lesson: &Rc<Lesson>,
    mut visit: impl FnMut(&Walk) -> std::result::Result<(), E>,
) -> std::result::Result<(), E> {
    let mut walk = Walk::new(lesson.clone());
    lesson.steps().try_for_each(|step| {
        walk.go_to(step);
        visit(&walk)
    })
}

/// The active pane's blocks, and its aside unless that only illustrates.
fn picture(walk: &Walk) -> [Vec<Block<'_>>; 2] {
    let pane = walk.board().into_active();
    [pane.blocks, if pane.optional { Vec::new() } else { pane.aside }]
}

/// Where a lesson takes a problem up part way, what the steps that it leaves out had found.
fn skipped_results(walk: &Walk) -> Vec<Block<'_>> {
    let is_taken_up =
        walk.starts_part() && walk.part().worked().is_some_and(|worked| worked.shown.start > TraceStep::FIRST);
    let panes = if is_taken_up { walk.board().panes } else { Vec::new() };
    let is_in_use = |pane: &Pane| pane.band == Band::Upper && !pane.is_waiting();
    let results = panes.into_iter().filter(is_in_use).map(|pane| pane.summary);
    Itertools::intersperse(results, vec![Block::Gap]).flatten().collect()
}

/// What a task's statement leaves to a picture, which is a matrix or nothing.
fn given(walk: &Walk) -> Vec<Block<'_>> {
    let [mut blocks, _] = picture(walk);
    blocks.retain(|block| matches!(block, Block::Table(table) if table.kind == Kind::Matrix));
    blocks
}
