// Gets files into the page, and out of it.

import { button, make } from "./dom.js";

/** How long the browser is given to start a download. */
const DOWNLOAD_MS = 60_000;

/**
 * Makes the button that chooses files, and lets files be dropped anywhere on the page.
 * @param {(files: File[]) => void} onFiles
 * @returns {HTMLElement[]}
 */
export function fileOpener(onFiles) {
  const chooser = make("input", { id: "chooser", type: "file", multiple: true, hidden: true });
  chooser.addEventListener("change", () => {
    const files = [...(chooser.files ?? [])];
    // Otherwise choosing the same file again would be no change.
    chooser.value = "";
    onFiles(files);
  });

  /** @param {boolean} dropping */
  const showTarget = (dropping) => document.body.classList.toggle("dropping", dropping);
  addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
      showTarget(true);
    }
  });
  addEventListener("dragleave", () => showTarget(false));
  addEventListener("drop", (event) => {
    showTarget(false);
    if (event.dataTransfer?.files.length && !event.defaultPrevented) {
      event.preventDefault();
      onFiles([...event.dataTransfer.files]);
    }
  });
  return [button("Open a file", () => chooser.click(), { id: "open" }), chooser];
}

/**
 * @param {string} name
 * @param {Uint8Array} zip
 */
export function saveZip(name, zip) {
  const url = URL.createObjectURL(new Blob([zip.slice()], { type: "application/zip" }));
  make("a", { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), DOWNLOAD_MS);
}
