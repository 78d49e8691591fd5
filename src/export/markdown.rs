//! Markdown, with math between dollars as GitHub and course forums read it.

use std::io::Write;

use itertools::Itertools;

use super::handout::{Item, Line, Stride, items};
use super::{Document, Result, tex};
use crate::board::{Block, Cell, CellContent, Kind, Mark, Span, Stroke, Table, Text};
use crate::typeset::unicode;

/// Ends a row of math. Markdown would take one of the two backslashes in the usual way of doing so.
const ROW: &str = " \\cr\n";

pub fn write(out: &mut dyn Write, document: &Document) -> Result<()> {
    writeln!(out, "# {}", escaped(document.title()))?;
    items(document, Stride::One, &mut |item| {
        let set = match item {
            Item::Heading(name) => format!("## {}", escaped(name)),
            Item::Subheading(name) => format!("### {}", escaped(name)),
            Item::Paragraph { step, lead, words } => {
                let label = step.map(|step| format!("**Step {step}.** ")).unwrap_or_default();
                // The two spaces break the line, since math in bold type is not always rendered.
                let joint = if lead.is_empty() || words.is_empty() { "" } else { "  \n" };
                format!("{label}{}{joint}{}", prose(&lead.closed()), prose(&words))
            }
            Item::Note(note) => format!("> {}", prose(note)),
            Item::List(lines) => lines.iter().map(|line| format!("- {}", prose(line))).join("\n"),
            Item::Lines(lines) => lines.iter().map(line).join("\n"),
            Item::Pane { blocks, legend, .. } => {
                blocks.iter().filter_map(block).chain(legend.map(escaped)).join("\n\n")
            }
            Item::Operations { lines, matrix: Some(matrix) } => {
                format!("{}\n\n{}", lines.iter().map(line).join("\n"), array(matrix))
            }
            Item::Operations { lines, matrix: None } => lines.iter().map(line).join("\n"),
            Item::Command(command) => format!("    {command}"),
            Item::Room(share) => vec!["&nbsp;"; (share * 24.0) as usize].join("\n\n"),
        };
        Ok(if set.is_empty() { Ok(()) } else { writeln!(out, "\n{}", set.trim_end()) }?)
    })
}

fn escaped(words: &str) -> String {
    // A dollar goes in a span, since some sites look for math after they have undone the backslashes.
    let one = |(at, c): (usize, char)| match c {
        '$' => "<span>\\$</span>".into(),
        '\\' | '`' | '*' | '_' | '[' | ']' | '<' | '>' | '#' | '&' | '|' | '~' | '@' => format!("\\{c}"),
        '-' | '+' | '=' if at == 0 => format!("\\{c}"),
        '.' | ')' if at > 0 && words[..at].bytes().all(|byte| byte.is_ascii_digit()) => format!("\\{c}"),
        _ => c.to_string(),
    };
    words.char_indices().map(one).collect()
}

fn prose(text: &Text) -> String {
    let touches = |at: Option<usize>, edge: fn(&str) -> Option<char>| matches!(at.and_then(|at| text.0.get(at)), Some(Span::Words(words)) if edge(words).is_some_and(char::is_alphanumeric));
    let span = |(at, span): (usize, &Span)| {
        let as_words = || escaped(&unicode(&Text(vec![span.clone()])));
        let Span::Formula(atoms) = span else { return as_words() };
        let math = tex::math(atoms);
        // Dollars that touch a letter are not read as math, and Markdown would undo TeX's escapes.
        let is_lost = touches(at.checked_sub(1), |words| words.chars().next_back())
            || touches(Some(at + 1), |words| words.chars().next())
            || math.split('\\').skip(1).any(|command| !command.starts_with(char::is_alphabetic));
        if is_lost || math.bytes().all(|byte| byte.is_ascii_digit()) { as_words() } else { format!("${math}$") }
    };
    text.0.iter().enumerate().map(span).collect()
}

fn line(line: &Line) -> String {
    format!("- **Step {}.** {}: {}", line.step, prose(&line.title), prose(&line.result))
}

fn block(block: &Block) -> Option<String> {
    match block {
        Block::Gap => None,
        Block::Text(text) => Some(prose(text)),
        Block::Formulas(lines) => {
            let shown = lines.iter().filter(|line| line.mark != Mark::Hidden);
            Some(shown.map(|line| format!("- {} {}", prose(&line.left), prose(&line.right))).join("\n"))
                .filter(|list| !list.is_empty())
        }
        Block::Table(table) if matches!(table.kind, Kind::Matrix | Kind::Sums) => Some(array(table)),
        Block::Table(table) => Some(grid(table)),
    }
}

/// The columns that are not just a bar.
fn columns(table: &Table) -> Vec<usize> {
    (0..table.width)
        .filter(|&column| {
            !(0..table.height.min(3)).any(|row| tex::is_stroke(&table.cell(row, column), &[Stroke::Down]))
        })
        .collect()
}

fn array(table: &Table) -> String {
    let (columns, is_matrix) = (columns(table), table.kind == Kind::Matrix);
    let is_division = !is_matrix && columns.len() < table.width;
    let cell = |row: usize, column: usize| {
        let (cell, below) = (table.cell(row, column), (row + 1 < table.height).then(|| table.cell(row + 1, column)));
        match (cell.mark, tex::content(&cell)) {
            (Mark::Hidden, _) => String::new(),
            (Mark::Pivot, content) => format!("\\boxed{{{content}}}"),
            (_, content) if is_division && (row, column) == (2, 0) => format!("{content} \\enspace \\big)"),
            // These sites have no rule that spans only some columns.
            (_, content)
                if is_division && row > 0 && below.is_some_and(|below| tex::is_stroke(&below, &[Stroke::Across])) =>
            {
                format!("\\underline{{{content}}}")
            }
            (_, content) => content,
        }
    };
    let row = |row: usize| match tex::is_rule(table, row) {
        true if is_division && row > 1 => String::new(),
        true => "\\hline\n".into(),
        false => {
            columns.iter().map(|&column| cell(row, column)).join(" & ").trim_start().to_string()
                + ROW
                + if is_matrix && row == 0 { "\\hline\n" } else { "" }
        }
    };
    let alignment =
        if is_matrix { format!("l|{}|r", "r".repeat(columns.len() - 2)) } else { "r".repeat(columns.len()) };
    let rows = tex::written_rows(table).map(row).join("");
    format!("$$\n\\begin{{array}}{{{alignment}}}\n{}\n\\end{{array}}\n$$", rows.trim_end_matches(ROW))
}

fn grid(table: &Table) -> String {
    let columns = columns(table);
    let cell = |Cell { content, mark }| match (content, mark) {
        (_, Mark::Hidden) | (CellContent::Blank | CellContent::Stroke(_), _) => String::new(),
        (CellContent::Text(text) | CellContent::Term(_, text), Mark::Corrupt) => format!("✗ {}", prose(&text)),
        (CellContent::Text(text) | CellContent::Term(_, text), Mark::Pivot) => format!("\\[{}\\]", prose(&text)),
        (CellContent::Text(text) | CellContent::Term(_, text), _) => prose(&text),
    };
    let row = |row| format!("| {} |", columns.iter().map(|&column| cell(table.cell(row, column))).join(" | "));
    let mut rows = tex::written_rows(table).filter(|&row| !tex::is_rule(table, row)).map(row).collect_vec();
    rows.insert(rows.len().min(1), format!("|:--{}|", "|--:".repeat(columns.len().saturating_sub(1))));
    rows.join("\n")
}
