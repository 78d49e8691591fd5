//! A handout as a whole document, or as a body to paste into one.

use std::io::Write;

use super::items::{OUR_LINE, USUAL_LINE, set_item};
use super::marks::MACROS;
use super::plot::PLOT_PACKAGE;
use crate::export::document::Document;
use crate::export::error::Result;
use crate::export::handout::{HandoutItem, OperationsPerMatrix, each_item};
use crate::export::tex::words;

const CLASS: &str = r"\documentclass[10pt]{article}";

/// The packages that the body needs.
const PACKAGES: &str = r"\usepackage[T1]{fontenc}
\usepackage{amsmath,amssymb,array,graphicx,pifont,xcolor}";

const FONTS_AND_MARGINS: &str = r"\usepackage{mathpazo,courier}
\usepackage[hmargin=2cm,vmargin=1.7cm,footskip=0.8cm]{geometry}";

/// The environment `rsPages`, which saves a last page that would be nearly empty.
const PAGES: &str = include_str!("../../../assets/latex/pages.tex");

/// That environment holds all the pages in TeX's memory, so a handout of more bytes than this does without it.
const LONGEST_HELD: usize = 150_000;

/// The body is a group, so that its spacing doesn't reach the document that it is pasted into.
const BEGIN_BODY: &str = concat!(
    r"\begingroup\clubpenalty=10000 \widowpenalty=10000 \raggedright\setlength{\parskip}{3pt}\allowdisplaybreaks",
    "\n",
    r"\setlength{\abovedisplayskip}{2pt}\setlength{\belowdisplayskip}{3pt}\setlength{\jot}{0.5pt}",
    "\n",
    r"\setlength{\abovedisplayshortskip}{2pt}\setlength{\belowdisplayshortskip}{3pt}\def\minalignsep{0pt}",
);
const END_BODY: &str = r"\par\endgroup";

/// Matrices flow like words in one paragraph, as many to a line as fit.
const BEGIN_MATRICES: &str = r"{\small\lineskip=5pt\noindent";
const END_MATRICES: &str = r"\par}";

/// Writes `document` as a LaTeX file that compiles by itself.
pub fn write_article(out: &mut dyn Write, document: &Document) -> Result<()> {
    let mut body = Vec::new();
    writeln!(body, r"{{\noindent\raggedright\LARGE\bfseries {}\par}}\medskip", words(&document.title()))?;
    if let Document::Worksheet { solutions: false, .. } = document {
        writeln!(body, r"\medskip\noindent Name: \rule{{7cm}}{{0.4pt}}\par")?;
    }
    write_items(&mut body, document, OUR_LINE)?;
    let body = String::from_utf8_lossy(&body);

    writeln!(out, "{CLASS}\n{}\n{FONTS_AND_MARGINS}", packages(document))?;
    writeln!(out, r"{MACROS}{PAGES}\raggedbottom")?;
    writeln!(out, r"\begin{{document}}")?;
    if body.len() <= LONGEST_HELD {
        writeln!(out, "\\begin{{rsPages}}\n{body}\\end{{rsPages}}")?;
    } else {
        write!(out, "{body}")?;
    }
    writeln!(out, r"\end{{document}}")?;
    Ok(())
}

/// Writes `document` with no preamble, under a comment that names the packages it needs.
pub fn write_body(out: &mut dyn Write, document: &Document) -> Result<()> {
    writeln!(out, "% {}", words(&document.title()))?;
    writeln!(out, "% Your preamble needs:")?;
    for package in packages(document).lines() {
        writeln!(out, "%   {package}")?;
    }
    writeln!(out, "{MACROS}")?;
    // The margin of another's page may be outside a frame, so the steps' numbers get one of their own.
    writeln!(out, r"\rsInset{{{}}}", widest_label(document))?;
    write_items(out, document, USUAL_LINE)?;
    writeln!(out, r"\end{{list}}")?;
    Ok(())
}

/// A label at least as wide as any that stands beside a paragraph.
fn widest_label(document: &Document) -> String {
    let lessons = match document {
        Document::Lesson(lesson) | Document::Marked { lesson, .. } => vec![lesson],
        Document::Worksheet { tasks, .. } => tasks.iter().map(|task| &task.solution).collect(),
    };
    let last = lessons.iter().map(|lesson| lesson.printed().end().number()).max().unwrap_or(1);
    format!("{last}--{last}")
}

/// The packages that the body of `document` needs. One without plots asks for nothing to draw them with.
fn packages(document: &Document) -> String {
    if document.has_plots() { format!("{PACKAGES}\n{PLOT_PACKAGE}") } else { PACKAGES.into() }
}

fn write_items(out: &mut dyn Write, document: &Document, line_length: usize) -> Result<()> {
    writeln!(out, "{BEGIN_BODY}")?;
    let mut is_after_matrix = false;
    each_item(document, OperationsPerMatrix::Column, &mut |item| {
        let is_matrix = matches!(item, HandoutItem::Operations { matrix: Some(_), .. });
        if is_matrix && !is_after_matrix {
            writeln!(out, "\n{BEGIN_MATRICES}")?;
        } else if is_after_matrix && !is_matrix {
            writeln!(out, "{END_MATRICES}")?;
        }
        is_after_matrix = is_matrix;
        writeln!(out, "{}", set_item(item, line_length)?)?;
        Ok(())
    })?;
    if is_after_matrix {
        write!(out, "{END_MATRICES}")?;
    }
    writeln!(out, "{END_BODY}")?;
    Ok(())
}
