use itertools::Itertools;
use proptest::prelude::*;
use strum::IntoEnumIterator;

use super::generate::{Exercise, exercise};
use super::mistake::Mistake;
use super::*;
use crate::algebra::{Field, Matrix};
use crate::engine::problem::Problem;
use crate::engine::trace::{Answer, Step};
use crate::lesson::course::{self, COURSE};
use crate::lesson::{Lesson, Question, Walk};
use crate::notation::write;
use crate::testing::{self, request, seeded};
use crate::typeset::unicode;

const SEEDS: u64 = 200;

/// Each question in `lesson` that a student at `level` is asked, with the kind of step it leads to.
fn quizzes(lesson: &Lesson, level: Level) -> Vec<(&'static str, Quiz)> {
    let asked = |step| {
        let (part, offset) = lesson.locate(step);
        let worked = lesson.parts[part].worked();
        let kind = worked.map_or("answer", |worked| worked.trace.step(worked.shown.start + offset).kind().name());
        Some((
            kind,
            quiz_for(lesson, step, worked.map_or(Default::default(), |worked| level.asks_from(&worked.trace)))?,
        ))
    };
    lesson.steps().filter_map(asked).collect()
}

/// An answer that differs from `answer` in one place: a list's last, or a polynomial's first.
fn changed(answer: &str) -> String {
    match (answer.rsplit_once(", ").unwrap_or(("", answer)), answer) {
        (_, "none" | "many") => "1".into(),
        (_, "yes") => "no".into(),
        (_, "a" | "c") => "b".into(),
        (_, "b") => "a".into(),
        _ if answer.contains('x') && !answer.contains(' ') => format!("{answer}*x"),
        _ if answer.contains('x') => {
            format!("{answer} + {}", answer.split(' ').next().unwrap().trim_start_matches(char::is_numeric))
        }
        ((most, last), _) => last.parse().map_or(format!("{answer} + 1"), |last: u64| format!("{most} {}", last + 1)),
    }
}

#[test]
fn generated_problems_take_their_right_answers_and_no_changed_one() {
    for (topic, level, seed) in itertools::iproduct!(Topic::iter(), Level::iter(), 0..SEEDS) {
        let lesson = Round { topic, level, seed }.lesson_of(1).unwrap();
        let (case, quizzes) = (format!("{topic:?} {level:?} {seed}"), quizzes(&lesson, level));
        let has_operations = lesson.last_problem().is_some_and(|worked| {
            let asked = worked.trace.steps().skip(level.asks_from(&worked.trace).index());
            asked.into_iter().any(
                |(_, step)| matches!(step, Step::Reduce(reduction, at) if reduction.event(at).operation().is_some()),
            )
        });
        let has_free_unknowns = quizzes.iter().any(|(_, quiz)| unicode(&quiz.prompt).contains("Free"));
        assert!(has_operations || !quizzes.is_empty(), "{case} asks nothing");
        for (kind, quiz) in quizzes {
            assert_eq!(quiz.judge(&quiz.answer), Verdict::Right, "{case} {kind} {}", quiz.answer);
            // With a free unknown, another Q or E may be right too; a test below holds those to the equations.
            let may_differ = ["read-q", "read-e"].contains(&kind) && has_free_unknowns;
            let verdict = quiz.judge(&changed(&quiz.answer));
            assert!(
                matches!(verdict, Verdict::Wrong(_)) || may_differ && verdict != Verdict::Right,
                "{case} {kind} {}: {verdict:?}",
                quiz.answer
            );
        }
    }
}

#[test]
fn generated_decodes_are_well_posed_and_grow_harder() {
    let endings = |topic, level| {
        let ending = |seed| {
            let Some(Exercise::Problem(problem)) = exercise(topic, level, seed) else { panic!() };
            let Answer::Decoding(decoding) = crate::engine::solve(problem).answer else { panic!() };
            decoding.ending.found().map(|check| check.misses.len())
        };
        (0..SEEDS).map(ending).unique().sorted().collect_vec()
    };
    assert_eq!(
        Level::iter().map(|level| endings(Topic::Decode, level)).collect_vec(),
        [vec![Some(1)], vec![Some(0), Some(1)], vec![None, Some(0), Some(1)]]
    );
    for (topic, level) in itertools::iproduct!([Topic::Erasures, Topic::Secret], Level::iter()) {
        assert_eq!(endings(topic, level), [Some(0)]);
    }
}

#[test]
fn help_fades_from_the_end() {
    let first = |level| {
        let lesson = Round { topic: Topic::Decode, level, seed: 3 }.lesson_of(1).unwrap();
        let trace = &lesson.last_problem().unwrap().trace;
        trace.step(level.asks_from(trace)).kind().name()
    };
    assert_eq!(Level::iter().map(first).collect_vec(), ["division", "system", "problem"]);
}

#[test]
fn a_seed_gives_the_same_problems_on_every_machine() {
    let problem = |topic| match exercise(topic, Level::Two, 42).unwrap() {
        Exercise::Problem(problem) => write::command_line(&write::request(&problem)),
        Exercise::Question(question) => unicode(&question.card.text),
    };
    insta::assert_snapshot!(Topic::iter().map(problem).join("\n"));
}

#[test]
fn counts_agree_with_a_plain_search() {
    let answer = |question: Question| question.accepted[0].parse::<u64>().unwrap();
    for (size, share, cost) in itertools::iproduct!(1..9, 3..9, 1..=2) {
        let fewest = (1_u64..).find(|m| m.saturating_sub(cost * m.div_ceil(share)) >= size * (share - cost));
        let harm = if cost == 2 { counting::Harm::Change } else { counting::Harm::Loss };
        assert_eq!(Some(answer(counting::fraction(size, share, harm))), fewest);
    }
    for (p, degree, points) in [(3, 2, 1), (5, 2, 2), (5, 1, 2), (3, 3, 2)] {
        let all = (0..=degree).map(|_| 0..p).multi_cartesian_product();
        let through = all.filter(|c| (0..points).all(|x| c.iter().fold(0, |value, c| value * x + c) % p == 1));
        assert_eq!(answer(counting::polynomials(p, degree, points)), through.count() as u64);
    }
}

fn quiz_at(line: &str, kind: &str, nth: usize) -> Quiz {
    let lesson = Lesson::of_problem(request(line)).unwrap();
    quizzes(&lesson, Level::Three).into_iter().filter(|quiz| quiz.0 == kind).nth(nth - 1).unwrap().1
}

const COURSE_EXAMPLE: &str = "send 3,0,6 --mod 7 --corrupt 2=1 --locator-sign minus";
const PETKA: &str = "decode PETKA --alphabet EITLFOKSBPA --mod 11 --errors 1";

#[test]
fn any_equal_answer_is_right_and_a_slip_is_not_wrong() {
    let cases: [(_, _, &[&str]); 11] = [
        (COURSE_EXAMPLE, "inverse", &["4", "-3", "11", "2^5", "2^-1 = 4 (mod 7)"]),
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
        (COURSE_EXAMPLE, "evaluate", &["P(4) = 16 + 4 + 1", "21 ≡ 0"]),
        (PETKA, "roots", &["3", "x = 3", "packet 3", "-8"]),
        (PETKA, "compare", &["pea", "9, 0, -1", "P E A"]),
    ];
    for (line, kind, answers) in cases {
        let quiz = quiz_at(line, kind, 1);
        answers.iter().for_each(|answer| assert_eq!(quiz.judge(answer), Verdict::Right, "{answer}"));
        assert!(matches!(quiz.judge("4 +* #"), Verdict::Slip(_)), "{kind}");
    }
    let unfinished = [
        ("equation", "1 1 1", "takes 6"),
        ("equation", "2 2 2 2 6 6", "times 2"),
        ("equation", "a3 + a2 + a1 + a0 = 3 - 3b0", "left of the ="),
        ("delta", "(x-2)(x-3)/2", "Good so far"),
        ("delta", "(x-2)(x-3)/((1-2)(1-3))", "Good so far"),
        ("read-e", "x + 2 = x + 5", "not equal"),
        ("read-e", "x + 5b0", "one variable"),
        ("quotient-term", "a2", "no letter but x"),
        ("roots", "T", "as a number"),
        ("roots", "E(5) = 2", "just the x"),
        ("compare", "P(0)=3, P(1)=0, P(2)=6", "at x = 1, 2, 3"),
        ("evaluate", "20 = 0", "not equal"),
        ("evaluate", "P(5) = 0", "at x = 4"),
        ("evaluate", "21 mod 5", "not mod 5"),
        ("evaluate", "14/2", "Good so far"),
    ];
    assert!(matches!(quiz_at(COURSE_EXAMPLE, "compare", 1).judge("P(2)=3, P(1)=0, P(3)=6"), Verdict::Wrong(_)));
    for (kind, typed, words) in unfinished {
        let verdict = quiz_at(COURSE_EXAMPLE, kind, 1).judge(typed);
        assert!(matches!(&verdict, Verdict::Slip(reason) if reason.contains(words)), "{typed}: {verdict:?}");
    }
}

#[test]
fn a_count_may_come_with_its_unit_and_a_choice_in_words() {
    let judge = |question, typed| super::quizzes::written::quiz(&question).judge(typed);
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
        assert!(matches!([quiz.judge(right), quiz.judge(wrong)], [Verdict::Right, Verdict::Wrong(_)]), "{kind}");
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
        let quiz = quizzes(walk.lesson(), Level::Three).into_iter().find(|quiz| quiz.0 == "read-e").unwrap().1;
        assert!((0..7).all(|b0| (quiz.judge(&format!("x + {b0}")) == Verdict::Right) == (4 * b0 % 7 == a0)));
    }
}

#[test]
fn each_named_mistake_gets_its_own_diagnosis() {
    use Mistake::*;
    let (field, matrix) = (Field::prime(7).unwrap(), Matrix::new(vec![vec![1, 3, 2], vec![2, 1, 5], vec![0, 0, 0]]));
    let (op, sign) = crate::notation::read_operation("R2 - 2R1", field, 3).unwrap();
    let row = || {
        operation::resulting_row(&crate::engine::reduction::System::unnamed(field, matrix.clone()), &matrix, op, sign)
            .unwrap()
    };
    let asked = |question| super::quizzes::written::quiz(&question);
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
        (ErrorAsLoss, asked(counting::packets(6, 0, 2)), "8"),
        (LossAsError, asked(counting::packets(6, 2, 0)), "10"),
        (DegreeForCount, asked(counting::polynomials(5, 2, 1)), "5"),
        (NotPrime, asked(counting::prime(8, None)), "9"),
        (ErrorsAssumed, asked(counting::errors_allowed(3, 5)), "5"),
        (AlwaysNoticed, asked(counting::noticed(1)), "always"),
        (FractionOfMessage, asked(counting::fraction(4, 4, counting::Harm::Loss)), "15"),
    ];
    for (mistake, quiz, typed) in cases {
        let Verdict::Wrong(diagnosis) = quiz.judge(typed) else { panic!("{mistake:?}: {:?}", quiz.judge(typed)) };
        assert!(unicode(&diagnosis).starts_with(&unicode(&mistake.words())), "{mistake:?}: {}", unicode(&diagnosis));
    }
    assert_eq!(operation::own_event("R1 + R3", field, &matrix), Err(ZeroRow.words()));
}

#[test]
fn an_unforeseen_answer_is_put_to_use() {
    let failure = |kind, typed| match quiz_at(COURSE_EXAMPLE, kind, 1).judge(typed) {
        Verdict::Wrong(words) => unicode(&words),
        other => panic!("{other:?}"),
    };
    assert_eq!(failure("inverse", "6"), "Yours gives 2·6 = 12 ≡ 5, not 1.");
    assert_eq!(failure("sum", "3x"), "At x = 2 yours is 6, and it must be 0.");
    assert_eq!(failure("roots", "4"), "E(4) = 2, not 0.");
}

#[test]
fn every_question_in_the_course_takes_its_answer_and_no_changed_one() {
    for entry in COURSE {
        for (kind, quiz) in quizzes(&entry.load().unwrap(), Level::Three) {
            assert_eq!(quiz.judge(&quiz.answer), Verdict::Right, "{} {kind}", entry.id);
            assert_ne!(quiz.judge(&changed(&quiz.answer)), Verdict::Right, "{} {kind}", entry.id);
        }
    }
    let review = quizzes(&course::find("review").unwrap().load().unwrap(), Level::Three);
    assert_eq!(
        [review[10].1.judge("E(3) = 0"), review[12].1.judge("P(2) = 7 ≡ 0, P(1) = 5")],
        [const { Verdict::Right }; 2]
    );
    assert!(matches!(review[0].1.judge("6 + 2 = 9"), Verdict::Slip(reason) if reason.contains("not equal")));
    assert_eq!(
        [review[0].1.judge("6 + 2"), review[11].1.judge("3 - 5x"), review[12].1.judge("(5, 7)")],
        [const { Verdict::Right }; 3]
    );
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn any_valid_route_ends_in_the_same_p(
        sending in testing::sendings(),
        moves in prop::collection::vec((0..3, 1..8_usize, 1..8_usize, 1..99_u32), 1..12),
    ) {
        let mut walk = Walk::new(Lesson::of_problem(write::request(&Problem::Send(sending))).unwrap());
        let found = |walk: &Walk| match &walk.lesson().last_problem().unwrap().trace.answer {
            Answer::Decoding(decoding) => (decoding.ending.outcome(), decoding.ending.found().map(|check| check.poly.clone())),
            _ => panic!(),
        };
        let expected = found(&walk);
        while walk.kind().name() != "system" && !walk.is_at_end() {
            walk.go_to(walk.step() + 1);
        }
        for (kind, a, b, factor) in moves {
            let typed = [format!("R{a} <-> R{b}"), format!("{factor}R{a}"), format!("R{a} - {factor}R{b}")];
            let moment = walk.moment().unwrap();
            let Some((matrix, field)) = moment.cursor.matrix().zip(moment.trace.problem.field()).filter(|_| !walk.is_at_end()) else { break };
            if let Ok(event) = operation::own_event(&typed[kind as usize], field, matrix) {
                let mut after = matrix.clone();
                after.apply(field, event.operation().unwrap());
                walk.branch(Some(event));
                prop_assert_eq!(walk.moment().unwrap().cursor.matrix(), Some(&after));
            }
        }
        prop_assert_eq!(found(&walk), expected);
    }
}
