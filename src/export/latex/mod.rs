//! A handout that plain pdflatex compiles.

pub mod table;

use std::io::Write;

use itertools::Itertools;

use super::handout::{Item, Line, Stride, items};
use super::tex::{in_math, prose, sides, words};
use super::{Document, Result};
use crate::board::{Block, Formula, Mark, Text};
use crate::typeset::Glyphs;
use table::Medium;

pub const MACROS: &str = include_str!("../../../assets/latex/macros.tex");

const PACKAGES: &str = "\\usepackage[T1]{fontenc}\n\\usepackage{amsmath,amssymb,array,graphicx,pifont,xcolor}";

/// Closer than the usual ones, so that a chapter of a few lines doesn't cost twice that.
const HEADINGS: &str = r"\makeatletter
\renewcommand{\subsection}{\@startsection{subsection}{2}{0pt}{-1.4ex plus -.3ex}{.1ex}{\normalfont\large\bfseries}}
\renewcommand{\subsubsection}{\@startsection{subsubsection}{3}{0pt}{-.8ex}{.1ex}{\normalfont\itshape}}
\makeatother";

/// About how many characters of aligned formulas fit across our page, and across LaTeX's usual one.
const OUR_LINE: usize = 92;
const USUAL_LINE: usize = 58;

pub fn write(out: &mut dyn Write, document: &Document) -> Result<()> {
    writeln!(
        out,
        "\\documentclass[10pt]{{article}}\n{PACKAGES}\n\\usepackage{{mathpazo,courier}}\n\\usepackage[hmargin=2cm,vmargin=1.7cm,footskip=0.8cm]{{geometry}}\n{HEADINGS}"
    )?;
    writeln!(
        out,
        "{MACROS}\\raggedbottom\n\\begin{{document}}\n{{\\noindent\\raggedright\\LARGE\\bfseries {}\\par}}\\medskip",
        words(document.title())
    )?;
    if let Document::Worksheet { solutions: false, .. } = document {
        writeln!(out, "\\medskip\\noindent Name: \\rule{{7cm}}{{0.4pt}}\\par")?;
    }
    body(out, document, OUR_LINE)?;
    Ok(writeln!(out, "\\end{{document}}")?)
}

pub fn write_body(out: &mut dyn Write, document: &Document) -> Result<()> {
    writeln!(
        out,
        "% {}\n% Your preamble needs:\n%   {}\n{MACROS}",
        words(document.title()),
        PACKAGES.replace('\n', "\n%   ")
    )?;
    body(out, document, USUAL_LINE)
}

fn body(out: &mut dyn Write, document: &Document, room: usize) -> Result<()> {
    writeln!(
        out,
        "\\begingroup\\clubpenalty=10000 \\widowpenalty=10000 \\raggedright\\setlength{{\\parskip}}{{3pt}}\\allowdisplaybreaks"
    )?;
    writeln!(
        out,
        "\\setlength{{\\abovedisplayskip}}{{2pt}}\\setlength{{\\belowdisplayskip}}{{3pt}}\\setlength{{\\jot}}{{0.5pt}}"
    )?;
    writeln!(out, "\\setlength{{\\abovedisplayshortskip}}{{2pt}}\\setlength{{\\belowdisplayshortskip}}{{3pt}}")?;
    // Matrices flow like words in one paragraph, as many to a line as fit.
    let mut is_flowing = false;
    items(document, Stride::Column, &mut |item| {
        let flows = matches!(item, Item::Operations { matrix: Some(_), .. });
        match (std::mem::replace(&mut is_flowing, flows), flows) {
            (false, true) => writeln!(out, "\n{{\\small\\lineskip=5pt\\noindent")?,
            (true, false) => writeln!(out, "\\par}}")?,
            _ => {}
        }
        Ok(writeln!(out, "{}", set(item, room)?)?)
    })?;
    Ok(writeln!(out, "{}\\par\\endgroup", if is_flowing { "\\par}" } else { "" })?)
}

fn set(item: Item, room: usize) -> Result<String> {
    Ok(match item {
        Item::Heading(name) => format!("\n\\subsection*{{{}}}", words(name)),
        Item::Subheading(name) => format!("\n\\subsubsection*{{{}}}", words(name)),
        Item::Paragraph { step, lead, words } => {
            let lead = if lead.is_empty() {
                String::new()
            } else {
                format!("{{\\bfseries\\boldmath {}}} ", prose(&lead.closed()))
            };
            format!("\n{}{lead}{}\n", margin(step), prose(&words))
        }
        Item::Note(note) => format!("\n{{\\small\\itshape {}\\par}}", prose(note)),
        Item::List(lines) => lines.iter().map(|line| format!("\\rsApart{{{}}}\n", prose(line))).collect(),
        Item::Lines(lines) => aligned(lines, room),
        Item::Pane { step, blocks, legend } => {
            let legend =
                legend.map(|legend| centred(format!("\\footnotesize {}", words(legend).replace("  ", "\\quad "))));
            blocks.iter().map(|block| picture(block, step)).chain(legend.map(Ok)).collect::<Result<_>>()?
        }
        Item::Operations { lines, matrix: None } => format!(
            "\n{}{}\n",
            margin(lines.first().map(|line| line.step)),
            lines.iter().map(|line| prose(&line.result)).join(", ")
        ),
        Item::Operations { lines, matrix: Some(matrix) } => {
            let operations = lines.iter().map(|line| in_math(&line.result)).join(" \\\\\n");
            let steps = [&lines[0], &lines[lines.len() - 1]].iter().map(|line| line.step).dedup().join("--");
            let matrix = table::boxed(matrix, Medium::Paper, lines[0].step)?;
            format!("\\rsHalf{{\\rsArrow{{{operations}}}{{{steps}}}\n{matrix}}}")
        }
        Item::Command(command) => {
            format!("\\par\\nopagebreak{{\\small\\ttfamily {}\\par}}", words(command))
        }
        // A box, so that the room moves to the next page together with its problem.
        Item::Room(share) => format!("\\nopagebreak\\vbox to {share}\\textheight{{}}"),
    })
}

/// A step's number, in the margin.
fn margin(step: Option<usize>) -> String {
    step.map(|step| format!("\\leavevmode\\llap{{\\rsStep{{{step}}}\\quad}}")).unwrap_or_default()
}

/// Lines aligned at their signs, or where they are too long for that, each in a paragraph.
fn aligned(lines: &[Line], room: usize) -> String {
    let widest = |part: &dyn Fn(&Line) -> usize| lines.iter().map(part).max().unwrap_or(0);
    let parts = |line: &Line| {
        let written = Glyphs::Unicode.spell(&line.result);
        let left = written.chars().position(|c| "=≡".contains(c)).unwrap_or(0);
        (left, written.chars().count() - left)
    };
    if widest(&|line| Glyphs::Unicode.width(&line.title))
        + widest(&|line| parts(line).0)
        + widest(&|line| parts(line).1)
        > room
    {
        return lines
            .iter()
            .map(|line| format!("\n{}{}: {}\n", margin(Some(line.step)), prose(&line.title), prose(&line.result)))
            .collect();
    }
    // The empty columns take up the slack, which would otherwise part a label from its formula.
    let row = |line: &Line| {
        let (left, right) = sides(&line.result);
        format!(
            "&\\text{{\\llap{{\\rsStep{{{}}}\\quad}}{}}} & \\quad {left} &{} {right} && && && && &&{}",
            line.step,
            prose(&line.title),
            if left.is_empty() { "\\mathrel{\\phantom{=}}" } else { "" },
            if line.ends_group { "\\rule[-1.3ex]{0pt}{0pt}" } else { "" }
        )
    };
    format!(
        "\\par\\nopagebreak\\noindent\\begin{{flalign*}}\n{}\n\\end{{flalign*}}",
        lines.iter().map(row).join(" \\\\\n")
    )
}

fn centred(content: String) -> String {
    format!("\\par\\nopagebreak{{\\centering {content}\\par}}\n")
}

fn picture(block: &Block, step: usize) -> Result<String> {
    Ok(match block {
        Block::Gap => "\\nopagebreak\\smallskip\n".into(),
        Block::Text(text) => centred(prose(text)),
        Block::Table(table) => {
            centred(format!("\\rsFit{{0.9\\textheight}}{{{}}}", table::boxed(table, Medium::Paper, step)?))
        }
        Block::Formulas(lines) => {
            let shown = lines.iter().filter(|line| line.mark != Mark::Hidden).collect_vec();
            let whole = |line: &Formula| line.left.clone() + Text::plain(" ") + line.right.clone();
            if shown.len() > 1
                && shown.iter().all(|line| line.is_equation() && Glyphs::Unicode.width(&whole(line)) <= USUAL_LINE)
            {
                let mut rows = shown.iter().map(|line| format!("{} & {}", in_math(&line.left), in_math(&line.right)));
                centred(format!("$\\begin{{aligned}}\n{}\n\\end{{aligned}}$", rows.join(" \\\\\n")))
            } else {
                shown.into_iter().map(|line| centred(prose(&whole(line)))).collect()
            }
        }
    })
}
