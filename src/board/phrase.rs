//! Small pieces of sentences and formulas. The `brief` ones leave out the middle of what is long.

use std::fmt::Display;

use itertools::Itertools;

use super::{Text, math};
use crate::algebra::{Element, Field, Point, Poly, Unreduced};
use crate::engine::equations::EquationKind;
use crate::engine::expression::{Bracket, Expression, SignedTerm, Summand};
use crate::engine::problem::{Code, Encoding, Packet, Problem, Sending, Sign};
use crate::engine::trace::{Chapter, Trace};
use crate::notation::excerpt;
pub use crate::notation::write::{counted, expression, in_field, packet, poly, power, signed_poly, sum, term, unknown};
use crate::notation::write::{signed_terms, summand};

/// How many characters a long list or sum is cut down to.
const BRIEF_WIDTH: usize = 44;

/// A list or sum no wider than this is left whole, since cutting it would save little.
const WIDEST_WHOLE: usize = BRIEF_WIDTH * 3 / 2;

/// The characters allowed for what stands between two items, such as a comma and a space.
const SEPARATOR_WIDTH: usize = 2;

/// The characters allowed for `…` and what surrounds it.
const ELLIPSIS_WIDTH: usize = 6;

/// From here on a count is rounded, since it is no longer exact.
const LARGEST_EXACT: f64 = 1e12;

/// The name by which people know a chapter.
pub fn chapter_name(chapter: Chapter) -> String {
    let name = match chapter {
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
        Chapter::Simplify => "Simplify",
        Chapter::Evaluate => "Evaluate",
        Chapter::Roots => "Roots",
        Chapter::Count => "Count",
        Chapter::Figure => "Idea",
    };
    name.into()
}

/// What stays true throughout a problem: `mod 7`, `3 symbols`, `corrects 1 error`. The field comes first.
pub fn facts(trace: &Trace) -> Vec<String> {
    let drawn = if trace.is_over_the_reals() { "over the reals, then " } else { "" };
    let mut facts = Vec::from_iter(trace.problem.field().map(|field| format!("{drawn}{}", field_name(field))));
    match &trace.problem {
        Problem::Send(Sending { code, .. }) | Problem::Share { code, .. } => facts.extend(code_facts(trace, code, 0)),
        Problem::Decode { code, received } => {
            let lost = received.iter().filter(|packet| packet.is_none()).count();
            facts.extend(code_facts(trace, code, lost));
        }
        Problem::Arithmetic { ring, .. } => facts.push(format!("mod {}", ring.modulus)),
        Problem::Interpolate { .. }
        | Problem::Reduce { .. }
        | Problem::Divide { .. }
        | Problem::Evaluate { .. }
        | Problem::Size(_) => {}
    }
    facts
}

/// What `code` carries and survives, when `lost` packets are known from the start to be missing.
fn code_facts(trace: &Trace, code: &Code, lost: usize) -> Vec<String> {
    if code.encoding == Encoding::Secret {
        return vec![format!("threshold {}", code.length)];
    }
    let symbols = counted(code.length, "symbol");
    // A figure may be about just what the code can't do.
    if trace.is_figure() {
        return vec![symbols];
    }
    let strength = match code.errors_allowed(code.points.len() - lost) {
        0 => format!("survives {}", counted(code.redundancy(), "loss")),
        errors => format!("corrects {}", counted(errors, "error")),
    };
    vec![symbols, strength]
}

/// `mod 7` or `GF(256)`.
pub fn field_name(field: Field) -> String {
    in_field(field).trim_start_matches("in ").into()
}

/// What a code's packets are called: `packet` or `share`.
pub fn unit(code: &Code) -> &'static str {
    if code.encoding == Encoding::Secret { "share" } else { "packet" }
}

/// What a code carries: `message` or `secret`.
pub fn payload(code: &Code) -> &'static str {
    if code.encoding == Encoding::Secret { "secret" } else { "message" }
}

/// `words` with its first letter in upper case.
pub fn capital(words: &str) -> String {
    let first = words.chars().take(1).flat_map(char::to_uppercase);
    first.chain(words.chars().skip(1)).collect()
}

/// `one` for a count of 1, and otherwise `many`.
pub fn agree<'a>(count: usize, one: &'a str, many: &'a str) -> &'a str {
    if count == 1 { one } else { many }
}

/// Items whose last can be had without making all the others.
pub trait Items: IntoIterator<IntoIter: DoubleEndedIterator> {}

impl<I: IntoIterator<IntoIter: DoubleEndedIterator>> Items for I {}

/// All of `items`, or where they are too many for a sentence, the first few, `…` and the last.
fn abridged(items: impl Items<Item: Display>) -> Vec<String> {
    let mut rest = items.into_iter().map(|item| item.to_string());
    // No more than this many could fit, so the others are never made.
    let mut items = rest.by_ref().take(BRIEF_WIDTH / SEPARATOR_WIDTH + 1).collect_vec();
    items.extend(rest.next_back());

    let whole_width: usize = items.iter().map(|item| item_width(item)).sum();
    if items.len() <= 3 || whole_width <= WIDEST_WHOLE {
        return items;
    }
    let last = items.len() - 1;
    let room = BRIEF_WIDTH.saturating_sub(item_width(&items[last]) + ELLIPSIS_WIDTH);
    // The first item always stays, and `…` stands for at least two.
    let kept = count_fitting(&items, room).clamp(1, last - 2);
    items.splice(kept..last, ["…".to_string()]);
    items
}

/// The room that an item and its separator take. The signs of a power and an index take none.
fn item_width(item: &str) -> usize {
    item.chars().filter(|c| !matches!(c, '^' | '_')).count() + SEPARATOR_WIDTH
}

/// How many of the first `items` fit in `room` characters.
fn count_fitting(items: &[String], room: usize) -> usize {
    let mut used = 0;
    for (count, item) in items.iter().enumerate() {
        used += item_width(item);
        if used > room {
            return count;
        }
    }
    items.len()
}

/// `1, 2, 3`.
pub fn brief_list(items: impl Items<Item: Display>) -> String {
    abridged(items).join(", ")
}

/// `1, 2 and 3`.
pub fn brief_and(items: impl Items<Item: Display>) -> String {
    match &abridged(items)[..] {
        [most @ .., last] if !most.is_empty() => format!("{} and {last}", most.join(", ")),
        one_or_none => one_or_none.concat(),
    }
}

/// `1 + 2 - 3`.
pub fn brief_sum(terms: impl Items<Item = String>) -> String {
    sum(abridged(terms))
}

/// Bracketed factors side by side. No factors make 1.
pub fn brief_product(factors: impl Items<Item = String>) -> String {
    let product = abridged(factors).concat();
    if product.is_empty() { "1".into() } else { product }
}

/// `x^2 + 6x + 1`.
pub fn brief_poly(poly: &Poly) -> String {
    brief_sum(poly.terms().map(|(degree, coefficient)| monomial(coefficient, degree)))
}

/// Like [`brief_poly`], with the lower terms written under `sign`: `x - 1` for `x + 6`.
pub fn brief_signed(field: Field, poly: &Poly, sign: Sign) -> String {
    brief_sum(signed_terms(field, poly, sign).map(|(degree, coefficient)| monomial(coefficient, degree)))
}

/// `2x(x - 1)^2 + 3`.
pub fn brief_expression(expression: &Expression) -> String {
    let bracket = |Bracket { inside, exponent }: &Bracket| power(format!("({})", brief_expression(inside)), *exponent);
    let written = |each: &Summand| summand(each, &abridged(each.brackets.iter().map(bracket)).concat());
    brief_sum(expression.summands.iter().map(written))
}

/// `x^2 - 5x - 2x + 10`.
pub fn brief_terms(terms: &[SignedTerm]) -> String {
    brief_sum(terms.iter().map(|term| monomial(term.coefficient, term.degree)))
}

/// `poly` written with a number in place of x, such as `4*3^2 + 3 + 4`.
pub fn substituted(poly: &Poly, x: Element) -> String {
    brief_sum(poly.terms().map(|(degree, coefficient)| {
        if degree == 0 {
            coefficient.to_string()
        } else if coefficient == 1 {
            power(x, degree)
        } else {
            format!("{coefficient}*{}", power(x, degree))
        }
    }))
}

/// `(1, 4), (2, 0)`.
pub fn brief_points(points: impl Items<Item = Point>) -> String {
    brief_list(points.into_iter().map(point))
}

/// One term of a polynomial in x: `6x^2`.
pub fn monomial(coefficient: impl Into<Unreduced>, degree: usize) -> String {
    term(coefficient.into(), &power('x', degree))
}

/// The terms of an unreduced polynomial, highest first, from its coefficients, constant first.
pub fn raw_terms(coefficients: &[Unreduced]) -> impl DoubleEndedIterator<Item = String> {
    let terms = coefficients.iter().enumerate().rev().filter(|&(_, &coefficient)| coefficient != 0);
    terms.map(|(degree, &coefficient)| monomial(coefficient, degree))
}

/// `the point`, `both points` or `all 3 points`.
pub fn all(count: usize, noun: &str) -> String {
    match count {
        1 => format!("the {noun}"),
        2 => format!("both {noun}s"),
        _ => format!("all {count} {noun}s"),
    }
}

/// `packet 2` or `packets 2 and 4`.
pub fn named(noun: &str, xs: impl Items<Item: Display>) -> String {
    let xs = xs.into_iter().collect_vec();
    format!("{noun}{} {}", agree(xs.len(), "", "s"), brief_and(xs))
}

/// `(2, 5)`.
pub fn point((x, y): Point) -> String {
    format!("({x}, {y})")
}

/// Each packet that was not lost, written as a point.
pub fn arrived_points(code: &Code, received: &[Packet]) -> impl DoubleEndedIterator<Item = String> {
    code.points.iter().zip(received).filter_map(|(&x, packet)| packet.map(|y| point((x, y))))
}

/// `value`, in brackets if it is negative.
pub fn bracketed(value: Unreduced) -> String {
    if value < 0 { format!("({value})") } else { value.to_string() }
}

/// `14 ≡ 0`, or just `5` when there is nothing to reduce.
pub fn reduced(field: Field, value: Unreduced) -> String {
    let element = field.reduce(value);
    if value == element.into() { element.to_string() } else { format!("{value} ≡ {element}") }
}

/// `3*5 = 15 ≡ 1`.
pub fn product(field: Field, a: Element, b: Element) -> String {
    format!("{a}*{b} = {}", reduced(field, field.raw_mul(a.into(), b.into())))
}

/// The sign between two ways of writing one element: `≡` mod a prime, and `=` in GF(2ᵐ).
pub fn equals(field: Field) -> char {
    if field.poly().is_some() { '=' } else { '≡' }
}

/// The sign for subtracting: `-`, or `+` where the two are the same.
pub fn minus(field: Field) -> char {
    if field.minus_is_plus() { '+' } else { '-' }
}

/// `x - 3`, or `x + 3` where minus is plus.
pub fn difference(field: Field, from: impl Display, taken: impl Display) -> String {
    format!("{from} {} {taken}", minus(field))
}

/// What P·E is called, or P where there is no E. The lecture that uses homogeneous equations calls it N.
pub fn product_name(kind: EquationKind) -> char {
    match kind {
        EquationKind::Coefficients { .. } => 'P',
        EquationKind::Welch { .. } => 'Q',
        EquationKind::Homogeneous { .. } => 'N',
    }
}

/// A symbol, with its letter if it has one.
pub fn symbol(code: &Code, value: Element) -> Text {
    // An equals sign would make `P(2) = 9 = P` of the letter P.
    let letter = code.script.letter(value).map(|letter| format!(" (letter “{letter}”)"));
    math!("{value}") + Text::plain(&letter.unwrap_or_default())
}

/// Symbols, and the word that they spell if they spell one.
pub fn brief_message(code: &Code, symbols: &[Element]) -> Text {
    let word = code.script.spell(symbols).map(|word| excerpt(&word));
    with_spelling(math!("{}", brief_list(symbols)), word)
}

/// Like [`brief_message`], with nothing left out.
pub fn whole_message(code: &Code, symbols: &[Element]) -> Text {
    with_spelling(math!("{}", symbols.iter().join(", ")), code.script.spell(symbols))
}

fn with_spelling(numbers: Text, spelling: Option<impl Display>) -> Text {
    match spelling {
        Some(spelling) => numbers + Text::plain(&format!(" = “{spelling}”")),
        None => numbers,
    }
}

/// A count that may be astronomical: `10` or `2.7*10^25`.
pub fn large(count: f64) -> String {
    if count < LARGEST_EXACT { format!("{count:.0}") } else { format!("{count:.1e}").replace('e', "*10^") }
}

/// A number of ways as a formula between backticks: `= 10` or `≈ 2.7·10²⁵`.
pub fn ways(count: f64) -> String {
    let sign = if count < LARGEST_EXACT { '=' } else { '≈' };
    format!("`{sign} {}`", large(count))
}
