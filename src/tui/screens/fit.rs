//! Whether a lesson's own words fit on the usual terminal.

use unicode_width::UnicodeWidthStr;

use super::walk::{card_lines, narration_lines};
use crate::lesson::{Content, LessonError, Walk};
use crate::tui::Theme;

const COLUMNS: u16 = 80;

/// Of 24 rows, what is left beside the header, the footer and the last step's advice.
const CARD_ROWS: usize = 20;

/// More lines than this under the panes would squeeze them.
const NARRATION_ROWS: usize = 6;

const TITLE_WIDTH: usize = 60;
const CHAPTER_WIDTH: usize = 40;

/// Every place where the words are too long for 80 × 24.
pub fn overflows(mut walk: Walk) -> Vec<LessonError> {
    let (lesson, mut faults) = (walk.lesson().clone(), Vec::new());
    let mut check = |place: &std::ops::Range<usize>, what: &str, size: usize, most: usize, unit: &str| {
        let reason =
            format!("At 80 × 24 {what} takes {size} {unit}, and there is room for {most}. Shorten it, or split it.");
        faults.extend((size > most).then(|| LessonError::new(place.clone(), reason)));
    };
    check(&lesson.title_place, "this title", lesson.title.width(), TITLE_WIDTH, "columns");
    for (index, part) in lesson.parts.iter().enumerate() {
        check(
            &part.place,
            "this part's chapter name",
            part.chapter.as_deref().map_or(0, str::width),
            CHAPTER_WIDTH,
            "columns",
        );
        let mut words_under = |offset| {
            walk.go_to(lesson.start_of(index) + offset);
            narration_lines(Theme::default(), Default::default(), &walk.narration(), COLUMNS - 2).len()
        };
        match &part.content {
            Content::Card(card) => {
                check(&part.place, "this part", card_lines(Theme::default(), card, COLUMNS).len(), CARD_ROWS, "lines")
            }
            Content::Question(question) => {
                let asked = card_lines(Theme::default(), &question.card, COLUMNS).len();
                check(&part.place, "this question", asked, CARD_ROWS - NARRATION_ROWS, "lines");
                check(&part.place, "this question's answer", words_under(1), NARRATION_ROWS, "lines");
            }
            Content::Problem(worked) => {
                for remark in &worked.remarks {
                    let lines = words_under(remark.step.since(worked.shown.start));
                    check(&remark.place, "this remark, with the step's own words,", lines, NARRATION_ROWS, "lines");
                }
            }
        }
    }
    faults
}
