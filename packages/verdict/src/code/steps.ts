// Code in the functional style, which keeps no state: it is handed one, and gives the next.
import type { Seed } from '@prng/core';
import { boundOf, type Expression, literalOf } from './expression.js';
import { type Inquiry, prepared, type Reading, readingOfCalls } from './reading.js';
import { Refusal } from './refusals.js';
import { type Passing, SEED_NAME } from './seeds.js';

/** Where the value and the next state are in a result such as `[value, state]` or `{ value, seed }`. */
interface Parts {
  value: string;
  state: string;
}

function partsOf(result: unknown): Parts | undefined {
  const entries = Object.entries(Object(result));
  if (typeof result !== 'object' || entries.length !== 2) return undefined;
  const [[first, one], [second, other]] = entries;
  if (typeof one === 'function' || typeof other === 'function') return undefined;
  const isFraction = typeof other === 'number' && !Number.isInteger(other);
  const isStateFirst = SEED_NAME.test(first) || typeof one === 'object' || isFraction;
  return isStateFirst ? { value: second, state: first } : { value: first, state: second };
}

function patternOf(parts?: Parts): string {
  if (!parts) return 'x';
  if (parts.value === '0') return '[value, x]';
  return parts.value === '1' ? '[x, value]' : `{ ${parts.value}, ${parts.state}: x }`;
}

/** Gives the function each of its own states in turn. */
export function stepReading(
  code: Expression,
  inquiry: Inquiry,
  passing: Passing,
  givesPair: boolean,
): Reading {
  const stateFor = (seed: Seed) => passing.argumentsFor(seed)[0];
  const parts = partsOf(
    prepared(code, inquiry, () => boundOf(code, inquiry.seed)(stateFor(inquiry.seed))),
  );
  if (givesPair && !parts)
    throw Object.assign(new Refusal(`${inquiry.name} gives no state`), { isMisfit: true });
  return readingOfCalls({ ...code, passing }, inquiry, {
    taken: 'a step from one state to the next',
    caller(seed) {
      const step = boundOf(code, seed);
      let state = stateFor(seed);
      return () => {
        const result = step(state) as Record<string, unknown>;
        state = parts ? result[parts.state] : result;
        return parts ? result[parts.value] : result;
      };
    },
    textOf: (seed) =>
      `${patternOf(parts)} = ${code.text(seed)}(x), from x = ${literalOf(stateFor(seed))}`,
  });
}
