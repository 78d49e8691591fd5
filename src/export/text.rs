//! The whole working as plain lines, which a screen reader can follow from top to bottom.

use std::io::{self, Write};
use std::rc::Rc;

use super::document::Document;
use super::excerpt::{
    Opening, is_last_of_part, is_spelled_out, question_after, question_before, resumed_reduction, starts_excerpt,
};
use super::marked;
use super::steps::{
    given_matrix, listed, opens_chapter, operations_in_column, printed_pane, skipped_results, whole_card,
};
use crate::board::phrase::capital;
use crate::board::{Block, Detail, Known, Placement, Text, Treatment, say};
use crate::lesson::{Card, Lesson, Stop, Walk, each_stop};
use crate::practice::Task;
use crate::typeset::{Glyphs, Page, Setting, WordTable};

const WIDTH: usize = 78;

/// What stands before every line but a heading.
const INDENT: &str = "  ";

/// How many blank lines stand for a whole page of room to work in.
const BLANK_LINES_PER_PAGE: f32 = 32.0;

struct Printer<'a> {
    out: &'a mut dyn Write,
    glyphs: Glyphs,
}

/// Writes `document` as plain text.
pub fn write(out: &mut dyn Write, document: &Document, glyphs: Glyphs) -> io::Result<()> {
    writeln!(out, "{}", document.title())?;
    let mut printer = Printer { out, glyphs };
    match document {
        Document::Lesson(lesson) => printer.lesson(lesson),
        Document::Marked { report, .. } => marked::write_text(printer.out, report, glyphs),
        Document::Worksheet { tasks, solutions, .. } => {
            for task in tasks {
                printer.statement(task)?;
                if *solutions {
                    printer.lesson(&task.solution)?;
                } else {
                    printer.room_to_work(task)?;
                }
            }
            Ok(())
        }
    }
}

/// How much of the step is printed. An excerpt gives more where it cuts an algorithm short.
fn detail(walk: &Walk) -> Detail {
    let Some(moment) = walk.moment() else { return Detail::Words };
    let Treatment { detail, placement, .. } = Treatment::of(moment);
    let ends_excerpt = is_last_of_part(walk) && !walk.ends_part();
    if ends_excerpt && (placement != Placement::Paragraph || moment.trace.is_figure()) {
        Detail::Pane
    } else if is_spelled_out(walk) {
        detail.max(Detail::Working)
    } else {
        detail
    }
}

impl Printer<'_> {
    fn statement(&mut self, task: &Task) -> io::Result<()> {
        writeln!(self.out)?;
        if let Some(heading) = &task.heading {
            writeln!(self.out, "{heading}")?;
        }
        self.paragraph(&task.card.title)?;
        self.below_title(&task.card)?;
        self.blocks(&given_matrix(&Walk::new(task.solution.clone())))?;
        match &task.command {
            Some(command) => writeln!(self.out, "\n{INDENT}{command}"),
            None => Ok(()),
        }
    }

    fn room_to_work(&mut self, task: &Task) -> io::Result<()> {
        let lines = (task.room * BLANK_LINES_PER_PAGE) as usize;
        write!(self.out, "{}", "\n".repeat(lines))
    }

    fn lesson(&mut self, lesson: &Rc<Lesson>) -> io::Result<()> {
        let mut printed_facts = Vec::new();
        each_stop(lesson, |walk| {
            if let Some(opening) = Opening::at(walk) {
                self.opening(&opening)?;
                self.changed_facts(walk, &mut printed_facts)?;
                self.known(&opening)?;
            }
            self.chapter_heading(walk)?;
            if walk.starts_part() {
                self.changed_facts(walk, &mut printed_facts)?;
                self.blocks(&skipped_results(walk))?;
            }
            if let Some(recap) = resumed_reduction(walk) {
                self.blocks(&recap.work_so_far())?;
            }
            match walk.card() {
                Some(card) if !walk.is_answer() => self.card(walk, card),
                _ => self.step_with_questions(walk),
            }
        })
    }

    /// A card is printed whole at its first step.
    fn card(&mut self, walk: &Walk, card: Card) -> io::Result<()> {
        if !walk.starts_part() && !starts_excerpt(walk) {
            return Ok(());
        }
        writeln!(self.out)?;
        self.headline(whole_card(walk), card.title.clone())?;
        self.below_title(&card)
    }

    fn below_title(&mut self, card: &Card) -> io::Result<()> {
        self.paragraph(&card.text)?;
        if let Some(table) = WordTable::new(&card.table, self.glyphs, WIDTH - INDENT.len()) {
            writeln!(self.out)?;
            for line in itertools::chain!(table.head, [table.rule], table.rows.concat()) {
                writeln!(self.out, "{INDENT}{line}")?;
            }
            if !card.lines.is_empty() {
                writeln!(self.out)?;
            }
        }
        card.lines.iter().try_for_each(|line| self.paragraph(line))
    }

    /// The step, after the answer to any question on it and before any question on the next.
    fn step_with_questions(&mut self, walk: &Walk) -> io::Result<()> {
        if let Some(question) = question_before(walk) {
            writeln!(self.out)?;
            self.paragraph(&question.answer_in_full())?;
        }
        self.step(walk)?;
        let Some(question) = question_after(walk) else { return Ok(()) };
        writeln!(self.out)?;
        self.paragraph(&(say!("Question: ") + question.card.text.clone()))?;
        question.card.lines.iter().try_for_each(|line| self.paragraph(line))
    }

    fn headline(&mut self, stop: Stop, words: Text) -> io::Result<()> {
        let headline = Text::plain(&format!("{}. ", capital(&stop.numbers()))) + words;
        self.unindented(&headline)
    }

    /// Which steps an excerpt has, and the problem that they are from.
    fn opening(&mut self, opening: &Opening) -> io::Result<()> {
        self.unindented(&opening.extent())?;
        let Some(setup) = opening.setup() else { return Ok(()) };
        writeln!(self.out)?;
        self.unindented(&setup.headline)?;
        itertools::chain([&setup.words], &setup.lines).try_for_each(|words| self.paragraph(words))
    }

    /// How things stand where an excerpt starts.
    fn known(&mut self, opening: &Opening) -> io::Result<()> {
        let known = opening.known();
        if !known.is_empty() {
            writeln!(self.out, "\n== {} ==", opening.so_far())?;
        }
        for Known { title, blocks } in known {
            writeln!(self.out, "\n{title}")?;
            self.blocks(&blocks)?;
        }
        Ok(())
    }

    fn unindented(&mut self, text: &Text) -> io::Result<()> {
        writeln!(self.out, "{}", self.glyphs.wrap(text, WIDTH).join("\n").trim_end())
    }

    /// The name of the chapter, if one of several starts here.
    fn chapter_heading(&mut self, walk: &Walk) -> io::Result<()> {
        let chapters = &walk.lesson().chapters;
        let chapter = &chapters[walk.chapter()];
        if opens_chapter(walk, chapter.start) && chapters.len() > 1 {
            writeln!(self.out, "\n== {} ==", chapter.name)?;
        }
        Ok(())
    }

    /// The problem's field and sizes, unless they are the ones last `printed`.
    fn changed_facts(&mut self, walk: &Walk, printed: &mut Vec<String>) -> io::Result<()> {
        let facts = walk.facts();
        if facts != *printed && !facts.is_empty() {
            writeln!(self.out, "\n({})", facts.join(", "))?;
            *printed = facts;
        }
        Ok(())
    }

    fn step(&mut self, walk: &Walk) -> io::Result<()> {
        let detail = detail(walk);
        let narration = walk.narration();

        // Steps that have only a headline stand together as a list.
        if detail > Detail::Headline {
            writeln!(self.out)?;
        }
        self.headline(walk.stop(), narration.headline())?;

        for lead_in in &narration.lead_ins {
            self.paragraph(lead_in)?;
        }
        if detail >= Detail::Words {
            self.paragraph(&narration.sentence)?;
        }
        for remark in &narration.remarks {
            self.paragraph(remark)?;
        }
        if let Some(operations) = operations_in_column(walk) {
            self.blocks(&[listed(&operations)])?;
        }
        if detail >= Detail::Working {
            self.blocks(&narration.why.arithmetic())?;
        }
        if detail >= Detail::Pane {
            let pane = printed_pane(walk);
            self.blocks(&pane.blocks)?;
            self.blocks(&pane.aside)?;
        }
        Ok(())
    }

    fn paragraph(&mut self, text: &Text) -> io::Result<()> {
        if text.is_empty() {
            return Ok(());
        }
        for line in self.glyphs.wrap(text, WIDTH - INDENT.len()) {
            writeln!(self.out, "{INDENT}{line}")?;
        }
        Ok(())
    }

    /// Blocks after a blank line. Words wrap, but a table is written whole however wide it is.
    fn blocks(&mut self, blocks: &[Block]) -> io::Result<()> {
        let mut needs_gap = true;
        for block in blocks {
            let width = if let Block::Table(_) = block { usize::MAX } else { WIDTH - INDENT.len() };
            for line in Page::new([block], Setting::new(self.glyphs, width)).lines() {
                let text = line.text();
                // What is still hidden leaves blank lines, of which one in a row is plenty.
                if text.is_empty() {
                    needs_gap = true;
                    continue;
                }
                if needs_gap {
                    writeln!(self.out)?;
                    needs_gap = false;
                }
                writeln!(self.out, "{INDENT}{text}")?;
            }
        }
        Ok(())
    }
}
