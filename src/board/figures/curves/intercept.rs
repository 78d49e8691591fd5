//! The secret as the place where the curve meets the axis, and how too few shares leave it anywhere.

use super::drawing::{
    curve_p, dot, empty_plot, fan_curves, kind_of_curve, plot_pane, reduced_dot, shape, true_name, with_remainder,
    written,
};
use crate::algebra::RealPoly;
use crate::board::phrase::{agree, brief_list, counted, named};
use crate::board::{Dot, Mark, Narration, Pane, Plot, Symbol, Text, math, say};
use crate::engine::figures::curves::{Intercept, InterceptBeat};

/// The words for one beat.
pub fn narrate(figure: &Intercept, at: InterceptBeat) -> Narration<'_> {
    let field = figure.field;
    let modulus = field.order();
    let curve = figure.fan.true_curve();
    let secret = curve.at(0);
    let too_few = figure.too_few.len();
    let threshold = too_few + 1;
    let kind = kind_of_curve(curve, too_few, "");
    match at {
        InterceptBeat::Secret => Narration::new(
            say!("Hide the secret in a curve"),
            math!("P(x) = {}", written(curve)),
            say!(
                "Drawn with ordinary numbers, `P` is a {}. The secret is `P(0) = {secret}`, the height at which it \
                 meets the upright axis.",
                shape(curve.degree())
            ),
        ),
        InterceptBeat::Shares => Narration::new(
            say!("The shares mod {modulus}"),
            math!("{}", brief_list(figure.xs.iter().filter_map(|&x| curve.at(x).reduced(field)))),
            say!("Each person gets one point of the curve, with its height reduced mod {modulus}. {}", example(figure)),
        ),
        InterceptBeat::TooFew => Narration::new(
            say!("With only {}", counted(too_few, "share")),
            Text::default(),
            say!(
                "Suppose that we hold just {}, and can't see `P`. Where could a {kind} through {} meet the axis?",
                named("share", &figure.too_few),
                agree(too_few, "this point", "these points")
            ),
        ),
        InterceptBeat::Anywhere => Narration::new(
            say!("Where it could meet the axis"),
            say!("anywhere"),
            say!(
                "Choose any height on the axis, and one {} goes there. Mod {modulus} too, each of the {modulus} \
                 possible secrets fits, so none is ruled out.",
                if too_few == 1 { "line".into() } else { format!("curve of degree at most {too_few}") }
            ),
        ),
        InterceptBeat::Enough => Narration::new(
            say!("With {}", counted(threshold, "share")),
            say!("the secret is {secret}"),
            say!(
                "Share {} lies on `{}` alone. Just one {kind} passes through these {threshold} points, over the \
                 reals or mod {modulus}, and it meets the axis in one place.",
                figure.settling,
                true_name(&figure.fan)
            ),
        ),
    }
}

/// A sentence on the first share whose height has to be reduced.
fn example(figure: &Intercept) -> String {
    let curve = figure.fan.true_curve();
    match figure.xs.iter().find(|&&x| curve.at(x).numerator >= figure.field.order().into()) {
        Some(&x) => format!("Share {x} is `{}`.", with_remainder(figure.field, curve.at(x))),
        None => "Here every height is small enough already.".into(),
    }
}

/// The curves that those who hold the shares on show can't rule out, or P as the dealer knows it.
pub fn pane(figure: &Intercept, at: InterceptBeat) -> Pane<'_> {
    let Intercept { field, fan, xs, too_few, settling, .. } = figure;
    let curve = fan.true_curve();
    let mut plot = empty_plot(xs.iter().copied().chain([0]), [curve], fan.curves.iter().map(|curve| curve.at(0)));
    match at {
        InterceptBeat::Secret | InterceptBeat::Shares => {
            plot.curves.push(curve_p(curve, Mark::of(InterceptBeat::Secret, at)));
            mark_intercept(&mut plot, curve, Mark::of(InterceptBeat::Secret, at));
            plot.key.push((Symbol::Ring, say!("the secret")));
        }
        InterceptBeat::TooFew => {}
        InterceptBeat::Anywhere => {
            for curve in fan_curves(fan, false) {
                mark_intercept(&mut plot, &curve.poly, curve.mark);
                plot.curves.push(curve);
            }
            plot.key.push((Symbol::Ring, say!("on the axis")));
        }
        InterceptBeat::Enough => {
            plot.curves = fan_curves(fan, true);
            mark_intercept(&mut plot, curve, Mark::New);
            plot.key.push((Symbol::Ring, say!("the secret")));
        }
    }
    let held = match at {
        InterceptBeat::Secret => Vec::new(),
        InterceptBeat::Shares => xs.clone(),
        InterceptBeat::TooFew | InterceptBeat::Anywhere => too_few.clone(),
        InterceptBeat::Enough => [&too_few[..], &[*settling]].concat(),
    };
    for &x in &held {
        let is_new = at == InterceptBeat::Shares || x == *settling;
        plot.dots.push(reduced_dot(*field, x, curve.at(x), Mark::New.when(is_new)));
    }
    if !held.is_empty() {
        plot.key.push((Symbol::Disc, say!("a share")));
    }
    plot_pane("The secret on the axis", plot)
}

/// Rings the place where `curve` meets the axis, which is at a whole number, and writes that on the axis.
fn mark_intercept(plot: &mut Plot, curve: &RealPoly, mark: Mark) {
    let height = curve.at(0);
    plot.dots.push(Dot { symbol: Symbol::Ring, ..dot(0, height, Text::default(), mark) });
    plot.levels.push((height.numerator, mark));
}
