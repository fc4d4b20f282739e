// Keeps a verdict for each problem up to date. It checks one problem at a time, the one on show first.

/** @import {Answers, Engine, Verdict} from "./types.js" */

/** @typedef {Verdict | Error | undefined} Outcome A verdict, why there is none, or nothing while one is awaited. */

export class Checker {
  #engine;
  #answers;
  #onChange;
  /** @type {Map<string, Outcome>} */
  #outcomes = new Map();
  /** @type {{problem: string} | undefined} The one check whose result is still wanted. */
  #running;
  #shown = "";

  /**
   * @param {Engine} engine
   * @param {() => Answers} answers
   * @param {(problem: string) => void} onChange Called when a problem's outcome changes.
   */
  constructor(engine, answers, onChange) {
    this.#engine = engine;
    this.#answers = answers;
    this.#onChange = onChange;
  }

  /** @param {string} problem */
  outcome(problem) {
    return this.#outcomes.get(problem);
  }

  /**
   * Puts a problem ahead of the others.
   * @param {string} problem
   */
  prefer(problem) {
    this.#shown = problem;
    this.#next();
  }

  /**
   * Withdraws the verdicts of some problems, and asks for new ones.
   * @param {string[]} problems
   */
  recheck(problems) {
    for (const problem of problems) {
      this.#outcomes.set(problem, undefined);
      if (this.#running?.problem === problem) {
        this.#running = undefined;
      }
      this.#onChange(problem);
    }
    this.#next();
  }

  async #next() {
    const waiting = [...this.#outcomes.keys()].filter((problem) => !this.#outcomes.get(problem));
    const problem = waiting.includes(this.#shown) ? this.#shown : (this.#running?.problem ?? waiting[0]);
    if (problem === undefined || problem === this.#running?.problem) {
      return;
    }
    const check = { problem };
    this.#running = check;
    const outcome = await this.#engine.check(this.#answers(), problem).catch((/** @type {Error} */ error) => error);
    if (this.#running !== check) {
      return;
    }
    this.#running = undefined;
    if (!(outcome instanceof Error && outcome.name === "AbortError")) {
      this.#outcomes.set(problem, outcome);
      this.#onChange(problem);
    }
    this.#next();
  }
}
