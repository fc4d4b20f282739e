// What the buttons at the top of the page do: open files, get earlier work back, and download the answers.

import { button, make } from "./dom.js";
import { showEarlier } from "./earlier.js";
import { fileOpener, saveZip } from "./transfer.js";

/** @import {Notice} from "./notices.js" */
/** @import {Store} from "./store.js" */
/** @import {Answers, Engine} from "./types.js" */
/** @import {Work} from "./work.js" */

/**
 * @typedef {object} FileContext
 * @property {string[]} problems
 * @property {Engine} engine
 * @property {Work} work
 * @property {Store} store
 * @property {(notice: Notice) => void} tell
 * @property {() => string} current The problem on show.
 * @property {(problem: string) => void} goTo
 */

/** A zip with this name names no student and no problem, so `grade` cannot take it for either. */
const ZIP_NAME = "answers.zip";

/** @param {FileContext} context */
export function fileActions({ problems, engine, work, store, tell, current, goTo }) {
  /** @param {Answers} answers */
  function reveal(answers) {
    const answered = problems.filter((problem) => Object.hasOwn(answers, problem));
    if (answered.length > 0 && !answered.includes(current())) {
      goTo(answered[0]);
    }
  }

  /** @param {Answers} answers */
  function putBack(answers) {
    work.replace(answers, "earlier work");
    reveal(answers);
    tell({ topic: "file", lines: [`Put back ${Object.keys(answers).join(", ")}.`] });
  }

  /** @param {File[]} files */
  async function open(files) {
    const problem = current();
    const lines = [];
    /** @type {Answers} */
    const replaced = Object.create(null);
    let warning = false;
    for (const file of files) {
      try {
        const { answers, notes } = await engine.open(file.name, new Uint8Array(await file.arrayBuffer()), problem);
        const answered = problems.filter((id) => Object.hasOwn(answers, id));
        for (const [id, answer] of Object.entries(work.replace(answers, file.name))) {
          replaced[id] ??= answer;
        }
        reveal(answers);
        lines.push(answered.length ? `Opened ${file.name} for ${answered.join(", ")}.` : `${file.name} has no answer.`);
        lines.push(...notes);
        warning ||= answered.length === 0 || notes.length > 0;
      } catch (error) {
        lines.push(`${file.name} was not opened.`, /** @type {Error} */ (error).message);
        warning = true;
      }
    }
    if (Object.keys(replaced).length === 0) {
      tell({ topic: "file", lines, warning });
      return;
    }
    lines.push("What you had before is kept under Earlier work.");
    tell({ topic: "file", lines, warning, undo: () => putBack(replaced) });
  }

  async function download() {
    const answers = work.answers();
    const unanswered = problems.filter((problem) => !Object.hasOwn(answers, problem));
    if (unanswered.length === problems.length) {
      tell({ topic: "file", lines: ["There is no answer to download yet."], warning: true });
      return;
    }
    try {
      saveZip(ZIP_NAME, await engine.download(answers));
    } catch (error) {
      const lines = ["Your answers were not downloaded.", /** @type {Error} */ (error).message];
      tell({ topic: "file", lines, warning: true });
      return;
    }
    const lines = [`Hand in ${ZIP_NAME} as it is. This page sends nothing to your instructor.`];
    if (unanswered.length > 0) {
      lines.push(`It has no answer to ${unanswered.join(", ")}.`);
    }
    tell({ topic: "file", lines, warning: unanswered.length > 0 });
  }

  const listEarlier = () => showEarlier(store.earlier(), (earlier) => putBack(earlier.answers));
  return make(
    "div",
    { class: "file-actions" },
    ...fileOpener(open),
    button("Earlier work", listEarlier, { id: "earlier" }),
    button("Download answers", download, { id: "download", class: "primary" }),
  );
}
