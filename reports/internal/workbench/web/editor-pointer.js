// Turns the events of a mouse, a pen or fingers into clicks, drags and pinches.

import { gestureAt, panning } from "./editor-gestures.js";
import { clamp, distance, midpoint, minus } from "./geometry.js";

/** @import {Editor} from "./editor.js" */
/** @import {Gesture} from "./editor-gestures.js" */
/** @import {Point} from "./geometry.js" */

/** In the screen's pixels: how far a pointer may miss a thing, and how far it may slip in a click. */
const MOUSE = { reach: 8, slip: 4 };
const FINGER = { reach: 16, slip: 9 };
const DOUBLE_CLICK_MILLISECONDS = 450;
const BUTTON = { main: 0, middle: 1 };

/** @type {(event: PointerEvent) => typeof MOUSE} */
const toleranceOf = (event) => (event.pointerType === "touch" ? FINGER : MOUSE);

/** @param {Editor} editor */
export function listenToPointers(editor) {
  const { frame, viewport, field } = editor;
  /** @type {Map<number, Point>} Where each pointer that is down is in the frame. */
  const pointers = new Map();
  /** @type {{gesture: Gesture, start: Point, isDrag: boolean} | null} */
  let held = null;
  let lastClick = { target: "", time: 0 };

  /** @param {PointerEvent} event */
  function gestureOf(event) {
    const place = viewport.toDrawing(viewport.placeOf(event));
    if (event.button === BUTTON.middle) {
      return panning(editor, place);
    }
    const reach = toleranceOf(event).reach / viewport.scale;
    return gestureAt(editor, { place, reach, extends: event.shiftKey || editor.isSelecting });
  }

  function abandon() {
    if (held) {
      held = null;
      editor.preview = {};
      editor.select([]);
    }
  }

  /** @param {PointerEvent} event */
  function press(event) {
    if (event.target === field.element || event.button > BUTTON.middle) {
      return;
    }
    const wasTyping = field.question !== null;
    frame.focus({ preventScroll: true });
    frame.setPointerCapture(event.pointerId);
    const start = viewport.placeOf(event);
    pointers.set(event.pointerId, start);
    if (pointers.size > 1) {
      abandon();
      return;
    }
    const gesture = gestureOf(event);
    // A click away from the text field only closes it.
    const isDismissal = wasTyping && gesture.target === "space";
    held = { gesture: isDismissal ? { ...gesture, click: undefined } : gesture, start, isDrag: false };
  }

  /** @param {PointerEvent} event */
  function slide(event) {
    const before = pointers.get(event.pointerId);
    if (!before) {
      frame.style.cursor = gestureOf(event).cursor;
      return;
    }
    const now = viewport.placeOf(event);
    const other = [...pointers.values()].find((place) => place !== before);
    pointers.set(event.pointerId, now);
    if (other) {
      viewport.pan(minus(midpoint(now, other), midpoint(before, other)));
      viewport.zoom(distance(now, other) / Math.max(distance(before, other), 1), midpoint(now, other));
    } else if (held && (held.isDrag || distance(now, held.start) > toleranceOf(event).slip)) {
      held.isDrag = true;
      held.gesture.drag(viewport.toDrawing(now));
    }
  }

  /** @param {PointerEvent} event */
  function release(event) {
    pointers.delete(event.pointerId);
    if (!held) {
      return;
    }
    const { gesture, isDrag } = held;
    held = null;
    editor.preview = {};
    const isSoon = event.timeStamp - lastClick.time < DOUBLE_CLICK_MILLISECONDS;
    const isSecond = isSoon && gesture.target === lastClick.target;
    lastClick = { target: isDrag || isSecond ? "" : gesture.target, time: event.timeStamp };
    if (isDrag) {
      gesture.drop?.(viewport.toDrawing(viewport.placeOf(event)));
    } else if (isSecond && gesture.doubleClick) {
      gesture.doubleClick();
    } else {
      gesture.click?.();
    }
    if (isDrag && !viewport.holds(viewport.placeOf(event)) && gesture.drop) {
      editor.revealAll();
    }
  }

  /** @param {WheelEvent} event A pinch on a touchpad arrives as a wheel with Ctrl. A plain wheel scrolls the page. */
  function roll(event) {
    if (event.ctrlKey || event.metaKey) {
      event.preventDefault();
      viewport.zoom(Math.exp(-clamp(event.deltaY, -20, 20) / 100), viewport.placeOf(event));
    }
  }

  /** @param {Event} event The mouse events that follow a tap would take the focus from the text field. */
  function keepFocus(event) {
    if (event.target !== field.element) {
      event.preventDefault();
    }
  }

  frame.addEventListener("pointerdown", press);
  frame.addEventListener("pointermove", slide);
  frame.addEventListener("pointerup", release);
  frame.addEventListener("pointercancel", (event) => {
    pointers.delete(event.pointerId);
    abandon();
  });
  frame.addEventListener("mousedown", keepFocus);
  frame.addEventListener("wheel", roll, { passive: false });
  // A key may change the drawing under a drag, so it ends the drag. Shift and its like repeat while they are held.
  frame.addEventListener("keydown", (event) => {
    if (!event.getModifierState(event.key)) {
      abandon();
    }
  });
}
