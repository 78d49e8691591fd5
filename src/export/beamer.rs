//! Slides: one for each step, with the active pane and its sentence.

use std::io::Write;
use std::rc::Rc;

use itertools::Itertools;

use super::latex::MACROS;
use super::latex::table::{self, Medium, marked};
use super::tex::{in_math, prose, words};
use super::{Document, Result, each_step, given, picture};
use crate::board::{Block, Formula, Text, facts};
use crate::lesson::{Lesson, Walk};
use crate::typeset::Glyphs;

const PREAMBLE: &str = r"\documentclass[aspectratio=169,11pt]{beamer}
\usepackage[T1]{fontenc}
\usepackage{array,mathpazo,helvet}
\usefonttheme{serif}
\setbeamertemplate{navigation symbols}{}";

/// A formula longer than this is given a column in which it can wrap.
const LONG: usize = 60;

struct Slide {
    corner: String,
    title: Text,
    picture: String,
    words: Vec<Text>,
}

pub fn write(out: &mut dyn Write, document: &Document) -> Result<()> {
    writeln!(out, "{PREAMBLE}\n{MACROS}\\begin{{document}}")?;
    match document {
        Document::Lesson(lesson) => steps(out, lesson, &lesson.title)?,
        Document::Worksheet { tasks, solutions, title } => {
            for (number, task) in (1..).zip(tasks) {
                let (name, first) = (format!("Problem {number}"), Walk::new(task.solution.clone()));
                let words =
                    itertools::chain!([task.statement.clone()], task.lines.clone(), [Text::plain(&task.command)])
                        .collect();
                frame(
                    out,
                    Slide {
                        corner: title.clone(),
                        title: Text::plain(&name),
                        picture: stack(&given(&first), 1)?,
                        words,
                    },
                )?;
                if *solutions {
                    steps(out, &task.solution, &name)?;
                }
            }
        }
    }
    Ok(writeln!(out, "\\end{{document}}")?)
}

fn steps(out: &mut dyn Write, lesson: &Rc<Lesson>, name: &str) -> Result<()> {
    each_step(lesson, |walk| {
        let (step, telling) = (walk.step() + 1, walk.telling());
        let standing = walk.moment().and_then(|moment| facts(&moment.trace.problem).into_iter().next());
        let corner = itertools::chain!(
            [name.into(), lesson.chapters[walk.chapter()].name.clone()],
            standing,
            [format!("step {step} / {}", lesson.steps())]
        );
        let parts = picture(walk).iter().map(|blocks| stack(blocks, step)).collect::<Result<Vec<_>>>()?;
        let picture = parts.iter().filter(|part| !part.is_empty()).join("\\qquad\n");
        let words = itertools::chain([telling.sentence.clone()], telling.remarks.clone()).collect();
        frame(out, Slide { corner: corner.collect_vec().join("  ·  "), title: telling.headline(), picture, words })
    })
}

/// Each part has a fixed share of the height and shrinks to it, so that nothing runs off or jumps.
fn frame(out: &mut dyn Write, Slide { corner, title, picture, words: paragraphs }: Slide) -> Result<()> {
    let (for_picture, for_words) = if picture.is_empty() { (0.1, 0.66) } else { (0.54, 0.22) };
    let band = |share: f32, place: char, content: String| {
        format!(
            "\\parbox[t][{share}\\textheight][{place}]{{\\linewidth}}{{\\centering\\rsFit{{{share}\\textheight}}{{{content}}}}}\\par\\nointerlineskip"
        )
    };
    let text = |style: &str, content: String| format!("\\parbox{{\\linewidth}}{{\\raggedright{style} {content}}}");
    let paragraphs = paragraphs.iter().map(prose).join(if picture.is_empty() { "\\par\\medskip " } else { "\\par " });
    let bands = [
        band(0.12, 'c', text("\\large\\bfseries\\boldmath\\usebeamercolor[fg]{structure}", prose(&title))),
        band(for_picture, 'c', format!("\\scalebox{{1.3}}{{{picture}}}")),
        band(for_words, 'c', text("", paragraphs)),
        band(0.05, 'b', format!("\\rsStep{{{}}}", words(&corner))),
    ];
    Ok(writeln!(out, "\n\\begin{{frame}}[plain]\n{}\n\\end{{frame}}", bands.join("\n"))?)
}

/// Blocks one above another, as a box.
fn stack(blocks: &[Block], step: usize) -> Result<String> {
    let wrapped = |text: &Text| match Glyphs::Unicode.width(text) > LONG {
        true => format!("\\parbox[t]{{{}em}}{{\\raggedright {}}}", LONG / 2, prose(text)),
        false => format!("{{}}{}", in_math(text)),
    };
    let block = |block: &Block| {
        Ok(match block {
            Block::Gap => "\\rule{0pt}{0pt}\\\\[-1.6ex]".into(),
            Block::Text(text) => format!("${}$", wrapped(text)),
            Block::Table(table) => table::boxed(table, Medium::Slide, step)?,
            Block::Formulas(lines) => {
                let gap =
                    if lines.iter().all(|line| line.is_equation() || line.left.is_empty()) { "" } else { "\\quad" };
                let row = |line: &Formula| {
                    [in_math(&line.left), wrapped(&line.right)]
                        .map(|side| marked(side, line.mark, Medium::Slide))
                        .join(" & ")
                };
                format!(
                    "$\\begin{{array}}{{@{{}}l@{{{gap}}}l@{{}}}}\n{{}}{}\n\\end{{array}}$",
                    lines.iter().map(row).join(" \\\\\n{}")
                )
            }
        })
    };
    let rows = blocks.iter().map(block).collect::<Result<Vec<String>>>()?;
    let rows = rows.iter().map(|row| if row.ends_with("ex]") { row.clone() } else { format!("{row} \\\\") }).join("\n");
    Ok(if blocks.is_empty() {
        String::new()
    } else {
        format!("\\begin{{tabular}}{{@{{}}l@{{}}}}\n{rows}\n\\end{{tabular}}")
    })
}
