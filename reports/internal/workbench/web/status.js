// How an outcome is named, with the signs and colours of the reports.

/** @import {Outcome} from "./checker.js" */

const SIGNS = { correct: "✓", wrong: "✗", invalid: "!", missing: "–", undecided: "?", manual: "✎" };

/**
 * @param {Outcome} outcome
 * @returns {{tone: string, sign: string, words: string}} The tone is a class of the style sheet.
 */
export function statusOf(outcome) {
  if (!outcome) {
    return { tone: "checking", sign: "…", words: "checking" };
  }
  if (outcome instanceof Error) {
    return { tone: "undecided", sign: SIGNS.undecided, words: "not checked" };
  }
  const words = outcome.status === "missing" ? "no answer yet" : outcome.status;
  return { tone: outcome.status, sign: SIGNS[outcome.status], words };
}
