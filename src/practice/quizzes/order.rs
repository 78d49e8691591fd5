//! Marking an answer that puts a question's choices in order.

use itertools::Itertools;

use crate::board::say;
use crate::lesson::{Question, read_order};
use crate::practice::quiz::Verdict;

/// The verdict on `typed`. An order that was not foreseen is told how far it is right.
pub fn judge(question: &Question, typed: &str) -> Verdict {
    let count = question.choices.len();
    let Some(given) = read_order(typed, count) else {
        let letters = ('a'..).take(count).join(", ");
        return Verdict::Slip(format!("Give each of the letters {letters} once, in your order."));
    };
    let orders = question.accepted.iter().filter_map(|answer| read_order(answer, count));
    let agreement = |order: Vec<usize>| order.iter().zip(&given).take_while(|(right, given)| right == given).count();
    let right_so_far = orders.map(agreement).max().unwrap_or(0);
    if right_so_far == count {
        return Verdict::Right;
    }
    let is_given = |answer: &str| read_order(answer, count).as_ref() == Some(&given);
    if let Some((_, diagnosis)) = question.wrong.iter().find(|(answer, _)| is_given(answer)) {
        return Verdict::Wrong(diagnosis.clone());
    }
    let letter = |place: usize| ('a'..).nth(given[place]).unwrap_or_default();
    Verdict::Wrong(if right_so_far == 0 {
        say!("It doesn't start with {}).", letter(0))
    } else {
        say!("Right as far as {}), but {}) doesn't come next.", letter(right_so_far - 1), letter(right_so_far))
    })
}
