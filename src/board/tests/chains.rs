//! Every `=` and `≡` that can be worked out holds, and each field is written in its own way.

use itertools::Itertools;
use proptest::prelude::*;

use super::calculator::Numbers;
use super::transcript::StepTranscript;
use crate::algebra::{Divisor, Field, Poly};
use crate::engine::cursor::Cursor;
use crate::engine::equations::EquationStep;
use crate::engine::problem::Problem;
use crate::engine::sender::EncodeStep;
use crate::engine::solve;
use crate::engine::trace::Step;
use crate::notation::read;
use crate::testing::{fields, request, seeded, sendings, signs};

/// Where the two sides of a link are compared, if they are polynomials.
const TRIED_XS: [u128; 3] = [2, 3, 1_000_003];

/// Later guesses of a brute force have nothing new in them.
const MOST_STEPS: usize = 300;

/// How one field's formulas are to be read.
#[derive(Clone, Copy)]
struct Meanings {
    equal: Numbers,
    congruent: Numbers,
}

impl Meanings {
    const COUNTING: Self = Self { equal: Numbers::WHOLE, congruent: Numbers::WHOLE };

    fn of(field: Field) -> Self {
        match field.poly().map(|reducer| Numbers::Bits(reducer.into())) {
            Some(bits) => Self { equal: bits, congruent: bits },
            None => Self { equal: Numbers::WHOLE, congruent: Numbers::Modulo(field.order().into()) },
        }
    }

    /// Whether it holds, for each link of `chain` whose two sides can be worked out.
    fn verdicts(self, chain: &str) -> Vec<bool> {
        let mut sides = chain.split(['=', '≡']).map(|side| side.trim().to_string()).collect_vec();
        // An XOR and its result are written in bits.
        if let Some(at) = sides.iter().position(|side| side.contains("XOR")) {
            for side in &mut sides[at..=at + 1] {
                *side = side.split(" XOR ").map(|bits| u32::from_str_radix(bits, 2).unwrap()).join(" + ");
            }
        }
        let mut verdicts = Vec::new();
        for ((left, right), sign) in sides.iter().tuple_windows().zip(chain.matches(['=', '≡'])) {
            // `x = 2` chooses a point, and `0 = 2` is what an inconsistent row says.
            if sides.len() == 2 && (left == "x" || left == "0") {
                continue;
            }
            let numbers = if sign == "=" { self.equal } else { self.congruent };
            let agrees_at = |x| Some(numbers.value(left, x)? == numbers.value(right, x)?);
            verdicts.extend(TRIED_XS.into_iter().filter_map(agrees_at).min());
        }
        verdicts
    }
}

/// Checks all that is written in the working of `problem`, and gives the number of links that were worked out.
fn check(problem: Problem) -> usize {
    let field = problem.field().unwrap();
    let trace = solve(problem);
    let mut cursor = Cursor::default();
    let mut links = 0;
    for (at, step) in trace.steps().take(MOST_STEPS) {
        let StepTranscript { told, shown } = StepTranscript::new(&trace, &mut cursor, at);
        let is_counting =
            matches!(step, Step::Encode(_, EncodeStep::Plan) | Step::Equations(_, EquationStep::Unknowns));
        let meanings = if is_counting { Meanings::COUNTING } else { Meanings::of(field) };
        for formula in told.formulas.iter().chain(&shown.formulas) {
            let verdicts = formula.split(", ").flat_map(|chain| meanings.verdicts(chain)).collect_vec();
            assert!(!verdicts.contains(&false), "{formula} is false in {field:?}");
            links += verdicts.len();
        }
        check_notation(field, &(told.text + &shown.text));
    }
    links
}

fn check_notation(field: Field, written: &str) {
    if field.order().is_multiple_of(2) {
        assert!(!written.replace("^−1", "").contains('−'), "a minus sign in {field:?}:\n{written}");
    }
    if field.poly().is_some() {
        // Only the polynomials in t, which stand for bits, are reduced mod anything.
        let is_about_bits = |line: &str| line.contains("t^") || line.contains("≡ t") || line.ends_with(" ≡ 1");
        for line in written.lines().filter(|line| !is_about_bits(line)) {
            assert!(!line.contains("mod ") && !line.contains('≡'), "a modulus in {field:?}: {line}");
        }
    }
}

/// Short polynomials, with many a coefficient that is 0.
fn polys(field: Field) -> impl Strategy<Value = Poly> {
    prop::collection::vec(prop_oneof![1 => Just(0), 3 => field.elements()], 1..6).prop_map(Poly::new)
}

fn divisions() -> impl Strategy<Value = Problem> {
    let parts = fields().prop_flat_map(|field| (Just(field), polys(field), polys(field), signs()));
    parts.prop_filter_map("the divisor is 0", |(field, dividend, divisor, sign)| {
        Some(Problem::Divide { field, dividend, divisor: Divisor::new(field, divisor)?, sign })
    })
}

#[test]
fn a_false_link_is_found() {
    let mod_7 = Meanings::of(Field::prime(7).unwrap());
    assert_eq!(mod_7.verdicts("P(3) = 3·5 = 15 ≡ 1"), [true, true]);
    assert_eq!(mod_7.verdicts("3·5 = 1 ≡ 2"), [false, false]);
    assert_eq!(mod_7.verdicts("(x − 1)(x − 2) ≡ x^2 + 4x + 2 ≡ x^2 + 3x + 2"), [true, false]);
    let gf_8 = Meanings::of(Field::binary(0b1011).unwrap());
    assert_eq!(gf_8.verdicts("3 + 5 = 011 XOR 101 = 110 = 7"), [true, true, false]);
}

#[test]
fn the_links_of_a_working_are_found_in_both_kinds_of_field() {
    for field in ["--mod 7", "--field 8"] {
        let reading = read(&request(&format!("send 3,0,6 --errors 1 --corrupt 2=1 {field}"))).unwrap();
        // Each of the ten evaluations has some, and so has each phase of each Δ.
        assert!(check(reading.problem) > 25);
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn the_working_of_a_message_holds(sending in sendings()) {
        check(Problem::Send(sending));
    }

    #[test]
    fn the_working_of_a_division_holds(division in divisions()) {
        check(division);
    }
}
