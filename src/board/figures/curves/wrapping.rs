//! A curve over the reals, beside the grid where its heights land mod p.

use super::drawing::{curve_p, dot, empty_plot, plot_pane, shape, with_remainder, written};
use crate::algebra::{Element, Unreduced};
use crate::board::phrase::brief_list;
use crate::board::{Mark, Narration, Pane, RemainderGrid, math, say};
use crate::engine::figures::curves::{Wrapping, WrappingBeat};

/// The words for one beat.
pub fn narrate(figure: &Wrapping, at: WrappingBeat) -> Narration<'_> {
    let modulus = figure.field.order();
    let shape = shape(figure.curve.degree());
    let x = figure.furthest();
    let height = figure.curve.at(x);
    match at {
        WrappingBeat::Curve => Narration::new(
            say!("Over the reals"),
            math!("P(x) = {}", written(&figure.curve)),
            say!(
                "With ordinary numbers, called the reals, `P` is a {shape}. Mod {modulus} the only heights are \
                 0 to {}, the rows of the grid.",
                modulus - 1
            ),
        ),
        WrappingBeat::Heights => Narration::new(
            say!("Its heights"),
            math!("{}", brief_list(figure.xs.iter().map(|&x| figure.curve.at(x)))),
            say!("The {shape} is at height `{height}` when `x = {x}`. Each height needs a row in the grid."),
        ),
        WrappingBeat::First => {
            let turns = figure.turns(x);
            let sentence = match turns {
                0 => say!("{height} is one of the grid's rows already, so it stays as it is."),
                1.. => say!("`{height}` is above the grid, so it wraps round: {}.", moved(figure, '-', turns)),
                ..0 => say!("`{height}` is below the grid, so it wraps round: {}.", moved(figure, '+', -turns)),
            };
            Narration::new(say!("Reduce it"), math!("P({x}) = {}", with_remainder(figure.field, height)), sentence)
        }
        WrappingBeat::All => Narration::new(
            say!("The values mod {modulus}"),
            math!("{}", brief_list(figure.xs.iter().map(|&x| remainder(figure, x)))),
            say!(
                "{} Mod {modulus}, `P` has only dots like these, with no curve between them.",
                if figure.turns(x) == 0 { "No height has to wrap." } else { "Each height lands on its remainder." }
            ),
        ),
    }
}

fn remainder(figure: &Wrapping, x: Element) -> Element {
    figure.field.reduce(figure.curve.at(x).numerator)
}

/// `21 - 3*7 = 0`, for the height that wraps furthest.
fn moved(figure: &Wrapping, sign: char, turns: Unreduced) -> String {
    let x = figure.furthest();
    let times = if turns == 1 { String::new() } else { format!("{turns}*") };
    format!("`{} {sign} {times}{} = {}`", figure.curve.at(x), figure.field.order(), remainder(figure, x))
}

/// The curve, numbered at multiples of the modulus, and the grid.
pub fn pane(figure: &Wrapping, at: WrappingBeat) -> Pane<'_> {
    let modulus = figure.field.order();
    let mut plot = empty_plot(figure.xs.iter().copied(), [&figure.curve], [0, modulus].map(Into::into));
    plot.y.unit = modulus;
    plot.curves.push(curve_p(&figure.curve, Mark::of(WrappingBeat::Curve, at)));

    let mut grid = RemainderGrid { modulus, xs: figure.xs.clone(), dots: Vec::new() };
    for &x in &figure.xs {
        let landing = Mark::of(if x == figure.furthest() { WrappingBeat::First } else { WrappingBeat::All }, at);
        if landing != Mark::Hidden {
            grid.dots.push(((x, remainder(figure, x)), landing));
        }
        if at >= WrappingBeat::Heights {
            let height = figure.curve.at(x);
            let is_new = at == WrappingBeat::Heights || landing == Mark::New;
            plot.dots.push(dot(x, height, math!("{height}"), Mark::New.when(is_new)));
        }
    }
    plot.grid = Some(grid);
    plot_pane("A curve wraps round", plot)
}
