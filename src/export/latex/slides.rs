//! Beamer slides: one for each step, with the active pane and its sentence.

use std::io::Write;
use std::rc::Rc;

use itertools::Itertools;

use super::marks::{MACROS, Medium, marked};
use super::plot::{self, PLOT_PACKAGE};
use super::table;
use crate::board::{Block, Formula, Known, Text, facts};
use crate::export::document::Document;
use crate::export::error::{ExportError, Result};
use crate::export::excerpt::{Opening, question_after, question_before};
use crate::export::steps::{chapter_name, given_matrix, printed_pane};
use crate::export::tex::{in_math, prose, words};
use crate::lesson::{Card, Lesson, LessonStep, Question, Walk, each_stop};
use crate::practice::Task;
use crate::typeset::Glyphs;

const PREAMBLE: &str = r"\documentclass[aspectratio=169,11pt]{beamer}
\usepackage[T1]{fontenc}
\usepackage{array,mathpazo,helvet,pifont}
\usefonttheme{serif}
\setbeamertemplate{navigation symbols}{}";

const TITLE_STYLE: &str = r"\large\bfseries\boldmath\usebeamercolor[fg]{structure}";

/// A text of more characters than this is given a column in which it can wrap.
const LONGEST_UNWRAPPED: usize = 60;

/// The share of a slide's width that is kept clear for each box in a strip.
const BOX_GAP: f32 = 0.02;

/// A part of a slide that runs right across it. Its content shrinks to fit, so that nothing runs off or jumps.
#[derive(Clone, Copy)]
struct Strip {
    /// As a share of the slide's.
    height: f32,
    /// Where its content stands, as `\parbox` takes it: `c` for the centre, `b` for the bottom.
    position: char,
}

const TITLE: Strip = Strip { height: 0.12, position: 'c' };
const PANE: Strip = Strip { height: 0.54, position: 'c' };
const WORDS: Strip = Strip { height: 0.22, position: 'c' };
const FOOTER: Strip = Strip { height: 0.05, position: 'b' };

/// A plot takes the room that a step's own words leave, so that its numbers are as large as theirs.
const PLOT: Strip = Strip { height: 0.61, position: 'c' };
const WORDS_UNDER_PLOT: Strip = Strip { height: 0.16, position: 'c' };

/// With no pane, the words take most of its room.
const NO_PANE: Strip = Strip { height: 0.1, position: 'c' };
const WORDS_ALONE: Strip = Strip { height: 0.66, position: 'c' };

struct Slide {
    title: Text,
    /// Boxes that stand side by side, each in its own share of the width.
    pane: Vec<String>,
    is_plot: bool,
    paragraphs: Vec<Text>,
    footer: String,
}

/// Writes `document` as slides that compile by themselves.
pub fn write_slides(out: &mut dyn Write, document: &Document) -> Result<()> {
    writeln!(out, "{PREAMBLE}")?;
    if document.has_plots() {
        writeln!(out, "{PLOT_PACKAGE}")?;
    }
    writeln!(out, r"{MACROS}\begin{{document}}")?;
    match document {
        Document::Lesson(lesson) => write_steps(out, lesson, &lesson.title)?,
        Document::Marked { .. } => return Err(ExportError::NoSlides),
        Document::Worksheet { title, tasks, solutions } => {
            for (number, task) in (1..).zip(tasks) {
                let name = format!("Problem {number}");
                Slide::of_task(task, &name, title)?.write(out)?;
                if *solutions {
                    write_steps(out, &task.solution, &name)?;
                }
            }
        }
    }
    writeln!(out, r"\end{{document}}")?;
    Ok(())
}

fn write_steps(out: &mut dyn Write, lesson: &Rc<Lesson>, name: &str) -> Result<()> {
    each_stop(lesson, |walk| {
        if let Some(slide) = Slide::of_opening(walk, name)? {
            slide.write(out)?;
        }
        let slide = match walk.card() {
            Some(card) if !walk.is_answer() => Slide::of_card(walk, card, name)?,
            _ => Slide::of_step(walk, name)?,
        };
        slide.write(out)?;
        // A question has a slide of its own, with the pane that it is about.
        let Some(question) = question_after(walk) else { return Ok(()) };
        let paragraphs = itertools::chain([&question.card.text], &question.card.lines).cloned().collect();
        Slide { title: Text::plain("Question"), paragraphs, ..slide }.write(out)
    })
}

impl Slide {
    fn of_task(task: &Task, name: &str, worksheet_title: &str) -> Result<Self> {
        let start = Walk::new(task.solution.clone());
        let mut paragraphs = vec![task.statement.clone()];
        paragraphs.extend_from_slice(&task.lines);
        paragraphs.extend(task.command.as_deref().map(Text::plain));
        let pane = boxes(&[given_matrix(&start)], start.step())?;
        Ok(Self { title: Text::plain(name), pane, is_plot: false, paragraphs, footer: worksheet_title.into() })
    }

    /// A table takes the pane's place.
    fn of_card(walk: &Walk, card: Card, name: &str) -> Result<Self> {
        Ok(Self {
            pane: boxes(&[card.blocks()], walk.step())?,
            paragraphs: itertools::chain([&card.text], card.shown_lines()).cloned().collect(),
            is_plot: false,
            title: card.title,
            footer: footer(walk, name),
        })
    }

    /// The problem and how things stand, if an excerpt starts here and needs them.
    fn of_opening(walk: &Walk, name: &str) -> Result<Option<Self>> {
        let Some(opening) = Opening::at(walk) else { return Ok(None) };
        let Some(setup) = opening.setup() else { return Ok(None) };
        let mut stacks = Vec::new();
        for Known { title, mut blocks } in opening.known() {
            blocks.insert(0, Block::Text(Text::plain(&title)));
            stacks.push(blocks);
        }
        let in_use = stacks.pop().unwrap_or_default();
        Ok(Some(Self {
            title: setup.headline,
            is_plot: false,
            pane: boxes(&[stacks.join(&Block::Gap), in_use], walk.step())?,
            paragraphs: itertools::chain([setup.words], setup.lines).collect(),
            footer: format!("{name}  ·  {}", opening.so_far().to_lowercase()),
        }))
    }

    fn of_step(walk: &Walk, name: &str) -> Result<Self> {
        let narration = walk.narration();
        let answer = question_before(walk).map(Question::answer_in_full);
        let mut pane = printed_pane(walk).alone();
        // A matrix with its equations needs the whole width.
        if pane.blocks.iter().any(|block| matches!(block, Block::Table(table) if table.beside.is_some())) {
            pane.blocks.push(Block::Gap);
            pane.blocks.append(&mut pane.aside);
        }
        Ok(Self {
            title: narration.headline(),
            is_plot: matches!(pane.blocks[..], [Block::Plot(_)]),
            pane: boxes(&[pane.blocks, pane.aside], walk.step())?,
            paragraphs: itertools::chain!(answer, [narration.sentence], narration.remarks).collect(),
            footer: footer(walk, name),
        })
    }

    fn write(&self, out: &mut dyn Write) -> Result<()> {
        let has_pane = !self.pane.is_empty();
        let (pane_strip, words_strip) = if self.is_plot && self.paragraphs.len() == 1 {
            (PLOT, WORDS_UNDER_PLOT)
        } else if has_pane {
            (PANE, WORDS)
        } else {
            (NO_PANE, WORDS_ALONE)
        };
        let paragraph_break = if has_pane { r"\par " } else { r"\par\medskip " };

        let title = ragged(TITLE_STYLE, &prose(&self.title));
        let pane = self.pane.iter().map(|part| format!(r"\scalebox{{1.3}}{{{part}}}")).collect_vec();
        let paragraphs = ragged("", &self.paragraphs.iter().map(prose).join(paragraph_break));
        let footer = format!(r"\rsStep{{{}}}", words(&self.footer));

        writeln!(out, "\n\\begin{{frame}}[plain]")?;
        writeln!(out, "{}", TITLE.holding(&[title]))?;
        writeln!(out, "{}", pane_strip.holding(&pane))?;
        writeln!(out, "{}", words_strip.holding(&[paragraphs]))?;
        writeln!(out, "{}", FOOTER.holding(&[footer]))?;
        writeln!(out, r"\end{{frame}}")?;
        Ok(())
    }
}

impl Strip {
    /// The strip with `parts` side by side in it.
    fn holding(self, parts: &[String]) -> String {
        let Self { height, position } = self;
        let width = 1.0 / parts.len().max(1) as f32 - BOX_GAP;
        let set_part = |part| {
            let fitted = format!(r"\centering\rsFit{{{height}\textheight}}{{{part}}}");
            format!(r"\parbox[t][{height}\textheight][{position}]{{{width}\linewidth}}{{{fitted}}}")
        };
        let parts = parts.iter().map(set_part).join("\\hss\n");
        format!(r"\hbox to\linewidth{{\hss{parts}\hss}}\nointerlineskip")
    }
}

/// Where a step stands: its lesson or problem, its chapter, its field and its number.
fn footer(walk: &Walk, name: &str) -> String {
    let mut parts = vec![name.to_string(), chapter_name(walk).to_string()];
    if let Some(moment) = walk.moment() {
        parts.extend(facts(moment.trace).into_iter().take(1));
    }
    parts.push(format!("step {} / {}", walk.step().number(), walk.lesson().step_count()));
    parts.join("  ·  ")
}

fn ragged(style: &str, content: &str) -> String {
    format!(r"\parbox{{\linewidth}}{{\raggedright{style} {content}}}")
}

/// A box for each of `stacks` that has any blocks.
fn boxes(stacks: &[Vec<Block>], step: LessonStep) -> Result<Vec<String>> {
    stacks.iter().filter(|blocks| !blocks.is_empty()).map(|blocks| stack(blocks, step)).collect()
}

/// Blocks one above another, as a box.
fn stack(blocks: &[Block], step: LessonStep) -> Result<String> {
    let mut rows = String::new();
    for block in blocks {
        rows += &match block {
            Block::Gap => r"\rule{0pt}{0pt}\\[-1.6ex]".into(),
            Block::Text(text) => format!(r"${}$ \\", wrapped(text)),
            Block::Table(table) => format!(r"{} \\", table::boxed(table, Medium::Slide, step)?),
            Block::Plot(plot) => format!(r"{} \\", plot::picture(plot)),
            Block::Formulas(formulas) => format!(r"{} \\", set_formulas(formulas)),
        };
        rows.push('\n');
    }
    Ok(format!("\\begin{{tabular}}{{@{{}}l@{{}}}}\n{rows}\\end{{tabular}}"))
}

fn set_formulas(formulas: &[Formula]) -> String {
    let has_labels = formulas.iter().any(|formula| !formula.is_equation() && !formula.left.is_empty());
    let gap = if has_labels { r"\quad" } else { "" };
    let rows = formulas.iter().map(formula_row).join(" \\\\\n{}");
    format!("$\\begin{{array}}{{@{{}}l@{{{gap}}}l@{{}}}}\n{{}}{rows}\n\\end{{array}}$")
}

fn formula_row(formula: &Formula) -> String {
    let left = marked(in_math(&formula.left), formula.mark, Medium::Slide);
    let right = marked(wrapped(&formula.right), formula.mark, Medium::Slide);
    format!("{left} & {right}")
}

/// `text` for a place in math, in a column of its own if it is long.
fn wrapped(text: &Text) -> String {
    if Glyphs::Unicode.width(text) > LONGEST_UNWRAPPED {
        // A character is about half an em wide.
        format!(r"\parbox[t]{{{}em}}{{\raggedright {}}}", LONGEST_UNWRAPPED / 2, prose(text))
    } else {
        format!("{{}}{}", in_math(text))
    }
}
