//! One step as JSON.

use itertools::Itertools;
use serde::Serialize;

use super::field::FieldJson;
use crate::algebra::{Element, RowOp};
use crate::board::{Moment, Narration};
use crate::engine::problem::Unknown;
use crate::engine::reduction::{Event, Reduction, System};
use crate::engine::trace::Step;
use crate::export::steps::chapter_name;
use crate::lesson::{Question, RemarkKind, Walk};
use crate::notation::write::unknown;
use crate::typeset::unicode;

/// One object of the array `steps`.
#[derive(Serialize)]
pub struct StepJson<'a> {
    /// Counts from 1.
    step: usize,
    kind: &'static str,
    chapter: &'a str,
    /// The fastest pace that stops here.
    pace: &'static str,
    text: String,
    /// The lesson's own question that this step answers.
    #[serde(skip_serializing_if = "Option::is_none")]
    question: Option<QuestionJson>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    misprints: Vec<String>,
    #[serde(flatten)]
    event: Option<EventJson<'a>>,
}

#[derive(Serialize)]
struct QuestionJson {
    text: String,
    answer: String,
}

/// The further keys from which a reduction can be replayed. Rows count from 1.
#[derive(Serialize)]
#[serde(untagged)]
enum EventJson<'a> {
    System { field: FieldJson, unknowns: Vec<String>, matrix: &'a [Vec<Element>] },
    Swap { rows: [usize; 2] },
    Scale { row: usize, factor: Element },
    AddMultiple { row: usize, source: usize, factor: Element },
    Reduced { matrix: &'a [Vec<Element>] },
}

impl<'a> StepJson<'a> {
    /// Describes the step that `walk` is at.
    pub fn new(walk: &'a Walk) -> Self {
        Self {
            step: walk.step().number(),
            kind: walk.kind().name(),
            chapter: chapter_name(walk),
            pace: walk.lesson().pace_of(walk.step()).name(),
            text: all_words(&walk.narration()),
            question: walk.answered_question().map(QuestionJson::new),
            misprints: walk.remarks(RemarkKind::Misprint).iter().map(unicode).collect(),
            event: walk.moment().and_then(EventJson::at),
        }
    }
}

impl QuestionJson {
    fn new(question: &Question) -> Self {
        let text = itertools::chain([&question.card.text], &question.card.lines).map(unicode).join(" ");
        Self { text, answer: unicode(&question.answer) }
    }
}

fn all_words(narration: &Narration) -> String {
    let explanation = narration.lead_ins.iter().chain([&narration.sentence]);
    let own_words = explanation.fold(narration.headline(), |words, more| words.then(more));
    itertools::chain([&own_words], &narration.remarks).map(unicode).join(" ")
}

impl<'a> EventJson<'a> {
    fn at(moment: Moment<'a>) -> Option<Self> {
        let Step::Reduce(reduction, at) = moment.step() else { return None };
        Self::of_event(reduction, reduction.event(*at))
    }

    fn of_event(reduction: &'a Reduction, event: Event) -> Option<Self> {
        match event {
            Event::System => Some(Self::of_system(&reduction.system)),
            Event::Operation { op, .. } | Event::Own { op, .. } => Some(Self::of_operation(op)),
            Event::Reduced => Some(Self::Reduced { matrix: reduction.reduced.rows() }),
            Event::Pivot { .. }
            | Event::NoPivot(_)
            | Event::Echelon
            | Event::Contradiction(_)
            | Event::FreeVariables => None,
        }
    }

    fn of_system(system: &'a System) -> Self {
        let for_scripts = |&name: &Unknown| Unknown { letter: system.alias.unwrap_or(name.letter), ..name };
        let unknowns = system.unknowns.iter().map(for_scripts).map(|name| unknown(name).replace('_', "")).collect();
        Self::System { field: FieldJson::new(system.field), unknowns, matrix: system.matrix.rows() }
    }

    fn of_operation(op: RowOp) -> Self {
        match op {
            RowOp::Swap(a, b) => Self::Swap { rows: [a + 1, b + 1] },
            RowOp::Scale { row, factor } => Self::Scale { row: row + 1, factor: factor.value() },
            RowOp::AddMultiple { row, source, factor } => {
                Self::AddMultiple { row: row + 1, source: source + 1, factor }
            }
        }
    }
}
