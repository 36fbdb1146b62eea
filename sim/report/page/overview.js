// The whole run in a strip: a tall stroke for each CCW, a short one for each byte, ! for trouble,
// and a frame round what the timing diagram shows.
import { typedById } from './dom.js';
import { Pen } from './pen.js';
import { countUpTo } from './times.js';
/** @import { Run } from './run.js' */
/** @import { Viewport } from './viewport.js' */

const STRIP_MARGIN = 6;

// As shares of the strip's height.
const CCW_TOP = 0.2;
const BYTE_TOP = 0.6;

export class Overview {
  #canvas = typedById('overview', HTMLCanvasElement);

  /**
   * @param {Run} run
   * @param {Viewport} viewport
   */
  constructor(run, viewport) {
    this.run = run;
    this.viewport = viewport;
    this.#canvas.addEventListener('pointerdown', (event) => {
      this.#canvas.setPointerCapture(event.pointerId);
      this.#scrub(event);
    });
    this.#canvas.addEventListener('pointermove', (event) => this.#scrub(event));
    new ResizeObserver(() => this.draw()).observe(this.#canvas);
    viewport.watch(() => this.draw());
  }

  get #nsPerPixel() {
    return Math.max(1, this.run.to - this.run.from) / (this.#canvas.clientWidth - 2 * STRIP_MARGIN);
  }

  /** @param {PointerEvent} event */
  #scrub(event) {
    if (this.#canvas.hasPointerCapture(event.pointerId)) {
      this.run.moveTo(this.run.from + (event.offsetX - STRIP_MARGIN) * this.#nsPerPixel);
    }
  }

  draw() {
    if (this.#canvas.clientWidth <= 2 * STRIP_MARGIN) {
      return;
    }
    const { run, viewport } = this;
    const pen = new Pen(this.#canvas);
    const { colours, height, characterWidth } = pen;
    const nsPerPixel = this.#nsPerPixel;

    /** @param {number} time */
    const xOf = (time) => STRIP_MARGIN + Math.floor((time - run.from) / nsPerPixel);

    /**
     * Visits the times, but for those that lie within some pixels of the one before.
     * @param {Float64Array} times
     * @param {number} pixels
     * @param {(x: number) => void} visit
     */
    const sample = (times, pixels, visit) => {
      for (let i = 0; i < times.length; i = countUpTo(times, times[i] + pixels * nsPerPixel)) {
        visit(xOf(times[i]));
      }
    };
    const [left, right] = [xOf(viewport.from) - 2, xOf(viewport.to) + 2];

    pen.fill(colours.active, left - 1, 0, right + 1, height);
    pen.fill(colours.activeFill, left, 1, right, height - 1);
    sample(run.marks.byte, 1 / 2, (x) => {
      pen.fill(colours.wire, x, height * BYTE_TOP, x + 1, height);
    });
    sample(run.marks.ccw, 1, (x) => pen.fill(colours.wave, x, height * CCW_TOP, x + 1, height));
    sample(run.troubles, 2 * characterWidth, (x) => {
      pen.fill(colours.bad, x - characterWidth, 0, x + characterWidth, height);
      pen.write(colours.shade, ['!'], x - 2 * characterWidth, x + 2 * characterWidth, height / 2);
    });
    pen.fill(colours.active, xOf(run.time) - 1, 0, xOf(run.time) + 1, height);
  }
}
