//! Going through a lesson's steps, and the blocks that paper takes from each.

use std::rc::Rc;

use itertools::Itertools;

use crate::board::{Band, Block, Kind, Pane};
use crate::engine::position::TraceStep;
use crate::lesson::{Lesson, Walk};

/// Visits each stop of the lesson's pace in turn, so that a long working is written as it is made.
pub fn each_stop<E>(lesson: &Rc<Lesson>, mut visit: impl FnMut(&Walk) -> Result<(), E>) -> Result<(), E> {
    let mut walk = Walk::new(lesson.clone());
    visit(&walk)?;
    while !walk.is_at_end() {
        walk.forwards();
        visit(&walk)?;
    }
    Ok(())
}

/// The name of the chapter that `walk` is in.
pub fn chapter_name(walk: &Walk) -> &str {
    &walk.lesson().chapters[walk.chapter()].name
}

/// The pane in which the step happens, without its aside if that only illustrates.
pub fn printed_pane(walk: &Walk) -> Pane<'_> {
    let mut pane = walk.board().into_active();
    if pane.optional {
        pane.aside.clear();
    }
    pane
}

/// Where a lesson takes a problem up part way, what the steps that it leaves out had found.
pub fn skipped_results(walk: &Walk) -> Vec<Block<'_>> {
    let skips_steps = walk.part().worked().is_some_and(|worked| worked.shown.start > TraceStep::FIRST);
    if !skips_steps || !walk.starts_part() {
        return Vec::new();
    }
    let is_in_use = |pane: &Pane| pane.band == Band::Upper && !pane.is_waiting();
    let results = walk.board().panes.into_iter().filter(is_in_use).map(|pane| pane.summary);
    Itertools::intersperse(results, vec![Block::Gap]).flatten().collect()
}

/// The matrix that a task's statement speaks of, if any. `start` is the first step of its solution.
pub fn given_matrix(start: &Walk) -> Vec<Block<'_>> {
    let mut blocks = printed_pane(start).blocks;
    blocks.retain(|block| matches!(block, Block::Table(table) if table.kind == Kind::Matrix));
    blocks
}
