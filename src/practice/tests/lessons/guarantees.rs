//! The answers in the lessons on what Berlekamp–Welch guarantees, and on the other lecture's form of it.

use itertools::iproduct;

use crate::practice::tests::arithmetic::Arithmetic;
use crate::practice::tests::expected::written_poly;

/// The answers for the lesson `id`, if it is one of these.
pub fn answers(id: &str) -> Option<Vec<String>> {
    match id {
        "fewer-errors" => Some(fewer_errors()),
        "uniqueness" => Some(uniqueness()),
        "too-many-errors" => Some(too_many_errors()),
        "curve" => Some(curve()),
        _ => None,
    }
}

/// Every pair of a `Q` with `in_q` coefficients and a root of `E` that solves the equations for one error, mod 7.
fn solutions(points: &[(u32, u32)], in_q: usize) -> Vec<(Vec<u32>, u32)> {
    let field = Arithmetic::modulo(7);
    let solves = |q: &[u32], root| points.iter().all(|&(x, r)| field.at(q, x) == field.mul(r, field.sub(x, root)));
    iproduct!(field.all_lists(in_q), 0..7).filter(|(q, root)| solves(q, *root)).collect()
}

fn yes_or_no(is_so: bool) -> String {
    if is_so { "yes" } else { "no" }.into()
}

fn fewer_errors() -> Vec<String> {
    let (_, changed) = solutions(&[(0, 4), (1, 5), (2, 4)], 2)[0];
    let pairs = solutions(&[(0, 4), (1, 4), (2, 4)], 2);
    let q_for = |wanted| pairs.iter().find(|(_, root)| *root == wanted).map(|(q, _)| q);
    vec![
        format!("x - {changed}"),
        yes_or_no(q_for(2).is_some()),
        "no".into(),                     // 0 = 0 rules nothing out
        "no".into(),                     // a root that we chose marks no change
        written_poly(q_for(6).unwrap()), // x + 1 is 0 at 6
        pairs.len().to_string(),
        Arithmetic::modulo(7).all_lists(2).count().to_string(), // the choices for two free unknowns
        (3 - 1).to_string(),                                    // the degree of the spare factor
    ]
}

fn uniqueness() -> Vec<String> {
    let field = Arithmetic::modulo(11);
    let e = field.with_roots(&[0, 2]);
    let other_q = field.times(&[5, 7, 2], &field.with_roots(&[2, 6]));
    let product = field.times(&other_q, &e);
    vec![
        "b".into(), // only x(x − 2) is 0 at the changed packet
        field.at(&product, 5).to_string(),
        (product.len() - 1).to_string(),
        "no".into(), // degrees add, so the product isn't zero
        field.at(&[5, 7, 2], 6).to_string(),
        "no".into(), // it takes one point more than the degree
        (0..11).find(|&value| field.mul(5, value) == field.mul(8, value)).unwrap().to_string(),
        "a".into(), // E has at most k roots
    ]
}

fn too_many_errors() -> Vec<String> {
    let field = Arithmetic::modulo(7);
    let solutions_with = |fourth| solutions(&[(1, 3), (2, 1), (3, 6), (4, fourth), (5, 3)], 4);
    let is_noticed = |fourth| solutions_with(fourth).iter().all(|(q, root)| field.at(q, *root) != 0);
    vec![
        "1".into(), // the roots of x + b₀
        yes_or_no(is_noticed(3)),
        "no".into(), // with at most k changes there is a solution
        yes_or_no(is_noticed(1)),
        "no".into(), // the same packets arrive in both stories
        "c".into(),  // the answer is only as sure as k
    ]
}

fn curve() -> Vec<String> {
    let field = Arithmetic::modulo(11);
    let e = field.with_roots(&[2, 6]);
    let constant_of_n = field.times(&e, &[2, 7, 1])[0];
    let zeros = iproduct!(0..11, 0..11).filter(|&(x, _)| field.at(&e, x) == 0);
    vec![
        (5 / 2).to_string(), // the errors that five spares correct
        written_poly(&[2, 7, 1]),
        zeros.count().to_string(),
        "yes".into(), // a multiple of a solution is one too
        written_poly(&field.times(&e, &[field.div(1, constant_of_n)])),
        "4".into(),                 // degree 4 allows four roots
        "b".into(),                 // N = EP is zero if E is
        ((11 - 3) / 2).to_string(), // the errors that eleven packets correct
    ]
}
