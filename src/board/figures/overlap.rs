//! The pigeonhole argument: two polynomials that each fit most packets are the same.

use super::parts::{arrival_rows, blank_row, labelled_row, table_pane, tick};
use super::settled::introducing_p;
use crate::board::phrase::{agree, brief_list, brief_poly, counted, point, unit};
use crate::board::{Cell, Mark, Narration, Pane, Text, math, say};
use crate::engine::figures::distance::{Overlap, OverlapBeat};

/// The words for one beat.
pub fn narrate(figure: &Overlap, at: OverlapBeat) -> Narration<'_> {
    let packets = figure.arrived.len();
    let errors = figure.settled.errors;
    let unit = unit(&figure.settled.code);
    let least_fitted = packets - errors;
    match at {
        OverlapBeat::First => {
            let narration = Narration::new(
                say!("One explanation"),
                math!("P(x) = {}", brief_poly(&figure.settled.poly)),
                say!(
                    "A polynomial that explains what arrived may miss {errors} of the {packets} {unit}s, so it fits \
                     at least {least_fitted}. This one does. Could a second?"
                ),
            );
            introducing_p(&figure.settled, narration)
        }
        OverlapBeat::Rival => Narration::new(
            say!("Suppose a rival"),
            Text::default(),
            say!(
                "It too must fit at least {least_fitted}. To keep it as far from `P` as we can, \
                 let it miss only where `P` fits."
            ),
        ),
        OverlapBeat::Shared => {
            let least_shared = packets - 2 * errors;
            Narration::new(
                say!("They can't avoid each other"),
                say!("both fit {}", figure.shared.len()),
                say!(
                    "Each row has at most {errors} ✗, and a ✗ spoils just one column. \
                     So at least `{packets} - {errors} - {errors} = {least_shared}` {} none. \
                     Such counting is called the pigeonhole principle.",
                    agree(least_shared, "column has", "columns have")
                ),
            )
        }
        OverlapBeat::Same => {
            let shared = brief_list(figure.shared.iter().copied().map(point));
            let length = figure.settled.code.length;
            let enough = counted(length, "point");
            let fix = agree(length, "fixes", "fix");
            let degree = length - 1;
            Narration::new(
                say!("So the rival is"),
                math!("{}", brief_poly(&figure.rival)),
                say!(
                    "It goes through `{shared}`, and {enough} {fix} a polynomial of degree at most {degree}. \
                     So it is `P` itself, and its row can't differ from `P`'s after all. There is no rival."
                ),
            )
        }
    }
}

/// What arrived, and under it the packets that P fits, that the rival fits, and that both do.
pub fn pane(figure: &Overlap, at: OverlapBeat) -> Pane<'_> {
    let p_fits = figure.agreements.iter().map(|agreement| tick(agreement.p_fits));
    let rival_fits = figure.agreements.iter().map(|agreement| tick(agreement.rival_fits));
    let both_fit =
        figure.agreements.iter().map(|agreement| Cell::words(if agreement.is_shared() { "●" } else { "" }));
    let mut rows = arrival_rows(&figure.arrived);
    rows.extend([
        blank_row(),
        labelled_row(say!("`P` fits"), p_fits, Mark::of(OverlapBeat::First, at)),
        labelled_row(say!("a rival fits"), rival_fits, Mark::of(OverlapBeat::Rival, at)),
        labelled_row(say!("both fit"), both_fit, Mark::of(OverlapBeat::Shared, at)),
    ]);
    table_pane("Two rows of agreements", rows)
}
