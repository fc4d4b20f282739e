// A machine as an editable table, which is the way in for a screen reader and the keyboard.
// Its controls are updated in place, so that the focus and the caret stay where they are.

import { button, make } from "./dom.js";
import { addState, emptyDrawing, removeStates, renameState, setStart, toggleAccept } from "./drawing.js";
import { hasLargeAlphabet, moveColumns } from "./table-columns.js";

/** @import {Drawing, Problem} from "./types.js" */
/** @import {Column} from "./table-columns.js" */

/**
 * A cell of text. What is typed in it takes effect on Enter, or when the focus leaves.
 * @typedef {object} Cell
 * @property {HTMLTableCellElement} element
 * @property {HTMLInputElement} field
 * @property {Column} column
 * @property {number} state
 * @property {boolean} isTyped It has text that is not in the drawing yet.
 */

/**
 * @typedef {object} Row
 * @property {HTMLTableRowElement} element
 * @property {Cell} name
 * @property {HTMLInputElement} start
 * @property {HTMLInputElement} accept
 * @property {Map<string, Cell>} moves By the key of the column.
 * @property {HTMLButtonElement} remove
 */

/** @type {Column} */
const NAME_COLUMN = {
  key: "name",
  heading: "State",
  label: (name) => `Name of state ${name}`,
  read: (drawing, state) => drawing.states[state].name,
  write: (drawing, state, text) => renameState(drawing, state, text.trim()),
};

/** The cells before the moves: name, start and accepting. */
const LEADING_CELLS = 3;

/**
 * @param {{problem: Problem, onChange: (drawing: Drawing) => void}} options
 * @returns {{element: HTMLElement, show: (drawing: Drawing) => void}}
 */
export function machineTable({ problem, onChange }) {
  let drawing = emptyDrawing();
  /** @type {Row[]} */
  const rows = [];
  const headings = make("tr");
  const body = make("tbody");
  const status = make("p", { class: "table-status", role: "status" });
  const add = button("Add a state", addRow);
  const help = hasLargeAlphabet(problem)
    ? "In each cell, type the symbols that lead to that column's state. You can type a range, such as a-z or 0-9."
    : "In each cell, type the next states, with commas between them. A new name adds a state.";
  const table = make("table", { "aria-label": `Table of ${problem.id}` }, make("thead", {}, headings), body);
  const element = make(
    "div",
    { class: "machine-table" },
    make("p", { class: "quiet" }, help),
    make("div", { class: "table-scroll" }, table),
    add,
    status,
  );

  /** @param {Drawing} shown */
  function show(shown) {
    drawing = shown;
    const columns = moveColumns(problem, drawing);
    const titles = [NAME_COLUMN.heading, "Start", "Accepting", ...columns.map((column) => column.heading)];
    headings.replaceChildren(...titles.map((title) => make("th", { scope: "col" }, title)), make("td"));
    while (rows.length < drawing.states.length) {
      const row = newRow(rows.length);
      rows.push(row);
      body.append(row.element);
    }
    for (const row of rows.splice(drawing.states.length)) {
      discard(row.element, cellsOf(row), rows.at(-1)?.name.field ?? add);
    }
    rows.forEach((row, state) => showRow(row, state, columns));
    table.hidden = rows.length === 0;
  }

  /**
   * @param {Drawing} changed
   * @param {string} [news] For those who cannot see the change.
   */
  function edit(changed, news = "") {
    show(changed);
    status.textContent = news;
    onChange(changed);
  }

  function addRow() {
    edit(addState(drawing));
    const { field } = rows[rows.length - 1].name;
    field.focus();
    field.select();
  }

  /** @param {number} state */
  function removeRow(state) {
    // The rows below move up, and a refused name must not pass to another state.
    rows.slice(state).forEach((row) => (row.name.isTyped = false));
    edit(removeStates(drawing, [state]), `Deleted ${drawing.states[state].name}.`);
  }

  /**
   * @param {number} state
   * @returns {Row}
   */
  function newRow(state) {
    const name = newCell(NAME_COLUMN, state);
    const start = make("input", { type: "checkbox" });
    start.addEventListener("change", () => edit(setStart(drawing, state, start.checked)));
    const accept = make("input", { type: "checkbox" });
    accept.addEventListener("change", () => edit(toggleAccept(drawing, state)));
    const remove = button("✕", () => removeRow(state));
    const controls = [start, accept, remove].map((control) => make("td", {}, control));
    return { element: make("tr", {}, name.element, ...controls), name, start, accept, moves: new Map(), remove };
  }

  /**
   * @param {Row} row
   * @param {number} state
   * @param {Column[]} columns
   */
  function showRow(row, state, columns) {
    const { name, start, accept } = drawing.states[state];
    showCell(row.name);
    row.start.checked = start;
    row.start.setAttribute("aria-label", `${name} is the start`);
    row.accept.checked = accept;
    row.accept.setAttribute("aria-label", `${name} is accepting`);
    row.remove.setAttribute("aria-label", `Delete state ${name}`);
    for (const [key, cell] of row.moves) {
      if (!columns.some((column) => column.key === key)) {
        row.moves.delete(key);
        discard(cell.element, [cell], row.name.field);
      }
    }
    columns.forEach((column, place) => {
      let cell = row.moves.get(column.key);
      if (!cell) {
        cell = newCell(column, state);
        row.moves.set(column.key, cell);
        row.element.cells[LEADING_CELLS + place].before(cell.element);
      }
      cell.column = column;
      showCell(cell);
    });
  }

  /**
   * @param {Column} column
   * @param {number} state
   * @returns {Cell}
   */
  function newCell(column, state) {
    const field = make("input", { type: "text", autocomplete: "off", autocapitalize: "off", spellcheck: "false" });
    const cell = { element: make("td", {}, field), field, column, state, isTyped: false };
    field.addEventListener("input", () => {
      cell.isTyped = true;
      fitWidth(field);
    });
    field.addEventListener("blur", () => commit(cell));
    field.addEventListener("keydown", (event) => onKey(cell, event));
    return cell;
  }

  /** @param {Cell} cell */
  function showCell({ field, column, state, isTyped }) {
    field.setAttribute("aria-label", column.label(drawing.states[state].name));
    if (isTyped) {
      return;
    }
    field.removeAttribute("aria-invalid");
    const text = column.read(drawing, state);
    if (field.value !== text) {
      const { selectionStart, selectionEnd } = field;
      field.value = text;
      if (field === document.activeElement) {
        field.setSelectionRange(selectionStart, selectionEnd);
      }
    }
    fitWidth(field);
  }

  /**
   * @param {Cell} cell
   * @param {KeyboardEvent} event
   */
  function onKey(cell, event) {
    if (event.isComposing) {
      return;
    }
    if (event.key === "Enter") {
      commit(cell);
    } else if (event.key === "Escape") {
      cell.isTyped = false;
      status.textContent = "";
      showCell(cell);
    } else if (event.key === "ArrowUp" || event.key === "ArrowDown") {
      event.preventDefault();
      commit(cell);
      const row = rows[cell.state + (event.key === "ArrowUp" ? -1 : 1)];
      const next = row && cellsOf(row).find((other) => other.column.key === cell.column.key);
      next?.field.focus();
    }
  }

  /** @param {Cell} cell */
  function commit(cell) {
    if (!cell.isTyped) {
      return;
    }
    const { field, column, state } = cell;
    if (field.value === column.read(drawing, state)) {
      cell.isTyped = false;
      showCell(cell);
      return;
    }
    const fault = column === NAME_COLUMN ? nameFault(drawing, state, field.value.trim()) : "";
    if (fault) {
      field.setAttribute("aria-invalid", "true");
      status.textContent = `${fault} This one is still called ${drawing.states[state].name}.`;
      return;
    }
    cell.isTyped = false;
    const changed = column.write(drawing, state, field.value);
    const added = changed.states.slice(drawing.states.length);
    edit(changed, added.map(({ name }) => `Added the state ${name}.`).join(" "));
  }

  function commitFocused() {
    const focused = rows.flatMap(cellsOf).find((cell) => cell.field === document.activeElement);
    if (focused) {
      commit(focused);
    }
  }

  // A cell keeps the focus when the page is closed, and may keep it when the diagram is pressed.
  window.addEventListener("beforeunload", commitFocused, { capture: true });
  window.addEventListener("visibilitychange", commitFocused, { capture: true });
  window.addEventListener("pointerdown", (event) => event.target === document.activeElement || commitFocused(), {
    capture: true,
  });

  show(drawing);
  return { element, show };
}

/** @param {Row} row */
function cellsOf(row) {
  return [row.name, ...row.moves.values()];
}

/**
 * Takes a part out of the table, and passes on the focus if it had it.
 * @param {HTMLElement} part
 * @param {Cell[]} cells Those in the part.
 * @param {HTMLElement} heir
 */
function discard(part, cells, heir) {
  cells.forEach((cell) => (cell.isTyped = false));
  if (part.contains(document.activeElement)) {
    heir.focus();
  }
  part.remove();
}

/** @param {HTMLInputElement} field */
function fitWidth(field) {
  field.style.setProperty("--characters", String(field.value.length));
}

/**
 * Says why a state cannot have a name, or returns "".
 * @param {Drawing} drawing
 * @param {number} state
 * @param {string} name
 */
function nameFault(drawing, state, name) {
  if (name === "") {
    return "A state needs a name.";
  }
  const isTaken = drawing.states.some((other, position) => position !== state && other.name === name);
  return isTaken ? `Another state is called ${name}.` : "";
}
