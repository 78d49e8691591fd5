//! Brute force's guesses, as they fail one by one.

use crate::board::phrase::*;
use crate::board::{Block, Cell, Kind, Mark, Moment, Pane, Table, say};
use crate::engine::brute_force::{Phase, SearchStep};
use crate::engine::trace::Step;

const TITLE: &str = "Guesses";

pub fn pane(moment: Moment<'_>) -> Pane<'_> {
    let Some((search, at)) =
        moment.latest(|step| if let Step::Search(search, at) = step { Some((search, *at)) } else { None })
    else {
        return super::waiting(TITLE, say!("waits for the packets"));
    };
    let count = say!("`C({}, {})` {}", search.equations.points.len(), search.errors, ways(search.count));
    let SearchStep::Guess(current, phase) = at else {
        let blocks = vec![Block::Text(count.clone())];
        return Pane { title: TITLE.into(), gist: count, summary: blocks.clone(), blocks, ..Pane::default() };
    };
    let omitted =
        |index: usize| brief_list(search.guesses[index].omitted.iter().map(|&row| search.equations.points[row].0));
    let cell = move |row: usize, column: usize| match (row.checked_sub(1), column) {
        (None, _) => Cell::words(["guess", "leaves out", ""][column]),
        (Some(index), 0) => Cell::math(row).marked(Mark::Current.when(index == current)),
        (Some(index), 1) => Cell::math(omitted(index)),
        (Some(index), _) if index == current && phase == Phase::Omit => Cell::words("?"),
        (Some(index), _) if search.guesses[index].works() => Cell::words("✓ works").marked(Mark::Good),
        _ => Cell::words("✗ fails").marked(Mark::Bad),
    };
    let widest = brief_list(vec![search.equations.points.iter().map(|&(x, _)| x).max().unwrap_or(0); search.errors]);
    let ruler =
        move |column: usize| [Cell::math(search.count), Cell::math(&widest), Cell::words("✓ works")][column].clone();
    let table = Table::new(current + 2, 3, cell)
        .with_ruler(ruler)
        .of_kind(Kind::Words)
        .pinned([0])
        .focused(Some((current + 1, 0)));
    let gist = say!("guess {} of {:.0}, without {}", current + 1, search.count, omitted(current));
    let summary = vec![Block::Text(gist.clone())];
    Pane {
        title: TITLE.into(),
        gist,
        summary,
        blocks: vec![Block::Text(count), Block::Table(table)],
        ..Pane::default()
    }
}
