// The diagram's keys.

import { describeEnds, describeState, label, move, withBend } from "./editor-actions.js";
import { canRun } from "./editor-commands.js";
import { clamp, distance, dot, leftOf, minus, times, towards, unit } from "./geometry.js";
import { nearest } from "./scene.js";
import { MAX_BEND } from "./strokes.js";

/** @import {Editor} from "./editor.js" */
/** @import {Command} from "./editor-commands.js" */
/** @import {Point} from "./geometry.js" */

const DIRECTIONS = new Map([
  ["ArrowLeft", { x: -1, y: 0 }],
  ["ArrowRight", { x: 1, y: 0 }],
  ["ArrowUp", { x: 0, y: -1 }],
  ["ArrowDown", { x: 0, y: 1 }],
]);
const STEP = { move: 10, bend: 15, pan: 40 };

/**
 * @param {Editor} editor
 * @param {Command[]} commands
 * @param {HTMLElement} area The diagram with its buttons.
 */
export function listenToKeys(editor, commands, area) {
  area.addEventListener("keydown", (event) => {
    const isOnDiagram = event.target === editor.frame;
    const isForControl = event.target === editor.field.element || (!isOnDiagram && event.key === "Enter");
    if (isForControl || event.altKey) {
      return;
    }
    const key = nameOf(event);
    const command = commands.find((command) => command.keys.includes(key) && canRun(command));
    const action = command?.run ?? navigation(editor, event);
    if (action) {
      event.preventDefault();
      editor.frame.focus({ preventScroll: true });
      action();
    }
  });
}

/**
 * Names a key as a command does.
 * @param {KeyboardEvent} event
 */
export function nameOf(event) {
  const key = event.key.length === 1 ? event.key.toUpperCase() : event.key;
  if (!event.ctrlKey && !event.metaKey) {
    return key;
  }
  return event.shiftKey ? `Ctrl+Shift+${key}` : `Ctrl+${key}`;
}

/**
 * What a key does that has no button.
 * @param {Editor} editor
 * @param {KeyboardEvent} event
 * @returns {(() => void) | undefined}
 */
function navigation(editor, event) {
  const { source, current } = editor;
  const direction = DIRECTIONS.get(event.key);
  if (direction && event.shiftKey) {
    return () => nudge(editor, direction);
  }
  if (direction) {
    return () => visit(editor, neighbour(editor, direction));
  }
  const count = editor.drawing.states.length;
  switch (nameOf(event)) {
    case "PageDown":
      return () => visit(editor, count > 0 ? ((current ?? -1) + 1) % count : undefined);
    case "PageUp":
      return () => visit(editor, count > 0 ? ((current ?? 0) + count - 1) % count : undefined);
    case "E":
      return () => visitNextEdge(editor);
    case "Ctrl+A":
      return () => choose(editor, [...editor.drawing.states.keys()], "All states selected.");
    case "Escape":
      return () => choose(editor, source === null ? [] : [source], "Cancelled.");
    case "Enter":
      return source === null || current === undefined ? undefined : () => label(editor, { from: source, to: current });
    default:
      return undefined;
  }
}

/**
 * Leaves any mode, and selects states.
 * @param {Editor} editor
 * @param {number[]} states
 * @param {string} said
 */
function choose(editor, states, said) {
  editor.source = null;
  editor.isSelecting = false;
  editor.select(states);
  editor.say(said);
}

/**
 * The state that lies best in a direction from the current one, or else that one.
 * @param {Editor} editor
 * @param {Point} direction
 */
function neighbour({ drawing, current }, direction) {
  if (current === undefined) {
    return drawing.states.length > 0 ? 0 : undefined;
  }
  const here = drawing.states[current];
  const costs = drawing.states.map((state) => {
    const alignment = dot(unit(minus(state, here)), direction);
    return alignment > 0.1 ? distance(state, here) / alignment ** 2 : Infinity;
  });
  return nearest(costs, Infinity) ?? current;
}

/**
 * @param {Editor} editor
 * @param {number | undefined} state
 */
function visit(editor, state) {
  if (state === undefined) {
    return;
  }
  const kept = editor.isSelecting && editor.source === null ? editor.states.filter((other) => other !== state) : [];
  editor.select([...kept, state]);
  editor.say(describeState(editor.drawing, state));
  editor.reveal(state);
}

/** @param {Editor} editor */
function visitNextEdge(editor) {
  const leaving = editor.drawing.edges.filter((edge) => edge.from === editor.current);
  if (leaving.length === 0) {
    editor.say("No arrow leaves here.");
    return;
  }
  const next = leaving[(leaving.findIndex((edge) => edge.to === editor.edge?.to) + 1) % leaving.length];
  editor.source = null;
  editor.select([], next);
  editor.say(`Arrow ${describeEnds(editor.drawing, next)} on ${next.symbols.join(", ")}`);
}

/**
 * Pushes the selected states or edge a little way, or with nothing selected the view.
 * @param {Editor} editor
 * @param {Point} direction
 */
function nudge(editor, direction) {
  const { arrow, drawing, states } = editor;
  if (arrow) {
    const { from, to } = arrow.edge;
    const { bend } = arrow.stroke;
    const growing = leftOf(from === to ? towards(bend) : minus(drawing.states[to], drawing.states[from]));
    const pushed = bend + STEP.bend * (dot(unit(growing), direction) < -1e-6 ? -1 : 1);
    const allowed = from === to ? pushed % 360 : clamp(pushed, -MAX_BEND, MAX_BEND);
    editor.commit(withBend(drawing, arrow.edge, allowed), "Bent.", `bend ${from} ${to}`);
  } else if (states.length > 0) {
    move(editor, times(direction, STEP.move), `move ${states}`);
    editor.reveal(states[0]);
  } else {
    editor.viewport.pan(times(direction, -STEP.pan));
  }
}
