//! Q − E·P, which is zero at too many points to be anything but 0.

use super::parts::{arrival_rows, labelled_row, table_pane};
use crate::algebra::{Point, Poly};
use crate::board::phrase::{brief_poly, product_name};
use crate::board::{Cell, Mark, Narration, Pane, Text, math, say};
use crate::engine::figures::solutions::{Vanishes, VanishesBeat};

/// The words for one beat.
pub fn narrate(figure: &Vanishes, at: VanishesBeat) -> Narration<'_> {
    let equations = &figure.pair.equations;
    let q = product_name(equations.form);
    let good = equations.points.len() - figure.bad.len();
    match at {
        VanishesBeat::Solution => Narration::new(
            say!("Take any solution"),
            math!("E(x) = {}", brief_poly(&figure.pair.e)),
            say!(
                "All that we know of it is that `{q}` is `E` times what arrived, in every column. \
                 Why should `{q} ÷ E` be the `P` that was sent?"
            ),
        ),
        VanishesBeat::Good => Narration::new(
            say!("At the good packets"),
            math!("{q} - EP = 0"),
            say!(
                "There, what arrived is `P(x)`, so `{q}` and `EP` have the same value. \
                 That makes {good} roots of `{q} - EP`."
            ),
        ),
        VanishesBeat::Count => {
            let (in_q, _) = equations.form.counts();
            let degree = in_q - 1;
            Narration::new(
                say!("Too many roots"),
                math!("{q} = EP"),
                say!(
                    "`{q} - EP` has degree at most {degree} and {good} roots, so it is the zero polynomial. \
                     It is 0 at the bad packets too, and `{q} ÷ E = P`."
                ),
            )
        }
    }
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
    let product = pair.e.mul(field, &figure.poly);
    let difference = pair.q.sub(field, &product);
    let q = product_name(pair.equations.form);
    let mut rows = arrival_rows(points);
    rows.extend([
        solution_row(math!("E(x)"), &pair.e),
        solution_row(math!("{q}(x)"), &pair.q),
        deduced_row(figure, math!("E(x)P(x)"), &product, at),
        deduced_row(figure, math!("{q} - EP"), &difference, at),
    ]);
    table_pane("Why any solution serves", rows)
}

/// The values of `poly`, which depends on P. At a bad packet they are not known until the last beat.
fn deduced_row(figure: &Vanishes, label: Text, poly: &Poly, at: VanishesBeat) -> Vec<Cell> {
    let equations = &figure.pair.equations;
    let cell = |&(x, _): &Point| {
        let is_bad = figure.bad.contains(&x);
        if is_bad && at < VanishesBeat::Count {
            return Cell::words("?");
        }
        Cell::math(poly.at(equations.system.field, x)).marked(Mark::New.when(is_bad))
    };
    labelled_row(label, equations.points.iter().map(cell), Mark::of(VanishesBeat::Good, at))
}
