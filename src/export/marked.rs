//! A student's working with its marks, as plain lines.

use std::io::{self, Write};

use crate::board::Text;
use crate::typeset::Glyphs;
use crate::work::{LineVerdict, WorkReport};

const WIDTH: usize = 78;

/// The columns for a verdict, of which the longest is `· passed over`.
const VERDICT_WIDTH: usize = 13;

/// Writes the problem, each line with its verdict and note, and how the page stands.
pub fn write_text(out: &mut dyn Write, report: &WorkReport, glyphs: Glyphs) -> io::Result<()> {
    let paragraph = |out: &mut dyn Write, text: &Text, indent: usize| {
        let lines = if text.is_empty() { Vec::new() } else { glyphs.wrap(text, WIDTH - indent) };
        lines.iter().try_for_each(|line| writeln!(out, "{:indent$}{line}", ""))
    };
    paragraph(out, &report.problem, 0)?;
    writeln!(out)?;
    let number_width = report.lines.len().to_string().len();
    for line in &report.lines {
        let verdict = format!("{} {}", line.verdict.sign(glyphs), line.verdict.words());
        let margin = format!("{:number_width$} {verdict:VERDICT_WIDTH$}  ", line.number);
        let text = glyphs.typed(&line.text);
        writeln!(out, "{}", format!("{margin}{text}").trim_end())?;
        paragraph(out, &line.note, margin.chars().count() + 2)?;
    }
    writeln!(out)?;
    paragraph(out, &report.headline().then(&report.summary()), 0)
}

/// Writes only whether a line is wrong, and which is the first.
pub fn write_answer(out: &mut dyn Write, report: &WorkReport) -> io::Result<()> {
    match report.first_wrong() {
        Some(line) => writeln!(out, "line {} is wrong", line.number),
        None if report.lines.iter().any(|line| line.verdict == LineVerdict::Right) => writeln!(out, "nothing is wrong"),
        None => writeln!(out, "nothing could be checked"),
    }
}
