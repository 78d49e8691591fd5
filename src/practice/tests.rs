//! Tests of practice. Those of the generated problems are here, with the helpers that the others share.

mod answers;
mod arithmetic;
mod diagnoses;
mod evaluating;
mod expected;
mod facts;
mod lessons;
mod marks;
mod misreadings;
mod reasons;
mod standings;
mod verdicts;

use itertools::{Itertools, iproduct};
use proptest::prelude::*;
use strum::IntoEnumIterator;

use super::counting::{self, Harm};
use super::generate::{Exercise, exercise};
use super::{Level, Quiz, Round, Shape, Topic, operation, quiz_for, written_quiz};
use crate::algebra::Poly;
use crate::engine;
use crate::engine::position::TraceStep;
use crate::engine::problem::Problem;
use crate::engine::receiver::Ending;
use crate::engine::trace::{Answer, Trace};
use crate::lesson::{Lesson, LessonStep, Question, Walk};
use crate::notation::write;
use crate::testing::{self, seeded};
use crate::typeset::unicode;

const SEEDS: u64 = 200;

/// A quiz, and the step that it leads to.
struct Asked {
    step: LessonStep,
    /// The name of the step's kind, or "answer" for a written question.
    kind: &'static str,
    quiz: Quiz,
}

/// Each question in `lesson` that a student at `level` is asked.
fn quizzes(lesson: &Lesson, level: Level) -> Vec<Asked> {
    let mut asked = Vec::new();
    for step in LessonStep::each(LessonStep::FIRST..lesson.last_step() + 1) {
        let (part, offset) = lesson.locate(step);
        let worked = lesson.parts[part].worked();
        let kind = worked.map_or("answer", |worked| worked.trace.step(worked.shown.start + offset).kind().name());
        let from = worked.map_or(TraceStep::FIRST, |worked| level.asks_from(&worked.trace));
        if let Some(question) = worked.and_then(|worked| worked.question_before(worked.shown.start + offset)) {
            asked.push(Asked { step, kind: "answer", quiz: written_quiz(question) });
        }
        if let Some(quiz) = quiz_for(lesson, step, from) {
            asked.push(Asked { step, kind, quiz });
        }
    }
    asked
}

fn ending(trace: &Trace) -> &Ending {
    let Answer::Decoding(decoding) = &trace.answer else { panic!("not a decoding") };
    &decoding.ending
}

/// Each number of errors that the receiver finds in some generated problem. `None` is for failing to decode.
fn error_counts(topic: Topic, level: Level) -> Vec<Option<usize>> {
    let errors_found = |seed| {
        let Some(Exercise::Problem(problem)) = exercise(topic, level, seed, 0) else { panic!("not a problem") };
        ending(&engine::solve(problem)).found().map(|check| check.misses.len())
    };
    (0..SEEDS).map(errors_found).unique().sorted().collect()
}

#[test]
fn generated_decodes_are_well_posed_and_grow_harder() {
    assert_eq!(error_counts(Topic::Decode, Level::One), [Some(1)]);
    assert_eq!(error_counts(Topic::Decode, Level::Two), [Some(0), Some(1)]);
    assert_eq!(error_counts(Topic::Decode, Level::Three), [None, Some(0), Some(1)]);
    assert_eq!(error_counts(Topic::Decode, Level::Four), [Some(1), Some(2)]);
    for (topic, level) in iproduct!([Topic::Erasures, Topic::Secret], Level::iter()) {
        let expected: &[_] = if level == Level::Four { &[Some(0), Some(1)] } else { &[Some(0)] };
        assert_eq!(error_counts(topic, level), expected);
    }
}

#[test]
fn level_four_has_binary_fields_and_losses_with_errors() {
    let problems = |topic| {
        (0..12).filter_map(move |seed| match exercise(topic, Level::Four, seed, 0).unwrap() {
            Exercise::Problem(problem) => Some(problem),
            Exercise::Question(_) => None,
        })
    };
    for topic in [Topic::Interpolate, Topic::Divide, Topic::Reduce, Topic::Erasures, Topic::Decode, Topic::Secret] {
        assert!(problems(topic).any(|problem| problem.field().unwrap().poly().is_some()), "{topic:?}");
    }
    let has_both = |problem: Problem| {
        let has_loss = matches!(&problem, Problem::Decode { received, .. } if received.contains(&None));
        has_loss && !ending(&engine::solve(problem)).found().unwrap().misses.is_empty()
    };
    assert!(problems(Topic::Decode).any(has_both) && problems(Topic::Erasures).any(has_both));
}

#[test]
fn a_task_on_paper_says_all_that_it_takes_to_do_it() {
    let statement = |topic, seed| {
        unicode(&Round { topic, level: Level::Four, seed, wider: 0 }.tasks(1, Shape::default()).unwrap()[0].card.text)
    };
    assert!(statement(Topic::Secret, 0).contains("1 may be false"));
    let division = statement(Topic::Divide, 0);
    assert!(division.contains("t³ + t + 1") || division.contains("t⁴ + t + 1"), "{division}");
}

#[test]
fn help_fades_from_the_end() {
    let first_asked = |level| {
        let lesson = Round { topic: Topic::Decode, level, seed: 3, wider: 0 }.lesson_of(1).unwrap();
        let trace = &lesson.last_problem().unwrap().trace;
        trace.step(level.asks_from(trace)).kind().name()
    };
    assert_eq!(Level::iter().map(first_asked).collect_vec(), ["division", "system", "problem", "problem"]);
}

#[test]
fn counts_agree_with_a_plain_search() {
    let answer = |question: Question| question.accepted[0].parse::<u64>().unwrap();
    for (groups, one_in, (harm, cost)) in iproduct!(1..9, 3..9, [(Harm::Loss, 1), (Harm::Change, 2)]) {
        let length = groups * (one_in - cost);
        assert_eq!(answer(counting::fraction(groups, one_in, harm)), expected::fewest_packets(length, one_in, cost));
    }
    for (prime, degree, points) in [(3, 2, 1), (5, 2, 2), (5, 1, 2), (3, 3, 2)] {
        let count = expected::polynomials_through(prime, degree, points);
        assert_eq!(answer(counting::polynomials(prime, degree, points)), count);
    }
}

/// How the decoding in `walk` ends, and the P that it finds.
fn result(walk: &Walk) -> (&'static str, Option<Poly>) {
    let ending = ending(&walk.lesson().last_problem().unwrap().trace);
    (ending.outcome(), ending.found().map(|check| check.poly.clone()))
}

/// Row operations of every kind as they are typed. Some name rows that a matrix doesn't have.
fn typed_operations() -> impl Strategy<Value = String> {
    (0..3, 1..8_usize, 1..8_usize, 1..99_u32).prop_map(|(kind, row, other, factor)| match kind {
        0 => format!("R{row} <-> R{other}"),
        1 => format!("{factor}R{row}"),
        _ => format!("R{row} - {factor}R{other}"),
    })
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn any_valid_route_ends_in_the_same_p(
        sending in testing::sendings(),
        route in prop::collection::vec(typed_operations(), 1..12),
    ) {
        let field = sending.code.field;
        let mut walk = Walk::new(Lesson::of_problem(write::request(&Problem::Send(sending))).unwrap());
        let expected = result(&walk);
        while walk.kind().name() != "system" && !walk.is_at_end() {
            walk.go_to(walk.step() + 1);
        }
        for typed in route {
            if walk.is_at_end() {
                break;
            }
            let moment = walk.moment().unwrap();
            let Some(matrix) = moment.cursor.matrix() else { break };
            if let Ok(event) = operation::own_event(&typed, field, matrix) {
                let mut after = matrix.clone();
                after.apply(field, event.operation().unwrap());
                walk.branch(Some(event));
                prop_assert_eq!(walk.moment().unwrap().cursor.matrix(), Some(&after));
            }
        }
        prop_assert_eq!(result(&walk), expected);
    }
}
