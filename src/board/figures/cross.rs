//! Two solutions, cross-multiplied point by point, to show that they have one quotient.

use super::parts::{arrival_rows, figure_pane, labelled_row, table};
use crate::algebra::{Element, Field, Poly};
use crate::board::narrate::pair::as_factors;
use crate::board::phrase::{brief_poly, equals, named, product_name, reduced};
use crate::board::{Block, Cell, Formula, Mark, Narration, Pane, Text, math, say};
use crate::engine::figures::solutions::{Cross, CrossBeat};

/// The words for one beat.
pub fn narrate(figure: &Cross, at: CrossBeat) -> Narration<'_> {
    let q = q_name(figure);
    match at {
        CrossBeat::Exists => {
            let changed = if figure.bad.is_empty() {
                "every changed packet".into()
            } else {
                format!("the changed {}", named("packet", &figure.bad))
            };
            Narration::new(
                say!("A solution exists"),
                Text::default(),
                say!(
                    "Take an `E` that is 0 at {changed}, with other factors to make up its degree, \
                     and let `{q} = P*E`. That satisfies every equation, so the system is never inconsistent."
                ),
            )
        }
        CrossBeat::Second => Narration::new(
            say!("Here is another"),
            math!("{q}′, E′"),
            say!(
                "Row reduction might hand us this one instead. Is `{q}′ ÷ E′ = {q} ÷ E`? \
                 Multiply both sides by `EE′`, as with fractions: the question is whether `{q}′E = {q}E′`."
            ),
        ),
        CrossBeat::Point(index) => at_point(figure, index),
        CrossBeat::Degree => too_many_agreements(figure),
        CrossBeat::Quotient => Narration::new(
            say!("Divide by `EE′`"),
            math!("{q}′ ÷ E′ = {q} ÷ E = {}", brief_poly(&figure.poly)),
            say!("Whichever solution the row reduction finds, its quotient is `P`."),
        ),
        CrossBeat::Hole => {
            let root = *figure.bad.first().unwrap_or(&figure.first.roots[0]);
            Narration::new(
                say!("No hole at a root of `E`"),
                math!("P({root}) = {}", figure.poly.at(field(figure), root)),
                say!(
                    "`{q}({root}) ÷ E({root})` would be `0 ÷ 0`. But we divide polynomials, not values: \
                     the factor `x - {root}` cancels first, and the quotient has a value everywhere."
                ),
            )
        }
    }
}

fn at_point(figure: &Cross, index: usize) -> Narration<'_> {
    let field = field(figure);
    let q = q_name(figure);
    let (x, r) = figure.first.equations.points[index];
    let first_e = figure.first.e.at(field, x);
    let second_e = figure.second.e.at(field, x);
    let unreduced = field.raw_mul(field.raw_mul(r.into(), first_e.into()), second_e.into());
    let product = format!("{r}*E({x})*E′({x}) = {r}*{first_e}*{second_e} = {}", reduced(field, unreduced));
    let about_zero = if first_e == 0 || second_e == 0 { " A 0 does no harm, since we only multiplied." } else { "" };
    Narration::new(
        say!("At `x = {x}`"),
        say!("both are {}", field.mul(figure.second.q.at(field, x), first_e)),
        say!(
            "The equations say `{q}({x}) = {r}*E({x})` and `{q}′({x}) = {r}*E′({x})`. \
             So both products are `{product}`.{about_zero}"
        ),
    )
}

fn too_many_agreements(figure: &Cross) -> Narration<'_> {
    let q = q_name(figure);
    let equations = &figure.first.equations;
    let roots = equations.points.len();
    let (in_q, _) = equations.form.counts();
    let q_degree = in_q - 1;
    let e_degree = figure.first.e.degree().max(figure.second.e.degree());
    let degree = q_degree + e_degree;
    Narration::new(
        say!("Too many agreements"),
        math!("{q}′E = {q}E′"),
        say!(
            "Their difference has {roots} roots, but degree at most `{q_degree} + {e_degree} = {degree}`. In general \
             that is `(n + k - 1) + k`, below the `n + 2k` points. So it is 0, and they are the same polynomial."
        ),
    )
}

/// The two solutions, and under them their cross products at each point.
pub fn pane(figure: &Cross, at: CrossBeat) -> Pane<'_> {
    let Cross { first, second, .. } = figure;
    let mut formulas = Vec::new();
    for formula in solution(figure, "", &first.q, &first.e, at) {
        formulas.push(formula.marked(Mark::of(CrossBeat::Exists, at)));
    }
    for formula in solution(figure, "′", &second.q, &second.e, at) {
        formulas.push(formula.marked(Mark::of(CrossBeat::Second, at)));
    }

    let field = field(figure);
    let q = q_name(figure);
    let mut rows = arrival_rows(&first.equations.points);
    rows.extend([
        point_row(figure, math!("E"), at, |x| first.e.at(field, x)),
        point_row(figure, math!("E′"), at, |x| second.e.at(field, x)),
        point_row(figure, math!("{q}′E"), at, |x| field.mul(second.q.at(field, x), first.e.at(field, x))),
        point_row(figure, math!("{q}E′"), at, |x| field.mul(first.q.at(field, x), second.e.at(field, x))),
    ]);
    figure_pane("Two solutions", vec![Block::Formulas(formulas), Block::Gap, Block::Table(table(rows))])
}

/// A row of values that fills in one point to a beat.
fn point_row(figure: &Cross, label: Text, at: CrossBeat, value_at: impl Fn(Element) -> Element) -> Vec<Cell> {
    let points = figure.first.equations.points.iter().enumerate();
    let cells = points.map(|(index, &(x, _))| Cell::math(value_at(x)).marked(Mark::of(CrossBeat::Point(index), at)));
    labelled_row(label, cells, Mark::Hidden.when(at < CrossBeat::Point(0)))
}

/// The lines for one solution's Q and E, with `prime` after each name. Each is also factored, where it can be.
fn solution(figure: &Cross, prime: &str, q: &Poly, e: &Poly, at: CrossBeat) -> [Formula; 2] {
    let field = field(figure);
    let mut q_written = brief_poly(q);
    let mut e_written = brief_poly(e);
    let (roots, cofactor) = e.factor(field, figure.bad.iter().copied());
    if let Some(factors) = as_factors(field, &roots, &cofactor) {
        let equals = equals(field);
        e_written += &format!(" {equals} {factors}");
        // Once the quotient is known, it shows as the factor that is left when E cancels.
        if at >= CrossBeat::Quotient {
            let in_brackets = if factors.contains('(') { factors } else { format!("({factors})") };
            q_written += &format!(" {equals} {in_brackets}({})", brief_poly(&figure.poly));
        }
    }
    [
        Formula::new(math!("{}{prime}", q_name(figure)), math!("= {q_written}")),
        Formula::new(math!("E{prime}"), math!("= {e_written}")),
    ]
}

/// What this problem calls Q.
fn q_name(figure: &Cross) -> char {
    product_name(figure.first.equations.form)
}

fn field(figure: &Cross) -> Field {
    figure.first.equations.system.field
}
