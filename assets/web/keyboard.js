// Keys and pastes, from a real keyboard or from a phone's.

/**
 * The program's names for the keys that the browser calls otherwise.
 * @type {Record<string, string>}
 */
const KEY_NAMES = { ArrowLeft: "Left", ArrowRight: "Right", ArrowUp: "Up", ArrowDown: "Down", Escape: "Esc" };

/** The keys that work a button which has the focus. */
const BUTTON_KEYS = ["Enter", " ", "Tab"];

/** The hidden field never starts empty, since a phone reports no Backspace when there is nothing to delete. */
const PADDING = "    ";

/** @param {Tab} tab */
function listenToKeys(tab) {
  addEventListener("keydown", (event) => {
    if (isForBrowser(event)) return;
    // An accent such as ^ is finished by the next key, which needs a field to land in.
    if (event.key === "Dead" && tab.takesText) part("typing").focus();
    if (tab.press(KEY_NAMES[event.key] ?? event.key)) event.preventDefault();
  });
  addEventListener("paste", (event) => {
    event.preventDefault();
    tab.change((program) => program.paste(event.clipboardData?.getData("text/plain") ?? ""));
  });
  listenToField(tab);
}

/** @type {(event: KeyboardEvent) => boolean} */
function isForBrowser(event) {
  // On Windows AltGr arrives as Control and Alt together, and on a Mac, Option types characters such as [.
  const isMac = navigator.platform.startsWith("Mac");
  const makesCharacter = event.getModifierState("AltGraph") || (isMac && !event.ctrlKey && event.key.length === 1);
  const isShortcut = event.metaKey || ((event.ctrlKey || event.altKey) && !makesCharacter);
  // With Shift, a key that is no character selects text, pastes, or leaves the screen.
  const isShifted = event.shiftKey && event.key.length > 1 && !["Dead", "Backspace", "Enter"].includes(event.key);
  const isForButton = event.target instanceof HTMLButtonElement && BUTTON_KEYS.includes(event.key);
  return isShortcut || isShifted || isForButton || event.isComposing;
}

/**
 * A phone's keyboard, like an input method, names no keys and only edits a field. Each edit is passed on as keys.
 * @param {Tab} tab
 */
function listenToField(tab) {
  const field = /** @type {HTMLInputElement} */ (part("typing"));
  /** @type {string[]} */
  let before = [];
  const reset = () => {
    field.value = PADDING;
    before = [...PADDING];
  };
  field.addEventListener("input", (event) => {
    const now = [...field.value];
    const firstChange = before.findIndex((character, index) => character !== now[index]);
    const kept = firstChange < 0 ? before.length : firstChange;
    const keys = [...before.slice(kept).map(() => "Backspace"), ...now.slice(kept)];
    before = now;
    tab.change((program) => {
      // Once the line has closed, the rest of a word must not be run as commands.
      for (const key of keys) if (program.takesText()) program.press(key);
    });
    if (!(event instanceof InputEvent && event.isComposing)) reset();
  });
  field.addEventListener("compositionend", reset);
  field.addEventListener("focus", reset);
  reset();
}
