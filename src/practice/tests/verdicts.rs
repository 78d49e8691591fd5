//! What a quiz says to particular answers: equal ones, unfinished ones, and each known mistake.

use super::quizzes;
use crate::algebra::{Field, Matrix};
use crate::engine::reduction::System;
use crate::lesson::course;
use crate::lesson::{Lesson, Walk};
use crate::notation::read_operation;
use crate::practice::counting::{self, Harm};
use crate::practice::mistake::Mistake;
use crate::practice::quizzes::written;
use crate::practice::{Level, Quiz, Verdict, operation};
use crate::testing::request;
use crate::typeset::unicode;

pub const COURSE_EXAMPLE: &str = "send 3,0,6 --mod 7 --corrupt 2=1 --locator-sign minus";
pub const PETKA: &str = "decode PETKA --alphabet EITLFOKSBPA --mod 11 --errors 1";

/// The `nth` quiz, counting from 1, that leads to a step of this kind in `lesson`.
fn quiz_in(lesson: &Lesson, kind: &str, nth: usize) -> Quiz {
    quizzes(lesson, Level::Three).into_iter().filter(|asked| asked.kind == kind).nth(nth - 1).unwrap().quiz
}

/// Like [`quiz_in`], for the problem that the command `line` sets.
pub fn quiz_at(line: &str, kind: &str, nth: usize) -> Quiz {
    quiz_in(&Lesson::of_problem(request(line)).unwrap(), kind, nth)
}

#[test]
fn brute_force_takes_the_slides_letter_as_well_as_ours() {
    let quiz = quiz_at("decode 3,1,6,0,3 --mod 7 --errors 1 --method brute-force", "equation", 2);
    for answer in ["4c2 + 2c1 + c0 = 1", "4p2 + 2p1 + p0 = 1", "4p₂ + 2p_1 + P0 ≡ 8", "4 2 1 1"] {
        assert_eq!(quiz.judge(answer), Verdict::Right, "{answer}");
    }
    assert!(matches!(quiz.judge("4p0 + 2p1 + p2 = 1"), Verdict::Wrong(_)));
}

#[test]
fn any_equal_answer_is_right_and_a_slip_is_not_wrong() {
    let cases: [(_, _, &[&str]); 11] = [
        (COURSE_EXAMPLE, "inverse", &["4", "-3", "11", "2^-1 = 4 (mod 7)"]),
        (COURSE_EXAMPLE, "delta", &["4x^2+x+3", "4(x-2)(x-3)", "3 - 6x - 3x²", "Δ1(x) = 4x2 + x + 3"]),
        (COURSE_EXAMPLE, "equation", &["1 1 1 1 3 3", "1,1,1,1,-4 | 10", "111133", "1 1 1 1 3 = 3"]),
        (COURSE_EXAMPLE, "equation", &["a3+a2+a1+a0+3b0=3", "a₀ + a₁ + a_2 + A3 - 4*b_0 ≡ 10 (mod 7)"]),
        (COURSE_EXAMPLE, "read-e", &["x + 5 = 0", "E(x) = x - 2 = x + 5"]),
        (COURSE_EXAMPLE, "compare", &["P(1)=3, P(2)=0, P(3)=6", "m = 3, 7, 13 ≡ 3, 0, 6"]),
        (
            COURSE_EXAMPLE,
            "compare",
            &["P(2)=0 P(1)=3 P(3)=6", "3, 7≡0, 13≡6", "P(1) = 3 mod 7 and P(2) = 7 ≡ 0; P(3) = -1", "m = (3, 0, 6)"],
        ),
        (COURSE_EXAMPLE, "roots", &["E(2) = 0", "x = 9 ≡ 2"]),
        (COURSE_EXAMPLE, "evaluate", &["P(4) = 16 + 4 + 1 = 21", "21 ≡ 0"]),
        (PETKA, "roots", &["3", "x = 3", "packet 3", "-8"]),
        (PETKA, "compare", &["pea", "9, 0, -1", "P E A"]),
    ];
    for (line, kind, answers) in cases {
        let quiz = quiz_at(line, kind, 1);
        for answer in answers {
            assert_eq!(quiz.judge(answer), Verdict::Right, "{answer}");
        }
        assert!(matches!(quiz.judge("4 +* #"), Verdict::Slip(_)), "{kind}");
    }
    let slips = [
        ("equation", "1 1 1", "takes 6"),
        ("equation", "2 2 2 2 6 6", "times 2"),
        ("delta", "(x-2)(x-3)/2", "Good so far"),
        ("delta", "(x-2)(x-3)/((1-2)(1-3))", "Good so far"),
        ("read-e", "x + 2 = x + 5", "not equal"),
        ("read-e", "x + 5c", "“c” stands for"),
        ("quotient-term", "a2", "“a_2” stands for"),
        ("roots", "T", "as a number"),
        ("roots", "E(5) = 2", "just the x"),
        ("compare", "P(0)=3, P(1)=0, P(2)=6", "at x = 1, 2, 3"),
        ("evaluate", "20 = 0", "not equal"),
        ("evaluate", "P(5) = 0", "at x = 4"),
        ("evaluate", "21 mod 5", "not mod 5"),
        ("evaluate", "14/2", "Good so far"),
    ];
    assert!(matches!(quiz_at(COURSE_EXAMPLE, "compare", 1).judge("P(2)=3, P(1)=0, P(3)=6"), Verdict::Wrong(_)));
    for (kind, typed, words) in slips {
        let verdict = quiz_at(COURSE_EXAMPLE, kind, 1).judge(typed);
        assert!(matches!(&verdict, Verdict::Slip(reason) if reason.contains(words)), "{typed}: {verdict:?}");
    }
}

#[test]
fn a_count_may_come_with_its_unit_and_a_choice_in_words() {
    let judge = |question, typed| written::quiz(&question).judge(typed);
    assert_eq!(judge(counting::packets(6, 0, 2), "10 packets"), Verdict::Right);
    assert_eq!(judge(counting::packets(6, 0, 2), "n + 2k = 10"), Verdict::Right);
    assert_eq!(judge(counting::noticed(1), "sometimes"), Verdict::Right);
    assert!(matches!(judge(counting::locator_unknowns(1), "b0"), Verdict::Slip(_)));
    let negative = judge(counting::packets(6, 0, 2), "-4");
    assert!(matches!(negative, Verdict::Wrong(words) if unicode(&words).contains("too small")));
}

#[test]
fn the_student_says_what_a_failed_decoding_means() {
    let cases = [
        ("decode 3,1,6,6,3 --mod 7 --errors 1", "contradiction", "no solutions", "more than one"),
        ("decode 3,1,6,3,3 --mod 7 --errors 1", "remainder", "yes", "no"),
        // The nearest codeword is 3 changes away, so a remainder doesn't mean exactly one too many.
        ("decode 1,4,5,2,3,6 --mod 7 --length 3", "remainder", "yes", "no"),
        ("decode 4,4,4 --mod 7 --start 0 --errors 1", "free-variables", "7", "one"),
    ];
    for (line, kind, right, wrong) in cases {
        let quiz = quiz_at(line, kind, 1);
        assert_eq!(quiz.judge(right), Verdict::Right, "{kind}");
        assert!(matches!(quiz.judge(wrong), Verdict::Wrong(_)), "{kind}");
    }
}

#[test]
fn with_a_free_unknown_just_the_pairs_that_solve_the_equations_are_right() {
    let line = "decode 4,4,4 --mod 7 --start 0 --errors 1";
    for (a1, a0) in itertools::iproduct!(0..7, 0..7) {
        let verdict = quiz_at(line, "read-q", 1).judge(&format!("{a1}x + {a0}"));
        // Q = 4·E = 4x + 4b₀.
        assert_eq!(!matches!(verdict, Verdict::Wrong(_)), a1 == 4, "{a1} {a0}");
        let Verdict::RightOtherwise(solution) = verdict else { continue };
        let mut walk = Walk::new(Lesson::of_problem(request(line)).unwrap());
        walk.reroute(|route| route.solution = Some(solution));
        let quiz = quiz_in(walk.lesson(), "read-e", 1);
        for b0 in 0..7 {
            let is_taken = quiz.judge(&format!("x + {b0}")) == Verdict::Right;
            assert_eq!(is_taken, 4 * b0 % 7 == a0, "{a0} {b0}");
        }
    }
}

#[test]
fn each_named_mistake_gets_its_own_diagnosis() {
    use Mistake::*;
    let field = Field::prime(7).unwrap();
    let matrix = Matrix::new(vec![vec![1, 3, 2], vec![2, 1, 5], vec![0, 0, 0]]);
    let system = System::unnamed(field, matrix.clone());
    let (op, sign) = read_operation("R2 - 2R1", field, 3).unwrap();
    let row = || operation::resulting_row(&system, &matrix, op, sign).unwrap();
    let asked = |question| written::quiz(&question);
    let cases = [
        (RealDivision, quiz_at(COURSE_EXAMPLE, "inverse", 1), "1/2"),
        (RealDivision, quiz_at(COURSE_EXAMPLE, "inverse", 1), "0.5"),
        (RealDivision, quiz_at("divide 5x^2 2x+1 --mod 7", "quotient-term", 1), "2x"),
        (NegativeForInverse, quiz_at(COURSE_EXAMPLE, "inverse", 1), "5"),
        (NoInverse, quiz_at(COURSE_EXAMPLE, "delta", 1), "2(x-2)(x-3)"),
        (DroppedSign, quiz_at(COURSE_EXAMPLE, "denominator", 2), "1"),
        (DroppedSign, row(), "0 5 1"),
        (FactorSign, quiz_at(PETKA, "roots", 1), "8"),
        (NoWeights, quiz_at(COURSE_EXAMPLE, "sum", 1), "1"),
        (AddedInstead, row(), "4 0 2"),
        (AddedInstead, quiz_at(COURSE_EXAMPLE, "subtract", 1), "4x^2 + 6x"),
        (AddedInstead, quiz_at(COURSE_EXAMPLE, "subtract", 1), "2x^3 + 4x^2 + 6x"),
        (ZeroRow, quiz_at("reduce '1 1 2; 2 2 4' --mod 7", "free-variables", 1), "none"),
        (NoRightSide, row(), "0 2 5"),
        (Reversed, quiz_at(COURSE_EXAMPLE, "read-q", 1), "5x^3 + 6x^2 + 6x + 1"),
        (LocatorSign, quiz_at(COURSE_EXAMPLE, "read-e", 1), "x + 2"),
        (CrossingSign, quiz_at(PETKA, "equation", 1), "1 1 1 1 9 9"),
        (MonicUnknown, quiz_at(PETKA, "locator", 1), "2"),
        (RootAsValue, quiz_at(COURSE_EXAMPLE, "roots", 1), "1"),
        (ReadWhatArrived, quiz_at(PETKA, "compare", 1), "PET"),
        (OtherEncoding, quiz_at(COURSE_EXAMPLE, "compare", 1), "1 1 1"),
        (IntegerArithmetic, quiz_at("send 3,5 --field 256 --encoding coefficients", "evaluate", 1), "8"),
        (IntegerArithmetic, quiz_at("send 200,100 --field 256 --encoding coefficients", "evaluate", 1), "300"),
        (IntegerArithmetic, quiz_at("send 3,5 --field 8", "denominator", 1), "1"),
        (ErrorAsLoss, asked(counting::packets(6, 0, 2)), "8"),
        (LossAsError, asked(counting::packets(6, 2, 0)), "10"),
        (DegreeForCount, asked(counting::polynomials(5, 2, 1)), "5"),
        (NotPrime, asked(counting::prime(8, None)), "9"),
        (ErrorsAssumed, asked(counting::errors_allowed(3, 5)), "5"),
        (AlwaysNoticed, asked(counting::noticed(1)), "always"),
        (FractionOfMessage, asked(counting::fraction(4, 4, Harm::Loss)), "15"),
    ];
    for (mistake, quiz, typed) in cases {
        let Verdict::Wrong(diagnosis) = quiz.judge(typed) else { panic!("{mistake:?}: {:?}", quiz.judge(typed)) };
        assert!(unicode(&diagnosis).starts_with(&unicode(&mistake.words())), "{mistake:?}: {}", unicode(&diagnosis));
    }
    assert_eq!(operation::own_event("R1 + R3", field, &matrix), Err(ZeroRow.words()));
}

#[test]
fn an_unforeseen_answer_is_put_to_use() {
    let explanation = |kind, typed| match quiz_at(COURSE_EXAMPLE, kind, 1).judge(typed) {
        Verdict::Wrong(words) => unicode(&words),
        other => panic!("{other:?}"),
    };
    assert_eq!(explanation("inverse", "6"), "Yours gives 2·6 = 12 ≡ 5, not 1.");
    assert_eq!(explanation("sum", "3x"), "At x = 2 yours is 6, and it must be 0.");
    assert_eq!(explanation("roots", "4"), "E(4) = 2, not 0.");
}

#[test]
fn a_lessons_question_takes_working_and_equal_answers() {
    let review = course::find("review").unwrap().load().unwrap();
    let judge = |nth, typed| quiz_in(&review, "answer", nth).judge(typed);
    for (nth, typed) in [(1, "6 + 2"), (11, "E(3) = 0"), (12, "3 - 5x"), (13, "(5, 7)"), (13, "P(2) = 7 ≡ 0, P(1) = 5")]
    {
        assert_eq!(judge(nth, typed), Verdict::Right, "{typed}");
    }
    assert!(matches!(judge(1, "6 + 2 = 9"), Verdict::Wrong(reason) if unicode(&reason).contains("not equal")));
}
