//! The answers in the group “Polynomials”.

use itertools::Itertools;

use crate::practice::tests::arithmetic::{Arithmetic, Coefficients};

/// The answers for the lesson `id`, if it is in this group and asks anything.
pub fn answers(id: &str) -> Option<Vec<String>> {
    match id {
        "arithmetic" => Some(arithmetic()),
        "polynomials" => Some(polynomials()),
        "how-many" => Some(how_many()),
        "secret" => Some(secret()),
        _ => None,
    }
}

fn arithmetic() -> Vec<String> {
    let field = Arithmetic::modulo(7);
    let inverse_mod_8 = [4, 5, 6].iter().position(|choice| 2 * choice % 8 == 1);
    vec![
        (-9_i32).rem_euclid(7).to_string(),
        field.mul(72, 38).to_string(),
        field.at(&[1, 1, 1], 5).to_string(),
        field.div(6, 4).to_string(),
        // Euclid reaches the inverse from below 0.
        (i64::from(Arithmetic::modulo(149).div(1, 20)) - 149).to_string(),
        letter(inverse_mod_8.unwrap_or(3)),
        yes_or_no([3 - 1, 3 + 1].iter().any(|factor| factor % 8 == 0)),
    ]
}

fn polynomials() -> Vec<String> {
    let field = Arithmetic::modulo(7);
    let with_five_roots = field.all_lists(5).filter(|poly| root_count(field, poly) >= 5);
    let unweighted = field.through(&[(1, 0), (2, 0), (3, 1)]);
    vec![
        yes_or_no(fitting(field, &[(1, 1), (3, 4)]).len() == 1),
        field.at(&[5, 1, 1], 2).to_string(),
        field.at(&[6, 2, 1], 2).to_string(),
        with_five_roots.flat_map(|poly| (0..7).map(move |x| field.at(&poly, x))).unique().join(", "),
        field.div(4, field.at(&unweighted, 3)).to_string(),
        field.at(&field.with_roots(&[1, 3]), 2).to_string(),
    ]
}

fn how_many() -> Vec<String> {
    let field = Arithmetic::modulo(5);
    let all = fitting(field, &[]);
    let meetings = all.iter().array_combinations().map(|[one, other]| root_count(field, &field.minus(one, other)));
    let first = [1, 1, 2];
    let second = [3, 2, 3];
    let sum = first.into_iter().zip(second).map(|(a, b)| field.add(a, b)).collect_vec();
    let product = field.times(&field.with_roots(&[1, 2]), &field.with_roots(&[2, 4]));
    let numbers = [
        all.len(),
        all.iter().filter(|poly| degree(poly) == Some(2)).count(),
        fitting(field, &[(1, 3), (2, 1)]).len(),
        fitting(field, &[(1, 3)]).len(),
        meetings.max().unwrap(),
        degree(&sum).unwrap(),
        degree(&field.times(&[1, 1, 3], &[3, 2, 0, 0, 4])).unwrap(),
        root_count(field, &product),
        field.pow(3, 5) as usize,
    ];
    let mut answers = numbers.map(|number| number.to_string()).to_vec();
    // Degree 5 allows five meetings.
    answers.push("b".into());
    answers
}

fn secret() -> Vec<String> {
    let field = Arithmetic::modulo(149);
    let will_do = |modulus: &u32| *modulus > 148 && (2..*modulus).all(|factor| !modulus.is_multiple_of(factor));
    let shares = [(1, 22), (5, 121)];
    let fits_140 = |higher: Vec<u32>| shares.iter().all(|&(x, y)| field.at(&[140, higher[0], higher[1]], x) == y);
    vec![
        (field.through(&[(1, 22), (3, 118), (5, 121)]).len() - 1).to_string(),
        letter([7, 139, 149, 150].iter().position(will_do).unwrap()),
        format!("P(2) = {}", field.at(&[144, 20, 7], 2)),
        yes_or_no(!field.all_lists(2).any(fits_140)),
        format!("P(0) = {}", Arithmetic::modulo(7).through(&[(1, 5), (2, 1)])[0]),
    ]
}

/// Every polynomial of degree at most 2 that passes through `points`.
pub fn fitting(field: Arithmetic, points: &[(u32, u32)]) -> Vec<Coefficients> {
    field.all_lists(3).filter(|poly| points.iter().all(|&(x, y)| field.at(poly, x) == y)).collect()
}

/// The answer to a question of yes or no.
pub fn yes_or_no(is_so: bool) -> String {
    if is_so { "yes".into() } else { "no".into() }
}

fn root_count(field: Arithmetic, poly: &[u32]) -> usize {
    (0..field.order).filter(|&x| field.at(poly, x) == 0).count()
}

fn degree(poly: &[u32]) -> Option<usize> {
    poly.iter().rposition(|&coefficient| coefficient != 0)
}

fn letter(index: usize) -> String {
    ('a'..).nth(index).unwrap().into()
}
