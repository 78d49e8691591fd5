//! The engine against second opinions: plain integer arithmetic and exhaustive search.

use std::collections::BTreeMap;

use itertools::Itertools;
use proptest::prelude::*;

use super::cursor::Cursor;
use super::division::Division;
use super::position::{EventIndex, TraceStep};
use super::problem::*;
use super::receiver::{Decoding, Ending};
use super::reduction::{Reduction, System};
use super::solve;
use super::trace::{Answer, Step};
use crate::algebra::{Divisor, Element, Field, Matrix, Poly};
use crate::testing::{self, seeded};

fn decoding(problem: Problem) -> Decoding {
    match solve(problem).answer {
        Answer::Decoding(decoding) => decoding,
        other => panic!("not a decoding: {other:?}"),
    }
}

/// Three symbols in five packets mod 7, which corrects one error.
fn course_code() -> Code {
    Code::plain(Field::prime(7).unwrap(), vec![1, 2, 3, 4, 5], 3, 1)
}

/// Every word of this length whose entries are below `symbols`.
fn words(length: usize, symbols: u32) -> impl Iterator<Item = Vec<Element>> {
    (0..length).map(|_| 0..symbols).multi_cartesian_product()
}

/// In how many places two words differ.
fn distance(a: &[Element], b: &[Element]) -> usize {
    a.iter().zip(b).filter(|(a, b)| a != b).count()
}

fn decode(code: &Code, word: &[Element]) -> Decoding {
    decoding(Problem::Decode { code: code.clone(), received: word.iter().copied().map(Some).collect() })
}

/// Every codeword of a code of three symbols, by plain integer arithmetic.
fn codewords(p: u32, points: &[Element]) -> Vec<Vec<Element>> {
    words(3, p).map(|c| points.iter().map(|x| (c[0] + c[1] * x + c[2] * x * x) % p).collect()).collect()
}

#[test]
fn every_word_mod_7_decodes_to_its_nearest_codeword() {
    let code = course_code();
    let codewords = codewords(7, &code.points);
    let mut counts = BTreeMap::new();
    for word in words(5, 7) {
        let Decoding { ending, pair, .. } = decode(&code, &word);
        let nearest = codewords.iter().find(|codeword| distance(codeword, &word) <= 1);
        assert_eq!(ending.found().map(|check| &check.codeword), nearest, "{word:?}");
        if let Some(check) = ending.found() {
            assert_eq!(check.message, check.codeword[..3]);
            assert_eq!(check.misses, Vec::from_iter((0..5).filter(|&i| word[i] != check.codeword[i])));
        }
        let free = pair.is_some_and(|pair| pair.free_variables > 0);
        *counts.entry((ending.outcome(), free)).or_insert(0) += 1;
    }
    let expected = [
        (("decoded", false), 10_290),
        (("decoded", true), 343),
        (("remainder", false), 4_116),
        (("inconsistent", false), 2_058),
    ];
    assert_eq!(counts, BTreeMap::from(expected));
}

#[test]
fn every_method_finds_the_nearest_codeword_mod_5() {
    let plain = Code::plain(Field::prime(5).unwrap(), vec![0, 1, 2, 3, 4], 3, 1);
    let codewords = codewords(5, &plain.points);
    let codes = [
        Code { method: Method::Homogeneous, ..plain.clone() },
        Code { method: Method::BruteForce, ..plain.clone() },
        Code { sign: Sign::Minus, ..plain },
    ];
    for (code, word) in itertools::iproduct!(&codes, words(5, 5).collect_vec()) {
        let nearest = codewords.iter().find(|codeword| distance(codeword, &word) <= 1);
        let ending = decode(code, &word).ending;
        assert_eq!(ending.found().map(|check| &check.codeword), nearest, "{code:?} {word:?}");
    }
}

#[test]
fn half_of_the_two_error_patterns_miscorrect() {
    let sent = [3, 0, 6, 0, 3];
    let endings = words(5, 7).filter(|word| distance(word, &sent) == 2).map(|word| {
        let fates = word.into_iter().map(Fate::Replaced).collect();
        decoding(Problem::Send(Sending { code: course_code(), message: vec![3, 0, 6], fates })).ending.outcome()
    });
    let counts = endings.counts();
    assert_eq!(counts["miscorrected"], 180);
    assert_eq!(counts.values().sum::<usize>(), 360);
    assert!(!counts.contains_key("decoded"));
}

#[test]
fn brute_force_stops_past_two_thousand_guesses() {
    // C(14, 4) = 1,001 and C(14, 5) = 2,002.
    for (errors, outcome) in [(4, "decoded"), (5, "too-many-guesses")] {
        let plain = Code::plain(Field::prime(17).unwrap(), (1..=14).collect(), 2, errors);
        assert_eq!(decode(&Code { method: Method::BruteForce, ..plain }, &[0; 14]).ending.outcome(), outcome);
    }
}

#[test]
fn entries_that_are_left_to_grow_never_overflow() {
    // On the way down, every operation adds (p − 1)² to the last entry of the last row, which is the most it can.
    // Mod 32,749 that leaves room for 4 rows, and mod 16,381 for 16.
    for (p, height) in itertools::iproduct!([16_381, 32_749, 32_771], 1..=20) {
        let field = Field::prime(p).unwrap();
        let mut rows = vec![vec![0; height + 1]; height];
        for (index, row) in rows.iter_mut().enumerate() {
            row[index] = 1;
            row[height] = field.neg(1);
        }
        rows[height - 1][..height].fill(1);
        let mut matrix = Matrix::new(rows);
        let reduction = Reduction::new(System::unnamed(field, matrix.clone()));
        for op in reduction.operations_in(EventIndex::FIRST..reduction.finish()) {
            matrix.apply(field, op);
        }
        assert_eq!(matrix, reduction.reduced, "{height} rows mod {p}");
    }
}

/// Small matrices over many fields.
fn systems() -> impl Strategy<Value = (Field, Matrix)> {
    (testing::fields(), 1..7_usize, 2..8_usize).prop_flat_map(|(field, height, width)| {
        // Zeros are made common, since swaps and free columns need them.
        let entry = prop_oneof![Just(0), field.elements()];
        let rows = prop::collection::vec(prop::collection::vec(entry, width), height);
        (Just(field), rows.prop_map(Matrix::new))
    })
}

fn dot(field: Field, row: &[Element], values: &[Element]) -> Element {
    row.iter().zip(values).fold(0, |sum, (&a, &x)| field.add(sum, field.mul(a, x)))
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn operations_replay_to_the_reduced_matrix_and_undo_to_the_first((field, first) in systems()) {
        let reduction = Reduction::new(System::unnamed(field, first.clone()));
        let operations = reduction.operations_in(EventIndex::FIRST..reduction.finish());
        let mut matrix = first.clone();
        for op in operations.clone() {
            let before = matrix.clone();
            matrix.apply(field, op);
            prop_assert_ne!(&matrix, &before);
        }
        prop_assert_eq!(&matrix, &reduction.reduced);
        for op in operations.rev() {
            matrix.apply(field, op.inverse(field));
        }
        prop_assert_eq!(matrix, first);
    }

    #[test]
    fn the_last_matrix_is_reduced_and_its_solutions_solve_the_first((field, first) in systems()) {
        let reduction = Reduction::new(System::unnamed(field, first.clone()));
        let rows = reduction.reduced.rows();
        let unknowns = first.unknowns();
        let leads = rows.iter().map(|row| row[..unknowns].iter().position(|&a| a != 0).unwrap_or(unknowns));
        prop_assert!(leads.clone().is_sorted());
        for (row, column) in leads.enumerate().filter(|&(_, column)| column < unknowns) {
            for (other, entries) in rows.iter().enumerate() {
                let expected = if other == row { 1 } else { 0 };
                prop_assert_eq!(entries[column], expected);
            }
        }
        for values in [reduction.solution(), reduction.solution_with(|_| 1)].into_iter().flatten() {
            prop_assert!(first.rows().iter().all(|row| dot(field, row, &values) == row[unknowns]));
        }
    }

    #[test]
    fn a_cursor_finds_the_same_matrix_by_any_route(
        (field, first) in systems(),
        route in prop::collection::vec(any::<prop::sample::Index>(), 1..8),
    ) {
        let unknowns = super::problem::Unknown::numbered(first.unknowns());
        let trace = solve(Problem::Reduce { field, unknowns, matrix: first.clone() });
        let mut cursor = Cursor::default();
        for step in route.iter().map(|index| index.index(trace.step_count())) {
            cursor.seek(&trace, TraceStep::at(step));
            let mut matrix = first.clone();
            for (_, earlier) in trace.steps().take(step + 1) {
                if let Step::Reduce(reduction, at) = earlier && let Some(op) = reduction.event(at).operation() {
                    matrix.apply(field, op);
                }
            }
            // The first step only restates the problem.
            let expected = if step == 0 { None } else { Some(&matrix) };
            prop_assert_eq!(cursor.matrix(), expected);
        }
    }

    #[test]
    fn a_message_survives_any_damage_within_the_limit(sending in testing::sendings()) {
        let Decoding { sent, ending, reception, .. } = decoding(Problem::Send(sending.clone()));
        let code = &sending.code;
        let changed = sent.unwrap().changed();
        if changed.len() <= code.errors && reception.lost() + 2 * changed.len() <= code.redundancy() {
            let Ending::Decoded(check) = ending else { panic!("{ending:?}") };
            prop_assert_eq!(&check.message, &sending.message);
            prop_assert_eq!(&check.misses, &changed);
        } else {
            prop_assert_ne!(ending.outcome(), "decoded");
        }
    }

    #[test]
    fn a_division_multiplies_back((field, rows) in systems(), sign in testing::signs()) {
        let dividend = Poly::new(rows.rows().concat());
        let divisor = Poly::new(rows.rows()[0].clone());
        let is_zero = rows.rows()[0].iter().all(|&coefficient| coefficient == 0);
        let divisor = Divisor::new(field, divisor);
        prop_assert_eq!(divisor.is_none(), is_zero);
        let Some(divisor) = divisor else { return Ok(()) };
        let division = Division::new(field, dividend.clone(), divisor.clone(), sign);
        let Division { quotient, remainder, .. } = &*division;
        prop_assert_eq!(quotient.mul(field, &divisor).add_multiple(field, 1, remainder), dividend);
        prop_assert!(remainder.is_zero() || remainder.degree() < divisor.degree());
    }
}
