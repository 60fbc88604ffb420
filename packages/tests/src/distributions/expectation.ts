// What values are meant to be, as a user states it.
import { editDistance } from '@prng/core/engine';
import { isDiceFormula } from './dice.js';
import type { Distribution, DistributionRow } from './distribution.js';
import { DISTRIBUTIONS } from './families.js';

type Rows = typeof DISTRIBUTIONS;

type GivenTo<Name extends keyof Rows> = Parameters<Rows[Name]['parse']>[0];

type AsObject<Name extends keyof Rows> = Rows[Name] extends { beside: string[] }
  ? GivenTo<Name>
  : Record<Name, GivenTo<Name>>;

/**
 * What values are meant to be: text such as `'normal:mean=0,sd=1'`, `'normal(0, 1)'`, `'2d6'`, `'shuffle'`
 * or `'weights:coin=60,gem=5'`; the same as an object, such as `{ normal: { mean: 0, sd: 1 } }`; or one
 * of your own, as `{ cdf }`, `{ pmf, min, max }` or `{ sameAs }`.
 */
export type Expectation = string | { [Name in keyof Rows]: AsObject<Name> }[keyof Rows];

const ROWS: Record<string, DistributionRow<never>> = DISTRIBUTIONS;

function exampleOf(name: string): string | undefined {
  const { example } = ROWS[name];
  return example === undefined ? undefined : [name, example].filter(Boolean).join(':');
}

/**
 * An example of each distribution that can be written as text.
 *
 * @example
 * exampleExpectations().includes('dice:2d6'); // => true
 */
export function exampleExpectations(): string[] {
  return Object.keys(ROWS).flatMap((name) => exampleOf(name) ?? []);
}

const plain = (name: string) => name.toLowerCase().replace(/[\s_-]/g, '');

/** The row whose name, or one of whose other names, is nearest to what was typed. */
function nearestTo(typed: string): string {
  const distanceTo = (name: string) =>
    (typed.length > 2 && name.startsWith(typed)) || (name.length > 2 && typed.startsWith(name))
      ? Number(typed !== name)
      : editDistance(typed, name);
  const written = Object.keys(ROWS).filter((name) => exampleOf(name) !== undefined);
  const distances = written.map((name) =>
    Math.min(...[name, ...(ROWS[name].alsoCalled ?? [])].map(distanceTo)),
  );
  return written[distances.indexOf(Math.min(...distances))];
}

/** The name that it begins with, and what is given after that. */
function splitText(text: string): [typed: string, given: string] {
  if (isDiceFormula(text)) return ['dice', text.trim()];
  const [, typed, given] =
    /^([^:(]*)\((.*)\)\s*$/s.exec(text) ?? (/^([^:]*):?(.*)$/s.exec(text) as string[]);
  return [typed, given];
}

function splitObject(expectation: object): [typed: string, given: unknown] {
  const keys = Object.keys(expectation);
  const withOthers = keys.find((key) => Object.hasOwn(ROWS, key) && ROWS[key].beside);
  const named = keys.filter((key) => !(withOthers && ROWS[withOthers].beside?.includes(key)));
  if (named.length !== 1) {
    throw new RangeError(
      `an expectation names one distribution, as { normal: { mean: 0, sd: 1 } } or { weights: { coin: 60, gem: 5 } } do: choose ${Object.keys(ROWS).join(', ')}`,
    );
  }
  return [named[0], withOthers ? expectation : Reflect.get(expectation, named[0])];
}

/** Checks an expectation. If it is unknown or impossible, it throws with the cause and a right example. */
export function parseExpectation(expectation: Expectation): Distribution {
  const [typed, given] =
    typeof expectation === 'string' ? splitText(expectation) : splitObject(Object(expectation));
  const name = Object.keys(ROWS).find((known) => plain(known) === plain(typed));
  if (name === undefined) {
    // Bare pairs such as a=80,b=15 are weights that have lost their name.
    const nearest = /^\w+=/.test(typed.trim()) ? 'weights' : nearestTo(plain(typed));
    throw new RangeError(
      `there is no distribution "${typed}"; choose ${Object.keys(ROWS).join(', ')}. The nearest is written as ${exampleOf(nearest)}`,
    );
  }
  try {
    return { name, ...ROWS[name].parse(given as never, name) };
  } catch (error) {
    const example = exampleOf(name);
    if (!(error instanceof RangeError) || example === undefined) throw error;
    throw new RangeError(`${error.message}. A right one is ${example}`);
  }
}
