//! The clauses that are words, or a list of symbols after its label.

use itertools::Itertools;

use super::assertion::{Assertion, Solutions, SymbolList};
use super::clauses::{Clause, Footing};
use crate::algebra::Element;
use crate::board::say;
use crate::engine::problem::Script;
use crate::notation::claims::{ClaimReader, Expression, Scope};
use crate::work::names::Q;
use crate::work::paper::Paper;

/// Words that change nothing in a phrase.
const FILLERS: &str = "a|an|the|there|is|are|was|were|it|it's|this|that|we|i|my|our|have|has|get|system|equations|\
    which|original|decoded|recovered|final|answer|must|be|been|variable|packets|word|as|reads";

const NO_SOLUTION: &str = "contradiction|inconsistent|no solution|no solutions|impossible|not consistent";
const TOO_MANY: &str = "too many errors|too many changed|too many changes";
const UNDECODABLE: &str = "can't decode|cannot decode|can't|cannot|undecodable|decoding fails|decoding failed|\
    no message|message can't|message cannot";
const GUESSES: &str = "suppose|assume|guess|try|leave out|leaving out|without|omit|drop|ignore";

/// The equation that holds at every packet, with nothing but its letters and brackets.
const IDENTITIES: &str = "Q(i)riE(i)|Q(i)R(i)E(i)|Q(i)r(i)E(i)|P(i)E(i)riE(i)|P(i)E(i)R(i)E(i)|Q(xi)riE(xi)";

const LABELS: [(SymbolList, &str); 3] = [
    (SymbolList::Message, "message|msg|m|secret"),
    (SymbolList::Sent, "sent|send|codeword|corrected|encoded|transmitted"),
    (SymbolList::Received, "received|receive|arrived|arrives"),
];

fn is_among(spellings: &str, words: &str) -> bool {
    spellings.split('|').contains(&words)
}

/// The words of `text` that matter, in lower case.
fn gist(text: &str) -> String {
    let lower = text.to_lowercase().replace('’', "'");
    lower.split_whitespace().filter(|word| !is_among(FILLERS, word)).join(" ")
}

/// What `clause` asserts, if it is one of the phrases.
pub fn read(paper: &Paper, clause: Clause) -> Option<Assertion> {
    let gist = gist(clause.text);
    if is_among(NO_SOLUTION, &gist) {
        return Some(Assertion::Solutions(Solutions::Exactly(0)));
    }
    if is_among(TOO_MANY, &gist) {
        return Some(Assertion::TooManyErrors);
    }
    if is_among(UNDECODABLE, &gist) && clause.text.to_lowercase().contains("decod") || gist == "no message" {
        return Some(Assertion::Undecodable);
    }
    if is_identity(clause.text) {
        return Some(Assertion::equation(Expression::Name(Q), Expression::Name(Q)));
    }
    free_unknown(paper, &gist).or_else(|| guess(paper, &gist)).or_else(|| symbols(paper, clause))
}

fn is_identity(text: &str) -> bool {
    let text = text.replace("\\equiv", "=").replace("\\cdot", "").replace('ᵢ', "i");
    text.contains(['=', '≡']) && is_among(IDENTITIES, &text.replace([' ', '_', '{', '}', '*', '·', '=', '≡'], ""))
}

/// `b0 is free`.
fn free_unknown(paper: &Paper, gist: &str) -> Option<Assertion> {
    let name = gist.strip_suffix(" free").or(gist.strip_prefix("free "))?;
    let [claim] = &ClaimReader::new(paper.field()).read(name).ok()?[..] else { return None };
    let (Expression::Name(name), 1) = (claim.value(), claim.sides.len()) else { return None };
    Some(Assertion::Free(*name))
}

/// `suppose packet 2 is wrong`, or `leave out 1 and 4`.
fn guess(paper: &Paper, gist: &str) -> Option<Assertion> {
    let places = GUESSES.split('|').find_map(|word| gist.strip_prefix(word)?.strip_prefix(' '))?;
    let [claim] = &ClaimReader::new(paper.field()).read(places).ok()?[..] else { return None };
    let is_about_packets = claim.subject.is_none_or(|subject| subject.names_places()) && claim.unit.is_none();
    if !is_about_packets || claim.sides.len() > 1 || paper.givens.errors() == 0 {
        return None;
    }
    numbers(paper, claim.value()).map(Assertion::Guess)
}

/// `message: 3, 0, 6`, `the message is PEA`, `sent 3 0 6 0 3`, or a word with no label as the only line.
fn symbols(paper: &Paper, clause: Clause) -> Option<Assertion> {
    let code = paper.givens.code()?;
    let mut labels = Vec::new();
    let mut rest = clause.text;
    loop {
        let (word, after) = rest.split_at(rest.find([' ', ':', '=']).unwrap_or(rest.len()));
        let lower = word.to_lowercase();
        let label = LABELS.iter().find(|(_, spellings)| is_among(spellings, &lower));
        let is_filler = is_among(FILLERS, &lower) || (lower == "correct" && after.starts_with(" message"));
        if after.is_empty() || (label.is_none() && !is_filler) {
            break;
        }
        labels.extend(label.map(|&(list, _)| list));
        rest = after.trim_start_matches([' ', ':', '=']);
        // What follows the label's colon or its “is” may itself spell a word such as IT.
        if !labels.is_empty() && (lower == "is" || after.trim_start().starts_with([':', '='])) {
            break;
        }
    }
    let Some(&list) = labels.first() else {
        let is_answer = paper.is_only_line && clause.footing == Footing::Whole;
        let symbols = spelt(&code.script, rest).filter(|symbols| is_answer && symbols.len() == code.length)?;
        return if rest.contains(char::is_numeric) {
            None
        } else {
            Some(Assertion::Symbols(SymbolList::Message, symbols))
        };
    };
    // A second label starts a second list.
    if rest.split_whitespace().skip(1).any(|word| is_among("sent|send", word)) && rest.contains(char::is_numeric) {
        return None;
    }
    let claims = ClaimReader::new(code.field).read(rest).unwrap_or_default();
    let written = match &claims[..] {
        [claim] if claim.sides.len() == 1 && claim.is_equality() && claim.subject.is_none() && claim.unit.is_none() => {
            numbers(paper, claim.value())
        }
        _ => None,
    };
    let symbols = written.or_else(|| spelt(&code.script, rest))?;
    // `send 5 packets` is no list of them.
    let is_count = list != SymbolList::Message && symbols.len() == 1 && code.points.len() > 1;
    if is_count {
        return None;
    }
    // In `the message sent` and `the corrected message`, the length tells which word is meant.
    let other = labels.iter().copied().find(|&label| label != SymbolList::Message);
    let may_be_message = labels.contains(&SymbolList::Message) || clause.text.to_lowercase().contains("sent");
    let is_short = may_be_message && symbols.len() == code.length && code.length < paper.givens.points.len();
    Some(match other {
        Some(SymbolList::Received) if is_short => Assertion::Ambiguous(say!("Give every packet that arrived.")),
        Some(other) if !is_short && (other == list || symbols.len() != code.length) => {
            Assertion::Symbols(other, symbols)
        }
        _ => Assertion::Symbols(SymbolList::Message, symbols),
    })
}

/// The numbers of a list, or the one number.
pub fn numbers(paper: &Paper, list: &Expression) -> Option<Vec<Element>> {
    let scope = Scope::new(paper.field());
    match list {
        Expression::List(items) | Expression::Tuple(items) => {
            items.iter().map(|item| scope.number(item).ok()).collect()
        }
        single => Some(vec![scope.number(single).ok()?]),
    }
}

/// The symbols that `text` spells in the problem's letters.
fn spelt(script: &Script, text: &str) -> Option<Vec<Element>> {
    let word = text.trim_matches(['"', '\'', '“', '”', '‘', '’']);
    match script {
        _ if word.is_empty() || word.contains('=') => None,
        Script::Numbers => None,
        Script::Utf8 => Some(word.bytes().map(Element::from).collect()),
        Script::Alphabet(letters) => {
            let place = |c: char| letters.iter().position(|&letter| letter == c);
            let symbol = |c: char| place(c).or(place(c.to_ascii_uppercase())).or(place(c.to_ascii_lowercase()));
            let typed = word.chars().filter(|&c| !" ,".contains(c) || place(c).is_some());
            typed.map(|c| Some(symbol(c)? as Element)).collect()
        }
    }
}
