//! Beamer slides: one for each stop, with the active pane and its sentence.

use std::io::Write;
use std::rc::Rc;

use itertools::chain;

use super::frame::Slide;
use super::marks::MACROS;
use super::plot::PLOT_PACKAGE;
use super::slide_pane::{slides_of_blocks, slides_of_pane};
use crate::board::{Block, Formula, Known, Mark, Text, say};
use crate::export::document::Document;
use crate::export::error::{ExportError, Result};
use crate::export::excerpt::{Opening, question_after, question_before};
use crate::export::steps::{chapter_name, given_matrix};
use crate::lesson::{Card, Lesson, Question, Walk, each_stop};
use crate::practice::Task;

const PREAMBLE: &str = r"\documentclass[aspectratio=169,11pt]{beamer}
\usepackage[T1]{fontenc}
\usepackage{array,mathpazo,helvet,pifont}
\usefonttheme{serif}
\setbeamertemplate{navigation symbols}{}";

const BETWEEN_FACTS: &str = "  ·  ";

/// Writes `document` as slides that compile by themselves.
pub fn write_slides(out: &mut dyn Write, document: &Document) -> Result<()> {
    writeln!(out, "{PREAMBLE}\n{PLOT_PACKAGE}")?;
    writeln!(out, r"{MACROS}\begin{{document}}")?;
    match document {
        Document::Lesson(lesson) => write_steps(out, lesson, &lesson.title)?,
        Document::Marked { .. } => return Err(ExportError::NoSlides),
        Document::Worksheet { title, tasks, solutions } => {
            let mut name = "";
            for task in tasks {
                name = task.heading.as_deref().unwrap_or(name);
                write_all(out, &of_task(task, name, title)?)?;
                if *solutions {
                    write_steps(out, &task.solution, name)?;
                }
            }
        }
    }
    writeln!(out, r"\end{{document}}")?;
    Ok(())
}

fn write_steps(out: &mut dyn Write, lesson: &Rc<Lesson>, name: &str) -> Result<()> {
    each_stop(lesson, |walk| {
        write_all(out, &of_opening(walk, name)?)?;
        let mut slides = match walk.card() {
            Some(card) if walk.is_all_on_card() => of_card(walk, card, name)?,
            _ => of_step(walk, name)?,
        };
        // A question has a slide of its own, with the pane that it is about.
        if let Some(question) = question_after(walk) {
            let paragraphs = chain([&question.card.text], &question.card.lines).cloned().collect();
            slides.push(Slide { title: say!("Question"), paragraphs, ..slides.last().cloned().unwrap_or_default() });
        }
        write_all(out, &slides)
    })
}

fn write_all(out: &mut dyn Write, slides: &[Slide]) -> Result<()> {
    Ok(slides.iter().try_for_each(|slide| slide.write(out))?)
}

/// Puts the same words on each of the `slides` that one pane takes.
fn worded(mut slides: Vec<Slide>, title: &Text, paragraphs: &[Text], footer: &str) -> Vec<Slide> {
    let count = slides.len();
    for (number, slide) in (1..).zip(&mut slides) {
        slide.title = if count > 1 { title.clone() + say!(" ({number} of {count})") } else { title.clone() };
        slide.paragraphs = paragraphs.to_vec();
        slide.footer = footer.into();
    }
    slides
}

fn of_task(task: &Task, name: &str, worksheet_title: &str) -> Result<Vec<Slide>> {
    let start = Walk::new(task.solution.clone());
    let mut paragraphs = vec![task.card.text.clone()];
    paragraphs.extend_from_slice(&task.card.lines);
    paragraphs.extend(task.command.as_deref().map(Text::plain));
    let slides = slides_of_blocks(chain(task.card.blocks(), given_matrix(&start)).collect(), start.step())?;
    let title = if task.card.title.is_empty() { Text::plain(name) } else { task.card.title.clone() };
    Ok(worded(slides, &title, &paragraphs, worksheet_title))
}

/// A table takes the pane's place, between the card's text and its lines.
fn of_card(walk: &Walk, card: Card, name: &str) -> Result<Vec<Slide>> {
    let mut slides = slides_of_blocks(card.blocks(), walk.step())?;
    let mut paragraphs = card.shown_lines().to_vec();
    if card.table.is_empty() {
        paragraphs.insert(0, card.text.clone());
    } else {
        // Lines that are still to come keep their room, so that the table stays still.
        paragraphs.resize(card.lines.len(), Text::default());
        for slide in &mut slides {
            slide.premise = Some(card.text.clone());
        }
    }
    Ok(worded(slides, &card.title, &paragraphs, &footer(walk, name)))
}

/// The problem and how things stand, if an excerpt starts here and needs them.
fn of_opening(walk: &Walk, name: &str) -> Result<Vec<Slide>> {
    let Some(opening) = Opening::at(walk) else { return Ok(Vec::new()) };
    let Some(setup) = opening.setup() else { return Ok(Vec::new()) };
    let mut all = Vec::new();
    for Known { title, blocks } in opening.known() {
        if !all.is_empty() {
            all.push(Block::Gap);
        }
        all.push(Block::Formulas(vec![Formula::new(Text::default(), Text::plain(&title)).marked(Mark::Heading)]));
        all.extend(blocks.into_iter().filter(|block| !matches!(block, Block::Gap)));
    }
    let paragraphs: Vec<_> = chain([setup.words], setup.lines).collect();
    let footer = [name, &opening.so_far().to_lowercase()].join(BETWEEN_FACTS);
    Ok(worded(slides_of_blocks(all, walk.step())?, &setup.headline, &paragraphs, &footer))
}

fn of_step(walk: &Walk, name: &str) -> Result<Vec<Slide>> {
    let narration = walk.narration();
    let title = narration.headline();
    let answer = question_before(walk).map(Question::answer_in_full);
    let paragraphs: Vec<_> = chain!(answer, narration.lead_ins, [narration.sentence], narration.remarks).collect();
    Ok(worded(slides_of_pane(walk)?, &title, &paragraphs, &footer(walk, name)))
}

/// Where a stop stands: its lesson or problem, its chapter, its field and its steps' numbers.
fn footer(walk: &Walk, name: &str) -> String {
    let mut parts = vec![name.to_string()];
    // A worksheet's question is the first of a round of its own, whatever its number on the sheet.
    if walk.part().chapter.is_none() || name == walk.lesson().title {
        parts.push(chapter_name(walk).to_string());
    }
    parts.extend(walk.facts().into_iter().take(1));
    parts.push(format!("{} / {}", walk.stop().numbers(), walk.lesson().step_count()));
    parts.join(BETWEEN_FACTS)
}
