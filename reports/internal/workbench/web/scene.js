// Chooses the path of each arrow and the place of each label, by the reports' rules: each takes the option that gets
// least in the way. Trouble is in arbitrary units.

import { boxOf, clearance, contains, cornersOf, crosses, distance, distanceToLine, leftOf } from "./geometry.js";
import { minus, nearestIn, overlaps, plus, RADIUS, stateBox, times, towards, unit } from "./geometry.js";
import { arc, loop, startArrow } from "./strokes.js";

/** @import {Box, Point} from "./geometry.js" */
/** @import {Drawing, Edge, State} from "./types.js" */
/** @typedef {{points: Point[], bend: number, bounds: Box}} Stroke */
/** @typedef {{edge: Edge, stroke: Stroke, text: string, label: Box}} Arrow */
/** @typedef {{states: State[], arrows: Arrow[], starts: Stroke[]}} Scene */

const BENDS = [0, 18, -18, 32, -32, 46, -46, 62, -62, 80, -80];
const LOOP_HEADINGS = [90, 270, 0, 180, 45, 135, 315, 225];
const START_HEADINGS = [180, 135, 225, 90, 270, 45, 315, 0];
const TROUBLE = { throughState: 400, coveredLabel: 100, crossing: 14, alongside: 9 };
const ROOM = 9;
const LABEL = { characterWidth: 9.1, height: 17, gap: 3 };

/** Above this many edges, arrows avoid only states, so that dragging stays smooth. */
const MAX_CAREFUL_EDGES = 50;

/**
 * @param {Drawing} drawing
 * @returns {Scene}
 */
export function sceneOf({ states, edges }) {
  /** @type {Stroke[]} */
  const drawn = [];
  const avoided = edges.length <= MAX_CAREFUL_EDGES ? drawn : [];
  /** @type {(ends: State[], options: number[], shape: (bend: number) => Point[], price: Price) => Stroke} */
  const route = (ends, options, shape, price) => {
    const others = states.filter((state) => !ends.includes(state));
    const strokeOf = (/** @type {number} */ bend) => newStroke(shape(bend), bend);
    const stroke = strokeOf(cheapest(options, price, (bend) => conflict(strokeOf(bend), others, avoided)));
    drawn.push(stroke);
    return stroke;
  };
  /** @param {Edge} edge */
  const routeEdge = (edge) => {
    const [from, to] = [states[edge.from], states[edge.to]];
    const chosen = edge.bend === undefined ? undefined : [edge.bend];
    if (from === to) {
      const shape = (/** @type {number} */ heading) => loop(from, heading);
      return { edge, stroke: route([from], chosen ?? LOOP_HEADINGS, shape, (_, rank) => 1.5 * rank) };
    }
    const twoWay = edges.some((other) => other.from === edge.to && other.to === edge.from);
    const shape = (/** @type {number} */ bend) => arc(from, to, bend);
    return { edge, stroke: route([from, to], chosen ?? BENDS, shape, (bend) => priceOfBend(bend, twoWay)) };
  };
  /** @param {State} state */
  const routeStart = (state) =>
    route([state], START_HEADINGS, (heading) => startArrow(state, heading), (_, rank) => 3 * rank);

  // Short edges have the least choice, so they go first. Start arrows and loops take what room is left.
  const span = (/** @type {Edge} */ edge) => Math.round(distance(states[edge.from], states[edge.to]));
  const links = edges.filter((edge) => edge.from !== edge.to).sort((a, b) => span(a) - span(b));
  const routedLinks = links.map(routeEdge);
  const starts = states.filter((state) => state.start).map(routeStart);
  const routedLoops = edges.filter((edge) => edge.from === edge.to).map(routeEdge);

  /** @type {Arrow[]} */
  const arrows = [];
  for (const { edge, stroke } of [...routedLoops, ...routedLinks]) {
    const text = labelOf(edge.symbols);
    const places = labelPlaces(edge, stroke, text);
    const label = cheapest(places, (_, rank) => rank, (box) => obstruction(box, states, arrows, avoided));
    arrows.push({ edge, stroke, text, label });
  }
  return { states, arrows, starts };
}

/** @type {(symbols: string[]) => string} */
export const labelOf = (symbols) => symbols.join(symbols.includes(",") ? " " : ",");

/** @typedef {(bend: number, rank: number) => number} Price */

/** @type {(points: Point[], bend: number) => Stroke} */
const newStroke = (points, bend) => ({ points, bend, bounds: boxOf(points, ROOM) });

/** @type {(bend: number, twoWay: boolean) => number} */
const priceOfBend = (bend, twoWay) => Math.abs(bend) / 5 + (bend < 0 ? 1 : 0) + (twoWay && bend <= 0 ? 9 : 0);

/**
 * @template Option
 * @param {Option[]} options
 * @param {(option: Option, rank: number) => number} price
 * @param {(option: Option) => number} trouble Asked only of an option whose price lets it win.
 */
function cheapest(options, price, trouble) {
  let best = options[0];
  let least = Infinity;
  for (const [rank, option] of options.entries()) {
    const own = price(option, rank);
    const total = own < least ? own + trouble(option) : own;
    if (total < least) {
      best = option;
      least = total;
    }
  }
  return best;
}

/**
 * Adds up what a stroke runs into.
 * @param {Stroke} stroke
 * @param {State[]} states
 * @param {Stroke[]} others
 */
function conflict({ points, bounds }, states, others) {
  let trouble = 0;
  for (const state of states.filter((state) => overlaps(bounds, stateBox(state)))) {
    const gap = Math.min(distanceToLine(state, points) - RADIUS, ...points.map((p) => clearance(state, p)));
    if (gap < ROOM) {
      trouble += gap < 2 ? TROUBLE.throughState : TROUBLE.alongside;
    }
  }
  for (const other of others.filter((other) => overlaps(bounds, other.bounds))) {
    for (let i = 1; i < points.length; i++) {
      if (!overlaps(boxOf([points[i - 1], points[i]]), other.bounds)) {
        continue;
      }
      if (other.points.some((p, j) => j > 0 && crosses(points[i - 1], points[i], other.points[j - 1], p))) {
        trouble += TROUBLE.crossing;
      }
      trouble += TROUBLE.alongside * Math.max(0, 1 - distanceToLine(points[i], other.points) / ROOM);
    }
  }
  return trouble;
}

/**
 * Where a label may stand, the best place first.
 * @param {Edge} edge
 * @param {Stroke} stroke
 * @param {string} text
 */
function labelPlaces(edge, { points, bend }, text) {
  const half = { x: (LABEL.characterWidth * Math.max(text.length, 1)) / 2 + 1, y: LABEL.height / 2 };
  /** @type {(p: Point, direction: Point) => Box} */
  const beside = (p, direction) => {
    const reach = Math.abs(direction.x) * half.x + Math.abs(direction.y) * half.y + LABEL.gap;
    const centre = plus(p, times(direction, reach));
    return boxOf([minus(centre, half), plus(centre, half)]);
  };
  const middle = (points.length - 1) / 2;
  if (edge.from === edge.to) {
    return [beside(points[middle], towards(bend))];
  }
  const isOuterLeft = bend === 0 ? points[0].x <= points[middle].x : bend > 0;
  return (isOuterLeft ? [1, -1] : [-1, 1]).flatMap((side) =>
    [0, -2, 2, -4, 4].map((shift) => {
      const along = unit(minus(points[middle + shift + 1], points[middle + shift - 1]));
      return beside(points[middle + shift], times(leftOf(along), side));
    }),
  );
}

/**
 * Adds up what a label would cover.
 * @param {Box} box
 * @param {State[]} states
 * @param {Arrow[]} arrows
 * @param {Stroke[]} strokes
 */
function obstruction(box, states, arrows, strokes) {
  const covered = states.filter((state) => clearance(state, nearestIn(box, state)) < 0);
  const labels = arrows.filter((arrow) => overlaps(box, arrow.label));
  const lines = strokes.filter((stroke) => overlaps(box, stroke.bounds) && stroke.points.some((p) => contains(box, p)));
  return TROUBLE.coveredLabel * (covered.length + labels.length) + TROUBLE.crossing * lines.length;
}

/**
 * The box round everything in a scene.
 * @param {Scene} scene
 */
export function boundsOf({ states, arrows, starts }) {
  const boxes = [
    ...states.map(stateBox),
    ...arrows.flatMap((arrow) => [arrow.stroke.bounds, arrow.label]),
    ...starts.map((stroke) => stroke.bounds),
  ];
  return boxOf(boxes.flatMap(cornersOf));
}

/**
 * The position of the state nearest to a point, if it is within reach.
 * @param {State[]} states
 * @param {Point} p
 * @param {number} reach
 */
export function stateAt(states, p, reach) {
  return nearest(states.map((state) => clearance(state, p)), reach);
}

/**
 * The edge whose line or label is nearest to a point, if it is within reach.
 * @param {Scene} scene
 * @param {Point} p
 * @param {number} reach
 */
export function edgeAt({ arrows }, p, reach) {
  const gaps = arrows.map((a) => Math.min(distanceToLine(p, a.stroke.points), distance(p, nearestIn(a.label, p))));
  const found = nearest(gaps, reach);
  return found === undefined ? undefined : arrows[found].edge;
}

/**
 * The position of the least gap, if it is less than the limit.
 * @param {number[]} gaps
 * @param {number} limit
 */
export function nearest(gaps, limit) {
  const least = Math.min(...gaps);
  return least < limit ? gaps.indexOf(least) : undefined;
}
