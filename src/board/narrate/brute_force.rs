use crate::board::phrase::*;
use crate::board::{Narration, math, say};
use crate::engine::brute_force::{Phase, Search, SearchStep};
use crate::engine::problem::Code;

pub fn narrate<'a>(code: &Code, search: &Search, at: SearchStep) -> Narration<'a> {
    let (points, unit) = (&search.equations.points, unit(code));
    let SearchStep::Guess(index, phase) = at else {
        return Narration::new(
            say!("Guess which changed"),
            math!("C({}, {}) ", points.len(), search.errors) + say!("{} ways", ways(search.count)),
            say!(
                "Leave out {} of the {}, and see whether the rest lie on one polynomial of degree at most {}. \
                  `C` counts the ways to choose, and we may have to try them all.",
                search.errors,
                counted(points.len(), unit),
                code.length - 1
            ),
        );
    };
    let guess = &search.guesses[index];
    let (omitted, kept) = (named(unit, guess.omitted.iter().map(|&row| points[row].0)), points.len() - search.errors);
    match phase {
        Phase::Omit => Narration::new(
            say!("Guess {}", index + 1),
            say!("leave out {omitted}"),
            say!(
                "If every change is in what we leave out, the other {kept} equations are all true of `P`, and have a solution."
            ),
        ),
        Phase::Verdict if guess.works() => Narration::new(
            say!("Verdict on guess {}", index + 1),
            say!("it works"),
            say!(
                "Without {omitted}, the other {kept} agree on one polynomial. At least {} of them are good, and that many fix `P`.",
                code.length
            ),
        ),
        Phase::Verdict => Narration::new(
            say!("Verdict on guess {}", index + 1),
            say!("it fails"),
            say!("Even without {omitted} there is no solution, so a changed {unit} is still among the other {kept}."),
        ),
    }
}
