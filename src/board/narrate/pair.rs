//! Reading polynomials from a reduced matrix.

use super::equations::{locator_form, product_form};
use crate::algebra::{Element, Poly};
use crate::board::phrase::*;
use crate::board::working::Working;
use crate::board::{Narration, math, say};
use crate::engine::equations::EquationKind;
use crate::engine::pair::{Pair, PairStep};
use crate::engine::problem::{Code, Sign};

pub fn narrate_polynomial<'a>(poly: &'a Poly) -> Narration<'a> {
    Narration::new(
        say!("Read off `P`"),
        math!("P(x) = {}", brief_poly(poly)),
        say!("The unknowns were the coefficients of `P`, highest power first. The last column now holds their values."),
    )
}

pub fn narrate<'a>(code: &'a Code, pair: &'a Pair, at: PairStep) -> Narration<'a> {
    let (equations, field) = (&pair.equations, code.field);
    let (name, in_q) = (product_name(equations.form), equations.form.counts().0);
    let values = equations
        .system
        .unknowns
        .iter()
        .zip(&pair.values)
        .map(|(&name, value)| format!("`{} = {value}`", unknown(name)));
    let source =
        if pair.free_variables == 0 { "The matrix gives" } else { "With the free unknowns chosen, the matrix gives" };
    match at {
        PairStep::ReadQ => Narration::new(
            say!("Read off `{name}`"),
            math!("{name}(x) = {}", brief_poly(&pair.q)),
            say!("{source} {}. These are the coefficients of `{name}`.", brief_and(values.take(in_q))),
        )
        .why(move || Working::new(field).chain(&format!("{name}(x)"), [product_form(equations), poly(&pair.q)])),
        PairStep::ReadE => Narration::new(
            say!("Read off `E`"),
            math!("E(x) = {}", brief_signed(field, &pair.e, sign(pair))),
            say!("{source} {}, and we wrote `E` as `{}`.", brief_and(values.skip(in_q)), locator_form(equations)),
        )
        .why(move || {
            Working::new(field).chain("E(x)", [locator_form(equations), signed_poly(field, &pair.e, sign(pair))])
        }),
        PairStep::Roots => roots(code, pair),
    }
}

pub fn sign(pair: &Pair) -> Sign {
    if let EquationKind::Welch { sign, .. } = pair.equations.form { sign } else { Sign::Plus }
}

/// E as a product, if it has any root.
pub fn factored(pair: &Pair) -> Option<String> {
    as_factors(&pair.roots, &pair.cofactor)
}

pub fn as_factors(roots: &[Element], cofactor: &Poly) -> Option<String> {
    let factor = |repeats: &[Element]| {
        let (root, count) = (repeats[0], repeats.len());
        let factor = if root == 0 { "x".into() } else { format!("(x - {root})") };
        if count == 1 { factor } else { format!("{factor}^{count}") }
    };
    let (front, back) = match (cofactor.degree(), cofactor.leading()) {
        (0, 1) => (None, None),
        (0, constant) => (Some(constant.to_string()), None),
        _ => (None, Some(format!("({})", brief_poly(cofactor)))),
    };
    match *roots {
        [] => None,
        [root] if front.is_none() && back.is_none() => Some(format!("x - {root}")),
        _ => Some(brief_product(itertools::chain!(front, roots.chunk_by(|a, b| a == b).map(factor), back))),
    }
}

fn roots<'a>(code: &'a Code, pair: &'a Pair) -> Narration<'a> {
    let (field, unit, suspects) = (code.field, unit(code), pair.suspects());
    let errors = match pair.equations.form {
        EquationKind::Homogeneous { errors, .. } => errors,
        form => form.counts().1,
    };
    let rewritten = factored(pair).filter(|factored| *factored != brief_signed(field, &pair.e, sign(pair)));
    let rewritten = rewritten.map(|factored| format!("`E(x) {} {factored}`. ", equals(field))).unwrap_or_default();
    let meaning = if pair.has_spare_factor() {
        format!(
            "Part of `E` was our free choice, and a root of that part means nothing. Comparing with `P` will show which {unit}s really changed."
        )
    } else if suspects.len() < errors {
        format!(
            "No part of `E` was free, so it should be zero at {}. This warns that more than {errors} changed; the division will tell.",
            counted(errors, unit)
        )
    } else {
        format!(
            "A root of `E` is a place, not a value: it says which {unit} to distrust, but not what belongs there. For that we need `P`."
        )
    };
    let result = if suspects.is_empty() { say!("at no {unit}") } else { say!("at {}", named(unit, &suspects)) };
    let shown = suspects.first().copied().unwrap_or(pair.equations.points[0].0);
    let why = move || match (sign(pair), pair.e.degree()) {
        (Sign::Minus, 1) => {
            let b = field.neg(pair.e.coefficient(0));
            Working::new(field).chain(
                &format!("E({shown})"),
                [format!("{shown} - {b}"), reduced(field, field.raw_sub(shown.into(), b.into()))],
            )
        }
        _ => Working::new(field).evaluation("E", &pair.e, shown),
    };
    Narration::new(say!("Where `E` is zero"), result, say!("{rewritten}{meaning}")).why(why)
}
