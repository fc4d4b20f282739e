// The steps that can be undone and redone.

const MAX_STEPS = 500;

/** @template Value */
export class UndoHistory {
  /** @type {Value[]} */
  past = [];
  /** @type {Value[]} */
  future = [];
  #lastSeries = "";

  /** @param {Value} present */
  constructor(present) {
    this.present = present;
  }

  /**
   * @param {Value} value
   * @param {string} [series] Successive changes of the same series are undone as one.
   */
  push(value, series = "") {
    if (series === "" || series !== this.#lastSeries) {
      this.past = [...this.past, this.present].slice(-MAX_STEPS);
    }
    this.present = value;
    this.future = [];
    this.#lastSeries = series;
  }

  /** Reports whether there was a step to undo. */
  undo() {
    return this.#step(this.past, this.future);
  }

  /** Reports whether there was a step to redo. */
  redo() {
    return this.#step(this.future, this.past);
  }

  /**
   * @param {Value[]} source
   * @param {Value[]} destination
   */
  #step(source, destination) {
    const value = source.pop();
    if (value === undefined) {
      return false;
    }
    destination.push(this.present);
    this.present = value;
    this.#lastSeries = "";
    return true;
  }
}
