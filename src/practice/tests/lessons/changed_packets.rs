//! The answers in the lessons that lead up to Berlekamp–Welch, and in the one with two errors.

use itertools::Itertools;

use crate::practice::tests::arithmetic::Arithmetic;
use crate::practice::tests::expected::written_poly;

/// The answers for the lesson `id`, if it is one of them.
pub fn answers(id: &str) -> Option<Vec<String>> {
    match id {
        "why-2k" => Some(why_2k()),
        "brute-force" => Some(brute_force()),
        "locator" => Some(locator()),
        "two-errors" => Some(two_errors()),
        _ => None,
    }
}

/// The values at x = 1 to `length` of each polynomial of degree at most 2.
fn codewords(field: Arithmetic, length: usize) -> Vec<Vec<u32>> {
    field.all_lists(3).map(|poly| (1..=length as u32).map(|x| field.at(&poly, x)).collect()).collect()
}

/// The x of each place where two words differ.
fn differences(a: &[u32], b: &[u32]) -> Vec<usize> {
    (0..a.len()).filter(|&index| a[index] != b[index]).map(|index| index + 1).collect()
}

/// The codewords that are within `changes` of `received`.
fn near(prime: u32, received: &[u32], changes: usize) -> Vec<Vec<u32>> {
    let all = codewords(Arithmetic::modulo(prime), received.len());
    all.into_iter().filter(|codeword| differences(codeword, received).len() <= changes).collect()
}

fn why_2k() -> Vec<String> {
    let field = Arithmetic::modulo(7);
    let off_the_curve = [3, 1, 11, 6, 13];
    let all = codewords(field, 5);
    let closest = all.iter().skip(1).map(|other| differences(&all[0], other).len()).min().unwrap();
    let misses = (0..9).combinations(2).collect_vec();
    let fit_by_both = |(a, b): (&Vec<u32>, &Vec<u32>)| 9 - a.iter().chain(b).unique().count();
    vec![
        differences(&near(17, &off_the_curve, 1)[0], &off_the_curve)[0].to_string(),
        "yes".into(), // any three points have a polynomial
        near(7, &[3, 1, 6, 0], 1).len().to_string(),
        field.at(&field.through(&[(2, 1), (3, 6), (4, 0)]), 5).to_string(),
        misses.iter().cartesian_product(&misses).map(fit_by_both).min().unwrap().to_string(),
        closest.to_string(),
        (4 + 2 * 3).to_string(),
        (10 + 1 + 2 * 2).to_string(),
    ]
}

fn brute_force() -> Vec<String> {
    let received = [3, 1, 6, 0, 3];
    let guesses_made = 10_u128.pow(9) * 30_000_000 * 1000;
    vec![
        received.len().to_string(),
        "no".into(), // the changed packet contradicts the other three
        format!("P(2) = {}", near(7, &received, 1)[0][1]),
        (0..10).combinations(2).count().to_string(),
        if guesses_made >= 10_u128.pow(33) { "yes" } else { "no" }.into(),
    ]
}

fn locator() -> Vec<String> {
    let field = Arithmetic::modulo(7);
    vec![
        (0..7).find(|&factor| field.mul(factor, 0) == field.mul(factor, 1)).unwrap().to_string(),
        "x - 4".into(), // 0 at the changed packet
        "yes".into(),   // both sides have the factor E(2)
        (4 + 1).to_string(),
        "k".into(),  // all of E's coefficients but the first
        "no".into(), // the place is one of the unknowns
    ]
}

fn two_errors() -> Vec<String> {
    let field = Arithmetic::modulo(11);
    let locator = field.with_roots(&[2, 5]);
    vec![
        (3 + 2 * 2).to_string(),
        written_poly(&field.with_roots(&[4, 6])),
        (field.times(&[0, 0, 0, 0, 0, 1], &locator).len() - 1).to_string(),
        field.sub(0, 3).to_string(),
        format!("Q(2) = {}", field.at(&field.times(&[5, 7, 2], &locator), 2)),
        "c".into(), // the packets were sent as values of P
        ((4 + 3) + 3).to_string(),
    ]
}
