// What storage held at any moment. Only the doublewords that are ever set take any room.
import { BYTE_DIGITS, DOUBLEWORD } from './numbers.js';
import { countUpTo } from './times.js';
/** @import { StorageChange } from './data.js' */

const ZERO_DOUBLEWORD = '0'.repeat(DOUBLEWORD * BYTE_DIGITS);

export class StorageHistory {
  /** @type {Map<number, StorageChange[]>} */
  #byAddress = new Map();

  /** @param {StorageChange[]} changes in the order of their times */
  constructor(changes) {
    this.changes = changes;
    this.times = changes.map((change) => change.time);
    for (const change of changes) {
      const history = this.#byAddress.get(change.address) ?? [];

      history.push(change);
      this.#byAddress.set(change.address, history);
    }
  }

  /**
   * @param {number} time
   * @returns {StorageChange | undefined}
   */
  latestChange(time) {
    return this.changes[countUpTo(this.times, time) - 1];
  }

  /**
   * `changed` has a bit for each byte whose present value a channel stored, and `store` is the
   * doubleword's latest change if a channel made it.
   * @param {number} address
   * @param {number} time
   */
  doubleword(address, time) {
    const past = (this.#byAddress.get(address) ?? []).filter((change) => change.time <= time);
    const latest = past.at(-1);
    let changed = 0;

    for (const change of past) {
      changed = change.writer === 'channel' ? changed | change.changed : changed & ~change.changed;
    }
    return {
      digits: latest?.digits ?? ZERO_DOUBLEWORD,
      changed,
      store: latest?.writer === 'channel' ? latest : undefined,
    };
  }
}
