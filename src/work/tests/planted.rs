//! Right workings pass, and a slip that is planted in one is found.

use itertools::Itertools;
use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::scribe::{Hand, Integers, Plant, Scribe, typed};
use super::{described, marker};
use crate::testing::seeded;
use crate::work::{LineVerdict, WorkReport};

/// So large that no wrong line is right by chance.
const LARGE_PRIME: i64 = 10_007;

#[derive(Clone, Copy, Debug)]
enum Solving {
    Equations,
    Matrix,
    Substitution,
}

#[derive(Clone, Copy, Debug)]
enum Homework {
    Decode { errors: usize, by: Solving },
    Interpolate(Solving),
    Reduce(Solving),
    Lagrange,
    Divide { is_bare: bool },
}

/// A problem made from `numbers`, and how it is worked.
#[derive(Clone, Debug)]
struct Assignment {
    homework: Homework,
    p: i64,
    hand: Hand,
    length: usize,
    numbers: Integers,
}

impl Assignment {
    /// The problem's command and its marked working, unless that came to a missing pivot.
    fn worked(&self, plants: &[Plant]) -> Option<WorkReport> {
        let mut scribe = Scribe { p: self.p, hand: self.hand, plants: plants.to_vec(), lines: Vec::new() };
        let problem = self.work(&mut scribe)?;
        Some(
            marker(&format!("{problem} --mod {}", self.p)).mark(&scribe.lines.iter().map(String::as_str).collect_vec()),
        )
    }

    fn work(&self, scribe: &mut Scribe) -> Option<String> {
        let Self { p, length, .. } = *self;
        let mut numbers = self.numbers.iter().map(|number| 1 + number % (p - 1));
        let poly = numbers.by_ref().take(length).collect_vec();
        let points = (1..=length as i64).map(|x| (x, scribe.at(&poly, x))).collect_vec();
        let interpolate = format!("interpolate '{}'", points.iter().map(|(x, y)| format!("({x},{y})")).join(" "));
        match self.homework {
            Homework::Decode { errors, by } => self.decode(scribe, &poly, &numbers.take(errors).collect_vec(), by),
            Homework::Interpolate(by) => {
                let rows = points.iter().map(|&(x, y)| [self.falling_powers(x, length), vec![y]].concat()).collect();
                let values = solve(scribe, rows, &names('a', length), by)?;
                scribe.name("P(x)", values.into_iter().rev().collect());
                Some(interpolate)
            }
            Homework::Reduce(by) => {
                let with_right_side = |left: Integers| {
                    let right = left.iter().zip(&poly).map(|(a, b)| a * b).sum::<i64>() % p;
                    [left, vec![right]].concat()
                };
                let rows = (0..length).map(|_| with_right_side(numbers.by_ref().take(length).collect())).collect_vec();
                let matrix = rows.iter().map(|row| row.iter().join(" ")).join("; ");
                solve(scribe, rows, &(1..=length).map(|index| format!("x_{index}")).collect_vec(), by)?;
                Some(format!("reduce '{matrix}'"))
            }
            Homework::Lagrange => scribe.lagrange(&points).map(|_| interpolate),
            Homework::Divide { is_bare } => {
                let dividend = [poly, numbers.by_ref().take(2).collect()].concat();
                let divisor = [numbers.take(2).collect(), vec![1]].concat();
                scribe.divide(&dividend, &divisor, is_bare);
                Some(format!("divide '{}' '{}'", typed(&dividend), typed(&divisor)))
            }
        }
    }

    fn falling_powers(&self, x: i64, count: usize) -> Integers {
        (0..count as u32).rev().map(|degree| x.pow(degree) % self.p).collect()
    }

    /// Berlekamp–Welch, where packets 2, 4 and so on are out by `offsets`.
    fn decode(&self, scribe: &mut Scribe, poly: &[i64], offsets: &[i64], by: Solving) -> Option<String> {
        let errors = offsets.len();
        let in_q = poly.len() + errors;
        let mut received = (1..=(in_q + errors) as i64).map(|x| scribe.at(poly, x)).collect_vec();
        for (packet, offset) in received.iter_mut().skip(1).step_by(2).zip(offsets) {
            *packet = (*packet + offset) % self.p;
        }
        let row = |(x, &r): (i64, &i64)| {
            let of_e = self.falling_powers(x, errors).into_iter().map(|power| (-r * power).rem_euclid(self.p));
            [self.falling_powers(x, in_q), of_e.collect(), vec![r * x.pow(errors as u32) % self.p]].concat()
        };
        let rows = (1..).zip(&received).map(row).collect();
        let mut values = solve(scribe, rows, &[names('a', in_q), names('b', errors)].concat(), by)?;
        values.reverse();
        let q = scribe.name("Q(x)", values[errors..].to_vec());
        let e = scribe.name("E(x)", [&values[..errors], &[1]].concat());
        if e[errors] != 1 {
            return None;
        }
        let quotient = scribe.divide(&q, &e, false);
        let found = scribe.name("P(x)", quotient);
        scribe.read_message(&found);
        Some(format!("decode {} --errors {errors}", received.iter().join(",")))
    }
}

fn names(letter: char, count: usize) -> Vec<String> {
    (0..count).rev().map(|index| format!("{letter}_{index}")).collect()
}

fn solve(scribe: &mut Scribe, rows: Vec<Integers>, names: &[String], by: Solving) -> Option<Integers> {
    match by {
        Solving::Equations => scribe.eliminate(rows, names, false),
        Solving::Matrix => scribe.eliminate(rows, names, true),
        Solving::Substitution => scribe.substitute(rows, names),
    }
}

fn assignments(primes: &'static [i64]) -> impl Strategy<Value = Assignment> {
    let solving = || select(&[Solving::Equations, Solving::Matrix, Solving::Substitution]);
    let homework = prop_oneof![
        (1..=2_usize, solving()).prop_map(|(errors, by)| Homework::Decode { errors, by }),
        solving().prop_map(Homework::Interpolate),
        solving().prop_map(Homework::Reduce),
        Just(Homework::Lagrange),
        any::<bool>().prop_map(|is_bare| Homework::Divide { is_bare }),
    ];
    let hand = select(&[Hand::Plain, Hand::Numbered, Hand::Unicode, Hand::Latex]);
    (homework, select(primes), hand, 2..=3_usize, prop::collection::vec(0..LARGE_PRIME, 12))
        .prop_map(|(homework, p, hand, length, numbers)| Assignment { homework, p, hand, length, numbers })
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn a_right_working_passes(assignment in assignments(&[7, 11, 13, 257, LARGE_PRIME])) {
        let report = assignment.worked(&[]);
        prop_assume!(report.is_some());
        let report = report.unwrap();
        prop_assert!(report.lines.iter().all(|line| line.verdict == LineVerdict::Right), "{}", described(&report));
    }

    #[test]
    fn one_slip_is_found_and_only_carried_after_that(
        assignment in assignments(&[LARGE_PRIME]), place: Index, entry in 0..1000_usize, is_carried: bool,
    ) {
        let line = 1 + place.index(assignment.worked(&[]).unwrap().lines.len());
        let report = assignment.worked(&[Plant { line, entry, is_carried }]);
        prop_assume!(report.is_some());
        let report = report.unwrap();
        for marked in &report.lines {
            let is_as_expected = match marked.verdict {
                LineVerdict::Right => marked.number != line,
                LineVerdict::Wrong => marked.number == line,
                LineVerdict::Carried(slip) => is_carried && slip == line,
                LineVerdict::Unread => false,
            };
            prop_assert!(is_as_expected, "line {}, with a slip in {line}:\n{}", marked.number, described(&report));
        }
    }

    #[test]
    fn a_second_slip_is_fresh(assignment in assignments(&[LARGE_PRIME]), places: [Index; 2], entry in 0..1000_usize) {
        let count = assignment.worked(&[]).unwrap().lines.len();
        let first = 1 + places[0].index(count - 1);
        let second = first + 1 + places[1].index(count - first);
        let plant = |line, entry| Plant { line, entry, is_carried: true };
        let report = assignment.worked(&[plant(first, entry), plant(second, 3 * entry + 1)]);
        prop_assume!(report.is_some());
        let report = report.unwrap();
        let verdicts = [first, second].map(|line| report.lines[line - 1].verdict);
        prop_assert_eq!(verdicts, [LineVerdict::Wrong; 2], "lines {} and {}:\n{}", first, second, described(&report));
    }

    /// In a small field a changed coefficient may leave a line true, so there the slip is in a right side.
    #[test]
    fn a_slip_is_found_in_a_small_field_too(assignment in assignments(&[7, 11, 13]), place: Index, is_carried: bool) {
        prop_assume!(matches!(assignment.homework, Homework::Interpolate(_) | Homework::Reduce(_)));
        let line = 1 + place.index(assignment.length);
        let plant = Plant { line, entry: assignment.length, is_carried };
        let report = assignment.worked(&[]).and(assignment.worked(&[plant]));
        prop_assume!(report.is_some());
        let report = report.unwrap();
        let fresh = report.lines.iter().filter(|line| line.verdict == LineVerdict::Wrong).map(|line| line.number);
        prop_assert_eq!(fresh.collect_vec(), [line], "{}", described(&report));
    }
}
