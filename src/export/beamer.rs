//! Slides: one for each step, with the active pane and its sentence.

use std::io::Write;
use std::rc::Rc;

use itertools::Itertools;

use super::latex::MACROS;
use super::latex::table::{self, Medium, marked};
use super::tex::{in_math, prose, words};
use super::{Document, Result, each_step, given};
use crate::board::{Block, Formula, Text, facts};
use crate::lesson::{Lesson, Walk};
use crate::typeset::Glyphs;

const PREAMBLE: &str = r"\documentclass[aspectratio=169,11pt]{beamer}
\usepackage[T1]{fontenc}
\usepackage{array,mathpazo,helvet,pifont}
\usefonttheme{serif}
\setbeamertemplate{navigation symbols}{}";

/// A formula longer than this is given a column in which it can wrap.
const LONG: usize = 60;

struct Slide {
    corner: String,
    title: Text,
    /// Side by side, each in its own share of the width.
    picture: Vec<String>,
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
                        picture: vec![stack(&given(&first), 1)?],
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
        let (step, narration) = (walk.step().number(), walk.narration());
        let standing = walk.moment().and_then(|moment| facts(moment.trace).into_iter().next());
        let corner = itertools::chain!(
            [name.into(), lesson.chapters[walk.chapter()].name.clone()],
            standing,
            [format!("step {step} / {}", lesson.step_count())]
        );
        let pane = walk.board().into_active().alone();
        let (main, aside) = (stack(&pane.blocks, step)?, stack(if pane.optional { &[] } else { &pane.aside }, step)?);
        let picture = vec![main, aside];
        let words = itertools::chain([narration.sentence.clone()], narration.remarks.clone()).collect();
        frame(out, Slide { corner: corner.collect_vec().join("  ·  "), title: narration.headline(), picture, words })
    })
}

/// Each part has a fixed share of the height and shrinks to it, so that nothing runs off or jumps.
fn frame(out: &mut dyn Write, Slide { corner, title, mut picture, words: paragraphs }: Slide) -> Result<()> {
    picture.retain(|part| !part.is_empty());
    let (for_picture, for_words) = if picture.is_empty() { (0.1, 0.66) } else { (0.54, 0.22) };
    let band = |share: f32, place: char, parts: &[String]| {
        let width = 1.0 / parts.len().max(1) as f32 - 0.02;
        let boxed = |part| {
            format!(
                "\\parbox[t][{share}\\textheight][{place}]{{{width}\\linewidth}}{{\\centering\\rsFit{{{share}\\textheight}}{{{part}}}}}"
            )
        };
        format!("\\hbox to\\linewidth{{\\hss{}\\hss}}\\nointerlineskip", parts.iter().map(boxed).join("\\hss\n"))
    };
    let text = |style: &str, content: String| format!("\\parbox{{\\linewidth}}{{\\raggedright{style} {content}}}");
    let paragraphs = paragraphs.iter().map(prose).join(if picture.is_empty() { "\\par\\medskip " } else { "\\par " });
    let bands = [
        band(0.12, 'c', &[text("\\large\\bfseries\\boldmath\\usebeamercolor[fg]{structure}", prose(&title))]),
        band(for_picture, 'c', &picture.iter().map(|part| format!("\\scalebox{{1.3}}{{{part}}}")).collect_vec()),
        band(for_words, 'c', &[text("", paragraphs)]),
        band(0.05, 'b', &[format!("\\rsStep{{{}}}", words(&corner))]),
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
