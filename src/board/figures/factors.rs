//! Each root taken out as a factor, to show that the degree limits the roots.

use itertools::Itertools;

use super::parts::{figure_pane, labelled_row, math_cells, root_factor, table, value_cell, windowed};
use crate::board::phrase::{brief_and, brief_poly, difference, equals, poly};
use crate::board::{Block, Formula, Mark, Narration, Pane, Text, math, say};
use crate::engine::evaluation::RootFactor;
use crate::engine::figures::polynomials::{Factors, FactorsBeat};

/// The words for one beat.
pub fn narrate(figure: &Factors, at: FactorsBeat) -> Narration<'_> {
    match at {
        FactorsBeat::Values => roots(figure),
        FactorsBeat::TakeOut(index) => take_out(figure, index),
        FactorsBeat::Bound => bound(figure),
    }
}

fn bound(figure: &Factors) -> Narration<'_> {
    let only_zero = "Only the zero polynomial, all of whose coefficients are 0, has more.";
    let sentence = match figure.factors.last() {
        None if figure.poly.is_zero() => {
            say!("The zero polynomial is the one exception. It has no degree for its roots to use up.")
        }
        None => say!("Each root would use up one degree, and this `P` has no root at all. {only_zero}"),
        Some(RootFactor { rest, .. }) => {
            let about_rest =
                if rest.degree() == 0 { String::new() } else { format!(" and `{}` never is,", brief_poly(rest)) };
            say!(
                "Each root uses up one degree. And a product is 0 only when a factor is,{about_rest} \
                 so there are no other roots. {only_zero}"
            )
        }
    };
    Narration::new(say!("Count"), say!("degree `d` allows at most `d` roots"), sentence)
}

fn roots(figure: &Factors) -> Narration<'_> {
    let title = say!("The roots");
    if figure.poly.is_zero() {
        let sentence = say!("This is the zero polynomial. All its coefficients are 0, so it is 0 everywhere.");
        return Narration::new(title, say!("every `x`"), sentence);
    }
    let degree = figure.poly.degree();
    let roots = figure.factors.iter().map(|factor| factor.root).dedup().collect_vec();
    Narration::new(
        title,
        if roots.is_empty() { say!("none") } else { say!("{}", brief_and(&roots)) },
        say!(
            "Here is a `P` of degree {degree}, with its value under each `x`. \
             How many roots could such a polynomial have?"
        ),
    )
}

fn take_out(figure: &Factors, index: usize) -> Narration<'_> {
    let field = figure.field;
    let RootFactor { root, rest } = &figure.factors[index];
    let reason = match figure.factors[..index].last() {
        None => format!("{root} is a root of `P`"),
        Some(previous) if previous.root == *root => format!("{root} is a root of `{}` too", brief_poly(&previous.rest)),
        Some(previous) => {
            let left = brief_poly(&previous.rest);
            format!(
                "A product is 0 only if a factor is. At {root}, `P` is 0 and what we have taken out is not. \
                 So `{left}` is 0 there"
            )
        }
    };
    let factor = difference(field, 'x', root);
    let quotient = match rest.degree() {
        0 => format!("It leaves just {}.", rest.leading()),
        degree => format!("The quotient, `{}`, has degree {degree}.", brief_poly(rest)),
    };
    // The factor x − 3 may be standing there as x + 4.
    let is_disguised = rest.degree() == 0 && field.neg(*root) != *root;
    let disguise = if is_disguised { format!(" Note that `-{root} ≡ {}`.", field.neg(*root)) } else { String::new() };
    Narration::new(
        say!("Take out a factor"),
        math!("{factor}"),
        say!("{reason}, and dividing by `{factor}` leaves no remainder. {quotient}{disguise}"),
    )
}

/// P's values, and under them P with one more factor out on each line.
pub fn pane(figure: &Factors, at: FactorsBeat) -> Pane<'_> {
    let field = figure.field;
    let values = figure.columns.clone().map(|x| value_cell(figure.poly.at(field, x)));
    let rows = vec![
        labelled_row(math!("x"), math_cells(figure.columns.clone()), Mark::Plain),
        labelled_row(math!("P(x)"), values, Mark::of(FactorsBeat::Values, at)),
    ];
    let mut formulas = vec![Formula::new(math!("P(x)"), math!("= {}", poly(&figure.poly)))];
    for index in 0..figure.factors.len() {
        let right = math!("{} {}", equals(field), factored(figure, index));
        formulas.push(Formula::new(Text::default(), right).marked(Mark::of(FactorsBeat::TakeOut(index), at)));
    }
    let title = windowed("Roots and factors", figure.columns.len(), field.order());
    figure_pane(title, vec![Block::Table(table(rows)), Block::Gap, Block::Formulas(formulas)])
}

/// P as the factors up to the one at `index`, times what is left.
fn factored(figure: &Factors, index: usize) -> String {
    let taken = figure.factors[..=index].iter().map(|factor| root_factor(figure.field, 'x', factor.root)).join("");
    let rest = &figure.factors[index].rest;
    match (rest.degree(), rest.leading()) {
        (0, 1) => taken,
        (0, constant) => format!("{constant}{taken}"),
        _ => format!("{taken}({})", poly(rest)),
    }
}
