//! Two solutions, cross-multiplied point by point, to show that they have one quotient.

use super::parts::{arrival_rows, figure_pane, labelled_row, table};
use super::settled::introducing_p;
use crate::algebra::{Element, Field, Point};
use crate::board::narrate::pair::{factored, sign};
use crate::board::phrase::*;
use crate::board::{Block, Cell, Formula, Mark, Narration, Pane, Text, math, say};
use crate::engine::equations::EquationKind;
use crate::engine::figures::solutions::{Cross, CrossBeat};
use crate::engine::pair::Pair;

/// The words for one beat.
pub fn narrate(figure: &Cross, at: CrossBeat) -> Narration<'_> {
    let q = q_name(figure);
    let Cross { settled, first, .. } = figure;
    match at {
        CrossBeat::Exists => introducing_p(settled, exists(figure)),
        CrossBeat::Second => another(figure),
        CrossBeat::Point(index) => at_point(figure, index),
        CrossBeat::Degree => too_many_agreements(figure),
        CrossBeat::Quotient => one_quotient(figure),
        CrossBeat::Hole => {
            let root = *settled.missed.first().unwrap_or(&first.roots[0]);
            let factor = difference(field(figure), 'x', root);
            Narration::new(
                say!("`P` has a value even at a root of `E`"),
                math!("P({root}) = {}", settled.poly.at(field(figure), root)),
                say!(
                    "`{q}({root}) ÷ E({root})` would be `0 ÷ 0`. But we divide polynomials, not values: \
                     the factor `{factor}` cancels first, and the quotient has a value everywhere."
                ),
            )
        }
    }
}

fn exists(figure: &Cross) -> Narration<'_> {
    let settled = &figure.settled;
    let unit = unit(&settled.code);
    let errors = settled.errors;
    let shape = if is_homogeneous(figure) {
        format!("other than 0, of degree at most {errors}")
    } else {
        format!("of degree {errors} that leads with 1")
    };
    let choice = if settled.missed.is_empty() {
        format!("`P` misses no {unit}, so take any `E` {shape}.")
    } else {
        format!("`P` misses {}, so take an `E` {shape}, and make it 0 there.", named(unit, &settled.missed))
    };
    Narration::new(
        say!("A solution exists"),
        Text::default(),
        say!(
            "{choice} With `{} = P*E`, every equation holds. This works whenever at most {} changed.",
            q_name(figure),
            counted(errors, unit)
        ),
    )
}

fn another(figure: &Cross) -> Narration<'_> {
    let q = q_name(figure);
    let (title, opening) = if figure.second.is_none() {
        (
            say!("Suppose any solution"),
            "No unknown is free here, so there is only one. But the proof needn't know that.",
        )
    } else if figure.first.has_spare_factor() {
        (say!("Here is another"), "Row reduction might hand us this one instead.")
    } else {
        (say!("Here is a multiple"), "The only other solutions here are multiples of the first.")
    };
    Narration::new(
        title,
        math!("{q}′, E′"),
        say!(
            "{opening} The mark ′ just names a second pair. Is `{q}′ ÷ E′ = {q} ÷ E`? Multiply both sides by \
             `E*E′`, as with fractions: the question is whether `{q}′*E = {q}*E′`, or `{q}′E = {q}E′` for short."
        ),
    )
}

fn at_point(figure: &Cross, index: usize) -> Narration<'_> {
    let field = field(figure);
    let q = q_name(figure);
    let (x, r) = figure.first.equations.points[index];
    let first_e = figure.first.e.at(field, x);
    let second_e = figure.second.as_ref().map(|second| second.e.at(field, x));
    let both = times_second_e(figure, figure.first.q.at(field, x), x);
    let worked_out = match second_e {
        Some(second_e) => {
            let unreduced = field.raw_mul(field.raw_mul(r.into(), first_e.into()), second_e.into());
            format!("{r}*{first_e}*{second_e} = {}", reduced(field, unreduced))
        }
        None => format!("{r}*{first_e}*E′({x}) {} {both}", equals(field)),
    };
    let has_zero = first_e == 0 || second_e == Some(0);
    let about_zero = if has_zero { " A 0 does no harm, since we only multiplied." } else { "" };
    let sentence = if index == 0 {
        say!(
            "The equations say `{q}′({x}) = {r}*E′({x})` and `{q}({x}) = {r}*E({x})`. So `{q}′E` is \
             `{r}*E′({x})*E({x})` here, and `{q}E′` is `{r}*E({x})*E′({x})`. Both are `{worked_out}`.{about_zero}"
        )
    } else {
        say!("Again both are what arrived, times `E({x})`, times `E′({x})`: `{worked_out}`.{about_zero}")
    };
    Narration::new(say!("At `x = {x}`"), say!("both are `{both}`"), sentence)
}

/// `factor` times E′ at `x`: a number, or `4E′(1)` where E′ is only supposed.
fn times_second_e(figure: &Cross, factor: Element, x: Element) -> String {
    let field = field(figure);
    match &figure.second {
        Some(second) => field.mul(factor, second.e.at(field, x)).to_string(),
        None if factor == 0 => "0".into(),
        None => term(factor.into(), &format!("E′({x})")),
    }
}

fn too_many_agreements(figure: &Cross) -> Narration<'_> {
    let q = q_name(figure);
    let equations = &figure.first.equations;
    let points = equations.points.len();
    let (in_q, _) = equations.kind.counts();
    let q_degree = in_q - 1;
    let e_degree = figure.settled.errors;
    let degree = q_degree + e_degree;
    Narration::new(
        say!("Too many agreements"),
        math!("{q}′E = {q}E′"),
        say!(
            "Their difference has {points} roots, but degree at most `{q_degree} + {e_degree} = {degree}`. \
             That is too many for any but the zero polynomial, so the two are the same polynomial."
        ),
    )
}

fn one_quotient(figure: &Cross) -> Narration<'_> {
    let q = q_name(figure);
    let conclusion = if figure.second.is_some() {
        "Whichever solution the row reduction finds, its quotient is `P`.".into()
    } else {
        format!("Here `E` has no factor to spare, so `E′` can only be `E`, and `{q}′` is `{q}`.")
    };
    let gap = difference(field(figure), format!("{q}′"), "PE′");
    Narration::new(
        say!("Cancel `E`"),
        math!("{q}′ ÷ E′ = {q} ÷ E = {}", brief_poly(&figure.settled.poly)),
        say!(
            "`{q} = PE`, so `{q}′E = {q}E′ = PEE′`, and `({gap})*E = 0`. As `E` is not the zero polynomial, \
             `{gap}` must be. So `{q}′ = PE′`. {conclusion}"
        ),
    )
}

/// The two solutions, and under them their cross products at each point.
pub fn pane(figure: &Cross, at: CrossBeat) -> Pane<'_> {
    let Cross { first, second, .. } = figure;
    let field = field(figure);
    let q = q_name(figure);
    let mut formulas = Vec::new();
    for formula in solution(figure, "", first, at) {
        formulas.push(formula.marked(Mark::of(CrossBeat::Exists, at)));
    }
    for formula in second.iter().flat_map(|second| solution(figure, "′", second, at)) {
        formulas.push(formula.marked(Mark::of(CrossBeat::Second, at)));
    }

    // The equations make Q′ what arrived times E′.
    let second_q_times_e = |(x, r)| times_second_e(figure, field.mul(r, first.e.at(field, x)), x);
    let mut rows = arrival_rows(&first.equations.points);
    rows.push(point_row(figure, math!("E"), at, |(x, _)| first.e.at(field, x).to_string()));
    if let Some(second) = second {
        rows.push(point_row(figure, math!("E′"), at, |(x, _)| second.e.at(field, x).to_string()));
    }
    rows.extend([
        point_row(figure, math!("{q}′E"), at, second_q_times_e),
        point_row(figure, math!("{q}E′"), at, |(x, _)| times_second_e(figure, first.q.at(field, x), x)),
    ]);
    let title = if second.is_some() { "Two solutions" } else { "The only solution" };
    figure_pane(title, vec![Block::Formulas(formulas), Block::Gap, Block::Table(table(rows))])
}

/// A row of values that fills in one point to a beat.
fn point_row(figure: &Cross, label: Text, at: CrossBeat, value_at: impl Fn(Point) -> String) -> Vec<Cell> {
    let points = figure.first.equations.points.iter().enumerate();
    let cells = points.map(|(index, &point)| Cell::math(value_at(point)).marked(Mark::of(CrossBeat::Point(index), at)));
    labelled_row(label, cells, Mark::Hidden.when(at < CrossBeat::Point(0)))
}

/// The lines for one solution's Q and E, with `prime` after each name. Each is also factored, where it can be.
fn solution(figure: &Cross, prime: &str, pair: &Pair, at: CrossBeat) -> [Formula; 2] {
    let field = field(figure);
    let mut q_written = brief_poly(&pair.q);
    let mut e_written = brief_signed(field, &pair.e, sign(pair));
    if let Some(factors) = factored(pair) {
        let equals = equals(field);
        if factors != e_written {
            e_written += &format!(" {equals} {factors}");
        }
        // Once the quotient is known, it shows as the factor that is left when E cancels.
        if at >= CrossBeat::Quotient {
            let in_brackets = if factors.contains('(') { factors } else { format!("({factors})") };
            q_written += &format!(" {equals} {in_brackets}({})", brief_poly(&figure.settled.poly));
        }
    }
    [
        Formula::new(math!("{}{prime}", q_name(figure)), math!("= {q_written}")),
        Formula::new(math!("E{prime}"), math!("= {e_written}")),
    ]
}

fn is_homogeneous(figure: &Cross) -> bool {
    matches!(figure.first.equations.kind, EquationKind::Homogeneous { .. })
}

/// What this problem calls Q.
fn q_name(figure: &Cross) -> char {
    product_name(figure.first.equations.kind)
}

fn field(figure: &Cross) -> Field {
    figure.first.equations.system.field
}
