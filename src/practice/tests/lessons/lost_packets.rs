//! The answers in the group “Lost packets”.

use itertools::Itertools;

use super::polynomials::yes_or_no;
use crate::practice::tests::arithmetic::Arithmetic;

/// The answers for the lesson `id`, if it is in this group and asks anything.
pub fn answers(id: &str) -> Option<Vec<String>> {
    match id {
        "apollo" => Some(apollo()),
        "sizing" => Some(sizing()),
        "deletions" => Some(deletions()),
        _ => None,
    }
}

pub fn is_prime(number: u32) -> bool {
    number > 1 && (2..number).all(|factor| !number.is_multiple_of(factor))
}

fn apollo() -> Vec<String> {
    const ALPHABET: &str = "EITLFOKSBPA";
    let field = Arithmetic::modulo(11);
    let value_in_gap = |half: &str| {
        let points = (1..).zip(half.chars()).filter_map(|(x, letter)| Some((x, ALPHABET.find(letter)? as u32)));
        field.at(&field.through(&points.collect_vec()), half.find('_').unwrap() as u32 + 1)
    };
    let letter_in_gap = |half| ALPHABET.chars().nth(value_in_gap(half) as usize).unwrap();
    vec![
        "yes".into(), // three points fix the polynomial
        format!("P(2) = {}", value_in_gap("A_OP")),
        letter_in_gap("_LOP").to_string(),
        format!("A{}O{}LO", letter_in_gap("A_OP"), letter_in_gap("_LOP")),
    ]
}

fn sizing() -> Vec<String> {
    let packets = 5 + 3;
    vec![
        packets.to_string(),
        (packets..).find(|&number| is_prime(number)).unwrap().to_string(),
        yes_or_no((0..256).map(|byte| byte % 17).all_unique()),
        yes_or_no((1..=7).map(|x| x % 7).all_unique()),
        // The secret's place, 0, must differ from every share's.
        (4..).find(|&p| is_prime(p) && (0..=7).map(|x| x % p).all_unique()).unwrap().to_string(),
    ]
}

fn deletions() -> Vec<String> {
    vec![
        "no".into(), // two tags can't place two losses
        (0..83).cartesian_product(0..3).count().to_string(),
        (2..).take_while(|position| position % 3 != 1).count().to_string(),
        (2..=256).filter(|&prime| is_prime(prime) && prime * 4 <= 256).max().unwrap().to_string(),
    ]
}
