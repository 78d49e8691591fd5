//! The questions that exams ask most: how many packets, which prime, what degree.

use super::Level;
use super::generate::Dice;
use super::mistake::Mistake;
use crate::algebra::primes;
use crate::board::phrase::counted;
use crate::board::{Text, say};
use crate::lesson::{Card, Question};

/// How many kinds of question there are. A seed's remainder picks one, so that a round has a variety.
pub const KINDS: u64 = 9;

fn ask(text: Text, answer: u64, hints: [Text; 2], explanation: Text, wrong: &[(Mistake, u64)]) -> Question {
    Question {
        card: Card { title: say!("Question"), text, lines: Vec::new() },
        answer: say!("{answer}"),
        explanation,
        accepted: vec![answer.to_string()],
        hints: hints.into(),
        wrong: wrong
            .iter()
            .filter(|wrong| wrong.1 != answer)
            .map(|&(mistake, gives)| (gives.to_string(), mistake.words()))
            .collect(),
        ..Question::default()
    }
}

pub fn generate(dice: &mut Dice, kind: u64, level: Level) -> Question {
    let size = [6, 12, 40][level as usize];
    let (n, r, k) = (dice.between(3, size), dice.between(1, size / 2), dice.between(1, size / 3));
    match (kind, level) {
        (0, _) => packets(n, r, 0),
        (1, _) => packets(n, 0, k),
        (2, Level::One) => prime(n + r, None),
        (2, _) => prime(n + r + 2 * k, Some(dice.between(2, 8) as u32)),
        (3, _) => degree_or_unknowns(dice.between(0, 3), n, k),
        (4, _) => {
            let degree = dice.between(1, 2 + level as u64);
            polynomials(dice.pick(&[5, 7, 11]), degree, dice.between(1, degree + 1))
        }
        (5, _) => errors_allowed(n, 2 * k + u64::from(level != Level::One)),
        (6, _) => packets(n, r, k),
        (7, Level::One) => locator_unknowns(k),
        (7, _) => fraction(n, dice.between(3, 6), level == Level::Three && dice.between(0, 1) == 1),
        (_, Level::One) => noticed(k),
        _ => fraction(n, dice.between(3, 10), level == Level::Three),
    }
}

pub fn packets(n: u64, r: u64, k: u64) -> Question {
    let damage = match (r, k) {
        (_, 0) => format!("up to {} may be lost", counted(r, "packet")),
        (0, _) => format!("up to {} may be changed", counted(k, "packet")),
        _ => format!("up to {} may be lost and {k} more changed", counted(r, "packet")),
    };
    ask(
        say!("A message has {}, and {damage}. How many packets must be sent?", counted(n, "symbol")),
        n + r + 2 * k,
        [
            say!("A loss costs 1 more packet, and a change costs 2."),
            say!("Start from {n}, and add for the packets that may be harmed: {damage}."),
        ],
        say!("The message takes {n}, each loss 1 more and each change 2: `{n} + {r} + 2*{k} = {}`.", n + r + 2 * k),
        &[
            (Mistake::ErrorAsLoss, n + r + k),
            (Mistake::LossAsError, n + 2 * r + 2 * k),
            (Mistake::DegreeForCount, n + r + 2 * k - 1),
        ],
    )
}

pub fn prime(packets: u64, bits: Option<u32>) -> Question {
    let bound = packets.max(bits.map_or(0, |bits| 1 << bits));
    let (symbols, room) = match bits {
        Some(bits) => {
            (format!(" of {bits}-bit symbols"), format!("{packets} points and `2^{bits} = {}` symbols", 1_u64 << bits))
        }
        None => (String::new(), format!("{packets} points")),
    };
    let answer = primes::at_least(bound);
    let wrong: Vec<_> = (bound..answer).map(|composite| (Mistake::NotPrime, composite)).collect();
    ask(
        say!(
            "What is the smallest prime that serves for {}{symbols}, if `x = 0` may be used?",
            counted(packets, "packet")
        ),
        answer,
        [
            say!("Every packet needs its own `x`, and every symbol its own value."),
            say!("The field must have room for {room}."),
        ],
        say!("The field needs room for {room}, and the first prime that is at least {bound} is {answer}."),
        &wrong,
    )
}

pub fn locator_unknowns(k: u64) -> Question {
    ask(
        say!(
            "The receiver allows for {}. How many unknown coefficients does the error locator `E` have?",
            counted(k, "error")
        ),
        k,
        [
            say!("`E` is a product with a factor `x - e` for each error."),
            say!("It has degree {k}. What is its leading coefficient?"),
        ],
        say!("`E` has degree {k}, and so {} coefficients. But the first is always 1, which leaves {k}.", k + 1),
        &[(Mistake::MonicUnknown, k + 1)],
    )
}

fn degree_or_unknowns(which: u64, n: u64, k: u64) -> Question {
    let given = format!("A message has {n} symbols, and the receiver allows for {}.", counted(k, "error"));
    match which {
        0 => ask(
            say!("{given} What is the highest degree that `Q = P*E` can have?"),
            n + k - 1,
            [
                say!("Degrees add when polynomials are multiplied."),
                say!("`P` has degree at most `{n} - 1`, and `E` has degree {k}."),
            ],
            say!("`P` has degree at most {} and `E` has {k}, so `Q` has at most {}.", n - 1, n + k - 1),
            &[(Mistake::DegreeForCount, n + k)],
        ),
        1 => ask(
            say!("{given} How many unknowns are there in `Q` and `E` together?"),
            n + 2 * k,
            [
                say!("Count the coefficients of `Q`, and those of `E` that are not known."),
                say!("`Q` has degree at most {}, and `E` is `x^{k}` plus lower terms.", n + k - 1),
            ],
            say!(
                "`Q` has `{n} + {k}` coefficients and `E` has {k} after its leading 1. That is {}, one for each packet.",
                n + 2 * k
            ),
            &[(Mistake::MonicUnknown, n + 2 * k + 1), (Mistake::DegreeForCount, n + 2 * k - 1)],
        ),
        2 => ask(
            say!("{given} What is the highest degree that `P` can have?"),
            n - 1,
            [say!("Two points fix a line, which has degree 1."), say!("`P` is fixed by {n} points.")],
            say!("{n} points fix a polynomial with {n} coefficients, so of degree at most {}.", n - 1),
            &[(Mistake::DegreeForCount, n)],
        ),
        _ => locator_unknowns(k),
    }
}

pub fn polynomials(p: u64, degree: u64, points: u64) -> Question {
    let free = (degree + 1 - points) as u32;
    ask(
        say!(
            "Mod {p}, how many polynomials of degree at most {degree} pass through {}{}?",
            counted(points, "given point"),
            if points > 1 { " with different `x`" } else { "" }
        ),
        p.pow(free),
        [
            say!("Each further point that it takes to fix the polynomial can have any value."),
            say!("It takes {} points, and {points} {} given.", degree + 1, if points == 1 { "is" } else { "are" }),
        ],
        say!(
            "It takes {} points to fix one. That leaves {free} to choose, with {p} values each: `{p}^{free} = {}`.",
            degree + 1,
            p.pow(free)
        ),
        &Vec::from_iter(free.checked_sub(1).map(|fewer| (Mistake::DegreeForCount, p.pow(fewer)))),
    )
}

pub fn errors_allowed(n: u64, spare: u64) -> Question {
    ask(
        say!(
            "{} packets arrive for a message of {n} symbols. Nobody says how many were changed. How many errors should the receiver allow for?",
            n + spare
        ),
        spare / 2,
        [
            say!("As many as it can mend. If there are fewer, the method still works."),
            say!("`{} - {n} = {spare}` packets are spare, and each error takes 2.", n + spare),
        ],
        say!(
            "{spare} are spare, and each error takes 2, so {}. With fewer errors there are free unknowns, and `P` is the same.",
            spare / 2
        ),
        &[0, 1, spare, spare.div_ceil(2)].map(|gives| (Mistake::ErrorsAssumed, gives)),
    )
}

/// A channel that harms up to one in `share` of whatever is sent.
pub fn fraction(size: u64, share: u64, changes: bool) -> Question {
    // Chosen to come out whole, so that rounding is not what is being asked.
    let (cost, verb) = if changes { (2, "changes") } else { (1, "loses") };
    let (n, m) = (size * (share - cost), size * share);
    ask(
        say!(
            "A channel {verb} up to a fraction `1/{share}` of all the packets sent, rounded up. A message has {n} symbols. What is the fewest packets that we can send?"
        ),
        m,
        [
            say!("If `m` packets are sent, the fraction applies to all `m`, the spare ones too."),
            say!(
                "Of `m` packets sent, `{}/{share}` are left to carry the message, and that must be {n}.",
                share - cost
            ),
        ],
        say!(
            "Of `m` packets, `m/{share}` are hit, and each costs {cost}. So `m*{}/{share} ≥ {n}`, which gives `m = {m}`.",
            share - cost
        ),
        &[
            (Mistake::FractionOfMessage, n + (cost * n).div_ceil(share)),
            (Mistake::ErrorAsLoss, (n * share).div_ceil(share - 1)),
        ],
    )
}

pub fn noticed(k: u64) -> Question {
    let choices = ["always", "only sometimes", "never"].map(String::from);
    let mut question = ask(
        say!(
            "A code corrects {}, and {} packets are changed. Will the receiver notice that there were too many?",
            counted(k, "error"),
            k + 1
        ),
        0,
        [
            say!("What arrives may be near some other codeword."),
            say!("Two codewords can differ in as few as {} packets.", 2 * k + 1),
        ],
        say!(
            "A remainder or a row `0 = c` gives it away. But {} changes can land within {k} of another codeword, and then nothing does.",
            k + 1
        ),
        &[],
    );
    question.offer(choices.into(), 1);
    question.wrong = vec![("a".into(), Mistake::AlwaysNoticed.words())];
    question
}
