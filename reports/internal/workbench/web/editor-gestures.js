// What a click or a drag means, by what it starts on. Points are in the drawing.

import { moveStates } from "./drawing.js";
import { withEdge } from "./editor.js";
import { add, describeState, label, move, switchAccepting, withBend } from "./editor-actions.js";
import { boxOf, clearance, contains, minus, plus, RADIUS, times } from "./geometry.js";
import { edgeAt, stateAt } from "./scene.js";
import { bendThrough } from "./strokes.js";

/** @import {Editor, Ends} from "./editor.js" */
/** @import {Point} from "./geometry.js" */

/**
 * @typedef {object} Press
 * @property {Point} place
 * @property {number} reach How far from a thing still counts as on it.
 * @property {boolean} extends Whether it adds to the selection.
 */

/**
 * @typedef {object} Gesture
 * @property {string} target Tells what was pressed from everything else.
 * @property {string} cursor
 * @property {() => void} [click]
 * @property {() => void} [doubleClick]
 * @property {(p: Point) => void} drag
 * @property {(p: Point) => void} [drop]
 */

/** A state this near to another's row or column falls into line with it. */
const SNAP = 9;

/**
 * @param {Editor} editor
 * @param {Press} press
 * @returns {Gesture}
 */
export function gestureAt(editor, press) {
  const { states } = editor.drawing;
  const inside = stateAt(states, press.place, 2);
  const edge = inside === undefined ? edgeAt(editor.scene, press.place, press.reach) : undefined;
  if (edge) {
    return onEdge(editor, edge);
  }
  const state = stateAt(states, press.place, press.reach);
  if (state !== undefined) {
    return onState(editor, state, press);
  }
  return press.extends ? selectingBand(editor, press.place) : onSpace(editor, press.place);
}

/** @type {(editor: Editor, p: Point) => Gesture} */
export const panning = (editor, start) => ({
  target: "space",
  cursor: "crosshair",
  drag: (p) => editor.viewport.pan(times(minus(p, start), editor.viewport.scale)),
});

/**
 * @param {Point} p
 * @param {Point[]} others
 * @returns {Point}
 */
function aligned(p, others) {
  return {
    x: others.find((other) => Math.abs(other.x - p.x) < SNAP)?.x ?? Math.round(p.x),
    y: others.find((other) => Math.abs(other.y - p.y) < SNAP)?.y ?? Math.round(p.y),
  };
}

/** @type {(editor: Editor, place: Point) => Gesture} */
const onSpace = (editor, place) => ({
  ...panning(editor, place),
  click() {
    const { states } = editor.drawing;
    const isCrowded = stateAt(states, place, RADIUS) !== undefined;
    if (isCrowded || editor.states.length > 1 || editor.source !== null) {
      editor.source = null;
      editor.select([]);
    } else {
      add(editor, aligned(place, states));
    }
  },
});

/** @type {(editor: Editor, start: Point) => Gesture} */
const selectingBand = (editor, start) => ({
  target: "space",
  cursor: "cell",
  click: () => editor.select([]),
  drag(p) {
    const band = boxOf([start, p]);
    const { states } = editor.drawing;
    editor.preview = { sketch: { band } };
    editor.select([...states.keys()].filter((state) => contains(band, states[state])));
  },
  drop() {
    editor.isSelecting = false;
    editor.show({});
  },
});

/**
 * @param {Editor} editor
 * @param {Ends} ends
 * @returns {Gesture}
 */
function onEdge(editor, ends) {
  /** @param {Point} p */
  function bent(p) {
    const { states } = editor.drawing;
    return withBend(editor.drawing, ends, bendThrough(states[ends.from], states[ends.to], p));
  }
  return {
    target: `edge ${ends.from} ${ends.to}`,
    cursor: "pointer",
    click: () => label(editor, ends),
    drag(p) {
      editor.preview = { drawing: bent(p) };
      editor.select([], ends);
    },
    drop: (p) => editor.commit(bent(p), "Bent."),
  };
}

/**
 * @param {Editor} editor
 * @param {number} state
 * @param {Press} press
 * @returns {Gesture}
 */
function onState(editor, state, press) {
  const isSelected = editor.states.includes(state);
  const isInGroup = isSelected && editor.states.length > 1;
  function click() {
    if (editor.source !== null) {
      label(editor, { from: editor.source, to: state });
      return;
    }
    const kept = press.extends ? editor.states.filter((other) => other !== state) : [];
    editor.select(press.extends && isSelected ? kept : [...kept, state]);
    editor.say(describeState(editor.drawing, state));
  }
  return {
    target: `state ${state}`,
    cursor: "grab",
    click,
    doubleClick: isSelected && !press.extends && editor.source === null ? () => switchAccepting(editor) : click,
    ...(isInGroup ? carryingGroup(editor, press.place) : carryingState(editor, state, press)),
  };
}

/** @type {(editor: Editor, start: Point) => Pick<Gesture, "drag" | "drop">} */
const carryingGroup = (editor, start) => ({
  drag: (p) => editor.show({ drawing: moveStates(editor.drawing, editor.states, p.x - start.x, p.y - start.y) }),
  drop: (p) => move(editor, minus(p, start)),
});

/**
 * One drag does two jobs, so there are no tools to switch between: dropped on a state it draws an arrow, and dropped
 * on empty space it moves the state there.
 * @param {Editor} editor
 * @param {number} from
 * @param {Press} press
 * @returns {Pick<Gesture, "drag" | "drop">}
 */
function carryingState(editor, from, press) {
  const { drawing } = editor;
  const home = drawing.states[from];
  const others = drawing.states.filter((state) => state !== home);
  let hasLeft = false;
  /** @param {Point} p */
  const landing = (p) => aligned(plus(home, minus(p, press.place)), others);
  /** @param {Point} p */
  function targetAt(p) {
    const target = stateAt(drawing.states, p, RADIUS);
    if (target !== from) {
      return target;
    }
    return hasLeft && clearance(home, p) < 4 ? from : undefined;
  }
  return {
    drag(p) {
      hasLeft ||= clearance(home, p) > 10;
      editor.source = null;
      const to = targetAt(p);
      if (to === undefined) {
        const carried = { from: home, to: { ...home, ...landing(p) } };
        editor.preview = { sketch: { carried }, help: "Let go to move it here, or go on to a state to draw an arrow." };
        editor.select([from]);
      } else {
        editor.preview = { drawing: withEdge(drawing, { from, to }), help: "Let go to draw this arrow." };
        editor.select([to], { from, to });
      }
    },
    drop(p) {
      const to = targetAt(p);
      if (to === undefined) {
        editor.select([from]);
        move(editor, minus(landing(p), home));
      } else {
        label(editor, { from, to });
      }
    },
  };
}
