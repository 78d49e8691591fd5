//! The answers in the first two lessons on lost packets.

use itertools::Itertools;

use super::polynomials::{fitting, yes_or_no};
use crate::practice::tests::arithmetic::Arithmetic;

/// The answers for the lesson `id`, if it is one of them.
pub fn answers(id: &str) -> Option<Vec<String>> {
    match id {
        "repetition" => Some(repetition()),
        "erasures" => Some(erasures()),
        _ => None,
    }
}

fn repetition() -> Vec<String> {
    let field = Arithmetic::modulo(7);
    let line = field.through(&[(3, 5), (4, 1)]);
    vec![
        fewest_to_leave(1, 4),
        (3 * 5).to_string(), // five copies of three symbols
        fewest_to_leave(2, 1),
        field.sub(3, 6).to_string(),
        yes_or_no(field.all_lists(2).map(|message| field.add(message[0], message[1])).all_unique()),
        format!("P(3) = {}", field.at(&field.through(&[(1, 2), (2, 5)]), 3)),
        (1..=2).map(|x| field.at(&line, x)).join(", "),
    ]
}

fn erasures() -> Vec<String> {
    let field = Arithmetic::modulo(7);
    let poly = field.through(&[(1, 1), (2, 4), (3, 4)]);
    let spares = [4, 5, 6].map(|x| (x, field.at(&poly, x)));
    let arrived = [1, 3, 6];
    vec![
        fewest_to_leave(3, 3),
        yes_or_no((1..=6).map(|x| x % 5).all_unique()),
        format!("P(4) = {}", field.at(&poly, 4)),
        yes_or_no(fitting(field, &spares).len() == 1),
        field.minus(&[1, 6, 1, 0], &[1, 1, 1, 1]).iter().join(", "),
        poly[0].to_string(),
        (1..=3).filter(|x| !arrived.contains(x)).join(", "),
        fitting(field, &[(1, 1), (3, 4)]).len().to_string(),
    ]
}

/// The fewest packets of which `needed` are left after `losses`.
fn fewest_to_leave(needed: u32, losses: u32) -> String {
    (losses..).find(|sent| sent - losses >= needed).unwrap().to_string()
}
