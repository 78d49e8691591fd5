//! The words under the panes: the step's own, and then a question or a pointer to what comes next.

use itertools::Itertools;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use tui_input::Input;

use super::canvas::Canvas;
use super::form::entry_line;
use crate::app::state::mode::{Mode, OwnInput};
use crate::app::state::question::{OpenQuestion, Prompt, Reply};
use crate::app::state::session::{Onward, Session};
use crate::app::state::tutor::Feedback;
use crate::board::{Mark, Narration, Text, say};
use crate::engine::kind::StepKind;
use crate::lesson::{Content, Question, RemarkKind};
use crate::tui::Theme;

/// Stands after the words of a step that has a note on a misprint.
pub const MISPRINT_MARK: &str = "†";

/// The words under the panes, wrapped and ready to draw.
pub struct Caption<'a> {
    lines: Vec<Line<'static>>,
    answer: Option<AnswerLine<'a>>,
}

/// The blank line of a caption in which the answer is typed.
struct AnswerLine<'a> {
    index: usize,
    label: String,
    input: &'a Input,
}

impl<'a> Caption<'a> {
    /// The caption for the step and the mode that `session` has on show.
    pub fn new(theme: Theme, session: &'a Session, narration: &Narration, width: u16) -> Self {
        let lines = match &session.mode {
            Mode::Question(question) => return Self::with_question(theme, session, narration, question, width),
            Mode::OwnInput(own) => return Self::with_own_input(theme, session, own, width),
            Mode::AskingTheRoom(question) => match session.walk.next_question() {
                Some(written) => question_lines(theme, written, width),
                None => theme.paragraph(question, width, theme.accent()),
            },
            Mode::ReloadFailed(report) => reload_error(theme, report, width),
            _ if theme.is_projected => step_words(theme, session, narration, width),
            _ => {
                let advice = theme.paragraph(&advice(session), width, theme.accent());
                [step_words(theme, session, narration, width), advice].concat()
            }
        };
        Self { lines, answer: None }
    }

    /// A caption of `lines` that are made already.
    pub fn of_lines(lines: Vec<Line<'static>>) -> Self {
        Self { lines, answer: None }
    }

    /// The same, under a line in which `input` is typed after `label`.
    pub fn under_entry(label: String, input: &'a Input, mut lines: Vec<Line<'static>>) -> Self {
        lines.insert(0, Line::default());
        Self { lines, answer: Some(AnswerLine { index: 0, label, input }) }
    }

    fn with_own_input(theme: Theme, session: &Session, own: &'a OwnInput, width: u16) -> Self {
        let prompt = session.walk.next_input_prompt().cloned().unwrap_or_default();
        let mut lines = theme.paragraph(&prompt, width, theme.accent());
        let answer = AnswerLine { index: lines.len(), label: "> ".into(), input: &own.input };
        lines.push(Line::default());
        if let Some(error) = &own.error {
            lines.extend(theme.flagged("✗", Mark::Bad, &Text::plain(error), width));
        }
        Self { lines, answer: Some(answer) }
    }

    fn with_question(
        theme: Theme,
        session: &Session,
        narration: &Narration,
        question: &'a OpenQuestion,
        width: u16,
    ) -> Self {
        let reply = match &question.reply {
            Some(Reply::Wrong(words)) => theme.flagged("✗", Mark::Bad, words, width),
            Some(Reply::Aside(words)) => theme.paragraph(words, width, Style::new()),
            None => Vec::new(),
        };
        let written = session.walk.next_question();
        let mut lines = if written.is_some() && !session.tutor.is_on {
            // The step's words had the screen before this one.
            Vec::new()
        } else if reply.is_empty() || is_on_card(session) {
            step_words(theme, session, narration, width)
        } else {
            // A reply takes the sentence's room.
            theme.paragraph(&narration.headline(), width, theme.strong())
        };
        let asked = match &question.prompt {
            Prompt::Quiz(quiz) | Prompt::Written(quiz) | Prompt::Run(quiz, _) | Prompt::NewRow(quiz, _) => {
                quiz.prompt.clone()
            }
            Prompt::Operation => say!("Your move, such as R2 - 4R1, R1/3 or R1 <-> R3:"),
        };
        lines.extend(match written {
            Some(written) => question_lines(theme, written, width),
            None => theme.paragraph(&asked, width, theme.accent()),
        });
        let answer = AnswerLine { index: lines.len(), label: "> ".into(), input: &question.input };
        lines.push(Line::default());
        lines.extend(reply);
        Self { lines, answer: Some(answer) }
    }

    /// How many rows it needs.
    pub fn height(&self) -> usize {
        self.lines.len()
    }

    /// Draws it. If there is too little room, the first lines give way, so that the question stays.
    pub fn draw(self, canvas: &mut Canvas, area: Rect) {
        canvas.speak(&self.lines);
        let Some(answer) = self.answer else { return canvas.prose(area, self.lines) };
        let skipped = self.lines.len().saturating_sub(area.height.into()).min(answer.index);
        canvas.prose(area, self.lines.into_iter().skip(skipped).collect());
        if let Some(row) = area.rows().nth(answer.index - skipped) {
            entry_line(canvas, row, &answer.label, answer.input, None, true);
        }
    }
}

/// A lesson's question under a pane. Its choices share a line if they fit in one.
pub fn question_lines(theme: Theme, question: &Question, width: u16) -> Vec<Line<'static>> {
    let mut lines = theme.paragraph(&question.card.text, width, theme.accent());
    let choices = question.card.lines.iter().flat_map(|choice| theme.paragraph(choice, width, Style::new()));
    let choices = choices.collect_vec();
    let side_by_side = Line::raw(choices.iter().join("    "));
    if choices.is_empty() || side_by_side.width() > width.into() {
        lines.extend(choices);
    } else {
        lines.push(side_by_side);
    }
    lines
}

/// Whether the step's words are a card, which stands in place of the panes.
fn is_on_card(session: &Session) -> bool {
    session.walk.is_all_on_card()
}

/// The step's own words, after any praise for the answer that led to it.
fn step_words(theme: Theme, session: &Session, narration: &Narration, width: u16) -> Vec<Line<'static>> {
    if is_on_card(session) {
        return Vec::new();
    }
    let mut lines = words_with_feedback(theme, session, narration, width);
    let can_open_note = !theme.is_projected && !matches!(session.mode, Mode::Question(_));
    if can_open_note && session.has_closed_misprints() {
        let mark = Span::styled(theme.words(&format!(" {MISPRINT_MARK}")), theme.mark(Mark::Source));
        match lines.iter_mut().rfind(|line| line.width() + mark.width() <= width.into()) {
            Some(line) => line.push_span(mark),
            None => lines.push(mark.into()),
        }
    }
    lines
}

fn words_with_feedback(theme: Theme, session: &Session, narration: &Narration, width: u16) -> Vec<Line<'static>> {
    match &session.tutor.feedback {
        Some(Feedback::Answer(answer)) => {
            let mut lines = theme.paragraph(answer, width, theme.accent());
            lines.extend(narration_lines(theme, Text::default(), narration, width));
            lines
        }
        Some(Feedback::Misprints) if !theme.is_projected => {
            let mut lines = narration_lines(theme, Text::default(), narration, width);
            for misprint in session.walk.remarks(RemarkKind::Misprint) {
                lines.extend(theme.flagged(MISPRINT_MARK, Mark::Source, &misprint, width));
            }
            lines
        }
        Some(Feedback::Right(praise)) => {
            narration_lines(theme, say!("✓ ") + praise.clone() + say!(" "), narration, width)
        }
        Some(Feedback::Wrong(reason)) => {
            let mut lines = theme.flagged("✗", Mark::Bad, reason, width);
            // With a question open, the step's words have been read already.
            if !matches!(session.mode, Mode::Question(_)) {
                lines.extend(narration_lines(theme, Text::default(), narration, width));
            }
            lines
        }
        Some(Feedback::Misprints) | None => narration_lines(theme, Text::default(), narration, width),
    }
}

/// The headline after `opening`, then any lead-ins, the sentence, and any remarks.
pub fn narration_lines(theme: Theme, opening: Text, narration: &Narration, width: u16) -> Vec<Line<'static>> {
    let mut lines = theme.paragraph(&(opening + narration.headline()), width, theme.strong());
    for words in narration.lead_ins.iter().chain([&narration.sentence]) {
        lines.extend(theme.paragraph(words, width, Style::new()));
    }
    for remark in &narration.remarks {
        lines.extend(theme.flagged("Note:", Mark::Source, remark, width));
    }
    lines
}

fn reload_error(theme: Theme, report: &str, width: u16) -> Vec<Line<'static>> {
    let (reason, excerpt) = report.split_once("\n\n").unwrap_or((report, ""));
    let advice = say!("The lesson is still as it was. Mend the file, and press r again.");
    let mut lines = theme.flagged("✗", Mark::Bad, &Text::plain(reason), width);
    lines.extend(excerpt.lines().map(|line| Line::raw(line.to_string())));
    lines.extend(theme.paragraph(&advice, width, Style::new()));
    lines
}

/// Which key to press, where that isn't plain.
fn advice(session: &Session) -> Text {
    let walk = &session.walk;
    let is_practising = session.tutor.is_on && session.is_before_first_question();
    let is_open = matches!(&walk.part().content, Content::Question(question) if question.is_open());
    match walk.kind() {
        _ if walk.is_at_end() => what_next(session),
        StepKind::Question if is_open => say!("Write your own answer first. Then → shows one to compare it with."),
        StepKind::Answer if is_open => say!("Does yours have each of these steps? It may take another way."),
        StepKind::Question => say!("Press Enter to type your answer, or → to see it."),
        StepKind::Problem | StepKind::Figure if is_practising && session.has_help_faded() => {
            say!("You are doing well, so more is left to you. Enter goes to your first question.")
        }
        StepKind::Problem | StepKind::Figure if is_practising => {
            say!("Enter goes to your first question. → shows the working before it.")
        }
        _ => Text::default(),
    }
}

fn what_next(session: &Session) -> Text {
    let onward = match session.onward() {
        Onward::Summary(_) => return say!("Next: Enter to see how it went."),
        Onward::Lesson(lesson) => format!("“{}”", lesson.heading().title),
        Onward::LeftLesson => "the lesson again".into(),
        Onward::Menu => "the menu".into(),
    };
    let other_key = if session.can_edit_channel() {
        ", or c to damage packets"
    } else if session.walk.nearest_problem().is_some() {
        ", or e to edit"
    } else {
        ""
    };
    Text::plain(&format!("Next: Enter for {onward}{other_key}."))
}
