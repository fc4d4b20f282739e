// The links to the problems, each with its status.

import { make } from "./dom.js";
import { statusOf } from "./status.js";

/** @import {Outcome} from "./checker.js" */

/**
 * The part of the page's address that names a problem.
 * @param {string} problem
 */
export function fragmentOf(problem) {
  return `#/${encodeURIComponent(problem)}`;
}

/** @param {string[]} problems */
export function problemList(problems) {
  const links = new Map(problems.map((problem) => [problem, make("a", { href: fragmentOf(problem) })]));
  return {
    element: make("nav", { class: "problems", "aria-label": "Problems" }, ...links.values()),

    /**
     * @param {string} problem
     * @param {Outcome} outcome
     */
    show(problem, outcome) {
      const status = statusOf(outcome);
      const link = links.get(problem);
      link?.setAttribute("class", `chip ${status.tone}`);
      link?.replaceChildren(
        make("span", { class: "sign", "aria-hidden": "true" }, status.sign),
        problem,
        make("span", { class: "spoken" }, `: ${status.words}`),
      );
    },

    /** @param {string} current */
    select(current) {
      for (const [problem, link] of links) {
        link.setAttribute("aria-current", String(problem === current));
      }
      links.get(current)?.scrollIntoView({ block: "nearest", inline: "nearest" });
    },
  };
}
