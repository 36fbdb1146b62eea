// The names beside the timing diagram, in groups that fold, and the values at the cursor.
import { byId, make, setText } from './dom.js';
import { isZero } from './numbers.js';
import { AFTERGLOW_NS } from './run.js';
/** @import { Run } from './run.js' */
/** @import { Track } from './track.js' */

/** @typedef {{track: Track, element: HTMLElement, group: HTMLDetailsElement}} Row */

const WORD_BITS = 32;

/** @param {Track} track */
function widestText(track) {
  const names = track.isCode ? [...new Set(track.allWords)] : [];

  return Math.max(track.digitCount, ...names.map((name) => name.length));
}

/**
 * @param {Run} run
 * @param {Track} track
 * @param {string} label
 */
function makeRow(run, track, label) {
  const value = make('span', 'value');
  const row = make('div', 'row', make('span', 'label', label), value);

  value.style.width = `${widestText(track)}ch`;
  value.classList.toggle('long', track.width > WORD_BITS);
  row.dataset.signal = track.name;
  row.title = `${track.name}: ${track.meaning}`;
  run.follow(() => {
    const index = track.indexAt(run.time);
    const digits = track.digits(index);
    const before = track.digits(track.indexAt(run.time - AFTERGLOW_NS));

    setText(value, track.text(index));
    value.title = track.words(index) || row.title;
    value.classList.toggle('zero', isZero(digits));
    value.classList.toggle('fresh', digits !== before);
  });
  return row;
}

/**
 * If some rows were asked for, the usual groups follow them folded.
 * @param {Run} run
 * @returns {Row[]}
 */
export function startLegend(run) {
  const legend = byId('legend');
  const names = new Set(run.data.rows.map((row) => row.group));

  return [...names].flatMap((name) => {
    const group = document.createElement('details');

    group.open = name === '' || !names.has('');
    group.append(make('summary', '', name || 'Chosen'));
    legend.append(group);
    return run.data.rows
      .filter((row) => row.group === name)
      .map(({ signal }) => {
        const track = run.track(signal);
        const label = track.label || (name ? track.shortName : track.name);

        return { track, group, element: group.appendChild(makeRow(run, track, label)) };
      });
  });
}
