//! Decoding by guessing which packets changed.

use crate::board::phrase::*;
use crate::board::{Narration, math, say};
use crate::engine::brute_force::{Phase, Search, SearchStep};
use crate::engine::problem::Code;

/// The words for counting the guesses, making one, or judging it.
pub fn narrate<'a>(code: &Code, search: &Search, at: SearchStep) -> Narration<'a> {
    match at {
        SearchStep::Count => count(code, search),
        SearchStep::Guess(index, phase) => guess(code, search, index, phase),
    }
}

fn count<'a>(code: &Code, search: &Search) -> Narration<'a> {
    let arrived = search.equations.points.len();
    let errors = search.errors;
    Narration::new(
        say!("Guess which changed"),
        math!("C({arrived}, {errors}) ") + say!("{} ways", ways(search.count)),
        say!(
            "Leave out {errors} of the {}, and see whether the rest lie on one polynomial of degree at most {}. We \
             write `C({arrived}, {errors})` for the number of ways to choose {errors} of {arrived}, and we may have \
             to try them all.",
            counted(arrived, unit(code)),
            code.length - 1
        ),
    )
}

fn guess<'a>(code: &Code, search: &Search, index: usize, phase: Phase) -> Narration<'a> {
    let unit = unit(code);
    let points = &search.equations.points;
    let guess = &search.guesses[index];
    let number = index + 1;
    let omitted = named(unit, guess.omitted.iter().map(|&row| points[row].0));
    let kept = points.len() - search.errors;
    match phase {
        Phase::Omit => Narration::new(
            say!("Guess {number}"),
            say!("leave out {omitted}"),
            say!(
                "If every change is in what we leave out, the other {kept} equations are all true of `P`, and have a \
                 solution."
            ),
        )
        .or_later(say!("Do the other {kept} equations have a solution?")),
        Phase::Verdict if guess.works() => Narration::new(
            say!("Verdict on guess {number}"),
            say!("it works"),
            say!(
                "Without {omitted}, the other {kept} agree on one polynomial. If no more than {} changed, at least \
                 {} of them {} good, and that is enough to fix `P`.",
                search.errors,
                code.length,
                agree(code.length, "is", "are")
            ),
        ),
        Phase::Verdict => Narration::new(
            say!("Verdict on guess {number}"),
            say!("it fails"),
            say!("Even without {omitted} there is no solution, so a changed {unit} is still among the other {kept}."),
        ),
    }
}
