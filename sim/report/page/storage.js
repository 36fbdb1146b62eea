// Storage at the cursor, a doubleword to a row, like A and B.
import { byId, make, typedById, wheelPixels, whenEntered } from './dom.js';
import { DOUBLEWORD, HEXADECIMAL, clamp, digitsOfByte, formatAddress, isZero } from './numbers.js';
import { StorageHistory } from './storage-history.js';
import { formatTime } from './times.js';
/** @import { Run } from './run.js' */

const FIRST_BYTE = 0x80;
const WHEEL_PIXELS_PER_ROW = 33;

/** @type {Record<string, number | undefined>} */
const ROWS_BY_KEY = { ArrowUp: -1, ArrowDown: 1, PageUp: -8, PageDown: 8 };

export class StoragePane {
  #dump = byId('dump');
  #follow = typedById('follow', HTMLInputElement);
  #rowCount = 1;

  /** The doubleword in the first row; the wheel can leave a fraction. */
  #top = 0;

  /** @param {Run} run */
  constructor(run) {
    this.run = run;
    this.history = new StorageHistory(run.data.storage);
    whenEntered(typedById('address', HTMLInputElement), (text) => this.#goTo(text.trim()));
    this.#follow.addEventListener('change', () => this.#draw());
    this.#dump.addEventListener('wheel', (event) => this.#turnWheel(event), { passive: false });
    this.#dump.addEventListener('keydown', (event) => this.#pressKey(event));
    new ResizeObserver(() => this.#fit()).observe(this.#dump);
    run.follow(() => this.#draw());
    this.#fit();
  }

  #fit() {
    const rowHeight = this.#dump.firstElementChild?.getBoundingClientRect().height;

    if (rowHeight) {
      this.#rowCount = Math.max(1, Math.floor(this.#dump.clientHeight / rowHeight));
      this.#draw();
    }
  }

  /** @param {string} text */
  #goTo(text) {
    const address = parseInt(text, HEXADECIMAL);
    const isGood = /^[\da-f]+$/i.test(text) && address < this.run.data.storageSize;

    if (isGood) {
      this.#scrollTo(Math.floor(address / DOUBLEWORD));
    }
    return isGood;
  }

  /** @param {WheelEvent} event */
  #turnWheel(event) {
    if (!event.ctrlKey) {
      event.preventDefault();
      this.#scrollTo(this.#top + wheelPixels(event).y / WHEEL_PIXELS_PER_ROW);
    }
  }

  /** @param {KeyboardEvent} event */
  #pressKey(event) {
    const rows = ROWS_BY_KEY[event.key];

    if (rows !== undefined) {
      event.preventDefault();
      this.#scrollTo(this.#top + rows);
    }
  }

  /** @param {number} top */
  #scrollTo(top) {
    this.#follow.checked = false;
    this.#top = top;
    this.#draw();
  }

  /** @param {number} address */
  #makeRow(address) {
    const { digits, changed, store } = this.history.doubleword(address, this.run.time);
    const isLatest = store !== undefined && store === this.history.latestChange(this.run.time);
    const bytes = make('span', 'bytes');
    const characters = make('span', 'characters');

    for (let i = 0; i < DOUBLEWORD; i++) {
      const byte = digitsOfByte(digits, i);
      const bit = FIRST_BYTE >> i;
      let look = isZero(byte) ? 'zero' : '';

      if (changed & bit) {
        look = isLatest && store.changed & bit ? 'latest' : 'changed';
      }
      bytes.append(make('span', look, byte));
      characters.append(make('span', look, this.run.data.codePage[parseInt(byte, HEXADECIMAL)]));
    }
    const when = make('span', 'when', store ? `stored at ${formatTime(store.time)}` : '');
    return make('div', '', make('span', 'place', formatAddress(address)), bytes, characters, when);
  }

  #draw() {
    const doublewords = this.run.data.storageSize / DOUBLEWORD;
    const length = Math.min(this.#rowCount, doublewords);

    if (this.#follow.checked) {
      const address = this.history.latestChange(this.run.time)?.address ?? 0;

      this.#top = address / DOUBLEWORD - Math.floor(length / 2);
    }
    this.#top = clamp(this.#top, 0, doublewords - length);

    const first = Math.round(this.#top);
    const rows = Array.from({ length }, (_, i) => this.#makeRow((first + i) * DOUBLEWORD));
    this.#dump.replaceChildren(...rows);
  }
}
