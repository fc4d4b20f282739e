// The student's answers. Every change goes through here, so that it is stored and whatever it replaces is kept.

import { hasWork, isBlank } from "./answer.js";

/** @import {Store} from "./store.js" */
/** @import {Answer, Answers} from "./types.js" */

/**
 * @typedef {object} WorkListener
 * @property {(problem: string, before: Answer) => void} changed After any change to an answer.
 * @property {(problem: string, answer: Answer) => void} replaced After a change that did not come from the input.
 * @property {(problem: string) => void} clashed This tab and another have both changed an answer.
 */

const OTHER_TAB = "a change in another tab";

export class Work {
  #store;
  #listener;
  /** @type {Map<string, Answer>} */
  #answers;
  /** @type {Set<string>} The problems whose present answer was made in this tab. */
  #madeHere = new Set();

  /**
   * @param {string[]} problems
   * @param {Store} store
   * @param {WorkListener} listener
   */
  constructor(problems, store, listener) {
    this.#store = store;
    this.#listener = listener;
    this.#answers = new Map(problems.map((problem) => [problem, store.news(problem) ?? {}]));
  }

  /** @param {string} problem */
  answer(problem) {
    return this.#answers.get(problem) ?? {};
  }

  /** @returns {Answers} Those that are not blank. */
  answers() {
    return Object.fromEntries([...this.#answers].filter(([, answer]) => !isBlank(answer)));
  }

  /**
   * Takes an edit made in this tab.
   * @param {string} problem
   * @param {Answer} answer
   */
  edit(problem, answer) {
    if (this.#holds(problem, answer)) {
      return;
    }
    const unseen = this.#store.news(problem);
    if (unseen && this.#keep({ [problem]: unseen }, "a change in this tab")) {
      this.#listener.clashed(problem);
    }
    this.#store.save(problem, answer);
    this.#madeHere.add(problem);
    this.#set(problem, answer);
  }

  /**
   * Puts answers in place of the present ones.
   * @param {Answers} answers
   * @param {string} cause
   * @returns {Answers} The answers that were replaced, and are now kept as earlier work.
   */
  replace(answers, cause) {
    const changes = Object.entries(answers).filter(
      ([problem, answer]) => this.#answers.has(problem) && !this.#holds(problem, answer),
    );
    const lost = changes.map(([problem]) => problem).filter((problem) => hasWork(this.answer(problem)));
    const before = Object.fromEntries(lost.map((problem) => [problem, this.answer(problem)]));
    this.#keep(before, cause);
    for (const [problem, answer] of changes) {
      this.edit(problem, answer);
      this.#listener.replaced(problem, answer);
    }
    return before;
  }

  /** Takes over what other tabs have stored, and stores again what has been cleared. */
  sync() {
    for (const problem of this.#store.vanished()) {
      this.#store.save(problem, this.answer(problem));
    }
    for (const [problem, ours] of this.#answers) {
      const theirs = this.#store.news(problem);
      if (!theirs || this.#holds(problem, theirs)) {
        continue;
      }
      const clashed = this.#madeHere.delete(problem) && this.#keep({ [problem]: ours }, OTHER_TAB);
      this.#store.unsaved.delete(problem);
      this.#set(problem, theirs);
      this.#listener.replaced(problem, theirs);
      if (clashed) {
        this.#listener.clashed(problem);
      }
    }
  }

  /**
   * @param {string} problem
   * @param {Answer} answer
   */
  #holds(problem, answer) {
    return JSON.stringify(answer) === JSON.stringify(this.answer(problem));
  }

  /**
   * @param {string} problem
   * @param {Answer} answer
   */
  #set(problem, answer) {
    const before = this.answer(problem);
    this.#answers.set(problem, answer);
    this.#listener.changed(problem, before);
  }

  /**
   * @param {Answers} answers
   * @param {string} cause
   * @returns {boolean} Whether there was anything to keep.
   */
  #keep(answers, cause) {
    if (!Object.values(answers).some(hasWork)) {
      return false;
    }
    this.#store.keep({ time: Date.now(), cause, answers });
    return true;
  }
}
