//! Sentences about packets: `no error at x = 1`, `packet 2 was 1, should be 0`, `the others are fine`.
//!
//! A number in one may be a count, a place or a value, so a sentence is read only if it has a known form.

use super::assertion::PacketState::{Arrived, Changed, Intact, Lost, Sent};
use super::assertion::{self, Assertion, Counted, PacketState, PacketValue, SymbolList, unclear};
use super::clauses::{Clause, Footing};
use super::counts;
use super::grouping::grouped;
use super::words::Word::{self, *};
use super::words::{tells_of_packets, words};
use crate::algebra::{Element, Unreduced};
use crate::board::phrase::unit;
use crate::board::say;
use crate::engine::problem::Code;
use crate::notation::claims::{Expression, Scope};
use crate::work::paper::{Mentions, Paper};

/// This bounds the search for where one statement ends and the next begins.
const MOST_STATEMENTS: usize = 4;

/// What `clause` asserts, if it speaks only of packets and counts.
pub fn read(paper: &Paper, clause: Clause) -> Option<Vec<Assertion>> {
    let code = paper.givens.code()?;
    let modulus = format!("mod {}", code.field.order());
    let text = clause.text.replace(&format!("({modulus})"), "");
    let mut words = words(text.strip_suffix(&modulus).unwrap_or(&text), &code.script)?;
    let has_working = |run: &[Word]| matches!(run, [Is | Equals | At | State(Sent), Number(_), Equals, Number(_)]);
    if words.windows(4).any(has_working) {
        return None;
    }
    words.pop_if(|last| *last == And);
    // `5 equations in 5 unknowns` is two counts.
    if let [_, Things(_), link @ At, _, Things(_)] = &mut words[..] {
        *link = And;
    }
    let names_packet = words.iter().any(|word| matches!(word, Packet | Packets));
    let reading = SentenceReading { paper, code, footing: clause.footing, names_packet };
    if let Some(assertions) = reading.statements(&words, &paper.spoken_of, MOST_STATEMENTS) {
        return Some(with_contrast(assertions));
    }
    // A list after its label is read elsewhere. Any other such sentence would only be misread there.
    let is_list = !names_packet && !words.iter().any(|word| matches!(word, Error | Errors | State(Changed | Intact)));
    let has_ordinal = words.iter().any(|word| matches!(word, Ordinal(_) | Last));
    if is_list || !(has_ordinal || tells_of_packets(clause.text)) {
        None
    } else {
        Some(vec![Assertion::Ambiguous(unclear())])
    }
}

/// Beside what a packet should be, what it “was” is what arrived.
fn with_contrast(mut assertions: Vec<Assertion>) -> Vec<Assertion> {
    let is_sent = |it: &Assertion| matches!(it, Assertion::PacketValue(PacketValue { when: Some(Sent), .. }));
    let corrected: Vec<_> = assertions.iter().filter(|it| is_sent(it)).flat_map(Assertion::places).collect();
    for assertion in &mut assertions {
        if let Assertion::PacketValue(value) = assertion
            && corrected.contains(&value.x)
        {
            value.when.get_or_insert(Arrived);
        }
    }
    assertions
}

/// A sentence that is being read.
struct SentenceReading<'a> {
    paper: &'a Paper,
    code: &'a Code,
    footing: Footing,
    /// Whether it has a word for a packet. If not, `the value at 2` may be that of anything.
    names_packet: bool,
}

impl SentenceReading<'_> {
    /// Reads `words` as at `most` so many statements.
    fn statements(&self, words: &[Word], spoken_of: &Mentions, most: usize) -> Option<Vec<Assertion>> {
        let words = words.strip_prefix(&[And]).unwrap_or(words);
        let breaks = (0..words.len()).filter(|&index| words[index] == And && most > 1);
        breaks.chain([words.len()]).find_map(|end| {
            let mut assertions = self.statement(&words[..end], spoken_of)?;
            if end < words.len() {
                let mut spoken_of = spoken_of.clone();
                for assertion in &assertions {
                    spoken_of.add(assertion.places());
                }
                assertions.extend(self.statements(&words[end + 1..], &spoken_of, most - 1)?);
            }
            Some(assertions)
        })
    }

    fn statement(&self, words: &[Word], spoken_of: &Mentions) -> Option<Vec<Assertion>> {
        let has_verb = words.iter().any(|word| matches!(word, Is | State(_) | Corrected));
        let words = grouped(words, self.code);
        if !spoken_of.latest.is_empty() && matches!(words[..], [No, Error | State(Changed)]) {
            let places = assertion::Places { xs: spoken_of.latest.clone(), is_whole: false };
            return Some(vec![Assertion::Packets(Intact, places)]);
        }
        if let Some(count) = counts::read(&words, self.footing) {
            return Some(vec![count]);
        }
        let of_it = || match &spoken_of.latest[..] {
            [x] if has_verb => self.values(*x, &words),
            _ => None,
        };
        self.of_every_value(&words)
            .or_else(|| self.of_places(&words))
            .or_else(|| self.of_all(&words, spoken_of))
            .or_else(|| self.of_one_packet(&words))
            .or_else(of_it)
            .or_else(|| self.count_or_place(&words))
    }

    fn element(&self, number: Unreduced) -> Option<Element> {
        let field = self.code.field;
        let size = Scope::new(field).number(&Expression::Number(number.abs())).ok()?;
        Some(if number < 0 { field.neg(size) } else { size })
    }

    fn elements(&self, numbers: &[Unreduced]) -> Option<Vec<Element>> {
        numbers.iter().map(|&number| self.element(number)).collect()
    }

    /// That the packets at `xs` are in `state`, and if `is_whole` that no others are.
    fn in_state(&self, state: PacketState, xs: &[Unreduced], is_whole: bool) -> Option<Vec<Assertion>> {
        let places = assertion::Places { xs: self.elements(xs)?, is_whole };
        if state == Sent { None } else { Some(vec![Assertion::Packets(state, places)]) }
    }

    /// `the correct packets are 3, 0, 6, 0, 3`, where the numbers are values and not places.
    fn of_every_value(&self, words: &[Word]) -> Option<Vec<Assertion>> {
        let ([State(state), Places(ys) | List(ys)] | [Packets, State(state), List(ys)]) = words else { return None };
        let list = match state {
            _ if ys.len() != self.code.points.len() || ys.len() == 1 => return None,
            Sent | Intact => SymbolList::Sent,
            Arrived | Changed => SymbolList::Received,
            Lost => return None,
        };
        let ys = self.elements(ys)?;
        if ys == self.code.points { None } else { Some(vec![Assertion::Symbols(list, ys)]) }
    }

    /// What became of the packets that are named.
    fn of_places(&self, words: &[Word]) -> Option<Vec<Assertion>> {
        let is_only = words.contains(&Only);
        let words: Vec<_> = words.iter().filter(|word| **word != Only).cloned().collect();
        match &words[..] {
            [No, Error | Errors, Places(xs)] | [Places(xs), No, Error | Errors] | [No, Places(xs), State(Changed)] => {
                self.in_state(Intact, xs, false)
            }
            [Error, Not, Places(xs)] => self.in_state(Intact, xs, false),
            [Error, Places(xs), And, Not, Places(others)] => {
                Some([self.in_state(Changed, xs, is_only)?, self.in_state(Intact, others, false)?].concat())
            }
            [Errors, Places(xs) | List(xs)] => {
                // The rest of the line may go on with the list.
                let least = if xs.len() > 1 { Footing::Part } else { Footing::Whole };
                self.in_state(Changed, xs, is_only || self.footing >= least)
            }
            [Error, Places(xs) | List(xs)] | [Places(xs), Error | Errors] => self.in_state(Changed, xs, is_only),
            [Things(Counted::Packets(Lost)), Places(xs) | List(xs)] => self.in_state(Lost, xs, is_only),
            [Places(xs) | List(xs), State(state)] => self.in_state(*state, xs, is_only),
            [State(state @ (Changed | Lost)), Places(xs)] if self.may_be_value(*state, xs) => {
                let why = say!("That may be a value or a place. Start with the place, as in “packet 1 was …”.");
                Some(vec![Assertion::Ambiguous(why)])
            }
            [State(state @ (Changed | Lost)), Places(xs) | List(xs)] => self.in_state(*state, xs, is_only),
            // Out of order, they are likely to be values.
            [State(Intact), Places(xs)] if xs.len() > 1 && xs.is_sorted() => self.in_state(Intact, xs, is_only),
            // `1 error at x = 2` counts them, and then places them.
            [count @ .., Places(xs) | List(xs)] if matches!(count, [Number(_), ..]) => {
                let count = counts::read(count.strip_suffix(&[And]).unwrap_or(count), self.footing)?;
                let Assertion::Count(assertion::Count { counted, number, .. }) = count else { return None };
                let state = match counted {
                    Counted::Errors => Changed,
                    Counted::Packets(state @ (Changed | Lost)) => state,
                    _ => return None,
                };
                let placed = self.in_state(state, xs, is_only)?;
                // `1 error at 2 and 1 error at 4` gives no total.
                Some(if number == xs.len() as Unreduced { placed } else { [vec![count], placed].concat() })
            }
            _ => None,
        }
    }

    /// Whether the 1 of `the wrong packet is 1` is a value of a packet that is in that `state`, and is not its x.
    fn may_be_value(&self, state: PacketState, said: &[Unreduced]) -> bool {
        let givens = &self.paper.givens;
        let Some(poly) = givens.p() else { return false };
        let Some(&[number]) = self.elements(said).as_deref() else { return false };
        let mut packets = givens.points.clone();
        if state == Lost {
            let lost = self.code.points.iter().filter(|&&x| packets.iter().all(|&(arrived, _)| arrived != x));
            packets = lost.map(|&x| (x, poly.at(givens.field, x))).collect();
        } else {
            packets.retain(|&(x, y)| poly.at(givens.field, x) != y);
        }
        packets.iter().any(|&(_, y)| y == number) && packets.iter().all(|&(x, _)| x != number)
    }

    /// What became of every packet, or of all but some.
    fn of_all(&self, words: &[Word], spoken_of: &Mentions) -> Option<Vec<Assertion>> {
        let words: Vec<_> = words.iter().filter(|word| !matches!(word, Packet | Packets | And)).cloned().collect();
        let (state, but) = match &words[..] {
            [All, State(state)] => (*state, Default::default()),
            [All, State(state), Except, Places(xs)] | [All, Except, Places(xs), State(state)] => {
                return if *state == Intact { self.in_state(Changed, xs, true) } else { None };
            }
            [No, Error | Errors, Except, Places(xs)] => return self.in_state(Changed, xs, true),
            _ if spoken_of.all.is_empty() => return None,
            [Others, State(Intact)] | [All, Others, State(Intact)] => (Intact, spoken_of.all.clone()),
            [No, Others, Error | Errors | State(Changed)] => (Intact, spoken_of.all.clone()),
            _ => return None,
        };
        let arrived = self.paper.givens.points.iter().map(|&(x, _)| x).collect();
        let all: Vec<Element> = if state == Intact { arrived } else { self.code.points.clone() };
        let xs: Vec<_> = all.into_iter().filter(|x| !but.contains(x)).map(Unreduced::from).collect();
        self.in_state(state, &xs, false)
    }

    /// The values of a packet that is named.
    fn of_one_packet(&self, words: &[Word]) -> Option<Vec<Assertion>> {
        let (xs, rest) = match words {
            [Places(xs), rest @ ..] if self.names_packet || matches!(rest, [State(_) | Corrected, ..]) => {
                (xs, rest.to_vec())
            }
            [when @ State(Arrived | Sent), Places(xs), value @ Number(_)]
            | [when @ State(Arrived | Sent), value @ Number(_), Places(xs)] => (xs, vec![when.clone(), value.clone()]),
            _ => return None,
        };
        let &[x] = &self.elements(xs)?[..] else { return None };
        self.values(x, &rest)
    }

    /// What `words` say of the values of the packet at `x`.
    fn values(&self, x: Element, words: &[Word]) -> Option<Vec<Assertion>> {
        let value = |when, y: &Unreduced| Some(Assertion::PacketValue(PacketValue { x, y: self.element(*y)?, when }));
        let changed = Assertion::Packets(Changed, assertion::Places { xs: vec![x], is_whole: false });
        match words {
            // `0, not 1` says no more than `0`.
            [said @ .., Number(y), And, Not, Number(other)] | [said @ .., Number(y), Not, Number(other)]
                if self.element(*y) != self.element(*other) =>
            {
                self.values(x, &[said, &[Number(*y)]].concat())
            }
            [Number(y)] => Some(vec![value(None, y)?]),
            [State(when @ (Arrived | Sent)), Number(y)] => Some(vec![value(Some(*when), y)?]),
            [State(Changed), rest @ ..] if matches!(rest, [State(Arrived | Sent), ..]) => {
                Some([vec![changed], self.values(x, rest)?].concat())
            }
            [Corrected, To, Number(y)] => Some(vec![value(Some(Sent), y)?]),
            [State(Changed), To, Number(y)] => Some(vec![changed, value(Some(Arrived), y)?]),
            [State(Changed), From, Number(sent), To, Number(arrived)]
            | [State(Changed), Number(sent), Arrow, Number(arrived)]
            | [Corrected, From, Number(arrived), To, Number(sent)]
            | [State(Arrived), Number(arrived), InsteadOf, Number(sent)]
            | [State(Sent), Number(sent), InsteadOf, Number(arrived)] => {
                Some(vec![changed, value(Some(Arrived), arrived)?, value(Some(Sent), sent)?])
            }
            [Number(one), InsteadOf | Arrow, Number(other)] if self.element(*one) != self.element(*other) => {
                Some(vec![value(None, one)?, value(None, other)?])
            }
            _ => None,
        }
    }

    /// `errors: 1` and `2 lost` may say how many, or which.
    fn count_or_place(&self, words: &[Word]) -> Option<Vec<Assertion>> {
        let (label, number) = match words {
            [label @ .., Number(number)] => (label, *number),
            [Number(number), label @ ..] => (label, *number),
            _ => return None,
        };
        let state = match label {
            [Error | Errors] | [Error, Packets] => Changed,
            [State(state @ (Changed | Lost))] | [State(state @ (Changed | Lost)), Packets] => *state,
            [Packets, State(state @ (Changed | Lost))] | [Things(Counted::Packets(state))] => *state,
            _ => return None,
        };
        let is_plural = matches!(label, [.., Errors | Packets | Things(_)]);
        if number == 0 && is_plural && !self.code.points.contains(&0) {
            return counts::read(&[No, State(state)], self.footing).map(|count| vec![count]);
        }
        let unit = unit(self.code);
        let units = if number == 1 { unit.to_string() } else { format!("{unit}s") };
        let became = if state == Lost { "lost" } else { "changed" };
        let why =
            say!("That may say how many, or which. Write “{number} {units} {became}” or “{unit} {number} {became}”.");
        Some(vec![Assertion::Ambiguous(why)])
    }
}
