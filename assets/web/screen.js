// Showing a frame. Every word goes in as a text node, so nothing in a link or a lesson can become markup.

/**
 * These are the shapes in src/web/frame.rs.
 * @typedef {{text: string, classes: string, columns: number}} CellRun
 * @typedef {{column: number, row: number, width: number}} Stretch
 * @typedef {{name: string, meaning: string}} ButtonLabel
 * @typedef {"printed" | "refusal" | "file-needed" | "parting"} MessageKind
 * @typedef {{kind: MessageKind, text: string, fileName: string | null}} Message
 * @typedef {object} Frame
 * @property {CellRun[][]} rows
 * @property {Stretch | null} cursor
 * @property {Stretch[]} targets
 * @property {ButtonLabel[]} buttons
 * @property {string} spoken
 * @property {string} title
 * @property {string | null} link
 * @property {Message | null} message
 * @property {boolean} hasSession
 * @property {boolean} hasWorking
 * @property {boolean} wantsFile
 */

/** The classes that name a colour. In a run's classes, the colour comes first. */
const COLOURS = ["blue", "magenta", "red", "grey"];

/** The keys whose buttons always stand in the same place, under the thumb. */
const MAIN_KEYS = ["←", "Enter", "→"];

/** The other buttons may not all fit, so the way back comes first. */
const FIRST_KEY = "Esc";

/** @type {(id: string) => HTMLElement} */
const part = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** The grid of characters, and the buttons under it. */
class Grid {
  cellWidth = 1;
  rowHeight = 1;
  /** @type {string[]} What each row was last drawn from. One that is the same is left alone, with any selection. */
  #drawnRows = [];
  #drawnButtons = "";

  /**
   * Sets the style for the kind of screen to come, and finds how many cells then fit.
   * @param {string} look
   * @param {boolean} takesText
   * @returns {{columns: number, rows: number}}
   */
  measure(look, takesText) {
    part("panes").hidden = false;
    part("message").hidden = true;
    part("panes").dataset.look = look;
    part("panes").classList.toggle("typing", takesText);
    const ruler = part("ruler").getBoundingClientRect();
    this.cellWidth = ruler.width / (part("ruler").textContent ?? "").length;
    this.rowHeight = Math.max(1, Math.round(ruler.height));
    const screen = part("screen");
    screen.style.setProperty("--row", `${this.rowHeight}px`);
    return {
      columns: Math.floor(screen.clientWidth / this.cellWidth),
      rows: Math.floor(screen.clientHeight / this.rowHeight),
    };
  }

  /** @param {Frame} frame */
  show(frame) {
    this.#paint(frame.rows);
    this.#showRows(frame.rows);
    this.#showButtons(frame.buttons);
    const cursor = part("cursor");
    cursor.hidden = !frame.cursor;
    if (frame.cursor) {
      cursor.style.left = `${frame.cursor.column * this.cellWidth}px`;
      cursor.style.top = `${frame.cursor.row * this.rowHeight}px`;
    }
  }

  /**
   * The index of the target that is under a point of the window, or −1.
   * @param {Stretch[]} targets
   * @param {{clientX: number, clientY: number}} point
   * @returns {number}
   */
  targetAt(targets, point) {
    const corner = part("screen").getBoundingClientRect();
    const column = Math.floor((point.clientX - corner.left) / this.cellWidth);
    const row = Math.floor((point.clientY - corner.top) / this.rowHeight);
    return targets.findLastIndex((at) => at.row === row && at.column <= column && column < at.column + at.width);
  }

  /** @param {CellRun[][]} rows */
  #showRows(rows) {
    const lines = part("rows");
    while (lines.children.length > rows.length) lines.lastElementChild?.remove();
    while (lines.children.length < rows.length) lines.append(document.createElement("div"));
    const sources = rows.map((runs) => JSON.stringify([this.cellWidth, runs]));
    for (const [index, runs] of rows.entries()) {
      if (sources[index] !== this.#drawnRows[index]) lines.children[index].replaceChildren(...this.#spansOf(runs));
    }
    this.#drawnRows = sources;
  }

  /**
   * Each run is held to its cells, so that columns stay straight in any font.
   * @param {CellRun[]} runs
   * @returns {HTMLElement[]}
   */
  #spansOf(runs) {
    const spans = [];
    let column = 0;
    for (const run of withStrokesJoined(runs)) {
      const span = document.createElement("span");
      span.textContent = run.text;
      span.className = run.classes;
      span.style.width = `${this.#box(column, 0, run).width}px`;
      spans.push(span);
      column += run.columns;
    }
    return spans;
  }

  /** @param {CellRun[][]} rows */
  #paint(rows) {
    const canvas = /** @type {HTMLCanvasElement} */ (part("strokes"));
    const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    const width = Math.round(canvas.clientWidth * devicePixelRatio);
    const height = Math.round(canvas.clientHeight * devicePixelRatio);
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    pen.clearRect(0, 0, canvas.clientWidth, canvas.clientHeight);

    const style = getComputedStyle(canvas);
    const inks = new Map(COLOURS.map((name) => [name, style.getPropertyValue(`--${name}`)]));
    const usualInk = style.color;
    for (const [row, runs] of rows.entries()) {
      let column = 0;
      for (const run of runs) {
        if (isStroked(run)) {
          pen.fillStyle = inks.get(run.classes.split(" ")[0]) ?? usualInk;
          paintStrokes(pen, run, this.#box(column, row, run));
        }
        column += run.columns;
      }
    }
  }

  /** @type {(column: number, row: number, run: CellRun) => Box} Where a run stands, on whole pixels. */
  #box(column, row, run) {
    const x = Math.round(column * this.cellWidth);
    const right = Math.round((column + run.columns) * this.cellWidth);
    return { x, y: row * this.rowHeight, width: right - x, height: this.rowHeight };
  }

  /** @param {ButtonLabel[]} labels */
  #showButtons(labels) {
    const source = JSON.stringify(labels);
    if (source === this.#drawnButtons) return;
    this.#drawnButtons = source;
    const main = [];
    const rest = [];
    for (const [index, label] of labels.entries()) {
      const button = buttonOf(label, index);
      if (MAIN_KEYS.includes(label.name)) {
        button.style.gridArea = `1 / ${MAIN_KEYS.indexOf(label.name) + 1}`;
        main.push(button);
      } else if (label.name === FIRST_KEY) {
        rest.unshift(button);
      } else {
        rest.push(button);
      }
    }
    part("main-buttons").replaceChildren(...main);
    part("other-buttons").replaceChildren(...rest);
  }
}

/**
 * Makes one unseen run of painted characters and the spaces after them, since a plot has too many to lay out singly.
 * @param {CellRun[]} runs
 * @returns {CellRun[]}
 */
function withStrokesJoined(runs) {
  /** @type {CellRun[]} */
  const joined = [];
  for (const run of runs) {
    const last = joined.at(-1);
    const isBlank = run.classes === "" && run.text.trim() === "";
    if (last?.classes === "painted" && (isBlank || isStroked(run))) {
      last.text += run.text;
      last.columns += run.columns;
    } else {
      joined.push(isStroked(run) ? { ...run, classes: "painted" } : run);
    }
  }
  return joined;
}

/** @type {(label: ButtonLabel, index: number) => HTMLElement} */
function buttonOf(label, index) {
  const name = document.createElement("b");
  name.textContent = label.name;
  const button = document.createElement("button");
  button.append(name, ` ${label.meaning}`);
  button.dataset.index = String(index);
  return button;
}

/**
 * Shows `message` in place of the panes, with the buttons that lead on from it.
 * @param {Message} message
 * @param {boolean} hasSession Whether there is a lesson or a problem to go back to.
 */
function showMessage(message, hasSession) {
  part("panes").hidden = true;
  part("message").hidden = false;
  part("message").dataset.kind = message.kind;
  setText("message-text", message.text);
  part("message-buttons").hidden = false;
  part("carry-on").hidden = !hasSession;
  part("open-from-message").hidden = !["refusal", "file-needed"].includes(message.kind);
  part("save").hidden = message.kind !== "printed" || !message.fileName;
  setText("save", `Save as ${message.fileName}`);
}

/**
 * Sets an element's text only if it differs, so that a screen reader doesn't say it again.
 * @param {string} id
 * @param {string} text
 */
function setText(id, text) {
  if (part(id).textContent !== text) part(id).textContent = text;
}
