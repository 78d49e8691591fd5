// Starting the program, and keeping the page in step with it.

/** The program refuses a file of more than 4 MiB, and needs to see only a little more than that to do so. */
const MOST_FILE_BYTES = 5 << 20;

const REHEARSED_PRESSES = 10;
const REHEARSAL_PAUSE_MS = 20;

/** The running program, and the frame that it last gave. */
class Tab {
  #program;
  #grid = new Grid();
  #address = new Address();
  /** @type {Frame | null} */
  #frame = null;
  takesText = false;
  /** Whether the wheel or a drag has anything to move. */
  scrolls = false;

  /** @param {wasm_bindgen.Program} program */
  constructor(program) {
    this.#program = program;
  }

  get rowHeight() {
    return this.#grid.rowHeight;
  }

  get hasWorking() {
    return Boolean(this.#frame?.hasWorking);
  }

  /** @param {string} address */
  follow(address) {
    this.change((program) => program.follow(new URL(address).hash.slice(1)));
  }

  /**
   * Presses a key, and says whether it was the program's.
   * @param {string} name
   * @returns {boolean}
   */
  press(name) {
    const isOurs = this.#program.press(name);
    if (isOurs) this.draw();
    return isOurs;
  }

  /**
   * Does something to the program, and shows what comes of it.
   * @param {(program: wasm_bindgen.Program) => unknown} action
   */
  change(action) {
    action(this.#program);
    this.draw();
  }

  /** @type {(point: MouseEvent) => number} */
  targetAt(point) {
    return this.#grid.targetAt(this.#frame?.targets ?? [], point);
  }

  /** @param {File | undefined} file */
  async openFile(file) {
    if (!file) return;
    // A folder can be dropped too. It has nothing to read, and is refused as an empty file is.
    const contents = await file.slice(0, MOST_FILE_BYTES).arrayBuffer().catch(() => new ArrayBuffer(0));
    this.change((program) => program.openFile(file.name, new Uint8Array(contents)));
  }

  draw() {
    const before = this.#frame;
    const tookText = this.takesText;
    const look = this.#program.look();
    this.takesText = this.#program.takesText();
    this.scrolls = ["list", "form", "scrolling"].includes(look);
    const isTouched = document.body.classList.contains("touched");
    part("panes").classList.toggle("on-menu", this.#program.isOnMenu());
    const { columns, rows } = this.#grid.measure(look, this.takesText);

    /** @type {Frame} */
    const frame = JSON.parse(this.#program.frame(columns, rows, isTouched));
    this.#frame = frame;
    this.#grid.show(frame);
    if (frame.message) showMessage(frame.message, frame.hasSession);
    setText("spoken", frame.message ? "" : frame.spoken);
    document.title = frame.title;
    this.#address.show(frame.link);
    if (!before || tookText !== this.takesText || before.message?.text !== frame.message?.text) this.focus();
    if (frame.wantsFile) part("file").click();
  }

  /** Gives the keyboard to whatever should have it. On a phone, the field is what brings one up. */
  focus() {
    if (this.#frame?.message?.kind === "file-needed") {
      part("open-from-message").focus();
    } else if (this.#frame?.message) {
      part(this.#frame.hasSession ? "carry-on" : "menu").focus();
    } else {
      part(this.takesText ? "typing" : "screen").focus({ preventScroll: true });
    }
  }
}

/** @param {Tab} tab */
function listenForFiles(tab) {
  const chooser = /** @type {HTMLInputElement} */ (part("file"));
  part("open-from-menu").addEventListener("click", () => chooser.click());
  part("open-from-message").addEventListener("click", () => chooser.click());
  chooser.addEventListener("change", async () => {
    await tab.openFile(chooser.files?.[0]);
    // Otherwise choosing the same file again would count as no change.
    chooser.value = "";
    tab.focus();
  });
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    tab.openFile(event.dataTransfer?.files[0]);
  });
}

/** @param {Tab} tab */
function listenToWindow(tab) {
  const coarse = matchMedia("(pointer: coarse)");
  const viewport = /** @type {VisualViewport} */ (visualViewport);
  const fit = () => {
    document.body.classList.toggle("touched", coarse.matches);
    document.body.classList.toggle("pinched", viewport.scale > 1.01);
    // A pinch only magnifies, but a phone's keyboard takes room.
    document.body.style.setProperty("--height", `${Math.round(viewport.height * viewport.scale)}px`);
  };
  const refit = () => tab.change(fit);
  fit();
  viewport.addEventListener("resize", refit);
  coarse.addEventListener("change", refit);
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", refit);
  addEventListener("hashchange", (event) => tab.follow(event.newURL));
  addEventListener("beforeunload", (event) => tab.hasWorking && event.preventDefault());
  part("carry-on").addEventListener("click", () => tab.change((program) => program.closeMessage()));
  part("menu").addEventListener("click", () => tab.change((program) => program.follow("")));
  part("save").addEventListener("click", () => tab.change((program) => program.saveMessage()));
}

/** @returns {Promise<ArrayBuffer>} */
function unpackProgram() {
  const text = atob(part("program").textContent ?? "");
  const packed = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) packed[index] = text.charCodeAt(index);
  return new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

/** A browser compiles each function when it is first called. This has that done while the first screen is read. */
async function rehearse() {
  const understudy = new wasm_bindgen.Program({ stored: () => null, store() {}, recall: () => null });
  for (const link of ["open polynomials", "open one-error --pace outline"]) {
    understudy.follow(link);
    for (let presses = 0; presses < REHEARSED_PRESSES; presses++) {
      await new Promise((carryOn) => setTimeout(carryOn, REHEARSAL_PAUSE_MS));
      understudy.frame(120, 36, false);
      understudy.press("PageDown");
    }
  }
  understudy.free();
}

/** @param {string} text */
function giveUp(text) {
  showMessage({ kind: "refusal", text, fileName: null }, false);
  part("message-buttons").hidden = true;
}

async function start() {
  try {
    await wasm_bindgen({ module_or_path: await unpackProgram() });
  } catch (error) {
    return giveUp(`rsteps can't start here. It needs a browser from 2023 or later, with WebAssembly on.\n\n${error}`);
  }
  addEventListener("error", (event) => {
    if (event.error instanceof WebAssembly.RuntimeError) {
      giveUp("rsteps has stopped, through a fault of its own. Reload the page to go on from the same place.");
    }
  });
  const tab = new Tab(new wasm_bindgen.Program(scripts));
  listenToWindow(tab);
  listenToKeys(tab);
  listenToPointer(tab);
  listenForFiles(tab);
  tab.follow(location.href);
  await rehearse();
}

start();
