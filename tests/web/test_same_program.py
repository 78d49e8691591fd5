"""The page against the terminal program, which is built for another word size."""

import shlex
import subprocess

import pytest
from conftest import BINARY, LAPTOP, PHONE

NEXT = ["ArrowRight"]


def printed(line):
    return subprocess.run([BINARY, *shlex.split(line)], capture_output=True, text=True, env={"LANG": "C.UTF-8"})


@pytest.mark.parametrize("device", [LAPTOP, PHONE], ids=["laptop", "phone"])
@pytest.mark.parametrize("line, keys", [
    ("open one-error", NEXT * 105),
    ("open polynomials", ["PageDown"] * 45),
    ("open petka --step 30", ["w", "w", "-", "g", "ArrowDown", "Enter", "z"]),
    ("open gf5 --present --ascii", NEXT * 20),
    ("practice decode --level 2 --seed 7", ["Enter", "9", "Enter", "?", "Tab", "Tab", "Tab"]),
    ("send 3,0,6 --mod 7 --errors 1", ["c", "ArrowUp", "ArrowRight", "ArrowUp", "Enter", "End"]),
    ("send Hé --text --errors 1 --pace outline", NEXT * 8),
])
def test_every_screen_is_the_terminals(visit, terminal, device, line, keys):
    visitor = visit(line, device)
    rows = visitor.rows()
    program = terminal(line, len(rows[0]), len(rows))
    for key in [None, *keys]:
        if key:
            visitor.press(key)
            resized = visitor.rows()
            # A phone gives a list taller rows, and a question fewer buttons.
            program.resize(len(resized[0]), len(resized))
            program.press(key)
        program.comes_to_show(without_footer_if_it_differs(visitor, device))


def test_the_menu_is_the_terminals(visit, terminal):
    rows = visit().rows()
    terminal("", len(rows[0]), len(rows)).comes_to_show(rows)


def without_footer_if_it_differs(visitor, device):
    """A phone has buttons for a footer, and a browser's doesn't name the keys with Control."""
    rows = visitor.rows()
    has_control_key = visitor.page.evaluate(
        "[...document.querySelectorAll('#buttons b')].some(name => name.textContent === '')")
    return rows[:-1] if device is PHONE or has_control_key else rows


@pytest.mark.parametrize("line", [
    "decode 3,1,6,0,3 --mod 7 --errors 1 --format json",
    "send 4294967290,1,2 --mod 4294967291 --errors 2 --corrupt 2=9,5=4294967000 --format text",
    "send 1,65535,7 --field 65536 --errors 1 --corrupt 2=9 --format markdown",
    "share 5 --mod 4294967291 --threshold 3 --shares 5 --seed 18446744073709551615 --format text",
    "worksheet mixed --level 3 --count 20 --seed 4294967297 --solutions --format text",
    "open gf5 --format latex",
])
def test_what_is_printed_and_saved_is_the_terminals(visit, line):
    page = visit(line).page
    with page.expect_download() as download:
        page.get_by_role("button", name="Save as").click()
    assert download.value.path().read_text() == printed(line).stdout != ""


@pytest.mark.parametrize("line", ["open petak", "send 3,0,6 --mod 8", "decode 1,2,x7 --mod 7", "frobnicate"])
def test_a_bad_link_gets_the_terminals_refusal_and_a_way_to_the_menu(visit, line):
    visitor = visit(line)
    assert visitor.page.text_content("#message-text") == printed(line).stderr.rstrip()
    visitor.press("Enter").sees("▸ tour").is_at("")
