// One signal through the run. Values stay hexadecimal text, so all 64 bits survive.
import { DIGIT_BITS, HEXADECIMAL } from './numbers.js';
import { countUpTo, timesOf } from './times.js';
/** @import { TrackData } from './data.js' */

export class Track {
  /** @param {TrackData} data */
  constructor(data) {
    this.name = data.name;
    this.label = data.label;
    this.meaning = data.meaning;
    this.width = data.width;
    this.isCode = data.isCode;
    this.digitCount = Math.ceil(data.width / DIGIT_BITS);
    this.times = timesOf(data.gaps);
    this.allDigits = data.digits;
    this.allWords = data.words;
  }

  /** The name without its unit, or the unit whose value this is: "select out", "count". */
  get shortName() {
    const [unit, member] = this.name.split('.');

    return (member === 'value' ? unit : member).replaceAll('_', ' ');
  }

  /**
   * The change that holds at this time.
   * @param {number} time
   */
  indexAt(time) {
    return Math.max(0, countUpTo(this.times, time) - 1);
  }

  /** @param {number} index */
  digits(index) {
    return this.allDigits.slice(index * this.digitCount, (index + 1) * this.digitCount);
  }

  /** @param {number} index */
  words(index) {
    return this.allWords[index] ?? '';
  }

  /**
   * The name of a code, or else the digits.
   * @param {number} index
   */
  text(index) {
    return (this.isCode && this.words(index)) || this.digits(index);
  }

  /**
   * @param {number} index
   * @param {number} bit 0 is the most significant, as in IBM's manuals
   */
  bit(index, bit) {
    const place = this.width - 1 - bit;
    const digit = this.digits(index)[this.digitCount - 1 - Math.floor(place / DIGIT_BITS)];

    return ((parseInt(digit, HEXADECIMAL) >> place % DIGIT_BITS) & 1) === 1;
  }
}
