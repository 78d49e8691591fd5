//! Packets as points on a curve: a changed one lies off it, and a lost one is given back by it.

use itertools::Itertools;

use super::drawing::{curve_p, empty_plot, kind_of_curve, plot_pane, reduced_dot, with_remainder, written};
use crate::algebra::{Element, Fraction};
use crate::board::phrase::{agree, all, brief_list, capital, counted, named};
use crate::board::{Dot, Mark, Narration, Pane, Symbol, Text, math, say};
use crate::engine::figures::curves::{DrawnPacket, OffCurve, OffCurveBeat};
use crate::engine::problem::Encoding;

/// The words for one beat.
pub fn narrate(figure: &OffCurve, at: OffCurveBeat) -> Narration<'_> {
    match at {
        OffCurveBeat::Message => message(figure),
        OffCurveBeat::Sent => sent(figure),
        OffCurveBeat::Arrived => arrived(figure),
        OffCurveBeat::Fitted => fitted(figure),
        OffCurveBeat::Restored => restored(figure),
    }
}

fn kind(figure: &OffCurve) -> String {
    kind_of_curve(&figure.curve, figure.code.length - 1, "")
}

/// The x of each packet for which `is_wanted` holds.
fn xs(figure: &OffCurve, is_wanted: impl Fn(&DrawnPacket) -> bool) -> Vec<Element> {
    figure.packets.iter().filter(|packet| is_wanted(packet)).map(|packet| packet.x).collect()
}

/// The packet that a height stands for.
fn packet_at(figure: &OffCurve, height: Option<Fraction>) -> String {
    height.and_then(|height| height.reduced(figure.code.field)).map_or("_".into(), |value| value.to_string())
}

fn needs_reducing(figure: &OffCurve, height: Fraction) -> bool {
    height.reduced(figure.code.field).map(Fraction::from) != Some(height)
}

/// Whether some packet arrives as a remainder that is not the height at which it is drawn.
fn arrives_reduced(figure: &OffCurve) -> bool {
    figure.packets.iter().filter_map(|packet| packet.arrived).any(|height| needs_reducing(figure, height))
}

fn message(figure: &OffCurve) -> Narration<'_> {
    let modulus = figure.code.field.order();
    let source = if figure.code.encoding == Encoding::Values {
        let length = figure.code.length;
        let them = agree(length, "it", "them");
        format!("The message gives {}, and just one {} passes through {them}.", counted(length, "point"), kind(figure))
    } else {
        "The message gives the coefficients of `P`.".into()
    };
    Narration::new(
        say!("The message as a curve"),
        math!("P(x) = {}", written(&figure.curve)),
        say!("{source} It is drawn with ordinary numbers, not yet mod {modulus}."),
    )
}

fn sent(figure: &OffCurve) -> Narration<'_> {
    let field = figure.code.field;
    let example = match figure.packets.iter().find(|packet| needs_reducing(figure, packet.sent)) {
        Some(packet) => format!("Packet {} is `{}`.", packet.x, with_remainder(field, packet.sent)),
        None => "Here no height needs reducing.".into(),
    };
    Narration::new(
        say!("Send {}", counted(figure.packets.len(), "point")),
        math!("{}", brief_list(figure.packets.iter().map(|packet| packet_at(figure, Some(packet.sent))))),
        say!("Each packet is the curve's height at its own `x`, reduced mod {}. {example}", field.order()),
    )
}

fn arrived(figure: &OffCurve) -> Narration<'_> {
    let lost = xs(figure, |packet| packet.arrived.is_none());
    let changed = xs(figure, DrawnPacket::is_changed).len();
    let mut sentences = Vec::new();
    if arrives_reduced(figure) {
        sentences.push("Where a label has `≡`, only the remainder on its right arrived.".to_string());
    }
    if !lost.is_empty() {
        sentences.push(format!("{} {} lost.", capital(&named("packet", &lost)), agree(lost.len(), "was", "were")));
    }
    sentences.push(if changed == 0 {
        format!("Is what arrived enough to fix the {}?", kind(figure))
    } else {
        let were = agree(changed, "was", "were");
        format!("{} {} changed, and the receiver isn't told which.", counted(changed, "packet"), were)
    });
    Narration::new(
        say!("What arrives"),
        math!("{}", brief_list(figure.packets.iter().map(|packet| packet_at(figure, packet.arrived)))),
        say!("{}", sentences.join(" ")),
    )
}

fn fitted(figure: &OffCurve) -> Narration<'_> {
    let kept = xs(figure, DrawnPacket::is_kept).len();
    let changed = xs(figure, DrawnPacket::is_changed);
    let modulus = figure.code.field.order();
    let kind = kind(figure);
    let title = say!("Find the curve again");
    if changed.is_empty() && arrives_reduced(figure) {
        let sentence = say!(
            "The receiver has only the remainders of these heights. But mod {modulus} too it takes just {} to fix \
             a {kind}, so what arrived gives the sender's `P`, mod {modulus}.",
            counted(figure.code.length, "point")
        );
        return Narration::new(title, Text::default(), sentence);
    }
    if changed.is_empty() {
        let sentence = say!(
            "It takes {} to fix a {kind}, over the reals or mod {modulus}. So just one passes through {}, and it is \
             the sender's.",
            counted(figure.code.length, "point"),
            all(kept, "point")
        );
        return Narration::new(title, Text::default(), sentence);
    }
    Narration::new(
        title,
        say!("it misses {}", named("packet", &changed)),
        say!(
            "This {kind} passes through {kept} of the {} points. The receiver has no picture, and must find it by \
             algebra mod {modulus}.",
            kept + changed.len()
        ),
    )
}

fn restored(figure: &OffCurve) -> Narration<'_> {
    let field = figure.code.field;
    let damaged = figure.packets.iter().filter(|packet| !packet.is_kept()).collect_vec();
    let value = |packet: &&DrawnPacket| format!("P({}) = {}", packet.x, with_remainder(field, packet.sent));
    Narration::new(
        say!("Read off the curve"),
        math!("{}", brief_list(damaged.iter().map(value))),
        say!(
            "The curve has a height at every `x`. Reduced mod {}, it gives back {} just as {} sent.",
            field.order(),
            named("packet", damaged.iter().map(|packet| packet.x)),
            agree(damaged.len(), "it was", "they were")
        ),
    )
}

/// The sender's curve and points, and then the receiver's.
pub fn pane(figure: &OffCurve, at: OffCurveBeat) -> Pane<'_> {
    let arrivals = figure.packets.iter().filter_map(|packet| packet.arrived);
    let mut plot = empty_plot(figure.code.points.iter().copied(), [&figure.curve], arrivals);
    if at != OffCurveBeat::Arrived {
        let is_new = matches!(at, OffCurveBeat::Message | OffCurveBeat::Fitted);
        plot.curves.push(curve_p(&figure.curve, Mark::New.when(is_new)));
    }
    plot.dots = if at < OffCurveBeat::Arrived { senders_dots(figure, at) } else { receivers_dots(figure, at) };

    let disc = match at {
        OffCurveBeat::Message => "the message",
        OffCurveBeat::Sent => "sent",
        OffCurveBeat::Arrived | OffCurveBeat::Fitted | OffCurveBeat::Restored => "arrived",
    };
    for (symbol, meaning) in [(Symbol::Disc, disc), (Symbol::Cross, "changed"), (Symbol::Ring, "given back")] {
        if plot.dots.iter().any(|dot| dot.symbol == symbol) {
            plot.key.push((symbol, Text::plain(meaning)));
        }
    }
    plot_pane("Packets on a curve", plot)
}

fn senders_dots(figure: &OffCurve, at: OffCurveBeat) -> Vec<Dot> {
    let in_message = if figure.code.encoding == Encoding::Values { figure.code.length } else { 0 };
    let dot = |(index, packet): (usize, &DrawnPacket)| {
        let mark = Mark::of(if index < in_message { OffCurveBeat::Message } else { OffCurveBeat::Sent }, at);
        reduced_dot(figure.code.field, packet.x, packet.sent, mark)
    };
    figure.packets.iter().enumerate().map(dot).filter(|dot| dot.mark != Mark::Hidden).collect()
}

fn receivers_dots(figure: &OffCurve, at: OffCurveBeat) -> Vec<Dot> {
    let mut dots = Vec::new();
    for packet in &figure.packets {
        let dot = |height, symbol, mark| Dot { symbol, ..reduced_dot(figure.code.field, packet.x, height, mark) };
        if let Some(height) = packet.arrived {
            let is_caught = packet.is_changed() && at >= OffCurveBeat::Fitted;
            dots.push(dot(height, if is_caught { Symbol::Cross } else { Symbol::Disc }, Mark::Bad.when(is_caught)));
        }
        if !packet.is_kept() && at == OffCurveBeat::Restored {
            dots.push(dot(packet.sent, Symbol::Ring, Mark::New));
        }
    }
    dots
}
