// The panel beside an input: its verdict, the reasons and hints, and the words that are run.

import { make } from "./dom.js";
import { statusOf } from "./status.js";
import { stepper } from "./stepper.js";
import { trial } from "./trial.js";

/** @import {Outcome} from "./checker.js" */
/** @import {Stepper} from "./stepper.js" */
/** @import {Input, Problem, Remark, Run} from "./types.js" */

/**
 * @param {Problem} problem
 * @param {Input} input
 * @param {(word: string) => Promise<Run>} runWord
 * @returns {{element: HTMLElement, show: (outcome: Outcome) => void}}
 */
export function feedback(problem, input, runWord) {
  const chip = make("span");
  const score = make("span", { class: "score" });
  const remarks = make("div", { class: "remarks" });
  const words = trial(runWord, stepperFor, stopStepping);
  words.element.hidden = problem.input !== "machine" && problem.input !== "expression";
  const heading = make("h3", { class: "verdict" }, chip, score);
  const element = make("section", { "aria-label": "Feedback", tabindex: 0 }, heading, remarks, words.element);
  /** @type {Stepper | undefined} The one whose step is lit. */
  let stepping;

  function stopStepping() {
    stepping?.reset();
    stepping = undefined;
    input.light(null);
  }

  /** @param {Run | undefined} run */
  function stepperFor(run) {
    if (!run?.steps.length) {
      return [];
    }
    const own = stepper(run, (lit) => {
      if (stepping !== own) {
        stepping?.reset();
      }
      stepping = own;
      input.light(lit);
    });
    return [own.element];
  }

  /** @param {Remark} remark */
  function remarkNodes(remark) {
    const label = remark.label ? [make("b", {}, remark.label), " "] : [];
    const nodes = [make("p", { class: remark.label ? "remark labelled" : "remark" }, ...label, remark.text)];
    if (remark.part) {
      const { before, marked, after } = remark.part;
      nodes.push(make("p", { class: "detail excerpt" }, before, make("mark", {}, marked), after));
    }
    const details = remark.details.map((detail) => make("p", { class: "detail" }, detail));
    return [...nodes, ...stepperFor(remark.run), ...details];
  }

  /** @param {Outcome} outcome */
  function show(outcome) {
    const status = statusOf(outcome);
    element.className = `feedback ${status.tone}`;
    chip.className = "chip";
    chip.textContent = `${status.sign} ${status.words}`;
    score.textContent = "";
    words.clear();
    input.mark([]);
    // Old remarks fade and keep their room until the new ones come, so that nothing below them moves twice.
    remarks.inert = !outcome;
    if (!outcome) {
      delete element.dataset.report;
      return;
    }
    if (outcome instanceof Error) {
      remarks.replaceChildren(make("p", { class: "remark" }, outcome.message));
      return;
    }
    element.dataset.report = outcome.json;
    score.textContent = outcome.score;
    if (outcome.status === "missing") {
      remarks.replaceChildren(make("p", { class: "quiet" }, "Your answer is checked as you work on it."));
      return;
    }
    remarks.replaceChildren(...outcome.remarks.flatMap(remarkNodes));
    input.mark(outcome.remarks.flatMap((remark) => remark.states));
    words.repeat();
  }

  return { element, show };
}
