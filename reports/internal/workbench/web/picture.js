// Draws a scene as SVG, with the shapes, classes and data attributes of the reports' pictures.

import { centreOf, distance, dot, leftOf, minus, plus, RADIUS, stretchOf, times, turn, unit } from "./geometry.js";
import { arc } from "./strokes.js";

/** @import {Box, Point} from "./geometry.js" */
/** @import {Scene} from "./scene.js" */
/** @import {Lit, State} from "./types.js" */

/**
 * What a gesture shows before it changes the drawing.
 * @typedef {object} Sketch
 * @property {{from: State, to: State}} [carried] A state that is being dragged, at home and where it would land.
 * @property {Box} [band] The box in which states are being selected.
 */

/**
 * @typedef {object} Emphasis
 * @property {Lit} selected
 * @property {Lit | null} lit
 * @property {number[]} marked
 * @property {Sketch} sketch
 */

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number>} [attributes]
 * @param {...(Node | string)} children
 */
export function shape(tag, attributes = {}, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, String(value));
  }
  element.append(...children);
  return element;
}

/**
 * @param {Scene} scene
 * @param {Emphasis} emphasis
 */
export function picture(scene, { selected, lit, marked, sketch }) {
  const starts = scene.starts.map((stroke) => shape("g", { class: "start" }, ...arrowShapes(stroke.points)));
  const edges = scene.arrows.map(({ edge, stroke, text, label }) => {
    const isIn = (/** @type {Lit} */ part) => part.edges.some(([from, to]) => from === edge.from && to === edge.to);
    const centre = centreOf(label);
    const group = shape("g", { class: "edge", "data-edge": `${edge.from}-${edge.to}` }, ...arrowShapes(stroke.points));
    group.append(shape("text", { x: centre.x, y: centre.y + 5 }, text));
    group.classList.toggle("selected", isIn(selected));
    group.classList.toggle("lit", lit !== null && isIn(lit));
    return group;
  });
  const states = scene.states.map((state, position) => {
    const group = shape("g", { class: "state", "data-state": position }, ...stateShapes(state));
    group.classList.toggle("lit", lit !== null && lit.states.includes(position));
    group.classList.toggle("hinted", marked.includes(position));
    group.classList.toggle("selected", selected.states.includes(position));
    return group;
  });
  const halos = selected.states.map((state) => outline(scene.states[state], RADIUS + 5));
  return [shape("g", { class: "halos" }, ...halos), ...starts, ...edges, ...states, sketchShapes(sketch)];
}

/** @param {Sketch} sketch */
function sketchShapes({ carried, band }) {
  const group = shape("g", { class: "sketch" });
  if (carried) {
    group.append(...stateShapes(carried.to));
  }
  if (carried && distance(carried.from, carried.to) > 3 * RADIUS) {
    group.append(...arrowShapes(arc(carried.from, carried.to, 0)));
  }
  if (band) {
    const size = { width: band.right - band.left, height: band.bottom - band.top };
    group.append(shape("rect", { x: band.left, y: band.top, ...size }));
  }
  return group;
}

/** @param {State} state */
function stateShapes(state) {
  const outlines = (state.accept ? [RADIUS, RADIUS - 4] : [RADIUS]).map((radius) => outline(state, radius));
  const indexed = /^([A-Za-z])(\d+)$/.exec(state.name);
  if (!indexed) {
    return [...outlines, shape("text", { x: state.x, y: state.y + 5 }, state.name)];
  }
  const base = shape("tspan", { "font-style": "italic" }, indexed[1]);
  const index = shape("tspan", { dy: 4, "font-size": 12 }, indexed[2]);
  return [...outlines, shape("text", { x: state.x, y: state.y + 3 }, base, index)];
}

/**
 * @param {State} state
 * @param {number} radius
 */
function outline(state, radius) {
  const half = stretchOf(state) + radius;
  if (half === radius) {
    return shape("circle", { cx: state.x, cy: state.y, r: radius });
  }
  return shape("rect", { x: state.x - half, y: state.y - radius, width: 2 * half, height: 2 * radius, rx: radius });
}

/** @type {(p: Point) => string} */
const written = (p) => `${p.x.toFixed(1)},${p.y.toFixed(1)}`;

/** @param {Point[]} points Along a straight line or a circle. */
function arrowShapes(points) {
  const head = { length: 10, halfWidth: 4 };
  const tip = points[points.length - 1];
  const behind = points.findLast((p) => distance(p, tip) >= 0.8 * head.length) ?? points[0];
  const direction = unit(minus(tip, behind));
  const base = minus(tip, times(direction, head.length));
  const side = times(leftOf(direction), head.halfWidth);
  const line = `M${written(points[0])}${pathCommand(points[0], points[points.length >> 1], tip)}${written(base)}`;
  const corners = [tip, plus(base, side), minus(base, side)];
  return [shape("path", { d: line }), shape("polygon", { points: corners.map(written).join(" ") })];
}

/**
 * The command that follows the line or circle through three points, without its end point.
 * @param {Point} a
 * @param {Point} b
 * @param {Point} c
 */
function pathCommand(a, b, c) {
  const turning = turn(a, b, c);
  if (Math.abs(turning) < 1e-3) {
    return "L";
  }
  const radius = (distance(a, b) * distance(b, c) * distance(a, c)) / Math.abs(2 * turning);
  const isOverHalf = dot(minus(b, a), minus(c, b)) < 0;
  return `A${radius} ${radius} 0 ${Number(isOverHalf)} ${Number(turning > 0)} `;
}
