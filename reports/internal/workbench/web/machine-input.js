// The input for a machine: a diagram and a table of the same drawing, with one history.

import { make } from "./dom.js";
import { Editor } from "./editor.js";
import { commandsOf, REDO_KEYS, UNDO_KEYS } from "./editor-commands.js";
import { listenToKeys, nameOf } from "./editor-keys.js";
import { listenToPointers } from "./editor-pointer.js";
import { commandBar, helpFor, keyList, symbolBar } from "./editor-toolbar.js";
import { machineTable } from "./table.js";

/** @import {Input, InputOptions} from "./types.js" */

/**
 * @param {InputOptions} options
 * @returns {Input}
 */
export function machineInput(options) {
  const editor = new Editor(options);
  const diagram = diagramWithControls(editor);
  const table = machineTable({
    problem: options.problem,
    onChange(drawing) {
      editor.commit(drawing, "");
      editor.revealAll();
    },
  });
  const side = make("div", { class: "editor-side" }, table.element);
  side.addEventListener("keydown", (event) => undoFromTable(editor, event));

  let tabulated = editor.drawing;
  table.show(tabulated);
  editor.onRender = () => {
    diagram.update();
    if (editor.drawing !== tabulated) {
      tabulated = editor.drawing;
      table.show(tabulated);
    }
  };
  editor.render();

  return {
    element: make("div", { class: "editor" }, diagram.element, side),
    replace: (answer) => editor.replace(answer),
    mark(states) {
      editor.marked = states;
      editor.render();
    },
    light(lit) {
      editor.lit = lit;
      editor.render();
    },
  };
}

/** @param {Editor} editor */
function diagramWithControls(editor) {
  const commands = commandsOf(editor);
  const general = commandBar(editor, "Drawing", commands.general);
  const view = commandBar(editor, "View", commands.view);
  const selection = commandBar(editor, "Selection", commands.selection);
  const symbols = symbolBar(editor);
  const help = make("p", { class: "editor-help" });
  const element = make(
    "div",
    { class: "editor-diagram" },
    make("div", { class: "editor-top" }, general.element, view.element),
    editor.frame,
    make("div", { class: "editor-context" }, selection.element, symbols.element),
    help,
    keyList(),
    editor.announcer,
  );
  const name = `Diagram for ${editor.options.problem.id}. N adds a state. A list of keys and a table follow.`;
  editor.frame.setAttribute("aria-label", name);
  listenToPointers(editor);
  listenToKeys(editor, Object.values(commands).flat(), element);

  function update() {
    for (const bar of [general, view, selection, symbols]) {
      bar.update();
    }
    selection.element.hidden = editor.field.question?.kind === "symbols";
    help.textContent = editor.warning || helpFor(editor);
    help.classList.toggle("warning", editor.warning !== "");
  }
  return { element, update };
}

/**
 * Gives the table the diagram's keys for undo and redo. A text field keeps its own.
 * @param {Editor} editor
 * @param {KeyboardEvent} event
 */
function undoFromTable(editor, event) {
  const key = nameOf(event);
  const isInText = event.target instanceof HTMLInputElement && event.target.type === "text";
  if (!isInText && [...UNDO_KEYS, ...REDO_KEYS].includes(key)) {
    event.preventDefault();
    editor.travel(UNDO_KEYS.includes(key) ? "undo" : "redo");
  }
}
