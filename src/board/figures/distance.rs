use itertools::Itertools;

use super::{Shown, line, numbers, table, tick};
use crate::algebra::{Point, Poly};
use crate::board::phrase::*;
use crate::board::{Cell, Mark, Text, math, say};
use crate::engine::figures::distance::*;

/// The rows for x and for what arrived.
pub fn arrivals(arrived: &[Point]) -> Vec<Vec<Cell>> {
    vec![
        line(math!("x"), numbers(arrived.iter().map(|point| point.0)), Mark::Plain),
        line(say!("received"), numbers(arrived.iter().map(|point| point.1)), Mark::Plain),
    ]
}

pub fn neighbours(it: &Neighbours, at: NeighboursBeat) -> Shown<'_> {
    let (field, changes, count) = (it.field, counted(it.radius, "change"), it.arrived.len());
    let candidate = |(index, found): (usize, &Poly)| {
        let cell = |&(x, y): &Point| Cell::math(found.at(field, x)).marked(Mark::Corrupt.when(found.at(field, x) != y));
        line(
            math!("{}", brief_poly(found)),
            it.arrived.iter().map(cell),
            Mark::of(NeighboursBeat::Candidate(index), at),
        )
    };
    let rows = arrivals(&it.arrived).into_iter().chain([Vec::new()]).chain(it.found.iter().enumerate().map(candidate));
    let words = match at {
        NeighboursBeat::Received => (
            say!("{count} packets arrive"),
            math!("{}", brief_list(it.arrived.iter().map(|point| point.1))),
            say!(
                "The values of a polynomial of degree at most {} are called a codeword. Which codewords are within {changes} of this?",
                it.length - 1
            ),
        ),
        NeighboursBeat::Candidate(index) => {
            let found = &it.found[index];
            let missed =
                it.arrived.iter().filter(|&&(x, y)| found.at(field, x) != y).map(|point| point.0).collect_vec();
            let story = if missed.is_empty() {
                "nothing changed".into()
            } else {
                format!("{} changed", named("packet", missed))
            };
            (
                say!("Perhaps {story}"),
                math!("{}", brief_list(it.arrived.iter().map(|&(x, _)| found.at(field, x)))),
                say!(
                    "The other packets lie on `{}`. If that was sent, {story}, and we would see exactly what we see.",
                    brief_poly(found)
                ),
            )
        }
        NeighboursBeat::Verdict => (
            say!("Within {changes}"),
            say!("{}", counted(it.count, "codeword")),
            match it.count {
                0 => say!("None is near enough, so more than {} must have changed.", it.radius),
                1 => say!(
                    "No other is near enough. If at most {} changed, this is what was sent.",
                    counted(it.radius, "packet")
                ),
                _ => say!(
                    "Each explains what arrived as well as the next. With {} spare, no receiver, however clever, can undo {changes}.",
                    counted(count - it.length, "packet")
                ),
            },
        ),
    };
    Shown::new("Codewords nearby", vec![table(rows.collect())], words).legend("✗ differs from what arrived")
}

pub fn overlap(it: &Overlap, at: OverlapBeat) -> Shown<'_> {
    let (count, n, k) = (it.arrived.len(), it.length, it.errors);
    let is_shared = |fit: &(bool, bool)| fit.0 && fit.1;
    let shared =
        it.arrived.iter().zip(&it.fits).filter(|(_, fit)| is_shared(fit)).map(|(&point, _)| point).collect_vec();
    let mut rows = arrivals(&it.arrived);
    rows.extend([
        Vec::new(),
        line(say!("`P` fits"), it.fits.iter().map(|fit| tick(fit.0)), Mark::of(OverlapBeat::First, at)),
        line(say!("a rival fits"), it.fits.iter().map(|fit| tick(fit.1)), Mark::of(OverlapBeat::Rival, at)),
        line(
            say!("both fit"),
            it.fits.iter().map(|fit| Cell::words(if is_shared(fit) { "●" } else { "" })),
            Mark::of(OverlapBeat::Shared, at),
        ),
    ]);
    let words = match at {
        OverlapBeat::First => (
            say!("One answer"),
            math!("P(x) = {}", brief_poly(&it.poly)),
            say!(
                "An answer may miss {} of the {count} packets, so it fits at least {}. This one does. Could a second?",
                k,
                count - k
            ),
        ),
        OverlapBeat::Rival => (
            say!("Suppose a rival"),
            Text::default(),
            say!(
                "It too must fit {}. To keep it as far from `P` as we can, let it miss only where `P` fits.",
                count - k
            ),
        ),
        OverlapBeat::Shared => (
            say!("They can't avoid each other"),
            say!("both fit {}", shared.len()),
            say!(
                "Each row has at most {k} ✗, and a ✗ spoils just one column. So at least `{count} - {k} - {k} = {}` columns have none. Such counting is called the pigeonhole principle.",
                count - 2 * k
            ),
        ),
        OverlapBeat::Same => (
            say!("So the rival is"),
            math!("{}", brief_poly(&it.rival)),
            say!(
                "It goes through `{}`, and {} fix a polynomial of degree at most {}. The rival is `P` itself.",
                brief_list(shared.into_iter().map(point)),
                counted(n, "point"),
                n - 1
            ),
        ),
    };
    Shown::new("Two rows of agreements", vec![table(rows)], words)
}

pub fn cost(it: &Cost, at: CostBeat) -> Shown<'_> {
    let row = |(index, size): (usize, &Size)| {
        let cells = [size.errors.to_string(), size.packets.to_string(), large(size.guesses), size.packets.to_string()];
        line(math!("{}", size.length), numbers(cells), Mark::of(CostBeat::Size(index), at))
    };
    let head = line(
        math!("n"),
        [Cell::math('k'), Cell::words("packets"), Cell::words("guesses"), Cell::words("equations instead")],
        Mark::Heading,
    );
    let words = match at {
        CostBeat::Size(index) => {
            let Size { length, errors, packets, guesses } = it.sizes[index];
            let sentence = match index.checked_sub(1) {
                None => say!(
                    "`C({packets}, {errors})` counts the ways to choose {errors} of {packets} packets. Each is a guess, with a matrix of its own to reduce."
                ),
                Some(before) => say!(
                    "With twice the message and twice the errors, there are {} times the guesses.",
                    roughly(guesses / it.sizes[before].guesses)
                ),
            };
            (
                say!("{}, {}", counted(length, "symbol"), counted(errors, "error")),
                math!("C({packets}, {errors}) ") + say!("{}", ways(guesses)),
                sentence,
            )
        }
        CostBeat::Verdict => (
            say!("Guessing doesn't scale"),
            Text::default(),
            say!(
                "The guesses, `C(n + 2k, k)`, explode. The next method, Berlekamp–Welch, finds the same answer from one matrix of `n + 2k` equations, which only doubles."
            ),
        ),
    };
    Shown::new(
        "What guessing costs",
        vec![table(itertools::chain([head], it.sizes.iter().enumerate().map(row)).collect())],
        words,
    )
}

fn roughly(ratio: f64) -> String {
    match ratio {
        ..1000.0 if ratio.fract() == 0.0 => ratio.to_string(),
        ..1000.0 => format!("about {ratio:.0}"),
        _ => format!("about `{}`", format!("{ratio:.1e}").replace('e', "*10^")),
    }
}
