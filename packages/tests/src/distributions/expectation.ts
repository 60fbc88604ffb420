// What values are meant to be, as a user states it.

import type { Distribution, DistributionRow } from './distribution.js';
import { DISTRIBUTIONS } from './families.js';

type Rows = typeof DISTRIBUTIONS;

/**
 * What values are meant to be: text such as `'normal:mean=0,sd=1'`, `'dice:2d6'`, `'shuffle'` or
 * `'weights:coin=60,gem=5'`; the same as an object, such as `{ normal: { mean: 0, sd: 1 } }`; or
 * `{ cdf }`, a function of your own that gives P(X <= x).
 */
export type Expectation =
  string | { [Name in keyof Rows]: Record<Name, Parameters<Rows[Name]['parse']>[0]> }[keyof Rows];

const ROWS: Record<string, DistributionRow<never>> = DISTRIBUTIONS;

/**
 * An example of each distribution that can be written as text.
 *
 * @example
 * exampleExpectations().includes('dice:2d6'); // => true
 */
export function exampleExpectations(): string[] {
  return Object.entries(ROWS).flatMap(([name, { example }]) => {
    if (example === undefined) return [];
    return example === '' ? name : `${name}:${example}`;
  });
}

/** Checks an expectation. Throws, naming the cause, if it is unknown or impossible. */
export function parseExpectation(expectation: Expectation): Distribution {
  const fields =
    typeof expectation === 'string'
      ? [(/^([^:]*):?(.*)$/s.exec(expectation) as string[]).slice(1)]
      : Object.entries(Object(expectation));
  const names = Object.keys(ROWS).join(', ');
  if (fields.length !== 1) {
    throw new RangeError(`an expectation names one distribution: choose ${names}`);
  }
  const [[key, given]] = fields;
  const name = key.trim().toLowerCase();
  if (!Object.hasOwn(ROWS, name)) {
    throw new RangeError(`there is no distribution "${key}"; choose ${names}`);
  }
  return { name, ...ROWS[name].parse(given as never, name) };
}
