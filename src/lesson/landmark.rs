//! A place in a lesson, told by what is there, so that it can be found again after the lesson is rewritten.

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::part::{Content, Part};
use super::sequence::{Lesson, LessonStep};
use crate::board::Text;
use crate::notation::{Parameter, Request};
use crate::typeset::unicode;

/// Version 0.1.0 saved only a step's number. This has a row for each run of its steps in one part and one chapter.
const RELEASED: &str = include_str!("../../assets/places-0.1.0.tsv");

/// So many letters of a card or a question name it.
const NAME_LENGTH: usize = 40;

/// The parameters that name a problem. With other options it is still much the same.
const NAMING: [Parameter; 2] = [Parameter::Input, Parameter::Show];

/// What stood at a step. Its fields are the keys under which it is saved.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Landmark {
    /// A card's title, a question's first words, or a problem's command, input and figure.
    part: String,
    /// A problem's other options.
    options: String,
    /// The step's number in its part. In a problem that counts the steps which the lesson leaves out.
    in_part: usize,
    chapter: String,
    /// How many steps the lesson had.
    steps: usize,
}

impl Landmark {
    /// What stands at `step` of `lesson`.
    pub fn at(lesson: &Lesson, step: LessonStep) -> Self {
        let (index, offset) = lesson.locate(step);
        let part = &lesson.parts[index];
        Self {
            part: name(part),
            options: options(part),
            in_part: first_number(part) + offset,
            chapter: lesson.chapters[lesson.chapter_of(step)].name.clone(),
            steps: lesson.step_count(),
        }
    }

    /// What stood at `step` of the built-in lesson `id` in version 0.1.0, if it had that lesson.
    pub fn released(id: &str, step: LessonStep) -> Option<Self> {
        RELEASED.lines().rev().find_map(|row| {
            let [lesson, steps, first, in_part, chapter, options, part] = row.split('\t').collect_array()?;
            if lesson != id {
                return None;
            }
            let steps = steps.parse().ok()?;
            let offset = step.number().min(steps).checked_sub(first.parse().ok()?)?;
            let in_part = in_part.parse::<usize>().ok()? + offset;
            Some(Self { part: part.into(), options: options.into(), in_part, chapter: chapter.into(), steps })
        })
    }

    /// The step of `lesson` that best answers to this, which was at `old_step`: in the same part, or else at the
    /// start of the same chapter, or else as far through. It is never the last stop, which would finish the lesson.
    pub fn find(&self, lesson: &Lesson, old_step: LessonStep) -> LessonStep {
        let share = old_step.index().saturating_mul(lesson.step_count()) / self.steps.max(1);
        let as_far_through = LessonStep::at(share).min(lesson.last_step());
        let step = self
            .in_same_part(lesson, as_far_through)
            .or_else(|| self.chapter_start(lesson, as_far_through))
            .unwrap_or(as_far_through);
        // Only in the lesson as it was can the reader have had a run open.
        let step = if Self::at(lesson, step) == *self { step } else { lesson.stop_around(step).last };
        if step == lesson.last_step() { lesson.stop_around(step).first - 1 } else { step }
    }

    /// Several parts may show one problem. The best has the same options and shows this very step.
    fn in_same_part(&self, lesson: &Lesson, near: LessonStep) -> Option<LessonStep> {
        let alike = lesson.parts.iter().enumerate().filter(|(_, part)| name(part) == self.part);
        let ranked = alike.map(|(index, part)| {
            let first = first_number(part);
            let offset = self.in_part.saturating_sub(first).min(part.step_count() - 1);
            let step = lesson.start_of(index) + offset;
            let missed_by = self.in_part.abs_diff(first + offset);
            ((options(part) != self.options, missed_by, step.index().abs_diff(near.index())), step)
        });
        ranked.min().map(|(_, step)| step)
    }

    fn chapter_start(&self, lesson: &Lesson, near: LessonStep) -> Option<LessonStep> {
        let alike = lesson.chapters.iter().filter(|chapter| chapter.name == self.chapter);
        alike.map(|chapter| chapter.start).min_by_key(|start| start.index().abs_diff(near.index()))
    }
}

/// The number that the first step on show has in its part.
fn first_number(part: &Part) -> usize {
    part.worked().map_or(1, |worked| worked.shown.start.number())
}

fn name(part: &Part) -> String {
    match &part.content {
        Content::Card(card) if card.title.is_empty() => first_letters(&card.text),
        Content::Card(card) => first_letters(&card.title),
        Content::Question(question) => first_letters(&question.card.text),
        Content::Problem(worked) => problem_name(&worked.request),
    }
}

fn first_letters(text: &Text) -> String {
    unicode(text).to_lowercase().chars().filter(char::is_ascii_alphabetic).take(NAME_LENGTH).collect()
}

/// Spacing and punctuation are left out, since they are easily changed.
fn problem_name(request: &Request) -> String {
    let is_separator = |c: char| !c.is_ascii_alphanumeric() && c != '_';
    let bare = |value: &str| value.split(is_separator).filter(|word| !word.is_empty()).join(",");
    let values = NAMING.into_iter().filter_map(|parameter| request.get(parameter));
    itertools::chain([request.command.name()], values).map(bare).join(" ")
}

fn options(part: &Part) -> String {
    let values = part.worked().into_iter().flat_map(|worked| worked.request.values());
    let options = values.filter(|(parameter, _)| !NAMING.contains(parameter));
    options.map(|(parameter, value)| format!("{}={}", parameter.name(), value.replace(' ', ""))).sorted().join(" ")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lesson::course::{self, COURSE};
    use crate::lesson::{Walk, load};

    const DECODE: &str = "command = 'decode'\ninput = [1, '_', 4, '_', '_', 0]\nmod = 7\nlength = 3\n";

    fn lesson(parts: &[&str]) -> Lesson {
        load(&format!("version = 1\ntitle = 'A'\n[[part]]\n{}", parts.join("\n[[part]]\n"))).unwrap()
    }

    /// The part and the kind of step at which a place that version 0.1.0 saved resumes in `lesson`.
    fn resumed(lesson: &Lesson, id: &str, number: usize) -> (usize, &'static str) {
        let old_step = LessonStep::numbered(number).unwrap();
        let step = Landmark::released(id, old_step).unwrap().find(lesson, old_step);
        let mut walk = Walk::new(lesson.clone());
        walk.go_to(step);
        (lesson.locate(step).0, walk.kind().name())
    }

    #[test]
    fn a_released_place_is_found_by_its_part_then_its_chapter_then_its_share() {
        let rewritten = lesson(&[
            "text = 'New.'\nchapter = 'New'",
            "text = 'Newer.'\nchapter = 'Lose'",
            "title = 'Too few points!'\ntext = 'Other words.'\nchapter = 'Other'",
            DECODE,
            &format!("{DECODE}interpolation = 'system'\npace = 'outline'"),
            "text = 'The end.'",
        ]);
        // In that version's `erasures`, 3 was this card, 17 was in Lose, 22 received, and 30 was in the reduction.
        assert_eq!(resumed(&rewritten, "erasures", 3), (2, "text"));
        assert_eq!(resumed(&rewritten, "erasures", 17), (1, "text"));
        assert_eq!(resumed(&rewritten, "erasures", 22), (4, "receive"));
        assert_eq!(resumed(&rewritten, "erasures", 30), (4, "read-p"));

        let unlike = lesson(&["text = 'a'", "text = 'b'", "text = 'c'", "text = 'd'"]);
        assert_eq!([2, 27, 51, usize::MAX].map(|step| resumed(&unlike, "erasures", step).0), [0, 2, 2, 2]);
    }

    #[test]
    fn a_main_example_resumes_at_the_same_step() {
        let one_error = course::find("one-error").unwrap().load().unwrap();
        assert_eq!([54, 88].map(|step| resumed(&one_error, "one-error", step).1), ["system", "division"]);
    }

    #[test]
    fn every_released_place_resumes_short_of_the_end() {
        let mut count = 0;
        for entry in COURSE {
            let lesson = entry.load().unwrap();
            let Some(first) = Landmark::released(entry.id, LessonStep::FIRST) else { continue };
            for step in (0..first.steps).map(LessonStep::at) {
                assert!(Landmark::released(entry.id, step).unwrap().find(&lesson, step) < lesson.last_step());
                count += 1;
            }
        }
        assert_eq!(count, 1379);
    }

    #[test]
    fn a_place_is_exact_while_its_lesson_is_unchanged() {
        for entry in COURSE {
            let lesson = entry.load().unwrap();
            for step in LessonStep::each(LessonStep::FIRST..lesson.last_step()) {
                assert_eq!(Landmark::at(&lesson, step).find(&lesson, step), step, "{}", entry.id);
            }
        }
    }
}
