use itertools::Itertools;

use super::{Shown, line, numbers, table, windowed};
use crate::algebra::{Element, Ring, Unreduced, primes};
use crate::board::phrase::*;
use crate::board::{Cell, Mark, Stroke, Text, math, say};
use crate::engine::figures::arithmetic::*;

/// `3*5 = 15 ≡ 1`.
fn times(ring: Ring, a: Element, b: Element) -> String {
    let (whole, reduced) = (u64::from(a) * u64::from(b), ring.mul(a, b));
    if whole == u64::from(reduced) { format!("{a}*{b} = {whole}") } else { format!("{a}*{b} = {whole} ≡ {reduced}") }
}

pub fn wrap(it: &Wrap, at: WrapBeat) -> Shown<'_> {
    let (m, number, rest) = (Unreduced::from(it.ring.modulus), it.number, it.ring.reduce(it.number));
    let row = |&turns: &Unreduced| {
        let written = match turns {
            0 => WrapBeat::Remainders,
            1 | 2 => WrapBeat::Larger,
            -2 | -1 => WrapBeat::Negative,
            _ => WrapBeat::Number,
        };
        let cell = |column: Element| {
            let value = turns * m + Unreduced::from(column);
            Cell::math(value)
                .marked(Mark::Pivot.when(at == WrapBeat::Number && column == rest && (turns == 0 || value == number)))
        };
        let label = if turns == 0 {
            say!("remainder")
        } else {
            math!("{} {}", if turns < 0 { '-' } else { '+' }, (turns * m).abs())
        };
        line(label, it.columns.clone().map(cell), Mark::of(written, at))
    };
    let words = match at {
        WrapBeat::Remainders => (
            say!("The numbers mod {m}"),
            say!("0 to {}", m - 1),
            say!(
                "Divide any whole number by {m} and the remainder is one of these. Working “mod {m}” means keeping only that remainder."
            ),
        ),
        WrapBeat::Larger => (
            say!("Going round"),
            math!("{m} ≡ 0, {} ≡ 1", m + 1),
            say!(
                "After {} we are back at 0, as on a clock. Numbers in one column have the same remainder, and we write `≡` between them.",
                m - 1
            ),
        ),
        WrapBeat::Negative => (
            say!("Negative numbers"),
            math!("-1 ≡ {}", m - 1),
            say!(
                "One step back from 0 lands in the last column. To reduce a negative number, add {m} until it is 0 or more. Don't just drop its sign."
            ),
        ),
        WrapBeat::Number => (
            say!("Reduce `{number}`"),
            math!("{number} ≡ {rest}"),
            say!(
                "`{number} = {}*{m} + {rest}`, where the dot means “times”. So `{number}` stands in the column of {rest}, and mod {m} there is no telling the two apart.",
                it.ring.turns(number)
            ),
        ),
    };
    let heading = windowed(format!("Whole numbers mod {m}"), it.columns.len(), it.ring.modulus);
    Shown::new(heading, vec![table(it.turns.iter().map(row).collect())], words)
}

pub fn products(it: &Products, at: ProductsBeat) -> Shown<'_> {
    let Products { ring, a, .. } = *it;
    let (m, inverse) = (ring.modulus, ring.inv(a));
    // Something to divide by `a`, or else what `a` turns into 0.
    let (target, killer) = (ring.reduce(Unreduced::from(a) + 2), ring.reduce((m / ring.common_factor(a)).into()));
    let is_picked = |row: Element, column: Element| match (at, inverse) {
        (ProductsBeat::Row, _) => false,
        (ProductsBeat::Divide, Some(_)) => row == a && ring.mul(a, column) == target,
        (ProductsBeat::Divide, None) => row == a && [0, killer].contains(&column),
        _ => ring.mul(row, column) == 1,
    };
    let bar = || [Cell::from(Stroke::Down)];
    let row = |row| {
        let cell = |column| Cell::math(ring.mul(row, column)).marked(Mark::Pivot.when(is_picked(row, column)));
        let mark = if row == a { Mark::of(ProductsBeat::Row, at) } else { Mark::Hidden.when(at < ProductsBeat::All) };
        line(math!("{row}"), bar().into_iter().chain(it.columns.clone().map(cell)), mark)
    };
    let head = line(math!("×"), bar().into_iter().chain(numbers(it.columns.clone())), Mark::Heading);
    let last = it.columns.end - 1;
    let words = match (at, inverse) {
        (ProductsBeat::Row, _) => (
            say!("Multiples of {a}"),
            Text::default(),
            say!(
                "Multiply as usual, then keep the remainder: `{}`. Adding and subtracting work the same way.",
                times(ring, a, last)
            ),
        ),
        (ProductsBeat::One, Some(inverse)) => (
            say!("Look for a 1"),
            math!("{}", times(ring, a, inverse)),
            say!(
                "Multiplying by {inverse} undoes multiplying by {a}. We call {inverse} the inverse of {a}, and write `{a}^{{-1}} ≡ {inverse}`."
            ),
        ),
        (ProductsBeat::One, None) => (
            say!("Look for a 1"),
            say!("there is none"),
            say!(
                "{a} and {m} are both multiples of {}, and so is everything in this row. So {a} has no inverse mod {m}.",
                ring.common_factor(a)
            ),
        ),
        (ProductsBeat::Divide, Some(inverse)) => (
            say!("Divide {target} by {a}"),
            math!("{}", times(ring, target, inverse)),
            say!(
                "There are no fractions here. To divide by {a}, multiply by its inverse. The row agrees: `{}`.",
                times(ring, a, ring.mul(target, inverse))
            ),
        ),
        (ProductsBeat::Divide, None) => (
            say!("Divide 0 by {a}"),
            say!("0 or {killer}?"),
            say!(
                "Both `{}` and `{}`. Multiplying by {a} forgets where it came from, so it can't be undone.",
                times(ring, a, 0),
                times(ring, a, killer)
            ),
        ),
        (ProductsBeat::All, _) => (
            say!("The whole table"),
            Text::default(),
            match primes::proper_factor(m.into()) {
                None => say!(
                    "Every row but 0 has a 1, because {m} is prime: only 1 and {m} divide it. So we can divide by anything but 0. Numbers that allow this are called a field."
                ),
                Some(factor) => say!(
                    "{m} is not prime. A row that shares a factor with it, such as {factor}, has no 1, and we can't divide by that number."
                ),
            },
        ),
    };
    let rows = itertools::chain([head], it.rows.clone().map(row)).collect();
    Shown::new(windowed(format!("Multiplication mod {m}"), it.rows.len(), m), vec![table(rows)], words)
}

pub fn inverse(it: &Inverse, at: InverseBeat) -> Shown<'_> {
    let (ring, a, m) = (it.ring, it.a, it.ring.modulus);
    let taken = |index: usize| (it.lines[index - 2], it.lines[index].times.unwrap_or_default(), it.lines[index - 1]);
    let row = |index: usize| {
        let (origin, written) = match index {
            0 | 1 => (Text::default(), InverseBeat::Start),
            _ => (
                math!("{} - {}*{} =", taken(index).0.remainder, taken(index).1, taken(index).2.remainder),
                InverseBeat::Line(index),
            ),
        };
        let cells = [
            Cell::math(it.lines[index].remainder),
            Cell::math('≡'),
            Cell::math(format!("{}*{a}", it.lines[index].multiplier)),
        ];
        line(origin, cells, Mark::of(written, at))
    };
    let words = match (at, ring.inv(a)) {
        (InverseBeat::Start, _) => (
            say!("Find the inverse of {a} mod {m}"),
            Text::default(),
            say!(
                "We want a multiple of {a} that is `≡ 1`. Start with two that we know: `{m} ≡ 0*{a}` and `{a} ≡ 1*{a}`. Subtracting one true `≡` from another gives a third, with a smaller number."
            ),
        ),
        (InverseBeat::Line(index), _) => {
            let ((above, times, last), now) = (taken(index), it.lines[index]);
            (
                say!("Subtract"),
                math!("{} ≡ {}*{a}", now.remainder, now.multiplier),
                say!(
                    "{} divided by {} is {times}, with {} left over. Do the same on the right, to what {a} is multiplied by: `{} - {times}*{} = {}`.",
                    above.remainder,
                    last.remainder,
                    now.remainder,
                    above.multiplier,
                    bracketed(last.multiplier),
                    now.multiplier
                ),
            )
        }
        (InverseBeat::Result, Some(inverse)) => {
            let multiplier = it.lines[it.lines.len() - 1].multiplier;
            let forms = [multiplier, inverse.into()].iter().dedup().join(" ≡ ");
            (
                say!("The result"),
                math!("{a}^{{-1}} ≡ {inverse}"),
                say!(
                    "We have reached 1, so what {a} is multiplied by there, `{forms}`, is the inverse. Check: `{}`.",
                    times(ring, a, inverse)
                ),
            )
        }
        (InverseBeat::Result, None) => (
            say!("The result"),
            say!("{a} has no inverse mod {m}"),
            say!("{} divides both {a} and {m}, so subtracting can never get down to 1.", ring.common_factor(a)),
        ),
    };
    Shown::new("Extended Euclid", vec![table((0..it.lines.len()).map(row).collect())], words)
}

pub fn square_roots(it: &SquareRoots, at: SquareRootsBeat) -> Shown<'_> {
    let (ring, a, m) = (it.ring, it.a, it.ring.modulus);
    let value = |x| {
        let value = ring.reduce(Unreduced::from(ring.mul(x, x)) - Unreduced::from(a));
        Cell::math(value).marked(Mark::Pivot.when(value == 0))
    };
    let rows = vec![
        line(math!("x"), numbers(it.columns.clone()), Mark::Plain),
        line(math!("x^2"), numbers(it.columns.clone().map(|x| ring.mul(x, x))), Mark::of(SquareRootsBeat::Squares, at)),
        line(math!("x^2 - {a}"), it.columns.clone().map(value), Mark::of(SquareRootsBeat::Roots, at)),
    ];
    let first = it.roots.first().copied().map(Unreduced::from);
    let extra = first.and_then(|r| {
        Some((r, it.roots.iter().copied().map(Unreduced::from).find(|&x| x != r && ring.reduce(x + r) != 0)?))
    });
    let words = match (at, extra) {
        (SquareRootsBeat::Squares, _) => (
            say!("Squares mod {m}"),
            Text::default(),
            say!(
                "There are only {m} numbers, so we can try them all: `{}`.",
                times(ring, it.columns.end - 1, it.columns.end - 1)
            ),
        ),
        (SquareRootsBeat::Roots, _) => (
            say!("Roots of `x^2 - {a}`"),
            if it.roots.is_empty() { say!("none") } else { say!("{}", brief_and(&it.roots)) },
            say!(
                "A root is an `x` that makes the formula 0. With ordinary numbers `x^2 - {a}` has at most 2, and here it has {}.",
                it.roots.len()
            ),
        ),
        (SquareRootsBeat::Reason, Some((r, x))) => (
            say!("Why so many"),
            math!("{}", times(ring, ring.reduce(x - r), ring.reduce(x + r))),
            say!(
                "`x^2 - {a} ≡ (x - {r})(x + {r})`. At `x = {x}` neither factor is 0, and yet their product is. Mod a prime that can't happen."
            ),
        ),
        (SquareRootsBeat::Reason, None) => (
            say!("No more than 2"),
            Text::default(),
            match primes::is_prime(m.into()) {
                true => {
                    say!("{m} is prime, so a product is 0 only when a factor is. Two factors give at most two roots.")
                }
                false => say!(
                    "That is luck. {m} is not prime, so a product can be 0 when neither factor is, and that can make more roots."
                ),
            },
        ),
    };
    Shown::new(windowed(format!("Squares mod {m}"), it.columns.len(), m), vec![table(rows)], words)
}
