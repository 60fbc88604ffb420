// A parametric family: its parameters, their domains and defaults, and the distribution that they pick.
import type { Distribution, DistributionRow, NumericDistribution } from './distribution.js';
import { entriesOf, parseNumber } from './entries.js';

/** The values that a parameter may take. All are finite. */
export interface Domain {
  words: string;
  has(value: number): boolean;
}

export const REAL: Domain = { words: 'a finite number', has: () => true };
export const POSITIVE: Domain = { words: 'above 0', has: (value) => value > 0 };
export const NOT_NEGATIVE: Domain = { words: '0 or more', has: (value) => value >= 0 };
export const PROBABILITY: Domain = { words: 'from 0 to 1', has: (p) => p >= 0 && p <= 1 };
export const WHOLE: Domain = { words: 'a whole number', has: Number.isSafeInteger };
export const COUNT: Domain = {
  words: 'a whole number from 0',
  has: (value) => Number.isSafeInteger(value) && value >= 0,
};

/** The parameters that have a default may be left out. */
type Given<Name extends string, Optional extends Name> = Record<Exclude<Name, Optional>, number> &
  Partial<Record<Optional, number>>;

interface FamilyPlan<Name extends string, Optional extends Name> {
  /** In the order in which the sampler of @prng/random takes them. */
  parameters: Record<Name, Domain>;
  defaults?: Record<Optional, number>;
  example: string;
  alsoCalled?: string[];
  /** Gives a distribution of numbers, or fields of a `Distribution`. `written` counts the parameters that were. */
  define(
    parameters: Record<Name, number>,
    written: number,
  ): NumericDistribution | Partial<Distribution>;
}

export function family<Name extends string, Optional extends Name = never>(
  plan: FamilyPlan<Name, Optional>,
): DistributionRow<Given<Name, Optional>> {
  const keys = Object.keys(plan.parameters) as Name[];
  const defaults: Record<string, number> = plan.defaults ?? {};

  function parameterFrom(given: Map<string, unknown>, key: Name, name: string): number {
    const written = given.get(key) ?? defaults[key];
    if (written === undefined) {
      const required = keys.filter((other) => !(other in defaults));
      throw new RangeError(`${name} needs ${required.join(' and ')}, and ${key} is missing`);
    }
    const { words, has } = plan.parameters[key];
    const value = parseNumber(written);
    if (Number.isFinite(value) && has(value)) return value;
    throw new RangeError(
      `the ${key} of ${name} must be ${words}, not ${String(written) || 'empty'}`,
    );
  }

  return {
    example: plan.example,
    alsoCalled: plan.alsoCalled,
    parse(stated, name) {
      const given = new Map(
        entriesOf(name, stated, keys).map(([key, value]) => [key.toLowerCase(), value]),
      );
      const stray = [...given.keys()].find((key) => !Object.hasOwn(plan.parameters, key));
      if (stray !== undefined) {
        throw new RangeError(`${name} has no parameter "${stray}"; it takes ${keys.join(' and ')}`);
      }
      const values = keys.map((key) => [key, parameterFrom(given, key, name)]);
      const text = `${name}:${values.map((entry) => entry.join('=')).join(',')}`;
      const defined = plan.define(Object.fromEntries(values), given.size);
      return 'tails' in defined ? { text, law: defined } : { text, ...defined };
    },
  };
}
