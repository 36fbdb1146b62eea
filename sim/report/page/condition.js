// The conditions in a picture's attributes: terms joined by &, and those by |. A term is `signal`,
// `signal[bit]` or `signal=value`, perhaps after a !.
import { isZero } from './numbers.js';
/** @import { Run } from './run.js' */

/** @typedef {(time: number) => boolean} Condition */

/**
 * @param {Run} run
 * @param {string} text
 * @returns {Condition}
 */
function parseTerm(run, text) {
  const match = /^(!?)([\w.]+)(?:\[(\d+)\]|=(.+))?$/.exec(text.trim());

  if (!match) {
    throw new Error(`the picture has a bad condition, '${text}'`);
  }
  const [, negated, name, bit, value] = match;
  const track = run.track(name);

  /** @param {number} index */
  const holds = (index) => {
    if (bit !== undefined) {
      return track.bit(index, Number(bit));
    }
    return value === undefined ? !isZero(track.digits(index)) : track.text(index) === value;
  };
  return (time) => holds(track.indexAt(time)) !== Boolean(negated);
}

/**
 * @param {Run} run
 * @param {string | undefined} text without which the condition never holds
 * @returns {Condition}
 */
export function parseCondition(run, text) {
  const alternatives = (text?.split('|') ?? []).map((alternative) =>
    alternative.split('&').map((term) => parseTerm(run, term)),
  );

  return (time) => alternatives.some((terms) => terms.every((holds) => holds(time)));
}
