//! The names and marks that the boards use.

use super::{Formula, say};

/// Each name, and what it means.
const MEANINGS: &[(&str, &str)] = &[
    ("packet", "one value of `P`, known by its `x`: packet 2 is `P(2)`"),
    ("`n`", "how many symbols the message has"),
    ("`k`", "how many packets may be changed; each costs 2 more"),
    ("`P(x)`", "the polynomial that holds the message"),
    ("codeword", "all the packets of one polynomial, as they are sent"),
    ("`r_i`", "what arrived for `x = i`"),
    ("`Δ_2(x)`", "the piece of `P` that is 1 at `x = 2` and 0 at the other points"),
    ("`E(x)`", "the error locator, which is 0 at each changed packet's `x`"),
    ("`Q(x)`", "`P(x)*E(x)`; its coefficients are the `a`'s, and `E`'s the `b`'s"),
    ("`N(x)`", "`Q` by another name, in the homogeneous method"),
    ("`15 ≡ 1`", "mod 7, these leave the same remainder on dividing by 7"),
    ("`3^{-1}`", "the inverse of 3: what 3 is multiplied by to give 1"),
    ("`R2 ← R2 - 3*R1`", "row 2 becomes itself less 3 times row 1"),
    ("pivot", "the entry that is used to clear its column"),
];

/// Each mark, and what it means.
const MARKS: &[(&str, &str)] = &[
    ("▸", "the line that this step wrote; changed entries stand out"),
    (BRACKETS, "the pivot, or the packet or column in hand"),
    ("◦", "the row whose multiple was added"),
    ("✗", "a changed packet, a row left out, or a check that fails"),
    ("✓", "a check that passes"),
    ("_", "a lost packet"),
    ("●", "a point on a plot, or a place that is picked out"),
    ("○", "a point of `P` that has not arrived"),
    ("┊", "lines that don't fit are hidden here"),
    ("…", "more stands here than is shown"),
];

/// The one mark that goes round something, with a number for an example.
const BRACKETS: &str = "[1]";

/// A line for each name, with its meaning beside it.
pub fn notation() -> Vec<Formula> {
    MEANINGS.iter().map(explained).collect()
}

/// A line for each mark, with its meaning beside it.
pub fn marks() -> Vec<Formula> {
    MARKS.iter().map(explained).collect()
}

/// The same, for just the marks that are among the characters of a `screen`.
pub fn marks_in(screen: &str) -> Vec<Formula> {
    let is_there = |mark: &str| match mark {
        BRACKETS => screen.split('[').skip(1).any(|after| after.starts_with(|c: char| c.is_ascii_digit())),
        // In a command, or before an index, it is no mark.
        "_" => screen.contains(" _"),
        _ => screen.contains(mark),
    };
    MARKS.iter().filter(|(mark, _)| is_there(mark)).map(explained).collect()
}

fn explained((name, meaning): &(&str, &str)) -> Formula {
    Formula::new(say!("{name}"), say!("{meaning}"))
}
