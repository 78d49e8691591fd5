use itertools::Itertools;

use crate::algebra::primes;
use crate::board::phrase::*;
use crate::board::{Narration, math, say};
use crate::engine::sizing::{Sizing, SizingStep};

pub fn narrate<'a>(sizing: &Sizing, at: SizingStep) -> Narration<'a> {
    let Sizing { needs, packets, symbols, bound, prime } = *sizing;
    let (length, erasures, errors) = (needs.length, needs.erasures, needs.errors);
    let (title, result, sentence) = match at {
        SizingStep::Message => (
            "For the message",
            math!("{length}"),
            say!(
                "It makes a polynomial of degree at most {}, and the receiver needs {} to fix that.",
                length - 1,
                counted(length, "point")
            ),
        ),
        SizingStep::Losses => (
            "For lost packets",
            math!("{erasures}"),
            say!(
                "The receiver can see which packets are missing, and any others do as well. So each loss costs 1 more packet."
            ),
        ),
        SizingStep::Errors => (
            "For changed packets",
            math!("2*{errors} = {}", 2 * errors),
            say!(
                "A changed packet looks like any other. Each costs 2 more packets: one to find out where it is, and one to mend it."
            ),
        ),
        SizingStep::Packets => (
            "Packets in all",
            math!(
                "{}",
                [
                    sum([length, erasures, 2 * errors]
                        .into_iter()
                        .filter(|&part| part > 0)
                        .map(|part| part.to_string())),
                    packets.to_string()
                ]
                .into_iter()
                .dedup()
                .join(" = ")
            ),
            say!("With one fewer, two different messages could arrive looking the same."),
        ),
        SizingStep::Points => (
            "Room for the points",
            math!("p ≥ {packets}"),
            say!("Each packet needs an `x` of its own, and mod `p` there are only `p` of them, 0 included."),
        ),
        SizingStep::Symbols => (
            "Room for the symbols",
            math!("p ≥ 2^{} = {}", needs.bits.unwrap_or(0), symbols.unwrap_or(0)),
            say!(
                "A symbol can be any of {} values, and reducing mod `p` must not turn two of them into one.",
                symbols.unwrap_or(0)
            ),
        ),
        SizingStep::Prime => {
            let reason = match primes::proper_factor(bound) {
                Some(factor) => {
                    format!("`{bound} = {factor}*{}` is not prime, and the next prime is {prime}.", bound / factor)
                }
                None if prime == packets => format!(
                    "{prime} is prime, and serves if `x = 0` is used. To avoid it, take the next: {}.",
                    primes::at_least(prime + 1)
                ),
                None => format!("{prime} is the first prime that is large enough."),
            };
            (
                "The smallest prime",
                math!("p = {prime}"),
                say!("The modulus must be prime, so that we can divide. {reason}"),
            )
        }
    };
    Narration::new(say!("{title}"), result, sentence)
}
