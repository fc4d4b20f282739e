// Keeps work in the browser's local storage. Each answer is a record of its own, so tabs on different problems never
// write to the same place. A record that is damaged, or of a later version, is never overwritten or removed.

import { isAnswer } from "./answer.js";

/** @import {Answer, Answers} from "./types.js" */

/**
 * Answers that something replaced, kept so that they can be got back.
 * @typedef {object} Earlier
 * @property {number} time In milliseconds since 1970.
 * @property {string} cause What replaced them, such as the name of a file.
 * @property {Answers} answers
 */

/** The version of the records that this page reads and writes. */
const VERSION = 1;

/** How many sets of replaced answers are kept. Browsers allow a page about 5 MB. */
const MAX_EARLIER = 20;

export class Store {
  #prefix;
  /** @type {Map<string, string | null>} Each problem's record, as this tab last read or wrote it. */
  #seen = new Map();
  /** @type {Earlier[]} Replaced answers that the browser would not store. */
  #unstoredEarlier = [];
  /** @type {Set<string>} The problems whose latest answer the browser would not store. */
  unsaved = new Set();
  /** @type {Set<string>} The problems that have a record which this page cannot read. */
  unreadable = new Set();

  /** @param {string} assignment The assignment's key. */
  constructor(assignment) {
    this.#prefix = `fsagrade/${assignment}/`;
  }

  /** Whether the browser stores anything at all. */
  works() {
    const key = `${this.#prefix}probe`;
    if (!write(key, "")) {
      return false;
    }
    localStorage.removeItem(key);
    return true;
  }

  /**
   * The stored answer to a problem, if it is new to this tab.
   * @param {string} problem
   * @returns {Answer | undefined}
   */
  news(problem) {
    const text = read(this.#answerKey(problem));
    if (text === (this.#seen.get(problem) ?? null)) {
      return undefined;
    }
    this.#seen.set(problem, text);
    return parseAnswer(text);
  }

  /**
   * @param {string} problem
   * @param {Answer} answer
   */
  save(problem, answer) {
    const text = JSON.stringify({ version: VERSION, answer });
    if (write(this.#answerKey(problem), text)) {
      this.#seen.set(problem, text);
      this.unsaved.delete(problem);
    } else {
      this.unsaved.add(problem);
    }
  }

  /**
   * The problems whose stored answer has gone, because the browser's data was cleared.
   * @returns {string[]}
   */
  vanished() {
    const stored = [...this.#seen.keys()].filter((problem) => this.#seen.get(problem) !== null);
    return stored.filter((problem) => read(this.#answerKey(problem)) === null);
  }

  /** @param {Earlier} earlier */
  keep(earlier) {
    const key = `${this.#prefix}earlier/${earlier.time}-${Math.random().toString(36).slice(2)}`;
    if (!write(key, JSON.stringify({ version: VERSION, ...earlier }))) {
      this.#unstoredEarlier.push(earlier);
      return;
    }
    for (const old of this.#storedEarlier().slice(MAX_EARLIER)) {
      localStorage.removeItem(old.key);
    }
  }

  /** @returns {Earlier[]} The newest first. */
  earlier() {
    return [...this.#storedEarlier(), ...this.#unstoredEarlier].sort((a, b) => b.time - a.time);
  }

  /** @returns {(Earlier & {key: string})[]} The newest first. */
  #storedEarlier() {
    const found = [];
    for (const key of keys().filter((key) => key.startsWith(`${this.#prefix}earlier/`))) {
      const { time, cause, answers } = parse(read(key));
      if (typeof time === "number" && typeof cause === "string" && answers && Object.values(answers).every(isAnswer)) {
        found.push({ key, time, cause, answers });
      }
    }
    return found.sort((a, b) => b.time - a.time);
  }

  /**
   * The first of a problem's places that is free, or holds a record that this page can read.
   * @param {string} problem
   */
  #answerKey(problem) {
    for (let place = 0; ; place++) {
      const key = `${this.#prefix}answer/${place}/${problem}`;
      const text = read(key);
      if (text === null || text === this.#seen.get(problem) || parseAnswer(text)) {
        return key;
      }
      this.unreadable.add(problem);
    }
  }
}

/** @param {string | null} text */
function parseAnswer(text) {
  const { answer } = parse(text);
  return isAnswer(answer) ? answer : undefined;
}

/**
 * The unchecked fields of a record, or none if it is not of this version.
 * @param {string | null} text
 * @returns {Partial<Earlier & {answer: Answer}>}
 */
function parse(text) {
  try {
    const record = JSON.parse(text ?? "{}");
    return record.version === VERSION ? record : {};
  } catch {
    return {};
  }
}

// A browser that blocks storage throws as soon as localStorage is named.

/** @param {string} key */
function read(key) {
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}

/**
 * @param {string} key
 * @param {string} text
 */
function write(key, text) {
  try {
    localStorage.setItem(key, text);
    return true;
  } catch {
    return false;
  }
}

function keys() {
  try {
    return Object.keys(localStorage);
  } catch {
    return [];
  }
}
