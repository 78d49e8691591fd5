//! The words and signs that a claim may have in it, and what each means.

use std::cmp::Reverse;
use std::sync::LazyLock;

use itertools::Itertools;

use super::claim::{Relation, Subject};
use super::expression::Said;
use super::name::Name;
use crate::algebra::Unreduced;

/// What a word or a sign means, however it is spelt.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sense {
    Number(Unreduced),
    Decimal {
        digits: Unreduced,
        places: u32,
    },
    /// A letter of the alphabet, by its number.
    Letter(Unreduced),
    Name(Name),
    Said(Said),
    /// Letters that are not in this vocabulary.
    Word,
    /// An exponent that needs no `^`.
    Raised(Unreduced),
    Open,
    Close,
    Plus,
    Minus,
    Times,
    Slash,
    Power,
    /// LaTeX's `\frac`.
    Fraction,
    InverseOf,
    /// Anything that parts the items of a list.
    Comma,
    Colon,
    Relation(Relation),
    /// A bound that follows its number, as `or more` does.
    LateBound(Relation),
    /// Like `=`, but it may also lead to words.
    Is,
    /// `=` after a lone value, and otherwise `so`.
    Arrow,
    Or,
    So,
    Because,
    /// The end of a remark in brackets.
    EndOfReason,
    /// A subject, or after a number its unit.
    Noun(Subject),
    /// A subject, wherever it stands.
    Adjective(Subject),
    /// A field, by its size.
    Modulus(u64),
    /// It says nothing that could be true or false.
    Filler,
}

/// Each sense with its spellings, in lower case and parted by `|`. The longest spelling that fits is taken.
const SPELLINGS: &[(Sense, &str)] = &[
    (Sense::Relation(Relation::Unequal), "≠|≢|!=|=/=|\\ne|\\neq|not|isn't|isn’t|not equal to"),
    (Sense::Relation(Relation::AtLeast), "≥|>=|\\ge|\\geq|at least|minimum|no fewer than|no less than"),
    (Sense::Relation(Relation::AtMost), "≤|<=|\\le|\\leq|at most|up to|maximum|no more than|not more than"),
    (Sense::Relation(Relation::Above), ">|more than|greater than|above"),
    (Sense::Relation(Relation::Below), "<|less than|fewer than|below"),
    (Sense::Relation(Relation::Equal), "equals|equal to|congruent to|which is|∈|\\in"),
    (Sense::LateBound(Relation::AtLeast), "or more|or larger|or higher"),
    (Sense::LateBound(Relation::AtMost), "or less|or fewer|or lower"),
    (Sense::Is, "is|are|was|were|must be|should be|would be|has been|have been"),
    (Sense::Arrow, "->|-->|→|\\to"),
    (Sense::Or, "or"),
    (Sense::Comma, "and|also"),
    (Sense::So, "=>|==>|<=>|⇒|⟹|⇔|∴|\\implies|\\rightarrow|so|thus|hence|therefore|then|gives|giving|which gives"),
    (Sense::Because, "because|since|as|∵|check"),
    (Sense::Plus, "plus"),
    (Sense::Minus, "minus|negative"),
    (Sense::Times, "times"),
    (Sense::Slash, "divided by"),
    (Sense::Raised(2), "squared"),
    (Sense::Raised(3), "cubed"),
    (Sense::Fraction, "\\frac|\\dfrac|\\tfrac"),
    (Sense::InverseOf, "inverse of|inv"),
    (Sense::Said(Said::Yes), "yes|yeah|yep|true"),
    (Sense::Said(Said::No), "no|nope|false"),
    (Sense::Said(Said::None), "none|nothing|nowhere|empty|inconsistent|∅|{}|[]|\\emptyset"),
    (Sense::Said(Said::Many), "many|several|multiple|lots"),
    (Sense::Said(Said::Infinite), "infinite|infinitely many|infinity|∞|\\infty"),
    (Sense::Number(1), "unique|a unique|a single|single"),
    (Sense::Noun(Subject::Message), "message|msg|word|original message"),
    (Sense::Noun(Subject::Secret), "secret"),
    (Sense::Noun(Subject::Quotient), "quotient|term|next term"),
    (Sense::Noun(Subject::Remainder), "remainder|rem|a remainder|rest|left|left over|remains"),
    (Sense::Noun(Subject::Product), "product"),
    (Sense::Noun(Subject::Inverse), "inverse"),
    (Sense::Noun(Subject::Numerator), "numerator"),
    (Sense::Noun(Subject::Denominator), "denominator"),
    (Sense::Noun(Subject::Degree), "degree|deg"),
    (Sense::Noun(Subject::Packet), "packet|packets|share|shares|position|positions|place|places|point|points|index"),
    (Sense::Noun(Subject::Error), "error|errors|an error|change|changes"),
    (Sense::Adjective(Subject::Error), "changed|corrupted|corrupt|bad|wrong"),
    (Sense::Noun(Subject::Loss), "loss|losses|erasure|erasures"),
    (Sense::Adjective(Subject::Loss), "lost|erased"),
    (Sense::Noun(Subject::Root), "root|roots|a root|zeros|zero at|e is zero at|e is 0 at"),
    (Sense::Noun(Subject::Solution), "solution|solutions"),
    (Sense::Noun(Subject::Symbol), "symbol|symbols"),
    (Sense::Noun(Subject::Unknown), "unknown|unknowns|coefficient|coefficients|variable|variables"),
    (Sense::Noun(Subject::Polynomial), "polynomial|polynomials"),
    (Sense::Noun(Subject::Row), "row|rows|equation|equations|new row"),
    (Sense::Noun(Subject::Field), "prime|field|modulus"),
    (Sense::Filler, "the|it|it's|it’s|its|that|that's|that’s|there|there's|they|answer|ans|result|value|values"),
    (Sense::Filler, "i think|i get|i got|we get|we have|we need|need|needed|send|sent|has|have|in total|total"),
    (Sense::Filler, "at|in|of|of them|with|just|only|exactly|both|number|#|let|take|choose|\\text|\\mathrm"),
];

static PHRASES: LazyLock<Vec<(Sense, &str)>> = LazyLock::new(|| longest_first(SPELLINGS));

/// Names that are spelt out.
const GREEK: [(char, &str); 6] =
    [('Δ', "delta"), ('Δ', "\\delta"), ('Δ', "∆"), ('Δ', "δ"), ('α', "alpha"), ('α', "\\alpha")];

const SMALL_NUMBERS: &str = "zero|one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|thirteen|fourteen|\
    fifteen|sixteen|seventeen|eighteen|nineteen";

const TENS: &str = "twenty|thirty|forty|fifty|sixty|seventy|eighty|ninety";

const ORDINALS: &str = "first|second|third|fourth|fifth|sixth|seventh|eighth|ninth|tenth";

/// Something that was found at the start of a text.
pub struct Found<T> {
    pub meaning: T,
    /// In bytes.
    pub length: usize,
}

/// The length of `spelling`, if `text` starts with it in either case and doesn't run on into a longer word.
pub fn fit(text: &str, spelling: &str) -> Option<usize> {
    let (start, after) = text.split_at_checked(spelling.len())?;
    let is_word = spelling.ends_with(|c: char| c.is_ascii_alphabetic());
    let runs_on = is_word && after.starts_with(char::is_alphabetic);
    if start.eq_ignore_ascii_case(spelling) && !runs_on { Some(spelling.len()) } else { None }
}

/// Each spelling by itself, the longest first.
fn longest_first<T: Copy>(table: &[(T, &'static str)]) -> Vec<(T, &'static str)> {
    let each = table.iter().flat_map(|&(meaning, spellings)| spellings.split('|').map(move |one| (meaning, one)));
    each.sorted_by_key(|(_, spelling)| Reverse(spelling.len())).collect()
}

fn first_fit<T: Copy>(text: &str, spellings: &[(T, &str)]) -> Option<Found<T>> {
    let first = text.bytes().next()?.to_ascii_lowercase();
    let mut likely = spellings.iter().filter(|(_, spelling)| spelling.as_bytes()[0] == first);
    likely.find_map(|&(meaning, spelling)| Some(Found { meaning, length: fit(text, spelling)? }))
}

/// Which of the `spellings` `text` starts with, counting from 0.
fn position(text: &str, spellings: &str) -> Option<Found<Unreduced>> {
    spellings.split('|').zip(0..).find_map(|(spelling, meaning)| Some(Found { meaning, length: fit(text, spelling)? }))
}

/// The word, phrase or sign at the start of `text`.
pub fn phrase(text: &str) -> Option<Found<Sense>> {
    let number = || number(text).map(|found| Found { meaning: Sense::Number(found.meaning), length: found.length });
    first_fit(text, &PHRASES).or_else(number)
}

/// The Greek letter that is spelt at the start of `text`.
pub fn greek(text: &str) -> Option<Found<char>> {
    first_fit(text, &GREEK)
}

/// The 2 of a leading `second` or `second one`.
pub fn ordinal(text: &str) -> Option<Found<Unreduced>> {
    let found = position(text, ORDINALS)?;
    let one = fit(&text[found.length..], " one").unwrap_or(0);
    Some(Found { meaning: found.meaning + 1, length: found.length + one })
}

/// The number that `word` spells, if it is one word for a number below 100.
pub fn small_number(word: &str) -> Option<Unreduced> {
    number(word).map(|found| found.meaning)
}

/// A number below 100, in words.
fn number(text: &str) -> Option<Found<Unreduced>> {
    if !text.as_bytes().get(1).is_some_and(u8::is_ascii_alphabetic) {
        return None;
    }
    let Some(tens) = position(text, TENS) else { return position(text, SMALL_NUMBERS) };
    let meaning = 20 + 10 * tens.meaning;
    let units = text[tens.length..].strip_prefix(['-', ' ']).and_then(|after| position(after, SMALL_NUMBERS));
    Some(match units {
        Some(units) if (1..10).contains(&units.meaning) => {
            Found { meaning: meaning + units.meaning, length: tens.length + 1 + units.length }
        }
        _ => Found { meaning, length: tens.length },
    })
}
