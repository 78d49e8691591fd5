//! The answers in the group “Lost packets”.

use itertools::Itertools;

use crate::practice::tests::arithmetic::Arithmetic;

/// The answers for the lesson `id`, if it is in this group and asks anything.
pub fn answers(id: &str) -> Option<Vec<String>> {
    match id {
        "apollo" => Some(vec![apollo()]),
        _ => None,
    }
}

/// The word whose halves arrive as `A_OP` and `_LOP`.
fn apollo() -> String {
    const ALPHABET: &str = "EITLFOKSBPA";
    let field = Arithmetic::modulo(11);
    let mut word = String::new();
    for half in ["A_OP", "_LOP"] {
        let points = (1..).zip(half.chars()).filter_map(|(x, letter)| Some((x, ALPHABET.find(letter)? as u32)));
        let poly = field.through(&points.collect_vec());
        word.extend((1..=3).map(|x| ALPHABET.chars().nth(field.at(&poly, x) as usize).unwrap()));
    }
    word
}
