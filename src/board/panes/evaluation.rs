//! A polynomial being multiplied out, and its values with the factors that its roots give.

use super::parts::{definition, plot, waiting};
use crate::algebra::{Element, Point};
use crate::board::narrate::evaluation::{factored, outcome, root_factor, wanted_points};
use crate::board::phrase::*;
use crate::board::{Block, Cell, Formula, Mark, Moment, Pane, Shown, Table, Text, math, say};
use crate::engine::evaluation::{Evaluation, EvaluationStep};
use crate::engine::trace::{Answer, Step};

/// A longer chain of equal things would push its end out of sight, so only its latest lines are kept.
const MOST_LINES: usize = 6;

/// The row below that of the x.
const VALUE_ROW: usize = 1;

/// An evaluation, and how far it has come.
#[derive(Clone, Copy)]
struct EvaluationSoFar<'a> {
    evaluation: &'a Evaluation,
    moment: Moment<'a>,
}

/// P as it was given, then each line of multiplying out, then the lower polynomial.
pub fn polynomial(moment: Moment<'_>) -> Pane<'_> {
    let so_far = EvaluationSoFar::at(moment);
    let evaluation = so_far.evaluation;
    let mut lines = vec![definition('P', &expression(&evaluation.given))];
    lines.extend(so_far.chain(evaluation.rewrites.len(), EvaluationStep::Rewrite, |index| {
        expression(&evaluation.rewrites[index].after)
    }));
    if let Some(lower) = &evaluation.lower {
        lines.push(definition('R', &poly(lower)).marked(so_far.mark(EvaluationStep::Lower)));
    }
    let is_multiplied_out =
        so_far.count_shown(evaluation.rewrites.len(), EvaluationStep::Rewrite) == evaluation.rewrites.len();
    let written = if is_multiplied_out { brief_poly(&evaluation.poly) } else { brief_expression(&evaluation.given) };
    let summary = if so_far.has_shown(EvaluationStep::Value(0)) {
        so_far.results()
    } else {
        Block::Formulas(vec![definition('P', &written)])
    };
    Pane {
        title: "Polynomial".into(),
        gist: math!("P(x) = {written}"),
        summary: vec![summary],
        blocks: vec![Block::Formulas(lines)],
        ..Pane::default()
    }
}

/// The table of values with its roots marked, then P with one more factor out on each line.
pub fn values(moment: Moment<'_>) -> Pane<'_> {
    const TITLE: &str = "Values and roots";
    let so_far = EvaluationSoFar::at(moment);
    let evaluation = so_far.evaluation;
    if !so_far.has_shown(EvaluationStep::Value(0)) {
        let points: Vec<_> = evaluation.values.iter().map(|&(x, _)| x).collect();
        return waiting(TITLE, say!("to come, at {}", wanted_points(evaluation.field, &points)));
    }

    let mut blocks = vec![Block::Table(so_far.table())];
    if so_far.has_shown(EvaluationStep::Roots) && !evaluation.factors.is_empty() {
        blocks.extend([Block::Gap, Block::Formulas(vec![so_far.roots()])]);
        if so_far.has_shown(EvaluationStep::Factor(0)) {
            blocks.push(Block::Formulas(so_far.factoring()));
        }
    }
    let plot = so_far.plot();
    Pane {
        title: TITLE.into(),
        gist: if so_far.has_shown(EvaluationStep::Roots) { outcome(evaluation) } else { say!("being worked out") },
        summary: vec![Block::Table(so_far.table())],
        blocks,
        borrowed: vec![so_far.results(), Block::Gap],
        legend: so_far.has_shown_a_root().then_some("[0] at a root"),
        aside: Vec::from_iter(plot.map(Block::Table)),
        optional: true,
        ..Pane::default()
    }
}

impl<'a> EvaluationSoFar<'a> {
    fn at(moment: Moment<'a>) -> Self {
        let Answer::Evaluation(evaluation) = &moment.trace.answer else {
            unreachable!("only evaluating a polynomial has these panes")
        };
        Self { evaluation, moment }
    }

    /// The mark for what the step `written` derives.
    fn mark(self, written: EvaluationStep) -> Mark {
        let &Step::Evaluate(_, last) = self.moment.step() else {
            return Mark::Hidden.when(matches!(self.moment.step(), Step::Problem));
        };
        let first = if let Step::Evaluate(_, first) = self.moment.first_step() { first } else { last };
        Shown { first, last }.mark(written)
    }

    fn has_shown(self, step: EvaluationStep) -> bool {
        self.mark(step) != Mark::Hidden
    }

    /// How many have been shown of the `count` steps that `step` makes from an index.
    fn count_shown(self, count: usize, step: fn(usize) -> EvaluationStep) -> usize {
        (0..count).take_while(|&index| self.has_shown(step(index))).count()
    }

    fn shown_values(self) -> &'a [Point] {
        let values = &self.evaluation.values;
        &values[..self.count_shown(values.len(), EvaluationStep::Value)]
    }

    fn has_shown_a_root(self) -> bool {
        self.shown_values().iter().any(|&(_, value)| value == 0)
    }

    /// A line for each of `count` steps that write P anew. `written` gives the line for an index.
    fn chain(self, count: usize, step: fn(usize) -> EvaluationStep, written: impl Fn(usize) -> String) -> Vec<Formula> {
        let first = self.count_shown(count, step).saturating_sub(MOST_LINES);
        let sign = equals(self.evaluation.field);
        let mut lines = Vec::new();
        if first > 0 {
            lines.push(Formula::new(Text::default(), math!("{sign} …")));
        }
        for index in (first..count).take(MOST_LINES) {
            lines
                .push(Formula::new(Text::default(), math!("{sign} {}", written(index))).marked(self.mark(step(index))));
        }
        lines
    }

    /// P multiplied out, and the lower polynomial if there is one.
    fn results(self) -> Block<'a> {
        let mut lines = vec![definition('P', &brief_poly(&self.evaluation.poly))];
        lines.extend(self.evaluation.lower.iter().map(|lower| definition('R', &brief_poly(lower))));
        Block::Formulas(lines)
    }

    /// A column for each point, with its x and its value.
    fn table(self) -> Table<'a> {
        let cell = move |row, column: usize| match column.checked_sub(1) {
            None if row == VALUE_ROW => Cell::math("P(x)"),
            None => Cell::math('x'),
            Some(index) if row == VALUE_ROW => self.value_cell(index),
            Some(index) => Cell::math(self.evaluation.values[index].0).marked(Mark::Heading),
        };
        let focus = self.point_in_hand().map(|index| (VALUE_ROW, index + 1));
        Table::new(VALUE_ROW + 1, self.evaluation.values.len() + 1, cell).focused(focus)
    }

    fn value_cell(self, index: usize) -> Cell {
        let (_, value) = self.evaluation.values[index];
        let mark = self.mark(EvaluationStep::Value(index));
        Cell::math(value).marked(if value == 0 && mark != Mark::Hidden { Mark::Pivot } else { mark })
    }

    /// Each root with the factor that it gives.
    fn roots(self) -> Formula {
        let roots = &self.evaluation.roots;
        let gives = |&root| format!("{root} gives `{}`", root_factor(self.evaluation.field, root));
        let label = say!("{}", agree(roots.len(), "root", "roots"));
        Formula::new(label, say!("{}", brief_list(roots.iter().map(gives)))).marked(self.mark(EvaluationStep::Roots))
    }

    /// P with one more factor out on each line.
    fn factoring(self) -> Vec<Formula> {
        let written = |index| factored(self.evaluation, index + 1).concat();
        let mut lines = self.chain(self.evaluation.factors.len(), EvaluationStep::Factor, written);
        if let Some(first) = lines.first_mut() {
            first.left = math!("P(x)");
        }
        lines
    }

    /// The index of the point that must be in view: the one being worked out, or else the latest root.
    fn point_in_hand(self) -> Option<usize> {
        let evaluation = self.evaluation;
        if !self.has_shown(EvaluationStep::Roots) {
            return self.shown_values().len().checked_sub(1);
        }
        let taken_out = &evaluation.factors[..self.count_shown(evaluation.factors.len(), EvaluationStep::Factor)];
        let root = taken_out.last().or(evaluation.factors.first())?.root;
        evaluation.values.iter().position(|&(x, _)| x == root)
    }

    /// The values so far as points above an axis, unless the field is too large.
    fn plot(self) -> Option<Table<'a>> {
        let field = self.evaluation.field;
        let shown = self.shown_values();
        let spot = |index: usize, y| shown.contains(&(index as Element, y)).then(|| Cell::words("●"));
        plot(field, field.elements(), spot)
    }
}
