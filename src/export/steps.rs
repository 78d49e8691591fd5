//! The headings and the blocks that paper takes from a step.

use itertools::Itertools;

use super::excerpt::starts_excerpt;
use crate::board::{Band, Block, Formula, Kind, Pane, Text, Treatment};
use crate::engine::kind::StepKind;
use crate::engine::pace::Pace;
use crate::engine::position::TraceStep;
use crate::engine::trace::Step;
use crate::lesson::{LessonStep, Stop, Walk};

/// Whether the chapter's heading goes here: at the step `start`, or if that is not printed, at the first that is.
pub fn opens_chapter(walk: &Walk, start: LessonStep) -> bool {
    walk.stop().contains(start.max(*walk.lesson().printed().start()))
}

/// The name of the chapter that `walk` is in.
pub fn chapter_name(walk: &Walk) -> &str {
    &walk.lesson().chapters[walk.chapter()].name
}

/// The steps of the card on show. One that is revealed a line at a time has several, and is printed whole.
pub fn whole_card(walk: &Walk) -> Stop {
    let Some(revealed) = walk.card().and_then(|card| card.revealed) else { return walk.stop() };
    Stop { first: walk.step() - revealed, last: walk.last_step_of_part(), ..walk.stop() }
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
    // An excerpt has an opening of its own, and the channel's editor shows none of the method.
    if !skips_steps || !walk.starts_part() || starts_excerpt(walk) || walk.channel_prompt().is_some() {
        return Vec::new();
    }
    let is_in_use = |pane: &Pane| pane.band == Band::Upper && !pane.is_waiting();
    let results = walk.board().panes.into_iter().filter(is_in_use).map(|pane| pane.summary);
    Itertools::intersperse(results, vec![Block::Gap]).flatten().collect()
}

/// If the stop is a column's work in a matrix small enough to be repeated, each of its row operations by itself.
pub fn operations_in_column(walk: &Walk) -> Option<Vec<Walk>> {
    let moment = walk.moment()?;
    let is_column = moment.fold?.pace == Pace::Brief && matches!(moment.step(), Step::Reduce(..));
    if !is_column || !Treatment::of(moment).shows_pane {
        return None;
    }
    let mut single = walk.clone();
    single.open();
    let mut operations = Vec::new();
    for step in LessonStep::each(walk.stop().first..walk.step() + 1) {
        single.go_to(step);
        if single.kind() != StepKind::Pivot {
            operations.push(single.clone());
        }
    }
    Some(operations)
}

/// Those `operations`, a line each. A column's own words don't give the multiples.
pub fn listed<'a>(operations: &[Walk]) -> Block<'a> {
    Block::Formulas(operations.iter().map(|single| Formula::new(Text::default(), single.narration().result)).collect())
}

/// The matrix that a task's statement speaks of, if any. `start` is the first step of its solution.
pub fn given_matrix(start: &Walk) -> Vec<Block<'_>> {
    // Any later matrix is part of the answer.
    let mut blocks = if start.kind() == StepKind::Problem { printed_pane(start).blocks } else { Vec::new() };
    blocks.retain(|block| matches!(block, Block::Table(table) if table.kind == Kind::Matrix));
    blocks
}

/// Whether this step says no more than the sheet's statement just above it.
pub fn only_restates(walk: &Walk) -> bool {
    walk.kind() == StepKind::Problem
        && walk.is_stated()
        && !starts_excerpt(walk)
        && given_matrix(walk).is_empty()
        && walk.narration().lead_ins.is_empty()
        && walk.narration().remarks.is_empty()
}
