// Runs a word of the student's choice through their answer.

import { make } from "./dom.js";

/** @import {Run} from "./types.js" */

/**
 * @param {(word: string) => Promise<Run>} runWord
 * @param {(run: Run) => Node[]} stepperFor
 * @param {() => void} onClear Called when a run is taken off the page.
 * @returns {{element: HTMLElement, clear: () => void, repeat: () => void}}
 */
export function trial(runWord, stepperFor, onClear) {
  const field = make("input", { placeholder: "ε", autocomplete: "off", autocapitalize: "off", spellcheck: "false" });
  const form = make("form", {}, make("label", {}, "Try a word", field), make("button", { type: "submit" }, "Run"));
  const result = make("p", { class: "trial-result", "aria-live": "polite" });
  const steps = make("div");
  /** Whether the word in the field has been run, so that it is run again after each edit of the answer. */
  let following = false;
  /** Counts the runs that were withdrawn, so that a late result is dropped. */
  let turn = 0;

  function clear() {
    turn++;
    result.replaceChildren();
    steps.replaceChildren();
    onClear();
  }

  /** @param {"polite" | "off"} live Whether a screen reader is to say the result. */
  async function run(live) {
    clear();
    result.setAttribute("aria-live", live);
    const ownTurn = turn;
    const outcome = await runWord(field.value).catch((/** @type {Error} */ error) => error);
    if (ownTurn !== turn) {
      return;
    }
    if (outcome instanceof Error) {
      result.textContent = outcome.name === "AbortError" ? "" : outcome.message;
      return;
    }
    const word = make("code", {}, outcome.symbols.join("") || "ε");
    result.append("Your answer ", make("b", {}, outcome.accepted ? "accepts" : "rejects"), " ", word, ".");
    steps.append(...stepperFor(outcome));
  }

  function repeat() {
    if (following) {
      run("off");
    }
  }

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    following = true;
    run("polite");
  });
  field.addEventListener("input", () => {
    following = false;
    clear();
  });
  return { element: make("div", { class: "trial" }, form, result, steps), clear, repeat };
}
