// The shapes of arrows, each as points along it. The last point is the tip.

import { clamp, clearance, distance, headingOf, leftOf, minus, plus, radians, rim } from "./geometry.js";
import { times, towards, turn } from "./geometry.js";

/** @import {Point} from "./geometry.js" */
/** @import {State} from "./types.js" */

const PIECES = 16;

/** The sharpest bend of an edge, in degrees. */
export const MAX_BEND = 110;

/** @type {(at: (share: number) => Point) => Point[]} */
const sample = (at) => Array.from({ length: PIECES + 1 }, (_, i) => at(i / PIECES));

/**
 * The part outside both states of the circle through their centres that leaves at an angle.
 * @param {State} from
 * @param {State} to
 * @param {number} bend
 */
export function arc(from, to, bend) {
  const chord = minus(to, from);
  const angle = radians(bend);
  /** @param {number} share */
  function at(share) {
    if (bend === 0) {
      return plus(from, times(chord, share));
    }
    const turned = angle * (2 * share - 1);
    const along = 0.5 + Math.sin(turned) / Math.sin(angle) / 2;
    const aside = (Math.cos(turned) - Math.cos(angle)) / Math.sin(angle) / 2;
    return plus(from, plus(times(chord, along), times(leftOf(chord), aside)));
  }
  /** @type {(state: State, inside: number, outside: number) => number} */
  const leave = (state, inside, outside) => {
    for (let step = 0; step < 11; step++) {
      const middle = (inside + outside) / 2;
      if (clearance(state, at(middle)) < 0) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return outside;
  };
  const begin = leave(from, 0, 1);
  const end = leave(to, 1, 0);
  return sample((share) => at(begin + share * (end - begin)));
}

/**
 * Most of a small circle that stands on the rim of a state.
 * @param {State} state
 * @param {number} heading
 */
export function loop(state, heading) {
  const shape = { radius: 15, lift: 9, sweep: 138 };
  const direction = towards(heading);
  const centre = plus(rim(state, direction), times(direction, shape.lift));
  return sample((share) => plus(centre, times(towards(heading + shape.sweep * (1 - 2 * share)), shape.radius)));
}

/**
 * @param {State} state
 * @param {number} heading
 */
export function startArrow(state, heading) {
  const length = 34;
  const direction = towards(heading);
  return sample((share) => plus(rim(state, direction), times(direction, length * (1 - share))));
}

/**
 * The bend with which an edge passes through a point. One that is nearly straight becomes straight.
 * @param {State} from
 * @param {State} to
 * @param {Point} p
 */
export function bendThrough(from, to, p) {
  if (from === to) {
    return 15 * Math.round(headingOf(minus(p, from)) / 15);
  }
  const first = distance(from, p);
  const second = distance(p, to);
  const chord = distance(from, to);
  const cosine = (chord ** 2 - first ** 2 - second ** 2) / Math.max(2 * first * second, 1e-9);
  const bend = Math.min(Math.round(Math.acos(clamp(cosine, -1, 1)) / radians(1)), MAX_BEND);
  return bend < 7 ? 0 : bend * Math.sign(turn(from, p, to));
}
