import type { Distribution } from '@prng/tests';
import { isList, wantedFor } from './meaning.js';
import { attempt, gave, Refusal, threw } from './refusals.js';

type Drawn = number | bigint | undefined;

/** Numbers that come one call at a time. */
export interface Draws {
  /** The next value, which is a number unless something else is expected; `undefined` once an iterator has ended. Throws if anything else comes. */
  next(): Drawn;
  /** 32, if they are the words of a `RandomSource`. */
  bits?: number;
}

export interface CheckedDraws extends Draws {
  /** The next values, or as many as come before an end or a fault. They are not used up. */
  peek(count: number): Drawn[];
}

/** What a call gives once an iterator has ended. */
export const END = Symbol('the end of an iterator');

/** A shuffle may use the same array again, and nothing must be taken for the end. */
function kept(value: unknown): unknown {
  return isList(value) ? Array.from(value) : (value ?? String(value));
}

/**
 * Checks each result of `call`. The first is drawn at once, so that a broken source shows now.
 * `textOf` gives the call with that number, from 0.
 */
export function drawsOf(
  name: string,
  call: () => unknown,
  textOf: (index: number) => string,
  { bits, meant }: { bits?: number; meant?: Distribution },
): CheckedDraws {
  let calls = 0;
  let wanted = wantedFor(meant, true);
  const checked = (): Drawn => {
    let value: unknown;
    try {
      value = call();
    } catch (error) {
      throw threw(`call ${calls + 1} of ${name}`, textOf(calls), error);
    }
    calls++;
    if (value === END && calls > 1) return undefined;
    if (value !== END && wanted.accepts(value)) return (meant ? kept(value) : value) as Drawn;
    const given = value === END ? undefined : value;
    throw gave(`call ${calls} of ${name}`, textOf(calls - 1), given, wanted.problem(given));
  };

  const ahead: Drawn[] = [checked()];
  wanted = wantedFor(meant, false);
  /** A fault that a look ahead has met waits until its turn comes. */
  let fault: Refusal | undefined;
  return {
    bits,
    next() {
      if (ahead.length > 0) return ahead.shift();
      if (fault) throw fault;
      return checked();
    },
    peek(count) {
      while (ahead.length < count && !fault && !ahead.includes(undefined)) {
        const value = attempt(checked);
        if (value instanceof Refusal) fault = value;
        else ahead.push(value);
      }
      return ahead.slice(0, count).filter((value) => value !== undefined);
    },
  };
}
