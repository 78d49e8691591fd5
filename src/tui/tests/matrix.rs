//! What stands beside and under the matrix: the log, the equations and the arithmetic.

use super::*;
use crate::engine::kind::StepKind;
use crate::engine::pace::Pace;
use crate::typeset::unicode;

/// The five equations of `one-error` as the lecture has them, each after its row.
const EQUATIONS: [&str; 5] = [
    "R1 1 1 1 1 3 │ 3 a₃ + a₂ + a₁ + a₀ ≡ 3(1 − b₀)",
    "R2 1 4 2 1 1 │ 2 a₃ + 4a₂ + 2a₁ + a₀ ≡ 1(2 − b₀)",
    "R3 6 2 3 1 6 │ 4 6a₃ + 2a₂ + 3a₁ + a₀ ≡ 6(3 − b₀)",
    "R4 1 2 4 1 0 │ 0 a₃ + 2a₂ + 4a₁ + a₀ ≡ 0(4 − b₀)",
    "R5 6 4 5 1 3 │ 1 6a₃ + 4a₂ + 5a₁ + a₀ ≡ 3(5 − b₀)",
];

impl User {
    /// Whether one line of the screen holds `text`, however it is spaced.
    fn has_line(&self, text: &str) -> bool {
        self.screen().lines().any(|line| line.replace(' ', "").contains(&text.replace(' ', "")))
    }

    /// The log, as the number and the operation on each line, and whether it is marked.
    fn log(&self) -> Vec<(usize, String, bool)> {
        let entry = |line: &str| {
            let words = line.strip_prefix('┃')?.split(['┃', '│']).filter(|part| !part.is_empty()).join(" ");
            let words = words.split_whitespace().collect_vec();
            let sign = words.iter().position(|word| ["←", "↔"].contains(word))?;
            let is_marked = sign > 2 && words[sign - 3] == "▸";
            Some((words[sign - 2].parse().ok()?, words[sign - 1..].join(" "), is_marked))
        };
        self.screen().lines().filter_map(entry).collect()
    }
}

#[test]
fn spare_room_goes_to_the_log_then_the_equations_then_the_arithmetic() {
    let mut user = User::in_lesson("one-error");
    user.on_to("add-multiple", 7).sees("▸ 64 R5 ← R5 − 5·R2").sees("61 R2 ← 5·R2");
    assert!(!user.has_line("2a₁ + 2a₀ ≡ 1") && !user.has_line("−25"));
    let user = user.sized(120, 36);
    assert!(user.has_line("R5 0 0 2 2 0 │ 1 2a₁ + 2a₀ ≡ 1"), "{}", user.screen());
    assert!(user.has_line("R2 0 [1] 5 0 4 │ 2 a₂ + 5a₁ + 4b₀ ≡ 2"));
    assert!(user.has_line("−5·R2 0 −5 −25 0 −20 −10"));
}

#[test]
fn the_log_ends_with_just_the_operations_that_were_shown_under_their_numbers() {
    for id in ["gf5", "too-many-errors"] {
        let mut user = User::in_lesson(id).sized(120, 36);
        user.session().walk.set_pace(Some(Pace::Full));
        let mut seen = Vec::new();
        while !user.session().walk.is_at_end() {
            let walk = user.press("Right").session().walk.clone();
            let Some(reducing) = walk.reducing() else { continue };
            if walk.kind() == StepKind::System {
                seen.clear();
            }
            let is_operation = reducing.steps_since_operation() == Some(0);
            if is_operation {
                seen.push((walk.step().number(), unicode(&walk.narration().result), true));
            }
            let log = user.log();
            assert!(seen.ends_with(&log) && log.len() >= seen.len().min(5), "{seen:?}\n{}", user.screen());
            assert_eq!(log.len() < seen.len(), user.has_line("earlier"));
            if let Some((_, _, is_marked)) = seen.last_mut() {
                *is_marked = false;
            }
        }
    }
}

#[test]
fn the_log_marks_all_of_a_folded_run() {
    let mut user = User::in_lesson("one-error").sized(120, 36);
    user.on_to("add-multiple", 7).press("-").sees("steps 60 to 64");
    let marked = user.log().into_iter().filter(|&(_, _, is_marked)| is_marked).map(|(number, ..)| number);
    assert_eq!(marked.collect_vec(), [61, 62, 63, 64]);
}

#[test]
fn the_log_follows_a_students_route() {
    let mut user = User::in_lesson("one-error").sized(120, 36);
    user.on_to("system", 1).press("t R3+R1 Enter R2<->R4 Enter");
    assert_eq!(user.log(), [(55, "R3 ← R3 + R1".into(), false), (56, "R2 ↔ R4".into(), true)]);
    assert_eq!(user.press("Up").log(), [(55, "R3 ← R3 + R1".into(), true)]);
}

#[test]
fn the_equations_build_up_beside_their_rows() {
    for (width, height, keys) in [(60, 16, ""), (60, 16, "p Left"), (80, 24, ""), (80, 24, "p Left"), (180, 48, "")] {
        let mut user = User::in_lesson("one-error").sized(width, height);
        user.press(keys);
        for made in 1..=EQUATIONS.len() {
            user.on_to("row", 1);
            let shown = EQUATIONS.iter().take_while(|equation| user.has_line(equation)).count();
            assert_eq!(shown, made, "{}", user.screen());
        }
        user.press("- - Left Right");
        assert!(EQUATIONS.iter().all(|equation| user.has_line(equation)), "{}", user.screen());
    }
}

#[test]
fn each_kind_of_equation_keeps_its_form() {
    let cases = [
        // At x = 3 the powers are 27 ≡ 5, 9 and 3.
        ("decode 9,0,2,6,10 --mod 11 --errors 1", "5a₃ + 9a₂ + 3a₁ + a₀ ≡ 2(3 + b₀)"),
        ("decode 3,1,6,0,3 --mod 7 --errors 1 --method homogeneous", "6(3b₁ + b₀) − (6a₃ + 2a₂ + 3a₁ + a₀) ≡ 0"),
        ("interpolate (1,1),(2,4),(3,4) --mod 7 --interpolation system", "2a₂ + 3a₁ + a₀ ≡ 4"),
    ];
    for (problem, equation) in cases {
        let mut user = User::with_problem(problem).sized(120, 36);
        let screen = user.on_to("row", 3).screen();
        let row = screen.lines().find(|line| line.contains("R3")).unwrap();
        assert!(row.split_whitespace().join(" ").contains(equation), "{screen}");
    }
}

#[test]
fn w_closes_and_opens_arithmetic_that_came_by_itself() {
    for (kind, arithmetic) in [("add-multiple", "mod 7 0 3 1 0 5 6"), ("evaluate", "─ Why ─")] {
        let mut user = User::in_lesson("one-error").sized(120, 36);
        let open = user.on_to(kind, 1).sees(arithmetic).screen();
        assert!(!user.press("w").words().contains(arithmetic));
        assert!(!user.press("Right Left").words().contains(arithmetic));
        assert_eq!(user.press("w").screen(), open);
    }
}

#[test]
fn no_arithmetic_opens_by_itself_at_a_question() {
    let mut user = User::in_lesson("one-error").sized(180, 48);
    user.press("t");
    while !user.session().walk.is_at_end() {
        let screen = user.press("PageDown").screen();
        assert!(!screen.contains("─ Why") && !screen.contains("┃  mod 7"), "{screen}");
    }
}

#[test]
fn an_explanation_comes_again_only_when_it_is_asked_for() {
    let mut user = User::in_lesson("one-error").sized(180, 48);
    assert!(!user.on_to("inverse", 2).sees("─ Why ─").words().contains("no fractions"));
    assert!(!user.press("w").words().contains("Why"));
    user.press("w").sees("no fractions");
}

#[test]
fn w_opens_a_note_on_a_misprint_before_it_closes_the_arithmetic() {
    let mut user = User::in_lesson("one-error").sized(180, 48);
    user.on_to("roots", 1).press("w").sees("slide may say");
}
