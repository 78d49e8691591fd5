use super::*;
use crate::app::state::Screen;

fn new_problem(command: &str) -> User {
    let mut user = User::new(None);
    while !matches!(&user.state.screen, Screen::Menu(menu) if menu.items[menu.selected].id == command) {
        user.press("Down");
    }
    user.press("Enter");
    user
}

#[test]
fn a_problem_is_typed_from_the_menu() {
    let mut user = new_problem("decode");
    user.press("'1 5 3 6 3 2 2' Tab 7 Tab Tab 2 Tab 0")
        .sees("rsteps decode \"1 5 3 6 3 2 2\" --mod 7 --errors 2 --start 0");
    user.press("Enter End").sees("the message is 1, 6, 3");
    assert_eq!(user.state.own_command().unwrap(), "rsteps decode \"1 5 3 6 3 2 2\" --mod 7 --errors 2 --start 0");
}

#[test]
fn each_field_is_checked_as_it_is_typed_and_keeps_its_text() {
    let mut user = new_problem("send");
    user.press("3,1.5 Down 15").sees("3,1.5").sees("1.5 is not a whole number").sees("Try 13 or 17");
    assert_eq!(user.marked(Mark::Bad), "✗✗");
    user.press("Enter").sees("3,1.5").press("Esc Enter").sees("3,1.5");
}

#[test]
fn what_is_missing_is_asked_for_only_on_enter() {
    let mut user = new_problem("interpolate");
    assert!(!user.press("(1,3)(2,0)").screen().contains('✗'));
    user.press("Enter").sees("▸ mod").sees("Which prime").press("7 Enter End").sees("P(x) = 4x + 6");
}

#[test]
fn a_choice_is_picked_or_typed() {
    let mut user = User::with_problem("interpolate (1,1) --mod 7");
    user.press("e Down Down Right").sees("--interpolation system").press("Right system").sees("--interpolation system");
}

#[test]
fn a_pasted_matrix_keeps_its_rows() {
    let mut user = new_problem("reduce");
    user.send(UserInput::Paste("1 1 | 2\r\n1 2 | 3\r\n".into())).press("Tab 7 Enter End").sees("x₁ = 1, x₂ = 1");
}

#[test]
fn an_edit_is_undone_back_to_the_lesson_and_redone() {
    let mut user = User::in_lesson("one-error");
    let before = user.on_to("roots", 1).screen();
    user.press("e Ctrl-u 1,2,3 Enter End").sees("the message is 1, 2, 3");
    assert_eq!(user.press("u").screen(), before);
    user.press("U").sees("the message is 1, 2, 3");
}

#[test]
fn the_channel_shows_each_ending_at_once() {
    let mut user = User::in_lesson("one-error");
    user.press("Right c").sees("the message is 3, 0, 6").sees("2 × 1 changed = 2 of 2 spare");
    user.press("Right Right Right Up")
        .sees("miscorrected to 3, 1, 5")
        .sees("4, with only 2 spare")
        .sees("--corrupt 2=1,4=1");
    user.press("3 Enter").sees("remainder").press("Up Up Up").sees("inconsistent");
    user.press("r Left Left x").sees("1 lost + 2 × 0 changed").press("Left x Left x").sees("too few");
    user.press("u").sees("2 lost").press("Enter End").sees("the message is 3, 0, 6");
}

#[test]
fn a_received_letter_is_changed_and_restored() {
    let mut user = User::in_lesson("petka");
    user.press("Right c Right Right = z Enter").sees("not in the alphabet");
    user.press("Backspace a Enter").sees("decode PEAKA").sees("0 corrected").press("x r").sees("decode PETKA");
}

#[test]
fn editing_a_figures_problem_changes_it_and_enter_leads_back() {
    let mut user = User::in_lesson("arithmetic");
    let before = user.press("Down Down Right").sees("4·2 = 8 ≡ 1").screen();
    user.press("e Down Ctrl-u 11 Enter Right").sees("4·3 = 12 ≡ 1").press("End").sees("Enter for the lesson again");
    assert!(user.press("Enter").screen().lines().take(23).eq(before.lines().take(23)));
    assert_eq!(user.state.own_command().unwrap(), "rsteps arithmetic 4 --mod 11 --show table");
}

#[test]
fn an_own_problem_outlasts_a_visit_to_a_lesson() {
    let mut user = User::with_problem("divide x^2 x+1 --mod 5");
    user.press("Right Right Esc Down Enter Right Esc Home Enter").sees("rsteps divide").sees("step 3 /");
}

#[test]
fn edits_that_lead_to_another_message_say_so() {
    let mut user = User::with_problem("decode 3,1,6,0,3 --mod 7 --errors 1");
    user.press("c Right Right Right Up").sees("the message is 3, 1, 5. Before your edits it was 3, 0, 6.");
}

#[test]
fn the_form_folds_what_is_seldom_needed_until_it_is_reached() {
    let mut user = new_problem("send");
    user.sees("corrupt").sees("12 more: packets, start");
    assert!(!user.words().contains("The first packet's x"));
    user.press("1,2 Down Down Down Down Down Down Down").sees("▸ start").sees("field-poly");
    user.press("0 Down x Up Up Up").sees("▸ lose").sees("start 0").sees("points x ").sees("✗").sees("10 more");
}

#[test]
fn an_option_that_a_problem_has_is_never_folded() {
    User::with_problem("send 1,2 --mod 7 --method homogeneous").press("e").sees("method homogeneous");
}

#[test]
fn each_picture_is_explained_as_it_is_chosen() {
    let mut user = User::with_problem("send 3,0,6 --mod 7 --corrupt 2=1").sized(60, 16);
    user.press("e Up").sees("working: Every step").press("Right").sees("fits: With one point too few");
    for word in ["neighbours", "overlap", "locator", "family", "cross", "vanishes", "grid", "repeat", "sum", "tags"] {
        user.press("Right").sees(&format!("▸ show {word}")).sees(&format!("{word}: "));
    }
}
