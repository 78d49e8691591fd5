use itertools::Itertools;

use crate::algebra::{Element, Poly, Unreduced};
use crate::board::phrase::*;
use crate::board::working::{Working, highest_first, power_heads};
use crate::board::{Moment, Narration, Text, math, say};
use crate::engine::lagrange::{Lagrange, LagrangeStep, Phase};
use crate::engine::trace::Step;

/// With more factors than this, their product is reduced as it grows.
const FEW_FACTORS: usize = 4;

/// More pieces than this are left to the pane, and only their sums are shown beside it.
const MOST_PIECES: usize = 12;

pub fn narrate<'a>(moment: Moment<'a>, lagrange: &'a Lagrange, at: LagrangeStep) -> Narration<'a> {
    let Lagrange { field, ref points, ref bases, sum: ref total } = *lagrange;
    let count = points.len();
    match at {
        LagrangeStep::Plan => Narration::new(
            say!("{}", aim(moment)),
            math!("{}", brief_list(points.iter().map(|(x, y)| format!("P({x}) = {y}")))),
            say!(
                "Just one polynomial `P` of degree at most {} passes through {}. We build it from a piece `Δ` (delta) \
                 for each point, which is 1 at that point's `x` and 0 at the others.",
                count - 1,
                counted(count, "point")
            ),
        ),
        LagrangeStep::Basis(index, phase) => basis(lagrange, index, phase),
        LagrangeStep::Combine => {
            let (x, y) = points[0];
            let at_first = brief_sum(points.iter().map(|&(other, y)| format!("{y}*{}", u8::from(other == x))));
            Narration::new(
                say!("Weigh each `Δ`"),
                math!("P(x) = {}", combination(lagrange)),
                say!(
                    "Each `Δ` is multiplied by the value wanted at its point. At `x = {x}` only `Δ_{x}` is not 0, \
                      so the sum there is {y}, and likewise at every point."
                ),
            )
            .why(move || Working::new(field).chain(&format!("P({x})"), [at_first, y.to_string()]))
        }
        LagrangeStep::Weigh(index) => {
            let ((x, y), basis) = (points[index], &bases[index]);
            let sentence = match y {
                0 => say!("`P({x})` is to be 0, so this piece drops out."),
                1 => say!("`P({x})` is to be 1, so `Δ_{x}` goes in as it is."),
                _ => say!(
                    "Multiply every coefficient of `Δ_{x}` by {y}. This piece is now {y} at `x = {x}`, and still 0 at the other points."
                ),
            };
            Narration::new(
                say!("Multiply `Δ_{x}`"),
                math!("{y}*Δ_{x} {} {}", equals(field), brief_poly(&basis.weighted)),
                sentence,
            )
            .why(move || Working::new(field).scaling(&format!("Δ_{x}"), &basis.delta, y))
        }
        LagrangeStep::Sum => {
            let column = move |degree| bases.iter().map(move |basis| basis.weighted.coefficient(degree));
            let add = move |degree| column(degree).fold(0, |total, c| field.raw_add(total, c.into()));
            let top =
                format!("{} = {}", brief_sum(column(count - 1).map(|c| c.to_string())), reduced(field, add(count - 1)));
            let sentence = match count {
                1 => say!("With one point there is only one piece, so `P` is a constant."),
                _ => say!(
                    "Take one power at a time: for `{}`, `{top}`. The sum passes through {}.",
                    power('x', count - 1),
                    all(count, "point")
                ),
            };

            Narration::new(say!("Add the pieces"), math!("P(x) = {}", brief_poly(total)), sentence).why(move || {
                let shown = points.iter().zip(bases).filter(|_| count <= MOST_PIECES);
                let pieces =
                    shown.map(|((x, y), basis)| (math!("{y}*Δ_{x}"), highest_first(&basis.weighted, count - 1)));
                let rows = pieces.chain([(say!("sum"), (0..count).rev().map(add).collect())]).collect();
                Working::new(field).columns(power_heads(count - 1), rows).bit_sum(column(count - 1).tuple_windows())
            })
        }
    }
}

/// The sender puts the message on a polynomial; the receiver gets the polynomial back.
fn aim(moment: Moment) -> &'static str {
    let receiving = moment.latest(|step| matches!(step, Step::Receive(_)).then_some(())).is_some();
    match moment.trace.problem.code() {
        Some(_) if receiving => "Rebuild `P` from what arrived",
        Some(_) => "Put the message on a polynomial",
        None => "The plan",
    }
}

fn basis<'a>(lagrange: &'a Lagrange, index: usize, phase: Phase) -> Narration<'a> {
    let (field, x, basis) = (lagrange.field, lagrange.points[index].0, &lagrange.bases[index]);
    let (others, working) = (lagrange.others(index).collect_vec(), Working::new(field));
    let (denominator, inverse, same) = (basis.denominator, basis.inverse, equals(field));
    match phase {
        Phase::Numerator => Narration::new(
            say!("Numerator of `Δ_{x}`"),
            math!("{}", factors(lagrange, index, "x")),
            match others[..] {
                [] => say!("There is no other point at which `Δ_{x}` must be 0, so it needs no factors."),
                [first, ..] => say!(
                    "`Δ_{x}` must be 0 at `x =` {}. The factor `(x - {first})` is 0 at {first}, and one factor that is 0 \
                     makes the whole product 0.",
                    brief_and(&others)
                ),
            },
        )
        .why(move || others.iter().take(FEW_FACTORS).fold(working, |working, other| {
            working.line(say!("at `x = {other}`"), math!("{} = 0", factors(lagrange, index, &other.to_string())))
        })),
        Phase::Denominator => {
            let differences = others.iter().map(|&other| field.raw_sub(x.into(), other.into())).collect_vec();
            let exact = (differences.len() <= FEW_FACTORS && differences.iter().all(|d| d.abs() < 1 << 30))
                .then(|| differences.iter().fold(1, |product, &d| field.raw_mul(product, d)));
            let multiplied = differences.iter().map(|&d| bracketed(d)).join("*");
            let forms = [Some(multiplied).filter(|_| others.len() > 1), exact.map(|exact| reduced(field, exact))];
            let why = working.words(math!("{}", factors(lagrange, index, &x.to_string()))).chain("", forms.into_iter().flatten());
            let why = match exact {
                Some(exact) => why.remainder(exact),
                None => why.line(Text::default(), math!("{same} {denominator}")),
            };
            let differences = differences.into_iter().map(move |d| field.reduce(d));
            Narration::new(
                say!("Denominator of `Δ_{x}`"),
                math!("{}", denominator_worked(lagrange, index)),
                match denominator {
                    1 => say!("At `x = {x}` the numerator is 1, just as `Δ_{x}` must be there. Dividing by 1 will change nothing."),
                    _ => say!("At `x = {x}` the numerator is {denominator}, but `Δ_{x}` must be 1 there. So we divide by {denominator}."),
                },
            )
            .why(move || why.bit_sum(others.iter().map(|&other| (x, other))).bit_product(differences.tuple_windows()))
        }
        Phase::Inverse if denominator == 1 => {
            Narration::new(say!("Invert the denominator"), math!("1^{{-1}} = 1"), say!("1 is its own inverse, since `1*1 = 1`.")).why(move || working.inverse(1))
        }
        Phase::Inverse => Narration::new(
            say!("Invert the denominator"),
            math!("{denominator}^{{-1}} {same} {inverse}"),
            say!(
                "There are no fractions {}. To divide by {denominator}, multiply by its inverse, the number that turns it \
                 into 1. That is {inverse}, since `{}`.",
                in_field(field),
                product(field, denominator, inverse)
            ),
        )
        .why(move || working.inverse(denominator)),
        Phase::Expand => {
            let raw = expansion(lagrange, &others);
            let (factored, expanded) = (factors(lagrange, index, "x"), brief_poly(&basis.numerator));
            let sentence = match raw.as_deref().map(|raw| brief_sum(raw_terms(raw))) {
                _ if others.is_empty() => say!("With no factors, there is nothing to multiply out."),
                _ if others.len() == 1 && field.poly().is_some() => say!("With one factor there is nothing to multiply out, and here minus is the same as plus."),
_ if others.len() == 1 => say!("With one factor there is nothing to multiply out. We only reduce: `{}`.", reduced(field, field.raw_neg(others[0].into()))),
                Some(raw) if raw == expanded => say!("Multiplied out, `{factored}` needs no reducing."),
                Some(raw) => say!("`{factored}` is `{raw}`. Reducing each coefficient {} keeps the numbers from 0 to {}.", in_field(field), field.order() - 1),
                None => say!("Multiply the {} factors together one at a time, reducing {} as the product grows.", others.len(), in_field(field)),
            };
            Narration::new(say!("Expand the numerator"), math!("{expanded}"), sentence).why(move || expanding(lagrange, &others))
        }
        Phase::Delta => Narration::new(
            say!("Finish `Δ_{x}`"),
            math!("Δ_{x}(x) = {}", brief_poly(&basis.delta)),
            say!("Multiply the numerator by the inverse, {inverse}. The result is 1 at `x = {x}`{}.",
                if others.is_empty() { String::new() } else { format!(" and 0 at {}", brief_and(&others)) }),
        )
        .why(move || working.scaling("numerator", &basis.numerator, inverse)),
    }
}

/// The numerator's factors, with `x` in the place of x.
pub fn factors(lagrange: &Lagrange, index: usize, x: &str) -> String {
    brief_product(lagrange.others(index).map(|other| format!("({x} - {other})")))
}

pub fn denominator_worked(lagrange: &Lagrange, index: usize) -> String {
    let (x, value) = (lagrange.points[index].0, lagrange.bases[index].denominator);
    match lagrange.points.len() {
        1 => value.to_string(),
        _ => format!("{} {} {value}", factors(lagrange, index, &x.to_string()), equals(lagrange.field)),
    }
}

pub fn combination(lagrange: &Lagrange) -> String {
    brief_sum(lagrange.points.iter().map(|(x, y)| format!("{y}*Δ_{x}")))
}

/// `coefficients` times `x − root`, unreduced.
fn times_factor(lagrange: &Lagrange, coefficients: &[Unreduced], root: Element) -> Vec<Unreduced> {
    let field = lagrange.field;
    let shifted = itertools::chain([&0], coefficients).zip(coefficients.iter().chain([&0]));
    shifted.map(|(&lower, &own)| field.raw_sub(lower, field.raw_mul(own, root.into()))).collect()
}

/// The product of `x − root` over `roots`, unreduced, if it is small enough to do in one go.
fn expansion(lagrange: &Lagrange, roots: &[Element]) -> Option<Vec<Unreduced>> {
    let small = roots.len() <= 2 || (roots.len() <= FEW_FACTORS && roots.iter().all(|&root| root < 1000));
    small.then(|| roots.iter().fold(vec![1], |product, &root| times_factor(lagrange, &product, root)))
}

/// Each factor multiplied in, in turn; of a long product, only the last.
fn expanding<'a>(lagrange: &Lagrange, roots: &[Element]) -> Working<'a> {
    let (field, in_one_go) = (lagrange.field, expansion(lagrange, roots).is_some());
    let (done, shown) = roots.split_at(if roots.len() > 2 * FEW_FACTORS { roots.len() - 1 } else { 0 });
    let start = Poly::with_roots(field, done.iter().copied());
    let mut so_far = start.coefficients().iter().copied().map_into().collect_vec();
    let mut working = Working::new(field);
    for (count, &root) in (done.len() + 1..).zip(shown) {
        let before = sum(raw_terms(&so_far));
        let by_x = raw_terms(&itertools::chain([0], so_far.clone()).collect_vec()).collect_vec();
        let by_root = so_far.iter().map(|&c| field.raw_neg(field.raw_mul(c, root.into()))).collect_vec();
        so_far = times_factor(lagrange, &so_far, root);
        if count > 1 || roots.len() == 1 {
            let product = if count == 1 { format!("x - {root}") } else { format!("({before})(x - {root})") };
            let forms = [sum(by_x.into_iter().chain(raw_terms(&by_root))), sum(raw_terms(&so_far))];
            working = working.gap().words(math!("{product}")).chain("", forms);
            if !in_one_go || count == roots.len() {
                working = working.reducing(&so_far);
            }
        }
        if !in_one_go && count > 1 {
            so_far.iter_mut().for_each(|c| *c = field.reduce(*c).into());
        }
    }
    working.bit_product(roots.iter().copied().tuple_windows())
}
