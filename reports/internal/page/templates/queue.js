// The queue of answers that need a person. A student's text only ever becomes a text node.

/**
 * @typedef {object} Mark
 * @property {number} points
 * @property {string} comment
 */

/**
 * A student's file.
 * @typedef {object} Exhibit
 * @property {string} path
 * @property {string} [text]
 * @property {boolean} [isCut]
 * @property {string} [copy]
 * @property {"picture" | "pdf" | "download"} [kind]
 * @property {string} [fault]
 */

/**
 * An answer, as queue.go describes it.
 * @typedef {object} Item
 * @property {string} student
 * @property {string} label
 * @property {string} page
 * @property {number} problem
 * @property {string} kind
 * @property {string[]} why
 * @property {number | null} computed
 * @property {Mark | null} override
 * @property {string} text
 * @property {number[]} exhibits
 * @property {number} unshown
 * @property {string} fingerprint
 */

/**
 * A mark that was given in this browser, with what the page showed at the time.
 * @typedef {object} Entry
 * @property {Mark} mark
 * @property {string} fingerprint
 * @property {Mark | null} replaces
 */

/**
 * @typedef {object} Queue
 * @property {string} key
 * @property {{id: string, promptHTML: string, points: number}[]} problems
 * @property {Item[]} items
 * @property {Exhibit[]} exhibits
 */

/** @param {string} id */
function part(id) {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no ${id}.`);
  return found;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children
 */
function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/**
 * Shows a message, or hides its place if it is empty.
 * @param {string} id
 * @param {string} message
 */
function say(id, message) {
  part(id).textContent = message;
  part(id).hidden = message === "";
}

/** @type {Queue} */
const queue = JSON.parse(part("queue-data").textContent);
const items = queue.items;
const pointsBox = /** @type {HTMLInputElement} */ (part("points"));
const commentBox = /** @type {HTMLTextAreaElement} */ (part("comment"));
const rows = Array.from(/** @type {HTMLTableSectionElement} */ (part("queue-rows")).rows);

/** @type {Map<Item, Entry>} */
const entries = new Map();
/** @type {Mark[]} */
let offers = [];
let offered = -1;
let current = 0;
let isAtRisk = false; // some work is neither in storage nor in a saved file

// Keeping the work. Each answer has a key of its own, so that two tabs do not undo each other.

/** @param {Item} item */
function storageKey(item) {
  return JSON.stringify(["fsagrade", queue.key, item.student, queue.problems[item.problem].id]);
}

/**
 * @param {Mark | null} a
 * @param {Mark | null} b
 */
function isSameMark(a, b) {
  return a?.points === b?.points && a?.comment === b?.comment;
}

/**
 * @param {Item} item
 * @param {Entry | null} entry
 */
function store(item, entry) {
  if (entry) entries.set(item, entry);
  else entries.delete(item);
  try {
    if (entry) localStorage.setItem(storageKey(item), JSON.stringify(entry));
    else localStorage.removeItem(storageKey(item));
  } catch {
    isAtRisk = true;
    part("unkept").hidden = false;
  }
}

/**
 * @param {string | null} text
 * @returns {Entry | null}
 */
function parseEntry(text) {
  try {
    const entry = JSON.parse(text ?? "null");
    return Number.isFinite(entry?.mark?.points) && typeof entry.mark.comment === "string" ? entry : null;
  } catch {
    return null;
  }
}

/** Takes up the stored work, and forgets what has reached the overrides file. */
function restore() {
  try {
    for (const item of items) {
      const entry = parseEntry(localStorage.getItem(storageKey(item)));
      if (entry && isSameMark(entry.mark, item.override)) store(item, null);
      else if (entry) entries.set(item, entry);
    }
    localStorage.setItem(queue.key, "");
    localStorage.removeItem(queue.key);
  } catch {
    part("unkept").hidden = false;
  }
}

/**
 * Says what has changed since a stored mark was given, or "". Such a mark does not count.
 * @param {Item} item
 */
function whyStale(item) {
  const entry = entries.get(item);
  if (!entry) return "";
  if (entry.fingerprint !== item.fingerprint) return "the answer or its computed score has changed since";
  return isSameMark(entry.replaces, item.override) ? "" : "its row in the overrides file has changed since";
}

/**
 * Returns the mark from this browser, if it still counts.
 * @param {Item} item
 */
function ownMark(item) {
  return whyStale(item) ? undefined : entries.get(item)?.mark;
}

/** @param {Item} item */
function markOf(item) {
  return ownMark(item) ?? item.override;
}

// Saving overrides.csv.

/**
 * Quotes a cell, so that no id starts a comment. A blank goes before a formula:
 * a spreadsheet then takes it for text, and fsagrade trims the blank off again.
 * @param {string} text
 */
function csvCell(text) {
  const guard = /^\s*[=+\-@]/.test(text) ? " " : "";
  return `"${guard}${text.replaceAll('"', '""')}"`;
}

function saveOverrides() {
  const lines = ["\ufeffstudent,problem,points,reason\n"];
  for (const item of items) {
    const mark = markOf(item);
    if (!mark) continue;
    const problem = queue.problems[item.problem];
    lines.push(`${csvCell(item.student)},${csvCell(problem.id)},${mark.points},${csvCell(mark.comment)}\n`);
  }
  const href = URL.createObjectURL(new Blob(lines, { type: "text/csv" }));
  element("a", { href, download: "overrides.csv" }).click();
  isAtRisk = false;
  say("unsaved", "Put the downloaded file beside the spec as overrides.csv, and grade again.");
}

// Showing an answer.

/** @param {string} text */
function quiet(text) {
  return element("p", { className: "quiet" }, text);
}

/**
 * @param {Exhibit} exhibit
 * @param {string} copy
 * @returns {Node[]}
 */
function copyView(exhibit, copy) {
  if (exhibit.kind === "download") {
    const link = element("a", { href: copy, download: "" }, "Download the whole file");
    const advice = ", for any pictures in it. It ends in .bin so that it cannot run; rename it to open it.";
    return [element("p", { className: "quiet" }, link, advice)];
  }
  const link = element("p", {}, element("a", { href: copy, target: "_blank", rel: "noopener" }, "Open in a new tab"));
  if (exhibit.kind === "pdf") {
    if (!navigator.pdfViewerEnabled) return [link];
    return [element("iframe", { src: `${copy}#navpanes=0&view=FitH`, title: exhibit.path }), link];
  }
  const picture = element("img", { src: copy, alt: exhibit.path });
  picture.addEventListener("error", () => picture.replaceWith(quiet("This browser cannot show the picture.")));
  return [picture, link];
}

/**
 * @param {Exhibit} exhibit
 * @param {boolean} isFolded whether its text waits behind a click, since the part that matters is shown above
 */
function exhibitView(exhibit, isFolded) {
  const view = element("section", {}, element("h4", {}, exhibit.path));
  if (exhibit.fault) view.append(element("p", { className: "warning" }, `It cannot be shown: ${exhibit.fault}`));
  if (exhibit.text) {
    const text = element("pre", { tabIndex: 0 }, exhibit.text);
    view.append(isFolded ? element("details", {}, element("summary", {}, "All of its text"), text) : text);
  }
  if (exhibit.isCut) view.append(element("p", { className: "warning" }, "Only the start of its text is here."));
  if (exhibit.copy) view.append(...copyView(exhibit, exhibit.copy));
  if (view.children.length === 1) view.append(quiet("The file is empty."));
  return view;
}

/** @param {Item} item */
function filesView(item) {
  const isPart = item.text !== "";
  /** @type {Node[]} */
  const views = item.exhibits.map((at, i) => exhibitView(queue.exhibits[at], isPart && i === 0));
  if (isPart) views.unshift(element("pre", { tabIndex: 0 }, item.text));
  if (item.unshown > 0) {
    views.push(element("p", { className: "warning" }, `Files not shown: ${item.unshown}. They are in your download.`));
  }
  return views;
}

/**
 * Returns the marks given for a problem, the most used first.
 * @param {number} problem
 */
function earlierMarks(problem) {
  /** @type {Map<string, {mark: Mark, uses: number}>} */
  const counted = new Map();
  for (const item of items) {
    const mark = item.problem === problem && markOf(item);
    if (!mark) continue;
    const key = `${mark.points} ${mark.comment}`;
    counted.set(key, { mark, uses: (counted.get(key)?.uses ?? 0) + 1 });
  }
  return [...counted.values()].sort((a, b) => b.uses - a.uses).map((each) => each.mark);
}

/** @param {Mark | null} mark */
function fill(mark) {
  pointsBox.value = mark ? String(mark.points) : "";
  commentBox.value = mark?.comment ?? "";
  pointsBox.focus({ preventScroll: true });
  pointsBox.select();
}

/** @param {number} index of an offer, or -1 for the answer's own mark */
function takeOffer(index) {
  offered = Math.min(Math.max(index, -1), offers.length - 1);
  const buttons = Array.from(part("offers").children);
  buttons.forEach((button, i) => button.setAttribute("aria-current", String(i === offered)));
  buttons[offered]?.scrollIntoView({ block: "nearest" });
  fill(offers[offered] ?? markOf(items[current]));
}

/** @param {Item} item */
function showOffers(item) {
  const stale = whyStale(item) ? entries.get(item)?.mark : undefined;
  say("stale", stale ? `You gave ${stale.points} here, but ${whyStale(item)}. That mark does not count. ` +
    "It is first among the earlier comments, and Undo forgets it." : "");
  offers = earlierMarks(item.problem);
  if (stale) offers.unshift(stale);
  part("offers").replaceChildren(...offers.map((mark, i) => {
    const points = element("b", {}, String(mark.points));
    return element("button", { type: "button", tabIndex: -1, onclick: () => takeOffer(i) }, points, ` ${mark.comment}`);
  }));
  part("earlier").hidden = offers.length === 0;
}

/** @param {number} index */
function show(index) {
  rows[current].removeAttribute("aria-current");
  current = (index + items.length) % items.length;
  rows[current].setAttribute("aria-current", "true");
  const item = items[current];
  const problem = queue.problems[item.problem];
  part("item-title").replaceChildren(
    `${problem.id} · `,
    element("a", { href: item.page, target: "_blank" }, item.label),
    " ",
    element("span", { className: `chip ${item.kind}` }, item.kind),
  );
  part("item-prompt").innerHTML = problem.promptHTML;
  part("item-prompt").hidden = problem.promptHTML === "";
  part("item-why").replaceChildren(...item.why.map((reason) => element("p", {}, reason)));
  part("item-files").replaceChildren(...filesView(item));
  part("most").textContent = `out of ${problem.points}`;
  part("computed").textContent = String(item.computed);
  part("keep").hidden = item.computed === null;
  part("undo").hidden = !entries.has(item);
  say("fault", "");
  showOffers(item);
  takeOffer(-1);
}

/** @param {number} index */
function goTo(index) {
  show(index);
  const top = part("answer").getBoundingClientRect().top;
  if (top < 0 || top > innerHeight / 2) part("attention").scrollIntoView();
}

// Showing how much is left.

/** @param {Item} item */
function showScore(item) {
  const index = items.indexOf(item);
  const label = String(markOf(item)?.points ?? "grade");
  rows[index].cells[3].replaceChildren(element("button", { type: "button", onclick: () => goTo(index) }, label));
}

function showProgress() {
  const left = items.filter((item) => !markOf(item));
  say("progress", `${left.length} of ${items.length} left to grade.`);
  part("bar").setAttribute("value", String(items.length - left.length));
  part("by-problem").replaceChildren();
  queue.problems.forEach((problem, i) => {
    const own = left.filter((item) => item.problem === i);
    const first = own[0] ?? items.find((item) => item.problem === i);
    if (!first) return;
    const label = `${problem.id}: ${own.length > 0 ? `${own.length} left` : "done"}`;
    const button = element("button", { type: "button", onclick: () => goTo(items.indexOf(first)) }, label);
    part("by-problem").append(button, " ");
  });
  const stale = items.filter(whyStale).length;
  part("set-aside").hidden = stale === 0;
  say("set-aside-count", `Marks in this browser that are out of date, and do not count: ${stale}.`);
  const fresh = items.filter(ownMark).length;
  const reminder = `New marks: ${fresh}. They count once you save the file beside the spec and grade again.`;
  say("unsaved", fresh > 0 ? reminder : "");
}

// Grading.

/**
 * Returns the first answer after the current one that passes a test, going round, or else the current one.
 * @param {(item: Item) => unknown} test
 */
function nextWhere(test) {
  const after = items.findIndex((item, i) => i > current && test(item));
  const found = after >= 0 ? after : items.findIndex(test);
  return found >= 0 ? found : current;
}

/** @param {Mark | null} mark null takes back the mark from this browser */
function setMark(mark) {
  const item = items[current];
  const isNew = mark && !isSameMark(mark, item.override);
  store(item, isNew ? { mark, fingerprint: item.fingerprint, replaces: item.override } : null);
  showScore(item);
  showProgress();
  goTo(mark ? nextWhere((each) => !markOf(each)) : current);
}

/** Returns the comment with the blanks and accents that fsagrade will read back, so that the two compare equal. */
function typedComment() {
  return commentBox.value.normalize().replace(/\p{Zs}/gu, " ").trim();
}

function submit() {
  const most = queue.problems[items[current].problem].points;
  const typed = pointsBox.value.trim().replace(",", ".");
  if (!/^(\d+\.?\d*|\.\d+)$/.test(typed) || Number(typed) > most) {
    say("fault", `The points must be a number from 0 to ${most}.`);
    pointsBox.focus();
    pointsBox.select();
    return;
  }
  setMark({ points: Number(typed), comment: typedComment() || "Graded by hand." });
}

function keep() {
  const item = items[current];
  if (item.computed === null) {
    say("fault", "This answer has no computed score to keep.");
    return;
  }
  // The comment of another mark would not explain this one.
  const typed = typedComment();
  const isOwn = typed !== "" && typed !== markOf(item)?.comment;
  setMark({ points: item.computed, comment: isOwn ? typed : "Checked by hand: the score stands." });
}

/** @type {{run: () => void, key?: string, button?: string}[]} */
const commands = [
  { key: "k", button: "keep", run: keep },
  { key: "n", button: "next", run: () => goTo(current + 1) },
  { key: "p", button: "previous", run: () => goTo(current - 1) },
  { key: "u", button: "undo", run: () => setMark(null) },
  { key: "s", button: "save", run: saveOverrides },
  { key: "arrowdown", run: () => takeOffer(offered + 1) },
  { key: "arrowup", run: () => takeOffer(offered - 1) },
  { button: "review", run: () => goTo(nextWhere(whyStale)) },
];

for (const command of commands) {
  if (command.button) part(command.button).addEventListener("click", command.run);
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
  const key = event.key.toLowerCase();
  let run = event.target === pointsBox ? commands.find((command) => command.key === key)?.run : undefined;
  if (key === "enter" && !event.shiftKey) run = submit;
  if (!run) return;
  event.preventDefault();
  if (!event.repeat) run(); // a key that is held must not mark answers that nobody has seen
}

pointsBox.addEventListener("keydown", onKey);
commentBox.addEventListener("keydown", onKey);
part("marking").addEventListener("submit", (event) => {
  event.preventDefault();
  submit();
});

addEventListener("storage", (event) => {
  const item = items.find((each) => storageKey(each) === event.key);
  if (!item) return;
  const entry = parseEntry(event.newValue);
  if (!entry) {
    location.reload(); // the other tab may show a newer run, whose overrides have that mark
    return;
  }
  entries.set(item, entry);
  showScore(item);
  showProgress();
});

addEventListener("beforeunload", (event) => {
  if (isAtRisk) event.preventDefault();
});

restore();
part("desk").hidden = false;
items.forEach(showScore);
showProgress();
show(Math.max(items.findIndex((item) => !markOf(item)), 0));
