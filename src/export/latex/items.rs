//! A handout's items in LaTeX.

use itertools::Itertools;

use super::marks::Medium;
use super::pieces::{Extent, pieces};
use super::{plot, table, word_table};
use crate::board::{Block, Formula, Kind, Mark, Table, Text};
use crate::export::error::Result;
use crate::export::handout::{HandoutItem, StepLine};
use crate::export::tex::{EquationSides, in_math, prose, words};
use crate::lesson::{LessonStep, Stop};
use crate::typeset::{Glyphs, unicode};

/// About how many characters of aligned formulas fit across our page.
pub const OUR_LINE: usize = 92;

/// The same for LaTeX's usual page, with its wide margins and the steps' numbers inside them.
pub const USUAL_LINE: usize = 54;

/// A table with more rows is broken, into pieces that leave little of a page unused.
const MOST_ROWS: usize = 36;
const ROWS_IN_PIECE: usize = 18;

/// Sets `item` for a page that holds `line_length` characters across.
pub fn set_item(item: HandoutItem, line_length: usize) -> Result<String> {
    Ok(match item {
        HandoutItem::Heading(name) => format!("\n\\rsHeading{{{}}}", words(name)),
        HandoutItem::Subheading(name) => format!("\n\\rsSubheading{{{}}}", words(name)),
        HandoutItem::Paragraph { step, lead, words } => paragraph(step, &(bold_lead(&lead) + &prose(&words))),
        HandoutItem::Note(note) => format!("\n{{\\small\\itshape {}\\par}}", prose(note)),
        HandoutItem::List(lines) => lines.iter().map(|line| format!("\\rsApart{{{}}}\n", prose(line))).collect(),
        HandoutItem::Lines(lines) if aligned_length(lines) <= line_length => aligned_lines(lines),
        HandoutItem::Lines(lines) => lines.iter().map(line_as_paragraph).collect(),
        HandoutItem::Pane { step, blocks, legend } => pane(step, blocks, legend, line_length)?,
        HandoutItem::Operations { lines, matrix: None } => operations_alone(lines),
        HandoutItem::Operations { lines, matrix: Some(matrix) } if stays_whole(matrix, line_length) => {
            operations_with_matrix(lines, matrix)
        }
        HandoutItem::Operations { lines, matrix: Some(matrix) } => {
            let step = lines.last().map(|line| line.step).unwrap_or_default();
            operations_alone(lines) + &pane(step, &[Block::Table(matrix.clone())], None, line_length)?
        }
        HandoutItem::Command(command) => format!(r"\par\nopagebreak{{\small\ttfamily {}\par}}", words(command)),
        // A box, so that the room moves to the next page together with its problem.
        HandoutItem::Room(share) => format!(r"\nopagebreak\vbox to {share}\textheight{{}}"),
    })
}

/// A paragraph, with its step's number in the margin.
fn paragraph(step: Option<Stop>, content: &str) -> String {
    match step {
        Some(step) => format!("\n\\leavevmode{}{content}\n", in_margin(step)),
        None => format!("\n{content}\n"),
    }
}

fn in_margin(stop: Stop) -> String {
    format!(r"\llap{{\rsStep{{{}}}\quad}}", step_numbers(stop.first, stop.last))
}

/// `5` or `60--64`.
fn step_numbers(first: LessonStep, last: LessonStep) -> String {
    [first.number(), last.number()].iter().dedup().join("--")
}

fn bold_lead(lead: &Text) -> String {
    if lead.is_empty() { String::new() } else { format!(r"{{\bfseries\boldmath {}}} ", prose(&lead.closed())) }
}

fn line_as_paragraph(line: &StepLine) -> String {
    paragraph(Some(Stop::single(line.step)), &format!("{}: {}", prose(&line.title), prose(&line.result)))
}

/// How many characters `lines` take across, when they are aligned at their signs.
fn aligned_length(lines: &[StepLine]) -> usize {
    let mut widest_title = 0;
    let mut widest_left = 0;
    let mut widest_right = 0;
    for line in lines {
        let result = unicode(&line.result);
        let left = result.chars().position(|c| matches!(c, '=' | '≡')).unwrap_or(0);
        widest_title = widest_title.max(Glyphs::Unicode.width(&line.title));
        widest_left = widest_left.max(left);
        widest_right = widest_right.max(result.chars().count() - left);
    }
    widest_title + widest_left + widest_right
}

fn aligned_lines(lines: &[StepLine]) -> String {
    let rows = lines.iter().map(aligned_row).join(" \\\\\n");
    format!("\\par\\nopagebreak\\noindent\\begin{{flalign*}}\n{rows}\n\\end{{flalign*}}")
}

fn aligned_row(line: &StepLine) -> String {
    let label = in_margin(Stop::single(line.step)) + &prose(&line.title);
    let EquationSides { left, right } = EquationSides::of(&line.result);
    let missing_sign = if left.is_empty() { r"\mathrel{\phantom{=}}" } else { "" };
    let space_below = if line.ends_group { r"\rule[-1.3ex]{0pt}{0pt}" } else { "" };
    // The empty columns take up the slack, which would otherwise part a label from its formula.
    format!(r"&\text{{{label}}} & \quad {left} &{missing_sign} {right} && && && && &&{space_below}")
}

fn operations_alone(lines: &[StepLine]) -> String {
    let operations = lines.iter().map(|line| prose(&line.result)).join(", ");
    paragraph(lines.first().map(|line| Stop::single(line.step)), &operations)
}

/// The operations over an arrow, with the numbers of their steps, and the matrix that it points at.
fn operations_with_matrix(lines: &[StepLine], matrix: &Table) -> String {
    let operations = lines.iter().map(|line| in_math(&line.result)).join(" \\\\\n");
    let first = lines.first().map(|line| line.step).unwrap_or_default();
    let last = lines.last().map_or(first, |line| line.step);
    let steps = step_numbers(first, last);
    let matrix = table::boxed(matrix, Medium::Paper);
    format!("\\rsHalf{{\\rsArrow{{{operations}}}{{{steps}}}\n{matrix}}}")
}

fn centred(content: &str) -> String {
    format!("\\par\\nopagebreak{{\\centering {content}\\par}}\n")
}

fn pane(step: LessonStep, blocks: &[Block], legend: Option<&str>, line_length: usize) -> Result<String> {
    table::check_size(blocks, Medium::Paper, step)?;
    let mut out = String::new();
    for (index, block) in blocks.iter().enumerate() {
        // A page may end in a long run of lines.
        if index > 0 && index % ROWS_IN_PIECE == 0 {
            out += "\\penalty0\n";
        }
        out += &set_block(block, line_length);
    }
    if let Some(legend) = legend {
        let entries = words(legend).replace("  ", r"\quad ");
        out += &centred(&format!(r"\footnotesize {entries}"));
    }
    Ok(out)
}

fn set_block(block: &Block, line_length: usize) -> String {
    match block {
        Block::Gap => "\\nopagebreak\\smallskip\n".into(),
        Block::Text(text) => centred(&prose(text)),
        Block::Formulas(formulas) => set_formulas(formulas),
        Block::Plot(plot) => fitted(&plot::picture(plot)),
        Block::Table(table) if stays_whole(table, line_length) => set_table(table, line_length),
        Block::Table(table) => {
            let room = Extent { characters: widest_table(line_length), rows: ROWS_IN_PIECE };
            // A page may end between two pieces.
            pieces(table, room).iter().map(|piece| set_table(piece, line_length)).join("\\penalty0\\medskip\n")
        }
    }
}

/// The characters in a table that shrinks to about two thirds of its size.
fn widest_table(line_length: usize) -> usize {
    line_length * 8 / 5
}

fn stays_whole(table: &Table, line_length: usize) -> bool {
    table.kind == Kind::Plot
        || Extent::of(table).fits(Extent { characters: widest_table(line_length), rows: MOST_ROWS })
}

fn set_table(table: &Table, line_length: usize) -> String {
    let wrapped = word_table::wrapped(table, Medium::Paper, line_length);
    fitted(&wrapped.unwrap_or_else(|| table::boxed(table, Medium::Paper)))
}

/// A box on a line of its own, shrunk if it must be.
fn fitted(content: &str) -> String {
    centred(&format!(r"\rsFit{{0.9\textheight}}{{{content}}}"))
}

/// The formulas that have been derived, in runs between which a page may end.
fn set_formulas(formulas: &[Formula]) -> String {
    let shown = formulas.iter().filter(|formula| formula.mark != Mark::Hidden).collect_vec();
    shown.chunks(ROWS_IN_PIECE).map(set_run).join("\\penalty0\n")
}

/// Aligned if they are several short equations, and otherwise each by itself.
fn set_run(shown: &[&Formula]) -> String {
    if shown.len() > 1 && shown.iter().all(|formula| is_short_equation(formula)) {
        let row = |formula: &Formula| format!("{} & {}", in_math(&formula.left), in_math(&formula.right));
        let rows = shown.iter().copied().map(row).join(" \\\\\n");
        fitted(&format!("$\\begin{{aligned}}\n{rows}\n\\end{{aligned}}$"))
    } else {
        shown.iter().map(|formula| centred(&prose(&in_one_piece(formula)))).collect()
    }
}

fn is_short_equation(formula: &Formula) -> bool {
    formula.is_equation() && Glyphs::Unicode.width(&in_one_piece(formula)) <= USUAL_LINE
}

fn in_one_piece(formula: &Formula) -> Text {
    formula.left.clone() + Text::plain(" ") + formula.right.clone()
}
