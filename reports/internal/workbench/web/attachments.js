// The files that are handed in as they are, such as the photos of a proof.

import { button, make } from "./dom.js";

/** @typedef {{name: string, base64: string}} Attachment */

/** A file is held in memory several times over, as text. */
const MOST_MEGABYTES = 20;

/**
 * @param {object} options
 * @param {boolean} options.canAttach Otherwise files only come from elsewhere, and stand in for typed text.
 * @param {(files: Attachment[]) => void} options.onAttach
 * @param {(file: Attachment) => void} options.onRemove
 * @returns {{element: HTMLElement, show: (files: Attachment[]) => void}}
 */
export function attachments({ canAttach, onAttach, onRemove }) {
  const list = make("ul", { tabindex: -1, "aria-label": "Attached files" });
  const status = make("p", { role: "status" });
  const picker = make("input", { type: "file", multiple: true, hidden: true });
  const attach = button("Attach files", () => picker.click(), { hidden: !canAttach });
  const note = make("p", { class: "quiet" }, "This is handed in as your answer. Typing above replaces it.");

  picker.addEventListener("change", async () => {
    const chosen = [...(picker.files ?? [])];
    picker.value = "";
    const read = [];
    const news = [];
    for (const file of chosen) {
      if (file.size > MOST_MEGABYTES * 2 ** 20) {
        news.push(`${file.name} was not attached: it is over ${MOST_MEGABYTES} MB. Make it smaller.`);
        continue;
      }
      try {
        read.push({ name: file.name, base64: await base64Of(file) });
        news.push(`Attached ${file.name}.`);
      } catch {
        news.push(`${file.name} was not attached: it could not be read. Choose it again.`);
      }
    }
    status.textContent = news.join(" ");
    if (read.length > 0) {
      onAttach(read);
    }
  });

  /** @param {Attachment} file */
  function item(file) {
    const remove = () => {
      onRemove(file);
      status.textContent = `Removed ${file.name}.`;
      list.focus();
    };
    return make("li", {}, file.name, " ", button("Remove", remove, { "aria-label": `Remove ${file.name}` }));
  }

  return {
    element: make("div", { class: "attachments" }, list, note, attach, picker, status),
    show(files) {
      list.replaceChildren(...files.map(item));
      note.hidden = canAttach || files.length === 0;
    },
  };
}

/**
 * @param {File} file
 * @returns {Promise<string>}
 */
function base64Of(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.addEventListener("load", () => resolve(String(reader.result).split(",").at(-1) ?? ""));
    reader.addEventListener("error", () => reject(reader.error));
    reader.readAsDataURL(file);
  });
}
