// Small arithmetic that several files share.

export const HEXADECIMAL = 16;
export const DIGIT_BITS = 4;
export const BYTE_DIGITS = 2;
export const DOUBLEWORD = 8;
const ADDRESS_DIGITS = 6;

/**
 * @param {number} value
 * @param {number} lowest
 * @param {number} highest
 */
export function clamp(value, lowest, highest) {
  return Math.max(lowest, Math.min(value, highest));
}

/** @param {number} address */
export function formatAddress(address) {
  return address.toString(HEXADECIMAL).toUpperCase().padStart(ADDRESS_DIGITS, '0');
}

/**
 * @param {string} digits
 * @param {number} byte counted from the left
 */
export function digitsOfByte(digits, byte) {
  return digits.slice(byte * BYTE_DIGITS, (byte + 1) * BYTE_DIGITS);
}

/** @param {string} digits */
export function isZero(digits) {
  return /^0*$/.test(digits);
}
