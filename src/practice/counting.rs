//! The questions that exams ask most: how many packets, which prime, what degree.

use super::mistake::Mistake;
use crate::algebra::primes;
use crate::board::phrase::counted;
use crate::board::{Text, say};
use crate::lesson::{Card, Question, QuestionKind};

/// What a channel does to the packets that it hits.
#[derive(Clone, Copy)]
pub enum Harm {
    Loss,
    Change,
}

/// A question whose answer is a whole number.
struct Count {
    text: Text,
    answer: u64,
    hints: [Text; 2],
    explanation: Text,
    /// Each mistake with the number that it gives, which may happen to be the right one.
    foreseen: Vec<(Mistake, u64)>,
}

impl Count {
    fn into_question(self) -> Question {
        let wrong = self.foreseen.into_iter().filter(|&(_, gives)| gives != self.answer);
        Question {
            kind: QuestionKind::Counting,
            card: card(self.text),
            answer: say!("{}", self.answer),
            explanation: self.explanation,
            accepted: vec![self.answer.to_string()],
            hints: self.hints.into(),
            wrong: wrong.map(|(mistake, gives)| (gives.to_string(), mistake.words())).collect(),
            ..Question::default()
        }
    }
}

fn card(text: Text) -> Card {
    Card { title: say!("Question"), text, ..Card::default() }
}

/// How many packets carry `length` symbols through so many losses and errors?
pub fn packets(length: u64, losses: u64, errors: u64) -> Question {
    let damage = if errors == 0 && losses == 0 {
        "no packet is lost or changed".into()
    } else if errors == 0 {
        format!("up to {} may be lost", counted(losses, "packet"))
    } else if losses == 0 {
        format!("up to {} may be changed", counted(errors, "packet"))
    } else {
        format!("up to {} may be lost and {errors} more changed", counted(losses, "packet"))
    };
    let answer = length + losses + 2 * errors;
    Count {
        text: say!("A message has {}, and {damage}. How many packets must be sent?", counted(length, "symbol")),
        answer,
        hints: [
            say!("A loss costs 1 more packet, and a change costs 2."),
            say!("Start from {length}, and add for the packets that may be harmed: {damage}."),
        ],
        explanation: say!(
            "The message takes {length}, each loss 1 more and each change 2: \
             `{length} + {losses} + 2*{errors} = {answer}`."
        ),
        foreseen: vec![
            (Mistake::ErrorAsLoss, answer - errors),
            (Mistake::LossAsError, answer + losses),
            (Mistake::DegreeForCount, answer - 1),
        ],
    }
    .into_question()
}

/// What is the smallest prime for so many packets, and for symbols of so many bits?
pub fn prime(packets: u64, bits: Option<u32>) -> Question {
    let mut bound = packets;
    let mut load = counted(packets, "packet");
    let mut room = format!("{packets} points");
    if let Some(bits) = bits {
        let symbols = 1_u64 << bits;
        bound = bound.max(symbols);
        load += &format!(" of {bits}-bit symbols");
        room += &format!(" and `2^{bits} = {symbols}` symbols");
    }
    let answer = primes::at_least(bound);
    Count {
        text: say!("What is the smallest prime that serves for {load}, if `x = 0` may be used?"),
        answer,
        hints: [
            say!("Every packet needs its own `x`, and every symbol its own value."),
            say!("The field must have room for {room}."),
        ],
        explanation: say!("The field needs room for {room}, and the first prime that is at least {bound} is {answer}."),
        foreseen: (bound..answer).map(|composite| (Mistake::NotPrime, composite)).collect(),
    }
    .into_question()
}

/// How many unknown coefficients does `E` have?
pub fn locator_unknowns(errors: u64) -> Question {
    let coefficients = errors + 1;
    Count {
        text: say!(
            "The receiver allows for {}. How many unknown coefficients does the error locator `E` have?",
            counted(errors, "error")
        ),
        answer: errors,
        hints: [
            say!("`E` is a product with a factor `x - e` for each error."),
            say!("It has degree {errors}. What is its leading coefficient?"),
        ],
        explanation: say!(
            "`E` has degree {errors}, and so {coefficients} coefficients. \
             But the first is always 1, which leaves {errors}."
        ),
        foreseen: vec![(Mistake::MonicUnknown, coefficients)],
    }
    .into_question()
}

/// The sentence that opens a question about a code.
fn setting(length: u64, errors: u64) -> String {
    format!("A message has {length} symbols, and the receiver allows for {}.", counted(errors, "error"))
}

/// What is the highest degree that `P` can have?
pub fn degree_of_p(length: u64, errors: u64) -> Question {
    let answer = length - 1;
    Count {
        text: say!("{} What is the highest degree that `P` can have?", setting(length, errors)),
        answer,
        hints: [say!("Two points fix a line, which has degree 1."), say!("`P` is fixed by {length} points.")],
        explanation: say!(
            "{length} points fix a polynomial with {length} coefficients, so of degree at most {answer}."
        ),
        foreseen: vec![(Mistake::DegreeForCount, length)],
    }
    .into_question()
}

/// What is the highest degree that `Q` can have?
pub fn degree_of_q(length: u64, errors: u64) -> Question {
    let p_degree = length - 1;
    let answer = p_degree + errors;
    Count {
        text: say!("{} What is the highest degree that `Q = P*E` can have?", setting(length, errors)),
        answer,
        hints: [
            say!("Degrees add when polynomials are multiplied."),
            say!("`P` has degree at most `{length} - 1`, and `E` has degree {errors}."),
        ],
        explanation: say!("`P` has degree at most {p_degree} and `E` has {errors}, so `Q` has at most {answer}."),
        foreseen: vec![(Mistake::DegreeForCount, answer + 1)],
    }
    .into_question()
}

/// How many unknowns do `Q` and `E` have together?
pub fn all_unknowns(length: u64, errors: u64) -> Question {
    let q_degree = length + errors - 1;
    let answer = length + 2 * errors;
    Count {
        text: say!("{} How many unknowns are there in `Q` and `E` together?", setting(length, errors)),
        answer,
        hints: [
            say!("Count the coefficients of `Q`, and those of `E` that are not known."),
            say!("`Q` has degree at most {q_degree}, and `E` is `x^{errors}` plus lower terms."),
        ],
        explanation: say!(
            "`Q` has `{length} + {errors}` coefficients and `E` has {errors} after its leading 1. \
             That is {answer}, one for each packet."
        ),
        foreseen: vec![(Mistake::MonicUnknown, answer + 1), (Mistake::DegreeForCount, answer - 1)],
    }
    .into_question()
}

/// Mod `prime`, how many polynomials of at most this degree pass through so many points?
pub fn polynomials(prime: u64, degree: u64, points: u64) -> Question {
    let needed = degree + 1;
    let free = needed - points;
    let answer = prime.pow(free as u32);
    let given = counted(points, "given point");
    let proviso = if points > 1 { " with different `x`" } else { "" };
    let verb = if points == 1 { "is" } else { "are" };
    Count {
        text: say!("Mod {prime}, how many polynomials of degree at most {degree} pass through {given}{proviso}?"),
        answer,
        hints: [
            say!("Each further point that it takes to fix the polynomial can have any value."),
            say!("It takes {needed} points, and {points} {verb} given."),
        ],
        explanation: say!(
            "It takes {needed} points to fix one. That leaves {free} to choose, with {prime} values each: \
             `{prime}^{free} = {answer}`."
        ),
        foreseen: if free > 0 { vec![(Mistake::DegreeForCount, answer / prime)] } else { Vec::new() },
    }
    .into_question()
}

/// How many errors should a receiver with `spare` spare packets allow for?
pub fn errors_allowed(length: u64, spare: u64) -> Question {
    let arrived = length + spare;
    let answer = spare / 2;
    let guesses = [0, 1, spare, spare.div_ceil(2)];
    Count {
        text: say!(
            "{arrived} packets arrive for a message of {length} symbols. Nobody says how many were changed. \
             How many errors should the receiver allow for?"
        ),
        answer,
        hints: [
            say!("As many as it can mend. If there are fewer, the method still works."),
            say!("`{arrived} - {length} = {spare}` packets are spare, and each error takes 2."),
        ],
        explanation: say!(
            "{spare} are spare, and each error takes 2, so {answer}. \
             With fewer errors there are free unknowns, and `P` is the same."
        ),
        foreseen: guesses.map(|guess| (Mistake::ErrorsAssumed, guess)).into(),
    }
    .into_question()
}

/// How many packets must cross a channel that harms up to one in `one_in` of whatever is sent?
///
/// The message is made to fill `groups` groups of `one_in` packets exactly, so that rounding is not what is asked.
pub fn fraction(groups: u64, one_in: u64, harm: Harm) -> Question {
    let cost = match harm {
        Harm::Loss => 1,
        Harm::Change => 2,
    };
    let verb = match harm {
        Harm::Loss => "loses",
        Harm::Change => "changes",
    };
    let useful = one_in - cost;
    let length = groups * useful;
    let answer = groups * one_in;
    Count {
        text: say!(
            "A channel {verb} up to a fraction `1/{one_in}` of all the packets sent, rounded up. \
             A message has {length} symbols. What is the fewest packets that we can send?"
        ),
        answer,
        hints: [
            say!("If `m` packets are sent, the fraction applies to all `m`, the spare ones too."),
            say!("Of `m` packets sent, `{useful}/{one_in}` are left to carry the message, and that must be {length}."),
        ],
        explanation: say!(
            "Of `m` packets, `m/{one_in}` are hit, and each costs {cost}. \
             So `m*{useful}/{one_in} ≥ {length}`, which gives `m = {answer}`."
        ),
        foreseen: vec![
            (Mistake::FractionOfMessage, length + (cost * length).div_ceil(one_in)),
            (Mistake::ErrorAsLoss, (length * one_in).div_ceil(one_in - 1)),
        ],
    }
    .into_question()
}

/// Will the receiver notice one error more than its code corrects?
pub fn noticed(errors: u64) -> Question {
    const ONLY_SOMETIMES: usize = 1;
    let choices = ["always", "only sometimes", "never"];
    let changed = errors + 1;
    let distance = 2 * errors + 1;
    let mut question = Question {
        kind: QuestionKind::Ending,
        card: card(say!(
            "A code corrects {}, and {changed} packets are changed. Will the receiver notice that there were too many?",
            counted(errors, "error")
        )),
        hints: vec![
            say!("What arrives may be near some other codeword."),
            say!("Two codewords can differ in as few as {distance} packets."),
        ],
        explanation: say!(
            "A remainder or a row `0 = c` gives it away. \
             But {changed} changes can land within {errors} of another codeword, and then nothing does."
        ),
        wrong: vec![("a".into(), Mistake::AlwaysNoticed.words())],
        ..Question::default()
    };
    question.offer(choices.map(String::from).into(), ONLY_SOMETIMES);
    question
}
