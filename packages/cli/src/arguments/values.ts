import { parseInteger } from '@prng/verdict/text';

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
