//! The whole working as plain lines, which a screen reader can follow from top to bottom.

use std::io::{self, Write};
use std::rc::Rc;

use super::{Document, each_step, given, picture, skipped_results};
use crate::board::{Block, Detail, Text, facts};
use crate::lesson::{Lesson, Walk};
use crate::typeset::{Glyphs, Page, Setting};

const WIDTH: usize = 78;

struct Printer<'a> {
    out: &'a mut dyn Write,
    glyphs: Glyphs,
}

pub fn write(out: &mut dyn Write, document: &Document, glyphs: Glyphs) -> io::Result<()> {
    writeln!(out, "{}", document.title())?;
    let mut printer = Printer { out, glyphs };
    let (tasks, solutions) = match document {
        Document::Lesson(lesson) => return printer.lesson(lesson),
        Document::Worksheet { tasks, solutions, .. } => (tasks, *solutions),
    };
    for (number, task) in (1..).zip(tasks) {
        writeln!(printer.out, "\nProblem {number}")?;
        printer.words(itertools::chain([&task.statement], &task.lines))?;
        printer.apart(&given(&Walk::new(task.solution.clone())))?;
        writeln!(printer.out, "\n  {}", task.command)?;
        if solutions {
            printer.lesson(&task.solution)?;
        } else {
            write!(printer.out, "{}", "\n".repeat((task.room * 32.0) as usize))?;
        }
    }
    Ok(())
}

impl Printer<'_> {
    fn lesson(&mut self, lesson: &Rc<Lesson>) -> io::Result<()> {
        let (mut shown_facts, mut shown_part) = (Vec::new(), None);
        each_step(lesson, |walk| {
            let (chapter, (part, _)) = (&lesson.chapters[walk.chapter()], lesson.locate(walk.step()));
            if chapter.start == walk.step() && lesson.chapters.len() > 1 {
                writeln!(self.out, "\n== {} ==", chapter.name)?;
            }
            let moment = walk.moment().filter(|_| shown_part.replace(part) != Some(part));
            if let Some(facts) =
                moment.map(|moment| facts(moment.trace)).filter(|facts| *facts != shown_facts && !facts.is_empty())
            {
                writeln!(self.out, "\n({})", facts.join(", "))?;
                shown_facts = facts;
            }
            self.apart(&skipped_results(walk))?;
            self.step(walk)
        })
    }

    fn step(&mut self, walk: &Walk) -> io::Result<()> {
        let detail = walk.moment().map_or(Detail::Words, Detail::of);
        let narration = walk.narration();
        let headline = Text::plain(&format!("Step {}. ", walk.step().number())) + narration.headline();
        let gap = if detail == Detail::Headline { "" } else { "\n" };
        writeln!(self.out, "{gap}{}", self.glyphs.wrap(&headline, WIDTH).join("\n").trim_end())?;
        self.words(itertools::chain((detail > Detail::Headline).then_some(&narration.sentence), &narration.remarks))?;
        if detail >= Detail::Working {
            self.apart(&narration.why.blocks())?;
        }
        if detail == Detail::Pane {
            picture(walk).iter().try_for_each(|blocks| self.apart(blocks))?;
        }
        Ok(())
    }

    fn words<'t>(&mut self, paragraphs: impl Iterator<Item = &'t Text>) -> io::Result<()> {
        let glyphs = self.glyphs;
        let mut lines = paragraphs.filter(|text| !text.is_empty()).flat_map(|text| glyphs.wrap(text, WIDTH - 2));
        lines.try_for_each(|line| writeln!(self.out, "  {line}"))
    }

    /// Blocks after a blank line. Words wrap, but a table is written whole however wide it is.
    fn apart(&mut self, blocks: &[Block]) -> io::Result<()> {
        let mut gap = "\n";
        for block in blocks {
            let width = if let Block::Table(_) = block { usize::MAX } else { WIDTH - 2 };
            for line in Page::new([block], Setting::new(self.glyphs, width)).lines().map(|line| line.text()) {
                // What is still hidden leaves blank lines, of which one in a row is plenty.
                if line.is_empty() {
                    gap = "\n";
                } else {
                    writeln!(self.out, "{}  {line}", std::mem::take(&mut gap))?;
                }
            }
        }
        Ok(())
    }
}
