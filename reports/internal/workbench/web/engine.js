// The page's side of the grader, which runs in a worker so that a hard answer never freezes the page.

import { unpack } from "./packed.js";

/** @import { Answers, Assignment, Engine } from "./types.js" */

/** How many milliseconds a check may go on once nobody waits for it. Most end sooner than a new worker starts. */
const patience = 300;

/**
 * @typedef {object} Job
 * @property {string} request As JSON.
 * @property {Uint8Array} data
 * @property {string} [checks] The problem, if it is a check.
 * @property {(reply: Uint8Array) => void} resolve
 * @property {(error: Error) => void} reject
 */

/** @param {string} id */
function embedded(id) {
  return document.getElementById(id)?.textContent ?? "";
}

/** @param {string} text What Go says, which starts in lower case and has no full stop. */
function errorOf(text) {
  return new Error(text.charAt(0).toUpperCase() + text.slice(1) + ".");
}

/** A line of jobs in front of one worker, which is started whenever there is none. */
class Queue {
  /** @type {Job[]} */
  #waiting = [];
  /** @type {Job | null} */
  #running = null;
  /** @type {Worker | null} */
  #worker = null;
  /** @type {WebAssembly.Module | null} */
  #program = null;
  /** @type {Error | null} Why no job can ever be done. */
  #failure = null;
  #deadline = 0;
  #script = URL.createObjectURL(new Blob([embedded("worker")], { type: "text/javascript" }));
  #load = JSON.stringify({ method: "load", ...JSON.parse(embedded("spec")) });

  async start() {
    try {
      this.#program = await WebAssembly.compile(await unpack(embedded("wasm")));
      await this.#startWorker();
    } catch (error) {
      throw this.#fail(error);
    }
  }

  /**
   * @param {object} request
   * @param {{data?: Uint8Array, checks?: string}} options
   * @returns {Promise<Uint8Array>}
   */
  add(request, { data = new Uint8Array(), checks } = {}) {
    if (checks !== undefined) {
      this.#supersede(checks);
    }
    return new Promise((resolve, reject) => {
      this.#waiting.push({ request: JSON.stringify(request), data, checks, resolve, reject });
      this.#next();
    });
  }

  /** @param {string} problem */
  #supersede(problem) {
    const aborted = new DOMException("A newer check took its place.", "AbortError");
    for (const job of [this.#running, ...this.#waiting]) {
      if (job?.checks === problem) {
        job.reject(aborted);
      }
    }
    this.#waiting = this.#waiting.filter((job) => job.checks !== problem);
    if (this.#running?.checks === problem && this.#deadline === 0) {
      this.#deadline = setTimeout(() => this.#finish({ stopWorker: true }), patience);
    }
  }

  /** @returns {Promise<Uint8Array>} Settled when the worker has loaded the spec. */
  #startWorker() {
    const worker = new Worker(this.#script);
    this.#worker = worker;
    worker.onmessage = (event) => this.#receive(event.data);
    worker.onerror = (event) => this.#receive({ crash: event.message ?? "its worker did not start" });
    return new Promise((resolve, reject) => {
      const data = new Uint8Array();
      const fail = (/** @type {Error} */ error) => reject(this.#fail(error));
      this.#running = { request: this.#load, data, resolve, reject: fail };
      worker.postMessage({ program: this.#program, request: this.#load, data });
    });
  }

  /** @param {{reply?: Uint8Array | string, crash?: string}} message */
  #receive({ reply, crash }) {
    if (reply === undefined) {
      this.#running?.reject(errorOf(`the checker stopped: ${crash}`));
    } else if (typeof reply === "string") {
      this.#running?.reject(errorOf(reply));
    } else {
      this.#running?.resolve(reply);
    }
    this.#finish({ stopWorker: reply === undefined });
  }

  /** @param {{stopWorker: boolean}} how */
  #finish({ stopWorker }) {
    clearTimeout(this.#deadline);
    this.#deadline = 0;
    this.#running = null;
    if (stopWorker && this.#worker) {
      this.#worker.onmessage = null;
      this.#worker.onerror = null;
      this.#worker.terminate();
      this.#worker = null;
    }
    this.#next();
  }

  #next() {
    if (this.#failure) {
      for (const job of this.#waiting.splice(0)) {
        job.reject(this.#failure);
      }
    }
    if (this.#running || !this.#program || this.#waiting.length === 0) {
      return;
    }
    if (!this.#worker) {
      this.#startWorker().catch((error) => this.#fail(error));
      return;
    }
    const [job] = this.#waiting.splice(0, 1);
    this.#running = job;
    this.#worker.postMessage({ request: job.request, data: job.data });
  }

  /** @param {unknown} cause */
  #fail(cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    const advice = "Load the page again, or try another browser.";
    this.#failure ??= new Error(`The checker could not start. ${advice} (${reason})`);
    this.#next();
    return this.#failure;
  }
}

/**
 * Starts the grader that the page carries. A check supersedes only earlier checks of the same problem.
 * @returns {Engine}
 */
export function startEngine() {
  const queue = new Queue();
  /** @type {Assignment} */
  const assignment = JSON.parse(embedded("assignment"));
  const proofs = new Set(assignment.problems.filter((p) => p.input === "proof").map((p) => p.id));
  /**
   * Leaves out the other problems' proofs. No problem builds on one, and their scans would slow every check.
   * @param {Answers} answers
   * @param {string} problem
   */
  const neededFor = (answers, problem) =>
    Object.fromEntries(Object.entries(answers).filter(([id]) => id === problem || !proofs.has(id)));
  /** @param {Parameters<Queue["add"]>} job */
  const ask = async (...job) => JSON.parse(new TextDecoder().decode(await queue.add(...job)));
  return {
    ready: queue.start(),
    check: (answers, problem) =>
      ask({ method: "check", answers: neededFor(answers, problem), problem }, { checks: problem }),
    run: (answers, problem, word) => ask({ method: "run", answers: neededFor(answers, problem), problem, word }),
    tidy: (drawing) => ask({ method: "tidy", drawing }),
    open: (name, data, problem) => ask({ method: "open", name, problem }, { data }),
    download: (answers) => queue.add({ method: "download", answers }),
  };
}
