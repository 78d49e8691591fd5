//! The whole working as plain lines, which a screen reader can follow from top to bottom.

use std::io::{self, Write};
use std::rc::Rc;

use super::each_step;
use crate::board::{Block, Detail, Text, facts};
use crate::lesson::{Lesson, Walk};
use crate::typeset::{Page, Setting, wrap};

const WIDTH: usize = 78;

pub fn write(out: &mut dyn Write, lesson: &Rc<Lesson>) -> io::Result<()> {
    writeln!(out, "{}", lesson.title)?;
    let mut shown_facts = Vec::new();
    each_step(lesson, |walk| {
        let chapter = &lesson.chapters[walk.chapter()];
        if chapter.start == walk.step() {
            writeln!(out, "\n== {} ==", chapter.name)?;
        }
        if let Some(facts) =
            walk.moment().map(|moment| facts(&moment.trace.problem)).filter(|facts| *facts != shown_facts)
        {
            writeln!(out, "\n({})", facts.join(", "))?;
            shown_facts = facts;
        }
        step(out, walk)
    })
}

fn step(out: &mut dyn Write, walk: &Walk) -> io::Result<()> {
    let (telling, detail) = (walk.telling(), walk.moment().map_or(Detail::Words, Detail::of));
    let headline = Text::plain(&format!("Step {}. ", walk.step() + 1)) + telling.headline();
    writeln!(out, "\n{}", wrap(&headline, WIDTH).join("\n").trim_end())?;
    if detail == Detail::Headline {
        return Ok(());
    }
    let words: Vec<_> = itertools::chain([&telling.sentence], &telling.remarks).cloned().map(Block::Text).collect();
    blocks(out, &words, "")?;
    if detail >= Detail::Working && !telling.why.is_empty() {
        writeln!(out)?;
        blocks(out, &telling.why, "  ")?;
    }
    if detail == Detail::Picture {
        let board = walk.board();
        let pane = &board.panes[board.active];
        for part in [&pane.blocks, &pane.aside]
            .into_iter()
            .take(if pane.optional { 1 } else { 2 })
            .filter(|part| !part.is_empty())
        {
            writeln!(out)?;
            blocks(out, part, "  ")?;
        }
    }
    Ok(())
}

/// Words wrap, but a table is written whole however wide it is.
fn blocks(out: &mut dyn Write, blocks: &[Block], indent: &str) -> io::Result<()> {
    let mut gap = None;
    for block in blocks {
        let width = if let Block::Table(_) = block { usize::MAX } else { WIDTH - indent.len() };
        for line in
            Page::new([block], Setting { typed: true, ..Setting::of_width(width) }).lines().map(|line| line.text())
        {
            // What is still hidden leaves blank lines, of which one in a row is plenty.
            if line.is_empty() {
                gap = gap.map(|_| "\n");
            } else {
                writeln!(out, "{}{indent}{line}", gap.replace("").unwrap_or_default())?;
            }
        }
    }
    Ok(())
}
