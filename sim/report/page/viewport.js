// The stretch of time that the timing diagram shows.
import { clamp } from './numbers.js';
/** @import { Run } from './run.js' */

const FEWEST_TICKS = 10;

// For each level of the narration, in nanoseconds.
const OPENING_SPANS = [Infinity, 20000, 3000];

// The cursor may come this near to an edge, as a share of the span, before the diagram moves.
const EDGE = 0.04;

export class Viewport {
  /** @type {(() => void)[]} */
  #watchers = [];
  from = 0;
  span = 1;

  /** @param {Run} run */
  constructor(run) {
    this.run = run;
    this.#showAround(run.time, OPENING_SPANS[run.level]);
    run.follow(() => this.#keepCursorInSight());
  }

  get to() {
    return this.from + this.span;
  }

  /** @param {number} time */
  includes(time) {
    return time >= this.from && time <= this.to;
  }

  /**
   * Calls the watcher now, and whenever the cursor or the viewport moves.
   * @param {() => void} watcher
   */
  watch(watcher) {
    this.#watchers.push(watcher);
    watcher();
  }

  /** @param {number} from */
  panTo(from) {
    this.from = clamp(from, this.run.from, this.run.to - this.span);
    this.#watchers.forEach((watcher) => watcher());
  }

  /**
   * @param {number} factor by which the span grows
   * @param {number} pivot the time that stays where it is
   */
  zoom(factor, pivot = clamp(this.run.time, this.from, this.to)) {
    const share = (pivot - this.from) / this.span;

    this.#showAround(pivot, this.span * factor, share);
  }

  /**
   * @param {number} time
   * @param {number} span
   * @param {number} share of the span that lies before that time
   */
  #showAround(time, span, share = 1 / 2) {
    this.span = clamp(span, FEWEST_TICKS * this.run.data.tick, this.run.to - this.run.from);
    this.panTo(time - this.span * share);
  }

  #keepCursorInSight() {
    const share = (this.run.time - this.from) / this.span;

    if (share < EDGE || share > 1 - EDGE) {
      this.#showAround(this.run.time, this.span);
    } else {
      this.panTo(this.from);
    }
  }
}
