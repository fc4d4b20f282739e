// Builds the page, and connects the student's work, the grader and the views.

import { announcer } from "./announcer.js";
import { sameMeaning } from "./answer.js";
import { Checker } from "./checker.js";
import { make } from "./dom.js";
import { startEngine } from "./engine.js";
import { fileActions } from "./file-actions.js";
import { notices } from "./notices.js";
import { fragmentOf, problemList } from "./problem-list.js";
import { problemView } from "./problem-view.js";
import { statusOf } from "./status.js";
import { Store } from "./store.js";
import { Work } from "./work.js";

/** @import {ProblemView} from "./problem-view.js" */
/** @import {Answer, Assignment, Problem} from "./types.js" */

const engine = startEngine();
/** @type {Assignment} */
const assignment = JSON.parse(document.getElementById("assignment")?.textContent ?? "");
const ids = assignment.problems.map((problem) => problem.id);

const store = new Store(assignment.key);
const work = new Work(ids, store, { changed, replaced, clashed });
const checker = new Checker(engine, () => work.answers(), showOutcome);

const list = problemList(ids);
const messages = notices();
const voice = announcer();
const progress = make("span", { id: "progress" });
const saving = make("span", { id: "saving" });
const main = make("main");
/** @type {Map<string, ProblemView>} A view is made when it is first shown, and kept for its undo history. */
const views = new Map();
let current = ids[0];

/**
 * @param {string} id
 * @param {Answer} before
 */
function changed(id, before) {
  showSaving(store.unsaved.size === 0);
  if (!sameMeaning(before, work.answer(id))) {
    checker.recheck(affectedBy(id));
  }
}

/**
 * A problem, and those that build on its answer.
 * @param {string} id
 */
function affectedBy(id) {
  const affected = new Set([id]);
  for (const source of affected) {
    for (const problem of assignment.problems.filter((problem) => problem.buildsOn === source)) {
      affected.add(problem.id);
    }
  }
  return [...affected];
}

/**
 * @param {string} id
 * @param {Answer} answer
 */
function replaced(id, answer) {
  views.get(id)?.input.replace(answer);
}

/** @param {string} id */
function clashed(id) {
  const lines = [
    `Your answer to ${id} was also changed in another tab.`,
    "Both tabs show the latest version. The one before it is kept under Earlier work.",
  ];
  messages.show({ topic: "tabs", lines, warning: true });
}

/** @param {boolean} saved */
function showSaving(saved) {
  const wasSaved = !saving.classList.contains("unsaved");
  saving.classList.toggle("unsaved", !saved);
  saving.textContent = saved ? "Kept in this browser" : "Not kept: download it";
  if (saved) {
    messages.close("storage");
  } else if (wasSaved) {
    const lines = ["This browser will not store your work.", "Download your answers before you close the page."];
    messages.show({ topic: "storage", lines, warning: true });
  }
}

/** @param {string} id */
function showOutcome(id) {
  const outcome = checker.outcome(id);
  list.show(id, outcome);
  const correct = ids.filter((other) => statusOf(checker.outcome(other)).tone === "correct");
  progress.textContent = `${correct.length} of ${ids.length} correct`;
  if (id === current) {
    views.get(id)?.show(outcome);
    voice.announce(id, outcome);
  }
}

/** @param {Problem} problem */
function newView(problem) {
  const view = problemView(
    {
      problem,
      answer: work.answer(problem.id),
      onChange(answer) {
        messages.close("file");
        work.edit(problem.id, answer);
      },
      tidy: (drawing) => engine.tidy(drawing),
    },
    (word) => engine.run(work.answers(), problem.id, word),
  );
  views.set(problem.id, view);
  return view;
}

/** Shows the problem that the address names, so that a reload and the Back button keep their meaning. */
function showProblem() {
  const problem = assignment.problems.find(({ id }) => fragmentOf(id) === location.hash) ?? assignment.problems[0];
  current = problem.id;
  main.replaceChildren((views.get(current) ?? newView(problem)).element);
  list.select(current);
  showOutcome(current);
  checker.prefer(current);
}

function header() {
  const summary = make("p", { class: "quiet" }, progress, " · ", saving);
  const actions = fileActions({
    problems: ids,
    engine,
    work,
    store,
    tell: messages.show,
    current: () => current,
    goTo: (id) => location.assign(fragmentOf(id)),
  });
  const title = make("div", { class: "title" }, make("h1", {}, assignment.title), summary);
  return make("header", { class: "top" }, title, actions, list.element, messages.element, voice.element);
}

function sync() {
  work.sync();
  if (store.unsaved.size > 0) {
    showSaving(false);
  }
}

document.body.classList.add("workbench");
document.getElementById("app")?.replaceChildren(header(), main);
showProblem();
checker.recheck(ids);
showSaving(store.works());
if (store.unreadable.size > 0) {
  const lines = [
    `Some stored work on ${[...store.unreadable].join(", ")} is damaged, or comes from a newer version of this page.`,
    "It is left as it is, and what you do here is kept beside it. To see it, try the newest copy of the page.",
  ];
  messages.show({ topic: "unreadable", lines, warning: true });
}

addEventListener("hashchange", showProblem);
addEventListener("storage", sync);
// A tab that was asleep or in the history has missed its storage events.
addEventListener("pageshow", sync);
addEventListener("focus", sync);
addEventListener("beforeunload", (event) => {
  if (store.unsaved.size > 0) {
    event.preventDefault();
  }
});
