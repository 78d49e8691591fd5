use proptest::prelude::*;
use strum::VariantArray;

use super::*;
use crate::lesson::course::COURSE;
use crate::notation::Command;
use crate::testing::seeded;

#[test]
fn every_key_for_a_step_takes_one() {
    let mut user = User::in_lesson("one-error");
    assert_eq!(user.press("Right ' ' l PageDown").session().walk.step().index(), 4);
    assert_eq!(user.press("Left Backspace h").session().walk.step().index(), 1);
    assert_eq!(user.press("PageUp PageUp").session().walk.step().index(), 0);
    assert!(user.press("End Right").session().walk.is_at_end());
}

#[test]
fn chapters_come_in_the_lectures_order() {
    let mut user = User::in_lesson("one-error");
    for chapter in ["Interpolate", "Send", "Corrupt", "Set up", "Row-reduce", "Divide", "Read"] {
        user.sees(&format!("[{chapter}]")).press("Down");
    }
    user.press("Up").sees("[Read]").press("k").sees("[Divide]").sees("Long division");
}

#[test]
fn a_step_looks_the_same_however_it_was_reached() {
    let mut user = User::in_lesson("gf5");
    let steps = user.press("w").session().walk.lesson().step_count();
    let forwards = (0..steps).map(|_| (user.buffer(), user.press("Right")).0).collect_vec();
    for (step, expected) in forwards.iter().enumerate().rev() {
        assert_eq!(user.buffer(), *expected, "back to step {step}");
        user.press("Left");
    }
    for step in (0..steps).map(|turn| turn * 37 % steps) {
        user.session().walk.go_to(crate::lesson::LessonStep::at(step));
        assert_eq!(user.buffer(), forwards[step], "a jump to step {step}");
    }
}

#[test]
fn the_list_jumps_and_escape_stays_put() {
    let mut user = User::in_lesson("one-error");
    user.press("g Right Right Down Esc").sees("step 1 /");
    user.press("g Right Right Down Enter").sees("Packet 2 crosses: 0 arrives as 1");
}

#[test]
fn enter_leads_from_the_menu_through_every_lesson_and_back() {
    let mut user = User::new(None);
    for entry in COURSE {
        user.press("Enter").sees(&entry.load().unwrap().title).sees("step 1 /").press("End").sees("Next: Enter for");
    }
    user.press("Enter").sees("step by step");
}

#[test]
fn the_footer_offers_only_what_does_something() {
    let footer = |user: &User| user.screen().lines().last().unwrap().to_string();
    let mut user = User::in_lesson("one-error");
    assert!(!footer(&user).contains("back") && !footer(&user).contains("why"));
    assert!(footer(user.on_to("scale", 1)).contains("w why"));
    assert!(!footer(user.press("End")).contains("next") && footer(&user).contains("Enter"));
}

#[test]
fn tab_and_z_bring_back_an_earlier_pane() {
    let mut user = User::in_lesson("one-error");
    user.on_to("subtract", 1).press("Tab z").sees("┏ Interpolation").sees("Δ₂(x) = 6x² + 4x + 4");
    user.press("Esc").sees("┏ Q ÷ E");
}

#[test]
fn a_paste_is_not_run_as_commands() {
    User::in_lesson("gf5").send(UserInput::Paste("lllq".into())).sees("step 1 /");
}

fn events() -> impl Strategy<Value = String> {
    let names = "Left Right Right Right Up Down Down Home End Enter Enter Esc Tab BackTab Backspace \
        Delete PageDown Ctrl-u Ctrl-w";
    prop_oneof![prop::sample::select(names.split(' ').map(String::from).collect_vec()), "[wzgecuUxrtpbav?0-9,=_é語+-]"]
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn no_keys_at_any_size_bring_a_panic(
        start in 0..COURSE.len() + Command::VARIANTS.len() + 1,
        turns in prop::collection::vec((events(), 0..130_u16, 0..45_u16, "\\PC{0,6}|[\\x00-\\x1f]"), 120),
    ) {
        let mut user = match (COURSE.get(start), Command::VARIANTS.get(start.wrapping_sub(COURSE.len()))) {
            (Some(entry), _) => User::in_lesson(entry.id),
            (_, Some(command)) => User::with_problem(&format!("{} {}", command.name(), command.example())),
            _ => User::new(None),
        };
        for (keys, width, height, paste) in turns {
            user = user.sized(width, height);
            user.press(&keys);
            if width % 9 == 0 {
                user.send(UserInput::Paste(paste));
            }
            prop_assert!(!user.screen().contains(|c: char| c.is_control() && c != '\n'));
        }
    }
}

#[test]
fn the_docs_list_the_keys_in_the_table() {
    use crate::tui::keys::{Controls, SECTIONS, listed};
    let section = |(context, title)| {
        let row = |(keys, meaning): (String, _)| {
            format!("| {} | {meaning} |\n", keys.split(' ').map(|key| format!("`{key}`")).join(" "))
        };
        format!(
            "## {title}\n\n| Keys | What they do |\n|---|---|\n{}",
            listed(context, Controls::Terminal).map(row).join("")
        )
    };
    let expected = SECTIONS.map(section).join("\n");
    assert!(include_str!("../../../docs/keys.md").ends_with(&expected), "docs/keys.md should end with:\n\n{expected}");
}
