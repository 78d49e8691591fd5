//! Q − E·P, which is zero at too many points to be anything but 0.

use super::parts::{arrival_rows, labelled_row, table_pane, why_plus};
use super::settled::introducing_p;
use crate::algebra::{Point, Poly};
use crate::board::narrate::pair::sign;
use crate::board::phrase::{brief_signed, counted, difference, named, product_name, unit};
use crate::board::{Cell, Mark, Narration, Pane, Text, math, say};
use crate::engine::equations::EquationKind;
use crate::engine::figures::Provenance;
use crate::engine::figures::solutions::{Vanishes, VanishesBeat};

/// The words for one beat.
pub fn narrate(figure: &Vanishes, at: VanishesBeat) -> Narration<'_> {
    let Vanishes { pair, settled, .. } = figure;
    let field = settled.code.field;
    let unit = unit(&settled.code);
    let q = product_name(pair.equations.kind);
    let gap = difference(field, q, "EP");
    let fitted = pair.equations.points.len() - settled.missed.len();
    match at {
        VanishesBeat::Solution => introducing_p(settled, any_solution(figure)),
        VanishesBeat::Good => Narration::new(
            say!("At the {unit}s that `P` fits"),
            math!("{gap} = 0"),
            say!(
                "There, what arrived is `P(x)`, so `{q}` and `EP` have the same value. \
                 That makes {fitted} roots of `{gap}`.{}",
                why_plus(field)
            ),
        ),
        VanishesBeat::Count => {
            let (in_q, _) = pair.equations.kind.counts();
            let degree = in_q - 1;
            let elsewhere = if settled.missed.is_empty() {
                "That means".into()
            } else {
                format!("It is 0 at {} too, and", named(unit, &settled.missed))
            };
            Narration::new(
                say!("Too many roots"),
                math!("{q} = EP"),
                say!(
                    "`{gap}` has degree at most {degree} and {fitted} roots, so it is the zero polynomial. \
                     {elsewhere} `{q} ÷ E = P`."
                ),
            )
        }
    }
}

fn any_solution(figure: &Vanishes) -> Narration<'_> {
    let Vanishes { pair, settled, .. } = figure;
    let q = product_name(pair.equations.kind);
    let is_homogeneous = matches!(pair.equations.kind, EquationKind::Homogeneous { .. });
    let but_zeros = if is_homogeneous { " but all zeros" } else { "" };
    let allowed = counted(settled.errors, unit(&settled.code));
    let wanted = match settled.provenance {
        Provenance::Sent => "the `P` that was sent".into(),
        Provenance::Unknown => format!("the `P` that was sent, if at most {allowed} changed"),
        Provenance::Miscorrected { .. } => format!("the `P` that misses at most {allowed}"),
    };
    Narration::new(
        say!("Take any solution{but_zeros}"),
        math!("E(x) = {}", brief_signed(settled.code.field, &pair.e, sign(pair))),
        say!(
            "We know only the limits on the degrees, and that `{q}` is `E` times what arrived, in every column. \
             Why should `{q} ÷ E` be {wanted}?"
        ),
    )
}

/// What arrived, and under it the values of E, Q, E·P and Q − E·P.
pub fn pane(figure: &Vanishes, at: VanishesBeat) -> Pane<'_> {
    let pair = &figure.pair;
    let field = pair.equations.system.field;
    let points = &pair.equations.points;
    let solution_row = |label: Text, poly: &Poly| {
        let cells = points.iter().map(|&(x, _)| Cell::math(poly.at(field, x)));
        labelled_row(label, cells, Mark::of(VanishesBeat::Solution, at))
    };
    let product = pair.e.mul(field, &figure.settled.poly);
    let gap = pair.q.sub(field, &product);
    let q = product_name(pair.equations.kind);
    let mut rows = arrival_rows(points);
    rows.extend([
        solution_row(math!("E(x)"), &pair.e),
        solution_row(math!("{q}(x)"), &pair.q),
        deduced_row(figure, math!("E(x)P(x)"), &product, at),
        deduced_row(figure, math!("{}", difference(field, q, "EP")), &gap, at),
    ]);
    table_pane("Why any solution serves", rows)
}

/// The values of `poly`, which depends on P. At a packet that P misses they are not known until the last beat.
fn deduced_row(figure: &Vanishes, label: Text, poly: &Poly, at: VanishesBeat) -> Vec<Cell> {
    let equations = &figure.pair.equations;
    let cell = |&(x, _): &Point| {
        let is_missed = figure.settled.missed.contains(&x);
        if is_missed && at < VanishesBeat::Count {
            return Cell::words("?");
        }
        Cell::math(poly.at(equations.system.field, x)).marked(Mark::New.when(is_missed))
    };
    labelled_row(label, equations.points.iter().map(cell), Mark::of(VanishesBeat::Good, at))
}
