//! Whether a lesson's own words fit on the usual terminal.

use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use super::caption::{narration_lines, question_lines};
use super::card::card_lines;
use crate::board::Text;
use crate::lesson::{Card, Content, LessonError, LessonStep, RemarkKind, Walk};
use crate::tui::Theme;

const COLUMNS: u16 = 80;

/// How much room there is for something.
struct SizeLimit {
    most: usize,
    unit: &'static str,
}

/// Of 24 rows, what is left beside the header, the footer and the last step's advice.
const CARD: SizeLimit = SizeLimit { most: 20, unit: "lines" };

/// More lines than this under the panes would squeeze them.
const CAPTION: SizeLimit = SizeLimit { most: 6, unit: "lines" };

/// A question stays up while its answer is given under it.
const QUESTION: SizeLimit = SizeLimit { most: CARD.most - CAPTION.most, unit: "lines" };

const TITLE: SizeLimit = SizeLimit { most: 60, unit: "columns" };
const CHAPTER: SizeLimit = SizeLimit { most: 40, unit: "columns" };

/// Every place where the words are too long for 80 × 24.
pub fn overflows(mut walk: Walk) -> Vec<LessonError> {
    let lesson = walk.lesson().clone();
    let mut errors = Vec::new();
    errors.extend(TITLE.check(&lesson.title_place, "this title", lesson.title.width()));
    for (index, part) in lesson.parts.iter().enumerate() {
        let start = lesson.start_of(index);
        let is_named_above = lesson.parts[..index].last().is_some_and(|before| before.chapter == part.chapter);
        let chapter_width = if is_named_above { 0 } else { part.chapter.as_deref().map_or(0, str::width) };
        errors.extend(CHAPTER.check(&part.place, "this part's chapter name", chapter_width));
        match &part.content {
            Content::Card(card) => errors.extend(CARD.check(&part.place, "this part", card_height(card))),
            Content::Question(question) if question.is_open() => {
                let height = card_height(&question.card).max(card_height(&question.answered_card()));
                errors.extend(CARD.check(&part.place, "this question, with its model answer,", height));
            }
            Content::Question(question) => {
                errors.extend(QUESTION.check(&part.place, "this question", card_height(&question.card)));
                let height = caption_height(&mut walk, start + 1);
                errors.extend(CAPTION.check(&part.place, "this question's answer", height));
            }
            Content::Problem(worked) => {
                for asked in &worked.questions {
                    let height = question_lines(Theme::default(), &asked.question, COLUMNS - 2).len();
                    errors.extend(CAPTION.check(&asked.place, "this question", height));
                    walk.go_to_stop(start + asked.step.since(worked.shown.start));
                    let height = words_height(&walk) + text_height(&asked.question.answer_in_full());
                    errors.extend(CAPTION.check(&asked.place, "this answer, with the step's own words,", height));
                }
                for remark in &worked.remarks {
                    let mut height = caption_height(&mut walk, start + remark.step.since(worked.shown.start));
                    if remark.kind == RemarkKind::Misprint {
                        height += text_height(&remark.text);
                    }
                    errors.extend(CAPTION.check(&remark.place, "this remark, with the step's own words,", height));
                }
            }
        }
    }
    errors
}

fn card_height(card: &Card) -> usize {
    card_lines(Theme::default(), card, COLUMNS).len()
}

fn caption_height(walk: &mut Walk, step: LessonStep) -> usize {
    walk.go_to(step);
    words_height(walk)
}

fn text_height(text: &Text) -> usize {
    Theme::default().glyphs.wrap(text, usize::from(COLUMNS) - 2).len()
}

fn words_height(walk: &Walk) -> usize {
    narration_lines(Theme::default(), Text::default(), &walk.narration(), COLUMNS - 2).len()
}

impl SizeLimit {
    /// The error for `what`, which is written at `place`, if its `size` is too much.
    fn check(&self, place: &Range<usize>, what: &str, size: usize) -> Option<LessonError> {
        let Self { most, unit } = *self;
        if size <= most {
            return None;
        }
        let reason =
            format!("At 80 × 24 {what} takes {size} {unit}, and there is room for {most}. Shorten it, or split it.");
        Some(LessonError::new(place.clone(), reason))
    }
}
