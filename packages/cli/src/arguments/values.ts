import { parseInteger } from '@prng/report/text';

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
export function parseRange(text: string): { min: number | bigint; max: number | bigint } {
  const ends = text.split(':');
  if (ends.length !== 2) throw new RangeError(`--range takes LO:HI, such as 1:6, not "${text}"`);
  const [min, max] = ends.map((end) =>
    /\.|e-/i.test(end) ? parseReal(end, '--range') : parseInteger(end, '--range'),
  );
  return { min, max };
}

export function parseFactors(text: string): bigint[] {
  return text.split(',').map((factor) => parseInteger(factor, 'each of --factors'));
}

/** A number with one of these units after it, or none. */
function parseAmount(
  text: string,
  what: string,
  units: Record<string, number>,
  example: string,
): number {
  const [, figure, unit] = /^(.*?)\s*([a-z]*)$/is.exec(text.trim().toLowerCase()) as string[];
  const amount = /[\^*]/.test(figure) ? Number(parseInteger(figure, what)) : Number(figure);
  if (amount > 0 && Object.hasOwn(units, unit)) return amount * units[unit];
  throw new RangeError(`${what} must be an amount such as ${example}, not "${text}"`);
}

/** As in other test suites, each unit is 1,024 times the one before. */
const BYTES = Object.fromEntries(
  ['', 'k', 'm', 'g', 't', 'p'].flatMap((prefix, power) =>
    [prefix, `${prefix}b`, `${prefix}ib`].map((unit) => [unit, 1024 ** power]),
  ),
);

const SECONDS = { '': 1, ms: 0.001, s: 1, m: 60, min: 60, h: 3600, d: 86_400 };

export const parseBytes = (text: string, what: string): number =>
  Math.ceil(parseAmount(text, what, BYTES, '256MB, 4G or 2^30'));

export const parseSeconds = (text: string, what: string): number =>
  parseAmount(text, what, SECONDS, '90, 30s, 10min or 2h');
