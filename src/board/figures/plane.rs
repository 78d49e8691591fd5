//! The packets as points of the plane, with the graph of P and a vertical line at each root of E.

use super::parts::{figure_pane, labelled_row, math_cells, root_factor, table, why_plus, windowed};
use super::settled::introducing_p;
use crate::algebra::Element;
use crate::board::phrase::{brief_poly, brief_product, counted, difference, named, unit};
use crate::board::{Block, Cell, Kind, Mark, Narration, Pane, Stroke, Text, math, say};
use crate::engine::figures::welch::{Plane, PlaneBeat};

/// The column of the y axis, which comes after that of its numbers.
const AXIS_COLUMN: usize = 1;

/// The words for one beat.
pub fn narrate(figure: &Plane, at: PlaneBeat) -> Narration<'_> {
    let Plane { field, settled, .. } = figure;
    let unit = unit(&settled.code);
    match at {
        PlaneBeat::Points => {
            let order = field.order();
            let is_whole = figure.xs.len() == order as usize;
            let about_window = if is_whole { "" } else { " Only a part is shown, so some may be out of view." };
            Narration::new(
                say!("What arrived"),
                say!("{}", counted(figure.arrived.len(), "point")),
                say!(
                    "The plane has only `{order} × {order}` points `(X, Y)`. \
                     Each {unit} is one of them: `X`, across, is its `x`, and `Y`, up, is its value.{about_window}"
                ),
            )
        }
        PlaneBeat::Graph => introducing_p(settled, graph(figure)),
        PlaneBeat::Lines if settled.missed.is_empty() => Narration::new(
            say!("The zeros of `E`"),
            say!("none are needed"),
            say!("No {unit} is off the graph, so here `E` can be the constant 1."),
        ),
        PlaneBeat::Lines => Narration::new(
            say!("The zeros of `E`"),
            math!("{} = 0", brief_product(settled.missed.iter().map(|x| root_factor(*field, 'X', x)))),
            say!(
                "This says nothing about `Y`, so it is a whole vertical line through each {unit} that `P` misses, \
                 at any height."
            ),
        ),
        PlaneBeat::Curve => {
            let parts = if settled.missed.is_empty() {
                "With `E = 1` there are no lines, and this is just the graph."
            } else {
                "A product is 0 where either factor is: on the graph, or where `E` is 0."
            };
            Narration::new(
                say!("One curve through them all"),
                math!("({})E(X) = 0", difference(*field, 'Y', "P(X)")),
                say!("{parts} Berlekamp–Welch finds such a curve through every {unit}, then takes it apart."),
            )
        }
    }
}

fn graph(figure: &Plane) -> Narration<'_> {
    let settled = &figure.settled;
    let unit = unit(&settled.code);
    let poly = brief_poly(&settled.poly);
    let looks = if settled.poly.degree() == 0 { "is a flat line" } else { "may not look smooth" };
    let missed = if settled.missed.is_empty() { format!("no {unit}") } else { named(unit, &settled.missed) };
    Narration::new(
        say!("The graph of `P`"),
        math!("{} = 0", difference(figure.field, 'Y', "P(X)")),
        say!(
            "`Y = P(X)` holds at one point in every column, where `P(x) = {poly}`. Here a curve means all the points \
             at which a formula is 0. This one {looks}, and misses {missed}.{}",
            why_plus(figure.field)
        ),
    )
}

/// The plane, with y rising upwards and both axes kept in view.
pub fn pane(figure: &Plane, at: PlaneBeat) -> Pane<'_> {
    let mut rows: Vec<_> = figure.ys.clone().rev().map(|y| row(figure, y, at)).collect();
    let x_axis_row = rows.len();
    let x_axis = itertools::chain([Cell::default()], math_cells(figure.xs.clone()));
    rows.push(labelled_row(Text::default(), x_axis, Mark::Plain));

    let largest = figure.xs.end.max(figure.ys.end) - 1;
    let widest = move |column| if column == AXIS_COLUMN { Stroke::Down.into() } else { Cell::math(largest) };
    let plane = table(rows).with_ruler(widest).frozen(AXIS_COLUMN + 1, 0).pinned([x_axis_row]).of_kind(Kind::Plot);

    let title = windowed("The plane", figure.xs.len(), figure.field.order());
    let legend = if at == PlaneBeat::Points { "● arrived" } else { "● on P  ✗ off P  ○ the rest of P" };
    Pane { legend: Some(legend), ..figure_pane(title, vec![Block::Table(plane)]) }
}

fn row(figure: &Plane, y: Element, at: PlaneBeat) -> Vec<Cell> {
    let digits = (figure.ys.end - 1).to_string().len();
    let spots = figure.xs.clone().map(|x| spot(figure, x, y, at));
    labelled_row(math!("{y:>digits$}"), itertools::chain([Stroke::Down.into()], spots), Mark::Plain)
}

/// What is drawn at one point.
fn spot(figure: &Plane, x: Element, y: Element, at: PlaneBeat) -> Cell {
    let is_packet = figure.arrived.contains(&(x, y));
    let is_on_graph = figure.settled.poly.at(figure.field, x) == y;
    let shows_graph = at >= PlaneBeat::Graph;
    if is_packet && !is_on_graph && shows_graph {
        Cell::words("✗").marked(Mark::Bad)
    } else if is_packet {
        Cell::words("●").marked(Mark::of(PlaneBeat::Points, at))
    } else if is_on_graph && shows_graph {
        Cell::words("○").marked(Mark::of(PlaneBeat::Graph, at))
    } else if figure.settled.missed.contains(&x) && at >= PlaneBeat::Lines {
        Cell::words("│").marked(Mark::Used)
    } else {
        Cell::words("·").marked(Mark::Faint)
    }
}
