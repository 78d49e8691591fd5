//! Tables in LaTeX, for the handout and the slides.

use itertools::Itertools;

use crate::board::{Block, Cell, CellContent, Kind, Mark, Stroke, Table};
use crate::export::{ExportError, Result, tex};
use crate::typeset::{Glyphs, Setting};

/// On a slide what is new has a colour, and what is to come keeps its room.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Medium {
    Paper,
    Slide,
}

/// The table as a box. `step` is only for saying where it is, should it be too large.
pub fn boxed(table: &Table, medium: Medium, step: usize) -> Result<String> {
    // Beyond these limits a table would shrink to less than half size.
    let characters = Setting::new(Glyphs::Unicode, 0).natural_width(&[Block::Table(table.clone())]);
    let (most_characters, most_rows) = if medium == Medium::Slide { (150, 32) } else { (230, 110) };
    if characters > most_characters || table.height > most_rows {
        return Err(ExportError::TooLarge { step, rows: table.height, columns: table.width });
    }
    Ok(if table.kind == Kind::Matrix { matrix(table, medium) } else { array(table, medium) })
}

pub fn marked(content: String, mark: Mark, medium: Medium) -> String {
    let command = match (mark, medium) {
        _ if content.is_empty() => return content,
        (Mark::Hidden, _) => "phantom",
        (Mark::Pivot, _) | (Mark::Picked, Medium::Slide) => "rsPivot",
        (Mark::Corrupt, _) => "rsChanged",
        (Mark::Bad, _) if content == "\\text{\\_}" => return "\\rsBad{\\text{\\scriptsize lost}}".into(),
        (Mark::Bad, _) => "rsBad",
        (Mark::Faint, _) => "textcolor{black!35}",
        (Mark::Changed, Medium::Slide) => return format!("\\rsNew{{\\underline{{{content}}}}}"),
        (Mark::New | Mark::Current, Medium::Slide) => "rsNew",
        (Mark::Used | Mark::Source, Medium::Slide) => "rsUsed",
        _ => return content,
    };
    format!("\\{command}{{{content}}}")
}

fn cell(cell: &Cell, medium: Medium) -> String {
    match (&cell.content, tex::content(cell)) {
        // The sign goes to the left of its column, and the term to the right.
        (CellContent::Term(Some(sign), term), _) => {
            [format!("{{}}{}{{}}", if *sign == '+' { '+' } else { '-' }), tex::in_math(term)]
                .map(|part| marked(part, cell.mark, medium))
                .join("\\hfill ")
        }
        (_, content) => marked(content, cell.mark, medium),
    }
}

/// Brackets go round the entries alone. The labels line up with them since all columns have one width.
fn matrix(table: &Table, medium: Medium) -> String {
    let (unknowns, rows) = (table.width - 3, 1..table.height);
    let digits = (1..table.width)
        .flat_map(|column| table.samples(column).skip(1))
        .map(|cell| tex::content(&cell).len())
        .max()
        .unwrap_or(1);
    let column = format!("w{{r}}{{{:.1}em}}", (digits as f32 * 0.52).max(if unknowns > 10 { 1.3 } else { 0.9 }));
    let entries = |row| {
        (1..table.width)
            .filter(|&column| column != unknowns + 1)
            .map(|column| format!("${}$", cell(&table.cell(row, column), medium)).replace("$$", ""))
            .join(" & ")
    };
    let tabular = |bar, rows: String| {
        format!("\\begin{{tabular}}{{*{{{unknowns}}}{{{column}}}{bar}{column}}}{rows}\\end{{tabular}}")
    };
    let labels = rows.clone().map(|row| format!("\\scriptstyle {}", cell(&table.cell(row, 0), medium))).join(" \\\\ ");
    format!(
        "{{\\setlength{{\\tabcolsep}}{{3pt}}$\\begin{{array}}{{@{{}}r@{{\\,}}c@{{}}}}\n& {} \\\\\n\\begin{{array}}{{@{{}}r@{{}}}}{labels}\\end{{array}} &\n\\left[{}\\right]\n\\end{{array}}$}}",
        tabular("", entries(0)),
        tabular("|", format!("\n{}\n", rows.map(entries).join(" \\\\\n"))),
    )
}

fn array(table: &Table, medium: Medium) -> String {
    let rows =
        if medium == Medium::Slide { (0..table.height).collect_vec() } else { tex::written_rows(table).collect() };
    let row = |&row: &usize| {
        let cells = (0..table.width).map(|column| table.cell(row, column)).collect_vec();
        let ruled = cells
            .iter()
            .positions(|cell| cell.mark != Mark::Hidden && tex::is_stroke(cell, &[Stroke::Across, Stroke::Corner]));
        let one = |cell: &Cell| match tex::is_stroke(cell, &[Stroke::Down]) && cell.mark != Mark::Hidden {
            true if table.kind == Kind::Sums => "\\multicolumn{1}{|c}{}".into(),
            true => "\\multicolumn{1}{@{}c@{}}{\\vline}".into(),
            false => self::cell(cell, medium),
        };
        match ruled.minmax().into_option() {
            Some((first, last)) => format!("\\cline{{{}-{}}}\n", first + 1, last + 1),
            None if tex::is_rule(table, row) => String::new(),
            None => {
                // On paper an empty row is left out, and a little space stands for it.
                let gap = if row + 1 < table.height && !rows.contains(&(row + 1)) && table.kind != Kind::Sums {
                    "[1ex]"
                } else {
                    ""
                };
                format!("{{}}{} \\\\{gap}\n", cells.iter().map(one).join(" & "))
            }
        }
    };
    let rest = table.width.saturating_sub(1);
    let alignment = match table.kind {
        Kind::Sums => format!("r@{{\\;}}r@{{\\;}}*{{{}}}{{r@{{}}}}", rest - 1),
        Kind::Words => format!("l*{{{rest}}}{{l}}"),
        Kind::Numbers | Kind::Matrix => format!("l*{{{rest}}}{{r}}"),
    };
    // A little more height keeps a power clear of the rule above it.
    let stretch = if table.kind == Kind::Sums { "\\setlength{\\extrarowheight}{3pt}" } else { "" };
    format!("{{{stretch}$\\begin{{array}}{{{alignment}}}\n{}\\end{{array}}$}}", rows.iter().map(row).join(""))
}
