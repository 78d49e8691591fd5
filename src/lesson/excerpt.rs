//! Picking out some of a lesson's steps for printing. They keep their numbers.

use std::collections::BTreeMap;
use std::convert::Infallible;
use std::ops::RangeInclusive;
use std::rc::Rc;

use super::part::Part;
use super::sequence::{Lesson, LessonStep, Passage};
use super::step_name::pick;
use super::walk::Walk;
use super::worked::Worked;
use crate::board::FirstUses;
use crate::engine::kind::StepKind;
use crate::engine::pace::Pace;
use crate::notation::excerpt;

impl Lesson {
    /// The same lesson, of which only the steps from `first` to `last` are printed.
    pub fn excerpt(&self, first: LessonStep, last: LessonStep) -> Rc<Self> {
        let mut lesson = self.clone();
        let is_whole = first == LessonStep::FIRST && last == self.last_step();
        lesson.passage = if is_whole { None } else { Some(Passage { steps: first..=last, first_uses: Rc::default() }) };
        Rc::new(lesson)
    }

    /// The steps that are printed: those of the excerpt, or else all.
    pub fn printed(&self) -> RangeInclusive<LessonStep> {
        self.passage.as_ref().map_or(LessonStep::FIRST..=self.last_step(), |passage| passage.steps.clone())
    }

    /// The last problem of which any step is printed.
    pub fn last_printed_problem(&self) -> Option<&Worked> {
        let (first, _) = self.locate(*self.printed().start());
        let (last, _) = self.locate(*self.printed().end());
        self.parts[first..=last].iter().rev().find_map(Part::worked)
    }
}

/// Visits each printed stop of the lesson's pace in turn, so that a long working is written as it is made.
pub fn each_stop<E>(lesson: &Rc<Lesson>, visit: impl FnMut(&Walk) -> Result<(), E>) -> Result<(), E> {
    let mut explained = Lesson::clone(lesson);
    if let Some(passage) = &mut explained.passage {
        passage.first_uses = Rc::new(first_uses(lesson));
    }
    visit_stops(&Rc::new(explained), visit)
}

/// For each part, the steps that are first in the excerpt to explain something. Those in a folded run explain nothing.
fn first_uses(lesson: &Rc<Lesson>) -> BTreeMap<usize, FirstUses> {
    let mut single_steps: BTreeMap<usize, Vec<_>> = BTreeMap::new();
    let Ok(()) = visit_stops::<Infallible>(lesson, |walk| {
        if let Some(moment) = walk.moment().filter(|moment| moment.fold.is_none()) {
            let (part, _) = lesson.locate(walk.step());
            single_steps.entry(part).or_default().push(moment.cursor.position());
        }
        Ok(())
    });
    let mut first_uses = BTreeMap::new();
    for (part, steps) in single_steps {
        first_uses.extend(lesson.parts[part].worked().map(|worked| (part, FirstUses::among(&worked.trace, &steps))));
    }
    first_uses
}

fn visit_stops<E>(lesson: &Rc<Lesson>, mut visit: impl FnMut(&Walk) -> Result<(), E>) -> Result<(), E> {
    let mut walk = Walk::new(lesson.clone());
    let mut step = *lesson.printed().start();
    while lesson.printed().contains(&step) {
        walk.go_to_stop(step);
        let slowed = slowed_to_fit(&walk, step);
        let shown = slowed.as_ref().unwrap_or(&walk);
        visit(shown)?;
        step = shown.step() + 1;
    }
    Ok(())
}

/// A run's words are about all of it, so where an excerpt cuts the one on show, `step` is taken at a slower pace.
fn slowed_to_fit(walk: &Walk, step: LessonStep) -> Option<Walk> {
    let printed = walk.lesson().printed();
    let stop = walk.stop();
    if printed.contains(&stop.first) && printed.contains(&stop.last) {
        return None;
    }
    let mut slowed = walk.clone();
    slowed.go_to(step);
    slowed.set_pace(Some(stop.pace.slower()?));
    slowed_to_fit(&slowed, step).or(Some(slowed))
}

/// The step of `lesson` that a number or a name stands for, or else the reason why there is none.
///
/// Names count through the whole lesson. A kind by itself is the first such step from `earliest` on.
pub fn step_called(lesson: &Lesson, typed: &str, earliest: LessonStep) -> Result<LessonStep, String> {
    let typed = typed.trim();
    if !typed.starts_with(char::is_alphabetic) {
        let step = typed.parse().ok().and_then(LessonStep::numbered).filter(|&step| step <= lesson.last_step());
        let count = lesson.step_count();
        return step.ok_or_else(|| {
            format!("There is no step “{}”. Give a number from 1 to {count}, or a step's name.", excerpt(typed))
        });
    }
    let steps = kinds_of_steps(lesson);
    match steps.iter().find(|(step, kind)| *step >= earliest && kind.name() == typed) {
        Some(&(step, _)) => Ok(step),
        None => pick(&steps, typed, if lesson.parts.len() > 1 { "lesson" } else { "problem" }),
    }
}

fn kinds_of_steps(lesson: &Lesson) -> Vec<(LessonStep, StepKind)> {
    let mut walk = Walk::new(lesson.at_pace(Some(Pace::Full)));
    let mut kinds = Vec::new();
    for step in LessonStep::each(LessonStep::FIRST..lesson.last_step() + 1) {
        walk.go_to(step);
        kinds.push((step, walk.kind()));
    }
    kinds
}
