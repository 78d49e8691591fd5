//! A pair (Q, E) for each value of a free variable, all with one quotient.

use super::parts::{labelled_row, math_cells, table_pane, windowed};
use super::settled::introducing_p;
use crate::board::narrate::pair::sign;
use crate::board::phrase::{agree, brief_and, brief_poly, brief_signed, counted, unit, unknown};
use crate::board::{Mark, Narration, Pane, math, say};
use crate::engine::figures::solutions::{Family, FamilyBeat, Member};

/// The words for one beat.
pub fn narrate(figure: &Family, at: FamilyBeat) -> Narration<'_> {
    match at {
        FamilyBeat::Member(index) => choose(figure, index),
        FamilyBeat::All => every_choice(figure),
        FamilyBeat::Verdict => introducing_p(&figure.settled, verdict(figure)),
    }
}

fn choose(figure: &Family, index: usize) -> Narration<'_> {
    let free = unknown(figure.free);
    let member = &figure.members[index];
    let opening = if index > 0 {
        "Another choice solves the equations just as well. It gives".into()
    } else if figure.held.is_empty() {
        format!("`{free}` is free, so we may pick it. It gives")
    } else {
        let so_is = agree(figure.held.len(), "So is", "So are");
        format!("`{free}` is free, so we may pick it. {so_is} {}, which we keep at 0. That gives", held(figure))
    };
    let e = written_e(figure, member);
    let q = brief_poly(&member.pair.q);
    Narration::new(
        say!("Take `{free} = {}`", member.value),
        math!("Q ÷ E = {}", brief_poly(&member.quotient)),
        say!("{opening} `E(x) = {e}` and `Q(x) = {q}`."),
    )
}

fn every_choice(figure: &Family) -> Narration<'_> {
    let free = unknown(figure.free);
    let sentence = if figure.held.is_empty() {
        say!("Each value of `{free}` gives another pair `(Q, E)`, and every pair has the same quotient.")
    } else {
        say!(
            "Each of the {} free unknowns can take {} values, and each choice gives another pair `(Q, E)`. \
             The table varies only `{free}`, but every pair has the same quotient.",
            free_count(figure),
            figure.field.order()
        )
    };
    Narration::new(say!("Every choice"), say!("`{}` pairs", pair_count(figure)), sentence)
}

fn verdict(figure: &Family) -> Narration<'_> {
    let unit = unit(&figure.settled.code);
    let spare = match free_count(figure) {
        1 => "a factor to spare, and `Q` carries the same one. Its root can be anywhere".into(),
        degree => format!(
            "a factor of degree {degree} to spare, and `Q` carries the same one. It can be any that leads with 1"
        ),
    };
    let missed = match figure.settled.missed.len() {
        0 => "none".into(),
        count => format!("only {count}"),
    };
    let room = counted(figure.settled.errors, unit);
    Narration::new(
        say!("The spare factor cancels"),
        math!("P(x) = {}", brief_poly(&figure.settled.poly)),
        say!("`E` can mark {room}, but `P` misses {missed}. So `E` has {spare}, and says nothing about the {unit}s."),
    )
}

/// The names of the free unknowns that stay 0.
fn held(figure: &Family) -> String {
    brief_and(figure.held.iter().map(|&held| format!("`{}`", unknown(held))))
}

fn free_count(figure: &Family) -> usize {
    figure.held.len() + 1
}

/// How many solutions there are: `121`, or `257^9` where that is too long to write out.
fn pair_count(figure: &Family) -> String {
    let order = figure.field.order();
    let free = free_count(figure);
    order.checked_pow(free as u32).map_or_else(|| format!("{order}^{free}"), |count| count.to_string())
}

/// A row for each value of the free variable.
pub fn pane(figure: &Family, at: FamilyBeat) -> Pane<'_> {
    let headings = math_cells(["E(x)", "Q(x)", "Q ÷ E"]);
    let mut rows = vec![labelled_row(math!("{}", unknown(figure.free)), headings, Mark::Heading)];
    for (index, member) in figure.members.iter().enumerate() {
        let cells = math_cells([written_e(figure, member), brief_poly(&member.pair.q), brief_poly(&member.quotient)]);
        let written = if index < Family::SHOWN_SINGLY { FamilyBeat::Member(index) } else { FamilyBeat::All };
        rows.push(labelled_row(math!("{}", member.value), cells, Mark::of(written, at)));
    }
    let solutions = match &figure.held[..] {
        [] => "All the solutions".into(),
        [_] => "Solutions with the other free unknown at 0".into(),
        held => format!("Solutions with the other {} free unknowns at 0", held.len()),
    };
    table_pane(windowed(solutions, figure.members.len(), figure.field.order()), rows)
}

/// The member's E, with the sign that the problem writes before its lower terms.
fn written_e(figure: &Family, member: &Member) -> String {
    brief_signed(figure.field, &member.pair.e, sign(&member.pair))
}
