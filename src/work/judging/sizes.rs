//! Judging what is said of whole numbers: n and k, degrees, and arithmetic in another modulus.

use itertools::Itertools;

use crate::algebra::{Element, Unreduced};
use crate::board::phrase::in_field;
use crate::board::say;
use crate::engine::problem::Method;
use crate::notation::claims::{Name, Relation, Scope, Side, Terms};
use crate::practice::Mistake;
use crate::work::names::{E, P, Q};
use crate::work::paper::Paper;
use crate::work::ruling::{Objection, Ruling};

/// Whether `left` stands in `relation` to `right`.
pub fn stands(left: Unreduced, relation: Relation, right: Unreduced) -> bool {
    match relation {
        Relation::Equal => left == right,
        Relation::Unequal => left != right,
        Relation::AtLeast => left >= right,
        Relation::AtMost => left <= right,
        Relation::Above => left > right,
        Relation::Below => left < right,
    }
}

/// Whether every link holds among the whole numbers once each side is `reduced`, if each side is a whole number.
fn holds(scope: &Scope, sides: &[Side], reduced: impl Fn(Unreduced) -> Unreduced) -> Option<bool> {
    let value = |side: &Side| Some((side.relation, reduced(scope.whole_number(&side.expression)?)));
    let values: Vec<_> = sides.iter().map(value).collect::<Option<_>>()?;
    Some(values.into_iter().tuple_windows().all(|((_, left), (relation, right))| stands(left, relation, right)))
}

/// Judges a chain in a modulus that is not the problem's, as that of an exponent may be.
pub fn congruence(paper: &Paper, sides: &[Side], modulus: u64) -> Ruling {
    let reduced = |value: Unreduced| value.checked_rem_euclid(modulus.into()).unwrap_or(value);
    let field = in_field(paper.field());
    match holds(&Scope::new(paper.field()), sides, reduced).filter(|_| sides.len() > 1) {
        Some(true) => Ruling::Right(say!("That holds mod {modulus}, though the problem is {field}.")),
        Some(false) => Ruling::wrong(say!("That doesn't hold mod {modulus}.")),
        None => Ruling::Unread(say!("That is mod {modulus}, but the problem is {field}.")),
    }
}

/// Judges a chain about n and k. The k may count the errors, or where there are none the losses.
pub fn sizes(paper: &Paper, sides: &[Side]) -> Ruling {
    let givens = &paper.givens;
    // The lecture with homogeneous equations gives these letters other meanings.
    let Some(code) = givens.code().filter(|code| code.method != Method::Homogeneous) else {
        return Ruling::beside_the_point();
    };
    let lost = code.points.len() - givens.points.len();
    let ks = if code.errors == 0 { [0, lost, code.redundancy()] } else { [givens.errors(), code.errors, code.errors] };
    let number = |count: usize| Terms::constant(count as Element);
    let scope =
        |k| Scope::new(code.field).knowing(Name::of('n'), number(code.length)).knowing(Name::of('k'), number(k));
    let outcomes: Option<Vec<bool>> = ks.into_iter().map(|k| holds(&scope(k), sides, |value| value)).collect();
    let is_about_k = sides[0].expression.as_name() == Some(Name::of('k')) && code.errors > 0;
    match outcomes {
        None => Ruling::Unread(say!("Only sums and products of `n` and `k` can be checked.")),
        Some(outcomes) if outcomes.contains(&true) => Ruling::right(),
        Some(_) => {
            let why =
                say!("That doesn't hold. Here `n` counts the symbols of the message, and `k` what is allowed for.");
            Ruling::Wrong(Objection::new(why).suspecting([(Mistake::ErrorsAssumed, is_about_k)]))
        }
    }
}

/// Judges the degree of P, Q or E: the one that it has, or the most that it may have.
pub fn degree(paper: &Paper, name: Name, relation: Relation, said: Unreduced) -> Ruling {
    let givens = &paper.givens;
    let pair = givens.decoding().and_then(|decoding| decoding.pair.as_ref());
    let (count, actual) = match name {
        P if givens.length > 0 => (givens.length, givens.p()),
        Q if givens.kind.is_some() => (givens.q_columns().len(), pair.map(|pair| &pair.q)),
        E if givens.kind.is_some() => (givens.errors() + 1, pair.map(|pair| &pair.e)),
        _ => return Ruling::beside_the_point(),
    };
    let mut degrees = actual.map(|poly| poly.degree()).into_iter().chain([count - 1]);
    if degrees.any(|degree| stands(degree as Unreduced, relation, said)) {
        return Ruling::right();
    }
    let objection = Objection::new(say!("That is not so of the degree of `{name}`."));
    Ruling::Wrong(objection.suspecting([(Mistake::DegreeForCount, said == count as Unreduced)]))
}
