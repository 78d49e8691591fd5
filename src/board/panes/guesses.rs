//! Brute force's guesses, as they fail one by one.

use super::parts::{summed_up_by, waiting};
use crate::board::phrase::*;
use crate::board::{Block, Cell, Kind, Mark, Moment, Pane, Table, say};
use crate::engine::brute_force::{Phase, Search, SearchStep};
use crate::engine::trace::Step;

const TITLE: &str = "Guesses";
const HEADS: [&str; 3] = ["guess", "leaves out", ""];
const NUMBER_COLUMN: usize = 0;
const OMITTED_COLUMN: usize = 1;
const WORKS: &str = "✓ works";

/// How many guesses there are, and those made so far.
pub fn pane(moment: Moment<'_>) -> Pane<'_> {
    let begun = moment.latest(|step| if let Step::Search(search, at) = step { Some((search, *at)) } else { None });
    let Some((search, at)) = begun else { return waiting(TITLE, say!("none yet")) };
    let count = say!("`C({}, {})` {}", search.equations.points.len(), search.errors, ways(search.count));
    match at {
        SearchStep::Count => summed_up_by(TITLE, count.clone(), vec![Block::Text(count)]),
        SearchStep::Guess(current, phase) => {
            let gist = say!("guess {} of {:.0}, without {}", current + 1, search.count, omitted(search, current));
            summed_up_by(TITLE, gist, vec![Block::Text(count), Block::Table(table(search, current, phase))])
        }
    }
}

/// The x of each packet that the guess at `index` leaves out.
fn omitted(search: &Search, index: usize) -> String {
    brief_list(search.guesses[index].omitted.iter().map(|&row| search.equations.points[row].0))
}

/// A row of heads, then a row for each guess up to the `current` one, which has come as far as `phase`.
fn table(search: &Search, current: usize, phase: Phase) -> Table<'_> {
    let cell = move |row: usize, column: usize| {
        let Some(index) = row.checked_sub(1) else { return Cell::words(HEADS[column]) };
        match column {
            NUMBER_COLUMN => Cell::math(index + 1).marked(Mark::Current.when(index == current)),
            OMITTED_COLUMN => Cell::math(omitted(search, index)),
            _ if index == current && phase == Phase::Omit => Cell::words("?"),
            _ if search.guesses[index].works() => Cell::words(WORKS).marked(Mark::Good),
            _ => Cell::words("✗ fails").marked(Mark::Bad),
        }
    };
    let largest_x = search.equations.points.iter().map(|&(x, _)| x).max().unwrap_or(0);
    let widest_omitted = brief_list(vec![largest_x; search.errors]);
    let ruler = move |column| match column {
        NUMBER_COLUMN => Cell::math(search.count),
        OMITTED_COLUMN => Cell::math(&widest_omitted),
        _ => Cell::words(WORKS),
    };
    let current_row = current + 1;
    Table::new(current_row + 1, HEADS.len(), cell)
        .with_ruler(ruler)
        .of_kind(Kind::Words)
        .pinned([0])
        .focused(Some((current_row, NUMBER_COLUMN)))
}
