// Draws signals against time. The work goes with the pixels, however many changes lie behind them.
import { clamp, isZero } from './numbers.js';
import { NS_PER_US, formatBriefly } from './times.js';
/** @import { Measure } from './data.js' */
/** @import { Pen } from './pen.js' */
/** @import { Track } from './track.js' */
/** @import { Viewport } from './viewport.js' */

/** @typedef {{left: number, right: number, top: number, bottom: number}} Box */

// Changes closer than so many pixels are drawn as one block.
const CROWDED_PIXELS = 2;
const ROW_PADDING = 0.13;
const ROUND_FACTORS = [1, 2, 5, 10];
const AXIS_LABEL_REM = 7;

/**
 * "sequence 3" becomes "seq 3".
 * @param {string} name
 */
function abbreviate(name) {
  return name.replace(/^(\w{3})\w+ /, '$1 ');
}

export class Waves {
  /** @type {{texts: string[], box: Box}[]} written last, over the cursor */
  #labels = [];

  /**
   * @param {Pen} pen
   * @param {Viewport} viewport
   * @param {number} left
   * @param {number} right
   */
  constructor(pen, viewport, left, right) {
    this.pen = pen;
    this.viewport = viewport;
    this.left = left;
    this.right = right;
    this.nsPerPixel = viewport.span / (right - left);
  }

  /** @param {number} time */
  x(time) {
    const exact = this.left + (time - this.viewport.from) / this.nsPerPixel;

    return Math.round(clamp(exact, this.left, this.right));
  }

  /** @param {number} bottom of the labels, where the grid begins */
  drawAxis(bottom) {
    const { pen, viewport } = this;
    const least = AXIS_LABEL_REM * pen.rem * this.nsPerPixel;
    const decade = 10 ** Math.floor(Math.log10(least));
    const gap = decade * (ROUND_FACTORS.find((factor) => decade * factor >= least) ?? 1);

    for (let time = Math.ceil(viewport.from / gap) * gap; time <= viewport.to; time += gap) {
      const x = this.x(time);
      const room = Math.min(gap / this.nsPerPixel / 2, pen.width - x);
      const label = formatBriefly(time, Math.max(gap, NS_PER_US));

      pen.fill(pen.colours.rule, x, bottom, x + 1, pen.height);
      pen.write(pen.colours.muted, [label], x - room, x + room, bottom / 2);
    }
  }

  /**
   * @param {Measure} measure
   * @param {number} top
   * @param {number} bottom
   */
  drawMeasure(measure, top, bottom) {
    const { pen } = this;
    const { ink, shade } = pen.colours;
    const [left, right] = [this.x(measure.from), this.x(measure.to)];
    const length = formatBriefly(measure.to - measure.from);

    if (right === left) {
      return;
    }
    pen.fill(shade, left, top + 1, right, bottom - 1);
    pen.fill(ink, left, bottom - 2, right, bottom - 1);
    for (const end of [measure.from, measure.to].filter((time) => this.viewport.includes(time))) {
      pen.fill(ink, this.x(end), top + 1, this.x(end) + 1, bottom - 1);
    }
    pen.write(ink, [`${measure.name}: ${length}`, length], left, right, (top + bottom) / 2 - 1);
  }

  /**
   * @param {Track} track
   * @param {number} rowTop
   * @param {number} rowHeight
   */
  drawTrack(track, rowTop, rowHeight) {
    const { times } = track;
    const padding = rowHeight * (track.width === 1 ? ROW_PADDING * 3 / 2 : ROW_PADDING / 2);
    const top = Math.round(rowTop + padding);
    const bottom = Math.round(rowTop + rowHeight - padding);
    let index = track.indexAt(this.viewport.from);
    let time = this.viewport.from;

    while (time < this.viewport.to) {
      const crowdEnd = time + CROWDED_PIXELS * this.nsPerPixel;
      const isCrowded = (times[index + 1] ?? Infinity) < crowdEnd;
      const end = isCrowded ? crowdEnd : (times[index + 1] ?? Infinity);
      const box = { left: this.x(time), right: this.x(end), top, bottom };

      if (isCrowded) {
        this.pen.fill(this.pen.colours.wave, box.left, top, box.right, bottom);
      } else {
        this.#drawValue(track, index, box);
      }
      if (index > 0 && times[index] === time) {
        this.pen.fill(this.pen.colours.wave, box.left, top, box.left + this.pen.weight, bottom);
      }
      time = end;
      index = track.indexAt(end);
    }
  }

  /**
   * A line is high or low. A bus is a band with its value, or a thin line while it rests at zero.
   * @param {Track} track
   * @param {number} index
   * @param {Box} box
   */
  #drawValue(track, index, { left, right, top, bottom }) {
    const { pen } = this;
    const { wave, waveFill } = pen.colours;
    const digits = track.digits(index);
    const words = track.words(index);
    const middle = Math.floor((top + bottom) / 2);

    if (track.width === 1 && isZero(digits)) {
      pen.fill(wave, left, bottom - pen.weight, right, bottom);
    } else if (track.width === 1) {
      pen.fill(waveFill, left, top, right, bottom);
      pen.fill(wave, left, top, right, top + pen.weight);
    } else if (isZero(digits) && (track.isCode || !words)) {
      pen.fill(wave, left, middle, right, middle + 1);
    } else {
      const texts = track.isCode
        ? [track.text(index), abbreviate(track.text(index))]
        : [`${digits} ${words}`.trim(), digits];

      pen.fill(wave, left, top, right, bottom);
      pen.fill(waveFill, left, top + 1, right, bottom - 1);
      this.#labels.push({ texts, box: { left, right, top, bottom } });
    }
  }

  /** @param {number} time */
  drawCursor(time) {
    const { pen } = this;
    const x = this.x(time);

    if (this.viewport.includes(time)) {
      pen.fill(pen.colours.active, x - 1, 0, x + pen.weight, pen.height);
    }
  }

  drawLabels() {
    const { pen } = this;

    for (const { texts, box } of this.#labels) {
      const width = (pen.firstToFit(texts, box.right - box.left) ?? '').length * pen.characterWidth;
      const left = (box.left + box.right - width) / 2;
      const middle = Math.floor((box.top + box.bottom) / 2);

      pen.fill(pen.colours.waveFill, left, box.top + 1, left + width, box.bottom - 1);
      pen.write(pen.colours.ink, texts, box.left, box.right, middle);
    }
  }
}
