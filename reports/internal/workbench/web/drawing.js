// Edits of a drawing. Each returns a new drawing and leaves the old one as it was. A state is given by its position.

/** @import {Drawing, State} from "./types.js" */

/** The symbol of an empty move. */
export const EPSILON = "ε";

/** What students type for an empty move. A symbol of the alphabet keeps its own meaning. */
const EMPTY_MOVE_NAMES = ["ε", "ϵ", "λ", "Λ", "e", "eps", "epsilon", "lambda", "\\epsilon", "\\varepsilon", "\\lambda"];

/** The grid on which new states are placed, in pixels. Its step leaves room for a label between two states. */
const GRID = { margin: 80, step: 130, columns: 4 };

/** @returns {Drawing} */
export function emptyDrawing() {
  return { states: [], edges: [], byHand: false };
}

/**
 * Adds a state after the others. By default it has a fresh name and a free place, and is the start if it is the first.
 * A state that is given a place was placed by hand.
 * @param {Drawing} drawing
 * @param {Partial<State>} [state]
 * @returns {Drawing}
 */
export function addState(drawing, state = {}) {
  const added = {
    name: freshName(drawing),
    ...freePlace(drawing),
    start: drawing.states.length === 0,
    accept: false,
    ...state,
  };
  return { ...drawing, states: [...drawing.states, added], byHand: drawing.byHand || state.x !== undefined };
}

/**
 * Removes states with their moves. The states after them move up.
 * @param {Drawing} drawing
 * @param {Iterable<number>} states
 * @returns {Drawing}
 */
export function removeStates(drawing, states) {
  const removed = new Set(states);
  const kept = [...drawing.states.keys()].filter((state) => !removed.has(state));
  const edges = drawing.edges
    .filter((edge) => !removed.has(edge.from) && !removed.has(edge.to))
    .map((edge) => ({ ...edge, from: kept.indexOf(edge.from), to: kept.indexOf(edge.to) }));
  return { ...drawing, states: kept.map((state) => drawing.states[state]), edges };
}

/**
 * @param {Drawing} drawing
 * @param {number} state
 * @param {string} name
 * @returns {Drawing}
 */
export function renameState(drawing, state, name) {
  return changeState(drawing, state, { name });
}

/**
 * Makes a state the only start, or with `start` false takes its arrow away.
 * @param {Drawing} drawing
 * @param {number} state
 * @param {boolean} [start]
 * @returns {Drawing}
 */
export function setStart(drawing, state, start = true) {
  if (!start) {
    return changeState(drawing, state, { start });
  }
  return { ...drawing, states: drawing.states.map((old, position) => ({ ...old, start: position === state })) };
}

/**
 * @param {Drawing} drawing
 * @param {number} state
 * @returns {Drawing}
 */
export function toggleAccept(drawing, state) {
  return changeState(drawing, state, { accept: !drawing.states[state].accept });
}

/**
 * Moves states by hand.
 * @param {Drawing} drawing
 * @param {Iterable<number>} states
 * @param {number} dx
 * @param {number} dy
 * @returns {Drawing}
 */
export function moveStates(drawing, states, dx, dy) {
  const moved = new Set(states);
  return {
    ...drawing,
    states: drawing.states.map((old, state) => (moved.has(state) ? { ...old, x: old.x + dx, y: old.y + dy } : old)),
    byHand: true,
  };
}

/**
 * Sets the symbols on which one state moves to another. With none, the edge is removed.
 * @param {Drawing} drawing
 * @param {number} from
 * @param {number} to
 * @param {string[]} symbols
 * @returns {Drawing}
 */
export function setSymbols(drawing, from, to, symbols) {
  const old = drawing.edges.find((edge) => edge.from === from && edge.to === to);
  if (symbols.length === 0) {
    return { ...drawing, edges: drawing.edges.filter((edge) => edge !== old) };
  }
  const changed = { ...old, from, to, symbols: [...new Set(symbols)] };
  const edges = old ? drawing.edges.map((edge) => (edge === old ? changed : edge)) : [...drawing.edges, changed];
  return { ...drawing, edges };
}

/**
 * Reads the label of an edge. What is not understood stays as typed, for the grader to refuse.
 * @param {string} text
 * @param {string[]} alphabet
 * @returns {string[]}
 */
export function parseSymbols(text, alphabet) {
  // A column such as [0, 1] is one word, unless a bracket is itself a symbol.
  const wordPattern = alphabet.includes("[") ? /[^\s,]+|(?<!\S),/g : /\[[^\]]*\]|[^\s,]+|(?<!\S),/g;
  const words = text.match(wordPattern) ?? [];
  return [...new Set(words.flatMap((word) => symbolsOf(word, alphabet)))];
}

/**
 * @param {string} word A part of a label. A comma is one only if it follows no symbol.
 * @param {string[]} alphabet
 * @returns {string[]}
 */
function symbolsOf(word, alphabet) {
  const compact = word.replace(/\s/g, "");
  if (alphabet.includes(compact)) {
    return [compact];
  }
  if (word === ",") {
    return [];
  }
  if (EMPTY_MOVE_NAMES.includes(word)) {
    return [EPSILON];
  }
  const characters = [...word];
  return characters.every((character) => alphabet.includes(character)) ? characters : [word];
}

/**
 * The first place on the grid that is clear of every state.
 * @param {Drawing} drawing
 * @returns {{x: number, y: number}}
 */
export function freePlace(drawing) {
  for (let cell = 0; ; cell++) {
    const x = GRID.margin + GRID.step * (cell % GRID.columns);
    const y = GRID.margin + GRID.step * Math.floor(cell / GRID.columns);
    if (drawing.states.every((state) => Math.hypot(state.x - x, state.y - y) > GRID.step * 0.7)) {
      return { x, y };
    }
  }
}

/**
 * The first of q0, q1 and so on that no state has.
 * @param {Drawing} drawing
 */
export function freshName(drawing) {
  const taken = new Set(drawing.states.map((state) => state.name));
  let number = 0;
  while (taken.has(`q${number}`)) {
    number++;
  }
  return `q${number}`;
}

/**
 * @param {Drawing} drawing
 * @param {number} state
 * @param {Partial<State>} change
 * @returns {Drawing}
 */
function changeState(drawing, state, change) {
  return { ...drawing, states: drawing.states.with(state, { ...drawing.states[state], ...change }) };
}
