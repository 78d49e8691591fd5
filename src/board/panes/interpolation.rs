//! Where P comes from: Lagrange's pieces, or the message as coefficients.

use super::lagrange;
use super::parts::{definition, waiting};
use crate::algebra::{Field, Point, Poly};
use crate::board::phrase::*;
use crate::board::{Block, Mark, Moment, Pane, Shown, Text, math, say};
use crate::engine::lagrange::{Lagrange, LagrangeStep};
use crate::engine::problem::{Encoding, Problem, Sending};
use crate::engine::receiver::Ending;
use crate::engine::sender::EncodeStep;
use crate::engine::trace::{Answer, Step};

const INTERPOLATION: &str = "Interpolation";

/// What P is made from.
struct Ingredients {
    title: &'static str,
    /// `through (1, 4), (2, 0)` or `secret 5`.
    text: Text,
    /// The points that P must pass through. There are none where its coefficients are given.
    points: Vec<Point>,
}

/// P as far as it has been found, or else what it is to be made from.
pub fn pane(moment: Moment<'_>) -> Pane<'_> {
    let given = if moment.hides_sender() { None } else { Ingredients::in_problem(&moment.trace.problem) };
    if let Some(given) = &given
        && let Some(sent) = sent_but_not_found(moment)
    {
        return given.pane_of_sender(sent);
    }
    if let Some(mut pane) = moment.latest(|step| pane_after(moment, step, given.as_ref())) {
        if is_left_by_sender(moment) {
            pane.title += " (sender)";
        }
        return pane;
    }
    match given {
        Some(given) => given.pane_before_start(),
        None if moment.hides_sender() => waiting(INTERPOLATION, say!("the sender's is hidden while you decode")),
        None => waiting(INTERPOLATION, say!("waits for the points")),
    }
}

/// The pane as `step` left it, if that step worked on this pane's P.
fn pane_after<'a>(moment: Moment<'a>, step: &'a Step, given: Option<&Ingredients>) -> Option<Pane<'a>> {
    if let Step::Lagrange(lagrange, at) = step {
        let is_current = moment.is_at(step);
        let first = match moment.first_step() {
            Step::Lagrange(_, first) if is_current => first,
            _ => *at,
        };
        return Some(lagrange_pane(lagrange, Shown { first, last: *at }, is_current));
    }
    let given = given?;
    if let Step::Encode(encoded, EncodeStep::Coefficients) = step {
        return Some(given.pane_with(&encoded.poly, Mark::New.when(moment.is_at(step))));
    }
    // A receiver reads polynomials from matrices too, and may find another than the one through these points.
    if let Step::ReadPolynomial(found) = step
        && given.is_fitted_by(moment.trace.problem.field()?, found)
    {
        return Some(given.pane_with(found, Mark::Plain));
    }
    None
}

/// Whether the pane still shows the sender's P, while the receiver has one of its own to find.
fn is_left_by_sender(moment: Moment) -> bool {
    let is_handover = |step: &&Step| matches!(step, Step::Receive(_) | Step::Lagrange(..));
    let latest = moment.cursor.progress(moment.trace).find(is_handover);
    matches!(moment.trace.problem, Problem::Send(_)) && matches!(latest, Some(Step::Receive(_)))
}

/// The sender's polynomial, while the receiver is working out a different one and calling that P.
fn sent_but_not_found(moment: Moment<'_>) -> Option<&Poly> {
    let Answer::Decoding(decoding) = &moment.trace.answer else { return None };
    let sent = decoding.sent.as_ref()?;
    let is_miscorrected = matches!(decoding.ending, Ending::Miscorrected(_));
    if is_miscorrected && is_left_by_sender(moment) { Some(&sent.encoded.poly) } else { None }
}

fn lagrange_pane(lagrange: &Lagrange, shown: Shown<LagrangeStep>, is_current: bool) -> Pane<'_> {
    let given = Ingredients::points(lagrange.points.clone());
    let so_far = vec![Block::Text(given.text.clone()), Block::Table(lagrange::deltas(lagrange, shown))];
    let mut blocks = so_far.clone();
    blocks.push(Block::Gap);
    blocks.extend(lagrange::work_in_hand(lagrange, shown, is_current));
    if shown.last < LagrangeStep::Sum {
        Pane { title: given.title.into(), gist: given.text, summary: so_far, blocks, ..Pane::default() }
    } else {
        given.pane_showing(&lagrange.sum, Mark::Plain, blocks)
    }
}

impl Ingredients {
    /// What the problem gives from the start. A receiver has nothing until packets arrive.
    fn in_problem(problem: &Problem) -> Option<Self> {
        match problem {
            Problem::Interpolate { points, .. } => Some(Self::points(points.clone())),
            Problem::Send(Sending { code, message, .. }) if code.encoding == Encoding::Values => {
                Some(Self::points(code.points.iter().copied().zip(message.iter().copied()).collect()))
            }
            Problem::Send(Sending { code, message, .. }) => {
                Some(Self::coefficients(say!("message ") + brief_message(code, message)))
            }
            Problem::Share { poly, .. } => Some(Self::coefficients(say!("secret {}", poly.coefficient(0)))),
            Problem::Decode { .. } => None,
            // These never have this pane.
            Problem::Reduce { .. }
            | Problem::Divide { .. }
            | Problem::Evaluate { .. }
            | Problem::Size(_)
            | Problem::Arithmetic { .. } => None,
        }
    }

    fn points(points: Vec<Point>) -> Self {
        let text = say!("through `{}`", brief_points(points.iter().copied()));
        Self { title: INTERPOLATION, text, points }
    }

    fn coefficients(text: Text) -> Self {
        Self { title: "Polynomial", text, points: Vec::new() }
    }

    /// Whether points are given, and `poly` passes through them all.
    fn is_fitted_by(&self, field: Field, poly: &Poly) -> bool {
        !self.points.is_empty() && self.points.iter().all(|&(x, y)| poly.at(field, x) == y)
    }

    fn pane_before_start<'a>(self) -> Pane<'a> {
        let wanted = if self.points.is_empty() { Text::default() } else { say!("We want a polynomial `P` ") };
        let blocks = vec![Block::Text(wanted + self.text.clone())];
        Pane { title: self.title.into(), gist: self.text, summary: blocks.clone(), blocks, ..Pane::default() }
    }

    /// The pane that has `found` P, and shows only that.
    fn pane_with<'a>(&self, found: &Poly, mark: Mark) -> Pane<'a> {
        self.pane_showing(found, mark, self.under_result(&poly(found), mark))
    }

    /// The pane that has `found` P, and shows `blocks`.
    fn pane_showing<'a>(&self, found: &Poly, mark: Mark, blocks: Vec<Block<'a>>) -> Pane<'a> {
        let brief = brief_poly(found);
        let gist = math!("P(x) = {brief}");
        Pane { title: self.title.into(), gist, summary: self.under_result(&brief, mark), blocks, ..Pane::default() }
    }

    /// The pane that gives the `sent` polynomial no name.
    fn pane_of_sender<'a>(&self, sent: &Poly) -> Pane<'a> {
        let gist = say!("sent on `{}`", brief_poly(sent));
        let blocks = vec![Block::Text(gist.clone()), Block::Text(self.text.clone())];
        Pane { title: format!("{} (sender)", self.title), gist, summary: blocks.clone(), blocks, ..Pane::default() }
    }

    /// `P(x) = written`, with what was given below it.
    fn under_result<'a>(&self, written: &str, mark: Mark) -> Vec<Block<'a>> {
        vec![Block::Formulas(vec![definition('P', written).marked(mark)]), Block::Text(self.text.clone())]
    }
}
