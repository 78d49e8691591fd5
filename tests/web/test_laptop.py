"""The page with a keyboard and a mouse."""

import functools
import http.server
import threading

import pytest
from conftest import PAGE

IMAGE = "<img src=x onerror=alert(1)>"
MARKUP = f"{IMAGE}</script><b>hi</b>"
LESSON = f'version = 1\ntitle = "{MARKUP}"\n[[part]]\ntext = "One."\n[[part]]\ntext = "Two {MARKUP}"\n'


def test_the_page_is_under_two_megabytes():
    assert PAGE.stat().st_size < 2_000_000


def test_it_works_from_a_static_host_and_asks_it_for_nothing_else(visit):
    asked = []

    class Handler(http.server.SimpleHTTPRequestHandler):
        def log_message(self, *_):
            asked.append(self.path)

    server = http.server.ThreadingHTTPServer(("127.0.0.1", 0), functools.partial(Handler, directory=PAGE.parent))
    threading.Thread(target=server.serve_forever, daemon=True).start()
    visit("open gf5", url=f"http://127.0.0.1:{server.server_port}/rsteps.html").press("ArrowRight").sees("step 2 /")
    server.shutdown()
    assert asked == ["/rsteps.html"]


def test_the_link_follows_the_student_and_a_reload_returns_there(visit):
    visitor = visit("open one-error --step 60").press("ArrowRight", "-").is_at("open one-error --step 64 --pace brief")
    before = visitor.rows()
    visitor.page.reload()
    assert visitor.sees("steps 60 to 64").rows() == before


def test_an_edited_address_is_followed(visit):
    visitor = visit("open gf5")
    visitor.page.evaluate("location.hash = 'open%20petka%20--step%2012'")
    visitor.sees("step 12 /").sees("A word puzzle")


def test_progress_outlasts_the_tab(visit):
    visitor = visit("open gf5").press("End", "Enter", "ArrowRight", "ArrowRight")
    visitor.page.goto(PAGE.as_uri())
    visitor.sees("A word puzzle, at step 3").press("Tab", "Tab", "Tab", "Tab").sees("gf5 ✓")


def test_it_carries_on_where_storage_is_off(visit):
    off = "Object.defineProperty(window, 'localStorage', {get() { throw new DOMException('', 'SecurityError') }})"
    visitor = visit(before=off).sees("Progress is not being saved: this browser's storage is off")
    visitor.drop("my.toml", LESSON).sees("One.").press("ArrowRight").sees("Two")


def test_a_paste_goes_into_the_form_and_is_never_run_as_keys(visit):
    visitor = visit("open gf5", permissions=["clipboard-read", "clipboard-write"])
    visitor.page.evaluate("navigator.clipboard.writeText('3\\t1\\t6\\t0\\t3\\r\\n')")
    visitor.press("Control+v").sees("the pasted text was left out").is_at("open gf5")
    visitor.page.evaluate("location.hash = 'decode 1 --mod 7 --errors 0'")
    visitor.sees("rsteps decode").press("e", "Backspace", "Control+v", "Enter").sees("rsteps decode 3,1,6,0,3")


def test_saving_downloads_a_file(visit):
    visitor = visit("open gf5")
    with visitor.page.expect_download() as download:
        visitor.press("s")
    assert download.value.suggested_filename == "rsteps-gf5.md"
    assert download.value.path().read_text().startswith("# ")


def test_a_lesson_file_is_opened_or_dropped_and_stays_text(visit):
    visitor = visit()
    with visitor.page.expect_file_chooser() as chooser:
        visitor.page.get_by_role("button", name="Open a lesson file").click()
    chooser.value.set_files({"name": "<b>.toml", "mimeType": "text/plain", "buffer": LESSON.encode()})
    visitor.sees("One.").press("ArrowRight").sees(f"Two {MARKUP}").is_at("open '<b>.toml' --step 2")
    visitor.page.reload()
    visitor.sees(f"Two {MARKUP}").drop("<b>.toml", LESSON.replace("Two", "Three")).sees(f"Three {MARKUP}")
    assert MARKUP in visitor.page.title()
    assert visitor.page.locator("img, #screen b, #spoken *").count() == 0


def test_a_link_in_a_new_tab_asks_for_its_file_rather_than_open_an_older_one(visit):
    visitor = visit().drop("my.toml", LESSON).sees("One.").is_at("open my.toml")
    page = visitor.page.context.new_page()
    page.goto(visitor.page.url)
    page.get_by_text("This link needs the file “my.toml”").wait_for()
    assert page.evaluate("document.activeElement.textContent") == "Open a file"


@pytest.mark.parametrize("line", [
    f"send '{MARKUP}' --text", f"open '{IMAGE}'", f"open '{IMAGE}.toml'", f"open gf5 -o '{IMAGE}.md'",
])
def test_a_link_stays_text(visit, line):
    page = visit(line).page
    assert "<img src=x" in page.inner_text("body")
    assert page.locator("img, #screen b, #message b").count() == 0


def test_the_browser_keeps_its_own_shortcuts(visit):
    visitor = visit("open gf5 --step 5")
    visitor.page.evaluate("taken = []; addEventListener('keydown', key => key.defaultPrevented && taken.push(key.key))")
    visitor.press("Control+s", "Control+l", "Control+c", "Meta+l", "Control+=", "F6", "/", "Shift+Tab", "ArrowRight")
    assert visitor.page.evaluate("taken") == ["ArrowRight"]
    visitor.sees("step 6 /")


def test_text_can_be_selected_and_the_footer_clicked(visit):
    visitor = visit("open one-error --step 64")
    mouse = visitor.page.mouse
    x, y = visitor.place_of("Clear a₂")
    mouse.move(x - 3, y)
    mouse.down()
    mouse.move(x + 600, y)
    mouse.up()
    assert visitor.page.evaluate("getSelection().toString().trim()") == "Clear a₂ from row 5: R5 ← R5 − 5·R2"
    mouse.click(*visitor.place_of("→ next"))
    visitor.sees("step 65 /")


def test_the_steps_sentence_and_a_verdict_are_announced(visit):
    visitor = visit("open one-error --step 63").press("ArrowRight")
    status = visitor.page.get_by_role("status")
    assert status.text_content().startswith("Clear a₂ from row 5: R5 ← R5 − 5·R2 Row 5 had 5 below the pivot.")
    visitor.press("t")
    question = status.text_content()
    visitor.page.keyboard.type("R9")
    assert status.text_content() == question
    visitor.press("Enter")
    assert status.text_content() != question


def test_it_fills_the_window_as_that_changes(visit):
    visitor = visit("open one-error --step 64")
    for width, height in [(700, 500), (1920, 1080), (500, 900)]:
        visitor.page.set_viewport_size({"width": width, "height": height})
        visitor.waits_for(lambda: visitor.page.evaluate("""() => {
            const last = document.querySelector('#rows > :last-child > :last-child').getBoundingClientRect();
            return [innerWidth - last.right, innerHeight - last.bottom].every(spare => spare >= 0 && spare < 30);
        }"""))
        visitor.sees("Clear a₂ from row 5")


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_every_colour_can_be_read_in_light_and_dark(visit, scheme):
    page = visit("open one-error --step 64", color_scheme=scheme).page
    inks = page.eval_on_selector_all("#rows span", "spans => spans.map(span => getComputedStyle(span).color)")
    paper = luminance(page.evaluate("getComputedStyle(document.body).backgroundColor"))
    assert (paper > 0.5) == (scheme == "light")
    assert len(set(inks)) == 5
    for ink in set(inks):
        darker, lighter = sorted([luminance(ink), paper])
        assert (lighter + 0.05) / (darker + 0.05) >= 4.5, ink


def luminance(colour):
    """WCAG's relative luminance of `rgb(r, g, b)`."""
    channels = [int(part) / 255 for part in colour[4:-1].split(",")]
    linear = [c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in channels]
    return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2]


def test_leaving_asks_first_if_it_would_lose_working(visit):
    visitor = visit("decode 3,1,6,0,3 --mod 7 --errors 1 --work -")
    visitor.page.keyboard.type("b0 = 5\n")
    with visitor.page.expect_event("dialog") as dialog:
        visitor.page.close(run_before_unload=True)
    assert dialog.value.type == "beforeunload"
    dialog.value.accept()
