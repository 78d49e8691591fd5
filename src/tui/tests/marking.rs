//! The sheet on which a student's own working is marked.

use super::User;
use crate::tui::keys::UserInput;

const PROBLEM: &str = "decode 3,1,6,0,3 --mod 7 --errors 1";

fn paste(text: &str) -> UserInput {
    UserInput::Paste(text.into())
}

#[test]
fn each_line_is_marked_as_it_comes_and_can_be_mended() {
    let mut user = User::with_problem(PROBLEM);
    user.sees("m my working").press("m").sees("Type or paste your own lines").sees("Here E(x) = x + b₀");
    user.press("'2b0 = 3' Enter").sees("1 ✓ 2b0 = 3");
    user.press("'b0 = 1'").sees("> 2 b0 = 1").press("Enter").sees("2 ✗ b0 = 1").sees("ordinary division");
    user.press("'E = x + 1' Enter").sees("3 ↳ E = x + 1").sees("The first wrong line is line 2.");

    user.press("Tab").sees("> 2 ✗ b0 = 1").press("Backspace 5").sees("> 2 b0 = 5").press("Enter");
    user.sees("2 ✓ b0 = 5 > 3 ✗ E = x + 1").press("Backspace 5 Enter").sees("Nothing is wrong in the 3 lines checked.");
}

#[test]
fn lines_are_pasted_added_and_joined() {
    let mut user = User::with_problem(PROBLEM);
    user.press("m").send(paste("First E.\r\nb0 = 5\r\n\r\na3 = 2\r\n")).sees("1 · First E. 2 ✓ b0 = 5 3 4 ✗ a3 = 2");
    user.press("PageUp Home Enter").sees("> 1 2 · First E.");
    user.press("Delete").sees("> 1 · First E.").press("Down Down Backspace").sees("> 2 ✓ b0 = 5 3 ✗ a3 = 2");
    user.send(paste(&"1 = 1\n".repeat(1000))).sees("can't hold that many").sees("3 ✗ a3 = 2");
}

#[test]
fn nothing_typed_is_lost_on_leaving() {
    let mut user = User::in_lesson("petka");
    user.press("Right m 'b0 = 8' Enter 'a3 = ' Esc Esc Home Enter");
    assert_eq!(user.state.written_sheets().map(|sheet| sheet.texts()).collect::<Vec<_>>(), [["b0 = 8", "a3 = "]]);

    let mut user = User::with_problem(PROBLEM);
    user.press("m 'b0 = 5' Enter 'a3 = ' Esc c Up Enter m").sees("Type or paste");
    user.press("Esc u m 1 Enter").sees("1 ✓ b0 = 5 2 ✓ a3 = 1");
}

#[test]
fn the_sheet_shows_nothing_of_the_working_even_from_its_last_step() {
    let mut user = User::with_problem("send 1234,567 --mod 10007 --encoding coefficients --corrupt 2=77");
    let screen = user.press("End m").screen();
    assert!(!["1801", "2368", "step", "Divide"].iter().any(|shown| screen.contains(shown)), "{screen}");
}

#[test]
fn the_line_being_typed_stays_in_view() {
    for (width, height) in [(40, 12), (60, 16), (80, 24)] {
        let mut user = User::with_problem(PROBLEM).sized(width, height);
        user.press("m").send(paste(&"message: 3, 1, 6\nb0 = 5\n".repeat(10))).sees("↑ more");
        for number in (1..=21).rev() {
            user.sees(&format!("> {number}")).press("Up");
        }
        user.sees("↓ more");
    }
}
