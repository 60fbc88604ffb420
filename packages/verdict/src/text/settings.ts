// Reals, seeds and ranges as people type them.
import { parseInteger } from './integer.js';

/** A decimal number, or a ratio such as 1/4. */
export function parseReal(text: string, what: string): number {
  const parts = text.split('/').map((part) => (part.trim() === '' ? Number.NaN : Number(part)));
  const value = parts[0] / (parts[1] ?? 1);
  if (Number.isFinite(value) && parts.length <= 2) return value;
  throw new RangeError(`${what} must be a number such as 0.75, not "${text}"`);
}

/**
 * An integer if the text reads as a number, and otherwise the text itself. A date stays text, and
 * what only resembles a usable number (0.5, -1, NaN) is refused rather than hashed.
 */
export function parseSeed(text: string): bigint | string {
  const compact = text.replace(/[\s_]/g, '');
  const number =
    /^[-+−]?(0x[\da-f]+|0b[01]+|\d{1,3}(,\d{3})+|(\d+\.?\d*|\.\d+)(e[-+]?\d+)?|nan|inf(inity)?)?$/i;
  const expression = /^[-+*^()\d]+$/.test(compact) && /\^|\*/.test(compact);
  if (!number.test(compact) && !expression) return text;
  return parseInteger(text, 'a seed that looks like a number');
}

/** LO:HI, each an integer as people write them, or a real. */
export function parseRange(
  text: string,
  what: string,
): { min: number | bigint; max: number | bigint } {
  const ends = text.split(':');
  if (ends.length !== 2) throw new RangeError(`${what} takes LO:HI, such as 1:6, not "${text}"`);
  const [min, max] = ends.map((end) =>
    /\.|e-/i.test(end) ? parseReal(end, what) : parseInteger(end, what),
  );
  return { min, max };
}
