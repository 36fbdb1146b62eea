// The timing diagram: where its parts lie, and what the mouse does to it.
import { byId, typedById, wheelPixels } from './dom.js';
import { startLegend } from './legend.js';
import { Pen } from './pen.js';
import { Waves } from './waves.js';
/** @import { Measure } from './data.js' */
/** @import { Run } from './run.js' */
/** @import { Viewport } from './viewport.js' */

const MOST_LANES = 3;
const LANE_REM = 1.2; // as in page.css
const PLOT_MARGIN = 4;
const CLICK_PIXELS = 4;
const WHEEL_PIXELS_TO_DOUBLE = 250;

/**
 * Puts measures that overlap in different lanes. Those for which there is none are left out.
 * @param {Measure[]} measures
 */
function inLanes(measures) {
  /** @type {Measure[][]} */
  const lanes = [];

  for (const measure of [...measures].sort((a, b) => a.from - b.from)) {
    const free = lanes.find((lane) => lane[lane.length - 1].to <= measure.from);

    if (free) {
      free.push(measure);
    } else if (lanes.length < MOST_LANES) {
      lanes.push([measure]);
    }
  }
  return lanes;
}

export class TimingDiagram {
  #canvas = typedById('waves', HTMLCanvasElement);
  #scroller = byId('rows');
  #legend = byId('legend');

  /** @type {{x: number, y: number, from: number, top: number, hasMoved: boolean} | undefined} */
  #drag;

  /**
   * @param {Run} run
   * @param {Viewport} viewport
   */
  constructor(run, viewport) {
    const scroller = this.#scroller;
    const resizing = new ResizeObserver(() => this.draw());

    this.run = run;
    this.viewport = viewport;
    this.rows = startLegend(run);
    this.lanes = inLanes(run.data.measures);
    byId('diagram').style.setProperty('--lanes', String(this.lanes.length));

    scroller.addEventListener('wheel', (event) => this.#turnWheel(event), { passive: false });
    scroller.addEventListener('pointerdown', (event) => this.#press(event));
    scroller.addEventListener('pointermove', (event) => this.#move(event));
    scroller.addEventListener('pointerup', (event) => this.#release(event));
    scroller.addEventListener('pointercancel', () => (this.#drag = undefined));
    scroller.addEventListener('scroll', () => this.draw());
    scroller.addEventListener('toggle', () => this.draw(), { capture: true });
    resizing.observe(scroller);
    viewport.watch(() => this.draw());
  }

  /** The edges of the waves, within the canvas. */
  get #plot() {
    const left = this.#legend.offsetWidth + PLOT_MARGIN;

    return { left, right: Math.max(left + 1, this.#scroller.clientWidth - PLOT_MARGIN) };
  }

  /** @param {number} pixels */
  #duration(pixels) {
    return (pixels * this.viewport.span) / (this.#plot.right - this.#plot.left);
  }

  /** @param {MouseEvent} event */
  #pointedTime(event) {
    const x = event.clientX - this.#canvas.getBoundingClientRect().left;

    return this.viewport.from + this.#duration(x - this.#plot.left);
  }

  /** @param {MouseEvent} event */
  #isOnWaves(event) {
    const x = event.clientX - this.#canvas.getBoundingClientRect().left;

    return x > this.#legend.offsetWidth && x < this.#scroller.clientWidth;
  }

  /** @param {WheelEvent} event */
  #turnWheel(event) {
    const { x, y } = wheelPixels(event);

    if (!this.#isOnWaves(event)) {
      return;
    }
    event.preventDefault();
    if (event.shiftKey || Math.abs(x) > Math.abs(y)) {
      this.viewport.panTo(this.viewport.from + this.#duration(x || y));
    } else {
      this.viewport.zoom(2 ** (y / WHEEL_PIXELS_TO_DOUBLE), this.#pointedTime(event));
    }
  }

  /** @param {PointerEvent} event */
  #press(event) {
    if (event.button === 0 && this.#isOnWaves(event)) {
      // The rows must not take the focus, or the arrow keys would scroll them.
      event.preventDefault();
      if (document.activeElement instanceof HTMLElement) {
        document.activeElement.blur();
      }
      this.#scroller.setPointerCapture(event.pointerId);
      this.#drag = {
        x: event.clientX,
        y: event.clientY,
        from: this.viewport.from,
        top: this.#scroller.scrollTop,
        hasMoved: false,
      };
    }
  }

  /** @param {PointerEvent} event */
  #move(event) {
    const drag = this.#drag;

    if (!drag) {
      return;
    }
    drag.hasMoved ||= Math.hypot(event.clientX - drag.x, event.clientY - drag.y) > CLICK_PIXELS;
    if (drag.hasMoved) {
      this.#scroller.scrollTop = drag.top - (event.clientY - drag.y);
      this.viewport.panTo(drag.from - this.#duration(event.clientX - drag.x));
    }
  }

  /** @param {PointerEvent} event */
  #release(event) {
    if (this.#drag && !this.#drag.hasMoved) {
      this.run.moveTo(this.#pointedTime(event) + this.run.data.tick / 2);
    }
    this.#drag = undefined;
  }

  draw() {
    if (this.#canvas.clientWidth === 0) {
      return;
    }
    const pen = new Pen(this.#canvas);
    const waves = new Waves(pen, this.viewport, this.#plot.left, this.#plot.right);
    const rowsTop = this.#scroller.offsetTop;
    const laneHeight = Math.floor(LANE_REM * pen.rem);
    const axisBottom = rowsTop - this.lanes.length * laneHeight;

    waves.drawAxis(axisBottom);
    this.lanes.forEach((lane, i) => {
      const top = axisBottom + i * laneHeight;

      lane.forEach((measure) => waves.drawMeasure(measure, top, top + laneHeight));
    });

    pen.context.rect(0, rowsTop + 1, pen.width, pen.height);
    pen.context.clip();
    this.#drawRows(waves, rowsTop);
    waves.drawCursor(this.run.time);
    waves.drawLabels();
  }

  /**
   * @param {Waves} waves
   * @param {number} rowsTop
   */
  #drawRows(waves, rowsTop) {
    const origin = this.#canvas.getBoundingClientRect().top;

    for (const { track, element } of this.rows.filter((row) => row.group.open)) {
      const { top, bottom, height } = element.getBoundingClientRect();

      if (bottom - origin > rowsTop && top - origin < waves.pen.height) {
        waves.drawTrack(track, top - origin, height);
      }
    }
  }
}
