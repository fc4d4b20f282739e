// Points, boxes and the outlines of states, in the pixels of the reports' pictures. Y grows downwards.

/** @import {State} from "./types.js" */
/** @typedef {{x: number, y: number}} Point */
/** @typedef {{left: number, top: number, right: number, bottom: number}} Box */

export const RADIUS = 22;
const NAME_CHARACTER_WIDTH = 8.6;

/** @type {(p: Point, q: Point) => Point} */
export const plus = (p, q) => ({ x: p.x + q.x, y: p.y + q.y });

/** @type {(p: Point, q: Point) => Point} */
export const minus = (p, q) => ({ x: p.x - q.x, y: p.y - q.y });

/** @type {(p: Point, factor: number) => Point} */
export const times = (p, factor) => ({ x: p.x * factor, y: p.y * factor });

/** @type {(p: Point, q: Point) => number} */
export const dot = (p, q) => p.x * q.x + p.y * q.y;

/** @type {(p: Point, q: Point) => number} */
export const distance = (p, q) => Math.sqrt((p.x - q.x) ** 2 + (p.y - q.y) ** 2);

/** @type {(p: Point, q: Point) => Point} */
export const midpoint = (p, q) => times(plus(p, q), 0.5);

/** @type {(p: Point) => Point} */
export const unit = (p) => times(p, 1 / Math.max(Math.hypot(p.x, p.y), 1e-9));

/** @type {(p: Point) => Point} A quarter turn anticlockwise, as seen on the screen. */
export const leftOf = (p) => ({ x: p.y, y: -p.x });

/** @type {(degrees: number) => number} */
export const radians = (degrees) => (degrees * Math.PI) / 180;

/** @type {(degrees: number) => Point} The direction at an angle anticlockwise from east. */
export const towards = (degrees) => ({ x: Math.cos(radians(degrees)), y: -Math.sin(radians(degrees)) });

/** @type {(direction: Point) => number} */
export const headingOf = (direction) => (Math.atan2(-direction.y, direction.x) * 180) / Math.PI;

/** @type {(value: number, least: number, most: number) => number} */
export const clamp = (value, least, most) => Math.min(Math.max(value, least), most);

/** @type {(a: Point, b: Point, c: Point) => number} Positive if the way through three points turns clockwise. */
export const turn = (a, b, c) => dot(minus(b, a), leftOf(minus(c, b)));

/** @type {(a: Point, b: Point, c: Point, d: Point) => boolean} Whether the segments ab and cd cross. */
export const crosses = (a, b, c, d) => turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;

/**
 * @param {Point} p
 * @param {Point[]} line
 */
export function distanceToLine(p, line) {
  let least = Infinity;
  for (let i = 1; i < line.length; i++) {
    const along = minus(line[i], line[i - 1]);
    const share = clamp(dot(minus(p, line[i - 1]), along) / Math.max(dot(along, along), 1e-9), 0, 1);
    least = Math.min(least, distance(p, plus(line[i - 1], times(along, share))));
  }
  return least;
}

/**
 * @param {Point[]} points
 * @param {number} [margin]
 * @returns {Box}
 */
export function boxOf(points, margin = 0) {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { x, y } of points) {
    box.left = Math.min(box.left, x - margin);
    box.top = Math.min(box.top, y - margin);
    box.right = Math.max(box.right, x + margin);
    box.bottom = Math.max(box.bottom, y + margin);
  }
  return box;
}

/** @type {(box: Box) => Point[]} */
export const cornersOf = (box) => [
  { x: box.left, y: box.top },
  { x: box.right, y: box.bottom },
];

/** @type {(box: Box) => Point} */
export const centreOf = (box) => ({ x: (box.left + box.right) / 2, y: (box.top + box.bottom) / 2 });

/** @type {(box: Box, p: Point) => Point} */
export const nearestIn = (box, p) => ({ x: clamp(p.x, box.left, box.right), y: clamp(p.y, box.top, box.bottom) });

/** @type {(box: Box, p: Point) => boolean} */
export const contains = (box, p) => box.left <= p.x && p.x <= box.right && box.top <= p.y && p.y <= box.bottom;

/** @type {(a: Box, b: Box) => boolean} */
export const overlaps = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/**
 * Half the length of the straight sides that a state needs for its name.
 * @param {State} state
 */
export function stretchOf(state) {
  const stretch = (NAME_CHARACTER_WIDTH * state.name.length) / 2 - RADIUS + 9;
  return stretch < 5 ? 0 : stretch;
}

/**
 * How far a point is outside a state.
 * @param {State} state
 * @param {Point} p
 */
export function clearance(state, p) {
  const across = Math.max(Math.abs(p.x - state.x) - stretchOf(state), 0);
  return Math.sqrt(across ** 2 + (p.y - state.y) ** 2) - RADIUS;
}

/**
 * The point of a state's outline that faces a direction.
 * @param {State} state
 * @param {Point} direction
 */
export function rim(state, direction) {
  const shift = Math.abs(direction.x) > 0.5 ? Math.sign(direction.x) * stretchOf(state) : 0;
  return plus({ x: state.x + shift, y: state.y }, times(direction, RADIUS));
}

/** @type {(state: State) => Box} */
export const stateBox = (state) => boxOf([0, 90, 180, 270].map((heading) => rim(state, towards(heading))));
