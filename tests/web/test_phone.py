"""The page under a finger, at 390 × 844."""

import pytest
from conftest import PHONE


def has_keyboard(visitor):
    return visitor.page.evaluate("document.activeElement instanceof HTMLInputElement")


def test_the_menu_is_dragged_and_tapped(visit):
    visitor = visit("", PHONE)
    assert "one-error" not in visitor.words()
    visitor.swipe((200, 600), (200, 100)).sees("one-error")
    visitor.page.touchscreen.tap(*visitor.place_of("one-error"))
    visitor.is_at("open one-error")


def test_the_footers_actions_are_buttons_that_a_finger_can_hit(visit):
    visitor = visit("open one-error --step 64", PHONE)
    visitor.tap_button("→ next").sees("step 65 /").tap_button("← back").tap_button("- faster").sees("60 to 64")
    for button in visitor.page.locator("#buttons button").all():
        assert min(button.bounding_box()["width"], button.bounding_box()["height"]) >= 40
    visitor.tap_button("Esc menu").sees("▸ one-error")


def test_a_swipe_steps(visit):
    visitor = visit("open one-error --step 64", PHONE)
    visitor.swipe((300, 300), (100, 320)).sees("step 65 /")
    visitor.swipe((200, 500), (200, 200)).swipe((200, 300), (180, 300))
    visitor.swipe((100, 300), (300, 280)).sees("step 64 /")


def test_a_question_brings_up_the_keyboard_and_takes_what_it_composes(visit):
    visitor = visit("reduce '2 1 3; 1 1 1' --mod 7", PHONE)
    assert not has_keyboard(visitor)
    visitor.tap_button("t try it")
    while "Your move" not in visitor.words():
        visitor.tap_button("Enter go on")
    assert has_keyboard(visitor)

    # A phone's keyboard names no keys. It builds a word up, and may take some of it back.
    device = visitor.page.context.new_cdp_session(visitor.page)
    for word in ["s", "sq", "sw", "swa"]:
        device.send("Input.imeSetComposition", {"text": word, "selectionStart": len(word), "selectionEnd": len(word)})
    device.send("Input.insertText", {"text": "swap"})
    device.send("Input.insertText", {"text": " 1 22"})
    visitor.page.evaluate("document.execCommand('delete')")
    visitor.sees("> swap 1 2 ").press("Enter").sees("R1 ↔ R2")
    visitor.tap_button("Esc stop")
    assert not has_keyboard(visitor)


@pytest.mark.parametrize("lesson", ["one-error", "gf5", "petka"])
def test_nothing_of_a_main_examples_step_is_cut_off(visit, lesson):
    visitor = visit(f"open {lesson}", PHONE)
    assert visitor.page.evaluate("parseFloat(getComputedStyle(document.getElementById('rows')).fontSize)") >= 12
    while True:
        words = visitor.words()
        assert visitor.page.get_by_role("status").text_content() in words
        assert "┊" not in words, "\n".join(visitor.rows())
        if "Next: Enter" in words:
            break
        visitor.press("ArrowRight")


@pytest.mark.parametrize("width, height", [(320, 568), (390, 400), (844, 340), (844, 170)])
def test_a_question_fits_a_small_phone_held_either_way_with_its_keyboard_up(visit, width, height):
    visitor = visit("practice decode --seed 7", {**PHONE, "viewport": {"width": width, "height": height}})
    visitor.press("Enter").sees("What is the next term of the quotient? >")


def test_the_menu_fits_a_phone_held_sideways(visit):
    visit("", {**PHONE, "viewport": {"width": 844, "height": 340}}).sees("arithmetic")
