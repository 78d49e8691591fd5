//! Many curves through one point too few, and one through them all.

use super::drawing::{
    curve_p, empty_plot, fan_curves, given_dot, in_the_field, kind_of_curve, plot_pane, true_name, written,
};
use crate::board::phrase::{agree, all, brief_points, capital, counted, point};
use crate::board::{Mark, Narration, Pane, Text, math, say};
use crate::engine::figures::curves::{Through, ThroughBeat};

/// The words for one beat.
pub fn narrate(figure: &Through, at: ThroughBeat) -> Narration<'_> {
    let known = figure.points.len() - 1;
    let curve = figure.fan.true_curve();
    let one = kind_of_curve(curve, known, "");
    let many = kind_of_curve(curve, known, "s");
    let them = if known == 1 { format!("`{}`", point(figure.points[0])) } else { "them".into() };
    let (last_x, last_y) = figure.points[known];
    match at {
        ThroughBeat::TooFew => Narration::new(
            say!("{}", counted(known, "point")),
            math!("{}", brief_points(figure.points[..known].iter().copied())),
            say!(
                "We draw with ordinary numbers, not yet mod {}, and look for {many} through {}.",
                figure.field.order(),
                agree(known, "this point", "these points")
            ),
        ),
        ThroughBeat::Many => Narration::new(
            say!("{} through {them}", capital(&many)),
            say!("endlessly many"),
            say!(
                "Here are three. Choose any height at `x = {last_x}`, and there is one that goes there too.{}",
                if known == 2 && curve.degree() == 2 { " At one height it flattens into a line." } else { "" }
            ),
        ),
        ThroughBeat::LastPoint => Narration::new(
            say!("One more point"),
            math!("{}", point((last_x, last_y))),
            say!(
                "No two of these {many} have the same height at `x = {last_x}`, so this point picks out one of \
                 them: `{}`.",
                true_name(&figure.fan)
            ),
        ),
        ThroughBeat::Only => Narration::new(
            say!("Over the reals"),
            math!("P(x) = {}", written(curve)),
            say!(
                "Just one {one} passes through {}. {}",
                all(known + 1, "point"),
                in_the_field(figure.field, curve, &figure.poly)
            ),
        ),
    }
}

/// The points, and the curves that are still possible.
pub fn pane(figure: &Through, at: ThroughBeat) -> Pane<'_> {
    let last = figure.points.len() - 1;
    let mut plot = empty_plot(figure.points.iter().map(|&(x, _)| x), &figure.fan.curves, []);
    plot.curves = match at {
        ThroughBeat::TooFew => Vec::new(),
        ThroughBeat::Many => fan_curves(&figure.fan, false),
        ThroughBeat::LastPoint => fan_curves(&figure.fan, true),
        ThroughBeat::Only => vec![curve_p(figure.fan.true_curve(), Mark::New)],
    };
    for (index, &point) in figure.points.iter().enumerate() {
        let mark = Mark::of(if index == last { ThroughBeat::LastPoint } else { ThroughBeat::TooFew }, at);
        if mark != Mark::Hidden {
            plot.dots.push(given_dot(point, mark));
        }
    }
    if at == ThroughBeat::LastPoint {
        for (index, curve) in plot.curves.iter_mut().enumerate() {
            curve.about = if index == figure.fan.true_index { say!(" fits") } else { Text::plain(" misses") };
        }
    }
    plot_pane("Curves through points", plot)
}
