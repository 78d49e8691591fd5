// Clicks, taps, swipes and the wheel, each as the keys that it stands for.

/** A finger that moves less than this is tapping. */
const LEAST_SWIPE_PX = 40;

/** One that takes longer than this is selecting text. */
const LONGEST_SWIPE_MS = 600;

/** @param {Tab} tab */
function listenToPointer(tab) {
  const screen = part("screen");
  screen.addEventListener("click", (event) => {
    if (getSelection()?.isCollapsed === false) return;
    const target = tab.targetAt(event);
    // Even with no target, a tap brings a phone's keyboard back.
    tab.change((program) => target >= 0 && program.tapTarget(target));
    tab.focus();
  });
  screen.addEventListener("mousemove", (event) => {
    screen.style.cursor = tab.targetAt(event) >= 0 ? "pointer" : "";
  });

  // If a button took the focus, the keyboard would go away.
  part("buttons").addEventListener("mousedown", (event) => event.preventDefault());
  part("buttons").addEventListener("click", (event) => {
    const index = /** @type {HTMLElement} */ (event.target).closest("button")?.dataset.index;
    if (index) tab.change((program) => program.tapButton(Number(index)));
  });

  const scroll = scroller(tab);
  screen.addEventListener("wheel", (event) => event.ctrlKey || scroll(event.deltaY), { passive: true });
  listenToFingers(tab, scroll);
}

/**
 * A function that takes so many pixels downwards, and moves a list or a pane that scrolls by whole rows.
 * @param {Tab} tab
 * @returns {(pixels: number) => void}
 */
function scroller(tab) {
  let unused = 0;
  return (pixels) => {
    if (!tab.scrolls) return;
    unused += pixels;
    const rows = Math.trunc(unused / tab.rowHeight);
    unused -= rows * tab.rowHeight;
    if (rows !== 0) tab.change((program) => program.scroll(rows));
  };
}

/**
 * A swipe sideways presses the keys of a presenter's clicker, which step on every screen. A drag up or down scrolls.
 * @param {Tab} tab
 * @param {(pixels: number) => void} scroll
 */
function listenToFingers(tab, scroll) {
  const screen = part("screen");
  /** @type {PointerEvent | null} */
  let start = null;
  let lastY = 0;
  screen.addEventListener("pointerdown", (event) => {
    // A second finger makes it a pinch.
    start = event.pointerType === "touch" && event.isPrimary ? event : null;
    lastY = event.clientY;
    // The row under the finger may be redrawn, and would take the gesture with it.
    if (start) screen.setPointerCapture(event.pointerId);
  });
  screen.addEventListener("pointermove", (event) => {
    if (!start || isSideways(start, event)) return;
    scroll(lastY - event.clientY);
    lastY = event.clientY;
  });
  screen.addEventListener("pointerup", (event) => {
    if (start && isSideways(start, event) && isSwipe(start, event)) {
      tab.press(event.clientX < start.clientX ? "PageDown" : "PageUp");
    }
    start = null;
  });
  screen.addEventListener("pointercancel", () => (start = null));
  // A touch stays with the row that it began on, even once that has left the page.
  screen.addEventListener("touchstart", (event) => event.target?.addEventListener("touchmove", keepFromFlinging), {
    passive: false,
  });
}

/**
 * Left to itself, Chromium flings though nothing scrolls, and then takes the next tap for stopping that.
 * @param {Event} event
 */
function keepFromFlinging(event) {
  const isOneFinger = /** @type {TouchEvent} */ (event).touches.length === 1;
  if (isOneFinger && event.cancelable && !document.body.classList.contains("pinched")) event.preventDefault();
}

/** @type {(from: PointerEvent, to: PointerEvent) => boolean} */
function isSideways(from, to) {
  return Math.abs(to.clientX - from.clientX) > Math.abs(to.clientY - from.clientY);
}

/** @type {(from: PointerEvent, to: PointerEvent) => boolean} */
function isSwipe(from, to) {
  return Math.abs(to.clientX - from.clientX) >= LEAST_SWIPE_PX && to.timeStamp - from.timeStamp <= LONGEST_SWIPE_MS;
}
