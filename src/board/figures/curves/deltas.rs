//! Each Δ as a curve that is 1 here and 0 there, then weighted, and their sum.

use itertools::Itertools;

use super::drawing::{curve_p, dot, empty_plot, given_dot, in_the_field, plot_pane, shape, written};
use crate::algebra::{Element, Point, RealPoly, Unreduced};
use crate::board::phrase::{all, brief_and, brief_points, counted};
use crate::board::{Curve, Mark, Narration, Pane, Pen, Plot, Text, math, say};
use crate::engine::figures::curves::{Deltas, DeltasBeat};

/// How each Δ is drawn. The solid pen is kept for their sum.
const PENS: [(Pen, Mark); 4] = [
    (Pen::Dashed, Mark::Current),
    (Pen::Dotted, Mark::Used),
    (Pen::DashDotted, Mark::Plain),
    (Pen::LongDashed, Mark::Heading),
];

/// The words for one beat.
pub fn narrate(figure: &Deltas, at: DeltasBeat) -> Narration<'_> {
    let count = figure.points.len();
    let (first, _) = figure.points[0];
    let shape = shape(count - 1);
    match at {
        DeltasBeat::Points => Narration::new(
            say!("{}", counted(count, "point")),
            math!("{}", brief_points(figure.points.iter().copied())),
            say!(
                "Forget mod {} for a moment, and draw with ordinary numbers. We build a curve through these \
                 points from easy pieces, one for each.",
                figure.field.order()
            ),
        ),
        DeltasBeat::First => Narration::new(
            say!("The first piece"),
            math!("Δ_{first}(x) = {}", factored(figure, first)),
            say!(
                "Each factor gives this {shape} a zero: at {}. At `x = {first}` the factors give `{}`, so dividing by \
                 that makes it 1 there. It can set the height at its own `x` and disturb no other point.",
                brief_and(figure.points[1..].iter().map(|(x, _)| format!("`x = {x}`"))),
                denominator(figure, first)
            ),
        ),
        DeltasBeat::Rest => Narration::new(
            say!("A piece for each point"),
            math!("{}", figure.points.iter().map(|(x, _)| format!("Δ_{x}")).join(", ")),
            say!(
                "In the same way, {}. Each is 1 at its own `x` and 0 at the other points.",
                brief_and(figure.points[1..].iter().map(|&(x, _)| format!("`Δ_{x}(x) = {}`", factored(figure, x))))
            ),
        ),
        DeltasBeat::Weighted => Narration::new(
            say!("Weigh each piece"),
            math!("{}", figure.points.iter().copied().map(piece).join(", ")),
            say!(
                "Multiply each `Δ` by the height of its point. Its 1 becomes that height, and its zeros stay 0.{}",
                if figure.points.iter().any(|&(_, y)| y == 0) { " A piece times 0 lies flat." } else { "" }
            ),
        ),
        DeltasBeat::Sum => Narration::new(
            say!("Add them up"),
            math!("P(x) = {}", written(&figure.sum)),
            say!(
                "At each point the other pieces add 0, so the sum passes through {}. {}",
                all(count, "point"),
                in_the_field(figure.field, &figure.sum, &figure.poly)
            ),
        ),
    }
}

/// The Δ for `own` as its factors over their value there: `-(x - 1)(x - 4)/2`.
fn factored(figure: &Deltas, own: Element) -> String {
    let factor = |x| if x == 0 { "x".into() } else { format!("(x - {x})") };
    let factors = xs(figure).filter(|&x| x != own).sorted().map(factor).join("");
    let below = denominator(figure, own);
    match below {
        1 => factors,
        _ if below < 0 => format!("{factors}/({below})"),
        _ => format!("{factors}/{below}"),
    }
}

/// What the factors of the Δ for `own` come to at `own`.
fn denominator(figure: &Deltas, own: Element) -> Unreduced {
    xs(figure).filter(|&x| x != own).map(|x| Unreduced::from(own) - Unreduced::from(x)).product()
}

/// `3Δ_1`.
fn piece((x, y): Point) -> String {
    format!("{y}Δ_{x}")
}

/// The Δs on a scale of their own, and otherwise the points with what is built for them.
pub fn pane(figure: &Deltas, at: DeltasBeat) -> Pane<'_> {
    let plot = match at {
        DeltasBeat::First => unweighted(figure, 1),
        DeltasBeat::Rest => unweighted(figure, figure.points.len()),
        DeltasBeat::Points | DeltasBeat::Weighted | DeltasBeat::Sum => weighted(figure, at),
    };
    plot_pane("A curve from pieces", plot)
}

fn xs(figure: &Deltas) -> impl Iterator<Item = Element> {
    figure.points.iter().map(|&(x, _)| x)
}

fn piece_curve(index: usize, poly: &RealPoly, name: Text) -> Curve {
    let (pen, mark) = PENS[index];
    Curve { poly: poly.clone(), name, about: Text::default(), pen, mark }
}

/// The first `count` Δs, with a dot wherever one of them is held to 0 or 1.
fn unweighted(figure: &Deltas, count: usize) -> Plot {
    let mut plot = empty_plot(xs(figure), &figure.deltas, []);
    for (index, own) in xs(figure).take(count).enumerate() {
        let delta = &figure.deltas[index];
        let curve = Curve { about: say!(": 1 at `x = {own}`"), ..piece_curve(index, delta, math!("Δ_{own}")) };
        for x in xs(figure) {
            let mark = if x == own { curve.mark } else { Mark::Plain };
            plot.dots.push(dot(x, delta.at(x), Text::default(), mark));
        }
        plot.curves.push(curve);
    }
    plot
}

fn weighted(figure: &Deltas, at: DeltasBeat) -> Plot {
    let pieces = figure.points.iter().zip(&figure.deltas).map(|(&(_, y), delta)| delta.scale(y.into())).collect_vec();
    let mut plot = empty_plot(xs(figure), pieces.iter().chain([&figure.sum]), []);
    plot.dots = figure.points.iter().map(|&point| given_dot(point, Mark::of(DeltasBeat::Points, at))).collect();
    if at == DeltasBeat::Weighted {
        // Here the curves' names matter more, and need the room.
        plot.dots.iter_mut().for_each(|dot| dot.label = Text::default());
    }
    if at >= DeltasBeat::Weighted {
        for (index, poly) in pieces.iter().enumerate() {
            let curve = piece_curve(index, poly, math!("{}", piece(figure.points[index])));
            plot.curves.push(if at == DeltasBeat::Sum { Curve { mark: Mark::Faint, ..curve } } else { curve });
        }
    }
    if at == DeltasBeat::Sum {
        plot.curves.push(Curve { about: say!(", their sum"), ..curve_p(&figure.sum, Mark::New) });
    }
    plot
}
