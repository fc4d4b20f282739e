// The field in which symbols and names are typed, in their place on the diagram.

import { make } from "./dom.js";
import { clamp } from "./geometry.js";

/** @import {Point} from "./geometry.js" */
/** @import {Viewport} from "./viewport.js" */

/**
 * @typedef {object} Question
 * @property {"symbols" | "name"} kind
 * @property {string} label
 * @property {string} text
 * @property {Point} place In the drawing.
 * @property {(text: string) => string} [objection] Why a text cannot be taken, or "".
 * @property {(text: string) => void} onAnswer
 */

export class TextField {
  element = make("input", {
    class: "editor-field",
    hidden: true,
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
    enterkeyhint: "done",
  });
  /** @type {Question | null} */
  question = null;

  /**
   * @param {Viewport} viewport
   * @param {{onClose: () => void, onObjection: (reason: string) => void}} listeners
   */
  constructor(viewport, listeners) {
    this.viewport = viewport;
    this.listeners = listeners;
    this.element.addEventListener("input", () => this.place());
    this.element.addEventListener("keydown", (event) => this.#press(event));
    this.element.addEventListener("blur", () => this.#close(true));
  }

  /** @param {Question} question */
  ask(question) {
    this.question = question;
    this.element.value = question.text;
    this.element.setAttribute("aria-label", question.label);
    this.element.hidden = false;
    this.place();
    this.element.focus({ preventScroll: true });
    this.element.select();
  }

  /** Keeps the field over its place, inside the frame, and as wide as its text. */
  place() {
    if (!this.question) {
      return;
    }
    const { style, value } = this.element;
    style.width = `${Math.max(value.length + 3, 7)}ch`;
    const centre = this.viewport.toFrame(this.question.place);
    const { offsetWidth: width, offsetHeight: height } = this.element;
    style.left = `${clamp(centre.x - width / 2, 0, this.viewport.size.x - width)}px`;
    style.top = `${clamp(centre.y - height / 2, 0, this.viewport.size.y - height)}px`;
  }

  /** @param {string} text */
  fill(text) {
    this.element.value = text;
    this.place();
  }

  /** Takes the text and closes, unless there is an objection to it. */
  confirm() {
    const objection = this.#objection();
    if (objection) {
      this.listeners.onObjection(objection);
      return;
    }
    this.viewport.frame.focus({ preventScroll: true });
    this.#close(true);
  }

  cancel() {
    this.#close(false);
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    if (event.isComposing) {
      return;
    }
    if (event.key === "Enter") {
      event.preventDefault();
      this.confirm();
    } else if (event.key === "Escape") {
      this.cancel();
      this.viewport.frame.focus({ preventScroll: true });
    }
  }

  #objection() {
    return this.question?.objection?.(this.element.value.trim()) ?? "";
  }

  /** @param {boolean} keep */
  #close(keep) {
    const question = this.question;
    if (!question) {
      return;
    }
    const objection = keep ? this.#objection() : "";
    this.question = null;
    this.element.hidden = true;
    if (keep && !objection) {
      question.onAnswer(this.element.value.trim());
    }
    this.listeners.onClose();
    if (objection) {
      this.listeners.onObjection(objection);
    }
  }
}
