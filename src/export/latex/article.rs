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

/// Closer than the usual ones, so that a chapter of a few lines doesn't cost twice that.
const HEADINGS: &str = r"\makeatletter
\renewcommand{\subsection}{\@startsection{subsection}{2}{0pt}{-1.4ex plus -.3ex}{.1ex}{\normalfont\large\bfseries}}
\renewcommand{\subsubsection}{\@startsection{subsubsection}{3}{0pt}{-.8ex}{.1ex}{\normalfont\itshape}}
\makeatother";

/// The body is a group, so that its spacing doesn't reach the document that it is pasted into.
const BEGIN_BODY: &str = concat!(
    r"\begingroup\clubpenalty=10000 \widowpenalty=10000 \raggedright\setlength{\parskip}{3pt}\allowdisplaybreaks",
    "\n",
    r"\setlength{\abovedisplayskip}{2pt}\setlength{\belowdisplayskip}{3pt}\setlength{\jot}{0.5pt}",
    "\n",
    r"\setlength{\abovedisplayshortskip}{2pt}\setlength{\belowdisplayshortskip}{3pt}",
);
const END_BODY: &str = r"\par\endgroup";

/// Matrices flow like words in one paragraph, as many to a line as fit.
const BEGIN_MATRICES: &str = r"{\small\lineskip=5pt\noindent";
const END_MATRICES: &str = r"\par}";

/// Writes `document` as a LaTeX file that compiles by itself.
pub fn write_article(out: &mut dyn Write, document: &Document) -> Result<()> {
    for part in [CLASS, &packages(document), FONTS_AND_MARGINS, HEADINGS] {
        writeln!(out, "{part}")?;
    }
    writeln!(out, r"{MACROS}\raggedbottom")?;
    writeln!(out, r"\begin{{document}}")?;
    writeln!(out, r"{{\noindent\raggedright\LARGE\bfseries {}\par}}\medskip", words(document.title()))?;
    if let Document::Worksheet { solutions: false, .. } = document {
        writeln!(out, r"\medskip\noindent Name: \rule{{7cm}}{{0.4pt}}\par")?;
    }
    write_items(out, document, OUR_LINE)?;
    writeln!(out, r"\end{{document}}")?;
    Ok(())
}

/// Writes `document` with no preamble, under a comment that names the packages it needs.
pub fn write_body(out: &mut dyn Write, document: &Document) -> Result<()> {
    writeln!(out, "% {}", words(document.title()))?;
    writeln!(out, "% Your preamble needs:")?;
    for package in packages(document).lines() {
        writeln!(out, "%   {package}")?;
    }
    writeln!(out, "{MACROS}")?;
    write_items(out, document, USUAL_LINE)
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
