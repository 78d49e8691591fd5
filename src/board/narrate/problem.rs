//! The first step: the problem as it was understood.

use crate::algebra::Field;
use crate::board::phrase::*;
use crate::board::{Narration, Text, math, say};
use crate::engine::problem::{Code, Encoding, Problem, Script};
use crate::notation::Note;
use crate::notation::write::bit_poly;

pub fn narrate<'a>(problem: &Problem, notes: &[Note]) -> Narration<'a> {
    let (title, result, sentence) = match problem {
        Problem::Send(sending) => {
            let code = &sending.code;
            let (symbols, packets) = (counted(code.length, "symbol"), counted(code.points.len(), "packet"));
            let sentence = say!("A message of {symbols} goes out as {packets}, {}.", survives(code));
            ("Send a message", brief_message(code, &sending.message), sentence)
        }
        Problem::Decode { code, received } if code.encoding == Encoding::Secret => {
            let shares = code.points.iter().zip(received).filter_map(|(&x, &y)| Some(point((x, y?))));
            let sentence = say!("Each share is a point on a polynomial `P`, and the secret is `P(0)`.");
            ("Recover a secret", math!("{}", brief_list(shares)), sentence)
        }
        Problem::Decode { code, received } => {
            let holds = match code.encoding {
                Encoding::Values if code.length == 1 => "first value".into(),
                Encoding::Values => format!("first {} values", code.length),
                _ => counted(code.length, "coefficient"),
            };
            let sentence = say!("The packets were sent as values of a polynomial `P`. The message is its {holds}.");
            let counts_up = code.points.windows(2).all(|pair| pair[1] == code.field.count_on(pair[0], 1));
            let written = |(x, &y): (&_, &_)| if counts_up { packet(y) } else { format!("({x}, {})", packet(y)) };
            ("Decode what arrived", Text::plain(&brief_list(code.points.iter().zip(received).map(written))), sentence)
        }
        Problem::Interpolate { points, .. } => {
            let sentence =
                say!("We want the polynomial of lowest degree that passes through {}.", counted(points.len(), "point"));
            ("Interpolate", math!("{}", brief_list(points.iter().copied().map(point))), sentence)
        }
        Problem::Reduce { matrix, .. } => {
            let size = say!("{} in {}", counted(matrix.height(), "equation"), counted(matrix.unknowns(), "unknown"));
            ("Reduce a matrix", size, say!("The last column is the right-hand side."))
        }
        Problem::Divide { field, dividend, divisor, sign } => (
            "Divide",
            say!("`{}` by `{}`", brief_poly(dividend), brief_signed(*field, divisor, *sign)),
            say!("We want a quotient, and a remainder of lower degree than the divisor."),
        ),
        Problem::Share { code, poly } => (
            "Share a secret",
            math!("{}", poly.coefficient(0)),
            say!(
                "It takes {} of the {} to find it. This is for learning, not for real secrets.",
                code.length,
                counted(code.points.len(), "share")
            ),
        ),
        Problem::Arithmetic { .. } => return Narration::default(),
        Problem::Size(needs) => (
            "Size a code",
            say!(
                "{}",
                itertools::chain!(
                    [counted(needs.length, "symbol")],
                    (needs.erasures > 0).then(|| format!("{} lost", needs.erasures)),
                    (needs.errors > 0).then(|| format!("{} changed", needs.errors))
                )
                .collect::<Vec<_>>()
                .join(", ")
            ),
            say!(
                "How many packets must go out for the message to survive the worst, and which prime has room for them?"
            ),
        ),
    };
    let sentence = sentence + problem.field().map(arithmetic).unwrap_or_default();
    Narration { remarks: remarks(problem, notes), ..Narration::new(Text::plain(title), result, sentence) }
}

fn survives(code: &Code) -> String {
    match (code.errors, code.redundancy() - 2 * code.errors) {
        (0, 0) => "with none to spare".into(),
        (0, lost) => format!("so that it survives losing {lost} of them"),
        (changed, 0) => format!("so that it survives {changed} of them being changed"),
        (changed, lost) => format!("enough to survive up to {changed} changed and {lost} lost"),
    }
}

fn arithmetic(field: Field) -> Text {
    let order = field.order();
    match field.poly() {
        None => say!(" All arithmetic is mod {order}: `≡` means “has the same remainder on dividing by {order}”."),
        Some(poly) => say!(" In GF({order}) adding is XOR, and products are reduced by `{}`.", bit_poly(poly, 't')),
    }
}

pub fn remarks(problem: &Problem, notes: &[Note]) -> Vec<Text> {
    let Some(field) = problem.field() else { return Vec::new() };
    let reduction = |note: &Note| match note {
        Note::Reduced(typed, reduced) => Some(format!("`{typed}` to {reduced}")),
        _ => None,
    };
    let mut reductions: Vec<_> = notes.iter().filter_map(reduction).collect();
    if let Some(fourth) = reductions.get_mut(3) {
        *fourth = "and so on".into();
    }
    let reduced = (!reductions.is_empty()).then(|| format!("Reduced {}: {}.", in_field(field), reductions.join(", ")));
    let others = notes.iter().filter_map(|note| match note {
        Note::Reduced(..) => None,
        Note::SmallestPrime => Some(format!("No prime was given, and {} is the smallest that serves.", field.order())),
        Note::PointsWrap => Some(format!("The points go round: `x = {}` is `x = 0`.", field.order())),
        Note::NotHex => Some("In a polynomial, 0x2 means `0*x^2`, not hexadecimal.".into()),
        Note::Digits => Some("Each digit was read as one symbol.".into()),
        Note::Headings(lines) => Some(format!("Skipped {} of headings.", counted(lines, "line"))),
        Note::EmptyPlace => Some("An empty place in the list was skipped; a lost packet is written _.".into()),
        Note::Seed(seed) => Some(format!("The coefficients were drawn from seed {seed}.")),
    });
    let is_text = problem.code().is_some_and(|code| code.script == Script::Utf8);
    let bytes = is_text.then(|| "Each symbol is one byte of the text.".into());
    let all = itertools::join(others.chain(reduced).chain(bytes), " ");
    Vec::from_iter((!all.is_empty()).then(|| say!("{all}")))
}
