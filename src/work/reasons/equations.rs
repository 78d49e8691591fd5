//! Why an equation in the unknowns is wrong, and where in it to look.

use itertools::Itertools;

use super::arithmetic::Ratio;
use crate::board::phrase::named;
use crate::board::{Text, say};
use crate::engine::problem::Problem;
use crate::notation::claims::Name;
use crate::practice::Mistake;
use crate::work::carry;
use crate::work::echelon::{Fit, Row, columns_in, derivation};
use crate::work::history::Premise;
use crate::work::paper::Paper;
use crate::work::ruling::Objection;

/// A near miss is sought only where there are no more unknowns than this, and among so many of the latest lines.
const MOST_UNKNOWNS: usize = 20;
const NEAREST_LINES: usize = 10;

/// With fewer entries than this in play, one line or two would come near to almost anything.
const FEWEST_ENTRIES: [usize; 2] = [3, 5];

/// Equations that a wrong one would follow from, but for one of its entries.
struct NearMiss<'a> {
    sources: Vec<&'a Premise>,
    column: usize,
}

/// The objection to `rows`, if they are wrong only because of what the student chose earlier.
pub fn against_choices(paper: &Paper, rows: &[Row]) -> Option<Objection> {
    let earlier = paper.choices.iter().filter(|&&line| line < paper.line).dedup().collect_vec();
    if earlier.is_empty() || paper.truth.fit(rows) != Fit::Contradicts || paper.unchosen.fit(rows) == Fit::Contradicts {
        return None;
    }
    Some(Objection::new(say!("That doesn't fit what you chose in {}.", named("line", earlier))))
}

/// Why `row` doesn't follow. `names` are those that its line used.
pub fn equation(paper: &Paper, row: &Row, names: &[Name]) -> Objection {
    let givens = &paper.givens;
    let field = givens.field;
    let mut turned = row.clone();
    for column in givens.e_columns() {
        turned[column] = field.neg(row[column]);
    }
    if let Ok(column) = columns_in(row).exactly_one() {
        let has_other_sign = turned != *row && paper.truth.fit(&[turned]) == Fit::Follows;
        return of_one_unknown(paper, row, column, names).suspecting([(Mistake::LocatorSign, has_other_sign)]);
    }

    let why = match paper.truth.fit(std::slice::from_ref(row)) {
        Fit::Narrows => say!("That doesn't follow from the equations: it holds for only some of their solutions."),
        Fit::Follows | Fit::Contradicts => say!("That doesn't follow from the equations."),
    };
    if givens.equations.iter().any(|given| derivation(field, &[given], &turned).is_some()) {
        return Objection { why, mistake: Some(Mistake::CrossingSign) };
    }
    let premises = carry::recent_premises(paper);
    let Some(near) = near_miss(paper, row, &premises) else { return Objection::new(why) };
    let mut with_other_sign = row.clone();
    with_other_sign[near.column] = field.neg(row[near.column]);
    let is_sign = carry::premises_used(paper, &near.sources, &[with_other_sign]).is_some();
    let sign = if is_sign { "the sign of " } else { "" };
    let entry = match letter_for(paper, near.column, names) {
        Some(letter) => format!("its `{letter}` term"),
        None => "its constant".into(),
    };
    let sources = near.sources.iter().rev().map(|source| source_name(paper, source)).dedup().join(" and ");
    Objection::new(why.then(&say!("It would come from {sources}, but for {sign}{entry}.")))
}

fn of_one_unknown(paper: &Paper, row: &Row, column: usize, names: &[Name]) -> Objection {
    let field = paper.field();
    let letter = letter_for(paper, column, names).map_or("that unknown".into(), |letter| format!("`{letter}`"));
    let objection = Objection::new(match paper.truth.fit(std::slice::from_ref(row)) {
        Fit::Narrows => say!("That doesn't follow: the equations leave {letter} more than one value."),
        Fit::Follows | Fit::Contradicts => say!("That gives {letter} a value that the equations don't."),
    });
    // After `2b = 3`, a wrong b is a wrong division.
    let is_undivided = |premise: &&Premise| columns_in(&premise.row).eq([column]) && premise.row[column] != 1;
    let Some(before) = paper.history.premises.last().filter(is_undivided).filter(|_| row[column] == 1) else {
        return objection;
    };
    let right = row.len() - 1;
    let ratio = Ratio { above: before.row[right].into(), below: before.row[column].into() };
    let check = match before.line {
        Some(line) if line < paper.line => say!("Put it back into line {line}."),
        _ => Text::default(),
    };
    Objection::new(objection.why.then(&check)).suspecting(ratio.suspects(field, row[right]))
}

/// What the student calls the unknown in `column`. The right side has no name.
fn letter_for(paper: &Paper, column: usize, names: &[Name]) -> Option<Name> {
    let known = paper.givens.columns.iter().chain(paper.glossary.letters.keys());
    let mut letters = names.iter().chain(known).copied().filter(|name| name.letter.is_alphabetic());
    letters.find(|&name| paper.glossary.alias(name).is_some_and(|alias| alias.column == column))
}

/// The one entry that keeps `row` from being a copy of an equation, or an elimination between two.
fn near_miss<'a>(paper: &Paper, row: &Row, premises: &'a [Premise]) -> Option<NearMiss<'a>> {
    if paper.givens.width() > MOST_UNKNOWNS {
        return None;
    }
    let own = premises.iter().filter(|premise| premise.line.is_some()).take(NEAREST_LINES);
    let premises = own.chain(premises.iter().filter(|premise| premise.line.is_none())).collect_vec();
    for (count, fewest) in (1..).zip(FEWEST_ENTRIES) {
        let mut found = Vec::new();
        for sources in premises.iter().copied().combinations(count) {
            let in_play = (0..row.len()).filter(|&column| sources.iter().any(|source| source.row[column] != 0));
            if in_play.count() >= fewest {
                let columns = (0..row.len()).filter(|&column| follows_but_for(paper, row, &sources, column));
                found.extend(columns.map(|column| NearMiss { sources: sources.clone(), column }));
            }
        }
        if !found.is_empty() {
            let is_one_entry = found.iter().map(|near| near.column).all_equal();
            return found.into_iter().next().filter(|_| is_one_entry);
        }
    }
    None
}

fn follows_but_for(paper: &Paper, row: &Row, sources: &[&Premise], column: usize) -> bool {
    let blanked = |row: &Row| {
        let mut row = row.clone();
        row[column] = 0;
        row
    };
    let is_eliminated =
        |other: usize| other != column && row[other] == 0 && sources.iter().all(|source| source.row[other] != 0);
    if sources.len() > 1 && !(0..row.len() - 1).any(is_eliminated) {
        return false;
    }
    let rows = sources.iter().map(|source| blanked(&source.row)).collect_vec();
    derivation(paper.field(), &rows.iter().collect_vec(), &blanked(row)).is_some_and(|used| used.len() == sources.len())
}

/// `line 4`, `the equation for x = 2` or `equation 3`.
fn source_name(paper: &Paper, source: &Premise) -> String {
    if let Some(line) = source.line {
        return format!("line {line}");
    }
    let givens = &paper.givens;
    let place = paper.given_premises().iter().position(|given| given.row == source.row).unwrap_or(0);
    if let Problem::Reduce { .. } = givens.problem {
        return format!("the problem's row {}", place + 1);
    }
    let of_system = givens.points.iter().copied().take(givens.equations.len());
    let (x, _) = of_system.chain(paper.points_in_use()).nth(place).unwrap_or_default();
    format!("the equation for `x = {x}`")
}
