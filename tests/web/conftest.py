"""Chromium with the built page in it, and the terminal program to hold it against."""

import fcntl
import os
import pty
import select
import shlex
import shutil
import struct
import subprocess
import termios
import time
from pathlib import Path
from urllib.parse import quote, unquote

import pyte
import pytest
from playwright.sync_api import sync_playwright

ROOT = Path(__file__).resolve().parents[2]
PAGE = ROOT / "target/web/rsteps.html"
BINARY = ROOT / "target/debug/rsteps"

LAPTOP = {"viewport": {"width": 1366, "height": 768}}
PHONE = {"viewport": {"width": 390, "height": 844}, "is_mobile": True, "has_touch": True, "device_scale_factor": 2}

# Long enough for the slowest machine; a test waits on what it sees, not on the clock.
PATIENCE_SECONDS = 30

ESCAPES = {"ArrowRight": "\x1b[C", "ArrowLeft": "\x1b[D", "ArrowDown": "\x1b[B", "ArrowUp": "\x1b[A",
           "PageDown": "\x1b[6~", "End": "\x1b[F", "Enter": "\r", "Tab": "\t"}


class Visitor:
    def __init__(self, page):
        self.page = page

    def rows(self):
        return self.page.eval_on_selector_all("#rows > div", "rows => rows.map(row => row.textContent)")

    def words(self):
        return " ".join(" ".join(self.rows()).split())

    def waits_for(self, condition):
        # Playwright's own waiting evaluates strings in the page, which the page forbids.
        deadline = time.monotonic() + PATIENCE_SECONDS
        while not condition():
            assert time.monotonic() < deadline, "\n".join(["waited in vain at " + self.page.url, *self.rows()])
            self.page.wait_for_timeout(20)
        return self

    def sees(self, words):
        return self.waits_for(lambda: words in self.words() + " ")

    def is_at(self, line):
        return self.waits_for(lambda: unquote(self.page.url.partition("#")[2]) == line)

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)
        return self

    def place_of(self, words):
        """The middle of the first character of `words`, as the browser has laid it out."""
        return self.page.evaluate("""words => {
            const row = [...document.querySelectorAll('#rows > div')].find(row => row.textContent.includes(words));
            let offset = row.textContent.indexOf(words);
            for (const span of row.children) {
                if (offset >= span.textContent.length) { offset -= span.textContent.length; continue; }
                const range = new Range();
                range.setStart(span.firstChild, offset);
                range.setEnd(span.firstChild, offset + 1);
                const box = range.getBoundingClientRect();
                return [box.x + box.width / 2, box.y + box.height / 2];
            }
        }""", words)

    def tap_button(self, name):
        self.page.get_by_role("button", name=name).tap()
        return self

    def swipe(self, start, end):
        device = self.page.context.new_cdp_session(self.page)
        # The times are given, so that a slow machine doesn't turn a swipe into a long press.
        began = self.page.evaluate("Date.now() / 1000")
        for step in range(6):
            x, y = (a + (b - a) * step / 5 for a, b in zip(start, end))
            kind = "touchMove" if step else "touchStart"
            device.send("Input.dispatchTouchEvent",
                        {"type": kind, "touchPoints": [{"x": x, "y": y}], "timestamp": began + step * 0.02})
        device.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": [], "timestamp": began + 0.12})
        return self

    def drop(self, name, text):
        self.page.evaluate("""([name, text]) => {
            const dataTransfer = new DataTransfer();
            dataTransfer.items.add(new File([text], name));
            document.body.dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true, cancelable: true}));
        }""", [name, text])
        return self


class Terminal:
    def __init__(self, line, columns, rows, home):
        self.master, slave = pty.openpty()
        fcntl.ioctl(slave, termios.TIOCSWINSZ, struct.pack("HHHH", rows, columns, 0, 0))
        environment = {"HOME": str(home), "TERM": "xterm-256color", "LANG": "C.UTF-8"}
        self.process = subprocess.Popen(
            [BINARY, *shlex.split(line)], stdin=slave, stdout=slave, stderr=slave, env=environment,
            start_new_session=True, preexec_fn=lambda: fcntl.ioctl(0, termios.TIOCSCTTY, 0))
        os.close(slave)
        self.screen = pyte.Screen(columns, rows)
        self.stream = pyte.ByteStream(self.screen)

    def resize(self, columns, rows):
        if (columns, rows) != (self.screen.columns, self.screen.lines):
            self.screen.resize(rows, columns)
            fcntl.ioctl(self.master, termios.TIOCSWINSZ, struct.pack("HHHH", rows, columns, 0, 0))

    def press(self, key):
        os.write(self.master, ESCAPES.get(key, key).encode())

    def comes_to_show(self, rows):
        while self.screen.display[:len(rows)] != rows and select.select([self.master], [], [], PATIENCE_SECONDS)[0]:
            self.stream.feed(os.read(self.master, 1 << 16))
        assert self.screen.display[:len(rows)] == rows


@pytest.fixture(scope="session")
def browser():
    chromium = os.environ.get("CHROMIUM") or shutil.which("chromium")
    assert chromium, "Put chromium on PATH, or its path in CHROMIUM."
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=["--disable-gpu", "--disable-quic"])


@pytest.fixture
def visit(browser):
    """Opens the page at a command line. Any error in a script, or any request for another file, fails the test."""
    contexts = []
    faults = []

    def visit(line="", device=LAPTOP, url=PAGE.as_uri(), before=None, **settings):
        contexts.append(browser.new_context(**device, **settings))
        page = contexts[-1].new_page()
        page.set_default_timeout(PATIENCE_SECONDS * 1000)
        page.on("pageerror", faults.append)
        page.on("console", lambda message: message.type == "error" and faults.append(message.text))
        page.on("request", lambda request: request.url.startswith((url, "blob:")) or faults.append(request.url))
        # Listening takes a moment to begin, so it begins before any test needs it.
        page.on("filechooser", lambda _: None)
        if before:
            page.add_init_script(before)
        page.goto(f"{url}#{quote(line)}")
        page.wait_for_selector("#rows > div", state="attached")
        return Visitor(page)

    yield visit
    for context in contexts:
        context.close()
    assert not faults


@pytest.fixture
def terminal(tmp_path):
    started = []

    def terminal(line, columns, rows):
        started.append(Terminal(line, columns, rows, tmp_path))
        return started[-1]

    yield terminal
    for each in started:
        each.process.kill()
        each.process.wait()
        os.close(each.master)
