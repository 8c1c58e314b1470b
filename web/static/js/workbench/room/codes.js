const ALPHABET = "BCDFGHJKMNPQRSTVWXZ23456789";

/**
 * Random characters of the alphabet of room codes.
 * @param {number} length
 */
export function randomCode(length) {
  const numbers = crypto.getRandomValues(new Uint32Array(length));
  return Array.from(numbers, (number) => ALPHABET[number % ALPHABET.length]).join("");
}
