//! What a reader needs who comes in part way through a problem: the problem itself, and how things stand.

use super::block::{Block, Formula};
use super::moment::Moment;
use super::narrate::equations::{general_locator, general_product};
use super::narrate::narrate;
use super::narration::Narration;
use super::pane::Pane;
use super::panes;
use super::phrase::product_name;
use super::text::math;
use crate::engine::cursor::Cursor;
use crate::engine::kind::StepKind;
use crate::engine::position::TraceStep;
use crate::engine::problem::Problem;
use crate::engine::trace::Step;

/// The places in a trace that a recap is made from.
pub struct Recap<'a> {
    moment: Moment<'a>,
    start: Cursor,
    /// At the last step that is left out.
    before: Cursor,
    /// At the first step that is not.
    first: Cursor,
}

/// One thing that is known by then.
pub struct Known<'a> {
    pub title: String,
    pub blocks: Vec<Block<'a>>,
}

impl<'a> Recap<'a> {
    /// The recap for a reader who comes in at `moment`, unless that is the problem's start.
    pub fn before(moment: Moment<'a>) -> Option<Self> {
        let first = moment.fold.map_or(moment.cursor.position(), |fold| fold.first);
        if first == TraceStep::FIRST {
            return None;
        }
        let cursor_at = |step| {
            let mut cursor = Cursor::default();
            cursor.seek(moment.trace, step);
            cursor
        };
        Some(Self { moment, start: cursor_at(TraceStep::FIRST), before: cursor_at(first - 1), first: cursor_at(first) })
    }

    /// The words with which the problem opens.
    pub fn problem(&self) -> Narration<'_> {
        narrate(self.at(&self.start))
    }

    /// The results so far, and last, all of the pane in which the work goes on.
    pub fn known(&self) -> Vec<Known<'_>> {
        // A figure is printed whole with the steps that follow.
        if self.moment.trace.is_figure() {
            return Vec::new();
        }
        let (_, active) = panes::all(self.at(&self.first));
        let (mut panes, _) = panes::all(self.at(&self.before));
        let in_use = panes.remove(active);
        let mut known: Vec<_> = panes.into_iter().filter(|pane| !pane.is_waiting()).map(in_short).collect();
        known.extend(self.given_matrix());
        known.extend(self.unknowns());
        known.extend(self.in_use(in_use));
        known
    }

    /// Just the blocks of the pane in which the work goes on.
    pub fn work_so_far(&self) -> Vec<Block<'_>> {
        let (_, active) = panes::all(self.at(&self.first));
        let (panes, _) = panes::all(self.at(&self.before));
        panes.into_iter().nth(active).and_then(|pane| self.in_use(pane)).map(|known| known.blocks).unwrap_or_default()
    }

    fn at<'b>(&'b self, cursor: &'b Cursor) -> Moment<'b> {
        Moment { cursor, fold: None, ..self.moment }
    }

    /// A matrix that is the whole problem, once it has been changed.
    fn given_matrix(&self) -> Option<Known<'_>> {
        let Problem::Reduce { matrix, .. } = &self.moment.trace.problem else { return None };
        if self.before.matrix()? == matrix {
            return None;
        }
        let (panes, active) = panes::all(self.at(&self.start));
        let pane = panes.into_iter().nth(active)?;
        Some(Known { title: "The matrix as given".into(), ..in_full(pane) })
    }

    /// The `pane` in which the work goes on, without the working for an equation or a Δ that is finished.
    fn in_use<'b>(&self, pane: Pane<'b>) -> Option<Known<'b>> {
        // A reduction opens by showing its matrix.
        if pane.is_waiting() || self.first.step().kind() == StepKind::System {
            return None;
        }
        Some(match self.before.step().kind() {
            StepKind::Row => in_full(Pane { aside: Vec::new(), ..pane }),
            StepKind::Delta => in_short(pane),
            _ => in_full(pane),
        })
    }

    /// What the matrix's unknowns stand for, which its pane says only beside an equation that is being made.
    fn unknowns(&self) -> Option<Known<'_>> {
        let is_being_solved = matches!(self.first.step(), Step::Reduce(..) | Step::Pair(..) | Step::ReadPolynomial(_));
        if !is_being_solved && self.before.step().kind() != StepKind::Row {
            return None;
        }
        let before = self.at(&self.before);
        let equations = before.latest(|step| if let Step::Equations(found, _) = step { Some(found) } else { None })?;
        let name = product_name(equations.kind);
        let mut lines = vec![Formula::new(math!("{name}(x)"), math!("= {}", general_product(equations)))];
        if equations.kind.has_locator() {
            lines.push(Formula::new(math!("E(x)"), math!("= {}", general_locator(equations))));
        }
        Some(Known { title: "Unknowns".into(), blocks: vec![Block::Formulas(lines)] })
    }
}

fn in_short(pane: Pane) -> Known {
    Known { title: pane.title, blocks: pane.summary.into_iter().map(Block::at_rest).collect() }
}

fn in_full(mut pane: Pane) -> Known {
    if !pane.optional {
        pane.blocks.append(&mut pane.aside);
    }
    Known { title: pane.title, blocks: pane.blocks.into_iter().map(Block::at_rest).collect() }
}
