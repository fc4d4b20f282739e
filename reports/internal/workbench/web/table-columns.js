// The columns of moves in a machine's table: what a cell shows, and what typing in it does.

import { EPSILON, addState, parseSymbols, setSymbols } from "./drawing.js";

/** @import {Drawing, Problem} from "./types.js" */

/**
 * A column of cells of text. A state is given by its position.
 * @typedef {object} Column
 * @property {string} key Stays the same while the drawing changes.
 * @property {string} heading
 * @property {(name: string) => string} label Of the cell in the row of the named state.
 * @property {(drawing: Drawing, state: number) => string} read
 * @property {(drawing: Drawing, state: number, text: string) => Drawing} write
 */

/** More symbols than this would make too many cells to fill in. */
const MOST_SYMBOL_COLUMNS = 12;

/**
 * Whether the table has a column for each next state, in place of one for each symbol.
 * @param {Problem} problem
 */
export function hasLargeAlphabet(problem) {
  return problem.alphabet.length > MOST_SYMBOL_COLUMNS;
}

/**
 * Every move has a cell, even one on a symbol that the problem does not allow.
 * @param {Problem} problem
 * @param {Drawing} drawing
 * @returns {Column[]}
 */
export function moveColumns(problem, drawing) {
  if (hasLargeAlphabet(problem)) {
    return drawing.states.map((state, to) => targetColumn(problem, to, state.name));
  }
  const offered = problem.emptyMoves ? [...problem.alphabet, EPSILON] : problem.alphabet;
  const used = drawing.edges.flatMap((edge) => edge.symbols).sort();
  return [...new Set([...offered, ...used])].map((symbol) => symbolColumn(problem, symbol));
}

/**
 * A column whose cells name the next states on one symbol.
 * @param {Problem} problem
 * @param {string} symbol
 * @returns {Column}
 */
function symbolColumn(problem, symbol) {
  // In a DFA, such as one of subsets, the empty set is a state like any other.
  const nowhere = problem.emptyMoves ? ["-", "–", "—", "∅", "{}"] : ["-", "–", "—"];
  return {
    key: `on ${symbol}`,
    heading: symbol,
    label: (name) => `From ${name} on ${symbol}`,
    read: (drawing, from) =>
      targetsOf(drawing, from, symbol)
        .map((to) => drawing.states[to].name)
        .join(", "),
    write(drawing, from, text) {
      const before = targetsOf(drawing, from, symbol);
      const known = drawing.states.map((state) => state.name);
      const targets = new Set();
      for (const name of splitNames(text, known)) {
        const found = findState(drawing, name, before);
        if (found.length === 0 && !nowhere.includes(name)) {
          found.push(drawing.states.length);
          drawing = addState(drawing, { name });
        }
        found.forEach((to) => targets.add(to));
      }
      for (const to of new Set([...before, ...targets])) {
        const old = symbolsBetween(drawing, from, to);
        drawing = setSymbols(drawing, from, to, targets.has(to) ? [...old, symbol] : old.filter((s) => s !== symbol));
      }
      return drawing;
    },
  };
}

/**
 * A column whose cells list the symbols that lead to one state.
 * @param {Problem} problem
 * @param {number} to
 * @param {string} toName
 * @returns {Column}
 */
function targetColumn({ alphabet }, to, toName) {
  return {
    key: `to ${to}`,
    heading: `to ${toName}`,
    label: (name) => `Symbols from ${name} to ${toName}`,
    read: (drawing, from) => symbolsBetween(drawing, from, to).join(" "),
    write: (drawing, from, text) => setSymbols(drawing, from, to, parseSymbols(spellRanges(text, alphabet), alphabet)),
  };
}

/**
 * Writes out each range of letters or digits that stands by itself, such as a-z.
 * @param {string} text
 * @param {string[]} alphabet
 */
function spellRanges(text, alphabet) {
  return text.replace(/(?<![^\s,])([\p{L}\d])-([\p{L}\d])(?![^\s,])/gu, (range, first, last) => {
    const isRange = alphabet.includes(first) && alphabet.includes(last) && first < last;
    return isRange ? alphabet.filter((symbol) => first <= symbol && symbol <= last).join(" ") : range;
  });
}

/**
 * @param {Drawing} drawing
 * @param {number} from
 * @param {number} to
 */
function symbolsBetween(drawing, from, to) {
  return drawing.edges.find((edge) => edge.from === from && edge.to === to)?.symbols ?? [];
}

/**
 * @param {Drawing} drawing
 * @param {number} from
 * @param {string} symbol
 */
function targetsOf(drawing, from, symbol) {
  return drawing.edges.filter((edge) => edge.from === from && edge.symbols.includes(symbol)).map((edge) => edge.to);
}

/**
 * Returns the state of a name, or none. Blanks matter only if they tell two states apart. Where an opened file gave
 * several states one name, those that the cell already had are meant.
 * @param {Drawing} drawing
 * @param {string} name
 * @param {number[]} current
 */
function findState({ states }, name, current) {
  const positions = [...states.keys()];
  const exact = positions.filter((state) => states[state].name === name);
  const loose = positions.filter((state) => states[state].name.replace(/\s/g, "") === name.replace(/\s/g, ""));
  const named = exact.length > 0 ? exact : loose;
  const kept = named.filter((state) => current.includes(state));
  return kept.length > 0 ? kept : named.slice(0, 1);
}

/**
 * Splits a cell at commas and blanks, except within brackets or within a known name.
 * @param {string} text
 * @param {string[]} known
 */
function splitNames(text, known) {
  const longestFirst = known.filter((name) => name !== "").sort((a, b) => b.length - a.length);
  const names = [];
  let rest = text.replace(/^[\s,]+/, "");
  while (rest !== "") {
    const whole = longestFirst.find((name) => rest.startsWith(name) && /^([\s,]|$)/.test(rest.slice(name.length)));
    const name = whole ?? firstName(rest);
    names.push(name);
    rest = rest.slice(name.length).replace(/^[\s,]+/, "");
  }
  return names;
}

/** @param {string} text */
function firstName(text) {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    if ("{([⟨".includes(text[at])) {
      depth++;
    } else if ("})]⟩".includes(text[at])) {
      depth--;
    } else if (depth <= 0 && /[\s,]/.test(text[at])) {
      return text.slice(0, at);
    }
  }
  return text.trimEnd();
}
