//! Putting together the words of one statement that make one thing: `the 2nd packet`, `x = 2 and 5`, `not wrong`.

use super::assertion::PacketState::{Arrived, Changed, Intact, Lost};
use super::words::Word::{self, *};
use crate::algebra::Unreduced;
use crate::engine::problem::{Code, Encoding};

/// `words` with their lists, places and denials each made one word, and without those that only link them.
pub fn grouped(words: &[Word], code: &Code) -> Vec<Word> {
    let mut words = words.to_vec();
    let joins: [Join; 4] = [&list, &|words| ordinal(words, code), &places, &state];
    for join in joins {
        // From the right, so that what a word governs is whole by the time that word is reached.
        for start in (0..words.len()).rev() {
            while let Some(Joined { word, length }) = join(&words[start..]) {
                words.splice(start..start + length, [word]);
            }
        }
    }
    words.retain(|word| !matches!(word, Is | Equals));
    words
}

/// Makes one word of those at the start, if they belong together.
type Join<'a> = &'a dyn Fn(&[Word]) -> Option<Joined>;

/// The one word that stands for the next `length`.
struct Joined {
    word: Word,
    length: usize,
}

fn joined(word: Word, length: usize) -> Option<Joined> {
    Some(Joined { word, length })
}

fn items(word: &Word) -> Option<Vec<Unreduced>> {
    match word {
        Number(number) => Some(vec![*number]),
        List(numbers) | Places(numbers) => Some(numbers.clone()),
        _ => None,
    }
}

fn list(words: &[Word]) -> Option<Joined> {
    let (first, rest, length) = match words {
        [Number(first), And, And, rest, ..] => (first, rest, 4),
        [Number(first), And, rest, ..] => (first, rest, 3),
        [Number(first), rest, ..] => (first, rest, 2),
        _ => return None,
    };
    joined(List([vec![*first], items(rest)?].concat()), length)
}

/// An ordinal counts along the packets, whatever their x. Of shares it may as well mean the x, so the two must agree.
fn ordinal(words: &[Word], code: &Code) -> Option<Joined> {
    let number = match words.first()? {
        Ordinal(number) => *number,
        Last => code.points.len(),
        _ => return None,
    };
    let x = *code.points.get(number.checked_sub(1)?)?;
    if code.encoding == Encoding::Secret && words[0] != Last && x as usize != number {
        return None;
    }
    match words.get(1)? {
        Packet | Packets => joined(Places(vec![x.into()]), 2),
        Is | And | State(_) => joined(Places(vec![x.into()]), 1),
        _ => None,
    }
}

fn places(words: &[Word]) -> Option<Joined> {
    match words {
        // `in 2 packets` counts them.
        [At, Number(_), Packet | Packets, ..] => None,
        [At | Packet, next, ..] if items(next).is_some() => joined(Places(items(next)?), 2),
        [At | Packet, Is | Equals, next, ..] => joined(Places(items(next)?), 3),
        [Packets, List(xs) | Places(xs), ..] => joined(Places(xs.clone()), 2),
        [Packets, Is | Equals, List(xs) | Places(xs), ..] => joined(Places(xs.clone()), 3),
        [Places(first), And, Places(rest), ..] => joined(Places([&first[..], rest].concat()), 3),
        [Places(first), And, And, Places(rest), ..] => joined(Places([&first[..], rest].concat()), 4),
        _ => None,
    }
}

fn state(words: &[Word]) -> Option<Joined> {
    match words {
        [State(Arrived), State(how @ (Changed | Intact)), ..] => joined(State(*how), 2),
        [Not, State(Changed) | Error, ..] => joined(State(Intact), 2),
        [Not, State(Intact), ..] => joined(State(Changed), 2),
        [Not, State(Arrived), ..] => joined(State(Lost), 2),
        [Not, State(Lost), ..] => joined(State(Arrived), 2),
        _ => None,
    }
}
