//! The false equations going to zero when they are multiplied by the error locator E.

use std::fmt::Display;

use itertools::Itertools;

use super::parts::{figure_pane, labelled_row, root_factor, table, tick};
use super::settled::introducing_p;
use crate::algebra::{Element, Field};
use crate::board::phrase::*;
use crate::board::{Block, Cell, Formula, Mark, Narration, Pane, Stroke, Table, Text, math, say};
use crate::engine::figures::Provenance;
use crate::engine::figures::welch::{Locator, LocatorBeat};
use crate::engine::problem::Sign;

/// While Q has no more coefficients than this, the equations' column keeps one width through every beat.
const MOST_TERMS_AT_FIXED_WIDTH: usize = 4;

/// The words for one beat.
pub fn narrate(figure: &Locator, at: LocatorBeat) -> Narration<'_> {
    let points = &figure.equations.points;
    let unit = unit(&figure.settled.code);
    match at {
        LocatorBeat::Equations => {
            let terms = figure.equations.system.unknowns.iter().map(|&name| unknown(name) + &power('x', name.degree()));
            Narration::new(
                say!("An equation for each {unit}"),
                math!("P(x) = {}", brief_sum(terms)),
                say!(
                    "Each says that `P` has the value that arrived. \
                     But a changed {unit}'s equation is false, and these have no solution."
                ),
            )
        }
        LocatorBeat::Truth => introducing_p(&figure.settled, peek(figure)),
        LocatorBeat::Multiply(index) => multiply(figure, index),
        LocatorBeat::Unknown => {
            let root = unknown_root(figure, 1);
            let roots = brief_and((1..=errors(figure)).map(|number| format!("`{}`", unknown_root(figure, number))));
            let coefficient = unknown(figure.equations.system.unknowns[0]);
            let places = agree(errors(figure), "the place be an unknown", "the places be unknowns");
            Narration::new(
                say!("But the receiver can't peek"),
                math!("E(x) = {}", unknown_locator(figure, 'x')),
                say!(
                    "So let {places}, {roots}. Now there are terms like `{root}*{coefficient}`, \
                     one unknown times another. That is not linear, and row reduction can't solve it."
                ),
            )
        }
        LocatorBeat::Name => {
            let likewise = if errors(figure) > 1 { " Multiply `E` out, and do the same with it." } else { "" };
            Narration::new(
                say!("Give the product a name"),
                math!("Q(x) = P(x)*E(x)"),
                say!(
                    "Each left side was `P*E` at that {unit}'s `x`. Forget that `Q` is a product, and take its \
                     coefficients as new unknowns. Degrees add, so they run up to `a_{{{}}}`.{likewise} No unknown \
                     multiplies another any more: the equations are linear.",
                    coefficients_in_q(figure) - 1
                ),
            )
        }
        LocatorBeat::Good => {
            let (x, r) = points[first_good(figure)];
            Narration::new(
                say!("At a {unit} that `P` fits"),
                math!("P({x}) = {r}"),
                say!(
                    "We write each equation in short, and peek once more to check it. Here what arrived is the \
                     value of `P`, so `Q({x}) = P({x})*E({x}) = {r}*E({x})`, whatever `E` is."
                ),
            )
        }
        LocatorBeat::Bad => {
            let (x, _) = points[first_bad(figure)];
            Narration::new(
                say!("At a {unit} that `P` misses"),
                math!("E({x}) = 0"),
                say!(
                    "What arrived is not `P({x})`, but it is multiplied by 0. And `Q = P*E` is 0 there too. \
                     The same equation holds, for another reason."
                ),
            )
        }
        LocatorBeat::Count => count(figure),
    }
}

/// Calls P true only as far as the problem shows that it is.
fn peek(figure: &Locator) -> Narration<'_> {
    let settled = &figure.settled;
    let (title, opening) = match settled.provenance {
        Provenance::Sent => (say!("Peek at the true `P`"), String::new()),
        Provenance::Unknown => {
            let allowed = counted(settled.errors, unit(&settled.code));
            (say!("Peek at `P`"), format!("If at most {allowed} changed, this `P` is the true one. "))
        }
        Provenance::Miscorrected { .. } => (say!("Peek at the receiver's `P`"), String::new()),
    };
    Narration::new(
        title,
        say!("{} {} false for it", named("equation", &settled.missed), agree(errors(figure), "is", "are")),
        say!("{opening}Put it in, and compare the two sides. If only we could switch off whatever is false."),
    )
}

fn multiply(figure: &Locator, index: usize) -> Narration<'_> {
    let field = field(figure);
    let (x, r) = figure.equations.points[index];
    let factor = figure.e.at(field, x);
    let locator = known_locator(figure, 'x');
    let opening = if index == 0 {
        format!(
            "Still peeking, we take `E(x) = {locator}`, which is 0 just where an equation is false. Now one rule \
             serves for all: multiply each by `E` at its `x`. "
        )
    } else {
        String::new()
    };
    let sentence = if factor == 0 {
        say!("{opening}`E({x})` is 0, which wipes out both sides. The false equation now says `0 = 0`, and is true.")
    } else {
        let each = if index == first_good(figure) { "A true equation stays true: each" } else { "Each" };
        say!("{opening}{each} side was {r}, and times `E({x})` it is `{}`.", product(field, factor, r))
    };
    let result = math!("{} {} {factor}", known_locator(figure, x), equals(field));
    Narration::new(say!("Multiply equation {x}"), result, sentence)
}

fn count(figure: &Locator) -> Narration<'_> {
    let errors = errors(figure);
    let unit = unit(&figure.settled.code);
    let length = figure.equations.system.unknowns.len();
    let in_q = coefficients_in_q(figure);
    let equations = figure.equations.points.len();
    let unknowns = in_q + errors;
    let against_equations = match equations - unknowns {
        0 => format!("one for each {unit}"),
        spare => format!("which leaves {} to spare", counted(spare, "equation")),
    };
    Narration::new(
        say!("Count"),
        say!("{equations} equations, {unknowns} unknowns"),
        say!(
            "With `n = {length}` {} and `k = {errors}` {}, `Q` has degree at most `{} + {errors}`, and so \
             `n + k = {in_q}` coefficients. `E` has `k` more unknowns. That is `n + 2k`, {against_equations}.",
            agree(length, "symbol", "symbols"),
            agree(errors, "error", "errors"),
            length - 1
        ),
    )
}

/// Each equation with the values of its two sides, and under them P, E and Q.
pub fn pane(figure: &Locator, at: LocatorBeat) -> Pane<'_> {
    let blocks = vec![Block::Table(equation_table(figure, at)), Block::Gap, Block::Formulas(polynomials(figure, at))];
    figure_pane(format!("Switching off the false {}", agree(errors(figure), "equation", "equations")), blocks)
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

/// The equation at `index`, a bar, and what its two sides come to with the decoded P.
fn equation_row(figure: &Locator, index: usize, at: LocatorBeat) -> Vec<Cell> {
    let field = field(figure);
    let (x, r) = figure.equations.points[index];
    let factor = if at >= LocatorBeat::Multiply(index) { figure.e.at(field, x) } else { 1 };
    let left = field.mul(factor, figure.settled.poly.at(field, x));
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
    } else if at == LocatorBeat::Name {
        linear_equation(figure, x, r)
    } else {
        format!("Q({x}) {equals} {r}*E({x})")
    }
}

/// `Q(x) = r·E(x)`, in the unknowns of Q and E.
fn linear_equation(figure: &Locator, x: Element, r: Element) -> String {
    let field = field(figure);
    let powers = field.powers(x).take(coefficients_in_q(figure)).collect_vec();
    let times_power = |degree: usize, name: &str| term(powers[degree].into(), name);
    let locator = if errors(figure) == 1 {
        unknown_locator(figure, x)
    } else {
        format!("({})", multiplied_out_locator(figure, times_power))
    };
    format!("{} {} {r}{locator}", unknown_product(figure, times_power), equals(field))
}

/// The left side of the equation at `index` and `right`, each times `factor`.
fn multiplied_equation(figure: &Locator, factor: &str, index: usize, right: impl Display) -> String {
    format!("{factor}({}) {} {right}{factor}", left_side(figure, index), equals(field(figure)))
}

/// P at the point with this index, in its unknown coefficients.
fn left_side(figure: &Locator, index: usize) -> String {
    let system = &figure.equations.system;
    let entries = system.unknowns.iter().zip(&system.matrix.rows()[index]);
    brief_sum(entries.map(|(&name, &entry)| term(entry.into(), &unknown(name))))
}

/// P, E and Q, as far as each is known at this beat.
fn polynomials(figure: &Locator, at: LocatorBeat) -> Vec<Formula> {
    let mut p_mark = Mark::of(LocatorBeat::Truth, at);
    let mut e = known_locator(figure, 'x');
    if matches!(at, LocatorBeat::Unknown | LocatorBeat::Name) {
        p_mark = Mark::Hidden;
        e = unknown_locator(figure, 'x');
    }
    if at == LocatorBeat::Name && errors(figure) > 1 {
        e = multiplied_out_locator(figure, times_power_of_x);
    }
    let q = if at == LocatorBeat::Name {
        math!("= P(x)*E(x) = {}", unknown_product(figure, times_power_of_x))
    } else {
        math!("= P(x)*E(x) {} {}", equals(field(figure)), brief_poly(&figure.q))
    };
    vec![
        Formula::new(math!("P(x)"), math!("= {}", brief_poly(&figure.settled.poly))).marked(p_mark),
        Formula::new(math!("E(x)"), math!("= {e}")).marked(Mark::of(LocatorBeat::Multiply(0), at)),
        Formula::new(math!("Q(x)"), q).marked(Mark::of(LocatorBeat::Name, at)),
    ]
}

/// Whether the beat uses the decoded P, which the receiver doesn't know.
fn is_peeking(at: LocatorBeat) -> bool {
    !matches!(at, LocatorBeat::Equations | LocatorBeat::Unknown | LocatorBeat::Name)
}

/// E at `x`, with its roots: `(x - 2)(x - 5)`.
fn known_locator(figure: &Locator, x: impl Display) -> String {
    brief_product(figure.settled.missed.iter().map(|root| root_factor(field(figure), &x, root)))
}

/// E at `x`, with unknowns for its roots: `(x - e_1)(x - e_2)`.
fn unknown_locator(figure: &Locator, x: impl Display) -> String {
    brief_product((1..=errors(figure)).map(|number| root_factor(field(figure), &x, unknown_root(figure, number))))
}

/// Q with unknowns for its coefficients, each put with its power by `times_power`: `a_2x^2 + a_1x + a_0`.
fn unknown_product(figure: &Locator, times_power: impl Fn(usize, &str) -> String) -> String {
    brief_sum((0..coefficients_in_q(figure)).rev().map(|degree| times_power(degree, &format!("a_{{{degree}}}"))))
}

/// The same for E: `x^2 + b_1x + b_0`.
fn multiplied_out_locator(figure: &Locator, times_power: impl Fn(usize, &str) -> String) -> String {
    let is_subtracted = figure.settled.code.sign == Sign::Minus && !field(figure).minus_is_plus();
    let sign = if is_subtracted { "-" } else { "" };
    let lower_term = |degree| format!("{sign}{}", times_power(degree, &format!("b_{{{degree}}}")));
    let lower_terms = (0..errors(figure)).rev().map(lower_term);
    brief_sum(itertools::chain([times_power(errors(figure), "")], lower_terms))
}

/// `b_2x^2`.
fn times_power_of_x(degree: usize, name: &str) -> String {
    format!("{name}{}", power('x', degree))
}

/// The name of a root of E, counting from 1. A lone one needs no number.
fn unknown_root(figure: &Locator, number: usize) -> String {
    if errors(figure) == 1 { "e".into() } else { format!("e_{number}") }
}

/// The index of the first true equation.
fn first_good(figure: &Locator) -> usize {
    figure.equations.points.iter().position(|(x, _)| !figure.settled.missed.contains(x)).unwrap_or(0)
}

/// The index of the first false equation.
fn first_bad(figure: &Locator) -> usize {
    figure.equations.points.iter().position(|(x, _)| figure.settled.missed.contains(x)).unwrap_or(0)
}

/// n + k.
fn coefficients_in_q(figure: &Locator) -> usize {
    figure.equations.system.unknowns.len() + errors(figure)
}

/// k, which is also how many packets P misses.
fn errors(figure: &Locator) -> usize {
    figure.settled.errors
}

fn field(figure: &Locator) -> Field {
    figure.equations.system.field
}
