//! A diagnosis or a hint is given only where it is true.

use itertools::Itertools;
use proptest::prelude::*;

use super::verdicts::{COURSE_EXAMPLE, quiz_at};
use super::{Level, quizzes};
use crate::algebra::{Field, Matrix};
use crate::engine::problem::Problem;
use crate::engine::reduction::{Event, Reduction, System};
use crate::engine::route::Gain;
use crate::lesson::Lesson;
use crate::notation;
use crate::practice::{Quiz, Verdict, operation};
use crate::testing::{request, seeded};
use crate::typeset::unicode;

fn reply(quiz: &Quiz, typed: &str) -> String {
    match quiz.judge(typed) {
        Verdict::Wrong(words) => unicode(&words),
        Verdict::Slip(words) => words,
        right => panic!("{typed}: {right:?}"),
    }
}

#[test]
fn no_sign_or_modulus_is_blamed_in_a_binary_field_and_no_order_in_one_number() {
    let lesson = Lesson::of_problem(request("send 3,5,6 --field 8 --errors 1 --corrupt 2=1")).unwrap();
    for asked in quizzes(&lesson, Level::Three) {
        for typed in 0..8 {
            let Verdict::Wrong(words) = asked.quiz.judge(&typed.to_string()) else { continue };
            let words = unicode(&words);
            assert!(!["modulus", "sign", "reverse order"].iter().any(|blamed| words.contains(blamed)), "{words}");
        }
    }
    // P = 7x² + 2x + 5.
    let secret = quiz_at("recover '(1,3) (3,8) (5,3)' --mod 11", "compare", 1);
    assert!(reply(&secret, "7").starts_with("That is the leading coefficient."));
}

#[test]
fn what_is_said_fits_the_answer() {
    let numerator = quiz_at(COURSE_EXAMPLE, "numerator", 1);
    assert!(reply(&numerator, "(x-1)(x-2)(x-3)").starts_with("Yours is 0 at x = 1 too"));
    assert!(reply(&quiz_at(COURSE_EXAMPLE, "delta", 1), "(x-2)(x-3)/3").starts_with("At x = 1 yours is 3"));
    assert!(reply(&quiz_at(COURSE_EXAMPLE, "evaluate", 1), "16+4+1 = 22").ends_with("the left one is 21."));
    assert_eq!(reply(&quiz_at(COURSE_EXAMPLE, "roots", 1), "x+5 = 0 so x = 5"), "Your x doesn't solve “x + 5 = 0”.");
    // There is a free unknown, but no row of zeros.
    let solutions = quiz_at("reduce '1 1 2' --mod 7", "free-variables", 1);
    assert!(!reply(&solutions, "none").contains("row of zeros"));
    let byte = quiz_at("send 200,100 --field 256 --encoding coefficients", "evaluate", 1);
    assert!(reply(&byte, "999").starts_with("999 is not in GF(256)."));
}

#[test]
fn a_hint_fits_its_problem() {
    let hint = |line, kind, index: usize| unicode(&quiz_at(line, kind, 1).hints[index]);
    assert!(hint("decode 4,5,4 --mod 7 --errors 1", "read-q", 0).ends_with("a₁ goes with x."));
    assert!(hint(COURSE_EXAMPLE, "read-q", 0).ends_with("a₃ goes with x³."));
    // 29 = 4·7 + 1, and 29 = 3·8 + 5.
    assert!(!hint("arithmetic 7 --mod 29", "picture", 1).contains("Go on"));
    assert!(hint("arithmetic 8 --mod 29", "picture", 1).contains("Go on"));

    let lesson = Lesson::of_problem(request("size --length 6")).unwrap();
    let prompts: Vec<_> = quizzes(&lesson, Level::Three).iter().map(|asked| unicode(&asked.quiz.prompt)).collect();
    assert!(matches!(&prompts[..], [only] if only.contains("smallest prime")), "{prompts:?}");
}

#[test]
fn a_row_operation_is_praised_only_for_what_it_gains() {
    let gain = |rows: [[u32; 3]; 2], typed| {
        let matrix = Matrix::new(rows.map(Vec::from).into());
        let Ok(Event::Own { gain, .. }) = operation::own_event(typed, Field::prime(7).unwrap(), &matrix) else {
            panic!("{typed} is refused")
        };
        gain
    };
    let with_pivot = [[1, 1, 3], [2, 5, 4]];
    assert_eq!(gain(with_pivot, "R2 - 2R1"), Gain::Cleared(0));
    assert_eq!(gain(with_pivot, "R2 - R1"), Gain::Uncleared(0));
    assert_eq!(gain(with_pivot, "4R2"), Gain::Nothing);
    assert_eq!(gain(with_pivot, "R1 + R2"), Gain::LostOne);
    // With no pivot yet, a leading 1 is worth having. With two, one is to spare.
    assert_eq!(gain([[3, 1, 3], [2, 5, 4]], "R1 - R2"), Gain::LeadingOne);
    assert_eq!(gain([[1, 1, 3], [1, 5, 4]], "R2 + R1"), Gain::Uncleared(0));
    // The pivot belongs in the upper row, whatever is below it.
    assert_eq!(gain([[5, 1, 3], [1, 5, 4]], "R1/5"), Gain::LeadingOne);
    assert_eq!(gain([[5, 1, 3], [1, 5, 4]], "R1 - 4R2"), Gain::LeadingOne);
}

#[test]
fn more_of_the_quotient_than_its_next_term_is_right() {
    // The quotient is x² + 2x + 3.
    let quiz = |nth| quiz_at("divide x^3+3x^2+5x+3 x+1 --mod 7", "quotient-term", nth);
    let praise = |nth, typed| match quiz(nth).judge(typed) {
        Verdict::RightAndMore(words) => unicode(&words),
        other => panic!("{typed}: {other:?}"),
    };
    assert!(praise(1, "x^2 + 2x + 3").contains("the whole quotient"));
    assert!(praise(3, "x^2 + 2x + 3").contains("the whole quotient"));
    for (nth, typed) in [(1, "x^2 + 2x"), (2, "x^2 + 2x"), (2, "2x + 3")] {
        assert!(!praise(nth, typed).contains("whole"), "{typed}");
    }
    for (nth, typed) in [(1, "x^2 + 2x + 4"), (1, "2x + 3"), (1, "x^2 + 3"), (2, "x^2")] {
        assert!(matches!(quiz(nth).judge(typed), Verdict::Wrong(_)), "{typed}");
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn our_own_next_move_is_always_a_gain(
        field in prop::sample::select(&["--mod 2", "--mod 3", "--mod 7", "--field 8"]),
        entries in prop::collection::vec(0..7_u32, 20),
        width in 3..=5_usize,
        height in 2..=4_usize,
    ) {
        let rows = entries.chunks(width).take(height).map(|row| row.iter().join(" ")).join("; ");
        let problem = notation::read(&request(&format!("reduce '{rows}' {field}"))).unwrap().problem;
        let Problem::Reduce { field, mut matrix, .. } = problem else { panic!("{rows} is no matrix") };
        let system = System::unnamed(field, matrix.clone());
        while let Some((op, _)) = Reduction::next_operation(&system, &matrix) {
            let gain = Gain::of(field, &matrix, op);
            prop_assert!(!gain.is_idle() && !gain.is_loss(), "{op:?} on {matrix:?} is {gain:?}");
            matrix.apply(field, op);
        }
    }
}
