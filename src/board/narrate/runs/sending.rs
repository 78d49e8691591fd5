//! Runs on the sender's side: building P, making the packets, and their crossing.

use itertools::Itertools;

use crate::board::narrate::context::code_of;
use crate::board::narrate::lagrange::{combination, factors};
use crate::board::narrate::sizing;
use crate::board::phrase::*;
use crate::board::{Moment, Narration, Text, math, say};
use crate::engine::lagrange::Lagrange;
use crate::engine::problem::{Code, Encoding};
use crate::engine::receiver::Reception;
use crate::engine::sender::{Encoded, Transmission};
use crate::engine::sizing::{Sizing, SizingStep};
use crate::engine::trace::Step;

/// With more changed packets than this, only their places are named.
const MOST_CHANGES_SPELLED_OUT: usize = 2;

/// One Δ, from its numerator to its finished form.
pub fn basis<'a>(lagrange: &Lagrange, index: usize) -> Narration<'a> {
    let (x, _) = lagrange.points[index];
    let basis = &lagrange.bases[index];
    let others = lagrange.others(index).collect_vec();
    let zeros = format!("`{}` is 0 at `x =` {}", factors(lagrange, index, "x"), brief_and(&others));
    let sentence = if others.is_empty() {
        say!("There is no other point at which it must be 0, so 1 itself will do.")
    } else if basis.denominator == 1 {
        say!("{zeros}. At `x = {x}` it is 1 already, so it needs no scaling.")
    } else {
        say!(
            "{zeros}, and {value} at `x = {x}`. To make that 1, multiply it by {}, the inverse of {value}.",
            basis.inverse,
            value = basis.denominator
        )
    };
    Narration::new(say!("The piece for `x = {x}`"), math!("Δ_{x}(x) = {}", brief_poly(&basis.delta)), sentence)
}

/// Weighing the Δs and adding them.
pub fn sum_of_deltas<'a>(lagrange: &Lagrange) -> Narration<'a> {
    let sentence = say!(
        "`P = {}`: each `Δ` is multiplied by the value wanted at its point, where any other `Δ` is 0.",
        combination(lagrange)
    );
    Narration::new(say!("Weigh and add"), p_is(lagrange), sentence)
}

/// The whole of Lagrange's method.
pub fn interpolation<'a>(lagrange: &Lagrange) -> Narration<'a> {
    let sentence = say!(
        "Each `Δ` is 1 at its own point and 0 at any other, so `{}` passes through `{}`. No other polynomial of \
         degree at most {} does.",
        combination(lagrange),
        brief_points(lagrange.points.iter().copied()),
        lagrange.points.len() - 1
    );
    Narration::new(say!("Interpolate"), p_is(lagrange), sentence)
}

fn p_is(lagrange: &Lagrange) -> Text {
    math!("P(x) = {}", brief_poly(&lagrange.sum))
}

/// Every packet or share.
pub fn packets<'a>(code: &Code, encoded: &Encoded) -> Narration<'a> {
    let count = code.points.len();
    let values = format!(
        "{} of `P` at `x =` {}.",
        agree(count, "This is the value", "These are the values"),
        brief_and(&code.points)
    );
    let spare = count.saturating_sub(code.length);
    let meaning = if code.encoding == Encoding::Secret {
        format!("It takes {} to find `P` again, and with it the secret `P(0)`.", counted(code.length, "share"))
    } else if spare == 0 {
        format!("It takes {} to find `P` again, so there is none to spare.", all(count, "packet"))
    } else {
        format!("Any {} of them would give `P` back, so {spare} {} spare.", code.length, agree(spare, "is", "are"))
    };
    let title = say!("The {}{}", unit(code), agree(count, "", "s"));
    Narration::new(title, math!("{}", brief_list(&encoded.codeword)), say!("{values} {meaning}"))
}

/// Every packet's way across the channel.
pub fn crossing<'a>(code: &Code, transmission: &Transmission) -> Narration<'a> {
    Narration::new(say!("Across the channel"), arrived(transmission), say!("{}", damage(code, transmission)))
}

/// The crossing, and what the receiver can make of it.
pub fn arrival<'a>(moment: Moment, reception: &Reception) -> Option<Narration<'a>> {
    let code = code_of(moment);
    let transmission = moment.latest(|step| if let Step::Transmit(sent, _) = step { Some(sent) } else { None })?;
    let count = reception.arrived.len();
    let outlook = if count < code.length {
        format!("It takes {} to find `P`, and the receiver has {count}.", counted(code.length, "packet"))
    } else if reception.errors == 0 {
        format!("The receiver has {}, and allows for no change.", counted(count, "packet"))
    } else {
        format!("The receiver can't see a change, but with {count} packets it can mend {}.", reception.errors)
    };
    let sentence = say!("{} {outlook}", damage(code, transmission));
    Some(Narration::new(say!("What arrives"), arrived(transmission), sentence))
}

fn arrived(transmission: &Transmission) -> Text {
    Text::plain(&brief_list(transmission.received.iter().copied().map(packet)))
}

/// What the channel did, in a sentence.
fn damage(code: &Code, transmission: &Transmission) -> String {
    let sent = &transmission.encoded.codeword;
    let changed = transmission.changed();
    let lost = transmission.received.iter().positions(Option::is_none).collect_vec();
    let packets_at = |indices: &[usize]| named("packet", indices.iter().map(|&index| code.points[index]));

    let mut deeds = Vec::new();
    if changed.len() > MOST_CHANGES_SPELLED_OUT {
        deeds.push(format!("changes {}", packets_at(&changed)));
    } else if !changed.is_empty() {
        let change = |&index: &usize| {
            format!("{} from {} to {}", packets_at(&[index]), sent[index], packet(transmission.received[index]))
        };
        deeds.push(format!("changes {}", changed.iter().map(change).join(" and ")));
    }
    if !lost.is_empty() {
        deeds.push(format!("loses {}", packets_at(&lost)));
    }
    if deeds.is_empty() {
        return "The channel changes nothing and loses nothing.".into();
    }
    format!("The channel {}.", deeds.join(", and "))
}

/// Counting the packets, or choosing the prime.
pub fn sizing<'a>(sizing: &Sizing, at: SizingStep) -> Narration<'a> {
    let result = sizing::narrate(sizing, at).result;
    let needs = sizing.needs;
    if at == SizingStep::Packets {
        let mut costs = vec![format!("{} for the message", needs.length)];
        if needs.erasures > 0 {
            costs.push("1 for each that may be lost".into());
        }
        if needs.errors > 0 {
            costs.push("2 for each that may be changed".into());
        }
        return Narration::new(say!("Count the packets"), result, say!("It takes {}.", costs.join(", and ")));
    }
    let symbols =
        sizing.symbols.map(|count| format!(", and a symbol can be any of {count} values")).unwrap_or_default();
    let sentence = say!(
        "Each packet needs an `x` of its own{symbols}. So `p` must be at least {}, and {} is the first prime that is.",
        sizing.bound,
        sizing.prime
    );
    Narration::new(say!("Choose the prime"), result, sentence)
}
