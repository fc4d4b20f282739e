// Which part of a drawing is on the screen, and how large.

import { centreOf, clamp, contains, cornersOf, minus, plus, times } from "./geometry.js";

/** @import {Box, Point} from "./geometry.js" */

const SCALE = { least: 0.15, natural: 1.15, most: 3 };
const MARGIN = 24;

export class Viewport {
  scale = SCALE.natural;
  /** Where the drawing's origin is in the frame. */
  offset = { x: 0, y: 0 };

  /**
   * @param {HTMLElement} frame
   * @param {() => void} onMove
   */
  constructor(frame, onMove) {
    this.frame = frame;
    this.onMove = onMove;
  }

  get size() {
    return { x: this.frame.clientWidth, y: this.frame.clientHeight };
  }

  /** @param {MouseEvent} event */
  placeOf(event) {
    const { left, top } = this.frame.getBoundingClientRect();
    return { x: event.clientX - left - this.frame.clientLeft, y: event.clientY - top - this.frame.clientTop };
  }

  /** @param {Point} p In the frame. */
  toDrawing(p) {
    return times(minus(p, this.offset), 1 / this.scale);
  }

  /** @param {Point} p In the drawing. */
  toFrame(p) {
    return plus(times(p, this.scale), this.offset);
  }

  /** @param {Point} by */
  pan(by) {
    this.offset = plus(this.offset, by);
    this.onMove();
  }

  /**
   * @param {number} factor
   * @param {Point} [pivot] The point of the frame that stays still.
   */
  zoom(factor, pivot = times(this.size, 0.5)) {
    const still = this.toDrawing(pivot);
    this.scale = clamp(this.scale * factor, SCALE.least, SCALE.most);
    this.pan(minus(pivot, this.toFrame(still)));
  }

  /** @param {Box} box Shown whole, in the middle. */
  fit(box) {
    const size = this.size;
    if (size.x === 0 || box.left > box.right) {
      return;
    }
    const across = (size.x - 2 * MARGIN) / (box.right - box.left);
    const down = (size.y - 2 * MARGIN) / (box.bottom - box.top);
    this.scale = clamp(Math.min(across, down), SCALE.least, SCALE.natural);
    this.pan(minus(times(size, 0.5), this.toFrame(centreOf(box))));
  }

  /** @param {Point} p In the frame, or beyond it. */
  holds(p) {
    return contains({ left: 0, top: 0, right: this.size.x, bottom: this.size.y }, p);
  }

  /** @param {Box} box In the drawing. */
  shows(box) {
    return cornersOf(box).every((corner) => this.holds(this.toFrame(corner)));
  }
}
