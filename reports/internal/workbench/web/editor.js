// The diagram of a machine, with its selection and history. Gestures, keys and buttons all act through it.

import { make } from "./dom.js";
import { emptyDrawing } from "./drawing.js";
import { stateBox } from "./geometry.js";
import { UndoHistory } from "./history.js";
import { picture, shape } from "./picture.js";
import { boundsOf, sceneOf } from "./scene.js";
import { TextField } from "./text-field.js";
import { Viewport } from "./viewport.js";

/** @import {Sketch} from "./picture.js" */
/** @import {Answer, Drawing, InputOptions, Lit} from "./types.js" */
/** @typedef {{from: number, to: number}} Ends */

const NOTHING = emptyDrawing();

/** @type {(answer: Answer) => Drawing} */
const drawingOf = (answer) => answer.drawing ?? NOTHING;

/**
 * The drawing with an edge between two states, even if it has no symbols yet.
 * @param {Drawing} drawing
 * @param {Ends} ends
 * @returns {Drawing}
 */
export function withEdge(drawing, { from, to }) {
  if (drawing.edges.some((edge) => edge.from === from && edge.to === to)) {
    return drawing;
  }
  return { ...drawing, edges: [...drawing.edges, { from, to, symbols: [] }] };
}

export class Editor {
  /** @type {number[]} The selected states. Keys go on from the last. */
  states = [];
  /** @type {Ends | null} The selected edge. */
  edge = null;
  /** @type {number | null} The state from which an arrow waits for its target. */
  source = null;
  /** Whether clicks and drags add to the selection, as they do with Shift. */
  isSelecting = false;
  /** @type {{drawing?: Drawing, sketch?: Sketch, help?: string}} What an unfinished gesture shows. */
  preview = {};
  /** @type {number[]} */
  marked = [];
  /** @type {Lit | null} */
  lit = null;
  /** Why the last action failed, until the next. */
  warning = "";
  /** Called whenever the controls round the diagram may be out of date. */
  onRender = () => {};

  #layer = shape("g");
  #shown = NOTHING;
  scene = sceneOf(this.#shown);
  announcer = make("div", { class: "editor-announcer", "aria-live": "polite" });
  frame = make("div", { class: "editor-canvas", tabindex: 0, role: "application" });
  viewport = new Viewport(this.frame, () => this.#placeLayer());
  field = new TextField(this.viewport, {
    onClose: () => this.#closeField(),
    onObjection: (reason) => this.warn(reason),
  });

  /** @param {InputOptions} options */
  constructor(options) {
    this.options = options;
    this.history = new UndoHistory(options.answer);
    this.frame.append(shape("svg", { "aria-hidden": "true" }, this.#layer), this.field.element);
    this.#placeLayer();
    new ResizeObserver(() => this.revealAll()).observe(this.frame);
  }

  get drawing() {
    return drawingOf(this.history.present);
  }

  /** The state that keys go on from. */
  get current() {
    return this.states.at(-1) ?? this.edge?.from;
  }

  /** The selected edge as it is drawn. */
  get arrow() {
    return this.scene.arrows.find(({ edge }) => edge.from === this.edge?.from && edge.to === this.edge.to);
  }

  /**
   * Makes an edit that can be undone.
   * @param {Drawing} drawing
   * @param {string} said What a screen reader says of it.
   * @param {string} [series] Successive edits of the same series are undone as one.
   */
  commit(drawing, said, series) {
    const before = this.drawing;
    if (JSON.stringify(drawing) !== JSON.stringify(before)) {
      this.history.push({ drawing }, series);
      this.#follow(before);
      this.options.onChange(this.history.present);
    }
    this.say(said);
  }

  /** @param {Answer} answer From elsewhere, so it is not reported back. */
  replace(answer) {
    this.field.cancel();
    const before = this.drawing;
    this.history.push(answer);
    this.#follow(before);
    this.select([]);
    this.fit();
  }

  /** @param {"undo" | "redo"} direction */
  travel(direction) {
    this.field.cancel();
    const before = this.drawing;
    if (!this.history[direction]()) {
      return;
    }
    this.#follow(before);
    this.options.onChange(this.history.present);
    this.say(direction === "undo" ? "Undone." : "Redone.");
    this.revealAll();
  }

  /**
   * @param {number[]} states
   * @param {Ends | null} [edge]
   */
  select(states, edge = null) {
    this.states = states;
    this.edge = edge;
    this.warning = "";
    this.render();
  }

  /** @param {Editor["preview"]} preview */
  show(preview) {
    this.preview = preview;
    this.render();
  }

  /** @param {string} text */
  say(text) {
    this.announcer.textContent = text;
    this.warning = "";
    this.render();
  }

  /** @param {string} text */
  warn(text) {
    this.announcer.textContent = text;
    this.warning = text;
    this.render();
  }

  fit() {
    this.viewport.fit(boundsOf(this.scene));
  }

  /** Fits the diagram only if some of it is out of sight. */
  revealAll() {
    if (!this.viewport.shows(boundsOf(this.scene))) {
      this.fit();
    }
  }

  /** @param {number} state */
  reveal(state) {
    if (!this.viewport.shows(stateBox(this.drawing.states[state]))) {
      this.fit();
    }
  }

  render() {
    const shown = this.preview.drawing ?? this.#withPendingArrow();
    if (shown !== this.#shown) {
      this.#shown = shown;
      this.scene = sceneOf(shown);
    }
    /** @type {Lit} */
    const selected = { states: this.states, edges: this.edge ? [[this.edge.from, this.edge.to]] : [] };
    const emphasis = { selected, lit: this.lit, marked: this.marked, sketch: this.preview.sketch ?? {} };
    this.#layer.replaceChildren(...picture(this.scene, emphasis));
    this.frame.classList.toggle("stepping", this.lit !== null);
    this.frame.classList.toggle("empty", shown.states.length === 0);
    this.onRender();
  }

  #withPendingArrow() {
    const to = this.current;
    return this.source === null || to === undefined ? this.drawing : withEdge(this.drawing, { from: this.source, to });
  }

  /**
   * Forgets what a change has made meaningless. Removing a state shifts the positions of others.
   * @param {Drawing} before
   */
  #follow(before) {
    this.source = null;
    this.preview = {};
    if (this.drawing.states.length < before.states.length) {
      this.states = [];
      this.edge = null;
      this.marked = [];
      this.lit = null;
    }
    this.#leaveMissingEdge();
  }

  #closeField() {
    this.#leaveMissingEdge();
    this.show({});
  }

  #leaveMissingEdge() {
    if (this.edge && withEdge(this.drawing, this.edge) !== this.drawing) {
      this.states = [this.edge.from];
      this.edge = null;
    }
  }

  #placeLayer() {
    const { offset, scale } = this.viewport;
    this.#layer.setAttribute("transform", `translate(${offset.x} ${offset.y}) scale(${scale})`);
    this.frame.style.backgroundPosition = `${offset.x}px ${offset.y}px`;
    this.field.place();
  }
}
