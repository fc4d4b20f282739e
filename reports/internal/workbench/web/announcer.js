// Tells a screen reader the verdict, once the student pauses and only if it has changed.

import { make } from "./dom.js";
import { statusOf } from "./status.js";

/** @import {Outcome} from "./checker.js" */

/** Longer than the gap between two keys. */
const PAUSE_MS = 1000;

export function announcer() {
  const element = make("p", { id: "announcer", class: "spoken", role: "status" });
  let timer = 0;
  return {
    element,

    /**
     * @param {string} problem
     * @param {Outcome} outcome
     */
    announce(problem, outcome) {
      clearTimeout(timer);
      if (!outcome) {
        return;
      }
      const reason = outcome instanceof Error ? outcome.message : (outcome.remarks[0]?.text ?? "");
      const text = `${problem}: ${statusOf(outcome).words}. ${reason}`.trim();
      if (text !== element.textContent) {
        timer = setTimeout(() => element.replaceChildren(text), PAUSE_MS);
      }
    },
  };
}
