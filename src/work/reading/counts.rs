//! The statements that count something: `1 error`, `no packets were lost`, `Q has 4 unknowns`.

use super::assertion::{Assertion, Count, Counted, PacketState};
use super::clauses::Footing;
use super::words::Word::{self, *};
use crate::notation::claims::Relation;

/// What the grouped `words` assert, if they are a count.
pub fn read(words: &[Word], footing: Footing) -> Option<Assertion> {
    let mut bounds = words.iter().filter_map(|word| if let Bound(relation) = word { Some(*relation) } else { None });
    let relation = bounds.next().unwrap_or(Relation::Equal);
    if bounds.next().is_some() {
        return None;
    }
    let is_exact = words.contains(&Only);
    let words: Vec<_> = words.iter().filter(|word| !matches!(word, Bound(_) | Only)).cloned().collect();
    let (counted, number) = match &words[..] {
        [Owner(name), Degree, Number(degree)] => return Some(Assertion::Degree(*name, relation, *degree)),
        [Owner(name), Number(number), Things(Counted::Unknowns(_))] => (Counted::Unknowns(Some(*name)), *number),
        [Owner(name), Number(number), Things(Counted::Coefficients(_))] => {
            (Counted::Coefficients(Some(*name)), *number)
        }
        [CanCorrect, Number(number), Error | Errors] if matches!(relation, Relation::Equal | Relation::AtMost) => {
            let counted = Counted::Correctable;
            let relation = if relation == Relation::Equal && !is_exact { Relation::AtLeast } else { Relation::Equal };
            return Some(Assertion::Count(Count { counted, relation, number: *number, is_plain: true }));
        }
        [State(state), Number(number), Packet | Packets] => (Counted::Packets(*state), *number),
        [Things(counted), Number(number)] if *counted == Counted::Symbols => (*counted, *number),
        [NumberOf, things @ .., Number(number)] | [Number(number), things @ ..] => (counted(things)?, *number),
        [Errors, Number(number)] if relation != Relation::Equal => (Counted::Errors, *number),
        [No, State(state)] => (Counted::Packets(*state), 0),
        [No, things @ ..] | [things @ .., No] => (counted(things)?, 0),
        _ => return None,
    };
    // In `P(1) = 3, no error` and `each packet gives 1 equation`, the count is not that of the whole problem.
    let may_be_local = matches!(words[..], [No, Error | State(_)] | [Number(1), Error]);
    let is_of_packets = matches!(counted, Counted::Errors | Counted::Packets(_));
    let least = if is_of_packets && !may_be_local { Footing::Part } else { Footing::Whole };
    Some(Assertion::Count(Count { counted, relation, number, is_plain: footing >= least }))
}

fn counted(words: &[Word]) -> Option<Counted> {
    match words {
        [Error | Errors] => Some(Counted::Errors),
        [Packet | Packets, Error | Errors] => Some(Counted::Packets(PacketState::Changed)),
        [Packet | Packets, State(state)] | [State(state), Packet | Packets] => Some(Counted::Packets(*state)),
        [Packet | Packets] => Some(Counted::AnyPackets),
        [Things(counted)] => Some(*counted),
        _ => None,
    }
}
