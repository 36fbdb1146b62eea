// Times in nanoseconds: sorted lists of them, and how they are written and read.

export const NS_PER_US = 1000;
const US_PLACES = 3;

/** @type {Record<string, number>} */
const NS_PER_UNIT = { ns: 1, us: NS_PER_US, ms: 1e6, s: 1e9 };

/** @param {number[]} gaps */
export function timesOf(gaps) {
  const times = new Float64Array(gaps.length);
  let time = 0;

  for (let i = 0; i < gaps.length; i++) {
    time += gaps[i];
    times[i] = time;
  }
  return times;
}

/**
 * How many of the times are at or before this one.
 * @param {ArrayLike<number>} times
 * @param {number} time
 */
export function countUpTo(times, time) {
  let low = 0;
  let high = times.length;

  while (low < high) {
    const middle = (low + high) >>> 1;

    if (times[middle] <= time) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

/**
 * The nearest of the times that is strictly later (1) or earlier (-1).
 * @param {ArrayLike<number>} times
 * @param {number} time
 * @param {number} direction
 * @returns {number | undefined}
 */
export function neighbourOf(times, time, direction) {
  return times[direction > 0 ? countUpTo(times, time) : countUpTo(times, time - 1) - 1];
}

/**
 * "12.275 us", as in the narration of the command line.
 * @param {number} time
 */
export function formatTime(time) {
  return `${(time / NS_PER_US).toFixed(US_PLACES)} us`;
}

/**
 * "400 ns", "12.5 us": in the largest unit that suits `scale`.
 * @param {number} time
 */
export function formatBriefly(time, scale = time) {
  const unit = ['s', 'ms', 'us'].find((name) => scale >= NS_PER_UNIT[name]) ?? 'ns';

  return `${time / NS_PER_UNIT[unit]} ${unit}`;
}

/**
 * @param {string} text such as "12.275us"
 * @returns {number | undefined}
 */
export function parseTime(text) {
  const match = /^(\d+(?:\.\d+)?) ?(ns|us|ms|s)$/.exec(text.trim().replace(/[µμ]/, 'u'));

  return match ? Math.round(Number(match[1]) * NS_PER_UNIT[match[2]]) : undefined;
}
