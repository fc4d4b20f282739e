// Chooses the input that fits a problem.

import { button, make } from "./dom.js";
import { machineInput } from "./machine-input.js";
import { textInput } from "./text-input.js";

/** @import {Answer, Input, InputOptions} from "./types.js" */

/**
 * @param {InputOptions} options
 * @returns {Input}
 */
export function createInput(options) {
  return options.problem.input === "machine" ? drawnOrTyped(options) : textInput(options);
}

/**
 * A machine is drawn, but its answer may also be text, such as a partition. The form that is shown is the answer,
 * and the other is kept aside.
 * @param {InputOptions} options
 * @returns {Input}
 */
function drawnOrTyped(options) {
  let isTyped = isText(options.answer);
  const { aside = {}, ...first } = options.answer;
  let drawn = isTyped ? aside : first;
  let typed = isTyped ? first : aside;

  const editor = machineInput({
    ...options,
    answer: drawn,
    onChange(answer) {
      drawn = answer;
      report();
    },
  });
  const lines = textInput({
    ...options,
    answer: typed,
    onChange(answer) {
      typed = answer;
      report();
    },
  });
  const toggle = button("", () => {
    isTyped = !isTyped;
    show();
    report();
  });
  const linesPart = make("div", {}, lines.element);
  const editorPart = make("div", {}, editor.element);

  function report() {
    const shown = isTyped ? { text: "", ...typed } : drawn;
    const other = isTyped ? drawn : typed;
    const hasWork = other.text || other.files?.length || other.drawing?.states.length;
    options.onChange(hasWork ? { ...shown, aside: other } : shown);
  }

  function show() {
    linesPart.hidden = !isTyped;
    editorPart.hidden = isTyped;
    toggle.textContent = isTyped ? "Draw the answer instead" : "Type the answer instead";
  }

  show();
  return {
    element: make("div", {}, editorPart, linesPart, make("p", { class: "input-form" }, toggle)),
    replace(answer) {
      const { aside: other, ...next } = answer;
      isTyped = isText(next);
      const nextDrawn = isTyped ? other : next;
      const nextTyped = isTyped ? next : other;
      show();
      if (nextDrawn) {
        drawn = nextDrawn;
        editor.replace(drawn);
      }
      if (nextTyped) {
        typed = nextTyped;
        lines.replace(typed);
      }
    },
    mark: (states) => editor.mark(isTyped ? [] : states),
    light: (lit) => editor.light(isTyped ? null : lit),
  };
}

/** @param {Answer} answer */
function isText(answer) {
  return !answer.drawing && (answer.text !== undefined || Boolean(answer.files?.length));
}
