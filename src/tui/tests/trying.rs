use strum::IntoEnumIterator;

use super::*;
use crate::app::progress::Progress;
use crate::app::state::question::Prompt;
use crate::board::written_operation;
use crate::engine::problem::Sign;
use crate::engine::reduction::Reduction;
use crate::practice::{Level, Round, Topic};

#[test]
fn the_next_result_stays_hidden_until_it_is_given() {
    let mut user = User::in_lesson("one-error");
    user.on_to("denominator", 1).press("t").sees("What is the inverse of 2 mod 7?");
    assert!(!user.press("Enter").screen().contains("≡ 4"));
    user.press("3 Enter").sees("✗").sees("2·3 = 6, not 1").sees("> 3");
    user.press("Ctrl-u ?").sees("Hint 1 of 3").press("?").sees("7 + 1").press("?").sees("It is 4");
    user.press("-3 Enter").sees("✓ Right.").sees("2⁻¹ ≡ 4");
}

#[test]
fn a_student_takes_their_own_route_through_a_matrix() {
    let mut user = User::with_problem("reduce '2 1 3; 1 1 5' --mod 7");
    user.press("t 'R1 <-> R2' Enter").sees("▸ R1 1 1 │ 5");
    user.press("7R1 Enter").sees("7 is 0 mod 7").sees("> 7R1");
    user.press("Ctrl-u 'II - 2I' Enter").sees("▸ R2 0 6 │ 0").sees("gone from row 2");
    user.press("r2+r1 Enter").sees("undoes work").press("Up").sees("R2 0 6 │ 0");
    insta::assert_snapshot!(user.press("? ?").screen());
    user.press("Tab")
        .sees("Pivot for x₂")
        .press("Tab")
        .sees("R2 ← 6·R2")
        .press("R1-R2 Enter")
        .sees("The reduction is complete");
    user.press("End").sees("x₁ = 5, x₂ = 0").press("g").sees("Your operation: R1 ↔ R2");
}

#[test]
fn the_decode_goes_on_from_the_students_route() {
    let mut user = User::in_lesson("petka");
    user.on_to("system", 1).press("t 'swap 1 5' Enter R1/4 Enter Down").sees("Fully row-reduced").sees("What is Q(x)?");
    user.press("Esc End").sees("“PEA”");
}

#[test]
fn the_harder_setting_marks_the_wrong_entries() {
    let mut user = User::with_problem("reduce '1 3 2; 2 1 5' --mod 7");
    user.press("t Ctrl-t R2-2R1 Enter").sees("What is the new row?").sees("R2 2 1 │ 5");
    user.press("'0 3 1' Enter").sees("0 ✗3 1").press("'-5x2 = 1' Enter").sees("▸ R2 0 2 │ 1");
}

#[test]
fn a_wrong_answer_can_be_mended_or_typed_over() {
    let mut user = User::in_lesson("one-error");
    user.on_to("denominator", 1).press("t 3 Enter +2").sees("> 3+2").press("Enter 4").sees("> 4");
    user.press("Enter").sees("✓ Right.");
}

#[test]
fn undo_works_wherever_an_operation_was_just_typed() {
    let mut user = User::with_problem("reduce '1 3 2; 0 1 5' --mod 7");
    user.press("t Up").sees("no row operation to undo").sees("Your move");
    user.press("R1-3R2 Enter").sees("complete").press("Up").sees("R1 1 3 │ 2").sees("Your move");
    user.press("Ctrl-t R1-3R2 Enter").sees("What is the new row?").press("Up").sees("Your move");
}

#[test]
fn an_inverse_is_asked_for_before_euclid_has_found_it() {
    for (level, seed) in itertools::iproduct!(Level::iter(), 0..30) {
        let mut user =
            User::new(Some(Session::of_round(Round { topic: Topic::Inverse, level, seed, wider: 0 }).unwrap()));
        if user.session().prompt().is_none() {
            user.press("Enter");
        }
        assert!(!user.sees("What is the inverse").words().contains(" 1 ≡ "), "{}", user.screen());
    }
}

#[test]
fn review_takes_answers() {
    let mut user = User::in_lesson("review");
    user.press("Right eihgt Enter").sees("couldn't be read");
    user.press("Ctrl-u 8 Enter").sees("✓ Right. Answer: 8").press("Right 8 Enter").sees("✗");
}

/// Answers everything rightly, by what the program itself would show, but for the first `misses`.
pub(super) fn work_through(user: &mut User, mut misses: usize) {
    while user.state.context() != Context::Summary {
        match user.session().prompt() {
            Some(Prompt::Quiz(_)) if misses > 0 => {
                user.press("Tab");
                misses -= 1;
            }
            Some(Prompt::Quiz(quiz) | Prompt::Written(quiz) | Prompt::Run(quiz, _) | Prompt::NewRow(quiz, _)) => {
                _ = user.press(&format!("'{}' Enter", quiz.answer))
            }
            Some(Prompt::Operation) => {
                let reducing = user.session().walk.reducing().unwrap();
                let system = &reducing.reduction.system;
                let (op, _) = Reduction::next_operation(system, reducing.matrix).unwrap();
                let typed = written_operation(system.field, op, Sign::Plus);
                user.press(&format!("'{typed}' Enter"));
            }
            None => _ = user.press("Enter"),
        }
    }
}

#[test]
fn a_round_ends_with_what_went_well_and_what_to_revisit() {
    let round =
        |topic| User::new(Some(Session::of_round(Round { topic, level: Level::One, seed: 5, wider: 0 }).unwrap()));
    let mut user = round(Topic::Inverse);
    work_through(user.sees("level 1, seed 5"), 2);
    user.sees("Revisit: inverses, 3 of 5. See “arithmetic”").sees("at level 1");
    let mut user = round(Topic::Decode);
    work_through(&mut user, 0);
    user.sees("Went well: long division").press("Enter").sees("decode, level 2");
}

#[test]
fn the_channel_editor_keeps_a_practice_problems_ending_to_itself() {
    let mut user = User::new(Some(
        Session::of_round(Round { topic: Topic::Decode, level: Level::One, seed: 7, wider: 0 }).unwrap(),
    ));
    assert_eq!(user.press("c").state.context(), Context::Step);
}

#[test]
fn the_menu_marks_what_is_finished_and_offers_to_resume() {
    let mut user = User::in_lesson("gf5");
    user.press("End Enter Right Right Right");
    let progress: Progress = user.state.progress.clone();
    let mut later = User { state: State::new(None, progress, 1, Default::default()), ..user };
    later.sees("▸ resume A word puzzle, at step 4").press("Tab Tab Tab Tab Down Down Down Down").sees("▸ gf5 ✓");
    later.press("Home Enter").sees("A word puzzle").sees("step 4 /");
}

#[test]
fn the_table_of_values_gives_away_no_root_to_come() {
    let table = |line: &str| {
        let mut user = User::with_problem(line);
        let screen = user.on_to("evaluate", 1).press("t").sees("What is P(1)?").screen();
        screen
            .lines()
            .skip_while(|line| !line.contains("Values and roots"))
            .take_while(|line| !line.contains('┗'))
            .join("\n")
    };
    // Both are 1 at 0, but only the first has roots.
    assert!(table("evaluate x^2+x+1 --mod 7").contains("P(x)"));
    assert_eq!(table("evaluate x^2+x+1 --mod 7"), table("evaluate x^2+1 --mod 7"));
}

#[test]
fn y_and_n_answer_a_question_that_wants_yes_or_no() {
    let mut user = User::in_lesson("deletions");
    user.press("Right y Enter").sees("✗ Losing the first two").press("n Enter").sees("✓ Right");
}
