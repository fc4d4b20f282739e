"use strict";

/**
 * Where a machine is after some symbols of a word.
 * @typedef {object} Step
 * @property {number[]} states
 * @property {string[]} edges
 * @property {string} says
 */

/**
 * Returns a part of the page that its template always writes.
 * @template T
 * @param {T | null | undefined} part
 * @returns {T}
 */
function required(part) {
  if (part === null || part === undefined) throw new Error("A part of the page is missing.");
  return part;
}

// A stepper lights up the states and edges that a word passes through.
for (const stepper of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(".stepper"))) {
  /** @type {Step[]} */
  const steps = JSON.parse(required(stepper.dataset.steps));
  const figure = required(stepper.closest("[data-stage]")?.querySelector("[data-lit]"));
  const [back, forward] = stepper.querySelectorAll("button");
  let at = -1;
  /** @param {number} by */
  const move = (by) => {
    at = Math.min(Math.max(at + by, 0), steps.length - 1);
    const step = steps[at];
    figure.classList.add("stepping");
    for (const state of figure.querySelectorAll("[data-state]")) {
      state.classList.toggle("lit", step.states.includes(Number(state.getAttribute("data-state"))));
    }
    for (const edge of figure.querySelectorAll("[data-edge]")) {
      edge.classList.toggle("lit", step.edges.includes(required(edge.getAttribute("data-edge"))));
    }
    stepper.querySelectorAll(".tape span").forEach((symbol, i) => symbol.classList.toggle("read", i < at));
    required(stepper.querySelector("output")).textContent = step.says;
    back.setAttribute("aria-disabled", String(at === 0));
    forward.setAttribute("aria-disabled", String(at === steps.length - 1));
  };
  back.setAttribute("aria-disabled", "true");
  for (const button of [back, forward]) {
    button.addEventListener("click", () => move(Number(button.dataset.by)));
  }
  stepper.addEventListener("keydown", (event) => {
    const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (by) {
      event.preventDefault();
      move(by);
    }
  });
  stepper.hidden = false;
}

// A heading of the gradebook sorts by its column. A cell without a score sorts below 0.
const headings = document.querySelectorAll(".grades thead th");
headings.forEach((heading, column) => {
  required(heading.querySelector("button")).addEventListener("click", () => {
    const order = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    headings.forEach((other) => other.removeAttribute("aria-sort"));
    heading.setAttribute("aria-sort", order > 0 ? "ascending" : "descending");
    const body = required(heading.closest("table")).tBodies[0];
    const names = new Intl.Collator(undefined, { numeric: true });
    const rows = Array.from(body.rows, (row) => {
      const text = row.cells[column].textContent;
      const score = parseFloat(text);
      return { row, text, score: column === 0 || Number.isNaN(score) ? -1 : score };
    });
    rows.sort((a, b) => order * (a.score - b.score || names.compare(a.text, b.text)));
    body.replaceChildren(...rows.map((entry) => entry.row));
  });
});

// Under "fsagrade watch --open", the server names its latest page.
if (document.body.dataset.live) {
  const events = new EventSource("events");
  events.onmessage = (event) => {
    if (event.data !== document.body.dataset.live) location.reload();
  };
  events.onerror = () => {
    const status = required(document.getElementById("live"));
    status.textContent = "fsagrade watch has stopped, so this page may be out of date.";
  };
}
