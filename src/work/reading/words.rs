//! The words in which students speak of packets, and of how many there are of things.

use super::assertion::{Counted, PacketState};
use crate::algebra::Unreduced;
use crate::engine::problem::Script;
use crate::notation::claims::{Name, Relation, small_number};
use crate::work::names::{E, P, Q};

/// More than any sentence has, and enough for a long list of places.
const MOST_WORDS: usize = 200;

/// What a word or a short phrase means, however it is spelt.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Word {
    Number(Unreduced),
    Ordinal(usize),
    Last,
    /// Several numbers in a row. This and `Places` are made from other words.
    List(Vec<Unreduced>),
    /// The x of some packets.
    Places(Vec<Unreduced>),
    Packet,
    Packets,
    Error,
    Errors,
    State(PacketState),
    /// Any other thing that is counted.
    Things(Counted),
    /// `Q has`.
    Owner(Name),
    Degree,
    NumberOf,
    Bound(Relation),
    CanCorrect,
    Corrected,
    /// `x =`, `at`, or the brace of a set: what follows is a place.
    At,
    Is,
    Equals,
    And,
    No,
    Not,
    Only,
    All,
    Others,
    Except,
    From,
    To,
    InsteadOf,
    Arrow,
    Filler,
}

/// Each meaning with its spellings, in lower case and with spaces around signs. The longest that fits is taken.
const SPELLINGS: &[(Word, &str)] = &[
    (Word::Packet, "packet|share|position|place|point|index|location"),
    (Word::Packets, "packets|shares|positions|places|points|indices|locations"),
    (Word::Error, "error|corruption"),
    (Word::Errors, "errors|corruptions|changes"),
    (
        Word::State(PacketState::Changed),
        "changed|change|corrupted|corrupt|wrong|wrongly|bad|incorrect|incorrectly|altered|faulty|false|damaged|\
         garbled|modified|tampered with|erroneous|in error",
    ),
    (
        Word::State(PacketState::Intact),
        "correct|correctly|right|fine|ok|okay|good|unchanged|intact|uncorrupted|unaltered|error - free",
    ),
    (Word::State(PacketState::Lost), "lost|erased|dropped|missing"),
    (Word::State(PacketState::Arrived), "arrived|arrive|arrives|received|receive|came|came in|came through"),
    (
        Word::State(PacketState::Sent),
        "sent|send|transmitted|should be|should have been|should've been|should read|ought to be|originally|\
         original|really|correct value|right value|true value|expected|supposed to be|meant to be",
    ),
    (Word::Things(Counted::Packets(PacketState::Lost)), "erasure|erasures|loss|losses"),
    (Word::Things(Counted::Unknowns(None)), "unknown|unknowns|variables|unknown coefficient|unknown coefficients"),
    (Word::Things(Counted::Coefficients(None)), "coefficient|coefficients"),
    (Word::Things(Counted::Equations), "equation|equations|linear equations"),
    (Word::Things(Counted::Symbols), "message length|length of the message|message has length"),
    (Word::Owner(P), "p has|p ( x ) has"),
    (Word::Owner(Q), "q has|q ( x ) has"),
    (Word::Owner(E), "e has|e ( x ) has"),
    (Word::Degree, "degree"),
    (Word::NumberOf, "number of|# of"),
    (Word::Bound(Relation::AtMost), "at most|up to|no more than|not more than|≤|< ="),
    (Word::Bound(Relation::AtLeast), "at least|no fewer than|≥|> ="),
    (Word::Bound(Relation::Above), "more than|>"),
    (Word::Bound(Relation::Below), "fewer than|less than|<"),
    (Word::CanCorrect, "can correct|can fix|can mend|code can correct|code corrects"),
    (Word::Corrected, "corrected|corrects|fixed|should be changed|should be corrected"),
    (Word::At, "at|in|on|x =|i =|{|["),
    (Word::Is, "is|are|was|were|it's|must be|:"),
    (Word::Equals, "=|≡"),
    (Word::And, ",|and|but|nor|(|)|&"),
    (Word::No, "no|none|nothing|neither"),
    (Word::Not, "not|isn't|wasn't|aren't|weren't|didn't|hasn't|haven't|never"),
    (Word::Only, "only|just"),
    (Word::All, "all|every|everything"),
    (Word::Others, "other|others|rest|remaining|else"),
    (Word::Except, "except|apart from|other than"),
    (Word::From, "from"),
    (Word::To, "to|into"),
    (Word::InsteadOf, "instead of|rather than"),
    (Word::Arrow, "- >|→"),
    (Word::Last, "last|final"),
    (Word::Number(1), "single"),
    (
        Word::Filler,
        "the|a|an|there|there's|it|its|we|i|has|have|had|been|did|got|get|as|of|for|with|value|number|#|exactly|both|\
         occurred|happened|found|which|in total|total|system|them|now|also|too|know|see|conclude|that|}|]",
    ),
];

const ORDINALS: &str = "first|second|third|fourth|fifth|sixth|seventh|eighth|ninth|tenth|eleventh|twelfth";

/// The words of `text` but for its fillers, if every one of them is known.
pub fn words(text: &str, script: &Script) -> Option<Vec<Word>> {
    let text = text.replace('’', "'").replace('−', "-");
    let typed = split(&text);
    if typed.len() > MOST_WORDS {
        return None;
    }
    let mut words = Vec::new();
    let mut rest = &typed[..];
    let mut follows_filler = false;
    while let [first, after @ ..] = rest {
        let follows_number = matches!(words.last(), Some(Word::Number(_)));
        let (word, length) = match (letter(first, script), after) {
            (Some(value), _) if !words.is_empty() => (Word::Number(value), 1),
            // After a number, a dash may make a range or a difference.
            (_, [digits, ..]) if *first == "-" && *digits != ">" && !follows_number => {
                (Word::Number(-digits.parse::<Unreduced>().ok()?), 2)
            }
            _ => {
                phrase(rest).or_else(|| Some((received_value(first).or_else(|| numeral(&first.to_lowercase()))?, 1)))?
            }
        };
        // `the second one` is a packet.
        let is_pronoun = *first == "one" && matches!(words.last(), Some(Word::Ordinal(_) | Word::Last));
        // The numbers of `2 of 5` make no list.
        if follows_number && follows_filler && matches!(word, Word::Number(_)) {
            words.push(Word::Is);
        }
        follows_filler = word == Word::Filler;
        if is_pronoun {
            words.push(Word::Packet);
        } else if word != Word::Filler {
            words.push(word);
        }
        rest = &rest[length..];
    }
    Some(words)
}

/// Whether `text` says what became of some packet, whatever else it says.
pub fn tells_of_packets(text: &str) -> bool {
    let typed = split(text);
    let found: Vec<_> = (0..typed.len()).filter_map(|start| phrase(&typed[start..])).map(|(word, _)| word).collect();
    let has_state = found.iter().any(|word| matches!(word, Word::State(_) | Word::Error | Word::Errors));
    let has_packet = found.iter().any(|word| matches!(word, Word::Packet | Word::Packets | Word::No));
    has_state && (has_packet || typed.iter().any(|word| numeral(word).is_some()))
}

/// Each run of letters and digits, and each sign by itself.
fn split(text: &str) -> Vec<&str> {
    let mut parts = Vec::new();
    let mut rest = text.trim_start();
    while let Some(first) = rest.chars().next() {
        let run = rest.find(|c: char| !c.is_alphanumeric() && c != '\'').unwrap_or(rest.len());
        let (part, after) = rest.split_at(run.max(first.len_utf8()));
        parts.push(part);
        rest = after.trim_start();
    }
    parts
}

/// The longest phrase that `typed` starts with, and how many of its parts that takes.
fn phrase(typed: &[&str]) -> Option<(Word, usize)> {
    let fit = |spelling: &str| {
        let mut parts = typed.iter();
        let fits = spelling.split(' ').all(|part| parts.next().is_some_and(|next| next.eq_ignore_ascii_case(part)));
        if fits { Some(typed.len() - parts.len()) } else { None }
    };
    let longest = |(word, spellings): &(Word, &str)| Some((word.clone(), spellings.split('|').filter_map(fit).max()?));
    SPELLINGS.iter().filter_map(longest).max_by_key(|&(_, length)| length)
}

/// `2`, `two`, `2nd` or `second`.
fn numeral(typed: &str) -> Option<Word> {
    if let Some(number) = typed.parse().ok().or_else(|| small_number(typed)) {
        return Some(Word::Number(number));
    }
    let in_digits = ["st", "nd", "rd", "th"].iter().find_map(|ending| typed.strip_suffix(ending)?.parse().ok());
    let in_letters = ORDINALS.split('|').position(|ordinal| ordinal == typed).map(|index| index + 1);
    in_digits.or(in_letters).map(Word::Ordinal)
}

/// `r2`, the course's name for what arrived at x = 2.
fn received_value(typed: &str) -> Option<Word> {
    Some(Word::Places(vec![typed.strip_prefix('r')?.parse().ok()?]))
}

/// The value of a lone capital of the problem's alphabet.
fn letter(typed: &str, script: &Script) -> Option<Unreduced> {
    let Script::Alphabet(letters) = script else { return None };
    let capital = typed.parse::<char>().ok().filter(|c| c.is_uppercase())?;
    letters.iter().position(|&letter| letter == capital).map(|value| value as Unreduced)
}
