//! What a lesson says and asks at the place where a walk stands.

use itertools::Itertools;

use super::part::{Content, Part, SheetRole};
use super::walk::Walk;
use super::words::{Card, Question};
use super::worked::{RemarkKind, Worked};
use crate::board::{self, Board, Narration, Text, say};
use crate::engine::kind::StepKind;
use crate::engine::position::TraceStep;
use crate::engine::problem::Script;

impl Walk {
    /// The words that stand in place of panes. A question stays up while its answer is given.
    pub fn card(&self) -> Option<Card> {
        match &self.part().content {
            Content::Card(card) => {
                Some(Card { revealed: card.revealed.and(Some(self.offset_in_part())), ..card.clone() })
            }
            Content::Question(question) if self.is_answer() => Some(question.answered_card()),
            Content::Question(question) => Some(question.card.clone()),
            Content::Problem(_) => None,
        }
    }

    /// Whether this step is the answer of a question that is a part by itself.
    pub fn is_answer(&self) -> bool {
        matches!(self.part().content, Content::Question(_)) && self.offset_in_part() == 1
    }

    /// Whether this step's words are all on its card. A short answer stands under the card instead.
    pub fn is_all_on_card(&self) -> bool {
        match &self.part().content {
            Content::Card(_) => true,
            Content::Question(question) => question.is_open() || !self.is_answer(),
            Content::Problem(_) => false,
        }
    }

    /// Whether this is a problem of a sheet, which has a statement just before it.
    pub fn is_stated(&self) -> bool {
        let (part, _) = self.lesson().locate(self.step());
        let is_statement =
            |part: &Part| part.on_sheet.role == SheetRole::Numbered && matches!(part.content, Content::Card(_));
        self.lesson().parts[..part].last().is_some_and(is_statement)
    }

    /// The kind of step that is on show.
    pub fn kind(&self) -> StepKind {
        match &self.part().content {
            Content::Card(_) => StepKind::Text,
            Content::Question(_) if self.is_answer() => StepKind::Answer,
            Content::Question(_) => StepKind::Question,
            Content::Problem(worked) => worked.trace.step(*self.on_show().end()).kind(),
        }
    }

    /// The words for this step, with any remarks that the lesson adds.
    pub fn narration(&self) -> Narration<'_> {
        match &self.part().content {
            Content::Question(question) if self.is_answer() && question.is_open() => {
                let mut narration = Narration::new(say!("Model answer"), Text::default(), question.model[0].clone());
                narration.remarks = question.model[1..].to_vec();
                narration
            }
            Content::Question(question) if self.is_answer() => {
                Narration::new(say!("Answer"), question.answer.clone(), question.explanation.clone())
            }
            Content::Card(_) | Content::Question(_) => self.card().map(card_in_words).unwrap_or_default(),
            Content::Problem(_) => {
                let mut narration = self.moment().map(board::narrate).unwrap_or_default();
                if let Some([ending, damage]) = self.ending_in_channel() {
                    narration = Narration::new(narration.title, Text::default(), ending.then(&damage));
                }
                narration.lead_ins = self.remarks(RemarkKind::LeadIn);
                narration.remarks.extend(self.remarks(RemarkKind::Remark));
                narration
            }
        }
    }

    /// The ending as the channel's editor words it, if the lesson opens that at the problem's last step.
    fn ending_in_channel(&self) -> Option<[Text; 2]> {
        if self.channel_prompt().is_none() || self.kind() != StepKind::End {
            return None;
        }
        board::ending_for_a_newcomer(&self.part().worked()?.trace)
    }

    /// The words and the panes for this step.
    pub fn board(&self) -> Board<'_> {
        Board::new(self.narration(), self.moment())
    }

    /// What stays true throughout the problem on show. A word sent to be damaged comes with none of the method.
    pub fn facts(&self) -> Vec<String> {
        let Some(worked) = self.part().worked() else { return Vec::new() };
        let is_text = worked.trace.problem.code().is_some_and(|code| code.script == Script::Utf8);
        if is_text && self.channel_prompt().is_some() { Vec::new() } else { board::facts(&worked.trace) }
    }

    /// The lesson's remarks of this `kind` on the steps on show.
    pub fn remarks(&self, kind: RemarkKind) -> Vec<Text> {
        let Some(worked) = self.part().worked() else { return Vec::new() };
        let on_show = self.on_show();
        let remarks = worked.remarks.iter().filter(|remark| remark.kind == kind && on_show.contains(&remark.step));
        remarks.sorted_by_key(|remark| remark.step).map(|remark| remark.text.clone()).collect()
    }

    /// The lesson's own question that the next stop of this problem answers.
    pub fn next_question(&self) -> Option<&Question> {
        let (worked, last) = self.next_in_problem()?;
        worked.question_on(*self.on_show().end() + 1..=last)
    }

    /// The lesson's own question that this stop of a problem answers.
    pub fn answered_question(&self) -> Option<&Question> {
        self.part().worked()?.question_on(self.on_show())
    }

    /// Whether the lesson has the reader asked for the next stop of this problem.
    pub fn is_next_asked(&self) -> bool {
        self.next_in_problem().is_some_and(|(worked, step)| worked.asked.contains(&step))
    }

    /// The words that ask for the reader's own input, if the next problem takes one.
    pub fn next_input_prompt(&self) -> Option<&Text> {
        self.next_problem()?.input_prompt.as_ref().map(|prompt| &prompt.text)
    }

    /// The words for the channel's editor, if the lesson opens it at this stop.
    pub fn channel_prompt(&self) -> Option<&Text> {
        self.part().worked()?.channel_prompt.as_ref().filter(|_| self.starts_part())
    }

    /// The problem on show and the last step of its next stop, if it has one.
    fn next_in_problem(&self) -> Option<(&Worked, TraceStep)> {
        let worked = self.part().worked()?;
        // Finding the end of a long run takes time, and most problems ask nothing.
        if self.ends_part() || (worked.asked.is_empty() && worked.questions.is_empty()) {
            return None;
        }
        Some((worked, *self.on_show().end() + self.next_stop().step_count()))
    }
}

/// What the step of `card` adds to the screen.
fn card_in_words<'a>(card: Card) -> Narration<'a> {
    let is_first = card.revealed.is_none_or(|count| count == 0);
    let text = if is_first { card.text.clone() } else { Text::default() };
    let mut narration = Narration::new(card.title.clone(), Text::default(), text);
    narration.remarks = card.added();
    narration
}
