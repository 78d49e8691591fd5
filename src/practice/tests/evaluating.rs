//! Evaluating, from the typed text to the questions, against arithmetic that is done here.

use itertools::Itertools;
use proptest::prelude::*;
use proptest::sample::select;

use super::arithmetic::{Arithmetic, Coefficients};
use super::quizzes;
use crate::algebra::{Field, Poly};
use crate::engine::evaluation::{Evaluation, Leftover};
use crate::engine::pace::Pace;
use crate::engine::position::TraceStep;
use crate::engine::trace::Answer;
use crate::lesson::{Lesson, Walk};
use crate::notation::claims::{ClaimReader, Scope};
use crate::notation::{Parameter, read, write};
use crate::practice::{Level, Quiz, Verdict, quizzes_for_next_run};
use crate::testing::{request, seeded};
use crate::typeset::unicode;

/// A polynomial as someone might type it.
#[derive(Clone, Debug)]
enum Typed {
    Number(u32),
    X,
    Plus(Box<Self>, Box<Self>),
    Minus(Box<Self>, Box<Self>),
    Times(Box<Self>, Box<Self>),
    Power(Box<Self>, usize),
}

impl Typed {
    fn text(&self, field: Arithmetic) -> String {
        let operand = |part: &Self| match part {
            Self::Number(_) | Self::X => part.text(field),
            _ => format!("({})", part.text(field)),
        };
        match self {
            Self::Number(number) => (number % field.order).to_string(),
            Self::X => "x".into(),
            Self::Plus(left, right) => format!("{} + {}", left.text(field), right.text(field)),
            Self::Minus(left, right) => format!("{} - {}", left.text(field), operand(right)),
            Self::Times(left, right) => format!("{}*{}", operand(left), operand(right)),
            Self::Power(base, exponent) => format!("{}^{exponent}", operand(base)),
        }
    }

    fn coefficients(&self, field: Arithmetic) -> Coefficients {
        let minus = |mut left: Coefficients, right: Coefficients| {
            left.resize(left.len().max(right.len()), 0);
            field.minus(&left, &right)
        };
        match self {
            Self::Number(number) => vec![number % field.order],
            Self::X => vec![0, 1],
            Self::Plus(left, right) => minus(left.coefficients(field), minus(Vec::new(), right.coefficients(field))),
            Self::Minus(left, right) => minus(left.coefficients(field), right.coefficients(field)),
            Self::Times(left, right) => field.times(&left.coefficients(field), &right.coefficients(field)),
            Self::Power(base, exponent) => {
                (0..*exponent).fold(vec![1], |power, _| field.times(&power, &base.coefficients(field)))
            }
        }
    }
}

fn typed_polynomials() -> impl Strategy<Value = Typed> {
    let leaves = prop_oneof![Just(Typed::X), (0..16_u32).prop_map(Typed::Number)];
    leaves.prop_recursive(4, 24, 2, |part| {
        let part = part.prop_map(Box::new);
        prop_oneof![
            (part.clone(), part.clone()).prop_map(|(left, right)| Typed::Plus(left, right)),
            (part.clone(), part.clone()).prop_map(|(left, right)| Typed::Minus(left, right)),
            (part.clone(), part.clone()).prop_map(|(left, right)| Typed::Times(left, right)),
            (part, 0..5_usize).prop_map(|(base, exponent)| Typed::Power(base, exponent)),
        ]
    })
}

/// Holds each thing that was found to what `expected`, the polynomial's coefficients, gives.
fn assert_found(evaluation: &Evaluation, expected: &[u32], points: &[u32]) {
    let field = Arithmetic::of(evaluation.field);
    let poly = Poly::new(expected.to_vec());
    assert_eq!(evaluation.poly, poly);
    for rewrite in &evaluation.rewrites {
        let claims = ClaimReader::new(evaluation.field).read(&write::expression(&rewrite.after)).unwrap();
        assert_eq!(Scope::new(evaluation.field).poly(claims[0].value()).as_ref(), Ok(&poly));
    }
    assert_eq!(evaluation.values, points.iter().map(|&x| (x, field.at(expected, x))).collect_vec());

    let all_values = |poly: &[u32]| (0..field.order).map(|x| field.at(poly, x)).collect_vec();
    assert!(evaluation.simplest().degree() < field.order as usize);
    assert_eq!(all_values(evaluation.simplest().coefficients()), all_values(expected));

    let all_roots = (0..field.order).filter(|&x| field.at(expected, x) == 0);
    let (roots, missed): (Vec<_>, Vec<_>) = all_roots.partition(|x| points.contains(x));
    assert_eq!(evaluation.roots, roots);
    if poly.is_zero() {
        return assert_eq!(evaluation.leftover, Leftover::Zero);
    }
    let cofactor = evaluation.cofactor().coefficients();
    let taken_out = evaluation.factors.iter().map(|factor| factor.root).collect_vec();
    assert_eq!(Poly::new(field.times(&field.with_roots(&taken_out), cofactor)), poly);
    assert!(points.iter().all(|&x| field.at(cofactor, x) != 0));
    let leftover = match (cofactor.len(), missed.len()) {
        (1, _) => Leftover::Constant,
        (_, 0) => Leftover::Rootless,
        _ => Leftover::Missed(missed),
    };
    assert_eq!(evaluation.leftover, leftover);
}

/// The words on show. The panes and the arithmetic are made too, to see that they can be.
fn words_with_all_drawn(walk: &Walk) -> String {
    let narration = walk.board().narration;
    let words = unicode(&narration.headline().then(&narration.sentence));
    narration.why.blocks();
    words
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn any_polynomial_is_evaluated_rightly_and_can_be_stepped_through(
        typed in typed_polynomials(),
        order in select(&[2, 3, 4, 5, 7, 8, 13]),
        listed in prop::option::of(prop::collection::vec(0..16_u32, 1..4)),
        pace in select(&[Pace::Outline, Pace::Brief, Pace::Full]),
    ) {
        let mut request = request(&format!("evaluate x --field {order}"));
        let field: Field = read(&request).unwrap().problem.field().unwrap();
        let arithmetic = Arithmetic::of(field);
        request.set(Parameter::Input, typed.text(arithmetic));
        let mut points = field.elements().collect_vec();
        if let Some(listed) = listed {
            points = listed.iter().map(|x| x % order).unique().collect();
            request.set(Parameter::Points, points.iter().join(","));
        }

        let lesson = Lesson::of_problem(request).unwrap();
        let trace = &lesson.last_problem().unwrap().trace;
        let Answer::Evaluation(evaluation) = &trace.answer else { panic!("not an evaluation") };
        assert_found(evaluation, &typed.coefficients(arithmetic), &points);
        prop_assert_eq!(&read(&write::request(&trace.problem)).unwrap().problem, &trace.problem);

        for asked in quizzes(&lesson, Level::Three) {
            prop_assert_eq!(asked.quiz.judge(&asked.quiz.answer), Verdict::Right);
        }
        let mut walk = Walk::new(lesson);
        walk.set_pace(Some(pace));
        loop {
            let words = words_with_all_drawn(&walk);
            prop_assert!(!field.minus_is_plus() || !words.contains('−'), "{}", words);
            if walk.is_at_end() {
                break;
            }
            if walk.next_stop().is_folded() {
                for quiz in quizzes_for_next_run(&walk, TraceStep::FIRST) {
                    prop_assert_eq!(quiz.judge(&quiz.answer), Verdict::Right);
                }
            }
            walk.forwards();
        }
    }
}

/// The first quiz that leads to a step of this kind in the problem that `line` sets.
fn first_quiz(line: &str, kind: &str) -> Quiz {
    let lesson = Lesson::of_problem(request(line)).unwrap();
    quizzes(&lesson, Level::Three).into_iter().find(|asked| asked.kind == kind).unwrap().quiz
}

#[test]
fn each_question_takes_its_answer_and_says_what_is_amiss_with_others() {
    let factors = "evaluate (x-2)(x-5) --mod 11 --points 1,2,3";
    let high = "evaluate x^5+x^4 --mod 5";
    let cases = [
        (factors, "multiply", "x^2 - 7x + 10", "Right"),
        (factors, "multiply", "(x - 2)(x - 5) = x^2 + 4x + 10 (mod 11)", "Right"),
        (factors, "multiply", "(x - 2)(x - 5)", "multiply it out"),
        (factors, "multiply", "x^2 + 7x + 10", "minus sign was dropped"),
        (factors, "evaluate", "P(1) = 15 = 4", "Right"),
        (factors, "evaluate", "5", "doesn't come to 5"),
        (factors, "roots", "x = 2", "Right"),
        (factors, "roots", "2, 5", "5 is not one of these points"),
        (factors, "roots", "3", "P(3) = 9, not 0"),
        (factors, "factor", "x - 5", "Right"),
        (factors, "factor", "x + 5", "is x² + 3x + 1, not x² + 4x + 10"),
        (high, "lower-degree", "x^4 + x", "Right"),
        (high, "lower-degree", "x + 1", "At x = 0 yours is 1, but P is 0"),
        (high, "lower-degree", "x^8 + x", "degree below 5"),
    ];
    for (line, kind, typed, expected) in cases {
        let said = match first_quiz(line, kind).judge(typed) {
            Verdict::Right | Verdict::RightOtherwise(_) | Verdict::RightAndMore(_) => "Right".into(),
            Verdict::Wrong(why) => unicode(&why),
            Verdict::Slip(why) => why,
        };
        assert!(said.contains(expected), "{typed}: {said}");
    }
}
