//! Judging an equation where the problem's own have no solution.
//!
//! Strictly, every equation then follows, and to say so would pass any slip. So a line is right if it follows from
//! equations that agree among themselves, and wrong if no combination of them has its left side. Otherwise some
//! combination does give it, whatever its right side, and it is passed over.

use super::link::{Link, whole_polynomial};
use crate::board::phrase::counted;
use crate::board::say;
use crate::notation::claims::Scope;
use crate::work::echelon::{Echelon, Fit, Row};
use crate::work::history::Premise;
use crate::work::names::P;
use crate::work::paper::Paper;
use crate::work::ruling::Ruling;
use crate::work::{carry, reasons};

/// The most equations that are each tried left out.
const MOST_LEFT_OUT: usize = 24;

/// The ruling on a link that doesn't simply hold, if it is about equations that have no solution.
pub fn judge(paper: &mut Paper, link: Link, rows: Option<&[Row]>, is_contradiction: bool) -> Option<Ruling> {
    let p_start = paper.givens.columns.len();
    let is_p_void = || {
        let rows: Vec<Row> = paper.kept_points().into_iter().map(|point| paper.givens.through(point)).collect();
        paper.trusts_points() && Echelon::of(paper.field(), paper.givens.width(), &rows).is_none()
    };
    if is_contradiction && (paper.truth.system().is_none() || is_p_void()) {
        return Some(Ruling::Right(say!("The equations do contradict each other.")));
    }
    let rows = rows.filter(|rows| rows.iter().any(|row| paper.truth.is_void(row)))?;
    let is_about_p = rows.iter().any(|row| row[p_start..row.len() - 1].iter().any(|&entry| entry != 0));
    if is_about_p && whole_polynomial(link.left) == Some(P) {
        return tried_p(paper, link);
    }
    // Where packets may have changed, P is not held to each of them. There is just no P.
    if is_about_p && !paper.trusts_points() {
        return None;
    }
    let [row] = rows else { return None };
    if follows_soundly(paper, row) {
        return Some(Ruling::right());
    }
    if let Some(inheritance) = carry::of_rows(paper, rows) {
        return Some(Ruling::Carried(inheritance));
    }
    if is_miscopied(paper, row) || !has_reachable_left_side(paper, row) {
        return Some(Ruling::Wrong(reasons::equation(paper, row, &link.names())));
    }
    Some(Ruling::Unread(say!(
        "It isn't one step from your other lines. No more can be said, since in this problem some way of combining \
         the equations gives that left side with any right side at all."
    )))
}

/// A P through as many points as it takes is right so far, and later lines are held to it.
fn tried_p(paper: &mut Paper, link: Link) -> Option<Ruling> {
    let givens = paper.givens.clone();
    let said = Scope::new(givens.field).poly(link.right).ok().filter(|said| said.degree() < givens.length)?;
    let met = paper.kept_points().into_iter().filter(|&(x, y)| said.at(givens.field, x) == y).count();
    if met < givens.length || !paper.trusts_points() {
        return None;
    }
    paper.truth.pin_p(&givens, &said);
    Some(Ruling::Right(say!("It passes through {}. Hold it against the rest.", counted(met, "point"))))
}

/// Whether `row` follows from right lines, or from the problem's own equations but one.
fn follows_soundly(paper: &Paper, row: &Row) -> bool {
    let rows = std::slice::from_ref(row);
    let follows_from = |premises: &[&Premise]| carry::premises_used(paper, premises, rows).is_some();
    let given = paper.given_premises();
    let all_but = |left_out: usize| {
        given.iter().enumerate().filter(|&(index, _)| index != left_out).map(|(_, premise)| premise).collect::<Vec<_>>()
    };
    let mut sound = carry::recent_premises(paper);
    sound.retain(|premise| premise.slip.is_none());
    given.iter().any(|premise| follows_from(&[premise]))
        || (given.len() <= MOST_LEFT_OUT && (0..given.len()).any(|index| follows_from(&all_but(index))))
        || sound.iter().any(|first| sound.iter().any(|second| follows_from(&[first, second])))
        || carry::ways_to_combine(&sound).any(|premises| follows_from(&premises))
}

/// Whether `row` is one of the problem's own with another right side, and that one has not been written yet.
fn is_miscopied(paper: &Paper, row: &Row) -> bool {
    let left = &row[..row.len() - 1];
    let has_same_left = |premise: &Premise| premise.row.starts_with(left);
    paper.given_premises().iter().any(has_same_left) && !paper.history.premises.iter().any(has_same_left)
}

fn has_reachable_left_side(paper: &Paper, row: &Row) -> bool {
    let left_alone = |row: &Row| [&row[..row.len() - 1], &[0]].concat();
    let lefts: Vec<Row> = paper.given_premises().iter().map(|premise| left_alone(&premise.row)).collect();
    Echelon::of(paper.field(), paper.givens.width(), &lefts)
        .is_some_and(|all| all.fit(&left_alone(row)) == Fit::Follows)
}
