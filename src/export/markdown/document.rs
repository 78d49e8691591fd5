//! A handout's items in Markdown.

use std::io::Write;

use itertools::Itertools;

use super::prose::{escaped, prose};
use super::table::{math_array, pipe_table};
use crate::board::phrase::capital;
use crate::board::{Block, Formula, Kind, Mark, Text};
use crate::export::document::Document;
use crate::export::error::Result;
use crate::export::handout::{HandoutItem, OperationsPerMatrix, StepLine, each_item};
use crate::lesson::Stop;
use crate::typeset::{Glyphs, Page, Setting};

/// How many empty paragraphs stand for a whole page of room to work in.
const PARAGRAPHS_PER_PAGE: f32 = 24.0;

/// Writes `document` as Markdown.
pub fn write(out: &mut dyn Write, document: &Document) -> Result<()> {
    writeln!(out, "# {}", escaped(&document.title()))?;
    each_item(document, OperationsPerMatrix::One, &mut |item| {
        let markdown = set_item(item);
        if !markdown.is_empty() {
            writeln!(out, "\n{}", markdown.trim_end())?;
        }
        Ok(())
    })
}

fn set_item(item: HandoutItem) -> String {
    match item {
        HandoutItem::Heading(name) => format!("## {}", escaped(name)),
        HandoutItem::Subheading(name) => format!("### {}", escaped(name)),
        HandoutItem::Paragraph { step, lead, words } => paragraph(step, &lead, &words),
        HandoutItem::Note(note) => format!("> {}", prose(note)),
        HandoutItem::List(lines) => lines.iter().map(|line| format!("- {}", prose(line))).join("\n"),
        HandoutItem::Lines(lines) | HandoutItem::Operations { lines, matrix: None } => step_list(lines),
        HandoutItem::Operations { lines, matrix: Some(matrix) } => {
            format!("{}\n\n{}", step_list(lines), math_array(matrix))
        }
        HandoutItem::Pane { blocks, legend, .. } => {
            blocks.iter().filter_map(set_block).chain(legend.map(escaped)).join("\n\n")
        }
        HandoutItem::Command(command) => code_block(command),
        HandoutItem::Room(share) => vec!["&nbsp;"; (share * PARAGRAPHS_PER_PAGE) as usize].join("\n\n"),
    }
}

/// Fenced, since after a list an indented line would be read as more of the list's last entry.
fn code_block(command: &str) -> String {
    // A command is one line that starts with the program's name, so nothing in it can close the fence.
    format!("```\n{command}\n```")
}

fn step_label(stop: Stop) -> String {
    format!("**{}.** ", capital(&stop.numbers()))
}

fn paragraph(step: Option<Stop>, lead: &Text, words: &Text) -> String {
    let label = step.map(step_label).unwrap_or_default();
    // The lead stands out by having its own line, since math in bold type is not always rendered.
    let line_break = if lead.is_empty() || words.is_empty() { "" } else { "  \n" };
    format!("{label}{}{line_break}{}", prose(&lead.closed()), prose(words))
}

fn step_list(lines: &[StepLine]) -> String {
    let entry = |line: &StepLine| {
        format!("- {}{}: {}", step_label(Stop::single(line.step)), prose(&line.title), prose(&line.result))
    };
    lines.iter().map(entry).join("\n")
}

fn set_block(block: &Block) -> Option<String> {
    match block {
        Block::Gap => None,
        Block::Text(text) => Some(prose(text)),
        Block::Formulas(formulas) => formula_list(formulas),
        Block::Plot(_) => Some(typed_plot(block)),
        Block::Table(table) => Some(match table.kind {
            Kind::Matrix | Kind::Sums => math_array(table),
            Kind::Numbers | Kind::Words | Kind::Plot => pipe_table(table),
        }),
    }
}

/// A plot in ASCII, since Markdown has no drawings and few fonts give Braille the width of a letter.
fn typed_plot(block: &Block) -> String {
    let page = Page::new([block], Setting::new(Glyphs::Ascii, usize::MAX));
    format!("```text\n{}\n```", page.lines().map(|line| line.text().to_string()).join("\n"))
}

/// The formulas that have been derived, if any has.
fn formula_list(formulas: &[Formula]) -> Option<String> {
    let shown = formulas.iter().filter(|formula| formula.mark != Mark::Hidden);
    let list = shown.map(|formula| format!("- {} {}", prose(&formula.left), prose(&formula.right))).join("\n");
    if list.is_empty() { None } else { Some(list) }
}
