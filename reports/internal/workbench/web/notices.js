// Messages that float over the page, so that they move nothing. Each stays until it is closed or outdated.

import { button, make } from "./dom.js";

/**
 * @typedef {object} Notice
 * @property {"file" | "tabs" | "storage" | "unreadable"} topic A notice takes the place of the last on its topic.
 * @property {string[]} lines
 * @property {boolean} [warning]
 * @property {() => void} [undo]
 */

export function notices() {
  const element = make("div", { class: "notices", role: "log", "aria-label": "Messages" });

  /** @param {Notice["topic"]} topic */
  function close(topic) {
    element.querySelector(`[data-topic="${topic}"]`)?.remove();
  }

  /** @param {Notice} notice */
  function show({ topic, lines, warning, undo }) {
    close(topic);
    const text = make("div", {}, ...lines.map((line) => make("p", {}, line)));
    const card = make("div", { class: warning ? "card invalid" : "card", "data-topic": topic }, text);
    if (undo) {
      card.append(button("Undo", undo, { class: "undo-open" }));
    }
    card.append(button("Close", () => close(topic)));
    element.append(card);
  }

  return { element, show, close };
}
