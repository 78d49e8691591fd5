//! Small pieces of sentences and formulas. The `brief` ones leave out the middle of what is long.

use std::fmt::Display;

use itertools::Itertools;

use super::{Text, math};
use crate::algebra::{Element, Field, Point, Poly, Unreduced};
use crate::engine::equations::EquationKind;
use crate::engine::problem::{Code, Encoding, Problem, Sign};
use crate::engine::reduction::Unknown;
use crate::engine::trace::{Chapter, Trace};
use crate::notation::write::signed_terms;
pub use crate::notation::write::{counted, in_field, packet, poly, power, signed_poly, sum, term};

/// How many characters a long list or sum is cut down to, once it is half as long again.
const BRIEF: usize = 44;

pub fn chapter_name(chapter: Chapter) -> String {
    match chapter {
        Chapter::Interpolate => "Interpolate",
        Chapter::Encode => "Encode",
        Chapter::Send => "Send",
        Chapter::Share => "Share",
        Chapter::Corrupt => "Corrupt",
        Chapter::Lose => "Lose",
        Chapter::Receive => "Receive",
        Chapter::Rebuild => "Rebuild",
        Chapter::SetUp => "Set up",
        Chapter::RowReduce => "Row-reduce",
        Chapter::Guess(index) => return format!("Guess {}", index + 1),
        Chapter::Divide => "Divide",
        Chapter::Read => "Read",
        Chapter::Count => "Count",
        Chapter::Figure => "Idea",
    }
    .into()
}

/// What stays true throughout a problem: `mod 7`, `3 symbols`, `corrects 1 error`.
pub fn facts(trace: &Trace) -> Vec<String> {
    let problem = &trace.problem;
    let mut facts = Vec::from_iter(problem.field().map(field_name));
    if let Problem::Arithmetic { ring, .. } = problem {
        facts.push(format!("mod {}", ring.modulus));
    }
    match problem.code() {
        Some(code) if code.encoding == Encoding::Secret => facts.push(format!("threshold {}", code.length)),
        // A figure may be about just what the code can't do.
        Some(code) if trace.is_figure() => facts.push(counted(code.length, "symbol")),
        Some(code) => {
            facts.push(counted(code.length, "symbol"));
            let lost = match problem {
                Problem::Decode { received, .. } => received.iter().filter(|packet| packet.is_none()).count(),
                _ => 0,
            };
            facts.push(match code.errors.min(code.redundancy().saturating_sub(lost) / 2) {
                0 => format!("survives {}", counted(code.redundancy(), "loss")),
                errors => format!("corrects {}", counted(errors, "error")),
            });
        }
        None => {}
    }
    facts
}

/// `mod 7` or `GF(256)`.
pub fn field_name(field: Field) -> String {
    in_field(field).trim_start_matches("in ").into()
}

/// What a code's packets are called.
pub fn unit(code: &Code) -> &'static str {
    if code.encoding == Encoding::Secret { "share" } else { "packet" }
}

pub fn capital(words: &str) -> String {
    words.chars().take(1).flat_map(char::to_uppercase).chain(words.chars().skip(1)).collect()
}

/// `one` for a count of 1, and otherwise `many`.
pub fn agree<'a>(count: usize, one: &'a str, many: &'a str) -> &'a str {
    if count == 1 { one } else { many }
}

/// Items whose last can be had without making all the others.
pub trait Items: IntoIterator<IntoIter: DoubleEndedIterator> {}

impl<I: IntoIterator<IntoIter: DoubleEndedIterator>> Items for I {}

/// The first few of `items` and the last, where they are too many for a sentence.
fn abridged(items: impl Items<Item: Display>) -> Vec<String> {
    let mut rest = items.into_iter().map(|item| item.to_string());
    let mut items = rest.by_ref().take(BRIEF / 2 + 1).collect_vec();
    items.extend(rest.next_back());
    let length = |item: &String| item.chars().filter(|c| !"^_".contains(*c)).count() + 2;
    if items.len() > 3 && items.iter().map(length).sum::<usize>() > BRIEF * 3 / 2 {
        let last = items.len() - 1;
        let room = BRIEF.saturating_sub(length(&items[last]) + 6);
        let kept = items.iter().scan(0, |used, item| Some(*used + length(item)).inspect(|now| *used = *now));
        let kept = kept.take_while(|&used| used <= room).count().clamp(1, last - 2);
        items.splice(kept..last, ["…".to_string()]);
    }
    items
}

pub fn brief_list(items: impl Items<Item: Display>) -> String {
    abridged(items).join(", ")
}

/// `both points` or `all 3 points`.
pub fn all(count: usize, noun: &str) -> String {
    match count {
        1 => format!("the {noun}"),
        2 => format!("both {noun}s"),
        _ => format!("all {count} {noun}s"),
    }
}

/// `1, 2 and 3`.
pub fn brief_and(items: impl Items<Item: Display>) -> String {
    match &abridged(items)[..] {
        [most @ .., last] if !most.is_empty() => format!("{} and {last}", most.join(", ")),
        few => few.concat(),
    }
}

pub fn brief_sum(terms: impl Items<Item = String>) -> String {
    sum(abridged(terms))
}

/// Bracketed factors side by side. No factors make 1.
pub fn brief_product(factors: impl Items<Item = String>) -> String {
    Some(abridged(factors).concat()).filter(|product| !product.is_empty()).unwrap_or("1".into())
}

pub fn brief_poly(poly: &Poly) -> String {
    brief_sum(poly.terms().map(|(degree, c)| term(c.into(), &power('x', degree))))
}

pub fn brief_signed(field: Field, poly: &Poly, sign: Sign) -> String {
    brief_sum(signed_terms(field, poly, sign).map(|(degree, c)| term(c, &power('x', degree))))
}

/// A polynomial that has not been reduced, from its coefficients, constant first.
pub fn raw_terms(coefficients: &[Unreduced]) -> impl DoubleEndedIterator<Item = String> {
    let terms = coefficients.iter().enumerate().rev().filter(|&(_, &c)| c != 0);
    terms.map(|(degree, &c)| term(c, &power('x', degree)))
}

/// `packet 2` or `packets 2 and 4`.
pub fn named(noun: &str, xs: impl Items<Item: Display>) -> String {
    let xs = xs.into_iter().collect_vec();
    format!("{noun}{} {}", agree(xs.len(), "", "s"), brief_and(xs))
}

pub fn point((x, y): Point) -> String {
    format!("({x}, {y})")
}

/// `value`, in brackets if it is negative.
pub fn bracketed(value: Unreduced) -> String {
    if value < 0 { format!("({value})") } else { value.to_string() }
}

/// `14 ≡ 0`, or just `5` when there is nothing to reduce.
pub fn reduced(field: Field, value: Unreduced) -> String {
    match field.reduce(value) {
        same if value == same.into() => same.to_string(),
        other => format!("{value} ≡ {other}"),
    }
}

/// `3*5 = 15 ≡ 1`.
pub fn product(field: Field, a: Element, b: Element) -> String {
    format!("{a}*{b} = {}", reduced(field, field.raw_mul(a.into(), b.into())))
}

/// The sign between two ways of writing one element.
pub fn equals(field: Field) -> char {
    if field.poly().is_some() { '=' } else { '≡' }
}

pub fn unknown(Unknown { letter, index }: Unknown) -> String {
    format!("{letter}_{index}")
}

/// What P·E is called. The lecture that uses the homogeneous form calls it N.
pub fn product_name(form: EquationKind) -> char {
    match form {
        EquationKind::Coefficients { .. } => 'P',
        EquationKind::Welch { .. } => 'Q',
        EquationKind::Homogeneous { .. } => 'N',
    }
}

/// A symbol, with its letter if it has one.
pub fn symbol(code: &Code, value: Element) -> Text {
    let letter = code.script.letter(value).map(|letter| format!(" = “{letter}”"));
    math!("{value}") + Text::plain(&letter.unwrap_or_default())
}

/// Symbols, and the word that they spell if they spell one.
pub fn brief_message(code: &Code, symbols: &[Element]) -> Text {
    let word = code.script.spell(symbols).map(|word| format!(" = “{}”", crate::notation::excerpt(&word)));
    math!("{}", brief_list(symbols)) + Text::plain(&word.unwrap_or_default())
}

/// Above this a count is rounded, since it is no longer exact.
const LARGEST_EXACT: f64 = 1e12;

/// A count that may be astronomical: `10` or `2.7*10^25`.
pub fn large(count: f64) -> String {
    if count < LARGEST_EXACT { format!("{count:.0}") } else { format!("{count:.1e}").replace('e', "*10^") }
}

/// `= 10` or `≈ 2.7·10²⁵`.
pub fn ways(count: f64) -> String {
    format!("`{} {}`", if count < LARGEST_EXACT { '=' } else { '≈' }, large(count))
}
