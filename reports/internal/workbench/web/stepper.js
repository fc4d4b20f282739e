// Steps through a word on the student's own machine.

import { button, make } from "./dom.js";

/** @import {Lit, Run} from "./types.js" */

/**
 * @typedef {object} Stepper
 * @property {HTMLElement} element
 * @property {() => void} reset Goes back to before the first step, without calling `onStep`.
 */

/**
 * @param {Run} run It has at least one step.
 * @param {(lit: Lit | null) => void} onStep
 * @returns {Stepper}
 */
export function stepper(run, onStep) {
  const last = run.steps.length - 1;
  let at = -1;
  const back = button("◀ Back", () => move(-1), { "data-by": -1 });
  const forward = button("Step ▶", () => move(1), { "data-by": 1 });
  const cells = run.symbols.map((symbol) => make("span", {}, symbol));
  const tape = make("span", { class: "tape" }, ...(cells.length > 0 ? cells : ["ε"]));
  const says = make("output");
  const attributes = { class: "stepper", role: "group", "aria-label": "Step through the word" };
  const element = make("div", attributes, back, forward, tape, says);

  function draw() {
    cells.forEach((cell, position) => cell.classList.toggle("read", position < at));
    says.textContent = at < 0 ? "Step to follow this word on your machine." : run.steps[at].says;
    back.setAttribute("aria-disabled", String(at < 0));
    forward.setAttribute("aria-disabled", String(at === last));
  }

  /** @param {number} by */
  function move(by) {
    at = Math.min(Math.max(at + by, -1), last);
    draw();
    onStep(at < 0 ? null : run.steps[at]);
  }

  function reset() {
    if (at >= 0) {
      at = -1;
      draw();
    }
  }

  element.addEventListener("keydown", (event) => {
    const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (by) {
      event.preventDefault();
      move(by);
    }
  });
  draw();
  return { element, reset };
}
