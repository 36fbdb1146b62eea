// The narration. Lines wrap, so their heights are not known: the list holds only a stretch of
// them, which moves on when the cursor or the scrolling nears its end.
import { IS_TROUBLE, OPENS_CCW } from './data.js';
import { byId, make, setText } from './dom.js';
import { clamp } from './numbers.js';
import { countUpTo, formatTime } from './times.js';
/** @import { Run } from './run.js' */

const STRETCH_LINES = 120;
const MARGIN_LINES = 25;

// Where in the pane's free height the current lines rest.
const READING_HEIGHT = 0.5;

export class Narration {
  #list = byId('lines');

  /** @type {Run['lines'] | undefined} those of which the list has a stretch */
  #lines;
  #first = 0;

  /** @type {HTMLElement[]} */
  #items = [];

  /** @param {Run} run */
  constructor(run) {
    this.run = run;
    this.#list.style.setProperty('--time-width', `${formatTime(run.to).length}ch`);
    this.#list.addEventListener('scroll', () => this.#followScrolling());
    new ResizeObserver(() => this.#followCursor()).observe(this.#list);
    run.follow(() => this.#followCursor());
  }

  /** @param {number} position among the lines of the level */
  #makeItem(position) {
    const { numbers, times } = this.run.lines;
    const { flags, texts } = this.run.data.story;
    const line = numbers[position];
    const time = times[position];
    const when = make('span', 'when', time === times[position - 1] ? '' : formatTime(time));
    const item = make('li', '', when, make('span', 'text', texts[line]));

    item.classList.toggle('opens-ccw', (flags[line] & OPENS_CCW) !== 0);
    item.classList.toggle('trouble', (flags[line] & IS_TROUBLE) !== 0);
    item.addEventListener('click', () => this.run.moveTo(time));
    return item;
  }

  /**
   * Makes sure that the list has this line and its neighbours.
   * @param {number} position
   * @returns {boolean} whether the list changed
   */
  #reach(position) {
    const { lines } = this.run;
    const count = Math.min(STRETCH_LINES, lines.times.length);
    const first = clamp(position - STRETCH_LINES / 2, 0, lines.times.length - count);
    const isSettled = Math.abs(first - this.#first) < STRETCH_LINES / 2 - MARGIN_LINES;
    const reachesEnd = first !== this.#first && [0, lines.times.length - count].includes(first);

    if (lines === this.#lines && isSettled && !reachesEnd) {
      return false;
    }
    this.#lines = lines;
    this.#first = first;
    this.#items = Array.from({ length: count }, (_, i) => this.#makeItem(first + i));
    this.#list.replaceChildren(...this.#items);
    return true;
  }

  /** The current lines are all those of the latest moment that has any. */
  #markCurrent() {
    const { times } = this.run.lines;
    const latest = times[countUpTo(times, this.run.time) - 1];

    this.#items.forEach((item, i) => {
      item.ariaCurrent = times[this.#first + i] === latest ? 'true' : null;
      item.classList.toggle('future', times[this.#first + i] > this.run.time);
    });
    return this.#items.filter((item) => item.ariaCurrent);
  }

  #followCursor() {
    this.#reach(countUpTo(this.run.lines.times, this.run.time));

    const current = this.#markCurrent();
    const height = current.reduce((sum, item) => sum + item.offsetHeight, 0);
    const freeHeight = Math.max(0, this.#list.clientHeight - height);

    this.#list.scrollTop = (current[0]?.offsetTop ?? 0) - freeHeight * READING_HEIGHT;
    setText(byId('spoken'), current.map((item) => item.lastChild?.textContent).join('. '));
  }

  /** Keeps the line in the middle of the pane where it is. */
  #followScrolling() {
    const middle = this.#list.scrollTop + this.#list.clientHeight / 2;
    const tops = this.#items.map((item) => item.offsetTop);
    const index = countUpTo(tops, middle) - 1;
    const position = this.#first + index;
    const offset = this.#list.scrollTop - tops[index];

    if (index >= 0 && this.#reach(position)) {
      this.#markCurrent();
      this.#list.scrollTop = this.#items[position - this.#first].offsetTop + offset;
    }
  }
}
