//! Every quiz of the generated problems and of the course, against answers that are worked out independently.

use itertools::iproduct;
use strum::IntoEnumIterator;

use super::{Asked, SEEDS, expected, lessons, quizzes};
use crate::engine::trace::Step;
use crate::lesson::course::COURSE;
use crate::lesson::{Content, Lesson, read_order};
use crate::practice::{Level, Quiz, Round, Topic, Verdict};
use crate::typeset::unicode;

/// Every right answer to `asked`. `answer_written` gives the answer to a written question from its text.
fn right_answers(lesson: &Lesson, asked: &Asked, answer_written: impl FnOnce(&str) -> String) -> Vec<String> {
    let (part, offset) = lesson.locate(asked.step);
    match &lesson.parts[part].content {
        Content::Problem(worked) if asked.kind == "answer" => {
            vec![answer_written(&unicode(&worked.question_before(worked.shown.start + offset).unwrap().card.text))]
        }
        Content::Problem(worked) => expected::for_step(&worked.trace, worked.shown.start + offset),
        Content::Question(question) => vec![answer_written(&unicode(&question.card.text))],
        Content::Card(_) => panic!("a card asks nothing"),
    }
}

/// Asserts that `quiz` shows one of the `right` answers, takes them all, and takes none that has been changed.
fn assert_takes_just(quiz: &Quiz, right: &[String], case: &str) {
    assert!(right.contains(&quiz.answer), "{case}: it shows {}, which is not among {right:?}", quiz.answer);
    assert_eq!(quiz.judge(&quiz.answer), Verdict::Right, "{case}: {}", quiz.answer);
    for answer in right {
        let verdict = quiz.judge(answer);
        assert!(matches!(verdict, Verdict::Right | Verdict::RightOtherwise(_)), "{case}: {answer} is {verdict:?}");
    }

    let other = changed(&quiz.answer);
    let verdict = quiz.judge(&other);
    match verdict {
        Verdict::Wrong(_) => {}
        // With a free unknown the change may give another solution, which a test of verdicts holds to the equations.
        Verdict::RightOtherwise(_) if right.len() > 1 => {}
        _ => panic!("{case}: {other} is {verdict:?}"),
    }
}

/// An answer that differs from `answer` in one place: a list's last, or a polynomial's first.
fn changed(answer: &str) -> String {
    match answer {
        "none" | "many" => return "1".into(),
        "yes" => return "no".into(),
        "no" => return "yes".into(),
        "a" => return "b".into(),
        "b" | "c" | "d" | "e" => return "a".into(),
        _ => {}
    }
    if read_order(answer, answer.split(',').count()).is_some() {
        return answer.rsplit(',').collect();
    }
    if answer.contains('x') {
        let Some((first_term, _)) = answer.split_once(' ') else { return format!("{answer}*x") };
        let highest_power = first_term.trim_start_matches(char::is_numeric);
        return format!("{answer} + {highest_power}");
    }
    let (most, last) = answer.rsplit_once(", ").unwrap_or(("", answer));
    match last.parse::<u64>() {
        // Flipping the lowest bit never leads out of GF(2ᵐ).
        Ok(last) => format!("{most} {}", last ^ 1),
        Err(_) => format!("{answer} + 1"),
    }
}

/// Whether a student at `level` has a row operation to choose in `lesson`.
fn asks_for_operations(lesson: &Lesson, level: Level) -> bool {
    let Some(worked) = lesson.last_problem() else { return false };
    let from = level.asks_from(&worked.trace);
    let is_operation =
        |step| matches!(step, Step::Reduce(reduction, event) if reduction.event(event).operation().is_some());
    worked.trace.steps().any(|(at, step)| at >= from && is_operation(step))
}

#[test]
fn generated_problems_take_their_right_answers_and_no_changed_one() {
    for (topic, level, seed) in iproduct!(Topic::iter(), Level::iter(), 0..SEEDS) {
        let round = Round { topic, level, seed, wider: 0 };
        // Those have a test of their own.
        if round.topic_at(0) == Topic::Facts {
            continue;
        }
        let lesson = round.lesson_of(1).unwrap();
        let all_asked = quizzes(&lesson, level);
        assert!(!all_asked.is_empty() || asks_for_operations(&lesson, level), "{round:?} asks nothing");
        for asked in all_asked {
            let right = right_answers(&lesson, &asked, expected::for_counting);
            assert_takes_just(&asked.quiz, &right, &format!("{round:?} {}", asked.kind));
        }
    }
}

#[test]
fn every_question_in_the_course_takes_its_answer_and_no_changed_one() {
    for entry in COURSE {
        let lesson = entry.load().unwrap();
        let mut written_answers = lessons::answers(entry.id).into_iter();
        for asked in quizzes(&lesson, Level::Three) {
            let case = format!("{} step {} {}", entry.id, asked.step.number(), asked.kind);
            let next_written = |text: &str| written_answers.next().unwrap_or_else(|| panic!("no answer for: {text}"));
            let right = right_answers(&lesson, &asked, next_written);
            assert_takes_just(&asked.quiz, &right, &case);
        }
        assert_eq!(written_answers.next(), None, "{} has fewer questions than answers", entry.id);
    }
}
