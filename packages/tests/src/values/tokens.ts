// What kind of text some words or tokens are, be they the lines of a file or the results of a function.

/** More than a pack of cards, and as many as there are printable characters. */
const MOST_SYMBOLS = 94;

/**
 * The symbols of a sample, in order. One that is far rarer than the others is a slip, and is left out.
 * @internal
 */
export function alphabetOf(sample: Iterable<string>): string[] {
  const counts = new Map<string, number>();
  for (const symbol of sample) counts.set(symbol, (counts.get(symbol) ?? 0) + 1);
  const meanCount = [...counts.values()].reduce((sum, count) => sum + count, 0) / counts.size;
  const usual = [...counts].filter(([, count]) => count > 2 || count > meanCount / 20);
  return (usual.length > 1 ? usual : [...counts]).map(([symbol]) => symbol).sort();
}

/**
 * Whether so many items come from so few symbols that each must recur.
 * @internal
 */
export const recurIn = (alphabet: string[], items: number): boolean =>
  alphabet.length <= MOST_SYMBOLS && 5 * alphabet.length <= items;

/**
 * Whether these words are hexadecimal. They must have both digits and letters, and not just an exponent's e.
 * @internal
 */
export function areHexadecimal(words: string[]): boolean {
  const valid = words.filter((word) => /^[\da-f]+$/i.test(word));
  const lettered = valid.filter((word) => /[a-df]/i.test(word));
  return (
    valid.length >= 0.95 * words.length &&
    lettered.length > valid.length / 20 &&
    valid.some((word) => /\d/.test(word))
  );
}

/**
 * Whether these tokens, joined, are base64. Passwords of letters and digits are symbols instead.
 * @internal
 */
export function isBase64(all: string): boolean {
  const hasBothCases = /[G-Z]/.test(all) && /[g-z]/.test(all);
  // Base64 has other characters, or bytes that it repeats.
  const isAlphanumeric = !/[-+/_=]/.test(all) && all.length > 400 && !/AAAA/.test(all);
  return hasBothCases && !isAlphanumeric;
}

/**
 * What stands for a result that has gone wrong, such as NaN or #DIV/0!. It is never a category.
 * @internal
 */
export function isErrorValue(value: unknown): boolean {
  const text = String(value).trim();
  const isColour = /^#([\da-f]{3}){1,2}$/i.test(text);
  return /^(-?NaN|-?nan|N\/?A|n\/a|#\p{Lu}[\p{Lu}/.]*|#\S{1,20}[!?])$/u.test(text) && !isColour;
}
