//! Reading polynomials from a reduced matrix: P alone, or the pair Q and E.

use super::equations::{general_locator, general_product};
use crate::algebra::{Element, Field, Poly};
use crate::board::phrase::*;
use crate::board::working::Working;
use crate::board::{Narration, math, say};
use crate::engine::equations::EquationKind;
use crate::engine::pair::{Pair, PairStep};
use crate::engine::problem::{Code, Sign};

/// The words for reading P from a system whose unknowns were its coefficients.
pub fn narrate_polynomial<'a>(poly: &Poly) -> Narration<'a> {
    Narration::new(
        say!("Read off `P`"),
        math!("P(x) = {}", brief_poly(poly)),
        say!("The unknowns were the coefficients of `P`, highest power first. The last column now holds their values."),
    )
}

/// The words for reading Q or E, or for finding where E is zero.
pub fn narrate<'a>(code: &'a Code, pair: &'a Pair, at: PairStep) -> Narration<'a> {
    match at {
        PairStep::ReadQ => read_product(code.field, pair),
        PairStep::ReadE => read_locator(code.field, pair),
        PairStep::Roots => roots(code, pair),
    }
}

fn read_product(field: Field, pair: &Pair) -> Narration<'_> {
    let equations = &pair.equations;
    let name = product_name(equations.kind);
    let (in_q, _) = equations.kind.counts();
    Narration::new(
        say!("Read off `{name}`"),
        math!("{name}(x) = {}", brief_poly(&pair.q)),
        say!("{}. These are the coefficients of `{name}`.", matrix_gives(pair, 0..in_q)),
    )
    .why(move || Working::new(field).chain(&format!("{name}(x)"), [general_product(equations), poly(&pair.q)]))
}

fn read_locator(field: Field, pair: &Pair) -> Narration<'_> {
    let (in_q, in_e) = pair.equations.kind.counts();
    let general = general_locator(&pair.equations);
    Narration::new(
        say!("Read off `E`"),
        math!("E(x) = {}", brief_signed(field, &pair.e, sign(pair))),
        say!("{}, and we wrote `E` as `{general}`.", matrix_gives(pair, in_q..in_q + in_e)),
    )
    .why(move || Working::new(field).chain("E(x)", [general, signed_poly(field, &pair.e, sign(pair))]))
}

/// The start of a sentence that gives the values of the unknowns in `columns`.
fn matrix_gives(pair: &Pair, columns: std::ops::Range<usize>) -> String {
    let unknowns = &pair.equations.system.unknowns;
    let values = brief_and(columns.map(|column| format!("`{} = {}`", unknown(unknowns[column]), pair.values[column])));
    match pair.free_variables {
        0 => format!("The matrix gives {values}"),
        free => format!("With the free {} chosen, we have {values}", agree(free, "unknown", "unknowns")),
    }
}

fn roots<'a>(code: &'a Code, pair: &'a Pair) -> Narration<'a> {
    let field = code.field;
    let unit = unit(code);
    let suspects = pair.suspects();
    let places = if suspects.is_empty() { format!("no {unit}") } else { named(unit, &suspects) };
    let is_zero_at_lost = code.points.iter().any(|&x| !suspects.contains(&x) && pair.e.at(field, x) == 0);
    let result = if is_zero_at_lost { say!("at {places}, of those that arrived") } else { say!("at {places}") };

    let meaning = meaning_of_roots(pair, unit);
    let sentence = match factored(pair) {
        Some(factors) if factors != brief_signed(field, &pair.e, sign(pair)) => {
            say!("{}`E(x) {} {factors}`. {meaning}", reason_for_factors(pair), equals(field))
        }
        _ => say!("{meaning}"),
    };
    let (first_x, _) = pair.equations.points[0];
    let example = suspects.first().copied().unwrap_or(first_x);
    Narration::new(say!("Where `E` is zero"), result, sentence).why(move || locator_at(field, pair, example))
}

/// How E comes to be written with its roots, as the start of a sentence.
fn reason_for_factors(pair: &Pair) -> String {
    match pair.roots[..] {
        [0] if pair.e.degree() == 1 => String::new(),
        [root] if pair.e.degree() == 1 && pair.e.leading() == 1 => {
            format!("`{} ≡ -{root}`, so ", pair.e.coefficient(0))
        }
        _ => "Trying values of `x` shows that ".into(),
    }
}

/// A warning, if E is zero at fewer packets than it would be had few enough changed.
pub fn warning_of_roots(pair: &Pair, unit: &str) -> Option<String> {
    let errors = pair.equations.kind.errors();
    if pair.has_spare_factor() || pair.suspects().len() >= errors {
        return None;
    }
    let fewer = if errors == 1 { format!("no {unit}") } else { format!("fewer than {errors} {unit}s") };
    let free = match pair.equations.kind {
        EquationKind::Homogeneous { .. } => "a second unknown would be free. Only one is",
        EquationKind::Coefficients { .. } | EquationKind::Welch { .. } => "an unknown would be free. None is",
    };
    let zeros = match pair.suspects().len() {
        0 => format!("no {unit}"),
        count => format!("only {}", counted(count, unit)),
    };
    Some(format!(
        "If {fewer} had changed, {free}. If just {errors} had, {} would be a root of `E`. But `E` is zero at \
         {zeros} that arrived. So more than {errors} changed.",
        agree(errors, "its `x`", "the `x` of each")
    ))
}

/// What to make of the packets at which E is zero.
fn meaning_of_roots(pair: &Pair, unit: &str) -> String {
    if let Some(warning) = warning_of_roots(pair, unit) {
        warning
    } else if pair.has_spare_factor() {
        format!(
            "A root may come from our free choice, and not from a change. Only comparing with `P` can show which \
             {unit}s to distrust."
        )
    } else {
        format!(
            "A root of `E` is a place, not a value: it says which {unit} to distrust, but not what belongs there. \
             For that we need `P`."
        )
    }
}

/// The value of E at `x`. Written as `x − b`, it takes just one subtraction.
fn locator_at<'a>(field: Field, pair: &Pair, x: Element) -> Working<'a> {
    let working = Working::new(field);
    if sign(pair) == Sign::Minus && pair.e.degree() == 1 && !field.minus_is_plus() {
        let b = field.neg(pair.e.coefficient(0));
        let difference = field.raw_sub(x.into(), b.into());
        working.chain(&format!("E({x})"), [format!("{x} - {b}"), reduced(field, difference)])
    } else {
        working.evaluation("E", &pair.e, x)
    }
}

/// The sign under which the lower terms of E are written.
pub fn sign(pair: &Pair) -> Sign {
    if let EquationKind::Welch { sign, .. } = pair.equations.kind { sign } else { Sign::Plus }
}

/// E as a product, if it has any root.
pub fn factored(pair: &Pair) -> Option<String> {
    as_factors(pair.equations.system.field, &pair.roots, &pair.cofactor)
}

/// `cofactor` times `x − root` for each of `roots`, unless there are none. Equal roots must stand together.
pub fn as_factors(field: Field, roots: &[Element], cofactor: &Poly) -> Option<String> {
    let is_constant = cofactor.degree() == 0;
    let is_one = is_constant && cofactor.leading() == 1;
    match *roots {
        [] => return None,
        [root] if is_one => return Some(difference(field, 'x', root)),
        _ => {}
    }
    let mut factors = Vec::new();
    if is_constant && !is_one {
        factors.push(cofactor.leading().to_string());
    }
    for repeats in roots.chunk_by(|a, b| a == b) {
        let root = repeats[0];
        let factor = if root == 0 { "x".into() } else { format!("({})", difference(field, 'x', root)) };
        factors.push(power(factor, repeats.len()));
    }
    if !is_constant {
        factors.push(format!("({})", brief_poly(cofactor)));
    }
    Some(brief_product(factors))
}
