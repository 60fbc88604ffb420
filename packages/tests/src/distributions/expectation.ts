// What values are meant to be, as a user states it.
import { diceLaw } from './dice.js';
import { FAMILIES, type Law } from './families.js';
import { lawOfFunction } from './own-cdf.js';

/**
 * What values are meant to be: text such as `'normal:mean=0,sd=1'`, `'dice:2d6'`, `'shuffle'` or
 * `'weights:coin=60,gem=5'`; the same as an object; or a distribution function of your own.
 */
export type Expectation =
  | string
  | { weights: Record<string, number> | ReadonlyMap<unknown, number> | readonly number[] }
  | {
      /** The chance of a value up to `x`. */
      cdf: (x: number) => number;
    }
  | { dice: string }
  | { normal: { mean: number; sd: number } }
  | { lognormal: { mu: number; sigma: number } }
  | { exponential: { rate: number } }
  | { uniform: { min: number; max: number } }
  | { gamma: { shape: number; scale: number } }
  | { beta: { a: number; b: number } }
  | { poisson: { mean: number } }
  | { binomial: { n: number; p: number } }
  | { geometric: { p: number } };

/** An expectation that has been checked. A shuffle has neither `weights` nor a `law`. */
export interface Distribution {
  /** Such as `'normal'`, `'weights'` or `'shuffle'`. */
  name: string;
  /** With its parameters. */
  text: string;
  weights?: Map<string, number>;
  law?: Law;
}

type Entries = [name: string, value: unknown][];

const NAMES = ['weights', 'dice', 'shuffle', ...Object.keys(FAMILIES)];

/** A number, or text such as 0.25, 1/4 or 25%. NaN for anything else. */
function numberOf(value: unknown): number {
  if (typeof value !== 'string') return typeof value === 'number' ? value : Number.NaN;
  const [top, bottom = '1', more] = value.replace(/%$/, '/100').split('/');
  return top.trim() === '' || more !== undefined ? Number.NaN : Number(top) / Number(bottom);
}

function entriesOf(name: string, given: unknown): Entries {
  if (given instanceof Map) return [...given].map(([key, value]) => [String(key), value]);
  if (typeof given !== 'string') return Object.entries(Object(given));
  const fields = given.split(',').filter((field) => field.trim() !== '');
  return fields.map((field) => {
    const at = field.lastIndexOf('=');
    if (at < 0) throw new RangeError(`${name} takes name=value, not "${field}"`);
    return [field.slice(0, at).trim(), field.slice(at + 1).trim()];
  });
}

function checkDistinct(name: string, entries: Entries): void {
  const seen = new Set<string>();
  for (const [key] of entries) {
    if (seen.has(key)) throw new RangeError(`${name} has "${key}" twice`);
    seen.add(key);
  }
}

function weightsOf(entries: Entries): Distribution {
  const weights = new Map(entries.map(([value, weight]) => [value, numberOf(weight)]));
  for (const [value, given] of entries) {
    const weight = numberOf(given);
    if (weight >= 0 && weight < Infinity) continue;
    const problem = weight < 0 ? 'must not be negative' : 'must be a number';
    throw new RangeError(
      `the weight of "${value}" ${problem}, and is ${String(given) || 'missing'}`,
    );
  }
  if (![...weights.values()].some((weight) => weight > 0)) {
    throw new RangeError(
      'weights needs a value with a weight above 0, as in weights:coin=60,gem=5',
    );
  }
  return { name: 'weights', text: 'the stated weights', weights };
}

function familyOf(name: string, entries: Entries): Distribution {
  const { parameters, standard, law } = FAMILIES[name];
  const keys = Object.keys(parameters);
  const given = new Map(entries.map(([key, value]) => [key.toLowerCase(), value]));
  const stray = [...given.keys()].find((key) => !keys.includes(key));
  if (stray !== undefined) {
    throw new RangeError(`${name} has no parameter "${stray}"; it takes ${keys.join(' and ')}`);
  }
  const values = keys.map((key, i) => {
    if (given.size === 0 && standard) return standard[i];
    if (!given.has(key))
      throw new RangeError(`${name} needs ${keys.join(' and ')}, and ${key} is missing`);
    const [words, holds] = parameters[key];
    const value = numberOf(given.get(key));
    if (Number.isFinite(value) && holds(value)) return value;
    throw new RangeError(
      `the ${key} of ${name} must be ${words}, not ${String(given.get(key)) || 'empty'}`,
    );
  });
  const text = `${name}:${keys.map((key, i) => `${key}=${values[i]}`).join(',')}`;
  return { name, text, law: law(...values) };
}

function ofFunction(cdf: unknown): Distribution {
  if (typeof cdf !== 'function') throw new RangeError('cdf must be a function');
  return {
    name: 'cdf',
    text: 'the stated distribution function',
    law: lawOfFunction(cdf as (x: number) => number),
  };
}

/** Checks an expectation. Throws, naming the cause, if it is unknown or impossible. */
export function parseExpectation(expectation: Expectation): Distribution {
  const fields =
    typeof expectation === 'string'
      ? [(/^([^:]*):?(.*)$/s.exec(expectation) as string[]).slice(1)]
      : Object.entries(Object(expectation));
  if (fields.length !== 1) {
    throw new RangeError(
      `an expectation names one distribution: choose ${NAMES.join(', ')} or cdf`,
    );
  }
  const [[key, given]] = fields;
  const name = key.trim().toLowerCase();
  if (name === 'cdf') return ofFunction(given);
  if (!NAMES.includes(name)) {
    throw new RangeError(`there is no distribution "${key}"; choose ${NAMES.join(', ')}`);
  }
  if (name === 'dice') return { name, text: `dice:${given}`, law: diceLaw(String(given)) };
  if (name === 'shuffle') {
    if (typeof given === 'string' && given !== '')
      throw new RangeError('shuffle takes no parameters');
    return { name, text: 'a fair shuffle' };
  }
  const entries = entriesOf(name, given);
  checkDistinct(name, entries);
  return name === 'weights' ? weightsOf(entries) : familyOf(name, entries);
}
