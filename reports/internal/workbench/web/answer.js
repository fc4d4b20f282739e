// Questions about an answer as a whole.

/** @import {Answer, Drawing} from "./types.js" */

/** The fields of a drawing that only say how it looks. */
const LOOKS = new Set(["x", "y", "bend", "byHand"]);

/** @param {Answer} answer */
export function isBlank(answer) {
  return !answer.drawing?.states.length && !answer.text?.trim() && !answer.files?.length;
}

/**
 * Whether an answer has anything that the student would miss, even if it is set aside.
 * @param {Answer} answer
 */
export function hasWork(answer) {
  return !isBlank(answer) || !isBlank(answer.aside ?? {});
}

/**
 * Whether two answers differ at most in their layout, and so have the same verdict.
 * @param {Answer} a
 * @param {Answer} b
 */
export function sameMeaning(a, b) {
  /** @type {(field: string, value: unknown) => unknown} */
  const withoutLooks = (field, value) => (LOOKS.has(field) ? undefined : value);
  return JSON.stringify(a, withoutLooks) === JSON.stringify(b, withoutLooks);
}

/**
 * Whether a stored value is an answer that the inputs can show.
 * @param {unknown} value
 * @returns {value is Answer}
 */
export function isAnswer(value) {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    return false;
  }
  const { drawing, text, files, aside } = /** @type {Answer} */ (value);
  return (
    (drawing === undefined || isDrawing(drawing)) &&
    (aside === undefined || isAnswer(aside)) &&
    (text === undefined || isText(text)) &&
    (files === undefined || isListOf(files, (file) => isText(file.name) && isText(file.base64)))
  );
}

/** @param {Drawing | null} drawing */
function isDrawing(drawing) {
  if (!drawing) {
    return false;
  }
  /** @param {number} state */
  const exists = (state) => Number.isInteger(state) && state in drawing.states;
  return (
    isListOf(drawing.states, (state) => isText(state.name) && Number.isFinite(state.x) && Number.isFinite(state.y)) &&
    isListOf(drawing.edges, (edge) => exists(edge.from) && exists(edge.to) && isListOf(edge.symbols, isText))
  );
}

/**
 * @template Item
 * @param {Item[]} list
 * @param {(item: Item) => boolean} isItem
 */
function isListOf(list, isItem) {
  return Array.isArray(list) && list.every((item) => item !== null && isItem(item));
}

/** @param {unknown} value */
function isText(value) {
  return typeof value === "string";
}
