//! The false equations going to zero when they are multiplied by the error locator E.

use std::fmt::Display;

use super::parts::{figure_pane, labelled_row, table, tick};
use crate::algebra::Field;
use crate::board::phrase::{agree, brief_poly, brief_product, brief_sum, equals, named, power, product, term, unknown};
use crate::board::{Block, Cell, Formula, Mark, Narration, Pane, Stroke, Table, Text, math, say};
use crate::engine::figures::welch::{Locator, LocatorBeat};

/// While Q has no more coefficients than this, the equations' column keeps one width through every beat.
const MOST_TERMS_AT_FIXED_WIDTH: usize = 4;

/// The words for one beat.
pub fn narrate(figure: &Locator, at: LocatorBeat) -> Narration<'_> {
    let points = &figure.equations.points;
    match at {
        LocatorBeat::Equations => {
            let terms = figure.equations.system.unknowns.iter().map(|&p| unknown(p) + &power('x', p.index));
            Narration::new(
                say!("An equation for each packet"),
                math!("P(x) = {}", brief_sum(terms)),
                say!(
                    "Each says that `P` has the value that arrived. \
                     But a changed packet's equation is false, and then they have no solution."
                ),
            )
        }
        LocatorBeat::Truth => Narration::new(
            say!("Peek at the true `P`"),
            say!("{} {} false", named("equation", &figure.bad), agree(figure.bad.len(), "is", "are")),
            say!(
                "Put in the true coefficients and compare the two sides. \
                 If only we could switch off whatever is false."
            ),
        ),
        LocatorBeat::Multiply(index) => multiply(figure, index),
        LocatorBeat::Unknown => {
            let root = unknown_root(figure, 1);
            Narration::new(
                say!("But the receiver can't peek"),
                math!("E(x) = {}", unknown_locator(figure, 'x')),
                say!(
                    "So let the place be an unknown, `{root}`. Now there are terms like `{root}*p_0`, \
                     one unknown times another. That is not linear, and row reduction can't solve it."
                ),
            )
        }
        LocatorBeat::Name => Narration::new(
            say!("Give the product a name"),
            math!("Q(x) = P(x)*E(x)"),
            say!(
                "Forget that `Q` is a product, and take its coefficients as new unknowns. \
                 No unknown multiplies another any more: the equations are linear."
            ),
        ),
        LocatorBeat::Good => {
            let (x, r) = points[first_good(figure)];
            Narration::new(
                say!("At a good packet"),
                math!("P({x}) = {r}"),
                say!(
                    "Peek once more, to check. What arrived is the value of `P`, \
                     so `Q = P*E` and `{r}*E` are the same there, whatever `E` is."
                ),
            )
        }
        LocatorBeat::Bad => {
            let (x, _) = points[first_bad(figure)];
            Narration::new(
                say!("At a changed packet"),
                math!("E({x}) = 0"),
                say!(
                    "What arrived is wrong, but it is multiplied by 0. And `Q = P*E` is 0 there too. \
                     The same equation holds, for another reason."
                ),
            )
        }
        LocatorBeat::Count => count(figure),
    }
}

fn multiply(figure: &Locator, index: usize) -> Narration<'_> {
    let field = field(figure);
    let (x, r) = figure.equations.points[index];
    let factor = figure.e.at(field, x);
    let sentence = if figure.bad.contains(&x) {
        say!("Here the factor is 0, which wipes out both sides. The false equation now says `0 = 0`, and is true.")
    } else {
        let locator = known_locator(figure, 'x');
        let each_side = product(field, factor, r);
        say!(
            "Let `E(x) = {locator}`, and multiply the equation for `x = {x}` by `E({x})`. \
             A true equation stays true: each side was {r}, and is now `{each_side}`."
        )
    };
    let result = math!("{} {} {factor}", known_locator(figure, x), equals(field));
    Narration::new(say!("Multiply equation {x}"), result, sentence)
}

fn count(figure: &Locator) -> Narration<'_> {
    let errors = figure.bad.len();
    let p_degree = figure.equations.system.unknowns.len() - 1;
    let in_q = coefficients_in_q(figure);
    Narration::new(
        say!("Count"),
        say!("{} equations, {} unknowns", figure.equations.points.len(), in_q + errors),
        say!(
            "Degrees add, so `Q` has degree at most `{p_degree} + {errors}`, and `n + k = {in_q}` coefficients. \
             `E` leads with 1, so it has only `k = {errors}` unknown. That is `n + 2k`, one for each packet."
        ),
    )
}

/// Each equation with the values of its two sides, and under them P, E and Q.
pub fn pane(figure: &Locator, at: LocatorBeat) -> Pane<'_> {
    let blocks = vec![Block::Table(equation_table(figure, at)), Block::Gap, Block::Formulas(polynomials(figure, at))];
    figure_pane("Switching off the bad equation", blocks)
}

fn equation_table(figure: &Locator, at: LocatorBeat) -> Table<'_> {
    let headings = [Cell::default(), Cell::words("left"), Cell::words("right")];
    let mut rows = vec![labelled_row(Text::default(), headings, Mark::Hidden.when(!is_peeking(at)))];
    let count = figure.equations.points.len();
    rows.extend((0..count).map(|index| equation_row(figure, index, at)));
    if coefficients_in_q(figure) > MOST_TERMS_AT_FIXED_WIDTH {
        return table(rows);
    }
    let largest = field(figure).order() - 1;
    let widest = multiplied_equation(figure, &known_locator(figure, largest), count - 1, largest);
    table(rows).with_ruler(move |column| match column {
        0 => Cell::from(math!("{widest}") + say!("    ")),
        1 => Stroke::Down.into(),
        _ => Cell::math(largest),
    })
}

/// The equation at `index`, a bar, and what its two sides come to with the true P.
fn equation_row(figure: &Locator, index: usize, at: LocatorBeat) -> Vec<Cell> {
    let field = field(figure);
    let (x, r) = figure.equations.points[index];
    let factor = if at >= LocatorBeat::Multiply(index) { figure.e.at(field, x) } else { 1 };
    let left = field.mul(factor, figure.poly.at(field, x));
    let right = field.mul(factor, r);
    let is_current = match at {
        LocatorBeat::Good => index == first_good(figure),
        LocatorBeat::Bad => index == first_bad(figure),
        _ => at == LocatorBeat::Multiply(index),
    };
    let sides = [Cell::math(left), Cell::math(right), tick(left == right)];
    let mut row = labelled_row(math!("{}", equation(figure, index, at)), sides, Mark::New.when(is_current));
    // Put in afterwards, so that it is not marked as new with the rest.
    row.insert(1, Stroke::Down.into());
    if !is_peeking(at) {
        for cell in &mut row[1..] {
            cell.mark = Mark::Hidden;
        }
    }
    row
}

/// The equation at `index`, as it is written at this beat.
fn equation(figure: &Locator, index: usize, at: LocatorBeat) -> String {
    let (x, r) = figure.equations.points[index];
    let equals = equals(field(figure));
    if at < LocatorBeat::Multiply(index) {
        format!("{} {equals} {r}", left_side(figure, index))
    } else if at < LocatorBeat::Unknown {
        multiplied_equation(figure, &known_locator(figure, x), index, r)
    } else if at == LocatorBeat::Unknown {
        multiplied_equation(figure, &unknown_locator(figure, x), index, r)
    } else {
        format!("Q({x}) {equals} {r}*E({x})")
    }
}

/// The left side of the equation at `index` and `right`, each times `factor`.
fn multiplied_equation(figure: &Locator, factor: &str, index: usize, right: impl Display) -> String {
    format!("{factor}({}) {} {right}{factor}", left_side(figure, index), equals(field(figure)))
}

/// P at the point with this index, in its unknown coefficients.
fn left_side(figure: &Locator, index: usize) -> String {
    let system = &figure.equations.system;
    let entries = system.unknowns.iter().zip(&system.matrix.rows()[index]);
    brief_sum(entries.map(|(&p, &entry)| term(entry.into(), &unknown(p))))
}

/// P, E and Q, as far as each is known at this beat.
fn polynomials(figure: &Locator, at: LocatorBeat) -> Vec<Formula> {
    let mut p_mark = Mark::of(LocatorBeat::Truth, at);
    let mut e = known_locator(figure, 'x');
    if matches!(at, LocatorBeat::Unknown | LocatorBeat::Name) {
        p_mark = Mark::Hidden;
        e = unknown_locator(figure, 'x');
    }
    let q = if at == LocatorBeat::Name {
        math!("= P(x)*E(x)")
    } else {
        math!("= P(x)*E(x) {} {}", equals(field(figure)), brief_poly(&figure.q))
    };
    vec![
        Formula::new(math!("P(x)"), math!("= {}", brief_poly(&figure.poly))).marked(p_mark),
        Formula::new(math!("E(x)"), math!("= {e}")).marked(Mark::of(LocatorBeat::Multiply(0), at)),
        Formula::new(math!("Q(x)"), q).marked(Mark::of(LocatorBeat::Name, at)),
    ]
}

/// Whether the beat uses the true P, which the receiver doesn't know.
fn is_peeking(at: LocatorBeat) -> bool {
    !matches!(at, LocatorBeat::Equations | LocatorBeat::Unknown | LocatorBeat::Name)
}

/// E at `x`, with its true roots: `(x - 2)(x - 5)`.
fn known_locator(figure: &Locator, x: impl Display) -> String {
    brief_product(figure.bad.iter().map(|root| format!("({x} - {root})")))
}

/// E at `x`, with unknowns for its roots: `(x - e_1)(x - e_2)`.
fn unknown_locator(figure: &Locator, x: impl Display) -> String {
    brief_product((1..=figure.bad.len()).map(|number| format!("({x} - {})", unknown_root(figure, number))))
}

/// The name of a root of E, counting from 1. A lone one needs no number.
fn unknown_root(figure: &Locator, number: usize) -> String {
    if figure.bad.len() == 1 { "e".into() } else { format!("e_{number}") }
}

/// The index of the first true equation.
fn first_good(figure: &Locator) -> usize {
    figure.equations.points.iter().position(|(x, _)| !figure.bad.contains(x)).unwrap_or(0)
}

/// The index of the first false equation.
fn first_bad(figure: &Locator) -> usize {
    figure.equations.points.iter().position(|(x, _)| figure.bad.contains(x)).unwrap_or(0)
}

/// n + k.
fn coefficients_in_q(figure: &Locator) -> usize {
    figure.equations.system.unknowns.len() + figure.bad.len()
}

fn field(figure: &Locator) -> Field {
    figure.equations.system.field
}
