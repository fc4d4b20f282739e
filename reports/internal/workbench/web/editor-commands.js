// The commands that have both a button and a key.

import { add, beginArrow, label, remove, rename, switchAccepting, switchStart, tidy } from "./editor-actions.js";

/** @import {Editor} from "./editor.js" */

/**
 * @typedef {object} Command
 * @property {string} name
 * @property {string} [icon] Shown instead of the name.
 * @property {string[]} keys Ctrl also stands for the Command key.
 * @property {() => void} run
 * @property {() => boolean} [applies] Whether it can be run now. By default it always can.
 * @property {() => boolean} [isOn] Of a command that switches something.
 */

export const UNDO_KEYS = ["Ctrl+Z"];
export const REDO_KEYS = ["Ctrl+Y", "Ctrl+Shift+Z"];
const ZOOM_STEP = 1.25;

/**
 * @param {Editor} editor
 * @returns {{general: Command[], view: Command[], selection: Command[]}}
 */
export function commandsOf(editor) {
  const canUndo = () => editor.history.past.length > 0;
  const canRedo = () => editor.history.future.length > 0;
  const hasStates = () => editor.drawing.states.length > 0;
  const oneState = () => editor.states.length === 1 && editor.source === null;
  const someStates = () => editor.states.length > 0 && editor.source === null;
  const selected = () => editor.states.map((state) => editor.drawing.states[state]);
  function switchSelecting() {
    editor.isSelecting = !editor.isSelecting;
    editor.render();
  }
  return {
    general: [
      { name: "New state", keys: ["N"], run: () => add(editor) },
      { name: "Undo", keys: UNDO_KEYS, run: () => editor.travel("undo"), applies: canUndo },
      { name: "Redo", keys: REDO_KEYS, run: () => editor.travel("redo"), applies: canRedo },
      { name: "Tidy", keys: ["Y"], run: () => tidy(editor), applies: hasStates },
      { name: "Select", keys: ["M"], run: switchSelecting, isOn: () => editor.isSelecting },
    ],
    view: [
      { name: "Zoom out", icon: "−", keys: ["-"], run: () => editor.viewport.zoom(1 / ZOOM_STEP) },
      { name: "Zoom in", icon: "+", keys: ["+", "="], run: () => editor.viewport.zoom(ZOOM_STEP) },
      { name: "Fit", keys: ["F"], run: () => editor.fit() },
    ],
    selection: [
      {
        name: "Start",
        keys: ["S"],
        run: () => switchStart(editor),
        applies: oneState,
        isOn: () => selected().every((state) => state.start),
      },
      {
        name: "Accepting",
        keys: ["A"],
        run: () => switchAccepting(editor),
        applies: someStates,
        isOn: () => selected().every((state) => state.accept),
      },
      { name: "Arrow", keys: ["T"], run: () => beginArrow(editor), applies: oneState },
      {
        name: "Loop",
        keys: ["L"],
        run: () => label(editor, { from: editor.states[0], to: editor.states[0] }),
        applies: oneState,
      },
      { name: "Rename", keys: ["R", "Enter", "F2"], run: () => rename(editor), applies: oneState },
      {
        name: "Symbols",
        keys: ["Enter", "F2"],
        run: () => editor.edge && label(editor, editor.edge),
        applies: () => editor.edge !== null,
      },
      {
        name: "Delete",
        keys: ["Delete", "Backspace"],
        run: () => remove(editor),
        applies: () => someStates() || editor.edge !== null,
      },
    ],
  };
}

/** @type {(command: Command) => boolean} */
export const canRun = (command) => command.applies?.() ?? true;
