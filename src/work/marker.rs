//! Going down a page of working, and marking each line.

use std::rc::Rc;

use itertools::Itertools;

use super::brief::{brief, locator};
use super::givens::Givens;
use super::judging::{LineJudge, LineRuling};
use super::paper::Paper;
use super::reading::{is_bulleted, tidied};
use super::report::{LineVerdict, MarkedLine, WorkReport};
use super::ruling::{Inheritance, Ruling};
use crate::algebra::Field;
use crate::board::phrase::{brief_and, named};
use crate::board::{Text, say};
use crate::engine::problem::{Problem, Sign};
use crate::notation::{Parameter, Request, excerpt};
use crate::practice::Mistake;

/// The most lines that a file or a sheet of working may have.
pub const MOST_LINES: usize = 1000;

/// Marks workings of one problem.
#[derive(Clone)]
pub struct WorkMarker {
    clean_page: Rc<Paper>,
    /// Whether the sign of b₀ was asked for. If not, the student may use either.
    is_sign_chosen: bool,
}

impl WorkMarker {
    /// Whether `problem` is of a kind that has a working to check.
    pub fn takes(problem: &Problem) -> bool {
        match problem {
            Problem::Send(_)
            | Problem::Decode { .. }
            | Problem::Interpolate { .. }
            | Problem::Reduce { .. }
            | Problem::Divide { .. }
            | Problem::Evaluate { .. } => true,
            Problem::Share { .. } | Problem::Size(_) | Problem::Arithmetic { .. } => false,
        }
    }

    /// A marker for `problem`, which was read from `request`, if it [takes](Self::takes) that kind.
    pub fn new(problem: &Problem, request: &Request) -> Option<Self> {
        let clean_page = Rc::new(Paper::new(Rc::new(Givens::of(problem)?)));
        Some(Self { clean_page, is_sign_chosen: request.get(Parameter::LocatorSign).is_some() })
    }

    /// The problem that it marks workings of.
    pub fn problem(&self) -> &Problem {
        &self.clean_page.givens.problem
    }

    /// The problem in a sentence or two, which give nothing away.
    pub fn brief(&self) -> Text {
        let givens = &self.clean_page.givens;
        brief(givens, givens.locator_sign())
    }

    /// Marks each of `lines`.
    pub fn mark(&self, lines: &[&str]) -> WorkReport {
        let marks = marked((*self.clean_page).clone(), lines).collect();
        let mut report = WorkReport { problem: self.brief(), lines: marks, ..WorkReport::default() };
        let Some(first) = report.first_wrong().map(|line| line.number) else { return report };
        let Some(turned) = self.marked_by_other_sign(lines) else { return report };
        if !self.is_sign_chosen && turned.slips() < report.slips() {
            return turned;
        }
        if turned.other_sign.is_some() {
            report.other_sign = turned.other_sign;
            put_down_to_sign(&mut report, first, &self.clean_page.givens);
        }
        report
    }

    /// The marks, had E been written with the other sign, if there is another.
    fn marked_by_other_sign(&self, lines: &[&str]) -> Option<WorkReport> {
        let givens = &self.clean_page.givens;
        let own = givens.locator_sign().filter(|_| !givens.field.minus_is_plus())?;
        let sign = Some(if own == Sign::Plus { Sign::Minus } else { Sign::Plus });
        let mut paper = (*self.clean_page).clone();
        paper.glossary.turn_locator_sign(givens);
        let lines = marked(paper, lines).collect_vec();
        let other_sign = sign.filter(|_| !lines.iter().any(|line| line.verdict.is_wrong()));
        Some(WorkReport { problem: brief(givens, sign), lines, other_sign, own_locator: Some(locator(givens, sign)) })
    }
}

/// Where the sign is all that is wrong, it is one slip however many lines it shows in.
fn put_down_to_sign(report: &mut WorkReport, first: usize, givens: &Givens) {
    for line in report.lines.iter_mut().filter(|line| line.verdict.is_wrong()) {
        if line.number == first {
            line.note = say!(
                "This problem has `{}`. That line fits the opposite sign.",
                locator(givens, givens.locator_sign())
            );
            line.mistake = Some(Mistake::LocatorSign);
        } else {
            line.verdict = LineVerdict::Carried(first);
            line.note = say!("It has the same sign as line {first}.");
            line.mistake = None;
        }
    }
}

fn marked(mut paper: Paper, lines: &[&str]) -> impl Iterator<Item = MarkedLine> {
    let field = paper.field();
    let is_bulleted = is_bulleted(lines);
    let tidy = lines.iter().map(|line| tidied(line, is_bulleted)).collect_vec();
    paper.is_only_line = tidy.iter().filter(|line| !line.is_empty()).count() == 1;
    let mut judge = LineJudge::new(paper);
    let mut has_slipped = false;
    let mut rest = itertools::izip!(1.., lines, tidy);
    std::iter::from_fn(move || {
        let (number, text, tidy) = rest.next()?;
        judge.paper.line = number;
        let line = marked_line(number, text, judge.judge(&tidy), has_slipped, field);
        has_slipped |= line.verdict.is_wrong();
        Some(line)
    })
}

fn marked_line(number: usize, text: &str, outcome: LineRuling, has_slipped: bool, field: Field) -> MarkedLine {
    let mut line =
        MarkedLine { number, text: text.into(), verdict: LineVerdict::Unread, note: Text::default(), mistake: None };
    let pointer = outcome.part_at_fault().map(|part| Text::plain(&format!("Look at “{}”.", excerpt(part))));
    match outcome.ruling {
        Ruling::Idle => {}
        Ruling::Noted(words) | Ruling::Unread(words) => line.note = words,
        Ruling::Right(remark) => {
            line.verdict = LineVerdict::Right;
            line.note = remark;
        }
        Ruling::Carried(inheritance) => {
            line.verdict = LineVerdict::Carried(inheritance.slip);
            line.note = carried_note(number, &inheritance);
        }
        Ruling::Wrong(objection) => {
            let lead = if has_slipped { say!("A fresh slip.") } else { Text::default() };
            let lead = lead.then(&pointer.unwrap_or_default());
            line.verdict = LineVerdict::Wrong;
            line.mistake = objection.mistake.and_then(|mistake| mistake.in_field(field));
            line.note = lead.then(&objection.why).then(&line.mistake.map(Mistake::words).unwrap_or_default());
        }
    }
    if !outcome.passed_over.is_empty() && !line.verdict.is_wrong() {
        let stretches = brief_and(outcome.passed_over.iter().map(|stretch| format!("“{}”", excerpt(stretch))));
        line.note = line.note.then(&Text::plain(&format!("{stretches} couldn't be checked.")));
    }
    line
}

fn carried_note(number: usize, Inheritance { slip, from }: &Inheritance) -> Text {
    if from.is_empty() || *from == [*slip] || from.contains(&number) {
        return say!("It only carries the slip in line {slip}.");
    }
    say!("It follows from {}, so it only carries the slip in line {slip}.", named("line", from))
}
