// The buttons round the diagram, and its line of help.

import { button, make } from "./dom.js";
import { EPSILON, parseSymbols } from "./drawing.js";
import { remove } from "./editor-actions.js";
import { canRun } from "./editor-commands.js";
import { labelOf } from "./scene.js";

/** @import {Editor} from "./editor.js" */
/** @import {Command} from "./editor-commands.js" */
/** @typedef {{element: HTMLElement, update: () => void}} Bar */

/**
 * @param {Editor} editor
 * @param {string} name
 * @param {Command[]} commands
 * @returns {Bar}
 */
export function commandBar(editor, name, commands) {
  const buttons = commands.map((command) => {
    function press() {
      if (canRun(command)) {
        editor.frame.focus({ preventScroll: true });
        command.run();
      }
    }
    const title = `${command.name} (${command.keys[0]})`;
    return button(command.icon ?? command.name, press, { title, "aria-label": command.icon && command.name });
  });
  function update() {
    for (const [position, command] of commands.entries()) {
      buttons[position].disabled = !canRun(command);
      if (command.isOn) {
        buttons[position].setAttribute("aria-pressed", String(command.isOn()));
      }
    }
  }
  return { element: make("div", { class: "editor-bar", role: "group", "aria-label": name }, ...buttons), update };
}

/**
 * Buttons that put symbols into the text field, or take them out.
 * @param {Editor} editor
 * @returns {Bar}
 */
export function symbolBar(editor) {
  const { field, frame, options } = editor;
  const { alphabet, emptyMoves } = options.problem;
  /** @param {string} symbol */
  function toggle(symbol) {
    const typed = parseSymbols(field.element.value, alphabet);
    const symbols = typed.includes(symbol) ? typed.filter((other) => other !== symbol) : [...typed, symbol];
    field.fill(labelOf(symbols));
  }
  function clear() {
    field.cancel();
    frame.focus({ preventScroll: true });
    if (editor.edge) {
      remove(editor);
    }
  }
  // The field closes when it loses the focus, so these never take it.
  const unfocused = { tabindex: -1 };
  const offered = emptyMoves ? [...alphabet, EPSILON] : alphabet;
  const element = make(
    "div",
    { class: "editor-bar", role: "group", "aria-label": "Symbols" },
    button("Done", () => field.confirm(), unfocused),
    ...offered.map((symbol) => button(symbol, () => toggle(symbol), { ...unfocused, class: "symbol" })),
    button("Delete", clear, unfocused),
  );
  element.addEventListener("mousedown", (event) => event.preventDefault());
  function update() {
    element.hidden = field.question?.kind !== "symbols";
  }
  return { element, update };
}

/**
 * What can be done next.
 * @param {Editor} editor
 */
export function helpFor({ drawing, edge, field, isSelecting, options, preview, source, states }) {
  if (preview.help) {
    return preview.help;
  }
  if (field.question?.kind === "name") {
    return "Type a name and press Enter.";
  }
  if (field.question) {
    const hasShortcut = options.problem.emptyMoves && !options.problem.alphabet.includes("e");
    return `Type the symbols with commas between them${hasShortcut ? " (e for ε)" : ""}, and press Enter.`;
  }
  if (source !== null) {
    return "Click the state where the arrow ends, or choose it with the arrow keys and Enter.";
  }
  if (isSelecting) {
    return "Click states, drag a box round them, or visit them with the arrow keys.";
  }
  if (edge) {
    return "Click the arrow to change its symbols, or drag it to bend it.";
  }
  if (states.length > 1) {
    return "Drag one of the selected states to move them all.";
  }
  if (drawing.states.length === 0) {
    return "Click anywhere to add the start state, or press N.";
  }
  if (states.length === 1 && drawing.states.length > 1) {
    return "Drag it onto a state for an arrow, or to empty space to move it. Double-click for accepting.";
  }
  return "Click empty space for another state. Drag from state to state for an arrow.";
}

const KEYS = [
  ["N", "New state"],
  ["Arrow keys", "Go to a state"],
  ["S, A", "Start, accepting"],
  ["T", "Arrow to a state: choose it, then Enter"],
  ["L", "Loop"],
  ["E", "Go to the state's next arrow"],
  ["Enter", "Rename, or change symbols"],
  ["Shift + arrow keys", "Move or bend"],
  ["M", "Select several"],
  ["Delete", "Delete"],
  ["Y, F, +, -", "Tidy, fit, zoom"],
  ["Ctrl+Z, Ctrl+Y", "Undo, redo"],
];

export function keyList() {
  const rows = KEYS.flatMap(([keys, meaning]) => [make("dt", {}, keys), make("dd", {}, meaning)]);
  return make("details", { class: "editor-keys" }, make("summary", {}, "Keys"), make("dl", {}, ...rows));
}
