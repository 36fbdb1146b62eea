// The run as page_data.c writes it, and how it is unpacked. All times are in nanoseconds. A list
// named `gaps` holds times, each counted from the one before.

/**
 * @typedef {object} TrackData
 * @property {string} name
 * @property {string} label may be empty
 * @property {string} meaning
 * @property {number} width in bits
 * @property {boolean} isCode each value has a name
 * @property {number[]} gaps
 * @property {string} digits every value in hexadecimal, end to end
 * @property {string[]} words what each value means; empty for plain numbers
 *
 * @typedef {object} StorageChange
 * @property {number} time
 * @property {number} address of a doubleword
 * @property {number} changed a bit for each byte, of which 0x80 is the first
 * @property {'earlier' | 'scenario' | 'channel'} writer
 * @property {string} digits
 *
 * @typedef {{name: string, from: number, to: number}} Measure
 *
 * @typedef {object} Data
 * @property {string} path
 * @property {string} kind
 * @property {string} stepName what this kind calls a step, such as "T-step"
 * @property {number} channel
 * @property {number} tick
 * @property {number} from
 * @property {number} to
 * @property {number} drawnTo
 * @property {string} timerNote
 * @property {boolean} passed
 * @property {string} failure
 * @property {number} expectations
 * @property {number} expectationsHeld
 * @property {string[]} source
 * @property {string} sourceError
 * @property {string} rate
 * @property {string} interference
 * @property {{name: string, meaning: string, ns: number}[]} budget
 * @property {number} level
 * @property {{group: string, signal: string}[]} rows
 * @property {string[]} lamps
 * @property {TrackData[]} tracks
 * @property {{gaps: number[], flags: number[], texts: string[]}} story
 * @property {{step: number[], byte: number[], ccw: number[]}} marks as gaps
 * @property {Measure[]} measures
 * @property {number} storageSize
 * @property {StorageChange[]} storage
 * @property {string} codePage a character for each byte
 */

// The flags of a line. Below these is a bit for each level at which it is told.
export const OPENS_CCW = 0x08;
export const IS_TROUBLE = 0x10;

/**
 * @param {string} base64 of gzipped JSON
 * @returns {Promise<Data>}
 */
export function unpack(base64) {
  const characters = atob(base64);
  const bytes = new Uint8Array(characters.length);

  for (let i = 0; i < bytes.length; i++) {
    bytes[i] = characters.charCodeAt(i);
  }
  const json = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'));
  return new Response(json).json();
}
