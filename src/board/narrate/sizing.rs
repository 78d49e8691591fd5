//! Counting the packets that a job needs, and choosing a prime with room for them.

use crate::algebra::primes;
use crate::board::phrase::*;
use crate::board::{Narration, math, say};
use crate::engine::problem::{Needs, Portion};
use crate::engine::sizing::{Sizing, SizingStep};

/// The words for one line of the count.
pub fn narrate<'a>(sizing: &Sizing, at: SizingStep) -> Narration<'a> {
    let Needs { length, erasures, errors, lost_share, changed_share, bits, .. } = sizing.needs;
    match at {
        SizingStep::Message => Narration::new(
            say!("Packets for the message"),
            math!("{length}"),
            say!(
                "The message makes a polynomial of degree at most {}, and the receiver needs {} to fix that.",
                length - 1,
                counted(length, "point")
            ),
        ),
        SizingStep::Losses => Narration::new(
            say!("Spares for losses"),
            lost_share.map_or(math!("{erasures}"), |share| math!("({share})*m")),
            say!(
                "The receiver can see which packets are missing, and any others do as well. So each loss costs 1 \
                 more packet.{}",
                share_of_all(lost_share, "lost")
            ),
        ),
        SizingStep::Errors => Narration::new(
            say!("Spares for changes"),
            changed_share.map_or(math!("2*{errors} = {}", 2 * errors), |share| math!("2*({share})*m")),
            say!(
                "A changed packet looks like any other. Each costs 2 more packets, so that only one message can \
                 explain what arrives.{}",
                share_of_all(changed_share, "changed")
            ),
        ),
        SizingStep::Packets if sizing.needs.has_shares() => packets_by_share(sizing),
        SizingStep::Packets => Narration::new(
            say!("Packets in all"),
            math!("{}", packet_total(sizing)),
            say!("With one fewer, two different messages could arrive looking the same."),
        ),
        SizingStep::Points => Narration::new(
            say!("Room for the points"),
            math!("p ≥ {}", sizing.packets),
            say!("Each packet needs an `x` of its own, and mod `p` there are only `p` of them, 0 included."),
        ),
        SizingStep::Symbols => {
            let symbols = sizing.symbols.unwrap_or(0);
            Narration::new(
                say!("Room for the symbols"),
                math!("p ≥ 2^{} = {symbols}", bits.unwrap_or(0)),
                say!(
                    "A symbol can be any of {symbols} values, and reducing mod `p` must not turn two of them into one."
                ),
            )
        }
        SizingStep::Prime => Narration::new(
            say!("The smallest prime"),
            math!("p = {}", sizing.prime),
            say!("The modulus must be prime, so that we can divide. {}", why_this_prime(sizing)),
        ),
    }
}

/// A sentence that says what `m` is, to follow another, if the damage is given as a `share`.
fn share_of_all(share: Option<Portion>, damaged: &str) -> String {
    share.map_or(String::new(), |share| format!(" Of the `m` packets that go out, `({share})*m` may be {damaged}."))
}

fn packets_by_share<'a>(sizing: &Sizing) -> Narration<'a> {
    let left = sizing.needs.share_left();
    let counted = sizing.needs.counted_packets();
    let is_exact =
        u128::from(sizing.packets) * u128::from(left.numerator) == u128::from(counted) * u128::from(left.denominator);
    Narration::new(
        say!("Packets in all"),
        math!("m = {}", sizing.packets),
        say!(
            "The damage that grows with `m` takes `{}/{}` of the packets, and the rest must cover the other {counted}. \
             So `({left})*m ≥ {counted}`, and `m` is `{counted}*{}/{}`{}.",
            left.denominator - left.numerator,
            left.denominator,
            left.denominator,
            left.numerator,
            if is_exact { "" } else { ", rounded up" }
        ),
    )
}

/// `4 + 1 + 2 = 7`, or just `4` when there is nothing to add.
fn packet_total(sizing: &Sizing) -> String {
    let needs = sizing.needs;
    let parts = [needs.length, needs.erasures, 2 * needs.errors];
    let added = sum(parts.iter().filter(|&&part| part > 0).map(ToString::to_string));
    let total = sizing.packets.to_string();
    if added == total { total } else { format!("{added} = {total}") }
}

fn why_this_prime(sizing: &Sizing) -> String {
    let Sizing { packets, bound, prime, .. } = *sizing;
    if let Some(factor) = primes::proper_factor(bound) {
        format!("`{bound} = {factor}*{}` is not prime, and the next prime is {prime}.", bound / factor)
    } else if prime == packets {
        let next = primes::at_least(prime + 1);
        format!("{prime} is prime, and serves if `x = 0` is used. To avoid it, take the next: {next}.")
    } else {
        format!("{prime} is the first prime that is large enough.")
    }
}
