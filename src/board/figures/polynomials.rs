use itertools::Itertools;

use super::{Shown, following, line, numbers, table, windowed};
use crate::algebra::{Element, Poly};
use crate::board::phrase::*;
use crate::board::{Block, Cell, Formula, Mark, Text, math, say};
use crate::engine::figures::polynomials::*;

pub fn factors(it: &Factors, at: FactorsBeat) -> Shown<'_> {
    let (field, degree) = (it.field, it.poly.degree());
    let value = |x| Cell::math(it.poly.at(field, x)).marked(Mark::Pivot.when(it.poly.at(field, x) == 0));
    let values = vec![
        line(math!("x"), numbers(it.columns.clone()), Mark::Plain),
        line(math!("P(x)"), it.columns.clone().map(value), Mark::of(FactorsBeat::Values, at)),
    ];
    let factored = |index: usize| {
        let taken = it.peels[..=index].iter().map(|(root, _)| format!("(x - {root})")).join("");
        let rest = &it.peels[index].1;
        match (rest.degree(), rest.leading()) {
            (0, 1) => taken,
            (0, constant) => format!("{constant}{taken}"),
            _ => format!("{taken}({})", poly(rest)),
        }
    };
    let peeled = |index| {
        Formula::new(Text::default(), math!("{} {}", equals(field), factored(index)))
            .marked(Mark::of(FactorsBeat::Peel(index), at))
    };
    let lines =
        itertools::chain([Formula::new(math!("P(x)"), math!("= {}", poly(&it.poly)))], (0..it.peels.len()).map(peeled));
    let roots = it.peels.iter().map(|peel| peel.0).dedup().collect_vec();
    let words = match at {
        FactorsBeat::Values if it.poly.is_zero() => (
            say!("The roots"),
            say!("every `x`"),
            say!("This is the zero polynomial, the only one that is 0 everywhere."),
        ),
        FactorsBeat::Values => (
            say!("The roots"),
            if roots.is_empty() { say!("none") } else { say!("{}", brief_and(&roots)) },
            say!(
                "A root is an `x` at which the polynomial is 0. Here is a `P` of degree {degree}. How many roots could such a polynomial have?"
            ),
        ),
        FactorsBeat::Peel(index) => {
            let (root, rest) = &it.peels[index];
            let reason = match index.checked_sub(1).map(|before| &it.peels[before]) {
                None => format!("{root} is a root of `P`"),
                Some((before, left)) if before == root => format!("{root} is a root of `{}` too", brief_poly(left)),
                Some((_, left)) => {
                    format!("At {root}, `P` is 0 but the factors so far are not. So `{}` is 0 there", brief_poly(left))
                }
            };
            let quotient = match rest.degree() {
                0 => format!(
                    "It leaves just {}, since `-{root} {} {}`.",
                    rest.leading(),
                    equals(field),
                    field.neg(*root)
                ),
                degree => format!("The quotient, `{}`, has degree {degree}.", brief_poly(rest)),
            };
            (
                say!("Take out a factor"),
                math!("x - {root}"),
                say!("{reason}, and dividing by `x - {root}` leaves no remainder. {quotient}"),
            )
        }
        FactorsBeat::Bound => (
            say!("Count"),
            say!("degree `d` allows at most `d` roots"),
            say!(
                "Each root uses up one degree. And a product is 0 only when a factor is, so there are no other roots. Only the zero polynomial, all of whose coefficients are 0, has more."
            ),
        ),
    };
    Shown::new(
        windowed("Roots and factors", it.columns.len(), field.order()),
        vec![table(values), Block::Gap, Block::Formulas(lines.collect())],
        words,
    )
}

pub fn fits(it: &Fits, at: FitsBeat) -> Shown<'_> {
    let (field, open, degree, order) = (it.field, it.open, it.known.len(), it.field.order());
    let chosen =
        if let Missing::LastPoint(y) = it.missing { Some(y).filter(|_| at >= FitsBeat::Verdict) } else { None };
    let row = |(index, (value, fit)): (usize, &(Element, Poly))| {
        let written = if index < 2 { FitsBeat::Row(index) } else { FitsBeat::All };
        let cells =
            itertools::chain(numbers(it.known.iter().map(|&(x, _)| fit.at(field, x))), [Cell::math(brief_poly(fit))]);
        line(math!("{value}"), cells, if chosen == Some(*value) { Mark::New } else { Mark::of(written, at) })
    };
    let heads = itertools::chain(it.known.iter().map(|(x, _)| format!("P({x})")), ["P(x)".into()]);
    let rows = itertools::chain(
        [line(math!("P({open})"), numbers(heads), Mark::Heading)],
        it.rows.iter().enumerate().map(row),
    );

    let (noun, wanted) = match it.missing {
        Missing::Secret => ("share", "the secret"),
        Missing::Packet => ("packet", "the missing packet"),
        Missing::LastPoint(_) => ("point", "the value there"),
    };
    let (given, points) = (counted(degree, noun), brief_list(it.known.iter().copied().map(point)));
    let words = match (at, it.missing) {
        (FitsBeat::Known, _) => (
            say!("Only {given}"),
            if degree == 0 { Text::default() } else { math!("{points}") },
            say!(
                "Now `P` is unknown, of degree at most {degree}. What {} say about `P({open})`? Let us try each value for it in turn.",
                agree(degree, "does this", "do these")
            ),
        ),
        (FitsBeat::Row(index), _) => (
            say!("Suppose `P({open}) = {}`", it.rows[index].0),
            math!("{}", brief_poly(&it.rows[index].1)),
            match index {
                0 => say!(
                    "That makes {}. This polynomial of degree at most {degree} passes through them; Lagrange's method can always find one.",
                    counted(degree + 1, "point")
                ),
                _ => say!("This is another polynomial, and it fits the {given} just as well."),
            },
        ),
        (FitsBeat::All, _) => (
            say!("Every value"),
            say!("{order} polynomials"),
            say!(
                "Each of the {order} values for `P({open})` has a polynomial of its own, and they all fit the {given}."
            ),
        ),
        (FitsBeat::Verdict, Missing::LastPoint(y)) => (
            say!("One more point"),
            math!("{}", point((open, y))),
            say!(
                "Just one of the rows has `P({open}) = {y}`. With {}, one more than the degree, the choice is gone.",
                counted(degree + 1, "point")
            ),
        ),
        (FitsBeat::Verdict, _) => (
            say!("So we learn nothing"),
            Text::default(),
            say!("With {given}, every value of {wanted} fits as well as any other. It takes one more {noun} to tell."),
        ),
        (FitsBeat::Unique, _) => (
            say!("A second one"),
            say!("impossible"),
            say!(
                "The difference of two would be 0 at {}: too many roots for degree {degree}. So it is the zero polynomial, and the two are the same.",
                counted(degree + 1, "point")
            ),
        ),
    };
    Shown::new(
        windowed("Polynomials that fit", it.rows.len(), order),
        vec![Block::Table(following(rows.collect()))],
        words,
    )
}
