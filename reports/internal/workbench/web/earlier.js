// The dialog that lists replaced answers, and puts them back.

import { button, make } from "./dom.js";

/** @import {Earlier} from "./store.js" */

/**
 * @param {Earlier[]} entries
 * @param {(earlier: Earlier) => void} restore
 */
export function showEarlier(entries, restore) {
  const dialog = make("dialog", { class: "earlier", "aria-labelledby": "earlier-title" });
  const items = entries.map((earlier) => {
    const when = new Date(earlier.time).toLocaleString();
    const text = make(
      "div",
      {},
      make("p", {}, Object.keys(earlier.answers).join(", ")),
      make("p", { class: "quiet" }, `Replaced by ${earlier.cause}, ${when}`),
    );
    const putBack = button("Put back", () => {
      dialog.close();
      restore(earlier);
    });
    return make("li", {}, text, putBack);
  });
  dialog.append(
    make("h2", { id: "earlier-title" }, "Earlier work"),
    make("p", { class: "quiet" }, "When a file or another tab replaces an answer, the old one is kept here."),
    items.length > 0 ? make("ul", {}, ...items) : make("p", {}, "Nothing has been replaced."),
    button("Close", () => dialog.close()),
  );
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
}
