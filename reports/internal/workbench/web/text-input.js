// The input for an answer that is typed, with keys for the signs that keyboards lack, and its attached files.

import { attachments } from "./attachments.js";
import { button, make } from "./dom.js";

/** @import {Answer, Input, InputOptions, Problem} from "./types.js" */

const SIGN_NAMES = {
  ε: "the empty word",
  "∅": "the empty set",
  "∪": "union",
  Σ: "any symbol",
  "*": "star",
  "→": "arrow",
};

/**
 * The fewest lines that each kind of input shows, and its keys.
 * @type {Record<Problem["input"], {lines: number, signs: (keyof typeof SIGN_NAMES)[]}>}
 */
const KINDS = {
  expression: { lines: 1, signs: ["ε", "∅", "∪", "Σ", "*"] },
  phrase: { lines: 1, signs: [] },
  lines: { lines: 5, signs: ["ε", "∅", "→"] },
  machine: { lines: 5, signs: ["ε", "∅", "→"] },
  proof: { lines: 10, signs: [] },
};

/**
 * @param {InputOptions} options
 * @returns {Input}
 */
export function textInput({ problem, answer, onChange }) {
  const kind = KINDS[problem.input];
  const isProof = problem.input === "proof";
  /** @type {Answer[]} The answers that were replaced whole. The browser undoes typing. */
  const earlier = [];
  const helpId = `help-${encodeURIComponent(problem.id)}`;
  // Even a short answer has a text area: an opened file may have several lines, and a long expression must wrap.
  const field = make("textarea", {
    class: isProof ? "prose" : undefined,
    "aria-label": `Your answer to ${problem.id}`,
    "aria-describedby": helpId,
    autocomplete: "off",
    autocapitalize: isProof ? "sentences" : "off",
    spellcheck: "false",
  });
  const keys = kind.signs.map((sign) =>
    button(sign, () => insert(field, sign), {
      "aria-label": `Type ${sign}, ${SIGN_NAMES[sign]}`,
      title: SIGN_NAMES[sign],
    }),
  );
  const files = attachments({
    canAttach: isProof,
    onAttach: (added) => change({ ...answer, files: [...(answer.files ?? []), ...added] }),
    onRemove: (file) => replace({ ...answer, files: answer.files?.filter((other) => other !== file) }, change),
  });
  const undo = button("Bring back my earlier answer", () => {
    change(earlier.pop() ?? answer);
    field.focus();
  });

  function show() {
    const text = answer.text ?? problem.template;
    if (field.value !== text) {
      field.value = text;
    }
    field.rows = Math.max(kind.lines, text.split("\n").length);
    files.show(answer.files ?? []);
    undo.hidden = earlier.length === 0;
  }

  /** @param {Answer} changed */
  function adopt(changed) {
    answer = changed;
    show();
  }

  /** @param {Answer} changed */
  function change(changed) {
    adopt(changed);
    onChange(changed);
  }

  /**
   * @param {Answer} next
   * @param {(answer: Answer) => void} apply
   */
  function replace(next, apply) {
    const hasWork = Boolean(answer.text || answer.files?.length);
    if (hasWork && JSON.stringify(next) !== JSON.stringify(answer)) {
      earlier.push(answer);
    }
    apply(next);
  }

  field.addEventListener("input", () => {
    const text = field.value;
    if (isProof) {
      change({ ...answer, text });
    } else if (answer.files?.length) {
      replace({ text }, change);
    } else {
      change({ text });
    }
  });
  field.addEventListener("keydown", (event) => {
    if (kind.lines === 1 && event.key === "Enter" && !event.isComposing) {
      event.preventDefault();
    }
  });

  show();
  const element = make(
    "div",
    { class: "text-input" },
    field,
    make("div", { class: "text-keys" }, ...keys, undo),
    make("p", { class: "quiet text-help", id: helpId }, problem.help),
    files.element,
  );
  return { element, replace: (next) => replace(next, adopt), mark() {}, light() {} };
}

/**
 * Types at the caret. Only execCommand makes that a step which the browser can undo.
 * @param {HTMLTextAreaElement} field
 * @param {string} text
 */
function insert(field, text) {
  field.focus();
  if (!document.execCommand("insertText", false, text)) {
    field.setRangeText(text, field.selectionStart, field.selectionEnd, "end");
    field.dispatchEvent(new Event("input"));
  }
}
