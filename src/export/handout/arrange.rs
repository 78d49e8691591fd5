//! Turns a document's steps into items, saying each thing once and gathering the repeats.

use std::collections::HashSet;
use std::rc::Rc;

use super::figure;
use super::item::{HandoutItem, StepLine};
use super::marked;
use crate::board::{Block, Detail, Known, Moment, Narration, Placement, Table, Text, Treatment, say};
use crate::engine::kind::StepKind;
use crate::engine::pace::Pace;
use crate::engine::trace::Step;
use crate::export::document::Document;
use crate::export::error::Result;
use crate::export::excerpt::{
    Opening, is_last_of_part, is_spelled_out, question_after, resumed_reduction, starts_excerpt,
};
use crate::export::steps::{
    chapter_name, given_matrix, only_restates, opens_chapter, operations_in_column, printed_pane, skipped_results,
    whole_card,
};
use crate::lesson::{Card, Lesson, LessonStep, Walk, each_stop};
use crate::practice::Task;
use crate::typeset::unicode;

/// How many row operations stand beside one matrix.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum OperationsPerMatrix {
    One,
    /// All that work from one pivot.
    Column,
}

struct Handout<'a> {
    /// Writes an item in the output's own way.
    set: &'a mut dyn FnMut(HandoutItem) -> Result<()>,
    per_matrix: OperationsPerMatrix,
    /// A worksheet's solution follows its own statement, so it needs no opening step.
    is_worksheet: bool,
    /// Lines or operations that wait for the rest of their run.
    waiting: Vec<StepLine>,
    /// The field and sizes of the latest problem.
    facts: Vec<String>,
    /// The sentences so far. One that comes again word for word is left out, where a result can stand alone.
    said: HashSet<String>,
    /// The first step whose figure has not been printed ahead.
    first_undrawn: LessonStep,
    /// A lesson's answers are held back to its end, so that its questions can be tried.
    answers: Vec<HandoutItem<'static>>,
}

/// Hands each item of `document` to `set`, in order.
pub fn each_item(
    document: &Document,
    per_matrix: OperationsPerMatrix,
    set: &mut dyn FnMut(HandoutItem) -> Result<()>,
) -> Result<()> {
    let mut handout = Handout {
        set,
        per_matrix,
        is_worksheet: matches!(document, Document::Worksheet { .. }),
        waiting: Vec::new(),
        facts: Vec::new(),
        said: HashSet::new(),
        first_undrawn: LessonStep::FIRST,
        answers: Vec::new(),
    };
    match document {
        Document::Lesson(lesson) => handout.lesson(lesson),
        Document::Marked { report, .. } => marked::each_item(report, handout.set),
        Document::Worksheet { tasks, solutions, .. } => {
            for task in tasks {
                handout.statement(task)?;
                if *solutions {
                    handout.solution(task)?;
                } else {
                    handout.room_to_work(task)?;
                }
            }
            Ok(())
        }
    }
}

impl Handout<'_> {
    /// Sets `item` unless it is empty, after any lines that were waiting.
    fn put(&mut self, item: HandoutItem) -> Result<()> {
        if matches!(item, HandoutItem::List([]) | HandoutItem::Pane { blocks: [], .. }) {
            return Ok(());
        }
        let lines = std::mem::take(&mut self.waiting);
        if !lines.is_empty() {
            (self.set)(HandoutItem::Lines(&lines))?;
        }
        (self.set)(item)
    }

    fn statement(&mut self, task: &Task) -> Result<()> {
        if let Some(heading) = &task.heading {
            self.put(HandoutItem::Heading(heading))?;
        }
        let card = &task.card;
        self.put(HandoutItem::Paragraph { step: None, lead: card.title.clone(), words: card.text.clone() })?;
        self.put(HandoutItem::Pane { step: LessonStep::FIRST, blocks: &card.blocks(), legend: None })?;
        self.put(HandoutItem::List(&card.lines))
    }

    fn command(&mut self, task: &Task) -> Result<()> {
        task.command.iter().try_for_each(|command| self.put(HandoutItem::Command(command)))
    }

    fn solution(&mut self, task: &Task) -> Result<()> {
        self.command(task)?;
        self.lesson(&task.solution)
    }

    fn room_to_work(&mut self, task: &Task) -> Result<()> {
        let start = Walk::new(task.solution.clone());
        self.put(HandoutItem::Pane { step: start.step(), blocks: &given_matrix(&start), legend: None })?;
        self.command(task)?;
        if task.room > 0.0 { self.put(HandoutItem::Room(task.room)) } else { Ok(()) }
    }

    fn lesson(&mut self, lesson: &Rc<Lesson>) -> Result<()> {
        self.first_undrawn = LessonStep::FIRST;
        each_stop(lesson, |walk| self.step(walk))?;
        if !self.answers.is_empty() {
            self.put(HandoutItem::Heading("Answers"))?;
        }
        for answer in std::mem::take(&mut self.answers) {
            self.put(answer)?;
        }
        Ok(())
    }

    fn step(&mut self, walk: &Walk) -> Result<()> {
        if let Some(opening) = Opening::at(walk) {
            self.opening(walk, &opening)?;
        }
        self.heading(walk)?;
        if self.is_worksheet && matches!(walk.kind(), StepKind::Problem | StepKind::Question) {
            return Ok(());
        }
        match walk.moment() {
            Some(_) if only_restates(walk) => {}
            Some(moment) => self.step_of_problem(walk, moment)?,
            None => self.step_of_words(walk)?,
        }
        self.question_on_next_stop(walk)
    }

    /// The lesson's own question, whose answer waits with the others unless these are solutions.
    fn question_on_next_stop(&mut self, walk: &Walk) -> Result<()> {
        let Some(question) = question_after(walk) else { return Ok(()) };
        let lead = say!("Before step {}: ", walk.next_stop().first.number()) + question.answer.clone();
        let answer = HandoutItem::Paragraph { step: None, lead, words: question.explanation.clone() };
        self.put(HandoutItem::Paragraph { step: None, lead: say!("Question"), words: question.card.text.clone() })?;
        self.put(HandoutItem::List(&question.card.lines))?;
        if walk.lesson().is_sheet() {
            return self.put(HandoutItem::Note(&question.answer_in_full()));
        }
        self.answers.push(answer);
        Ok(())
    }

    /// Which steps an excerpt has, the problem that they are from, and how things stand.
    fn opening(&mut self, walk: &Walk, opening: &Opening) -> Result<()> {
        self.put(HandoutItem::Note(&opening.extent()))?;
        let Some(setup) = opening.setup() else { return Ok(()) };
        self.put(HandoutItem::Paragraph { step: None, lead: setup.headline, words: setup.words })?;
        self.put(HandoutItem::List(&setup.lines))?;
        self.changed_facts(walk)?;
        let known = opening.known();
        if !known.is_empty() {
            self.put(HandoutItem::Heading(&opening.so_far()))?;
        }
        for Known { title, blocks } in known {
            self.put(HandoutItem::Subheading(&title))?;
            self.put(HandoutItem::Pane { step: walk.step(), blocks: &blocks, legend: None })?;
        }
        Ok(())
    }

    /// The name of the chapter, if it belongs here.
    fn heading(&mut self, walk: &Walk) -> Result<()> {
        let lesson = walk.lesson();
        let is_named_by_author = lesson.parts[0].chapter.is_some() && !self.is_worksheet;
        let has_headings = lesson.chapters.len() > 1 || is_named_by_author;
        if !has_headings || !opens_chapter(walk, heading_step(walk)) {
            return Ok(());
        }
        let name = chapter_name(walk);
        self.put(if self.is_worksheet { HandoutItem::Subheading(name) } else { HandoutItem::Heading(name) })
    }

    fn step_of_words(&mut self, walk: &Walk) -> Result<()> {
        let step = walk.step();
        let narration = walk.narration();
        // An excerpt that starts with an answer is there to give it.
        let gives_answers = self.is_worksheet || walk.lesson().is_sheet() || starts_excerpt(walk);
        if walk.is_answer() && !gives_answers {
            let question = step - 1;
            let lead = say!("To step {}: ", question.number()) + narration.result;
            self.answers.push(HandoutItem::Paragraph { step: Some(walk.stop()), lead, words: narration.sentence });
            let paragraph = |words| HandoutItem::Paragraph { step: None, lead: Text::default(), words };
            self.answers.extend(narration.remarks.into_iter().map(paragraph));
            return Ok(());
        }
        // A card is printed whole at its first step.
        let card = if walk.is_answer() { Card::default() } else { walk.card().unwrap_or_default().whole() };
        if !walk.starts_part() && !walk.is_answer() && !starts_excerpt(walk) {
            return Ok(());
        }
        let words = if walk.is_answer() { narration.sentence.clone() } else { card.text.clone() };
        let headline = narration.headline();
        let title = unicode(&headline);
        let repeats_title = title == walk.lesson().title || (walk.lesson().is_sheet() && title == chapter_name(walk));
        let lead = if repeats_title { Text::default() } else { headline };
        self.put(HandoutItem::Paragraph { step: Some(whole_card(walk)), lead, words })?;
        self.put(HandoutItem::Pane { step, blocks: &card.blocks(), legend: None })?;
        // A model answer may have further paragraphs.
        for words in narration.remarks.into_iter().filter(|_| walk.is_answer()) {
            self.put(HandoutItem::Paragraph { step: None, lead: Text::default(), words })?;
        }
        self.put(HandoutItem::List(&card.lines))
    }

    fn step_of_problem(&mut self, walk: &Walk, moment: Moment) -> Result<()> {
        self.changed_facts(walk)?;
        self.put(HandoutItem::Pane { step: walk.step(), blocks: &skipped_results(walk), legend: None })?;
        if let Some(recap) = resumed_reduction(walk) {
            self.put(HandoutItem::Pane { step: walk.step(), blocks: &recap.work_so_far(), legend: None })?;
        }
        // A remainder or a tally speaks of the pane, so it comes after it.
        if matches!(walk.kind(), StepKind::Remainder | StepKind::BadPackets) && moment.fold.is_none() {
            self.pane(walk)?;
        }

        let narration = walk.narration();
        self.notes(&narration.lead_ins)?;
        if let Some(operations) = operations_in_column(walk) {
            return self.column(walk, &operations, &narration);
        }
        let Treatment { placement, shows_pane, .. } = Treatment::of(moment);
        match placement {
            _ if is_spelled_out(walk) => self.spelled_out(walk, &narration)?,
            Placement::Pane => {}
            Placement::Line => self.waiting.push(step_line(walk, &narration)),
            Placement::Paragraph => self.paragraph(walk, &narration)?,
            Placement::Operation => return self.operation(walk, moment, &narration),
        }
        self.notes(&narration.remarks)?;

        let is_broken_off = is_last_of_part(walk) || walk.next_question().is_some();
        let would_end_abruptly = is_broken_off && placement != Placement::Paragraph;
        let changed_matrix = placement == Placement::Operation && Treatment::of(moment).detail == Detail::Pane;
        if walk.kind() == StepKind::Figure {
            self.figure(walk)?;
        } else if shows_pane || would_end_abruptly || changed_matrix || walk.channel_prompt().is_some() {
            self.pane(walk)?;
        }
        Ok(())
    }

    /// Notes the field and sizes when they change, unless a statement of the problem gives them.
    fn changed_facts(&mut self, walk: &Walk) -> Result<()> {
        let facts = walk.facts();
        let is_stated = self.is_worksheet || walk.is_stated() || walk.kind() == StepKind::Problem;
        if facts != self.facts && !facts.is_empty() && !is_stated {
            self.put(HandoutItem::Note(&say!("Here: {}.", facts.join(", "))))?;
        }
        self.facts = facts;
        Ok(())
    }

    fn paragraph(&mut self, walk: &Walk, narration: &Narration) -> Result<()> {
        let is_new = self.said.insert(unicode(&narration.sentence));
        let is_needed = narration.result.is_empty()
            || walk.stop().is_folded()
            || matches!(walk.kind(), StepKind::End | StepKind::Figure);
        let words = if is_new || is_needed { narration.sentence.clone() } else { Text::default() };
        self.put(HandoutItem::Paragraph { step: Some(walk.stop()), lead: narration.headline(), words })
    }

    /// The step with its sentence and its arithmetic.
    fn spelled_out(&mut self, walk: &Walk, narration: &Narration) -> Result<()> {
        self.paragraph(walk, narration)?;
        self.put(HandoutItem::Pane { step: walk.step(), blocks: &walk.narration().why.arithmetic(), legend: None })
    }

    fn notes(&mut self, remarks: &[Text]) -> Result<()> {
        for remark in remarks {
            self.put(HandoutItem::Note(remark))?;
        }
        Ok(())
    }

    /// The figure as it will be when it has filled in, unless that has been printed already.
    fn figure(&mut self, walk: &Walk) -> Result<()> {
        if walk.step() < self.first_undrawn {
            return Ok(());
        }
        let fullest = figure::fullest(walk);
        self.first_undrawn = fullest.step() + 1;
        self.pane(&fullest)
    }

    fn pane(&mut self, walk: &Walk) -> Result<()> {
        let pane = printed_pane(walk);
        let mut blocks = pane.blocks.as_slice();
        // Lagrange's pieces have just had a line each, so only their sum is new.
        if let Some(Step::Lagrange(..)) = walk.moment().map(Moment::step)
            && !walk.stop().is_folded()
        {
            blocks = &blocks[blocks.len().saturating_sub(1)..];
        }
        let legend = if walk.kind() == StepKind::Figure { pane.legend } else { None };
        self.put(HandoutItem::Pane { step: walk.step(), blocks, legend })
    }

    /// A cleared column as a written solution has it: its `operations`, and the matrix that they lead to.
    fn column(&mut self, walk: &Walk, operations: &[Walk], narration: &Narration) -> Result<()> {
        let lines: Vec<_> = operations.iter().map(|single| step_line(single, &single.narration())).collect();
        let blocks = printed_pane(walk).blocks;
        self.put(HandoutItem::Operations { lines: &lines, matrix: first_table(&blocks) })?;
        self.notes(&narration.remarks)
    }

    /// Adds a row operation to those that wait, and sets them all if it ends their run.
    fn operation(&mut self, walk: &Walk, moment: Moment, narration: &Narration) -> Result<()> {
        self.waiting.push(step_line(walk, narration));
        let repeats_matrix = Treatment::of(moment).detail == Detail::Pane || is_last_of_part(walk);
        let has_own_matrix = repeats_matrix && self.per_matrix == OperationsPerMatrix::One;
        let is_broken_off = is_last_of_part(walk) || walk.next_question().is_some() || !narration.remarks.is_empty();
        let ends_run = has_own_matrix || ends_line(moment) || is_broken_off;
        if !ends_run {
            return Ok(());
        }
        let lines = std::mem::take(&mut self.waiting);
        let blocks = if repeats_matrix { printed_pane(walk).blocks } else { Vec::new() };
        self.put(HandoutItem::Operations { lines: &lines, matrix: first_table(&blocks) })?;
        self.notes(&narration.remarks)
    }
}

/// The step before which the heading of this chapter goes.
fn heading_step(walk: &Walk) -> LessonStep {
    let lesson = walk.lesson();
    let start = lesson.chapters[walk.chapter()].start;
    let second = LessonStep::FIRST + 1;
    // Opening words stand under the title, unless they are all that their chapter has.
    let opens_with_words = lesson.parts[0].worked().is_none();
    let first_chapter_goes_on = lesson.step_count() > 1 && lesson.chapter_of(second) == 0;
    if opens_with_words && first_chapter_goes_on && !lesson.is_sheet() { start.max(second) } else { start }
}

/// Whether this step ends a line of a written solution, such as a Δ or a cleared column.
fn ends_line(moment: Moment) -> bool {
    moment.trace.stops_at(moment.cursor.position(), Pace::Brief)
}

fn first_table<'a>(blocks: &'a [Block<'a>]) -> Option<&'a Table<'a>> {
    blocks.iter().find_map(|block| if let Block::Table(table) = block { Some(table) } else { None })
}

fn step_line(walk: &Walk, narration: &Narration) -> StepLine {
    let is_evaluation = matches!(walk.kind(), StepKind::Evaluate | StepKind::Compare);
    let worked_out = if is_evaluation { walk.narration().why.in_one_line() } else { None };
    StepLine {
        step: walk.step(),
        title: narration.title.clone(),
        result: worked_out.unwrap_or_else(|| narration.result.clone()),
        ends_group: walk.moment().is_some_and(ends_line),
    }
}
