// Every distribution that can be stated is one row, here or in one of the two tables of families. Its
// parsing, its place in the type `Expectation`, the command's help and the playground's list come from that.

import { CONTINUOUS } from './continuous.js';
import { sumOfDice } from './dice.js';
import { DISCRETE } from './discrete.js';
import type { Distribution, DistributionRow, Reference } from './distribution.js';
import { COUNT, family } from './family.js';
import { ownCdf } from './own-cdf.js';
import { type OwnPmf, ownPmf } from './tabulated.js';
import { parseWeights } from './weights.js';

/** Each item of a sample's population has a count. */
const LARGEST_POPULATION = 2 ** 20;

/** Fewer values tell nothing of a distribution. */
const FEWEST_TO_COMPARE = 100;

function sameAs(reference: Reference): Omit<Distribution, 'name'> {
  if (typeof reference === 'function')
    return { text: 'the distribution of the other sampler', sameAs: reference };
  if (typeof reference === 'string' || typeof reference?.length !== 'number') {
    throw new RangeError(
      'sameAs takes a function or an array of its values, and only the command takes a file',
    );
  }
  if (reference.length < FEWEST_TO_COMPARE) {
    throw new RangeError(
      `a comparison needs ${FEWEST_TO_COMPARE} values or more, not ${reference.length}`,
    );
  }
  const count = reference.length.toLocaleString('en');
  return { text: `the distribution of the ${count} other values`, sameAs: reference };
}

export const DISTRIBUTIONS = {
  weights: {
    example: 'coin=60,herb=20,gem=5',
    alsoCalled: ['weighted', 'categorical', 'choice'],
    parse: parseWeights,
  },
  dice: {
    example: '2d6',
    alsoCalled: ['die', 'roll'],
    parse: (formula: string) => ({ text: `dice:${formula}`, law: sumOfDice(String(formula)) }),
  },
  shuffle: {
    example: '',
    alsoCalled: ['permutation'],
    /** Unless the items are given, the first shuffles show them. */
    parse(given: true | readonly unknown[]) {
      if (typeof given === 'string' && given !== '')
        throw new RangeError('shuffle takes no parameters');
      const items = Array.isArray(given) ? given : undefined;
      return { text: 'a fair shuffle', lists: { kind: 'permutation', items } };
    },
  },
  sample: family({
    parameters: {
      n: {
        words: `a whole number from 2 to ${LARGEST_POPULATION}`,
        has: (n) => COUNT.has(n) && n >= 2 && n <= LARGEST_POPULATION,
      },
    },
    example: 'n=10',
    alsoCalled: ['lottery', 'subset'],
    define: ({ n }) => ({ lists: { kind: 'sample', population: n } }),
  }),
  ...DISCRETE,
  ...CONTINUOUS,
  cdf: {
    parse: (cdf: (x: number) => number) => ({
      text: 'the stated distribution function',
      law: ownCdf(cdf),
    }),
  },
  pmf: {
    beside: ['min', 'max'],
    parse: (given: OwnPmf) => ({
      text: 'the stated probability mass function',
      law: ownPmf(given),
    }),
  },
  sameAs: { parse: sameAs },
} satisfies Record<string, DistributionRow<never>>;
