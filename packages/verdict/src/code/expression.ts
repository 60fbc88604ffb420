// A way into someone's code, such as `new Dice(seed).nextFloat`, which can be both run and shown.
import type { Seed } from '@prng/core';
import type { Passing } from './seeds.js';
import type { Callable } from './signature.js';

export interface Expression {
  evaluate(seed: Seed): unknown;
  /** Empty for a module, whose members go by their own names. */
  text(seed: Seed): string;
  /** For a method: its object, and its key there. */
  member?: { holder: Expression; key: PropertyKey };
  /** The names of the members on the way to it. */
  path: string[];
  /** How many calls it has made. */
  depth: number;
  passing?: Passing;
  /** For code that is seeded by a call of its own: that call. */
  seeder?(seed: Seed): string;
}

/** What an object is called that has no name of its own. */
const SOME_OBJECT = 'rng';

/** An ES module, or one that has been compiled to CommonJS. */
export const isModule = (value: object): boolean =>
  Reflect.get(value, Symbol.toStringTag) === 'Module' || '__esModule' in value;

function nameOf(value: unknown): string {
  if (value === Math.random) return 'Math.random';
  if (typeof value !== 'function') return isModule(Object(value)) ? '' : SOME_OBJECT;
  return /^(?!default$|_default$)[\w$]+$/.test(value.name) ? value.name : 'f';
}

export function rootOf(value: unknown): Expression {
  return { evaluate: () => value, text: () => nameOf(value), path: [], depth: 0 };
}

export function memberOf(holder: Expression, key: PropertyKey): Expression {
  const evaluate = (seed: Seed) => Reflect.get(Object(holder.evaluate(seed)), key);
  const text = (seed: Seed) => {
    const before = holder.text(seed);
    if (typeof key === 'symbol') return `${before}[${key.description}]`;
    if (before !== '') return `${before}.${String(key)}`;
    return key === 'default' ? nameOf(evaluate(seed)) : String(key);
  };
  const isNamed = typeof key === 'string' && key !== 'default';
  const path = isNamed ? [...holder.path, key] : holder.path;
  return { ...holder, evaluate, text, member: { holder, key }, path };
}

/** The function, ready to be called. One that is no method must not write to the global object. */
export function boundOf({ member, evaluate }: Expression, seed: Seed): Callable {
  if (!member) return (evaluate(seed) as Callable).bind({});
  const holder = Object(member.holder.evaluate(seed));
  return holder[member.key].bind(holder);
}

export function literalOf(value: unknown): string {
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'string') return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(literalOf).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const fields = Object.entries(value).map(([key, item]) => `${key}: ${literalOf(item)}`);
  return `{ ${fields.join(', ')} }`;
}

/** The text of a call with arguments. `module.exports` has no name to put before its members. */
export function callText(callee: Expression, seed: Seed, args: unknown[]): string {
  const { member } = callee;
  const name = member?.holder.text(seed) === SOME_OBJECT && member.key;
  return `${typeof name === 'string' ? name : callee.text(seed)}(${args.map(literalOf).join(', ')})`;
}

/** What a factory returns, or what `new` makes of a constructor. */
export function madeBy(callee: Expression, isNew: boolean, passing?: Passing): Expression {
  const argumentsFor = (seed: Seed) => passing?.argumentsFor(seed) ?? [];
  return {
    ...callee,
    evaluate(seed) {
      if (isNew) return Reflect.construct(callee.evaluate(seed) as Callable, argumentsFor(seed));
      return boundOf(callee, seed)(...argumentsFor(seed));
    },
    text: (seed) => `${isNew ? 'new ' : ''}${callText(callee, seed, argumentsFor(seed))}`,
    member: undefined,
    depth: callee.depth + 1,
    passing: passing ?? callee.passing,
  };
}

/** The object, once its method `key` has been given the seed. */
export function seededBy(holder: Expression, key: string, passing: Passing): Expression {
  return {
    ...holder,
    evaluate(seed) {
      const object = Object(holder.evaluate(seed));
      object[key](...passing.argumentsFor(seed));
      return object;
    },
    passing,
    seeder: (seed) => `${key}(${passing.argumentsFor(seed).map(literalOf).join(', ')})`,
  };
}
