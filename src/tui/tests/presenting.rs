use super::*;
use crate::lesson::course::COURSE;

fn presenting(id: &str) -> User {
    let mut user = User::in_lesson(id).sized(60, 16);
    user.press("p Home");
    user
}

#[test]
fn a_row_operation_on_a_projector() {
    let mut user = presenting("one-error");
    insta::assert_snapshot!(user.on_to("add-multiple", 2).screen());
    user.theme.is_projected = true;
    assert_eq!(user.marked(Mark::Changed), "034220");
    insta::assert_snapshot!(user.sized(80, 24).screen());
}

#[test]
fn every_lessons_words_fit_and_the_main_examples_are_whole() {
    for entry in COURSE {
        let mut user = presenting(entry.id);
        loop {
            let step = user.session().walk.step().number();
            let screen = user.sees_narration().sees(&format!(" {step} / ")).screen();
            assert!(!screen.contains("more: z") || !["one-error", "gf5", "petka"].contains(&entry.id), "{screen}");
            if user.session().walk.is_at_end() {
                break;
            }
            assert!(user.move_on("PageDown").session().walk.step().number() > step, "{screen}");
        }
    }
}

#[test]
fn the_room_is_asked_before_each_step() {
    let mut user = presenting("one-error");
    user.on_to("denominator", 1).press("a Right").sees("step 5 /").sees("What is the inverse of 2 mod 7?");
    assert!(!user.screen().contains("≡ 4"));
    user.press("Right").sees("step 6 /").sees("2⁻¹ ≡ 4").press("Right Left").sees("step 6 /").sees("Invert");
}

#[test]
fn a_stride_takes_a_whole_column_and_marks_every_row_that_changed() {
    let mut user = presenting("one-error");
    user.on_to("system", 1).press("v Right").sees("Clear a₃ below the pivot").sees("from rows 2, 3, 4 and 5");
    assert_eq!(user.screen().matches('▸').count(), 4);
    user.press("Right").sees("Clear a₂ below the pivot").press("Left Left").sees("The augmented matrix");
}

#[test]
fn the_screen_blanks_and_comes_back_as_it_was() {
    let mut user = presenting("gf5");
    let before = user.on_to("swap", 1).screen();
    assert_eq!(user.press("b").screen().trim(), "");
    assert_eq!(user.press("PageDown").screen(), before);
}

#[test]
fn editing_jumping_and_the_prompt_work_and_a_stray_escape_does_not_end_the_talk() {
    let mut user = presenting("one-error");
    user.press("Esc Esc g Right Right Right Right Enter t R2-R1 Enter").sees("Your operation");
    user.press("Esc Esc e Ctrl-u 1,2,3 Enter End").sees("the message is 1, 2, 3");
    assert!(user.state.presenter.is_some() && user.state.context() == Context::Step && !user.screen().contains('┏'));
    assert!(user.press("p").screen().contains('┏'));
}

#[test]
fn the_received_values_are_on_show_when_they_get_their_name() {
    let mut user = presenting("one-error");
    user.on_to("identity", 1).sees("Q(i) = rᵢ·E(i)").sees("received r₁ = 3, r₂ = 1, r₃ = 6, r₄ = 0, r₅ = 3");
}

#[test]
fn the_channels_editor_explains_a_miscorrection_on_a_small_screen() {
    let mut user = presenting("one-error");
    user.press("Right c Right Right Right Up").sees("miscorrected to 3, 1, 5").sees("But 3, 0, 6 was sent");
    assert!(!user.sees("The receiver can't tell").screen().contains('┏'));
    user.press("2").sees("Packet 4 arrives as: 2").press("Esc Esc p c").sees("The receiver can't tell");
}

#[test]
fn a_plots_axis_does_not_read_as_one_more_packet() {
    User::with_problem("send 3,5 --mod 7 --erasures 2 --lose 1,2").press("End p").sees("x 1 2 3 4 y=6");
}

#[test]
fn a_clicker_gets_back_to_the_lesson_from_a_packet_changed_live() {
    let mut user = User::in_lesson("one-error");
    user.on_to("row", 1).press("p c Up Enter").sees("you return to the lesson");
    user.press("End PageDown").sees("step 41 / 106");
}
