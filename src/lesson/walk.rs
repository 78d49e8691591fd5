//! A place in a lesson.

use std::mem;
use std::ops::RangeInclusive;
use std::rc::Rc;

use super::reducing::Reducing;
use super::stop::Stop;
use super::{Content, Lesson, LessonStep, Part, Worked};
use crate::board::{Excerpt, Fold, Moment};
use crate::engine::cursor::Cursor;
use crate::engine::pace::Pace;
use crate::engine::position::{EventIndex, TraceStep};
use crate::engine::reduction::Event;
use crate::engine::route::Route;
use crate::engine::trace::Step;

/// A lesson, and what is on show of it: a step, or a folded run of steps.
#[derive(Clone, Debug)]
pub struct Walk {
    lesson: Rc<Lesson>,
    step: LessonStep,
    cursor: Cursor,
    /// The stop that the step belongs to at the pace that is on.
    run: Stop,
    /// The first step of the one run that is open, to be taken step by step.
    opened: Option<LessonStep>,
    /// Where the reader was before any change of pace, so that changing back returns there.
    place: LessonStep,
    /// Whether the reader is asked for the steps, so that the board must not give them away.
    pub is_trying: bool,
}

impl Walk {
    /// Starts at the first stop.
    pub fn new(lesson: impl Into<Rc<Lesson>>) -> Self {
        let lesson = lesson.into();
        let run = lesson.stop_around(LessonStep::FIRST);
        let mut walk = Self {
            lesson,
            step: run.last,
            cursor: Cursor::default(),
            run,
            opened: None,
            place: run.last,
            is_trying: false,
        };
        walk.go_to(run.last);
        walk
    }

    /// Goes on to `step` of another lesson, at the same pace.
    pub fn switch_to(&mut self, lesson: &Lesson, step: LessonStep) {
        self.replace_lesson(lesson.at_pace(self.lesson.chosen_pace), step);
        self.opened = None;
        self.go_to_stop(step);
    }

    fn replace_lesson(&mut self, lesson: Rc<Lesson>, step: LessonStep) {
        self.run = lesson.stop_around(step.min(lesson.last_step()));
        self.lesson = lesson;
    }

    /// The lesson, as any route of the student's has left it.
    pub fn lesson(&self) -> &Rc<Lesson> {
        &self.lesson
    }

    /// The step on show.
    pub fn step(&self) -> LessonStep {
        self.step
    }

    /// The step that stands for this one in the lesson as it is written, whatever the reader has since changed in it.
    pub fn step_as_written(&self) -> LessonStep {
        let (index, offset) = self.lesson.locate(self.step);
        let steps_before: usize = self.lesson.parts[..index].iter().map(Part::written_step_count).sum();
        LessonStep::at(steps_before + self.part().written_offset(offset))
    }

    /// Whether this is the lesson's last step.
    pub fn is_at_end(&self) -> bool {
        self.step == self.lesson.last_step()
    }

    fn part_index(&self) -> usize {
        let (part, _) = self.lesson.locate(self.step);
        part
    }

    pub(super) fn offset_in_part(&self) -> usize {
        let (_, offset) = self.lesson.locate(self.step);
        offset
    }

    /// Whether this is the first stop of its part.
    pub fn starts_part(&self) -> bool {
        self.stop().first == self.first_step_of_part()
    }

    /// Whether this is the last step of its part.
    pub fn ends_part(&self) -> bool {
        self.step == self.last_step_of_part()
    }

    /// The first step of the part on show.
    pub fn first_step_of_part(&self) -> LessonStep {
        self.lesson.start_of(self.part_index())
    }

    /// The last step of the part on show.
    pub fn last_step_of_part(&self) -> LessonStep {
        self.lesson.start_of(self.part_index() + 1) - 1
    }

    /// Goes to just this step, or to the last if there is no such one. If it is inside a run, that opens.
    pub fn go_to(&mut self, step: LessonStep) {
        self.step = step.min(self.lesson.last_step());
        self.place = self.step;
        self.run = self.run_around(self.step);
        let is_open = self.step < self.run.last || self.opened == Some(self.run.first);
        self.opened = is_open.then_some(self.run.first);
        let (part, offset) = self.lesson.locate(self.step);
        if let Some(worked) = self.lesson.parts[part].worked() {
            self.cursor.seek(&worked.trace, worked.shown.start + offset);
        }
    }

    /// Goes to the stop that shows `step`.
    pub fn go_to_stop(&mut self, step: LessonStep) {
        self.go_to(self.stop_showing(step).last);
    }

    /// Shows just the steps of `stop`, which may be one step of a run.
    pub fn visit(&mut self, stop: Stop) {
        self.opened = (!stop.is_folded()).then(|| self.run_around(stop.last).first);
        self.go_to(stop.last);
    }

    /// Goes to the next stop.
    pub fn forwards(&mut self) {
        self.go_to_stop(self.step + 1);
    }

    /// Goes to the stop before this one.
    pub fn backwards(&mut self) {
        self.go_to_stop(self.stop().first - 1);
    }

    /// The steps on show.
    pub fn stop(&self) -> Stop {
        self.stop_showing(self.step)
    }

    /// The steps that going forwards would show.
    pub fn next_stop(&self) -> Stop {
        self.stop_showing(self.step + 1)
    }

    fn next_step(&self) -> LessonStep {
        (self.step + 1).min(self.lesson.last_step())
    }

    /// The stop in which `step` would be shown.
    pub fn stop_showing(&self, step: LessonStep) -> Stop {
        let step = step.min(self.lesson.last_step());
        let run = self.run_around(step);
        if self.opened == Some(run.first) { Stop::single(step) } else { run }
    }

    /// A run may have tens of thousands of steps, so the one in hand is not looked for again.
    fn run_around(&self, step: LessonStep) -> Stop {
        if self.run.contains(step) { self.run } else { self.lesson.stop_around(step) }
    }

    /// Whether the steps just ahead are taken one by one: at the full pace, or in a run that is open.
    pub fn is_step_by_step(&self) -> bool {
        let run = self.run_around(self.next_step());
        run.pace == Pace::Full || self.opened == Some(run.first)
    }

    /// The run that this step belongs to, if that has been opened.
    pub fn open_run(&self) -> Option<Stop> {
        Some(self.run).filter(|run| run.is_folded() && self.opened == Some(run.first))
    }

    /// Opens the run on show, at its first step. It folds again once it is left.
    pub fn open(&mut self) {
        self.opened = Some(self.run.first);
        self.go_to(self.run.first);
    }

    /// Has the next run be taken step by step.
    pub fn open_next(&mut self) {
        self.opened = Some(self.run_around(self.next_step()).first);
    }

    /// The pace of the problem on show, or of the nearest one.
    pub fn pace(&self) -> Pace {
        self.nearest_problem().map_or(Pace::Full, |worked| self.lesson.pace_for(worked))
    }

    /// Takes every problem at the pace `chosen`, and shows the stop that the reader's place belongs to.
    pub fn set_pace(&mut self, chosen: Option<Pace>) {
        let place = self.place;
        self.replace_lesson(self.lesson.at_pace(chosen), place);
        self.opened = None;
        self.go_to_stop(place);
        self.place = place;
    }

    /// Solves the problem on show again by a changed route, and stays at this step.
    pub fn reroute(&mut self, change: impl FnOnce(&mut Route)) {
        let Some(worked) = self.part().worked() else { return };
        let mut route = worked.route.clone();
        change(&mut route);
        self.replace_problem(worked.rerouted(route).into());
    }

    /// Puts `worked` in place of the part on show, and stays at this step if it has that many.
    pub fn replace_problem(&mut self, worked: Rc<Worked>) {
        let index = self.part_index();
        let mut parts = self.lesson.parts.clone();
        if let Content::Problem(replaced) = mem::replace(&mut parts[index].content, Content::Problem(worked)) {
            parts[index].written.get_or_insert(replaced);
        }
        let mut lesson = Lesson::new(self.lesson.title.clone(), self.lesson.about.clone(), parts);
        lesson.chosen_pace = self.lesson.chosen_pace;
        let step = self.step.min(lesson.start_of(index + 1) - 1);
        self.replace_lesson(lesson.into(), step);
        self.go_to(step);
    }

    /// The problem that comes straight after this step, if one begins there.
    pub fn next_problem(&self) -> Option<&Worked> {
        self.lesson.parts.get(self.part_index() + 1).filter(|_| self.ends_part())?.worked()
    }

    /// The place in the row reduction on show, unless the lesson cuts it, which leaves no room for another route.
    pub fn reducing(&self) -> Option<Reducing<'_>> {
        let Step::Reduce(reduction, event) = self.moment()?.step() else { return None };
        let step = self.cursor.position();
        let first = step - event.since(EventIndex::FIRST);
        let shown = &self.part().worked()?.shown;
        if !shown.contains(&first) || !shown.contains(&(first + reduction.finish().since(EventIndex::FIRST))) {
            return None;
        }
        Some(Reducing { reduction, event: *event, step, matrix: self.cursor.matrix()? })
    }

    /// In a reduction, forgets the events after this one and steps on to `next`, if given.
    pub fn branch(&mut self, next: Option<Event>) {
        let Some(moment) = self.moment() else { return };
        let Some(Reducing { reduction, event, .. }) = self.reducing() else { return };
        let reductions_begun = self.cursor.progress(moment.trace).filter(|step| matches!(step, Step::Reduce(..)));
        let this_reduction = reductions_begun.count() - 1;
        let opening: Vec<_> = reduction.events_in(EventIndex::FIRST + 1..event + 1).chain(next).collect();
        self.reroute(|route| {
            route.openings.retain(|&index, _| index < this_reduction);
            // With nothing of the student's in it, the opening is what we would do anyway.
            if opening.iter().any(|event| event.is_own()) {
                route.openings.insert(this_reduction, opening);
            }
            route.solution = None;
        });
        if next.is_some() {
            self.go_to(self.step + 1);
        }
    }

    /// The index of the chapter on show.
    pub fn chapter(&self) -> usize {
        self.lesson.chapter_of(self.step)
    }

    /// The part on show.
    pub fn part(&self) -> &Part {
        &self.lesson.parts[self.part_index()]
    }

    /// The problem on show; from a step of words, the next one, or else the one before.
    pub fn nearest_problem(&self) -> Option<&Worked> {
        let ahead = &self.lesson.parts[self.part_index()..];
        ahead.iter().find_map(Part::worked).or(self.lesson.last_problem())
    }

    /// What the board is made from, if a problem is on show.
    pub fn moment(&self) -> Option<Moment<'_>> {
        let stop = self.stop();
        let fold = stop.is_folded().then(|| Fold { first: self.first_on_show(), pace: stop.pace });
        self.part().worked().map(|worked| Moment {
            trace: &worked.trace,
            cursor: &self.cursor,
            notes: &worked.notes,
            first_uses: self.lesson.first_uses(self.part_index(), worked),
            fold,
            is_trying: self.is_trying,
            excerpt: Excerpt {
                first: worked.shown.start,
                last: worked.shown.end - 1,
                first_number: self.lesson.start_of(self.part_index()).number(),
            },
        })
    }

    /// Where in the trace the steps on show begin.
    fn first_on_show(&self) -> TraceStep {
        self.cursor.position() - self.step.since(self.stop().first)
    }

    /// The steps of the problem's trace that are on show.
    pub(super) fn on_show(&self) -> RangeInclusive<TraceStep> {
        self.first_on_show()..=self.cursor.position()
    }
}
