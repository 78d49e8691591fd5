//! The first step: the problem as it was understood.

use super::evaluation;
use super::notes::remarks;
use crate::algebra::{Element, Field, Matrix, Point, Poly};
use crate::board::phrase::*;
use crate::board::{Excerpt, Moment, Narration, Text, math, say};
use crate::engine::problem::{Code, Encoding, Needs, Packet, Problem, Sending, Unknown};
use crate::notation::write::bit_poly;

/// Restates the problem, with remarks on how it was read.
pub fn narrate<'a>(moment: Moment) -> Narration<'a> {
    let problem = &moment.trace.problem;
    let mut narration = match problem {
        Problem::Send(sending) => send(sending),
        Problem::Decode { code, received } if code.encoding == Encoding::Secret => recover(code, received),
        Problem::Decode { code, received } => decode(code, received),
        Problem::Interpolate { points, .. } => interpolate(points),
        Problem::Reduce { unknowns, matrix, .. } => reduce(unknowns, matrix),
        Problem::Divide { field, dividend, divisor, sign } => Narration::new(
            say!("Divide"),
            say!("`{}` by `{}`", brief_poly(dividend), brief_signed(*field, divisor, *sign)),
            say!("We want a quotient, and a remainder of lower degree than the divisor."),
        ),
        Problem::Evaluate { field, expression, points } => evaluation::restate(*field, expression, points),
        Problem::Share { code, poly } => share(code, poly),
        Problem::Size(needs) => size(needs),
        Problem::Arithmetic { .. } => unreachable!("arithmetic is always a figure, which doesn't restate its problem"),
    };
    // A field that is only being judged has no part in the counting.
    if let Some(field) = problem.field()
        && !matches!(problem, Problem::Size(_))
    {
        narration.sentence = narration.sentence + how_to_calculate(field, moment.excerpt);
    }
    narration.remarks = remarks(problem, moment.notes);
    narration
}

/// `3 equations in 2 unknowns`.
pub fn matrix_size(matrix: &Matrix) -> Text {
    say!("{} in {}", counted(matrix.height(), "equation"), counted(matrix.unknowns(), "unknown"))
}

fn send<'a>(sending: &Sending) -> Narration<'a> {
    let code = &sending.code;
    let symbols = counted(code.length, "symbol");
    let packets = counted(code.points.len(), "packet");
    let survives = match (code.errors, code.redundancy() - 2 * code.errors) {
        (0, 0) => "with none to spare".into(),
        (0, lost) => format!("so that it survives losing {lost} of them"),
        (changed, 0) => format!("so that it survives {changed} of them being changed"),
        (changed, lost) => format!("enough to survive up to {changed} changed and {lost} lost"),
    };
    let sentence = say!("A message of {symbols} goes out as {packets}, {survives}.");
    Narration::new(say!("Send a message"), brief_message(code, &sending.message), sentence)
}

fn recover<'a>(code: &Code, received: &[Packet]) -> Narration<'a> {
    Narration::new(
        say!("Recover a secret"),
        math!("{}", brief_list(arrived_points(code, received))),
        say!("The shares were made as points on a polynomial `P`, and the secret is `P(0)`."),
    )
}

fn decode<'a>(code: &Code, received: &[Packet]) -> Narration<'a> {
    let holder = match code.encoding {
        Encoding::Values if code.length == 1 => "first value".into(),
        Encoding::Values => format!("first {} values", code.length),
        _ if code.length == 1 => "constant term".into(),
        _ => counted(code.length, "coefficient"),
    };
    let sentence = say!("The packets were sent as values of a polynomial `P`. The message is its {holder}.");

    // Where the points count up, the order of the packets says which is which.
    let counts_up = code.points.windows(2).all(|pair| pair[1] == code.field.count_on(pair[0], 1));
    let written = |(x, &y): (&Element, &Packet)| if counts_up { packet(y) } else { format!("({x}, {})", packet(y)) };
    let packets = brief_list(code.points.iter().zip(received).map(written));
    Narration::new(say!("Decode what arrived"), Text::plain(&packets), sentence)
}

fn interpolate<'a>(points: &[Point]) -> Narration<'a> {
    Narration::new(
        say!("Interpolate"),
        math!("{}", brief_points(points.iter().copied())),
        say!("We want the polynomial of lowest degree that passes through {}.", counted(points.len(), "point")),
    )
}

fn reduce<'a>(unknowns: &[Unknown], matrix: &Matrix) -> Narration<'a> {
    let sentence = if unknowns == Unknown::numbered(unknowns.len()) {
        say!("The last column is the right-hand side.")
    } else {
        let names = brief_list(unknowns.iter().map(|&name| format!("`{}`", unknown(name))));
        say!("Each equation is a row: what multiplies {names}, and then the right-hand side.")
    };
    Narration::new(say!("Reduce a matrix"), matrix_size(matrix), sentence)
}

fn share<'a>(code: &Code, poly: &Poly) -> Narration<'a> {
    let needed = match code.points.len() {
        1 => "the one share".into(),
        shares => format!("{} of the {shares} shares", code.length),
    };
    Narration::new(
        say!("Share a secret"),
        math!("{}", poly.coefficient(0)),
        say!("It takes {needed} to find it. This is for learning, not for real secrets."),
    )
}

fn size<'a>(needs: &Needs) -> Narration<'a> {
    let mut given = vec![counted(needs.length, "symbol")];
    if needs.erasures > 0 {
        given.push(format!("{} lost", needs.erasures));
    }
    if needs.errors > 0 {
        given.push(format!("{} changed", needs.errors));
    }
    given.extend(needs.lost_share.map(|share| format!("{share} of the packets lost")));
    given.extend(needs.changed_share.map(|share| format!("{share} of the packets changed")));
    Narration::new(
        say!("Size a code"),
        say!("{}", given.join(", ")),
        say!("How many packets must go out for the message to survive the worst, and which prime has room for them?"),
    )
}

/// A sentence on the arithmetic of `field`, to follow another.
fn how_to_calculate(field: Field, excerpt: Excerpt) -> Text {
    let order = field.order();
    match field.poly() {
        None if field.minus_is_plus() => say!(" All arithmetic is mod 2, where `1 + 1 ≡ 0`, so minus is written plus."),
        // Within a lesson, its own words have taught the sign.
        None if excerpt.first_number > 1 => say!(" All arithmetic is mod {order}."),
        None => say!(" All arithmetic is mod {order}: `≡` means “has the same remainder on dividing by {order}”."),
        Some(poly) => say!(
            " In GF({order}) adding is XOR, so minus is written plus. Products are reduced by `{}`.",
            bit_poly(poly, 't')
        ),
    }
}
