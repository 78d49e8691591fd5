//! Printing a part of a lesson: what comes before its steps, and which of them must say more.

use crate::board::phrase::capital;
use crate::board::{Known, Recap, Text, say};
use crate::engine::trace::Step;
use crate::lesson::{Content, Question, Stop, Walk};

/// What an excerpt gives before its first step.
pub struct Opening<'a> {
    walk: &'a Walk,
    recap: Option<Recap<'a>>,
}

/// The problem or the question that an excerpt is from.
pub struct Setup {
    pub headline: Text,
    pub words: Text,
    /// How the problem was read, or the question's choices.
    pub lines: Vec<Text>,
}

impl<'a> Opening<'a> {
    /// The opening, if `walk` is at the first stop of an excerpt.
    pub fn at(walk: &'a Walk) -> Option<Self> {
        if starts_excerpt(walk) { Some(Self { walk, recap: walk.moment().and_then(Recap::before) }) } else { None }
    }

    /// `Steps 45 to 47 of 106.`
    pub fn extent(&self) -> Text {
        let lesson = self.walk.lesson();
        let (first, last) = lesson.printed().into_inner();
        let steps = Stop { first, last, ..self.walk.stop() };
        say!("{} of {}.", capital(&steps.numbers()), lesson.step_count())
    }

    /// The problem or the question, unless the first step gives it.
    pub fn setup(&self) -> Option<Setup> {
        if let Some(recap) = &self.recap {
            let problem = recap.problem();
            return Some(Setup { headline: problem.headline(), words: problem.sentence, lines: problem.remarks });
        }
        let Content::Question(question) = &self.walk.part().content else { return None };
        let card = &question.card;
        if !self.walk.is_answer() {
            return None;
        }
        Some(Setup { headline: card.title.clone(), words: card.text.clone(), lines: card.lines.clone() })
    }

    /// What the steps that are left out had found.
    pub fn known(&self) -> Vec<Known<'_>> {
        self.recap.as_ref().map(Recap::known).unwrap_or_default()
    }

    /// The heading for that.
    pub fn so_far(&self) -> String {
        format!("Before step {}", self.walk.stop().first.number())
    }
}

/// Whether `walk` is at the first stop of an excerpt.
pub fn starts_excerpt(walk: &Walk) -> bool {
    walk.lesson().passage.as_ref().is_some_and(|passage| walk.stop().first == *passage.steps.start())
}

/// Where a lesson itself takes a reduction up part way, the recap from which the matrix as it stood can be had.
pub fn resumed_reduction(walk: &Walk) -> Option<Recap<'_>> {
    let moment = walk.moment()?;
    let is_resumed = walk.starts_part() && !starts_excerpt(walk) && matches!(moment.step(), Step::Reduce(..));
    if is_resumed { Recap::before(moment) } else { None }
}

/// Whether nothing more of the part on show is printed.
pub fn is_last_of_part(walk: &Walk) -> bool {
    walk.ends_part() || walk.step() == *walk.lesson().printed().end()
}

/// The lesson's question on the next stop, unless the excerpt ends before that.
pub fn question_after(walk: &Walk) -> Option<&Question> {
    if is_last_of_part(walk) { None } else { walk.next_question() }
}

/// The lesson's question that this stop answers, unless it was asked before the excerpt began.
pub fn question_before(walk: &Walk) -> Option<&Question> {
    if starts_excerpt(walk) { None } else { walk.answered_question() }
}

/// Whether the step needs its sentence and its arithmetic, whatever it usually gets.
///
/// A whole algorithm is explained by its plan and its last pane. Where an excerpt cuts one, the first step of each
/// kind has to explain itself.
pub fn is_spelled_out(walk: &Walk) -> bool {
    let Some(passage) = &walk.lesson().passage else { return false };
    let Some(moment) = walk.moment().filter(|moment| moment.fold.is_none()) else { return false };
    let at = moment.cursor.position();
    let stage = &moment.trace.stage_of(at).steps;
    let is_cut_before = at.since(stage.start) > walk.step().since(*passage.steps.start());
    let is_cut_after = (stage.end - 1).since(at) > passage.steps.end().since(walk.step());
    let is_alone = passage.steps.start() == passage.steps.end();
    (is_cut_before || is_cut_after || is_alone) && !moment.first_uses.is_repeat(moment.trace, at)
}
