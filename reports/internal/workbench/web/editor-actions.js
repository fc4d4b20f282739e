// What a student can do to a diagram, whether by pointer, key or button.

import { addState, EPSILON, moveStates, parseSymbols, removeStates, renameState } from "./drawing.js";
import { setStart, setSymbols, toggleAccept } from "./drawing.js";
import { withEdge } from "./editor.js";
import { centreOf } from "./geometry.js";

/** @import {Editor, Ends} from "./editor.js" */
/** @import {Point} from "./geometry.js" */
/** @import {Drawing} from "./types.js" */

/**
 * @param {Drawing} drawing
 * @param {number} state
 */
export function describeState(drawing, state) {
  const { name, start, accept } = drawing.states[state];
  return `State ${name}${start ? ", start" : ""}${accept ? ", accepting" : ""}`;
}

/**
 * @param {Drawing} drawing
 * @param {Ends} ends
 */
export function describeEnds({ states }, { from, to }) {
  return `from ${states[from].name} to ${states[to].name}`;
}

/**
 * @param {Editor} editor
 * @param {Point} [place]
 */
export function add(editor, place) {
  const drawing = addState(editor.drawing, place);
  const added = drawing.states.length - 1;
  editor.commit(drawing, `${describeState(drawing, added)}, added.`);
  editor.select([added]);
  if (!place) {
    editor.revealAll();
  }
}

/** @param {Editor} editor */
export function remove(editor) {
  const { drawing, edge, states } = editor;
  const rest = edge ? setSymbols(drawing, edge.from, edge.to, []) : removeStates(drawing, states);
  editor.commit(rest, "Deleted.");
}

/** @param {Editor} editor */
export function switchStart(editor) {
  const [state] = editor.states;
  const drawing = setStart(editor.drawing, state, !editor.drawing.states[state].start);
  editor.commit(drawing, describeState(drawing, state));
}

/**
 * Makes all the selected states accepting, or none if they all are.
 * @param {Editor} editor
 */
export function switchAccepting(editor) {
  const rejecting = editor.states.filter((state) => !editor.drawing.states[state].accept);
  const switched = rejecting.length > 0 ? rejecting : editor.states;
  const drawing = switched.reduce((changed, state) => toggleAccept(changed, state), editor.drawing);
  editor.commit(drawing, rejecting.length > 0 ? "Accepting." : "Not accepting.");
}

/**
 * @param {Editor} editor
 * @param {Point} by
 * @param {string} [series]
 */
export function move(editor, by, series) {
  editor.commit(moveStates(editor.drawing, editor.states, Math.round(by.x), Math.round(by.y)), "Moved.", series);
}

/**
 * @param {Drawing} drawing
 * @param {Ends} ends
 * @param {number} bend
 * @returns {Drawing}
 */
export function withBend(drawing, { from, to }, bend) {
  const edges = drawing.edges.map((edge) => (edge.from === from && edge.to === to ? { ...edge, bend } : edge));
  return { ...drawing, edges };
}

/** @param {Editor} editor */
export function rename(editor) {
  const [state] = editor.states;
  const { states } = editor.drawing;
  const isTaken = (/** @type {string} */ name) => states.some((other, at) => at !== state && other.name === name);
  editor.field.ask({
    kind: "name",
    label: `New name of ${states[state].name}`,
    text: states[state].name,
    place: states[state],
    objection: (name) => (isTaken(name) ? `Another state is called ${name}. Choose a different name.` : ""),
    onAnswer(name) {
      if (name !== "") {
        editor.commit(renameState(editor.drawing, state, name), `Renamed to ${name}.`);
      }
    },
  });
  editor.render();
}

/**
 * Asks for the symbols of an edge, which may be a new one.
 * @param {Editor} editor
 * @param {Ends} ends
 */
export function label(editor, ends) {
  editor.source = null;
  editor.preview = { drawing: withEdge(editor.drawing, ends) };
  editor.select([], ends);
  const arrow = editor.arrow;
  if (!arrow) {
    return;
  }
  const where = describeEnds(editor.drawing, ends);
  editor.field.ask({
    kind: "symbols",
    label: `Symbols of the arrow ${where}`,
    text: arrow.text,
    place: centreOf(arrow.label),
    onAnswer(text) {
      const { alphabet, emptyMoves } = editor.options.problem;
      if (text === "" && arrow.text === "") {
        // In JFLAP a blank label is an empty move, so the arrow must not vanish without a word.
        const cure = emptyMoves ? ` For an empty move, type eps or press the ${EPSILON} button.` : "";
        editor.warn(`No arrow was drawn, because it had no symbol.${cure}`);
      }
      if (text === arrow.text) {
        return;
      }
      const symbols = parseSymbols(text, alphabet);
      const said = symbols.length > 0 ? `Arrow ${where} on ${symbols.join(", ")}.` : `No arrow ${where}.`;
      editor.commit(setSymbols(editor.drawing, ends.from, ends.to, symbols), said);
      const strange = symbols.filter((symbol) => symbol !== EPSILON && !alphabet.includes(symbol));
      if (strange.length > 0 && alphabet.length > 0) {
        editor.warn(`Not in the alphabet: ${strange.join(", ")}. Click the arrow to change it.`);
      }
    },
  });
  editor.render();
}

/**
 * Begins an arrow at the selected state. The next state that is chosen ends it.
 * @param {Editor} editor
 */
export function beginArrow(editor) {
  editor.source = editor.states[0];
  editor.say("Choose where the arrow ends with the arrow keys, then press Enter.");
}

/** @param {Editor} editor */
export async function tidy(editor) {
  const untidy = editor.drawing;
  try {
    const tidied = await editor.options.tidy(untidy);
    // An edit made in the meantime must not be lost.
    if (editor.drawing === untidy && !editor.field.question) {
      editor.commit(tidied, "Tidied.");
      editor.fit();
    }
  } catch (error) {
    editor.warn(error instanceof Error ? error.message : String(error));
  }
}
