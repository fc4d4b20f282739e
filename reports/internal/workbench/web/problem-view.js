// One problem: what is asked, the input, and the feedback.

import { make } from "./dom.js";
import { feedback } from "./feedback.js";
import { createInput } from "./inputs.js";

/** @import {Outcome} from "./checker.js" */
/** @import {Input, InputOptions, Run} from "./types.js" */

/**
 * @typedef {object} ProblemView
 * @property {HTMLElement} element
 * @property {Input} input
 * @property {(outcome: Outcome) => void} show
 */

/**
 * @param {InputOptions} options
 * @param {(word: string) => Promise<Run>} runWord
 * @returns {ProblemView}
 */
export function problemView(options, runWord) {
  const { problem } = options;
  const points = make("span", { class: "quiet" }, `${problem.points} ${problem.points === 1 ? "point" : "points"}`);
  const prompt = make("p", { class: "prompt" });
  // The HTML of prompts and given machines was escaped by the reports' own code.
  prompt.innerHTML = problem.promptHTML;
  const statement = make("p", { class: "quiet" }, problem.statement);
  const asked = make("div", { class: "asked" }, make("h2", {}, make("span", {}, problem.id), points), prompt, statement);
  const given = make("div", { class: "given" });
  let givenHTML = problem.givenHTML;
  given.innerHTML = givenHTML;

  const input = createInput(options);
  const panel = feedback(problem, input, runWord);
  const element = make(
    "section",
    { class: "card problem", "data-problem": problem.id },
    make("div", { class: "task" }, asked, given),
    make("div", { class: "bench" }, make("div", { class: "answer" }, input.element), panel.element),
  );

  /** @param {Outcome} outcome */
  function show(outcome) {
    panel.show(outcome);
    if (!outcome || outcome instanceof Error) {
      return;
    }
    const latest = outcome.givenHTML || problem.givenHTML;
    if (latest !== givenHTML) {
      givenHTML = latest;
      given.innerHTML = latest;
    }
  }

  return { element, input, show };
}
