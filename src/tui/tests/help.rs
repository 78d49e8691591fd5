use super::*;

#[test]
fn the_help_opens_on_the_marks_and_keys_of_the_screen() {
    let mut user = User::in_lesson("one-error").sized(80, 50);
    user.on_to("add-multiple", 1).press("?").sees("[This screen]").sees("the row whose multiple").sees("the pivot");
    for absent in ["a lost packet", "error locator", "blank the screen", "restore it"] {
        assert!(!user.words().contains(absent), "{}", user.screen());
    }
    user.press("Esc p ?").sees("blank the screen");
    user.press("Esc p c x ?").sees("a lost packet").sees("restore it");
    assert!(!user.words().contains("next chapter"));
}

#[test]
fn the_menu_the_list_and_the_zoom_have_keys_of_their_own() {
    assert!(!User::new(None).press("?").sees("next group").words().contains("Marks"));
    User::in_lesson("gf5").press("g ?").sees("go to the chosen step");
    User::in_lesson("gf5").press("Down z ?").sees("scroll down");
}

#[test]
fn the_notation_and_all_the_keys_are_each_one_key_away() {
    let mut user = User::in_lesson("gf5");
    let before = user.screen();
    user.press("? End Right").sees("[Notation]").sees("packet one value of P").sees("rᵢ what arrived");
    user.press("Esc ? Left").sees("[All keys]").press("End").sees("In the form");
    assert_eq!(user.press("Esc").screen(), before);
}
