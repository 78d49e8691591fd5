//! A document as a run of items, which Markdown and LaTeX each set in their own way.

use std::rc::Rc;

use super::{Document, Result, each_step, given, picture};
use crate::board::{Block, Detail, Place, Table, Text, facts, say};
use crate::engine::kind::StepKind;
use crate::engine::trace::Step;
use crate::lesson::{Lesson, Walk};
use crate::typeset::{Glyphs, Page, Setting, unicode};

/// Steps are numbered from 1, as on screen.
pub enum Item<'a> {
    Heading(&'a str),
    /// A chapter inside a worksheet's problem.
    Subheading(&'a str),
    Paragraph {
        step: Option<usize>,
        lead: Text,
        words: Text,
    },
    Note(&'a Text),
    Lines(&'a [Line]),
    Picture {
        step: usize,
        blocks: &'a [Block<'a>],
    },
    /// Row operations, and the matrix that they lead to if it is to be repeated.
    Operations {
        lines: &'a [Line],
        matrix: Option<&'a Table<'a>>,
    },
    Command(&'a str),
    /// Room to work in, as a share of a page.
    Room(f32),
}

pub struct Line {
    pub step: usize,
    pub title: Text,
    pub result: Text,
    /// Whether it finishes a piece of work, such as one Δ.
    pub ends_group: bool,
}

/// How many row operations stand beside one matrix.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Stride {
    One,
    Column,
}

struct Handout<'a> {
    set: &'a mut dyn FnMut(Item) -> Result<()>,
    stride: Stride,
    /// Lines or operations that wait for the rest of their run.
    waiting: Vec<Line>,
    facts: Vec<String>,
}

pub fn items(document: &Document, stride: Stride, set: &mut dyn FnMut(Item) -> Result<()>) -> Result<()> {
    let mut handout = Handout { set, stride, waiting: Vec::new(), facts: Vec::new() };
    let (tasks, solutions) = match document {
        Document::Lesson(lesson) => return handout.lesson(lesson, false),
        Document::Worksheet { tasks, solutions, .. } => (tasks, *solutions),
    };
    for (number, task) in (1..).zip(tasks) {
        (handout.set)(Item::Heading(&format!("Problem {number}")))?;
        itertools::chain([&task.statement], &task.lines).try_for_each(|words| handout.words(words))?;
        let first = Walk::new(task.solution.clone());
        if !solutions {
            (handout.set)(Item::Picture { step: 1, blocks: &given(&first) })?;
        }
        (handout.set)(Item::Command(&task.command))?;
        match task.solution.steps() {
            _ if solutions => handout.lesson(&task.solution, true)?,
            ..10 => (handout.set)(Item::Room(0.1))?,
            10..20 => (handout.set)(Item::Room(0.2))?,
            20..40 => (handout.set)(Item::Room(0.33))?,
            _ => (handout.set)(Item::Room(0.75))?,
        }
    }
    Ok(())
}

impl Handout<'_> {
    fn words(&mut self, words: &Text) -> Result<()> {
        (self.set)(Item::Paragraph { step: None, lead: Text::default(), words: words.clone() })
    }

    fn flush(&mut self) -> Result<()> {
        let lines = std::mem::take(&mut self.waiting);
        if lines.is_empty() { Ok(()) } else { (self.set)(Item::Lines(&lines)) }
    }

    /// A solution follows its own statement, so it needs no opening step and no headings of its own rank.
    fn lesson(&mut self, lesson: &Rc<Lesson>, is_solution: bool) -> Result<()> {
        each_step(lesson, |walk| {
            let chapter = &lesson.chapters[walk.chapter()];
            // Opening words stand under the title, before any chapter.
            let start = if chapter.start == 0 && lesson.parts[0].worked().is_none() { 1 } else { chapter.start };
            if start == walk.step() && lesson.chapters.len() > 1 {
                self.flush()?;
                (self.set)(if is_solution { Item::Subheading(&chapter.name) } else { Item::Heading(&chapter.name) })?;
            }
            if is_solution && matches!(walk.kind(), StepKind::Problem | StepKind::Question) {
                Ok(())
            } else {
                self.step(walk, is_solution)
            }
        })
    }

    fn step(&mut self, walk: &Walk, is_solution: bool) -> Result<()> {
        let (step, telling) = (walk.step() + 1, walk.telling());
        let Some(moment) = walk.moment() else {
            self.flush()?;
            let lead = Some(telling.headline()).filter(|lead| unicode(lead) != walk.lesson().title).unwrap_or_default();
            (self.set)(Item::Paragraph { step: Some(step), lead, words: telling.sentence.clone() })?;
            return telling.remarks.iter().try_for_each(|line| self.words(line));
        };
        let facts = facts(&moment.trace.problem);
        if facts != self.facts && !facts.is_empty() && !is_solution && walk.kind() != StepKind::Problem {
            self.flush()?;
            (self.set)(Item::Note(&say!("Here: {}.", facts.join(", "))))?;
        }
        self.facts = facts;

        let is_last_shown = walk.lesson().start_of(walk.lesson().locate(walk.step()).0 + 1) == step;
        let worked_out = matches!(walk.kind(), StepKind::Evaluate | StepKind::Compare)
            .then(|| walk.telling().why.in_one_line())
            .flatten();
        let (result, ends_group) =
            (worked_out.unwrap_or(telling.result.clone()), matches!(walk.kind(), StepKind::Delta | StepKind::Row));
        let line = Line { step, title: telling.title.clone(), result, ends_group };
        // A remainder or a tally speaks of the picture, so it comes after it.
        if matches!(walk.kind(), StepKind::Remainder | StepKind::BadPackets) {
            self.flush()?;
            (self.set)(Item::Picture { step, blocks: &picture(walk)[0] })?;
        }
        match Place::of(moment) {
            Place::Picture => {}
            Place::Line => self.waiting.push(line),
            Place::Operation => {
                return self.operation(walk, line, &telling.remarks);
            }
            Place::Paragraph => {
                self.flush()?;
                (self.set)(Item::Paragraph {
                    step: Some(step),
                    lead: telling.headline(),
                    words: telling.sentence.clone(),
                })?;
            }
        }
        let is_cut_short = is_last_shown && Place::of(moment) != Place::Paragraph;
        let has_picture =
            Place::has_picture(moment) || is_cut_short || (walk.kind() == StepKind::Picture && is_rubbed_out(walk));
        if has_picture || !telling.remarks.is_empty() {
            self.flush()?;
        }
        telling.remarks.iter().try_for_each(|remark| (self.set)(Item::Note(remark)))?;
        if has_picture {
            let [mut blocks, _] = picture(walk);
            // Lagrange's pieces have just had a line each, so only their sum is new.
            if let Step::Lagrange(..) = moment.step() {
                blocks.drain(..blocks.len().saturating_sub(1));
            }
            (self.set)(Item::Picture { step, blocks: &blocks })?;
        }
        Ok(())
    }

    fn operation(&mut self, walk: &Walk, line: Line, remarks: &[Text]) -> Result<()> {
        self.waiting.push(line);
        let Some((moment, Step::Reduce(reduction, at))) = walk.moment().map(|moment| (moment, moment.step())) else {
            return Ok(());
        };
        let is_repeated = Detail::of(moment) == Detail::Picture;
        if reduction.column_of(*at).end() == at || (self.stride == Stride::One && is_repeated) || !remarks.is_empty() {
            let [blocks, _] = if is_repeated { picture(walk) } else { Default::default() };
            let matrix =
                blocks.iter().find_map(|block| if let Block::Table(table) = block { Some(table) } else { None });
            (self.set)(Item::Operations { lines: &std::mem::take(&mut self.waiting), matrix })?;
        }
        remarks.iter().try_for_each(|remark| (self.set)(Item::Note(remark)))
    }
}

/// Whether the next step takes something off this one's picture, rather than only adding to it.
fn is_rubbed_out(walk: &Walk) -> bool {
    let lines = |walk: &Walk| {
        let [blocks, _] = picture(walk);
        let text = Page::new(&blocks, Setting::new(Glyphs::Unicode, usize::MAX))
            .lines()
            .map(|line| line.text())
            .collect::<Vec<_>>();
        text.iter().map(|line| line.chars().filter(char::is_ascii_alphanumeric).collect::<String>()).collect::<Vec<_>>()
    };
    let mut next = walk.clone();
    next.forwards();
    let is_kept = |(now, then): (&String, &String)| {
        let mut rest = then.chars();
        now.chars().all(|c| rest.any(|later| later == c))
    };
    !lines(walk).iter().zip(&lines(&next)).all(is_kept)
}
