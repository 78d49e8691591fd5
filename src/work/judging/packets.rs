//! Judging what is said to have become of the packets, and how many there are of things.

use super::results::{self, error_sets, own_error_sets};
use super::sizes::stands;
use crate::algebra::{Element, Unreduced};
use crate::board::phrase::unit;
use crate::board::say;
use crate::engine::problem::Code;
use crate::notation::claims::{Name, Relation};
use crate::work::carry;
use crate::work::names::{E, P, Q};
use crate::work::paper::Paper;
use crate::work::reading::{Count, Counted, PacketState, Places};
use crate::work::ruling::Ruling;

fn has_arrived(paper: &Paper, x: Element) -> bool {
    paper.givens.points.iter().any(|&(arrived, _)| arrived == x)
}

/// Judges that the packets at some places are in `state`.
pub fn in_state(paper: &Paper, state: PacketState, said: &Places) -> Ruling {
    let Some(code) = paper.givens.code() else { return Ruling::beside_the_point() };
    let unit = unit(code);
    let should_have_arrived = match state {
        PacketState::Changed => return results::errors(paper, said),
        PacketState::Intact => return intact(paper, code, said),
        PacketState::Sent => return Ruling::beside_the_point(),
        PacketState::Arrived => true,
        PacketState::Lost => false,
    };
    if let Some(x) = said.xs.iter().find(|x| !code.points.contains(x)) {
        return Ruling::Unread(say!("This problem has no {unit} at `x = {x}`."));
    }
    let is_so = |x: Element| has_arrived(paper, x) == should_have_arrived;
    match said.xs.iter().find(|&&x| !is_so(x)) {
        Some(x) if should_have_arrived => Ruling::wrong(say!("No {unit} arrived for `x = {x}`.")),
        Some(x) => Ruling::wrong(say!("The {unit} at `x = {x}` did arrive.")),
        None if said.is_whole && code.points.iter().any(|x| is_so(*x) && !said.xs.contains(x)) => {
            Ruling::wrong(say!("That leaves out a {unit}."))
        }
        None => Ruling::right(),
    }
}

fn intact(paper: &Paper, code: &Code, said: &Places) -> Ruling {
    let unit = unit(code);
    if let Some(x) = said.xs.iter().find(|&&x| !has_arrived(paper, x)) {
        return Ruling::Unread(say!("No {unit} arrived for `x = {x}`, so it is neither right nor wrong."));
    }
    let fits = |changed: &Vec<Element>| {
        let is_whole = paper.givens.points.iter().all(|(x, _)| changed.contains(x) || said.xs.contains(x));
        !said.xs.iter().any(|x| changed.contains(x)) && (is_whole || !said.is_whole)
    };
    let sets = error_sets(paper);
    if sets.is_empty() {
        return Ruling::Unread(say!("Which {unit}s are right can't be known from what arrived."));
    }
    if sets.iter().any(fits) {
        return Ruling::right();
    }
    match own_error_sets(paper).into_iter().find(|own| fits(&own.value)) {
        Some(own) => Ruling::carried(own.slip),
        None if said.is_whole => Ruling::wrong(say!("Those are not the {unit}s that are right.")),
        None => Ruling::wrong(say!("That calls a changed {unit} right. Compare `P` with what arrived.")),
    }
}

/// Judges that `y` arrived for `x`.
pub fn arrived_as(paper: &Paper, x: Element, y: Element) -> Ruling {
    if paper.givens.points.contains(&(x, y)) {
        return Ruling::Right(say!("That is what arrived."));
    }
    match carry::own_packets(paper).filter(|own| own.value.contains(&(x, y))) {
        Some(own) => Ruling::carried(own.slip),
        None => Ruling::wrong(say!("That is not what arrived for `x = {x}`.")),
    }
}

/// The numbers that a count may be held to.
#[derive(Default)]
struct Tally {
    /// It is right if it fits any of these.
    meant: Vec<usize>,
    /// These it might be meant for, or they might be so for all that the receiver knows.
    possible: Vec<usize>,
}

impl Tally {
    fn of(meant: usize, possible: &[usize]) -> Self {
        Self { meant: vec![meant], possible: possible.into() }
    }
}

/// Judges a count.
pub fn count(paper: &Paper, said: Count) -> Ruling {
    let givens = &paper.givens;
    let Some(code) = givens.code() else { return Ruling::beside_the_point() };
    let is_of_changes = matches!(said.counted, Counted::Errors | Counted::Packets(PacketState::Changed));
    if is_of_changes && said.relation == Relation::Above && said.number == givens.errors() as Unreduced {
        return results::beaten(paper, true);
    }
    let Some(Tally { meant, possible }) = tally(paper, code, said.counted) else { return Ruling::beside_the_point() };
    let fits = |count: &usize| stands(*count as Unreduced, said.relation, said.number);
    if meant.iter().any(fits) || (meant.is_empty() && !possible.is_empty() && possible.iter().all(fits)) {
        return Ruling::right();
    }
    if is_of_changes && let Some(own) = own_error_sets(paper).into_iter().find(|own| fits(&own.value.len())) {
        return Ruling::carried(own.slip);
    }
    if said.counted == Counted::Errors && givens.errors() > 0 && fits(&givens.errors()) {
        return Ruling::Unread(say!("That many are allowed for. How many really changed is another question."));
    }
    if meant.is_empty() && possible.iter().any(fits) {
        return Ruling::Unread(say!("How many there are can't be known from what arrived."));
    }
    if possible.iter().any(fits) || !said.is_plain {
        return Ruling::Unread(say!("It isn't clear which of them that counts."));
    }
    Ruling::wrong(say!("That is not how many {}.", described(said.counted, unit(code))))
}

fn tally(paper: &Paper, code: &Code, counted: Counted) -> Option<Tally> {
    let givens = &paper.givens;
    let sent = code.points.len();
    let arrived = givens.points.len();
    let length = code.length;
    let of_q = givens.q_columns().len();
    let of_e = givens.e_columns().len();
    let has_system = givens.kind.is_some();
    Some(match counted {
        Counted::Errors | Counted::Packets(PacketState::Changed) => changes(paper),
        Counted::Packets(PacketState::Intact) => {
            let changes = changes(paper);
            let rest = |counts: Vec<usize>| counts.into_iter().map(|count| arrived - count).collect();
            Tally { meant: rest(changes.meant), possible: rest(changes.possible) }
        }
        Counted::Packets(PacketState::Lost) => Tally::of(sent - arrived, &[]),
        Counted::Packets(PacketState::Arrived) => Tally::of(arrived, &[]),
        Counted::Packets(PacketState::Sent) => Tally::of(sent, &[length]),
        Counted::AnyPackets => Tally { meant: vec![sent, arrived], possible: (0..sent).collect() },
        Counted::Correctable => {
            Tally { meant: vec![arrived.saturating_sub(length) / 2, givens.errors()], possible: vec![code.errors] }
        }
        Counted::Symbols => Tally::of(length, &[]),
        Counted::Equations if has_system => Tally::of(arrived, &[length, paper.kept_points().len()]),
        Counted::Equations => Tally { meant: vec![arrived, length.min(arrived)], possible: vec![length] },
        Counted::Unknowns(None) | Counted::Coefficients(None) if has_system => {
            Tally::of(of_q + of_e, &[length, of_q, of_e, givens.errors() + 1])
        }
        Counted::Unknowns(None | Some(P)) | Counted::Coefficients(None | Some(P)) => {
            Tally::of(length, &Vec::from_iter(givens.p().map(|poly| poly.degree() + 1)))
        }
        Counted::Unknowns(Some(Q)) | Counted::Coefficients(Some(Q)) if has_system => Tally::of(of_q, &[]),
        Counted::Unknowns(Some(E)) if has_system => Tally::of(of_e, &[]),
        Counted::Coefficients(Some(E)) if has_system => Tally::of(givens.errors() + 1, &[of_e]),
        Counted::Unknowns(_) | Counted::Coefficients(_) => return None,
    })
}

/// Where no P is found, all that is known is that more changed than were allowed for, unless too few arrived.
fn changes(paper: &Paper) -> Tally {
    let givens = &paper.givens;
    let meant: Vec<_> = error_sets(paper).iter().map(Vec::len).collect();
    if !meant.is_empty() {
        return Tally { meant, ..Tally::default() };
    }
    let fewest = if givens.points.len() < givens.length { 0 } else { givens.errors() + 1 };
    Tally { possible: (fewest..=givens.points.len()).collect(), ..Tally::default() }
}

/// What is counted, to follow “how many”.
fn described(counted: Counted, unit: &str) -> String {
    let owned = |things: &str, owner: Option<Name>| match owner {
        Some(name) => format!("{things} {name} has"),
        None => format!("{things} there are"),
    };
    match counted {
        Counted::Errors | Counted::Packets(PacketState::Changed) => format!("{unit}s changed"),
        Counted::Packets(PacketState::Intact) => format!("{unit}s are right"),
        Counted::Packets(PacketState::Lost) => format!("{unit}s were lost"),
        Counted::Packets(PacketState::Arrived) => format!("{unit}s arrived"),
        Counted::Packets(PacketState::Sent) => format!("{unit}s were sent"),
        Counted::AnyPackets => format!("{unit}s there are"),
        Counted::Correctable => "errors can be corrected".into(),
        Counted::Symbols => "symbols the message has".into(),
        Counted::Equations => owned("equations", None),
        Counted::Unknowns(owner) => owned("unknowns", owner),
        Counted::Coefficients(owner) => owned("coefficients", owner),
    }
}
