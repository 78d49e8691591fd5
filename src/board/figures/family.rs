//! A pair (Q, E) for each value of a free variable, all with one quotient.

use super::parts::{labelled_row, math_cells, table_pane, windowed};
use crate::board::narrate::pair::sign;
use crate::board::phrase::{brief_poly, brief_signed, unknown};
use crate::board::{Mark, Narration, Pane, math, say};
use crate::engine::figures::solutions::{Family, FamilyBeat, Member};

/// The words for one beat.
pub fn narrate(figure: &Family, at: FamilyBeat) -> Narration<'_> {
    let free = unknown(figure.free);
    match at {
        FamilyBeat::Member(index) => {
            let member = &figure.members[index];
            let opening = if index == 0 {
                format!("`{free}` is free, so we may pick it.")
            } else {
                "Another choice solves the equations just as well.".into()
            };
            let e = written_e(figure, member);
            let q = brief_poly(&member.pair.q);
            Narration::new(
                say!("Take `{free} = {}`", member.value),
                math!("Q ÷ E = {}", brief_poly(&member.quotient)),
                say!("{opening} It gives `E(x) = {e}` and `Q(x) = {q}`."),
            )
        }
        FamilyBeat::All => Narration::new(
            say!("Every choice"),
            say!("{} pairs", figure.field.order()),
            say!("Each value of `{free}` gives another pair `(Q, E)`, and every pair has the same quotient."),
        ),
        FamilyBeat::Verdict => Narration::new(
            say!("The spare factor cancels"),
            math!("P(x) = {}", brief_poly(&figure.members[0].quotient)),
            say!(
                "With fewer errors than allowed, `E` has a factor to spare, and `Q` carries the same one. \
                 Its root can be anywhere, so it says nothing about the packets."
            ),
        ),
    }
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
    table_pane(windowed("All the solutions", figure.members.len(), figure.field.order()), rows)
}

/// The member's E, with the sign that the problem writes before its lower terms.
fn written_e(figure: &Family, member: &Member) -> String {
    brief_signed(figure.field, &member.pair.e, sign(&member.pair))
}
