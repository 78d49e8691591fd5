//! Making one Δ: the polynomial that is 1 at the point with a given index, and 0 at the others.

use itertools::Itertools;

use crate::algebra::{Element, Field, Poly, Unreduced};
use crate::board::phrase::*;
use crate::board::working::Working;
use crate::board::{Narration, math, say};
use crate::engine::lagrange::{Lagrange, Phase};

/// With more factors than this, their product is reduced as it grows.
const FEW_FACTORS: usize = 4;

/// Of more factors than this, only the last is shown being multiplied in.
const MOST_FACTORS_SHOWN: usize = 2 * FEW_FACTORS;

/// A few numbers below this size can be multiplied without overflow.
const DIFFERENCE_LIMIT: Unreduced = 1 << 30;

/// A few factors whose roots are below this can be multiplied out before reducing, and still be read.
const ROOT_LIMIT: Element = 1000;

/// The words for one phase of making the Δ for the point at `index`.
pub fn narrate(lagrange: &Lagrange, index: usize, phase: Phase) -> Narration<'_> {
    match phase {
        Phase::Numerator => numerator(lagrange, index),
        Phase::Denominator => denominator(lagrange, index),
        Phase::Inverse => invert(lagrange, index),
        Phase::Expand => expand(lagrange, index),
        Phase::Delta => finish(lagrange, index),
    }
}

/// The numerator's factors, with `x` in the place of x.
pub fn factors(lagrange: &Lagrange, index: usize, x: &str) -> String {
    brief_product(lagrange.others(index).map(|other| format!("({})", difference(lagrange.field, x, other))))
}

/// The denominator as a product, and its value: `(1 - 2)(1 - 3) ≡ 2`.
pub fn written_denominator(lagrange: &Lagrange, index: usize) -> String {
    let value = lagrange.bases[index].denominator;
    if lagrange.points.len() == 1 {
        return value.to_string();
    }
    let (x, _) = lagrange.points[index];
    format!("{} {} {value}", factors(lagrange, index, &x.to_string()), equals(lagrange.field))
}

fn numerator(lagrange: &Lagrange, index: usize) -> Narration<'_> {
    let (x, _) = lagrange.points[index];
    let sentence = match lagrange.others(index).next() {
        None => say!("There is no other point at which `Δ_{x}` must be 0, so it needs no factors."),
        Some(first) => say!(
            "`Δ_{x}` must be 0 at `x =` {}. The factor `({})` is 0 at {first}, and one factor that is 0 makes the \
             whole product 0.",
            brief_and(lagrange.others(index)),
            difference(lagrange.field, 'x', first)
        ),
    };
    let mut narration =
        Narration::new(say!("Numerator of `Δ_{x}`"), math!("{}", factors(lagrange, index, "x")), sentence);
    if lagrange.points.len() > 1 {
        narration = narration.or_later(say!("`Δ_{x}` must be 0 at `x =` {}.", brief_and(lagrange.others(index))));
    }
    narration.why(move || {
        // Mod 2 the factor is `1 + 1`, which is 0 only once it is reduced.
        let same = if lagrange.field.minus_is_plus() { equals(lagrange.field) } else { '=' };
        let mut working = Working::new(lagrange.field);
        for other in lagrange.others(index).take(FEW_FACTORS) {
            let product = factors(lagrange, index, &other.to_string());
            working = working.line(say!("at `x = {other}`"), math!("{product} {same} 0"));
        }
        working
    })
}

fn denominator(lagrange: &Lagrange, index: usize) -> Narration<'_> {
    let (x, _) = lagrange.points[index];
    let sentence = match lagrange.bases[index].denominator {
        1 => say!("At `x = {x}` the numerator is 1, just as `Δ_{x}` must be there. Dividing by 1 will change nothing."),
        value => say!("At `x = {x}` the numerator is {value}, but `Δ_{x}` must be 1 there. So we divide by {value}."),
    };
    Narration::new(say!("Denominator of `Δ_{x}`"), math!("{}", written_denominator(lagrange, index)), sentence)
        .why(move || multiplying_differences(lagrange, index))
}

fn multiplying_differences<'a>(lagrange: &Lagrange, index: usize) -> Working<'a> {
    let field = lagrange.field;
    let (x, _) = lagrange.points[index];
    let differences = lagrange.others(index).map(|other| field.raw_sub(x.into(), other.into())).collect_vec();
    let mut expressions = Vec::new();
    if differences.len() > 1 {
        expressions.push(differences.iter().copied().map(bracketed).join("*"));
    }

    let mut working = Working::new(field).words(math!("{}", factors(lagrange, index, &x.to_string())));
    let are_small = differences.iter().all(|difference| difference.abs() < DIFFERENCE_LIMIT);
    if differences.len() <= FEW_FACTORS && are_small {
        let product = differences.iter().fold(1, |product, &difference| field.raw_mul(product, difference));
        expressions.push(reduced(field, product));
        working = working.chain("", expressions).remainder(product);
    } else {
        let value = lagrange.bases[index].denominator;
        working = working.chain("", expressions).continued(math!("{} {value}", equals(field)));
    }
    let sums = lagrange.others(index).map(|other| (x, other));
    let products = differences.iter().map(|&difference| field.reduce(difference)).tuple_windows();
    working.bit_sum(sums).bit_product(products)
}

fn invert(lagrange: &Lagrange, index: usize) -> Narration<'_> {
    let field = lagrange.field;
    let denominator = lagrange.bases[index].denominator;
    let inverse = lagrange.bases[index].inverse;
    let title = say!("Invert the denominator");
    let narration = if denominator == 1 {
        Narration::new(title, math!("1^{{-1}} = 1"), say!("1 is its own inverse, since `1*1 = 1`."))
    } else {
        let sentence = say!(
            "There are no fractions {}. To divide by {denominator}, multiply by its inverse, the number that turns \
             it into 1. That is {inverse}, since `{}`.",
            in_field(field),
            product(field, denominator, inverse)
        );
        Narration::new(title, math!("{denominator}^{{-1}} {} {inverse}", equals(field)), sentence)
            .or_later(say!("That is because `{}`.", product(field, denominator, inverse)))
    };
    narration.why(move || Working::new(field).inverse(denominator))
}

fn expand(lagrange: &Lagrange, index: usize) -> Narration<'_> {
    let field = lagrange.field;
    let roots = lagrange.others(index).collect_vec();
    let expanded = brief_poly(&lagrange.bases[index].numerator);
    let mut short = None;
    let sentence = match roots[..] {
        [] => say!("With no factors, there is nothing to multiply out."),
        [root] if root == 0 || field.minus_is_plus() => say!("With one factor there is nothing to multiply out."),
        [root] => {
            let constant = reduced(field, field.raw_neg(root.into()));
            say!("With one factor there is nothing to multiply out. We only reduce: `{constant}`.")
        }
        _ if field.poly().is_some() => {
            say!("Multiply the {} factors together one at a time, adding like terms by XOR.", roots.len())
        }
        _ if is_reduced_only_at_end(&roots) => {
            let factored = factors(lagrange, index, "x");
            let coefficients = roots.iter().fold(vec![1], |product, &root| times_factor(field, &product, root));
            let unreduced = brief_sum(raw_terms(&coefficients));
            if unreduced == expanded {
                say!("Multiplied out, `{factored}` needs no reducing.")
            } else {
                short = Some(say!("`{factored}` is `{unreduced}`, which we reduce."));
                say!(
                    "`{factored}` is `{unreduced}`. Reducing each coefficient {} keeps the numbers from 0 to {}.",
                    in_field(field),
                    field.order() - 1
                )
            }
        }
        _ => say!(
            "Multiply the {} factors together one at a time, reducing {} as the product grows.",
            roots.len(),
            in_field(field)
        ),
    };
    let narration = Narration::new(say!("Expand the numerator"), math!("{expanded}"), sentence);
    Narration { short_sentence: short, ..narration }.why(move || expanding(field, &roots))
}

/// Whether the product of `x − root` over `roots` is small enough to multiply out in one go.
fn is_reduced_only_at_end(roots: &[Element]) -> bool {
    roots.len() <= 2 || (roots.len() <= FEW_FACTORS && roots.iter().all(|&root| root < ROOT_LIMIT))
}

/// `coefficients`, constant first, times `x − root`, unreduced.
fn times_factor(field: Field, coefficients: &[Unreduced], root: Element) -> Vec<Unreduced> {
    let times_x = itertools::chain([&0], coefficients);
    let padded = itertools::chain(coefficients, [&0]);
    times_x.zip(padded).map(|(&lower, &own)| field.raw_sub(lower, field.raw_mul(own, root.into()))).collect()
}

/// The same product as [`times_factor`], written out before like terms are collected.
fn distributed(field: Field, coefficients: &[Unreduced], root: Element) -> String {
    let times_x = [&[0], coefficients].concat();
    let times_root = coefficients.iter().map(|&own| field.raw_neg(field.raw_mul(own, root.into()))).collect_vec();
    sum(raw_terms(&times_x).chain(raw_terms(&times_root)))
}

/// Each factor `x − root` multiplied in, in turn; of a long product, only the last.
fn expanding<'a>(field: Field, roots: &[Element]) -> Working<'a> {
    let reduces_as_it_grows = !is_reduced_only_at_end(roots);
    let skipped = if roots.len() > MOST_FACTORS_SHOWN { roots.len() - 1 } else { 0 };
    let start = Poly::with_roots(field, roots[..skipped].iter().copied());
    let mut product: Vec<Unreduced> = start.coefficients().iter().copied().map_into().collect();
    let mut working = Working::new(field);
    for (index, &root) in roots.iter().enumerate().skip(skipped) {
        let is_first = index == 0;
        let is_last = index + 1 == roots.len();
        let before = product;
        product = times_factor(field, &before, root);
        // The first of several factors has nothing to be multiplied by yet.
        if is_first && !is_last {
            continue;
        }
        let factor = difference(field, 'x', root);
        let heading = if is_first { math!("{factor}") } else { math!("({})({factor})", sum(raw_terms(&before))) };
        let expressions = [distributed(field, &before, root), sum(raw_terms(&product))];
        working = working.gap().words(heading).chain("", expressions);
        if reduces_as_it_grows || is_last {
            working = working.reducing(&product);
            product = product.iter().map(|&coefficient| field.reduce(coefficient).into()).collect();
        }
    }
    working.bit_product(roots.iter().copied().tuple_windows())
}

fn finish(lagrange: &Lagrange, index: usize) -> Narration<'_> {
    let (x, _) = lagrange.points[index];
    let basis = &lagrange.bases[index];
    let has_others = lagrange.points.len() > 1;
    let zeros = if has_others { format!(" and 0 at {}", brief_and(lagrange.others(index))) } else { String::new() };
    Narration::new(
        say!("Finish `Δ_{x}`"),
        math!("Δ_{x}(x) = {}", brief_poly(&basis.delta)),
        say!("Multiply the numerator by the inverse, {}. The result is 1 at `x = {x}`{zeros}.", basis.inverse),
    )
    .why(move || Working::new(lagrange.field).scaling("numerator", &basis.numerator, basis.inverse))
}
