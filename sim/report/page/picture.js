// Brings a picture to life through the attributes that name signals; docs/page.md lists them.
import { parseCondition } from './condition.js';
import { byId, setText } from './dom.js';
import { DOUBLEWORD, HEXADECIMAL, digitsOfByte, formatAddress, isZero } from './numbers.js';
import { AFTERGLOW_NS } from './run.js';
/** @import { Run } from './run.js' */
/** @import { Track } from './track.js' */

/** @type {Record<string, (track: Track, index: number) => string>} */
const FORMATS = {
  digits: (track, index) => track.digits(index),
  words: (track, index) => track.words(index),
  decimal: (track, index) => `(${BigInt(`0x${track.digits(index)}`)})`,
  'doubleword-address': (track, index) =>
    formatAddress(parseInt(track.digits(index), HEXADECIMAL) * DOUBLEWORD),
};

/**
 * @param {Run} run
 * @param {SVGElement} element
 */
function bindValue(run, element) {
  const { value = '', format = 'digits', byte, fit } = element.dataset;
  const track = run.track(value);
  const fontSize = parseFloat(getComputedStyle(element).fontSize);

  /** @param {number} time */
  const textAt = (time) => {
    const text = FORMATS[format](track, track.indexAt(time));

    return byte === undefined ? text : digitsOfByte(text, Number(byte));
  };
  return () => {
    const text = textAt(run.time);

    setText(element, text);
    element.classList.toggle('fresh', text !== textAt(run.time - AFTERGLOW_NS));
    element.classList.toggle('zero', isZero(text));
    if (fit !== undefined) {
      element.style.fontSize = `${fontSize * Math.min(1, Number(fit) / text.length)}px`;
    }
  };
}

/**
 * @param {Run} run
 * @param {SVGElement} element
 */
function bindGate(run, element) {
  const isOpen = parseCondition(run, element.dataset.gate);
  const isPulsed = parseCondition(run, element.dataset.pulse);

  // A pulse is up in the tick before its edge, and the narration speaks at the edge.
  const wasPulsed = () => {
    for (let age = 0; age <= AFTERGLOW_NS; age += run.data.tick) {
      if (isPulsed(run.time - age)) {
        return true;
      }
    }
    return false;
  };
  return () => {
    const isLit = element.classList.toggle('lit', isOpen(run.time) || wasPulsed());

    // Wires share stretches, and the lit one must be on top.
    if (isLit && element.classList.contains('wire')) {
      element.parentNode?.append(element);
    }
  };
}

/**
 * @param {Run} run
 * @param {SVGElement} element
 */
function bindPresence(run, element) {
  const isShown = parseCondition(run, element.dataset.show);

  return () => element.classList.toggle('absent', !isShown(run.time));
}

/** @param {Run} run */
export function startPicture(run) {
  /** @param {string} selector */
  const find = (selector) =>
    [...byId('picture').querySelectorAll(selector)].filter((found) => found instanceof SVGElement);
  const updates = [
    ...find('[data-value]').map((element) => bindValue(run, element)),
    ...find('[data-gate], [data-pulse]').map((element) => bindGate(run, element)),
    ...find('[data-show]').map((element) => bindPresence(run, element)),
  ];

  run.follow(() => updates.forEach((update) => update()));
}
