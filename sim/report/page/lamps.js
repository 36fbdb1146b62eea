// The customer engineer's panel: a lamp for every bit of each `lamps` signal.
import { byId, make } from './dom.js';
/** @import { Run } from './run.js' */
/** @import { Track } from './track.js' */

const BYTE_BITS = 8;
const MOST_ROUND_BULBS = 32;

/**
 * In bytes, counted from the right.
 * @param {HTMLElement[]} bulbs
 */
function groupBulbs(bulbs) {
  const row = make('div', bulbs.length > MOST_ROUND_BULBS ? 'bulbs long' : 'bulbs');

  for (let end = bulbs.length; end > 0; end -= BYTE_BITS) {
    row.prepend(make('span', '', ...bulbs.slice(Math.max(0, end - BYTE_BITS), end)));
  }
  return row;
}

/**
 * @param {Run} run
 * @param {Track} track
 */
function addLamps(run, track) {
  const bulbs = Array.from({ length: track.width }, () => make('i', ''));
  const value = make('span', 'value');
  const field = make('div', '', make('span', 'label', track.shortName), value, groupBulbs(bulbs));

  field.dataset.signal = track.name;
  field.title = track.meaning;
  byId('lamps').append(field);
  run.follow(() => {
    const index = track.indexAt(run.time);

    if (value.textContent !== track.digits(index)) {
      value.textContent = track.digits(index);
      bulbs.forEach((bulb, bit) => bulb.classList.toggle('on', track.bit(index, bit)));
    }
  });
}

/** @param {Run} run */
export function startLamps(run) {
  if (run.data.lamps.length === 0) {
    byId('lamps').append(make('p', '', `The ${run.data.kind}'s lamps are not modelled.`));
  }
  run.data.lamps.forEach((name) => addLamps(run, run.track(name)));
}
