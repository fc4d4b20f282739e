// One problem: what is asked, the input, and the feedback.

import { make } from "./dom.js";
import { feedback } from "./feedback.js";
import { createInput } from "./inputs.js";

/** @import {Outcome} from "./checker.js" */
/** @import {Input, InputOptions, Problem, Run} from "./types.js" */

/**
 * @typedef {object} ProblemView
 * @property {HTMLElement} element
 * @property {Input} input
 * @property {(outcome: Outcome) => void} show
 */

/** A table with more symbols than this does not fit between the diagram and the feedback. */
const FEW_SYMBOLS = 3;

/**
 * The class that lays a problem out. It never depends on the answer, so nothing moves while the student works.
 * A construction from a given machine has long names, such as sets of states, and so a wide table.
 * @param {Problem} problem
 */
function layoutOf(problem) {
  if (problem.input !== "machine") {
    return "two-columns";
  }
  const hasWideTable = problem.givenHTML || problem.buildsOn || problem.alphabet.length > FEW_SYMBOLS;
  return hasWideTable ? "feedback-above" : "three-columns";
}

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
  const heading = make("h2", {}, make("span", {}, problem.id), points);
  const asked = make("div", { class: "asked" }, heading, prompt, statement);
  const given = make("div", { class: "given" });
  let givenHTML = problem.givenHTML;
  given.innerHTML = givenHTML;

  const input = createInput(options);
  const panel = feedback(problem, input, runWord);
  const element = make(
    "section",
    { class: `card problem ${layoutOf(problem)}`, "data-problem": problem.id },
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
