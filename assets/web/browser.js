// What the program asks of the browser: storage, downloads and the address.

/** Safari refuses more than 100 changes of address in 30 seconds. */
const ADDRESS_PAUSE_MS = 350;

/** Long enough for a download to have begun. */
const DOWNLOAD_LIFE_MS = 60_000;

/** The `Scripts` of src/web/bindings.rs. Where storage is off these throw, and the program says so. */
const scripts = {
  /** @type {(name: string) => string | null} */
  stored: (name) => localStorage.getItem(name),

  /** @type {(name: string, text?: string) => void} */
  store: (name, text) => (text === undefined ? localStorage.removeItem(name) : localStorage.setItem(name, text)),

  /** @type {() => string | null} */
  recall: () => sessionStorage.getItem("rsteps-file"),

  /** @type {(text: string) => void} */
  remember: (text) => sessionStorage.setItem("rsteps-file", text),

  /** @type {(name: string, contents: Uint8Array<ArrayBuffer>) => void} */
  download(name, contents) {
    const anchor = document.createElement("a");
    anchor.href = URL.createObjectURL(new Blob([contents], { type: "application/octet-stream" }));
    anchor.download = name;
    anchor.click();
    setTimeout(() => URL.revokeObjectURL(anchor.href), DOWNLOAD_LIFE_MS);
  },
};

/** What follows the `#` in the address bar. */
class Address {
  /** @type {string | null} */
  #wanted = null;
  #isPausing = false;

  /**
   * Shows `link`, at once or after a pause. With none, the address stays as it is.
   * @param {string | null} link
   */
  show(link) {
    this.#wanted = link;
    if (this.#isPausing || link === null || link === location.hash.slice(1)) return;
    // Replacing keeps the steps out of the history, so that Back leaves the page.
    try {
      history.replaceState(null, "", `${location.href.split("#")[0]}#${link}`);
    } catch {
      // A page in a sandboxed frame may not change its address, and works without.
      return;
    }
    this.#isPausing = true;
    setTimeout(() => {
      this.#isPausing = false;
      this.show(this.#wanted);
    }, ADDRESS_PAUSE_MS);
  }
}
