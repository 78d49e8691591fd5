//! The plots, curves, dots and phrases that several of these figures are built from.

use crate::algebra::{Element, Field, Fraction, Point, Poly, RealPoly};
use crate::board::phrase::{brief_poly, raw_terms, sum};
use crate::board::{Axis, Block, Curve, Dot, Mark, Pane, Pen, Plot, Symbol, Text, math, say};
use crate::engine::figures::curves::Fan;

/// How many heights of a curve are looked at to find its highest and lowest.
const SAMPLES: usize = 120;

/// The name, pen and mark of each curve of a [`Fan`].
const FAN: [(char, Pen, Mark); 3] =
    [('A', Pen::Dashed, Mark::Used), ('B', Pen::Solid, Mark::Current), ('C', Pen::DashDotted, Mark::Plain)];

/// A pane that is one plot.
pub fn plot_pane<'a>(title: impl Into<String>, plot: Plot) -> Pane<'a> {
    Pane { title: title.into(), blocks: vec![Block::Plot(Box::new(plot))], ..Pane::default() }
}

/// Axes that hold `curves` from the first of `xs` to the last, and `heights` too, with nothing on them yet.
pub fn empty_plot<'a>(
    xs: impl IntoIterator<Item = Element>,
    curves: impl IntoIterator<Item = &'a RealPoly>,
    heights: impl IntoIterator<Item = Fraction>,
) -> Plot {
    let x = Axis::holding(xs.into_iter().map(f64::from));
    let on_curves = curves.into_iter().flat_map(|curve| x.samples(SAMPLES).map(|x| curve.height(x)));
    let y = Axis::holding(on_curves.chain(heights.into_iter().map(Fraction::to_f64)));
    Plot {
        heading: say!("over the reals"),
        x,
        y,
        curves: Vec::new(),
        dots: Vec::new(),
        levels: Vec::new(),
        key: Vec::new(),
        grid: None,
    }
}

/// `poly` as the solid curve P.
pub fn curve_p(poly: &RealPoly, mark: Mark) -> Curve {
    Curve { poly: poly.clone(), name: math!("P"), about: Text::default(), pen: Pen::Solid, mark: mark.label() }
}

/// The curves of `fan`. Once it `is_settled` which is P, the others fade.
pub fn fan_curves(fan: &Fan, is_settled: bool) -> Vec<Curve> {
    let curve = |index: usize| {
        let (name, pen, mark) = FAN[index];
        let mark = if is_settled && index != fan.true_index { Mark::Faint } else { mark };
        Curve { poly: fan.curves[index].clone(), name: math!("{name}"), about: Text::default(), pen, mark }
    };
    (0..FAN.len()).map(curve).collect()
}

/// The name of the curve of `fan` that is P.
pub fn true_name(fan: &Fan) -> char {
    FAN[fan.true_index].0
}

/// A disc at a height above `x`.
pub fn dot(x: Element, height: Fraction, label: Text, mark: Mark) -> Dot {
    Dot { x: x.into(), y: height.to_f64(), symbol: Symbol::Disc, label, mark }
}

/// A disc at one of the problem's points, labelled with both its numbers.
pub fn given_dot((x, y): Point, mark: Mark) -> Dot {
    dot(x, y.into(), math!("({x}, {y})"), mark)
}

/// A disc labelled with its height, and with what that is mod p.
pub fn reduced_dot(field: Field, x: Element, height: Fraction, mark: Mark) -> Dot {
    dot(x, height, math!("{}", with_remainder(field, height)), mark)
}

/// `21 ≡ 0`, or just `5` when there is nothing to reduce.
pub fn with_remainder(field: Field, height: Fraction) -> String {
    match height.reduced(field) {
        Some(remainder) if height != remainder.into() => format!("{height} ≡ {remainder}"),
        _ => height.to_string(),
    }
}

/// `x^2 - 2`, or `(3x^2 - x)/2`.
pub fn written(poly: &RealPoly) -> String {
    let above = sum(raw_terms(poly.numerators()));
    match poly.denominator() {
        1 => above,
        below if raw_terms(poly.numerators()).count() == 1 => format!("{above}/{below}"),
        below => format!("({above})/{below}"),
    }
}

/// What the graph of a polynomial of this degree is called.
pub fn shape(degree: usize) -> &'static str {
    match degree {
        0 | 1 => "line",
        2 => "parabola",
        _ => "curve",
    }
}

/// The curves among which `poly` is looked for, where its degree may be up to `most`: `parabola`, if it is one.
pub fn kind_of_curve(poly: &RealPoly, most: usize, plural: &str) -> String {
    match most {
        0 => format!("level line{plural}"),
        1 => format!("line{plural}"),
        2 if poly.degree() == 2 => format!("parabola{plural}"),
        _ => format!("curve{plural} of degree at most {most}"),
    }
}

/// A sentence on how the real `curve` becomes `poly` mod p.
pub fn in_the_field(field: Field, curve: &RealPoly, poly: &Poly) -> String {
    let modulus = field.order();
    let reduced = brief_poly(poly);
    let below = curve.denominator();
    match field.inv(field.reduce(below)) {
        Some(inverse) if below > 1 => {
            format!("Mod {modulus}, dividing by {below} is multiplying by {inverse}, and it becomes `{reduced}`.")
        }
        _ if written(curve) == reduced => format!("Mod {modulus} it is written the same way."),
        _ => format!("Mod {modulus} it becomes `{reduced}`."),
    }
}
