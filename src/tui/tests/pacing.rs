use proptest::prelude::*;

use super::*;
use crate::engine::pace::Pace;
use crate::engine::problem::Problem;
use crate::lesson::{Lesson, Walk};
use crate::notation::write;
use crate::testing::{seeded, sendings};

/// The number of the step at each stop, from the one on show to the end.
fn stops(user: &mut User) -> Vec<usize> {
    let mut stops = vec![user.session().walk.step().number()];
    while !user.session().walk.is_at_end() {
        stops.push(user.press("Right").session().walk.step().number());
    }
    stops
}

#[test]
fn the_outline_stops_where_the_lectures_slides_do() {
    let mut user = User::in_lesson("one-error");
    user.press("- - Right");
    for slide in [
        "P(x) = x² + x + 1",
        "The packets: 3, 0, 6, 0, 3",
        "What arrives: 3, 1, 6, 0, 3",
        "The key equation",
        "5 equations in 5 unknowns",
        "Q(x) = x³ + 6x² + 6x + 5 and E(x) = x − 2",
        "Divide Q by E: P(x) = x² + x + 1",
        "read the message: 3, 0, 6",
        "step 106 / 106",
    ] {
        user.press("Right").sees("outline").sees(slide);
    }
}

#[test]
fn the_brief_pace_takes_a_column_at_a_press_and_marks_all_that_changed() {
    let mut user = User::in_lesson("one-error");
    assert!(stops(user.press("-")).len() <= 46);
    user.press("Home").on_to("system", 1).press("Right Right").sees("Clear a₂ below the pivot").sees("steps 60 to 64");
    user.sees("Multiply row 2 by 5, the inverse of 3").sees("rows 3, 4 and 5").sees("step 64 / 106");
    // Rows 2 to 5 were 0 3 1 0 5 6, 0 3 4 2 2 0, 0 1 3 0 4 4 and 0 5 6 2 6 4. The pivot has a mark of its own.
    assert_eq!(user.marked(Mark::Changed), concat!("542", "0341", "0502", "0201"));
}

#[test]
fn changing_the_pace_and_back_keeps_the_place() {
    let mut user = User::in_lesson("one-error");
    let before = user.on_to("scale", 1).sees("full pace").screen();
    user.press("-").sees("step 64 /").press("-").sees("step 87 /").press("+").sees("step 64 /");
    assert_eq!(user.press("+").screen(), before);
}

#[test]
fn w_opens_one_run_and_then_the_pace_resumes() {
    let mut user = User::in_lesson("one-error");
    user.press("v Right Right Right").sees("w open 5 steps").press("w").sees("steps 4 to 8 open");
    assert_eq!(stops(&mut user)[..7], [4, 5, 6, 7, 8, 13, 18]);
    user.press("Home Right Right Right w Right -").sees("brief, steps 4 to 8").sees("step 8 /");
}

#[test]
fn a_chapter_jump_lands_on_a_result_and_the_list_is_folded_alike() {
    let mut user = User::in_lesson("one-error");
    user.press("- - Down Down Down Down").sees("Solve for Q and E: Q(x) = x³").press("Up").sees("step 38 /");
    user.press("g").sees("3–23 Interpolate").sees("▸ 36–38 The key equation").sees("54–87 Solve for Q and E");
    assert!(!user.words().contains("x³ + 6x²"));
    user.press("w").sees("▸ 36 │ The error locator").sees("38 │ True at").sees("39–53");
}

#[test]
fn the_pace_is_remembered_for_typed_problems_only() {
    let mut user = User::in_lesson("gf5");
    assert_eq!(user.press("Right -").state.progress.pace, None);
    let mut user = User::with_problem("interpolate (1,1)(2,4) --mod 7");
    let progress = user.press("-").state.progress.clone();
    let later =
        |session| State::new(Some(session), progress.clone(), 1, Default::default()).session().unwrap().walk.pace();
    assert_eq!(later(Session::of_problem(request("divide x^2 x --mod 5")).unwrap()), Pace::Brief);
    assert_eq!(later(Session::of_course(course::find("gf5").unwrap()).unwrap()), Pace::Full);
}

#[test]
fn at_outline_a_student_is_asked_for_p_then_q_and_e_then_the_message() {
    let mut user = User::in_lesson("one-error");
    user.press("- - Right t").sees("What is P(x)?").press("x^2+x+1 Enter").sees("✓ Right");
    user.press("Enter Enter Enter Enter").sees("What is Q(x)?").press("x^3+6x^2+6x+5 Enter");
    user.sees("What is E(x)?").sees("step 53 /").press("x-2 Enter").sees("step 87 /");
    user.sees("What is the quotient?").press("x^2+x+1 Enter").sees("What is the message?").press("3,0,6 Enter");
    user.sees("✓ Right").sees("step 105 /");
}

#[test]
fn a_wrong_answer_opens_its_run_and_the_pace_resumes_after_it() {
    let mut user = User::with_problem("divide x^2+3x+2 x+1 --mod 5");
    user.press("- - t x+1 Enter").sees("✗ Taking away yours times the divisor leaves x + 1").sees("step by step");
    user.sees("steps 2 to 9 open").sees("What is the next term of the quotient?");
}

#[test]
fn a_run_that_a_lesson_cuts_is_taken_at_a_slower_pace() {
    let source = "version = 1\ntitle = 'T'\n[[part]]\ncommand = 'interpolate'\ninput = '(1,1)(2,4)(3,4)'\nmod = 7\n\
        from = 'inverse'\nuntil = 'delta 2'\npace = 'outline'";
    let lesson = crate::lesson::load(source).unwrap();
    let mut user = User::new(Some(Session::new(lesson, crate::app::state::origin::Origin::File("t.toml".into()))));
    assert_eq!(stops(&mut user), [1, 2, 3, 8]);
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn every_folded_run_has_words_of_its_own_and_going_back_retraces_the_stops(sending in sendings()) {
        let lesson = Lesson::of_problem(write::request(&Problem::Send(sending))).unwrap();
        let mut every_step = Walk::new(lesson.at_pace(None));
        for pace in [Pace::Brief, Pace::Outline] {
            let mut walk = Walk::new(lesson.at_pace(Some(pace)));
            let mut stops = vec![walk.stop()];
            while !walk.is_at_end() {
                walk.forwards();
                prop_assert_eq!(walk.stop().first, stops.last().unwrap().last + 1);
                stops.push(walk.stop());
                every_step.go_to(walk.step());
                let sentence = walk.narration().sentence;
                prop_assert!(!sentence.is_empty());
                prop_assert_eq!(sentence != every_step.narration().sentence, walk.stop().is_folded());
            }
            for stop in stops.into_iter().rev() {
                prop_assert_eq!(walk.stop(), stop);
                walk.backwards();
            }
        }
    }
}

/// How many of the steps of a problem have `words` in their sentence.
fn times_said(line: &str, words: &str) -> usize {
    let mut walk = Walk::new(Lesson::of_problem(request(line)).unwrap());
    let mut count = 0;
    while !walk.is_at_end() {
        walk.forwards();
        count += usize::from(crate::typeset::unicode(&walk.narration().sentence).contains(words));
    }
    count
}

#[test]
fn an_explanation_is_given_once_in_a_problem_and_is_then_under_w() {
    for words in ["A pivot is the entry", "There are no fractions", "multiply the whole row", "flips its sign"] {
        assert_eq!(times_said("send 3,0,6 --mod 7 --corrupt 2=1", words), 1, "{words}");
    }
    assert_eq!(times_said("send 3,0,6 --mod 7 --corrupt 3=1 --method brute-force", "“augmented”"), 1);
    // The first Δ here has the denominator 1, which explains nothing.
    assert_eq!(times_said("interpolate (2,1)(1,4) --mod 7", "There are no fractions"), 1);

    let mut user = User::in_lesson("one-error");
    assert!(!user.on_to("pivot", 2).words().contains("A pivot is"));
    user.press("w z").sees("It will take a₂ out");
    user.press("Tab").sees("A pivot is the entry");
}

#[test]
fn an_equations_powers_are_reduced_as_on_the_slide() {
    User::in_lesson("one-error").on_to("equation", 3).sees("6a₃ + 2a₂ + 3a₁ + a₀ ≡ 6·(3 − b₀)");
}
