//! A document as a run of items, which Markdown and LaTeX each set in their own way.

mod figure;

use std::collections::HashSet;
use std::rc::Rc;

use super::{Document, Result, each_step, given, picture, skipped_results};
use crate::board::{Block, Detail, Moment, Narration, Place, Table, Text, facts, say};
use crate::engine::kind::StepKind;
use crate::engine::trace::Step;
use crate::lesson::LessonStep;
use crate::lesson::{Lesson, Walk};
use crate::typeset::unicode;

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
    /// Lines set apart below a paragraph.
    List(&'a [Text]),
    Lines(&'a [Line]),
    Pane {
        step: usize,
        blocks: &'a [Block<'a>],
        legend: Option<&'a str>,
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
    /// A worksheet's solution follows its own statement, so it needs no opening step.
    is_solution: bool,
    /// Lines or operations that wait for the rest of their run.
    waiting: Vec<Line>,
    facts: Vec<String>,
    /// The sentences so far. One that comes again word for word is left out, where a result can stand alone.
    said: HashSet<String>,
    /// The first step whose figure has not been printed ahead.
    undrawn: LessonStep,
    /// A lesson's answers are held back to its end, so that its questions can be tried.
    answers: Vec<(usize, Text, Text)>,
}

pub fn items(document: &Document, stride: Stride, set: &mut dyn FnMut(Item) -> Result<()>) -> Result<()> {
    let mut handout = Handout {
        set,
        stride,
        is_solution: matches!(document, Document::Worksheet { .. }),
        waiting: Vec::new(),
        facts: Vec::new(),
        said: HashSet::new(),
        undrawn: LessonStep::FIRST,
        answers: Vec::new(),
    };
    let (tasks, solutions) = match document {
        Document::Lesson(lesson) => return handout.lesson(lesson),
        Document::Worksheet { tasks, solutions, .. } => (tasks, *solutions),
    };
    for (number, task) in (1..).zip(tasks) {
        handout.put(Item::Heading(&format!("Problem {number}")))?;
        handout.put(Item::Paragraph { step: None, lead: Text::default(), words: task.statement.clone() })?;
        handout.put(Item::List(&task.lines))?;
        if !solutions {
            handout.put(Item::Pane { step: 1, blocks: &given(&Walk::new(task.solution.clone())), legend: None })?;
        }
        handout.put(Item::Command(&task.command))?;
        if solutions { handout.lesson(&task.solution) } else { handout.put(Item::Room(task.room)) }?;
    }
    Ok(())
}

impl Handout<'_> {
    /// Sets `item`, after any lines that were waiting.
    fn put(&mut self, item: Item) -> Result<()> {
        if matches!(item, Item::List([]) | Item::Pane { blocks: [], .. }) {
            return Ok(());
        }
        let lines = std::mem::take(&mut self.waiting);
        if !lines.is_empty() {
            (self.set)(Item::Lines(&lines))?;
        }
        (self.set)(item)
    }

    fn lesson(&mut self, lesson: &Rc<Lesson>) -> Result<()> {
        self.undrawn = LessonStep::FIRST;
        each_step(lesson, |walk| {
            self.heading(walk)?;
            match (walk.moment(), walk.kind()) {
                (_, StepKind::Problem | StepKind::Question) if self.is_solution => Ok(()),
                (Some(moment), _) => self.step(walk, moment),
                (None, _) => self.words_alone(walk),
            }
        })?;
        if !self.answers.is_empty() {
            self.put(Item::Heading("Answers"))?;
        }
        let mut answers = std::mem::take(&mut self.answers).into_iter();
        answers.try_for_each(|(step, lead, words)| self.put(Item::Paragraph { step: Some(step), lead, words }))
    }

    fn heading(&mut self, walk: &Walk) -> Result<()> {
        let (lesson, name) = (walk.lesson(), &walk.lesson().chapters[walk.chapter()].name);
        // Opening words stand under the title, unless they are all that their chapter has.
        let opens_with_words =
            lesson.parts[0].worked().is_none() && lesson.step_count() > 1 && lesson.chapter_of(LessonStep::at(1)) == 0;
        let start = lesson.chapters[walk.chapter()].start.max(LessonStep::at(opens_with_words.into()));
        if start != walk.step()
            || (lesson.chapters.len() == 1 && (self.is_solution || lesson.parts[0].chapter.is_none()))
        {
            return Ok(());
        }
        self.put(if self.is_solution { Item::Subheading(name) } else { Item::Heading(name) })
    }

    fn words_alone(&mut self, walk: &Walk) -> Result<()> {
        let (step, narration) = (walk.step().number(), walk.narration());
        if walk.is_answer() && !self.is_solution {
            self.answers.push((step, say!("To step {}: ", step - 1) + narration.result, narration.sentence));
            return Ok(());
        }
        let lead = Some(narration.headline()).filter(|lead| unicode(lead) != walk.lesson().title).unwrap_or_default();
        self.put(Item::Paragraph { step: Some(step), lead, words: narration.sentence })?;
        self.put(Item::List(&narration.remarks))
    }

    fn step(&mut self, walk: &Walk, moment: Moment) -> Result<()> {
        let (step, narration, kind, place) = (walk.step().number(), walk.narration(), walk.kind(), Place::of(moment));
        let facts = facts(moment.trace);
        if facts != self.facts && !facts.is_empty() && !self.is_solution && kind != StepKind::Problem {
            self.put(Item::Note(&say!("Here: {}.", facts.join(", "))))?;
        }
        self.facts = facts;
        self.put(Item::Pane { step, blocks: &skipped_results(walk), legend: None })?;

        // A remainder or a tally speaks of the picture, so it comes after it.
        if matches!(kind, StepKind::Remainder | StepKind::BadPackets) {
            self.picture(walk)?;
        }
        match place {
            Place::Pane => {}
            Place::Line => self.waiting.push(line(walk, &narration)),
            Place::Operation => return self.operation(walk, line(walk, &narration), &narration.remarks),
            Place::Paragraph => {
                let is_new = self.said.insert(unicode(&narration.sentence))
                    || narration.result.is_empty()
                    || matches!(kind, StepKind::End | StepKind::Figure);
                let words = if is_new { narration.sentence.clone() } else { Text::default() };
                self.put(Item::Paragraph { step: Some(step), lead: narration.headline(), words })?;
            }
        }
        narration.remarks.iter().try_for_each(|remark| self.put(Item::Note(remark)))?;
        match kind {
            StepKind::Figure if walk.step() < self.undrawn => Ok(()),
            StepKind::Figure => {
                let fullest = figure::fullest(walk);
                self.undrawn = fullest.step() + 1;
                self.picture(&fullest)
            }
            _ if Place::has_pane(moment) || (walk.ends_part() && place != Place::Paragraph) => self.picture(walk),
            _ => Ok(()),
        }
    }

    fn picture(&mut self, walk: &Walk) -> Result<()> {
        let mut pane = walk.board().into_active();
        // Lagrange's pieces have just had a line each, so only their sum is new.
        if let Some(Step::Lagrange(..)) = walk.moment().map(Moment::step) {
            pane.blocks.drain(..pane.blocks.len().saturating_sub(1));
        }
        let legend = pane.legend.filter(|_| walk.kind() == StepKind::Figure);
        self.put(Item::Pane { step: walk.step().number(), blocks: &pane.blocks, legend })
    }

    fn operation(&mut self, walk: &Walk, line: Line, remarks: &[Text]) -> Result<()> {
        self.waiting.push(line);
        let Some((moment, Step::Reduce(reduction, at))) = walk.moment().map(|moment| (moment, moment.step())) else {
            return Ok(());
        };
        let is_repeated = Detail::of(moment) == Detail::Pane;
        if reduction.column_of(*at).end == *at + 1 || (self.stride == Stride::One && is_repeated) || !remarks.is_empty()
        {
            let [blocks, _] = if is_repeated { picture(walk) } else { Default::default() };
            let matrix =
                blocks.iter().find_map(|block| if let Block::Table(table) = block { Some(table) } else { None });
            (self.set)(Item::Operations { lines: &std::mem::take(&mut self.waiting), matrix })?;
        }
        remarks.iter().try_for_each(|remark| (self.set)(Item::Note(remark)))
    }
}

fn line(walk: &Walk, narration: &Narration) -> Line {
    let is_evaluation = matches!(walk.kind(), StepKind::Evaluate | StepKind::Compare);
    let worked_out = is_evaluation.then(|| walk.narration().why.in_one_line()).flatten();
    Line {
        step: walk.step().number(),
        title: narration.title.clone(),
        result: worked_out.unwrap_or(narration.result.clone()),
        ends_group: matches!(walk.kind(), StepKind::Delta | StepKind::Row),
    }
}
