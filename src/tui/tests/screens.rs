use insta::assert_snapshot;
use proptest::prelude::*;

use super::*;
use crate::engine::problem::Problem;
use crate::lesson::course::COURSE;
use crate::notation::{Command, write};
use crate::testing::{self, seeded};
use crate::typeset::unicode;

#[test]
fn interpolation() {
    assert_snapshot!(User::in_lesson("one-error").on_to("inverse", 2).press("w").screen());
}

#[test]
fn a_changed_packet() {
    let mut user = User::in_lesson("gf5");
    assert_snapshot!(user.on_to("receive", 1).screen());
    assert_eq!(user.marked(Mark::Corrupt), "✗0✗");
}

#[test]
fn an_equation() {
    assert_snapshot!(User::in_lesson("petka").on_to("row", 3).screen());
}

#[test]
fn a_row_operation() {
    let mut user = User::in_lesson("one-error");
    assert_snapshot!(user.on_to("add-multiple", 2).press("w").screen());
    assert_eq!(user.marked(Mark::Pivot), "◦ R1[1]");
    assert_eq!(user.marked(Mark::Used), "11133");
    assert_eq!(user.marked(Mark::Changed), "034220");
    // R3 ← R3 − 3·R2 leaves alone the columns in which R2 has 0.
    assert_eq!(user.on_to("add-multiple", 3).marked(Mark::Changed), "0341");
}

#[test]
fn all_four_panes() {
    assert_snapshot!(User::in_lesson("one-error").sized(120, 36).on_to("subtract", 2).screen());
}

#[test]
fn a_projector() {
    assert_snapshot!(User::in_lesson("gf5").sized(60, 16).on_to("swap", 1).screen());
}

#[test]
fn a_miscorrection() {
    assert_snapshot!(User::with_problem("send 3,0,6 --mod 7 --corrupt 2=1,4=1").press("End").screen());
}

#[test]
fn nothing_in_a_lesson_is_cut_off() {
    let with_why =
        COURSE.iter().filter(|entry| ["one-error", "gf5", "petka"].contains(&entry.id)).map(|entry| (entry, "w"));
    let walks = COURSE.iter().map(|entry| (entry, "")).chain(with_why);
    for ((entry, keys), (width, height)) in itertools::iproduct!(walks, [(80, 24), (120, 36)]) {
        let mut user = User::in_lesson(entry.id).sized(width, height);
        user.press(keys);
        loop {
            let step = user.session().walk.step();
            let screen = user.sees_narration().screen();
            let scrolls = ["↑", "↓", "←", "→"].iter().any(|arrow| screen.contains(&format!("{arrow} more")));
            assert!(!scrolls, "{} at {width} × {height}:\n{screen}", entry.id);
            if user.session().walk.is_at_end() {
                break;
            }
            assert!(user.move_on("Right").session().walk.step() > step, "{screen}");
        }
    }
}

#[test]
fn the_matrix_keeps_still_while_it_is_reduced() {
    for (width, height) in [(80, 24), (120, 36)] {
        let mut user = User::in_lesson("petka").sized(width, height);
        let heads = |user: &User| {
            user.screen().lines().enumerate().find_map(|(row, line)| Some((row, line.find("a₃  a₂  a₁  a₀  b₀")?)))
        };
        let first = heads(user.on_to("system", 1)).unwrap();
        while user.press("Right").session().walk.kind().name() != "division" {
            assert_eq!(heads(&user), Some(first), "{}", user.screen());
        }
    }
}

#[test]
fn petka_gives_nothing_away() {
    let secrets = [("roots", "x − 3"), ("remainder", "4x² + x + 4"), ("compare", "✗"), ("message", "PEA")];
    for (kind, secret) in secrets {
        let mut user = User::in_lesson("petka").sized(120, 90);
        while user.session().walk.kind().name() != kind {
            for (open, close) in [("", ""), ("g", "Esc"), ("c", "c Esc")] {
                let shown = user.press(open).screen().replace("(x − 2)(x − 3)", "");
                assert!(!shown.contains(secret), "{shown}");
                if user.state.context() != Context::Step {
                    user.press(close).press(if open == "c" { "Esc" } else { "" });
                }
            }
            user.press("Right");
        }
        user.press(if kind == "compare" { "Right Right" } else { "" }).sees(secret);
    }
}

#[test]
fn a_large_matrix_keeps_its_labels_and_both_rows_in_view() {
    let mut user = User::with_problem("send 2,3,2,8,7,5,9,5 --mod 53 --errors 7 --corrupt 11=50");
    user.on_to("pivot", 12).on_to("add-multiple", 9);
    let headline = unicode(&user.session().walk.narration().headline());
    let (name, row) =
        (headline.split(' ').nth(1).unwrap().to_string(), headline.split(' ').nth(5).unwrap().to_string());
    let screen = user.sees("◦ R12 …").sees(&format!("▸ {row} …")).sees("more: z").screen();
    assert!(screen.lines().nth(4).unwrap().contains(&name), "{screen}");
    user.press("z").press(&"Up Left ".repeat(30)).sees("a₁₄ a₁₃").sees("R1 1 1");
    user.press(&"Down Right ".repeat(30)).sees("b₁ b₀").sees("R22");
}

#[test]
fn the_menu_shows_each_lesson_whole() {
    let mut user = User::new(None);
    for entry in COURSE {
        user.sees(&format!("▸ {} {}", entry.id, entry.load().unwrap().about)).press("Down");
    }
}

#[test]
fn a_figure() {
    let grid = "decode 10,3,10,2,7,9,1,1 --mod 11 --length 3 --encoding coefficients --show grid";
    assert_snapshot!(User::with_problem(grid).press("End").screen());
}

#[test]
fn a_miscorrected_p_does_not_replace_the_senders() {
    let line = "send 3,0,6 --mod 7 --corrupt 2=1,4=1 --interpolation system --method brute-force";
    let mut user = User::with_problem(line).sized(120, 36);
    user.press("End").sees("sent on x² + x + 1").sees("P(x) = 3x² + 3x + 4");
    assert!(!user.screen().contains("P(x) = x²"));
}

#[test]
fn a_tiny_terminal_is_told_what_is_needed() {
    User::in_lesson("gf5").sized(30, 8).sees("needs 40 × 12");
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn every_picture_is_drawn_or_says_what_it_needs(sending in testing::sendings()) {
        for &show in &Command::Send.shows()[1..] {
            match Session::of_problem(write::request_showing(&Problem::Send(sending.clone()), show)) {
                Err(refusal) => prop_assert!(refusal.reason.starts_with("This figure needs")),
                Ok(session) => {
                    let mut user = User::new(Some(session));
                    for _ in 0..user.session().walk.lesson().step_count() {
                        prop_assert!(user.screen().contains('┏') && !user.screen().contains('`'), "{}", user.screen());
                        user.press("Right");
                    }
                }
            }
        }
    }

    #[test]
    fn every_step_of_any_problem_has_words_and_a_picture(sending in testing::sendings()) {
        let mut user = User::new(Session::of_problem(write::request(&Problem::Send(sending))).ok());
        user.press("w");
        while !user.session().walk.is_at_end() {
            let narration = user.press("Right").session().walk.narration();
            prop_assert!(!narration.title.is_empty() && !narration.sentence.is_empty());
            drop(narration);
            prop_assert!(user.screen().contains('┏') && !user.screen().contains('`'), "{}", user.screen());
        }
    }
}
