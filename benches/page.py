"""The page against its speed targets. `docs/speed.md` has the method."""

import os
import shutil
import statistics
from pathlib import Path
from urllib.parse import quote

from playwright.sync_api import Browser, Page, sync_playwright

PAGE = Path(__file__).resolve().parents[1] / "target/web/rsteps.html"
RUNS = 7

# Nobody presses a key sooner than this after the first frame.
READING_MS = 1000

# Notes when the first frame has been painted, counting from the start of the navigation.
WATCH_FOR_FIRST_FRAME = """
window.firstFrame = new Promise((done) => {
  new MutationObserver((_, observer) => {
    if (!document.querySelector("#rows span")) return;
    observer.disconnect();
    requestAnimationFrame(() => setTimeout(() => done(performance.now())));
  }).observe(document, { childList: true, subtree: true });
});
"""

# Notes the time from the start of each key's event until its frame is laid out.
WATCH_KEYS = """
window.keyTimes = [];
let start;
addEventListener("keydown", () => (start = performance.now()), true);
addEventListener("keydown", () => {
  document.body.getBoundingClientRect();
  keyTimes.push(performance.now() - start);
});
"""


def opened(browser: Browser, line: str) -> Page:
    """The page at `line`, in a new profile that has nothing cached."""
    page = browser.new_page(viewport={"width": 1366, "height": 768})
    page.add_init_script(WATCH_FOR_FIRST_FRAME)
    page.goto(f"{PAGE.as_uri()}#{quote(line)}")
    page.evaluate("firstFrame")
    return page


def one_run(browser: Browser, lesson: str, presses: int) -> tuple[float, list[float]]:
    """The milliseconds to the first frame of `lesson`, and those for each key of a walk through it."""
    page = opened(browser, f"open {lesson}")
    page.wait_for_timeout(READING_MS)
    page.evaluate(f"() => {{ {WATCH_KEYS} }}")
    for _ in range(presses):
        page.keyboard.press("PageDown")
        page.evaluate("new Promise(done => requestAnimationFrame(() => setTimeout(done)))")
    times = page.evaluate("firstFrame"), page.evaluate("keyTimes")
    page.close()
    return times


def report(what: str, times: list[float], target: float) -> None:
    verdict = "met" if statistics.median(times) < target else "MISSED"
    figures = f"{statistics.median(times):.1f} ms ({min(times):.1f} to {max(times):.1f})"
    print(f"{what:42}{figures:30}under {target} ms: {verdict}")


def main() -> None:
    print(f"The page is {PAGE.stat().st_size:,} bytes.")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=os.environ.get("CHROMIUM") or shutil.which("chromium"))
        for lesson, presses in [("one-error", 105), ("polynomials", 45)]:
            runs = [one_run(browser, lesson, presses) for _ in range(RUNS)]
            steps = [statistics.median(times) for times in zip(*(keys for _, keys in runs))]
            report(f"{lesson}, first frame", [first_frame for first_frame, _ in runs], 1000)
            report(f"{lesson}, key, median step", [statistics.median(keys) for _, keys in runs], 16)
            slowest = steps.index(max(steps))
            report(f"{lesson}, key, slowest (press {slowest + 1})", [keys[slowest] for _, keys in runs], 16)


if __name__ == "__main__":
    main()
